/* What MathML calls things, for both the reader and the writer. */
#ifndef NOTATION_MATHML_NAMES_H
#define NOTATION_MATHML_NAMES_H

#include "notation/notation.h"

/* The values of mathvariant. */
extern const char *const mathml_variants[ALPHABET_COUNT];

typedef struct {
    const char *name;
    unsigned enclosures;
} EnclosureName;

/* The notations of <menclose>, the usual ones first. It ends with a zeroed row. */
extern const EnclosureName mathml_enclosures[];

/* MathML has ^ and → where notation has combining marks. */
CodePoint mathml_accent_of_mark(CodePoint mark);
/* The reverse; 0 if the character is no accent on that side of its base. */
CodePoint mathml_mark_of_accent(CodePoint accent, bool is_below);

#endif
