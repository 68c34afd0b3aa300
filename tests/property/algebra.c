/* Random expressions keep their values through the algebra, at complex points in every quadrant. */
#include "tests/property/algebra_script.h"

#include "expr/function.h"

enum { CASES = 3000 };

static void add_random(Buffer *text, uint64_t *seed, int depth)
{
    static const char *const atoms[] = {"x", "x", "x",  "y",    "y",  "z", "1",
                                        "2", "3", "12", "0.25", "pi", "I"};
    static const char *const shapes[] = {
        "(#+#)",       "(#+#+#)",    "(#-#)",  "(#-#)",  "(#*#)",   "(#*#*#)",
        "(#/#)",       "(-#)",       "(#**2)", "(#**3)", "(#**-2)", "(#**(1/2))",
        "(#**(-3/2))", "(#**(2/3))", "(#**y)", "(2**#)", "exp(#)",  "sqrt(#)",
        "sin(#)",      "cos(#)",     "@(#)",   "@(#)"};
    if (depth == 0 || random_below(seed, 6) == 0) {
        buffer_add_string(text, atoms[random_below(seed, COUNT_OF(atoms))]);
        return;
    }
    for (const char *at = shapes[random_below(seed, COUNT_OF(shapes))]; *at; at++) {
        Function function = FUNCTION_EXP + random_below(seed, FUNCTION_ATAN2 - FUNCTION_EXP);
        if (*at == '#')
            add_random(text, seed, depth - 1);
        else if (*at == '@')
            buffer_add_string(text, function_info(function)->name);
        else
            buffer_add_byte(text, *at);
    }
}

static bool is_tame(Complex value)
{
    return cabsl(value) < 1e4L;
}

/* Whether no part is so large or small that rounding or a pole would blur a comparison. */
static bool is_well_behaved(const Script *script, Expr expr)
{
    Complex value = value_of(script, expr);
    bool is_good = is_tame(value) && is_tame(1 / value);
    for (size_t i = 0; i < count_of(script, expr) && is_good; i++)
        is_good = is_well_behaved(script, operand_of(script, expr, i));
    return is_good;
}

/* Draws an expression and a point at which it behaves well. */
static Expr draw(Script *script, uint64_t *seed, Buffer *text)
{
    for (;;) {
        text->length = 0;
        add_random(text, seed, 3);
        for (size_t name = 'x'; name <= 'z'; name++) {
            long double size = 0.4L + random_below(seed, 1000) / 700.0L;
            script->point[name] = size * cexpl(I * (0.01L + random_below(seed, 6280) / 1000.0L));
        }
        Expr expr = script_read(script, buffer_string(text)).value;
        if (is_well_behaved(script, expr))
            return expr;
    }
}

/* Returns whether the comparison could be made. */
typedef bool Check(Script *script, uint64_t *seed, Expr expr, const char *text);

static void check_many(Check *check, size_t cases)
{
    Script script;
    script_open(&script);
    Buffer text = {0};
    uint64_t seed = 1966;
    size_t made = 0;
    for (size_t i = 0; i < cases; i++) {
        Expr expr = draw(&script, &seed, &text);
        made += check(&script, &seed, expr, buffer_string(&text));
    }
    assert_true(made > cases * 3 / 4);
    buffer_free(&text);
    script_close(&script);
}

static bool compare(Script *script, Expr result, Complex expected, long double tolerance)
{
    if (!result)
        fail_msg("%s: %s", buffer_string(&script->text), buffer_string(&script->log));
    Complex actual = value_of(script, result);
    if (isnan(cabsl(actual)) || !is_tame(expected))
        return false;
    assert_near(script, actual, expected, tolerance);
    return true;
}

static bool keeps_its_value(Script *script, uint64_t *seed, Expr expr, const char *text)
{
    static const char *const functions[] = {"", "expand", "distribute"};
    const char *function = functions[random_below(seed, COUNT_OF(functions))];
    return compare(script, script_run(script, "%s(%s)", function, text), value_of(script, expr),
                   1e-8L);
}

TEST(simplifying_and_multiplying_out_keep_values)
{
    check_many(keeps_its_value, 3 * CASES);
}

static bool is_settled(Script *script, uint64_t *seed, Expr expr, const char *text)
{
    (void)expr;
    Statement again = {
        .value = script_run(script, "%s(%s)", random_below(seed, 2) ? "expand" : "", text)};
    Expr once = again.value;
    algebra_evaluate(script->evaluator, &again, (AlgebraRequest){0});
    if (again.value != once)
        fail_msg("the result of %s can be simplified further", buffer_string(&script->text));
    return true;
}

TEST(a_result_is_its_own_result)
{
    check_many(is_settled, CASES);
}

