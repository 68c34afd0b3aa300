/* Writes an expression on one line, with the grouping that it was read with. */
#include "expr/write/writer.h"

#include "expr/decimal.h"

static const Spelling *spelling_of(const ProgramWriter *writer, const ExprNode *node)
{
    return language_spelling(writer->info, node->code, node->count);
}

static bool is_chain(const ExprNode *node)
{
    return function_is_relation(node->code) && node->count > 2;
}

static bool is_exponential(const ProgramWriter *writer, const ExprNode *power)
{
    return writer->info->is_numeric && writer_is_constant(writer, power->operands[0], CONSTANT_E);
}

static Rank rank_of(const ProgramWriter *writer, Expr expr)
{
    const ExprNode *node = expr_node(writer->pool, expr);
    switch (node->kind) {
    case EXPR_NUMBER:
        return expr_text(writer->pool, expr).bytes[0] == '-' ? RANK_SUM : RANK_ATOM;
    case EXPR_SUM:
    case EXPR_NEGATE:
        return RANK_SUM;
    case EXPR_PRODUCT:
    case EXPR_RECIPROCAL:
        return RANK_PRODUCT;
    case EXPR_POWER:
        return writer->info->power && !is_exponential(writer, node) ? RANK_POWER : RANK_ATOM;
    case EXPR_FUNCTION: {
        const Spelling *spelling = spelling_of(writer, node);
        return is_chain(node) ? RANK_LOGIC : spelling ? spelling->rank : RANK_ATOM;
    }
    default:
        return RANK_ATOM;
    }
}

void write_separated(ProgramWriter *writer, const Expr *items, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (i)
            writer_add(writer, ", ");
        write_expression(writer, items[i], RANK_LOOSEST);
    }
}

static void write_enclosed(ProgramWriter *writer, const char *const brackets[2], const Expr *items,
                           size_t count)
{
    writer_add(writer, brackets[0]);
    write_separated(writer, items, count);
    writer_add(writer, brackets[1]);
}

/* Arithmetic */

static const char *one(const ProgramWriter *writer)
{
    return !writer->info->is_numeric ? "1" : writer->language == LANGUAGE_C ? "1.0" : "1.0d0";
}

void write_step(ProgramWriter *writer, ExprKind kind, Expr operand, bool is_first)
{
    const ExprNode *node = expr_node(writer->pool, operand);
    bool is_sum = kind == EXPR_SUM;
    bool is_inverse = node->kind == (is_sum ? EXPR_NEGATE : EXPR_RECIPROCAL) && !is_first &&
                      !(writer->part_names.count && map_find(&writer->part_names, operand));
    if (!is_first)
        buffer_add(writer->output, is_sum ? (is_inverse ? SLICE(" - ") : SLICE(" + "))
                                          : (is_inverse ? SLICE("/") : SLICE("*")));
    Rank rank = is_sum ? RANK_SUM : RANK_PRODUCT;
    write_expression(writer, is_inverse ? node->operands[0] : operand, (Rank)(rank + !is_first));
}

/* Whether Fortran's implicit types would make a division of integers of it. */
static bool may_truncate(const ProgramWriter *writer, const ExprNode *product)
{
    for (size_t i = 0; writer->language == LANGUAGE_FORTRAN && i < product->count; i++) {
        if (!writer_knows(writer, product->operands[i], FACT_IMPLICIT))
            break;
        if (expr_kind(writer->pool, product->operands[i]) == EXPR_RECIPROCAL)
            return i > 0;
    }
    return false;
}

static void write_steps(ProgramWriter *writer, const ExprNode *node)
{
    if (node->kind == EXPR_PRODUCT && may_truncate(writer, node))
        writer_add(writer, "1.0d0*");
    for (size_t i = 0; i < node->count && !writer->output->error; i++)
        write_step(writer, node->kind, node->operands[i], i == 0);
}

/* Fortran forbids a real power of a negative number, even the power 2.0. */
static void write_exponent(ProgramWriter *writer, Expr exponent)
{
    Rank least = writer->info->power ? RANK_ATOM : RANK_LOOSEST;
    const ExprNode *node = expr_node(writer->pool, exponent);
    bool is_negated = node->kind == EXPR_NEGATE;
    Expr number = is_negated ? node->operands[0] : exponent;
    if (writer->info->is_numeric && expr_kind(writer->pool, number) == EXPR_NUMBER) {
        Decimal decimal = decimal_of(expr_text(writer->pool, number));
        int64_t halves = decimal_halves(decimal);
        if (halves >= 0 && halves % 2 == 0) {
            bool negative = decimal.negative != is_negated,
                 bracketed = negative && least == RANK_ATOM;
            writer_add(writer, bracketed ? "(" : "");
            buffer_add_integer(writer->output, negative ? -halves / 2 : halves / 2);
            writer_add(writer, bracketed ? ")" : "");
            return;
        }
    }
    write_expression(writer, exponent, least);
}

