/* Characters in math, and the scripts that follow an atom. */
#include "notation/characters.h"
#include "notation/latex/read/parser.h"
#include "text/code_point.h"

/* Scripts */

typedef struct {
    const Notation *base, *lower, *upper;
    bool is_stacked;
} Scripted;

/* Removes and returns the last item of the open list, if it can bear scripts. */
static const Notation *take_base(Parser *parser)
{
    NotationList *items = &parser->state->items;
    if (items->count > parser->scope.start && vector_last(items)->kind != NOTATION_SPACE)
        return vector_pop(items);
    return compose_empty_atom(parser->arena);
}

static unsigned primes_in(Token token)
{
    CodePoint character = token_character(token);
    if (character == '\'' || character == U'’' || character == U'′')
        return 1;
    return character == U'″' ? 2 : character == U'‴' ? 3 : 0;
}

bool latex_is_superscript_sign(Token token)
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
    if (latex_is_superscript_sign(latex_peek(parser))) {
        parser->command = latex_take_raw(parser);
        latex_add(parser, latex_read_script(parser));
    }
    return compose_row(parser->arena, &parser->state->items, start);
}

static void add_character(Parser *parser, CodePoint character);

/* Scripts that were typed as characters, as in x⁻¹. */
static const Notation *read_script_characters(Parser *parser, bool wants_raised)
{
    Scope outer = latex_open_list(parser);
    for (;; latex_advance(parser)) {
        bool is_raised = false;
        CodePoint plain = character_without_script(token_character(latex_peek(parser)), &is_raised);
        if (!plain || is_raised != wants_raised)
            return latex_close_list(parser, outer);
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
    bool has_sign =
        latex_is_superscript_sign(token) || token_is(token, "_") || token_is(token, "\\sb");
    bool is_raised = latex_is_superscript_sign(token) || primes_in(token);
    if (!has_sign && !is_raised && !character_without_script(token_character(token), &is_raised))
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

void latex_read_scripts(Parser *parser)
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

bool latex_is_script_command(Token token)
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
    if (blank >= 0 || (code_point_is_mark(character) && add_mark(parser, text)))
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

void latex_read_character(Parser *parser, Token token, bool only_one)
{
    CodePoint character = token_character(token);
    bool is_raised;
    if (character == '^' || character == '_' || primes_in(token) ||
        character_without_script(character, &is_raised)) {
        latex_read_scripts(parser);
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
