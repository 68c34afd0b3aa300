/* Eliminating the generators that have a relation, which leaves a quotient of polynomials. */
#include "algebra/match/match.h"

#include "algebra/expand.h"
#include "algebra/match/tower.h"

#include <flint/fmpz_poly.h>

#include <math.h>

/* FLINT's work on a greatest common divisor or a division cannot be foreseen, so they are tried
 * only on polynomials this small. */
enum { SMALL_LENGTH = 500, SMALL_DEGREE = 200, SMALL_VARIABLE_COUNT = 20, LARGEST_CYCLE = 5000 };

/* The square roots that are values of cos: sqrt(prime) = 2 scale cos(pi/parts) + offset. */
static const struct {
    slong prime, parts, scale, offset;
} cosines[] = {{2, 4, 1, 0}, {3, 6, 1, 0}, {5, 5, 2, -1}};

static slong index_of(const Tower *tower, const Generator *generator)
{
    return generator - tower->generators.items;
}

/* generator^degree = value */
typedef struct {
    const Generator *generator;
    slong degree;
    Laurent value;
} Relation;

static bool relate_to_cosine(Tower *tower, Relation *relation)
{
    Algebra *algebra = tower->algebra;
    const Generator *unity = tower_generator(tower, algebra->minus_one, algebra->one);
    slong prime;
    if (!unity || relation->degree % 2 ||
        !form_integer_in(algebra, relation->generator->base, 2, 5, &prime))
        return false;
    for (size_t i = 0; i < COUNT_OF(cosines); i++) {
        if (cosines[i].prime != prime || unity->degree % cosines[i].parts)
            continue;
        relation->degree /= 2;
        relation->value = laurent_of_integer(tower, cosines[i].offset);
        for (slong sign = -1; sign <= 1; sign += 2) {
            Laurent term = laurent_of_integer(tower, cosines[i].scale);
            laurent_shift(tower, &term, unity, sign * unity->degree / cosines[i].parts);
            laurent_add(tower, &relation->value, &term);
            laurent_free(tower, &term);
        }
        return true;
    }
    return false;
}

static void multiply_by_relation(Tower *tower, Laurent *product, const Relation *relation,
                                 slong times)
{
    if (times == 0)
        return;
    Laurent power = laurent_of_integer(tower, 1);
    laurent_multiply(tower, &power, &relation->value);
    laurent_power(tower, &power, (ulong)times);
    laurent_multiply(tower, product, &power);
    laurent_free(tower, &power);
}

/* Multiplies the value by generator^lift, which leaves no negative power of it, and brings all
 * those that remain below the relation's degree, by Horner's rule. */
static void reduce(Tower *tower, Laurent *value, const Relation *relation, slong lift)
{
    Ring *ring = &tower->ring;
    slong index = index_of(tower, relation->generator);
    lift -= fmpq_mpoly_degree_si(&value->below, index, ring->context);
    Laurent total = laurent_of_integer(tower, 0);
    fmpq_mpoly_univar_t powers;
    fmpq_mpoly_univar_init(powers, ring->context);
    fmpq_mpoly_to_univar(powers, &value->above, index, ring->context);
    slong level = 0;
    for (slong i = 0; i < fmpq_mpoly_univar_length(powers, ring->context); i++) {
        slong exponent = fmpq_mpoly_univar_get_term_exp_si(powers, i, ring->context) + lift;
        if (i > 0)
            multiply_by_relation(tower, &total, relation, level - exponent / relation->degree);
        level = exponent / relation->degree;
        Laurent term = laurent_of_integer(tower, 0);
        fmpq_mpoly_univar_swap_term_coeff(&term.above, powers, i, ring->context);
        laurent_shift(tower, &term, relation->generator, exponent % relation->degree);
        laurent_add(tower, &total, &term);
        laurent_free(tower, &term);
    }
    multiply_by_relation(tower, &total, relation, level);
    fmpq_mpoly_to_univar(powers, &value->below, index, ring->context);
    fmpq_mpoly_univar_swap_term_coeff(&value->below, powers, 0, ring->context);
    ring_multiply(ring, &total.below, &total.below, &value->below);
    fmpq_mpoly_univar_clear(powers, ring->context);
    laurent_free(tower, value);
    *value = total;
}

