/* What a character is in a formula: its class, its alphabet, and its relatives in Unicode. */
#ifndef NOTATION_CHARACTERS_H
#define NOTATION_CHARACTERS_H

#include "notation/notation.h"
#include "text/utf8.h"

enum { NEGATION_SLASH = 0x338 };

/* The class that TeX gives it. */
AtomClass character_class(CodePoint character);
/* The flags of an operator such as ∑ or ∫. */
uint16_t character_operator_flags(CodePoint character);
/* Whether TeX sets it in italic by default: Latin letters, small Greek ones, and ∂. */
bool character_is_variable(CodePoint character);
/* The width in em of a blank character, or a negative number for any other. */
Length character_blank_width(CodePoint character);

Alphabet alphabet_in_bold(Alphabet alphabet);

/* Each returns 0 if Unicode has no such character. */
CodePoint character_superscript(CodePoint character);
CodePoint character_subscript(CodePoint character);
/* The reverse of the two. */
CodePoint character_without_script(CodePoint character, bool *is_raised);
/* Splits é or ≢ into a base, which it returns, and one mark. */
CodePoint character_without_mark(CodePoint character, CodePoint *mark);

#endif