static bool ignores_order(Script *script, uint64_t *seed, Expr expr, const char *text)
{
    (void)expr;
    Buffer second = {0};
    draw(script, seed, &second);
    const char *other = buffer_string(&second);
    assert_int_equal(script_run(script, "%s + %s + x*y", text, other),
                     script_run(script, "y*x + %s + %s", other, text));
    assert_int_equal(script_run(script, "%s * %s * x", text, other),
                     script_run(script, "x * %s * %s", other, text));
    buffer_free(&second);
    return true;
}

TEST(the_order_of_terms_and_factors_is_fixed)
{
    check_many(ignores_order, CASES);
}

static Complex value_at(Script *script, Expr expr, Complex x)
{
    Complex kept = script->point['x'];
    script->point['x'] = x;
    Complex value = value_of(script, expr);
    script->point['x'] = kept;
    return value;
}

static Complex central_difference(Script *script, Expr expr, long double step)
{
    Complex x = script->point['x'];
    return (value_at(script, expr, x + step) - value_at(script, expr, x - step)) / (2 * step);
}

static bool has_its_slope(Script *script, uint64_t *seed, Expr expr, const char *text)
{
    bool is_second = random_below(seed, 3) == 0;
    if (is_second)
        expr = script_run(script, "diff(%s, x)", text);
    return compare(script, script_run(script, "diff(%s, x, %d)", text, 1 + is_second),
                   central_difference(script, expr, 1e-7L), 1e-6L);
}

TEST(derivatives_agree_with_differences)
{
    check_many(has_its_slope, 3 * CASES);
}

static bool takes_a_value(Script *script, uint64_t *seed, Expr expr, const char *text)
{
    int factor = 2 + (int)random_below(seed, 3);
    Complex x = script->point['x'] * script->point['y'] / factor - 0.125L;
    return compare(script, script_run(script, "subst(%s, x, x*y/%d - 1/8)", text, factor),
                   value_at(script, expr, x), 1e-8L);
}

TEST(substitution_agrees_with_evaluation)
{
    check_many(takes_a_value, CASES);
}

/* Each pair is an identity in u and v, or only looks like one. */
static const struct {
    const char *first, *second;
    bool holds;
} laws[] = {
    {"(u+v)*(u-v)", "u**2-v**2", true},
    {"1/u+1/(v+7)", "(u+v+7)/(u*v+7*u)", true},
    {"sin(u+v)", "sin(u)*cos(v)+cos(u)*sin(v)", true},
    {"cos(3*u)*v", "v*(4*cos(u)**3-3*cos(u))", true},
    {"exp(2*u-v)", "(cosh(u)+sinh(u))**2/exp(v)", true},
    {"(u+7)**(3/2)*v", "u*v*sqrt(u+7)+7*v*sqrt(u+7)", true},
    {"sqrt(u**2)", "u", false},
    {"sqrt(u*v)", "sqrt(u)*sqrt(v)", false},
    {"log(u*v)", "log(u)+log(v)", false},
    {"log(exp(u))", "u", false},
    {"exp(u)**v", "exp(u*v)", false},
    {"(1/u)**(1/2)", "u**(-1/2)", false},
    {"(-u)**(1/3)", "(-1)**(1/3)*u**(1/3)", false},
    {"sin(u+v)", "sin(u)+sin(v)", false},
};

static bool is_matched_soundly(Script *script, uint64_t *seed, Expr expr, const char *text)
{
    (void)expr;
    size_t law = random_below(seed, COUNT_OF(laws));
    Buffer other = {0};
    draw(script, seed, &other);
    script_run(script, "u = %s", text);
    script_run(script, "v = %s", buffer_string(&other));
    Expr first = script_run(script, "%s", laws[law].first);
    Expr second = script_run(script, "%s", laws[law].second);
    Verdict verdict =
        first && second ? algebra_match(script->evaluator, first, second).verdict : VERDICT_UNKNOWN;
    bool is_wrong = verdict == VERDICT_DIFFERENT && laws[law].holds;
    if (verdict == VERDICT_EQUIVALENT && is_well_behaved(script, first) &&
        is_well_behaved(script, second))
        is_wrong = cabsl(value_of(script, first) - value_of(script, second)) > 1e-6L;
    if (is_wrong)
        fail_msg("%s and %s are not %s for u = %s, v = %s", laws[law].first, laws[law].second,
                 verdict_name(verdict), text, buffer_string(&other));
    buffer_free(&other);
    return verdict != VERDICT_UNKNOWN;
}

TEST(match_is_never_wrong_and_seldom_unsure)
{
    check_many(is_matched_soundly, CASES / 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(simplifying_and_multiplying_out_keep_values),
        cmocka_unit_test(a_result_is_its_own_result),
        cmocka_unit_test(the_order_of_terms_and_factors_is_fixed),
        cmocka_unit_test(derivatives_agree_with_differences),
        cmocka_unit_test(substitution_agrees_with_evaluation),
        cmocka_unit_test(match_is_never_wrong_and_seldom_unsure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
