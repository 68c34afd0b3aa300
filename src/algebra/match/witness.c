/* The search for a point at which two forms differ. The points are real, and are short binary
 * fractions, so that they are held and printed exactly. */
#include "algebra/match/match.h"

#include "algebra/rounding.h"

#include <math.h>

enum { POINT_COUNT = 24, MOST_DIGITS = 60, MOST_VARIABLES_IN_A_LINE = 8 };

typedef struct {
    Calculator calculator;
    Form sides[2]; /* NO_FORM if only their difference can be computed */
    Form difference;
} Trial;

/* First 2, 3, 4..., which are easy to check by hand; then fractions, of either sign and of several
 * sizes, so that every branch of a root or an absolute value has its turn. */
static double coordinate(size_t point, size_t variable)
{
    static const double scales[] = {1, 1, 4, 32, 0.125, 1024};
    if (point == 0)
        return (double)variable + 2;
    uint64_t bits = hash_mix(hash_mix(point, 0x5bd1e995), variable + 1);
    double size = (double)(2 * (bits >> 8 & 31) + 1) / 64 * scales[point / 2 % COUNT_OF(scales)];
    bool negative = point == 2 || point == 5 || (point > 6 && point % 4 && bits >> 20 & 1);
    return negative ? -size : size;
}

static void add_variable(const Algebra *algebra, Form variable, Buffer *text)
{
    const ExprNode *node = form_node(algebra, variable);
    buffer_add(text, expr_text(&algebra->forms, node->count ? node->name : variable));
    for (size_t i = 0; i < node->count; i++) {
        buffer_add_string(text, i ? ", " : "[");
        add_approximation(text, form_value(algebra, node->operands[i]));
    }
    if (node->count)
        buffer_add_byte(text, ']');
}

static void add_point(const Calculator *calculator, Buffer *text)
{
    const FormList *variables = &calculator->variables;
    for (size_t i = 0; i < variables->count; i++) {
        buffer_add_string(text, !i ? "at " : i % MOST_VARIABLES_IN_A_LINE ? ", " : ",\n   ");
        add_variable(calculator->algebra, variables->items[i], text);
        buffer_add_string(text, " = ");
        add_ball(text, calculator_ball(calculator, variables->items[i]), APPROXIMATE_DIGITS);
    }
    if (variables->count)
        buffer_add_byte(text, '\n');
}

static double log2_of_size(const acb_t ball)
{
    mag_t size;
    mag_init(size);
    acb_get_mag(size, ball);
    double bits = mag_get_d_log2_approx(size);
    mag_clear(size);
    return bits;
}

static void describe(const Trial *trial, Buffer *text)
{
    static const char *const labels[] = {"first      = ", "second     = "};
    const Calculator *calculator = &trial->calculator;
    acb_srcptr difference = calculator_ball(calculator, trial->difference);
    add_point(calculator, text);
    for (size_t i = 0; i < 2 && trial->sides[i]; i++) {
        acb_srcptr side = calculator_ball(calculator, trial->sides[i]);
        double digits = (log2_of_size(side) - log2_of_size(difference)) * log10(2) + 4;
        buffer_add_string(text, labels[i]);
        add_ball(text, side, (slong)fmin(fmax(digits, APPROXIMATE_DIGITS), MOST_DIGITS));
        buffer_add_byte(text, '\n');
    }
    buffer_add_string(text, "difference = ");
    add_ball(text, difference, APPROXIMATE_DIGITS);
    buffer_add_byte(text, '\n');
}

static bool holds_for_all(const Trial *trial, int (*test)(const acb_t))
{
    return test(calculator_ball(&trial->calculator, trial->difference)) &&
           (!trial->sides[0] || (test(calculator_ball(&trial->calculator, trial->sides[0])) &&
                                 test(calculator_ball(&trial->calculator, trial->sides[1]))));
}

static bool run_at(Trial *trial, size_t point, slong precision)
{
    Calculator *calculator = &trial->calculator;
    for (size_t i = 0; i < calculator->variables.count; i++)
        acb_set_d(calculator_ball(calculator, calculator->variables.items[i]),
                  coordinate(point, i));
    return calculator_run(calculator, precision);
}

/* A witness at which both values are real is the more convincing, so it is looked for first. */
static Search try_points(Trial *trial, slong precision, Buffer *details)
{
    Calculator *calculator = &trial->calculator;
    Algebra *algebra = calculator->algebra;
    form_sort(algebra, calculator->variables.items, calculator->variables.count, form_compare);
    size_t count = calculator->variables.count ? POINT_COUNT : 1;
    size_t witness = count;
    Search search = SEARCH_UNDEFINED;
    for (size_t point = 0; point < count && run_at(trial, point, precision); point++) {
        if (!holds_for_all(trial, acb_is_finite))
            continue;
        search = SEARCH_AGREED;
        if (acb_contains_zero(calculator_ball(calculator, trial->difference)))
            continue;
        bool is_real = holds_for_all(trial, acb_is_real);
        if (is_real || witness == count)
            witness = point;
        if (is_real)
            break;
    }
    if (witness == count)
        return search;
    /* Again, with room for all the digits that are printed. */
    algebra_begin(algebra, INFINITY);
    run_at(trial, witness, precision + 4 * MOST_DIGITS);
    describe(trial, details);
    return SEARCH_FOUND;
}

Search find_witness(Algebra *algebra, Form first, Form second, slong precision, Buffer *details)
{
    /* What the two have in common cancels exactly here, however small the rest may be. */
    Form difference = form_subtract(algebra, first, second);
    if (algebra->failed)
        return SEARCH_INCOMPUTABLE;
    Trial trial = {{.algebra = algebra}, {first, second}, difference};
    if (!calculator_add(&trial.calculator, first) || !calculator_add(&trial.calculator, second)) {
        calculator_free(&trial.calculator);
        trial = (Trial){.calculator = {.algebra = algebra}, .difference = difference};
    }
    Search search = calculator_add(&trial.calculator, difference)
                        ? try_points(&trial, precision, details)
                        : SEARCH_INCOMPUTABLE;
    calculator_free(&trial.calculator);
    return search;
}
