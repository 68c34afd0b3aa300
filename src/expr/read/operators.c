/* Operators, from the tightest to the loosest. */
#include "expr/read/parser.h"

#include "expr/read/rewrite.h"

typedef enum {
    LEVEL_NONE,
    LEVEL_PURE_FUNCTION,
    LEVEL_REPLACE,
    LEVEL_ARROW,
    LEVEL_CONDITIONAL,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_RELATION,
    LEVEL_RANGE,
} Level;

/* Those looser than a sum. */
static const struct {
    Level level;
    Function function;
} loose_operators[TOKEN_KIND_COUNT] = {
    [TOKEN_PURE_FUNCTION] = {LEVEL_PURE_FUNCTION, FUNCTION_LAMBDA},
    [TOKEN_REPLACE] = {LEVEL_REPLACE, FUNCTION_SUBSTITUTION},
    [TOKEN_ARROW] = {LEVEL_ARROW, FUNCTION_RULE},
    [TOKEN_QUESTION] = {LEVEL_CONDITIONAL, FUNCTION_PIECEWISE},
    [TOKEN_IF] = {LEVEL_CONDITIONAL, FUNCTION_PIECEWISE},
    [TOKEN_OR] = {LEVEL_OR, FUNCTION_OR},
    [TOKEN_AND] = {LEVEL_AND, FUNCTION_AND},
    [TOKEN_EQUALS] = {LEVEL_RELATION, FUNCTION_EQUAL},
    [TOKEN_EQUAL] = {LEVEL_RELATION, FUNCTION_EQUAL},
    [TOKEN_NOT_EQUAL] = {LEVEL_RELATION, FUNCTION_NOT_EQUAL},
    [TOKEN_LESS] = {LEVEL_RELATION, FUNCTION_LESS},
    [TOKEN_LESS_EQUAL] = {LEVEL_RELATION, FUNCTION_LESS_EQUAL},
    [TOKEN_GREATER] = {LEVEL_RELATION, FUNCTION_GREATER},
    [TOKEN_GREATER_EQUAL] = {LEVEL_RELATION, FUNCTION_GREATER_EQUAL},
    [TOKEN_RANGE] = {LEVEL_RANGE, FUNCTION_RANGE},
    [TOKEN_REPEAT] = {LEVEL_RANGE, FUNCTION_DERIVATIVE},
};

static Expr parse_level(Parser *parser, Level least);

/* Counts a level of recursion that no bracket counts. The caller takes it off again. */
static void descend(Parser *parser)
{
    if (++parser->recursion > EXPR_DEPTH_LIMIT)
        parser_fail(parser, parser->token, "operators are nested past the limit of %d",
                    EXPR_DEPTH_LIMIT);
}

static Expr function_of(Parser *parser, Function function, Expr operand)
{
    return expr_function(parser->pool, function, &operand, 1);
}

static Expr function_of_two(Parser *parser, Function function, Expr left, Expr right)
{
    return expr_function(parser->pool, function, (Expr[]){left, right}, 2);
}

/* For an operator that has no Function. */
static Expr call_of_two(Parser *parser, const char *name, Expr left, Expr right)
{
    Expr head = expr_atom(parser->pool, EXPR_SYMBOL, slice_of(name));
    return expr_named(parser->pool, EXPR_CALL, head, (Expr[]){left, right}, 2);
}

/* A sign before a number is part of it. */
static Expr negated(Parser *parser, Expr operand)
{
    if (expr_kind(parser->pool, operand) != EXPR_NUMBER ||
        expr_text(parser->pool, operand).bytes[0] == '-')
        return expr_unary(parser->pool, EXPR_NEGATE, operand);
    buffer_add_byte(&parser->spelling, '-');
    buffer_add(&parser->spelling, expr_text(parser->pool, operand));
    Expr number = expr_atom(parser->pool, EXPR_NUMBER, buffer_slice(&parser->spelling));
    parser->spelling.length = 0;
    return number;
}

/* Powers */

/* MATLAB's powers and transposes share a level, and group from the left: a^b^c is (a^b)^c. */
static Expr parse_powers_from_left(Parser *parser, Expr base)
{
    for (;;) {
        if (parser_accept(parser, TOKEN_DOT_PRIME)) {
            base = function_of(parser, FUNCTION_TRANSPOSE, base);
        } else if (parser_accept(parser, TOKEN_PRIME)) {
            base = function_of(parser, FUNCTION_TRANSPOSE,
                               function_of(parser, FUNCTION_CONJUGATE, base));
        } else if (parser_accept(parser, TOKEN_POWER)) {
            bool negative = parser_accept(parser, TOKEN_MINUS);
            parser_accept(parser, TOKEN_PLUS);
            Expr exponent = parse_operand(parser);
            base = expr_binary(parser->pool, EXPR_POWER, base,
                               negative ? negated(parser, exponent) : exponent);
        } else {
            return base;
        }
    }
}

