/* Finds each record's object in JSON and parses that alone, so damage stays in its record. The
 * records may be an array, a sequence as in JSON Lines, or an array such as "items" in a wrapper.
 */
#ifndef CATALOG_SYNTAX_JSON_WALKER_H
#define CATALOG_SYNTAX_JSON_WALKER_H

#include "catalog/reader.h"

#include <jansson.h>

/* Reads the rest of the input: `offer` is given each record, which is then emitted. */
void json_read_records(Reader *reader, void (*offer)(Reader *reader, const json_t *record));

#endif