static void write_power(ProgramWriter *writer, Expr power)
{
    const ExprNode *node = expr_node(writer->pool, power);
    Expr base = node->operands[0], exponent = node->operands[1];
    if (writer->language == LANGUAGE_C && writer_knows(writer, power, FACT_COMPLEX))
        writer_add(writer, "c");
    if (is_exponential(writer, node)) {
        writer_add(writer, "exp");
        write_enclosed(writer, writer->info->call, &exponent, 1);
    } else if (writer->info->power) {
        bool may_be_integer = writer->language == LANGUAGE_FORTRAN &&
                              writer_knows(writer, base, FACT_IMPLICIT) &&
                              (expr_kind(writer->pool, exponent) != EXPR_NUMBER ||
                               rank_of(writer, exponent) != RANK_ATOM);
        writer_add(writer, may_be_integer ? "(1.0d0*" : "");
        write_expression(writer, base, RANK_ATOM);
        writer_add(writer, may_be_integer ? ")" : "");
        writer_add(writer, writer->info->power);
        write_exponent(writer, exponent);
    } else {
        writer_add(writer, "pow(");
        write_expression(writer, base, RANK_LOOSEST);
        writer_add(writer, ", ");
        write_exponent(writer, exponent);
        writer_add(writer, ")");
    }
}

/* Calls */

static void write_subscript(ProgramWriter *writer, Expr subscript)
{
    bool before = writer->in_subscript;
    writer->in_subscript = writer_knows(writer, subscript, FACT_INTEGRAL);
    write_expression(writer, subscript, RANK_LOOSEST);
    writer->in_subscript = before;
}

/* In Fortran a call may be an element of an array, so its integers are left as they are. */
static void write_named(ProgramWriter *writer, const ExprNode *node)
{
    bool is_call = node->kind == EXPR_CALL;
    if (!is_call && writer->language == LANGUAGE_MATHEMATICA) {
        writer_add(writer, "Subscript[");
        buffer_add(writer->output, writer_name_of(writer, node->name));
        writer_add(writer, ", ");
        write_separated(writer, node->operands, node->count);
        writer_add(writer, "]");
        return;
    }
    bool is_round = is_call || writer->language == LANGUAGE_FORTRAN;
    buffer_add(writer->output, writer_name_of(writer, node->name));
    writer_add(writer, is_round ? writer->info->call[0] : "[");
    for (size_t i = 0; i < node->count; i++) {
        if (i)
            writer_add(writer, !is_call && writer->language == LANGUAGE_C ? "][" : ", ");
        if (is_call && writer->language == LANGUAGE_C)
            write_expression(writer, node->operands[i], RANK_LOOSEST);
        else
            write_subscript(writer, node->operands[i]);
    }
    writer_add(writer, is_round ? writer->info->call[1] : "]");
}

static void write_pattern(ProgramWriter *writer, const char *pattern, const Expr *arguments,
                          size_t count)
{
    bool is_complex = false;
    for (size_t i = 0; writer->language == LANGUAGE_C && i < count; i++)
        is_complex |= writer_knows(writer, arguments[i], FACT_COMPLEX);
    for (const char *at = pattern; *at; at++) {
        if (at[0] == '#' && at[1] == '*') {
            write_separated(writer, arguments, count);
            at++;
        } else if (at[0] == '%' && is_ascii_digit(at[1])) {
            write_subscript(writer, arguments[*++at - '1']);
        } else if (*at == '#' || *at == '@') {
            Rank least = *at == '#' ? RANK_LOOSEST : RANK_ATOM;
            write_expression(writer, arguments[*++at - '1'], least);
        } else if (*at == '$' || *at == '~') {
            writer_add(writer, is_complex ? "c" : *at == '~' ? "f" : "");
        } else {
            buffer_add_byte(writer->output, *at);
        }
    }
}

static void write_nested(ProgramWriter *writer, const char *name, const Expr *arguments,
                         size_t count)
{
    for (size_t i = 1; i < count; i++) {
        writer_add(writer, name);
        writer_add(writer, "(");
    }
    write_expression(writer, arguments[0], count > 1 ? RANK_LOOSEST : RANK_ATOM);
    for (size_t i = 1; i < count; i++) {
        writer_add(writer, ", ");
        write_expression(writer, arguments[i], RANK_LOOSEST);
        writer_add(writer, ")");
    }
}

