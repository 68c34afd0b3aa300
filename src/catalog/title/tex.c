/* Converts TeX's text mode: ligatures, accents, macros and math. Braces simply vanish. */
#include "catalog/title/tex.h"

#include "notation/latex/symbols.h"
#include "text/utf8.h"

enum {
    NESTING_LIMIT = 100,       /* of macros and accents */
    EXPANSION_LIMIT = 1 << 16, /* bytes that macros may add to a field, beyond EXPANSION_GROWTH */
    EXPANSION_GROWTH = 8,      /* times its length */
};

typedef struct {
    Tex *tex;
    MathParts *math;
    Buffer *output;
    unsigned depth;
    size_t floor;     /* output before this offset is not to be taken back */
    size_t allowance; /* bytes that macros may still add */
    bool in_quote;    /* so that the next ' closes it, and is no apostrophe */
    bool in_german_quote;
} Conversion;

static void convert(Conversion *conversion, Slice text);

static bool skip(Slice *rest, const char *text)
{
    bool found = slice_starts_with(*rest, text);
    *rest = slice_after(*rest, found ? strlen(text) : 0);
    return found;
}

static Slice take(Slice *rest, size_t length)
{
    Slice front = {rest->bytes, length};
    *rest = slice_after(*rest, length);
    return front;
}

static Slice take_character(Slice *rest)
{
    size_t length = 0;
    if (rest->length)
        utf8_next(*rest, &length);
    return take(rest, length);
}

static Slice take_any(Slice *rest, const char *bytes)
{
    size_t length = 0;
    while (length < rest->length && strchr(bytes, rest->bytes[length]))
        length++;
    return take(rest, length);
}

void tex_skip_blanks(Slice *rest)
{
    take_any(rest, " \t\n");
}

Slice tex_take_name(Slice *rest)
{
    size_t length = 0;
    while (length < rest->length && is_ascii_letter(rest->bytes[length]))
        length++;
    return length ? take(rest, length) : take_character(rest);
}

Slice tex_take_argument(Slice *rest)
{
    tex_skip_blanks(rest);
    const char *start = rest->bytes;
    if (skip(rest, "\\")) {
        Slice name = tex_take_name(rest);
        if (name.length && is_ascii_letter(name.bytes[0]))
            tex_skip_blanks(rest);
        return slice_between(start, name.bytes + name.length);
    }
    if (!skip(rest, "{"))
        return slice_starts_with(*rest, "}") ? take(rest, 0) : take_character(rest);
    size_t at = 0;
    for (size_t depth = 1; at < rest->length; at++) {
        if (rest->bytes[at] == '\\' && at + 1 < rest->length)
            at++;
        else if (rest->bytes[at] == '{')
            depth++;
        else if (rest->bytes[at] == '}' && --depth == 0)
            break;
    }
    Slice inside = take(rest, at);
    skip(rest, "}");
    return inside;
}

/* The input's own control characters must not pass for the marks around math. */
static void add_verbatim(Buffer *output, Slice text)
{
    for (size_t i = 0; i < text.length; i++)
        buffer_add_byte(output, (char)((unsigned char)text.bytes[i] < ' ' ? ' ' : text.bytes[i]));
}

static void add_accent(Conversion *conversion, Slice accent, Slice *rest)
{
    Buffer *output = conversion->output;
    Slice mark = take_character(&accent);
    size_t start = conversion->floor = output->length;
    convert(conversion, tex_take_argument(rest));
    if (output->length == start) {
        buffer_add(output, accent);
        return;
    }
    /* The mark goes after the first letter and the marks that it has already. */
    size_t end = start;
    CodePoint letter = utf8_next(buffer_slice(output), &end);
    if (letter == U'ı' || letter == U'ȷ') {
        output->bytes[start] = letter == U'ı' ? 'i' : 'j';
        memmove(output->bytes + start + 1, output->bytes + end, output->length - end);
        output->length -= end - start - 1;
        end = start + 1;
    }
    while (end < output->length && output->bytes[end] == "\u0300"[0])
        end += strlen("\u0300");
    buffer_reserve(output, mark.length);
    memmove(output->bytes + end + mark.length, output->bytes + end, output->length - end);
    memcpy(output->bytes + end, mark.bytes, mark.length);
    output->length += mark.length;
}

