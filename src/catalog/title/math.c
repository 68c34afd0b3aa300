#include "catalog/title/math.h"

#include "notation/characters.h"
#include "notation/linear.h"
#include "notation/mathml/reader.h"
#include "text/utf8.h"

/* Bytes. It keeps the search for a closing mark, and the depth of a formula, small. */
enum { LONGEST_FORMULA = 2000 };

bool math_take(Slice *rest, Slice *latex)
{
    static const char *const fences[][2] = {
        {"$$", "$$"}, {"$", "$"}, {"\\(", "\\)"}, {"\\[", "\\]"}};
    size_t kind = 0;
    while (kind < COUNT_OF(fences) && !slice_starts_with(*rest, fences[kind][0]))
        kind++;
    if (kind == COUNT_OF(fences))
        return false;
    const char *closer = fences[kind][1];
    Slice inside = slice_after(*rest, strlen(closer));
    int depth = 0;
    for (size_t at = 0; at < inside.length && at < LONGEST_FORMULA && depth >= 0; at++) {
        char byte = inside.bytes[at];
        if (depth == 0 && byte == *closer && slice_starts_with(slice_after(inside, at), closer)) {
            *latex = (Slice){inside.bytes, at};
            *rest = slice_after(inside, at + strlen(closer));
            return true;
        }
        depth += (byte == '{') - (byte == '}');
        at += byte == '\\';
    }
    return false;
}

static const Notation *read_latex(MathParts *math, Slice latex, Arena *arena)
{
    Source source = {.text = latex};
    Diagnostics quiet = {0};
    LatexFormula formula = {0};
    bool read = latex_read(&math->latex, &source, latex, arena, &quiet, &formula);
    return read && quiet.warnings == 0 ? formula.notation : NULL;
}

bool math_add(MathParts *math, Slice latex, Buffer *output)
{
    const Notation *notation = read_latex(math, latex, &math->arena);
    if (!notation) {
        if (math->parts.count == 0)
            arena_reset(&math->arena);
        return false;
    }
    buffer_add_byte(output, MATH_START);
    notation_write_linear(notation, output);
    buffer_add_byte(output, MATH_END);
    vector_push(&math->parts, (TitleMath){.latex = arena_copy_slice(&math->arena, latex)});
    return true;
}

void math_define(MathParts *math, Slice definition)
{
    Arena arena = {0};
    read_latex(math, definition, &arena);
    arena_free(&arena);
}

/* "$5 to $10", "US$ and A$" and "$HOME/$USER" are not formulas; "$k$-means" and "CO$_2$" are. */
static bool is_evident(char before, Slice latex, Slice after)
{
    bool has_tex = false, has_word = false;
    for (size_t at = 0, letters = 0; at < latex.length; at++) {
        has_tex |= strchr("\\^_", latex.bytes[at]) != NULL;
        letters = is_ascii_letter(latex.bytes[at]) ? letters + 1 : 0;
        has_word |= letters > 2;
    }
    int next = after.length ? (unsigned char)after.bytes[0] : ' ';
    if (has_tex && (memchr(latex.bytes, '\\', latex.length) || !has_word ||
                    memchr(latex.bytes, '{', latex.length)))
        return true;
    return latex.length && latex.bytes[0] != ' ' && latex.bytes[latex.length - 1] != ' ' &&
           !is_ascii_alphanumeric(before) && !is_ascii_digit(next) &&
           !(has_word && is_ascii_letter(next));
}

void math_convert_evident(MathParts *math, Slice text, Buffer *output)
{
    for (char before = ' '; text.length;) {
        char byte = text.bytes[0];
        Slice after = text, latex;
        if ((byte == '$' || byte == '\\') && before != '\\' && math_take(&after, &latex) &&
            is_evident(before, latex, after) && math_add(math, latex, output)) {
            text = after;
        } else {
            buffer_add_byte(output, (char)(byte == MATH_START || byte == MATH_END ? ' ' : byte));
            text = slice_after(text, 1);
        }
        before = byte;
    }
}

void math_locate(MathParts *math, Buffer *text)
{
    if (math->parts.count == 0)
        return;
    size_t length = 0, start = 0, next = 0, kept = 0;
    for (size_t at = 0; at < text->length; at++) {
        char byte = text->bytes[at];
        if (byte == MATH_START) {
            start = length;
        } else if (byte != MATH_END) {
            /* A formula that was only space leaves the blanks on its two sides together. */
            if (byte != ' ' || (length && text->bytes[length - 1] != ' '))
                text->bytes[length++] = byte;
        } else if (next < math->parts.count) {
            Slice latex = math->parts.items[next++].latex;
            Slice form = slice_trim((Slice){text->bytes + start, length - start});
            if (form.length)
                math->parts.items[kept++] =
                    (TitleMath){(size_t)(form.bytes - text->bytes), form.length, latex};
        }
    }
    text->length = length;
    if (kept == 0)
        math_forget(math);
    math->parts.count = kept;
}

void math_free(MathParts *math)
{
    vector_free(&math->parts);
    latex_reader_free(&math->latex);
    arena_free(&math->arena);
}

bool add_mathml(const XmlNode *element, Buffer *output)
{
    Arena arena = {0};
    MathmlReader reader = {&(Source){0}, &arena, .diagnostics = &(Diagnostics){0}};
    const Notation *notation = mathml_read(&reader, element);
    if (notation)
        notation_write_linear(notation, output);
    arena_free(&arena);
    return notation != NULL;
}

void shift_script(Buffer *text, size_t start, bool raise)
{
    CodePoint shifted[32];
    size_t count = 0, letters = 0;
    for (size_t at = start; at < text->length; count++) {
        CodePoint code = utf8_next(buffer_slice(text), &at);
        letters = is_ascii_letter((int)code) ? letters + 1 : 0;
        code = code == '-' || code == U'–' ? U'−' : code;
        code = raise ? character_superscript(code) : character_subscript(code);
        if (!code || letters > 1 || count == COUNT_OF(shifted))
            return;
        shifted[count] = code;
    }
    text->length = start;
    for (size_t i = 0; i < count; i++)
        buffer_add_code_point(text, shifted[i]);
}
