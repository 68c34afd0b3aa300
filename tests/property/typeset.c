/* Random notation of every kind, and notation of great depth and length, in all three fonts. */
#include "tests/property/random_notation.h"

#include "base/workers.h"
#include "render/text.h"

#include <math.h>

enum { TREES = 3000, DEPTH = 4, GREAT_DEPTH = 60000, GREAT_LENGTH = 1000000 };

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
