/* The user's macros, and the expansion that they share with the built-in templates.
 * A definition is global: it outlasts its group and its formula. */
#include "notation/latex/read/parser.h"
#include "notation/latex/symbols.h"

enum { MOST_PARAMETERS = 9, LONGEST_PATTERN = 100 };

const Macro *latex_find_macro(const Parser *parser, Slice name)
{
    const struct LatexState *state = parser->state;
    uint32_t id = state->macros.count ? interner_find(&state->names, name) : NOT_INTERNED;
    return id == NOT_INTERNED ? NULL : &state->macros.items[id];
}

static bool spend(Parser *parser, size_t tokens)
{
    if (tokens > parser->expansion_left)
        latex_fail(parser, parser->command.offset,
                   "macros expand past the limit of %d tokens and %d a byte, at %.*s",
                   LATEX_EXPANSION_LIMIT, LATEX_EXPANSION_PER_BYTE,
                   SLICE_FORMAT(parser->command.text));
    else
        parser->expansion_left -= tokens;
    return !parser->failed;
}

/* A copy that outlives the formula. */
static Tokens keep(Parser *parser, Tokens tokens)
{
    if (!tokens.items || !spend(parser, tokens.count))
        return (Tokens){0};
    Arena *arena = &parser->state->definitions;
    Token *items = ARENA_ARRAY(arena, Token, tokens.count + 1);
    for (size_t i = 0; i < tokens.count; i++) {
        items[i] = tokens.items[i];
        if (spend(parser, items[i].text.length / sizeof(Token)))
            items[i].text = arena_copy_slice(arena, items[i].text);
    }
    return (Tokens){items, tokens.count};
}

void latex_define(Parser *parser, Slice name, Macro macro)
{
    Macro kept = {keep(parser, macro.pattern), keep(parser, macro.fallback),
                  keep(parser, macro.body)};
    if (parser->failed)
        return;
    struct LatexState *state = parser->state;
    uint32_t id = intern(&state->names, name);
    if (id == state->macros.count)
        vector_push(&state->macros, kept);
    state->macros.items[id] = kept;
}

/* Puts the body before the pending tokens. ##1 becomes #1, for a definition within a definition. */
static void substitute(Parser *parser, Tokens body, const Tokens *arguments)
{
    for (size_t i = body.count; i-- > 0;) {
        Token token = body.items[i];
        token.offset = parser->command.offset;
        Tokens part = {&token, 1};
        if (token.kind == TOKEN_PARAMETER && token.text.length > 2)
            token.text = slice_after(token.text, token.text.length / 2);
        else if (token.kind == TOKEN_PARAMETER && arguments &&
                 arguments[token.text.bytes[1] - '1'].items)
            part = arguments[token.text.bytes[1] - '1'];
        if (!spend(parser, part.count ? part.count : 1))
            return;
        for (size_t j = part.count; j-- > 0;)
            latex_unread(parser, part.items[j]);
    }
}

static Tokens delimiter_from(Tokens pattern, size_t start)
{
    size_t end = start;
    while (end < pattern.count && pattern.items[end].kind != TOKEN_PARAMETER)
        end++;
    return (Tokens){pattern.items + start, end - start};
}

void latex_expand(Parser *parser, const Macro *macro)
{
    Tokens arguments[MOST_PARAMETERS] = {0};
    for (size_t i = 0; i < macro->pattern.count; i++) {
        Token part = macro->pattern.items[i];
        if (part.kind != TOKEN_PARAMETER) {
            if (part.kind != TOKEN_SPACE && !slice_equal(latex_take_raw(parser).text, part.text))
                latex_fail(parser, parser->command.offset, "expected '%.*s' after %.*s",
                           SLICE_FORMAT(part.text), SLICE_FORMAT(parser->command.text));
            continue;
        }
        Tokens *argument = &arguments[part.text.bytes[part.text.length - 1] - '1'];
        Tokens delimiter = delimiter_from(macro->pattern, i + 1);
        if (i == 0 && macro->fallback.items) {
            Tokens given = latex_take_optional(parser);
            *argument = given.items ? given : macro->fallback;
        } else {
            *argument =
                delimiter.count ? latex_take_until(parser, delimiter) : latex_take_argument(parser);
        }
        i += delimiter.count;
    }
    substitute(parser, macro->body, arguments);
}

static Tokens builtin_tokens(Parser *parser, const char *text)
{
    Slice rest = slice_of(text);
    Token *items = arena_allocate(&parser->state->scratch, (rest.length + 1) * sizeof *items);
    size_t count = 0;
    for (; rest.length; count++) {
        items[count] = latex_next_token(&rest);
        items[count].is_builtin = true;
    }
    return (Tokens){items, count};
}

void latex_insert(Parser *parser, const char *text, const Tokens *arguments)
{
    substitute(parser, builtin_tokens(parser, text), arguments);
}

void latex_template(Parser *parser, const LatexCommand *command)
{
    Tokens arguments[MOST_PARAMETERS] = {0};
    for (int i = 0; i < command->value; i++)
        arguments[i] = latex_take_argument(parser);
    latex_insert(parser, command->text, arguments);
}

static Slice take_name(Parser *parser)
{
    Slice name = latex_spell(parser, latex_take_argument(parser));
    if (!slice_starts_with(name, "\\"))
        latex_fail(parser, parser->command.offset, "%.*s needs the name of a command",
                   SLICE_FORMAT(parser->command.text));
    return name;
}

