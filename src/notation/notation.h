/* How mathematics looks: the tree that LaTeX, MathML and lowered expressions all become.
 *
 * Nodes live in an arena and do not change once they have a parent, so a subtree may be shared.
 * A child that is absent is NULL. */
#ifndef NOTATION_NOTATION_H
#define NOTATION_NOTATION_H

#include "base/arena.h"
#include "base/vector.h"
#include "font/alphabet.h"
#include "layout/box.h"

typedef enum {
    NOTATION_SYMBOL,   /* text: a letter, a number, an upright name or a sign */
    NOTATION_TEXT,     /* text: words, with their blanks, in the text font */
    NOTATION_SPACE,    /* attributes: width */
    NOTATION_ROW,      /* any number of children */
    NOTATION_FRACTION, /* numerator, denominator; attributes (optional): thickness */
    NOTATION_RADICAL,  /* radicand, index */
    NOTATION_SCRIPTS,  /* base, subscript, superscript; see NOTATION_LIMITS */
    NOTATION_STACK,    /* base, what is under it, what is over it, in any style */
    NOTATION_ACCENT,   /* base; text: the accent, bar, brace or arrow, combining if Unicode can */
    NOTATION_FENCED,   /* opening symbol, body, closing symbol: \left and \right */
    NOTATION_SIZED,    /* a symbol; attributes: height, the least height plus depth, as for \big */
    NOTATION_TABLE,    /* the cells, row by row, NULL where empty; attributes: table */
    NOTATION_STYLED,   /* a child; attributes: style, scale, colour; it takes the child's class */
    NOTATION_ENCLOSED, /* a child; attributes: enclosures, colour (of the background) */
    NOTATION_PADDED, /* a child or NULL; attributes: padding; phantoms, \smash, \raisebox, \rule */
    NOTATION_LINK,   /* a child; text: the anchor that it points to, or is */
    NOTATION_TAGGED, /* a formula, its number with any brackets */
} NotationKind;

/* TeX's classes of atom. The typesetter turns a binary that lacks an operand into an ordinary. */
typedef enum {
    ATOM_ORDINARY,
    ATOM_OPERATOR,
    ATOM_BINARY,
    ATOM_RELATION,
    ATOM_OPEN,
    ATOM_CLOSE,
    ATOM_PUNCTUATION,
    ATOM_INNER,
    ATOM_CLASS_COUNT,
} AtomClass;

/* What a row means, as far as spacing and breaking need to know. */
typedef enum {
    ROW_PLAIN,       /* as typed: only the classes of its atoms tell where it may break */
    ROW_RELATION,    /* operands between relation signs */
    ROW_LIST,        /* operands and commas */
    ROW_SUM,         /* operands and their signs */
    ROW_PRODUCT,     /* factors; a break between two that have no sign must show one */
    ROW_APPLICATION, /* a function or prefix and its argument; a break here shows no sign */
} RowRole;

typedef enum {
    /* Row: one atom of its own class, as TeX's braces make. Other rows are spliced into the row
     * around them, so that their first and last atoms decide the spacing. */
    NOTATION_GROUP = 1 << 0,
    /* Symbol: grows in display style and sits on the axis, as ∑ and ∫ do. */
    NOTATION_LARGE = 1 << 1,
    /* Base of scripts: they go under and over it in display style. */
    NOTATION_LIMITS = 1 << 2,
    /* Symbol: grows with the fenced body that it is in (\middle), or across the stack that it is
     * part of (\xrightarrow). Accent: as wide as the base. */
    NOTATION_STRETCHY = 1 << 3,
    /* Accent: below the base. */
    NOTATION_BELOW = 1 << 4,
    /* Fraction: no bar, as in a binomial. */
    NOTATION_NO_BAR = 1 << 5,
    /* Fenced: spaced as an opening and a closing atom, and no larger than it must be. */
    NOTATION_SNUG = 1 << 6,
    /* Space: a width in math units, which shrinks in scripts. */
    NOTATION_SCALED = 1 << 7,
    /* Space: the author ended the line here. */
    NOTATION_NEWLINE = 1 << 8,
    /* Padded: the child takes its room and is not drawn. */
    NOTATION_PHANTOM = 1 << 9,
    /* Padded: filled with ink. */
    NOTATION_SOLID = 1 << 10,
    /* Link: this is the anchor. */
    NOTATION_ANCHOR = 1 << 11,
    /* Scripts: they stand before the base. */
    NOTATION_BEFORE = 1 << 12,
    /* Row: one line of a longer row, so a binary sign at either end has its operand. */
    NOTATION_CONTINUED = 1 << 13,
} NotationFlag;

typedef enum {
    STYLE_INHERITED,
    STYLE_DISPLAY,
    STYLE_TEXT,
    STYLE_SCRIPT,
    STYLE_SCRIPT_SCRIPT,
} MathStyle;

