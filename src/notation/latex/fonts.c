/* Alphabets, styles, sizes and colours, and text within math. */
#include "notation/characters.h"
#include "notation/latex/parser.h"
#include "notation/values.h"

#include <unicode/uchar.h>

static Alphabet alphabet_in_scope(const Scope *scope, CodePoint character, Alphabet own)
{
    bool is_letter = character < 0x80 ? is_ascii_letter((int)character)
                                      : u_isalpha((UChar32)character) || character == U'∂';
    bool is_small_greek = character > 0x200 && character_is_variable(character);
    if (!scope->has_alphabet || own > ALPHABET_ITALIC || (is_small_greek && !scope->covers_greek))
        return own;
    if (is_ascii_digit((int)character))
        return alphabet_letter(scope->alphabet, character) != character ? scope->alphabet : own;
    return is_letter ? scope->alphabet : own;
}

Notation *latex_symbol(Parser *parser, Slice text, AtomClass atom_class, Alphabet alphabet)
{
    const Scope *scope = &parser->scope;
    if (scope->has_alphabet)
        alphabet = alphabet_in_scope(scope, utf8_first(text), alphabet);
    if (scope->is_bold)
        alphabet = alphabet_in_bold(alphabet);
    Notation *symbol = notation_symbol(parser->arena, text, atom_class, alphabet);
    if (atom_class == ATOM_OPERATOR)
        symbol->flags = character_operator_flags(utf8_first(text));
    if (scope->is_text &&
        (is_ascii(text) || (atom_class == ATOM_ORDINARY && alphabet == scope->alphabet)))
        return notation_text(parser->arena, text, scope->alphabet);
    return symbol;
}

/* Alphabets */

enum { USUAL_ALPHABET = ALPHABET_COUNT };

static bool is_bold(Alphabet alphabet)
{
    return alphabet == ALPHABET_BOLD || alphabet == ALPHABET_BOLD_ITALIC ||
           alphabet == ALPHABET_SANS_BOLD || alphabet == ALPHABET_SANS_BOLD_ITALIC;
}

/* The weight of text changes apart from its shape. */
static void declare_text_font(Parser *parser, const LatexCommand *command)
{
    Alphabet current = parser->scope.alphabet, wanted = (Alphabet)command->value;
    if (parser->scope.is_text && wanted == ALPHABET_BOLD)
        wanted = alphabet_in_bold(current);
    else if (parser->scope.is_text && wanted != ALPHABET_UPRIGHT && is_bold(current))
        wanted = alphabet_in_bold(wanted);
    parser->scope.alphabet = wanted;
    parser->scope.has_alphabet = true;
}

/* `text`: it covers Greek, as in unicode-math. */
static void declare_alphabet(Parser *parser, const LatexCommand *command)
{
    parser->scope.has_alphabet = command->value != USUAL_ALPHABET;
    parser->scope.alphabet = parser->scope.has_alphabet ? (Alphabet)command->value : 0;
    parser->scope.covers_greek = command->text != NULL;
}

static void read_alphabet(Parser *parser, const LatexCommand *command)
{
    Scope outer = parser->scope;
    parser->scope.is_text = false;
    declare_alphabet(parser, command);
    latex_add(parser, compose_atom(parser->arena, latex_read_argument(parser), ATOM_ORDINARY));
    parser->scope = outer;
}

static void declare_bold(Parser *parser, const LatexCommand *command)
{
    parser->scope.is_bold = command->value;
}

/* A bold sign keeps its class. */
static void read_bold(Parser *parser, const LatexCommand *command)
{
    Scope outer = parser->scope;
    declare_bold(parser, command);
    const Notation *content = latex_read_argument(parser);
    parser->scope = outer;
    if (content->kind == NOTATION_ROW)
        content = compose_atom(parser->arena, content, ATOM_ORDINARY);
    latex_add(parser, content);
}

/* Styles, sizes and colours */

static void add_rest(Parser *parser, NotationAttributes attributes)
{
    const Notation *rest = latex_read_rest(parser);
    if (!notation_is_empty(rest))
        latex_add(parser, notation_wrap(parser->arena, NOTATION_STYLED, rest, attributes));
}

