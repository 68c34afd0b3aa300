/* Bratley and McKay's Algorithm 305. A monomial symmetric sum is a signed sum of Schur functions,
 * one for each order of its exponents, and each of those is a determinant in the elementary
 * symmetric functions e1, e2, ... */
#include "algebra/classics/partition.h"

#include "algebra/ring.h"

enum { SYMMETRIC_TERM_LIMIT = 5000 };

typedef struct {
    Ring ring; /* its variables are e1 to en */
    size_t n;  /* no more than the degree: further variables change nothing */
    SchurSum sum;
    Map minors;
} Symmetric;

/* An order of the exponents, begun: each of the top beads has been moved up by one of them. */
typedef struct {
    uint8_t unused[PARTITION_SUM_LIMIT + 1]; /* how many of each exponent */
    bool taken[2 * PARTITION_SUM_LIMIT];     /* where those beads are now */
} Placing;

/* Orders that have come to the same placing go on as one, with their signs added up. */
typedef struct {
    Interner placings;
    VECTOR(fmpz) counts;
} Placings;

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

/* The beads of the conjugate diagram are the gaps between these, seen from the top. */
static Beads conjugate_beads(const Placing *placing)
{
    Beads beads = 0;
    Beads next = 0; /* no bit until the top bead has been met */
    for (size_t position = COUNT_OF(placing->taken); position-- > 0; next <<= 1) {
        if (!placing->taken[position])
            beads |= next;
        else if (!next)
            next = 1;
    }
    return beads;
}

static void add_placing(Placings *placings, const Placing *placing, const fmpz *count,
                        bool subtract)
{
    uint32_t index = intern(&placings->placings, (Slice){(const char *)placing, sizeof *placing});
    if (index == placings->counts.count)
        vector_push(&placings->counts, 0);
    fmpz *total = placings->counts.items + index;
    (subtract ? fmpz_sub : fmpz_add)(total, total, count);
}

static Placing placing_at(const Placings *placings, size_t index)
{
    Placing placing;
    memcpy(&placing, placings->placings.strings.items[index].bytes, sizeof placing);
    return placing;
}

static void placings_free(Placings *placings)
{
    for (size_t i = 0; i < placings->counts.count; i++)
        fmpz_clear(placings->counts.items + i);
    vector_free(&placings->counts);
    interner_free(&placings->placings);
}

/* Two beads in one place give 0, and each bead that this one passes changes the sign. */
static void place_bead(Placing placing, size_t bead, const fmpz *count, Placings *next)
{
    bool is_odd = false;
    for (size_t exponent = 0; exponent < COUNT_OF(placing.unused); exponent++) {
        if (placing.taken[bead + exponent]) {
            is_odd = !is_odd;
        } else if (placing.unused[exponent]) {
            Placing moved = placing;
            moved.unused[exponent]--;
            moved.taken[bead + exponent] = true;
            add_placing(next, &moved, count, is_odd);
        }
    }
}

static void find_schur_functions(Symmetric *symmetric, const Partition *exponents)
{
    Algebra *algebra = symmetric->ring.algebra;
    Placing start = {0};
    for (size_t i = 0; i < symmetric->n; i++)
        start.unused[i < exponents->count ? exponents->parts[i] : 0]++;
    Placings placings = {0};
    add_placing(&placings, &start, &(fmpz){1}, false);
    for (size_t bead = symmetric->n; bead-- > 0;) {
        Placings next = {0};
        for (size_t i = 0; i < placings.counts.count && algebra_spend(algebra, sizeof start); i++)
            place_bead(placing_at(&placings, i), bead, placings.counts.items + i, &next);
        placings_free(&placings);
        placings = next;
    }
    for (size_t i = 0; i < placings.counts.count; i++) {
        Placing placing = placing_at(&placings, i);
        schur_sum_add(&symmetric->sum, conjugate_beads(&placing), placings.counts.items + i, false);
    }
    placings_free(&placings);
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
    Polynomial *total = ring_keep(ring);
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
    find_schur_functions(&symmetric, &exponents);
    Form form = add_determinants(&symmetric);
    map_free(&symmetric.minors);
    schur_sum_free(&symmetric.sum);
    ring_clear(&symmetric.ring);
    return form;
}
