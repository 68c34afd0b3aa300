/* A table for each language. */
#include "expr/write/language.h"

/* clang-format off */
#define AS(function, arity, pattern, rank) \
    {FUNCTION_##function, arity, pattern, RANK_##rank, JOIN_NONE, false, NULL}
#define CALL(function, arity, pattern) AS(function, arity, pattern, ATOM)
#define ANY(function, pattern) AS(function, 0, pattern, ATOM)
#define REAL(function, arity, pattern, rank) \
    {FUNCTION_##function, arity, pattern, RANK_##rank, JOIN_NONE, true, NULL}
#define INFIX(function, sign, rank) \
    {FUNCTION_##function, 0, sign, RANK_##rank, JOIN_INFIX, true, NULL}
#define NESTED(function, name) {FUNCTION_##function, 0, name, RANK_ATOM, JOIN_NESTED, true, NULL}
#define OWN(function, words, writer) \
    {FUNCTION_##function, 0, words, RANK_ATOM, JOIN_NONE, false, write_##writer}
#define ORDERINGS INFIX(LESS, " < ", RELATION), INFIX(LESS_EQUAL, " <= ", RELATION), \
    INFIX(GREATER, " > ", RELATION), INFIX(GREATER_EQUAL, " >= ", RELATION)

/* Every other function has the name that expr/function.c gives it. */
static const Spelling python_functions[] = {
    ORDERINGS, INFIX(MATRIX_PRODUCT, " @ ", PRODUCT), NESTED(GCD, "gcd"), NESTED(LCM, "lcm"),
    AS(REMAINDER, 2, "sign(#1)*Mod(Abs(#1), Abs(#2))", PRODUCT), ANY(MATRIX, "Matrix([#*])"),
    CALL(LIMIT, 3, "Limit(#*, \"+-\")"), CALL(RULE, 2, "(#1, #2)"), CALL(RANGE, 2, "Interval(#*)"),
    {0},
};

static const Spelling c_functions[] = {
    ANY(SQRT, "$sqrt(#1)"), ANY(ROOT, "$pow(#1, 1.0/@2)"), ANY(EXP, "$exp(#1)"),
    CALL(LOG, 1, "$log(#1)"), AS(LOG, 2, "$log(#1)/$log(#2)", PRODUCT),
    ANY(SIN, "$sin(#1)"), ANY(COS, "$cos(#1)"), ANY(TAN, "$tan(#1)"),
    AS(COT, 1, "1.0/$tan(#1)", PRODUCT), AS(SEC, 1, "1.0/$cos(#1)", PRODUCT),
    AS(CSC, 1, "1.0/$sin(#1)", PRODUCT), ANY(ASIN, "$asin(#1)"), ANY(ACOS, "$acos(#1)"),
    ANY(ATAN, "$atan(#1)"), ANY(ACOT, "$atan(1.0/@1)"), ANY(ASEC, "$acos(1.0/@1)"),
    ANY(ACSC, "$asin(1.0/@1)"), ANY(SINH, "$sinh(#1)"), ANY(COSH, "$cosh(#1)"),
    ANY(TANH, "$tanh(#1)"), AS(COTH, 1, "1.0/$tanh(#1)", PRODUCT),
    AS(SECH, 1, "1.0/$cosh(#1)", PRODUCT), AS(CSCH, 1, "1.0/$sinh(#1)", PRODUCT),
    ANY(ASINH, "$asinh(#1)"), ANY(ACOSH, "$acosh(#1)"), ANY(ATANH, "$atanh(#1)"),
    ANY(ACOTH, "$atanh(1.0/@1)"), ANY(ASECH, "$acosh(1.0/@1)"), ANY(ACSCH, "$asinh(1.0/@1)"),
    REAL(ATAN2, 2, "atan2(#*)", ATOM), ANY(ABS, "~abs(#1)"),
    REAL(SIGN, 1, "(@1 > 0.0 ? 1.0 : @1 < 0.0 ? -1.0 : 0.0)", ATOM),
    REAL(FLOOR, 1, "floor(#1)", ATOM), REAL(CEILING, 1, "ceil(#1)", ATOM),
    ANY(REAL_PART, "creal(#1)"), ANY(IMAGINARY_PART, "cimag(#1)"), ANY(ARGUMENT, "carg(#1)"),
    ANY(CONJUGATE, "conj(#1)"), NESTED(MIN, "fmin"), NESTED(MAX, "fmax"),
    REAL(MOD, 2, "@1 - @2*floor(@1/@2)", SUM), REAL(REMAINDER, 2, "fmod(#*)", ATOM),
    REAL(FACTORIAL, 1, "tgamma(@1 + 1.0)", ATOM), REAL(GAMMA, 1, "tgamma(#1)", ATOM),
    REAL(LOG_GAMMA, 1, "lgamma(#1)", ATOM), REAL(ERF, 1, "erf(#1)", ATOM),
    REAL(ERFC, 1, "erfc(#1)", ATOM),
    REAL(BETA, 2, "tgamma(#1)*tgamma(#2)/tgamma(@1 + @2)", PRODUCT),
    REAL(BINOMIAL, 2, "tgamma(@1 + 1.0)/(tgamma(@2 + 1.0)*tgamma(@1 - @2 + 1.0))", PRODUCT),
    REAL(BESSEL_J, 2, "jn(%1, #2)", ATOM), REAL(BESSEL_Y, 2, "yn(%1, #2)", ATOM),
    REAL(HEAVISIDE, 1, "(@1 > 0.0 ? 1.0 : @1 < 0.0 ? 0.0 : 0.5)", ATOM),
    ANY(KRONECKER_DELTA, "(@1 == @2 ? 1.0 : 0.0)"), OWN(PIECEWISE, "NAN", c_cases),
    ORDERINGS, INFIX(EQUAL, " == ", RELATION), INFIX(NOT_EQUAL, " != ", RELATION),
    INFIX(AND, " && ", LOGIC), INFIX(OR, " || ", LOGIC), AS(NOT, 1, "!@1", RELATION),
    {0},
};

/* Fortran 2008's. Its floor gives an integer, which may overflow. */
static const Spelling fortran_functions[] = {
    ANY(SQRT, "sqrt(#1)"), AS(ROOT, 2, "@1**(1.0d0/@2)", POWER), ANY(EXP, "exp(#1)"),
    CALL(LOG, 1, "log(#1)"), AS(LOG, 2, "log(#1)/log(#2)", PRODUCT),
    ANY(SIN, "sin(#1)"), ANY(COS, "cos(#1)"), ANY(TAN, "tan(#1)"),
    AS(COT, 1, "1.0d0/tan(#1)", PRODUCT), AS(SEC, 1, "1.0d0/cos(#1)", PRODUCT),
    AS(CSC, 1, "1.0d0/sin(#1)", PRODUCT), ANY(ASIN, "asin(#1)"), ANY(ACOS, "acos(#1)"),
    ANY(ATAN, "atan(#1)"), ANY(ACOT, "atan(1.0d0/@1)"), ANY(ASEC, "acos(1.0d0/@1)"),
    ANY(ACSC, "asin(1.0d0/@1)"), ANY(SINH, "sinh(#1)"), ANY(COSH, "cosh(#1)"),
    ANY(TANH, "tanh(#1)"), AS(COTH, 1, "1.0d0/tanh(#1)", PRODUCT),
    AS(SECH, 1, "1.0d0/cosh(#1)", PRODUCT), AS(CSCH, 1, "1.0d0/sinh(#1)", PRODUCT),
    ANY(ASINH, "asinh(#1)"), ANY(ACOSH, "acosh(#1)"), ANY(ATANH, "atanh(#1)"),
    ANY(ACOTH, "atanh(1.0d0/@1)"), ANY(ASECH, "acosh(1.0d0/@1)"), ANY(ACSCH, "asinh(1.0d0/@1)"),
    REAL(ATAN2, 2, "atan2(#*)", ATOM), ANY(ABS, "abs(#1)"),
    REAL(SIGN, 1, "merge(0.0d0, sign(1.0d0, #1), @1 == 0.0d0)", ATOM),
    REAL(FLOOR, 1, "@1 - modulo(#1, 1.0d0)", SUM), REAL(CEILING, 1, "@1 - modulo(#1, -1.0d0)", SUM),
    ANY(REAL_PART, "dble(#1)"), ANY(IMAGINARY_PART, "aimag(@1*(1.0d0, 0.0d0))"),
    ANY(CONJUGATE, "conjg(@1*(1.0d0, 0.0d0))"), ANY(ARGUMENT, "aimag(log(@1*(1.0d0, 0.0d0)))"),
    NESTED(MIN, "min"), NESTED(MAX, "max"), REAL(MOD, 2, "modulo(#*)", ATOM),
    REAL(REMAINDER, 2, "mod(#*)", ATOM), REAL(FACTORIAL, 1, "gamma(@1 + 1.0d0)", ATOM),
    REAL(GAMMA, 1, "gamma(#1)", ATOM), REAL(LOG_GAMMA, 1, "log_gamma(#1)", ATOM),
    REAL(ERF, 1, "erf(#1)", ATOM), REAL(ERFC, 1, "erfc(#1)", ATOM),
    REAL(BETA, 2, "gamma(#1)*gamma(#2)/gamma(@1 + @2)", PRODUCT),
    REAL(BINOMIAL, 2, "gamma(@1 + 1.0d0)/(gamma(@2 + 1.0d0)*gamma(@1 - @2 + 1.0d0))", PRODUCT),
    REAL(BESSEL_J, 2, "bessel_jn(%1, #2)", ATOM), REAL(BESSEL_Y, 2, "bessel_yn(%1, #2)", ATOM),
    REAL(HEAVISIDE, 1, "merge(0.5d0, merge(1.0d0, 0.0d0, @1 > 0.0d0), @1 == 0.0d0)", ATOM),
    ANY(KRONECKER_DELTA, "merge(1.0d0, 0.0d0, @1 == @2)"), OWN(PIECEWISE, "merge", fortran_cases),
    NESTED(MATRIX_PRODUCT, "matmul"), ANY(TRANSPOSE, "transpose(#1)"),
    ORDERINGS, INFIX(EQUAL, " == ", RELATION), INFIX(NOT_EQUAL, " /= ", RELATION),
    INFIX(AND, " .and. ", LOGIC), INFIX(OR, " .or. ", LOGIC), AS(NOT, 1, ".not. @1", LOGIC),
    {0},
};

/* A quote keeps Maxima from working out what the input left undone. */
static const Spelling maxima_functions[] = {
    ANY(SQRT, "sqrt(#1)"), AS(ROOT, 2, "@1^(1/@2)", POWER), ANY(EXP, "exp(#1)"),
    CALL(LOG, 1, "log(#1)"), AS(LOG, 2, "log(#1)/log(#2)", PRODUCT),
    ANY(SIN, "sin(#1)"), ANY(COS, "cos(#1)"), ANY(TAN, "tan(#1)"), ANY(COT, "cot(#1)"),
    ANY(SEC, "sec(#1)"), ANY(CSC, "csc(#1)"), ANY(ASIN, "asin(#1)"), ANY(ACOS, "acos(#1)"),
    ANY(ATAN, "atan(#1)"), ANY(ACOT, "acot(#1)"), ANY(ASEC, "asec(#1)"), ANY(ACSC, "acsc(#1)"),
    ANY(SINH, "sinh(#1)"), ANY(COSH, "cosh(#1)"), ANY(TANH, "tanh(#1)"), ANY(COTH, "coth(#1)"),
    ANY(SECH, "sech(#1)"), ANY(CSCH, "csch(#1)"), ANY(ASINH, "asinh(#1)"), ANY(ACOSH, "acosh(#1)"),
    ANY(ATANH, "atanh(#1)"), ANY(ACOTH, "acoth(#1)"), ANY(ASECH, "asech(#1)"),
    ANY(ACSCH, "acsch(#1)"), ANY(ATAN2, "atan2(#*)"), ANY(ABS, "abs(#1)"), ANY(SIGN, "signum(#1)"),
    ANY(FLOOR, "floor(#1)"), ANY(CEILING, "ceiling(#1)"), ANY(REAL_PART, "realpart(#1)"),
    ANY(IMAGINARY_PART, "imagpart(#1)"), ANY(ARGUMENT, "carg(#1)"), ANY(CONJUGATE, "conjugate(#1)"),
    ANY(MIN, "min(#*)"), ANY(MAX, "max(#*)"), ANY(MOD, "mod(#*)"),
    AS(REMAINDER, 2, "signum(#1)*mod(abs(#1), abs(#2))", PRODUCT), NESTED(GCD, "gcd"),
    ANY(LCM, "lcm(#*)"), ANY(FACTORIAL, "factorial(#1)"),
    ANY(DOUBLE_FACTORIAL, "double_factorial(#1)"), ANY(RISING_FACTORIAL, "pochhammer(#*)"),
    ANY(BINOMIAL, "binomial(#*)"), ANY(GAMMA, "gamma(#1)"),
    ANY(UPPER_GAMMA, "gamma_incomplete(#*)"),
    ANY(LOWER_GAMMA, "gamma_incomplete_lower(#*)"), ANY(LOG_GAMMA, "log_gamma(#1)"),
    ANY(POLYGAMMA, "psi[#1](#2)"), ANY(BETA, "beta(#*)"), CALL(ZETA, 1, "zeta(#1)"),
    ANY(ERF, "erf(#1)"), ANY(ERFC, "erfc(#1)"), ANY(ERFI, "erfi(#1)"), ANY(POLYLOG, "li[#1](#2)"),
    CALL(LAMBERT_W, 1, "lambert_w(#1)"), CALL(LAMBERT_W, 2, "generalized_lambert_w(#2, #1)"),
    ANY(BESSEL_J, "bessel_j(#*)"), ANY(BESSEL_Y, "bessel_y(#*)"), ANY(BESSEL_I, "bessel_i(#*)"),
    ANY(BESSEL_K, "bessel_k(#*)"), ANY(ELLIPTIC_K, "elliptic_kc(#1)"),
    ANY(ELLIPTIC_F, "elliptic_f(#*)"), CALL(ELLIPTIC_E, 1, "elliptic_ec(#1)"),
    CALL(ELLIPTIC_E, 2, "elliptic_e(#*)"), CALL(ELLIPTIC_PI, 2, "elliptic_pi(#1, %pi/2, #2)"),
    CALL(ELLIPTIC_PI, 3, "elliptic_pi(#*)"), ANY(HYPERGEOMETRIC, "hypergeometric(#*)"),
    ANY(APPELL_F1, "AppellF1(#*)"), ANY(EXP_INTEGRAL_EI, "expintegral_ei(#1)"),
    ANY(EXP_INTEGRAL_E, "expintegral_e(#*)"), ANY(LOG_INTEGRAL, "expintegral_li(#1)"),
    ANY(SIN_INTEGRAL, "expintegral_si(#1)"), ANY(COS_INTEGRAL, "expintegral_ci(#1)"),
    ANY(SINH_INTEGRAL, "expintegral_shi(#1)"), ANY(COSH_INTEGRAL, "expintegral_chi(#1)"),
    ANY(FRESNEL_S, "fresnel_s(#1)"), ANY(FRESNEL_C, "fresnel_c(#1)"), ANY(AIRY_AI, "airy_ai(#1)"),
    ANY(AIRY_BI, "airy_bi(#1)"), ANY(LEGENDRE, "legendre_p(#*)"),
    ANY(CHEBYSHEV_T, "chebyshev_t(#*)"),
    ANY(CHEBYSHEV_U, "chebyshev_u(#*)"), ANY(HERMITE, "hermite(#*)"), ANY(LAGUERRE, "laguerre(#*)"),
    AS(HEAVISIDE, 1, "(1 + signum(#1))/2", PRODUCT), ANY(DIRAC_DELTA, "delta(#1)"),
    ANY(KRONECKER_DELTA, "kron_delta(#*)"), ANY(ORDER, "O(#*)"),
    OWN(SUM, "'sum", maxima_ranges), OWN(PRODUCT, "'product", maxima_ranges),
    OWN(INTEGRAL, "'integrate", maxima_ranges), OWN(LIMIT, "'limit plus minus", maxima_limit),
    OWN(DERIVATIVE, "'diff", maxima_derivative), ANY(SUBSTITUTION, "at(#1, #2 = @3)"),
    ANY(LAMBDA, "lambda(#*)"), ANY(MATRIX, "matrix(#*)"), OWN(PIECEWISE, "und", maxima_cases),
    ANY(SET, "{#*}"), INFIX(MATRIX_PRODUCT, " . ", PRODUCT), ANY(TRANSPOSE, "transpose(#1)"),
    ORDERINGS, INFIX(EQUAL, " = ", RELATION), INFIX(NOT_EQUAL, " # ", RELATION),
    INFIX(RULE, " = ", RELATION), INFIX(AND, " and ", LOGIC), INFIX(OR, " or ", LOGIC),
    AS(NOT, 1, "not @1", LOGIC),
    {0},
};

static const Spelling mathematica_functions[] = {
    ANY(SQRT, "Sqrt[#1]"), AS(ROOT, 2, "@1^(1/@2)", POWER), ANY(EXP, "Exp[#1]"),
    CALL(LOG, 1, "Log[#1]"), CALL(LOG, 2, "Log[#2, #1]"),
    ANY(SIN, "Sin[#1]"), ANY(COS, "Cos[#1]"), ANY(TAN, "Tan[#1]"), ANY(COT, "Cot[#1]"),
    ANY(SEC, "Sec[#1]"), ANY(CSC, "Csc[#1]"), ANY(ASIN, "ArcSin[#1]"), ANY(ACOS, "ArcCos[#1]"),
    ANY(ATAN, "ArcTan[#1]"), ANY(ACOT, "ArcCot[#1]"), ANY(ASEC, "ArcSec[#1]"),
    ANY(ACSC, "ArcCsc[#1]"), ANY(SINH, "Sinh[#1]"), ANY(COSH, "Cosh[#1]"), ANY(TANH, "Tanh[#1]"),
    ANY(COTH, "Coth[#1]"), ANY(SECH, "Sech[#1]"), ANY(CSCH, "Csch[#1]"), ANY(ASINH, "ArcSinh[#1]"),
    ANY(ACOSH, "ArcCosh[#1]"), ANY(ATANH, "ArcTanh[#1]"), ANY(ACOTH, "ArcCoth[#1]"),
    ANY(ASECH, "ArcSech[#1]"), ANY(ACSCH, "ArcCsch[#1]"), ANY(ATAN2, "ArcTan[#2, #1]"),
    ANY(ABS, "Abs[#1]"), ANY(SIGN, "Sign[#1]"), ANY(FLOOR, "Floor[#1]"),
    ANY(CEILING, "Ceiling[#1]"),
    ANY(REAL_PART, "Re[#1]"), ANY(IMAGINARY_PART, "Im[#1]"), ANY(ARGUMENT, "Arg[#1]"),
    ANY(CONJUGATE, "Conjugate[#1]"), ANY(MIN, "Min[#*]"), ANY(MAX, "Max[#*]"), ANY(MOD, "Mod[#*]"),
    AS(REMAINDER, 2, "Sign[#1]*Mod[Abs[#1], Abs[#2]]", PRODUCT), ANY(GCD, "GCD[#*]"),
    ANY(LCM, "LCM[#*]"), ANY(FACTORIAL, "Factorial[#1]"), ANY(DOUBLE_FACTORIAL, "Factorial2[#1]"),
    ANY(RISING_FACTORIAL, "Pochhammer[#*]"), ANY(BINOMIAL, "Binomial[#*]"), ANY(GAMMA, "Gamma[#1]"),
    ANY(UPPER_GAMMA, "Gamma[#*]"), ANY(LOWER_GAMMA, "Gamma[#1, 0, #2]"),
    ANY(LOG_GAMMA, "LogGamma[#1]"), ANY(POLYGAMMA, "PolyGamma[#*]"), ANY(BETA, "Beta[#*]"),
    CALL(ZETA, 1, "Zeta[#1]"), CALL(ZETA, 2, "HurwitzZeta[#*]"), ANY(ERF, "Erf[#1]"),
    ANY(ERFC, "Erfc[#1]"), ANY(ERFI, "Erfi[#1]"), ANY(POLYLOG, "PolyLog[#*]"),
    CALL(LAMBERT_W, 1, "ProductLog[#1]"), CALL(LAMBERT_W, 2, "ProductLog[#2, #1]"),
    ANY(BESSEL_J, "BesselJ[#*]"), ANY(BESSEL_Y, "BesselY[#*]"), ANY(BESSEL_I, "BesselI[#*]"),
    ANY(BESSEL_K, "BesselK[#*]"), ANY(ELLIPTIC_K, "EllipticK[#1]"),
    ANY(ELLIPTIC_F, "EllipticF[#*]"),
    ANY(ELLIPTIC_E, "EllipticE[#*]"), ANY(ELLIPTIC_PI, "EllipticPi[#*]"),
    ANY(HYPERGEOMETRIC, "HypergeometricPFQ[#*]"), ANY(APPELL_F1, "AppellF1[#*]"),
    ANY(EXP_INTEGRAL_EI, "ExpIntegralEi[#1]"), ANY(EXP_INTEGRAL_E, "ExpIntegralE[#*]"),
    ANY(LOG_INTEGRAL, "LogIntegral[#1]"), ANY(SIN_INTEGRAL, "SinIntegral[#1]"),
    ANY(COS_INTEGRAL, "CosIntegral[#1]"), ANY(SINH_INTEGRAL, "SinhIntegral[#1]"),
    ANY(COSH_INTEGRAL, "CoshIntegral[#1]"), ANY(FRESNEL_S, "FresnelS[#1]"),
    ANY(FRESNEL_C, "FresnelC[#1]"), ANY(AIRY_AI, "AiryAi[#1]"), ANY(AIRY_BI, "AiryBi[#1]"),
    ANY(LEGENDRE, "LegendreP[#*]"), ANY(CHEBYSHEV_T, "ChebyshevT[#*]"),
    ANY(CHEBYSHEV_U, "ChebyshevU[#*]"), ANY(HERMITE, "HermiteH[#*]"),
    ANY(LAGUERRE, "LaguerreL[#*]"),
    ANY(HEAVISIDE, "HeavisideTheta[#1]"), ANY(DIRAC_DELTA, "DiracDelta[#1]"),
    ANY(KRONECKER_DELTA, "KroneckerDelta[#*]"), OWN(ORDER, "O", mathematica_order),
    OWN(SUM, "Sum", mathematica_ranges), OWN(PRODUCT, "Product", mathematica_ranges),
    OWN(INTEGRAL, "Integrate", mathematica_ranges),
    OWN(LIMIT, "Limit Direction", mathematica_limit),
    ANY(DERIVATIVE, "D[#*]"), ANY(SUBSTITUTION, "(@1 /. #2 -> @3)"), ANY(LAMBDA, "Function[#*]"),
    ANY(MATRIX, "{#*}"), OWN(PIECEWISE, "Piecewise Indeterminate", mathematica_cases),
    ANY(SET, "{#*}"), ANY(RANGE, "Interval[{#*}]"), INFIX(MATRIX_PRODUCT, " . ", PRODUCT),
    ANY(TRANSPOSE, "Transpose[#1]"), ORDERINGS, INFIX(EQUAL, " == ", RELATION),
    INFIX(NOT_EQUAL, " != ", RELATION), INFIX(RULE, " -> ", LOOSEST), INFIX(AND, " && ", LOGIC),
    INFIX(OR, " || ", LOGIC), ANY(NOT, "Not[#1]"),
    {0},
};

/* The constants stand in the order of their enum. */
static const LanguageInfo languages[LANGUAGE_COUNT] = {
    [LANGUAGE_PYTHON] = {
        .name = "Python", .functions = python_functions,
        .constants = {"pi", "E", "I", "oo", "zoo", "nan", "EulerGamma", "GoldenRatio", "Catalan",
                      "True", "False"},
        .reserved = " False None True and as assert async await break class continue def del elif"
                    " else except finally for from global if import in is lambda nonlocal not or"
                    " pass raise return try while with yield oo zoo nan ",
        .call = {"(", ")"}, .list = {"[", "]"}, .tuple = {"(", ")"},
        .power = "**", .assignment = " = ", .after_assignment = "", .after_value = "",
        .filler = '_',
    },
    [LANGUAGE_FORTRAN] = {
        .name = "Fortran", .functions = fortran_functions,
        .constants = {"3.141592653589793d0", "2.718281828459045d0", "(0.0d0, 1.0d0)", NULL, NULL,
                      NULL, "0.5772156649015329d0", "1.618033988749895d0", "0.915965594177219d0",
                      ".true.", ".false."},
        .reserved = " ", .call = {"(", ")"}, .power = "**",
        .assignment = " = ", .after_assignment = "", .exponent_mark = "d", .filler = '_',
        .is_numeric = true,
    },
    [LANGUAGE_C] = {
        .name = "C", .functions = c_functions,
        .constants = {"3.141592653589793", "2.718281828459045", "I", "INFINITY", NULL, "NAN",
                      "0.5772156649015329", "1.618033988749895", "0.915965594177219", "1", "0"},
        .reserved = " auto bool break case char complex const continue default do double else enum"
                    " extern false float for goto if inline int long register restrict return short"
                    " signed sizeof static struct switch true typedef union unsigned void volatile"
                    " while INFINITY NAN HUGE_VAL M_PI M_E pow cpow ",
        .call = {"(", ")"}, .list = {"{", "}"},
        .assignment = " = ", .after_assignment = ";", .filler = '_', .is_numeric = true,
    },
    [LANGUAGE_MAXIMA] = {
        .name = "Maxima", .functions = maxima_functions,
        .constants = {"%pi", "%e", "%i", "inf", "infinity", "und", "%gamma", "%phi", "%catalan",
                      "true", "false"},
        .reserved = " and do else elseif for from if in next not or step then thru unless while inf"
                    " minf infinity und ind zeroa zerob true false on off domain numer float values"
                    " functions labels rules props simp context ",
        .call = {"(", ")"}, .list = {"[", "]"}, .tuple = {"[", "]"},
        .power = "^", .assignment = ": ", .after_assignment = "$", .after_value = ";",
        .filler = '_',
    },
    [LANGUAGE_MATHEMATICA] = {
        .name = "Mathematica", .functions = mathematica_functions,
        .constants = {"Pi", "E", "I", "Infinity", "ComplexInfinity", "Indeterminate", "EulerGamma",
                      "GoldenRatio", "Catalan", "True", "False"},
        .reserved = " C D E I K N O Pi Infinity ComplexInfinity Indeterminate EulerGamma"
                    " GoldenRatio Catalan True False Degree Null Re Im Gamma Beta Zeta Min Max"
                    " Power Area Volume Length Total Mean Times Plus List In Out ",
        .call = {"[", "]"}, .list = {"{", "}"}, .tuple = {"{", "}"},
        .power = "^", .assignment = " = ", .after_assignment = ";", .after_value = "",
        .exponent_mark = "*^", .filler = '$',
    },
};
/* clang-format on */

const LanguageInfo *language_info(Language language)
{
    return &languages[language];
}

const Spelling *language_spelling(const LanguageInfo *language, Function function, size_t count)
{
    for (const Spelling *row = language->functions; row->pattern; row++)
        if (row->function == function && (row->arity == 0 || row->arity == count))
            return row;
    return NULL;
}
