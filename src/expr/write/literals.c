/* Numbers and strings. */
#include "expr/write/writer.h"

#include "expr/decimal.h"

/* C reads 010 as eight, Python refuses it, and Maxima reads `2.` as an integer. */
static void add_mantissa(Buffer *output, Slice digits, bool needs_point)
{
    while (digits.length > 1 && digits.bytes[0] == '0' && digits.bytes[1] != '.')
        digits = slice_after(digits, 1);
    if (digits.bytes[0] == '.')
        buffer_add_byte(output, '0');
    buffer_add(output, digits);
    if (digits.bytes[digits.length - 1] == '.')
        buffer_add_byte(output, '0');
    else if (needs_point && !memchr(digits.bytes, '.', digits.length))
        buffer_add_string(output, ".0");
}

/* Where integers would divide as integers or overflow, every number is a double. */
void write_number(ProgramWriter *writer, Expr number)
{
    Decimal decimal = decimal_of(expr_text(writer->pool, number));
    const char *mark = writer->info->exponent_mark;
    bool is_double = writer->info->is_numeric && !writer->in_subscript;
    if (decimal.negative)
        writer_add(writer, "-");
    add_mantissa(writer->output, decimal.mantissa, is_double || (decimal.exponent.length && mark));
    if (decimal.exponent.length) {
        buffer_add(writer->output, mark ? slice_of(mark) : (Slice){decimal.exponent.bytes - 1, 1});
        buffer_add(writer->output,
                   slice_after(decimal.exponent, mark && decimal.exponent.bytes[0] == '+'));
    } else if (is_double && writer->language == LANGUAGE_FORTRAN) {
        writer_add(writer, "d0");
    }
}

void write_string(ProgramWriter *writer, Expr string)
{
    Slice text = expr_text(writer->pool, string);
    writer_add(writer, "\"");
    for (size_t i = 0; i < text.length; i++) {
        char byte = text.bytes[i];
        if (byte == '"' || byte == '\\')
            writer_add(writer, "\\");
        buffer_add_byte(writer->output, (char)((unsigned char)byte < ' ' ? ' ' : byte));
    }
    writer_add(writer, "\"");
}
