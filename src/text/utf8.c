#include "text/utf8.h"

#include <unicode/uchar.h>

CodePoint utf8_next_multibyte(Slice text, size_t *offset)
{
    static const CodePoint least_of_length[] = {0, 0, 0x80, 0x800, 0x10000};
    unsigned char first = (unsigned char)text.bytes[(*offset)++];
    if (first < 0xC2 || first > 0xF4)
        return REPLACEMENT_CHARACTER;
    size_t length = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
    CodePoint code = first & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (*offset == text.length || !utf8_is_continuation(text.bytes[*offset]))
            return REPLACEMENT_CHARACTER;
        code = code << 6 | ((unsigned char)text.bytes[(*offset)++] & 0x3FU);
    }
    bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code < least_of_length[length] || code > 0x10FFFF || is_surrogate ? REPLACEMENT_CHARACTER
                                                                             : code;
}

CodePoint utf8_first(Slice text)
{
    size_t offset = 0;
    return text.length ? utf8_next(text, &offset) : 0;
}

CodePoint utf8_only(Slice text)
{
    size_t offset = 0;
    CodePoint code = text.length ? utf8_next(text, &offset) : 0;
    return offset == text.length ? code : 0;
}

size_t utf8_encode(CodePoint code, char bytes[UTF8_MAX_LENGTH])
{
    static const unsigned char marker_of_length[] = {0, 0, 0xC0, 0xE0, 0xF0};
    if (code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
        code = REPLACEMENT_CHARACTER;
    size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(marker_of_length[length] | code);
    return length;
}

void buffer_add_code_point(Buffer *buffer, CodePoint code)
{
    char *room = buffer_reserve(buffer, UTF8_MAX_LENGTH);
    buffer->length += utf8_encode(code, room);
}

/* Counts the bytes that start a character, eight at a time. */
size_t utf8_count(Slice text)
{
    const uint64_t ones = 0x0101010101010101U;
    size_t count = text.length;
    size_t i = 0;
    for (uint64_t word; i + sizeof word <= text.length; i += sizeof word) {
        memcpy(&word, text.bytes + i, sizeof word);
        count -= (word >> 7 & ~word >> 6 & ones) * ones >> 56;
    }
    for (; i < text.length; i++)
        count -= utf8_is_continuation(text.bytes[i]);
    return count;
}

size_t utf8_skip_ascii(Slice text, size_t offset)
{
    for (uint64_t word; offset + sizeof word <= text.length; offset += sizeof word) {
        memcpy(&word, text.bytes + offset, sizeof word);
        if (word & 0x8080808080808080U)
            break;
    }
    while (offset < text.length && (unsigned char)text.bytes[offset] < 0x80)
        offset++;
    return offset;
}

bool is_ascii(Slice text)
{
    uint64_t seen = 0;
    for (; text.length >= sizeof seen; text = slice_after(text, sizeof seen)) {
        uint64_t word;
        memcpy(&word, text.bytes, sizeof word);
        seen |= word;
    }
    for (size_t i = 0; i < text.length; i++)
        seen |= (unsigned char)text.bytes[i];
    return !(seen & 0x8080808080808080U);
}

/* Latin, Greek, Cyrillic, and the punctuation and operators of mathematics, without asking ICU. */
static bool is_common_and_narrow(CodePoint code)
{
    return (code < 0x300 && code != 0xAD) || (code >= 0x370 && code < 0x483) ||
           (code >= 0x2070 && code < 0x20A0) || (code >= 0x2100 && code < 0x231A) ||
           (code >= 0x239B && code < 0x23E9) || (code >= 0x2500 && code < 0x25FD);
}

/* Hiragana, katakana, the common ideographs, and Hangul syllables. */
static bool is_common_and_wide(CodePoint code)
{
    return (code >= 0x3041 && code <= 0x3096) || (code >= 0x30A0 && code <= 0x30FF) ||
           (code >= 0x4E00 && code <= 0x9FFF) || (code >= 0xAC00 && code <= 0xD7A3);
}

unsigned code_point_cells(CodePoint code)
{
    if (is_common_and_narrow(code))
        return 1;
    if (is_common_and_wide(code))
        return 2;
    int8_t category = u_charType((UChar32)code);
    if (category == U_NON_SPACING_MARK || category == U_ENCLOSING_MARK || category == U_FORMAT_CHAR)
        return 0;
    int32_t width = u_getIntPropertyValue((UChar32)code, UCHAR_EAST_ASIAN_WIDTH);
    return width == U_EA_WIDE || width == U_EA_FULLWIDTH ? 2 : 1;
}

size_t text_cells(Slice text)
{
    size_t cells = 0;
    for (size_t offset = 0; offset < text.length;) {
        CodePoint code = utf8_next(text, &offset);
        cells += code < 0x80 ? 1 : code_point_cells(code);
    }
    return cells;
}
