/* The line breaker finds what trying every start of every line finds. */
#include "tests/testing.h"

#include "layout/breaker.h"

#include <math.h>

enum { MOST_PIECES = 60, WIDTH = 30 };

static double line_cost(const Piece *pieces, size_t count, size_t first, size_t end,
                        double evenness)
{
    bool is_last = end == count || pieces[end].penalty <= BREAK_FORCED;
    Length length =
        pieces[first].indent - pieces[first].glue + (is_last ? 0 : pieces[end - 1].trail);
    for (size_t i = first; i < end; i++) {
        if (i > first && pieces[i].penalty <= BREAK_FORCED)
            return INFINITY;
        length += pieces[i].glue + pieces[i].width;
    }
    if (length > WIDTH || (!is_last && pieces[end].penalty >= BREAK_NEVER))
        return INFINITY;
    return is_last ? 0 : 1 + pieces[end].penalty + evenness * pow(1 - length / WIDTH, 2);
}

static double least_cost(const Piece *pieces, size_t count, double evenness)
{
    double costs[MOST_PIECES + 1] = {0};
    for (size_t end = 1; end <= count; end++) {
        costs[end] = INFINITY;
        for (size_t first = 0; first < end; first++)
            costs[end] =
                fmin(costs[end], costs[first] + line_cost(pieces, count, first, end, evenness));
    }
    return costs[count];
}

static Piece random_piece(uint64_t *seed)
{
    uint32_t kind = random_below(seed, 30);
    float penalty = (float)random_below(seed, 40) / 10 - 1.5F;
    return (Piece){.width = random_below(seed, 9),
                   .glue = random_below(seed, 2),
                   .indent = random_below(seed, 12),
                   .trail = random_below(seed, 5) == 0,
                   .penalty = kind == 0   ? BREAK_FORCED
                              : kind == 1 ? BREAK_NEVER
                                          : penalty};
}

TEST(the_breaks_are_optimal)
{
    uint64_t seed = 1981;
    BreakList starts = {0};
    for (int round = 0; round < 3000; round++) {
        Piece pieces[MOST_PIECES];
        size_t count = 1 + random_below(&seed, MOST_PIECES);
        for (size_t i = 0; i < count; i++)
            pieces[i] = random_piece(&seed);
        double evenness = random_below(&seed, 3) * 4, best = least_cost(pieces, count, evenness);
        break_lines(pieces, count, WIDTH, evenness, &starts);
        double found = 0;
        for (size_t i = 0; i < starts.count; i++)
            found += line_cost(pieces, count, starts.items[i],
                               i + 1 < starts.count ? starts.items[i + 1] : count, evenness);
        assert_true(found == best || fabs(found - best) < 1e-3);
    }
    vector_free(&starts);
}

TEST(a_piece_that_is_too_wide_gets_a_line_to_itself)
{
    const Piece pieces[] = {{.width = 5}, {.width = 5}, {.width = 50}, {.width = 5}, {.width = 5}};
    BreakList starts = {0};
    break_lines(pieces, COUNT_OF(pieces), WIDTH, 1, &starts);
    assert_int_equal(starts.count, 3);
    assert_int_equal(starts.items[1], 2);
    assert_int_equal(starts.items[2], 3);
    vector_free(&starts);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_breaks_are_optimal),
        cmocka_unit_test(a_piece_that_is_too_wide_gets_a_line_to_itself),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
