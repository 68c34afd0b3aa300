/* Code points in UTF-8, and the terminal cells that they take. */
#ifndef TEXT_UTF8_H
#define TEXT_UTF8_H

#include "base/buffer.h"

typedef uint32_t CodePoint;

enum { REPLACEMENT_CHARACTER = 0xFFFD, UTF8_MAX_LENGTH = 4 };

CodePoint utf8_next_multibyte(Slice text, size_t *offset);

/* The code point at `*offset`, which must lie inside the text, and is moved past it. A malformed
 * sequence gives U+FFFD. */
static inline CodePoint utf8_next(Slice text, size_t *offset)
{
    unsigned char first = (unsigned char)text.bytes[*offset];
    if (first >= 0x80)
        return utf8_next_multibyte(text, offset);
    ++*offset;
    return first;
}

static inline bool utf8_is_continuation(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* 0 for empty text. */
CodePoint utf8_first(Slice text);
/* The only code point of the text, or 0 if it has none or several. */
CodePoint utf8_only(Slice text);
/* Returns the number of bytes written. */
size_t utf8_encode(CodePoint code, char bytes[UTF8_MAX_LENGTH]);
void buffer_add_code_point(Buffer *buffer, CodePoint code);
size_t utf8_count(Slice text);
bool is_ascii(Slice text);
/* The offset of the first byte beyond ASCII from `offset` on, or the length. */
size_t utf8_skip_ascii(Slice text, size_t offset);

/* 0 for marks and format characters, 2 for wide and full-width characters, otherwise 1. */
unsigned code_point_cells(CodePoint code);
size_t text_cells(Slice text);

#endif
