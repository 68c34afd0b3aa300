/* The parser's place among the tokens: where statements end, errors, and going on after one. */
#include "expr/read/parser.h"

#include "text/utf8.h"

static bool is_terminator(TokenKind kind)
{
    return kind == TOKEN_SEMICOLON || kind == TOKEN_DOLLAR;
}

static size_t brackets_after(size_t brackets, TokenKind kind)
{
    return brackets + token_opens(kind) - (token_closes(kind) && brackets > 0);
}

/* Whether every statement has its `;` or `$`. Few texts ever raise the question. */
static bool uses_semicolons_throughout(Parser *parser)
{
    if (parser->semicolons == SEMICOLONS_UNKNOWN) {
        Lexer lexer = parser->lexer;
        lexer.offset = 0;
        TokenKind last = TOKEN_END;
        bool lacks_one = false;
        size_t brackets = 0;
        for (Token token; !lacks_one && (token = lexer_next(&lexer)).kind; last = token.kind) {
            lacks_one = token.line_ends && !brackets && token_ends_operand(last) &&
                        token.kind != TOKEN_OPEN_ROUND &&
                        (token_starts_operand(token.kind) || token.kind == TOKEN_PROMPT);
            brackets = brackets_after(brackets, token.kind);
        }
        parser->semicolons =
            !lacks_one && is_terminator(last) ? SEMICOLONS_THROUGHOUT : SEMICOLONS_SOMETIMES;
    }
    return parser->semicolons == SEMICOLONS_THROUGHOUT;
}

/* Whether the token, which starts a line, goes on with a statement that could have ended. */
static bool continues_statement(Parser *parser)
{
    Token token = parser->token;
    if (is_terminator(token.kind))
        return true;
    if (!token_is_infix(token.kind) && token.kind != TOKEN_OPEN_ROUND)
        return false;
    /* Each row that MATLAB displays is indented, and may start with a minus. */
    if (parser->in_matrix_row && token.kind == TOKEN_MINUS)
        return false;
    bool is_indented = parser->lexer.text.bytes[token.start - 1] != '\n';
    if (token.kind == TOKEN_OPEN_ROUND)
        return parser->previous.kind == TOKEN_NAME && !parser_reads(parser, IN_MATHEMATICA) &&
               uses_semicolons_throughout(parser);
    return (is_indented && token.line_ends == 1) || parser_reads(parser, IN_FORM) ||
           uses_semicolons_throughout(parser);
}

static void hold(Parser *parser, TokenKind stand_in)
{
    if (parser->token.kind != TOKEN_LINE_END)
        parser->held_kind = parser->token.kind;
    parser->token.kind = stand_in;
}

void parser_advance(Parser *parser)
{
    if (parser->token.kind == TOKEN_HALT)
        return;
    if (parser->token.kind == TOKEN_LINE_END) {
        parser->token.kind = parser->held_kind;
        return;
    }
    parser->previous = parser->token;
    parser->brackets = brackets_after(parser->brackets, parser->token.kind);
    lexer_take(&parser->lexer, &parser->token);
    if (parser->token.line_ends && !parser->brackets && !parser->one_statement &&
        token_ends_operand(parser->previous.kind) && !continues_statement(parser))
        hold(parser, TOKEN_LINE_END);
}

Expr parser_fail(Parser *parser, Token token, const char *format, ...)
{
    if (!parser->failed) {
        va_list arguments;
        va_start(arguments, format);
        report_list_at(parser->diagnostics, GB_ERROR, parser->source,
                       unwrapped_origin(parser->unwrapped, token.start), format, arguments);
        va_end(arguments);
        parser->failed = true;
        hold(parser, TOKEN_HALT);
    }
    return expr_integer(parser->pool, 0);
}

void parser_warn(Parser *parser, Token token, const char *message)
{
    report_at(parser->diagnostics, GB_WARNING, parser->source,
              unwrapped_origin(parser->unwrapped, token.start), "%s", message);
}

/* The token's text, cut to a length that suits a message. */
static Slice quoted(const Parser *parser, Token token)
{
    enum { MOST_BYTES = 40 };
    Slice text = parser_text(parser, token);
    if (text.length > MOST_BYTES)
        for (text.length = MOST_BYTES; utf8_is_continuation(text.bytes[text.length]);)
            text.length--;
    return text;
}

