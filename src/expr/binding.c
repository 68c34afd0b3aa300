/* The shapes of the functions that bind variables or hold structure. */
#include "expr/binding.h"

bool expr_binds(const ExprPool *pool, Expr expr)
{
    const ExprNode *node = expr_node(pool, expr);
    return node->kind == EXPR_FUNCTION && node->code >= FUNCTION_SUM &&
           node->code <= FUNCTION_LAMBDA;
}

size_t expr_body_index(const ExprPool *pool, Expr expr)
{
    return expr_is_function(pool, expr, FUNCTION_LAMBDA) ? 1 : 0;
}

size_t expr_bound_variables(const ExprPool *pool, Expr expr, ExprList *variables)
{
    if (!expr_binds(pool, expr))
        return 0;
    const ExprNode *node = expr_node(pool, expr);
    size_t before = variables->count;
    if (node->code == FUNCTION_LIMIT || node->code == FUNCTION_SUBSTITUTION) {
        vector_push(variables, node->operands[1]);
    } else if (node->code == FUNCTION_LAMBDA) {
        const ExprNode *tuple = expr_node(pool, node->operands[0]);
        for (size_t i = 0; i < tuple->count; i++)
            vector_push(variables, tuple->operands[i]);
    } else {
        for (size_t i = 1; i < node->count; i++) {
            const ExprNode *range = expr_node(pool, node->operands[i]);
            vector_push(variables,
                        range->kind == EXPR_TUPLE ? range->operands[0] : node->operands[i]);
        }
    }
    return variables->count - before;
}

static bool is_variable(const ExprPool *pool, Expr expr)
{
    ExprKind kind = expr_kind(pool, expr);
    return kind == EXPR_SYMBOL || kind == EXPR_INDEXED || kind == EXPR_CALL;
}

static bool is_compound(const ExprPool *pool, Expr expr, ExprKind kind, size_t count)
{
    return expr_kind(pool, expr) == kind && expr_node(pool, expr)->count == count;
}

/* Each is a tuple of `length` that starts with a variable or, if `bare`, just a variable. */
static bool are_ranges(const ExprPool *pool, const Expr *ranges, size_t count, size_t length,
                       bool bare)
{
    for (size_t i = 0; i < count; i++) {
        bool fits = is_compound(pool, ranges[i], EXPR_TUPLE, length)
                        ? is_variable(pool, expr_node(pool, ranges[i])->operands[0])
                        : bare && is_variable(pool, ranges[i]);
        if (!fits)
            return false;
    }
    return true;
}

static bool are_compounds(const ExprPool *pool, const Expr *items, size_t count, ExprKind kind,
                          size_t length)
{
    for (size_t i = 0; i < count; i++)
        if (!is_compound(pool, items[i], kind, length))
            return false;
    return true;
}

static bool is_direction(const ExprPool *pool, Expr expr)
{
    return expr_kind(pool, expr) == EXPR_STRING &&
           (slice_is(expr_text(pool, expr), "+") || slice_is(expr_text(pool, expr), "-"));
}

static bool is_variable_tuple(const ExprPool *pool, Expr expr)
{
    const ExprNode *tuple = expr_node(pool, expr);
    if (tuple->kind != EXPR_TUPLE)
        return false;
    for (size_t i = 0; i < tuple->count; i++)
        if (!is_variable(pool, tuple->operands[i]))
            return false;
    return true;
}

bool expr_arguments_fit(const ExprPool *pool, Function function, const Expr *arguments,
                        size_t count)
{
    if (!function_accepts(function, count))
        return false;
    switch (function) {
    case FUNCTION_SUM:
    case FUNCTION_PRODUCT:
    case FUNCTION_INTEGRAL:
        return are_ranges(pool, arguments + 1, count - 1, 3, function == FUNCTION_INTEGRAL);
    case FUNCTION_DERIVATIVE:
        return are_ranges(pool, arguments + 1, count - 1, 2, true);
    case FUNCTION_LIMIT:
        return is_variable(pool, arguments[1]) && (count == 3 || is_direction(pool, arguments[3]));
    case FUNCTION_SUBSTITUTION:
        return is_variable(pool, arguments[1]);
    case FUNCTION_LAMBDA:
        return is_variable_tuple(pool, arguments[0]);
    case FUNCTION_HYPERGEOMETRIC:
        return expr_kind(pool, arguments[0]) == EXPR_LIST &&
               expr_kind(pool, arguments[1]) == EXPR_LIST;
    case FUNCTION_MATRIX:
        return count == 0 || are_compounds(pool, arguments, count, EXPR_LIST,
                                           expr_node(pool, arguments[0])->count);
    case FUNCTION_PIECEWISE:
        return are_compounds(pool, arguments, count, EXPR_TUPLE, 2);
    default:
        return true;
    }
}
