/* Matrices, cases, relations and logic. */
#include "expr/lower/lowering.h"

typedef struct {
    const char *text;
    AtomClass atom_class;
    RowRole role;
    Precedence precedence, operands;
} Infix;

/* clang-format off */
static const Infix infixes[FUNCTION_COUNT] = {
    [FUNCTION_MATRIX_PRODUCT] = {"⋅", ATOM_BINARY, ROW_PRODUCT, BINDS_PRODUCT, BINDS_APPLICATION},
    [FUNCTION_RANGE] = {"…", ATOM_INNER, ROW_PLAIN, BINDS_RANGE, BINDS_SUM},
    [FUNCTION_EQUAL] = {"=", ATOM_RELATION, ROW_RELATION, BINDS_RELATION, BINDS_RANGE},
    [FUNCTION_NOT_EQUAL] = {"≠", ATOM_RELATION, ROW_RELATION, BINDS_RELATION, BINDS_RANGE},
    [FUNCTION_LESS] = {"<", ATOM_RELATION, ROW_RELATION, BINDS_RELATION, BINDS_RANGE},
    [FUNCTION_LESS_EQUAL] = {"≤", ATOM_RELATION, ROW_RELATION, BINDS_RELATION, BINDS_RANGE},
    [FUNCTION_GREATER] = {">", ATOM_RELATION, ROW_RELATION, BINDS_RELATION, BINDS_RANGE},
    [FUNCTION_GREATER_EQUAL] = {"≥", ATOM_RELATION, ROW_RELATION, BINDS_RELATION, BINDS_RANGE},
    [FUNCTION_AND] = {"∧", ATOM_RELATION, ROW_RELATION, BINDS_AND, BINDS_RELATION},
    [FUNCTION_OR] = {"∨", ATOM_RELATION, ROW_RELATION, BINDS_OR, BINDS_RELATION},
    [FUNCTION_RULE] = {"→", ATOM_RELATION, ROW_RELATION, BINDS_ARROW, BINDS_RANGE},
};
/* clang-format on */

/* Pushes the operands from `first` on, each after the sign unless it starts the row. */
static unsigned push_operands(Lowering *lowering, const ExprNode *node, size_t first)
{
    const Infix *infix = &infixes[node->code];
    const Notation *sign = lowering_symbol(lowering, infix->text, infix->atom_class);
    unsigned traits = 0;
    for (size_t i = first; i < node->count; i++) {
        const ExprNode *inner = expr_node(lowering->pool, node->operands[i]);
        Phrase operand;
        /* Between matrices, a negative power is an inverse and no fraction. */
        if (node->code == FUNCTION_MATRIX_PRODUCT && inner->kind == EXPR_POWER)
            operand = lower_power(lowering, inner->operands[0], inner->operands[1], false);
        else
            operand = lower_operand(lowering, node->operands[i], infix->operands);
        if (i)
            vector_push(&lowering->stack, sign);
        vector_push(&lowering->stack, operand.notation);
        traits =
            (traits & ~(unsigned)ENDS) | (operand.traits & (IS_TALL | ENDS | (i ? 0 : STARTS)));
    }
    return traits;
}

/* Whether it is a < b and b ≤ c, which reads best as a < b ≤ c. */
static bool is_chain(const ExprPool *pool, const ExprNode *node)
{
    Expr link = NO_EXPR;
    for (size_t i = 0; i < node->count; i++) {
        const ExprNode *relation = expr_node(pool, node->operands[i]);
        if (relation->kind != EXPR_FUNCTION || !function_is_relation(relation->code) ||
            (link && relation->operands[0] != link))
            return false;
        link = relation->operands[relation->count - 1];
    }
    return node->code == FUNCTION_AND;
}

Phrase lower_infix(Lowering *lowering, const ExprNode *node)
{
    size_t base = lowering->stack.count;
    const Infix *infix = &infixes[node->code];
    unsigned traits = 0;
    if (is_chain(lowering->pool, node)) {
        infix = &infixes[FUNCTION_LESS];
        for (size_t i = 0; i < node->count; i++)
            traits |= push_operands(lowering, expr_node(lowering->pool, node->operands[i]), i > 0);
    } else {
        traits = push_operands(lowering, node, 0);
    }
    return phrase_make(lowering_pop_row(lowering, infix->role, base), infix->precedence, traits);
}

static Phrase pop_table(Lowering *lowering, TableKind kind, size_t columns, size_t base)
{
    TableShape *shape = ARENA_NEW(lowering->arena, TableShape);
    *shape = (TableShape){.kind = kind, .columns = columns};
    size_t count = lowering->stack.count - base;
    lowering->stack.count = base;
    return phrase_make(
        notation_table(lowering->arena, shape, vector_from(&lowering->stack, base), count),
        BINDS_ATOM, IS_TALL);
}

Phrase lower_matrix(Lowering *lowering, const ExprNode *node)
{
    size_t columns = node->count ? expr_node(lowering->pool, node->operands[0])->count : 0;
    if (columns == 0)
        return phrase_fenced(lowering, "[", lower_sequence(lowering, NULL, 0), "]");
    size_t base = lowering->stack.count;
    for (size_t i = 0; i < node->count; i++) {
        const ExprNode *row = expr_node(lowering->pool, node->operands[i]);
        for (size_t j = 0; j < columns; j++)
            vector_push(&lowering->stack, lower_phrase(lowering, row->operands[j]).notation);
    }
    Phrase table = pop_table(lowering, TABLE_MATRIX, columns, base);
    return phrase_make(notation_fenced(lowering->arena, "[", table.notation, "]"), BINDS_ATOM,
                       IS_TALL);
}

static const Notation *lower_condition(Lowering *lowering, Expr condition, bool is_last)
{
    const ExprNode *node = expr_node(lowering->pool, condition);
    if (is_last && node->kind == EXPR_CONSTANT && node->code == CONSTANT_TRUE)
        return notation_text(lowering->arena, SLICE("otherwise"), ALPHABET_UPRIGHT);
    return lowering_pair(lowering, ROW_APPLICATION,
                         notation_text(lowering->arena, SLICE("if "), ALPHABET_UPRIGHT),
                         lower_phrase(lowering, condition).notation);
}

/* Nothing closes the brace, so in a sum or product the whole is bracketed. */
Phrase lower_piecewise(Lowering *lowering, const ExprNode *node)
{
    size_t base = lowering->stack.count;
    for (size_t i = 0; i < node->count; i++) {
        const Expr *pair = expr_node(lowering->pool, node->operands[i])->operands;
        vector_push(&lowering->stack, lower_phrase(lowering, pair[0]).notation);
        vector_push(&lowering->stack, lower_condition(lowering, pair[1], i + 1 == node->count));
    }
    Phrase table = pop_table(lowering, TABLE_CASES, 2, base);
    return phrase_make(notation_fenced(lowering->arena, "{", table.notation, ""), BINDS_SUM,
                       IS_TALL);
}