typedef enum {
    ENCLOSE_LEFT = 1 << 0,
    ENCLOSE_RIGHT = 1 << 1,
    ENCLOSE_TOP = 1 << 2,
    ENCLOSE_BOTTOM = 1 << 3,
    ENCLOSE_BOX = ENCLOSE_LEFT | ENCLOSE_RIGHT | ENCLOSE_TOP | ENCLOSE_BOTTOM,
    ENCLOSE_CIRCLE = 1 << 4,
    ENCLOSE_STRIKE_UP = 1 << 5,
    ENCLOSE_STRIKE_DOWN = 1 << 6,
    ENCLOSE_STRIKE_ACROSS = 1 << 7,
    ENCLOSE_STRIKE_UPRIGHT = 1 << 8,
} Enclosure;

typedef enum { ALIGN_CENTRE, ALIGN_LEFT, ALIGN_RIGHT } Alignment;

/* Each kind has the cell style, struts and gaps of the LaTeX environment of that name. */
typedef enum {
    TABLE_ARRAY,
    TABLE_MATRIX,
    TABLE_SMALL_MATRIX,
    TABLE_CASES,   /* without its brace */
    TABLE_ALIGNED, /* pairs of columns that meet with no gap; readers add the empty atom */
    TABLE_GATHERED,
    TABLE_EQNARRAY,
    TABLE_SUBSTACK,
} TableKind;

typedef struct {
    TableKind kind;
    size_t columns;
    const Alignment *alignments; /* one a column; NULL for the habit of the kind */
    const uint8_t *column_rules; /* how many before each column and after the last; or NULL */
    const uint8_t *row_rules;    /* likewise for rows */
    const Length *row_gaps;      /* extra room below each row, in em; or NULL */
    bool has_tag_column;         /* the last holds the rows' numbers: rows of a space and a tag */
} TableShape;

Alignment table_alignment(const TableShape *shape, size_t column);

/* em + the child's size times the factors. */
typedef struct {
    Length em, of_width, of_height, of_depth;
} Measure;

typedef struct {
    Measure width, height, depth;
    Measure right, up; /* how far the child is moved */
} Padding;

/* What only the rarer kinds need. Lengths are in em, whatever the font. */
typedef struct {
    Length width, height, thickness;
    MathStyle style;
    double scale; /* of the font size; 0 leaves it */
    Colour colour;
    unsigned enclosures;
    const TableShape *table;
    const Padding *padding;
} NotationAttributes;

typedef struct Notation Notation;

struct Notation {
    uint8_t kind;           /* NotationKind */
    uint8_t atom_class : 4; /* AtomClass */
    uint8_t variety : 4;    /* the Alphabet of a symbol or text, the RowRole of a row */
    uint16_t flags;         /* NotationFlag */
    uint32_t count;         /* of children */
    union {
        const char *text; /* UTF-8, ended by a NUL */
        const NotationAttributes *attributes;
    };
    const Notation *children[];
};

typedef VECTOR(const Notation *) NotationList;

/* The children of each kind, by name. */
enum { CHILD_NUMERATOR = 0, CHILD_DENOMINATOR = 1 };
enum { CHILD_RADICAND = 0, CHILD_INDEX = 1 };
enum { CHILD_BASE = 0, CHILD_LOWER = 1, CHILD_UPPER = 2 };
enum { CHILD_OPEN = 0, CHILD_BODY = 1, CHILD_CLOSE = 2 };
enum { CHILD_FORMULA = 0, CHILD_TAG = 1 };

/* The makers copy the text, the lists of children and the attributes (but not what those point
 * to). The caller may set the class and flags of the new node. */
Notation *notation_new(Arena *arena, NotationKind kind, const Notation *const *children,
                       size_t count);
Notation *notation_symbol(Arena *arena, Slice text, AtomClass atom_class, Alphabet alphabet);
Notation *notation_text(Arena *arena, Slice text, Alphabet alphabet);
Notation *notation_space(Arena *arena, Length width);
Notation *notation_row(Arena *arena, RowRole role, const Notation *const *children, size_t count);
Notation *notation_fraction(Arena *arena, const Notation *numerator, const Notation *denominator);
Notation *notation_radical(Arena *arena, const Notation *radicand, const Notation *index);
/* Scripts and stacks take the class of their base. */
Notation *notation_scripts(Arena *arena, const Notation *base, const Notation *lower,
                           const Notation *upper);
Notation *notation_stack(Arena *arena, const Notation *base, const Notation *lower,
                         const Notation *upper);
Notation *notation_accent(Arena *arena, const Notation *base, Slice accent);
/* An empty string gives no bracket on that side. The class is inner. */
Notation *notation_fenced(Arena *arena, const char *open, const Notation *body, const char *close);
Notation *notation_table(Arena *arena, const TableShape *shape, const Notation *const *cells,
                         size_t count);
/* For the kinds that are one child and attributes: sized, styled, enclosed and padded. */
Notation *notation_wrap(Arena *arena, NotationKind kind, const Notation *child,
                        NotationAttributes attributes);
/* A copy of one node, to be changed; the children are shared. */
Notation *notation_copy(Arena *arena, const Notation *node);

#endif
