/* What follows the entries: the bibliography, the author index and the stop words. */
#ifndef INDEX_PARTS_H
#define INDEX_PARTS_H

#include "base/arena.h"
#include "index/index.h"

/* The numbers of all records, in the order in which a reader looks their references up. The caller
 * frees the array. */
uint32_t *bibliography_order(Index *index);

/* These add what a bibliography prints before and after a title: "Knuth, D. E.; Plass, M. F. " and
 * ". Software, 1981.", with as much of either as the record has. */
void citation_add_opening(Buffer *output, const Record *record);
void citation_add_closing(Buffer *output, const Record *record);
/* Adds the address of the DOI, or else a web address, if the record has either. Pure ASCII. */
void citation_add_link(Buffer *output, const Record *record);
/* All three, around the title, as plain text. */
void citation_add_text(Buffer *output, const Record *record);

typedef struct {
    Slice name;
    const uint32_t *records; /* in the bibliography's order */
    size_t record_count;
} Author;

/* These are in the locale's order, and live in the arena. */
const Author *index_authors(Index *index, Arena *arena, size_t *count);
/* The words that a stop list has kept out of this index. */
const Slice *index_stop_words(const Index *index, Arena *arena, size_t *count);

#endif
