/* Decides what an element of Content MathML is: a token, an application or a container. */
#include "expr/content/application.h"

static size_t push_children(ContentReader *reader, const XmlNode *element)
{
    size_t start = reader->operands.count;
    content_refuse_text(reader, element);
    XML_EACH (child, element, NULL)
        content_push(reader, content_read(reader, child));
    return start;
}

/* A name applied to operands is a call, and so is anything else that is applied. */
static Expr read_call(ContentReader *reader, Application *application)
{
    Expr function = content_read(reader, application->head);
    if (expr_kind(reader->pool, function) == EXPR_SYMBOL)
        return content_read_binder(reader, application,
                                   &(Operator){.call = expr_text(reader->pool, function).bytes});
    size_t start = reader->operands.count;
    content_push(reader, function);
    content_push_operands(reader, application);
    return content_take_function(reader, application->head, FUNCTION_APPLY, start);
}

static Expr read_application(ContentReader *reader, Application application, const Operator *row)
{
    Expr result = row ? row->read(reader, &application, row) : read_call(reader, &application);
    for (Qualifier qualifier = 0; qualifier < QUALIFIER_COUNT; qualifier++)
        if (application.qualifiers[qualifier])
            return content_fail(reader, application.qualifiers[qualifier],
                                "<%s> has no meaning with <%s>", qualifier_names[qualifier],
                                application.head->name);
    return result;
}

static bool is_container(const XmlNode *element)
{
    return xml_child(element, NULL) || xml_is(element, "set") || xml_is(element, "list") ||
           xml_is(element, "vector");
}

static Expr read_element(ContentReader *reader, const XmlNode *element)
{
    const XmlNode *first = xml_child(element, NULL);
    if (xml_is(element, "apply") || xml_is(element, "reln") || xml_is(element, "bind")) {
        content_refuse_text(reader, element);
        if (!first)
            return content_fail(reader, element, "<%s> has no operator", element->name);
        Application application = application_of(reader, first, xml_next(first, NULL));
        return read_application(reader, application,
                                xml_child(first, NULL) ? NULL
                                                       : content_find_operator(application.name));
    }
    Expr token = content_read_token(reader, element);
    if (token)
        return token;
    if (xml_is(element, "fn") || xml_is(element, "math") ||
        (xml_is(element, "mrow") && !xml_next(first, NULL)))
        return content_read_only_child(reader, element);
    if (xml_is(element, "semantics") && first)
        return content_read(reader, first);
    if (xml_is(element, "declare") && first) {
        size_t start = push_children(reader, element);
        return xml_next(first, NULL) ? content_take_function(reader, element, FUNCTION_EQUAL, start)
                                     : vector_pop(&reader->operands);
    }
    const Operator *row = content_find_operator(slice_of(element->name));
    if (!row)
        return content_fail(reader, element, "cannot read the element <%s>", element->name);
    content_refuse_text(reader, element);
    if (!is_container(element))
        return expr_atom(reader->pool, EXPR_SYMBOL, slice_of(element->name));
    return read_application(reader, application_of(reader, element, first), row);
}

Expr content_read(ContentReader *reader, const XmlNode *element)
{
    Expr result = content_enter(reader, element) ? read_element(reader, element)
                                                 : expr_constant(reader->pool, CONSTANT_UNDEFINED);
    reader->depth--;
    return result;
}
