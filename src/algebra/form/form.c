/* The store of forms, its numbers, and the account of work and failure. */
#include "algebra/form/form.h"

#include <limits.h>
#include <math.h>

enum { STEPS_FOR_A_NODE = 12 };

void algebra_init(Algebra *algebra)
{
    *algebra = (Algebra){0};
    algebra_begin(algebra, ALGEBRA_STEP_LIMIT);
    vector_push(&algebra->facts, (FormFacts){0});
    algebra->minus_one = form_integer(algebra, -1);
    algebra->zero = form_integer(algebra, 0);
    algebra->one = form_integer(algebra, 1);
    algebra->half = form_number(algebra, &(fmpq){1, 2}, false);
    algebra->e = form_admit(algebra, expr_constant(&algebra->forms, CONSTANT_E));
    algebra->pi = form_admit(algebra, expr_constant(&algebra->forms, CONSTANT_PI));
    algebra->i = form_admit(algebra, expr_constant(&algebra->forms, CONSTANT_I));
}

void algebra_clear(Algebra *algebra)
{
    for (size_t form = 0; form < algebra->facts.count; form++) {
        if (algebra->facts.items[form].value)
            fmpq_clear((fmpq *)algebra->facts.items[form].value);
    }
    expr_pool_free(&algebra->forms);
    vector_free(&algebra->facts);
    arena_free(&algebra->arena);
    map_free(&algebra->declared);
    expr_pool_free(&algebra->formulas);
    map_free(&algebra->formula_of_text);
    buffer_free(&algebra->failure);
}

void algebra_begin(Algebra *algebra, double step_limit)
{
    algebra->steps_left = algebra->step_limit = step_limit;
    algebra->failed = false;
    algebra->failure.length = 0;
}

Form algebra_fail(Algebra *algebra, const char *format, ...)
{
    if (!algebra->failed) {
        va_list arguments;
        va_start(arguments, format);
        buffer_format_list(&algebra->failure, format, arguments);
        va_end(arguments);
    }
    algebra->failed = true;
    return algebra->one;
}

bool algebra_spend(Algebra *algebra, double steps)
{
    algebra->steps_left -= steps;
    if (algebra->steps_left < 0)
        algebra_fail(algebra, "the work would pass the limit of %d million steps",
                     (int)(algebra->step_limit / 1e6));
    return !algebra->failed;
}

bool algebra_allows_bits(Algebra *algebra, double bits)
{
    if (bits * log10(2) > NUMBER_DIGIT_LIMIT)
        algebra_fail(algebra, "a number would pass the limit of %d digits", NUMBER_DIGIT_LIMIT);
    return algebra_spend(algebra, bits / FLINT_BITS);
}

static bool is_rigid(const Algebra *algebra, const ExprNode *node)
{
    switch (node->kind) {
    case EXPR_STRING:
    case EXPR_LIST:
    case EXPR_TUPLE:
        return true;
    case EXPR_CONSTANT:
        return (node->code >= CONSTANT_INFINITY && node->code <= CONSTANT_UNDEFINED) ||
               node->code == CONSTANT_TRUE || node->code == CONSTANT_FALSE;
    case EXPR_FUNCTION:
        if (node->code >= FUNCTION_ORDER)
            return node->code == FUNCTION_ORDER || node->code == FUNCTION_LAMBDA ||
                   (node->code >= FUNCTION_MATRIX && node->code != FUNCTION_PIECEWISE) ||
                   (node->code != FUNCTION_PIECEWISE && form_is_rigid(algebra, node->operands[0]));
        if (node->code == FUNCTION_HYPERGEOMETRIC)
            return false;
        break;
    default:
        break;
    }
    for (size_t i = 0; i < node->count; i++) {
        if (form_is_rigid(algebra, node->operands[i]))
            return true;
    }
    return false;
}

Form form_admit(Algebra *algebra, Expr node)
{
    const ExprNode *made = form_node(algebra, node);
    if (node == algebra->facts.count)
        vector_push(&algebra->facts, (FormFacts){.rigid = is_rigid(algebra, made)});
    if (made->depth > EXPR_DEPTH_LIMIT)
        algebra_fail(algebra, "the result is nested past the limit of %d levels", EXPR_DEPTH_LIMIT);
    algebra_spend(algebra, STEPS_FOR_A_NODE + made->count);
    return node;
}

Form form_compound(Algebra *algebra, ExprKind kind, const Form *operands, size_t count)
{
    if (count == 0 && (kind == EXPR_SUM || kind == EXPR_PRODUCT))
        return kind == EXPR_SUM ? algebra->zero : algebra->one;
    return form_admit(algebra, expr_compound(&algebra->forms, kind, operands, count));
}

Form form_take_compound(Algebra *algebra, ExprKind kind, FormList *items)
{
    Form form = form_compound(algebra, kind, items->items, items->count);
    vector_free(items);
    return form;
}

Form form_matrix(Algebra *algebra, const Form *entries, size_t size)
{
    FormList rows = {0};
    for (size_t row = 0; row < size; row++)
        vector_push(&rows, form_compound(algebra, EXPR_LIST, entries + row * size, size));
    Expr matrix = expr_function(&algebra->forms, FUNCTION_MATRIX, rows.items, size);
    vector_free(&rows);
    return form_admit(algebra, matrix);
}

