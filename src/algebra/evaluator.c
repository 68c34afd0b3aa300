/* Scripts: statements that bind names, declare dependence and give results. */
#include "algebra/algebra.h"

#include "algebra/builtin.h"
#include "algebra/calculus.h"
#include "algebra/expand.h"
#include "algebra/match/match.h"

struct Evaluator {
    Algebra algebra;
    ExprPool *pool;
    Diagnostics *diagnostics;
    Map values;      /* from a symbol of the pool to its form */
    Map uncollected; /* from a symbol to the terms that `distribute` gave it, or to NO_EXPR */
    Importer importer;
    Map shown;
};

Evaluator *evaluator_new(ExprPool *pool, Diagnostics *diagnostics)
{
    Evaluator *evaluator = allocate_zeroed(1, sizeof *evaluator);
    algebra_init(&evaluator->algebra);
    evaluator->pool = pool;
    evaluator->diagnostics = diagnostics;
    evaluator->importer = (Importer){.algebra = &evaluator->algebra,
                                     .pool = pool,
                                     .values = &evaluator->values,
                                     .perform = perform_builtin};
    return evaluator;
}

void evaluator_free(Evaluator *evaluator)
{
    if (!evaluator)
        return;
    algebra_clear(&evaluator->algebra);
    map_free(&evaluator->values);
    map_free(&evaluator->uncollected);
    free(evaluator);
    flint_cleanup();
}

/* The terms of `distribute` have no form, since forms are always collected. So what is printed is
 * found by a walk of its own, down through lists and equations. */

typedef enum { SHOW_RESULT, SHOW_DISTRIBUTED, SHOW_AS_WRITTEN } Showing;

static Expr show(Evaluator *evaluator, Expr expr, Showing showing);

static Expr show_operands(Evaluator *evaluator, Expr expr, Showing showing)
{
    const ExprNode *node = expr_node(evaluator->pool, expr);
    ExprList operands = {0};
    for (size_t i = 0; i < node->count; i++) {
        bool is_exponent = node->kind == EXPR_POWER && i == 1;
        vector_push(&operands,
                    show(evaluator, node->operands[i], is_exponent ? SHOW_RESULT : showing));
    }
    expr = expr_with_operands(evaluator->pool, expr, operands.items);
    vector_free(&operands);
    return expr;
}

static Expr show_anew(Evaluator *evaluator, Expr expr, Showing showing)
{
    Algebra *algebra = &evaluator->algebra;
    ExprPool *pool = evaluator->pool;
    const ExprNode *node = expr_node(pool, expr);
    if (showing == SHOW_DISTRIBUTED)
        return holds_entries(node) ? show_operands(evaluator, expr, showing)
                                   : distribute(algebra, pool, expr);
    if (is_call_of(pool, expr, "distribute") && node->count == 1)
        return show(evaluator, show(evaluator, node->operands[0], SHOW_AS_WRITTEN),
                    SHOW_DISTRIBUTED);
    const MapValue *uncollected = map_find(&evaluator->uncollected, expr);
    if (uncollected && uncollected->number)
        return (Expr)uncollected->number;
    bool is_arithmetic = node->kind == EXPR_SUM || node->kind == EXPR_PRODUCT ||
                         node->kind == EXPR_NEGATE || node->kind == EXPR_POWER;
    if (holds_entries(node) || (showing == SHOW_AS_WRITTEN && is_arithmetic))
        return show_operands(evaluator, expr, showing);
    return form_write(algebra, import_expr(&evaluator->importer, expr), pool);
}

static Expr show(Evaluator *evaluator, Expr expr, Showing showing)
{
    uint64_t key = (uint64_t)showing << 32 | expr;
    const MapValue *known = map_find(&evaluator->shown, key);
    if (known || evaluator->algebra.failed)
        return known ? (Expr)known->number : expr;
    Expr shown = show_anew(evaluator, expr, showing);
    if (expr_node(evaluator->pool, shown)->depth > EXPR_DEPTH_LIMIT)
        algebra_fail(&evaluator->algebra, "the result is nested past the limit of %d levels",
                     EXPR_DEPTH_LIMIT);
    map_insert(&evaluator->shown, key)->number = shown;
    return shown;
}

static bool has_uncollected_terms(const Evaluator *evaluator, Expr expr)
{
    const ExprNode *node = expr_node(evaluator->pool, expr);
    const MapValue *uncollected = map_find(&evaluator->uncollected, expr);
    bool found =
        (uncollected && uncollected->number) || is_call_of(evaluator->pool, expr, "distribute");
    for (size_t i = 0; i < node->count && holds_entries(node) && !found; i++)
        found = has_uncollected_terms(evaluator, node->operands[i]);
    return found;
}

