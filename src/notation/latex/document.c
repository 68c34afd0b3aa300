#include "notation/latex/document.h"

#include "notation/latex/read/parser.h"

typedef struct {
    Slice rest;
    const char *token_end; /* of the last token that was not a blank */
    bool after_blank_line; /* whether one came before that token */
} Scanner;

/* The next token that is not a blank. Its text lies in the file, unless it is the end or "\ ". */
static Token scan(Scanner *scanner, const char **start)
{
    Token token;
    do {
        token = latex_next_token(&scanner->rest);
    } while (token.kind == TOKEN_SPACE);
    *start = token.text.bytes;
    if (token.kind == TOKEN_END)
        *start = scanner->rest.bytes;
    else if (token_is(token, "\\ "))
        *start =
            memrchr(scanner->token_end, '\\', (size_t)(scanner->rest.bytes - scanner->token_end));
    Slice gap = slice_between(scanner->token_end, *start);
    slice_split(&gap, '\n');
    scanner->after_blank_line = false;
    while (gap.length && memchr(gap.bytes, '\n', gap.length))
        scanner->after_blank_line |= !slice_find(slice_split(&gap, '\n'), "%");
    scanner->token_end = *start + (token_is(token, "\\ ") ? 1 : token.text.length);
    return token;
}

static Token next(Scanner *scanner)
{
    const char *start;
    return scan(scanner, &start);
}

static bool accept(Scanner *scanner, const char *text)
{
    Scanner ahead = *scanner;
    bool is_next = token_is(next(&ahead), text);
    if (is_next)
        *scanner = ahead;
    return is_next;
}

/* Skips to a closer outside braces, and returns what came before it. */
static Slice skip_past(Scanner *scanner, const char *closer)
{
    const char *first = scanner->token_end, *start;
    for (size_t depth = 0;;) {
        Token token = scan(scanner, &start);
        if (token.kind == TOKEN_END || (depth == 0 && token_is(token, closer)))
            return slice_between(first, start);
        depth += token_is(token, "{");
        depth -= depth && token_is(token, "}");
    }
}

static Slice take_argument(Scanner *scanner)
{
    accept(scanner, "*");
    while (accept(scanner, "["))
        skip_past(scanner, "]");
    Token token = next(scanner);
    return token_is(token, "{") ? slice_trim(skip_past(scanner, "}")) : token.text;
}

static bool is_listed(Slice name, const char *const *list)
{
    while (*list && !slice_is(name, *list))
        list++;
    return *list;
}

static bool is_display_name(Slice name)
{
    static const char *const displays[] = {"equation", "align",   "gather",       "multline",
                                           "eqnarray", "alignat", "flalign",      "displaymath",
                                           "math",     "dmath",   "IEEEeqnarray", NULL};
    name.length -= slice_ends_with(name, "*");
    return is_listed(name, displays);
}

static bool is_section(Token token)
{
    static const char *const sections[] = {"\\chapter", "\\section", "\\subsection",
                                           "\\subsubsection", NULL};
    return token.kind == TOKEN_COMMAND && is_listed(token.text, sections);
}

/* Formulas between delimiters */

typedef struct {
    Scanner scanner;
    Interner openers, closers; /* macros such as \be and \ee */
    LatexPieceFunction *take_piece;
    void *context;
} Splitter;

static bool starts_display(Scanner ahead, Token token, const char *environment_command)
{
    return token_is(token, environment_command) && is_display_name(take_argument(&ahead));
}

static bool opens_math(const Splitter *splitter, Scanner ahead, Token token)
{
    return token_is(token, "$") ||
           (token.kind == TOKEN_COMMAND &&
            (token_is(token, "\\[") || token_is(token, "\\(") ||
             starts_display(ahead, token, "\\begin") ||
             interner_find(&splitter->openers, token.text) != NOT_INTERNED));
}

static bool closes_display(const Splitter *splitter, Scanner *scanner, Token token)
{
    if (token.kind != TOKEN_COMMAND)
        return false;
    if (starts_display(*scanner, token, "\\end")) {
        take_argument(scanner);
        return true;
    }
    return token_is(token, "\\]") || token_is(token, "\\)") ||
           interner_find(&splitter->closers, token.text) != NOT_INTERNED;
}

/* Moves past the end of a formula whose opener has been taken. One that is never closed ends where
 * the next starts, or at a blank line, so that the others can still be read. */
