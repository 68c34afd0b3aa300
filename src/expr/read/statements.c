/* Statements, and what stands around them in a session or a program: prompts, declarations and
 * commands. */
#include "expr/read.h"

#include "expr/read/parser.h"
#include "expr/read/picture.h"
#include "expr/read/prose.h"

typedef struct {
    const char *word;
    unsigned dialects;
} Opening;

/* clang-format off */
/* Statements that hold no formula. Each word counts only if a name or nothing follows it. */
static const Opening commands[] = {
    {"from", IN_PYTHON}, {"import", IN_PYTHON}, {"syms", IN_MATLAB},
    {"format", IN_MATLAB | IN_FORM},
    {"clear", IN_MATLAB}, {"clc", IN_MATLAB}, {"restart", IN_MAPLE}, {"implicit", IN_FORTRAN},
    {"program", IN_FORTRAN}, {"subroutine", IN_FORTRAN}, {"end", IN_FORTRAN}, {"use", IN_FORTRAN},
    {"return", IN_FORTRAN}, {"symbol", IN_FORM}, {"symbols", IN_FORM},
    {"function", IN_FORM | IN_FORTRAN},
    {"functions", IN_FORM}, {"cfunction", IN_FORM}, {"cfunctions", IN_FORM}, {"vector", IN_FORM},
    {"vectors", IN_FORM}, {"index", IN_FORM}, {"indices", IN_FORM}, {"autodeclare", IN_FORM},
    {"print", IN_FORM}, {"bracket", IN_FORM}, {"on", IN_FORM}, {"off", IN_FORM},
};

/* What Maxima says of itself */
static const char *const banners[] = {
    "Maxima 5", "using Lisp", "Distributed under", "Dedicated to", "The function bug_report",
    "read and interpret",
};

/* Words that may precede a statement, when a name follows them. */
static const Opening declarators[] = {
    {"const", IN_C}, {"static", IN_C}, {"long", IN_C}, {"double", IN_C | IN_FORTRAN},
    {"float", IN_C}, {"int", IN_C}, {"auto", IN_C}, {"complex", IN_C | IN_FORTRAN},
    {"return", IN_C | IN_PYTHON}, {"precision", IN_FORTRAN}, {"real", IN_FORTRAN},
    {"integer", IN_FORTRAN}, {"let", IN_FORTRAN}, {"local", IN_FORM}, {"global", IN_FORM},
    {"l", IN_FORM}, {"g", IN_FORM},
};
/* clang-format on */

static Token peek(const Parser *parser)
{
    Lexer ahead = parser->lexer;
    return lexer_next(&ahead);
}

static bool is_opening(const Parser *parser, const Opening *table, size_t count)
{
    for (const Opening *row = table; row < table + count; row++)
        if (parser_reads(parser, row->dialects) &&
            slice_is_caseless(parser_text(parser, parser->token), row->word))
            return true;
    return false;
}

/* The rest of the token's line, as far as needed to tell what kind of line it is. */
static Slice line_start(const Parser *parser)
{
    enum { ENOUGH = 200 };
    Slice rest = slice_after(parser->lexer.text, parser->token.start);
    rest.length = rest.length < ENOUGH ? rest.length : ENOUGH;
    return slice_split(&rest, '\n');
}

/* Among FORM's echo and statistics, a result is a line that starts with a name and `=`. */
static bool is_form_result(const Parser *parser)
{
    Slice line = line_start(parser), rest = line;
    Slice name = slice_trim(slice_split(&rest, '='));
    if (slice_ends_with(name, " +"))
        name.length -= 2;
    return memchr(line.bytes, '=', line.length) && !slice_find(name, " ") &&
           !slice_is(name, "Time") && !slice_is(name, "WTime") &&
           (parser->token.kind == TOKEN_NAME || parser->token.kind == TOKEN_QUOTED_NAME);
}

