/* Fractions, roots, brackets, accents, stacks and operators. */
#include "notation/characters.h"
#include "notation/latex/read/parser.h"
#include "notation/latex/symbols.h"
#include "text/code_point.h"
#include "text/nfc.h"

#include <math.h>

/* Brackets */

/* The character of a delimiter; empty for a full stop. */
static const char *read_delimiter(Parser *parser)
{
    Token owner = parser->command;
    bool is_braced = token_is(latex_peek(parser), "{");
    if (is_braced)
        latex_advance(parser);
    Token token = latex_peek(parser);
    if (is_braced && token_is(token, "}")) {
        latex_advance(parser);
        return "";
    }
    const char *text = NULL;
    if (token.kind == TOKEN_COMMAND)
        text = latex_symbol_text(slice_after(token.text, 1));
    else if (token_is(token, "."))
        text = "";
    else if (token_is(token, "<") || token_is(token, ">"))
        text = token_is(token, "<") ? "⟨" : "⟩";
    else if (token.kind == TOKEN_CHARACTER &&
             (strchr("()[]|/", token.text.bytes[0]) || !is_ascii(token.text)))
        text = arena_copy_slice(&parser->state->scratch, token.text).bytes;
    if (!text)
        latex_fail(parser, token.offset, "expected a delimiter after %.*s",
                   SLICE_FORMAT(owner.text));
    latex_advance(parser);
    if (is_braced)
        latex_close(parser, token, "}");
    /* The relations ∣ and ∥ have no taller forms of their own. */
    return !text ? "" : strcmp(text, "∣") == 0 ? "|" : strcmp(text, "∥") == 0 ? "‖" : text;
}

static void read_left(Parser *parser, const LatexCommand *command)
{
    Token opener = parser->command;
    opener.text = SLICE("\\left");
    const char *open = read_delimiter(parser);
    const Notation *body = latex_read_until(parser, opener, "\\right");
    parser->command.text = SLICE("\\right");
    Notation *fenced = notation_fenced(parser->arena, open, body, read_delimiter(parser));
    fenced->flags = (uint16_t)command->value;
    latex_add(parser, fenced);
}

static Notation *read_bracket(Parser *parser, AtomClass atom_class)
{
    Slice text = slice_of(read_delimiter(parser));
    return notation_symbol(parser->arena, text, atom_class, ALPHABET_UPRIGHT);
}

static void read_middle(Parser *parser, const LatexCommand *command)
{
    (void)command;
    Notation *bracket = read_bracket(parser, ATOM_ORDINARY);
    bracket->flags = NOTATION_STRETCHY;
    if (*bracket->text)
        latex_add(parser, bracket);
}

/* `value` is the size in halves of \big's; the name's last letter gives the class. */
static void read_big(Parser *parser, const LatexCommand *command)
{
    char side = command->name[strlen(command->name) - 1];
    AtomClass atom_class = side == 'l'   ? ATOM_OPEN
                           : side == 'r' ? ATOM_CLOSE
                           : side == 'm' ? ATOM_RELATION
                                         : ATOM_ORDINARY;
    const Notation *bracket = read_bracket(parser, atom_class);
    Length size = BIG_BRACKET_SIZE * command->value / 2;
    Padding strut = {.height.em = size / 2 + 0.25, .depth.em = size / 2 - 0.25};
    if (*bracket->text)
        latex_add(parser, notation_wrap(parser->arena, NOTATION_SIZED, bracket,
                                        (NotationAttributes){.height = size}));
    else
        latex_add(parser, compose_padded(parser->arena, NULL, strut, 0));
}

/* What \DeclarePairedDelimiter makes: {(}{)}, then *{x}, [\big]{x} or {x}. */
static void read_paired(Parser *parser, const LatexCommand *command)
{
    (void)command;
    Tokens arguments[4];
    arguments[0] = latex_take_argument(parser);
    arguments[1] = latex_take_argument(parser);
    bool grows = latex_accept(parser, "*");
    arguments[2] = latex_take_optional(parser);
    arguments[3] = latex_take_argument(parser);
    const char *text = grows                ? "\\mleft#1#4\\right#2"
                       : arguments[2].count ? "\\mathopen{#3#1}#4\\mathclose{#3#2}"
                                            : "\\mathopen#1#4\\mathclose#2";
    latex_insert(parser, text, arguments);
}

