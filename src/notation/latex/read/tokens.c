/* Cuts LaTeX into tokens, and takes arguments without reading them. */
#include "notation/latex/read/parser.h"

void latex_fail(Parser *parser, size_t offset, const char *format, ...)
{
    if (!parser->failed) {
        va_list arguments;
        va_start(arguments, format);
        report_list_at(parser->diagnostics, GB_ERROR, parser->source, offset, format, arguments);
        va_end(arguments);
    }
    parser->failed = true;
}

/* LaTeX that was copied from a web page has no-break spaces for blanks. */
static size_t skip_blanks(Slice text, size_t at)
{
    for (;;) {
        if (at < text.length && is_ascii_space(text.bytes[at]))
            at++;
        else if (at + 1 < text.length && text.bytes[at] == '\xC2' && text.bytes[at + 1] == '\xA0')
            at += 2;
        else
            return at;
    }
}

static size_t skip_comments(Slice text, size_t at)
{
    while (at < text.length && text.bytes[at] == '%') {
        const char *line_end = memchr(text.bytes + at, '\n', text.length - at);
        at = line_end ? skip_blanks(text, (size_t)(line_end - text.bytes)) : text.length;
    }
    return at;
}

static Token next_command(Slice *rest)
{
    size_t end = 1;
    while (end < rest->length && is_ascii_letter(rest->bytes[end]))
        end++;
    size_t next = end > 1 ? skip_blanks(*rest, end) : 1;
    Token token = {.kind = TOKEN_COMMAND, .text = {rest->bytes, end}};
    if (end == 1 && (rest->length == 1 || skip_blanks(*rest, 1) > 1)) {
        token.text = SLICE("\\ ");
        next = skip_blanks(*rest, 1);
    } else if (end == 1) {
        utf8_next(*rest, &next);
        token.text.length = next;
    }
    *rest = slice_after(*rest, next);
    return token;
}

/* The length of #1 or ##1, or 0. */
static size_t parameter_length(Slice text)
{
    enum { MOST_SIGNS = 16 };
    size_t signs = 0;
    while (signs < text.length && signs < MOST_SIGNS && text.bytes[signs] == '#')
        signs++;
    bool has_number = signs < text.length && text.bytes[signs] >= '1' && text.bytes[signs] <= '9';
    return has_number ? signs + 1 : 0;
}

Token latex_next_token(Slice *rest)
{
    *rest = slice_after(*rest, skip_comments(*rest, 0));
    if (rest->length == 0)
        return (Token){.kind = TOKEN_END, .text = SLICE("")};
    char first = rest->bytes[0];
    if (first == '\\')
        return next_command(rest);
    if (skip_blanks(*rest, 0) > 0) {
        *rest = slice_after(*rest, skip_blanks(*rest, 0));
        return (Token){.kind = TOKEN_SPACE, .text = SLICE(" ")};
    }
    size_t length = first == '#' ? parameter_length(*rest) : 0;
    TokenKind kind = length ? TOKEN_PARAMETER : TOKEN_CHARACTER;
    if (!length)
        utf8_next(*rest, &length);
    Token token = {.kind = kind, .text = {rest->bytes, length}};
    *rest = slice_after(*rest, length);
    return token;
}

Token latex_peek_raw(Parser *parser)
{
    TokenList *pending = &parser->state->pending;
    if (parser->failed) {
        pending->count = 0;
        parser->rest.length = 0;
    }
    if (pending->count)
        return vector_last(pending);
    parser->rest = slice_after(parser->rest, skip_comments(parser->rest, 0));
    size_t offset = (size_t)(parser->rest.bytes - parser->source->text.bytes);
    Token token = latex_next_token(&parser->rest);
    token.offset = offset;
    vector_push(pending, token);
    return token;
}

void latex_advance(Parser *parser)
{
    if (parser->state->pending.count)
        parser->state->pending.count--;
}

void latex_unread(Parser *parser, Token token)
{
    vector_push(&parser->state->pending, token);
}

Token latex_peek(Parser *parser)
{
    for (;;) {
        if (!parser->scope.is_text && !parser->state->pending.count)
            parser->rest = slice_after(parser->rest, skip_blanks(parser->rest, 0));
        Token token = latex_peek_raw(parser);
        bool may_expand = token.kind == TOKEN_COMMAND && !token.is_builtin;
        const Macro *macro = may_expand ? latex_find_macro(parser, token.text) : NULL;
        if (!macro && (token.kind != TOKEN_SPACE || parser->scope.is_text))
            return token;
        latex_advance(parser);
        if (macro) {
            parser->command = token;
            latex_expand(parser, macro);
        }
    }
}

