/* What each dialect means, shown as the Python that is written for it. */
#include "tests/testing.h"

#include "base/workers.h"
#include "expr/read.h"
#include "expr/write.h"

typedef struct {
    const char *input, *expected;
} Case;

/* The statements a line each, then the diagnostics. */
static void translate(Slice input, Dialect dialect, Buffer *result)
{
    ExprPool pool = {0};
    Arena arena = {0};
    Buffer log = {0};
    Diagnostics diagnostics = diagnostics_into(&log), ignored = {0};
    StatementList statements = {0};
    Source source = {.text = input};
    InfixReader reader = {
        .dialect = dialect, .pool = &pool, .arena = &arena, .diagnostics = &diagnostics};
    infix_read(&reader, &source, &statements);
    ProgramWriter *writer = program_writer_new(&pool, LANGUAGE_PYTHON, &ignored);
    for (size_t i = 0; i < statements.count; i++) {
        const Statement *statement = &statements.items[i];
        if (statement->label.length)
            buffer_format(result, "<%.*s> ", SLICE_FORMAT(statement->label));
        if (statement->kind == STATEMENT_EXPRESSION)
            program_write_statement(writer, statement->name, statement->value, NOWHERE, result);
        else if (statement->kind == STATEMENT_FAILED)
            buffer_add_string(result, "failed\n");
        else
            buffer_format(result, "%s: %.*s\n",
                          statement->kind == STATEMENT_PROSE ? "prose" : "heading",
                          SLICE_FORMAT(statement->text));
    }
    buffer_add(result, buffer_slice(&log));
    program_writer_free(writer);
    vector_free(&statements);
    buffer_free(&log);
    arena_free(&arena);
    expr_pool_free(&pool);
}

static void check_cases(const Case *cases, size_t count, Dialect dialect)
{
    size_t wrong = 0;
    for (size_t i = 0; i < count; i++) {
        Buffer result = {0};
        translate(slice_of(cases[i].input), dialect, &result);
        if (!slice_is(slice_trim(buffer_slice(&result)), cases[i].expected)) {
            print_error("%s\n  gives\n%s  and not\n%s\n\n", cases[i].input, buffer_string(&result),
                        cases[i].expected);
            wrong++;
        }
        buffer_free(&result);
    }
    assert_int_equal(wrong, 0);
}

#define CASES(name, dialect, ...)                                                                  \
    TEST(name)                                                                                     \
    {                                                                                              \
        static const Case cases[] = {__VA_ARGS__};                                                 \
        check_cases(cases, COUNT_OF(cases), dialect);                                              \
    }

/* clang-format off */
CASES(operators_bind_as_usual, DIALECT_DETECT,
    {"-a^b", "-a**b"},
    {"a^b^c", "a**(b**c)"},
    {"3^-2*y", "3**(-2)*y"},
    {"a/b/c*d - (e - f)", "a/b/c*d - (e - f)"},
    {"a/-b*c", "a/(-b)*c"},
    {"-2^2", "-2**2"},
    {"2^n!", "2**factorial(n)"},
    {"-a % b", "Mod(-a, b)"},
    {"0 < x <= 1", "And(0 < x, x <= 1)"},
    {"not a < b and c or d", "Or(And(Not(a < b), c), d)"},
    {"a − b × c · d ÷ π + x² + √y", "a - b*c*d/pi + x**2 + sqrt(y)"},
    {"1.5e−3 +\u00a0x⁻¹", "1.5e-3 + x**(-1)"})

CASES(statements_end_as_the_manual_says, DIALECT_DETECT,
    {"a; b$ c", "a\nb\nc"},
    {"a +\nb\nc", "a + b\nc"},
    {"f(a,\nb)\nc", "f(a, b)\nc"},
    {"a\n  - b", "a - b"},
    {"      a + b\n     + c +\n     2.5*d", "a + b + c + 2.5*d"},
    {"2*|a - b|\n-c", "2*Abs(a - b)\n-c"},
    {"a*b  % why", "a*b"},
    {"a\n- b", "a\n-b"},
    {"a\n\n  - b", "a\n-b"},
    {"a\n- b;\nc\n* d;", "a - b\nc*d"},
    {"a\n- b\nc;", "a\n-b\nc"},
    {"12\\\n34 + lo\\\nng", "1234 + long"},
    {"a = 1; b : 2; c := 3; a += b", "a = 1\nb = 2\nc = 3\na = a + b"},
    {"f(x) := x^2", "Eq(f(x), x**2)"},
    {"a + # why\n  # and how\n b", "a + b"},
    {"x = 1; // one", "x = 1"},
    {"", ""})

