/* Random notation of every kind, and the fonts to try it in. */
#ifndef TESTS_PROPERTY_RANDOM_NOTATION_H
#define TESTS_PROPERTY_RANDOM_NOTATION_H

#include "tests/testing.h"

#include "font/fonts.h"
#include "notation/typeset.h"

/* Its leaves are Q, which has no small form, and 7, which has. */
typedef struct {
    Arena arena;
    uint64_t seed;
    size_t leaves;
} Grower;

#define PICK(grower, array) (array)[random_below(&(grower)->seed, COUNT_OF(array))]

static bool one_in(Grower *grower, uint32_t count)
{
    return random_below(&grower->seed, count) == 0;
}

static const Notation *grow(Grower *grower, unsigned depth);

static const Notation *grow_or_not(Grower *grower, unsigned depth)
{
    return one_in(grower, 3) ? NULL : grow(grower, depth);
}

static Notation *grow_leaf(Grower *grower)
{
    static const struct {
        const char *text;
        AtomClass atom_class;
        uint16_t flags;
    } others[] = {
        {"+", ATOM_BINARY, 0},
        {"−", ATOM_BINARY, 0},
        {"=", ATOM_RELATION, 0},
        {",", ATOM_PUNCTUATION, 0},
        {"α", ATOM_ORDINARY, 0},
        {"", ATOM_ORDINARY, 0},
        {"|", ATOM_ORDINARY, NOTATION_STRETCHY},
        {"→", ATOM_RELATION, NOTATION_STRETCHY},
        {"∫", ATOM_OPERATOR, NOTATION_LARGE},
        {"∑", ATOM_OPERATOR, NOTATION_LARGE | NOTATION_LIMITS},
    };
    static const Length widths[] = {-0.17, 0.17, 1};
    if (one_in(grower, 2)) {
        grower->leaves++;
        return notation_symbol(&grower->arena, one_in(grower, 2) ? SLICE("Q") : SLICE("7"),
                               ATOM_ORDINARY, ALPHABET_ITALIC);
    }
    if (one_in(grower, 8))
        return notation_space(&grower->arena, PICK(grower, widths));
    size_t i = random_below(&grower->seed, COUNT_OF(others));
    Notation *leaf = notation_symbol(&grower->arena, slice_of(others[i].text), others[i].atom_class,
                                     ALPHABET_UPRIGHT);
    leaf->flags = others[i].flags;
    return leaf;
}

static Notation *grow_list(Grower *grower, unsigned depth, bool is_table)
{
    static const uint8_t rules[] = {1, 0, 2, 1, 0};
    const Notation *children[4];
    size_t count = random_below(&grower->seed, COUNT_OF(children) + 1);
    for (size_t i = 0; i < count; i++)
        children[i] = grow(grower, depth);
    if (is_table) {
        TableShape shape = {.kind = random_below(&grower->seed, TABLE_SUBSTACK + 1),
                            .columns = 1 + random_below(&grower->seed, 2)};
        if (one_in(grower, 3))
            shape.column_rules = shape.row_rules = rules;
        return notation_table(&grower->arena, &shape, children, count);
    }
    Notation *row = notation_row(&grower->arena, random_below(&grower->seed, ROW_APPLICATION + 1),
                                 children, count);
    row->flags = one_in(grower, 4) ? NOTATION_GROUP : 0;
    return row;
}

static Notation *grow_wrapper(Grower *grower, const Notation *child)
{
    static const NotationKind kinds[] = {NOTATION_STYLED, NOTATION_ENCLOSED, NOTATION_PADDED};
    static const Padding paddings[] = {{.up.em = 1}, {.width.of_width = 1, .right.em = -1}};
    NotationAttributes attributes = {.style = random_below(&grower->seed, STYLE_SCRIPT_SCRIPT + 1),
                                     .enclosures = random_below(&grower->seed, 1 << 9),
                                     .padding = &PICK(grower, paddings)};
    return notation_wrap(&grower->arena, PICK(grower, kinds), child, attributes);
}

static Notation *grow_around(Grower *grower, unsigned depth, const Notation *first)
{
    static const char *const accents[] = {"\u0302", "\u0305", "\u0338", "\u20D7", "⏞"};
    static const char *const brackets[] = {"", "(", "}", "⌊", "⟨", "/"};
    static const uint16_t flags[] = {0, NOTATION_NO_BAR | NOTATION_BEFORE | NOTATION_SNUG,
                                     NOTATION_STRETCHY, NOTATION_BELOW};
    Arena *arena = &grower->arena;
    unsigned choice = random_below(&grower->seed, 7);
    const Notation *second = choice < 4 ? grow_or_not(grower, depth) : NULL;
    const Notation *third = choice < 2 ? grow_or_not(grower, depth) : NULL;
    const char *open = PICK(grower, brackets), *close = PICK(grower, brackets);
    Notation *node = choice == 0   ? notation_scripts(arena, first, second, third)
                     : choice == 1 ? notation_stack(arena, first, second, third)
                     : choice == 2 ? notation_fraction(arena, first, second)
                     : choice == 3 ? notation_radical(arena, first, second)
                     : choice == 4 ? notation_accent(arena, first, slice_of(PICK(grower, accents)))
                     : choice == 5 ? notation_fenced(arena, open, first, close)
                                   : grow_wrapper(grower, first);
    node->flags = PICK(grower, flags);
    return node;
}

static const Notation *grow(Grower *grower, unsigned depth)
{
    if (depth == 0 || one_in(grower, 5))
        return grow_leaf(grower);
    if (one_in(grower, 2))
        return grow_list(grower, depth - 1, one_in(grower, 6));
    return grow_around(grower, depth - 1, grow(grower, depth - 1));
}

typedef void Check(Typesetter *typesetter);

static inline void in_cell_fonts(Check *check)
{
    for (CellRepertoire repertoire = CELLS_UNICODE; repertoire <= CELLS_ASCII; repertoire++) {
        Diagnostics diagnostics = {0};
        MathFont *font = math_font_cells(repertoire);
        Typesetter *typesetter = typesetter_new(font, &diagnostics);
        check(typesetter);
        typesetter_free(typesetter);
        math_font_free(font);
    }
}

static inline void in_every_font(Check *check)
{
    in_cell_fonts(check);
    Diagnostics diagnostics = {0};
    Fonts *fonts = fonts_new();
    MathFont *font = math_font_open(fonts, NULL, &diagnostics);
    assert_non_null(font);
    Typesetter *typesetter = typesetter_new(font, &diagnostics);
    check(typesetter);
    assert_int_equal(diagnostics.warnings, 0);
    typesetter_free(typesetter);
    math_font_free(font);
    fonts_free(fonts);
}

#endif
