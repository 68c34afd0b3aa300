/* The alphabets of mathematics, and where Unicode keeps their letters. */
#ifndef FONT_ALPHABET_H
#define FONT_ALPHABET_H

#include "text/utf8.h"

/* A symbol's text is plain ("x", "α"), and the font maps it into the alphabet. */
typedef enum {
    ALPHABET_UPRIGHT,
    ALPHABET_ITALIC,
    ALPHABET_BOLD,
    ALPHABET_BOLD_ITALIC,
    ALPHABET_SCRIPT,
    ALPHABET_BOLD_SCRIPT,
    ALPHABET_FRAKTUR,
    ALPHABET_BOLD_FRAKTUR,
    ALPHABET_DOUBLE_STRUCK,
    ALPHABET_SANS,
    ALPHABET_SANS_BOLD,
    ALPHABET_SANS_ITALIC,
    ALPHABET_SANS_BOLD_ITALIC,
    ALPHABET_MONOSPACE,
    ALPHABET_COUNT,
} Alphabet;

/* x in bold is U+1D431. A character that the alphabet lacks comes from the nearest one that has it
 * (an italic digit is upright, a bold script digit is bold), or stays as it is. */
CodePoint alphabet_letter(Alphabet alphabet, CodePoint plain);
/* The reverse. For any other character, returns it and leaves `*alphabet` alone. */
CodePoint alphabet_plain(CodePoint letter, Alphabet *alphabet);

#endif