/* Maxima's if c then a elseif d then b else e. */
static Expr parse_if_then(Parser *parser)
{
    ExprList cases = {0};
    do {
        Expr condition = parse_level(parser, LEVEL_OR);
        if (!parser_accept(parser, TOKEN_THEN))
            parser_fail(parser, parser->token, "expected 'then'");
        Expr value = parse_level(parser, LEVEL_OR);
        vector_push(&cases, expr_binary(parser->pool, EXPR_TUPLE, value, condition));
    } while (parser_accept(parser, TOKEN_ELSE_IF));
    Expr otherwise = parser_accept(parser, TOKEN_ELSE) ? parse_level(parser, LEVEL_OR) : NO_EXPR;
    Expr result = make_piecewise(parser->pool, &cases, otherwise);
    vector_free(&cases);
    return result;
}

static Expr parse_prefixed(Parser *parser)
{
    TokenKind kind = parser->token.kind;
    parser_advance(parser);
    switch (kind) {
    case TOKEN_MINUS:
        return negated(parser, parse_factor(parser));
    case TOKEN_RADICAL:
        return function_of(parser, FUNCTION_SQRT, parse_factor(parser));
    case TOKEN_IF:
        return parse_if_then(parser);
    case TOKEN_NOT:
    case TOKEN_BANG:
    case TOKEN_TILDE:
        return function_of(parser, FUNCTION_NOT,
                           kind == TOKEN_NOT || parser_reads(parser, IN_MATHEMATICA)
                               ? parse_level(parser, LEVEL_RELATION)
                               : parse_factor(parser));
    default: /* a plus sign, or the quote that keeps Maxima from evaluating */
        return parse_factor(parser);
    }
}

static bool is_prefix(const Parser *parser)
{
    TokenKind kind = parser->token.kind;
    return kind >= TOKEN_RADICAL && (kind == TOKEN_RADICAL || kind == TOKEN_BANG ||
                                     (kind >= TOKEN_TILDE && kind <= TOKEN_MINUS) ||
                                     (kind == TOKEN_PRIME && parser_reads(parser, IN_MAXIMA)));
}

Expr parse_factor(Parser *parser)
{
    descend(parser);
    Expr factor;
    if (is_prefix(parser)) {
        factor = parse_prefixed(parser);
    } else {
        factor = parse_operand(parser);
        if (parser_reads(parser, IN_MATLAB | IN_FORM))
            factor = parse_powers_from_left(parser, factor);
        else if (parser_accept(parser, TOKEN_POWER))
            factor = expr_binary(parser->pool, EXPR_POWER, factor, parse_factor(parser));
        else if (parser_accept(parser, TOKEN_MATRIX_POWER))
            factor = call_of_two(parser, "MatPow", factor, parse_factor(parser));
    }
    parser->recursion--;
    return factor;
}

/* Products and sums */

/* FORM's p.q is one quantity, so p.q^2 is its square. */
static Expr parse_dot_product(Parser *parser, Expr first)
{
    if (parser_reads(parser, IN_FORM)) {
        parser_advance(parser);
        Expr second = parse_operand(parser);
        return parse_powers_from_left(
            parser, function_of_two(parser, FUNCTION_MATRIX_PRODUCT, first, second));
    }
    size_t base = parser->stack.count;
    vector_push(&parser->stack, first);
    while (parser_accept(parser, TOKEN_DOT))
        vector_push(&parser->stack, parse_factor(parser));
    return parser_pop_function(parser, FUNCTION_MATRIX_PRODUCT, base);
}

static Expr parse_dotted_factor(Parser *parser)
{
    Expr factor = parse_factor(parser);
    return parser->token.kind == TOKEN_DOT ? parse_dot_product(parser, factor) : factor;
}

static bool is_integer_token(const Parser *parser, Token token)
{
    Slice text = parser_text(parser, token);
    for (size_t i = 0; i < text.length; i++)
        if (!is_ascii_digit(text.bytes[i]))
            return false;
    return token.kind == TOKEN_NUMBER;
}

