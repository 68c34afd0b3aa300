/* The words of a report, in which LaTeX between dollar signs is mathematics. */
#ifndef API_MATH_PROSE_H
#define API_MATH_PROSE_H

#include "notation/notation.h"

typedef struct {
    Slice text;           /* of mathematics, its source without the dollars */
    const Notation *math; /* NULL for words */
} Phrase;

typedef VECTOR(Phrase) PhraseList;

/* The caller frees the list. Dollars stay words unless they hug what is between them, as they do
 * not in "from $5 to $10", and that is sound LaTeX. */
PhraseList prose_split(Slice text, Arena *arena);
/* The text with its mathematics as one line of Unicode. */
Slice prose_plain(Slice text, Arena *arena);

#endif
