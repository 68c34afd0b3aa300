/* Differentiation by Tobey's second algorithm. Dependence is known beforehand, so no zero term is
 * built, and each node of the DAG is differentiated once. */
#include "algebra/calculus.h"

#include "algebra/form/import.h"

/* The product rule is quadratic, so a product with more factors than this is cut in two. */
enum { LONGEST_PRODUCT = 32 };

typedef struct {
    Algebra *algebra;
    Dependence dependence;
    Map done;
    slong order; /* wanted of each entry */
} Differentiator;

static Form derive(void *context, Form form);

/* Derivatives by names that are independent of each other may be taken in any order. */
static bool is_independent_name(const Algebra *algebra, Form variable)
{
    return form_kind(algebra, variable) == EXPR_SYMBOL && !map_find(&algebra->declared, variable);
}

/* A step of a derivative is a variable, or a tuple of a variable and an order. */
static Form variable_of_step(const Algebra *algebra, Form step)
{
    const ExprNode *node = form_node(algebra, step);
    return node->kind == EXPR_TUPLE ? node->operands[0] : step;
}

static Form order_of_step(const Algebra *algebra, Form step)
{
    const ExprNode *node = form_node(algebra, step);
    return node->kind == EXPR_TUPLE ? node->operands[1] : algebra->one;
}

/* Where in a derivative's operands a further step by the variable belongs. */
static size_t place_of_step(const Algebra *algebra, FormSpan operands, Form variable)
{
    size_t place = operands.count;
    for (; place > 1 && is_independent_name(algebra, variable); place--) {
        Form before = variable_of_step(algebra, operands.items[place - 1]);
        if (!is_independent_name(algebra, before) || form_compare(algebra, before, variable) <= 0)
            break;
    }
    return place;
}

/* The derivative of something for which there is no rule. */
static Form symbolic_derivative(Algebra *algebra, Form form, Form step)
{
    const ExprNode *node = form_node(algebra, form);
    FormSpan old = form_is_function(algebra, form, FUNCTION_DERIVATIVE)
                       ? (FormSpan){node->operands, node->count}
                       : (FormSpan){&form, 1};
    Form variable = variable_of_step(algebra, step);
    size_t place = place_of_step(algebra, old, variable);
    FormList operands = {0};
    for (size_t i = 0; i < place; i++)
        vector_push(&operands, old.items[i]);
    if (place > 1 && variable_of_step(algebra, old.items[place - 1]) == variable) {
        Form order = form_add(algebra, order_of_step(algebra, old.items[place - 1]),
                              order_of_step(algebra, step));
        step = form_compound(algebra, EXPR_TUPLE, (Form[]){variable, order}, 2);
        operands.count--;
    }
    vector_push(&operands, step);
    for (size_t i = place; i < old.count; i++)
        vector_push(&operands, old.items[i]);
    Form derivative = form_function(algebra, FUNCTION_DERIVATIVE, operands.items, operands.count);
    vector_free(&operands);
    return derivative;
}

/* Pushes the factors of the partial derivative by one operand; false if there is no rule. */
static bool push_partial(Algebra *algebra, Form form, size_t operand, FormList *factors)
{
    const ExprNode *node = form_node(algebra, form);
    Form partial = NO_FORM;
    if (node->kind == EXPR_SUM)
        return true;
    if (node->kind == EXPR_PRODUCT) {
        for (size_t i = 0; i < node->count; i++) {
            if (i != operand)
                vector_push(factors, node->operands[i]);
        }
        return true;
    }
    if (node->kind == EXPR_POWER && form_base(algebra, form) != algebra->zero)
        partial =
            import_formula(algebra, operand ? "u**v*log(u)" : "v*u**(v - 1)", node->operands, 2);
    else if (node->kind == EXPR_FUNCTION)
        partial = derivative_of_function(algebra, form, operand);
    if (partial)
        vector_push(factors, partial);
    return partial != NO_FORM;
}

