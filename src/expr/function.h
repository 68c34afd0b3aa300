/* The functions that have a meaning of their own. Arguments stand in SymPy's order, whichever
 * dialect they were read from. expr/binding.h tells which variables they bind. */
#ifndef EXPR_FUNCTION_H
#define EXPR_FUNCTION_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    /* Elementary */
    FUNCTION_SQRT,
    FUNCTION_ROOT, /* x, n */
    FUNCTION_EXP,
    FUNCTION_LOG, /* x, or x and a base */
    FUNCTION_SIN,
    FUNCTION_COS,
    FUNCTION_TAN,
    FUNCTION_COT,
    FUNCTION_SEC,
    FUNCTION_CSC,
    FUNCTION_ASIN,
    FUNCTION_ACOS,
    FUNCTION_ATAN,
    FUNCTION_ACOT,
    FUNCTION_ASEC,
    FUNCTION_ACSC,
    FUNCTION_SINH,
    FUNCTION_COSH,
    FUNCTION_TANH,
    FUNCTION_COTH,
    FUNCTION_SECH,
    FUNCTION_CSCH,
    FUNCTION_ASINH,
    FUNCTION_ACOSH,
    FUNCTION_ATANH,
    FUNCTION_ACOTH,
    FUNCTION_ASECH,
    FUNCTION_ACSCH,
    FUNCTION_ATAN2, /* y, x */

    /* Parts of numbers */
    FUNCTION_ABS,
    FUNCTION_SIGN,
    FUNCTION_FLOOR,
    FUNCTION_CEILING,
    FUNCTION_REAL_PART,
    FUNCTION_IMAGINARY_PART,
    FUNCTION_ARGUMENT,
    FUNCTION_CONJUGATE,
    FUNCTION_MIN,
    FUNCTION_MAX,
    FUNCTION_MOD,       /* with the sign of the divisor */
    FUNCTION_REMAINDER, /* with the sign of the dividend, as in C and Fortran */
    FUNCTION_GCD,
    FUNCTION_LCM,

    /* Special functions */
    FUNCTION_FACTORIAL,
    FUNCTION_DOUBLE_FACTORIAL,
    FUNCTION_RISING_FACTORIAL, /* x, n */
    FUNCTION_BINOMIAL,
    FUNCTION_GAMMA,
    FUNCTION_UPPER_GAMMA, /* s, x */
    FUNCTION_LOWER_GAMMA, /* s, x */
    FUNCTION_LOG_GAMMA,
    FUNCTION_POLYGAMMA, /* n, x */
    FUNCTION_BETA,
    FUNCTION_ZETA,
    FUNCTION_ERF,
    FUNCTION_ERFC,
    FUNCTION_ERFI,
    FUNCTION_POLYLOG,   /* s, z */
    FUNCTION_LAMBERT_W, /* x, or x and a branch */
    FUNCTION_BESSEL_J,  /* order, x */
    FUNCTION_BESSEL_Y,
    FUNCTION_BESSEL_I,
    FUNCTION_BESSEL_K,
    FUNCTION_ELLIPTIC_K,     /* the parameter m, not the modulus */
    FUNCTION_ELLIPTIC_F,     /* amplitude, m */
    FUNCTION_ELLIPTIC_E,     /* m, or amplitude and m */
    FUNCTION_ELLIPTIC_PI,    /* n and m, or n, amplitude and m */
    FUNCTION_HYPERGEOMETRIC, /* a list, a list, z */
    FUNCTION_APPELL_F1,      /* a, b1, b2, c, x, y */
    FUNCTION_EXP_INTEGRAL_EI,
    FUNCTION_EXP_INTEGRAL_E, /* n, x */
    FUNCTION_LOG_INTEGRAL,
    FUNCTION_SIN_INTEGRAL,
    FUNCTION_COS_INTEGRAL,
    FUNCTION_SINH_INTEGRAL,
    FUNCTION_COSH_INTEGRAL,
    FUNCTION_FRESNEL_S,
    FUNCTION_FRESNEL_C,
    FUNCTION_AIRY_AI,
    FUNCTION_AIRY_BI,
    FUNCTION_LEGENDRE, /* degree, x; so are the next four */
    FUNCTION_CHEBYSHEV_T,
    FUNCTION_CHEBYSHEV_U,
    FUNCTION_HERMITE,
    FUNCTION_LAGUERRE,
    FUNCTION_HEAVISIDE,
    FUNCTION_DIRAC_DELTA,
    FUNCTION_KRONECKER_DELTA,
    FUNCTION_ORDER, /* O(x), or with a tuple (variable, point) */

    /* Calculus */
    FUNCTION_SUM,          /* term, then a tuple (variable, from, to) for each bound variable */
    FUNCTION_PRODUCT,      /* likewise */
    FUNCTION_INTEGRAL,     /* likewise, or a bare variable where it is indefinite */
    FUNCTION_LIMIT,        /* body, variable, point, and perhaps the string "+" or "-" */
    FUNCTION_DERIVATIVE,   /* body, then for each variable itself or a tuple (variable, order) */
    FUNCTION_SUBSTITUTION, /* body, variable, value */
    FUNCTION_LAMBDA,       /* a tuple of variables, body */
    FUNCTION_APPLY,        /* an expression that is a function, then its arguments */

    /* Structures */
    FUNCTION_MATRIX,    /* a list for each row, all of one length */
    FUNCTION_PIECEWISE, /* a tuple (value, condition) for each case, the last perhaps with true */
    FUNCTION_SET,
    FUNCTION_RANGE,          /* a..b */
    FUNCTION_MATRIX_PRODUCT, /* factors that do not commute */
    FUNCTION_TRANSPOSE,

    /* Relations, of two operands or a chain, and logic */
    FUNCTION_EQUAL,
    FUNCTION_NOT_EQUAL,
    FUNCTION_LESS,
    FUNCTION_LESS_EQUAL,
    FUNCTION_GREATER,
    FUNCTION_GREATER_EQUAL,
    FUNCTION_RULE, /* a → b */
    FUNCTION_AND,
    FUNCTION_OR,
    FUNCTION_NOT,

    FUNCTION_COUNT,
} Function;

enum { ANY_NUMBER = UINT8_MAX };

typedef struct {
    const char *name;    /* SymPy's, where it has one */
    uint8_t least, most; /* arguments; `most` may be ANY_NUMBER */
} FunctionInfo;

const FunctionInfo *function_info(Function function);
/* Whoever builds a function node checks this first, and makes an EXPR_CALL if it fails. */
bool function_accepts(Function function, size_t count);

static inline bool function_is_relation(Function function)
{
    return function >= FUNCTION_EQUAL && function <= FUNCTION_GREATER_EQUAL;
}

#endif