/* Of variables with no value, or the head of a function. */
static bool is_declaration(const Parser *parser, Token next)
{
    Slice line = line_start(parser);
    return parser_reads(parser, IN_FORTRAN | IN_C) && !slice_starts_with(line, "return") &&
           is_opening(parser, declarators, COUNT_OF(declarators)) && !slice_find(line, "=") &&
           !slice_find(line, " return") &&
           (next.kind == TOKEN_NAME || slice_find(line, "::") ||
            (next.kind == TOKEN_TIMES && is_ascii_digit(lexer_byte(&parser->lexer, next.end))));
}

static bool holds_no_formula(const Parser *parser)
{
    if (parser->lexer.habits.form_log)
        return !is_form_result(parser);
    if (parser->token.kind == TOKEN_CLOSE_CURLY || parser->token.kind == TOKEN_OPEN_CURLY)
        return parser_reads(parser, IN_C) && slice_trim(line_start(parser)).length == 1;
    if (parser->token.kind == TOKEN_DOT)
        return parser_reads(parser, IN_FORM);
    for (size_t i = 0; parser_reads(parser, IN_MAXIMA) && i < COUNT_OF(banners); i++)
        if (slice_starts_with(slice_after(parser->lexer.text, parser->token.start), banners[i]))
            return true;
    if (parser->token.kind != TOKEN_NAME || parser_reads(parser, IN_MAXIMA | IN_MATHEMATICA))
        return false;
    if (parser_reads(parser, IN_PYTHON | IN_PLAIN) && slice_find(line_start(parser), "symbols("))
        return true;
    Token next = peek(parser);
    if (is_declaration(parser, next))
        return true;
    return (next.kind == TOKEN_NAME || next.kind <= TOKEN_DOLLAR || next.line_ends ||
            (next.kind == TOKEN_PLUS && parser_reads(parser, IN_FORM))) &&
           is_opening(parser, commands, COUNT_OF(commands));
}

/* Stops after a `;` too, where another statement may follow. */
static void skip_line(Parser *parser)
{
    Lexer *lexer = &parser->lexer;
    size_t at = parser->token.start;
    while (at < lexer->text.length && lexer->text.bytes[at] != '\n' &&
           (lexer->text.bytes[at] != ';' || lexer->habits.form_log))
        at++;
    lexer->offset = at;
    parser->token = (Token){.kind = TOKEN_SEMICOLON, .start = at, .end = at};
    parser_advance(parser);
}

/* Fortran's `real(8), parameter :: name = value`. */
static void skip_attributes(Parser *parser)
{
    Slice line = line_start(parser);
    const char *colons = slice_find(line, "::");
    while (colons && parser->lexer.text.bytes + parser->token.start < colons + 2 &&
           parser->token.kind > TOKEN_PROMPT)
        parser_advance(parser);
}

/* The number in the first five columns of a card. */
static void skip_label(Parser *parser)
{
    enum { LABEL_COLUMNS = 5 };
    if (!parser->lexer.habits.fixed_form || parser->token.kind != TOKEN_NUMBER)
        return;
    size_t end = parser->token.end, line = end;
    while (line > 0 && end - line <= LABEL_COLUMNS && parser->lexer.text.bytes[line - 1] != '\n')
        line--;
    if (end - line <= LABEL_COLUMNS && peek(parser).kind == TOKEN_NAME)
        parser_advance(parser);
}

static void skip_declarators(Parser *parser)
{
    if (!parser_reads(parser, IN_C | IN_FORTRAN | IN_FORM | IN_PYTHON))
        return;
    while (parser->token.kind == TOKEN_NAME &&
           is_opening(parser, declarators, COUNT_OF(declarators))) {
        Token next = peek(parser);
        bool returns = slice_is(parser_text(parser, parser->token), "return");
        if (next.line_ends ||
            (next.kind != TOKEN_NAME && next.kind != TOKEN_QUOTED_NAME && !returns)) {
            if (parser_reads(parser, IN_FORTRAN))
                skip_attributes(parser);
            return;
        }
        parser_advance(parser);
    }
}

