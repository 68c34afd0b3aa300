/* Unicode's normal forms: letters composed with their marks, and taken apart again. */
#ifndef TEXT_NFC_H
#define TEXT_NFC_H

#include "text/utf8.h"

/* Valid UTF-8 in NFC: the text itself if it is so already, or else the new contents of `storage`,
 * in which the text must not lie. */
Slice text_to_nfc(Slice text, Buffer *storage);

/* 0 if Unicode has no one character for the two. */
CodePoint code_point_compose(CodePoint base, CodePoint mark);
/* Adds a combining mark to the text in `buffer`, which has no drain, and keeps it composed. */
void buffer_add_mark(Buffer *buffer, CodePoint mark);

typedef enum {
    DECOMPOSE_ONCE,     /* ế gives ê and an acute */
    DECOMPOSE_FULLY,    /* ế gives e, a circumflex and an acute */
    DECOMPOSE_TO_PLAIN, /* and also ﬁ gives f and i, and ² gives 2 */
} Decomposition;

enum { DECOMPOSITION_LENGTH = 4 };

/* Returns the number of parts; 0 if the character has none, or more than fit. */
size_t code_point_decompose(CodePoint code, Decomposition how,
                            CodePoint parts[DECOMPOSITION_LENGTH]);

#endif
