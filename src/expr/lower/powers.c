/* Powers, and those that are better written as roots or under a fraction bar. */
#include "expr/lower/lowering.h"

#include "expr/decimal.h"

/* Counts of nodes */
enum { LARGEST_SLASHED_FRACTION = 12, LARGEST_EXPONENT_OF_E = 24 };

/* An exponent that is a number or a quotient of two. */
typedef struct {
    bool is_numeric, negative;
    Expr magnitude;     /* without any outer negation; a number may still have its sign */
    int64_t whole;      /* its magnitude if that is a small integer, however spelled; or -1 */
    int64_t root_index; /* n if its magnitude is 1/n; or 0 */
} Exponent;

static int64_t whole_value(const ExprPool *pool, Expr number)
{
    int64_t halves = decimal_halves(decimal_of(expr_text(pool, number)));
    return halves >= 0 && halves % 2 == 0 ? halves / 2 : -1;
}

/* Takes p/q or 1/q apart. The numerator is NO_EXPR for the second. */
static bool split_quotient(const ExprPool *pool, Expr expr, Expr *numerator, Expr *denominator)
{
    const ExprNode *node = expr_node(pool, expr);
    bool has_numerator = node->kind == EXPR_PRODUCT && node->count == 2;
    const ExprNode *reciprocal = has_numerator ? expr_node(pool, node->operands[1]) : node;
    if (reciprocal->kind != EXPR_RECIPROCAL)
        return false;
    *numerator = has_numerator ? node->operands[0] : NO_EXPR;
    *denominator = reciprocal->operands[0];
    return true;
}

static Exponent study_exponent(const ExprPool *pool, Expr expr)
{
    Exponent exponent = {.magnitude = expr, .whole = -1};
    if (expr_kind(pool, expr) == EXPR_NEGATE) {
        exponent.negative = true;
        exponent.magnitude = expr = expr_node(pool, expr)->operands[0];
    }
    Expr top = expr, bottom = NO_EXPR;
    split_quotient(pool, expr, &top, &bottom);
    if ((top && expr_kind(pool, top) != EXPR_NUMBER) ||
        (bottom &&
         (expr_kind(pool, bottom) != EXPR_NUMBER || expr_is_negative_number(pool, bottom))) ||
        (top && exponent.negative && expr_is_negative_number(pool, top)))
        return (Exponent){.magnitude = expr, .whole = -1};
    exponent.is_numeric = true;
    exponent.negative |= top && expr_is_negative_number(pool, top);
    if (!bottom) {
        exponent.whole = whole_value(pool, top);
        exponent.root_index = decimal_halves(decimal_of(expr_text(pool, top))) == 1 ? 2 : 0;
    } else if (!top || whole_value(pool, top) == 1) {
        int64_t index = whole_value(pool, bottom);
        exponent.root_index = index >= 2 && index <= 9 ? index : 0;
    }
    return exponent;
}

static bool is_e(const ExprPool *pool, Expr expr)
{
    return expr_kind(pool, expr) == EXPR_CONSTANT && expr_node(pool, expr)->code == CONSTANT_E;
}

/* 10⁻³, e⁻² and the inverse of a matrix are best left as they are. */
bool is_inverse_power(const ExprPool *pool, Expr expr)
{
    const ExprNode *node = expr_node(pool, expr);
    if (node->kind != EXPR_POWER)
        return false;
    Expr base = node->operands[0], power = node->operands[1];
    if (expr_kind(pool, power) == EXPR_NUMBER && !expr_is_negative_number(pool, power))
        return false;
    Exponent exponent = study_exponent(pool, power);
    return exponent.is_numeric && exponent.negative && exponent.whole != 0 && !is_e(pool, base) &&
           !expr_is_function(pool, base, FUNCTION_MATRIX) &&
           (expr_kind(pool, base) != EXPR_NUMBER || exponent.root_index);
}

/* The parts of a fraction, if they can stand on either side of a slash without brackets. */
static bool can_be_slashed(const Notation *fraction)
{
    if (fraction->kind != NOTATION_FRACTION || (fraction->flags & NOTATION_NO_BAR))
        return false;
    const Notation *top = fraction->children[CHILD_NUMERATOR];
    size_t count = top->kind == NOTATION_ROW && top->variety == ROW_PRODUCT ? top->count : 0;
    for (size_t i = 0; i < count || i == 0; i++) {
        NotationKind kind = count ? top->children[i]->kind : top->kind;
        if (kind != NOTATION_SYMBOL && kind != NOTATION_SCRIPTS)
            return false;
    }
    return fraction->children[CHILD_DENOMINATOR]->kind == NOTATION_SYMBOL;
}