CASES(errors_are_located_and_cost_one_statement, DIALECT_DETECT,
    {"a + b\nc * (d + ) \ne", "a + b\nfailed\ne\n2:10: expected an operand after '+'"},
    {"a +", "failed\n1:4: expected an operand after '+'"},
    {"a*(b + c\nd + e", "failed\nd + e\n1:3: this '(' is never closed"},
    {"f(a +* b,\n  c)\nd", "failed\nd\n1:6: expected an operand after '+'"},
    {"a b; c", "failed\nc\n1:3: expected an operator, such as '*', before 'b'"},
    {"(a + b)(c + d)", "failed\n1:8: expected an operator, such as '*', before '('"},
    {"a)\n[b)\nc", "failed\nfailed\nc\n1:2: this ')' closes no bracket\n2:3: ')' cannot close '['"},
    {"a \x01 b", "failed\n1:3: unexpected character U+0001"},
    {"a + /* b", "failed\n1:5: this comment is never closed"},
    {"ab\\\ncd +* e", "failed\n2:5: expected an operand after '+'"},
    {"a//b", "failed\n1:3: expected an operand after '/'"})

CASES(comments_are_prose, DIALECT_DETECT,
    {"## Title\n# One\n# two.\n#\n# Three.\n\n# Four.\nx # not this",
     "heading: Title\nprose: One two.\nprose: Three.\nprose: Four.\nx"},
    {"/* # Title */\n/*\n * One\n * two.\n */\nx", "heading: Title\nprose: One two.\nx"},
    {"%% Title\n% Words with Sin[x] and %pi.\nx.^2",
     "heading: Title\nprose: Words with Sin[x] and %pi.\nx**2"},
    {"(* a (* nested *) one *)\nSin[x]", "prose: a (* nested *) one\nsin(x)"},
    {"C     A card.\n      c = x", "prose: A card.\nc = x"},
    {"#!/bin/mathprint\n# -----\n## C# ##\nx", "heading: C#\nx"})

CASES(capitals_are_constants_only_where_that_is_likely, DIALECT_DETECT,
    {"E^(I*x) + %e + %i", "E_**(I_*x) + E + I"},
    {"exp(I*x); 1j", "exp(I*x)\nI"},
    {"V = I*R; 1j", "V = I_*R\nI"},
    {"P = I**2*R + Q; 1j", "P = I_**2*R + Q\nI"},
    {"A*x**2 + I*B; 1j", "A*x**2 + I*B\nI"},
    {"E = m*c**2; E + math.e", "E_ = m*c**2\nE_ + E"},
    {"FMCSIN(I) + (0.0, 1.0)", "sin(I_) + I"})

CASES(python_is_read, DIALECT_DETECT,
    {"from sympy import *\nx, y = symbols('x y')\n>>> Rational(1, 2)*S(3)", "1/2*3"},
    {"np.sin(x)**2 + math.e + a//b", "sin(x)**2 + E + floor(a/b)"},
    {"x**2 if x > 0 else y if y else 0", "Piecewise((x**2, x > 0), (y, y), (0, True))"},
    {"Piecewise((x, (x > 0) & ~p), (0, True))", "Piecewise((x, And(x > 0, Not(p))), (0, True))"},
    {"Limit(f(x), x, 0) + Limit(y, x, oo, dir='-')",
     "Limit(f(x), x, 0, \"+\") + Limit(y, x, oo, \"-\")"},
    {"Integral(f, x, y, z) + hyper((1,), (), z)", "Integral(f, x, y, z) + hyper([1], [], z)"},
    {"Out[3]: lambda_ + lambda", "<Out[3]> lambda_ + lambda_2"})

