/* What the typesetter asks of a math font, and what its two providers answer. */
#ifndef FONT_MATH_SHAPES_H
#define FONT_MATH_SHAPES_H

#include "base/arena.h"
#include "font/alphabet.h"
#include "font/math_font.h"

/* The lengths of an OpenType MATH table that are in use, under the names that it gives them. */
#define MATH_CONSTANTS(X)                                                                          \
    X(DISPLAY_OPERATOR_MIN_HEIGHT)                                                                 \
    X(AXIS_HEIGHT)                                                                                 \
    X(ACCENT_BASE_HEIGHT)                                                                          \
    X(SUBSCRIPT_SHIFT_DOWN)                                                                        \
    X(SUBSCRIPT_TOP_MAX)                                                                           \
    X(SUBSCRIPT_BASELINE_DROP_MIN)                                                                 \
    X(SUPERSCRIPT_SHIFT_UP)                                                                        \
    X(SUPERSCRIPT_SHIFT_UP_CRAMPED)                                                                \
    X(SUPERSCRIPT_BOTTOM_MIN)                                                                      \
    X(SUPERSCRIPT_BASELINE_DROP_MAX)                                                               \
    X(SUB_SUPERSCRIPT_GAP_MIN)                                                                     \
    X(SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT)                                                       \
    X(SPACE_AFTER_SCRIPT)                                                                          \
    X(UPPER_LIMIT_GAP_MIN)                                                                         \
    X(UPPER_LIMIT_BASELINE_RISE_MIN)                                                               \
    X(LOWER_LIMIT_GAP_MIN)                                                                         \
    X(LOWER_LIMIT_BASELINE_DROP_MIN)                                                               \
    X(STACK_TOP_SHIFT_UP)                                                                          \
    X(STACK_TOP_DISPLAY_STYLE_SHIFT_UP)                                                            \
    X(STACK_BOTTOM_SHIFT_DOWN)                                                                     \
    X(STACK_BOTTOM_DISPLAY_STYLE_SHIFT_DOWN)                                                       \
    X(STACK_GAP_MIN)                                                                               \
    X(STACK_DISPLAY_STYLE_GAP_MIN)                                                                 \
    X(FRACTION_NUMERATOR_SHIFT_UP)                                                                 \
    X(FRACTION_NUMERATOR_DISPLAY_STYLE_SHIFT_UP)                                                   \
    X(FRACTION_DENOMINATOR_SHIFT_DOWN)                                                             \
    X(FRACTION_DENOMINATOR_DISPLAY_STYLE_SHIFT_DOWN)                                               \
    X(FRACTION_NUMERATOR_GAP_MIN)                                                                  \
    X(FRACTION_NUM_DISPLAY_STYLE_GAP_MIN)                                                          \
    X(FRACTION_RULE_THICKNESS)                                                                     \
    X(FRACTION_DENOMINATOR_GAP_MIN)                                                                \
    X(FRACTION_DENOM_DISPLAY_STYLE_GAP_MIN)                                                        \
    X(OVERBAR_VERTICAL_GAP)                                                                        \
    X(OVERBAR_RULE_THICKNESS)                                                                      \
    X(OVERBAR_EXTRA_ASCENDER)                                                                      \
    X(UNDERBAR_VERTICAL_GAP)                                                                       \
    X(UNDERBAR_RULE_THICKNESS)                                                                     \
    X(UNDERBAR_EXTRA_DESCENDER)                                                                    \
    X(RADICAL_VERTICAL_GAP)                                                                        \
    X(RADICAL_DISPLAY_STYLE_VERTICAL_GAP)                                                          \
    X(RADICAL_RULE_THICKNESS)                                                                      \
    X(RADICAL_EXTRA_ASCENDER)                                                                      \
    X(RADICAL_KERN_BEFORE_DEGREE)                                                                  \
    X(RADICAL_KERN_AFTER_DEGREE)

/* Those that only cell fonts give. In an OpenType font they are 0. */
#define CELL_CONSTANTS(X)                                                                          \
    X(FRACTION_WIDTH_MIN)                                                                          \
    X(FRACTION_OVERHANG) /* of the main bar past a bar that it divides, at each end */

typedef enum {
#define X(name) name,
    MATH_CONSTANTS(X) CELL_CONSTANTS(X)
#undef X
        MATH_CONSTANT_COUNT,
} MathConstant;

enum { SCRIPT_LEVELS = 3 };

typedef struct {
    double em;      /* as a Length; 1 in cells */
    unsigned level; /* 0 for text, 1 for scripts, 2 for their scripts */
} MathSize;

/* Equal rows of a tall shape in cells. */
typedef struct {
    Slice text;
    size_t rows;
} Tier;

typedef struct {
    GlyphRun run;
    const Tier *tiers; /* from the top; if there are any, they stand for the run */
    size_t tier_count;
    Length width;
    Length height, depth; /* either is negative if the ink is clear of the baseline */
    Length italic;        /* the correction */
    Length accent_x;      /* where an accent is centred, or where this accent's own centre is */
} Shape;

typedef enum {
    FIT_AT_LEAST,
    FIT_AT_MOST, /* as a wide accent does, if any size is that narrow */
    FIT_NEAREST,
} Fit;

typedef enum {
    CORNER_TOP_RIGHT,
    CORNER_TOP_LEFT,
    CORNER_BOTTOM_RIGHT,
    CORNER_BOTTOM_LEFT,
} Corner;

/* What is wanted, and where the answer's glyphs and text may be put. */
typedef struct {
    Arena *arena;
    Slice text; /* the answer may borrow it */
    Alphabet alphabet;
    MathSize size;
} ShapeRequest;

/* Each function returns false if the font has no such shape. */
typedef struct {
    bool (*symbol)(MathFont *font, const ShapeRequest *request, Shape *shape);
    bool (*display_operator)(MathFont *font, const ShapeRequest *request, Shape *shape);
    /* As near as it can to that height plus depth, and no less if it can. */
    bool (*tall)(MathFont *font, const ShapeRequest *request, Length height, Length depth,
                 Shape *shape);
    bool (*wide)(MathFont *font, const ShapeRequest *request, Length width, Fit fit, Shape *shape);
    /* The accent in a size of its own, for above or below a base. */
    bool (*accent)(MathFont *font, const ShapeRequest *request, Shape *shape);
    /* How far a script may be moved from that corner of a glyph, at that height; in ems. */
    Length (*kern)(MathFont *font, uint32_t glyph, Corner corner, Length height);
    void (*free)(MathFont *font);
} MathProvider;

/* A provider's own state follows this in memory. */
struct MathFont {
    const MathProvider *provider;
    Fonts *fonts;                          /* NULL in a cell font */
    Face *face;                            /* likewise */
    Length constants[MATH_CONSTANT_COUNT]; /* at an em of 1 */
    double scales[SCRIPT_LEVELS];          /* of the em */
    double degree_raise;                   /* of a root's index, as a share of the sign's size */
};

/* Only cell fonts answer these. The first two say in one row what would otherwise take two, and
 * return an empty slice where the font has no characters for it. */
Slice cell_font_script(MathFont *font, Arena *arena, Slice text, bool is_superscript);
Slice cell_font_accented(MathFont *font, Arena *arena, Slice letter, CodePoint accent);
/* Words with the font's spellings put in. Characters that have none stay. */
Slice cell_font_words(MathFont *font, Arena *arena, Slice text);
CellRepertoire cell_font_repertoire(const MathFont *font);

#endif
