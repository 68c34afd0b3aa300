/* Operands: atoms, brackets, and the calls, subscripts, factorials and primes that follow them. */
#include "expr/read/parser.h"

#include "expr/read/rewrite.h"

static TokenKind closer_of(TokenKind open)
{
    return (TokenKind)(open - TOKEN_OPEN_ROUND + TOKEN_CLOSE_ROUND);
}

typedef struct {
    Token open;
    bool was_in_matrix_row;
} Bracket;

static Bracket open_bracket(Parser *parser)
{
    Bracket bracket = {parser->token, parser->in_matrix_row};
    if (parser->brackets >= EXPR_NESTING_LIMIT)
        parser_fail(parser, parser->token, "brackets are nested past the limit of %d",
                    EXPR_NESTING_LIMIT);
    parser->in_matrix_row = false;
    parser_advance(parser);
    return bracket;
}

static void close_bracket(Parser *parser, const Bracket *bracket)
{
    parser->in_matrix_row = bracket->was_in_matrix_row;
    if (!parser_accept(parser, closer_of(bracket->open.kind)))
        parser_fail_after_operand(parser, &bracket->open);
}

/* Pushes what stands between a pair of brackets. Returns whether there was a comma. */
static bool parse_items(Parser *parser)
{
    Bracket bracket = open_bracket(parser);
    bool has_comma = false;
    while (parser->token.kind != closer_of(bracket.open.kind)) {
        vector_push(&parser->stack, parse_expression(parser));
        if (!parser_accept(parser, TOKEN_COMMA))
            break;
        has_comma = true;
    }
    close_bracket(parser, &bracket);
    return has_comma;
}

static bool is_cast(const Parser *parser)
{
    Slice rest = slice_after(parser->lexer.text, parser->token.start);
    return parser_reads(parser, IN_C) &&
           (slice_starts_with(rest, "(double)") || slice_starts_with(rest, "(float)"));
}

static Expr parse_round_brackets(Parser *parser)
{
    if (is_cast(parser)) {
        for (int i = 0; i < 3; i++)
            parser_advance(parser);
        return parse_factor(parser);
    }
    size_t base = parser->stack.count;
    bool has_comma = parse_items(parser);
    size_t count = parser->stack.count - base;
    if (count == 1 && !has_comma)
        return vector_pop(&parser->stack);
    if (count == 2 && parser_reads(parser, IN_FORTRAN | IN_MAXIMA) &&
        expr_kind(parser->pool, parser->stack.items[base]) == EXPR_NUMBER &&
        expr_kind(parser->pool, parser->stack.items[base + 1]) == EXPR_NUMBER)
        return parser_known_call(parser, FUNCTION_APPLY, rewrite_complex, base);
    return parser_pop_compound(parser, EXPR_TUPLE, base);
}

static bool ends_matrix_row(const Parser *parser)
{
    TokenKind kind = parser->token.kind;
    return kind <= TOKEN_PROMPT || token_closes(kind);
}

static Expr pop_matrix(Parser *parser, size_t base, Token first)
{
    size_t rows = parser->stack.count - base;
    parser->stack.count = base;
    Expr matrix =
        make_function(parser->pool, FUNCTION_MATRIX, vector_from(&parser->stack, base), rows);
    return matrix ? matrix : parser_fail(parser, first, "the rows of this matrix differ in length");
}

/* MATLAB's [a b; c d]. One row is a list. */
static Expr parse_matrix(Parser *parser)
{
    size_t base = parser->stack.count;
    Bracket bracket = open_bracket(parser);
    parser->in_matrix_row = true;
    while (!ends_matrix_row(parser)) {
        size_t row = parser->stack.count;
        do {
            vector_push(&parser->stack, parse_expression(parser));
            parser_accept(parser, TOKEN_COMMA);
        } while (!ends_matrix_row(parser) && !parser->token.line_ends);
        Expr entries = parser_pop_compound(parser, EXPR_LIST, row);
        vector_push(&parser->stack, entries);
        parser_accept(parser, TOKEN_SEMICOLON);
    }
    close_bracket(parser, &bracket);
    size_t rows = parser->stack.count - base;
    if (rows < 2)
        return rows ? vector_pop(&parser->stack) : parser_pop_compound(parser, EXPR_LIST, base);
    return pop_matrix(parser, base, bracket.open);
}

/* Numbers stand bare, and symbolic entries in brackets. */
static Expr parse_displayed_row(Parser *parser)
{
    size_t base = parser->stack.count;
    if (parser->token.kind == TOKEN_OPEN_SQUARE)
        return parse_expression(parser);
    if (slice_starts_with(slice_after(parser->lexer.text, parser->token.start), "Column"))
        return parser_fail(parser, parser->token,
                           "a matrix in blocks of columns cannot be read: print it with mat2str");
    do
        vector_push(&parser->stack, parse_expression(parser));
    while (!ends_matrix_row(parser));
    return parser_pop_compound(parser, EXPR_LIST, base);
}

