/* Each rewrite accepts the shapes of all the dialects, where those do not conflict. */
#include "expr/read/rewrite.h"

#include "expr/binding.h"

Expr make_function(ExprPool *pool, Function function, const Expr *arguments, size_t count)
{
    return expr_arguments_fit(pool, function, arguments, count)
               ? expr_function(pool, function, arguments, count)
               : NO_EXPR;
}

static Expr function_of_scratch(const Call *call)
{
    return make_function(call->pool, call->function, call->scratch->items, call->scratch->count);
}

static const ExprNode *argument(const Call *call, size_t index)
{
    return expr_node(call->pool, call->arguments[index]);
}

static bool is_sequence(const ExprNode *node)
{
    return node->kind == EXPR_LIST || node->kind == EXPR_TUPLE;
}

static bool is_pair(const ExprNode *node, Function function)
{
    return node->kind == EXPR_FUNCTION && node->code == function && node->count == 2;
}

static bool is_equation_or_rule(const ExprNode *node)
{
    return is_pair(node, FUNCTION_EQUAL) || is_pair(node, FUNCTION_RULE);
}

static bool is_spelled(const ExprPool *pool, Expr expr, const char *text)
{
    return expr_kind(pool, expr) <= EXPR_STRING && slice_is(expr_text(pool, expr), text);
}

/* The operands of a list or tuple, or else the expression alone, as another kind. */
static Expr as_sequence(ExprPool *pool, Expr expr, ExprKind kind)
{
    const ExprNode *node = expr_node(pool, expr);
    return is_sequence(node) ? expr_compound(pool, kind, node->operands, node->count)
                             : expr_compound(pool, kind, &expr, 1);
}

/* Arithmetic */

Expr rewrite_power(const Call *call)
{
    return expr_binary(call->pool, EXPR_POWER, call->arguments[0], call->arguments[1]);
}

Expr rewrite_sum_of_terms(const Call *call)
{
    return expr_compound(call->pool, EXPR_SUM, call->arguments, call->count);
}

Expr rewrite_product_of_factors(const Call *call)
{
    return expr_compound(call->pool, EXPR_PRODUCT, call->arguments, call->count);
}

Expr rewrite_list(const Call *call)
{
    return expr_compound(call->pool, EXPR_LIST, call->arguments, call->count);
}

Expr rewrite_tuple(const Call *call)
{
    return expr_compound(call->pool, EXPR_TUPLE, call->arguments, call->count);
}

Expr rewrite_symbol(const Call *call)
{
    if (call->count == 0 || argument(call, 0)->kind != EXPR_STRING || !argument(call, 0)->length)
        return NO_EXPR;
    return expr_atom(call->pool, EXPR_SYMBOL, expr_text(call->pool, call->arguments[0]));
}

/* S(1), Integer(2): but S(t) is the user's own function. */
Expr rewrite_number(const Call *call)
{
    return argument(call, 0)->kind == EXPR_NUMBER ? call->arguments[0] : NO_EXPR;
}

Expr rewrite_subscript(const Call *call)
{
    if (call->count < 2 || argument(call, 0)->kind != EXPR_SYMBOL)
        return NO_EXPR;
    return expr_named(call->pool, EXPR_INDEXED, call->arguments[0], call->arguments + 1,
                      call->count - 1);
}

static bool is_digit_and_zeros(const Call *call, size_t index, char digit)
{
    if (argument(call, index)->kind != EXPR_NUMBER)
        return false;
    const char *text = expr_text(call->pool, call->arguments[index]).bytes;
    return text[0] == digit &&
           (!text[1] || (text[1] == '.' && !text[1 + strspn(text + 1, ".0Ee+")]));
}

/* Fortran has no other way to write the imaginary unit, so (0, 1) is just that. */
Expr rewrite_complex(const Call *call)
{
    Expr imaginary = expr_constant(call->pool, CONSTANT_I);
    if (!is_digit_and_zeros(call, 1, '1'))
        imaginary = expr_binary(call->pool, EXPR_PRODUCT, call->arguments[1], imaginary);
    return is_digit_and_zeros(call, 0, '0')
               ? imaginary
               : expr_binary(call->pool, EXPR_SUM, call->arguments[0], imaginary);
}

/* Calculus */

static Expr triple(ExprPool *pool, Expr variable, Expr from, Expr to)
{
    return expr_compound(pool, EXPR_TUPLE, (Expr[]){variable, from, to}, 3);
}