static void write_known(ProgramWriter *writer, Function function, const Expr *arguments,
                        size_t count)
{
    const Spelling *spelling = language_spelling(writer->info, function, count);
    bool is_test = writer->in_condition && writer->language == LANGUAGE_MAXIMA;
    if (is_test && (function == FUNCTION_EQUAL || function == FUNCTION_NOT_EQUAL)) {
        /* In a condition, Maxima's = compares spellings and not values. */
        write_pattern(writer, function == FUNCTION_EQUAL ? "equal(#*)" : "notequal(#*)", arguments,
                      count);
    } else if (!spelling) {
        writer_add(writer, function_info(function)->name);
        write_enclosed(writer, writer->info->call, arguments, count);
    } else if (spelling->join == JOIN_NESTED) {
        write_nested(writer, spelling->pattern, arguments, count);
    } else if (spelling->join == JOIN_INFIX) {
        for (size_t i = 0; i < count; i++) {
            writer_add(writer, i ? spelling->pattern : "");
            write_expression(writer, arguments[i], (Rank)(spelling->rank + 1));
        }
    } else {
        write_pattern(writer, spelling->pattern, arguments, count);
    }
}

/* a < b < c is a < b and b < c. */
static void write_chain(ProgramWriter *writer, const ExprNode *node)
{
    const Spelling *conjunction = language_spelling(writer->info, FUNCTION_AND, 2);
    writer_add(writer, conjunction ? "" : "And(");
    for (size_t i = 0; i + 1 < node->count; i++) {
        writer_add(writer, i == 0 ? "" : conjunction ? conjunction->pattern : ", ");
        write_known(writer, node->code, node->operands + i, 2);
    }
    writer_add(writer, conjunction ? "" : ")");
}

static void write_function(ProgramWriter *writer, const ExprNode *node)
{
    const Spelling *spelling = spelling_of(writer, node);
    if (spelling && spelling->write) {
        spelling->write(writer, node);
    } else if (is_chain(node)) {
        write_chain(writer, node);
    } else if (node->code == FUNCTION_APPLY) {
        write_expression(writer, node->operands[0], RANK_ATOM);
        write_enclosed(writer, writer->info->call, node->operands + 1, node->count - 1);
    } else {
        write_known(writer, node->code, node->operands, node->count);
    }
}

static void write_node(ProgramWriter *writer, Expr expr)
{
    static const char *const tuple_of_one[] = {"(", ",)"};
    const ExprNode *node = expr_node(writer->pool, expr);
    switch ((ExprKind)node->kind) {
    case EXPR_NUMBER:
        write_number(writer, expr);
        break;
    case EXPR_SYMBOL:
        buffer_add(writer->output, writer_name_of(writer, expr));
        break;
    case EXPR_STRING:
        write_string(writer, expr);
        break;
    case EXPR_CONSTANT:
        writer_add(writer, writer->info->constants[node->code]);
        break;
    case EXPR_SUM:
    case EXPR_PRODUCT:
        write_steps(writer, node);
        break;
    case EXPR_NEGATE:
        writer_add(writer, "-");
        write_expression(writer, node->operands[0], RANK_PRODUCT);
        break;
    case EXPR_RECIPROCAL:
        writer_add(writer, one(writer));
        writer_add(writer, "/");
        write_expression(writer, node->operands[0], RANK_POWER);
        break;
    case EXPR_POWER:
        write_power(writer, expr);
        break;
    case EXPR_FUNCTION:
        write_function(writer, node);
        break;
    case EXPR_CALL:
    case EXPR_INDEXED:
        write_named(writer, node);
        break;
    case EXPR_LIST:
        write_enclosed(writer, writer->info->list, node->operands, node->count);
        break;
    case EXPR_TUPLE: {
        bool needs_comma = node->count == 1 && writer->language == LANGUAGE_PYTHON;
        write_enclosed(writer, needs_comma ? tuple_of_one : writer->info->tuple, node->operands,
                       node->count);
    }
    }
}

void write_expression(ProgramWriter *writer, Expr expr, Rank least)
{
    const MapValue *part = writer->part_names.count ? map_find(&writer->part_names, expr) : NULL;
    if (part) {
        writer_add(writer, part->pointer);
    } else if (rank_of(writer, expr) >= least) {
        write_node(writer, expr);
    } else {
        buffer_add_byte(writer->output, '(');
        write_node(writer, expr);
        buffer_add_byte(writer->output, ')');
    }
}
