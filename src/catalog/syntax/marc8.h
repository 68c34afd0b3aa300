/* MARC-8, the character set of older library records, which ICU does not have. */
#ifndef CATALOG_SYNTAX_MARC8_H
#define CATALOG_SYNTAX_MARC8_H

#include "base/buffer.h"

/* Adds one field as UTF-8. Latin, and the letters of basic Cyrillic, Greek, Hebrew and Arabic, are
 * known. Any other character becomes U+FFFD, and makes the result false. */
bool marc8_decode(Slice field, Buffer *text);

#endif