static Slice take_until(Slice *rest, const char *terminator)
{
    const char *end = slice_find(*rest, terminator);
    Slice front = take(rest, end ? (size_t)(end - rest->bytes) : rest->length);
    skip(rest, terminator);
    return front;
}

static void expand(Conversion *conversion, const TexCommand *macro, Slice *rest)
{
    Slice arguments[9];
    if (macro->parameters && slice_starts_with(*rest, "*{"))
        skip(rest, "*");
    for (unsigned i = 0; i < macro->parameters; i++)
        arguments[i] = macro->terminator && i + 1 == macro->parameters
                           ? take_until(rest, macro->terminator)
                           : tex_take_argument(rest);
    Buffer text = {0};
    for (const char *at = macro->text; *at && text.length <= conversion->allowance; at++) {
        if (at[0] == '#' && at[1] >= '1' && at[1] <= (char)('0' + macro->parameters)) {
            Slice argument = arguments[*++at - '1'];
            bool needs_group = at - macro->text >= 2 && is_ascii_letter(at[-2]) &&
                               argument.length && is_ascii_letter(argument.bytes[0]);
            buffer_add_repeated(&text, '{', needs_group);
            buffer_add(&text, argument);
            buffer_add_repeated(&text, '}', needs_group);
        } else {
            buffer_add_byte(&text, *at);
        }
    }
    size_t cost = text.length + 1;
    conversion->allowance -= cost < conversion->allowance ? cost : conversion->allowance;
    convert(conversion, buffer_slice(&text));
    buffer_free(&text);
}

static void skip_dimension(Slice *rest)
{
    static const char *const units[] = {"em", "ex", "pt", "mu", "mm", "cm", "in", "pc", "bp", "sp"};
    take_any(rest, "=+- ");
    take_any(rest, "0123456789.");
    tex_skip_blanks(rest);
    for (size_t i = 0; i < COUNT_OF(units) && !skip(rest, units[i]); i++)
        continue;
    skip(rest, " ");
}

/* Reads 92, '134, "5C or `\\. */
static void add_numbered_character(Buffer *output, Slice *rest)
{
    static const char digits[] = "0123456789ABCDEF";
    if (skip(rest, "`")) {
        skip(rest, "\\");
        add_verbatim(output, take_character(rest));
        return;
    }
    CodePoint base = skip(rest, "\"") ? 16 : skip(rest, "'") ? 8 : 10, code = 0;
    Slice number = take_any(rest, base == 16 ? digits : "0123456789");
    for (size_t i = 0; i < number.length && code <= 0x10FFFF; i++)
        code = code * base + (CodePoint)(strchr(digits, number.bytes[i]) - digits);
    if (code >= ' ')
        buffer_add_code_point(output, code);
    skip(rest, " ");
}

static Slice take_verbatim(Slice *rest)
{
    if (slice_starts_with(*rest, "{"))
        return tex_take_argument(rest);
    char fence[UTF8_MAX_LENGTH + 1] = {0};
    Slice first = take_character(rest);
    if (first.length)
        memcpy(fence, first.bytes, first.length);
    return take_until(rest, fence);
}

/* TeX drops the blank after a name. In a bibliography, "\TeX nical" counts on that, while
 * "\TeX and friends" has only forgotten it. */
static bool continues_word(Slice rest)
{
    static const char *const endings[] = {"book", "nic", "niq", "pert", "ing", "ware", "hax"};
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (slice_starts_with(rest, endings[i]))
            return true;
    return !rest.length || strchr(",.:;)}-", rest.bytes[0]);
}

