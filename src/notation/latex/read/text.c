/* Text within math, with its fonts, accents and symbols, and math within that text. */
#include "notation/characters.h"
#include "notation/latex/read/parser.h"
#include "text/nfc.h"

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
    {"H", read_text_accent, 0, "\u030B"},
    {"LaTeX", read_text_symbol, 0, "LaTeX"},
    {"TeX", read_text_symbol, 0, "TeX"},
    {"^", read_text_accent, 0, "\u0302"},
    {"`", read_text_accent, 0, "\u0300"},
    {"b", read_text_accent, NOTATION_BELOW, "\u0331"},
    {"bfseries", declare_text_font, ALPHABET_BOLD, NULL},
    {"c", read_text_accent, NOTATION_BELOW, "\u0327"},
    {"d", read_text_accent, NOTATION_BELOW, "\u0323"},
    {"emph", read_text, ALPHABET_ITALIC, NULL},
    {"ensuremath", read_math, 0, NULL},
    {"itshape", declare_text_font, ALPHABET_ITALIC, NULL},
    {"k", read_text_accent, NOTATION_BELOW, "\u0328"},
    {"normalfont", declare_text_font, ALPHABET_UPRIGHT, NULL},
    {"r", read_text_accent, 0, "\u030A"},
    {"rmfamily", declare_text_font, ALPHABET_UPRIGHT, NULL},
    {"sffamily", declare_text_font, ALPHABET_SANS, NULL},
    {"slshape", declare_text_font, ALPHABET_ITALIC, NULL},
    {"text", read_text, USUAL_ALPHABET, NULL},
    {"textasciicircum", read_text_symbol, 0, "^"},
    {"textasciitilde", read_text_symbol, 0, "~"},
    {"textbar", read_text_symbol, 0, "|"},
    {"textbf", read_text, ALPHABET_BOLD, NULL},
    {"textbraceleft", read_text_symbol, 0, "{"},
    {"textbraceright", read_text_symbol, 0, "}"},
    {"textbullet", read_text_symbol, 0, "•"},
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
    {"texttimes", read_text_symbol, 0, "×"},
    {"texttrademark", read_text_symbol, 0, "™"},
    {"texttt", read_text, ALPHABET_MONOSPACE, NULL},
    {"textunderscore", read_text_symbol, 0, "_"},
    {"textup", read_text, ALPHABET_UPRIGHT, NULL},
    {"ttfamily", declare_text_font, ALPHABET_MONOSPACE, NULL},
    {"u", read_text_accent, 0, "\u0306"},
    {"upshape", declare_text_font, ALPHABET_UPRIGHT, NULL},
    {"v", read_text_accent, 0, "\u030C"},
    {"~", read_text_accent, 0, "\u0303"},
};
/* clang-format on */

const CommandTable latex_text = {commands, COUNT_OF(commands)};
