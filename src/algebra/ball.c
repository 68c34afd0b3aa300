/* The calculator: a list of nodes in the order in which they can be evaluated. */
#include "algebra/ball.h"

#if __FLINT_VERSION >= 3
#include <flint/acb_hypgeom.h>
#else
#include <acb_hypgeom.h>
#endif

#include <math.h>

enum { COST_OF_ARITHMETIC = 4, COST_OF_FUNCTION = 40, COST_OF_SPECIAL_FUNCTION = 2000 };
/* Special functions can take very long for arguments beyond 2 to this power. */
enum { SPECIAL_ARGUMENT_BITS = 10 };

typedef void Unary(acb_t result, const acb_t z, slong precision);
typedef void Binary(acb_t result, const acb_t first, const acb_t second, slong precision);

static void ball_abs(acb_t result, const acb_t z, slong precision)
{
    acb_abs(acb_realref(result), z, precision);
    arb_zero(acb_imagref(result));
}

static void ball_factorial(acb_t result, const acb_t z, slong precision)
{
    acb_add_ui(result, z, 1, precision);
    acb_gamma(result, result, precision);
}

static void ball_floor(acb_t result, const acb_t z, slong precision)
{
    acb_real_floor(result, z, 0, precision);
}

static void ball_ceiling(acb_t result, const acb_t z, slong precision)
{
    acb_real_ceil(result, z, 0, precision);
}

static void ball_min(acb_t result, const acb_t first, const acb_t second, slong precision)
{
    acb_real_min(result, first, second, 0, precision);
}

static void ball_max(acb_t result, const acb_t first, const acb_t second, slong precision)
{
    acb_real_max(result, first, second, 0, precision);
}

static void ball_atan2(acb_t result, const acb_t y, const acb_t x, slong precision)
{
    arb_atan2(acb_realref(result), acb_realref(y), acb_realref(x), precision);
    arb_zero(acb_imagref(result));
}

static void ball_log_to_base(acb_t result, const acb_t z, const acb_t base, slong precision)
{
    acb_t divisor;
    acb_init(divisor);
    acb_log(divisor, base, precision);
    acb_log(result, z, precision);
    acb_div(result, result, divisor, precision);
    acb_clear(divisor);
}

typedef enum { ANY_ARGUMENT, OF_RECIPROCAL, REAL_ARGUMENTS, SMALL_ARGUMENTS } Caveat;

