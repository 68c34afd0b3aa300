/* The grammar of a math list: atoms, their scripts, groups and arguments. */
#include "notation/characters.h"
#include "notation/latex/parser.h"
#include "notation/latex/symbols.h"
#include "notation/linear.h"

const CommandTable *const latex_command_tables[] = {
    &latex_constructs, &latex_spacing,     &latex_fonts, &latex_environments,
    &latex_packages,   &latex_definitions, NULL,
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

/* Removes and returns the last item of the open list, if it can bear scripts. */
static const Notation *take_base(Parser *parser)
{
    NotationList *items = &parser->state->items;
    if (items->count > parser->scope.start && vector_last(items)->kind != NOTATION_SPACE)
        return vector_pop(items);
    return compose_empty_atom(parser->arena);
}

/* Starts a scope and a list, and returns what leave() needs. */
static Scope enter(Parser *parser)
{
    Scope outer = parser->scope;
    parser->scope.start = parser->state->items.count;
    if (++parser->depth > MARKUP_NESTING_LIMIT)
        latex_fail(parser, latex_peek_raw(parser).offset,
                   "the formula is nested past the limit of %d levels", MARKUP_NESTING_LIMIT);
    return outer;
}

static const Notation *leave(Parser *parser, Scope outer)
{
    const Notation *list = compose_row(parser->arena, &parser->state->items, parser->scope.start);
    parser->scope = outer;
    parser->scripted = NULL;
    parser->depth--;
    return list;
}

/* Scripts */

typedef struct {
    const Notation *base, *lower, *upper;
    bool is_stacked;
} Scripted;

static CodePoint character_of(Token token)
{
    size_t offset = 0;
    return token.kind == TOKEN_CHARACTER ? utf8_next(token.text, &offset) : 0;
}

static unsigned primes_in(Token token)
{
    CodePoint character = character_of(token);
    if (character == '\'' || character == U'’' || character == U'′')
        return 1;
    return character == U'″' ? 2 : character == U'‴' ? 3 : 0;
}

static bool is_superscript_sign(Token token)
{
    return token_is(token, "^") || token_is(token, "\\sp");
}

const Notation *latex_read_script(Parser *parser)
{
    bool was_script = parser->scope.is_script;
    parser->scope.is_script = true;
    const Notation *script = latex_read_argument(parser);
    parser->scope.is_script = was_script;
    return script;
}

/* A superscript that follows primes joins them. */
static const Notation *read_primes(Parser *parser)
{
    static const char *const primes[] = {"", "′", "″", "‴", "⁗"};
    size_t start = parser->state->items.count, count = 0;
    for (unsigned more; (more = primes_in(latex_peek(parser))); latex_advance(parser))
        count += more;
    for (size_t part; count > 0; count -= part) {
        part = count < COUNT_OF(primes) ? count : 1;
        latex_add(parser, notation_symbol(parser->arena, slice_of(primes[part]), ATOM_ORDINARY,
                                          ALPHABET_UPRIGHT));
    }
    if (is_superscript_sign(latex_peek(parser))) {
        parser->command = latex_take_raw(parser);
        latex_add(parser, latex_read_script(parser));
    }
    return compose_row(parser->arena, &parser->state->items, start);
}

static void add_character(Parser *parser, CodePoint character);

/* Scripts that were typed as characters, as in x⁻¹. */
static const Notation *read_script_characters(Parser *parser, bool wants_raised)
{
    Scope outer = enter(parser);
    for (;; latex_advance(parser)) {
        bool is_raised = false;
        CodePoint plain = character_without_script(character_of(latex_peek(parser)), &is_raised);
        if (!plain || is_raised != wants_raised)
            return leave(parser, outer);
        add_character(parser, plain);
    }
}

static bool read_limits(Parser *parser, Token token, Scripted *scripted)
{
    bool in_display = token_is(token, "\\displaylimits");
    if (!in_display && !token_is(token, "\\limits") && !token_is(token, "\\nolimits"))
        return false;
    latex_advance(parser);
    scripted->is_stacked = token_is(token, "\\limits");
    if (!scripted->is_stacked) {
        const Notation *old = scripted->base;
        Notation *base = old->count > 3 ? compose_atom(parser->arena, old, old->atom_class)
                                        : notation_copy(parser->arena, old);
        base->flags &= (uint16_t)~NOTATION_LIMITS;
        base->flags |= in_display ? NOTATION_LIMITS : 0;
        scripted->base = base;
    }
    return true;
}

static bool read_one_script(Parser *parser, Token token, Scripted *scripted)
{
    bool has_sign = is_superscript_sign(token) || token_is(token, "_") || token_is(token, "\\sb");
    bool is_raised = is_superscript_sign(token) || primes_in(token);
    if (!has_sign && !is_raised && !character_without_script(character_of(token), &is_raised))
        return false;
    const Notation **script = is_raised ? &scripted->upper : &scripted->lower;
    if (*script)
        latex_fail(parser, token.offset, "double %s; braces would tell what it belongs to",
                   is_raised ? "superscript" : "subscript");
    if (has_sign) {
        latex_advance(parser);
        parser->command = token;
        *script = latex_read_script(parser);
    } else {
        *script =
            primes_in(token) ? read_primes(parser) : read_script_characters(parser, is_raised);
    }
    return true;
}

static void read_scripts(Parser *parser)
{
    const Notation *last = take_base(parser);
    Scripted scripted = {.base = last};
    if (last == parser->scripted)
        scripted = (Scripted){last->children[CHILD_BASE], last->children[CHILD_LOWER],
                              last->children[CHILD_UPPER], last->kind == NOTATION_STACK};
    else /* a brace over or under something */
        scripted.is_stacked = last->kind == NOTATION_ACCENT && last->atom_class == ATOM_OPERATOR;
    for (;;) {
        Token token = latex_peek(parser);
        if (!read_one_script(parser, token, &scripted) && !read_limits(parser, token, &scripted))
            break;
    }
    if (!scripted.lower && !scripted.upper) {
        latex_add(parser, scripted.base);
        return;
    }
    parser->scripted = (scripted.is_stacked ? notation_stack : notation_scripts)(
        parser->arena, scripted.base, scripted.lower, scripted.upper);
    latex_add(parser, parser->scripted);
}

static bool is_script_command(Token token)
{
    return token_is(token, "\\sp") || token_is(token, "\\sb") || token_is(token, "\\limits") ||
           token_is(token, "\\nolimits") || token_is(token, "\\displaylimits");
}

/* Characters */

/* A combining mark that was typed after its letter. */
static bool add_mark(Parser *parser, Slice mark)
{
    NotationList *items = &parser->state->items;
    const Notation *letter = items->count > parser->scope.start ? vector_last(items) : NULL;
    if (letter && letter->kind == NOTATION_ACCENT)
        letter = letter->children[CHILD_BASE];
    if (!letter || letter->kind != NOTATION_SYMBOL)
        return false;
    Notation *accent = notation_accent(parser->arena, vector_last(items), mark);
    accent->atom_class = letter->atom_class;
    vector_last(items) = accent;
    return true;
}

static void add_character(Parser *parser, CodePoint character)
{
    bool is_in_name = parser->scope.is_operator_name && character < 0x80;
    if (!is_in_name)
        character = character == '-' ? U'−' : character == '*' ? U'∗' : character;
    character = character == U'·' ? U'⋅' : character == U'–' ? U'−' : character;
    Alphabet alphabet = character_is_variable(character) ? ALPHABET_ITALIC : ALPHABET_UPRIGHT;
    character = alphabet_plain(character, &alphabet);
    char bytes[UTF8_MAX_LENGTH];
    Slice text = {bytes, utf8_encode(character, bytes)};
    Length blank = character < 0x80 ? -1 : character_blank_width(character);
    if (blank > 0)
        latex_add(parser, notation_space(parser->arena, blank));
    if (blank >= 0 || (character_is_mark(character) && add_mark(parser, text)))
        return;
    bool is_sign_in_name = is_in_name && strchr("-*:", (int)character);
    AtomClass atom_class = is_sign_in_name ? ATOM_ORDINARY : character_class(character);
    latex_add(parser, latex_symbol(parser, text, atom_class, alphabet));
}

static bool is_digit_token(Token token)
{
    return token.kind == TOKEN_CHARACTER && is_ascii_digit(token.text.bytes[0]);
}

static bool is_decimal_point(Parser *parser, Token token)
{
    if (!token_is(token, "."))
        return false;
    Token next;
    do {
        latex_advance(parser);
        next = latex_peek_raw(parser);
    } while (next.kind == TOKEN_SPACE);
    latex_unread(parser, token);
    return is_digit_token(next);
}

/* A number or a name in \mathrm is one symbol. It looks as TeX's row of characters does, and other
 * formats can tell what it is. */
static void read_word(Parser *parser, bool is_number)
{
    Buffer *word = &parser->state->word;
    word->length = 0;
    for (;; latex_advance(parser)) {
        Token token = latex_peek(parser);
        bool is_letter = token.kind == TOKEN_CHARACTER && is_ascii_letter(token.text.bytes[0]);
        if (!(is_number ? is_digit_token(token) || is_decimal_point(parser, token) : is_letter))
            break;
        buffer_add_byte(word, token.text.bytes[0]);
    }
    latex_add(parser, latex_symbol(parser, buffer_slice(word), ATOM_ORDINARY, ALPHABET_UPRIGHT));
}

/* Whether the alphabet is one that LaTeX takes from a text font. */
static bool sets_words(const Scope *scope)
{
    return scope->has_alphabet &&
           (scope->alphabet < ALPHABET_SCRIPT || scope->alphabet > ALPHABET_DOUBLE_STRUCK);
}

static void read_math_character(Parser *parser, Token token, bool only_one)
{
    CodePoint character = character_of(token);
    bool is_raised;
    if (character == '^' || character == '_' || primes_in(token) ||
        character_without_script(character, &is_raised)) {
        read_scripts(parser);
    } else if (character == '#' || character < ' ' || character == 0x7F) {
        latex_reject(parser);
    } else if (!only_one && is_ascii_digit((int)character)) {
        read_word(parser, true);
    } else if (!only_one && is_ascii_letter((int)character) && sets_words(&parser->scope)) {
        read_word(parser, false);
    } else {
        latex_advance(parser);
        if (character == '~')
            latex_add(parser, notation_space(parser->arena, character_blank_width(' ')));
        else
            add_character(parser, character);
    }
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
    } else if (is_script_command(token) && !parser->scope.is_text) {
        read_scripts(parser);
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
        read_math_character(parser, token, only_one);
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
    Scope outer = enter(parser);
    latex_read_run(parser);
    return leave(parser, outer);
}

const Notation *latex_read_list(Parser *parser, Stop *stop)
{
    Scope outer = enter(parser);
    *stop = latex_read_run(parser);
    if (*stop == STOP_OVER) {
        const Notation *numerator =
            compose_row(parser->arena, &parser->state->items, parser->scope.start);
        latex_add(parser, latex_read_over(parser, numerator, stop));
    }
    return leave(parser, outer);
}

void latex_reject(Parser *parser)
{
    Token token = latex_peek_raw(parser);
    if (token.kind == TOKEN_CHARACTER && (character_of(token) < ' ' || character_of(token) == 0x7F))
        latex_fail(parser, token.offset, "unexpected control character U+%04X",
                   character_of(token));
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
        return macro->pattern.count == 0 && !is_superscript_sign(owner) && !token_is(owner, "_");
    if (latex_symbol_named(slice_after(token.text, 1)))
        return false;
    const LatexCommand *command = latex_find_command(token);
    return command && command->read == latex_template && command->value == 0 && *command->text;
}

/* One item, after any declarations. */
static const Notation *read_bare_argument(Parser *parser, Token owner)
{
    Scope outer = enter(parser);
    while (!parser->failed && parser->state->items.count == parser->scope.start) {
        Token token = latex_peek(parser);
        bool is_sign = !parser->scope.is_text && (token_is(token, "^") || token_is(token, "_"));
        if (is_sign || read_item(parser, true) != STOP_NONE)
            latex_fail(parser, owner.offset, "%.*s lacks an argument", SLICE_FORMAT(owner.text));
    }
    return leave(parser, outer);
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
