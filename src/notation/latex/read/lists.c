/* The grammar of a math list: commands, groups and arguments; and the entry points. */
#include "notation/latex/read/parser.h"
#include "notation/latex/symbols.h"
#include "notation/linear.h"

const CommandTable *const latex_command_tables[] = {
    &latex_constructs,   &latex_spacing,  &latex_fonts,       &latex_text, &latex_colours,
    &latex_environments, &latex_packages, &latex_definitions, NULL,
};

static int compare_command(const void *name, const void *command)
{
    return latex_compare_name(*(const Slice *)name, ((const LatexCommand *)command)->name);
}

const LatexCommand *latex_find_command(Token token)
{
    if (token.kind != TOKEN_COMMAND)
        return NULL;
    Slice name = slice_after(token.text, 1);
    const LatexCommand *command = NULL;
    for (const CommandTable *const *table = latex_command_tables; *table && !command; table++)
        command =
            bsearch(&name, (*table)->commands, (*table)->count, sizeof *command, compare_command);
    return command;
}

void latex_add(Parser *parser, const Notation *item)
{
    vector_push(&parser->state->items, item);
}

Scope latex_open_list(Parser *parser)
{
    Scope outer = parser->scope;
    parser->scope.start = parser->state->items.count;
    if (++parser->depth > MARKUP_NESTING_LIMIT)
        latex_fail(parser, latex_peek_raw(parser).offset,
                   "the formula is nested past the limit of %d levels", MARKUP_NESTING_LIMIT);
    return outer;
}

const Notation *latex_close_list(Parser *parser, Scope outer)
{
    const Notation *list = compose_row(parser->arena, &parser->state->items, parser->scope.start);
    parser->scope = outer;
    parser->scripted = NULL;
    parser->depth--;
    return list;
}

/* Items and lists */

static Stop read_command(Parser *parser, Token token)
{
    const LatexSymbol *symbol = latex_symbol_named(slice_after(token.text, 1));
    const LatexCommand *command = symbol ? NULL : latex_find_command(token);
    if (command && !command->read)
        return (Stop)command->value;
    if (symbol) {
        latex_advance(parser);
        latex_add(parser, latex_symbol(parser, slice_of(symbol->text), symbol->atom_class,
                                       symbol->alphabet));
    } else if (command) {
        latex_advance(parser);
        parser->command = token;
        command->read(parser, command);
    } else if (latex_is_script_command(token) && !parser->scope.is_text) {
        latex_read_scripts(parser);
    } else {
        latex_fail(parser, token.offset, "unknown command %.*s", SLICE_FORMAT(token.text));
    }
    return STOP_NONE;
}

static void read_group(Parser *parser, Token opener)
{
    latex_advance(parser);
    const Notation *list = latex_read_until(parser, opener, "}");
    bool is_atom = list->atom_class == ATOM_ORDINARY && list->kind == NOTATION_SYMBOL;
    if (!is_atom && !parser->scope.is_text)
        list = compose_atom(parser->arena, list, ATOM_ORDINARY);
    latex_add(parser, list);
}

static Stop read_item(Parser *parser, bool only_one)
{
    Token token = latex_peek(parser);
    if (token.kind == TOKEN_END)
        return STOP_END_OF_TEXT;
    if (token.kind == TOKEN_COMMAND)
        return read_command(parser, token);
    char first = token.text.bytes[0];
    if (first == '}' || first == '&')
        return first == '}' ? STOP_BRACE : STOP_CELL;
    if (first == '$' && !parser->scope.is_text)
        return STOP_MATH;
    if (first == '{') {
        read_group(parser, token);
    } else if (first == '$') {
        latex_advance(parser);
        parser->command = token;
        latex_read_inner_math(parser, "$");
    } else if (parser->scope.is_text) {
        latex_read_words(parser, only_one);
    } else {
        latex_read_character(parser, token, only_one);
    }
    return STOP_NONE;
}

Stop latex_read_run(Parser *parser)
{
    Stop stop;
    do
        stop = read_item(parser, false);
    while (stop == STOP_NONE);
    return stop;
}

const Notation *latex_read_rest(Parser *parser)
{
    Scope outer = latex_open_list(parser);
    latex_read_run(parser);
    return latex_close_list(parser, outer);
}

const Notation *latex_read_list(Parser *parser, Stop *stop)
{
    Scope outer = latex_open_list(parser);
    *stop = latex_read_run(parser);
    if (*stop == STOP_OVER) {
        const Notation *numerator =
            compose_row(parser->arena, &parser->state->items, parser->scope.start);
        latex_add(parser, latex_read_over(parser, numerator, stop));
    }
    return latex_close_list(parser, outer);
}

void latex_reject(Parser *parser)
{
    Token token = latex_peek_raw(parser);
    if (token.kind == TOKEN_CHARACTER &&
        (token_character(token) < ' ' || token_character(token) == 0x7F))
        latex_fail(parser, token.offset, "unexpected control character U+%04X",
                   token_character(token));
    else if (token_is(token, "\\right"))
        latex_fail(parser, token.offset, "\\right has no \\left");
    else
        latex_fail(parser, token.offset, "unexpected '%.*s'", SLICE_FORMAT(token.text));
}

