/* Sums, products, integrals, limits and derivatives. */
#include "expr/lower/lowering.h"

#include "expr/decimal.h"
#include "notation/characters.h"
#include "notation/compose.h"

/* An operator that takes all the factors after it. */
static Phrase applied(Lowering *lowering, const Notation *operator_sign, const Notation *body,
                      unsigned start)
{
    return phrase_make(lowering_pair(lowering, ROW_APPLICATION, operator_sign, body), BINDS_PRODUCT,
                       start | ENDS_OPEN | IS_TALL);
}

static const Notation *related(Lowering *lowering, Expr variable, const char *sign,
                               const Notation *value)
{
    return lowering_infix(lowering, ROW_RELATION, lower_phrase(lowering, variable).notation,
                          lowering_symbol(lowering, sign, ATOM_RELATION), value);
}

static const Notation *lower_bound(Lowering *lowering, Expr bound)
{
    return phrase_at_least(lowering, lower_script(lowering, bound), BINDS_SUM).notation;
}

static const Notation *large_sign(Lowering *lowering, Function function, const ExprNode *range)
{
    Slice text = slice_of(function == FUNCTION_SUM       ? "∑"
                          : function == FUNCTION_PRODUCT ? "∏"
                                                         : "∫");
    Notation *sign = notation_symbol(lowering->arena, text, ATOM_OPERATOR, ALPHABET_UPRIGHT);
    sign->flags = character_operator_flags(utf8_first(text));
    if (range->kind != EXPR_TUPLE)
        return sign;
    const Notation *from = lower_bound(lowering, range->operands[1]);
    if (function != FUNCTION_INTEGRAL)
        from = related(lowering, range->operands[0], "=", from);
    return notation_scripts(lowering->arena, sign, from, lower_bound(lowering, range->operands[2]));
}

static Expr variable_of(const ExprPool *pool, Expr range)
{
    return expr_kind(pool, range) == EXPR_TUPLE ? expr_node(pool, range)->operands[0] : range;
}

/* One atom, so that no line breaks between the d and its variable. */
static const Notation *differential(Lowering *lowering, const Notation *d, const Notation *variable)
{
    return compose_atom(lowering->arena, lowering_pair(lowering, ROW_PLAIN, d, variable),
                        ATOM_ORDINARY);
}

void push_differential(Lowering *lowering, Expr variable)
{
    enum { THIN_SPACE = 3 };
    vector_push(&lowering->stack, compose_math_space(lowering->arena, THIN_SPACE));
    vector_push(&lowering->stack,
                differential(lowering, lowering_symbol(lowering, "d", ATOM_ORDINARY),
                             lower_phrase(lowering, variable).notation));
}

/* The first range is the innermost. */
Phrase lower_large_operator(Lowering *lowering, const ExprNode *node)
{
    Phrase body = lower_operand(lowering, node->operands[0], BINDS_PRODUCT);
    bool is_integral = node->code == FUNCTION_INTEGRAL;
    size_t base = lowering->stack.count;
    for (size_t i = node->count - 1; i > 0; i--)
        vector_push(&lowering->stack,
                    large_sign(lowering, node->code, expr_node(lowering->pool, node->operands[i])));
    vector_push(&lowering->stack, body.notation);
    for (size_t i = 1; is_integral && i < node->count; i++)
        push_differential(lowering, variable_of(lowering->pool, node->operands[i]));
    return phrase_make(lowering_pop_row(lowering, ROW_APPLICATION, base), BINDS_PRODUCT,
                       ENDS_OPEN | IS_TALL);
}

Phrase lower_limit(Lowering *lowering, const ExprNode *node)
{
    const Notation *point = lower_bound(lowering, node->operands[2]);
    if (node->count == 4) {
        bool from_above = slice_is(expr_text(lowering->pool, node->operands[3]), "+");
        Phrase side = phrase_make(lowering_symbol(lowering, from_above ? "+" : "−", ATOM_ORDINARY),
                                  BINDS_ATOM, 0);
        Phrase target = lower_term(lowering, node->operands[2]);
        bool negative = target.negative;
        target.negative = false;
        target = phrase_raised(lowering, target, side);
        target.negative = negative;
        point = phrase_with_sign(lowering, target).notation;
    }
    Notation *sign =
        notation_symbol(lowering->arena, SLICE("lim"), ATOM_OPERATOR, ALPHABET_UPRIGHT);
    sign->flags = NOTATION_LIMITS;
    const Notation *approach = related(lowering, node->operands[1], "→", point);
    return applied(lowering, notation_scripts(lowering->arena, sign, approach, NULL),
                   lower_operand(lowering, node->operands[0], BINDS_PRODUCT).notation, 0);
}

/* Whether a function of several variables is in the first few nodes. */
static bool has_several_variables(const ExprPool *pool, Expr expr, int *nodes_left)
{
    const ExprNode *node = expr_node(pool, expr);
    if (node->kind == EXPR_CALL && node->count > 1)
        return true;
    for (size_t i = 0; i < node->count && --*nodes_left > 0; i++)
        if (has_several_variables(pool, node->operands[i], nodes_left))
            return true;
    return false;
}

