/* The applications, qualifiers and containers of Content MathML. */
#include "expr/content_mathml.h"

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

/* The operands that are being collected */

static void push(ContentReader *reader, Expr operand)
{
    vector_push(&reader->operands, operand);
}

static Expr take_compound(ContentReader *reader, ExprKind kind, size_t start)
{
    size_t count = reader->operands.count - start;
    vector_reserve(&reader->operands, 1);
    reader->operands.count = start;
    return expr_compound(reader->pool, kind, reader->operands.items + start, count);
}

static Expr take_call(ContentReader *reader, Slice name, size_t start)
{
    size_t count = reader->operands.count - start;
    vector_reserve(&reader->operands, 1);
    reader->operands.count = start;
    return expr_named(reader->pool, EXPR_CALL, expr_atom(reader->pool, EXPR_SYMBOL, name),
                      reader->operands.items + start, count);
}

static Expr take_function(ContentReader *reader, const XmlNode *element, Function function,
                          size_t start)
{
    size_t count = reader->operands.count - start;
    vector_reserve(&reader->operands, 1);
    reader->operands.count = start;
    const Expr *arguments = reader->operands.items + start;
    if (reader->failed || !expr_arguments_fit(reader->pool, function, arguments, count))
        return content_fail(reader, element, "<%s> has the wrong number or kind of operands",
                            element->name);
    return expr_function(reader->pool, function, arguments, count);
}

static Expr tuple_of(ContentReader *reader, const Expr *items, size_t count)
{
    return expr_compound(reader->pool, EXPR_TUPLE, items, count);
}

static size_t push_children(ContentReader *reader, const XmlNode *element)
{
    size_t start = reader->operands.count;
    content_refuse_text(reader, element);
    XML_EACH(child, element, NULL)
    push(reader, content_read(reader, child));
    return start;
}

static Expr read_only_child(ContentReader *reader, const XmlNode *element)
{
    const XmlNode *child = xml_child(element, NULL);
    content_refuse_text(reader, element);
    if (!child || xml_next(child, NULL))
        return content_fail(reader, element, "<%s> needs exactly one child", element->name);
    return content_read(reader, child);
}

/* Applications */

typedef enum {
    VARIABLE,
    LOWER_LIMIT,
    UPPER_LIMIT,
    DEGREE,
    BASE,
    CONDITION,
    DOMAIN_OF_APPLICATION,
    CENTRE,
    INTERVAL,
    QUALIFIER_COUNT,
} Qualifier;

static const char *const qualifier_names[QUALIFIER_COUNT] = {
    "bvar",        "lowlimit", "uplimit", "degree", "logbase", "condition", "domainofapplication",
    "momentabout", "interval"};

typedef struct {
    const XmlNode *head; /* the operator, or a container such as <set> */
    Slice name;
    const XmlNode *qualifiers[QUALIFIER_COUNT]; /* the first of each; NULL once it has been used */
    const XmlNode *first_operand;               /* the others follow it */
    size_t count;
} Application;

typedef struct Operator Operator;
typedef Expr OperatorReader(ContentReader *reader, Application *application, const Operator *row);

struct Operator {
    const char *name;
    OperatorReader *read;
    Function function; /* FUNCTION_COUNT where the operator is a call */
    const char *call;
};

static Qualifier qualifier_of(const XmlNode *element)
{
    Qualifier qualifier = 0;
    while (qualifier < QUALIFIER_COUNT && !xml_is(element, qualifier_names[qualifier]))
        qualifier++;
    return qualifier;
}

/* <interval> is a qualifier only of an operator that has a range, and before its operand. */
static Application take_apart(ContentReader *reader, const XmlNode *head, const XmlNode *first)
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

static const XmlNode *next_operand(const Application *application, const XmlNode *operand)
{
    do
        operand = xml_next(operand, NULL);
    while (operand &&
           qualifier_of(operand) < INTERVAL + (operand == application->qualifiers[INTERVAL]));
    return operand;
}

static size_t push_operands(ContentReader *reader, const Application *application)
{
    size_t start = reader->operands.count;
    const XmlNode *operand = application->first_operand;
    for (size_t i = 0; i < application->count; i++, operand = next_operand(application, operand))
        push(reader, content_read(reader, operand));
    return start;
}

