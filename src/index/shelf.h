/* Whole records, kept for the outputs that cite them. */
#ifndef INDEX_SHELF_H
#define INDEX_SHELF_H

#include "catalog/record.h"
#include "index/spool.h"

typedef struct {
    Spool records;
    Spool ends; /* of each record */
    Buffer packed;
} Shelf;

/* It takes about `memory` bytes at most. */
Shelf shelf_new(Scratch *scratch, size_t memory);
void shelf_add(Shelf *shelf, const Record *record, Slice label);
/* The results lie in `storage`. Threads may read at once. */
bool shelf_read(const Shelf *shelf, size_t number, Record *record, Slice *label, Buffer *storage);
void shelf_free(Shelf *shelf);

#endif
