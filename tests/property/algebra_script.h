/* Runs statements through the evaluator, and finds values in a way that shares nothing with it. */
#ifndef TESTS_PROPERTY_ALGEBRA_SCRIPT_H
#define TESTS_PROPERTY_ALGEBRA_SCRIPT_H

#include "tests/testing.h"

#include "algebra/algebra.h"
#include "expr/read.h"

#include <complex.h>
#include <math.h>

typedef long double complex Complex;

typedef struct {
    ExprPool pool;
    Buffer log;
    Diagnostics diagnostics;
    Evaluator *evaluator;
    Buffer text;                  /* of the last statement */
    Complex point[UINT8_MAX + 1]; /* the value of a name, by its last character */
} Script;

static inline void script_open(Script *script)
{
    *script = (Script){.diagnostics = diagnostics_into(&script->log)};
    script->evaluator = evaluator_new(&script->pool, &script->diagnostics);
}

static inline void script_close(Script *script)
{
    evaluator_free(script->evaluator);
    expr_pool_free(&script->pool);
    buffer_free(&script->log);
    buffer_free(&script->text);
}

static inline Statement script_read(Script *script, const char *text)
{
    InfixReader reader = {
        .dialect = DIALECT_PYTHON, .pool = &script->pool, .diagnostics = &script->diagnostics};
    Statement statement = infix_read_one(&reader, &(Source){.text = slice_of(text)});
    if (statement.kind != STATEMENT_EXPRESSION)
        fail_msg("%s: %s", text, buffer_string(&script->log));
    return statement;
}

/* NO_EXPR after an error. */
__attribute__((format(printf, 2, 3))) static inline Expr script_run(Script *script,
                                                                    const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    script->text.length = script->log.length = 0;
    buffer_format_list(&script->text, format, arguments);
    va_end(arguments);
    Statement statement = script_read(script, buffer_string(&script->text));
    algebra_evaluate(script->evaluator, &statement, (AlgebraRequest){0});
    return statement.kind == STATEMENT_EXPRESSION ? statement.value : NO_EXPR;
}

static inline size_t count_of(const Script *script, Expr expr)
{
    assert_true(expr != NO_EXPR);
    return expr_node(&script->pool, expr)->count;
}

static inline Expr operand_of(const Script *script, Expr expr, size_t index)
{
    assert_true(index < count_of(script, expr));
    return expr_node(&script->pool, expr)->operands[index];
}

static inline Complex value_of_function(Function function, Complex z)
{
    static Complex (*const plain[FUNCTION_ATAN2])(Complex) = {
        [FUNCTION_SQRT] = csqrtl,   [FUNCTION_EXP] = cexpl,     [FUNCTION_LOG] = clogl,
        [FUNCTION_SIN] = csinl,     [FUNCTION_COS] = ccosl,     [FUNCTION_TAN] = ctanl,
        [FUNCTION_ASIN] = casinl,   [FUNCTION_ACOS] = cacosl,   [FUNCTION_ATAN] = catanl,
        [FUNCTION_SINH] = csinhl,   [FUNCTION_COSH] = ccoshl,   [FUNCTION_TANH] = ctanhl,
        [FUNCTION_ASINH] = casinhl, [FUNCTION_ACOSH] = cacoshl, [FUNCTION_ATANH] = catanhl,
    };
    assert_true(function < FUNCTION_ATAN2 && function != FUNCTION_ROOT);
    if (plain[function])
        return plain[function](z);
    /* The rest come in rows of six, with cot, sec and csc after sin, cos and tan. */
    size_t place = (function - FUNCTION_SIN) % 6;
    bool is_inverse = (function - FUNCTION_SIN) / 6 % 2;
    Function partner = (Function)(function - place + (5 - place));
    return is_inverse ? plain[partner](1 / z) : 1 / plain[partner](z);
}

/* Not a number if an argument lies on an axis, where rounding would pick the branch. */
static inline Complex off_the_cuts(Complex z, bool is_positive_safe)
{
    bool is_real = fabsl(cimagl(z)) <= 1e-6L * fabsl(creall(z));
    bool is_imaginary = fabsl(creall(z)) <= 1e-6L * fabsl(cimagl(z));
    if (is_positive_safe)
        return is_real && creall(z) <= 0 ? NAN : z;
    return is_real || is_imaginary ? NAN : z;
}

static inline Complex value_of(const Script *script, Expr expr)
{
    static const Complex constants[CONSTANT_COUNT] = {
        [CONSTANT_PI] = M_PIl, [CONSTANT_E] = M_El, [CONSTANT_I] = I};
    assert_true(expr != NO_EXPR);
    const ExprNode *node = expr_node(&script->pool, expr);
    Slice text = expr_text(&script->pool, expr);
    Complex first = node->count ? value_of(script, node->operands[0]) : 0;
    switch (node->kind) {
    case EXPR_NUMBER:
        return strtold(text.bytes, NULL);
    case EXPR_SYMBOL:
        return script->point[(uint8_t)text.bytes[text.length - 1]];
    case EXPR_CONSTANT:
        return constants[node->code];
    case EXPR_NEGATE:
        return -first;
    case EXPR_RECIPROCAL:
        return 1 / first;
    case EXPR_POWER: {
        Complex exponent = value_of(script, node->operands[1]);
        bool is_whole = exponent == roundl(creall(exponent));
        return cpowl(is_whole ? first : off_the_cuts(first, true), exponent);
    }
    case EXPR_FUNCTION:
        return value_of_function((Function)node->code,
                                 off_the_cuts(first, node->code <= FUNCTION_CSC));
    default:
        assert_true(node->kind == EXPR_SUM || node->kind == EXPR_PRODUCT);
        for (size_t i = 1; i < node->count; i++) {
            Complex next = value_of(script, node->operands[i]);
            first = node->kind == EXPR_SUM ? first + next : first * next;
        }
        return first;
    }
}

static inline void assert_near(Script *script, Complex actual, Complex expected,
                               long double tolerance)
{
    if (!(cabsl(actual - expected) <= tolerance * (1 + cabsl(expected))))
        fail_msg("%s gives %.18Lg%+Lgi, not %.18Lg%+Lgi", buffer_string(&script->text),
                 creall(actual), cimagl(actual), creall(expected), cimagl(expected));
}

#endif
