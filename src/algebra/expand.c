/* Expansion. Whatever is not a polynomial becomes a variable of one, and FLINT collects like terms
 * as it makes them, so there is no intermediate swell. */
#include "algebra/expand.h"

#include "algebra/ring.h"

/* A term in FLINT has room for every variable. With more than this, forms are the smaller. */
enum { MOST_VARIABLES = 256 };

typedef struct {
    Algebra *algebra;
    Ring ring;
    Map uses;    /* how often each form is an operand */
    Map indexes; /* of the variables */
    Map shared;  /* the polynomials of the forms that are used more than once */
    FormList variables;
    bool approximate;
} Expansion;

/* The exponent of a power that is a polynomial in its base, or else 0. */
static ulong whole_exponent(const Algebra *algebra, Form form)
{
    const fmpz *exponent = form_integer_value(algebra, form_exponent(algebra, form));
    if (form_kind(algebra, form) != EXPR_POWER || !exponent || fmpz_sgn(exponent) < 0)
        return 0;
    if (fmpz_cmp_ui(exponent, INT32_MAX) <= 0)
        return fmpz_get_ui(exponent);
    /* This much of a sum is past every limit. */
    return form_kind(algebra, form_base(algebra, form)) == EXPR_SUM ? INT32_MAX : 0;
}

/* The operands that the form is a polynomial in; none for a number or a variable. */
static FormSpan polynomial_parts(const Algebra *algebra, Form form)
{
    const ExprNode *node = form_node(algebra, form);
    size_t count = node->kind == EXPR_SUM || node->kind == EXPR_PRODUCT
                       ? node->count
                       : whole_exponent(algebra, form) > 0;
    return (FormSpan){node->operands, form_is_rigid(algebra, form) ? 0 : count};
}

static bool is_monomial(const Algebra *algebra, Form form)
{
    FormSpan parts = polynomial_parts(algebra, form);
    if (form_kind(algebra, form) == EXPR_SUM)
        return parts.count == 0;
    for (size_t i = 0; i < parts.count; i++) {
        if (!is_monomial(algebra, parts.items[i]))
            return false;
    }
    return true;
}

static bool is_expanded(const Algebra *algebra, Form form)
{
    FormSpan terms = form_terms(algebra, &form);
    for (size_t i = 0; i < terms.count; i++) {
        if (!is_monomial(algebra, terms.items[i]))
            return false;
    }
    return true;
}

static void find_variables(Expansion *expansion, Form form)
{
    Algebra *algebra = expansion->algebra;
    if (expansion->variables.count > MOST_VARIABLES || !algebra_spend(algebra, 2) ||
        map_insert(&expansion->uses, form)->number++)
        return;
    FormSpan parts = polynomial_parts(algebra, form);
    for (size_t i = 0; i < parts.count; i++)
        find_variables(expansion, parts.items[i]);
    if (parts.count == 0 && !form_value(algebra, form))
        vector_push(&expansion->variables, form);
    expansion->approximate = expansion->approximate || form_is_approximate(algebra, form);
}

static void convert(Expansion *expansion, Form form, Polynomial *result);

/* Halving keeps long sums, and long products in few variables, from being quadratic. In many
 * variables a small factor at a time is less work, and its result is easier to foresee. */
static void combine(Expansion *expansion, ExprKind kind, FormSpan parts, Polynomial *result)
{
    Ring *ring = &expansion->ring;
    if (parts.count == 1) {
        convert(expansion, parts.items[0], result);
        return;
    }
    size_t step = kind == EXPR_SUM || ring->variable_count <= 2 ? (parts.count + 1) / 2 : 1;
    combine(expansion, kind, (FormSpan){parts.items, step}, result);
    Polynomial next = ring_zero(ring);
    for (size_t at = step; at < parts.count && !ring->algebra->failed; at += step) {
        FormSpan some = {parts.items + at, FLINT_MIN(step, parts.count - at)};
        combine(expansion, kind, some, &next);
        (kind == EXPR_SUM ? ring_add : ring_multiply)(ring, result, result, &next);
    }
    ring_free(ring, &next);
}

