/* Alphabets, styles and sizes. */
#include "notation/characters.h"
#include "notation/latex/read/parser.h"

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

/* Styles and sizes */

void latex_add_styled_rest(Parser *parser, NotationAttributes attributes)
{
    const Notation *rest = latex_read_rest(parser);
    if (!notation_is_empty(rest))
        latex_add(parser, notation_wrap(parser->arena, NOTATION_STYLED, rest, attributes));
}

static void declare_style(Parser *parser, const LatexCommand *command)
{
    parser->scope.is_script = command->value >= STYLE_SCRIPT;
    latex_add_styled_rest(parser, (NotationAttributes){.style = (MathStyle)command->value});
}

/* `value` is in hundredths. In math LaTeX leaves the size as it is. */
static void declare_size(Parser *parser, const LatexCommand *command)
{
    if (!parser->scope.is_text)
        return;
    double current = parser->scope.size ? parser->scope.size : 100;
    parser->scope.size = command->value;
    latex_add_styled_rest(parser, (NotationAttributes){.scale = command->value / current});
}

static void read_mathchoice(Parser *parser, const LatexCommand *command)
{
    (void)command;
    Tokens choices[4];
    for (size_t i = 0; i < COUNT_OF(choices); i++)
        choices[i] = latex_take_argument(parser);
    latex_insert(parser, parser->scope.is_script ? "#3" : "#1", choices);
}

/* clang-format off */
static const LatexCommand commands[] = {
    {"Bbb", read_alphabet, ALPHABET_DOUBLE_STRUCK, NULL},
    {"EuScript", read_alphabet, ALPHABET_SCRIPT, NULL},
    {"Huge", declare_size, 249, NULL},
    {"LARGE", declare_size, 173, NULL},
    {"Large", declare_size, 144, NULL},
    {"bf", declare_alphabet, ALPHABET_BOLD, NULL},
    {"bm", read_bold, true, NULL},
    {"bold", read_alphabet, ALPHABET_BOLD, NULL},
    {"boldmath", declare_bold, true, NULL},
    {"boldsymbol", read_bold, true, NULL},
    {"cal", declare_alphabet, ALPHABET_SCRIPT, NULL},
    {"displaystyle", declare_style, STYLE_DISPLAY, NULL},
    {"em", declare_alphabet, ALPHABET_ITALIC, NULL},
    {"footnotesize", declare_size, 80, NULL},
    {"frak", read_alphabet, ALPHABET_FRAKTUR, NULL},
    {"huge", declare_size, 207, NULL},
    {"it", declare_alphabet, ALPHABET_ITALIC, NULL},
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
    {"normalsize", declare_size, 100, NULL},
    {"pmb", read_bold, true, NULL},
    {"rm", declare_alphabet, ALPHABET_UPRIGHT, NULL},
    {"sc", declare_alphabet, ALPHABET_UPRIGHT, NULL},
    {"scriptscriptstyle", declare_style, STYLE_SCRIPT_SCRIPT, NULL},
    {"scriptsize", declare_size, 70, NULL},
    {"scriptstyle", declare_style, STYLE_SCRIPT, NULL},
    {"sf", declare_alphabet, ALPHABET_SANS, NULL},
    {"sl", declare_alphabet, ALPHABET_ITALIC, NULL},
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
    {"textstyle", declare_style, STYLE_TEXT, NULL},
    {"tiny", declare_size, 50, NULL},
    {"tt", declare_alphabet, ALPHABET_MONOSPACE, NULL},
    {"unboldmath", declare_bold, false, NULL},
};
/* clang-format on */

const CommandTable latex_fonts = {commands, COUNT_OF(commands)};