/* Takes out the monomial that divides both parts. */
static void cancel_monomial(Tower *tower, Laurent *value)
{
    Ring *ring = &tower->ring;
    Polynomial common = ring_zero(ring);
    if (ring_length(ring, &value->above) == 0)
        fmpq_mpoly_one(&value->below, ring->context);
    fmpq_mpoly_term_content(&common, &value->above, ring->context);
    fmpq_mpoly_add(&common, &common, &value->below, ring->context);
    fmpq_mpoly_term_content(&common, &common, ring->context);
    if (algebra_spend(tower->algebra, (double)ring_length(ring, &value->above) *
                                          (2 + (double)ring->variable_count / 8))) {
        fmpq_mpoly_div(&value->above, &value->above, &common, ring->context);
        fmpq_mpoly_div(&value->below, &value->below, &common, ring->context);
    }
    ring_free(ring, &common);
}

/* A root of -1 also obeys a cyclotomic polynomial, which may be of lower degree. */
static void reduce_root_of_unity(Tower *tower, Polynomial *polynomial, const Generator *unity)
{
    Ring *ring = &tower->ring;
    double work = (double)ring_length(ring, polynomial) * (double)(unity->degree * unity->degree);
    if ((unity->degree & (unity->degree - 1)) == 0 || unity->degree > LARGEST_CYCLE ||
        !algebra_spend(tower->algebra, work / 16))
        return;
    fmpz_poly_t cyclotomic;
    fmpz_poly_init(cyclotomic);
    fmpz_poly_cyclotomic(cyclotomic, 2 * (ulong)unity->degree);
    Polynomial modulus = ring_zero(ring);
    Polynomial root = ring_zero(ring);
    fmpq_mpoly_gen(&root, index_of(tower, unity), ring->context);
    for (slong i = fmpz_poly_degree(cyclotomic); i >= 0; i--) {
        fmpq_mpoly_mul(&modulus, &modulus, &root, ring->context);
        fmpq_mpoly_add_fmpz(&modulus, &modulus, cyclotomic->coeffs + i, ring->context);
    }
    fmpq_mpoly_divrem(&root, polynomial, polynomial, &modulus, ring->context);
    ring_free(ring, &root);
    ring_free(ring, &modulus);
    fmpz_poly_clear(cyclotomic);
}

/* Eliminates one generator from some values, and keeps their ratios. */
static void eliminate(Tower *tower, const Generator *generator, Laurent *values, size_t count)
{
    Ring *ring = &tower->ring;
    slong lift = 0;
    slong highest = 0;
    for (size_t i = 0; i < count; i++) {
        slong index = index_of(tower, generator);
        cancel_monomial(tower, values + i);
        lift = FLINT_MAX(lift, fmpq_mpoly_degree_si(&values[i].below, index, ring->context));
        highest = FLINT_MAX(highest, fmpq_mpoly_degree_si(&values[i].above, index, ring->context));
    }
    if (FLINT_MAX(lift, highest) > WORD_MAX / 4)
        allows_polynomial(tower->algebra, (double)WORD_MAX, 1);
    if (tower->algebra->failed || (lift == 0 && highest == 0))
        return;
    Relation relation = {.generator = generator, .degree = generator->degree};
    if (!relate_to_cosine(tower, &relation))
        relation.value = tower_convert_operands(tower, generator->base);
    lift += (relation.degree - lift % relation.degree) % relation.degree;
    for (size_t i = 0; i < count; i++) {
        reduce(tower, values + i, &relation, lift);
        if (generator->base == tower->algebra->minus_one)
            reduce_root_of_unity(tower, &values[i].above, generator);
    }
    laurent_free(tower, &relation.value);
}