static void skip_math(Splitter *splitter, Token opener)
{
    Scanner *scanner = &splitter->scanner;
    bool is_dollar = token_is(opener, "$"), is_environment = token_is(opener, "\\begin");
    bool is_double = is_dollar && slice_starts_with(scanner->rest, "$") && accept(scanner, "$");
    for (size_t depth = 0;;) {
        Scanner ahead = *scanner;
        Token token = next(&ahead);
        bool is_inner = token_is(token, "$") || depth > 0;
        if (token.kind == TOKEN_END || (ahead.after_blank_line && !is_environment) ||
            (!is_inner && opens_math(splitter, ahead, token)))
            return;
        *scanner = ahead;
        if (is_dollar && depth == 0 && token_is(token, "$") &&
            (!is_double || (slice_starts_with(scanner->rest, "$") && accept(scanner, "$"))))
            return;
        if (!(depth && token_is(token, "\\)")) && closes_display(splitter, scanner, token))
            return;
        depth += token_is(token, "{");
        depth -= depth && token_is(token, "}");
    }
}

/* Definitions */

static void note_delimiter_macro(Splitter *splitter, Slice name, Slice body)
{
    Scanner scanner = {body, body.bytes, false};
    bool opens = false, closes = false;
    for (Token token; (token = next(&scanner)).kind != TOKEN_END;) {
        opens |= token_is(token, "\\[") || starts_display(scanner, token, "\\begin");
        closes |= token_is(token, "\\]") || starts_display(scanner, token, "\\end");
    }
    if (opens != closes)
        intern(opens ? &splitter->openers : &splitter->closers, name);
}

/* Moves past a definition, if the token that has been taken starts one. */
static bool skip_definition(Splitter *splitter, Token token)
{
    static const struct {
        const char *name;
        unsigned more_arguments;
    } definers[] = {
        {"\\def", 0},
        {"\\gdef", 0},
        {"\\let", 1},
        {"\\newcommand", 1},
        {"\\renewcommand", 1},
        {"\\providecommand", 1},
        {"\\colorlet", 1},
        {"\\definecolor", 2},
        {"\\DeclareRobustCommand", 1},
        {"\\newenvironment", 2},
        {"\\DeclareMathOperator", 1},
        {"\\DeclarePairedDelimiter", 2},
        {"\\renewenvironment", 2},
    };
    Scanner *scanner = &splitter->scanner;
    for (size_t i = 0; token.kind == TOKEN_COMMAND && i < COUNT_OF(definers); i++) {
        if (!token_is(token, definers[i].name))
            continue;
        Slice name = take_argument(scanner), body = SLICE("");
        if (definers[i].more_arguments == 0) {
            skip_past(scanner, "{");
            body = skip_past(scanner, "}");
        }
        accept(scanner, "=");
        for (unsigned j = 0; j < definers[i].more_arguments; j++)
            body = take_argument(scanner);
        if (definers[i].more_arguments < 2)
            note_delimiter_macro(splitter, name, body);
        return true;
    }
    return false;
}

/* Documents */

static void skip_verbatim(Scanner *scanner, Token token)
{
    static const char *const environments[][2] = {
        {"verbatim", "\\end{verbatim}"},       {"lstlisting", "\\end{lstlisting}"},
        {"minted", "\\end{minted}"},           {"comment", "\\end{comment}"},
        {"tikzpicture", "\\end{tikzpicture}"}, {"Verbatim", "\\end{Verbatim}"},
    };
    const char *closer = NULL;
    char sign[2] = {0};
    if (token_is(token, "\\verb") && scanner->rest.length) {
        sign[0] = scanner->rest.bytes[0];
        scanner->rest = slice_after(scanner->rest, 1);
        closer = sign;
    } else if (token_is(token, "\\url") || token_is(token, "\\href")) {
        closer = "}";
    } else if (token_is(token, "\\begin")) {
        Slice name = take_argument(scanner);
        for (size_t i = 0; i < COUNT_OF(environments); i++)
            closer = slice_is(name, environments[i][0]) ? environments[i][1] : closer;
    } else if (token_is(token, "\\end") && slice_is(take_argument(scanner), "document")) {
        closer = "";
    }
    if (!closer)
        return;
    const char *found = *closer ? slice_find(scanner->rest, closer) : NULL;
    size_t skipped =
        found ? (size_t)(found - scanner->rest.bytes) + strlen(closer) : scanner->rest.length;
    scanner->rest = slice_after(scanner->rest, skipped);
    scanner->token_end = scanner->rest.bytes;
}