/* (k, a, b), {k, a, b}, {k, n} or k = a..b, as a tuple; anything else as it is. */
static Expr as_range(const Call *call, size_t index)
{
    ExprPool *pool = call->pool;
    const ExprNode *node = argument(call, index);
    if (is_pair(node, FUNCTION_EQUAL) &&
        is_pair(expr_node(pool, node->operands[1]), FUNCTION_RANGE)) {
        const ExprNode *range = expr_node(pool, node->operands[1]);
        return triple(pool, node->operands[0], range->operands[0], range->operands[1]);
    }
    if (call->dialect == DIALECT_MATHEMATICA && call->function != FUNCTION_INTEGRAL &&
        is_sequence(node) && node->count == 2 && expr_kind(pool, node->operands[1]) != EXPR_LIST)
        return triple(pool, node->operands[0], expr_integer(pool, 1), node->operands[1]);
    return is_sequence(node) ? as_sequence(pool, call->arguments[index], EXPR_TUPLE)
                             : call->arguments[index];
}

Expr rewrite_ranges(const Call *call)
{
    const Expr *given = call->arguments;
    if (call->count < 2)
        return NO_EXPR;
    vector_push(call->scratch, given[0]);
    bool is_flat = call->count == 4 && !dialect_in(call->dialect, IN_MATHEMATICA | IN_MAPLE) &&
                   !is_sequence(argument(call, 1)) && !is_sequence(argument(call, 2)) &&
                   !is_sequence(argument(call, 3));
    if (is_flat) {
        vector_push(call->scratch, triple(call->pool, given[1], given[2], given[3]));
        return function_of_scratch(call);
    }
    /* MATLAB's int(f, a, b) has limits here, and names no variable. */
    if (call->dialect == DIALECT_MATLAB && call->count == 3)
        return NO_EXPR;
    /* Mathematica names the outermost variable first. */
    for (size_t i = 1; i < call->count; i++)
        vector_push(call->scratch,
                    as_range(call, call->dialect == DIALECT_MATHEMATICA ? call->count - i : i));
    return function_of_scratch(call);
}

/* SymPy's Integral(f, x, y, z) has three variables where Maxima has one and its limits. */
Expr rewrite_sympy_ranges(const Call *call)
{
    Expr as_written = make_function(call->pool, call->function, call->arguments, call->count);
    return as_written ? as_written : rewrite_ranges(call);
}

/* Whether the argument after a variable is its order, and not the next variable. */
static bool is_order(const Call *call, size_t index)
{
    ExprKind kind = argument(call, index)->kind;
    if (call->dialect == DIALECT_MAXIMA)
        return true;
    if (kind != EXPR_SYMBOL)
        return kind != EXPR_CALL && kind != EXPR_INDEXED && !is_sequence(argument(call, index));
    Expr name = call->arguments[index];
    return call->dialect == DIALECT_PLAIN && call->count == 3 &&
           (is_spelled(call->pool, name, "n") || is_spelled(call->pool, name, "k"));
}

static Expr with_order(ExprPool *pool, Expr variable, Expr order)
{
    return is_spelled(pool, order, "1") ? variable : expr_binary(pool, EXPR_TUPLE, variable, order);
}

Expr rewrite_derivative(const Call *call)
{
    if (call->count < 2)
        return NO_EXPR;
    vector_push(call->scratch, call->arguments[0]);
    for (size_t i = 1; i < call->count; i++) {
        const ExprNode *node = argument(call, i);
        Expr variable = call->arguments[i];
        /* In Maple a list holds variables, and x$n was read as a tuple. */
        if (node->kind == EXPR_LIST && call->dialect == DIALECT_MAPLE) {
            for (size_t j = 0; j < node->count; j++)
                vector_push(call->scratch, node->operands[j]);
            continue;
        }
        if (is_sequence(node) && node->count == 2)
            variable = with_order(call->pool, node->operands[0], node->operands[1]);
        else if (i + 1 < call->count && is_order(call, i + 1))
            variable = with_order(call->pool, variable, call->arguments[++i]);
        vector_push(call->scratch, variable);
    }
    return function_of_scratch(call);
}

