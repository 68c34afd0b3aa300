/* From forms back to expressions as people write them, with minus signs, fractions and roots. */
#include "algebra/form/form.h"

#include "algebra/rounding.h"

typedef struct {
    Algebra *algebra;
    ExprPool *pool;
    Buffer digits;
    ExprList operands; /* a stack, shared by the nodes that are being written */
} Writer;

static Expr write_form(Writer *writer, Form form);

/* Makes a node of what was pushed since the stack had `height` items. */
static Expr pop_compound(Writer *writer, ExprKind kind, size_t height)
{
    size_t count = writer->operands.count - height;
    writer->operands.count = height;
    return expr_compound(writer->pool, kind, vector_from(&writer->operands, height), count);
}

static bool is_negative(const Algebra *algebra, Form term)
{
    return fmpq_sgn(form_value(algebra, form_coefficient(algebra, term))) < 0;
}

static Expr write_integer(Writer *writer, const fmpz *value, bool with_sign)
{
    char *text = buffer_reserve(&writer->digits, fmpz_sizeinbase(value, 10) + 2);
    fmpz_get_str(text, 10, value);
    return expr_atom(writer->pool, EXPR_NUMBER, slice_of(text + (!with_sign && *text == '-')));
}

static Expr write_approximate(Writer *writer, const fmpq *value, bool with_sign)
{
    Buffer text = {0};
    add_approximation(&text, value);
    if (!strpbrk(buffer_string(&text), ".e"))
        buffer_add_string(&text, ".0");
    size_t skipped = !with_sign && fmpq_sgn(value) < 0;
    Expr number = expr_atom(writer->pool, EXPR_NUMBER, slice_after(buffer_slice(&text), skipped));
    buffer_free(&text);
    return number;
}

static Expr write_power(Writer *writer, Form base, Form exponent)
{
    Algebra *algebra = writer->algebra;
    if (exponent == algebra->one)
        return write_form(writer, base);
    if (base == algebra->e)
        return expr_function(writer->pool, FUNCTION_EXP, (Expr[]){write_form(writer, exponent)}, 1);
    Expr written = write_form(writer, base);
    if (exponent == algebra->half)
        return expr_function(writer->pool, FUNCTION_SQRT, &written, 1);
    return expr_binary(writer->pool, EXPR_POWER, written, write_form(writer, exponent));
}

/* Where a factor is written, in this order: as in 2 sqrt(3) pi x / (5 y). */
typedef enum { AMONG_ROOTS, AMONG_CONSTANTS, AMONG_OTHERS, BELOW_THE_BAR } Position;

static Position position_of(const Algebra *algebra, Form factor)
{
    Form base = form_base(algebra, factor);
    const fmpq *exponent = form_value(algebra, form_exponent(algebra, factor));
    if (!exponent || base == algebra->e || form_is_rigid(algebra, factor))
        return AMONG_OTHERS;
    if (fmpq_sgn(exponent) < 0)
        return BELOW_THE_BAR;
    return form_value(algebra, base)                   ? AMONG_ROOTS
           : form_kind(algebra, base) == EXPR_CONSTANT ? AMONG_CONSTANTS
                                                       : AMONG_OTHERS;
}

static void push_denominator(Writer *writer, const fmpz *number, FormSpan factors)
{
    Algebra *algebra = writer->algebra;
    size_t height = writer->operands.count;
    if (number && !fmpz_is_one(number))
        vector_push(&writer->operands, write_integer(writer, number, false));
    for (size_t i = 0; i < factors.count; i++) {
        Form factor = factors.items[i];
        if (position_of(algebra, factor) != BELOW_THE_BAR)
            continue;
        Form exponent = form_multiply(algebra, algebra->minus_one, form_exponent(algebra, factor));
        vector_push(&writer->operands, write_power(writer, form_base(algebra, factor), exponent));
    }
    if (writer->operands.count > height) {
        Expr denominator = pop_compound(writer, EXPR_PRODUCT, height);
        vector_push(&writer->operands, expr_unary(writer->pool, EXPR_RECIPROCAL, denominator));
    }
}

/* The term without its sign. */
static Expr write_magnitude(Writer *writer, Form term)
{
    Algebra *algebra = writer->algebra;
    Form coefficient = form_coefficient(algebra, term);
    const fmpq *value = form_value(algebra, coefficient);
    bool approximate = form_is_approximate(algebra, coefficient);
    FormSpan factors = form_factors(algebra, &term);
    size_t height = writer->operands.count;
    if (approximate)
        vector_push(&writer->operands, write_approximate(writer, value, false));
    else if (!fmpz_is_pm1(fmpq_numref(value)))
        vector_push(&writer->operands, write_integer(writer, fmpq_numref(value), false));
    for (Position position = AMONG_ROOTS; position < BELOW_THE_BAR; position++) {
        for (size_t i = 0; i < factors.count; i++) {
            if (position_of(algebra, factors.items[i]) == position)
                vector_push(&writer->operands, write_form(writer, factors.items[i]));
        }
    }
    push_denominator(writer, approximate ? NULL : fmpq_denref(value), factors);
    return pop_compound(writer, EXPR_PRODUCT, height);
}

