/* Tells LaTeX from the infix languages, some of which use backslashes and dollars too. */
#include "notation/latex/read/parser.h"
#include "notation/latex/symbols.h"

/* Skips a string or comment of an infix language, in which anything may stand. */
static bool skip_foreign(Slice *rest, bool starts_line)
{
    static const struct {
        const char *opener, *closer;
        bool only_at_start;
    } forms[] = {
        {"# ", "\n", false}, {"//", "\n", false}, {"/*", "*/", false}, {"(* ", "*)", false},
        {"\"", "\"", false}, {"#", "\n", true},   {"!", "\n", true},   {"* ", "\n", true},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        if (!slice_starts_with(*rest, forms[i].opener) || (forms[i].only_at_start && !starts_line))
            continue;
        const char *end = slice_find(slice_after(*rest, 1), forms[i].closer);
        *rest = slice_after(*rest, end ? (size_t)(end - rest->bytes) + strlen(forms[i].closer)
                                       : rest->length);
        return true;
    }
    return false;
}

/* What follows \[ in Mathematica's \[Alpha]. */
static bool is_character_name(Slice text)
{
    size_t length = 0;
    while (length < text.length && is_ascii_letter(text.bytes[length]))
        length++;
    return length >= 2 && length < text.length && text.bytes[length] == ']';
}

/* `before` is the byte before it: MATLAB divides with A\rhs. */
static bool is_latex_command(Token token, char before, Slice after)
{
    Slice name = slice_after(token.text, 1);
    if (!is_ascii_letter(name.bytes[0]))
        return name.bytes[0] == '[' ? !is_character_name(after)
                                    : strchr("{},;|(", name.bytes[0]) && before != '!';
    bool follows_operand = is_ascii_alphanumeric(before) || before == ')';
    if (name.length == 1)
        return !follows_operand && (name.bytes[0] < 'a' || slice_starts_with(after, "{"));
    return !follows_operand || slice_starts_with(after, "{") || latex_symbol_named(name) ||
           latex_find_command(token);
}

/* What follows an opening dollar. FORM and Mathematica start names with one. */
static bool has_closing_dollar(Slice text)
{
    const char *end = memchr(text.bytes, '$', text.length);
    return end &&
           (end == text.bytes || end + 1 == text.bytes + text.length || !is_ascii_letter(end[1]));
}

bool looks_like_latex(Slice text)
{
    enum { SAMPLE_SIZE = 8192 };
    Slice rest = {text.bytes, text.length < SAMPLE_SIZE ? text.length : SAMPLE_SIZE};
    for (bool is_first = true; rest.length;) {
        char before = (char)(rest.bytes == text.bytes ? '\n' : rest.bytes[-1]);
        if (!is_ascii_letter(rest.bytes[0]) && skip_foreign(&rest, before == '\n'))
            continue;
        Token token = latex_next_token(&rest);
        if (token.kind == TOKEN_COMMAND && is_latex_command(token, before, rest))
            return true;
        if ((token_is(token, "^") || token_is(token, "_")) &&
            (slice_starts_with(rest, "{") || slice_starts_with(rest, " {")))
            return true;
        if (is_first && token_is(token, "$") && has_closing_dollar(rest))
            return true;
        is_first &= token.kind == TOKEN_SPACE;
    }
    return false;
}

/* What follows a caret in x^10, x^-1 or e^(a + b), of which TeX raises one character. */
static bool is_infix_exponent(Slice text)
{
    if (text.length < 2)
        return false;
    if (text.bytes[0] == '(')
        return true;
    return (is_ascii_digit(text.bytes[0]) || text.bytes[0] == '-') && is_ascii_digit(text.bytes[1]);
}

/* Whether the line end at `at` has an operand on each side of it. */
static bool parts_operands(Slice text, size_t at)
{
    char before = text.bytes[at - 1];
    Slice rest = slice_after(text, at + 1);
    if (!is_ascii_letter(before) && !is_ascii_digit(before) && before != '}' && before != ')')
        return false;
    if (rest.bytes[0] != '\\')
        return is_ascii_letter(rest.bytes[0]) || is_ascii_digit(rest.bytes[0]);
    const LatexSymbol *symbol = latex_symbol_named(slice_after(latex_next_token(&rest).text, 1));
    return !symbol || (symbol->atom_class != ATOM_BINARY && symbol->atom_class != ATOM_RELATION);
}

/* The start of the second line, if each line could be a whole formula; otherwise 0. */
static size_t second_formula(Slice text)
{
    static const char *const structure[] = {"$",   "%",       "\\\\",  "\\[",
                                            "\\(", "\\begin", "\\def", "\\newcommand"};
    for (size_t i = 0; i < COUNT_OF(structure); i++)
        if (slice_find(text, structure[i]))
            return 0;
    size_t second = 0, depth = text.bytes[0] == '{';
    for (size_t at = 1; at + 1 < text.length; at++) {
        depth += (size_t)(text.bytes[at] == '{') - (text.bytes[at] == '}');
        if (text.bytes[at] != '\n' || text.bytes[at - 1] == '\n' || text.bytes[at + 1] == '\n')
            continue;
        if (depth || !parts_operands(text, at))
            return 0;
        second = second ? second : at + 1;
    }
    return second;
}

void latex_warn_of_infix_habits(Source *source, Diagnostics *diagnostics)
{
    Slice text = source->text;
    size_t second = memchr(text.bytes, '\n', text.length) ? second_formula(text) : 0;
    if (second)
        report_at(diagnostics, GB_WARNING, source, second,
                  "in LaTeX this line goes on with the last; --lines takes each as a formula");
    for (Slice rest = text; rest.length;) {
        slice_split(&rest, '^');
        if (is_infix_exponent(rest)) {
            report_at(diagnostics, GB_WARNING, source, text.length - rest.length,
                      "read as LaTeX, in which '^' raises only one character without braces");
            return;
        }
    }
}
