/* Guarded arithmetic on polynomials. */
#include "algebra/ring.h"

#include <flint/ulong_extras.h>

#include <math.h>

/* FLINT multiplies this many pairs of small terms in the time of one step. */
enum { PRODUCTS_IN_A_STEP = 16, PRODUCTS_FOR_A_DENSE_TERM = 200 };

void ring_init(Ring *ring, Algebra *algebra, size_t variable_count)
{
    *ring = (Ring){.algebra = algebra, .variable_count = variable_count};
    fmpq_mpoly_ctx_init(ring->context, FLINT_MAX(1, (slong)variable_count), ORD_LEX);
}

void ring_clear(Ring *ring)
{
    for (size_t i = 0; i < ring->kept.count; i++) {
        ring_free(ring, ring->kept.items[i]);
        free(ring->kept.items[i]);
    }
    vector_free(&ring->kept);
    fmpq_mpoly_ctx_clear(ring->context);
}

Polynomial ring_zero(const Ring *ring)
{
    Polynomial zero;
    fmpq_mpoly_init(&zero, ring->context);
    return zero;
}

Polynomial *ring_keep(Ring *ring)
{
    Polynomial *kept = allocate(1, sizeof *kept);
    *kept = ring_zero(ring);
    vector_push(&ring->kept, kept);
    return kept;
}

void ring_free(const Ring *ring, Polynomial *polynomial)
{
    fmpq_mpoly_clear(polynomial, ring->context);
}

size_t ring_length(const Ring *ring, const Polynomial *polynomial)
{
    return (size_t)fmpq_mpoly_length(polynomial, ring->context);
}

bool allows_polynomial(Algebra *algebra, double terms, double bits)
{
    if (terms > POLYNOMIAL_TERM_LIMIT)
        algebra_fail(algebra, "the expansion could pass the limit of %d terms",
                     POLYNOMIAL_TERM_LIMIT);
    if (terms * bits * log10(2) > POLYNOMIAL_DIGIT_LIMIT)
        algebra_fail(algebra, "the expansion could pass the limit of %d million digits",
                     POLYNOMIAL_DIGIT_LIMIT / 1000000);
    return algebra_allows_bits(algebra, bits);
}

/* The steps that it takes to pass over one term. */
static double weight_of_term(const Ring *ring, double bits)
{
    return 1 + (double)ring->variable_count / 16 + bits / 128;
}

/* A bound on the size of the coefficients that adds up when polynomials are multiplied. */
static double coefficient_bits(const Ring *ring, const Polynomial *polynomial)
{
    if (ring_length(ring, polynomial) == 0)
        return 0;
    fmpz_t height;
    fmpz_t norm;
    fmpz_init(height);
    fmpz_init(norm);
    fmpz_mpoly_heights(height, norm, polynomial->zpoly, ring->context->zctx);
    fmpq_height(height, polynomial->content);
    double bits = (fmpz_dlog(height) + fmpz_dlog(norm)) / M_LN2;
    fmpz_clear(height);
    fmpz_clear(norm);
    return bits;
}

/* Where the exponents of a product can lie. For each variable they are `stride` apart within a
 * `span`, and the total degree has bounds too. */
typedef struct {
    double *spans;
    ulong *strides;
    double least_degree, most_degree; /* above the lowest power of each variable */
} Shape;

static void add_to_shape(const Ring *ring, Shape *shape, const Polynomial *factor, double times)
{
    size_t count = ring->variable_count;
    ulong *first = allocate_zeroed(4 * count + 1, sizeof *first);
    ulong *exponents = first + count;
    ulong *least = exponents + count;
    ulong *most = least + count;
    double least_degree = INFINITY;
    double most_degree = 0;
    for (size_t term = 0; term < ring_length(ring, factor); term++) {
        fmpq_mpoly_get_term_exp_ui(exponents, factor, (slong)term, ring->context);
        double degree = 0;
        for (size_t i = 0; i < count; i++) {
            if (term == 0)
                first[i] = least[i] = exponents[i];
            least[i] = FLINT_MIN(least[i], exponents[i]);
            most[i] = FLINT_MAX(most[i], exponents[i]);
            if (shape->strides[i] != 1 && exponents[i] != first[i])
                shape->strides[i] =
                    n_gcd(shape->strides[i], (ulong)labs((slong)(exponents[i] - first[i])));
            degree += (double)exponents[i];
        }
        least_degree = fmin(least_degree, degree);
        most_degree = fmax(most_degree, degree);
    }
    double lowest = 0;
    for (size_t i = 0; i < count; i++) {
        shape->spans[i] += times * (double)(most[i] - least[i]);
        lowest += (double)least[i];
    }
    shape->least_degree += times * (least_degree - lowest);
    shape->most_degree += times * (most_degree - lowest);
    free(first);
}

/* How many monomials in so many variables have at most this degree. */
static double count_monomials(double variables, double degree)
{
    double count = degree >= 0;
    for (size_t k = 1; (double)k <= fmin(variables, degree) && count < 1e100; k++)
        count = count * (fmax(variables, degree) + (double)k) / (double)k;
    return count;
}

