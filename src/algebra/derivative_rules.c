/* The derivatives of the known functions. Each holds on the principal branch for complex values,
 * which is why that of acosh is not 1/sqrt(u^2 - 1). Only that of abs needs a real argument. */
#include "algebra/calculus.h"

#include "algebra/form/import.h"

static const char *const by_only_argument[FUNCTION_COUNT] = {
    [FUNCTION_LOG] = "1/u",
    [FUNCTION_SIN] = "cos(u)",
    [FUNCTION_COS] = "-sin(u)",
    [FUNCTION_TAN] = "1/cos(u)**2",
    [FUNCTION_COT] = "-1/sin(u)**2",
    [FUNCTION_SEC] = "sec(u)*tan(u)",
    [FUNCTION_CSC] = "-csc(u)*cot(u)",
    [FUNCTION_ASIN] = "1/sqrt(1 - u**2)",
    [FUNCTION_ACOS] = "-1/sqrt(1 - u**2)",
    [FUNCTION_ATAN] = "1/(1 + u**2)",
    [FUNCTION_ACOT] = "-1/(1 + u**2)",
    [FUNCTION_ASEC] = "1/(u**2*sqrt(1 - 1/u**2))",
    [FUNCTION_ACSC] = "-1/(u**2*sqrt(1 - 1/u**2))",
    [FUNCTION_SINH] = "cosh(u)",
    [FUNCTION_COSH] = "sinh(u)",
    [FUNCTION_TANH] = "1/cosh(u)**2",
    [FUNCTION_COTH] = "-1/sinh(u)**2",
    [FUNCTION_SECH] = "-sech(u)*tanh(u)",
    [FUNCTION_CSCH] = "-csch(u)*coth(u)",
    [FUNCTION_ASINH] = "1/sqrt(1 + u**2)",
    [FUNCTION_ACOSH] = "1/(sqrt(u - 1)*sqrt(u + 1))",
    [FUNCTION_ATANH] = "1/(1 - u**2)",
    [FUNCTION_ACOTH] = "1/(1 - u**2)",
    [FUNCTION_ASECH] = "-1/(u**2*sqrt(1/u - 1)*sqrt(1/u + 1))",
    [FUNCTION_ACSCH] = "-1/(u**2*sqrt(1 + 1/u**2))",
    [FUNCTION_ABS] = "sign(u)",
    [FUNCTION_FACTORIAL] = "factorial(u)*polygamma(0, u + 1)",
    [FUNCTION_GAMMA] = "gamma(u)*polygamma(0, u)",
    [FUNCTION_LOG_GAMMA] = "polygamma(0, u)",
    [FUNCTION_ERF] = "2*exp(-u**2)/sqrt(pi)",
    [FUNCTION_ERFC] = "-2*exp(-u**2)/sqrt(pi)",
    [FUNCTION_ERFI] = "2*exp(u**2)/sqrt(pi)",
    [FUNCTION_LAMBERT_W] = "exp(-LambertW(u))/(1 + LambertW(u))",
    [FUNCTION_ELLIPTIC_K] = "(elliptic_e(u) - (1 - u)*elliptic_k(u))/(2*u*(1 - u))",
    [FUNCTION_ELLIPTIC_E] = "(elliptic_e(u) - elliptic_k(u))/(2*u)",
    [FUNCTION_EXP_INTEGRAL_EI] = "exp(u)/u",
    [FUNCTION_LOG_INTEGRAL] = "1/log(u)",
    [FUNCTION_SIN_INTEGRAL] = "sin(u)/u",
    [FUNCTION_COS_INTEGRAL] = "cos(u)/u",
    [FUNCTION_SINH_INTEGRAL] = "sinh(u)/u",
    [FUNCTION_COSH_INTEGRAL] = "cosh(u)/u",
    [FUNCTION_FRESNEL_S] = "sin(pi*u**2/2)",
    [FUNCTION_FRESNEL_C] = "cos(pi*u**2/2)",
};

/* Of f(u, v), by u and by v. */
static const char *const by_two_arguments[FUNCTION_COUNT][2] = {
    [FUNCTION_LOG] = {"1/(u*log(v))", "-log(u)/(v*log(v)**2)"},
    [FUNCTION_ATAN2] = {"v/(u**2 + v**2)", "-u/(u**2 + v**2)"},
    [FUNCTION_UPPER_GAMMA] = {NULL, "-v**(u - 1)*exp(-v)"},
    [FUNCTION_LOWER_GAMMA] = {NULL, "v**(u - 1)*exp(-v)"},
    [FUNCTION_POLYGAMMA] = {NULL, "polygamma(u + 1, v)"},
    [FUNCTION_POLYLOG] = {NULL, "polylog(u - 1, v)/v"},
    [FUNCTION_BESSEL_J] = {NULL, "(besselj(u - 1, v) - besselj(u + 1, v))/2"},
    [FUNCTION_BESSEL_Y] = {NULL, "(bessely(u - 1, v) - bessely(u + 1, v))/2"},
    [FUNCTION_BESSEL_I] = {NULL, "(besseli(u - 1, v) + besseli(u + 1, v))/2"},
    [FUNCTION_BESSEL_K] = {NULL, "-(besselk(u - 1, v) + besselk(u + 1, v))/2"},
    [FUNCTION_ELLIPTIC_F] = {"1/sqrt(1 - v*sin(u)**2)", NULL},
    [FUNCTION_ELLIPTIC_E] = {"sqrt(1 - v*sin(u)**2)", NULL},
    [FUNCTION_EXP_INTEGRAL_E] = {NULL, "-expint(u - 1, v)"},
};

Form derivative_of_function(Algebra *algebra, Form function, size_t argument)
{
    const ExprNode *node = form_node(algebra, function);
    const char *rule = node->count == 1   ? by_only_argument[node->code]
                       : node->count == 2 ? by_two_arguments[node->code][argument]
                                          : NULL;
    if (!rule || (node->code == FUNCTION_ABS && form_depends_on(algebra, function, algebra->i)))
        return NO_FORM;
    return import_formula(algebra, rule, node->operands, node->count);
}
