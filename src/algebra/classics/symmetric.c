/* Bratley and McKay's Algorithm 305. A monomial symmetric sum is a signed sum of Schur functions,
 * one for each order of its exponents, and each of those is a determinant in the elementary
 * symmetric functions e1, e2, ... */
#include "algebra/classics/partition.h"

#include "algebra/ring.h"

enum { SYMMETRIC_TERM_LIMIT = 5000 };

typedef struct {
    Ring ring; /* its variables are e1 to en */
    size_t n;  /* no more than the degree: further variables change nothing */
    size_t unplaced[PARTITION_SUM_LIMIT + 1]; /* how many of each exponent */
    uint8_t positions[PARTITION_SUM_LIMIT];   /* of the beads that have been placed */
    SchurSum sum;
    Map minors;
    VECTOR(Polynomial *) kept;
} Symmetric;

/* The result has at most a term for each partition of the degree that fits this box. */
static double count_partitions(size_t degree, size_t largest_part, size_t most_parts)
{
    double counts[PARTITION_SUM_LIMIT + 1] = {1}; /* a Gaussian binomial coefficient */
    for (size_t k = 1; k <= largest_part; k++) {
        for (size_t i = degree; i >= most_parts + k; i--)
            counts[i] -= counts[i - most_parts - k];
        for (size_t i = k; i <= degree; i++)
            counts[i] += counts[i - k];
    }
    return counts[degree];
}

/* The conjugate of the diagram whose beads have been placed, as beads with none at 0. Its beads are
 * the gaps of the other, seen from the top. */
static Beads conjugate_beads(const Symmetric *symmetric)
{
    size_t top = 0;
    for (size_t i = 0; i < symmetric->n; i++)
        top = FLINT_MAX(top, symmetric->positions[i]);
    bool taken[2 * PARTITION_SUM_LIMIT] = {false};
    for (size_t i = 0; i < symmetric->n; i++)
        taken[symmetric->positions[i]] = true;
    Beads beads = 0;
    for (size_t position = 0; position < top; position++) {
        if (!taken[position])
            beads |= bead_at(top - position);
    }
    return beads;
}

/* Moves each bead up by one of the exponents, top bead first. Two beads in one place give 0. */
static void place_beads(Symmetric *symmetric, size_t placed, bool is_odd)
{
    if (!algebra_spend(symmetric->ring.algebra, (double)symmetric->n))
        return;
    if (placed == symmetric->n) {
        schur_sum_add(&symmetric->sum, conjugate_beads(symmetric), &(fmpz){1}, is_odd);
        return;
    }
    for (size_t exponent = 0; exponent <= PARTITION_SUM_LIMIT; exponent++) {
        size_t position = symmetric->n - 1 - placed + exponent;
        if (!symmetric->unplaced[exponent] || memchr(symmetric->positions, (int)position, placed))
            continue;
        size_t passed = 0;
        for (size_t i = 0; i < placed; i++)
            passed += symmetric->positions[i] < position;
        symmetric->positions[placed] = (uint8_t)position;
        symmetric->unplaced[exponent]--;
        place_beads(symmetric, placed + 1, is_odd ^ (passed & 1));
        symmetric->unplaced[exponent]++;
    }
}

/* A bead at b stands for the row ..., e(b-2), e(b-1), e(b). The determinant is expanded along its
 * last column, and the minors, which are of the same kind, are shared. */
static const Polynomial *determinant(Symmetric *symmetric, Beads rows)
{
    Ring *ring = &symmetric->ring;
    while (rows & 1) /* a last row of 0, ..., 0, 1 */
        rows >>= 1;
    const MapValue *known = map_find(&symmetric->minors, rows);
    if (known)
        return known->pointer;
    Polynomial *total = allocate(1, sizeof *total);
    *total = ring_zero(ring);
    vector_push(&symmetric->kept, total);
    fmpq_mpoly_set_si(total, !rows, ring->context);
    Polynomial term = ring_zero(ring);
    for (size_t row = 1; row <= symmetric->n && !ring->algebra->failed; row++) {
        if (!(rows & bead_at(row)))
            continue;
        fmpq_mpoly_gen(&term, (slong)row - 1, ring->context);
        if (passes_odd_number(rows, row, 0))
            fmpq_mpoly_neg(&term, &term, ring->context);
        ring_multiply(ring, &term, &term, determinant(symmetric, (rows ^ bead_at(row)) >> 1));
        ring_add(ring, total, total, &term);
    }
    ring_free(ring, &term);
    map_insert(&symmetric->minors, rows)->pointer = total;
    return total;
}

static Form add_determinants(Symmetric *symmetric)
{
    Ring *ring = &symmetric->ring;
    Polynomial total = ring_zero(ring);
    Polynomial term = ring_zero(ring);
    for (size_t i = 0; i < symmetric->sum.terms.count && !ring->algebra->failed; i++) {
        const SchurTerm *schur = symmetric->sum.terms.items + i;
        fmpq_mpoly_scalar_mul_fmpz(&term, determinant(symmetric, schur->beads), &schur->coefficient,
                                   ring->context);
        ring_add(ring, &total, &total, &term);
    }
    Form names[PARTITION_SUM_LIMIT];
    for (size_t i = 0; i < symmetric->n; i++)
        names[i] = form_symbol(ring->algebra, arena_format(&ring->algebra->arena, "e%zu", i + 1));
    Form form = ring_to_form(ring, &total, names, ring->algebra->one);
    ring_free(ring, &term);
    ring_free(ring, &total);
    return form;
}

static void symmetric_clear(Symmetric *symmetric)
{
    for (size_t i = 0; i < symmetric->kept.count; i++) {
        ring_free(&symmetric->ring, symmetric->kept.items[i]);
        free(symmetric->kept.items[i]);
    }
    vector_free(&symmetric->kept);
    map_free(&symmetric->minors);
    schur_sum_free(&symmetric->sum);
    ring_clear(&symmetric->ring);
}

Form symmetric_sum(Algebra *algebra, const Form *arguments)
{
    Partition exponents;
    const fmpz *n = form_integer_value(algebra, arguments[1]);
    if (!n || fmpz_sgn(n) <= 0)
        return algebra_fail(algebra,
                            "n in symmetric_sum(exponents, n) must be a whole number from 1 on");
    if (!partition_of_list(algebra, arguments[0], "exponents", &exponents) || !exponents.count)
        return algebra->one;
    if (fmpz_cmp_ui(n, exponents.count) < 0)
        return algebra->zero;
    Symmetric symmetric = {.n = fmpz_cmp_ui(n, exponents.sum) < 0 ? fmpz_get_ui(n) : exponents.sum};
    if (count_partitions(exponents.sum, symmetric.n, exponents.parts[0]) > SYMMETRIC_TERM_LIMIT)
        return algebra_fail(algebra, "the symmetric sum could pass the limit of %d terms",
                            SYMMETRIC_TERM_LIMIT);
    ring_init(&symmetric.ring, algebra, symmetric.n);
    for (size_t i = 0; i < symmetric.n; i++)
        symmetric.unplaced[i < exponents.count ? exponents.parts[i] : 0]++;
    place_beads(&symmetric, 0, false);
    Form form = add_determinants(&symmetric);
    symmetric_clear(&symmetric);
    return form;
}