/* Passes on the formula, definition or heading that the token starts, if it starts one. */
static bool take_delimited(Splitter *splitter, Token token, const char *start)
{
    Scanner *scanner = &splitter->scanner;
    if (is_section(token)) {
        splitter->take_piece(splitter->context, LATEX_SECTION, take_argument(scanner));
        return true;
    }
    if (opens_math(splitter, *scanner, token))
        skip_math(splitter, token);
    else if (!skip_definition(splitter, token))
        return false;
    splitter->take_piece(splitter->context, LATEX_FORMULA,
                         slice_between(start, scanner->token_end));
    return true;
}

static void split_document(Splitter *splitter)
{
    const char *start;
    for (Token token; (token = scan(&splitter->scanner, &start)).kind != TOKEN_END;)
        if (!take_delimited(splitter, token, start))
            skip_verbatim(&splitter->scanner, token);
}

static void ignore_piece(void *context, LatexPieceKind kind, Slice text)
{
    (void)context, (void)kind, (void)text;
}

/* A document says so, or has math between delimiters and words outside them. */
static bool is_document(Slice text)
{
    Splitter splitter = {.scanner = {text, text.bytes, false}, .take_piece = ignore_piece};
    bool has_math = false, has_words = false, says_so = false;
    size_t depth = 0, letters = 0;
    const char *start, *last_end = NULL;
    for (Token token; !says_so && (token = scan(&splitter.scanner, &start)).kind != TOKEN_END;) {
        says_so = token_is(token, "\\documentclass") || token_is(token, "\\usepackage");
        bool is_letter = depth == 0 && token.kind == TOKEN_CHARACTER && is_ascii_letter(*start);
        letters = !is_letter ? 0 : start == last_end ? letters + 1 : 1;
        last_end = splitter.scanner.token_end;
        has_words |= letters >= 3 && slice_starts_with(splitter.scanner.rest, " ");
        has_math |= depth == 0 && opens_math(&splitter, splitter.scanner, token);
        if (depth > 0 || !take_delimited(&splitter, token, start))
            depth = depth + token_is(token, "{") - (depth && token_is(token, "}"));
    }
    interner_free(&splitter.openers);
    interner_free(&splitter.closers);
    return says_so || (has_math && has_words);
}

/* Files of formulas */

/* Each run of whole comment lines in the gap between two pieces. */
static void take_comments(Splitter *splitter, Slice gap, bool starts_line)
{
    if (!starts_line)
        slice_split(&gap, '\n');
    const char *first = NULL, *last = NULL;
    for (bool is_last = false; !is_last;) {
        is_last = gap.length == 0;
        Slice line = slice_trim(slice_split(&gap, '\n'));
        if (slice_find(line, "%")) {
            first = first ? first : line.bytes;
            last = line.bytes + line.length;
        } else if (first) {
            splitter->take_piece(splitter->context, LATEX_COMMENT, slice_between(first, last));
            first = NULL;
        }
    }
}

static void take_bare(Splitter *splitter, Token token, const char *start)
{
    Scanner *scanner = &splitter->scanner;
    for (size_t depth = 0;;) {
        depth += token_is(token, "{") || token_is(token, "\\begin");
        depth -= depth && (token_is(token, "}") || token_is(token, "\\end"));
        Scanner ahead = *scanner;
        token = next(&ahead);
        if (token.kind == TOKEN_END || ahead.after_blank_line ||
            (depth == 0 && (is_section(token) || opens_math(splitter, ahead, token))))
            break;
        *scanner = ahead;
    }
    Slice text = slice_between(start, scanner->token_end);
    bool is_punctuation = text.length == 1 && strchr(".,;", text.bytes[0]);
    if (!is_punctuation)
        splitter->take_piece(splitter->context, LATEX_FORMULA, text);
}

static void split_formulas(Splitter *splitter)
{
    for (bool is_first = true;; is_first = false) {
        const char *start, *gap = splitter->scanner.token_end;
        Token token = scan(&splitter->scanner, &start);
        take_comments(splitter, slice_between(gap, start), is_first);
        if (token.kind == TOKEN_END)
            return;
        if (!take_delimited(splitter, token, start))
            take_bare(splitter, token, start);
    }
}

void latex_split(Slice text, LatexPieceFunction *take_piece, void *context)
{
    if (text.length == 0)
        return;
    Splitter splitter = {{text, text.bytes, false}, .take_piece = take_piece, .context = context};
    if (is_document(text))
        split_document(&splitter);
    else
        split_formulas(&splitter);
    interner_free(&splitter.openers);
    interner_free(&splitter.closers);
}
