/* The names of constants and functions: a table for each dialect, then one of the names that mean
 * the same wherever they are used, and last SymPy's, from expr/function.c. */
#include "expr/read/vocabulary.h"

#include "expr/read/rewrite.h"

/* clang-format off */
#define IS(name, function) \
    {name, AS_FUNCTION_TAKES, MEANS_FUNCTION, FUNCTION_##function, NULL, NULL}
#define CONSTANT(name, constant) {name, NOT_CALLED, MEANS_CONSTANT, CONSTANT_##constant, NULL, NULL}
#define VALUE(name, template) {name, NOT_CALLED, MEANS_TEMPLATE, 0, template, NULL}
#define MEANS(name, arity, template) {name, arity, MEANS_TEMPLATE, 0, template, NULL}
#define BUILDS(name, arity, rewrite) {name, arity, MEANS_REWRITE, 0, NULL, rewrite_##rewrite}
#define SHAPES(name, arity, function, rewrite) \
    {name, arity, MEANS_REWRITE, FUNCTION_##function, NULL, rewrite_##rewrite}
/* The dialect means something else by the name than the shared tables do. */
#define UNKNOWN(name, arity) {name, arity, MEANS_NOTHING, 0, NULL, NULL}

/* SymPy's cbrt, like any root here, is complex for a negative argument. */
#define REAL_CUBE_ROOT(name) MEANS(name, 1, "sign(#1)*root(Abs(#1), 3)")

static const Meaning python_names[] = {
    CONSTANT("pi", PI), CONSTANT("E", E), CONSTANT("I", I), CONSTANT("math.e", E),
    CONSTANT("np.e", E), CONSTANT("numpy.e", E), CONSTANT("cmath.e", E), CONSTANT("mpmath.e", E),
    CONSTANT("oo", INFINITY), CONSTANT("inf", INFINITY), CONSTANT("zoo", COMPLEX_INFINITY),
    CONSTANT("nan", UNDEFINED), CONSTANT("EulerGamma", EULER_GAMMA), CONSTANT("Catalan", CATALAN),
    CONSTANT("GoldenRatio", GOLDEN_RATIO), CONSTANT("True", TRUE), CONSTANT("False", FALSE),
    BUILDS("Add", ANY_ARITY, sum_of_terms), BUILDS("Mul", ANY_ARITY, product_of_factors),
    BUILDS("Pow", 2, power), BUILDS("Symbol", ANY_ARITY, symbol), BUILDS("S", 1, number),
    SHAPES("Limit", 3, LIMIT, sympy_limit), BUILDS("Tuple", ANY_ARITY, tuple),
    BUILDS("Integer", 1, number), BUILDS("complex", 2, complex), MEANS("Rational", 2, "#1/#2"),
    REAL_CUBE_ROOT("np.cbrt"), REAL_CUBE_ROOT("numpy.cbrt"), REAL_CUBE_ROOT("math.cbrt"),
    MEANS("Heaviside", 2, "Piecewise((0, #1 < 0), (#2, #1 == 0), (1, True))"),
    {0},
};

static const Meaning plain_names[] = {
    CONSTANT("Pi", PI), CONSTANT("infinity", INFINITY), CONSTANT("Infinity", INFINITY),
    CONSTANT("Euler", EULER_GAMMA), CONSTANT("true", TRUE), CONSTANT("false", FALSE),
    MEANS("Li2", 1, "polylog(2, #1)"), MEANS("Li3", 1, "polylog(3, #1)"), IS("Li", POLYLOG),
    IS("psi", POLYGAMMA), IS("Order", ORDER), MEANS("Ei", 2, "expint(#1, #2)"),
    UNKNOWN("int", 3),
    {0},
};

/* Matched in either case. FORMAC's names start with FMC. */
static const Meaning fortran_names[] = {
    CONSTANT("pi", PI), CONSTANT(".true.", TRUE), CONSTANT(".false.", FALSE),
    IS("fmcsin", SIN), IS("fmccos", COS), IS("fmcexp", EXP), IS("fmclog", LOG), IS("fmcatn", ATAN),
    IS("fmchtn", TANH), IS("fmcfac", FACTORIAL), IS("fmcdfc", DOUBLE_FACTORIAL),
    IS("fmcomb", BINOMIAL), SHAPES("fmcdif", ANY_ARITY, DERIVATIVE, derivative),
    IS("dsqrt", SQRT), IS("dexp", EXP), IS("dlog", LOG), IS("alog", LOG), IS("dsin", SIN),
    IS("dcos", COS), IS("dtan", TAN), IS("dasin", ASIN), IS("dacos", ACOS), IS("datan", ATAN),
    IS("datan2", ATAN2), IS("dsinh", SINH), IS("dcosh", COSH), IS("dtanh", TANH), IS("dabs", ABS),
    IS("iabs", ABS), IS("cabs", ABS), IS("csqrt", SQRT), IS("cexp", EXP), IS("clog", LOG),
    IS("dmax1", MAX), IS("dmin1", MIN), IS("amax1", MAX), IS("amin1", MIN), IS("derf", ERF),
    IS("mod", REMAINDER), IS("dmod", REMAINDER), IS("amod", REMAINDER), IS("modulo", MOD),
    IS("aimag", IMAGINARY_PART), IS("dimag", IMAGINARY_PART), IS("conjg", CONJUGATE),
    IS("dconjg", CONJUGATE), IS("bessel_jn", BESSEL_J), IS("bessel_yn", BESSEL_Y),
    IS("matmul", MATRIX_PRODUCT), MEANS("atan", 2, "atan2(#1, #2)"),
    MEANS("bessel_j0", 1, "besselj(0, #1)"), MEANS("bessel_j1", 1, "besselj(1, #1)"),
    MEANS("dlog10", 1, "log(#1, 10)"), MEANS("alog10", 1, "log(#1, 10)"), MEANS("dble", 1, "#1"),
    MEANS("float", 1, "#1"), MEANS("merge", 3, "Piecewise((#1, #3), (#2, True))"),
    MEANS("sign", 2, "Piecewise((Abs(#1), #2 >= 0), (-Abs(#1), True))"),
    MEANS("dsign", 2, "Piecewise((Abs(#1), #2 >= 0), (-Abs(#1), True))"),
    BUILDS("cmplx", 2, complex), BUILDS("dcmplx", 2, complex), UNKNOWN("int", ANY_ARITY),
    UNKNOWN("sum", ANY_ARITY), UNKNOWN("product", ANY_ARITY),
    {0},
};

static const Meaning c_names[] = {
    CONSTANT("pi", PI), CONSTANT("I", I), CONSTANT("INFINITY", INFINITY),
    CONSTANT("HUGE_VAL", INFINITY),
    CONSTANT("NAN", UNDEFINED), CONSTANT("true", TRUE), CONSTANT("false", FALSE),
    REAL_CUBE_ROOT("cbrt"), REAL_CUBE_ROOT("cbrtf"),
    BUILDS("powf", 2, power), BUILDS("powl", 2, power), BUILDS("cpow", 2, power),
    IS("sqrtf", SQRT), IS("expf", EXP), IS("logf", LOG), IS("sinf", SIN), IS("cosf", COS),
    IS("tanf", TAN), IS("fabsf", ABS), IS("csqrt", SQRT), IS("cexp", EXP), IS("clog", LOG),
    IS("csin", SIN), IS("ccos", COS), IS("ctan", TAN), IS("cabs", ABS), IS("creal", REAL_PART),
    IS("cimag", IMAGINARY_PART), IS("jn", BESSEL_J), IS("yn", BESSEL_Y),
    /* As Mathematica's CForm writes them */
    CONSTANT("Pi", PI), CONSTANT("E", E), BUILDS("Power", 2, power), IS("Sqrt", SQRT),
    IS("Sin", SIN),
    IS("Cos", COS), IS("Tan", TAN), IS("Log", LOG),
    {0},
};

static const Meaning maxima_names[] = {
    CONSTANT("inf", INFINITY), VALUE("minf", "-oo"), CONSTANT("infinity", COMPLEX_INFINITY),
    CONSTANT("und", UNDEFINED), CONSTANT("true", TRUE), CONSTANT("false", FALSE),
    MEANS("equal", 2, "#1 == #2"), MEANS("notequal", 2, "#1 != #2"), UNKNOWN("sign", 1),
    MEANS("Ei", 2, "expint(#1, #2)"), UNKNOWN("li", 1),
    {0},
};

/* Maple's elliptic integrals take the sine of the amplitude, and the modulus. */
static const Meaning maple_names[] = {
    CONSTANT("Pi", PI), CONSTANT("I", I), CONSTANT("infinity", INFINITY),
    CONSTANT("gamma", EULER_GAMMA), CONSTANT("Catalan", CATALAN), CONSTANT("undefined", UNDEFINED),
    CONSTANT("true", TRUE), CONSTANT("false", FALSE),
    MEANS("EllipticK", 1, "elliptic_k(#1**2)"), MEANS("EllipticE", 1, "elliptic_e(#1**2)"),
    MEANS("EllipticF", 2, "elliptic_f(asin(#1), #2**2)"),
    MEANS("EllipticE", 2, "elliptic_e(asin(#1), #2**2)"),
    MEANS("EllipticPi", 2, "elliptic_pi(#1, #2**2)"),
    MEANS("EllipticPi", 3, "elliptic_pi(#2, asin(#1), #3**2)"),
    MEANS("Ei", 2, "expint(#1, #2)"), MEANS("Li", 1, "li(#1)"), MEANS("Zeta", 1, "zeta(#1)"),
    MEANS("Psi", 1, "polygamma(0, #1)"), IS("Psi", POLYGAMMA), IS("Beta", BETA),
    MEANS("LambertW", 2, "LambertW(#2, #1)"), MEANS("dilog", 1, "polylog(2, 1 - #1)"),
    MEANS("arccot", 1, "pi/2 - atan(#1)"), IS("argument", ARGUMENT), IS("Dirac", DIRAC_DELTA),
    SHAPES("eval", 2, SUBSTITUTION, substitution), UNKNOWN("gamma", ANY_ARITY),
    {0},
};

static const Meaning matlab_names[] = {
    CONSTANT("pi", PI), CONSTANT("Inf", INFINITY), CONSTANT("inf", INFINITY),
    CONSTANT("NaN", UNDEFINED), CONSTANT("eulergamma", EULER_GAMMA), CONSTANT("catalan", CATALAN),
    CONSTANT("true", TRUE), CONSTANT("false", FALSE), CONSTANT("symtrue", TRUE),
    MEANS("psi", 1, "polygamma(0, #1)"), IS("psi", POLYGAMMA), IS("rem", REMAINDER),
    MEANS("lambertw", 2, "LambertW(#2, #1)"), MEANS("expint", 1, "expint(1, #1)"),
    MEANS("dilog", 1, "polylog(2, 1 - #1)"), MEANS("airy", 1, "airyai(#1)"),
    MEANS("heaviside", 2, "Piecewise((0, #1 < 0), (#2, #1 == 0), (1, True))"),
    IS("ei", EXP_INTEGRAL_EI), IS("angle", ARGUMENT), BUILDS("sym", 1, number),
    BUILDS("complex", 2, complex), SHAPES("subs", 3, SUBSTITUTION, substitution),
    UNKNOWN("zeta", 2), UNKNOWN("legendre", 2), UNKNOWN("sum", ANY_ARITY), UNKNOWN("max", 3),
    UNKNOWN("min", 3), UNKNOWN("int", 3),
    {0},
};

/* Maxima and FORM keep these names in the Fortran and C that they write. */
static const Meaning shared_names[] = {
    CONSTANT("%pi", PI), CONSTANT("%e", E), CONSTANT("%i", I), CONSTANT("%gamma", EULER_GAMMA),
    CONSTANT("%phi", GOLDEN_RATIO), CONSTANT("%catalan", CATALAN), CONSTANT("π", PI),
    CONSTANT("∞", INFINITY), CONSTANT("pi_", PI), CONSTANT("i_", I), CONSTANT("M_PI", PI),
    CONSTANT("M_E", E), VALUE("M_PI_2", "pi/2"), VALUE("M_PI_4", "pi/4"), VALUE("M_1_PI", "1/pi"),
    VALUE("M_2_PI", "2/pi"), VALUE("M_2_SQRTPI", "2/sqrt(pi)"), VALUE("M_SQRT2", "sqrt(2)"),
    VALUE("M_SQRT1_2", "1/sqrt(2)"), VALUE("M_LN2", "log(2)"), VALUE("M_LN10", "log(10)"),
    VALUE("M_LOG2E", "1/log(2)"), VALUE("M_LOG10E", "1/log(10)"),
    {0},
};

static const Meaning shared_functions[] = {
    BUILDS("pow", 2, power), BUILDS("power", 2, power), IS("ln", LOG),
    MEANS("log10", 1, "log(#1, 10)"), MEANS("log2", 1, "log(#1, 2)"),
    MEANS("log1p", 1, "log(1 + #1)"), MEANS("expm1", 1, "exp(#1) - 1"), MEANS("exp2", 1, "2**#1"),
    MEANS("cbrt", 1, "root(#1, 3)"), MEANS("hypot", 2, "sqrt(#1**2 + #2**2)"),
    IS("arcsin", ASIN), IS("arccos", ACOS), IS("arctan", ATAN), IS("arccot", ACOT),
    IS("arcsec", ASEC), IS("arccsc", ACSC), IS("arcsinh", ASINH), IS("arccosh", ACOSH),
    IS("arctanh", ATANH), IS("arccoth", ACOTH), IS("arcsech", ASECH), IS("arccsch", ACSCH),
    IS("arctan", ATAN2), IS("arctan2", ATAN2),

    IS("abs", ABS), IS("fabs", ABS), IS("signum", SIGN), IS("sgn", SIGN), IS("ceil", CEILING),
    IS("min", MIN), IS("max", MAX), IS("fmin", MIN), IS("fmax", MAX), IS("mod", MOD),
    IS("fmod", REMAINDER), IS("Re", REAL_PART), IS("Im", IMAGINARY_PART), IS("real", REAL_PART),
    IS("imag", IMAGINARY_PART), IS("realpart", REAL_PART), IS("imagpart", IMAGINARY_PART),
    IS("real_part", REAL_PART), IS("imag_part", IMAGINARY_PART), IS("carg", ARGUMENT),
    IS("conj", CONJUGATE),

    IS("doublefactorial", DOUBLE_FACTORIAL), IS("double_factorial", DOUBLE_FACTORIAL),
    IS("pochhammer", RISING_FACTORIAL), IS("nchoosek", BINOMIAL), IS("GAMMA", GAMMA),
    IS("GAMMA", UPPER_GAMMA), IS("tgamma", GAMMA), IS("gamma_incomplete", UPPER_GAMMA),
    IS("igamma", UPPER_GAMMA), IS("gamma_incomplete_lower", LOWER_GAMMA), IS("lgamma", LOG_GAMMA),
    IS("log_gamma", LOG_GAMMA), IS("lnGAMMA", LOG_GAMMA), IS("gammaln", LOG_GAMMA),
    MEANS("digamma", 1, "polygamma(0, #1)"), MEANS("lambert_w", 1, "LambertW(#1)"),
    MEANS("lambertw", 1, "LambertW(#1)"), MEANS("ProductLog", 1, "LambertW(#1)"),
    MEANS("generalized_lambert_w", 2, "LambertW(#2, #1)"),
    IS("bessel_j", BESSEL_J), IS("bessel_y", BESSEL_Y), IS("bessel_i", BESSEL_I),
    IS("bessel_k", BESSEL_K), IS("BesselJ", BESSEL_J), IS("BesselY", BESSEL_Y),
    IS("BesselI", BESSEL_I), IS("BesselK", BESSEL_K), IS("elliptic_kc", ELLIPTIC_K),
    MEANS("elliptic_ec", 1, "elliptic_e(#1)"), IS("ellipticK", ELLIPTIC_K),
    IS("ellipticF", ELLIPTIC_F), IS("ellipticE", ELLIPTIC_E), IS("ellipticPi", ELLIPTIC_PI),
    BUILDS("hyper", 3, hypergeometric), BUILDS("hypergeom", 3, hypergeometric),
    BUILDS("hypergeometric", 3, hypergeometric), BUILDS("HypergeometricPFQ", 3, hypergeometric),
    IS("AppellF1", APPELL_F1), IS("expintegral_ei", EXP_INTEGRAL_EI),
    IS("expintegral_e", EXP_INTEGRAL_E), MEANS("expintegral_e1", 1, "expint(1, #1)"),
    IS("expintegral_li", LOG_INTEGRAL), IS("expintegral_si", SIN_INTEGRAL),
    IS("expintegral_ci", COS_INTEGRAL), IS("expintegral_shi", SINH_INTEGRAL),
    IS("expintegral_chi", COSH_INTEGRAL), IS("logint", LOG_INTEGRAL), IS("sinint", SIN_INTEGRAL),
    IS("cosint", COS_INTEGRAL), IS("sinhint", SINH_INTEGRAL), IS("coshint", COSH_INTEGRAL),
    IS("fresnel_s", FRESNEL_S), IS("fresnel_c", FRESNEL_C), IS("FresnelS", FRESNEL_S),
    IS("FresnelC", FRESNEL_C), IS("airy_ai", AIRY_AI), IS("airy_bi", AIRY_BI),
    IS("AiryAi", AIRY_AI), IS("AiryBi", AIRY_BI), IS("legendre_p", LEGENDRE),
    IS("LegendreP", LEGENDRE), IS("legendreP", LEGENDRE), IS("chebyshev_t", CHEBYSHEV_T),
    IS("ChebyshevT", CHEBYSHEV_T), IS("chebyshevT", CHEBYSHEV_T), IS("chebyshev_u", CHEBYSHEV_U),
    IS("ChebyshevU", CHEBYSHEV_U), IS("chebyshevU", CHEBYSHEV_U), IS("HermiteH", HERMITE),
    IS("hermiteH", HERMITE), IS("LaguerreL", LAGUERRE), IS("laguerreL", LAGUERRE),
    IS("heaviside", HEAVISIDE), IS("hstep", HEAVISIDE), IS("dirac", DIRAC_DELTA),
    IS("kron_delta", KRONECKER_DELTA), IS("kroneckerDelta", KRONECKER_DELTA),

    SHAPES("diff", ANY_ARITY, DERIVATIVE, derivative),
    SHAPES("Diff", ANY_ARITY, DERIVATIVE, derivative),
    SHAPES("Derivative", ANY_ARITY, DERIVATIVE, derivative),
    SHAPES("Integral", ANY_ARITY, INTEGRAL, sympy_ranges),
    SHAPES("int", ANY_ARITY, INTEGRAL, ranges),
    SHAPES("integrate", ANY_ARITY, INTEGRAL, ranges), SHAPES("Int", ANY_ARITY, INTEGRAL, ranges),
    SHAPES("Sum", ANY_ARITY, SUM, ranges), SHAPES("sum", ANY_ARITY, SUM, ranges),
    SHAPES("summation", ANY_ARITY, SUM, ranges), SHAPES("symsum", ANY_ARITY, SUM, ranges),
    SHAPES("Product", ANY_ARITY, PRODUCT, ranges), SHAPES("product", ANY_ARITY, PRODUCT, ranges),
    SHAPES("symprod", ANY_ARITY, PRODUCT, ranges), SHAPES("Limit", ANY_ARITY, LIMIT, limit),
    SHAPES("limit", ANY_ARITY, LIMIT, limit), SHAPES("Subs", 3, SUBSTITUTION, substitution),
    SHAPES("at", 2, SUBSTITUTION, substitution), SHAPES("%at", 2, SUBSTITUTION, substitution),
    BUILDS("Lambda", 2, lambda), BUILDS("lambda", 2, lambda),
    SHAPES("Matrix", ANY_ARITY, MATRIX, matrix), SHAPES("ImmutableMatrix", 1, MATRIX, matrix),
    SHAPES("ImmutableDenseMatrix", 1, MATRIX, matrix),
    SHAPES("MutableDenseMatrix", 1, MATRIX, matrix),
    SHAPES("matrix", ANY_ARITY, MATRIX, matrix_of_rows),
    BUILDS("piecewise", ANY_ARITY, condition_value_pairs),
    UNKNOWN("apply", ANY_ARITY), UNKNOWN("range", ANY_ARITY), UNKNOWN("rem", ANY_ARITY),

    /* FORM's */
    IS("sqrt_", SQRT), IS("ln_", LOG), IS("sin_", SIN), IS("cos_", COS), IS("tan_", TAN),
    IS("asin_", ASIN), IS("acos_", ACOS), IS("atan_", ATAN), IS("atan2_", ATAN2), IS("sinh_", SINH),
    IS("cosh_", COSH), IS("tanh_", TANH), IS("asinh_", ASINH), IS("acosh_", ACOSH),
    IS("atanh_", ATANH), IS("abs_", ABS), IS("fac_", FACTORIAL), IS("binom_", BINOMIAL),
    IS("max_", MAX), IS("min_", MIN), IS("d_", KRONECKER_DELTA), BUILDS("exp_", 2, power),
    MEANS("invfac_", 1, "1/factorial(#1)"), MEANS("li2_", 1, "polylog(2, #1)"),
    MEANS("denom_", 1, "1/#1"),
    {0},
};

static const Meaning mathematica_names[] = {
    CONSTANT("Pi", PI), CONSTANT("E", E), CONSTANT("I", I), CONSTANT("Infinity", INFINITY),
    CONSTANT("ComplexInfinity", COMPLEX_INFINITY), CONSTANT("Indeterminate", UNDEFINED),
    CONSTANT("EulerGamma", EULER_GAMMA), CONSTANT("GoldenRatio", GOLDEN_RATIO),
    CONSTANT("Catalan", CATALAN), CONSTANT("True", TRUE), CONSTANT("False", FALSE),
    CONSTANT("\\[Pi]", PI), CONSTANT("\\[Infinity]", INFINITY), CONSTANT("\\[ExponentialE]", E),
    CONSTANT("\\[ImaginaryI]", I), CONSTANT("π", PI), CONSTANT("∞", INFINITY),
    VALUE("Degree", "pi/180"),

    IS("Sqrt", SQRT), IS("Exp", EXP), MEANS("Log", 2, "log(#2, #1)"), IS("Log", LOG),
    MEANS("Log10", 1, "log(#1, 10)"), MEANS("Log2", 1, "log(#1, 2)"),
    IS("Sin", SIN), IS("Cos", COS), IS("Tan", TAN), IS("Cot", COT), IS("Sec", SEC), IS("Csc", CSC),
    IS("ArcSin", ASIN), IS("ArcCos", ACOS), IS("ArcTan", ATAN), IS("ArcCot", ACOT),
    IS("ArcSec", ASEC), IS("ArcCsc", ACSC), IS("Sinh", SINH), IS("Cosh", COSH), IS("Tanh", TANH),
    IS("Coth", COTH), IS("Sech", SECH), IS("Csch", CSCH), IS("ArcSinh", ASINH),
    IS("ArcCosh", ACOSH), IS("ArcTanh", ATANH), IS("ArcCoth", ACOTH), IS("ArcSech", ASECH),
    IS("ArcCsch", ACSCH), MEANS("ArcTan", 2, "atan2(#2, #1)"),

    IS("Abs", ABS), IS("Sign", SIGN), IS("Floor", FLOOR), IS("Ceiling", CEILING),
    IS("Re", REAL_PART), IS("Im", IMAGINARY_PART), IS("Arg", ARGUMENT), IS("Conjugate", CONJUGATE),
    IS("Min", MIN), IS("Max", MAX), IS("Mod", MOD), IS("GCD", GCD), IS("LCM", LCM),

    IS("Factorial", FACTORIAL), IS("Factorial2", DOUBLE_FACTORIAL), IS("Binomial", BINOMIAL),
    IS("Pochhammer", RISING_FACTORIAL), IS("Gamma", GAMMA), IS("Gamma", UPPER_GAMMA),
    MEANS("Gamma", 3, "lowergamma(#1, #3) - lowergamma(#1, #2)"), IS("LogGamma", LOG_GAMMA),
    MEANS("PolyGamma", 1, "polygamma(0, #1)"), IS("PolyGamma", POLYGAMMA), IS("Beta", BETA),
    IS("Zeta", ZETA), IS("HurwitzZeta", ZETA), IS("Erf", ERF), IS("Erfc", ERFC), IS("Erfi", ERFI),
    IS("PolyLog", POLYLOG), MEANS("ProductLog", 2, "LambertW(#2, #1)"), IS("ProductLog", LAMBERT_W),
    IS("BesselJ", BESSEL_J), IS("BesselY", BESSEL_Y), IS("BesselI", BESSEL_I),
    IS("BesselK", BESSEL_K), IS("EllipticK", ELLIPTIC_K), IS("EllipticF", ELLIPTIC_F),
    IS("EllipticE", ELLIPTIC_E), IS("EllipticPi", ELLIPTIC_PI),
    BUILDS("HypergeometricPFQ", 3, hypergeometric), IS("AppellF1", APPELL_F1),
    MEANS("Hypergeometric0F1", 2, "hyper([], [#1], #2)"),
    MEANS("Hypergeometric1F1", 3, "hyper([#1], [#2], #3)"),
    MEANS("Hypergeometric2F1", 4, "hyper([#1, #2], [#3], #4)"),
    IS("ExpIntegralEi", EXP_INTEGRAL_EI), IS("ExpIntegralE", EXP_INTEGRAL_E),
    IS("LogIntegral", LOG_INTEGRAL), IS("SinIntegral", SIN_INTEGRAL),
    IS("CosIntegral", COS_INTEGRAL), IS("SinhIntegral", SINH_INTEGRAL),
    IS("CoshIntegral", COSH_INTEGRAL), IS("FresnelS", FRESNEL_S), IS("FresnelC", FRESNEL_C),
    IS("AiryAi", AIRY_AI), IS("AiryBi", AIRY_BI), IS("LegendreP", LEGENDRE),
    IS("ChebyshevT", CHEBYSHEV_T), IS("ChebyshevU", CHEBYSHEV_U), IS("HermiteH", HERMITE),
    IS("LaguerreL", LAGUERRE), IS("HeavisideTheta", HEAVISIDE), IS("DiracDelta", DIRAC_DELTA),
    IS("KroneckerDelta", KRONECKER_DELTA),

    SHAPES("D", ANY_ARITY, DERIVATIVE, derivative),
    SHAPES("Integrate", ANY_ARITY, INTEGRAL, ranges),
    SHAPES("Sum", ANY_ARITY, SUM, ranges), SHAPES("Product", ANY_ARITY, PRODUCT, ranges),
    SHAPES("Limit", ANY_ARITY, LIMIT, limit), SHAPES("ReplaceAll", 2, SUBSTITUTION, substitution),
    BUILDS("Function", 2, lambda), BUILDS("Piecewise", ANY_ARITY, list_of_cases),
    BUILDS("Which", ANY_ARITY, condition_value_pairs), BUILDS("If", 3, condition_value_pairs),
    MEANS("ConditionalExpression", 2, "Piecewise((#1, #2))"),
    SHAPES("MatrixForm", 1, MATRIX, matrix),
    IS("Transpose", TRANSPOSE), IS("Dot", MATRIX_PRODUCT),
    BUILDS("Subscript", ANY_ARITY, subscript),
    MEANS("Hold", 1, "#1"), MEANS("HoldForm", 1, "#1"), UNKNOWN("Derivative", ANY_ARITY),

    /* FullForm */
    BUILDS("Plus", ANY_ARITY, sum_of_terms), BUILDS("Times", ANY_ARITY, product_of_factors),
    BUILDS("Power", 2, power), BUILDS("List", ANY_ARITY, list), BUILDS("Complex", 2, complex),
    MEANS("Rational", 2, "#1/#2"), IS("Equal", EQUAL), IS("Less", LESS), IS("Greater", GREATER),
    IS("LessEqual", LESS_EQUAL), IS("GreaterEqual", GREATER_EQUAL), IS("Rule", RULE),
    IS("And", AND), IS("Or", OR), IS("Not", NOT),
    {0},
};

static const Meaning subscripted_names[] = {
    IS("li", POLYLOG), IS("psi", POLYGAMMA), MEANS("log", 2, "log(#2, #1)"),
    MEANS("root", 2, "root(#2, #1)"),
    {0},
};

static const Meaning *const tables[DIALECT_COUNT][2] = {
    [DIALECT_PYTHON] = {python_names}, [DIALECT_FORTRAN] = {fortran_names}, [DIALECT_C] = {c_names},
    [DIALECT_MAXIMA] = {maxima_names}, [DIALECT_MAPLE] = {maple_names},
    [DIALECT_MATHEMATICA] = {mathematica_names}, [DIALECT_MATLAB] = {matlab_names},
    [DIALECT_PLAIN] = {plain_names, python_names},
};
/* clang-format on */

static bool takes(const Meaning *meaning, int arity)
{
    if (meaning->arity == AS_FUNCTION_TAKES)
        return arity >= 0 && function_accepts((Function)meaning->code, (size_t)arity);
    return meaning->arity == arity || (meaning->arity == ANY_ARITY && arity >= 0);
}

static bool is_named(const char *text, Slice name, bool any_case)
{
    if (any_case)
        return text[0] == ascii_lower(name.bytes[0]) && slice_is_caseless(name, text);
    return text[0] == name.bytes[0] && slice_is(name, text);
}

static bool find_in(const Meaning *table, Slice name, int arity, bool any_case, Meaning *found)
{
    for (const Meaning *row = table; row && row->name; row++) {
        if (is_named(row->name, name, any_case) && takes(row, arity)) {
            *found = *row;
            return true;
        }
    }
    return false;
}

static bool find_sympy_name(Slice name, int arity, bool any_case, Meaning *found)
{
    for (int function = 0; function < FUNCTION_COUNT; function++) {
        const char *text = function_info((Function)function)->name;
        if (is_named(text, name, any_case) && function_accepts((Function)function, (size_t)arity)) {
            *found = (Meaning){.name = text, .sense = MEANS_FUNCTION, .code = function};
            return true;
        }
    }
    return false;
}

/* numpy.sin is sin. */
static Slice without_module(Slice name)
{
    size_t start = name.length;
    while (start > 0 && name.bytes[start - 1] != '.' && name.bytes[start - 1] != ':')
        start--;
    return start < name.length ? slice_after(name, start) : name;
}

Meaning vocabulary_find(Dialect dialect, Slice name, int arity)
{
    Meaning found = {.sense = MEANS_NOTHING};
    bool any_case = dialect == DIALECT_FORTRAN;
    if (find_in(tables[dialect][0], name, arity, any_case, &found) ||
        find_in(tables[dialect][1], name, arity, any_case, &found) ||
        dialect == DIALECT_MATHEMATICA)
        return found;
    Slice bare = without_module(name);
    if (bare.length < name.length)
        return vocabulary_find(dialect, bare, arity);
    if (arity == NOT_CALLED)
        find_in(shared_names, name, arity, false, &found);
    else if (!find_in(shared_functions, name, arity, any_case, &found))
        find_sympy_name(name, arity, any_case, &found);
    return found;
}

Meaning vocabulary_find_subscripted(Dialect dialect, Slice name, int arity)
{
    Meaning found = {.sense = MEANS_NOTHING};
    if (dialect_in(dialect, IN_MAXIMA | IN_MAPLE) ||
        (dialect == DIALECT_PLAIN && !slice_is(name, "psi")))
        find_in(subscripted_names, name, arity, false, &found);
    return found;
}

bool vocabulary_is_mathematica_function(Slice name)
{
    for (const Meaning *row = mathematica_names; row->name; row++)
        if (row->arity != NOT_CALLED && is_named(row->name, name, false))
            return true;
    return false;
}