static bool assigns(const Parser *parser, TokenKind kind)
{
    return kind == TOKEN_EQUALS || kind == TOKEN_DEFINE || kind == TOKEN_UPDATE ||
           (kind == TOKEN_COLON && !parser_reads(parser, IN_MATLAB));
}

/* What `target` becomes, from the sign on: `x += y` is x + y. */
static Expr parse_new_value(Parser *parser, Expr target)
{
    Token sign = parser->token;
    parser_advance(parser);
    if (parser->token.line_ends && parser->lexer.habits.matlab_log)
        return parse_displayed_value(parser);
    Expr value = parse_expression(parser);
    if (sign.kind != TOKEN_UPDATE)
        return value;
    char operation = parser_text(parser, sign).bytes[0];
    if (operation == '-' || operation == '/')
        value = expr_unary(parser->pool, operation == '-' ? EXPR_NEGATE : EXPR_RECIPROCAL, value);
    return expr_binary(parser->pool, operation == '+' || operation == '-' ? EXPR_SUM : EXPR_PRODUCT,
                       target, value);
}

static void parse_formula(Parser *parser, Statement *statement)
{
    Token first = parser->token;
    bool is_name = (first.kind == TOKEN_NAME || first.kind == TOKEN_QUOTED_NAME) &&
                   parser_text(parser, first).bytes[0] != '%';
    if (is_name && assigns(parser, peek(parser).kind)) {
        parser_advance(parser);
        if (parser->token.kind == TOKEN_LINE_END) {
            statement->value = parser_name(parser, first);
            return;
        }
        statement->name = parser_assigned_name(parser, first);
        statement->value = parse_new_value(parser, statement->name);
        return;
    }
    statement->value = parse_expression(parser);
    if (assigns(parser, parser->token.kind)) {
        Expr sides[] = {statement->value, parse_new_value(parser, statement->value)};
        statement->value = expr_function(parser->pool, FUNCTION_EQUAL, sides, 2);
    }
}

/* Fortran's parameter (name = value). */
static bool parse_parameter(Parser *parser, Statement *statement)
{
    if (!parser_reads(parser, IN_FORTRAN) ||
        !slice_is_caseless(parser_text(parser, parser->token), "parameter") ||
        peek(parser).kind != TOKEN_OPEN_ROUND || slice_find(line_start(parser), ","))
        return false;
    parser_advance(parser);
    Token open = parser->token;
    parser_advance(parser);
    parse_formula(parser, statement);
    if (!parser_accept(parser, TOKEN_CLOSE_ROUND))
        parser_fail_after_operand(parser, &open);
    return true;
}

/* %o3 from (%o3), and Out[3] from Out[3]=. */
static Slice label_of(const Parser *parser, Token prompt)
{
    Slice text = parser_text(parser, prompt);
    const char *bytes =
        parser->source->text.bytes + unwrapped_origin(parser->unwrapped, prompt.start);
    if (text.bytes[0] == '(')
        return (Slice){bytes + 1, text.length - 2};
    const char *close = slice_find(text, "]");
    return (Slice){bytes, close ? (size_t)(close + 1 - text.bytes) : 0};
}

/* The comment signs of the dialect that was guessed are operators in others: a // b, a % b, a # b.
 */
static void doubt_comment(Parser *parser)
{
    size_t at = parser->previous.end;
    while (lexer_byte(&parser->lexer, at) == ' ')
        at++;
    if (parser->lexer.habits.was_given || at >= parser->token.start)
        return;
    Comment comment = lexer_comment_at(&parser->lexer, at);
    Slice body = slice_trim(comment.body);
    if (!body.length || comment.is_block || comment.sign == '!' ||
        !(is_ascii_letter(body.bytes[0]) || is_ascii_digit(body.bytes[0])))
        return;
    if (body.length == 1 || at == parser->previous.end || strchr("+*^", body.bytes[1]))
        parser_warn(parser, (Token){.start = at},
                    "this is taken for a comment; if it is an operator, give --from");
}

