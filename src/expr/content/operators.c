/* What each operator and container of Content MathML makes of its qualifiers and operands. */
#include "expr/content/application.h"

static Expr tuple_of(ContentReader *reader, const Expr *items, size_t count)
{
    return expr_compound(reader->pool, EXPR_TUPLE, items, count);
}

static Expr lambda_of(ContentReader *reader, const XmlNode *element, Expr variables, Expr body)
{
    size_t start = reader->operands.count;
    content_push(reader, variables);
    content_push(reader, body);
    return content_take_function(reader, element, FUNCTION_LAMBDA, start);
}

/* Sums and products. Tools nest them two operands at a time, which is no reason for brackets. */

static void push_parts(ContentReader *reader, const Application *application, ExprKind kind);

static void push_part(ContentReader *reader, const XmlNode *element, ExprKind kind)
{
    const XmlNode *head = xml_is(element, "apply") ? xml_child(element, NULL) : NULL;
    bool is_alike =
        kind == EXPR_SUM ? xml_is(head, "plus") || xml_is(head, "minus") : xml_is(head, "times");
    Application inner =
        is_alike ? application_of(reader, head, xml_next(head, NULL)) : (Application){0};
    if (inner.count < 2 || application_is_qualified(&inner) ||
        (xml_is(head, "minus") && inner.count > 2)) {
        content_push(reader, content_read(reader, element));
        return;
    }
    content_refuse_text(reader, element);
    if (content_enter(reader, element))
        push_parts(reader, &inner, kind);
    reader->depth--;
}