static Phrase lower_slashed_term(Lowering *lowering, Expr expr)
{
    Phrase term = lower_term(lowering, expr);
    if (expr_node(lowering->pool, expr)->size > LARGEST_SLASHED_FRACTION ||
        !can_be_slashed(term.notation))
        return term;
    term.notation = lowering_infix(lowering, ROW_PLAIN, term.notation->children[CHILD_NUMERATOR],
                                   lowering_symbol(lowering, "/", ATOM_ORDINARY),
                                   term.notation->children[CHILD_DENOMINATOR]);
    term.traits = 0;
    term.precedence = BINDS_PRODUCT;
    return term;
}

Phrase lower_script(Lowering *lowering, Expr expr)
{
    return phrase_with_sign(lowering, lower_slashed_term(lowering, expr));
}

/* x₁ squared has its two scripts on the one base. */
static const Notation *with_exponent(Lowering *lowering, const Notation *base, bool is_name,
                                     const Notation *exponent)
{
    if (is_name && base->kind == NOTATION_LINK) {
        Notation *link = notation_copy(lowering->arena, base);
        link->children[0] = with_exponent(lowering, base->children[0], true, exponent);
        return link;
    }
    if (is_name && base->kind == NOTATION_SCRIPTS)
        return notation_scripts(lowering->arena, base->children[CHILD_BASE],
                                base->children[CHILD_LOWER], exponent);
    return notation_scripts(lowering->arena, base, NULL, exponent);
}

Phrase phrase_raised(Lowering *lowering, Phrase base, Phrase exponent)
{
    base = phrase_at_least(lowering, base, BINDS_ATOM);
    return phrase_make(
        with_exponent(lowering, base.notation, base.traits & IS_NAME, exponent.notation),
        BINDS_POWER,
        (base.traits & (STARTS | ENDS_LETTER | ENDS_WORD | ENDS_DIGIT | IS_TALL)) |
            (exponent.traits & IS_TALL));
}

Phrase phrase_root(Lowering *lowering, Phrase radicand, const Notation *index)
{
    /* After a number, the index of a root would pass for an exponent. */
    return phrase_make(notation_radical(lowering->arena, radicand.notation, index),
                       BINDS_APPLICATION, (radicand.traits & IS_TALL) | (index ? STARTS_DIGIT : 0));
}

Phrase lower_exponential(Lowering *lowering, Expr exponent)
{
    Phrase script = lower_script(lowering, exponent);
    if (is_look_taken(lowering, "e") || (script.traits & IS_TALL) ||
        expr_node(lowering->pool, exponent)->size > LARGEST_EXPONENT_OF_E) {
        Phrase call = phrase_call(lowering, lower_function_name(lowering, FUNCTION_EXP),
                                  lower_phrase(lowering, exponent));
        call.precedence = BINDS_APPLICATION;
        return call;
    }
    return phrase_raised(lowering, lower_constant(lowering, CONSTANT_E), script);
}

static Phrase lower_exponent(Lowering *lowering, Expr written, Exponent exponent, bool inverted)
{
    if (!exponent.is_numeric)
        return lower_script(lowering, written);
    bool is_respelled =
        exponent.whole >= 0 &&
        !decimal_is_integer(decimal_of(expr_text(lowering->pool, exponent.magnitude)));
    Phrase script = is_respelled ? lower_integer(lowering, exponent.whole)
                                 : lower_slashed_term(lowering, exponent.magnitude);
    script.negative = exponent.negative && !inverted;
    return phrase_with_sign(lowering, script);
}

Phrase lower_power(Lowering *lowering, Expr base, Expr power, bool inverted)
{
    if (is_e(lowering->pool, base))
        return lower_exponential(lowering, power);
    Exponent exponent = study_exponent(lowering->pool, power);
    bool is_positive = !exponent.negative || inverted;
    if (inverted && exponent.whole == 1)
        return lower_term(lowering, base);
    if (is_positive && exponent.root_index) {
        const Notation *index =
            exponent.root_index > 2 ? lower_integer(lowering, exponent.root_index).notation : NULL;
        return phrase_root(lowering, lower_phrase(lowering, base), index);
    }
    Phrase script = lower_exponent(lowering, power, exponent, inverted);
    const ExprNode *node = expr_node(lowering->pool, base);
    if (is_positive && exponent.whole > 0 && node->kind == EXPR_FUNCTION) {
        Phrase raised = lower_function_power(lowering, node, script.notation);
        if (raised.notation)
            return raised;
    }
    return phrase_raised(lowering, lower_term(lowering, base), script);
}