/* Fractions */

typedef struct {
    const char *open, *close;
    Length thickness; /* negative for the font's own */
    MathStyle style;
} FractionForm;

static const Notation *make_fraction(Parser *parser, FractionForm form, const Notation *numerator,
                                     const Notation *denominator)
{
    Arena *arena = parser->arena;
    Notation *node = notation_fraction(arena, numerator, denominator);
    if (form.thickness == 0)
        node->flags = NOTATION_NO_BAR;
    else if (form.thickness > 0)
        node->attributes = arena_copy(arena, &(NotationAttributes){.thickness = form.thickness},
                                      sizeof *node->attributes);
    if (*form.open || *form.close) {
        node = notation_fenced(arena, form.open, node, form.close);
        node->atom_class = ATOM_ORDINARY;
        node->flags = NOTATION_SNUG;
    }
    return form.style ? compose_styled(arena, node, form.style) : node;
}

static void add_fraction(Parser *parser, FractionForm form)
{
    const Notation *numerator = latex_read_argument(parser);
    const Notation *denominator = latex_read_argument(parser);
    latex_add(parser, make_fraction(parser, form, numerator, denominator));
}

static void read_frac(Parser *parser, const LatexCommand *command)
{
    add_fraction(parser, (FractionForm){"", "", -1, (MathStyle)command->value});
}

static void read_binom(Parser *parser, const LatexCommand *command)
{
    add_fraction(parser, (FractionForm){"(", ")", 0, (MathStyle)command->value});
}

static void read_genfrac(Parser *parser, const LatexCommand *command)
{
    (void)command;
    FractionForm form = {0};
    form.open = read_delimiter(parser);
    form.close = read_delimiter(parser);
    Tokens thickness = latex_take_argument(parser);
    form.thickness =
        latex_spell(parser, thickness).length ? latex_dimension_of(parser, thickness) : -1;
    Slice style = latex_take_word(parser);
    if (style.length == 1 && style.bytes[0] >= '0' && style.bytes[0] <= '3')
        form.style = (MathStyle)(STYLE_DISPLAY + style.bytes[0] - '0');
    add_fraction(parser, form);
}

static void read_cfrac(Parser *parser, const LatexCommand *command)
{
    latex_take_optional(parser);
    latex_template(parser, command);
}

const Notation *latex_read_over(Parser *parser, const Notation *numerator, Stop *stop)
{
    Token token = parser->command = latex_take_raw(parser);
    const char *brackets = latex_find_command(token)->text;
    FractionForm form = {"", "", slice_starts_with(token.text, "\\over") ? -1 : 0, STYLE_INHERITED};
    if (brackets) {
        form.open = arena_copy_slice(&parser->state->scratch, (Slice){brackets, 1}).bytes;
        form.close = brackets + 1;
    } else if (slice_ends_with(token.text, "withdelims")) {
        form.open = read_delimiter(parser);
        form.close = read_delimiter(parser);
    }
    if (slice_starts_with(token.text, "\\above"))
        form.thickness = fabs(latex_read_dimension(parser));
    const Notation *denominator = latex_read_rest(parser);
    *stop = latex_read_run(parser);
    if (*stop == STOP_OVER)
        latex_fail(parser, latex_peek(parser).offset,
                   "two fraction commands in one group; braces would tell which is meant");
    return make_fraction(parser, form, numerator, denominator);
}

/* Roots */

static void read_sqrt(Parser *parser, const LatexCommand *command)
{
    (void)command;
    const Notation *index = latex_read_tokens(parser, latex_take_optional(parser));
    const Notation *radicand = latex_read_argument(parser);
    latex_add(parser,
              notation_radical(parser->arena, radicand, notation_is_empty(index) ? NULL : index));
}

