/* Takes an application of Content MathML apart, and collects its operands. */
#include "expr/content/application.h"

#include "expr/binding.h"

Expr content_fail(ContentReader *reader, const XmlNode *element, const char *format, ...)
{
    if (!reader->failed) {
        va_list arguments;
        va_start(arguments, format);
        report_list_at(reader->diagnostics, GB_ERROR, reader->source, element->offset, format,
                       arguments);
        va_end(arguments);
    }
    reader->failed = true;
    return expr_constant(reader->pool, CONSTANT_UNDEFINED);
}

void content_refuse_text(ContentReader *reader, const XmlNode *element)
{
    for (const XmlNode *child = element->children; child; child = child->next)
        if (!child->name && slice_trim(child->text).length)
            content_fail(reader, element, "text in <%s> must be inside <ci> or <cn>",
                         element->name);
}

bool content_enter(ContentReader *reader, const XmlNode *element)
{
    if (++reader->depth > EXPR_NESTING_LIMIT)
        content_fail(reader, element, "the formula is nested past the limit of %d levels",
                     EXPR_NESTING_LIMIT);
    return !reader->failed;
}

/* The operands that are being collected */

Expr content_take_compound(ContentReader *reader, ExprKind kind, size_t start)
{
    size_t count = reader->operands.count - start;
    vector_reserve(&reader->operands, 1);
    reader->operands.count = start;
    return expr_compound(reader->pool, kind, vector_from(&reader->operands, start), count);
}

Expr content_take_call(ContentReader *reader, Slice name, size_t start)
{
    size_t count = reader->operands.count - start;
    vector_reserve(&reader->operands, 1);
    reader->operands.count = start;
    return expr_named(reader->pool, EXPR_CALL, expr_atom(reader->pool, EXPR_SYMBOL, name),
                      vector_from(&reader->operands, start), count);
}

Expr content_take_function(ContentReader *reader, const XmlNode *element, Function function,
                           size_t start)
{
    size_t count = reader->operands.count - start;
    vector_reserve(&reader->operands, 1);
    reader->operands.count = start;
    const Expr *arguments = vector_from(&reader->operands, start);
    if (reader->failed || !expr_arguments_fit(reader->pool, function, arguments, count))
        return content_fail(reader, element, "<%s> has the wrong number or kind of operands",
                            element->name);
    return expr_function(reader->pool, function, arguments, count);
}

Expr content_read_only_child(ContentReader *reader, const XmlNode *element)
{
    const XmlNode *child = xml_child(element, NULL);
    content_refuse_text(reader, element);
    if (!child || xml_next(child, NULL))
        return content_fail(reader, element, "<%s> needs exactly one child", element->name);
    return content_read(reader, child);
}

/* Applications */

const char *const qualifier_names[QUALIFIER_COUNT] = {
    "bvar",        "lowlimit", "uplimit", "degree", "logbase", "condition", "domainofapplication",
    "momentabout", "interval"};

static Qualifier qualifier_of(const XmlNode *element)
{
    Qualifier qualifier = 0;
    while (qualifier < QUALIFIER_COUNT && !xml_is(element, qualifier_names[qualifier]))
        qualifier++;
    return qualifier;
}

/* <interval> is a qualifier only of an operator that has a range, and before its operand. */
Application application_of(ContentReader *reader, const XmlNode *head, const XmlNode *first)
{
    Application application = {head, content_operator_name(reader, head), {0}, NULL, 0};
    bool has_range = slice_is(application.name, "int") || slice_is(application.name, "sum") ||
                     slice_is(application.name, "product");
    for (const XmlNode *child = first; child; child = xml_next(child, NULL)) {
        Qualifier qualifier =
            xml_is(child, "ci") || xml_is(child, "apply") ? QUALIFIER_COUNT : qualifier_of(child);
        if (qualifier == QUALIFIER_COUNT || (qualifier == INTERVAL && !has_range)) {
            application.first_operand = application.count++ ? application.first_operand : child;
        } else if (!application.qualifiers[qualifier]) {
            application.qualifiers[qualifier] = child;
        } else if (qualifier != VARIABLE) {
            content_fail(reader, child, "<%s> stands twice", child->name);
        }
    }
    return application;
}

const XmlNode *application_next_operand(const Application *application, const XmlNode *operand)
{
    do
        operand = xml_next(operand, NULL);
    while (operand &&
           qualifier_of(operand) < INTERVAL + (operand == application->qualifiers[INTERVAL]));
    return operand;
}

size_t content_push_operands(ContentReader *reader, const Application *application)
{
    size_t start = reader->operands.count;
    const XmlNode *operand = application->first_operand;
    for (size_t i = 0; i < application->count;
         i++, operand = application_next_operand(application, operand))
        content_push(reader, content_read(reader, operand));
    return start;
}

bool content_check_count(ContentReader *reader, const Application *application, size_t least,
                         size_t most)
{
    if (application->count < least || application->count > most)
        content_fail(reader, application->head, "<%.*s> has too %s operands",
                     SLICE_FORMAT(application->name), application->count < least ? "few" : "many");
    return !reader->failed;
}

Expr content_read_qualifier(ContentReader *reader, Application *application, Qualifier qualifier)
{
    const XmlNode *element = application_use(application, qualifier);
    return element ? content_read_only_child(reader, element) : NO_EXPR;
}

Expr content_read_variable(ContentReader *reader, const XmlNode *bound)
{
    const XmlNode *variable = xml_child(bound, NULL);
    variable = xml_is(variable, "degree") ? xml_next(variable, NULL) : variable;
    return variable ? content_read(reader, variable)
                    : content_fail(reader, bound, "<bvar> is empty");
}

size_t content_push_variables(ContentReader *reader, Application *application)
{
    size_t start = reader->operands.count;
    for (const XmlNode *bound = application_use(application, VARIABLE); bound;
         bound = xml_next(bound, "bvar"))
        content_push(reader, content_read_variable(reader, bound));
    return start;
}

bool application_is_qualified(const Application *application)
{
    for (Qualifier qualifier = 0; qualifier < QUALIFIER_COUNT; qualifier++)
        if (application->qualifiers[qualifier])
            return true;
    return false;
}
