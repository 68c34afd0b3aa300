/* The index as a book: a title, the entries, and the parts that follow them, a page at a time. */
#ifndef INDEX_BOOK_BOOK_H
#define INDEX_BOOK_BOOK_H

#include "font/fonts.h"
#include "index/index.h"
#include "layout/pager.h"

typedef struct {
    PageGeometry geometry;
    Fonts *fonts;
    Face *face;
    size_t cells; /* across a line of a fixed-pitch face; at most the index's width */
} BookDesign;

/* The title that was given, or else a plain one. */
Slice book_title(const IndexSettings *settings);
/* Returns false if the handler did, or if an error was reported. */
bool book_print(Index *index, const BookDesign *design, PageHandler *handler, void *context);

#endif
