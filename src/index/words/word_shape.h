/* What the spelling of a word says about whether a reader would look it up. */
#ifndef INDEX_WORDS_WORD_SHAPE_H
#define INDEX_WORDS_WORD_SHAPE_H

#include "base/slice.h"

typedef struct {
    size_t letters;
    bool has_small_letter; /* any that is not a capital, so also one of a script without case */
    bool is_acronym;       /* DNA or iOS, unless the whole title is in capitals */
    bool counts_if_short;  /* C++, 3D, or a word of a script that writes short ones */
} WordShape;

WordShape word_shape(Slice word);

#endif
