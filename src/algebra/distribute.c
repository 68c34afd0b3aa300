/* Levine and Swanson's Algorithm 377: each monomial is picked straight out of the bracketed
 * expression, and no inner part is ever expanded. Here the monomials are numbered, and a number
 * is decoded digit by digit into a choice from each sum, the first factor having the last digit. */
#include "algebra/expand.h"

#include "algebra/ring.h"

enum { DISTRIBUTED_FACTOR_LIMIT = 50000000 };

/* A node, with what it will give. The counts are exact wherever they are within the limits. */
typedef struct Part {
    Expr expr;
    double monomials, factors;
    size_t count; /* of parts; 0 for a plain factor */
    size_t repeats;
    const struct Part **parts;
    double *first_monomials; /* of a sum: the number of the first monomial of each term */
} Part;

typedef struct {
    Algebra *algebra;
    ExprPool *pool;
    Arena arena;
    Map parts;
    ExprList factors;
    bool negative;
} Distributor;

static const Part *survey(Distributor *distributor, Expr expr);

/* How many times a power stands for its base; 0 unless that base has sums to be multiplied out. */
static size_t count_repeats(Distributor *distributor, const ExprNode *power)
{
    if (expr_kind(distributor->pool, power->operands[1]) != EXPR_NUMBER)
        return 0;
    Algebra *algebra = distributor->algebra;
    Form exponent = form_decimal(algebra, expr_text(distributor->pool, power->operands[1]), false);
    const fmpz *times = form_integer_value(algebra, exponent);
    if (!times || fmpz_sgn(times) <= 0 || survey(distributor, power->operands[0])->monomials == 1)
        return 0;
    return fmpz_cmp_ui(times, 64) > 0 ? 64 : fmpz_get_ui(times); /* 2^64 is past the limit */
}

static void survey_operands(Distributor *distributor, Part *part, const ExprNode *node)
{
    part->parts = ARENA_ARRAY(&distributor->arena, const Part *, part->count);
    part->factors = 0;
    if (node->kind == EXPR_SUM) {
        part->first_monomials = ARENA_ARRAY(&distributor->arena, double, part->count);
        part->monomials = 0;
    }
    for (size_t i = 0; i < part->count * part->repeats; i++) {
        const Part *inner = survey(distributor, node->operands[i % part->count]);
        part->parts[i % part->count] = inner;
        if (part->first_monomials) {
            part->first_monomials[i] = part->monomials;
            part->monomials += inner->monomials;
            part->factors += inner->factors;
        } else {
            part->factors = part->factors * inner->monomials + inner->factors * part->monomials;
            part->monomials *= inner->monomials;
        }
    }
}

static const Part *survey(Distributor *distributor, Expr expr)
{
    const MapValue *known = map_find(&distributor->parts, expr);
    if (known)
        return known->pointer;
    const ExprNode *node = expr_node(distributor->pool, expr);
    Part *part = ARENA_NEW(&distributor->arena, Part);
    *part = (Part){.expr = expr, .monomials = 1, .factors = 1, .repeats = 1};
    if (node->kind == EXPR_SUM || node->kind == EXPR_PRODUCT || node->kind == EXPR_NEGATE) {
        part->count = node->count;
    } else if (node->kind == EXPR_POWER) {
        part->repeats = count_repeats(distributor, node);
        part->count = part->repeats > 0;
    }
    if (part->count)
        survey_operands(distributor, part, node);
    map_insert(&distributor->parts, expr)->pointer = part;
    return part;
}

static size_t term_holding(const Part *sum, size_t monomial)
{
    size_t low = 0;
    for (size_t high = sum->count; high - low > 1;) {
        size_t middle = low + (high - low) / 2;
        *(sum->first_monomials[middle] <= (double)monomial ? &low : &high) = middle;
    }
    return low;
}

static void pick_factors(Distributor *distributor, const Part *part, size_t monomial)
{
    algebra_spend(distributor->algebra, 1);
    if (part->count == 0) {
        vector_push(&distributor->factors, part->expr);
    } else if (part->first_monomials) {
        size_t term = term_holding(part, monomial);
        pick_factors(distributor, part->parts[term],
                     monomial - (size_t)part->first_monomials[term]);
    } else {
        distributor->negative ^= expr_kind(distributor->pool, part->expr) == EXPR_NEGATE;
        for (size_t i = 0; i < part->count * part->repeats; i++) {
            const Part *factor = part->parts[i % part->count];
            pick_factors(distributor, factor, monomial % (size_t)factor->monomials);
            monomial /= (size_t)factor->monomials;
        }
    }
}

static Expr list_monomials(Distributor *distributor, const Part *whole)
{
    ExprPool *pool = distributor->pool;
    ExprList *factors = &distributor->factors;
    ExprList terms = {0};
    for (size_t i = 0; i < (size_t)whole->monomials && !distributor->algebra->failed; i++) {
        factors->count = 0;
        distributor->negative = false;
        pick_factors(distributor, whole, i);
        Expr term = expr_compound(pool, EXPR_PRODUCT, factors->items, factors->count);
        vector_push(&terms, distributor->negative ? expr_unary(pool, EXPR_NEGATE, term) : term);
    }
    Expr sum = expr_compound(pool, EXPR_SUM, terms.items, terms.count);
    vector_free(&terms);
    return sum;
}

Expr distribute(Algebra *algebra, ExprPool *pool, Expr expr)
{
    Distributor distributor = {.algebra = algebra, .pool = pool};
    const Part *whole = survey(&distributor, expr);
    if (allows_polynomial(algebra, whole->monomials, 1) &&
        whole->factors > DISTRIBUTED_FACTOR_LIMIT)
        algebra_fail(algebra, "the monomials would pass the limit of %d million factors",
                     DISTRIBUTED_FACTOR_LIMIT / 1000000);
    if (!algebra->failed)
        expr = list_monomials(&distributor, whole);
    arena_free(&distributor.arena);
    map_free(&distributor.parts);
    vector_free(&distributor.factors);
    return expr;
}
