/* Fortran's limits on a statement: lines are folded, and what is too long for the continuation
 * lines allowed is worked out in parts, each under a name of its own. */
#include "expr/write/writer.h"

/* A folded line holds at least half of its width, so a statement within the budget fits. */
enum {
    LINE_WIDTH = 80,
    INDENT = 4,
    CONTINUATION_LIMIT = 255,
    BUDGET = 8000,
    PART_NAME_LENGTH = 16
};

typedef struct {
    ProgramWriter *writer;
    Buffer statement; /* on one line */
    Buffer folded;    /* the statements so far */
    Map lengths;      /* of the long subexpressions, once their parts are named */
    bool is_too_long;
} Splitter;

/* How good it is to break before this byte: 2 at a sum or a comma, 1 in a product, 0 in a token. */
static int break_quality(const char *at)
{
    if (at[-1] == ' ')
        return at[0] == '+' || at[0] == '-' || at[-2] == ',' ? 2 : 1;
    return (at[0] == '*' && at[1] != '*' && at[-1] != '*') || (at[0] == '/' && at[1] != '=');
}

static void end_statement(Splitter *splitter)
{
    Slice rest = slice_of(buffer_string(&splitter->statement));
    size_t room = LINE_WIDTH - strlen(" &"), lines = 0;
    for (; rest.length > room; room = LINE_WIDTH - strlen("& &") - INDENT, lines++) {
        size_t cut = room;
        for (size_t at = room; at > room / 2; at--)
            if (break_quality(rest.bytes + at) > break_quality(rest.bytes + cut))
                cut = at;
        bool in_token = break_quality(rest.bytes + cut) == 0;
        buffer_add(&splitter->folded, (Slice){rest.bytes, cut});
        buffer_add_string(&splitter->folded,
                          in_token || rest.bytes[cut - 1] == ' ' ? "&\n" : " &\n");
        buffer_add_repeated(&splitter->folded, ' ', INDENT);
        buffer_add_string(&splitter->folded, in_token ? "&" : "");
        rest = slice_after(rest, cut);
    }
    buffer_add(&splitter->folded, rest);
    buffer_add_byte(&splitter->folded, '\n');
    splitter->is_too_long |= lines > CONTINUATION_LIMIT;
    splitter->statement.length = 0;
}

static uint64_t length_now(const void *context, Expr expr)
{
    const Splitter *splitter = context;
    if (map_find(&splitter->writer->part_names, expr))
        return PART_NAME_LENGTH;
    const MapValue *length = map_find(&splitter->lengths, expr);
    return length ? length->number : splitter->writer->facts.items[expr].length;
}

/* Only numbers can be named: the caller has declared no logical names for us. */
static bool is_numeric(const ExprNode *node)
{
    return node->kind != EXPR_TUPLE && (node->kind != EXPR_FUNCTION || node->code < FUNCTION_EQUAL);
}

/* A long sum or product is built up over several statements. */
static void name_part(Splitter *splitter, Expr expr)
{
    ProgramWriter *writer = splitter->writer;
    const ExprNode *node = expr_node(writer->pool, expr);
    const char *name = writer_make_up_name(writer, "part", &writer->parts);
    buffer_format(writer->output, "%s = ", name);
    if (length_now(splitter, expr) <= BUDGET ||
        (node->kind != EXPR_SUM && node->kind != EXPR_PRODUCT)) {
        write_expression(writer, expr, RANK_LOOSEST);
    } else {
        if (node->kind == EXPR_PRODUCT && writer_knows(writer, node->operands[0], FACT_IMPLICIT))
            writer_add(writer, "1.0d0*");
        for (size_t i = 0; i < node->count; i++) {
            if (i && writer->output->length + length_now(splitter, node->operands[i]) > BUDGET) {
                end_statement(splitter);
                buffer_format(writer->output, "%s = %s", name, name);
            }
            write_step(writer, node->kind, node->operands[i], i == 0);
        }
    }
    end_statement(splitter);
    map_insert(&writer->part_names, expr)->pointer = name;
}

static void name_operands(Splitter *splitter, Expr expr)
{
    const ExprNode *node = expr_node(splitter->writer->pool, expr);
    for (size_t i = 0; i < node->count; i++) {
        Expr operand = node->operands[i];
        if (length_now(splitter, operand) <= 4 * PART_NAME_LENGTH)
            continue;
        if (is_numeric(expr_node(splitter->writer->pool, operand)))
            name_part(splitter, operand);
        else
            name_operands(splitter, operand);
    }
    map_insert(&splitter->lengths, expr)->number =
        writer_measure(splitter->writer, node, length_now, splitter);
}

/* Names parts of the expression until what is left of it fits a statement. */
static void shorten(Splitter *splitter, Expr expr)
{
    const ExprNode *node = expr_node(splitter->writer->pool, expr);
    if (length_now(splitter, expr) <= BUDGET || node->count == 0 ||
        map_find(&splitter->lengths, expr))
        return;
    for (size_t i = 0; i < node->count; i++)
        shorten(splitter, node->operands[i]);
    uint64_t length = writer_measure(splitter->writer, node, length_now, splitter);
    map_insert(&splitter->lengths, expr)->number = length;
    if (length <= BUDGET)
        return;
    if (node->kind == EXPR_SUM || node->kind == EXPR_PRODUCT)
        name_part(splitter, expr);
    else
        name_operands(splitter, expr);
}

static void assign(Splitter *splitter, Slice target, Expr value, size_t row, size_t column)
{
    ProgramWriter *writer = splitter->writer;
    if (writer_is_array(writer, value)) {
        const ExprNode *array = expr_node(writer->pool, value);
        for (size_t i = 0; i < array->count; i++)
            assign(splitter, target, array->operands[i], row ? row : i + 1, row ? i + 1 : 0);
        return;
    }
    shorten(splitter, value);
    buffer_add(writer->output, target);
    if (column)
        buffer_format(writer->output, "(%zu, %zu)", row, column);
    else if (row)
        buffer_format(writer->output, "(%zu)", row);
    writer_add(writer, " = ");
    write_expression(writer, value, RANK_LOOSEST);
    end_statement(splitter);
}

bool write_fortran_assignment(ProgramWriter *writer, Slice target, Expr value)
{
    Buffer *output = writer->output;
    Splitter splitter = {.writer = writer};
    writer->output = &splitter.statement;
    assign(&splitter, target, value, 0, 0);
    writer->output = output;
    if (splitter.is_too_long)
        report(writer->diagnostics, GB_ERROR, writer->place,
               "this passes Fortran's limit of %d continuation lines, and cannot be split",
               CONTINUATION_LIMIT);
    else
        buffer_add(output, buffer_slice(&splitter.folded));
    buffer_free(&splitter.statement);
    buffer_free(&splitter.folded);
    map_free(&splitter.lengths);
    map_free(&writer->part_names);
    return !splitter.is_too_long;
}
