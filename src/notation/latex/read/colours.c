/* The commands of the color and xcolor packages. */
#include "notation/latex/read/parser.h"
#include "notation/values.h"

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
    latex_add_styled_rest(parser, read_colour_attribute(parser));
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

/* clang-format off */
static const LatexCommand commands[] = {
    {"color", declare_colour, 0, NULL},
    {"colorbox", read_coloured, NOTATION_ENCLOSED, NULL},
    {"colorlet", read_colour_definition, false, NULL},
    {"definecolor", read_colour_definition, true, NULL},
    {"mathcolor", read_coloured, NOTATION_STYLED, NULL},
    {"textcolor", read_coloured, NOTATION_STYLED, NULL},
};
/* clang-format on */

const CommandTable latex_colours = {commands, COUNT_OF(commands)};