static void convert_compound(Expansion *expansion, Form form, Polynomial *result)
{
    Algebra *algebra = expansion->algebra;
    Ring *ring = &expansion->ring;
    const MapValue *known = map_find(&expansion->shared, form);
    if (known) {
        ring_copy(ring, result, known->pointer);
        return;
    }
    combine(expansion, form_kind(algebra, form), polynomial_parts(algebra, form), result);
    if (form_kind(algebra, form) == EXPR_POWER)
        ring_power(ring, result, result, whole_exponent(algebra, form));
    if (map_insert(&expansion->uses, form)->number > 1) {
        Polynomial *copy = ring_keep(ring);
        ring_copy(ring, copy, result);
        map_insert(&expansion->shared, form)->pointer = copy;
    }
}

static void convert(Expansion *expansion, Form form, Polynomial *result)
{
    const fmpq *value = form_value(expansion->algebra, form);
    const MapValue *index = map_find(&expansion->indexes, form);
    if (value)
        fmpq_mpoly_set_fmpq(result, value, expansion->ring.context);
    else if (index)
        fmpq_mpoly_gen(result, (slong)index->number, expansion->ring.context);
    else if (!expansion->algebra->failed)
        convert_compound(expansion, form, result);
}

static Form expand_in_ring(Expansion *expansion, Form form)
{
    Algebra *algebra = expansion->algebra;
    Ring *ring = &expansion->ring;
    FormList *variables = &expansion->variables;
    /* In this order the terms come out already sorted, or nearly. */
    form_sort(algebra, variables->items, variables->count, form_compare_terms);
    for (size_t i = 0; i < variables->count; i++)
        map_insert(&expansion->indexes, variables->items[i])->number = i;
    ring_init(ring, algebra, variables->count);
    Polynomial polynomial = ring_zero(ring);
    convert(expansion, form, &polynomial);
    Form scale = form_number(algebra, form_value(algebra, algebra->one), expansion->approximate);
    Form expanded = ring_to_form(ring, &polynomial, variables->items, scale);
    ring_free(ring, &polynomial);
    ring_clear(ring);
    return expanded;
}

static Form multiply_terms(Algebra *algebra, Form first, Form second)
{
    FormSpan left = form_terms(algebra, &first);
    FormSpan right = form_terms(algebra, &second);
    FormList terms = {0};
    allows_polynomial(algebra, (double)left.count * (double)right.count, 1);
    for (size_t i = 0; i < left.count && !algebra->failed; i++) {
        for (size_t k = 0; k < right.count; k++)
            vector_push(&terms, form_multiply(algebra, left.items[i], right.items[k]));
    }
    return form_take_sum(algebra, &terms);
}

static Form expand_entry(void *context, Form form);

/* For a form in very many variables: its parts may have few. */
static Form expand_by_parts(Algebra *algebra, Form form)
{
    if (form_kind(algebra, form) == EXPR_SUM)
        return form_map(algebra, form, expand_entry, algebra);
    FormSpan parts = polynomial_parts(algebra, form);
    FormList monomials = {0};
    Form product = algebra->one;
    for (size_t i = 0; i < parts.count; i++) {
        if (is_monomial(algebra, parts.items[i]))
            vector_push(&monomials, parts.items[i]);
        else
            product = multiply_terms(algebra, product, expand_entry(algebra, parts.items[i]));
    }
    Form base = product;
    for (ulong times = whole_exponent(algebra, form); times > 1 && !algebra->failed; times--)
        product = multiply_terms(algebra, product, base);
    return multiply_terms(algebra, form_take_product(algebra, &monomials), product);
}

static Form expand_once(Algebra *algebra, Form form)
{
    Expansion expansion = {.algebra = algebra};
    find_variables(&expansion, form);
    bool fits = expansion.variables.count <= MOST_VARIABLES;
    if (fits)
        form = expand_in_ring(&expansion, form);
    map_free(&expansion.uses);
    map_free(&expansion.indexes);
    map_free(&expansion.shared);
    vector_free(&expansion.variables);
    return fits ? form : expand_by_parts(algebra, form);
}

static Form expand_entry(void *context, Form form)
{
    Algebra *algebra = context;
    if (form_is_rigid(algebra, form) && form_kind(algebra, form) == EXPR_SUM)
        return form_map(algebra, form, expand_entry, algebra);
    /* Powers of a variable such as sqrt(x + 1) can be sums again. */
    while (!algebra->failed && !is_expanded(algebra, form))
        form = expand_once(algebra, form);
    return form;
}

Form expand(Algebra *algebra, Form form)
{
    return form_map_entries(algebra, form, expand_entry, algebra);
}
