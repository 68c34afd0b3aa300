/* Sums, limits and cases, which each language arranges in its own way. */
#include "expr/write/writer.h"

static const char *head_of(const ProgramWriter *writer, const ExprNode *node)
{
    return language_spelling(writer->info, node->code, node->count)->pattern;
}

static void write_operand(ProgramWriter *writer, const char *before, const ExprNode *node,
                          size_t index, Rank least)
{
    writer_add(writer, before);
    write_expression(writer, node->operands[index], least);
}

static const ExprNode *operand_node(const ProgramWriter *writer, const ExprNode *node, size_t index)
{
    return expr_node(writer->pool, node->operands[index]);
}

static bool is_from_above(const ProgramWriter *writer, const ExprNode *limit)
{
    return slice_is(expr_text(writer->pool, limit->operands[3]), "+");
}

/* How many cases have a condition, which is all but an `otherwise`. */
static size_t conditional_cases(const ProgramWriter *writer, const ExprNode *node)
{
    Expr last_condition = operand_node(writer, node, node->count - 1)->operands[1];
    return node->count - writer_is_constant(writer, last_condition, CONSTANT_TRUE);
}

static void write_otherwise(ProgramWriter *writer, const ExprNode *node, Rank least)
{
    if (conditional_cases(writer, node) < node->count)
        write_operand(writer, "", operand_node(writer, node, node->count - 1), 0, least);
    else
        writer_add(writer, writer->info->constants[CONSTANT_UNDEFINED]);
}

/* Maxima */

static void write_spread(ProgramWriter *writer, const ExprNode *node, size_t index)
{
    const ExprNode *tuple = operand_node(writer, node, index);
    writer_add(writer, ", ");
    if (tuple->kind == EXPR_TUPLE)
        write_separated(writer, tuple->operands, tuple->count);
    else
        write_separated(writer, node->operands + index, 1);
}

void write_maxima_ranges(ProgramWriter *writer, const ExprNode *node)
{
    for (size_t i = 1; i < node->count; i++) {
        writer_add(writer, head_of(writer, node));
        writer_add(writer, "(");
    }
    write_separated(writer, node->operands, 1);
    for (size_t i = 1; i < node->count; i++) {
        write_spread(writer, node, i);
        writer_add(writer, ")");
    }
}

void write_maxima_derivative(ProgramWriter *writer, const ExprNode *node)
{
    write_operand(writer, "'diff(", node, 0, RANK_LOOSEST);
    for (size_t i = 1; i < node->count; i++) {
        write_spread(writer, node, i);
        writer_add(writer, node->count > 2 && operand_node(writer, node, i)->kind != EXPR_TUPLE
                               ? ", 1"
                               : "");
    }
    writer_add(writer, ")");
}

void write_maxima_limit(ProgramWriter *writer, const ExprNode *node)
{
    writer_add(writer, "'limit(");
    write_separated(writer, node->operands, 3);
    writer_add(writer, node->count == 3              ? ")"
                       : is_from_above(writer, node) ? ", plus)"
                                                     : ", minus)");
}

void write_maxima_cases(ProgramWriter *writer, const ExprNode *node)
{
    size_t count = conditional_cases(writer, node);
    bool before = writer->in_condition;
    writer_add(writer, "(");
    for (size_t i = 0; i < count; i++) {
        writer->in_condition = true;
        write_operand(writer, i ? " elseif " : "if ", operand_node(writer, node, i), 1, RANK_LOGIC);
        writer->in_condition = before;
        write_operand(writer, " then ", operand_node(writer, node, i), 0, RANK_LOGIC);
    }
    writer_add(writer, count ? " else " : "");
    write_otherwise(writer, node, RANK_LOGIC);
    writer_add(writer, ")");
}

/* Mathematica */

/* It names the outermost variable first. */
void write_mathematica_ranges(ProgramWriter *writer, const ExprNode *node)
{
    writer_add(writer, head_of(writer, node));
    write_operand(writer, "[", node, 0, RANK_LOOSEST);
    for (size_t i = node->count - 1; i > 0; i--)
        write_operand(writer, ", ", node, i, RANK_LOOSEST);
    writer_add(writer, "]");
}

void write_mathematica_limit(ProgramWriter *writer, const ExprNode *node)
{
    write_operand(writer, "Limit[", node, 0, RANK_LOOSEST);
    write_operand(writer, ", ", node, 1, RANK_LOGIC);
    write_operand(writer, " -> ", node, 2, RANK_LOGIC);
    if (node->count == 4)
        writer_add(writer, is_from_above(writer, node) ? ", Direction -> \"FromAbove\""
                                                       : ", Direction -> \"FromBelow\"");
    writer_add(writer, "]");
}

void write_mathematica_cases(ProgramWriter *writer, const ExprNode *node)
{
    writer_add(writer, "Piecewise[{");
    write_separated(writer, node->operands, conditional_cases(writer, node));
    writer_add(writer, "}, ");
    write_otherwise(writer, node, RANK_LOOSEST);
    writer_add(writer, "]");
}

/* O(x**3) is O[x]^3. */
void write_mathematica_order(ProgramWriter *writer, const ExprNode *node)
{
    const ExprNode *term = operand_node(writer, node, 0);
    if (node->count == 1 && term->kind == EXPR_POWER) {
        write_operand(writer, "(O[", term, 0, RANK_LOOSEST);
        write_operand(writer, "]^", term, 1, RANK_ATOM);
        writer_add(writer, ")");
        return;
    }
    writer_add(writer, "O[");
    write_separated(writer, node->operands, node->count);
    writer_add(writer, "]");
}

/* C and Fortran */

void write_c_cases(ProgramWriter *writer, const ExprNode *node)
{
    writer_add(writer, "(");
    for (size_t i = 0; i < conditional_cases(writer, node); i++) {
        write_operand(writer, "", operand_node(writer, node, i), 1, RANK_LOGIC);
        write_operand(writer, " ? ", operand_node(writer, node, i), 0, RANK_LOGIC);
        writer_add(writer, " : ");
    }
    write_otherwise(writer, node, RANK_LOGIC);
    writer_add(writer, ")");
}

void write_fortran_cases(ProgramWriter *writer, const ExprNode *node)
{
    size_t count = conditional_cases(writer, node);
    for (size_t i = 0; i < count; i++) {
        write_operand(writer, "merge(", operand_node(writer, node, i), 0, RANK_LOOSEST);
        writer_add(writer, ", ");
    }
    write_otherwise(writer, node, count ? RANK_LOOSEST : RANK_ATOM);
    for (size_t i = count; i-- > 0;) {
        write_operand(writer, ", ", operand_node(writer, node, i), 1, RANK_LOOSEST);
        writer_add(writer, ")");
    }
}
