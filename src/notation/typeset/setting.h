/* What the typesetter's files share. Each construct has a file, and a function that turns its node
 * into an Item. Rule numbers are those of The TeXbook's Appendix G.
 *
 * Cell fonts go through the same routines with their own constants. `on_grid` marks the few places
 * where a grid of equal cells calls for another form. */
#ifndef NOTATION_TYPESET_SETTING_H
#define NOTATION_TYPESET_SETTING_H

#include "base/table.h"
#include "font/math_shapes.h"
#include "notation/typeset.h"

#include <math.h>

/* TeX's \nulldelimiterspace, in ems. A fraction has it on either side. */
#define ABSENT_DELIMITER_WIDTH 0.12

/* The style in force. */
typedef struct {
    double zoom;   /* the em of text style */
    uint8_t style; /* MathStyle, never STYLE_INHERITED */
    bool is_cramped;
} Setting;

/* What is at an edge, as far as a neighbour could run into it. */
typedef enum {
    CONTOUR_NONE,
    CONTOUR_SIGN,
    CONTOUR_DIGIT,
    CONTOUR_LETTER,
    CONTOUR_WORD,
    CONTOUR_BAR,   /* of a fraction */
    CONTOUR_APART, /* anything else that needs a blank beside it */
} Contour;

typedef enum {
    ITEM_BLANK = 1 << 0,
    ITEM_CHARACTER = 1 << 1,       /* its scripts ignore its height and depth (rule 18a) */
    ITEM_CHARACTER_FIRST = 1 << 2, /* a letter before it gets its italic correction */
    ITEM_LARGE = 1 << 3,           /* an operator whose width holds its italic correction */
    ITEM_LIMITS = 1 << 4,

    /* Why a row may have to be spliced into the one around it, rather than set as a whole. */
    ITEM_UNARY_FIRST = 1 << 5, /* a sign that an operand before the row would make binary */
    ITEM_UNSETTLED = 1 << 6,   /* anything else that depends on what is around the row */
    ITEM_STRETCHES = 1 << 7,

    /* On a grid. */
    ITEM_TALL = 1 << 8,         /* more than scripts leave its row, so brackets must grow */
    ITEM_SEVERAL = 1 << 9,      /* more than one factor */
    ITEM_LOOSE = 1 << 10,       /* it holds a sign that binds less tightly than a slash */
    ITEM_SLASHED = 1 << 11,     /* a fraction in one row */
    ITEM_NO_SCRIPTS = 1 << 12,  /* a script would seem to belong to a part of it */
    ITEM_SUBSCRIPTED = 1 << 13, /* at its end, so that a second one would run on from the first */
    ITEM_SUPERSCRIPTED = 1 << 14,
    ITEM_BARE_ROOT = 1 << 15, /* √x, with nothing to show where it ends */
} ItemTrait;

/* A node, set. */
typedef struct {
    const Box *box;
    float italic;   /* the correction of its last character, which the width leaves out */
    float accent_x; /* where an accent is centred, from the middle of the box */
    Edge left, right;
    uint16_t traits; /* ItemTrait */
} Item;

/* An item in a row that is being gathered. */
typedef struct {
    Item item;
    const Notation *node;
    /* Of the row that makes it the neighbour of the entry before. */
    Setting setting;
    RowRole role;
} Entry;

struct Typesetter {
    MathFont *font;
    bool on_grid;
    Arena *arena;   /* for the boxes being made */
    bool remembers; /* while it measures, when `arena` is `memory` */
    Map known;      /* from a node and its style to an Item */
    Arena memory;
    VECTOR(Entry) entries; /* a stack of rows, the innermost last */
    VECTOR(Placed) placed; /* the parts of one box */
};

/* ---- typesetter.c ---- */

Item set_node(Typesetter *typesetter, Setting setting, const Notation *node);
/* The item that was measured, or NULL. */
const Item *known_item(const Typesetter *typesetter, Setting setting, const Notation *node);
Setting setting_for(MathStyle style);

static inline unsigned script_level(Setting setting)
{
    return setting.style > STYLE_TEXT ? setting.style - STYLE_TEXT : 0;
}

static inline Setting cramped(Setting setting)
{
    setting.is_cramped = true;
    return setting;
}

static inline Setting in_style(Setting setting, MathStyle style)
{
    return (Setting){setting.zoom, (uint8_t)style, false};
}

static inline Setting for_superscript(Setting setting)
{
    setting.style = setting.style < STYLE_SCRIPT ? STYLE_SCRIPT : STYLE_SCRIPT_SCRIPT;
    return setting;
}

static inline Setting for_subscript(Setting setting)
{
    return cramped(for_superscript(setting));
}

static inline Length em_of(const Typesetter *typesetter, Setting setting)
{
    return setting.zoom * typesetter->font->scales[script_level(setting)];
}

static inline Length constant(const Typesetter *typesetter, Setting setting, MathConstant which)
{
    return typesetter->font->constants[which] * em_of(typesetter, setting);
}

/* The first constant in display style, and otherwise the second. */
static inline Length constant_by_style(const Typesetter *typesetter, Setting setting,
                                       MathConstant display, MathConstant other)
{
    return constant(typesetter, setting, setting.style == STYLE_DISPLAY ? display : other);
}

