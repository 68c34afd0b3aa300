/* Dimensions, spaces, and boxes that are moved, hidden or resized. */
#include "notation/characters.h"
#include "notation/latex/read/parser.h"
#include "notation/values.h"

#include <math.h>

/* Dimensions. Blanks may stand anywhere in one, as they do in tokenised LaTeX. */

static Token peek_past_blanks(Parser *parser)
{
    while (latex_peek(parser).kind == TOKEN_SPACE)
        latex_advance(parser);
    return latex_peek(parser);
}

/* Takes all the letters of a keyword, or none. */
static bool accept_keyword(Parser *parser, const char *keyword)
{
    if (!*keyword)
        return true;
    Token first = latex_peek_raw(parser), token = latex_take_raw(parser);
    if (token_is(token, (char[]){*keyword, 0}) && accept_keyword(parser, keyword + 1))
        return true;
    latex_unread(parser, token);
    if (first.kind == TOKEN_SPACE)
        latex_unread(parser, first);
    return false;
}

/* Returns whether there were any digits; if not, the factor is 1 or -1. */
static bool read_factor(Parser *parser, double *factor)
{
    double sign = 1, value = 0, place = 1;
    bool has_digits = false, has_point = false;
    for (;; latex_advance(parser)) {
        Token token = peek_past_blanks(parser);
        int character = token.kind == TOKEN_CHARACTER ? token.text.bytes[0] : 0;
        if (is_ascii_digit(character)) {
            place = has_point ? place / 10 : 1;
            value = (has_point ? value : value * 10) + place * (character - '0');
            has_digits = true;
        } else if ((character == '.' || character == ',') && !has_point) {
            has_point = true;
        } else if ((character == '-' || character == '+') && !has_digits && !has_point) {
            sign = character == '-' ? -sign : sign;
        } else {
            *factor = has_digits ? sign * value : sign;
            return has_digits;
        }
    }
}

/* The lengths of the article class. Stretch alone has no width. */
static bool find_register(Token token, Length *length)
{
    static const struct {
        const char *name;
        Length em;
    } registers[] = {
        {"\\arraycolsep", 0.5},
        {"\\baselineskip", 1.2},
        {"\\bigskipamount", 1.2},
        {"\\columnwidth", 34.5},
        {"\\fboxsep", 0.3},
        {"\\fill", 0},
        {"\\jot", 0.3},
        {"\\linewidth", 34.5},
        {"\\medmuskip", 4.0 / 18},
        {"\\medskipamount", 0.6},
        {"\\parindent", 1.5},
        {"\\nulldelimiterspace", 0.12},
        {"\\smallskipamount", 0.3},
        {"\\textwidth", 34.5},
        {"\\thickmuskip", 5.0 / 18},
        {"\\thinmuskip", 3.0 / 18},
    };
    for (size_t i = 0; i < COUNT_OF(registers); i++) {
        if (token_is(token, registers[i].name)) {
            *length = registers[i].em;
            return true;
        }
    }
    return false;
}

static Length read_plain_dimension(Parser *parser)
{
    double factor;
    bool has_digits = read_factor(parser, &factor);
    if (accept_keyword(parser, "fil")) {
        while (accept_keyword(parser, "l"))
            continue;
        return 0;
    }
    accept_keyword(parser, "true");
    Token first = latex_take_raw(parser);
    Length unit = 0;
    if (!find_register(first, &unit)) {
        Token second = latex_take_raw(parser);
        unit = length_of_unit(latex_spell(parser, (Tokens){(Token[]){first, second}, 2}));
        if (unit == 0 || !has_digits)
            latex_fail(parser, first.offset, "expected a length, such as 2pt, after %.*s",
                       SLICE_FORMAT(parser->command.text));
    }
    if (!(fabs(factor * unit) <= LARGEST_LENGTH))
        latex_fail(parser, first.offset, "a length is past the limit of %d em", LARGEST_LENGTH);
    if (latex_peek_raw(parser).kind == TOKEN_SPACE)
        latex_advance(parser);
    return parser->failed ? 0 : factor * unit;
}