/* The `1.0e+03 *` above a matrix; NO_EXPR if there is none. */
static Expr parse_common_scale(Parser *parser)
{
    Token number = parser->token;
    if (number.kind != TOKEN_NUMBER || !lexer_has_at(&parser->lexer, number.end, " *\n"))
        return NO_EXPR;
    parser_advance(parser);
    parser_advance(parser);
    return parser_number(parser, number);
}

/* A blank line ends the rows, and so does the next `name =`. */
static bool accept_next_row(Parser *parser)
{
    Lexer ahead = parser->lexer;
    return parser->token.line_ends == 1 && parser->held_kind > TOKEN_PROMPT &&
           lexer_next(&ahead).kind != TOKEN_EQUALS && parser_accept(parser, TOKEN_LINE_END);
}

Expr parse_displayed_value(Parser *parser)
{
    Expr scale = parse_common_scale(parser);
    size_t base = parser->stack.count;
    Token first = parser->token;
    parser->in_matrix_row = true;
    do
        vector_push(&parser->stack, parse_displayed_row(parser));
    while (accept_next_row(parser));
    parser->in_matrix_row = false;
    bool is_one_row = parser->stack.count - base == 1;
    Expr value = is_one_row ? vector_pop(&parser->stack) : pop_matrix(parser, base, first);
    const ExprNode *node = expr_node(parser->pool, value);
    if (node->kind == EXPR_LIST && node->count == 1)
        value = node->operands[0];
    return scale ? expr_binary(parser->pool, EXPR_PRODUCT, scale, value) : value;
}

static Expr parse_list(Parser *parser)
{
    size_t base = parser->stack.count;
    bool is_set = parser->token.kind == TOKEN_OPEN_CURLY &&
                  parser_reads(parser, IN_PYTHON | IN_MAXIMA | IN_MAPLE);
    parse_items(parser);
    return is_set ? parser_pop_function(parser, FUNCTION_SET, base)
                  : parser_pop_compound(parser, EXPR_LIST, base);
}

static Expr parse_slot(Parser *parser)
{
    enum { HIGHEST_SLOT = 9 };
    Token token = parser->token;
    Slice text = parser_text(parser, token);
    size_t number = text.length == 1 ? 1 : (size_t)(text.bytes[1] - '0');
    if (text.length > 2 || number == 0)
        return parser_fail(parser, token, "slots run from #1 to #%d", HIGHEST_SLOT);
    parser_advance(parser);
    if (parser->slots)
        return parser->slots[number - 1];
    if (number > parser->highest_slot)
        parser->highest_slot = number;
    return expr_atom(parser->pool, EXPR_SYMBOL, (Slice){(char[]){'#', (char)('0' + number)}, 2});
}

/* MATLAB's @(x) body. */
static Expr parse_anonymous_function(Parser *parser)
{
    Token at = parser->token;
    size_t base = parser->stack.count;
    parser_advance(parser);
    if (parser->token.kind != TOKEN_OPEN_ROUND)
        return parser_fail(parser, at, "expected '(' after '@'");
    vector_push(&parser->stack, parse_round_brackets(parser));
    vector_push(&parser->stack, parse_expression(parser));
    Expr function = parser_known_call(parser, FUNCTION_LAMBDA, rewrite_lambda, base);
    return function ? function : parser_fail(parser, at, "expected names after '@'");
}

static bool is_bar(const Parser *parser)
{
    return parser->token.kind == TOKEN_OR && slice_is(parser_text(parser, parser->token), "|");
}

static Expr parse_absolute_value(Parser *parser)
{
    Token open = parser->token;
    parser_advance(parser);
    Expr body = parse_sum(parser);
    if (!is_bar(parser))
        return parser_fail_after_operand(parser, &open);
    parser->token.kind = TOKEN_CLOSING_BAR;
    parser_advance(parser);
    return expr_function(parser->pool, FUNCTION_ABS, &body, 1);
}

/* Whether the token is a bracket that opens the arguments of what precedes it. */
static bool opens_arguments(const Parser *parser)
{
    if (parser_reads(parser, IN_MATHEMATICA))
        return parser->token.kind == TOKEN_OPEN_SQUARE &&
               lexer_byte(&parser->lexer, parser->token.end) != '[';
    return parser->token.kind == TOKEN_OPEN_ROUND &&
           !(parser->in_matrix_row && parser->token.start > parser->previous.end);
}

static Expr parse_name(Parser *parser)
{
    Token name = parser->token;
    size_t base = parser->stack.count;
    parser_advance(parser);
    if (opens_arguments(parser)) {
        parse_items(parser);
        return parser_call(parser, name, base);
    }
    if (parser->token.kind == TOKEN_OPEN_SQUARE && !parser->in_matrix_row)
        return parser_symbol(parser, name);
    return parser_name(parser, name);
}