static inline ShapeRequest request_for(const Typesetter *typesetter, Setting setting, Slice text)
{
    MathSize size = {em_of(typesetter, setting), script_level(setting)};
    return (ShapeRequest){typesetter->arena, text, ALPHABET_UPRIGHT, size};
}

static inline bool has_trait(Item item, unsigned traits)
{
    return item.traits & traits;
}

static inline bool is_alphanumeric(Edge edge)
{
    return edge.contour >= CONTOUR_DIGIT && edge.contour <= CONTOUR_WORD;
}

/* An ordinary atom. */
static inline Item item_of(const Box *box, Contour contour, unsigned traits)
{
    Edge edge = {ATOM_ORDINARY, (uint8_t)contour};
    return (Item){.box = box, .left = edge, .right = edge, .traits = (uint16_t)traits};
}

static inline Item with_class(Item item, unsigned atom_class)
{
    item.left.atom_class = item.right.atom_class = (uint8_t)atom_class;
    return item;
}

/* ---- assembly.c: boxes from parts ---- */

/* A length in ems, across or up and down, as the font can show it. */
Length ems_across(const Typesetter *typesetter, double ems);
Length ems_up(const Typesetter *typesetter, double ems);
/* Where something `inner` wide starts when it is centred in `outer`. */
Length centred(const Typesetter *typesetter, Length outer, Length inner);

/* A new box of that width, as high and deep as the parts, among which NULL boxes are left out. */
Box *assemble(Typesetter *typesetter, const Placed *parts, size_t count, Length width);
#define ASSEMBLE(typesetter, width, ...)                                                           \
    assemble(typesetter, (Placed[]){__VA_ARGS__}, COUNT_OF(((Placed[]){__VA_ARGS__})), width)
/* The same for `typesetter->placed`, which it empties. */
Box *assemble_placed(Typesetter *typesetter, Length width);
const Box *raised(Typesetter *typesetter, const Box *box, Length rise);
const Box *shape_box(Typesetter *typesetter, const Shape *shape);
/* A bar that stands on the baseline. In cells it is the font's bar for the character `kind`. */
const Box *bar_box(Typesetter *typesetter, const char *kind, Length width, Length thickness);
/* The text of a box that is one row of cells, or else an empty slice. */
Slice row_text(const Box *box);

/* ---- spacing.c ---- */

Length space_between(const Typesetter *typesetter, Setting setting, RowRole role, Edge left,
                     Edge right);

/* ---- row.c ---- */

/* Pushes the node's atoms on `typesetter->entries`, and returns where they start. */
size_t gather_row(Typesetter *typesetter, Setting setting, const Notation *node);
/* Pops the entries from `start` on, and sets them side by side. */
Item finish_row(Typesetter *typesetter, size_t start);
/* For rows and styled nodes. */
Item set_row(Typesetter *typesetter, Setting setting, const Notation *node);

/* ---- symbol.c ---- */

/* Upright, and an ordinary atom. */
Item set_characters(Typesetter *typesetter, Setting setting, Slice text);
Item set_symbol(Typesetter *typesetter, Setting setting, const Notation *node);
Item set_text(Typesetter *typesetter, Setting setting, const Notation *node);
Item set_space(Typesetter *typesetter, Setting setting, const Notation *node);

/* ---- delimiter.c ---- */

Item in_parentheses(Typesetter *typesetter, Setting setting, Item body);
Item set_fenced(Typesetter *typesetter, Setting setting, const Notation *node);
Item set_sized(Typesetter *typesetter, Setting setting, const Notation *node);

/* ---- accent.c ---- */

/* `flags` are those of an accent node. */
Item put_accent(Typesetter *typesetter, Setting setting, Item base, Slice accent, unsigned flags);
Item set_accent(Typesetter *typesetter, Setting setting, const Notation *node);

/* ---- fraction.c, radical.c, scripts.c, table.c, decoration.c ---- */

Item set_fraction(Typesetter *typesetter, Setting setting, const Notation *node);
Item set_radical(Typesetter *typesetter, Setting setting, const Notation *node);
/* With a bar or brackets, however simple the radicand. */
Item set_closed_radical(Typesetter *typesetter, Setting setting, const Notation *node);
Item set_scripts(Typesetter *typesetter, Setting setting, const Notation *node);
Item set_stack(Typesetter *typesetter, Setting setting, const Notation *node);
Item set_table(Typesetter *typesetter, Setting setting, const Notation *node);
Item set_enclosed(Typesetter *typesetter, Setting setting, const Notation *node);
Item set_padded(Typesetter *typesetter, Setting setting, const Notation *node);
Item set_link(Typesetter *typesetter, Setting setting, const Notation *node);
Item set_tagged(Typesetter *typesetter, Setting setting, const Notation *node);

/* ---- rules.c ---- */

typedef VECTOR(Length) LengthList;

/* Straight rules that run the whole way across or down a rectangle. */
typedef struct {
    Bounds bounds;
    LengthList lefts;   /* of the upright rules, rising */
    LengthList bottoms; /* of the level rules, falling */
    Length thickness;
    bool is_rounded;
} Rules;

/* Adds them to `typesetter->placed`, and frees their lists. */
void place_rules(Typesetter *typesetter, Rules *rules);

#endif