static bool has_relation(const Algebra *algebra, const Generator *generator)
{
    ExprKind kind = form_kind(algebra, generator->base);
    if (kind == EXPR_POWER && form_base(algebra, generator->base) == algebra->zero)
        return false;
    return generator->unit == algebra->one && !form_is_rigid(algebra, generator->base) &&
           (kind == EXPR_NUMBER || kind == EXPR_SUM || kind == EXPR_PRODUCT || kind == EXPR_POWER);
}

static int compare_ids(const Algebra *algebra, Form first, Form second)
{
    (void)algebra;
    return (first > second) - (first < second);
}

/* A base has a greater id than those that it holds, and -1 has the least of all. */
static void eliminate_all(Tower *tower, Laurent *values, size_t count)
{
    Algebra *algebra = tower->algebra;
    FormList bases = {0};
    for (size_t i = 0; i < tower->generators.count; i++) {
        if (has_relation(algebra, tower->generators.items + i))
            vector_push(&bases, tower->generators.items[i].base);
    }
    form_sort(algebra, bases.items, bases.count, compare_ids);
    while (bases.count && !algebra->failed)
        eliminate(tower, tower_generator(tower, vector_pop(&bases), algebra->one), values, count);
    vector_free(&bases);
}

bool is_provably_zero(Algebra *algebra, Form form)
{
    Tower tower;
    tower_init(&tower, algebra, form);
    Laurent value = tower_convert(&tower, form);
    eliminate_all(&tower, &value, 1);
    bool is_zero = !algebra->failed && ring_length(&tower.ring, &value.above) == 0;
    laurent_free(&tower, &value);
    tower_clear(&tower);
    return is_zero;
}

static bool is_small(const Ring *ring, const Polynomial *polynomial)
{
    return ring->variable_count <= SMALL_VARIABLE_COUNT &&
           ring_length(ring, polynomial) <= SMALL_LENGTH &&
           fmpq_mpoly_total_degree_fits_si(polynomial, ring->context) &&
           fmpq_mpoly_total_degree_si(polynomial, ring->context) <= SMALL_DEGREE &&
           algebra_spend(ring->algebra, 100 * (double)ring_length(ring, polynomial));
}

/* numerator * scale / denominator, where the denominator is monic and has no monomial factor. */
typedef struct {
    Tower tower;
    FormList letters; /* the generators as forms */
    Polynomial numerator, denominator;
    Form scale;
} Quotient;

static Form to_form(Quotient *quotient, const Polynomial *polynomial, Form scale)
{
    return ring_to_form(&quotient->tower.ring, polynomial, quotient->letters.items, scale);
}

static void bring_to_lowest_terms(Quotient *quotient)
{
    Ring *ring = &quotient->tower.ring;
    Polynomial common = ring_zero(ring);
    if (is_small(ring, &quotient->numerator) && is_small(ring, &quotient->denominator) &&
        fmpq_mpoly_gcd(&common, &quotient->numerator, &quotient->denominator, ring->context)) {
        fmpq_mpoly_div(&quotient->numerator, &quotient->numerator, &common, ring->context);
        fmpq_mpoly_div(&quotient->denominator, &quotient->denominator, &common, ring->context);
    }
    fmpq_t lead;
    fmpq_init(lead);
    fmpq_mpoly_get_term_coeff_fmpq(lead, &quotient->denominator, 0, ring->context);
    fmpq_mpoly_term_content(&common, &quotient->denominator, ring->context);
    fmpq_mpoly_scalar_mul_fmpq(&common, &common, lead, ring->context);
    fmpq_mpoly_div(&quotient->denominator, &quotient->denominator, &common, ring->context);
    Algebra *algebra = ring->algebra;
    quotient->scale = form_divide(algebra, algebra->one, to_form(quotient, &common, algebra->one));
    fmpq_clear(lead);
    ring_free(ring, &common);
}

