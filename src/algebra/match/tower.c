/* Finding the generators of a form, and multiplying it out in them. */
#include "algebra/match/tower.h"

#include <flint/ulong_extras.h>

enum {
    GENERATOR_LIMIT = 2000,
    /* Of the numerator and the denominator of an exponent, so that their product fits a word. */
    EXPONENT_BITS = 30,
    LARGEST_EXPONENT = 1 << EXPONENT_BITS,
    /* A higher power of a sum stays a letter for as long as it can, and may cancel. */
    LARGEST_EXPANDED_POWER = 64,
};

/* One factor of a power: base^(unit * numerator / denominator). */
typedef struct {
    Form base, unit;
    slong numerator, denominator;
} Part;

static uint64_t key_of(Form base, Form unit)
{
    return (uint64_t)base << 32 | unit;
}

const Generator *tower_generator(const Tower *tower, Form base, Form unit)
{
    const MapValue *index = map_find(&tower->indexes, key_of(base, unit));
    return index ? tower->generators.items + index->number : NULL;
}

/* Roots of unity, however they are written, are all powers of -1. */
static Part part_of(Algebra *algebra, Form base, Form term)
{
    Part part = {base, term, 1, 1};
    Form coefficient = form_coefficient(algebra, term);
    const fmpq *value = form_value(algebra, coefficient);
    if (fmpq_height_bits(value) <= EXPONENT_BITS) {
        FormSpan factors = form_factors(algebra, &term);
        part = (Part){base, form_compound(algebra, EXPR_PRODUCT, factors.items, factors.count),
                      fmpz_get_si(fmpq_numref(value)), fmpz_get_si(fmpq_denref(value))};
    }
    if (base == algebra->i) {
        part.base = algebra->minus_one;
        part.denominator *= 2;
    } else if (base == algebra->e && part.unit == form_multiply(algebra, algebra->pi, algebra->i)) {
        part.base = algebra->minus_one;
        part.unit = algebra->one;
    }
    return part;
}

static bool is_arithmetic(const Algebra *algebra, Form form)
{
    ExprKind kind = form_kind(algebra, form);
    return (kind == EXPR_SUM || kind == EXPR_PRODUCT || kind == EXPR_POWER) &&
           !form_is_rigid(algebra, form);
}

/* The exponent, if the form is a power that is multiplied out at once; otherwise 0. */
static ulong expanded_power(const Algebra *algebra, Form form)
{
    slong exponent = 0;
    if (form_kind(algebra, form) == EXPR_POWER && is_arithmetic(algebra, form_base(algebra, form)))
        form_integer_in(algebra, form_exponent(algebra, form), 1, LARGEST_EXPANDED_POWER,
                        &exponent);
    return (ulong)exponent;
}

/* The operands that the form is a polynomial in. With none, it is a number or a monomial. */
static FormSpan polynomial_operands(const Algebra *algebra, Form form)
{
    const ExprNode *node = form_node(algebra, form);
    size_t count = node->kind == EXPR_POWER ? expanded_power(algebra, form) > 0 : node->count;
    return (FormSpan){node->operands, is_arithmetic(algebra, form) ? count : 0};
}

/* The exponent of a monomial, with its base. A rigid power is a letter as a whole. */
static Form split_monomial(const Algebra *algebra, Form form, Form *base)
{
    bool is_whole = form_is_rigid(algebra, form) || form_base(algebra, form) == algebra->zero;
    *base = is_whole ? form : form_base(algebra, form);
    return is_whole ? algebra->one : form_exponent(algebra, form);
}

static void note_part(Tower *tower, Part part)
{
    if (!tower_generator(tower, part.base, part.unit)) {
        map_insert(&tower->indexes, key_of(part.base, part.unit))->number = tower->generators.count;
        vector_push(&tower->generators, (Generator){part.base, part.unit, 1});
    }
    slong *degree = &((Generator *)tower_generator(tower, part.base, part.unit))->degree;
    slong common =
        *degree / (slong)n_gcd((ulong)*degree, (ulong)part.denominator) * part.denominator;
    if (common > LARGEST_EXPONENT)
        algebra_fail(tower->algebra, "the degree of a root passes the limit of %d",
                     LARGEST_EXPONENT);
    else
        *degree = common;
    if (tower->generators.count > GENERATOR_LIMIT)
        algebra_fail(tower->algebra,
                     "the variables, functions and denominators pass the limit of %d",
                     GENERATOR_LIMIT);
}

