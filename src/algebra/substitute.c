/* Substitution. A bound variable is never replaced, and never captures a name in the value. */
#include "algebra/calculus.h"

typedef struct {
    Algebra *algebra;
    Dependence occurrence; /* of the variable that is replaced */
    Form value;
    Map done;
} Substitution;

static Form replace(void *context, Form form);

/* Like the variable's name, with a number after it that makes it new. */
static Form fresh_name(Algebra *algebra, Form variable)
{
    const ExprNode *node = form_node(algebra, variable);
    Slice stem = expr_text(&algebra->forms, node->kind == EXPR_SYMBOL ? variable : node->name);
    Buffer name = {0};
    size_t known = algebra->facts.count;
    Form fresh = NO_FORM;
    for (int64_t number = 1; fresh < known; number++) {
        name.length = 0;
        buffer_add(&name, stem);
        buffer_add_integer(&name, number);
        fresh = form_symbol(algebra, buffer_slice(&name));
    }
    buffer_free(&name);
    return fresh;
}

/* The binder with its limits, if it has any, and its other operands changed in two ways. */
static Form map_scope(Algebra *algebra, Form form, Substitution *inside, Substitution *outside)
{
    const ExprNode *node = form_node(algebra, form);
    bool has_range = node->code <= FUNCTION_INTEGRAL;
    FormSpan limits = scope_limits(algebra, form);
    Form parts[4] = {node->operands[0], node->operands[1]};
    if (has_range)
        parts[1] = form_node(algebra, parts[1])->operands[0];
    for (size_t i = 0; i < 2 && inside; i++)
        parts[i] = replace(inside, parts[i]);
    for (size_t i = 0; i < limits.count; i++)
        parts[2 + i] = outside ? replace(outside, limits.items[i]) : limits.items[i];
    if (has_range)
        parts[1] = form_compound(algebra, EXPR_TUPLE, parts + 1, 3);
    return form_function(algebra, (Function)node->code, parts, node->count);
}

static Substitution substitution_of(Algebra *algebra, Form variable, Form value)
{
    return (Substitution){
        .algebra = algebra,
        .occurrence = {.algebra = algebra, .variable = variable, .only_written = true},
        .value = value,
    };
}

static void substitution_free(Substitution *substitution)
{
    dependence_free(&substitution->occurrence);
    map_free(&substitution->done);
}

/* A value for f(x) may be in terms of x wherever x is bound. A value for anything else may not. */
static bool would_capture(const Substitution *substitution, Form bound)
{
    Algebra *algebra = substitution->algebra;
    return form_depends_on(algebra, substitution->value, bound) &&
           !form_depends_on(algebra, substitution->occurrence.variable, bound);
}

static Form replace_in_closed_scope(Substitution *substitution, Form form, const Scope *scope)
{
    Algebra *algebra = substitution->algebra;
    Form body = form_node(algebra, form)->operands[scope->body];
    bool enters = depends(&substitution->occurrence, body);
    for (size_t i = 0; i < scope->variables.count && enters; i++)
        enters = !depends(&substitution->occurrence, scope->variables.items[i]);
    for (size_t i = 0; i < scope->variables.count && enters && !algebra->failed; i++) {
        Form bound = scope->variables.items[i];
        if (would_capture(substitution, bound)) {
            Substitution renaming = substitution_of(algebra, bound, fresh_name(algebra, bound));
            form = map_scope(algebra, form, &renaming, NULL);
            substitution_free(&renaming);
        }
    }
    if (algebra->failed)
        return form;
    form = map_scope(algebra, form, enters ? substitution : NULL, substitution);
    const Form *operands = form_node(algebra, form)->operands;
    return form_is_function(algebra, form, FUNCTION_SUBSTITUTION)
               ? substitute(algebra, operands[0], operands[1], operands[2])
               : form;
}

/* A derivative or an indefinite integral by x is a function of x: its value at x = 0 is not that
 * of its body there. Such a substitution is kept for later. */
static Form replace_in_open_scope(Substitution *substitution, Form form, const Scope *scope)
{
    Algebra *algebra = substitution->algebra;
    Form variable = substitution->occurrence.variable;
    for (size_t i = 0; i < scope->variables.count; i++) {
        Form bound = scope->variables.items[i];
        if (depends(&substitution->occurrence, bound) || would_capture(substitution, bound))
            return form_function(algebra, FUNCTION_SUBSTITUTION,
                                 (Form[]){form, variable, substitution->value}, 3);
    }
    form = form_map(algebra, form, replace, substitution);
    const ExprNode *node = form_node(algebra, form);
    return form_is_function(algebra, form, FUNCTION_DERIVATIVE)
               ? differentiate_by_each(algebra, node->operands, node->count)
               : form;
}

static Form replace(void *context, Form form)
{
    Substitution *substitution = context;
    Algebra *algebra = substitution->algebra;
    if (form == substitution->occurrence.variable)
        return substitution->value;
    if (algebra->failed || !depends(&substitution->occurrence, form))
        return form;
    const MapValue *known = map_find(&substitution->done, form);
    if (known)
        return (Form)known->number;
    Scope scope = scope_of(algebra, form);
    Form result = !scope.variables.count ? form_map(algebra, form, replace, substitution)
                  : scope.are_free       ? replace_in_open_scope(substitution, form, &scope)
                                         : replace_in_closed_scope(substitution, form, &scope);
    vector_free(&scope.variables);
    map_insert(&substitution->done, form)->number = result;
    return result;
}

Form substitute(Algebra *algebra, Form form, Form variable, Form value)
{
    if (variable == value)
        return form;
    Substitution substitution = substitution_of(algebra, variable, value);
    Form result = replace(&substitution, form);
    substitution_free(&substitution);
    return result;
}
