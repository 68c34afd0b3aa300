/* Functions of forms: their exact values where they have simple ones, and mapping over operands. */
#include "algebra/form/form.h"

#include <math.h>

enum { POLE = INT8_MAX, NOT_SIMPLE = INT8_MIN };

/* clang-format off */
static const struct {
    Function function;
    int8_t at, value;
} integer_values[] = {
    {FUNCTION_LOG, 1, 0},      {FUNCTION_LOG, 0, POLE},   {FUNCTION_ASIN, 0, 0},
    {FUNCTION_ACOS, 1, 0},     {FUNCTION_ATAN, 0, 0},     {FUNCTION_ASEC, 1, 0},
    {FUNCTION_ASEC, 0, POLE},  {FUNCTION_ACSC, 0, POLE},  {FUNCTION_SINH, 0, 0},
    {FUNCTION_COSH, 0, 1},     {FUNCTION_TANH, 0, 0},     {FUNCTION_COTH, 0, POLE},
    {FUNCTION_SECH, 0, 1},     {FUNCTION_CSCH, 0, POLE},  {FUNCTION_ASINH, 0, 0},
    {FUNCTION_ACOSH, 1, 0},    {FUNCTION_ATANH, 0, 0},    {FUNCTION_ATANH, 1, POLE},
    {FUNCTION_ATANH, -1, POLE}, {FUNCTION_ACOTH, 1, POLE}, {FUNCTION_ACOTH, -1, POLE},
    {FUNCTION_ASECH, 1, 0},    {FUNCTION_ASECH, 0, POLE}, {FUNCTION_ACSCH, 0, POLE},
    {FUNCTION_ERF, 0, 0},      {FUNCTION_ERFC, 0, 1},     {FUNCTION_ERFI, 0, 0},
};

/* At 0, 1, 2 and 3 right angles. */
static const int8_t right_angle_values[][4] = {
    [FUNCTION_SIN] = {0, 1, 0, -1},       [FUNCTION_COS] = {1, 0, -1, 0},
    [FUNCTION_TAN] = {0, POLE, 0, POLE},  [FUNCTION_COT] = {POLE, 0, POLE, 0},
    [FUNCTION_SEC] = {1, POLE, -1, POLE}, [FUNCTION_CSC] = {POLE, 1, POLE, -1},
};
/* clang-format on */

static Form pole(Algebra *algebra, Function function)
{
    return algebra_fail(algebra, "%s has no finite value at this argument",
                        function_info(function)->name);
}

static int value_at_right_angles(Algebra *algebra, Function function, Form angle)
{
    FormSpan factors = form_factors(algebra, &angle);
    if (angle != algebra->zero && (factors.count != 1 || factors.items[0] != algebra->pi))
        return NOT_SIMPLE;
    Form turns = form_divide(algebra, form_coefficient(algebra, angle), algebra->half);
    const fmpz *count = form_integer_value(algebra, turns);
    return count ? right_angle_values[function][fmpz_fdiv_ui(count, 4)] : NOT_SIMPLE;
}

static int tabled_value(Algebra *algebra, Function function, Form argument)
{
    if (function >= FUNCTION_SIN && function <= FUNCTION_CSC)
        return value_at_right_angles(algebra, function, argument);
    if (function == FUNCTION_LOG && argument == algebra->e)
        return 1;
    slong at;
    if (!form_integer_in(algebra, argument, -1, 1, &at))
        return NOT_SIMPLE;
    for (size_t i = 0; i < COUNT_OF(integer_values); i++) {
        if (integer_values[i].function == function && integer_values[i].at == at)
            return integer_values[i].value;
    }
    return NOT_SIMPLE;
}

/* These two put the value of a function of exact numbers in `x`, or return false. */

static bool compute_unary(Algebra *algebra, Function function, fmpq_t x)
{
    fmpz *above = fmpq_numref(x);
    switch (function) {
    case FUNCTION_ABS:
        fmpq_abs(x, x);
        return true;
    case FUNCTION_SIGN:
        fmpq_set_si(x, fmpq_sgn(x), 1);
        return true;
    case FUNCTION_FLOOR:
    case FUNCTION_CEILING:
        (function == FUNCTION_FLOOR ? fmpz_fdiv_q : fmpz_cdiv_q)(above, above, fmpq_denref(x));
        fmpz_one(fmpq_denref(x));
        return true;
    case FUNCTION_GAMMA:
        fmpq_sub_si(x, x, 1);
        break;
    case FUNCTION_FACTORIAL:
    case FUNCTION_DOUBLE_FACTORIAL:
        break;
    default:
        return function == FUNCTION_MIN || function == FUNCTION_MAX;
    }
    bool is_double = function == FUNCTION_DOUBLE_FACTORIAL;
    if (!fmpz_is_one(fmpq_denref(x)) || (is_double && fmpz_sgn(above) < 0))
        return false;
    if (fmpz_sgn(above) < 0)
        return pole(algebra, function);
    double n = fmpz_fits_si(above) ? fmpz_get_d(above) : INFINITY;
    if (algebra_allows_bits(algebra, n * log2(n / M_E + 1) / (is_double ? 2 : 1))) {
        mpz_t product;
        mpz_init(product);
        mpz_mfac_uiui(product, (ulong)n, is_double ? 2 : 1);
        fmpz_set_mpz(above, product);
        mpz_clear(product);
    }
    return true;
}