static Expr parse_primary(Parser *parser)
{
    Token token = parser->token;
    switch (token.kind) {
    case TOKEN_NAME:
    case TOKEN_QUOTED_NAME:
        return parse_name(parser);
    case TOKEN_NUMBER:
        parser_advance(parser);
        return parser_number(parser, token);
    case TOKEN_STRING:
        parser_advance(parser);
        return parser_string(parser, token);
    case TOKEN_SLOT:
        return parse_slot(parser);
    case TOKEN_OPEN_ROUND:
        return parse_round_brackets(parser);
    case TOKEN_OPEN_SQUARE:
        return parser_reads(parser, IN_MATLAB) ? parse_matrix(parser) : parse_list(parser);
    case TOKEN_OPEN_CURLY:
        return parse_list(parser);
    case TOKEN_OR:
        return is_bar(parser) ? parse_absolute_value(parser) : parser_fail_for_operand(parser);
    case TOKEN_AT:
        if (parser_reads(parser, IN_MATLAB))
            return parse_anonymous_function(parser);
        return parser_fail_for_operand(parser);
    default:
        return parser_fail_for_operand(parser);
    }
}

/* a[i], a[i][j] and Mathematica's a[[i]]. */
static Expr parse_subscripts(Parser *parser, Expr name)
{
    size_t base = parser->stack.count;
    while (parser->token.kind == TOKEN_OPEN_SQUARE && !opens_arguments(parser)) {
        Token open = parser->token;
        size_t before = parser->stack.count;
        if (parser_reads(parser, IN_MATHEMATICA)) {
            Bracket outer = open_bracket(parser);
            parse_items(parser);
            close_bracket(parser, &outer);
        } else {
            parse_items(parser);
        }
        if (parser->stack.count == before)
            return parser_fail(parser, open, "expected a subscript in these brackets");
    }
    size_t count = parser->stack.count - base;
    parser->stack.count = base;
    return expr_named(parser->pool, EXPR_INDEXED, name, vector_from(&parser->stack, base), count);
}

/* f'[x] is Mathematica's Derivative[1][f][x]. With nothing to apply it to, y' is a name. */
static Expr parse_primes(Parser *parser, Expr name)
{
    ExprPool *pool = parser->pool;
    int64_t order = 0;
    while (parser_accept(parser, TOKEN_PRIME))
        order++;
    if (parser_reads(parser, IN_MATHEMATICA)) {
        Expr count = expr_integer(pool, order);
        Expr derivative = expr_atom(pool, EXPR_SYMBOL, SLICE("Derivative"));
        Expr parts[] = {expr_named(pool, EXPR_CALL, derivative, &count, 1), name};
        return expr_function(pool, FUNCTION_APPLY, parts, 2);
    }
    Buffer text = {0};
    buffer_add(&text, expr_text(pool, name));
    buffer_add_repeated(&text, '\'', (size_t)order);
    Expr primed = expr_atom(pool, EXPR_SYMBOL, buffer_slice(&text));
    buffer_free(&text);
    return primed;
}

static Expr postfix_function(Parser *parser, Function function, Expr operand)
{
    parser_advance(parser);
    return expr_function(parser->pool, function, &operand, 1);
}

/* (a + b)(c + d) is a slip, and so is sin(x)(y), but li[2](x) and D(f)(x) are calls. */
static bool can_be_called(const Parser *parser, Expr head)
{
    ExprKind kind = expr_kind(parser->pool, head);
    if (kind == EXPR_SYMBOL)
        return parser->previous.kind == TOKEN_PRIME;
    return kind == EXPR_CALL || kind == EXPR_INDEXED ||
           expr_is_function(parser->pool, head, FUNCTION_APPLY) ||
           expr_is_function(parser->pool, head, FUNCTION_LAMBDA);
}

/* NO_EXPR if the token is nothing that can follow the operand. */
static Expr parse_postfix(Parser *parser, Expr operand)
{
    Token token = parser->token;
    bool is_symbol = expr_kind(parser->pool, operand) == EXPR_SYMBOL;
    if (opens_arguments(parser) && can_be_called(parser, operand)) {
        size_t base = parser->stack.count;
        parse_items(parser);
        return parser_apply(parser, operand, base);
    }
    switch (token.kind) {
    case TOKEN_OPEN_SQUARE:
        return is_symbol && !parser->in_matrix_row && !opens_arguments(parser)
                   ? parse_subscripts(parser, operand)
                   : NO_EXPR;
    case TOKEN_BANG:
        return postfix_function(parser, FUNCTION_FACTORIAL, operand);
    case TOKEN_DOUBLE_BANG:
        return postfix_function(parser, FUNCTION_DOUBLE_FACTORIAL, operand);
    case TOKEN_SUPERSCRIPT:
        parser_advance(parser);
        return expr_binary(parser->pool, EXPR_POWER, operand, parser_superscript(parser, token));
    case TOKEN_PRIME:
        return is_symbol && !parser_reads(parser, IN_MATLAB) ? parse_primes(parser, operand)
                                                             : NO_EXPR;
    default:
        return NO_EXPR;
    }
}

Expr parse_operand(Parser *parser)
{
    Expr operand = parse_primary(parser);
    while (parser->token.kind >= TOKEN_OPEN_ROUND && parser->token.kind <= TOKEN_SUPERSCRIPT &&
           parser->token.kind != TOKEN_CLOSE_ROUND) {
        Expr longer = parse_postfix(parser, operand);
        if (!longer)
            break;
        operand = longer;
    }
    return operand;
}