static void find_generators(Tower *tower, Form form)
{
    Algebra *algebra = tower->algebra;
    if (form_value(algebra, form) || !algebra_spend(algebra, 2) ||
        map_insert(&tower->uses, form)->number++)
        return;
    FormSpan operands = polynomial_operands(algebra, form);
    for (size_t i = 0; i < operands.count; i++)
        find_generators(tower, operands.items[i]);
    if (operands.count)
        return;
    Form base;
    Form exponent = split_monomial(algebra, form, &base);
    FormSpan terms = form_terms(algebra, &exponent);
    for (size_t i = 0; i < terms.count && !algebra->failed; i++) {
        Part part = part_of(algebra, base, terms.items[i]);
        note_part(tower, part);
        if (part.unit == algebra->one && base != form && is_arithmetic(algebra, base))
            find_generators(tower, base);
    }
}

static int compare_generators(const void *first, const void *second, void *algebra)
{
    const Generator *left = first;
    const Generator *right = second;
    int order = form_compare(algebra, left->base, right->base);
    return order ? order : form_compare(algebra, left->unit, right->unit);
}

void tower_init(Tower *tower, Algebra *algebra, Form form)
{
    *tower = (Tower){.algebra = algebra};
    vector_reserve(&tower->generators, 1);
    find_generators(tower, form);
    /* In a fixed order, so that equal quotients have the same leading term. */
    Generator *generators = tower->generators.items;
    qsort_r(generators, tower->generators.count, sizeof *generators, compare_generators, algebra);
    for (size_t i = 0; i < tower->generators.count; i++)
        map_insert(&tower->indexes, key_of(generators[i].base, generators[i].unit))->number = i;
    ring_init(&tower->ring, algebra, tower->generators.count);
}

void tower_clear(Tower *tower)
{
    for (size_t i = 0; i < tower->kept.count; i++) {
        laurent_free(tower, tower->kept.items[i]);
        free(tower->kept.items[i]);
    }
    vector_free(&tower->kept);
    vector_free(&tower->generators);
    map_free(&tower->indexes);
    map_free(&tower->uses);
    map_free(&tower->shared);
    ring_clear(&tower->ring);
}

Laurent laurent_of_integer(const Tower *tower, slong value)
{
    Laurent laurent = {ring_zero(&tower->ring), ring_zero(&tower->ring)};
    fmpq_mpoly_set_si(&laurent.above, value, tower->ring.context);
    fmpq_mpoly_one(&laurent.below, tower->ring.context);
    return laurent;
}

void laurent_free(const Tower *tower, Laurent *value)
{
    ring_free(&tower->ring, &value->above);
    ring_free(&tower->ring, &value->below);
}

static void multiply_unless_one(Ring *ring, Polynomial *product, const Polynomial *factor)
{
    if (!fmpq_mpoly_is_one(factor, ring->context))
        ring_multiply(ring, product, product, factor);
}

void laurent_add(Tower *tower, Laurent *sum, const Laurent *term)
{
    Ring *ring = &tower->ring;
    if (fmpq_mpoly_equal(&sum->below, &term->below, ring->context)) {
        ring_add(ring, &sum->above, &sum->above, &term->above);
        return;
    }
    Polynomial common = ring_zero(ring);
    Polynomial scale = ring_zero(ring);
    /* The greatest common divisor of two monomials is the content of their sum. */
    fmpq_mpoly_add(&scale, &sum->below, &term->below, ring->context);
    fmpq_mpoly_term_content(&common, &scale, ring->context);
    fmpq_mpoly_div(&scale, &term->below, &common, ring->context);
    fmpq_mpoly_div(&common, &sum->below, &common, ring->context);
    multiply_unless_one(ring, &sum->above, &scale);
    multiply_unless_one(ring, &sum->below, &scale);
    ring_multiply(ring, &scale, &common, &term->above);
    ring_add(ring, &sum->above, &sum->above, &scale);
    ring_free(ring, &common);
    ring_free(ring, &scale);
}