static bool has_operands(ContentReader *reader, const Application *application, size_t least,
                         size_t most)
{
    if (application->count < least || application->count > most)
        content_fail(reader, application->head, "<%.*s> has too %s operands",
                     SLICE_FORMAT(application->name), application->count < least ? "few" : "many");
    return !reader->failed;
}

static const XmlNode *use(Application *application, Qualifier qualifier)
{
    const XmlNode *element = application->qualifiers[qualifier];
    application->qualifiers[qualifier] = NULL;
    return element;
}

/* NO_EXPR if it is absent. */
static Expr read_qualifier(ContentReader *reader, Application *application, Qualifier qualifier)
{
    const XmlNode *element = use(application, qualifier);
    return element ? read_only_child(reader, element) : NO_EXPR;
}

static Expr read_variable(ContentReader *reader, const XmlNode *bound)
{
    const XmlNode *variable = xml_child(bound, NULL);
    variable = xml_is(variable, "degree") ? xml_next(variable, NULL) : variable;
    return variable ? content_read(reader, variable)
                    : content_fail(reader, bound, "<bvar> is empty");
}

static size_t push_variables(ContentReader *reader, Application *application)
{
    size_t start = reader->operands.count;
    for (const XmlNode *bound = use(application, VARIABLE); bound; bound = xml_next(bound, "bvar"))
        push(reader, read_variable(reader, bound));
    return start;
}

static Expr lambda_of(ContentReader *reader, const XmlNode *element, Expr variables, Expr body)
{
    size_t start = reader->operands.count;
    push(reader, variables);
    push(reader, body);
    return take_function(reader, element, FUNCTION_LAMBDA, start);
}

static bool is_qualified(const Application *application)
{
    for (Qualifier qualifier = 0; qualifier < QUALIFIER_COUNT; qualifier++)
        if (application->qualifiers[qualifier])
            return true;
    return false;
}

/* Sums and products. Tools nest them two operands at a time, which is no reason for brackets. */

static bool enter(ContentReader *reader, const XmlNode *element)
{
    if (++reader->depth > EXPR_NESTING_LIMIT)
        content_fail(reader, element, "the formula is nested past the limit of %d levels",
                     EXPR_NESTING_LIMIT);
    return !reader->failed;
}

static void push_parts(ContentReader *reader, const Application *application, ExprKind kind);

static void push_part(ContentReader *reader, const XmlNode *element, ExprKind kind)
{
    const XmlNode *head = xml_is(element, "apply") ? xml_child(element, NULL) : NULL;
    bool is_alike =
        kind == EXPR_SUM ? xml_is(head, "plus") || xml_is(head, "minus") : xml_is(head, "times");
    Application inner =
        is_alike ? take_apart(reader, head, xml_next(head, NULL)) : (Application){0};
    if (inner.count < 2 || is_qualified(&inner) || (xml_is(head, "minus") && inner.count > 2)) {
        push(reader, content_read(reader, element));
        return;
    }
    content_refuse_text(reader, element);
    if (enter(reader, element))
        push_parts(reader, &inner, kind);
    reader->depth--;
}

static void push_parts(ContentReader *reader, const Application *application, ExprKind kind)
{
    bool is_inverse = slice_is(application->name, "minus") || slice_is(application->name, "divide");
    const XmlNode *operand = application->first_operand;
    for (size_t i = 0; i < application->count; i++, operand = xml_next(operand, NULL)) {
        if (is_inverse && i + 1 == application->count)
            push(reader, expr_unary(reader->pool, kind == EXPR_SUM ? EXPR_NEGATE : EXPR_RECIPROCAL,
                                    content_read(reader, operand)));
        else
            push_part(reader, operand, kind);
    }
}

static Expr read_arithmetic(ContentReader *reader, Application *application, const Operator *row)
{
    ExprKind kind = row->function == FUNCTION_SUM ? EXPR_SUM : EXPR_PRODUCT;
    size_t start = reader->operands.count;
    if (slice_is(application->name, "minus") || slice_is(application->name, "divide"))
        has_operands(reader, application, kind == EXPR_SUM ? 1 : 2, 2);
    if (!is_qualified(application))
        push_parts(reader, application, kind);
    return take_compound(reader, kind, start);
}

