/* Sums and products, simplified as FORMAC's AUTSIM did it: flatten, sort, collect neighbours. */
#include "algebra/form/form.h"

/* The operands of a sum or product that is being made. */
typedef struct {
    FormList plain, rigid;
} Operands;

static void add_operand(const Algebra *algebra, Operands *operands, Form form)
{
    FormList *list = form_is_rigid(algebra, form) ? &operands->rigid : &operands->plain;
    vector_push(list, form);
}

/* Puts the rigid operands after the others, and frees both lists. */
static Form finish(Algebra *algebra, ExprKind kind, Operands *operands)
{
    for (size_t i = 0; i < operands->rigid.count; i++)
        vector_push(&operands->plain, operands->rigid.items[i]);
    vector_free(&operands->rigid);
    return form_take_compound(algebra, kind, &operands->plain);
}

/* How many of the forms, from the first on, are equal in the order. */
static size_t count_alike(const Algebra *algebra, const Form *forms, size_t count, FormOrder *order)
{
    size_t alike = 1;
    while (alike < count && order(algebra, forms[0], forms[alike]) == 0)
        alike++;
    return alike;
}

static Form with_coefficient(Algebra *algebra, Form term, Form coefficient)
{
    if (coefficient == algebra->zero)
        return coefficient;
    FormList factors = {0};
    if (coefficient != algebra->one)
        vector_push(&factors, coefficient);
    FormSpan rest = form_factors(algebra, &term);
    for (size_t i = 0; i < rest.count; i++)
        vector_push(&factors, rest.items[i]);
    return form_take_compound(algebra, EXPR_PRODUCT, &factors);
}

/* Adds or multiplies the coefficients of some terms. */
static Form combine_coefficients(Algebra *algebra, ExprKind kind, const Form *terms, size_t count)
{
    if (count == 1)
        return form_coefficient(algebra, terms[0]);
    fmpq_t total;
    fmpq_init(total);
    fmpq_set_si(total, kind == EXPR_PRODUCT, 1);
    bool approximate = false;
    for (size_t i = 0; i < count; i++) {
        Form coefficient = form_coefficient(algebra, terms[i]);
        (kind == EXPR_SUM ? fmpq_add : fmpq_mul)(total, total, form_value(algebra, coefficient));
        approximate = approximate || form_is_approximate(algebra, coefficient);
        if (!algebra_allows_bits(algebra, (double)fmpq_height_bits(total)))
            break;
    }
    Form combined = form_number(algebra, total, approximate);
    fmpq_clear(total);
    return combined;
}

static void gather_term(Algebra *algebra, Form term, Operands *operands)
{
    FormSpan factors = form_factors(algebra, &term);
    if (factors.count != 1 || form_kind(algebra, factors.items[0]) != EXPR_SUM) {
        if (term != algebra->zero)
            add_operand(algebra, operands, term);
        return;
    }
    Form scale = form_coefficient(algebra, term);
    FormSpan inner = form_terms(algebra, factors.items);
    for (size_t i = 0; i < inner.count && algebra_spend(algebra, 1); i++)
        gather_term(algebra, form_multiply(algebra, scale, inner.items[i]), operands);
}

Form form_sum(Algebra *algebra, const Form *terms, size_t count)
{
    if (count == 1)
        return terms[0];
    Operands operands = {0};
    for (size_t i = 0; i < count && !algebra->failed; i++)
        gather_term(algebra, terms[i], &operands);
    FormList *plain = &operands.plain;
    form_sort(algebra, plain->items, plain->count, form_compare_terms);
    size_t kept = 0;
    for (size_t at = 0, alike; at < plain->count && !algebra->failed; at += alike) {
        const Form *first = plain->items + at;
        alike = count_alike(algebra, first, plain->count - at, form_compare_terms);
        Form term = *first;
        if (alike > 1)
            term = with_coefficient(algebra, term,
                                    combine_coefficients(algebra, EXPR_SUM, first, alike));
        if (term != algebra->zero)
            plain->items[kept++] = term;
    }
    plain->count = kept;
    return finish(algebra, EXPR_SUM, &operands);
}