static Form derive_long_product(Differentiator *differentiator, const ExprNode *node)
{
    Algebra *algebra = differentiator->algebra;
    size_t half = node->count / 2;
    Form left = form_compound(algebra, EXPR_PRODUCT, node->operands, half);
    Form right = form_compound(algebra, EXPR_PRODUCT, node->operands + half, node->count - half);
    Form first = form_multiply(algebra, derive(differentiator, left), right);
    return form_add(algebra, first, form_multiply(algebra, left, derive(differentiator, right)));
}

/* The chain rule, over the operands that depend on the variable. NO_FORM if a rule is missing. */
static Form derive_through_operands(Differentiator *differentiator, Form form)
{
    Algebra *algebra = differentiator->algebra;
    const ExprNode *node = form_node(algebra, form);
    if (node->kind == EXPR_PRODUCT && node->count > LONGEST_PRODUCT)
        return derive_long_product(differentiator, node);
    FormList terms = {0};
    for (size_t i = 0; i < node->count && !algebra->failed; i++) {
        if (!depends(&differentiator->dependence, node->operands[i]))
            continue;
        FormList factors = {0};
        if (!push_partial(algebra, form, i, &factors)) {
            vector_free(&terms);
            return NO_FORM;
        }
        vector_push(&factors, derive(differentiator, node->operands[i]));
        vector_push(&terms, form_take_product(algebra, &factors));
    }
    return form_take_sum(algebra, &terms);
}

/* Finite sums and integrals, by Leibniz's rule. NO_FORM where that does not apply. */
static Form derive_range(Differentiator *differentiator, Form form)
{
    Algebra *algebra = differentiator->algebra;
    Dependence *dependence = &differentiator->dependence;
    const ExprNode *node = form_node(algebra, form);
    Form body = node->operands[0];
    Form bound = variable_of_step(algebra, node->operands[1]);
    FormSpan limits = scope_limits(algebra, form);
    if (limits.count == 0)
        return bound == dependence->variable ? body : NO_FORM;
    if (bound != dependence->variable && depends(dependence, bound))
        return NO_FORM;
    Form total = algebra->zero;
    for (size_t i = 0; i < limits.count; i++) {
        Form end = limits.items[i];
        bool moves = depends(dependence, end);
        if (form_is_rigid(algebra, end) || (moves && node->code == FUNCTION_SUM))
            return NO_FORM;
        if (moves) {
            Form height = substitute(algebra, body, bound, end);
            Form term = form_multiply(algebra, height, derive(differentiator, end));
            total = (i ? form_add : form_subtract)(algebra, total, term);
        }
    }
    if (bound == dependence->variable || !depends(dependence, body))
        return total;
    Form operands[] = {derive(differentiator, body), node->operands[1]};
    return form_add(algebra, total, form_function(algebra, (Function)node->code, operands, 2));
}

static Form derive_case(void *context, Form pair)
{
    Algebra *algebra = ((Differentiator *)context)->algebra;
    const ExprNode *node = form_node(algebra, pair);
    Form operands[] = {derive(context, node->operands[0]), node->operands[1]};
    return form_compound(algebra, EXPR_TUPLE, operands, 2);
}

static Form derive_by_rule(Differentiator *differentiator, Form form)
{
    Algebra *algebra = differentiator->algebra;
    if (form == differentiator->dependence.variable)
        return algebra->one;
    if (form_is_rigid(algebra, form) || form_is_variable(algebra, form))
        return NO_FORM;
    if (form_is_function(algebra, form, FUNCTION_PIECEWISE))
        return form_map(algebra, form, derive_case, differentiator);
    if (form_is_function(algebra, form, FUNCTION_SUM) ||
        form_is_function(algebra, form, FUNCTION_INTEGRAL))
        return derive_range(differentiator, form);
    return derive_through_operands(differentiator, form);
}

