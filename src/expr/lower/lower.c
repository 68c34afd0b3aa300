/* The entry to the lowering, and the table that lowers each node only once. */
#include "expr/lower/lowering.h"

Lowering *lowering_new(const ExprPool *pool, Arena *arena)
{
    Lowering *lowering = allocate_zeroed(1, sizeof *lowering);
    lowering->pool = pool;
    lowering->arena = arena;
    return lowering;
}

void lowering_free(Lowering *lowering)
{
    if (!lowering)
        return;
    free(lowering->phrases);
    vector_free(&lowering->stack);
    vector_free(&lowering->factors);
    vector_free(&lowering->claims);
    interner_free(&lowering->looks);
    buffer_free(&lowering->look);
    free(lowering);
}

void lowering_link_names(Lowering *lowering, NameTest *is_linked, const void *context)
{
    lowering->is_linked = is_linked;
    lowering->link_context = context;
}

static void catch_up_with_pool(Lowering *lowering)
{
    size_t known = lowering->phrase_count, count = lowering->pool->nodes.count;
    if (known == count)
        return;
    lowering->phrases = reallocate(lowering->phrases, count, sizeof(Phrase));
    memset(lowering->phrases + known, 0, (count - known) * sizeof(Phrase));
    lowering->phrase_count = count;
    claim_looks(lowering, known ? (Expr)known : 1);
}

static Phrase lower_string(Lowering *lowering, Expr string)
{
    Slice quoted = arena_format(lowering->arena, "“%s”", expr_text(lowering->pool, string).bytes);
    return phrase_make(notation_text(lowering->arena, quoted, ALPHABET_UPRIGHT), BINDS_ATOM, 0);
}

static Phrase lower_tuple(Lowering *lowering, const ExprNode *node)
{
    Phrase items = lower_sequence(lowering, node->operands, node->count);
    if (node->count == 1)
        items.notation =
            lowering_pair(lowering, ROW_LIST, items.notation, lowering_sign(lowering, SIGN_COMMA));
    return phrase_bracketed(lowering, items);
}

static Phrase lower_node(Lowering *lowering, Expr expr)
{
    const ExprNode *node = expr_node(lowering->pool, expr);
    switch ((ExprKind)node->kind) {
    case EXPR_NUMBER:
        return lower_number(lowering, expr);
    case EXPR_SYMBOL:
        return lower_symbol(lowering, expr);
    case EXPR_STRING:
        return lower_string(lowering, expr);
    case EXPR_CONSTANT:
        return lower_constant(lowering, (Constant)node->code);
    case EXPR_SUM:
        return lower_sum(lowering, node);
    case EXPR_PRODUCT:
        return lower_product(lowering, node->operands, node->count);
    case EXPR_NEGATE:
        return lower_negation(lowering, node->operands[0]);
    case EXPR_RECIPROCAL:
        return lower_product(lowering, &expr, 1);
    case EXPR_POWER:
        return is_inverse_power(lowering->pool, expr)
                   ? lower_product(lowering, &expr, 1)
                   : lower_power(lowering, node->operands[0], node->operands[1], false);
    case EXPR_FUNCTION:
        return lower_function(lowering, node);
    case EXPR_CALL:
        return lower_call(lowering, node);
    case EXPR_INDEXED:
        return lower_indexed(lowering, node);
    case EXPR_LIST:
        return phrase_fenced(lowering, "[", lower_sequence(lowering, node->operands, node->count),
                             "]");
    case EXPR_TUPLE:
        break;
    }
    return lower_tuple(lowering, node);
}

Phrase lower_term(Lowering *lowering, Expr expr)
{
    if (!lowering->phrases[expr].notation)
        lowering->phrases[expr] = lower_node(lowering, expr);
    return lowering->phrases[expr];
}

Phrase lower_phrase(Lowering *lowering, Expr expr)
{
    return phrase_with_sign(lowering, lower_term(lowering, expr));
}

Phrase lower_operand(Lowering *lowering, Expr expr, Precedence least)
{
    return phrase_at_least(lowering, lower_term(lowering, expr), least);
}

Phrase lower_sequence(Lowering *lowering, const Expr *items, size_t count)
{
    size_t base = lowering->stack.count;
    unsigned traits = 0;
    for (size_t i = 0; i < count; i++) {
        if (i)
            vector_push(&lowering->stack, lowering_sign(lowering, SIGN_COMMA));
        Phrase item = lower_phrase(lowering, items[i]);
        traits |= item.traits & IS_TALL;
        vector_push(&lowering->stack, item.notation);
    }
    return phrase_make(lowering_pop_row(lowering, ROW_LIST, base), BINDS_ARROW, traits);
}

const Notation *lower_expression(Lowering *lowering, Expr expr)
{
    catch_up_with_pool(lowering);
    return lower_phrase(lowering, expr).notation;
}

const Notation *lower_definition(Lowering *lowering, Expr name, Expr value)
{
    if (name == NO_EXPR)
        return lower_expression(lowering, value);
    const Notation *left = lower_expression(lowering, name);
    if (left->kind == NOTATION_LINK) {
        Notation *anchor = notation_copy(lowering->arena, left);
        anchor->flags |= NOTATION_ANCHOR;
        left = anchor;
    }
    /* f = x ↦ x² reads rightly as it is, but y = (x > 0) does not. */
    Phrase right = lower_phrase(lowering, value);
    if (!expr_is_function(lowering->pool, value, FUNCTION_LAMBDA))
        right = phrase_at_least(lowering, right, BINDS_RANGE);
    return lowering_infix(lowering, ROW_RELATION, left,
                          lowering_symbol(lowering, "=", ATOM_RELATION), right.notation);
}
