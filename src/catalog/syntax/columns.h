/* What the headings of a table mean. */
#ifndef CATALOG_SYNTAX_COLUMNS_H
#define CATALOG_SYNTAX_COLUMNS_H

#include "catalog/reader.h"

typedef struct {
    Field field;   /* FIELD_COUNT for a heading that means nothing to us */
    unsigned rank; /* as for reader_offer */
    bool is_vague; /* "Name" may not be the title, and "Number" may be that of an issue */
} Meaning;

Meaning heading_meaning(Slice heading);
/* Whether they are the same but for case, blanks and punctuation. */
bool headings_match(Slice heading, Slice other);

#endif