void laurent_multiply(Tower *tower, Laurent *product, const Laurent *factor)
{
    multiply_unless_one(&tower->ring, &product->above, &factor->above);
    multiply_unless_one(&tower->ring, &product->below, &factor->below);
}

void laurent_shift(Tower *tower, Laurent *value, const Generator *generator, slong exponent)
{
    Ring *ring = &tower->ring;
    Polynomial power = ring_zero(ring);
    fmpq_mpoly_gen(&power, generator - tower->generators.items, ring->context);
    ring_power(ring, &power, &power, (ulong)labs(exponent));
    multiply_unless_one(ring, exponent < 0 ? &value->below : &value->above, &power);
    ring_free(ring, &power);
}

void laurent_power(Tower *tower, Laurent *value, ulong exponent)
{
    ring_power(&tower->ring, &value->above, &value->above, exponent);
    ring_power(&tower->ring, &value->below, &value->below, exponent);
}

static Laurent convert_monomial(Tower *tower, Form form)
{
    Algebra *algebra = tower->algebra;
    Laurent monomial = laurent_of_integer(tower, 1);
    Form base;
    Form exponent = split_monomial(algebra, form, &base);
    FormSpan terms = form_terms(algebra, &exponent);
    for (size_t i = 0; i < terms.count; i++) {
        Part part = part_of(algebra, base, terms.items[i]);
        if (algebra->failed)
            break;
        const Generator *generator = tower_generator(tower, part.base, part.unit);
        laurent_shift(tower, &monomial, generator,
                      part.numerator * (generator->degree / part.denominator));
    }
    return monomial;
}

static Laurent combine(Tower *tower, ExprKind kind, FormSpan operands)
{
    if (operands.count == 1)
        return tower_convert(tower, operands.items[0]);
    size_t half = operands.count / 2;
    Laurent left = combine(tower, kind, (FormSpan){operands.items, half});
    if (tower->algebra->failed)
        return left;
    Laurent right = combine(tower, kind, (FormSpan){operands.items + half, operands.count - half});
    (kind == EXPR_SUM ? laurent_add : laurent_multiply)(tower, &left, &right);
    laurent_free(tower, &right);
    return left;
}

Laurent tower_convert_operands(Tower *tower, Form form)
{
    Algebra *algebra = tower->algebra;
    if (algebra->failed || form_value(algebra, form)) {
        Laurent number = laurent_of_integer(tower, 1);
        if (form_value(algebra, form))
            fmpq_mpoly_set_fmpq(&number.above, form_value(algebra, form), tower->ring.context);
        return number;
    }
    FormSpan operands = polynomial_operands(algebra, form);
    if (operands.count == 0)
        return convert_monomial(tower, form);
    Laurent value = combine(tower, form_kind(algebra, form), operands);
    if (form_kind(algebra, form) == EXPR_POWER)
        laurent_power(tower, &value, expanded_power(algebra, form));
    return value;
}

static Laurent copy_of(Tower *tower, const Laurent *original)
{
    Laurent copy = laurent_of_integer(tower, 1);
    ring_copy(&tower->ring, &copy.above, &original->above);
    ring_copy(&tower->ring, &copy.below, &original->below);
    return copy;
}

Laurent tower_convert(Tower *tower, Form form)
{
    const Generator *generator = tower_generator(tower, form, tower->algebra->one);
    if (generator && !form_value(tower->algebra, form)) {
        Laurent letter = laurent_of_integer(tower, 1);
        laurent_shift(tower, &letter, generator, generator->degree);
        return letter;
    }
    const MapValue *known = map_find(&tower->shared, form);
    if (known)
        return copy_of(tower, known->pointer);
    Laurent value = tower_convert_operands(tower, form);
    if (map_insert(&tower->uses, form)->number > 1) {
        Laurent *copy = allocate(1, sizeof *copy);
        *copy = copy_of(tower, &value);
        vector_push(&tower->kept, copy);
        map_insert(&tower->shared, form)->pointer = copy;
    }
    return value;
}