static void declare_each(Algebra *algebra, Form names, Form variables)
{
    const ExprNode *list = form_node(algebra, names);
    bool has_many_names = list->kind == EXPR_LIST;
    list = has_many_names ? list : form_node(algebra, variables);
    if (list->kind == EXPR_LIST) {
        for (size_t i = 0; i < list->count && algebra_spend(algebra, 1); i++)
            declare_each(algebra, has_many_names ? list->operands[i] : names,
                         has_many_names ? variables : list->operands[i]);
    } else if (form_is_variable(algebra, names) && form_is_variable(algebra, variables)) {
        declare_dependence(algebra, names, variables);
    } else {
        algebra_fail(algebra, "the arguments of depend(y, x) must be variables that have no value");
    }
}

static void declare(Evaluator *evaluator, const ExprNode *call)
{
    if (call->count < 2)
        algebra_fail(&evaluator->algebra, "depend(y, x) needs a name and what it depends on");
    for (size_t i = 1; i < call->count; i++) {
        Form names = import_expr(&evaluator->importer, call->operands[0]);
        declare_each(&evaluator->algebra, names,
                     import_expr(&evaluator->importer, call->operands[i]));
    }
}

/* `y = x^3` must not become `y = 3*x^2`. */
static void name_derivative(ExprPool *pool, Statement *statement, AlgebraRequest request)
{
    if (request.is_for_program) {
        Buffer name = {0};
        buffer_format(&name, "d%s_d%s", expr_text(pool, statement->name).bytes,
                      expr_text(pool, request.variable).bytes);
        statement->name = expr_atom(pool, EXPR_SYMBOL, buffer_slice(&name));
        buffer_free(&name);
        return;
    }
    Expr left =
        expr_function(pool, FUNCTION_DERIVATIVE, (Expr[]){statement->name, request.variable}, 2);
    statement->value = expr_function(pool, FUNCTION_EQUAL, (Expr[]){left, statement->value}, 2);
    statement->name = NO_EXPR;
}

static Form apply_shorthands(Evaluator *evaluator, Form form, AlgebraRequest request)
{
    Algebra *algebra = &evaluator->algebra;
    if (request.variable)
        form = differentiate_by_each(
            algebra, (Form[]){form, import_expr(&evaluator->importer, request.variable)}, 2);
    return request.expand ? expand(algebra, form) : form;
}

static void compute(Evaluator *evaluator, Statement *statement, AlgebraRequest request)
{
    Algebra *algebra = &evaluator->algebra;
    Expr name = statement->name;
    Expr value = statement->value;
    Expr uncollected =
        has_uncollected_terms(evaluator, value) ? show(evaluator, value, SHOW_RESULT) : NO_EXPR;
    Form form = import_expr(&evaluator->importer, value);
    if (!statement->silent) {
        statement->value =
            uncollected && !request.variable && !request.expand
                ? uncollected
                : form_write(algebra, apply_shorthands(evaluator, form, request), evaluator->pool);
        if (name && request.variable && !algebra->failed)
            name_derivative(evaluator->pool, statement, request);
    }
    if (name && !algebra->failed) {
        map_insert(&evaluator->values, name)->number = form;
        map_insert(&evaluator->uncollected, name)->number = uncollected;
    }
}

void algebra_evaluate(Evaluator *evaluator, Statement *statement, AlgebraRequest request)
{
    Algebra *algebra = &evaluator->algebra;
    algebra_begin(algebra, ALGEBRA_STEP_LIMIT);
    if (statement->kind == STATEMENT_TYPED) {
        algebra_fail(algebra, "LaTeX and Presentation MathML have only a look, and cannot be "
                              "computed with; write the formula in infix notation");
    } else if (statement->kind != STATEMENT_EXPRESSION) {
        return;
    } else if (!statement->name && is_call_of(evaluator->pool, statement->value, "depend")) {
        declare(evaluator, expr_node(evaluator->pool, statement->value));
        statement->silent = true;
    } else {
        compute(evaluator, statement, request);
    }
    map_free(&evaluator->importer.done);
    map_free(&evaluator->shown);
    if (algebra->failed) {
        report(evaluator->diagnostics, GB_ERROR, statement->place, "%s",
               buffer_string(&algebra->failure));
        statement->kind = STATEMENT_FAILED;
    }
}

Match algebra_match(Evaluator *evaluator, Expr first, Expr second)
{
    Buffer details = {0};
    Match match = {.verdict =
                       match_exprs(&evaluator->algebra, evaluator->pool, first, second, &details)};
    match.details = arena_copy_slice(&evaluator->algebra.arena, buffer_slice(&details));
    buffer_free(&details);
    return match;
}