static void declare_style(Parser *parser, const LatexCommand *command)
{
    parser->scope.is_script = command->value >= STYLE_SCRIPT;
    add_rest(parser, (NotationAttributes){.style = (MathStyle)command->value});
}

/* `value` is in hundredths. In math LaTeX leaves the size as it is. */
static void declare_size(Parser *parser, const LatexCommand *command)
{
    if (!parser->scope.is_text)
        return;
    double current = parser->scope.size ? parser->scope.size : 100;
    parser->scope.size = command->value;
    add_rest(parser, (NotationAttributes){.scale = command->value / current});
}

static void read_mathchoice(Parser *parser, const LatexCommand *command)
{
    (void)command;
    Tokens choices[4];
    for (size_t i = 0; i < COUNT_OF(choices); i++)
        choices[i] = latex_take_argument(parser);
    latex_insert(parser, parser->scope.is_script ? "#3" : "#1", choices);
}

static bool parse_colour_model(Slice model, Slice value, Colour *colour)
{
    double parts[4] = {0};
    size_t count = 0;
    while (value.length && count < COUNT_OF(parts)) {
        Slice part = slice_split(&value, ',');
        if (!slice_take_number(&part, &parts[count++]) || part.length)
            return false;
    }
    double unit = slice_is(model, "RGB") ? 255 : 1, black = parts[3];
    if (count == 3 && slice_is_caseless(model, "rgb"))
        *colour = colour_from_parts(parts[0] / unit, parts[1] / unit, parts[2] / unit);
    else if (count == 4 && slice_is(model, "cmyk"))
        *colour =
            colour_from_parts(1 - parts[0] - black, 1 - parts[1] - black, 1 - parts[2] - black);
    else if (count == 1 && slice_is(model, "gray"))
        *colour = colour_from_parts(parts[0], parts[0], parts[0]);
    else
        return false;
    return true;
}

static bool find_colour(Parser *parser, Slice name, Colour *colour)
{
    const Macro *defined = latex_find_macro(parser, name);
    return colour_parse(defined ? defined->body.items[0].text : name, colour);
}

static double mix_channel(Colour first, Colour second, int shift, double share)
{
    return ((first >> shift & 0xFF) * share + (second >> shift & 0xFF) * (1 - share)) / 255;
}

/* A name, or xcolor's red!30!blue. */
static bool parse_colour_mixture(Parser *parser, Slice text, Colour *colour)
{
    bool is_good = find_colour(parser, slice_split(&text, '!'), colour);
    while (is_good && text.length) {
        Slice percent = slice_split(&text, '!');
        double share = 0;
        Colour other = 0xFFFFFFFF;
        is_good = slice_take_number(&percent, &share) &&
                  (!text.length || find_colour(parser, slice_split(&text, '!'), &other));
        *colour = colour_from_parts(mix_channel(*colour, other, 16, share / 100),
                                    mix_channel(*colour, other, 8, share / 100),
                                    mix_channel(*colour, other, 0, share / 100));
    }
    return is_good;
}

static Colour read_colour(Parser *parser, Slice model)
{
    Slice value = latex_take_word(parser);
    Colour colour = 0;
    bool is_good;
    if (slice_is(model, "HTML"))
        is_good = colour_parse(arena_format(&parser->state->scratch, "#%.*s", SLICE_FORMAT(value)),
                               &colour);
    else if (model.length && !slice_is(model, "named"))
        is_good = parse_colour_model(model, value, &colour);
    else
        is_good = parse_colour_mixture(parser, value, &colour);
    if (!is_good)
        latex_fail(parser, parser->command.offset, "unknown colour '%.*s'", SLICE_FORMAT(value));
    return colour;
}

static NotationAttributes read_colour_attribute(Parser *parser)
{
    Slice model = latex_spell(parser, latex_take_optional(parser));
    return (NotationAttributes){.colour = read_colour(parser, model)};
}

static void declare_colour(Parser *parser, const LatexCommand *command)
{
    (void)command;
    add_rest(parser, read_colour_attribute(parser));
}

/* `value` is the kind of node: styled for ink, enclosed for a background. */
static void read_coloured(Parser *parser, const LatexCommand *command)
{
    NotationAttributes attributes = read_colour_attribute(parser);
    const Notation *content =
        command->value == NOTATION_STYLED ? latex_read_argument(parser) : latex_read_text(parser);
    latex_add(parser,
              notation_wrap(parser->arena, (NotationKind)command->value, content, attributes));
}