static void quotient_init(Quotient *quotient, Algebra *algebra, Form form)
{
    Tower *tower = &quotient->tower;
    Ring *ring = &tower->ring;
    *quotient = (Quotient){.scale = algebra->one};
    tower_init(tower, algebra, form);
    for (size_t i = 0; i < tower->generators.count; i++) {
        const Generator *generator = tower->generators.items + i;
        Form exponent =
            form_divide(algebra, generator->unit, form_integer(algebra, generator->degree));
        vector_push(&quotient->letters, form_power(algebra, generator->base, exponent));
    }
    Laurent parts[] = {tower_convert(tower, form), laurent_of_integer(tower, 1)};
    eliminate_all(tower, parts, COUNT_OF(parts));
    quotient->numerator = ring_zero(ring);
    quotient->denominator = ring_zero(ring);
    ring_multiply(ring, &quotient->numerator, &parts[0].above, &parts[1].below);
    ring_multiply(ring, &quotient->denominator, &parts[1].above, &parts[0].below);
    laurent_free(tower, &parts[0]);
    laurent_free(tower, &parts[1]);
    if (ring_length(ring, &quotient->denominator) == 0)
        algebra_fail(algebra, "division by zero");
    if (!algebra->failed)
        bring_to_lowest_terms(quotient);
}

static void quotient_clear(Quotient *quotient)
{
    ring_free(&quotient->tower.ring, &quotient->numerator);
    ring_free(&quotient->tower.ring, &quotient->denominator);
    vector_free(&quotient->letters);
    tower_clear(&quotient->tower);
}

static Form reciprocal_of_denominator(Quotient *quotient)
{
    Algebra *algebra = quotient->tower.algebra;
    return form_divide(algebra, algebra->one,
                       to_form(quotient, &quotient->denominator, algebra->one));
}

Form normal_quotient(Algebra *algebra, Form form)
{
    if (form_node(algebra, form)->count == 0 || form_is_rigid(algebra, form))
        return form;
    Quotient quotient;
    quotient_init(&quotient, algebra, form);
    Form sum = to_form(&quotient, &quotient.numerator, quotient.scale);
    Form lead = form_coefficient(algebra, form_terms(algebra, &sum).items[0]);
    Form size =
        sum == algebra->zero ? algebra->one : form_function(algebra, FUNCTION_ABS, &lead, 1);
    Form monic =
        to_form(&quotient, &quotient.numerator, form_divide(algebra, quotient.scale, size));
    Form factors[] = {size, monic, reciprocal_of_denominator(&quotient)};
    quotient_clear(&quotient);
    return form_product(algebra, factors, COUNT_OF(factors));
}

/* Each step of a division trades a power of one variable for a term of the denominator. */
static bool has_small_quotient(const Quotient *quotient)
{
    const Ring *ring = &quotient->tower.ring;
    double steps = (double)fmpq_mpoly_total_degree_si(&quotient->numerator, ring->context);
    double choices = (double)ring_length(ring, &quotient->denominator) - 1;
    return is_small(ring, &quotient->denominator) && pow(choices, steps) <= SMALL_LENGTH;
}

static Form normal_term(void *context, Form form)
{
    Algebra *algebra = context;
    if (form_node(algebra, form)->count == 0 || form_is_rigid(algebra, form))
        return form;
    Quotient quotient;
    quotient_init(&quotient, algebra, form);
    Ring *ring = &quotient.tower.ring;
    Polynomial whole = ring_zero(ring);
    if (is_small(ring, &quotient.numerator) && has_small_quotient(&quotient))
        fmpq_mpoly_divrem(&whole, &quotient.numerator, &quotient.numerator, &quotient.denominator,
                          ring->context);
    Form scale = form_multiply(algebra, quotient.scale, reciprocal_of_denominator(&quotient));
    Form parts[] = {to_form(&quotient, &whole, quotient.scale),
                    to_form(&quotient, &quotient.numerator, scale)};
    ring_free(ring, &whole);
    quotient_clear(&quotient);
    return form_sum(algebra, parts, COUNT_OF(parts));
}

Form normal_sum(Algebra *algebra, Form form)
{
    /* Term by term, so that exp(a + b) has the same parts as exp(a) exp(b). */
    form = expand(algebra, form);
    return form_kind(algebra, form) == EXPR_SUM ? form_map(algebra, form, normal_term, algebra)
                                                : normal_term(algebra, form);
}
