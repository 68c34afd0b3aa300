/* The functions that have a meaning of their own. Arguments stand in SymPy's order, whichever
 * dialect they were read from. */
#ifndef EXPR_FUNCTION_H
#define EXPR_FUNCTION_H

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
    FUNCTION_MOD, /* with the sign of the divisor */
    FUNCTION_GCD,
    FUNCTION_LCM,

    /* Special functions */
    FUNCTION_FACTORIAL,
    FUNCTION_DOUBLE_FACTORIAL,
    FUNCTION_BINOMIAL,
    FUNCTION_GAMMA,
    FUNCTION_UPPER_GAMMA, /* s, x */
    FUNCTION_LOG_GAMMA,
    FUNCTION_POLYGAMMA, /* n, x */
    FUNCTION_BETA,
    FUNCTION_ZETA,
    FUNCTION_ERF,
    FUNCTION_ERFC,
    FUNCTION_ERFI,
    FUNCTION_POLYLOG, /* s, z */
    FUNCTION_LAMBERT_W,
    FUNCTION_BESSEL_J, /* order, x */
    FUNCTION_BESSEL_Y,
    FUNCTION_BESSEL_I,
    FUNCTION_BESSEL_K,
    FUNCTION_ELLIPTIC_K,     /* the parameter m, not the modulus */
    FUNCTION_ELLIPTIC_F,     /* amplitude, m */
    FUNCTION_ELLIPTIC_E,     /* m, or amplitude and m */
    FUNCTION_ELLIPTIC_PI,    /* n and m, or n, amplitude and m */
    FUNCTION_HYPERGEOMETRIC, /* a list, a list, z */
    FUNCTION_KRONECKER_DELTA,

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

#endif