/* If the form depends on the variable through one operand that nothing else uses, pushes its
 * partial derivative and returns that operand. So a chain of n functions gives one product of n
 * factors, and not n ever longer ones. */
static Form follow_chain(Differentiator *differentiator, Form form, FormList *factors)
{
    Algebra *algebra = differentiator->algebra;
    const ExprNode *node = form_node(algebra, form);
    size_t found = 0;
    size_t only = 0;
    for (size_t i = 0; i < node->count && found < 2; i++) {
        if (depends(&differentiator->dependence, node->operands[i])) {
            found++;
            only = i;
        }
    }
    if (found != 1 || form_is_rigid(algebra, form) ||
        dependence_is_shared(&differentiator->dependence, node->operands[only]))
        return NO_FORM;
    return push_partial(algebra, form, only, factors) ? node->operands[only] : NO_FORM;
}

static Form derive(void *context, Form form)
{
    Differentiator *differentiator = context;
    Algebra *algebra = differentiator->algebra;
    if (algebra->failed || !depends(&differentiator->dependence, form))
        return algebra->zero;
    const MapValue *known = map_find(&differentiator->done, form);
    if (known)
        return (Form)known->number;
    FormList factors = {0};
    Form inner = form;
    for (Form next; !algebra->failed && (next = follow_chain(differentiator, inner, &factors));)
        inner = next;
    Form last = derive_by_rule(differentiator, inner);
    if (!last)
        last = symbolic_derivative(algebra, inner, differentiator->dependence.variable);
    vector_push(&factors, last);
    Form derivative = form_take_product(algebra, &factors);
    map_insert(&differentiator->done, form)->number = derivative;
    return derivative;
}

static Form derive_repeatedly(void *context, Form form)
{
    Differentiator *differentiator = context;
    for (slong i = 0; i < differentiator->order && form != differentiator->algebra->zero; i++)
        form = derive(differentiator, form);
    return form;
}

static Form differentiate(Algebra *algebra, Form form, Form variable, slong order)
{
    Differentiator differentiator = {
        .algebra = algebra,
        .dependence = {.algebra = algebra, .variable = variable},
        .order = order,
    };
    Form derivative = form_map_entries(algebra, form, derive_repeatedly, &differentiator);
    dependence_free(&differentiator.dependence);
    map_free(&differentiator.done);
    return derivative;
}

static Form differentiate_by_step(Algebra *algebra, Form form, Form step)
{
    Form variable = variable_of_step(algebra, step);
    Form order = order_of_step(algebra, step);
    const fmpz *whole = form_integer_value(algebra, order);
    if (!form_is_variable(algebra, variable))
        return algebra_fail(algebra, "diff needs a variable that has no value to differentiate by");
    if (!form_value(algebra, order))
        return symbolic_derivative(algebra, form, step);
    if (!whole || fmpz_sgn(whole) < 0)
        return algebra_fail(algebra, "the order of a derivative must be a whole number from 0 on");
    if (fmpz_cmp_si(whole, DERIVATIVE_ORDER_LIMIT) > 0)
        return algebra_fail(algebra, "the order of a derivative passes the limit of %d",
                            DERIVATIVE_ORDER_LIMIT);
    return differentiate(algebra, form, variable, fmpz_get_si(whole));
}

Form differentiate_by_each(Algebra *algebra, const Form *arguments, size_t count)
{
    Form form = arguments[0];
    for (size_t i = 1; i < count && !algebra->failed; i++) {
        Form step = arguments[i];
        /* In diff(e, x, n), only the value of n tells that it is an order. */
        if (i + 1 < count && form_kind(algebra, step) != EXPR_TUPLE &&
            form_value(algebra, arguments[i + 1]))
            step = form_compound(algebra, EXPR_TUPLE, arguments + i++, 2);
        form = differentiate_by_step(algebra, form, step);
    }
    return form;
}