/* Leaves the parser at the token that ends the statement. */
static Statement parse_statement(Parser *parser)
{
    size_t start = unwrapped_origin(parser->unwrapped, parser->token.start);
    Statement statement = {.kind = STATEMENT_EXPRESSION,
                           .place = source_place(parser->source, start)};
    if (parser->previous.kind == TOKEN_PROMPT)
        statement.label = label_of(parser, parser->previous);
    Token first = parser->token;
    skip_label(parser);
    skip_declarators(parser);
    if (!parse_parameter(parser, &statement))
        parse_formula(parser, &statement);
    if (parser->token.kind > TOKEN_PROMPT)
        parser_fail_after_operand(parser, NULL);
    if (expr_node(parser->pool, statement.value)->depth > EXPR_DEPTH_LIMIT)
        parser_fail(parser, first, "operators are nested past the limit of %d", EXPR_DEPTH_LIMIT);
    if (parser->failed) {
        statement.kind = STATEMENT_FAILED;
        statement.name = statement.value = NO_EXPR;
        parser_recover(parser, first);
    } else {
        doubt_comment(parser);
    }
    statement.silent = parser->token.kind == TOKEN_DOLLAR;
    if (parser->previous.end > first.start) {
        size_t end = unwrapped_origin(parser->unwrapped, parser->previous.end - 1) + 1;
        statement.text = (Slice){parser->source->text.bytes + start, end - start};
    }
    return statement;
}

/* Where the picture ends whose top row holds the token, in the source; 0 if there is none. */
static size_t end_of_picture(const Parser *parser)
{
    Token first = parser->previous.kind == TOKEN_PROMPT && !parser->token.line_ends
                      ? parser->previous
                      : parser->token;
    if (!lexer_starts_line(&parser->lexer, first.start))
        return 0;
    Slice text = parser->source->text;
    size_t line = unwrapped_origin(parser->unwrapped, first.start);
    while (line > 0 && text.bytes[line - 1] != '\n')
        line--;
    Slice below = slice_after(text, line);
    slice_split(&below, '\n');
    bool is_card = slice_starts_with(below, "     ") && !slice_starts_with(below, "      ");
    if (is_card && parser->lexer.habits.fixed_form)
        return 0;
    size_t length = picture_length(slice_after(text, line));
    return length ? line + length : 0;
}

static Statement refuse_picture(Parser *parser, size_t end)
{
    size_t start = unwrapped_origin(parser->unwrapped, parser->token.start);
    parser_fail(parser, parser->token,
                "a two-dimensional display cannot be read: print it on one line, with Maxima's "
                "display2d:false, Maple's lprint, Mathematica's InputForm or SymPy's print");
    parser->failed = false;
    parser->token.kind = parser->held_kind;
    while (parser->token.kind != TOKEN_END &&
           unwrapped_origin(parser->unwrapped, parser->token.start) < end) {
        parser->brackets = 0;
        parser_advance(parser);
    }
    parser->brackets = 0;
    return (Statement){.kind = STATEMENT_FAILED,
                       .place = source_place(parser->source, start),
                       .text = {parser->source->text.bytes + start, end - start}};
}

static Statement parse_next_statement(Parser *parser)
{
    size_t picture_end = end_of_picture(parser);
    if (picture_end)
        return refuse_picture(parser, picture_end);
    if (parser->token.kind == TOKEN_PLUS && parser->token.line_ends == 1 &&
        token_ends_operand(parser->previous.kind))
        parser_warn(parser, parser->token,
                    "this line starts a new statement; indent it to go on with the last one");
    return parse_statement(parser);
}

typedef struct {
    Parser parser;
    Unwrapped unwrapped;
    NameCache cache;
} Reading;