Expr rewrite_derivative_operator(const Call *call, Expr head)
{
    ExprPool *pool = call->pool;
    const ExprNode *applied = expr_node(pool, head);
    if (!is_pair(applied, FUNCTION_APPLY) || expr_kind(pool, applied->operands[1]) != EXPR_SYMBOL)
        return NO_EXPR;
    const ExprNode *orders = expr_node(pool, applied->operands[0]);
    if (orders->kind != EXPR_CALL || !is_spelled(pool, orders->name, "Derivative") ||
        orders->count != call->count)
        return NO_EXPR;
    vector_push(call->scratch,
                expr_named(pool, EXPR_CALL, applied->operands[1], call->arguments, call->count));
    /* Only where the arguments are distinct variables is this a derivative by them. */
    enum { MOST_VARIABLES = 16 };
    for (size_t i = 0; i < call->count; i++) {
        if (argument(call, i)->kind != EXPR_SYMBOL || i == MOST_VARIABLES)
            return NO_EXPR;
        for (size_t j = 0; j < i; j++)
            if (call->arguments[j] == call->arguments[i])
                return NO_EXPR;
        if (!is_spelled(pool, orders->operands[i], "0"))
            vector_push(call->scratch, with_order(pool, call->arguments[i], orders->operands[i]));
    }
    return make_function(pool, FUNCTION_DERIVATIVE, call->scratch->items, call->scratch->count);
}

/* "+", "-", "" for both sides, or NULL if the argument is no direction. */
static const char *direction_of(const Call *call, size_t index)
{
    static const char *const words[][2] = {
        {"+", "+"},         {"plus", "+"}, {"right", "+"}, {"FromAbove", "+"},
        {"-1", "+"},        {"-", "-"},    {"minus", "-"}, {"left", "-"},
        {"FromBelow", "-"}, {"1", "-"},    {"+-", ""},     {"TwoSided", ""},
    };
    const ExprNode *node = argument(call, index);
    Expr word = is_equation_or_rule(node) ? node->operands[1] : call->arguments[index];
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (is_spelled(call->pool, word, words[i][0]))
            return words[i][1];
    return NULL;
}

/* Pushes the body, the variable and its value, and returns how many arguments that took. */
static size_t push_body_variable_value(const Call *call)
{
    if (call->count < 2)
        return 0;
    const ExprNode *second = argument(call, 1);
    if (second->kind == EXPR_LIST && second->count == 1)
        second = expr_node(call->pool, second->operands[0]);
    bool joined = is_equation_or_rule(second);
    if (!joined && call->count < 3)
        return 0;
    vector_push(call->scratch, call->arguments[0]);
    vector_push(call->scratch, joined ? second->operands[0] : call->arguments[1]);
    vector_push(call->scratch, joined ? second->operands[1] : call->arguments[2]);
    return joined ? 2 : 3;
}

Expr rewrite_limit(const Call *call)
{
    size_t taken = push_body_variable_value(call);
    if (taken == 0 || call->count > taken + 1)
        return NO_EXPR;
    const char *direction = call->count > taken ? direction_of(call, taken) : "";
    if (!direction)
        return NO_EXPR;
    if (*direction)
        vector_push(call->scratch, expr_atom(call->pool, EXPR_STRING, slice_of(direction)));
    return function_of_scratch(call);
}

/* With no direction, SymPy's Limit approaches a finite point from above. */
Expr rewrite_sympy_limit(const Call *call)
{
    const ExprNode *point = argument(call, 2);
    if (point->kind == EXPR_NEGATE)
        point = expr_node(call->pool, point->operands[0]);
    if (call->dialect != DIALECT_PYTHON ||
        (point->kind == EXPR_CONSTANT && point->code == CONSTANT_INFINITY))
        return rewrite_limit(call);
    Expr parts[] = {call->arguments[0], call->arguments[1], call->arguments[2],
                    expr_atom(call->pool, EXPR_STRING, SLICE("+"))};
    return make_function(call->pool, FUNCTION_LIMIT, parts, 4);
}

Expr rewrite_substitution(const Call *call)
{
    size_t taken = push_body_variable_value(call);
    if (taken == 0 || taken != call->count)
        return NO_EXPR;
    for (size_t i = 1; i < 3; i++) {
        const ExprNode *node = expr_node(call->pool, call->scratch->items[i]);
        if (node->kind == EXPR_TUPLE && node->count == 1)
            call->scratch->items[i] = node->operands[0];
    }
    return function_of_scratch(call);
}

Expr rewrite_lambda(const Call *call)
{
    Expr parts[] = {as_sequence(call->pool, call->arguments[0], EXPR_TUPLE), call->arguments[1]};
    return make_function(call->pool, FUNCTION_LAMBDA, parts, 2);
}