/* Plain TeX's \root 3 \of x and \buildrel a \over =. `value` is the length of the middle word,
 * which `text` starts with. */
static void read_two_part(Parser *parser, const LatexCommand *command)
{
    Token middle = {.text = {command->text, (size_t)command->value}};
    Tokens arguments[2];
    arguments[0] = latex_take_until(parser, (Tokens){&middle, 1});
    arguments[1] = latex_take_argument(parser);
    latex_insert(parser, command->text + command->value, arguments);
}

/* Accents and stacks */

static void read_accent(Parser *parser, const LatexCommand *command)
{
    Notation *accent =
        notation_accent(parser->arena, latex_read_argument(parser), slice_of(command->text));
    accent->flags = (uint16_t)command->value;
    if (!code_point_is_mark(utf8_first(slice_of(command->text))))
        accent->atom_class = ATOM_OPERATOR; /* a brace, whose scripts go under and over it */
    latex_add(parser, accent);
}

/* `value`: whether the first argument goes over the second. `text`: the result is a relation. */
static void read_overset(Parser *parser, const LatexCommand *command)
{
    const Notation *script = latex_read_script(parser);
    const Notation *base = latex_read_argument(parser);
    Notation *stack = notation_stack(parser->arena, base, command->value ? NULL : script,
                                     command->value ? script : NULL);
    if (command->text)
        stack->atom_class = ATOM_RELATION;
    else if (base->atom_class != ATOM_BINARY && base->atom_class != ATOM_RELATION)
        stack->atom_class = ATOM_ORDINARY;
    latex_add(parser, stack);
}

static void read_long_arrow(Parser *parser, const LatexCommand *command)
{
    const Notation *lower = latex_read_tokens(parser, latex_take_optional(parser));
    const Notation *upper = latex_read_script(parser);
    Notation *arrow =
        notation_symbol(parser->arena, slice_of(command->text), ATOM_RELATION, ALPHABET_UPRIGHT);
    arrow->flags = NOTATION_STRETCHY;
    latex_add(parser, notation_stack(parser->arena, arrow, notation_is_empty(lower) ? NULL : lower,
                                     notation_is_empty(upper) ? NULL : upper));
}

static void read_enclosure(Parser *parser, const LatexCommand *command)
{
    NotationAttributes attributes = {.enclosures = (unsigned)command->value};
    const Notation *content = latex_read_argument(parser);
    latex_add(parser, notation_wrap(parser->arena, NOTATION_ENCLOSED, content, attributes));
}

/* The only item of a list that is not a space, or else the list. */
static const Notation *without_spaces(const Notation *list)
{
    const Notation *found = NULL;
    for (size_t i = 0; list->kind == NOTATION_ROW && i < list->count; i++) {
        if (list->children[i]->kind == NOTATION_SPACE)
            continue;
        if (found)
            return list;
        found = list->children[i];
    }
    return found ? found : list;
}

/* The kerns in \not\!p only move TeX's slash onto the letter, where ours is already. */
static void read_not(Parser *parser, const LatexCommand *command)
{
    (void)command;
    const Notation *target;
    bool is_braced;
    do {
        is_braced = token_is(latex_peek(parser), "{");
        target = without_spaces(latex_read_argument(parser));
    } while (target->kind == NOTATION_SPACE && !is_braced);
    if (target->kind != NOTATION_SYMBOL) {
        NotationAttributes attributes = {.enclosures = ENCLOSE_STRIKE_UP};
        Notation *struck = notation_wrap(parser->arena, NOTATION_ENCLOSED, target, attributes);
        struck->atom_class = target->atom_class;
        latex_add(parser, struck);
        return;
    }
    Buffer *word = &parser->state->word;
    word->length = 0;
    buffer_add_string(word, target->text);
    buffer_add_mark(word, NEGATION_SLASH);
    latex_add(parser, notation_symbol(parser->arena, buffer_slice(word), target->atom_class,
                                      target->variety));
}

/* Operators and classes */

