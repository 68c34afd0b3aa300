/* Tells apart the people in one cell of a table. */
#ifndef CATALOG_SYNTAX_AUTHOR_CELLS_H
#define CATALOG_SYNTAX_AUTHOR_CELLS_H

#include "catalog/reader.h"

/* For people between semicolons or commas. */
void offer_listed_authors(Reader *reader, unsigned rank, Slice authors);
/* For Springer's "John McCarthyMichael Levin", with nothing between them. */
void offer_glued_authors(Reader *reader, unsigned rank, Slice authors);

#endif