/* Takes a skip: a dimension, perhaps in braces, and any stretch or shrink, which are not used. */
Length latex_read_dimension(Parser *parser)
{
    Token opener = peek_past_blanks(parser);
    bool is_braced = latex_accept(parser, "{");
    Length length = read_plain_dimension(parser);
    if (accept_keyword(parser, "plus"))
        read_plain_dimension(parser);
    if (accept_keyword(parser, "minus"))
        read_plain_dimension(parser);
    if (is_braced)
        latex_close(parser, opener, "}");
    return length;
}

Length latex_dimension_of(Parser *parser, Tokens tokens)
{
    if (!tokens.items)
        return 0;
    latex_insert(parser, "{#1}", &tokens);
    return latex_read_dimension(parser);
}

/* Spaces. `value` is in math units. */

static void read_math_space(Parser *parser, const LatexCommand *command)
{
    latex_add(parser, compose_math_space(parser->arena, command->value));
}

static void read_fixed_space(Parser *parser, const LatexCommand *command)
{
    latex_add(parser, notation_space(parser->arena, command->value / 18.0));
}

static void read_word_space(Parser *parser, const LatexCommand *command)
{
    if (parser->scope.is_text)
        latex_add(parser, notation_text(parser->arena, SLICE(" "), parser->scope.alphabet));
    else
        read_fixed_space(parser, command);
}

/* `value` holds the flags. */
static void read_skip(Parser *parser, const LatexCommand *command)
{
    latex_accept(parser, "*");
    Notation *space = notation_space(parser->arena, latex_read_dimension(parser));
    space->flags = (uint16_t)command->value;
    latex_add(parser, space);
}

/* Room between lines of a page, and settings of it, mean nothing within a formula. */
static void read_page_length(Parser *parser, const LatexCommand *command)
{
    (void)command;
    if (!latex_accept(parser, "*"))
        latex_accept(parser, "=");
    latex_read_dimension(parser);
}

static void read_penalty(Parser *parser, const LatexCommand *command)
{
    double amount;
    if (command->value)
        read_factor(parser, &amount);
    else
        latex_take_optional(parser);
}

/* Boxes */

enum { NO_WIDTH = 1, NO_HEIGHT = 2, NO_DEPTH = 4, FLAT = NO_HEIGHT | NO_DEPTH };

static Padding padding_without(int lacking)
{
    return (Padding){.width.of_width = !(lacking & NO_WIDTH),
                     .height.of_height = !(lacking & NO_HEIGHT),
                     .depth.of_depth = !(lacking & NO_DEPTH)};
}

static void read_phantom(Parser *parser, const LatexCommand *command)
{
    latex_add(parser, compose_padded(parser->arena, latex_read_argument(parser),
                                     padding_without(command->value), NOTATION_PHANTOM));
}

static void read_smash(Parser *parser, const LatexCommand *command)
{
    (void)command;
    Slice side = latex_spell(parser, latex_take_optional(parser));
    int lacking = slice_is(side, "t") ? NO_HEIGHT : slice_is(side, "b") ? NO_DEPTH : FLAT;
    latex_add(parser, compose_padded(parser->arena, latex_read_argument(parser),
                                     padding_without(lacking), 0));
}

/* A box that keeps the size of text, even in a script. */
static const Notation *read_box(Parser *parser)
{
    bool was_script = parser->scope.is_script;
    parser->scope.is_script = false;
    const Notation *box = latex_read_text(parser);
    parser->scope.is_script = was_script;
    return was_script ? compose_styled(parser->arena, box, STYLE_TEXT) : box;
}

/* `share` is how much of the spare width goes to the left of the content. */
static void add_with_width(Parser *parser, const Notation *content, Length width, double share)
{
    Padding padding = NATURAL_PADDING;
    padding.width = (Measure){.em = width};
    padding.right = (Measure){.em = width * share, .of_width = -share};
    latex_add(parser, compose_padded(parser->arena, content, padding, 0));
}