static void parse_divisor(Parser *parser, size_t base)
{
    Token slash = parser->token, dividend = parser->previous;
    bool after_number = parser->stack.count == base + 1 &&
                        expr_kind(parser->pool, vector_last(&parser->stack)) == EXPR_NUMBER;
    parser_advance(parser);
    Expr divisor = parse_dotted_factor(parser);
    vector_push(&parser->stack, expr_unary(parser->pool, EXPR_RECIPROCAL, divisor));
    if (after_number && parser_reads(parser, IN_C | IN_FORTRAN) && !parser->warned_of_division &&
        expr_kind(parser->pool, divisor) == EXPR_NUMBER && is_integer_token(parser, dividend) &&
        is_integer_token(parser, parser->previous)) {
        parser->warned_of_division = true;
        parser_warn(parser, slash, "read as a fraction, though a compiler drops the remainder");
    }
}

/* %, // and @ take the whole product so far as their left operand. */
static void parse_product_operator(Parser *parser, size_t base)
{
    TokenKind kind = parser->token.kind;
    Expr left = parser_pop_compound(parser, EXPR_PRODUCT, base);
    parser_advance(parser);
    Expr right = parse_factor(parser), result;
    if (kind == TOKEN_FLOOR_DIVIDE) {
        right = expr_unary(parser->pool, EXPR_RECIPROCAL, right);
        result = function_of(parser, FUNCTION_FLOOR,
                             expr_binary(parser->pool, EXPR_PRODUCT, left, right));
    } else {
        Function function = kind == TOKEN_AT             ? FUNCTION_MATRIX_PRODUCT
                            : parser_reads(parser, IN_C) ? FUNCTION_REMAINDER
                                                         : FUNCTION_MOD;
        result = function_of_two(parser, function, left, right);
    }
    vector_push(&parser->stack, result);
}

/* A leading minus covers the whole product, but not a remainder: -a % b is (-a) % b. */
static Expr parse_product(Parser *parser)
{
    size_t base = parser->stack.count;
    bool negative = parser_accept(parser, TOKEN_MINUS);
    vector_push(&parser->stack, parse_dotted_factor(parser));
    for (;;) {
        TokenKind kind = parser->token.kind;
        if (parser_accept(parser, TOKEN_TIMES) ||
            (token_starts_operand(kind) && kind != TOKEN_OPEN_SQUARE &&
             parser_reads(parser, IN_MATHEMATICA))) {
            vector_push(&parser->stack, parse_dotted_factor(parser));
        } else if (kind == TOKEN_DIVIDE) {
            parse_divisor(parser, base);
        } else if (kind == TOKEN_PERCENT || kind == TOKEN_FLOOR_DIVIDE ||
                   (kind == TOKEN_AT && !parser->in_matrix_row)) {
            if (negative)
                parser->stack.items[base] = negated(parser, parser->stack.items[base]);
            negative = false;
            parse_product_operator(parser, base);
        } else {
            Expr product = parser_pop_compound(parser, EXPR_PRODUCT, base);
            return negative ? negated(parser, product) : product;
        }
    }
}

/* In MATLAB [a -b] has two entries, and [a - b] one. */
static bool is_sum_sign(const Parser *parser)
{
    Token sign = parser->token;
    if (sign.kind != TOKEN_PLUS && sign.kind != TOKEN_MINUS)
        return false;
    return !parser->in_matrix_row || sign.start == parser->previous.end ||
           (!sign.line_ends && is_ascii_space(lexer_byte(&parser->lexer, sign.end)));
}

Expr parse_sum(Parser *parser)
{
    Expr first = parse_product(parser);
    if (!is_sum_sign(parser))
        return first;
    size_t base = parser->stack.count;
    vector_push(&parser->stack, first);
    do {
        bool subtracts = parser->token.kind == TOKEN_MINUS;
        parser_advance(parser);
        Expr term = parse_product(parser);
        vector_push(&parser->stack, subtracts ? expr_unary(parser->pool, EXPR_NEGATE, term) : term);
    } while (is_sum_sign(parser));
    return parser_pop_compound(parser, EXPR_SUM, base);
}

/* Relations, logic and the rest */