/* A colour is kept among the macros, as one token under a name with no backslash. */
static void read_colour_definition(Parser *parser, const LatexCommand *command)
{
    Slice name = latex_take_word(parser);
    Colour colour = read_colour(parser, command->value ? latex_take_word(parser) : SLICE(""));
    Token token = {.text = arena_format(&parser->state->scratch, "#%06X", colour & 0xFFFFFF),
                   .kind = TOKEN_CHARACTER};
    latex_define(parser, name, (Macro){.body = {&token, 1}});
}

/* Text */

static bool is_plain_text(Token token)
{
    return token.kind == TOKEN_SPACE || token.kind == TOKEN_PARAMETER ||
           (token.kind == TOKEN_CHARACTER && !strchr("{}$&", token.text.bytes[0]));
}

static void add_with_ligatures(Buffer *word, Slice text)
{
    static const char *const ligatures[][3] = {
        {"-", "-", "–"}, {"–", "-", "—"}, {"‘", "`", "“"}, {"’", "'", "”"},
        {"", "`", "‘"},  {"", "'", "’"},  {"", "~", " "},
    };
    for (size_t i = 0; !is_ascii_letter(text.bytes[0]) && i < COUNT_OF(ligatures); i++) {
        if (slice_is(text, ligatures[i][1]) &&
            slice_ends_with(buffer_slice(word), ligatures[i][0])) {
            word->length -= strlen(ligatures[i][0]);
            text = slice_of(ligatures[i][2]);
        }
    }
    buffer_add(word, text);
}

void latex_read_words(Parser *parser, bool only_one)
{
    Buffer *word = &parser->state->word;
    word->length = 0;
    Token token = latex_peek(parser);
    do {
        if ((unsigned char)token.text.bytes[0] < ' ')
            latex_reject(parser);
        add_with_ligatures(word, token.text);
        latex_advance(parser);
    } while (!only_one && is_plain_text(token = latex_peek(parser)));
    latex_add(parser, notation_text(parser->arena, buffer_slice(word), parser->scope.alphabet));
}

/* A long piece stays by itself, or each level of nested text would copy it. */
static bool can_join(const Notation *node, const Notation *first)
{
    enum { LONG_PIECE = 256 };
    return node->kind == NOTATION_TEXT && node->variety == first->variety &&
           strnlen(node->text, LONG_PIECE) < LONG_PIECE;
}

/* Joins the pieces that braces, accents and symbols have cut words into. */
static const Notation *join_words(Parser *parser, const Notation *list)
{
    if (list->kind != NOTATION_ROW)
        return list;
    size_t start = parser->state->items.count;
    Buffer *word = &parser->state->word;
    for (size_t i = 0; i < list->count;) {
        const Notation *first = list->children[i];
        word->length = 0;
        for (; i < list->count && can_join(first, first) && can_join(list->children[i], first); i++)
            buffer_add_string(word, list->children[i]->text);
        if (can_join(first, first)) {
            latex_add(parser, notation_text(parser->arena, buffer_slice(word), first->variety));
        } else {
            latex_add(parser, first);
            i++;
        }
    }
    return compose_row(parser->arena, &parser->state->items, start);
}

void latex_start_text(Parser *parser)
{
    if (!parser->scope.is_text)
        parser->scope.alphabet = ALPHABET_UPRIGHT;
    parser->scope.is_text = true;
    parser->scope.has_alphabet = parser->scope.is_operator_name = false;
}

const Notation *latex_read_text(Parser *parser)
{
    Scope outer = parser->scope;
    latex_start_text(parser);
    const Notation *text = join_words(parser, latex_read_argument(parser));
    parser->scope = outer;
    return outer.is_text ? text : compose_atom(parser->arena, text, ATOM_ORDINARY);
}

static void read_text(Parser *parser, const LatexCommand *command)
{
    Scope outer = parser->scope;
    latex_start_text(parser);
    if (command->value != USUAL_ALPHABET)
        declare_text_font(parser, command);
    const Notation *text = latex_read_text(parser);
    parser->scope = outer;
    latex_add(parser, outer.is_text ? text : compose_atom(parser->arena, text, ATOM_ORDINARY));
}

