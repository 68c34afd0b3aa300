/* Sums, products and fractions. */
#include "expr/lower/lowering.h"

#include "expr/decimal.h"

/* Sums */

/* A sum within a sum needs no brackets. Returns the traits of the last term, and IS_TALL. */
static unsigned push_terms(Lowering *lowering, const ExprNode *sum, size_t base)
{
    unsigned traits = 0;
    for (size_t i = 0; i < sum->count; i++) {
        const ExprNode *node = expr_node(lowering->pool, sum->operands[i]);
        if (node->kind == EXPR_SUM) {
            traits = (traits & IS_TALL) | push_terms(lowering, node, base);
            continue;
        }
        Phrase term = lower_term(lowering, sum->operands[i]);
        if (term.negative || lowering->stack.count > base)
            vector_push(&lowering->stack,
                        lowering_sign(lowering, term.negative ? SIGN_MINUS : SIGN_PLUS));
        if (term.precedence < BINDS_PRODUCT)
            term = phrase_bracketed(lowering, term);
        vector_push(&lowering->stack, term.notation);
        traits = (traits & IS_TALL) | term.traits;
    }
    return traits;
}

Phrase lower_sum(Lowering *lowering, const ExprNode *sum)
{
    size_t base = lowering->stack.count;
    unsigned traits = push_terms(lowering, sum, base);
    return phrase_make(lowering_pop_row(lowering, ROW_SUM, base), BINDS_SUM, traits & IS_TALL);
}

static Phrase negated(Lowering *lowering, Phrase phrase)
{
    phrase = phrase_at_least(lowering, phrase, BINDS_PRODUCT);
    phrase.negative = true;
    return phrase;
}

Phrase lower_negation(Lowering *lowering, Expr operand)
{
    return negated(lowering, lower_term(lowering, operand));
}

/* Products */

/* Side by side, the two would read as one number, a mixed number, a call, another name, or a
 * longer argument. */
static bool needs_dot(unsigned left, unsigned right)
{
    /* clang-format off */
    static const struct { unsigned left, right; } clashes[] = {
        {ENDS_DIGIT, STARTS_FRACTION},
        {ENDS_CALLABLE, STARTS_BRACKET},
        {ENDS_WORD, STARTS_LETTER | STARTS_WORD},
        {ENDS_LETTER, STARTS_WORD},
    };
    /* clang-format on */
    if ((right & STARTS_DIGIT) || (left & ENDS_BAR) ||
        ((left & ENDS_ARGUMENT) && !(right & STARTS_FUNCTION)))
        return true;
    for (size_t i = 0; i < COUNT_OF(clashes); i++)
        if ((left & clashes[i].left) && (right & clashes[i].right))
            return true;
    return false;
}

/* Takes the factors from `base` up, and puts them side by side. */
static Phrase pop_factors(Lowering *lowering, size_t base)
{
    size_t count = lowering->factors.count - base, row = lowering->stack.count;
    const Phrase *factors = lowering->factors.items + base;
    lowering->factors.count = base;
    if (count == 1)
        return factors[0];
    unsigned traits = 0, before = 0;
    for (size_t i = 0; i < count; i++) {
        Phrase factor = factors[i];
        if (factor.negative || factor.precedence < BINDS_PRODUCT ||
            ((factor.traits & ENDS_OPEN) && i + 1 < count))
            factor = phrase_bracketed(lowering, factor);
        if (i && needs_dot(before, factor.traits))
            vector_push(&lowering->stack, lowering_sign(lowering, SIGN_DOT));
        vector_push(&lowering->stack, factor.notation);
        before = factor.traits;
        traits |= factor.traits & (i ? IS_TALL : IS_TALL | STARTS);
    }
    return phrase_make(lowering_pop_row(lowering, ROW_PRODUCT, row), BINDS_PRODUCT,
                       traits | (before & ENDS));
}

Phrase phrase_fraction(Lowering *lowering, Phrase numerator, Phrase denominator)
{
    return phrase_make(notation_fraction(lowering->arena,
                                         phrase_with_sign(lowering, numerator).notation,
                                         phrase_with_sign(lowering, denominator).notation),
                       BINDS_APPLICATION, STARTS_FRACTION | ENDS_DIGIT | IS_TALL);
}