Form form_symbol(Algebra *algebra, Slice name)
{
    return form_admit(algebra, expr_atom(&algebra->forms, EXPR_SYMBOL, name));
}

const fmpq *form_exact_value(const Algebra *algebra, Form form)
{
    return form_is_approximate(algebra, form) ? NULL : form_value(algebra, form);
}

const fmpz *form_integer_value(const Algebra *algebra, Form form)
{
    const fmpq *value = form_exact_value(algebra, form);
    return value && fmpz_is_one(fmpq_denref(value)) ? fmpq_numref(value) : NULL;
}

bool form_integer_in(const Algebra *algebra, Form form, slong least, slong most, slong *value)
{
    const fmpz *integer = form_integer_value(algebra, form);
    if (!integer || fmpz_cmp_si(integer, least) < 0 || fmpz_cmp_si(integer, most) > 0)
        return false;
    *value = fmpz_get_si(integer);
    return true;
}

/* The text of a number's node is only a key: its machine words, after their count for the
 * numerator, its sign and whether it is approximate. */
static Expr number_node(Algebra *algebra, const fmpq *value, bool approximate)
{
    slong above = FLINT_MAX(1, (slong)fmpz_size(fmpq_numref(value)));
    slong below = (slong)fmpz_size(fmpq_denref(value));
    size_t count = (size_t)(1 + above + below);
    ulong few_words[8];
    ulong *words = count <= COUNT_OF(few_words) ? few_words : allocate(count, sizeof *words);
    fmpz_t magnitude;
    fmpz_init(magnitude);
    fmpz_abs(magnitude, fmpq_numref(value));
    words[0] = (ulong)above << 2 | (ulong)(fmpq_sgn(value) < 0) << 1 | approximate;
    fmpz_get_ui_array(words + 1, above, magnitude);
    fmpz_get_ui_array(words + 1 + above, below, fmpq_denref(value));
    fmpz_clear(magnitude);
    Slice key = {(const char *)words, count * sizeof *words};
    Expr node = expr_atom(&algebra->forms, EXPR_NUMBER, key);
    if (words != few_words)
        free(words);
    return node;
}

Form form_number(Algebra *algebra, const fmpq *value, bool approximate)
{
    if (!algebra_allows_bits(algebra, (double)fmpq_height_bits(value)))
        return algebra->one;
    approximate = approximate && !fmpq_is_zero(value);
    Form form = form_admit(algebra, number_node(algebra, value, approximate));
    if (!form_value(algebra, form)) {
        algebra_spend(algebra,
                      (double)fmpq_height_bits(value) / CHAR_BIT); /* it is kept for good */
        fmpq *copy = arena_allocate(&algebra->arena, sizeof *copy);
        fmpq_init(copy);
        fmpq_set(copy, value);
        algebra->facts.items[form] = (FormFacts){.value = copy, .approximate = approximate};
    }
    return form;
}

Form form_big_integer(Algebra *algebra, const fmpz *value)
{
    return form_number(algebra, &(fmpq){*value, 1}, false);
}

Form form_integer(Algebra *algebra, slong value)
{
    fmpz_t integer;
    fmpz_init_set_si(integer, value);
    Form form = form_big_integer(algebra, integer);
    fmpz_clear(integer);
    return form;
}

/* Copies the sign and the digits, and returns the power of ten that multiplies them. */
static double split_decimal(Slice text, Buffer *digits)
{
    double power = 0;
    bool after_point = false;
    size_t at = 0;
    for (; at < text.length && ascii_lower(text.bytes[at]) != 'e'; at++) {
        if (text.bytes[at] == '.') {
            after_point = true;
        } else {
            buffer_add_byte(digits, text.bytes[at]);
            power -= after_point;
        }
    }
    double written = 0;
    double sign = 1;
    for (; at < text.length; at++) {
        if (text.bytes[at] == '-')
            sign = -1;
        else if (is_ascii_digit(text.bytes[at]))
            written = written * 10 + (text.bytes[at] - '0');
    }
    return power + sign * written;
}

Form form_decimal(Algebra *algebra, Slice text, bool approximate)
{
    Buffer digits = {0};
    double power = split_decimal(text, &digits);
    double length = fmax((double)digits.length + fmax(power, 0), -power);
    fmpq_t value;
    fmpq_init(value);
    if (algebra_allows_bits(algebra, (length - 1) * log2(10))) {
        if (fmpz_set_str(fmpq_numref(value), buffer_string(&digits), 10) != 0)
            algebra_fail(algebra, "'%.*s' is not a number", SLICE_FORMAT(text));
        fmpz_t scale;
        fmpz_init_set_ui(scale, 10);
        fmpz_pow_ui(scale, scale, (ulong)fabs(power));
        (power < 0 ? fmpq_div_fmpz : fmpq_mul_fmpz)(value, value, scale);
        fmpz_clear(scale);
    }
    Form form = form_number(algebra, value, approximate);
    fmpq_clear(value);
    buffer_free(&digits);
    return form;
}