void latex_read_inner_math(Parser *parser, const char *closer)
{
    Scope outer = parser->scope;
    parser->scope.is_text = parser->scope.has_alphabet = false;
    const Notation *math =
        closer ? latex_read_until(parser, parser->command, closer) : latex_read_argument(parser);
    parser->scope = outer;
    if (outer.is_text && !outer.is_script && math->kind > NOTATION_TEXT &&
        !(math->kind == NOTATION_STYLED && math->attributes->style))
        math = compose_styled(parser->arena, math, STYLE_TEXT);
    latex_add(parser, outer.is_text ? compose_atom(parser->arena, math, ATOM_ORDINARY) : math);
}

static void read_math(Parser *parser, const LatexCommand *command)
{
    latex_read_inner_math(parser, command->text);
}

static void read_text_accent(Parser *parser, const LatexCommand *command)
{
    const Notation *base = latex_read_argument(parser);
    CodePoint letter = base->kind <= NOTATION_TEXT ? utf8_only(slice_of(base->text)) : 0;
    if (!letter) {
        Notation *accent = notation_accent(parser->arena, base, slice_of(command->text));
        accent->flags = (uint16_t)command->value;
        latex_add(parser, accent);
        return;
    }
    Buffer *word = &parser->state->word;
    word->length = 0;
    buffer_add_code_point(word, letter == U'ı' ? 'i' : letter == U'ȷ' ? 'j' : letter);
    buffer_add_mark(word, utf8_first(slice_of(command->text)));
    Notation *accented = notation_copy(parser->arena, base);
    accented->text = arena_copy_slice(parser->arena, buffer_slice(word)).bytes;
    latex_add(parser, accented);
}

static void read_text_symbol(Parser *parser, const LatexCommand *command)
{
    Alphabet alphabet = parser->scope.is_text ? parser->scope.alphabet : ALPHABET_UPRIGHT;
    latex_add(parser, notation_text(parser->arena, slice_of(command->text), alphabet));
}