static Expr read_power(ContentReader *reader, Application *application, const Operator *row)
{
    (void)row;
    if (!has_operands(reader, application, 2, 2))
        return content_read(reader, application->head);
    Expr base = content_read(reader, application->first_operand);
    Expr exponent = content_read(reader, next_operand(application, application->first_operand));
    return expr_binary(reader->pool, EXPR_POWER, base, exponent);
}

/* Functions */

/* Operators with variables of their own, such as the maximum under a condition. The operand and
 * the condition are functions of those variables, which keeps them bound, and the call is
 * named MaxOver. */
static Expr read_binder(ContentReader *reader, Application *application, const Operator *row)
{
    const XmlNode *const *given = application->qualifiers;
    bool has_variables = given[VARIABLE];
    bool has_range = (has_variables || given[DOMAIN_OF_APPLICATION] || given[INTERVAL]) &&
                     application->count <= 1 && !given[LOWER_LIMIT] && !given[UPPER_LIMIT] &&
                     !given[DEGREE];
    Expr variables = take_compound(reader, EXPR_TUPLE, push_variables(reader, application));
    size_t start = push_operands(reader, application);
    /* A set or an extreme with no operand is that of its variables. */
    if (application->count == 0 && has_variables && !slice_is(application->name, "forall") &&
        !slice_is(application->name, "exists"))
        push(reader, expr_node(reader->pool, variables)->count > 1
                         ? variables
                         : expr_node(reader->pool, variables)->operands[0]);
    if (application->qualifiers[CONDITION])
        push(reader, read_qualifier(reader, application, CONDITION));
    for (size_t i = start; has_variables && i < reader->operands.count; i++) {
        Expr lambda = lambda_of(reader, application->head, variables, reader->operands.items[i]);
        reader->operands.items[i] = lambda;
    }
    for (Qualifier qualifier = LOWER_LIMIT; qualifier < INTERVAL; qualifier++)
        if (application->qualifiers[qualifier])
            push(reader, read_qualifier(reader, application, qualifier));
    if (application->qualifiers[INTERVAL])
        push(reader, content_read(reader, use(application, INTERVAL)));
    Slice name = row->call ? slice_of(row->call) : application->name;
    return take_call(
        reader,
        has_range && row->name ? arena_format(reader->arena, "%.*sOver", SLICE_FORMAT(name)) : name,
        start);
}

static Expr read_function(ContentReader *reader, Application *application, const Operator *row)
{
    if (row->function == FUNCTION_COUNT || application->qualifiers[VARIABLE] ||
        application->qualifiers[DOMAIN_OF_APPLICATION])
        return read_binder(reader, application, row);
    bool is_associative = row->function == FUNCTION_AND || row->function == FUNCTION_OR;
    if (is_associative && application->count == 0)
        return expr_constant(reader->pool,
                             row->function == FUNCTION_AND ? CONSTANT_TRUE : CONSTANT_FALSE);
    if ((is_associative || row->function == FUNCTION_MIN || row->function == FUNCTION_MAX) &&
        application->count == 1 && !xml_is(application->first_operand, "set"))
        return content_read(reader, application->first_operand);
    size_t start = push_operands(reader, application);
    if (!function_accepts(row->function, application->count) && row->call)
        return take_call(reader, application->name, start);
    return take_function(reader, application->head, row->function, start);
}

static Expr read_root(ContentReader *reader, Application *application, const Operator *row)
{
    /* In Strict Content MathML the degree is a second operand. */
    Expr degree = read_qualifier(reader, application, DEGREE);
    size_t start = push_operands(reader, application);
    if (degree && degree != expr_integer(reader->pool, 2))
        push(reader, degree);
    return take_function(reader, application->head,
                         reader->operands.count - start == 1 ? FUNCTION_SQRT : row->function,
                         start);
}

static Expr read_logarithm(ContentReader *reader, Application *application, const Operator *row)
{
    Expr base = read_qualifier(reader, application, BASE);
    /* In Strict Content MathML the base is a first operand. */
    if (!base && application->count == 2 && xml_is(application->head, "csymbol")) {
        base = content_read(reader, application->first_operand);
        application->first_operand = xml_next(application->first_operand, NULL);
        application->count--;
    }
    has_operands(reader, application, 1, 1);
    size_t start = push_operands(reader, application);
    if (base || slice_is(application->name, "log"))
        push(reader, base ? base : expr_integer(reader->pool, 10));
    return take_function(reader, application->head, row->function, start);
}