/* `value` is in halves of the width. `text`: the content is text. */
static void read_lap(Parser *parser, const LatexCommand *command)
{
    const Notation *content = command->text ? read_box(parser) : latex_read_argument(parser);
    add_with_width(parser, content, 0, command->value / 2.0);
}

static void read_mbox(Parser *parser, const LatexCommand *command)
{
    (void)command;
    latex_add(parser, read_box(parser));
}

static void read_hbox(Parser *parser, const LatexCommand *command)
{
    if (accept_keyword(parser, "to")) {
        Length width = latex_read_dimension(parser);
        add_with_width(parser, read_box(parser), width, 0);
    } else {
        read_mbox(parser, command);
    }
}

static void read_makebox(Parser *parser, const LatexCommand *command)
{
    Tokens width = latex_take_optional(parser);
    if (!width.items) {
        read_mbox(parser, command);
        return;
    }
    Length length = latex_dimension_of(parser, width);
    Slice side = latex_spell(parser, latex_take_optional(parser));
    add_with_width(parser, read_box(parser), length,
                   slice_is(side, "l")   ? 0
                   : slice_is(side, "r") ? 1
                                         : 0.5);
}

/* `value` is the direction. `text`: the content is text. */
static void read_raise(Parser *parser, const LatexCommand *command)
{
    Length up = command->value * latex_read_dimension(parser);
    Padding padding = NATURAL_PADDING;
    padding.up.em = padding.height.em = up;
    padding.depth.em = -up;
    Tokens height = latex_take_optional(parser), depth = latex_take_optional(parser);
    if (height.items)
        padding.height = (Measure){.em = latex_dimension_of(parser, height)};
    if (depth.items)
        padding.depth = (Measure){.em = latex_dimension_of(parser, depth)};
    const Notation *content = command->text ? read_box(parser) : latex_read_argument(parser);
    latex_add(parser, compose_padded(parser->arena, content, padding, 0));
}

static void add_rule(Parser *parser, Length width, Length height, Length depth)
{
    Padding padding = {.width.em = width, .height.em = height, .depth.em = depth};
    latex_add(parser, compose_padded(parser->arena, NULL, padding, width > 0 ? NOTATION_SOLID : 0));
}

static void read_rule(Parser *parser, const LatexCommand *command)
{
    (void)command;
    Length up = latex_dimension_of(parser, latex_take_optional(parser));
    Length width = latex_read_dimension(parser);
    Length height = latex_read_dimension(parser);
    add_rule(parser, width, height + up, -up);
}

/* What is not given is as in a strut. */
static void read_vrule(Parser *parser, const LatexCommand *command)
{
    (void)command;
    Length width = 0.04, height = 0.84, depth = 0.36;
    for (;;) {
        Length *side = accept_keyword(parser, "width")    ? &width
                       : accept_keyword(parser, "height") ? &height
                       : accept_keyword(parser, "depth")  ? &depth
                                                          : NULL;
        if (!side)
            break;
        *side = latex_read_dimension(parser);
    }
    add_rule(parser, width, height, depth);
}

static void read_scalebox(Parser *parser, const LatexCommand *command)
{
    (void)command;
    Slice text = latex_take_word(parser);
    NotationAttributes attributes = {0};
    if (!slice_take_number(&text, &attributes.scale) || !(attributes.scale > 0) ||
        attributes.scale > 10)
        latex_fail(parser, parser->command.offset,
                   "\\scalebox needs a factor above 0, up to the limit of 10");
    latex_add(parser, notation_wrap(parser->arena, NOTATION_STYLED, read_box(parser), attributes));
}