/* clang-format off */
static const struct {
    Unary *unary;
    Binary *binary;
    Caveat caveat;
} functions[FUNCTION_COUNT] = {
    [FUNCTION_SIN] = {.unary = acb_sin},     [FUNCTION_SINH] = {.unary = acb_sinh},
    [FUNCTION_COS] = {.unary = acb_cos},     [FUNCTION_COSH] = {.unary = acb_cosh},
    [FUNCTION_TAN] = {.unary = acb_tan},     [FUNCTION_TANH] = {.unary = acb_tanh},
    [FUNCTION_COT] = {.unary = acb_cot},     [FUNCTION_COTH] = {.unary = acb_coth},
    [FUNCTION_SEC] = {.unary = acb_sec},     [FUNCTION_SECH] = {.unary = acb_sech},
    [FUNCTION_CSC] = {.unary = acb_csc},     [FUNCTION_CSCH] = {.unary = acb_csch},
    [FUNCTION_ASIN] = {.unary = acb_asin},   [FUNCTION_ASINH] = {.unary = acb_asinh},
    [FUNCTION_ACOS] = {.unary = acb_acos},   [FUNCTION_ACOSH] = {.unary = acb_acosh},
    [FUNCTION_ATAN] = {.unary = acb_atan},   [FUNCTION_ATANH] = {.unary = acb_atanh},
    [FUNCTION_ABS] = {.unary = ball_abs},    [FUNCTION_SIGN] = {.unary = acb_sgn},
    [FUNCTION_LOG] =             {acb_log, ball_log_to_base, ANY_ARGUMENT},
    [FUNCTION_ACOT] =            {acb_atan, NULL, OF_RECIPROCAL},
    [FUNCTION_ASEC] =            {acb_acos, NULL, OF_RECIPROCAL},
    [FUNCTION_ACSC] =            {acb_asin, NULL, OF_RECIPROCAL},
    [FUNCTION_ACOTH] =           {acb_atanh, NULL, OF_RECIPROCAL},
    [FUNCTION_ASECH] =           {acb_acosh, NULL, OF_RECIPROCAL},
    [FUNCTION_ACSCH] =           {acb_asinh, NULL, OF_RECIPROCAL},
    [FUNCTION_ATAN2] =           {NULL, ball_atan2, REAL_ARGUMENTS},
    [FUNCTION_FLOOR] =           {ball_floor, NULL, REAL_ARGUMENTS},
    [FUNCTION_CEILING] =         {ball_ceiling, NULL, REAL_ARGUMENTS},
    [FUNCTION_MIN] =             {NULL, ball_min, REAL_ARGUMENTS},
    [FUNCTION_MAX] =             {NULL, ball_max, REAL_ARGUMENTS},
    [FUNCTION_FACTORIAL] =       {ball_factorial, NULL, SMALL_ARGUMENTS},
    [FUNCTION_GAMMA] =           {acb_gamma, NULL, SMALL_ARGUMENTS},
    [FUNCTION_LOG_GAMMA] =       {acb_lgamma, NULL, SMALL_ARGUMENTS},
    [FUNCTION_POLYGAMMA] =       {NULL, acb_polygamma, SMALL_ARGUMENTS},
    [FUNCTION_ZETA] =            {acb_zeta, NULL, SMALL_ARGUMENTS},
    [FUNCTION_ERF] =             {acb_hypgeom_erf, NULL, SMALL_ARGUMENTS},
    [FUNCTION_ERFC] =            {acb_hypgeom_erfc, NULL, SMALL_ARGUMENTS},
    [FUNCTION_ERFI] =            {acb_hypgeom_erfi, NULL, SMALL_ARGUMENTS},
    [FUNCTION_EXP_INTEGRAL_EI] = {acb_hypgeom_ei, NULL, SMALL_ARGUMENTS},
    [FUNCTION_SIN_INTEGRAL] =    {acb_hypgeom_si, NULL, SMALL_ARGUMENTS},
    [FUNCTION_COS_INTEGRAL] =    {acb_hypgeom_ci, NULL, SMALL_ARGUMENTS},
    [FUNCTION_BESSEL_J] =        {NULL, acb_hypgeom_bessel_j, SMALL_ARGUMENTS},
    [FUNCTION_BESSEL_Y] =        {NULL, acb_hypgeom_bessel_y, SMALL_ARGUMENTS},
    [FUNCTION_BESSEL_I] =        {NULL, acb_hypgeom_bessel_i, SMALL_ARGUMENTS},
    [FUNCTION_BESSEL_K] =        {NULL, acb_hypgeom_bessel_k, SMALL_ARGUMENTS},
};
/* clang-format on */

/* Negative if the node cannot be evaluated. */
static double cost_of(const Algebra *algebra, Form form)
{
    const ExprNode *node = form_node(algebra, form);
    if (form_is_rigid(algebra, form) || node->kind == EXPR_CALL)
        return -1;
    if (node->kind == EXPR_POWER && !form_integer_value(algebra, node->operands[1]))
        return COST_OF_FUNCTION;
    if (node->kind != EXPR_FUNCTION)
        return COST_OF_ARITHMETIC * FLINT_MAX(node->count, 1);
    if (!(node->count == 1 && functions[node->code].unary) &&
        !(node->count == 2 && functions[node->code].binary))
        return -1;
    return functions[node->code].caveat == SMALL_ARGUMENTS ? COST_OF_SPECIAL_FUNCTION
                                                           : COST_OF_FUNCTION;
}

bool calculator_add(Calculator *calculator, Form form)
{
    if (map_find(&calculator->slots, form))
        return true;
    const ExprNode *node = form_node(calculator->algebra, form);
    double cost = cost_of(calculator->algebra, form);
    if (cost < 0)
        return false;
    for (size_t i = 0; i < node->count; i++) {
        Form operand = node->operands[i];
        /* a[i] and a[j] cannot be given values of their own, since i may be j. */
        if (node->kind == EXPR_INDEXED ? !form_value(calculator->algebra, operand)
                                       : !calculator_add(calculator, operand))
            return false;
    }
    if (node->kind == EXPR_SYMBOL || node->kind == EXPR_INDEXED)
        vector_push(&calculator->variables, form);
    calculator->cost += cost;
    map_insert(&calculator->slots, form)->number = calculator->steps.count;
    vector_push(&calculator->steps, form);
    vector_reserve(&calculator->balls, 1);
    acb_init(&calculator->balls.items[calculator->balls.count++]);
    return true;
}