static Expr read_selector(ContentReader *reader, Application *application, const Operator *row)
{
    if (application->count < 2 || !xml_is(application->first_operand, "ci"))
        return read_binder(reader, application, row);
    size_t start = push_operands(reader, application);
    const Expr *operands = reader->operands.items + start;
    reader->operands.count = start;
    return reader->failed ? operands[0]
                          : expr_named(reader->pool, EXPR_INDEXED, operands[0], operands + 1,
                                       application->count - 1);
}

/* Calculus */

static Expr read_derivative(ContentReader *reader, Application *application, const Operator *row)
{
    if (!application->qualifiers[VARIABLE])
        return read_binder(reader, application, row);
    has_operands(reader, application, 1, 1);
    size_t start = push_operands(reader, application);
    const XmlNode *total = use(application, DEGREE), *first = use(application, VARIABLE);
    for (const XmlNode *bound = first; bound; bound = xml_next(bound, "bvar")) {
        const XmlNode *degree = xml_child(bound, "degree");
        degree = degree || xml_next(first, "bvar") ? degree : total;
        Expr pair[] = {read_variable(reader, bound),
                       degree ? read_only_child(reader, degree) : NO_EXPR};
        push(reader, degree && pair[1] != expr_integer(reader->pool, 1) ? tuple_of(reader, pair, 2)
                                                                        : pair[0]);
    }
    return take_function(reader, application->head, row->function, start);
}

/* Sums, products and integrals. */
static Expr read_ranged(ContentReader *reader, Application *application, const Operator *row)
{
    const XmlNode *const *given = application->qualifiers;
    const XmlNode *from = xml_child(given[INTERVAL], NULL), *to = xml_next(from, NULL);
    bool has_range = (given[LOWER_LIMIT] && given[UPPER_LIMIT]) || (to && !xml_next(to, NULL));
    bool is_indefinite = row->function == FUNCTION_INTEGRAL && !given[LOWER_LIMIT] &&
                         !given[UPPER_LIMIT] && !given[INTERVAL];
    if (!given[VARIABLE] || given[CONDITION] || given[DOMAIN_OF_APPLICATION] ||
        !(has_range || is_indefinite) ||
        (to && row->function != FUNCTION_INTEGRAL &&
         xml_attribute(given[INTERVAL], "closure").length))
        return read_binder(reader, application, row);
    has_operands(reader, application, 1, 1);
    size_t start = push_operands(reader, application);
    Expr range[3] = {NO_EXPR, to ? content_read(reader, from)
                                 : read_qualifier(reader, application, LOWER_LIMIT)};
    range[2] = to ? content_read(reader, to) : read_qualifier(reader, application, UPPER_LIMIT);
    use(application, INTERVAL);
    for (size_t i = push_variables(reader, application); has_range && i < reader->operands.count;
         i++) {
        range[0] = reader->operands.items[i];
        reader->operands.items[i] = tuple_of(reader, range, 3);
    }
    return take_function(reader, application->head, row->function, start);
}

static const char *side_of_approach(const XmlNode *tendsto)
{
    Slice type = slice_trim(xml_attribute(tendsto, "type"));
    return slice_is(type, "above") ? "+" : slice_is(type, "below") ? "-" : NULL;
}

static Expr read_limit(ContentReader *reader, Application *application, const Operator *row)
{
    const XmlNode *tendsto =
        xml_child(xml_child(application->qualifiers[CONDITION], NULL), "tendsto");
    const XmlNode *variable = xml_next(tendsto, NULL), *point = xml_next(variable, NULL);
    const XmlNode *bound = application->qualifiers[VARIABLE];
    if (!bound || xml_next(bound, "bvar") ||
        !(point ? xml_is(variable, "ci") : application->qualifiers[LOWER_LIMIT] != NULL))
        return read_binder(reader, application, row);
    has_operands(reader, application, 1, 1);
    size_t start = push_operands(reader, application);
    push_variables(reader, application);
    if (point && content_read(reader, variable) != vector_last(&reader->operands))
        content_fail(reader, variable, "what tends to the limit is not the variable of <bvar>");
    if (point)
        use(application, CONDITION);
    push(reader,
         point ? content_read(reader, point) : read_qualifier(reader, application, LOWER_LIMIT));
    if (side_of_approach(tendsto))
        push(reader, expr_atom(reader->pool, EXPR_STRING, slice_of(side_of_approach(tendsto))));
    return take_function(reader, application->head, row->function, start);
}

