/* Statements. C and Fortran have no bare values, so each gets a name there. */
#include "expr/write/writer.h"

ProgramWriter *program_writer_new(const ExprPool *pool, Language language, Diagnostics *diagnostics)
{
    ProgramWriter *writer = allocate_zeroed(1, sizeof *writer);
    writer->pool = pool;
    writer->language = language;
    writer->info = language_info(language);
    writer->diagnostics = diagnostics;
    return writer;
}

void program_writer_free(ProgramWriter *writer)
{
    if (!writer)
        return;
    vector_free(&writer->facts);
    interner_free(&writer->taken);
    map_free(&writer->new_names);
    map_free(&writer->respellings);
    arena_free(&writer->arena);
    buffer_free(&writer->word);
    free(writer);
}

static bool check_value(ProgramWriter *writer, Expr value, bool *is_complex)
{
    if (!writer_check(writer, value))
        return false;
    *is_complex |= writer_knows(writer, value, FACT_COMPLEX);
    /* Some functions are written with an argument twice, which can double the text at each level.
     */
    if (writer->facts.items[value].length < UINT32_MAX)
        return true;
    report(writer->diagnostics, GB_ERROR, writer->place,
           "written out, this passes the limit of 4 GiB for a statement; try --shrink");
    return false;
}

/* The length of the rows of an array, or 0 if its items are single values. */
static size_t row_length(const ProgramWriter *writer, const ExprNode *array)
{
    return array->count && writer_is_array(writer, array->operands[0])
               ? expr_node(writer->pool, array->operands[0])->count
               : 0;
}

/* An array has one or two dimensions, and something in it. */
static bool check_array(ProgramWriter *writer, const ExprNode *array, bool *is_complex)
{
    size_t columns = row_length(writer, array);
    for (size_t i = 0; i < array->count; i++) {
        const ExprNode *row = expr_node(writer->pool, array->operands[i]);
        if (columns && (row->kind != EXPR_LIST || row->count != columns))
            return writer_refuse(writer, "a list whose rows differ in length");
        for (size_t j = 0; j < columns || j == 0; j++)
            if (!check_value(writer, columns ? row->operands[j] : array->operands[i], is_complex))
                return false;
    }
    return array->count > 0 || writer_refuse(writer, "an empty list");
}

static void write_c_value(ProgramWriter *writer, Expr value)
{
    if (!writer_is_array(writer, value)) {
        write_expression(writer, value, RANK_LOOSEST);
        return;
    }
    const ExprNode *array = expr_node(writer->pool, value);
    writer_add(writer, "{");
    write_separated(writer, array->operands, array->count);
    writer_add(writer, "}");
}

static void write_c_assignment(ProgramWriter *writer, const char *type, Slice target, Expr value)
{
    writer_add(writer, type);
    buffer_add(writer->output, target);
    if (writer_is_array(writer, value)) {
        const ExprNode *array = expr_node(writer->pool, value);
        buffer_format(writer->output, "[%u]", array->count);
        if (row_length(writer, array))
            buffer_format(writer->output, "[%zu]", row_length(writer, array));
    }
    writer_add(writer, " = ");
    write_c_value(writer, value);
    writer_add(writer, ";\n");
}

/* An equation sets an element of an array, if that is on its left. */
static bool take_element(ProgramWriter *writer, Expr *value, Buffer *target)
{
    const ExprNode *equation = expr_node(writer->pool, *value);
    ExprKind left = expr_kind(writer->pool, equation->operands[0]);
    if (equation->count != 2 || writer_is_array(writer, equation->operands[1]) ||
        (left != EXPR_INDEXED && (left != EXPR_CALL || writer->language != LANGUAGE_FORTRAN)))
        return writer_refuse(writer, "an equation that is no assignment");
    if (!writer_check(writer, equation->operands[0]))
        return false;
    Buffer *output = writer->output;
    writer->output = target;
    write_expression(writer, equation->operands[0], RANK_LOOSEST);
    writer->output = output;
    *value = equation->operands[1];
    return true;
}

static bool write_numeric_statement(ProgramWriter *writer, Expr name, Expr value, Buffer *element)
{
    if (!name && expr_is_function(writer->pool, value, FUNCTION_EQUAL) &&
        !take_element(writer, &value, element))
        return false;
    bool is_complex = false, is_array = writer_is_array(writer, value);
    if (!(is_array ? check_array(writer, expr_node(writer->pool, value), &is_complex)
                   : check_value(writer, value, &is_complex)))
        return false;
    Slice target = name ? writer_name_of(writer, name)
                   : element->length
                       ? buffer_slice(element)
                       : slice_of(writer_make_up_name(writer, "result", &writer->results));
    /* A name that an earlier formula used is the caller's, and has its declaration. */
    bool is_new =
        name ? !writer_knows(writer, name, FACT_CHECKED | FACT_DECLARED) : !element->length;
    if (writer->language == LANGUAGE_C && name && !is_new &&
        (is_array || (is_complex && !writer_knows(writer, name, FACT_COMPLEX))))
        return writer_refuse(writer, "a name that changes its type");
    if (name)
        writer->facts.items[name].flags |= FACT_DECLARED | (is_complex ? FACT_COMPLEX : 0);
    if (writer->language == LANGUAGE_FORTRAN)
        return write_fortran_assignment(writer, target, value);
    write_c_assignment(writer,
                       !is_new      ? ""
                       : is_complex ? "double complex "
                                    : "double ",
                       target, value);
    return true;
}

bool program_write_statement(ProgramWriter *writer, Expr name, Expr value, Place place,
                             Buffer *output)
{
    writer_catch_up(writer);
    writer->place = place;
    writer->output = output;
    if (writer->info->is_numeric) {
        Buffer element = {0};
        bool is_written = write_numeric_statement(writer, name, value, &element);
        buffer_free(&element);
        return is_written;
    }
    bool is_complex = false;
    if (!check_value(writer, value, &is_complex))
        return false;
    if (name) {
        writer->facts.items[name].flags |= FACT_DECLARED;
        buffer_add(output, writer_name_of(writer, name));
        writer_add(writer, writer->info->assignment);
    }
    write_expression(writer, value, RANK_LOOSEST);
    writer_add(writer, name ? writer->info->after_assignment : writer->info->after_value);
    writer_add(writer, "\n");
    return true;
}