static bool compute_binomial(Algebra *algebra, fmpz_t top, const fmpz_t bottom)
{
    if (fmpz_sgn(top) < 0 || fmpz_sgn(bottom) < 0 || !fmpz_fits_si(top))
        return false;
    if (fmpz_cmp(bottom, top) > 0) {
        fmpz_zero(top);
        return true;
    }
    ulong n = fmpz_get_ui(top);
    ulong k = FLINT_MIN(fmpz_get_ui(bottom), n - fmpz_get_ui(bottom));
    if (algebra_allows_bits(algebra, k ? (double)k * log2(M_E * (double)n / (double)k) : 0))
        fmpz_bin_uiui(top, n, k);
    return true;
}

static bool compute_binary(Algebra *algebra, Function function, fmpq_t x, const fmpq_t y)
{
    if (function == FUNCTION_MIN || function == FUNCTION_MAX) {
        if ((fmpq_cmp(y, x) < 0) == (function == FUNCTION_MIN))
            fmpq_set(x, y);
        return true;
    }
    if (!fmpz_is_one(fmpq_denref(x)) || !fmpz_is_one(fmpq_denref(y)))
        return false;
    fmpz *left = fmpq_numref(x);
    switch (function) {
    case FUNCTION_GCD:
    case FUNCTION_LCM:
        (function == FUNCTION_GCD ? fmpz_gcd : fmpz_lcm)(left, left, fmpq_numref(y));
        return algebra_allows_bits(algebra, (double)fmpz_bits(left));
    case FUNCTION_MOD:
        if (fmpq_is_zero(y))
            return algebra_fail(algebra, "division by zero");
        fmpz_fdiv_r(left, left, fmpq_numref(y));
        return true;
    default:
        return function == FUNCTION_BINOMIAL && compute_binomial(algebra, left, fmpq_numref(y));
    }
}

static Form computed_value(Algebra *algebra, Function function, const Form *arguments, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (!form_exact_value(algebra, arguments[i]))
            return NO_FORM;
    }
    fmpq_t value;
    fmpq_init(value);
    fmpq_set(value, form_value(algebra, arguments[0]));
    bool known = count > 1 || compute_unary(algebra, function, value);
    for (size_t i = 1; i < count && known; i++)
        known = compute_binary(algebra, function, value, form_value(algebra, arguments[i]));
    Form form = known ? form_number(algebra, value, false) : NO_FORM;
    fmpq_clear(value);
    return form;
}

Form form_function(Algebra *algebra, Function function, const Form *arguments, size_t count)
{
    if (algebra->failed)
        return algebra->one;
    if (function == FUNCTION_SQRT)
        return form_power(algebra, arguments[0], algebra->half);
    if (function == FUNCTION_ROOT)
        return form_power(algebra, arguments[0], form_divide(algebra, algebra->one, arguments[1]));
    if (function == FUNCTION_EXP)
        return form_power(algebra, algebra->e, arguments[0]);
    int value = count == 1 ? tabled_value(algebra, function, arguments[0]) : NOT_SIMPLE;
    if (value != NOT_SIMPLE)
        return value == POLE ? pole(algebra, function) : form_integer(algebra, value);
    Form computed = count ? computed_value(algebra, function, arguments, count) : NO_FORM;
    return computed
               ? computed
               : form_admit(algebra, expr_function(&algebra->forms, function, arguments, count));
}

static Form rebuild(Algebra *algebra, Form model, const Form *operands)
{
    const ExprNode *node = form_node(algebra, model);
    switch (node->kind) {
    case EXPR_SUM:
        return form_sum(algebra, operands, node->count);
    case EXPR_PRODUCT:
        return form_product(algebra, operands, node->count);
    case EXPR_POWER:
        return form_power(algebra, operands[0], operands[1]);
    case EXPR_FUNCTION:
        return form_function(algebra, (Function)node->code, operands, node->count);
    default:
        return form_admit(algebra, expr_with_operands(&algebra->forms, model, operands));
    }
}

Form form_map(Algebra *algebra, Form form, FormChange *change, void *context)
{
    const ExprNode *node = form_node(algebra, form);
    if (node->count == 0)
        return form;
    Form *operands = allocate_zeroed(node->count, sizeof *operands);
    bool changed = false;
    for (size_t i = 0; i < node->count && algebra_spend(algebra, 1); i++) {
        operands[i] = change(context, node->operands[i]);
        changed = changed || operands[i] != node->operands[i];
    }
    if (changed && !algebra->failed)
        form = rebuild(algebra, form, operands);
    free(operands);
    return form;
}

bool holds_entries(const ExprNode *node)
{
    if (node->kind == EXPR_FUNCTION)
        return node->code == FUNCTION_MATRIX || node->code == FUNCTION_EQUAL;
    return node->kind == EXPR_LIST || node->kind == EXPR_TUPLE;
}

typedef struct {
    Algebra *algebra;
    FormChange *change;
    void *context;
    Map done;
} EntryMapping;

static Form map_entry(void *context, Form form)
{
    EntryMapping *mapping = context;
    const MapValue *known = map_find(&mapping->done, form);
    if (known)
        return (Form)known->number;
    Form result = holds_entries(form_node(mapping->algebra, form))
                      ? form_map(mapping->algebra, form, map_entry, mapping)
                      : mapping->change(mapping->context, form);
    map_insert(&mapping->done, form)->number = result;
    return result;
}

Form form_map_entries(Algebra *algebra, Form form, FormChange *change, void *context)
{
    EntryMapping mapping = {.algebra = algebra, .change = change, .context = context};
    Form result = map_entry(&mapping, form);
    map_free(&mapping.done);
    return result;
}
