/* Finds out, before anything is written, whether the language can express an expression. */
#include "expr/write/writer.h"

#include "expr/decimal.h"

/* Bytes, at most: for brackets, a sign and blanks, and for the digits of a constant. */
enum { OPERAND_OVERHEAD = 8, CONSTANT_LENGTH = 24 };

bool writer_refuse(ProgramWriter *writer, const char *what)
{
    report(writer->diagnostics, GB_ERROR, writer->place, "%s cannot express %s", writer->info->name,
           what);
    return false;
}

static bool refuse_function(ProgramWriter *writer, const ExprNode *node, const char *condition)
{
    const char *name = function_info(node->code)->name;
    return writer_refuse(writer, arena_format(&writer->arena, "%s()%s", name, condition).bytes);
}

static uint64_t uses_in_pattern(const Spelling *spelling, size_t index)
{
    uint64_t uses = 0;
    for (const char *at = spelling->pattern; *at; at++)
        uses += (*at == '#' || *at == '@') && (size_t)(at[1] - '1') == index;
    return uses ? uses : 1;
}

uint64_t writer_measure(const ProgramWriter *writer, const ExprNode *node,
                        uint64_t (*length_of)(const void *context, Expr operand),
                        const void *context)
{
    const Spelling *spelling = node->kind == EXPR_FUNCTION
                                   ? language_spelling(writer->info, node->code, node->count)
                                   : NULL;
    uint64_t length = spelling ? strlen(spelling->pattern) : OPERAND_OVERHEAD;
    if (node->kind == EXPR_CALL || node->kind == EXPR_INDEXED)
        length += writer->facts.items[node->name].length;
    /* The inner operands of a chain are written twice. */
    bool is_chain = spelling && function_is_relation(node->code) && node->count > 2;
    for (size_t i = 0; i < node->count; i++) {
        uint64_t uses = is_chain ? 2 : spelling ? uses_in_pattern(spelling, i) : 1;
        length += uses * (length_of(context, node->operands[i]) + OPERAND_OVERHEAD);
    }
    return length;
}

static uint64_t known_length(const void *writer, Expr operand)
{
    return ((const ProgramWriter *)writer)->facts.items[operand].length;
}

static bool check_number(ProgramWriter *writer, Expr number, Facts *facts)
{
    enum { MOST_DIGITS_OF_INT = 9 };
    Slice text = expr_text(writer->pool, number);
    Decimal decimal = decimal_of(text);
    facts->length = (uint32_t)(text.length + strlen(".0d0"));
    if (decimal_is_integer(decimal) && decimal.mantissa.length <= MOST_DIGITS_OF_INT)
        facts->flags |= FACT_INTEGRAL;
    return !writer->info->is_numeric || decimal_fits_double(decimal) ||
           writer_refuse(writer, "a number outside the range of double precision");
}

/* A variable I keeps its name, so that the caller can give it a value, unless the constant is
 * needed too. */
static void warn_of_constant(ProgramWriter *writer, Slice name)
{
    for (size_t i = 0; writer->language == LANGUAGE_PYTHON && i < CONSTANT_COUNT; i++)
        if (slice_is(name, writer->info->constants[i]))
            report(writer->diagnostics, GB_WARNING, writer->place,
                   "'%s' is a variable here, but SymPy has a constant of that name", name.bytes);
}

static void check_symbol(ProgramWriter *writer, Expr symbol, Facts *facts)
{
    Slice name = writer_name_of(writer, symbol);
    char first = ascii_lower(name.bytes[0]);
    facts->length = (uint32_t)name.length;
    facts->flags |= FACT_INTEGRAL | (first >= 'i' && first <= 'n' ? FACT_IMPLICIT : 0);
    if (!(facts->flags & FACT_DECLARED))
        warn_of_constant(writer, name);
}

static bool check_constant(ProgramWriter *writer, Constant constant, Facts *facts)
{
    facts->length = CONSTANT_LENGTH;
    facts->flags |= constant == CONSTANT_I ? FACT_COMPLEX : 0;
    return writer->info->constants[constant] ||
           writer_refuse(writer,
                         constant == CONSTANT_UNDEFINED ? "an undefined value" : "infinity");
}

static bool check_operands(ProgramWriter *writer, const ExprNode *node);

/* Its tuples are no values of their own, so a language needs no tuples to express it. */
static bool check_cases(ProgramWriter *writer, const ExprNode *node)
{
    for (size_t i = 0; i < node->count; i++) {
        const ExprNode *pair = expr_node(writer->pool, node->operands[i]);
        if (!check_operands(writer, pair))
            return false;
        uint64_t length = writer_measure(writer, pair, known_length, writer);
        writer->facts.items[node->operands[i]] =
            (Facts){length < UINT32_MAX ? (uint32_t)length : UINT32_MAX,
                    writer->facts.items[pair->operands[0]].flags & FACT_COMPLEX};
    }
    const ExprNode *last = expr_node(writer->pool, node->operands[node->count - 1]);
    return writer->language != LANGUAGE_FORTRAN ||
           writer_is_constant(writer, last->operands[1], CONSTANT_TRUE) ||
           writer_refuse(writer, "cases with no 'otherwise'");
}

