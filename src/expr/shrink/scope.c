/* Finds, in two passes over the pool, what holds a bound variable and what has a shape to keep. */
#include "expr/shrink/scope.h"

#include "expr/binding.h"

enum {
    HOLDS_BOUND = 1 << 0,
    HOLDS_PINNED = 1 << 1,
    IS_ATOM = 1 << 2,
    IS_FRAME = 1 << 3,
    IS_ARRAY = 1 << 4, /* a matrix or list, or arithmetic on one, which need not commute */
    IS_BINDER = 1 << 5,
};

/* A quotient of two numbers. */
static bool is_ratio(const ExprPool *pool, const ExprNode *node)
{
    if (node->kind == EXPR_RECIPROCAL)
        return expr_kind(pool, node->operands[0]) == EXPR_NUMBER;
    return node->kind == EXPR_PRODUCT && node->count == 2 &&
           expr_kind(pool, node->operands[0]) == EXPR_NUMBER &&
           expr_kind(pool, node->operands[1]) == EXPR_RECIPROCAL &&
           is_ratio(pool, expr_node(pool, node->operands[1]));
}

static unsigned function_traits(Function function)
{
    if (function == FUNCTION_ORDER)
        return IS_ATOM;
    if (function == FUNCTION_MATRIX || function == FUNCTION_MATRIX_PRODUCT ||
        function == FUNCTION_TRANSPOSE)
        return IS_FRAME | IS_ARRAY;
    /* Structures, relations and logic end the list of functions. */
    return function == FUNCTION_LAMBDA || function > FUNCTION_MATRIX ? IS_FRAME : 0;
}

static unsigned traits_of(const Scope *scope, Expr expr)
{
    const ExprNode *node = expr_node(scope->pool, expr);
    unsigned below = 0;
    for (size_t i = 0; i < node->count; i++)
        below |= scope->traits[node->operands[i]];
    if (node->kind == EXPR_CALL || node->kind == EXPR_INDEXED)
        below |= scope->traits[node->name];
    unsigned held = below & (HOLDS_BOUND | HOLDS_PINNED);
    if (node->kind <= EXPR_CONSTANT || node->kind == EXPR_INDEXED || is_ratio(scope->pool, node))
        return held | IS_ATOM;
    if (node->kind == EXPR_FUNCTION)
        return held | function_traits(node->code) | (expr_binds(scope->pool, expr) ? IS_BINDER : 0);
    if (node->kind == EXPR_LIST || node->kind == EXPR_TUPLE ||
        (node->kind != EXPR_CALL && (below & IS_ARRAY)))
        return held | IS_FRAME | IS_ARRAY;
    return held;
}

Scope scope_new(const Dictionary *dictionary)
{
    const ExprPool *pool = dictionary->pool;
    Scope scope = {pool, allocate_zeroed(pool->nodes.count + 1, 1), 2 * pool->nodes.count, 0};
    for (size_t i = 0; i < dictionary->pinned.count; i++)
        scope.traits[dictionary->pinned.items[i]] |= HOLDS_PINNED;

    ExprList variables = {0};
    for (Expr expr = 1; expr < pool->nodes.count; expr++)
        expr_bound_variables(pool, expr, &variables);
    for (size_t i = 0; i < variables.count; i++) {
        const ExprNode *variable = expr_node(pool, variables.items[i]);
        /* A derivative by x[i] concerns x[j] too. */
        Expr bound = variable->kind == EXPR_INDEXED ? variable->name : variables.items[i];
        scope.traits[bound] |= HOLDS_BOUND;
    }
    vector_free(&variables);

    for (Expr expr = 1; expr < pool->nodes.count; expr++) {
        scope.traits[expr] |= (uint8_t)traits_of(&scope, expr);
        if (!(scope.traits[expr] & IS_ATOM))
            scope.compound_sites += scope.traits[expr] & HOLDS_BOUND ? 2 : 1;
    }
    return scope;
}

void scope_free(Scope *scope)
{
    free(scope->traits);
}

bool scope_is_held(const Scope *scope, Site site)
{
    return (site & 1) || (scope->traits[site_expr(site)] & HOLDS_PINNED);
}

SiteRole scope_role(const Scope *scope, Site site)
{
    unsigned traits = scope->traits[site_expr(site)];
    if (traits & IS_ATOM)
        return SITE_ATOM;
    return scope_is_held(scope, site) || (traits & IS_FRAME) ? SITE_FRAME : SITE_NAMEABLE;
}

bool scope_commutes(const Scope *scope, Site site)
{
    ExprKind kind = expr_kind(scope->pool, site_expr(site));
    return (kind == EXPR_SUM || kind == EXPR_PRODUCT) &&
           !(scope->traits[site_expr(site)] & (IS_ARRAY | IS_ATOM));
}

Site scope_operand(const Scope *scope, Site parent, size_t index)
{
    Expr operand = expr_node(scope->pool, site_expr(parent))->operands[index];
    bool is_inside = (parent & 1) || (scope->traits[site_expr(parent)] & IS_BINDER);
    /* What holds no bound variable is the same everywhere. */
    return site_outside(operand) | (is_inside && (scope->traits[operand] & HOLDS_BOUND));
}