void latex_close(Parser *parser, Token opener, const char *closer)
{
    Token token = latex_peek(parser);
    if (token_is(token, closer))
        latex_advance(parser);
    else if (token.kind == TOKEN_END || token_is(opener, "\\left"))
        latex_fail(parser, opener.offset, "'%.*s' has no closing '%s'", SLICE_FORMAT(opener.text),
                   closer);
    else
        latex_reject(parser);
}

const Notation *latex_read_until(Parser *parser, Token opener, const char *closer)
{
    size_t start = parser->state->items.count;
    for (;;) {
        Stop stop;
        latex_add(parser, latex_read_list(parser, &stop));
        if (stop != STOP_ROW)
            break;
        latex_read_row_end(parser);
        latex_add(parser, compose_newline(parser->arena));
    }
    latex_close(parser, opener, closer);
    return compose_row(parser->arena, &parser->state->items, start);
}

/* A macro is a whole argument, whatever it stands for; but after ^ or _ TeX expands it first. */
static bool needs_braces(Parser *parser, Token token, Token owner)
{
    const Macro *macro = token.is_builtin ? NULL : latex_find_macro(parser, token.text);
    if (macro)
        return macro->pattern.count == 0 && !latex_is_superscript_sign(owner) &&
               !token_is(owner, "_");
    if (latex_symbol_named(slice_after(token.text, 1)))
        return false;
    const LatexCommand *command = latex_find_command(token);
    return command && command->read == latex_template && command->value == 0 && *command->text;
}

/* One item, after any declarations. */
static const Notation *read_bare_argument(Parser *parser, Token owner)
{
    Scope outer = latex_open_list(parser);
    while (!parser->failed && parser->state->items.count == parser->scope.start) {
        Token token = latex_peek(parser);
        bool is_sign = !parser->scope.is_text && (token_is(token, "^") || token_is(token, "_"));
        if (is_sign || read_item(parser, true) != STOP_NONE)
            latex_fail(parser, owner.offset, "%.*s lacks an argument", SLICE_FORMAT(owner.text));
    }
    return latex_close_list(parser, outer);
}

const Notation *latex_read_argument(Parser *parser)
{
    Token owner = parser->command;
    Token token = latex_take_raw(parser);
    if (token.kind == TOKEN_COMMAND && needs_braces(parser, token, owner))
        latex_insert(parser, "{#1}", &(Tokens){&token, 1});
    else
        latex_unread(parser, token);
    token = latex_peek(parser);
    const Notation *argument;
    if (token_is(token, "{")) {
        latex_advance(parser);
        argument = latex_read_until(parser, token, "}");
    } else {
        argument = read_bare_argument(parser, owner);
    }
    parser->command = owner;
    return argument;
}

const Notation *latex_read_tokens(Parser *parser, Tokens tokens)
{
    if (!tokens.items)
        return NULL;
    latex_insert(parser, "{#1}", &tokens);
    return latex_read_argument(parser);
}

static Parser start_parser(LatexReader *reader, Source *source, Slice text, Arena *arena,
                           Diagnostics *diagnostics)
{
    if (!reader->state)
        reader->state = allocate_zeroed(1, sizeof *reader->state);
    struct LatexState *state = reader->state;
    state->pending.count = state->gathered.count = state->items.count = 0;
    arena_reset(&state->scratch);
    return (Parser){
        .state = state,
        .source = source,
        .arena = arena ? arena : &state->scratch,
        .diagnostics = diagnostics,
        .rest = text.length ? text : (Slice){source->text.bytes, 0},
        .expansion_left = LATEX_EXPANSION_LIMIT + LATEX_EXPANSION_PER_BYTE * text.length,
    };
}

bool latex_read(LatexReader *reader, Source *source, Slice text, Arena *arena,
                Diagnostics *diagnostics, LatexFormula *formula)
{
    Parser parser = start_parser(reader, source, text, arena, diagnostics);
    const Notation *notation = latex_read_formula(&parser);
    *formula = (LatexFormula){parser.failed ? NULL : notation, parser.label};
    return !parser.failed;
}

void latex_read_plain_text(LatexReader *reader, Source *source, Slice text, Buffer *output)
{
    Parser parser = start_parser(reader, source, text, NULL, &(Diagnostics){0});
    latex_start_text(&parser);
    const Notation *notation = latex_read_rest(&parser);
    if (latex_peek(&parser).kind == TOKEN_END && !parser.failed)
        notation_write_linear(notation, output);
    else
        buffer_add(output, text);
}

void latex_reader_free(LatexReader *reader)
{
    struct LatexState *state = reader->state;
    if (!state)
        return;
    interner_free(&state->names);
    vector_free(&state->macros);
    arena_free(&state->definitions);
    vector_free(&state->pending);
    vector_free(&state->gathered);
    vector_free(&state->items);
    buffer_free(&state->word);
    arena_free(&state->scratch);
    free(state);
    reader->state = NULL;
}