/* A run of one operator is one node. */
static Expr parse_run(Parser *parser, Expr first, Expr *last)
{
    Level level = loose_operators[parser->token.kind].level;
    Function function = loose_operators[parser->token.kind].function;
    size_t base = parser->stack.count;
    vector_push(&parser->stack, first);
    do {
        parser_advance(parser);
        *last = parse_level(parser, (Level)(level + 1));
        vector_push(&parser->stack, *last);
    } while (loose_operators[parser->token.kind].function == function);
    return parser_pop_function(parser, function, base);
}

/* a < b <= c is a < b and b <= c. */
static Expr parse_relations(Parser *parser, Expr left)
{
    size_t base = parser->stack.count;
    while (loose_operators[parser->token.kind].level == LEVEL_RELATION)
        vector_push(&parser->stack, parse_run(parser, left, &left));
    return parser->stack.count == base + 1 ? vector_pop(&parser->stack)
                                           : parser_pop_function(parser, FUNCTION_AND, base);
}

/* C's `left ? a : b`, and Python's `left if c else b`. */
static Expr parse_conditional(Parser *parser, Expr left)
{
    bool is_c = parser->token.kind == TOKEN_QUESTION;
    parser_advance(parser);
    Expr middle = parse_level(parser, is_c ? LEVEL_CONDITIONAL : LEVEL_OR);
    if (!parser_accept(parser, is_c ? TOKEN_COLON : TOKEN_ELSE))
        return parser_fail(parser, parser->token, "expected '%s'", is_c ? ":" : "else");
    Expr otherwise = parse_level(parser, LEVEL_CONDITIONAL);
    parser->scratch.count = 0;
    vector_push(&parser->scratch,
                expr_binary(parser->pool, EXPR_TUPLE, is_c ? middle : left, is_c ? left : middle));
    return make_piecewise(parser->pool, &parser->scratch, otherwise);
}

static Expr parse_pure_function(Parser *parser, Expr body)
{
    size_t base = parser->stack.count;
    for (size_t slot = 1; slot <= parser->highest_slot || slot == 1; slot++) {
        char name[] = {'#', (char)('0' + slot)};
        vector_push(&parser->stack, expr_atom(parser->pool, EXPR_SYMBOL, (Slice){name, 2}));
    }
    parser_advance(parser);
    Expr variables = parser_pop_compound(parser, EXPR_TUPLE, base);
    parser->highest_slot = 0;
    return function_of_two(parser, FUNCTION_LAMBDA, variables, body);
}

/* Maple's arrow makes a function, and Mathematica's a rule, which /. applies. */
static Expr parse_arrow(Parser *parser, Expr left)
{
    bool is_rule = parser->token.kind == TOKEN_ARROW;
    size_t base = parser->stack.count;
    parser_advance(parser);
    Expr right = parse_level(parser, LEVEL_ARROW);
    vector_push(&parser->stack, left);
    vector_push(&parser->stack, right);
    if (!is_rule) {
        Expr result = parser_known_call(parser, FUNCTION_SUBSTITUTION, rewrite_substitution, base);
        return result ? result : call_of_two(parser, "ReplaceAll", left, right);
    }
    Expr function = parser_known_call(parser, FUNCTION_LAMBDA, rewrite_lambda, base);
    return function && parser_reads(parser, IN_MAPLE)
               ? function
               : function_of_two(parser, FUNCTION_RULE, left, right);
}

static Expr parse_loose_operator(Parser *parser, Expr left)
{
    TokenKind kind = parser->token.kind;
    switch (loose_operators[kind].level) {
    case LEVEL_PURE_FUNCTION:
        return parse_pure_function(parser, left);
    case LEVEL_REPLACE:
    case LEVEL_ARROW:
        return parse_arrow(parser, left);
    case LEVEL_CONDITIONAL:
        return parse_conditional(parser, left);
    case LEVEL_RELATION:
        return parse_relations(parser, left);
    case LEVEL_RANGE: {
        parser_advance(parser);
        Expr right = parse_sum(parser);
        return kind == TOKEN_RANGE ? function_of_two(parser, FUNCTION_RANGE, left, right)
                                   : expr_binary(parser->pool, EXPR_TUPLE, left, right);
    }
    default:
        return parse_run(parser, left, &left);
    }
}

static Expr parse_level(Parser *parser, Level least)
{
    Expr left = parse_sum(parser);
    while (loose_operators[parser->token.kind].level >= least) {
        descend(parser);
        left = parse_loose_operator(parser, left);
        parser->recursion--;
    }
    return left;
}

Expr parse_expression(Parser *parser)
{
    return parse_level(parser, LEVEL_PURE_FUNCTION);
}