static Expr read_tendsto(ContentReader *reader, Application *application, const Operator *row)
{
    const char *side = side_of_approach(application->head);
    size_t start = push_operands(reader, application);
    if (side)
        return take_call(reader, *side == '+' ? SLICE("TendsFromAbove") : SLICE("TendsFromBelow"),
                         start);
    return take_function(reader, application->head, row->function, start);
}

static Expr read_lambda(ContentReader *reader, Application *application, const Operator *row)
{
    if (application->qualifiers[CONDITION] || application->qualifiers[DOMAIN_OF_APPLICATION])
        return read_binder(reader, application, row);
    Expr variables = take_compound(reader, EXPR_TUPLE, push_variables(reader, application));
    if (!has_operands(reader, application, 1, 1))
        return variables;
    return lambda_of(reader, application->head, variables,
                     content_read(reader, application->first_operand));
}

/* Containers */

static Expr read_list(ContentReader *reader, Application *application, const Operator *row)
{
    return is_qualified(application)
               ? read_binder(reader, application, row)
               : take_compound(reader, EXPR_LIST, push_operands(reader, application));
}

static Expr read_vector(ContentReader *reader, Application *application, const Operator *row)
{
    if (is_qualified(application))
        return read_binder(reader, application, row);
    size_t start = push_operands(reader, application);
    for (size_t i = start; i < reader->operands.count; i++)
        reader->operands.items[i] =
            expr_compound(reader->pool, EXPR_LIST, &reader->operands.items[i], 1);
    return take_function(reader, application->head, row->function, start);
}

static Expr read_interval(ContentReader *reader, Application *application, const Operator *row)
{
    Slice closure = slice_trim(xml_attribute(application->head, "closure"));
    has_operands(reader, application, 2, 2);
    size_t start = push_operands(reader, application);
    if (slice_find(closure, "open")) {
        push(reader,
             expr_constant(reader->pool,
                           slice_starts_with(closure, "open") ? CONSTANT_TRUE : CONSTANT_FALSE));
        push(reader,
             expr_constant(reader->pool,
                           slice_ends_with(closure, "open") ? CONSTANT_TRUE : CONSTANT_FALSE));
    }
    return take_call(reader, slice_of(row->call), start);
}

static Expr read_piece(ContentReader *reader, Application *application, const Operator *row)
{
    size_t count = slice_is(application->name, "piece") ? 2 : 1;
    (void)row;
    has_operands(reader, application, count, count);
    size_t start = push_operands(reader, application);
    if (count == 1)
        push(reader, expr_constant(reader->pool, CONSTANT_TRUE));
    return take_compound(reader, EXPR_TUPLE, start);
}

/* <otherwise> may stand anywhere, but applies last. */
static Expr read_piecewise(ContentReader *reader, Application *application, const Operator *row)
{
    size_t start = reader->operands.count;
    for (int is_last = 0; is_last <= 1; is_last++)
        for (const XmlNode *piece = application->first_operand; piece;
             piece = xml_next(piece, NULL))
            if (xml_is(piece, "otherwise") == is_last)
                push(reader, content_read(reader, piece));
    return take_function(reader, application->head, row->function, start);
}

/* A call has SymPy's name if there is one, or one that expr/lower/operators.c gives a notation, or
 * else that of the element. */
#define CALL FUNCTION_COUNT