static bool check_operands(ProgramWriter *writer, const ExprNode *node)
{
    for (size_t i = 0; i < node->count; i++)
        if (!writer_check(writer, node->operands[i]))
            return false;
    return true;
}

static bool has_real_value(Function function)
{
    return function == FUNCTION_ABS || function == FUNCTION_REAL_PART ||
           function == FUNCTION_IMAGINARY_PART || function == FUNCTION_ARGUMENT;
}

static bool check_spelling(ProgramWriter *writer, const ExprNode *node, Facts *facts)
{
    const Spelling *spelling = language_spelling(writer->info, node->code, node->count);
    if (!writer->info->is_numeric)
        return true;
    if (spelling->real_only && (facts->flags & FACT_COMPLEX))
        return refuse_function(writer, node, " of a complex number");
    if (strstr(spelling->pattern, "%1") &&
        (expr_kind(writer->pool, node->operands[0]) != EXPR_NUMBER ||
         !writer_knows(writer, node->operands[0], FACT_INTEGRAL)))
        return refuse_function(writer, node, " of an order that may be no integer");
    if (has_real_value(node->code))
        facts->flags &= (uint8_t)~FACT_COMPLEX;
    else if (node->code == FUNCTION_CONJUGATE && writer->language == LANGUAGE_C)
        facts->flags |= FACT_COMPLEX;
    return true;
}

static bool is_expressible(const ProgramWriter *writer, const ExprNode *node)
{
    return writer->language == LANGUAGE_PYTHON ||
           (node->code == FUNCTION_APPLY && !writer->info->is_numeric) ||
           language_spelling(writer->info, node->code, node->count);
}

/* What a node inherits from its operands. */
static unsigned inherited_facts(const ProgramWriter *writer, const ExprNode *node)
{
    unsigned any = 0, all = FACT_INTEGRAL | FACT_IMPLICIT;
    for (size_t i = 0; i < node->count; i++) {
        any |= writer->facts.items[node->operands[i]].flags;
        all &= writer->facts.items[node->operands[i]].flags;
    }
    if (node->kind == EXPR_CALL || node->kind == EXPR_INDEXED)
        return (any & FACT_COMPLEX) |
               (writer->facts.items[node->name].flags & (FACT_IMPLICIT | FACT_COMPLEX));
    if (node->kind == EXPR_POWER)
        all = writer->facts.items[node->operands[0]].flags & FACT_IMPLICIT;
    else if (node->kind == EXPR_RECIPROCAL || node->kind == EXPR_FUNCTION)
        all &= FACT_IMPLICIT;
    return (any & FACT_COMPLEX) | all;
}

static bool check_compound(ProgramWriter *writer, Expr expr, Facts *facts)
{
    const ExprNode *node = expr_node(writer->pool, expr);
    if (writer->info->is_numeric && (writer_is_array(writer, expr) || node->kind == EXPR_TUPLE))
        return writer_refuse(writer, "a list or matrix inside a formula");
    if (node->kind == EXPR_FUNCTION && !is_expressible(writer, node))
        return refuse_function(writer, node, "");
    if ((node->kind == EXPR_CALL || node->kind == EXPR_INDEXED) &&
        !writer_check(writer, node->name))
        return false;
    bool has_cases = expr_is_function(writer->pool, expr, FUNCTION_PIECEWISE);
    if (!(has_cases ? check_cases(writer, node) : check_operands(writer, node)))
        return false;
    facts->flags |= (uint8_t)inherited_facts(writer, node);
    uint64_t length = writer_measure(writer, node, known_length, writer);
    facts->length = length < UINT32_MAX ? (uint32_t)length : UINT32_MAX;
    return node->kind != EXPR_FUNCTION || check_spelling(writer, node, facts);
}

bool writer_check(ProgramWriter *writer, Expr expr)
{
    Facts *facts = &writer->facts.items[expr];
    if (facts->flags & FACT_CHECKED)
        return true;
    const ExprNode *node = expr_node(writer->pool, expr);
    bool is_fine = true;
    switch (node->kind) {
    case EXPR_NUMBER:
        is_fine = check_number(writer, expr, facts);
        break;
    case EXPR_SYMBOL:
        check_symbol(writer, expr, facts);
        break;
    case EXPR_STRING:
        facts->length = node->length;
        is_fine = !writer->info->is_numeric || writer_refuse(writer, "a string inside a formula");
        break;
    case EXPR_CONSTANT:
        is_fine = check_constant(writer, node->code, facts);
        break;
    default:
        is_fine = check_compound(writer, expr, facts);
    }
    facts->flags |= is_fine ? FACT_CHECKED : 0;
    return is_fine;
}