/* clang-format off */
static const LatexCommand commands[] = {
    {" ", read_word_space, 6, NULL},
    {"!", read_math_space, -3, NULL},
    {"*", latex_template, 0, ""},
    {",", read_math_space, 3, NULL},
    {"-", latex_template, 0, ""},
    {"/", latex_template, 0, ""},
    {":", read_math_space, 4, NULL},
    {";", read_math_space, 5, NULL},
    {">", read_math_space, 4, NULL},
    {"@", latex_template, 0, ""},
    {"allowbreak", latex_template, 0, ""},
    {"allowdisplaybreaks", read_penalty, false, NULL},
    {"arraycolsep", read_page_length, 0, NULL},
    {"bigskip", latex_template, 0, ""},
    {"centering", latex_template, 0, ""},
    {"clap", read_lap, 1, "text"},
    {"displaybreak", read_penalty, false, NULL},
    {"enskip", read_fixed_space, 9, NULL},
    {"enspace", read_fixed_space, 9, NULL},
    {"hbox", read_hbox, 0, NULL},
    {"hfil", latex_template, 0, ""},
    {"hfill", latex_template, 0, ""},
    {"hphantom", read_phantom, FLAT, NULL},
    {"hskip", read_skip, 0, NULL},
    {"hspace", read_skip, 0, NULL},
    {"hss", latex_template, 0, ""},
    {"kern", read_skip, 0, NULL},
    {"linebreak", read_penalty, false, NULL},
    {"llap", read_lap, 2, "text"},
    {"lower", read_raise, -1, NULL},
    {"makebox", read_makebox, 0, NULL},
    {"mathclap", read_lap, 1, NULL},
    {"mathllap", read_lap, 2, NULL},
    {"mathrlap", read_lap, 0, NULL},
    {"mathstrut", latex_template, 0, "\\vphantom("},
    {"mbox", read_mbox, 0, NULL},
    {"medskip", latex_template, 0, ""},
    {"medspace", read_math_space, 4, NULL},
    {"mkern", read_skip, NOTATION_SCALED, NULL},
    {"mskip", read_skip, NOTATION_SCALED, NULL},
    {"mspace", read_skip, NOTATION_SCALED, NULL},
    {"negmedspace", read_math_space, -4, NULL},
    {"negthickspace", read_math_space, -5, NULL},
    {"negthinspace", read_math_space, -3, NULL},
    {"nobreak", latex_template, 0, ""},
    {"nobreakspace", read_word_space, 6, NULL},
    {"noindent", latex_template, 0, ""},
    {"nolinebreak", read_penalty, false, NULL},
    {"nonscript", latex_template, 0, ""},
    {"nopagebreak", read_penalty, false, NULL},
    {"pagebreak", read_penalty, false, NULL},
    {"penalty", read_penalty, true, NULL},
    {"phantom", read_phantom, 0, NULL},
    {"qquad", read_fixed_space, 36, NULL},
    {"quad", read_fixed_space, 18, NULL},
    {"raise", read_raise, 1, NULL},
    {"raisebox", read_raise, 1, "text"},
    {"rlap", read_lap, 0, "text"},
    {"rule", read_rule, 0, NULL},
    {"scalebox", read_scalebox, 0, NULL},
    {"smallskip", latex_template, 0, ""},
    {"smash", read_smash, 0, NULL},
    {"space", read_word_space, 6, NULL},
    {"strut", latex_template, 0, "\\rule[-3.6pt]{0pt}{12pt}"},
    {"tabcolsep", read_page_length, 0, NULL},
    {"thickspace", read_math_space, 5, NULL},
    {"thinspace", read_math_space, 3, NULL},
    {"vbox", read_mbox, 0, NULL},
    {"vphantom", read_phantom, NO_WIDTH, NULL},
    {"vrule", read_vrule, 0, NULL},
    {"vskip", read_page_length, 0, NULL},
    {"vspace", read_page_length, 0, NULL},
    {"vtop", read_mbox, 0, NULL},
};
/* clang-format on */

const CommandTable latex_spacing = {commands, COUNT_OF(commands)};