/* Structures */

Expr rewrite_hypergeometric(const Call *call)
{
    Expr parts[] = {as_sequence(call->pool, call->arguments[0], EXPR_LIST),
                    as_sequence(call->pool, call->arguments[1], EXPR_LIST), call->arguments[2]};
    return make_function(call->pool, FUNCTION_HYPERGEOMETRIC, parts, 3);
}

/* A list of rows, or of the entries of one column. Maple adds its sizes before and options after.
 */
Expr rewrite_matrix(const Call *call)
{
    size_t count = call->count, first = 0;
    while (count > 1 && is_pair(argument(call, count - 1), FUNCTION_EQUAL))
        count--;
    if (count == 3 && argument(call, 0)->kind == EXPR_NUMBER)
        first = 2;
    if (count != first + 1 || !is_sequence(argument(call, first)))
        return NO_EXPR;
    const ExprNode *rows = argument(call, first);
    for (size_t i = 0; i < rows->count; i++) {
        if (first && !is_sequence(expr_node(call->pool, rows->operands[i])))
            return NO_EXPR;
        vector_push(call->scratch, as_sequence(call->pool, rows->operands[i], EXPR_LIST));
    }
    return function_of_scratch(call);
}

/* Maxima's matrix([1, 2], [3, 4]), or one list of such rows. */
Expr rewrite_matrix_of_rows(const Call *call)
{
    bool is_nested = call->count == 1 && is_sequence(argument(call, 0)) &&
                     argument(call, 0)->count > 0 && call->dialect != DIALECT_MAXIMA &&
                     is_sequence(expr_node(call->pool, argument(call, 0)->operands[0]));
    return is_nested ? rewrite_matrix(call)
                     : make_function(call->pool, FUNCTION_MATRIX, call->arguments, call->count);
}

Expr make_piecewise(ExprPool *pool, ExprList *cases, Expr otherwise)
{
    /* Joining copies the cases, so a very long chain is left nested now and then. */
    enum { MOST_CASES_JOINED = 100 };
    const ExprNode *rest = otherwise ? expr_node(pool, otherwise) : NULL;
    if (rest && expr_is_function(pool, otherwise, FUNCTION_PIECEWISE) &&
        rest->count < MOST_CASES_JOINED) {
        for (size_t i = 0; i < rest->count; i++)
            vector_push(cases, rest->operands[i]);
    } else if (rest) {
        vector_push(cases,
                    expr_binary(pool, EXPR_TUPLE, otherwise, expr_constant(pool, CONSTANT_TRUE)));
    }
    return make_function(pool, FUNCTION_PIECEWISE, cases->items, cases->count);
}

/* Where no case holds, Maple's value is 0, and that of MATLAB and of Which is undefined. */
Expr rewrite_condition_value_pairs(const Call *call)
{
    for (size_t i = 0; i + 1 < call->count; i += 2)
        vector_push(call->scratch, expr_binary(call->pool, EXPR_TUPLE, call->arguments[i + 1],
                                               call->arguments[i]));
    if (call->count < 2)
        return NO_EXPR;
    Expr otherwise = call->count % 2                  ? call->arguments[call->count - 1]
                     : call->dialect == DIALECT_MAPLE ? expr_integer(call->pool, 0)
                                                      : NO_EXPR;
    return make_piecewise(call->pool, call->scratch, otherwise);
}

/* Mathematica's Piecewise[{{value, condition}, …}, default], whose default is 0. */
Expr rewrite_list_of_cases(const Call *call)
{
    if (call->count == 0 || call->count > 2 || argument(call, 0)->kind != EXPR_LIST)
        return NO_EXPR;
    const ExprNode *cases = argument(call, 0);
    bool is_complete = false;
    for (size_t i = 0; i < cases->count; i++) {
        const ExprNode *pair = expr_node(call->pool, cases->operands[i]);
        is_complete =
            pair->count == 2 && pair->operands[1] == expr_constant(call->pool, CONSTANT_TRUE);
        vector_push(call->scratch, as_sequence(call->pool, cases->operands[i], EXPR_TUPLE));
    }
    Expr otherwise = call->count == 2 ? call->arguments[1] : expr_integer(call->pool, 0);
    bool is_undefined = otherwise == expr_constant(call->pool, CONSTANT_UNDEFINED);
    return make_piecewise(call->pool, call->scratch,
                          is_complete || is_undefined ? NO_EXPR : otherwise);
}