/* clang-format off */
static const Operator operators[] = {
    {"abs", read_function, FUNCTION_ABS, NULL},
    {"and", read_function, FUNCTION_AND, NULL},
    {"approx", read_function, CALL, "Approx"},
    {"arccos", read_function, FUNCTION_ACOS, NULL},
    {"arccosh", read_function, FUNCTION_ACOSH, NULL},
    {"arccot", read_function, FUNCTION_ACOT, NULL},
    {"arccoth", read_function, FUNCTION_ACOTH, NULL},
    {"arccsc", read_function, FUNCTION_ACSC, NULL},
    {"arccsch", read_function, FUNCTION_ACSCH, NULL},
    {"arcsec", read_function, FUNCTION_ASEC, NULL},
    {"arcsech", read_function, FUNCTION_ASECH, NULL},
    {"arcsin", read_function, FUNCTION_ASIN, NULL},
    {"arcsinh", read_function, FUNCTION_ASINH, NULL},
    {"arctan", read_function, FUNCTION_ATAN, NULL},
    {"arctanh", read_function, FUNCTION_ATANH, NULL},
    {"arg", read_function, FUNCTION_ARGUMENT, NULL},
    {"card", read_function, CALL, NULL},
    {"cartesianproduct", read_function, CALL, "ProductSet"},
    {"ceiling", read_function, FUNCTION_CEILING, NULL},
    {"codomain", read_function, CALL, NULL},
    {"compose", read_function, CALL, "Composition"},
    {"conjugate", read_function, FUNCTION_CONJUGATE, NULL},
    {"cos", read_function, FUNCTION_COS, NULL},
    {"cosh", read_function, FUNCTION_COSH, NULL},
    {"cot", read_function, FUNCTION_COT, NULL},
    {"coth", read_function, FUNCTION_COTH, NULL},
    {"csc", read_function, FUNCTION_CSC, NULL},
    {"csch", read_function, FUNCTION_CSCH, NULL},
    {"curl", read_function, CALL, "Curl"},
    {"determinant", read_function, CALL, "det"},
    {"diff", read_derivative, FUNCTION_DERIVATIVE, "DerivedFunction"},
    {"divergence", read_function, CALL, "Divergence"},
    {"divide", read_arithmetic, FUNCTION_PRODUCT, NULL},
    {"domain", read_function, CALL, NULL},
    {"eq", read_function, FUNCTION_EQUAL, NULL},
    {"equivalent", read_function, CALL, "Equivalent"},
    {"exists", read_function, CALL, "Exists"},
    {"exp", read_function, FUNCTION_EXP, NULL},
    {"factorial", read_function, FUNCTION_FACTORIAL, NULL},
    {"factorof", read_function, CALL, "Divides"},
    {"floor", read_function, FUNCTION_FLOOR, NULL},
    {"forall", read_function, CALL, "ForAll"},
    {"gcd", read_function, FUNCTION_GCD, "gcd"},
    {"geq", read_function, FUNCTION_GREATER_EQUAL, NULL},
    {"grad", read_function, CALL, "Gradient"},
    {"gt", read_function, FUNCTION_GREATER, NULL},
    {"image", read_function, CALL, NULL},
    {"imaginary", read_function, FUNCTION_IMAGINARY_PART, NULL},
    {"implies", read_function, CALL, "Implies"},
    {"in", read_function, CALL, "Contains"},
    {"int", read_ranged, FUNCTION_INTEGRAL, "Integral"},
    {"intersect", read_function, CALL, "Intersection"},
    {"interval", read_interval, CALL, "Interval"},
    {"inverse", read_function, CALL, "InverseFunction"},
    {"lambda", read_lambda, CALL, NULL},
    {"laplacian", read_function, CALL, "Laplacian"},
    {"lcm", read_function, FUNCTION_LCM, "lcm"},
    {"leq", read_function, FUNCTION_LESS_EQUAL, NULL},
    {"limit", read_limit, FUNCTION_LIMIT, "Limit"},
    {"list", read_list, CALL, "List"},
    {"ln", read_logarithm, FUNCTION_LOG, NULL},
    {"log", read_logarithm, FUNCTION_LOG, NULL},
    {"lt", read_function, FUNCTION_LESS, NULL},
    {"matrix", read_function, FUNCTION_MATRIX, NULL},
    {"matrixrow", read_list, CALL, NULL},
    {"max", read_function, FUNCTION_MAX, "Max"},
    {"mean", read_function, CALL, NULL},
    {"median", read_function, CALL, NULL},
    {"min", read_function, FUNCTION_MIN, "Min"},
    {"minus", read_arithmetic, FUNCTION_SUM, NULL},
    {"mode", read_function, CALL, NULL},
    {"moment", read_function, CALL, NULL},
    {"neq", read_function, FUNCTION_NOT_EQUAL, NULL},
    {"not", read_function, FUNCTION_NOT, NULL},
    {"notin", read_function, CALL, "NotContains"},
    {"notprsubset", read_function, CALL, "NotProperSubset"},
    {"notsubset", read_function, CALL, "NotSubset"},
    {"or", read_function, FUNCTION_OR, NULL},
    {"otherwise", read_piece, CALL, NULL},
    {"outerproduct", read_function, CALL, "TensorProduct"},
    {"partialdiff", read_derivative, FUNCTION_DERIVATIVE, "D"},
    {"piece", read_piece, CALL, NULL},
    {"piecewise", read_piecewise, FUNCTION_PIECEWISE, NULL},
    {"plus", read_arithmetic, FUNCTION_SUM, NULL},
    {"power", read_power, CALL, NULL},
    {"product", read_ranged, FUNCTION_PRODUCT, "Product"},
    {"prsubset", read_function, CALL, "ProperSubset"},
    {"quotient", read_function, CALL, NULL},
    {"real", read_function, FUNCTION_REAL_PART, NULL},
    {"rem", read_function, FUNCTION_REMAINDER, NULL},
    {"root", read_root, FUNCTION_ROOT, NULL},
    {"scalarproduct", read_function, CALL, "ScalarProduct"},
    {"sdev", read_function, CALL, NULL},
    {"sec", read_function, FUNCTION_SEC, NULL},
    {"sech", read_function, FUNCTION_SECH, NULL},
    {"selector", read_selector, CALL, NULL},
    {"set", read_function, FUNCTION_SET, "Set"},
    {"setdiff", read_function, CALL, "Complement"},
    {"sin", read_function, FUNCTION_SIN, NULL},
    {"sinh", read_function, FUNCTION_SINH, NULL},
    {"subset", read_function, CALL, "Subset"},
    {"sum", read_ranged, FUNCTION_SUM, "Sum"},
    {"tan", read_function, FUNCTION_TAN, NULL},
    {"tanh", read_function, FUNCTION_TANH, NULL},
    {"tendsto", read_tendsto, FUNCTION_RULE, NULL},
    {"times", read_arithmetic, FUNCTION_PRODUCT, NULL},
    {"transpose", read_function, FUNCTION_TRANSPOSE, NULL},
    {"union", read_function, CALL, "Union"},
    {"variance", read_function, CALL, NULL},
    {"vector", read_vector, FUNCTION_MATRIX, NULL},
    {"vectorproduct", read_function, CALL, "Cross"},
    {"xor", read_function, CALL, "Xor"},
};
/* clang-format on */