static void push_parts(ContentReader *reader, const Application *application, ExprKind kind)
{
    bool is_inverse = slice_is(application->name, "minus") || slice_is(application->name, "divide");
    const XmlNode *operand = application->first_operand;
    for (size_t i = 0; i < application->count; i++, operand = xml_next(operand, NULL)) {
        if (is_inverse && i + 1 == application->count)
            content_push(reader,
                         expr_unary(reader->pool, kind == EXPR_SUM ? EXPR_NEGATE : EXPR_RECIPROCAL,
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
        content_check_count(reader, application, kind == EXPR_SUM ? 1 : 2, 2);
    if (!application_is_qualified(application))
        push_parts(reader, application, kind);
    return content_take_compound(reader, kind, start);
}

static Expr read_power(ContentReader *reader, Application *application, const Operator *row)
{
    (void)row;
    if (!content_check_count(reader, application, 2, 2))
        return content_read(reader, application->head);
    Expr base = content_read(reader, application->first_operand);
    Expr exponent =
        content_read(reader, application_next_operand(application, application->first_operand));
    return expr_binary(reader->pool, EXPR_POWER, base, exponent);
}

/* Functions */

/* Operators with variables of their own, such as the maximum under a condition. The operand and
 * the condition are functions of those variables, which keeps them bound, and the call is
 * named MaxOver. */
Expr content_read_binder(ContentReader *reader, Application *application, const Operator *row)
{
    const XmlNode *const *given = application->qualifiers;
    bool has_variables = given[VARIABLE];
    bool has_range = (has_variables || given[DOMAIN_OF_APPLICATION] || given[INTERVAL]) &&
                     application->count <= 1 && !given[LOWER_LIMIT] && !given[UPPER_LIMIT] &&
                     !given[DEGREE];
    Expr variables =
        content_take_compound(reader, EXPR_TUPLE, content_push_variables(reader, application));
    size_t start = content_push_operands(reader, application);
    /* A set or an extreme with no operand is that of its variables. */
    if (application->count == 0 && has_variables && !slice_is(application->name, "forall") &&
        !slice_is(application->name, "exists"))
        content_push(reader, expr_node(reader->pool, variables)->count > 1
                                 ? variables
                                 : expr_node(reader->pool, variables)->operands[0]);
    if (application->qualifiers[CONDITION])
        content_push(reader, content_read_qualifier(reader, application, CONDITION));
    for (size_t i = start; has_variables && i < reader->operands.count; i++) {
        Expr lambda = lambda_of(reader, application->head, variables, reader->operands.items[i]);
        reader->operands.items[i] = lambda;
    }
    for (Qualifier qualifier = LOWER_LIMIT; qualifier < INTERVAL; qualifier++)
        if (application->qualifiers[qualifier])
            content_push(reader, content_read_qualifier(reader, application, qualifier));
    if (application->qualifiers[INTERVAL])
        content_push(reader, content_read(reader, application_use(application, INTERVAL)));
    Slice name = row->call ? slice_of(row->call) : application->name;
    return content_take_call(
        reader,
        has_range && row->name ? arena_format(reader->arena, "%.*sOver", SLICE_FORMAT(name)) : name,
        start);
}

static Expr read_function(ContentReader *reader, Application *application, const Operator *row)
{
    if (row->function == FUNCTION_COUNT || application->qualifiers[VARIABLE] ||
        application->qualifiers[DOMAIN_OF_APPLICATION])
        return content_read_binder(reader, application, row);
    bool is_associative = row->function == FUNCTION_AND || row->function == FUNCTION_OR;
    if (is_associative && application->count == 0)
        return expr_constant(reader->pool,
                             row->function == FUNCTION_AND ? CONSTANT_TRUE : CONSTANT_FALSE);
    if ((is_associative || row->function == FUNCTION_MIN || row->function == FUNCTION_MAX) &&
        application->count == 1 && !xml_is(application->first_operand, "set"))
        return content_read(reader, application->first_operand);
    size_t start = content_push_operands(reader, application);
    if (!function_accepts(row->function, application->count) && row->call)
        return content_take_call(reader, application->name, start);
    return content_take_function(reader, application->head, row->function, start);
}

static Expr read_root(ContentReader *reader, Application *application, const Operator *row)
{
    /* In Strict Content MathML the degree is a second operand. */
    Expr degree = content_read_qualifier(reader, application, DEGREE);
    size_t start = content_push_operands(reader, application);
    if (degree && degree != expr_integer(reader->pool, 2))
        content_push(reader, degree);
    return content_take_function(
        reader, application->head,
        reader->operands.count - start == 1 ? FUNCTION_SQRT : row->function, start);
}

static Expr read_logarithm(ContentReader *reader, Application *application, const Operator *row)
{
    Expr base = content_read_qualifier(reader, application, BASE);
    /* In Strict Content MathML the base is a first operand. */
    if (!base && application->count == 2 && xml_is(application->head, "csymbol")) {
        base = content_read(reader, application->first_operand);
        application->first_operand = xml_next(application->first_operand, NULL);
        application->count--;
    }
    content_check_count(reader, application, 1, 1);
    size_t start = content_push_operands(reader, application);
    if (base || slice_is(application->name, "log"))
        content_push(reader, base ? base : expr_integer(reader->pool, 10));
    return content_take_function(reader, application->head, row->function, start);
}

static Expr read_selector(ContentReader *reader, Application *application, const Operator *row)
{
    if (application->count < 2 || !xml_is(application->first_operand, "ci"))
        return content_read_binder(reader, application, row);
    size_t start = content_push_operands(reader, application);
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
        return content_read_binder(reader, application, row);
    content_check_count(reader, application, 1, 1);
    size_t start = content_push_operands(reader, application);
    const XmlNode *total = application_use(application, DEGREE),
                  *first = application_use(application, VARIABLE);
    for (const XmlNode *bound = first; bound; bound = xml_next(bound, "bvar")) {
        const XmlNode *degree = xml_child(bound, "degree");
        degree = degree || xml_next(first, "bvar") ? degree : total;
        Expr pair[] = {content_read_variable(reader, bound),
                       degree ? content_read_only_child(reader, degree) : NO_EXPR};
        content_push(reader, degree && pair[1] != expr_integer(reader->pool, 1)
                                 ? tuple_of(reader, pair, 2)
                                 : pair[0]);
    }
    return content_take_function(reader, application->head, row->function, start);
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
        return content_read_binder(reader, application, row);
    content_check_count(reader, application, 1, 1);
    size_t start = content_push_operands(reader, application);
    Expr range[3] = {NO_EXPR, to ? content_read(reader, from)
                                 : content_read_qualifier(reader, application, LOWER_LIMIT)};
    range[2] =
        to ? content_read(reader, to) : content_read_qualifier(reader, application, UPPER_LIMIT);
    application_use(application, INTERVAL);
    for (size_t i = content_push_variables(reader, application);
         has_range && i < reader->operands.count; i++) {
        range[0] = reader->operands.items[i];
        reader->operands.items[i] = tuple_of(reader, range, 3);
    }
    return content_take_function(reader, application->head, row->function, start);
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
        return content_read_binder(reader, application, row);
    content_check_count(reader, application, 1, 1);
    size_t start = content_push_operands(reader, application);
    content_push_variables(reader, application);
    if (point && content_read(reader, variable) != vector_last(&reader->operands))
        content_fail(reader, variable, "what tends to the limit is not the variable of <bvar>");
    if (point)
        application_use(application, CONDITION);
    content_push(reader, point ? content_read(reader, point)
                               : content_read_qualifier(reader, application, LOWER_LIMIT));
    if (side_of_approach(tendsto))
        content_push(reader,
                     expr_atom(reader->pool, EXPR_STRING, slice_of(side_of_approach(tendsto))));
    return content_take_function(reader, application->head, row->function, start);
}

static Expr read_tendsto(ContentReader *reader, Application *application, const Operator *row)
{
    const char *side = side_of_approach(application->head);
    size_t start = content_push_operands(reader, application);
    if (side)
        return content_take_call(
            reader, *side == '+' ? SLICE("TendsFromAbove") : SLICE("TendsFromBelow"), start);
    return content_take_function(reader, application->head, row->function, start);
}

static Expr read_lambda(ContentReader *reader, Application *application, const Operator *row)
{
    if (application->qualifiers[CONDITION] || application->qualifiers[DOMAIN_OF_APPLICATION])
        return content_read_binder(reader, application, row);
    Expr variables =
        content_take_compound(reader, EXPR_TUPLE, content_push_variables(reader, application));
    if (!content_check_count(reader, application, 1, 1))
        return variables;
    return lambda_of(reader, application->head, variables,
                     content_read(reader, application->first_operand));
}

/* Containers */

static Expr read_list(ContentReader *reader, Application *application, const Operator *row)
{
    return application_is_qualified(application)
               ? content_read_binder(reader, application, row)
               : content_take_compound(reader, EXPR_LIST,
                                       content_push_operands(reader, application));
}

static Expr read_vector(ContentReader *reader, Application *application, const Operator *row)
{
    if (application_is_qualified(application))
        return content_read_binder(reader, application, row);
    size_t start = content_push_operands(reader, application);
    for (size_t i = start; i < reader->operands.count; i++)
        reader->operands.items[i] =
            expr_compound(reader->pool, EXPR_LIST, &reader->operands.items[i], 1);
    return content_take_function(reader, application->head, row->function, start);
}

static Expr read_interval(ContentReader *reader, Application *application, const Operator *row)
{
    Slice closure = slice_trim(xml_attribute(application->head, "closure"));
    content_check_count(reader, application, 2, 2);
    size_t start = content_push_operands(reader, application);
    if (slice_find(closure, "open")) {
        content_push(reader, expr_constant(reader->pool, slice_starts_with(closure, "open")
                                                             ? CONSTANT_TRUE
                                                             : CONSTANT_FALSE));
        content_push(reader, expr_constant(reader->pool, slice_ends_with(closure, "open")
                                                             ? CONSTANT_TRUE
                                                             : CONSTANT_FALSE));
    }
    return content_take_call(reader, slice_of(row->call), start);
}

static Expr read_piece(ContentReader *reader, Application *application, const Operator *row)
{
    size_t count = slice_is(application->name, "piece") ? 2 : 1;
    (void)row;
    content_check_count(reader, application, count, count);
    size_t start = content_push_operands(reader, application);
    if (count == 1)
        content_push(reader, expr_constant(reader->pool, CONSTANT_TRUE));
    return content_take_compound(reader, EXPR_TUPLE, start);
}

/* <otherwise> may stand anywhere, but applies last. */
static Expr read_piecewise(ContentReader *reader, Application *application, const Operator *row)
{
    size_t start = reader->operands.count;
    for (int is_last = 0; is_last <= 1; is_last++)
        for (const XmlNode *piece = application->first_operand; piece;
             piece = xml_next(piece, NULL))
            if (xml_is(piece, "otherwise") == is_last)
                content_push(reader, content_read(reader, piece));
    return content_take_function(reader, application->head, row->function, start);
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

const Operator *content_find_operator(Slice name)
{
    return bsearch(&name, operators, COUNT_OF(operators), sizeof *operators, compare_operator);
}
