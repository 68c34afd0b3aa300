/* Random notation, however odd, is broken within the width and loses no symbol. */
#include "tests/property/random_notation.h"

#include "notation/breaking.h"

enum { TREES = 600, PARTS = 3, DEPTH = 7 };

typedef struct {
    uint64_t seed;
    Length width;
    size_t leaves, lines;
    bool has_ended;
} Tally;

static size_t count_leaves(const Notation *node)
{
    if (!node)
        return 0;
    /* Linear forms and labels add only upright symbols. */
    size_t count = node->kind == NOTATION_SYMBOL && node->variety == ALPHABET_ITALIC;
    for (size_t i = 0; i < node->count; i++)
        count += count_leaves(node->children[i]);
    return count;
}

static bool tally_line(void *context, const MathLine *line)
{
    Tally *tally = context;
    Length end = line->indent + line->box->width + (line->tag ? line->tag_box->width : 0);
    if (line->indent < 0 || end > tally->width + 1e-4)
        fail_msg("seed %d: line %zu ends at %g of %g", (int)tally->seed, tally->lines, end,
                 tally->width);
    assert_int_equal(line->is_first, tally->lines++ == 0);
    assert_false(tally->has_ended);
    tally->has_ended = line->is_last;
    tally->leaves += count_leaves(line->row) + count_leaves(line->tag);
    return true;
}

static const Notation *grow_formula(Grower *grower)
{
    const Notation *parts[PARTS];
    for (size_t i = 0; i < PARTS; i++)
        parts[i] = grow(grower, DEPTH);
    if (one_in(grower, 4))
        return notation_new(&grower->arena, NOTATION_TAGGED, parts, 2);
    if (one_in(grower, 4))
        return notation_table(&grower->arena, &(TableShape){.kind = TABLE_ALIGNED, .columns = 2},
                              parts, PARTS);
    return notation_row(&grower->arena, ROW_PLAIN, parts, PARTS);
}

static void check_widths(Typesetter *typesetter)
{
    Length cell = math_font_is_cells(typesetter_font(typesetter)) ? 1 : 0.5;
    size_t lines = 0;
    for (uint64_t seed = 0; seed < TREES; seed++) {
        Grower grower = {.seed = seed};
        const Notation *formula = grow_formula(&grower);
        Tally tally = {seed, .width = cell * (Length)(20 + seed % 7 * (seed % 5))};
        Breaking breaking = {typesetter, seed % 3 ? STYLE_DISPLAY : STYLE_TEXT, tally.width,
                             .take_line = tally_line, .context = &tally};
        assert_true(break_formula(&breaking, formula));
        assert_true(tally.has_ended);
        if (tally.leaves != count_leaves(formula))
            fail_msg("seed %d: %zu of %zu leaves", (int)seed, tally.leaves, count_leaves(formula));
        lines += tally.lines;
        arena_free(&grower.arena);
    }
    assert_true(lines > 2 * TREES);
}

TEST(no_line_is_too_wide_and_no_symbol_is_lost)
{
    in_every_font(check_widths);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_line_is_too_wide_and_no_symbol_is_lost),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