static Expr write_term(Writer *writer, Form term)
{
    Expr magnitude = write_magnitude(writer, term);
    return is_negative(writer->algebra, term) ? expr_unary(writer->pool, EXPR_NEGATE, magnitude)
                                              : magnitude;
}

/* People write 1 - x, 3 + 2 i and 1 + sqrt(5). */
static bool reads_better_swapped(const Algebra *algebra, Form first, Form second)
{
    if (form_is_rigid(algebra, second))
        return false;
    Form factor = form_factors(algebra, &first).items[0];
    if (form_value(algebra, second) && factor == algebra->i)
        return true;
    return !is_negative(algebra, second) &&
           (is_negative(algebra, first) ||
            (form_value(algebra, second) && position_of(algebra, factor) == AMONG_ROOTS));
}

static Expr write_sum(Writer *writer, const ExprNode *sum)
{
    Algebra *algebra = writer->algebra;
    bool swapped =
        sum->count == 2 && reads_better_swapped(algebra, sum->operands[0], sum->operands[1]);
    size_t height = writer->operands.count;
    for (size_t i = 0; i < sum->count; i++) {
        Form term = sum->operands[swapped ? 1 - i : i];
        vector_push(&writer->operands, form_value(algebra, term) ? write_term(writer, term)
                                                                 : write_form(writer, term));
    }
    return pop_compound(writer, EXPR_SUM, height);
}

static Expr write_others(Writer *writer, const ExprNode *node)
{
    size_t height = writer->operands.count;
    for (size_t i = 0; i < node->count; i++)
        vector_push(&writer->operands, write_form(writer, node->operands[i]));
    if (node->kind == EXPR_LIST || node->kind == EXPR_TUPLE)
        return pop_compound(writer, (ExprKind)node->kind, height);
    Expr name = node->name ? write_form(writer, node->name) : NO_EXPR;
    const Expr *operands = vector_from(&writer->operands, height);
    writer->operands.count = height;
    return name ? expr_named(writer->pool, (ExprKind)node->kind, name, operands, node->count)
                : expr_function(writer->pool, (Function)node->code, operands, node->count);
}

static Expr write_anew(Writer *writer, Form form)
{
    Algebra *algebra = writer->algebra;
    const ExprNode *node = form_node(algebra, form);
    switch (node->kind) {
    case EXPR_NUMBER:
        if (form_is_approximate(algebra, form))
            return write_approximate(writer, form_value(algebra, form), true);
        if (form_integer_value(algebra, form))
            return write_integer(writer, form_integer_value(algebra, form), true);
        return write_term(writer, form);
    case EXPR_SYMBOL:
    case EXPR_STRING:
        return expr_atom(writer->pool, (ExprKind)node->kind, expr_text(&algebra->forms, form));
    case EXPR_CONSTANT:
        return expr_constant(writer->pool, (Constant)node->code);
    case EXPR_SUM:
        return write_sum(writer, node);
    case EXPR_PRODUCT:
        return write_term(writer, form);
    case EXPR_POWER:
        return position_of(algebra, form) == BELOW_THE_BAR
                   ? write_term(writer, form)
                   : write_power(writer, node->operands[0], node->operands[1]);
    default:
        return write_others(writer, node);
    }
}

static Expr write_form(Writer *writer, Form form)
{
    Algebra *algebra = writer->algebra;
    if (algebra->facts.items[form].written)
        return algebra->facts.items[form].written;
    if (algebra->failed)
        return expr_integer(writer->pool, 0);
    Expr written = write_anew(writer, form);
    if (expr_node(writer->pool, written)->depth > EXPR_DEPTH_LIMIT)
        algebra_fail(algebra, "the result is nested past the limit of %d levels", EXPR_DEPTH_LIMIT);
    if (!algebra->failed)
        algebra->facts.items[form].written = written;
    return written;
}

Expr form_write(Algebra *algebra, Form form, ExprPool *pool)
{
    Writer writer = {.algebra = algebra, .pool = pool};
    vector_reserve(&writer.operands, 1);
    Expr written = write_form(&writer, form);
    buffer_free(&writer.digits);
    vector_free(&writer.operands);
    return written;
}