static bool is_divisor(const ExprPool *pool, Expr factor)
{
    return expr_kind(pool, factor) == EXPR_RECIPROCAL || is_inverse_power(pool, factor);
}

static Phrase lower_divisor(Lowering *lowering, Expr factor)
{
    const ExprNode *node = expr_node(lowering->pool, factor);
    return node->kind == EXPR_RECIPROCAL
               ? lower_term(lowering, node->operands[0])
               : lower_power(lowering, node->operands[0], node->operands[1], true);
}

static bool is_number(const ExprPool *pool, Expr factor, bool below)
{
    const ExprNode *node = expr_node(pool, factor);
    return below
               ? node->kind == EXPR_RECIPROCAL && expr_kind(pool, node->operands[0]) == EXPR_NUMBER
               : node->kind == EXPR_NUMBER;
}

/* Pushes the factors that go on one side of the bar. The first number among them goes in front,
 * unless a sign is there. Returns that number's factor, or NO_EXPR. */
static Expr push_side(Lowering *lowering, const Expr *factors, size_t count, bool below)
{
    size_t base = lowering->factors.count;
    Expr coefficient = NO_EXPR;
    for (size_t i = 0; i < count; i++) {
        if (is_divisor(lowering->pool, factors[i]) != below)
            continue;
        vector_push(&lowering->factors,
                    below ? lower_divisor(lowering, factors[i]) : lower_term(lowering, factors[i]));
        Phrase *side = lowering->factors.items + base, last = vector_last(&lowering->factors);
        size_t before = lowering->factors.count - base - 1;
        if (!coefficient && is_number(lowering->pool, factors[i], below) &&
            !(before && side[0].negative)) {
            coefficient = factors[i];
            memmove(side + 1, side, before * sizeof *side);
            side[0] = last;
        }
    }
    return coefficient;
}

/* 1/2*x is x over 2, and (-1)*x is -x. FORMAC's 5.0E-1 is a half. */
typedef enum { COEFFICIENT_SHOWN, COEFFICIENT_ONE, COEFFICIENT_HALF } CoefficientKind;

static CoefficientKind coefficient_kind(const ExprPool *pool, Expr coefficient)
{
    if (!coefficient)
        return COEFFICIENT_SHOWN;
    Decimal decimal = decimal_of(expr_text(pool, coefficient));
    if (decimal.exponent.length)
        return decimal_halves(decimal) == 1 ? COEFFICIENT_HALF : COEFFICIENT_SHOWN;
    return slice_is(decimal.mantissa, "1") ? COEFFICIENT_ONE : COEFFICIENT_SHOWN;
}

Phrase lower_product(Lowering *lowering, const Expr *factors, size_t count)
{
    size_t above = lowering->factors.count;
    CoefficientKind kind =
        coefficient_kind(lowering->pool, push_side(lowering, factors, count, false));
    if (lowering->factors.count == above)
        vector_push(&lowering->factors, lower_integer(lowering, 1));
    size_t below = lowering->factors.count;
    Phrase *first = &lowering->factors.items[above];
    bool negative = first->negative, is_fraction = below - above < count || count == 1;
    first->negative = false;
    if (kind == COEFFICIENT_HALF) {
        Phrase one = lower_integer(lowering, 1), two = lower_integer(lowering, 2);
        *first = is_fraction ? one : phrase_fraction(lowering, one, two);
        if (is_fraction)
            vector_push(&lowering->factors, two);
    }

    Phrase denominator = {0};
    if (is_fraction) {
        push_side(lowering, factors, count, true);
        denominator = pop_factors(lowering, below);
    }
    bool drops_one = below - above > 1 && (is_fraction ? kind != COEFFICIENT_SHOWN
                                                       : kind == COEFFICIENT_ONE && negative);
    Phrase product = pop_factors(lowering, above + drops_one);
    lowering->factors.count = above;
    if (is_fraction)
        product = phrase_fraction(lowering, product, denominator);
    return negative ? negated(lowering, product) : product;
}