/* Plain TeX's users name their fonts so: \ninerm, \slten, \titlefont. */
static bool names_font(Slice name)
{
    static const char *const marks[] = {"five", "six", "seven", "eight", "nine", "twelve", "font"};
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (slice_starts_with(name, marks[i]) || slice_ends_with(name, marks[i]))
            return true;
    return name.length <= 6 && slice_starts_with(name, "ten") && !slice_is(name, "tensor");
}

static void add_unknown(Conversion *conversion, Slice name, bool spaced, Slice *rest)
{
    Slice bare = name;
    if (!skip(&bare, "text"))
        skip(&bare, "up");
    const char *symbol = latex_symbol_text(name);
    symbol = symbol ? symbol : latex_symbol_text(bare);
    bool has_argument = (slice_starts_with(*rest, "{") && !slice_starts_with(*rest, "{}")) ||
                        (slice_starts_with(*rest, "*{") && skip(rest, "*"));
    /* After a blank, a group is an argument to \acro, but the next word to \ConTeXt. */
    bool is_lower_case = ascii_lower(name.bytes[0]) == name.bytes[0] && !slice_find(name, "TeX");
    if (!symbol && (has_argument ? !spaced || is_lower_case : spaced && names_font(name)))
        return;
    buffer_add(conversion->output, symbol ? slice_of(symbol) : name);
    buffer_add_repeated(conversion->output, ' ', spaced && !continues_word(*rest));
}

static void run(Conversion *conversion, const TexCommand *command, bool spaced, Slice *rest)
{
    Buffer *output = conversion->output;
    size_t start = output->length;
    switch (command->action) {
    case TEX_SYMBOL:
        buffer_add_string(output, command->text);
        break;
    case TEX_LOGO:
        buffer_add_string(output, command->text);
        buffer_add_repeated(output, ' ', spaced && !continues_word(*rest));
        break;
    case TEX_ACCENT:
        add_accent(conversion, slice_of(command->text), rest);
        break;
    case TEX_MACRO:
        expand(conversion, command, rest);
        if (command->parameters == 0 && output->length > start + 2) /* a word, and not a letter */
            buffer_add_repeated(output, ' ', spaced && !continues_word(*rest));
        break;
    case TEX_UNSKIP:
        while (output->length > conversion->floor &&
               is_ascii_space(output->bytes[output->length - 1]))
            output->length--;
        break;
    case TEX_DIMENSION:
        skip_dimension(rest);
        break;
    case TEX_CHARACTER:
        add_numbered_character(output, rest);
        break;
    case TEX_VERBATIM:
        add_verbatim(output, take_verbatim(rest));
        break;
    case TEX_RAISE:
    case TEX_LOWER:
        conversion->floor = start;
        convert(conversion, slice_trim(tex_take_argument(rest)));
        shift_script(output, start, command->action == TEX_RAISE);
        break;
    }
}

/* `*rest` follows the backslash. */
static void convert_command(Conversion *conversion, Slice *rest)
{
    Slice name = tex_take_name(rest);
    bool is_word = name.length && is_ascii_letter(name.bytes[0]);
    bool spaced = is_word && take_any(rest, " \t\n").length;
    const TexCommand *command = tex_find(conversion->tex, name);
    if (command && conversion->depth > NESTING_LIMIT) {
        conversion->tex->limit = "TeX macros are nested deeper than the limit of 100";
        command = NULL;
    } else if (command && command->action == TEX_MACRO && conversion->allowance == 0) {
        conversion->tex->limit = "TeX macros expand past the limit of 64 KiB a field";
        command = NULL;
    }
    if (command)
        run(conversion, command, spaced, rest);
    else if (is_word)
        add_unknown(conversion, name, spaced, rest);
    else
        add_verbatim(conversion->output, name);
}