Token latex_take_raw(Parser *parser)
{
    Token token;
    do {
        token = latex_peek_raw(parser);
        latex_advance(parser);
    } while (token.kind == TOKEN_SPACE);
    return token;
}

bool latex_accept(Parser *parser, const char *text)
{
    Token first = latex_peek_raw(parser);
    Token token = latex_take_raw(parser);
    if (token_is(token, text))
        return true;
    latex_unread(parser, token);
    if (first.kind == TOKEN_SPACE)
        latex_unread(parser, first);
    return false;
}

static Tokens keep_gathered(Parser *parser)
{
    TokenList *gathered = &parser->state->gathered;
    size_t count = gathered->count;
    Token *items = ARENA_ARRAY(&parser->state->scratch, Token, count + 1);
    for (size_t i = 0; i < count; i++)
        items[i] = gathered->items[i];
    gathered->count = 0;
    return (Tokens){items, count};
}

static bool ends_with(const TokenList *list, Tokens ending)
{
    if (list->count < ending.count)
        return false;
    for (size_t i = 1; i <= ending.count; i++)
        if (!slice_equal(list->items[list->count - i].text, ending.items[ending.count - i].text))
            return false;
    return true;
}

static Tokens take_nested(Parser *parser, Tokens delimiter, const char *open, const char *close)
{
    TokenList *gathered = &parser->state->gathered;
    for (size_t depth = 0;;) {
        Token token = latex_peek_raw(parser);
        latex_advance(parser);
        vector_push(gathered, token);
        bool is_outside = depth == 0 || (depth == 1 && delimiter.count > 1 && token_is(token, "}"));
        if (is_outside && ends_with(gathered, delimiter)) {
            gathered->count -= delimiter.count;
            return keep_gathered(parser);
        }
        if (token.kind == TOKEN_END || (depth == 0 && token_is(token, "}")))
            break;
        if (token_is(token, "{") || token_is(token, open))
            depth++;
        else if (token_is(token, "}") || token_is(token, close))
            depth--;
    }
    latex_fail(parser, parser->command.offset, "an argument of %.*s has no closing '%.*s'",
               SLICE_FORMAT(parser->command.text), SLICE_FORMAT(delimiter.items[0].text));
    gathered->count = 0;
    return keep_gathered(parser);
}

/* As in TeX, braces around all of it only hide the delimiter, and are dropped. */
Tokens latex_take_until(Parser *parser, Tokens delimiter)
{
    Tokens tokens = take_nested(parser, delimiter, "{", "}");
    size_t end = 0;
    for (size_t depth = 0; end < tokens.count && (end == 0 || depth > 0); end++)
        depth = depth + token_is(tokens.items[end], "{") - token_is(tokens.items[end], "}");
    return end > 1 && end == tokens.count ? (Tokens){tokens.items + 1, end - 2} : tokens;
}

Tokens latex_take_bracketed(Parser *parser, const char *open, const char *close)
{
    Tokens delimiter = {&(Token){.text = slice_of(close)}, 1};
    return strcmp(open, close) == 0 ? latex_take_until(parser, delimiter)
                                    : take_nested(parser, delimiter, open, close);
}

Tokens latex_take_argument(Parser *parser)
{
    Token token = latex_take_raw(parser);
    if (token_is(token, "{"))
        return latex_take_bracketed(parser, "{", "}");
    if (token.kind == TOKEN_END || token_is(token, "}"))
        latex_fail(parser, parser->command.offset, "%.*s lacks an argument",
                   SLICE_FORMAT(parser->command.text));
    else
        vector_push(&parser->state->gathered, token);
    return keep_gathered(parser);
}

Tokens latex_take_optional(Parser *parser)
{
    if (!latex_accept(parser, "["))
        return (Tokens){0};
    return latex_take_until(parser, (Tokens){&(Token){.text = SLICE("]")}, 1});
}

Slice latex_spell(Parser *parser, Tokens tokens)
{
    Buffer *word = &parser->state->word;
    word->length = 0;
    for (size_t i = 0; i < tokens.count; i++)
        if (tokens.items[i].kind != TOKEN_SPACE)
            buffer_add(word, tokens.items[i].text);
    return arena_copy_slice(&parser->state->scratch, buffer_slice(word));
}

Slice latex_take_word(Parser *parser)
{
    Tokens tokens = latex_take_argument(parser);
    const Macro *macro = tokens.count == 1 ? latex_find_macro(parser, tokens.items[0].text) : NULL;
    return latex_spell(parser, macro ? macro->body : tokens);
}