static void read_def(Parser *parser, const LatexCommand *command)
{
    Slice name = take_name(parser);
    Macro macro = {.pattern = latex_take_until(parser, builtin_tokens(parser, "{"))};
    macro.body = latex_take_bracketed(parser, "{", "}");
    if (macro.pattern.count > LONGEST_PATTERN)
        latex_fail(parser, parser->command.offset,
                   "the parameters of \\%s are past the limit of %d tokens", command->name,
                   LONGEST_PATTERN);
    latex_define(parser, name, macro);
}

static Tokens plain_pattern(Parser *parser, size_t count)
{
    return (Tokens){builtin_tokens(parser, "#1#2#3#4#5#6#7#8#9").items, count};
}

/* [count][default]{body} */
static Macro take_signature_and_body(Parser *parser)
{
    Macro macro = {0};
    Slice count = latex_spell(parser, latex_take_optional(parser));
    if (count.length == 1 && is_ascii_digit(count.bytes[0]))
        macro.pattern = plain_pattern(parser, (size_t)(count.bytes[0] - '0'));
    else if (count.length)
        latex_fail(parser, parser->command.offset, "a macro takes from 0 to 9 arguments");
    macro.fallback = latex_take_optional(parser);
    macro.body = latex_take_argument(parser);
    return macro;
}

static bool is_known(const Parser *parser, Slice name)
{
    return latex_find_macro(parser, name) || latex_symbol_named(slice_after(name, 1));
}

/* `value`: whether a meaning that the name has already is kept. */
static void read_newcommand(Parser *parser, const LatexCommand *command)
{
    latex_accept(parser, "*");
    Slice name = take_name(parser);
    Macro macro = take_signature_and_body(parser);
    if (!parser->failed && !(command->value && is_known(parser, name)))
        latex_define(parser, name, macro);
}

static void read_newenvironment(Parser *parser, const LatexCommand *command)
{
    (void)command;
    latex_accept(parser, "*");
    Slice name = latex_take_word(parser);
    Macro opening = take_signature_and_body(parser);
    Macro closing = {.body = latex_take_argument(parser)};
    Arena *scratch = &parser->state->scratch;
    latex_define(parser, arena_format(scratch, "\\begin{%.*s}", SLICE_FORMAT(name)), opening);
    latex_define(parser, arena_format(scratch, "\\end{%.*s}", SLICE_FORMAT(name)), closing);
}

static void read_let(Parser *parser, const LatexCommand *command)
{
    (void)command;
    Slice name = take_name(parser);
    latex_accept(parser, "=");
    Token meaning = latex_take_raw(parser);
    const Macro *macro = latex_find_macro(parser, meaning.text);
    meaning.is_builtin = true;
    latex_define(parser, name, macro ? *macro : (Macro){.body = {&meaning, 1}});
}

static void read_math_operator(Parser *parser, const LatexCommand *command)
{
    (void)command;
    bool has_limits = latex_accept(parser, "*");
    Tokens arguments[2];
    arguments[0] = latex_take_argument(parser);
    arguments[1] = latex_take_argument(parser);
    latex_insert(parser,
                 has_limits ? "\\def#1{\\operatorname*{#2}}" : "\\def#1{\\operatorname{#2}}",
                 arguments);
}

static void read_paired_delimiter(Parser *parser, const LatexCommand *command)
{
    (void)command;
    Tokens arguments[3];
    for (size_t i = 0; i < COUNT_OF(arguments); i++)
        arguments[i] = latex_take_argument(parser);
    latex_insert(parser, "\\def#1{\\paireddelimiters{#2}{#3}}", arguments);
}

/* Skips a branch of a conditional, up to its \fi, or its \else if `text` is that. */
static void skip_branch(Parser *parser, const LatexCommand *command)
{
    for (size_t depth = 0;;) {
        Token token = latex_take_raw(parser);
        if (token.kind == TOKEN_END)
            latex_fail(parser, parser->command.offset, "\\%s has no \\fi", command->name);
        bool is_fi = token_is(token, "\\fi");
        if (parser->failed || (depth == 0 && (is_fi || token_is(token, command->text))))
            return;
        depth += slice_starts_with(token.text, "\\if") && !token_is(token, "\\iff");
        depth -= is_fi;
    }
}

static void read_ifmmode(Parser *parser, const LatexCommand *command)
{
    if (parser->scope.is_text)
        skip_branch(parser, command);
}

/* clang-format off */
static const LatexCommand commands[] = {
    {"DeclareMathOperator", read_math_operator, 0, NULL},
    {"DeclarePairedDelimiter", read_paired_delimiter, 0, NULL},
    {"DeclareRobustCommand", read_newcommand, false, NULL},
    {"def", read_def, 0, NULL},
    {"else", skip_branch, 0, "\\fi"},
    {"fi", latex_template, 0, ""},
    {"gdef", read_def, 0, NULL},
    {"global", latex_template, 0, ""},
    {"iffalse", skip_branch, 0, "\\else"},
    {"ifmmode", read_ifmmode, 0, "\\else"},
    {"iftrue", latex_template, 0, ""},
    {"let", read_let, 0, NULL},
    {"long", latex_template, 0, ""},
    {"newcommand", read_newcommand, false, NULL},
    {"newenvironment", read_newenvironment, 0, NULL},
    {"providecommand", read_newcommand, true, NULL},
    {"renewcommand", read_newcommand, false, NULL},
    {"renewenvironment", read_newenvironment, 0, NULL},
};
/* clang-format on */

const CommandTable latex_definitions = {commands, COUNT_OF(commands)};