static Parser *start_reading(Reading *reading, const InfixReader *reader, Source *source)
{
    Habits habits = detect_habits(source->text, reader->dialect);
    reading->unwrapped = unwrap(source->text, habits);
    memset(&reading->cache, 0, sizeof reading->cache);
    reading->parser = (Parser){
        .pool = reader->pool,
        .diagnostics = reader->diagnostics,
        .source = source,
        .unwrapped = &reading->unwrapped,
        .lexer = {.text = reading->unwrapped.text,
                  .habits = habits,
                  .has_slots = habits.dialect == DIALECT_MATHEMATICA},
        .cache = &reading->cache,
    };
    if (reader->assigned)
        reading->parser.assigned = *reader->assigned;
    parser_advance(&reading->parser);
    return &reading->parser;
}

static void end_reading(Reading *reading, const InfixReader *reader)
{
    if (reader->assigned) {
        *reader->assigned = reading->parser.assigned;
        reading->parser.assigned = (Interner){0};
    }
    parser_free(&reading->parser);
    unwrapped_free(&reading->unwrapped);
}

void infix_read(const InfixReader *reader, Source *source, StatementList *statements)
{
    Reading reading;
    Parser *parser = start_reading(&reading, reader, source);
    for (;;) {
        parser_accept(parser, TOKEN_LINE_END);
        read_prose(parser, parser->previous.end, parser->token.start, reader->arena, statements);
        if (parser->token.kind == TOKEN_END)
            break;
        if (parser->token.kind <= TOKEN_PROMPT)
            parser_advance(parser);
        else if (holds_no_formula(parser))
            skip_line(parser);
        else
            vector_push(statements, parse_next_statement(parser));
    }
    end_reading(&reading, reader);
}

Statement infix_read_one(const InfixReader *reader, Source *source)
{
    Reading reading;
    Parser *parser = start_reading(&reading, reader, source);
    parser->one_statement = true;
    parser_accept(parser, TOKEN_PROMPT);
    Statement statement = parse_statement(parser);
    if (statement.kind == STATEMENT_EXPRESSION) {
        while (parser->token.kind == TOKEN_SEMICOLON || parser->token.kind == TOKEN_DOLLAR)
            parser_advance(parser);
        if (parser->token.kind != TOKEN_END) {
            parser_fail(parser, parser->token, "expected only one expression");
            statement.kind = STATEMENT_FAILED;
            statement.name = statement.value = NO_EXPR;
        }
    }
    end_reading(&reading, reader);
    return statement;
}

Dialect infix_detect(Slice text)
{
    return detect_habits(text, DIALECT_DETECT).dialect;
}

Statement infix_read_line(const InfixReader *reader, Source *line, Dialect around)
{
    static const char *const names[DIALECT_COUNT] = {
        [DIALECT_FORTRAN] = "fortran",        [DIALECT_C] = "c",
        [DIALECT_MAXIMA] = "maxima",          [DIALECT_MAPLE] = "maple",
        [DIALECT_MATLAB] = "matlab",          [DIALECT_FORM] = "form",
        [DIALECT_MATHEMATICA] = "mathematica"};
    Statement alone = infix_read_one(reader, line);
    if (reader->dialect != DIALECT_DETECT || !names[around] || alone.kind == STATEMENT_FAILED)
        return alone;
    Dialect own = infix_detect(line->text);
    if (own != DIALECT_PLAIN && (own != DIALECT_PYTHON || around != DIALECT_FORTRAN))
        return alone;
    InfixReader other = {.dialect = around, .pool = reader->pool, .diagnostics = &(Diagnostics){0}};
    Statement among = infix_read_one(&other, line);
    if (among.kind != STATEMENT_FAILED && among.value != alone.value)
        report(reader->diagnostics, GB_WARNING, alone.place,
               "this line would mean something else with --from %s, which other lines suggest",
               names[around]);
    return alone;
}
