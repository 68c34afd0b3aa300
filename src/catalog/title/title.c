#include "catalog/title/title.h"

#include "catalog/title/markup.h"
#include "text/nfc.h"
#include "text/utf8.h"

#define EACH_BYTE(byte) (0x0101010101010101U * (byte))

/* For a word of ASCII: the top bit of each byte that equals `byte`. */
static uint64_t bytes_equal(uint64_t word, unsigned char byte)
{
    return EACH_BYTE(0x80) & ~((word ^ EACH_BYTE(byte)) + EACH_BYTE(0x7F));
}

static bool word_is_plain(uint64_t word)
{
    uint64_t blanks = bytes_equal(word, ' ');
    uint64_t unprintable = word | (word + EACH_BYTE(1)) | ~(word + EACH_BYTE(0x80 - ' '));
    return !((unprintable & EACH_BYTE(0x80)) | (blanks & blanks << 8) | bytes_equal(word, '$') |
             bytes_equal(word, '\\'));
}

/* Printable ASCII with single blanks and no math, as most titles are. This sets the pace of plain
 * lists, so it takes eight bytes at a time; the words overlap to show each pair of neighbours. */
static bool is_plain(Slice text)
{
    uint64_t word = EACH_BYTE('x');
    if (text.length < sizeof word) {
        memcpy(&word, text.bytes, text.length);
        return word_is_plain(word);
    }
    for (size_t at = 0; at + sizeof word < text.length; at += sizeof word - 1) {
        memcpy(&word, text.bytes + at, sizeof word);
        if (!word_is_plain(word))
            return false;
    }
    memcpy(&word, text.bytes + text.length - sizeof word, sizeof word);
    return word_is_plain(word);
}

static bool has_any(Slice text, const char *bytes)
{
    for (; *bytes; bytes++)
        if (memchr(text.bytes, *bytes, text.length))
            return true;
    return false;
}

static bool is_blank(CodePoint code)
{
    return code <= ' ' || code == 0x85 || code == 0xA0 || code == 0x202F ||
           (code >= 0x2000 && code <= 0x200A) || code == 0x2028 || code == 0x2029;
}

/* The spaces of Thai and of Japanese stay between words, but not at an end or beside a blank. */
static bool is_script_space(CodePoint code)
{
    return code == 0x200B || code == 0x3000;
}

static bool is_invisible(CodePoint code)
{
    return (code >= 0x7F && code <= 0x9F) || code == 0xAD || code == 0xFEFF || code == 0xFFFE ||
           code == 0xFFFF;
}

static void tidy(Slice text, bool keep_math_marks, Buffer *output)
{
    char *start = buffer_reserve(output, text.length), *out = start;
    Slice gap = {0};
    for (size_t at = 0; at < text.length;) {
        size_t from = at;
        CodePoint code = utf8_next(text, &at);
        bool is_mark = keep_math_marks && (code == MATH_START || code == MATH_END);
        if ((code <= ' ' && !is_mark) || code >= 0x7F) {
            if (is_blank(code) || is_script_space(code)) {
                gap = gap.length || is_blank(code) ? SLICE(" ")
                                                   : (Slice){text.bytes + from, at - from};
                continue;
            }
            if (is_invisible(code))
                continue;
        }
        for (size_t i = 0; i < gap.length && out > start; i++)
            *out++ = gap.bytes[i];
        gap.length = 0;
        while (from < at)
            *out++ = text.bytes[from++];
    }
    output->length += (size_t)(out - start);
}

static Buffer *emptied(Buffer *buffer)
{
    buffer->length = 0;
    return buffer;
}

static Slice undress(TitleCleaner *cleaner, Slice text, Dress dress, Buffer *storage)
{
    Buffer *stage = cleaner->stages;
    if (dress == DRESS_TEX || (dress == DRESS_MARKUP && tex_is_evident(text))) {
        tex_convert(&cleaner->tex, text, &cleaner->math, emptied(stage));
        text = buffer_slice(stage++);
    } else if (dress >= DRESS_MATH && has_any(text, "$\\")) {
        math_convert_evident(&cleaner->math, text, emptied(stage));
        text = buffer_slice(stage++);
    }
    if (dress >= DRESS_MARKUP && text.length && has_any(text, "<&")) {
        markup_strip(text, emptied(stage));
        text = buffer_slice(stage++);
    }
    if (text.length && is_plain(text))
        buffer_add(emptied(storage), text);
    else
        tidy(text, cleaner->math.parts.count > 0, emptied(storage));
    text = text_to_nfc(buffer_slice(storage), stage);
    if (text.bytes != storage->bytes)
        buffer_add(emptied(storage), text);
    math_locate(&cleaner->math, storage);
    return slice_trim(buffer_slice(storage));
}

Slice clean_field(TitleCleaner *cleaner, Slice text, Dress dress, Buffer *storage)
{
    math_forget(&cleaner->math);
    text = slice_trim(text);
    if (text.length == 0 ||
        (dress <= DRESS_MARKUP && is_plain(text) && (dress <= DRESS_MATH || !has_any(text, "<&"))))
        return text;
    return undress(cleaner, text, dress, storage);
}

void title_cleaner_free(TitleCleaner *cleaner)
{
    tex_free(&cleaner->tex);
    math_free(&cleaner->math);
    for (size_t i = 0; i < COUNT_OF(cleaner->stages); i++)
        buffer_free(&cleaner->stages[i]);
}
