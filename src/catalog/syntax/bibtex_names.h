/* BibTeX's lists of names. */
#ifndef CATALOG_SYNTAX_BIBTEX_NAMES_H
#define CATALOG_SYNTAX_BIBTEX_NAMES_H

#include "catalog/reader.h"

/* Offers "Ludwig van Beethoven and Knuth, D." as "van Beethoven, Ludwig" and "Knuth, D.". */
void bibtex_offer_names(Reader *reader, unsigned rank, Slice names);

#endif