static int compare_operator(const void *name, const void *row)
{
    return slice_compare(*(const Slice *)name, slice_of(((const Operator *)row)->name));
}

static const Operator *find_operator(Slice name)
{
    return bsearch(&name, operators, COUNT_OF(operators), sizeof *operators, compare_operator);
}

/* A name applied to operands is a call, and so is anything else that is applied. */
static Expr read_call(ContentReader *reader, Application *application)
{
    Expr function = content_read(reader, application->head);
    if (expr_kind(reader->pool, function) == EXPR_SYMBOL)
        return read_binder(reader, application,
                           &(Operator){.call = expr_text(reader->pool, function).bytes});
    size_t start = reader->operands.count;
    push(reader, function);
    push_operands(reader, application);
    return take_function(reader, application->head, FUNCTION_APPLY, start);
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
        Application application = take_apart(reader, first, xml_next(first, NULL));
        return read_application(reader, application,
                                xml_child(first, NULL) ? NULL : find_operator(application.name));
    }
    Expr token = content_read_token(reader, element);
    if (token)
        return token;
    if (xml_is(element, "fn") || xml_is(element, "math") ||
        (xml_is(element, "mrow") && !xml_next(first, NULL)))
        return read_only_child(reader, element);
    if (xml_is(element, "semantics") && first)
        return content_read(reader, first);
    if (xml_is(element, "declare") && first) {
        size_t start = push_children(reader, element);
        return xml_next(first, NULL) ? take_function(reader, element, FUNCTION_EQUAL, start)
                                     : vector_pop(&reader->operands);
    }
    const Operator *row = find_operator(slice_of(element->name));
    if (!row)
        return content_fail(reader, element, "cannot read the element <%s>", element->name);
    content_refuse_text(reader, element);
    if (!is_container(element))
        return expr_atom(reader->pool, EXPR_SYMBOL, slice_of(element->name));
    return read_application(reader, take_apart(reader, element, first), row);
}

Expr content_read(ContentReader *reader, const XmlNode *element)
{
    Expr result = enter(reader, element) ? read_element(reader, element)
                                         : expr_constant(reader->pool, CONSTANT_UNDEFINED);
    reader->depth--;
    return result;
}