/* A bound on the terms of first^times * second, from the exponents. `second` may be NULL. */
static double room_for_terms(const Ring *ring, const Polynomial *first, double times,
                             const Polynomial *second)
{
    Shape shape = {.spans = allocate_zeroed(ring->variable_count + 1, sizeof *shape.spans),
                   .strides = allocate_zeroed(ring->variable_count + 1, sizeof *shape.strides)};
    add_to_shape(ring, &shape, first, times);
    if (second)
        add_to_shape(ring, &shape, second, 1);
    double box = 1;
    double variables = 0;
    double stride = INFINITY;
    for (size_t i = 0; i < ring->variable_count; i++) {
        if (shape.strides[i]) {
            box *= shape.spans[i] / (double)shape.strides[i] + 1;
            variables++;
            stride = fmin(stride, (double)shape.strides[i]);
        }
    }
    free(shape.spans);
    free(shape.strides);
    double top = floor(shape.most_degree / stride);
    /* Each degree has no more monomials than the highest. */
    double layers =
        (shape.most_degree - shape.least_degree + 1) * count_monomials(fmax(variables - 1, 0), top);
    return fmin(box, fmin(layers, count_monomials(variables, top)));
}

static void check_exponents(Ring *ring, Polynomial *polynomial)
{
    if (polynomial->zpoly->bits > FLINT_BITS) {
        algebra_fail(ring->algebra, "an exponent passes the limit of 2^%d", FLINT_BITS - 1);
        fmpq_mpoly_one(polynomial, ring->context);
    }
}

void ring_copy(Ring *ring, Polynomial *copy, const Polynomial *original)
{
    if (algebra_spend(ring->algebra, (double)ring_length(ring, original) * weight_of_term(ring, 0)))
        fmpq_mpoly_set(copy, original, ring->context);
}

void ring_add(Ring *ring, Polynomial *sum, const Polynomial *first, const Polynomial *second)
{
    double terms = (double)(ring_length(ring, first) + ring_length(ring, second));
    /* Each may be scaled by the other's denominator. */
    double bits =
        fmax(coefficient_bits(ring, first), coefficient_bits(ring, second)) +
        (double)(fmpz_bits(fmpq_denref(first->content)) + fmpz_bits(fmpq_denref(second->content)));
    if (!algebra_spend(ring->algebra, 8 + terms * weight_of_term(ring, bits)))
        return;
    fmpq_mpoly_add(sum, first, second, ring->context);
    allows_polynomial(ring->algebra, (double)ring_length(ring, sum), coefficient_bits(ring, sum));
}

void ring_multiply(Ring *ring, Polynomial *product, const Polynomial *first,
                   const Polynomial *second)
{
    if (ring->algebra->failed)
        return;
    double pairs = (double)ring_length(ring, first) * (double)ring_length(ring, second);
    double bits = coefficient_bits(ring, first) + coefficient_bits(ring, second);
    double terms = pairs > 1000 ? fmin(pairs, room_for_terms(ring, first, 1, second)) : pairs;
    if (ring->variable_count == 1)
        pairs = fmin(pairs, terms * PRODUCTS_FOR_A_DENSE_TERM);
    double work = 8 + (terms + pairs / PRODUCTS_IN_A_STEP) * weight_of_term(ring, bits);
    if (!allows_polynomial(ring->algebra, terms, bits) || !algebra_spend(ring->algebra, work))
        return;
    fmpq_mpoly_mul(product, first, second, ring->context);
    check_exponents(ring, product);
}

void ring_power(Ring *ring, Polynomial *power, const Polynomial *base, ulong exponent)
{
    if (ring->algebra->failed)
        return;
    double length = (double)ring_length(ring, base);
    double bits = (double)exponent * coefficient_bits(ring, base);
    double terms = length < 2 ? 1
                              : fmin(count_monomials(length - 1, (double)exponent),
                                     room_for_terms(ring, base, (double)exponent, NULL));
    /* Squares are products. Higher powers take each term from `length` earlier ones. */
    double pairs =
        exponent <= 2 ? pow(length, (double)exponent) / PRODUCTS_IN_A_STEP : terms * length;
    if (!allows_polynomial(ring->algebra, terms, bits) ||
        !algebra_spend(ring->algebra, 8 + (terms + pairs) * weight_of_term(ring, bits)))
        return;
    if (!fmpq_mpoly_pow_ui(power, base, exponent, ring->context))
        allows_polynomial(ring->algebra, INFINITY, 1);
    check_exponents(ring, power);
}

static Form power_of(Algebra *algebra, Map *known, Form variable, ulong exponent)
{
    if (exponent >= UINT32_MAX)
        return form_power(algebra, variable, form_integer(algebra, (slong)exponent));
    MapValue *power = map_insert(known, (uint64_t)variable << 32 | exponent);
    if (!power->number)
        power->number = form_power(algebra, variable, form_integer(algebra, (slong)exponent));
    return (Form)power->number;
}

Form ring_to_form(Ring *ring, const Polynomial *polynomial, const Form *variables, Form scale)
{
    Algebra *algebra = ring->algebra;
    size_t count = ring->variable_count;
    ulong *exponents = allocate(count + 1, sizeof *exponents);
    Form *factors = allocate(count + 2, sizeof *factors);
    Map powers = {0};
    FormList terms = {0};
    fmpq_t coefficient;
    fmpq_init(coefficient);
    for (size_t term = 0; term < ring_length(ring, polynomial) && !algebra->failed; term++) {
        fmpq_mpoly_get_term_coeff_fmpq(coefficient, polynomial, (slong)term, ring->context);
        fmpq_mpoly_get_term_exp_ui(exponents, polynomial, (slong)term, ring->context);
        size_t used = 0;
        factors[used++] = form_number(algebra, coefficient, false);
        for (size_t i = 0; i < count; i++) {
            if (exponents[i])
                factors[used++] = power_of(algebra, &powers, variables[i], exponents[i]);
        }
        factors[used] = scale;
        vector_push(&terms, form_product(algebra, factors, used + (scale != algebra->one)));
    }
    fmpq_clear(coefficient);
    map_free(&powers);
    free(factors);
    free(exponents);
    return form_take_sum(algebra, &terms);
}
