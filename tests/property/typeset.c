/* Random notation of every kind, and notation of great depth and length, in all three fonts. */
#include "tests/testing.h"

#include "base/workers.h"
#include "font/fonts.h"
#include "notation/typeset.h"
#include "render/text.h"

#include <math.h>

enum { TREES = 3000, DEPTH = 4, GREAT_DEPTH = 60000, GREAT_LENGTH = 1000000 };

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

static void in_cell_fonts(Check *check)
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

static void in_every_font(Check *check)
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

static void check_leaves(Typesetter *typesetter)
{
    for (uint64_t seed = 0; seed < TREES; seed++) {
        Grower grower = {.seed = seed};
        const Box *box = typeset(typesetter, &grower.arena, grow(&grower, DEPTH), STYLE_DISPLAY);
        assert_true(box->width == floor(box->width) && box->height == floor(box->height));
        Buffer text = {0};
        render_text(&text, box);
        size_t seen = 0;
        for (Slice rest = buffer_slice(&text); rest.length > 0;) {
            Slice line = slice_split(&rest, '\n');
            if ((Length)text_cells(line) > box->width)
                fail_msg("seed %d: wider than %g:\n%s", (int)seed, box->width,
                         buffer_string(&text));
            for (size_t offset = 0; offset < line.length;) {
                CodePoint code = utf8_next(line, &offset);
                seen += code == 'Q' || code == '7' || code == U'⁷' || code == U'₇';
            }
        }
        if (seen != grower.leaves)
            fail_msg("seed %d: %zu of %zu leaves in\n%s", (int)seed, seen, grower.leaves,
                     buffer_string(&text));
        buffer_free(&text);
        arena_free(&grower.arena);
    }
}

TEST(cells_show_every_leaf_within_the_box)
{
    in_cell_fonts(check_leaves);
}

static void check_measures(Typesetter *typesetter)
{
    for (uint64_t seed = 0; seed < TREES; seed++) {
        Grower grower = {.seed = seed};
        const Notation *tree = grow(&grower, DEPTH);
        const Box *box = typeset(typesetter, &grower.arena, tree, STYLE_DISPLAY);
        Extent extent = typeset_measure(typesetter, tree, STYLE_DISPLAY);
        if (fabs(extent.width - box->width) > 1e-4 || fabs(extent.height - box->height) > 1e-4 ||
            fabs(extent.depth - box->depth) > 1e-4)
            fail_msg("seed %d: measured %g, %g, %g but set %g, %g, %g", (int)seed, extent.width,
                     extent.height, extent.depth, box->width, box->height, box->depth);
        typesetter_forget(typesetter);
        arena_free(&grower.arena);
    }
}

TEST(measuring_agrees_with_setting)
{
    in_every_font(check_measures);
}

/* Every level is measured, as the line breaker may do. */
static void check_great_depth(Typesetter *typesetter)
{
    Arena arena = {0};
    const Notation *x = notation_symbol(&arena, SLICE("x"), ATOM_ORDINARY, ALPHABET_ITALIC);
    const Notation *minus = notation_symbol(&arena, SLICE("−"), ATOM_BINARY, ALPHABET_UPRIGHT);
    const Notation *sum = notation_row(&arena, ROW_SUM, (const Notation *[]){minus, x}, 2);
    const Notation *root = x;
    Length last_width = 0;
    for (size_t level = 0; level < GREAT_DEPTH; level++) {
        sum = notation_row(&arena, ROW_SUM, (const Notation *[]){sum, minus, x}, 3);
        root =
            level % 10 ? notation_fraction(&arena, x, root) : notation_radical(&arena, root, NULL);
        Length width = typeset_measure(typesetter, sum, STYLE_DISPLAY).width;
        assert_true(width > last_width);
        last_width = width;
    }
    assert_true(typeset_measure(typesetter, root, STYLE_DISPLAY).depth > GREAT_DEPTH / 10.0);
    typesetter_forget(typesetter);
    arena_free(&arena);
}

static void check_great_length(Typesetter *typesetter)
{
    Arena arena = {0};
    const Notation *pair[] = {notation_symbol(&arena, SLICE("x"), ATOM_ORDINARY, ALPHABET_ITALIC),
                              notation_symbol(&arena, SLICE("+"), ATOM_BINARY, ALPHABET_UPRIGHT)};
    const Notation **children = ARENA_ARRAY(&arena, const Notation *, GREAT_LENGTH);
    for (size_t i = 0; i < GREAT_LENGTH; i++)
        children[i] = pair[i % 2];
    const Notation *sum = notation_row(&arena, ROW_SUM, children, GREAT_LENGTH);
    assert_true(typeset_measure(typesetter, sum, STYLE_DISPLAY).width > GREAT_LENGTH / 2.0);
    typesetter_forget(typesetter);
    arena_free(&arena);
}

static void check_great_sizes(void *context)
{
    (void)context;
    in_every_font(check_great_depth);
    in_every_font(check_great_length);
}

TEST(great_depth_and_length_are_set)
{
    assert_true(run_guarded(check_great_sizes, NULL));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cells_show_every_leaf_within_the_box),
        cmocka_unit_test(measuring_agrees_with_setting),
        cmocka_unit_test(great_depth_and_length_are_set),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