static Expr fail_unexpected(Parser *parser)
{
    Token token = parser->token;
    Slice text = quoted(parser, token);
    if (token.kind == TOKEN_UNCLOSED)
        return parser_fail(parser, token, "this %s is never closed",
                           text.length == 2 && strchr("*{", text.bytes[1]) ? "comment"
                           : text.bytes[0] == '['                          ? "name"
                                                                           : "string");
    CodePoint code = utf8_first(text);
    if (token.kind == TOKEN_STRAY && (code < ' ' || code > '~'))
        return parser_fail(parser, token, "unexpected character U+%04X", code);
    return parser_fail(parser, token, "unexpected '%.*s'", SLICE_FORMAT(text));
}

Expr parser_fail_for_operand(Parser *parser)
{
    Token token = parser->token, previous = parser->previous;
    bool follows_something = previous.kind > TOKEN_UNCLOSED;
    if (token.kind == TOKEN_STRAY || token.kind == TOKEN_UNCLOSED ||
        (!follows_something && token.kind != TOKEN_END))
        return fail_unexpected(parser);
    if (!follows_something)
        return parser_fail(parser, token, "expected an expression");
    if (token.kind == TOKEN_END || token.kind == TOKEN_PROMPT)
        token.start = previous.end;
    return parser_fail(parser, token, "expected an operand after '%.*s'",
                       SLICE_FORMAT(quoted(parser, previous)));
}

Expr parser_fail_after_operand(Parser *parser, const Token *open)
{
    Token token = parser->token;
    bool is_operand = token_starts_operand(token.kind);
    if (open && (token.kind <= TOKEN_PROMPT || (is_operand && token.line_ends)))
        return parser_fail(parser, *open, "this '%.*s' is never closed",
                           SLICE_FORMAT(quoted(parser, *open)));
    if (open && token_closes(token.kind))
        return parser_fail(parser, token, "'%.*s' cannot close '%.*s'",
                           SLICE_FORMAT(quoted(parser, token)),
                           SLICE_FORMAT(quoted(parser, *open)));
    if (token_closes(token.kind))
        return parser_fail(parser, token, "this '%.*s' closes no bracket",
                           SLICE_FORMAT(quoted(parser, token)));
    if (is_operand)
        return parser_fail(parser, token, "expected an operator, such as '*', before '%.*s'",
                           SLICE_FORMAT(quoted(parser, token)));
    return fail_unexpected(parser);
}

/* Whether the open brackets close before the text ends, or a line starts a statement. */
static bool brackets_close(Parser *parser)
{
    if (parser->token.start < parser->unclosed_until)
        return false;
    Lexer lexer = parser->lexer;
    size_t brackets = parser->brackets;
    TokenKind last = parser->previous.kind;
    for (Token token = parser->token; brackets > 0; token = lexer_next(&lexer)) {
        if ((token.kind <= TOKEN_PROMPT && token.kind != TOKEN_SEMICOLON) ||
            (token.kind == TOKEN_SEMICOLON && !parser_reads(parser, IN_MATLAB)) ||
            (token.line_ends && token_ends_operand(last) && token_starts_operand(token.kind))) {
            parser->unclosed_until = token.start;
            return false;
        }
        brackets = brackets_after(brackets, token.kind);
        last = token.kind;
    }
    return true;
}

void parser_recover(Parser *parser, Token first)
{
    parser->failed = false;
    parser->token.kind = parser->held_kind;
    bool closes = brackets_close(parser);
    for (;; parser_advance(parser)) {
        Token token = parser->token;
        bool in_matrix = closes && parser->brackets && token.kind == TOKEN_SEMICOLON;
        if (token.kind <= TOKEN_PROMPT && !in_matrix)
            break;
        bool starts_statement = token.start > first.start && token.line_ends &&
                                token_ends_operand(parser->previous.kind) &&
                                token_starts_operand(token.kind);
        if (starts_statement)
            break;
        closes &= parser->brackets > 0;
    }
    parser->brackets = 0;
    parser->stack.count = 0;
}

void parser_free(Parser *parser)
{
    vector_free(&parser->stack);
    vector_free(&parser->scratch);
    vector_free(&parser->first_spellings);
    buffer_free(&parser->spelling);
    interner_free(&parser->assigned);
    interner_free(&parser->folded_names);
}