/* The orders that are numbers are added up, and any others follow them. NULL for the first order.
 */
static const Notation *total_order(Lowering *lowering, const ExprNode *node)
{
    size_t base = lowering->stack.count;
    int64_t total = 0;
    for (size_t i = 1; i < node->count; i++) {
        const ExprNode *range = expr_node(lowering->pool, node->operands[i]);
        int64_t halves = range->kind == EXPR_TUPLE ? -1 : 2;
        if (halves < 0 && expr_kind(lowering->pool, range->operands[1]) == EXPR_NUMBER) {
            Decimal order = decimal_of(expr_text(lowering->pool, range->operands[1]));
            halves = order.negative ? -1 : decimal_halves(order);
        }
        if (halves > 0 && halves % 2 == 0) {
            total += halves / 2;
            continue;
        }
        if (lowering->stack.count > base)
            vector_push(&lowering->stack, lowering_sign(lowering, SIGN_PLUS));
        Precedence least = lowering->stack.count > base ? BINDS_PRODUCT : BINDS_SUM;
        vector_push(&lowering->stack, lower_operand(lowering, range->operands[1], least).notation);
    }
    if (lowering->stack.count == base)
        return total == 1 ? NULL : lower_integer(lowering, total).notation;
    if (total) {
        vector_push(&lowering->stack, lowering_sign(lowering, SIGN_PLUS));
        vector_push(&lowering->stack, lower_integer(lowering, total).notation);
    }
    return lowering_pop_row(lowering, ROW_SUM, base);
}

static Phrase lower_differentials(Lowering *lowering, const ExprNode *node, const Notation *d)
{
    size_t base = lowering->stack.count;
    for (size_t i = 1; i < node->count; i++) {
        const ExprNode *range = expr_node(lowering->pool, node->operands[i]);
        Phrase variable = lower_phrase(lowering, variable_of(lowering->pool, node->operands[i]));
        if (range->kind == EXPR_TUPLE)
            variable =
                phrase_raised(lowering, variable, lower_script(lowering, range->operands[1]));
        vector_push(&lowering->stack, differential(lowering, d, variable.notation));
    }
    return phrase_make(lowering_pop_row(lowering, ROW_PRODUCT, base), BINDS_PRODUCT, 0);
}

/* An order is shown twice, so orders within orders would double the picture at each level. */
static bool has_long_order(const ExprPool *pool, const ExprNode *node)
{
    enum { LONGEST_ORDER = 24 }; /* in operators and operands */
    for (size_t i = 1; i < node->count; i++) {
        const ExprNode *range = expr_node(pool, node->operands[i]);
        if (range->kind == EXPR_TUPLE && expr_node(pool, range->operands[1])->size > LONGEST_ORDER)
            return true;
    }
    return false;
}

Phrase lower_derivative(Lowering *lowering, const ExprNode *node)
{
    if (has_long_order(lowering->pool, node))
        return phrase_call(lowering, lower_function_name(lowering, FUNCTION_DERIVATIVE),
                           lower_sequence(lowering, node->operands, node->count));
    int nodes_to_look_at = 64;
    bool is_partial = node->count > 2 ||
                      has_several_variables(lowering->pool, node->operands[0], &nodes_to_look_at);
    const Notation *d =
        is_partial ? lowering_letter(lowering, "∂") : lowering_symbol(lowering, "d", ATOM_ORDINARY);
    const Notation *order = total_order(lowering, node);
    const Notation *top = order ? notation_scripts(lowering->arena, d, NULL, order) : d;
    Phrase bottom = lower_differentials(lowering, node, d);
    Phrase body = lower_operand(lowering, node->operands[0], BINDS_APPLICATION);
    if ((body.traits & IS_NAME) && (body.traits & STARTS_LETTER))
        return phrase_fraction(
            lowering, phrase_make(differential(lowering, top, body.notation), BINDS_ATOM, 0),
            bottom);
    /* The operator and a fraction after it would pass for two fractions. */
    if (body.traits & (STARTS_FRACTION | STARTS_DIGIT))
        body = phrase_bracketed(lowering, body);
    Phrase sign = phrase_fraction(lowering, phrase_make(top, BINDS_ATOM, 0), bottom);
    return applied(lowering, sign.notation, body.notation, STARTS_FRACTION);
}

/* The bar has no partner to show how far back it reaches, so in any company the whole is bracketed.
 */
Phrase lower_substitution(Lowering *lowering, const ExprNode *node)
{
    Phrase barred =
        phrase_fenced(lowering, "", lower_operand(lowering, node->operands[0], BINDS_PRODUCT), "|");
    const Notation *where =
        related(lowering, node->operands[1], "=", lower_bound(lowering, node->operands[2]));
    return phrase_make(notation_scripts(lowering->arena, barred.notation, where, NULL), BINDS_SUM,
                       barred.traits & IS_TALL);
}
