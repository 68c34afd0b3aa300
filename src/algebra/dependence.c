/* Tobey's preliminary scan: which nodes depend on a variable. */
#include "algebra/calculus.h"

#include "expr/binding.h"

enum { UNSEEN, INDEPENDENT, DEPENDENT, SHARED };

bool form_is_variable(const Algebra *algebra, Form form)
{
    ExprKind kind = form_kind(algebra, form);
    return kind == EXPR_SYMBOL || kind == EXPR_INDEXED || kind == EXPR_CALL;
}

void declare_dependence(Algebra *algebra, Form name, Form variable)
{
    if (form_depends_on(algebra, variable, name)) {
        algebra_fail(algebra, "a name cannot depend on itself");
        return;
    }
    MapValue *declared = map_insert(&algebra->declared, name);
    Form earlier = declared->number ? (Form)declared->number : algebra->zero;
    declared->number = form_compound(algebra, EXPR_LIST, (Form[]){variable, earlier}, 2);
}

Scope scope_of(const Algebra *algebra, Form form)
{
    Scope scope = {0};
    if (expr_bound_variables(&algebra->forms, form, &scope.variables)) {
        const ExprNode *node = form_node(algebra, form);
        scope.body = expr_body_index(&algebra->forms, form);
        scope.are_free = node->code == FUNCTION_DERIVATIVE ||
                         (node->code == FUNCTION_INTEGRAL &&
                          form_kind(algebra, node->operands[1]) != EXPR_TUPLE);
    }
    return scope;
}

FormSpan scope_limits(const Algebra *algebra, Form form)
{
    const ExprNode *node = form_node(algebra, form);
    if (node->code == FUNCTION_LIMIT || node->code == FUNCTION_SUBSTITUTION)
        return (FormSpan){node->operands + 2, node->count - 2};
    const ExprNode *range = form_node(algebra, node->operands[1]);
    if (node->code <= FUNCTION_INTEGRAL && range->kind == EXPR_TUPLE)
        return (FormSpan){range->operands + 1, 2};
    return (FormSpan){NULL, 0};
}

static bool binds_variable(const Dependence *dependence, Form form)
{
    Scope scope = scope_of(dependence->algebra, form);
    bool binds = false;
    for (size_t i = 0; i < scope.variables.count; i++)
        binds = binds || scope.variables.items[i] == dependence->variable;
    vector_free(&scope.variables);
    return binds && !scope.are_free;
}

static bool may_be_same_element(const Algebra *algebra, Form first, Form second)
{
    const ExprNode *left = form_node(algebra, first);
    const ExprNode *right = form_node(algebra, second);
    if (left->kind != EXPR_INDEXED || right->kind != EXPR_INDEXED || left->name != right->name ||
        left->count != right->count)
        return false;
    for (size_t i = 0; i < left->count; i++) {
        if (left->operands[i] != right->operands[i] && form_value(algebra, left->operands[i]) &&
            form_value(algebra, right->operands[i]))
            return false;
    }
    return true;
}

static bool is_declared_dependent(Dependence *dependence, Form name)
{
    const MapValue *declared = map_find(&dependence->algebra->declared, name);
    return declared && depends(dependence, (Form)declared->number);
}

/* Like `depends`, but notes the nodes that it reaches a second time. */
static bool reach(Dependence *dependence, Form form)
{
    MapValue *state = map_find(&dependence->found, form);
    if (state && state->number == DEPENDENT)
        state->number = SHARED;
    return depends(dependence, form);
}

static bool scan(Dependence *dependence, Form form)
{
    Algebra *algebra = dependence->algebra;
    const ExprNode *node = form_node(algebra, form);
    if (form == dependence->variable)
        return true;
    bool found = false;
    if (!dependence->only_written && form_is_variable(algebra, form))
        found = is_declared_dependent(dependence, form) ||
                (node->kind == EXPR_INDEXED && is_declared_dependent(dependence, node->name)) ||
                may_be_same_element(algebra, form, dependence->variable);
    FormSpan operands = binds_variable(dependence, form) ? scope_limits(algebra, form)
                                                         : (FormSpan){node->operands, node->count};
    for (size_t i = 0; i < operands.count && algebra_spend(algebra, 2); i++)
        found = reach(dependence, operands.items[i]) || found;
    return found;
}

bool depends(Dependence *dependence, Form form)
{
    MapValue *state = map_insert(&dependence->found, form);
    if (state->number != UNSEEN)
        return state->number != INDEPENDENT;
    state->number = INDEPENDENT;
    bool found = scan(dependence, form);
    if (found)
        map_insert(&dependence->found, form)->number = DEPENDENT;
    return found;
}

bool dependence_is_shared(const Dependence *dependence, Form form)
{
    const MapValue *state = map_find(&dependence->found, form);
    return state && state->number == SHARED;
}

void dependence_free(Dependence *dependence)
{
    map_free(&dependence->found);
}

bool form_depends_on(Algebra *algebra, Form form, Form variable)
{
    Dependence dependence = {.algebra = algebra, .variable = variable};
    bool found = depends(&dependence, form);
    dependence_free(&dependence);
    return found;
}