/* clang-format off */
static const LatexCommand commands[] = {
    {"\"", read_text_accent, 0, "\u0308"},
    {"'", read_text_accent, 0, "\u0301"},
    {"(", read_math, 0, "\\)"},
    {")", NULL, STOP_MATH, NULL},
    {".", read_text_accent, 0, "\u0307"},
    {"=", read_text_accent, 0, "\u0304"},
    {"Bbb", read_alphabet, ALPHABET_DOUBLE_STRUCK, NULL},
    {"EuScript", read_alphabet, ALPHABET_SCRIPT, NULL},
    {"H", read_text_accent, 0, "\u030B"},
    {"Huge", declare_size, 249, NULL},
    {"LARGE", declare_size, 173, NULL},
    {"LaTeX", read_text_symbol, 0, "LaTeX"},
    {"Large", declare_size, 144, NULL},
    {"TeX", read_text_symbol, 0, "TeX"},
    {"^", read_text_accent, 0, "\u0302"},
    {"`", read_text_accent, 0, "\u0300"},
    {"b", read_text_accent, NOTATION_BELOW, "\u0331"},
    {"bf", declare_alphabet, ALPHABET_BOLD, NULL},
    {"bfseries", declare_text_font, ALPHABET_BOLD, NULL},
    {"bm", read_bold, true, NULL},
    {"bold", read_alphabet, ALPHABET_BOLD, NULL},
    {"boldmath", declare_bold, true, NULL},
    {"boldsymbol", read_bold, true, NULL},
    {"c", read_text_accent, NOTATION_BELOW, "\u0327"},
    {"cal", declare_alphabet, ALPHABET_SCRIPT, NULL},
    {"color", declare_colour, 0, NULL},
    {"colorbox", read_coloured, NOTATION_ENCLOSED, NULL},
    {"colorlet", read_colour_definition, false, NULL},
    {"d", read_text_accent, NOTATION_BELOW, "\u0323"},
    {"definecolor", read_colour_definition, true, NULL},
    {"displaystyle", declare_style, STYLE_DISPLAY, NULL},
    {"em", declare_alphabet, ALPHABET_ITALIC, NULL},
    {"emph", read_text, ALPHABET_ITALIC, NULL},
    {"ensuremath", read_math, 0, NULL},
    {"footnotesize", declare_size, 80, NULL},
    {"frak", read_alphabet, ALPHABET_FRAKTUR, NULL},
    {"huge", declare_size, 207, NULL},
    {"it", declare_alphabet, ALPHABET_ITALIC, NULL},
    {"itshape", declare_text_font, ALPHABET_ITALIC, NULL},
    {"k", read_text_accent, NOTATION_BELOW, "\u0328"},
    {"large", declare_size, 120, NULL},
    {"mathbb", read_alphabet, ALPHABET_DOUBLE_STRUCK, NULL},
    {"mathbbm", read_alphabet, ALPHABET_DOUBLE_STRUCK, NULL},
    {"mathbf", read_alphabet, ALPHABET_BOLD, NULL},
    {"mathbfcal", read_alphabet, ALPHABET_BOLD_SCRIPT, NULL},
    {"mathbffrak", read_alphabet, ALPHABET_BOLD_FRAKTUR, NULL},
    {"mathbfit", read_alphabet, ALPHABET_BOLD_ITALIC, "Greek"},
    {"mathbfscr", read_alphabet, ALPHABET_BOLD_SCRIPT, NULL},
    {"mathbfsf", read_alphabet, ALPHABET_SANS_BOLD, "Greek"},
    {"mathbfsfit", read_alphabet, ALPHABET_SANS_BOLD_ITALIC, "Greek"},
    {"mathbfup", read_alphabet, ALPHABET_BOLD, "Greek"},
    {"mathbold", read_bold, true, NULL},
    {"mathcal", read_alphabet, ALPHABET_SCRIPT, NULL},
    {"mathchoice", read_mathchoice, 0, NULL},
    {"mathcolor", read_coloured, NOTATION_STYLED, NULL},
    {"mathds", read_alphabet, ALPHABET_DOUBLE_STRUCK, NULL},
    {"mathfrak", read_alphabet, ALPHABET_FRAKTUR, NULL},
    {"mathit", read_alphabet, ALPHABET_ITALIC, NULL},
    {"mathnormal", read_alphabet, USUAL_ALPHABET, NULL},
    {"mathrm", read_alphabet, ALPHABET_UPRIGHT, NULL},
    {"mathscr", read_alphabet, ALPHABET_SCRIPT, NULL},
    {"mathsf", read_alphabet, ALPHABET_SANS, NULL},
    {"mathsfit", read_alphabet, ALPHABET_SANS_ITALIC, NULL},
    {"mathtt", read_alphabet, ALPHABET_MONOSPACE, NULL},
    {"mathup", read_alphabet, ALPHABET_UPRIGHT, "Greek"},
    {"mit", declare_alphabet, ALPHABET_ITALIC, NULL},
    {"normalfont", declare_text_font, ALPHABET_UPRIGHT, NULL},
    {"normalsize", declare_size, 100, NULL},
    {"pmb", read_bold, true, NULL},
    {"r", read_text_accent, 0, "\u030A"},
    {"rm", declare_alphabet, ALPHABET_UPRIGHT, NULL},
    {"rmfamily", declare_text_font, ALPHABET_UPRIGHT, NULL},
    {"sc", declare_alphabet, ALPHABET_UPRIGHT, NULL},
    {"scriptscriptstyle", declare_style, STYLE_SCRIPT_SCRIPT, NULL},
    {"scriptsize", declare_size, 70, NULL},
    {"scriptstyle", declare_style, STYLE_SCRIPT, NULL},
    {"sf", declare_alphabet, ALPHABET_SANS, NULL},
    {"sffamily", declare_text_font, ALPHABET_SANS, NULL},
    {"sl", declare_alphabet, ALPHABET_ITALIC, NULL},
    {"slshape", declare_text_font, ALPHABET_ITALIC, NULL},
    {"small", declare_size, 90, NULL},
    {"symbb", read_alphabet, ALPHABET_DOUBLE_STRUCK, NULL},
    {"symbf", read_alphabet, ALPHABET_BOLD, "Greek"},
    {"symbfit", read_alphabet, ALPHABET_BOLD_ITALIC, "Greek"},
    {"symbfsf", read_alphabet, ALPHABET_SANS_BOLD, "Greek"},
    {"symbfsfit", read_alphabet, ALPHABET_SANS_BOLD_ITALIC, "Greek"},
    {"symbfup", read_alphabet, ALPHABET_BOLD, "Greek"},
    {"symcal", read_alphabet, ALPHABET_SCRIPT, NULL},
    {"symfrak", read_alphabet, ALPHABET_FRAKTUR, NULL},
    {"symit", read_alphabet, ALPHABET_ITALIC, "Greek"},
    {"symrm", read_alphabet, ALPHABET_UPRIGHT, "Greek"},
    {"symscr", read_alphabet, ALPHABET_SCRIPT, NULL},
    {"symsf", read_alphabet, ALPHABET_SANS, "Greek"},
    {"symtt", read_alphabet, ALPHABET_MONOSPACE, "Greek"},
    {"symup", read_alphabet, ALPHABET_UPRIGHT, "Greek"},
    {"text", read_text, USUAL_ALPHABET, NULL},
    {"textasciicircum", read_text_symbol, 0, "^"},
    {"textasciitilde", read_text_symbol, 0, "~"},
    {"textbar", read_text_symbol, 0, "|"},
    {"textbf", read_text, ALPHABET_BOLD, NULL},
    {"textbraceleft", read_text_symbol, 0, "{"},
    {"textbraceright", read_text_symbol, 0, "}"},
    {"textbullet", read_text_symbol, 0, "•"},
    {"textcolor", read_coloured, NOTATION_STYLED, NULL},
    {"textdagger", read_text_symbol, 0, "†"},
    {"textdegree", read_text_symbol, 0, "°"},
    {"textdollar", read_text_symbol, 0, "$"},
    {"textellipsis", read_text_symbol, 0, "…"},
    {"textemdash", read_text_symbol, 0, "—"},
    {"textendash", read_text_symbol, 0, "–"},
    {"texteuro", read_text_symbol, 0, "€"},
    {"textgreater", read_text_symbol, 0, ">"},
    {"textit", read_text, ALPHABET_ITALIC, NULL},
    {"textless", read_text_symbol, 0, "<"},
    {"textmd", read_text, USUAL_ALPHABET, NULL},
    {"textmu", read_text_symbol, 0, "µ"},
    {"textnormal", read_text, ALPHABET_UPRIGHT, NULL},
    {"textperiodcentered", read_text_symbol, 0, "·"},
    {"textperthousand", read_text_symbol, 0, "‰"},
    {"textpm", read_text_symbol, 0, "±"},
    {"textquotedblleft", read_text_symbol, 0, "“"},
    {"textquotedblright", read_text_symbol, 0, "”"},
    {"textquoteleft", read_text_symbol, 0, "‘"},
    {"textquoteright", read_text_symbol, 0, "’"},
    {"textquotesingle", read_text_symbol, 0, "'"},
    {"textregistered", read_text_symbol, 0, "®"},
    {"textrm", read_text, ALPHABET_UPRIGHT, NULL},
    {"textsc", read_text, USUAL_ALPHABET, NULL},
    {"textsection", read_text_symbol, 0, "§"},
    {"textsf", read_text, ALPHABET_SANS, NULL},
    {"textsl", read_text, ALPHABET_ITALIC, NULL},
    {"textstyle", declare_style, STYLE_TEXT, NULL},
    {"texttimes", read_text_symbol, 0, "×"},
    {"texttrademark", read_text_symbol, 0, "™"},
    {"texttt", read_text, ALPHABET_MONOSPACE, NULL},
    {"textunderscore", read_text_symbol, 0, "_"},
    {"textup", read_text, ALPHABET_UPRIGHT, NULL},
    {"tiny", declare_size, 50, NULL},
    {"tt", declare_alphabet, ALPHABET_MONOSPACE, NULL},
    {"ttfamily", declare_text_font, ALPHABET_MONOSPACE, NULL},
    {"u", read_text_accent, 0, "\u0306"},
    {"unboldmath", declare_bold, false, NULL},
    {"upshape", declare_text_font, ALPHABET_UPRIGHT, NULL},
    {"v", read_text_accent, 0, "\u030C"},
    {"~", read_text_accent, 0, "\u0303"},
};
/* clang-format on */

const CommandTable latex_fonts = {commands, COUNT_OF(commands)};
