/* From expressions as they were written to forms, bottom up, with names replaced by values. */
#include "algebra/form/import.h"

#include "expr/binding.h"
#include "expr/read.h"

/* Nested sums and products are flattened here, since making each level would be quadratic. */

static void gather_terms(Importer *importer, Expr expr, Form sign, FormList *terms)
{
    Algebra *algebra = importer->algebra;
    const ExprNode *node = expr_node(importer->pool, expr);
    if (node->kind == EXPR_NEGATE) {
        sign = sign == algebra->one ? algebra->minus_one : algebra->one;
    } else if (node->kind != EXPR_SUM) {
        vector_push(terms, form_multiply(algebra, sign, import_expr(importer, expr)));
        return;
    }
    for (size_t i = 0; i < node->count && algebra_spend(algebra, 1); i++)
        gather_terms(importer, node->operands[i], sign, terms);
}

static void gather_factors(Importer *importer, Expr expr, FormList *factors)
{
    const ExprNode *node = expr_node(importer->pool, expr);
    if (node->kind == EXPR_NEGATE) {
        vector_push(factors, importer->algebra->minus_one);
    } else if (node->kind != EXPR_PRODUCT) {
        vector_push(factors, import_expr(importer, expr));
        return;
    }
    for (size_t i = 0; i < node->count && algebra_spend(importer->algebra, 1); i++)
        gather_factors(importer, node->operands[i], factors);
}

static Form import_name(Importer *importer, Expr symbol)
{
    return form_symbol(importer->algebra, expr_text(importer->pool, symbol));
}

/* While a name is a bound variable, a value that the script gave it is out of sight. */
typedef struct {
    Expr name;
    Form value;
    Map done;
} Hidden;

static Hidden hide(Importer *importer, Expr name)
{
    MapValue *value = importer->values ? map_find(importer->values, name) : NULL;
    if (!value || !value->number)
        return (Hidden){0};
    Hidden hidden = {name, (Form)value->number, importer->done};
    value->number = NO_FORM;
    importer->done = (Map){0};
    return hidden;
}

static void reveal(Importer *importer, Hidden hidden)
{
    if (!hidden.name)
        return;
    map_insert(importer->values, hidden.name)->number = hidden.value;
    map_free(&importer->done);
    importer->done = hidden.done;
}

/* A sum, product or integral over its first `ranges` ranges, as one node for each. */
static Form import_ranges(Importer *importer, const ExprNode *node, size_t ranges)
{
    Algebra *algebra = importer->algebra;
    if (ranges == 0)
        return import_expr(importer, node->operands[0]);
    if (ranges > EXPR_DEPTH_LIMIT)
        return algebra_fail(algebra, "the ranges pass the limit of %d", EXPR_DEPTH_LIMIT);
    const ExprNode *range = expr_node(importer->pool, node->operands[ranges]);
    bool is_definite = range->kind == EXPR_TUPLE;
    Expr variable = is_definite ? range->operands[0] : node->operands[ranges];
    Form parts[3];
    for (size_t i = 1; is_definite && i < COUNT_OF(parts); i++)
        parts[i] = import_expr(importer, range->operands[i]);
    Hidden hidden = hide(importer, variable);
    parts[0] = import_expr(importer, variable);
    Form body = import_ranges(importer, node, ranges - 1);
    reveal(importer, hidden);
    Form over = is_definite ? form_compound(algebra, EXPR_TUPLE, parts, 3) : parts[0];
    return form_function(algebra, (Function)node->code, (Form[]){body, over}, 2);
}

static void import_operands(Importer *importer, Expr expr, FormList *operands)
{
    const ExprNode *node = expr_node(importer->pool, expr);
    ExprList variables = {0};
    VECTOR(Hidden) hidden = {0};
    /* What is carried out evaluates its variables, as the other functions of the manual do. */
    if (node->code == FUNCTION_LIMIT || node->code == FUNCTION_LAMBDA)
        expr_bound_variables(importer->pool, expr, &variables);
    for (size_t i = 0; i < variables.count; i++)
        vector_push(&hidden, hide(importer, variables.items[i]));
    for (size_t i = 0; i < node->count; i++) {
        vector_push(operands, import_expr(importer, node->operands[i]));
        while (i == 1 && hidden.count)
            reveal(importer, vector_pop(&hidden));
    }
    vector_free(&variables);
    vector_free(&hidden);
}