CASES(fortran_is_read, DIALECT_DETECT,
    {"      y = 1.5d0*al\n     1   pha**2d0 + 1.d-3", "y = 1.5*alpha**2.0 + 1.0e-3"},
    {"      y = a\n     +  + b", "y = a + b"},
    {"      y = al\n     1pha*\n     2 3", "y = alpha*3"},
    {"   10 LET Y = FMCCOS(X)\n      Z = 1", "Y = cos(X)\nZ = 1"},
    {"coef = a + & ! more\n      dsqrt(b)\ncos(x)", "coef = a + sqrt(b)\ncos(x)"},
    {"implicit none\nreal(8) :: x\nreal(8), parameter :: g = 9.8_dp\nend", "g = 9.8"},
    {"merge(mod(a, b), modulo(a, b), x.GT.1.and.y/=2)",
     "Piecewise((sign(a)*Mod(Abs(a), Abs(b)), And(x > 1, Ne(y, 2))), (Mod(a, b), True))"},
    {"parameter (E = 2.7d0)\ndble(E)", "E = 2.7\nE"},
    {"1/2*SIN(X)", "1/2*sin(X)\n1:2: read as a fraction, though a compiler drops the remainder"})

CASES(fortran_names_have_no_case, DIALECT_FORTRAN,
    {"X + x", "X + X\n1:5: in Fortran, names that differ only in case are one name"})

CASES(c_is_read, DIALECT_DETECT,
    {"double f(double x)\n{\n  double t;\n  return pow(x, 2);\n}", "x**2"},
    {"#include <math.h>\nconst double y = pow(x, 2.0f)*M_PI_2; /* half */", "y = x**2.0*(pi/2)"},
    {"x > 0 && !p ? log10(a[i][j]) : (double)n",
     "Piecewise((log(a[i, j], 10), And(x > 0, Not(p))), (n, True))"})

CASES(maxima_is_read, DIALECT_DETECT,
    {"(%i1) x;\n(%o1) (a+%pi)\n     *%e^-x*y", "<%i1> x\n<%o1> (a + pi)*E**(-x)*y"},
    {"'diff(f,x,n,y,1)+li[2](x)+minf", "Derivative(f, (x, n), y) + polylog(2, x) - oo"},
    {"'limit(f,x,0,minus)+'sum(k,k,1,n)", "Limit(f, x, 0, \"-\") + Sum(k, (k, 1, n))"},
    {"if %pi # a then matrix([1,2]) . b else sign(1.5b3)",
     "Piecewise((Matrix([[1, 2]]) @ b, Ne(pi, a)), (sign_(1.5e3), True))"})

CASES(maple_is_read, DIALECT_DETECT,
    {"EllipticPi(z, n, k) + gamma", "elliptic_pi(n, asin(z), k**2) + EulerGamma"},
    {"> f := x -> int(diff(g(x), x$2), x = 0..Pi):",
     "f = Lambda((x,), Integral(Derivative(g(x), (x, 2)), (x, 0, pi)))"},
    {"piecewise(x <> 0, log[2](x))", "Piecewise((log(x, 2), Ne(x, 0)), (0, True))"})

CASES(mathematica_is_read, DIALECT_DETECT,
    {"Out[3]//InputForm= 2 x (a + b)/c Sin[x]", "<Out[3]> 2*x*(a + b)/c*sin(x)"},
    {"Log[b, x] + ArcTan[x, y] + ProductLog[k, z]", "log(x, b) + atan2(y, x) + LambertW(z, k)"},
    {"1.5`20.*^-3 \\[Alpha] + a[[1, 2]]", "1.5e-3*α + a[1, 2]"},
    {"Integrate[f, {x, 0, 1}, {y, 0, x}]", "Integral(f, (y, 0, x), (x, 0, 1))"},
    {"f''[x] + Derivative[0, 1][g][x, y]", "Derivative(f(x), (x, 2)) + Derivative(g(x, y), y)"},
    {"Piecewise[{{1, x > 0}}] + Hold[Sum[k, {k, n}]]",
     "Piecewise((1, x > 0), (0, True)) + Sum(k, (k, 1, n))"},
    {"Root[#1^5 - 1 & , 1]", "Root(Lambda((v1,), v1**5 - 1), 1)"},
    {"Sqrt[a] + \n \n>    b", "sqrt(a) + b"},
    {"f[x_] := x /. y -> 2", "Eq(f(x), Subs(x, y, 2))"})

CASES(matlab_is_read, DIALECT_DETECT,
    {"a.^b^c./2.*x", "(a**b)**c/2*x"},
    {"[1 -x; y - 2, f (3)]", "failed\n1:1: the rows of this matrix differ in length"},
    {"[1 -x; y - 2, f(3)]", "Matrix([[1, -x], [y - 2, f(3)]])"},
    {"ans =\n\n2i*lambertw(k, x) ...\n+ A.'", "ans = 2*I*LambertW(x, k) + transpose(A)"})

