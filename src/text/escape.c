#include "text/escape.h"

#include "text/utf8.h"

#define REPLACEMENT "\xEF\xBF\xBD"

/* What each ASCII character becomes; NULL where it stays. */
typedef const char *const Escapes[0x80];

static const char *escape_of(Escapes escapes, char byte)
{
    return (unsigned char)byte < 0x80 ? escapes[(unsigned char)byte] : NULL;
}

/* U+FFFE and U+FFFF, which XML forbids. */
static bool starts_noncharacter(Slice text)
{
    return slice_starts_with(text, "\xEF\xBF\xBE") || slice_starts_with(text, "\xEF\xBF\xBF");
}

void add_xml_escaped(Buffer *output, Slice text)
{
    static Escapes escapes = {
        ['&'] = "&amp;",  ['<'] = "&lt;", ['>'] = "&gt;", ['"'] = "&quot;",
        ['\''] = "&#39;", ['\t'] = "\t",  ['\n'] = "\n",  ['\r'] = "&#13;",
    };
    size_t written = 0;
    for (size_t i = 0; i < text.length; i++) {
        unsigned char byte = (unsigned char)text.bytes[i];
        const char *escape = escape_of(escapes, text.bytes[i]);
        bool is_noncharacter = byte == 0xEF && starts_noncharacter(slice_after(text, i));
        if (!escape && byte >= ' ' && !is_noncharacter)
            continue;
        buffer_add(output, (Slice){text.bytes + written, i - written});
        buffer_add_string(output, escape ? escape : REPLACEMENT);
        i += is_noncharacter ? 2 : 0;
        written = i + 1;
    }
    buffer_add(output, slice_after(text, written));
}

/* The length of the start of the text that JSON takes as it is. SVG replies are long, so this
 * looks at eight bytes at a time. */
static size_t json_plain_length(Slice text)
{
    const uint64_t ones = 0x0101010101010101U;
    size_t i = 0;
    for (; i + sizeof ones <= text.length; i += sizeof ones) {
        uint64_t word;
        memcpy(&word, text.bytes + i, sizeof word);
        uint64_t borrows =
            (word - ones * ' ') | ((word ^ ones * '"') - ones) | ((word ^ ones * '\\') - ones);
        if (borrows & ~word & ones * 0x80)
            break;
    }
    while (i < text.length && (unsigned char)text.bytes[i] >= ' ' && text.bytes[i] != '"' &&
           text.bytes[i] != '\\')
        i++;
    return i;
}

void add_json_string(Buffer *output, Slice text)
{
    static Escapes escapes = {['"'] = "\\\"", ['\\'] = "\\\\", ['\n'] = "\\n", ['\t'] = "\\t"};
    buffer_add_byte(output, '"');
    for (;;) {
        size_t plain = json_plain_length(text);
        buffer_add(output, (Slice){text.bytes, plain});
        if (plain == text.length)
            break;
        const char *escape = escape_of(escapes, text.bytes[plain]);
        if (escape)
            buffer_add(output, (Slice){escape, 2});
        else
            buffer_format(output, "\\u%04x", (unsigned)text.bytes[plain]);
        text = slice_after(text, plain + 1);
    }
    buffer_add_byte(output, '"');
}

void add_latex_escaped(Buffer *output, Slice text)
{
    /* clang-format off */
    static Escapes escapes = {
        ['#'] = "\\#", ['$'] = "\\$", ['%'] = "\\%", ['&'] = "\\&", ['_'] = "\\_",
        ['{'] = "\\{", ['}'] = "\\}", ['['] = "{[}", [']'] = "{]}", ['`'] = "{`}",
        ['\\'] = "\\textbackslash{}", ['^'] = "\\textasciicircum{}", ['~'] = "\\textasciitilde{}",
        ['<'] = "\\textless{}", ['>'] = "\\textgreater{}", ['|'] = "\\textbar{}", [0x7F] = " ",
    };
    /* clang-format on */
    for (size_t i = 0; i < text.length; i++) {
        char byte = text.bytes[i];
        const char *escape = escape_of(escapes, byte);
        if (escape)
            buffer_add_string(output, escape);
        else
            buffer_add_byte(output, (char)((unsigned char)byte < ' ' ? ' ' : byte));
        /* TeX's fonts join -- into a dash, and '' and ,, into quotes. */
        bool is_doubled = i + 1 < text.length && text.bytes[i + 1] == byte;
        if (is_doubled && (byte == '-' || byte == '\'' || byte == ','))
            buffer_add_string(output, "{\\kern0pt}"); /* LuaTeX sees through a bare {} */
    }
}

void add_base64(Buffer *output, Slice bytes)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t i = 0; i < bytes.length; i += 3) {
        size_t count = bytes.length - i < 3 ? bytes.length - i : 3;
        uint32_t group = 0;
        for (size_t j = 0; j < count; j++)
            group |= (uint32_t)(unsigned char)bytes.bytes[i + j] << (16 - 8 * j);
        for (size_t j = 0; j < 4; j++)
            buffer_add_byte(output, (char)(j <= count ? digits[group >> (18 - 6 * j) & 63] : '='));
    }
}