static Form combine(Importer *importer, Expr expr, const FormList *operands)
{
    Algebra *algebra = importer->algebra;
    const ExprNode *node = expr_node(importer->pool, expr);
    Form performed = importer->perform && (node->kind == EXPR_CALL || node->kind == EXPR_FUNCTION)
                         ? importer->perform(algebra, importer->pool, expr, operands)
                         : NO_FORM;
    if (performed)
        return performed;
    switch (node->kind) {
    case EXPR_FUNCTION:
        return form_function(algebra, (Function)node->code, operands->items, operands->count);
    case EXPR_CALL:
    case EXPR_INDEXED:
        return form_admit(algebra, expr_named(&algebra->forms, (ExprKind)node->kind,
                                              import_name(importer, node->name), operands->items,
                                              operands->count));
    default:
        return form_compound(algebra, (ExprKind)node->kind, operands->items, operands->count);
    }
}

static Form import_compound(Importer *importer, Expr expr)
{
    Algebra *algebra = importer->algebra;
    const ExprNode *node = expr_node(importer->pool, expr);
    FormList operands = {0};
    if (node->kind == EXPR_FUNCTION && node->code >= FUNCTION_SUM &&
        node->code <= FUNCTION_INTEGRAL)
        return import_ranges(importer, node, node->count - 1);
    import_operands(importer, expr, &operands);
    Form form = algebra->failed ? algebra->one : combine(importer, expr, &operands);
    vector_free(&operands);
    return form;
}

static Form import_anew(Importer *importer, Expr expr)
{
    Algebra *algebra = importer->algebra;
    const ExprNode *node = expr_node(importer->pool, expr);
    const MapValue *value = NULL;
    FormList operands = {0};
    switch (node->kind) {
    case EXPR_NUMBER:
        return form_decimal(algebra, expr_text(importer->pool, expr), false);
    case EXPR_SYMBOL:
        value = importer->values ? map_find(importer->values, expr) : NULL;
        return value && value->number ? (Form)value->number : import_name(importer, expr);
    case EXPR_STRING:
        return form_admit(algebra,
                          expr_atom(&algebra->forms, EXPR_STRING, expr_text(importer->pool, expr)));
    case EXPR_CONSTANT:
        return form_admit(algebra, expr_constant(&algebra->forms, (Constant)node->code));
    case EXPR_SUM:
        gather_terms(importer, expr, algebra->one, &operands);
        return form_take_sum(algebra, &operands);
    case EXPR_PRODUCT:
    case EXPR_NEGATE:
        gather_factors(importer, expr, &operands);
        return form_take_product(algebra, &operands);
    case EXPR_RECIPROCAL:
        return form_power(algebra, import_expr(importer, node->operands[0]), algebra->minus_one);
    case EXPR_POWER: {
        Form base = import_expr(importer, node->operands[0]);
        return form_power(algebra, base, import_expr(importer, node->operands[1]));
    }
    default:
        return import_compound(importer, expr);
    }
}

Form import_expr(Importer *importer, Expr expr)
{
    const MapValue *known = map_find(&importer->done, expr);
    if (known)
        return (Form)known->number;
    if (importer->algebra->failed)
        return importer->algebra->one;
    Form form = import_anew(importer, expr);
    map_insert(&importer->done, expr)->number = form;
    return form;
}

Form import_formula(Algebra *algebra, const char *text, const Form *arguments, size_t count)
{
    MapValue *formula = map_insert(&algebra->formula_of_text, (uintptr_t)text);
    if (!formula->number) {
        InfixReader reader = {.dialect = DIALECT_PYTHON,
                              .pool = &algebra->formulas,
                              .diagnostics = &(Diagnostics){0}};
        Statement statement = infix_read_one(&reader, &(Source){.text = slice_of(text)});
        if (statement.kind != STATEMENT_EXPRESSION)
            return algebra_fail(algebra, "the built-in formula '%s' cannot be read", text);
        formula->number = statement.value;
    }
    Map values = {0};
    for (size_t i = 0; i < count && i < 2; i++) {
        Expr name = expr_atom(&algebra->formulas, EXPR_SYMBOL, i ? SLICE("v") : SLICE("u"));
        map_insert(&values, name)->number = arguments[i];
    }
    Importer importer = {.algebra = algebra, .pool = &algebra->formulas, .values = &values};
    Form form = import_expr(&importer, (Expr)formula->number);
    map_free(&importer.done);
    map_free(&values);
    return form;
}