static void read_class(Parser *parser, const LatexCommand *command)
{
    const Notation *content = latex_read_argument(parser);
    bool stays = command->value == ATOM_OPERATOR && (content->flags & NOTATION_LARGE);
    Notation *atom = stays ? notation_copy(parser->arena, content)
                           : compose_atom(parser->arena, content, (AtomClass)command->value);
    if (command->value == ATOM_OPERATOR)
        atom->flags |= NOTATION_LIMITS;
    latex_add(parser, atom);
}

static void read_function(Parser *parser, const LatexCommand *command)
{
    Notation *name = notation_symbol(parser->arena, slice_of(command->name), ATOM_OPERATOR,
                                     parser->scope.is_bold ? ALPHABET_BOLD : ALPHABET_UPRIGHT);
    name->flags = (uint16_t)command->value;
    latex_add(parser, name);
}

static void read_operatorname(Parser *parser, const LatexCommand *command)
{
    bool has_limits = latex_accept(parser, "*") || command->value;
    Scope outer = parser->scope;
    parser->scope.has_alphabet = parser->scope.is_operator_name = true;
    parser->scope.alphabet = ALPHABET_UPRIGHT;
    Notation *name = compose_atom(parser->arena, latex_read_argument(parser), ATOM_OPERATOR);
    parser->scope = outer;
    name->flags |= has_limits ? NOTATION_LIMITS : 0;
    latex_add(parser, name);
}

/* amsmath raises the dots before a sign. */
static void read_dots(Parser *parser, const LatexCommand *command)
{
    (void)command;
    Token next = latex_peek(parser);
    AtomClass atom_class = ATOM_ORDINARY;
    if (next.kind == TOKEN_CHARACTER && !token_is(next, ":"))
        atom_class = character_class(utf8_first(next.text));
    const LatexSymbol *symbol =
        next.kind == TOKEN_COMMAND ? latex_symbol_named(slice_after(next.text, 1)) : NULL;
    if (symbol)
        atom_class = symbol->atom_class;
    bool is_raised = atom_class == ATOM_BINARY || atom_class == ATOM_RELATION ||
                     atom_class == ATOM_OPERATOR || token_is(next, "\\not");
    latex_add(parser,
              latex_symbol(parser, slice_of(is_raised ? "⋯" : "…"), ATOM_INNER, ALPHABET_UPRIGHT));
}

enum {
    WIDE = NOTATION_STRETCHY,
    UNDER = NOTATION_STRETCHY | NOTATION_BELOW,
    LIMITS = NOTATION_LIMITS,
};