CASES(form_is_read, DIALECT_DETECT,
    {"Symbols x;\n* Words.\nLocal F = p.q^2*i_\n+ x^-1;\nPrint +s;\n.end",
     "prose: Words.\nF = (p @ q)**2*I + x**(-1)"},
    {"    Print;\nTime =  0.00 sec  Generated terms =  2\n  F  Terms in output =  2\n\n"
     "   F =\n      123\\\n      45*x\n\n       - y\n      ;\n  0.00 sec out of 0.00 sec",
     "F = 12345*x - y"})

CASES(ginac_is_read, DIALECT_DETECT,
    {"(-1/6)*x^3*Pi+Li2(x)*Euler+Order(x^5)",
     "(-1/6)*x**3*pi + polylog(2, x)*EulerGamma + O(x**5)"},
    {"{a,b==c}", "[a, Eq(b, c)]"},
    {"diff(f(x), x, n) + diff(g, x, y)", "Derivative(f(x), (x, n)) + Derivative(g, x, y)"})
/* clang-format on */

static void assert_nesting(const char *open, const char *close, size_t depth, bool is_refused)
{
    Buffer input = {0}, result = {0};
    for (size_t i = 0; i < depth; i++)
        buffer_add_string(&input, open);
    buffer_add_string(&input, "x");
    for (size_t i = 0; i < depth; i++)
        buffer_add_string(&input, close);
    buffer_add_string(&input, "\nlast");
    translate(buffer_slice(&input), DIALECT_DETECT, &result);
    assert_int_equal(slice_starts_with(buffer_slice(&result), "failed\nlast\n"), is_refused);
    assert_int_equal(slice_find(buffer_slice(&result), "limit") != NULL, is_refused);
    buffer_free(&input);
    buffer_free(&result);
}

static void try_nestings(void *context __attribute__((unused)))
{
    assert_nesting("1+x*(", ")", EXPR_NESTING_LIMIT, false);
    assert_nesting("(", ")", EXPR_NESTING_LIMIT + 1, true);
    assert_nesting("-", "", EXPR_DEPTH_LIMIT + 1, true);
    assert_nesting("x^", "", EXPR_DEPTH_LIMIT + 1, true);
    assert_nesting("x->", "", EXPR_DEPTH_LIMIT + 1, true);
    assert_nesting("", "!!", EXPR_DEPTH_LIMIT + 1, true);
}

TEST(nesting_has_limits)
{
    assert_true(run_guarded(try_nestings, NULL));
}

TEST(one_expression_may_span_lines_but_not_be_two)
{
    ExprPool pool = {0};
    Diagnostics diagnostics = {0};
    InfixReader reader = {.pool = &pool, .diagnostics = &diagnostics};
    Statement one = infix_read_one(&reader, &(Source){.text = SLICE("y = a\n- b$ ")});
    assert_int_equal(expr_kind(&pool, one.value), EXPR_SUM);
    assert_slice_equal(one.text, "y = a\n- b");
    assert_true(one.silent);
    assert_int_equal(infix_read_one(&reader, &(Source){.text = SLICE("a; b")}).kind,
                     STATEMENT_FAILED);
    assert_int_equal(infix_read_one(&reader, &(Source){0}).kind, STATEMENT_FAILED);
    assert_int_equal(diagnostics.errors, 2);
    expr_pool_free(&pool);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operators_bind_as_usual),
        cmocka_unit_test(statements_end_as_the_manual_says),
        cmocka_unit_test(errors_are_located_and_cost_one_statement),
        cmocka_unit_test(comments_are_prose),
        cmocka_unit_test(capitals_are_constants_only_where_that_is_likely),
        cmocka_unit_test(python_is_read),
        cmocka_unit_test(fortran_is_read),
        cmocka_unit_test(fortran_names_have_no_case),
        cmocka_unit_test(c_is_read),
        cmocka_unit_test(maxima_is_read),
        cmocka_unit_test(maple_is_read),
        cmocka_unit_test(mathematica_is_read),
        cmocka_unit_test(matlab_is_read),
        cmocka_unit_test(form_is_read),
        cmocka_unit_test(ginac_is_read),
        cmocka_unit_test(nesting_has_limits),
        cmocka_unit_test(one_expression_may_span_lines_but_not_be_two),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
