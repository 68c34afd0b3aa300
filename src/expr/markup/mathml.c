/* Statements from MathML, and what SBML says about its formulas. */
#include "expr/markup.h"

#include "expr/content.h"
#include "expr/lower.h"
#include "notation/mathml/document.h"
#include "notation/mathml/reader.h"

typedef struct {
    ContentReader content;
    StatementList *statements;
    Lowering *lowering; /* made when content first stands inside presentation */
} Reading;

static Expr symbol_in(ExprPool *pool, const XmlNode *element, const char *attribute)
{
    Slice name = slice_trim(xml_attribute(element, attribute));
    return name.length ? expr_atom(pool, EXPR_SYMBOL, name) : NO_EXPR;
}

static Expr equation(ExprPool *pool, Expr left, Expr right)
{
    return expr_function(pool, FUNCTION_EQUAL, (Expr[]){left, right}, 2);
}

/* SBML has only right sides in MathML; the element around one says what it defines. */
static Expr complete_sbml(ExprPool *pool, const XmlNode *owner, Expr value)
{
    if (xml_is(owner, "algebraicRule"))
        return equation(pool, expr_integer(pool, 0), value);
    Expr name = NO_EXPR;
    if (xml_is(owner, "assignmentRule") || xml_is(owner, "rateRule") ||
        xml_is(owner, "eventAssignment"))
        name = symbol_in(pool, owner, "variable");
    else if (xml_is(owner, "initialAssignment"))
        name = symbol_in(pool, owner, "symbol");
    else if (xml_is(owner, "kineticLaw") || xml_is(owner, "functionDefinition"))
        name = symbol_in(pool, xml_is(owner, "kineticLaw") ? owner->parent : owner, "id");
    if (!name)
        return value;
    if (xml_is(owner, "rateRule")) {
        Expr arguments[] = {name, expr_atom(pool, EXPR_SYMBOL, SLICE("time"))};
        return equation(pool, expr_function(pool, FUNCTION_DERIVATIVE, arguments, 2), value);
    }
    return equation(pool, name, value);
}

static Statement start_statement(Reading *reading, const XmlNode *element, const XmlNode *math)
{
    Slice label = xml_attribute(element, "id");
    label = slice_trim(
        label.length || xml_next(xml_child(math, NULL), NULL) ? label : xml_attribute(math, "id"));
    return (Statement){.kind = STATEMENT_FAILED,
                       .label = arena_copy_slice(reading->content.arena, label),
                       .place = source_place(reading->content.source, element->offset)};
}

static void add_expression(Reading *reading, const XmlNode *element, const XmlNode *math)
{
    ExprPool *pool = reading->content.pool;
    Statement statement = start_statement(reading, element, math);
    Expr value = complete_sbml(pool, math->parent, content_read(&reading->content, element));
    const ExprNode *node = expr_node(pool, value);
    if (!reading->content.failed) {
        bool is_definition = expr_is_function(pool, value, FUNCTION_EQUAL) && node->count == 2 &&
                             expr_kind(pool, node->operands[0]) == EXPR_SYMBOL;
        statement.kind = STATEMENT_EXPRESSION;
        statement.name = is_definition ? node->operands[0] : NO_EXPR;
        statement.value = is_definition ? node->operands[1] : value;
    }
    reading->content.failed = false;
    vector_push(reading->statements, statement);
}

static const Notation *set_content(void *context, const XmlNode *element)
{
    Reading *reading = context;
    Expr value = content_read(&reading->content, element);
    if (reading->content.failed)
        return NULL;
    if (!reading->lowering)
        reading->lowering = lowering_new(reading->content.pool, reading->content.arena);
    const Notation *notation = lower_expression(reading->lowering, value);
    /* Beside anything else, or under a script, it is one operand. */
    bool is_alone = xml_child(element->parent, NULL) == element && !xml_next(element, NULL);
    bool is_operand = xml_is(element->parent, "mrow") ||
                      slice_starts_with(slice_of(element->parent->name), "msu");
    bool is_compound = notation->kind == NOTATION_ROW && notation->variety != ROW_APPLICATION &&
                       notation->variety != ROW_RELATION;
    return is_compound && is_operand && !is_alone
               ? notation_fenced(reading->content.arena, "(", notation, ")")
               : notation;
}

static void add_typed(Reading *reading, const XmlNode *math)
{
    ContentReader *content = &reading->content;
    Statement statement = start_statement(reading, math, math);
    MathmlReader reader = {content->source, content->arena, content->diagnostics, set_content,
                           reading};
    statement.notation = mathml_read(&reader, math);
    statement.kind = statement.notation ? STATEMENT_TYPED : STATEMENT_FAILED;
    content->failed = false;
    vector_push(reading->statements, statement);
}

static bool is_content(const XmlNode *element)
{
    while (xml_is(element, "semantics"))
        element = xml_child(element, NULL);
    return element && !mathml_is_presentation(element);
}

static bool has_only_content(const XmlNode *math)
{
    for (const XmlNode *child = math->children; child; child = child->next)
        if (child->name ? !is_content(child) : slice_trim(child->text).length > 0)
            return false;
    return xml_child(math, NULL);
}

static void add_formula(void *context, Source *source, const XmlNode *element, size_t offset)
{
    Reading *reading = context;
    reading->content.source = source;
    if (!element) {
        vector_push(reading->statements,
                    (Statement){.kind = STATEMENT_FAILED,
                                .place = source_place(reading->content.source, offset)});
    } else if (xml_is(element, "math") && has_only_content(element)) {
        XML_EACH (child, element, NULL)
            add_expression(reading, child, element);
    } else if (is_content(element)) {
        add_expression(reading, element, element);
    } else {
        add_typed(reading, element);
    }
}

void read_mathml(Source *source, ExprPool *pool, Arena *arena, Diagnostics *diagnostics,
                 StatementList *statements)
{
    Reading reading = {{.source = source, .pool = pool, .arena = arena, .diagnostics = diagnostics},
                       statements,
                       NULL};
    mathml_split(source, diagnostics, add_formula, &reading);
    lowering_free(reading.lowering);
    vector_free(&reading.content.operands);
}
