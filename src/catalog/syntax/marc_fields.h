/* What MARC 21's fields mean, for each of its three spellings. */
#ifndef CATALOG_SYNTAX_MARC_FIELDS_H
#define CATALOG_SYNTAX_MARC_FIELDS_H

#include "catalog/reader.h"

enum { MARC_SUBFIELD = 0x1F };

bool marc_wants(Slice tag);
/* `data` is UTF-8, laid out as in a binary record: a control field is its text, and any other is
 * two indicators, then MARC_SUBFIELD, a code and the text for each subfield. */
void marc_offer(Reader *reader, Slice tag, Slice data);

#endif