acb_ptr calculator_ball(const Calculator *calculator, Form form)
{
    return calculator->balls.items + map_find(&calculator->slots, form)->number;
}

static bool is_small(const arb_t part)
{
    return arf_cmpabs_2exp_si(arb_midref(part), SPECIAL_ARGUMENT_BITS) < 0 &&
           mag_cmp_2exp_si(arb_radref(part), 0) < 0;
}

static void run_function(const Calculator *calculator, const ExprNode *node, acb_t result,
                         slong precision)
{
    Caveat caveat = functions[node->code].caveat;
    for (size_t i = 0; i < node->count; i++) {
        acb_srcptr z = calculator_ball(calculator, node->operands[i]);
        if (!acb_is_finite(z) || (caveat == REAL_ARGUMENTS && !acb_is_real(z)) ||
            (caveat == SMALL_ARGUMENTS &&
             !(is_small(acb_realref(z)) && is_small(acb_imagref(z))))) {
            acb_indeterminate(result);
            return;
        }
    }
    acb_srcptr first = calculator_ball(calculator, node->operands[0]);
    if (caveat == OF_RECIPROCAL) {
        acb_inv(result, first, precision);
        first = result;
    }
    if (node->count == 1)
        functions[node->code].unary(result, first, precision);
    else
        functions[node->code].binary(result, first, calculator_ball(calculator, node->operands[1]),
                                     precision);
}

static void run_constant(Constant constant, acb_t result, slong precision)
{
    arb_ptr real = acb_realref(result);
    acb_zero(result);
    if (constant == CONSTANT_I) {
        acb_onei(result);
    } else if (constant == CONSTANT_GOLDEN_RATIO) {
        arb_sqrt_ui(real, 5, precision);
        arb_add_ui(real, real, 1, precision);
        arb_mul_2exp_si(real, real, -1);
    } else {
        (constant == CONSTANT_PI            ? arb_const_pi
         : constant == CONSTANT_E           ? arb_const_e
         : constant == CONSTANT_EULER_GAMMA ? arb_const_euler
                                            : arb_const_catalan)(real, precision);
    }
}

static void run_power(const Calculator *calculator, const ExprNode *node, acb_t result,
                      slong precision)
{
    acb_srcptr base = calculator_ball(calculator, node->operands[0]);
    acb_srcptr exponent = calculator_ball(calculator, node->operands[1]);
    if (!acb_is_finite(base) || !acb_is_finite(exponent))
        acb_indeterminate(result);
    else if (node->operands[0] == calculator->algebra->e)
        acb_exp(result, exponent, precision);
    else
        acb_pow(result, base, exponent, precision);
}

static void run_step(const Calculator *calculator, Form form, acb_t result, slong precision)
{
    const ExprNode *node = form_node(calculator->algebra, form);
    switch (node->kind) {
    case EXPR_NUMBER:
        acb_set_fmpq(result, form_value(calculator->algebra, form), precision);
        break;
    case EXPR_CONSTANT:
        run_constant((Constant)node->code, result, precision);
        break;
    case EXPR_SUM:
    case EXPR_PRODUCT:
        acb_set(result, calculator_ball(calculator, node->operands[0]));
        for (size_t i = 1; i < node->count; i++)
            (node->kind == EXPR_SUM ? acb_add : acb_mul)(
                result, result, calculator_ball(calculator, node->operands[i]), precision);
        break;
    case EXPR_POWER:
        run_power(calculator, node, result, precision);
        break;
    case EXPR_FUNCTION:
        run_function(calculator, node, result, precision);
        break;
    default:
        break;
    }
}

bool calculator_run(Calculator *calculator, slong precision)
{
    if (!algebra_spend(calculator->algebra, calculator->cost * pow((double)precision / 128, 1.3)))
        return false;
    for (size_t i = 0; i < calculator->steps.count; i++)
        run_step(calculator, calculator->steps.items[i], calculator->balls.items + i, precision);
    return true;
}

void calculator_free(Calculator *calculator)
{
    for (size_t i = 0; i < calculator->balls.count; i++)
        acb_clear(calculator->balls.items + i);
    vector_free(&calculator->balls);
    vector_free(&calculator->steps);
    vector_free(&calculator->variables);
    map_free(&calculator->slots);
}
