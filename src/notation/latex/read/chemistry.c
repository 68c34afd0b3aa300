/* The everyday part of mhchem's \ce: formulas, charges and reaction arrows. It is rewritten as
 * ordinary math, and what it does not cover is an error. */
#include "notation/latex/read/parser.h"

typedef struct {
    Slice rest;
    Buffer math;
    bool in_species; /* so that digits count atoms, and do not count molecules */
} Chemistry;

static Slice take_span(Slice *rest, const char *bytes)
{
    size_t length = 0;
    while (length < rest->length && rest->bytes[length] && strchr(bytes, rest->bytes[length]))
        length++;
    Slice span = {rest->bytes, length};
    *rest = slice_after(*rest, length);
    return span;
}

static bool take_sign(Chemistry *chemistry)
{
    static const char *const signs[][2] = {
        {"<=>", "\\rightleftharpoons "},
        {"<->", "\\longleftrightarrow "},
        {"->", "\\longrightarrow "},
        {"<-", "\\longleftarrow "},
        {" + ", "+"},
        {"*", "\\cdot "},
        {".", "\\cdot "},
        {"=", "{=}"},
        {"#", "{\\equiv}"},
        {" ", "\\,"},
    };
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (slice_starts_with(chemistry->rest, signs[i][0])) {
            chemistry->rest = slice_after(chemistry->rest, strlen(signs[i][0]));
            buffer_add_string(&chemistry->math, signs[i][1]);
            chemistry->in_species = false;
            return true;
        }
    }
    return false;
}

/* The script after ^ or _, in braces or not. */
static bool take_script(Chemistry *chemistry)
{
    char sign = chemistry->rest.bytes[0];
    chemistry->rest = slice_after(chemistry->rest, 1);
    Slice script = take_span(&chemistry->rest, sign == '^' ? "0123456789+-" : "0123456789");
    if (script.length == 0 && slice_starts_with(chemistry->rest, "{"))
        script = slice_after(slice_split(&chemistry->rest, '}'), 1);
    if (!chemistry->in_species && !slice_ends_with(buffer_slice(&chemistry->math), "}"))
        buffer_add_string(&chemistry->math, "{}");
    buffer_format(&chemistry->math, "%c{%.*s}", sign, SLICE_FORMAT(script));
    return script.length > 0;
}

static bool take_piece(Chemistry *chemistry)
{
    Slice *rest = &chemistry->rest;
    char first = rest->bytes[0], second = (char)(rest->length > 1 ? rest->bytes[1] : ' ');
    if (first == '^' || first == '_')
        return take_script(chemistry);
    if (is_ascii_digit(first)) {
        Slice digits = take_span(rest, chemistry->in_species ? "0123456789" : "0123456789./");
        buffer_format(&chemistry->math, chemistry->in_species ? "_{%.*s}" : "%.*s",
                      SLICE_FORMAT(digits));
        return true;
    }
    bool is_charge =
        (first == '+' || first == '-') && chemistry->in_species && strchr(" ()]", second);
    if (is_charge || (first == '-' && second != '>'))
        buffer_format(&chemistry->math, is_charge ? "^{%c}" : "{%c}", first);
    else if (is_ascii_letter(first) || strchr("()]", first) ||
             (first == '[' && !slice_ends_with(buffer_slice(&chemistry->math), "arrow ")))
        buffer_add_byte(&chemistry->math, first);
    else
        return take_sign(chemistry);
    chemistry->in_species = first != '(' && first != '[' && (first != '-' || is_charge);
    *rest = slice_after(*rest, 1);
    return true;
}

void latex_read_chemistry(Parser *parser, const LatexCommand *command)
{
    Tokens tokens = latex_take_argument(parser);
    Buffer typed = {0};
    for (size_t i = 0; i < tokens.count; i++)
        buffer_add(&typed, tokens.items[i].text);
    Chemistry chemistry = {.rest = slice_trim(buffer_slice(&typed))};
    buffer_add_string(&chemistry.math, "\\ensuremath{\\mathrm{");
    while (chemistry.rest.length && !parser->failed) {
        Slice piece = chemistry.rest;
        Slice first = latex_next_token(&piece).text;
        if (!take_piece(&chemistry))
            latex_fail(parser, parser->command.offset, "cannot read '%.*s' in \\%s",
                       SLICE_FORMAT(first), command->name);
    }
    buffer_add_string(&chemistry.math, "}}");
    latex_insert(parser,
                 arena_copy_slice(&parser->state->scratch, buffer_slice(&chemistry.math)).bytes,
                 NULL);
    buffer_free(&chemistry.math);
    buffer_free(&typed);
}