static Form collect_powers(Algebra *algebra, const Form *factors, size_t count)
{
    FormList exponents = {0};
    for (size_t i = 0; i < count; i++)
        vector_push(&exponents, form_exponent(algebra, factors[i]));
    return form_power(algebra, form_base(algebra, factors[0]), form_take_sum(algebra, &exponents));
}

/* Collects like powers in a sorted list, which starts at `from`. Returns false if one became
 * something else, as sqrt(x y)^2 does, so that the list must be gone over again. */
static bool collect_factors(Algebra *algebra, FormList *factors, size_t from)
{
    bool settled = true;
    size_t kept = from;
    for (size_t at = from, alike; at < factors->count && !algebra->failed; at += alike) {
        const Form *first = factors->items + at;
        alike = count_alike(algebra, first, factors->count - at, form_compare_factors);
        Form factor = alike > 1 ? collect_powers(algebra, first, alike) : *first;
        if (factor == algebra->one)
            continue;
        if (form_value(algebra, factor) || form_kind(algebra, factor) == EXPR_PRODUCT ||
            form_compare_factors(algebra, factor, *first) != 0)
            settled = false;
        factors->items[kept++] = factor;
    }
    factors->count = kept;
    return settled;
}

static Form multiply_coefficients(Algebra *algebra, const Form *factors, size_t count)
{
    Form found = algebra->one;
    for (size_t i = 0; i < count; i++) {
        Form coefficient = form_coefficient(algebra, factors[i]);
        if (coefficient == algebra->one)
            continue;
        if (found != algebra->one)
            return combine_coefficients(algebra, EXPR_PRODUCT, factors, count);
        found = coefficient;
    }
    return found;
}

Form form_product(Algebra *algebra, const Form *factors, size_t count)
{
    if (count == 1)
        return factors[0];
    Operands operands = {0};
    FormList *plain = &operands.plain;
    Form coefficient = multiply_coefficients(algebra, factors, count);
    size_t from = coefficient != algebra->one;
    if (from)
        vector_push(plain, coefficient);
    for (size_t i = 0; i < count; i++) {
        FormSpan inner = form_factors(algebra, factors + i);
        for (size_t k = 0; k < inner.count && algebra_spend(algebra, 1); k++)
            add_operand(algebra, &operands, inner.items[k]);
    }
    if (coefficient == algebra->zero)
        plain->count = 1;
    if (plain->count > from + 1) {
        form_sort(algebra, plain->items + from, plain->count - from, form_compare_factors);
        if (!collect_factors(algebra, plain, from) && !algebra->failed)
            return form_multiply(algebra, form_take_product(algebra, plain),
                                 form_take_compound(algebra, EXPR_PRODUCT, &operands.rigid));
    }
    return finish(algebra, EXPR_PRODUCT, &operands);
}

Form form_take_sum(Algebra *algebra, FormList *terms)
{
    Form sum = form_sum(algebra, terms->items, terms->count);
    vector_free(terms);
    return sum;
}

Form form_take_product(Algebra *algebra, FormList *factors)
{
    Form product = form_product(algebra, factors->items, factors->count);
    vector_free(factors);
    return product;
}

Form form_add(Algebra *algebra, Form first, Form second)
{
    return form_sum(algebra, (Form[]){first, second}, 2);
}

Form form_subtract(Algebra *algebra, Form first, Form second)
{
    return form_add(algebra, first, form_multiply(algebra, algebra->minus_one, second));
}

Form form_multiply(Algebra *algebra, Form first, Form second)
{
    if (first == algebra->one || second == algebra->one)
        return first == algebra->one ? second : first;
    return form_product(algebra, (Form[]){first, second}, 2);
}

Form form_divide(Algebra *algebra, Form dividend, Form divisor)
{
    return form_multiply(algebra, dividend, form_power(algebra, divisor, algebra->minus_one));
}