/* clang-format off */
static const LatexCommand commands[] = {
    {"Big", read_big, 3, NULL},
    {"Bigg", read_big, 5, NULL},
    {"Biggl", read_big, 5, NULL},
    {"Biggm", read_big, 5, NULL},
    {"Biggr", read_big, 5, NULL},
    {"Bigl", read_big, 3, NULL},
    {"Bigm", read_big, 3, NULL},
    {"Bigr", read_big, 3, NULL},
    {"Pr", read_function, LIMITS, NULL},
    {"Tr", read_function, 0, NULL},
    {"above", NULL, STOP_OVER, NULL},
    {"abovewithdelims", NULL, STOP_OVER, NULL},
    {"acute", read_accent, 0, "\u0301"},
    {"arccos", read_function, 0, NULL},
    {"arccot", read_function, 0, NULL},
    {"arccsc", read_function, 0, NULL},
    {"arcsec", read_function, 0, NULL},
    {"arcsin", read_function, 0, NULL},
    {"arctan", read_function, 0, NULL},
    {"arg", read_function, 0, NULL},
    {"atop", NULL, STOP_OVER, NULL},
    {"atopwithdelims", NULL, STOP_OVER, NULL},
    {"bar", read_accent, 0, "\u0304"},
    {"bcancel", read_enclosure, ENCLOSE_STRIKE_DOWN, NULL},
    {"big", read_big, 2, NULL},
    {"bigg", read_big, 4, NULL},
    {"biggl", read_big, 4, NULL},
    {"biggm", read_big, 4, NULL},
    {"biggr", read_big, 4, NULL},
    {"bigl", read_big, 2, NULL},
    {"bigm", read_big, 2, NULL},
    {"bigr", read_big, 2, NULL},
    {"binom", read_binom, STYLE_INHERITED, NULL},
    {"brace", NULL, STOP_OVER, "{}"},
    {"brack", NULL, STOP_OVER, "[]"},
    {"breve", read_accent, 0, "\u0306"},
    {"buildrel", read_two_part, 5, "\\over" "\\stackrel{#1}{#2}"},
    {"cancel", read_enclosure, ENCLOSE_STRIKE_UP, NULL},
    {"centernot", read_not, 0, NULL},
    {"cfrac", read_cfrac, 2, "\\dfrac{\\strut#1}{#2}\\kern-1.2pt"},
    {"check", read_accent, 0, "\u030C"},
    {"choose", NULL, STOP_OVER, "()"},
    {"cos", read_function, 0, NULL},
    {"cosh", read_function, 0, NULL},
    {"cot", read_function, 0, NULL},
    {"coth", read_function, 0, NULL},
    {"csc", read_function, 0, NULL},
    {"csch", read_function, 0, NULL},
    {"dbinom", read_binom, STYLE_DISPLAY, NULL},
    {"ddddot", read_accent, 0, "\u20DC"},
    {"dddot", read_accent, 0, "\u20DB"},
    {"ddot", read_accent, 0, "\u0308"},
    {"deg", read_function, 0, NULL},
    {"det", read_function, LIMITS, NULL},
    {"dfrac", read_frac, STYLE_DISPLAY, NULL},
    {"dim", read_function, 0, NULL},
    {"dot", read_accent, 0, "\u0307"},
    {"dots", read_dots, 0, NULL},
    {"erf", read_function, 0, NULL},
    {"exp", read_function, 0, NULL},
    {"frac", read_frac, STYLE_INHERITED, NULL},
    {"framed", read_enclosure, ENCLOSE_BOX, NULL},
    {"gcd", read_function, LIMITS, NULL},
    {"genfrac", read_genfrac, 0, NULL},
    {"grave", read_accent, 0, "\u0300"},
    {"hat", read_accent, 0, "\u0302"},
    {"hom", read_function, 0, NULL},
    {"inf", read_function, LIMITS, NULL},
    {"ker", read_function, 0, NULL},
    {"left", read_left, 0, NULL},
    {"lg", read_function, 0, NULL},
    {"lim", read_function, LIMITS, NULL},
    {"ln", read_function, 0, NULL},
    {"log", read_function, 0, NULL},
    {"mathbin", read_class, ATOM_BINARY, NULL},
    {"mathclose", read_class, ATOM_CLOSE, NULL},
    {"mathinner", read_class, ATOM_INNER, NULL},
    {"mathop", read_class, ATOM_OPERATOR, NULL},
    {"mathopen", read_class, ATOM_OPEN, NULL},
    {"mathord", read_class, ATOM_ORDINARY, NULL},
    {"mathpunct", read_class, ATOM_PUNCTUATION, NULL},
    {"mathrel", read_class, ATOM_RELATION, NULL},
    {"mathring", read_accent, 0, "\u030A"},
    {"max", read_function, LIMITS, NULL},
    {"middle", read_middle, 0, NULL},
    {"min", read_function, LIMITS, NULL},
    {"mleft", read_left, NOTATION_SNUG, NULL},
    {"not", read_not, 0, NULL},
    {"operatorname", read_operatorname, false, NULL},
    {"operatornamewithlimits", read_operatorname, true, NULL},
    {"over", NULL, STOP_OVER, NULL},
    {"overbrace", read_accent, WIDE, "⏞"},
    {"overbracket", read_accent, WIDE, "⎴"},
    {"overleftarrow", read_accent, WIDE, "\u20D6"},
    {"overleftharpoon", read_accent, WIDE, "\u20D0"},
    {"overleftrightarrow", read_accent, WIDE, "\u20E1"},
    {"overline", read_accent, WIDE, "\u0305"},
    {"overparen", read_accent, WIDE, "⏜"},
    {"overrightarrow", read_accent, WIDE, "\u20D7"},
    {"overrightharpoon", read_accent, WIDE, "\u20D1"},
    {"overset", read_overset, true, NULL},
    {"overwithdelims", NULL, STOP_OVER, NULL},
    {"paireddelimiters", read_paired, 0, NULL},
    {"rank", read_function, 0, NULL},
    {"right", NULL, STOP_RIGHT, NULL},
    {"root", read_two_part, 3, "\\of" "\\sqrt[{#1}]{#2}"},
    {"sec", read_function, 0, NULL},
    {"sech", read_function, 0, NULL},
    {"sgn", read_function, 0, NULL},
    {"sin", read_function, 0, NULL},
    {"sinh", read_function, 0, NULL},
    {"slashed", read_not, 0, NULL},
    {"sout", read_enclosure, ENCLOSE_STRIKE_ACROSS, NULL},
    {"sqrt", read_sqrt, 0, NULL},
    {"stackrel", read_overset, true, "relation"},
    {"sup", read_function, LIMITS, NULL},
    {"tan", read_function, 0, NULL},
    {"tanh", read_function, 0, NULL},
    {"tbinom", read_binom, STYLE_TEXT, NULL},
    {"textcircled", read_enclosure, ENCLOSE_CIRCLE, NULL},
    {"tfrac", read_frac, STYLE_TEXT, NULL},
    {"tilde", read_accent, 0, "\u0303"},
    {"tr", read_function, 0, NULL},
    {"underbar", read_accent, UNDER, "\u0332"},
    {"underbrace", read_accent, UNDER, "⏟"},
    {"underbracket", read_accent, UNDER, "⎵"},
    {"underleftarrow", read_accent, UNDER, "\u20EE"},
    {"underleftrightarrow", read_accent, UNDER, "\u034D"},
    {"underline", read_accent, UNDER, "\u0332"},
    {"underparen", read_accent, UNDER, "⏝"},
    {"underrightarrow", read_accent, UNDER, "\u20EF"},
    {"underset", read_overset, false, NULL},
    {"undertilde", read_accent, UNDER, "\u0330"},
    {"utilde", read_accent, UNDER, "\u0330"},
    {"vec", read_accent, 0, "\u20D7"},
    {"widebar", read_accent, WIDE, "\u0305"},
    {"widecheck", read_accent, WIDE, "\u030C"},
    {"widehat", read_accent, WIDE, "\u0302"},
    {"wideparen", read_accent, WIDE, "⏜"},
    {"widetilde", read_accent, WIDE, "\u0303"},
    {"xLeftarrow", read_long_arrow, 0, "⇐"},
    {"xLeftrightarrow", read_long_arrow, 0, "⇔"},
    {"xRightarrow", read_long_arrow, 0, "⇒"},
    {"xcancel", read_enclosure, ENCLOSE_STRIKE_UP | ENCLOSE_STRIKE_DOWN, NULL},
    {"xhookleftarrow", read_long_arrow, 0, "↩"},
    {"xhookrightarrow", read_long_arrow, 0, "↪"},
    {"xleftarrow", read_long_arrow, 0, "←"},
    {"xleftharpoondown", read_long_arrow, 0, "↽"},
    {"xleftharpoonup", read_long_arrow, 0, "↼"},
    {"xleftrightarrow", read_long_arrow, 0, "↔"},
    {"xleftrightharpoons", read_long_arrow, 0, "⇋"},
    {"xlongequal", read_long_arrow, 0, "="},
    {"xmapsto", read_long_arrow, 0, "↦"},
    {"xrightarrow", read_long_arrow, 0, "→"},
    {"xrightharpoondown", read_long_arrow, 0, "⇁"},
    {"xrightharpoonup", read_long_arrow, 0, "⇀"},
    {"xrightleftharpoons", read_long_arrow, 0, "⇌"},
    {"xtwoheadleftarrow", read_long_arrow, 0, "↞"},
    {"xtwoheadrightarrow", read_long_arrow, 0, "↠"},
};
/* clang-format on */

const CommandTable latex_constructs = {commands, COUNT_OF(commands)};
