/* Tells whether a record repeats an earlier one: by its DOI, or by its title and year. */
#ifndef CATALOG_DUPLICATES_H
#define CATALOG_DUPLICATES_H

#include "catalog/record.h"

typedef struct Duplicates Duplicates;

/* Also remembers the record. `*seen` starts as NULL. */
bool is_duplicate(Duplicates **seen, const Record *record);
void duplicates_free(Duplicates *seen);

#endif