static bool convert_math(Conversion *conversion, Slice *rest)
{
    Slice after = *rest, latex;
    if (conversion->depth > NESTING_LIMIT || !math_take(&after, &latex))
        return false;
    /* Exports often leave the dollars of prices unescaped: "from $5 to $10". */
    if (latex.length && is_ascii_digit(latex.bytes[0]) && after.length &&
        is_ascii_digit(after.bytes[0]) && strchr(" -", latex.bytes[latex.length - 1]))
        return false;
    /* Crossref spells the brackets of HTML tags as formulas. */
    bool is_bracket = slice_is(latex, "\\less") || slice_is(latex, "\\greater");
    if (is_bracket || !math_add(conversion->math, latex, conversion->output))
        convert(conversion, latex);
    *rest = after;
    return true;
}

static void convert_punctuation(Conversion *conversion, Slice *rest)
{
    static const char *const ligatures[][2] = {
        {"---", "—"}, {"--", "–"}, {"``", "“"},  {"''", "”"}, {"!`", "¡"},
        {"?`", "¿"},  {"`", "‘"},  {"\"`", "„"}, {"~", " "},
    };
    Buffer *output = conversion->output;
    for (size_t i = 0; i < COUNT_OF(ligatures); i++)
        if (rest->bytes[0] == ligatures[i][0][0] && skip(rest, ligatures[i][0])) {
            conversion->in_quote |= strcmp(ligatures[i][0], "`") == 0;
            conversion->in_german_quote |= ligatures[i][0][0] == '"';
            buffer_add_string(output, ligatures[i][1]);
            return;
        }
    if (conversion->in_german_quote && skip(rest, "\"'")) {
        buffer_add_string(output, "“");
    } else if (conversion->in_quote && skip(rest, "'")) {
        conversion->in_quote = rest->length && is_ascii_letter(rest->bytes[0]);
        buffer_add_string(output, "’");
    } else {
        add_verbatim(output, take(rest, 1));
    }
}

static void convert(Conversion *conversion, Slice text)
{
    static const bool is_special[256] = {
        ['\\'] = true, ['{'] = true,        ['}'] = true,      ['$'] = true,  ['~'] = true,
        ['-'] = true,  ['`'] = true,        ['"'] = true,      ['\''] = true, ['!'] = true,
        ['?'] = true,  [MATH_START] = true, [MATH_END] = true,
    };
    conversion->depth++;
    while (text.length) {
        size_t plain = 0;
        while (plain < text.length && !is_special[(unsigned char)text.bytes[plain]])
            plain++;
        char first = text.bytes[0];
        if (plain)
            buffer_add(conversion->output, take(&text, plain));
        else if (first == '{' || first == '}')
            take(&text, 1);
        else if ((first == '$' || first == '\\') && convert_math(conversion, &text))
            continue;
        else if (first == '\\' && skip(&text, "\\"))
            convert_command(conversion, &text);
        else
            convert_punctuation(conversion, &text);
    }
    conversion->depth--;
}

void tex_convert(Tex *tex, Slice text, MathParts *math, Buffer *output)
{
    Conversion conversion = {.tex = tex,
                             .math = math,
                             .output = output,
                             .allowance = EXPANSION_LIMIT + EXPANSION_GROWTH * text.length};
    convert(&conversion, text);
}

bool tex_is_evident(Slice text)
{
    static const char *const signs[] = {"emph{",   "textit{", "textbf{", "textsc{",
                                        "texttt{", "LaTeX",   "TeX",     "em ",
                                        "it ",     "v{",      "c{",      "ss{}"};
    for (const char *start = text.bytes, *at; (at = slice_find(text, "\\"));) {
        text = slice_after(text, (size_t)(at + 1 - text.bytes));
        bool in_word = at > start && (is_ascii_letter(at[-1]) || at[-1] == '{');
        if (text.length >= 2 && strchr("'\"`^~", text.bytes[0]) &&
            (text.bytes[1] == '{' || (in_word && strchr("aeiounAEIOU", text.bytes[1]))))
            return true;
        for (size_t i = 0; i < COUNT_OF(signs); i++)
            if (slice_starts_with(text, signs[i]))
                return true;
    }
    return false;
}
