/* Sorted batches in a temporary file, and their merge through a heap. Each entry of a run carries
 * its title, so that the file is read in sequence. */
#ifndef INDEX_SORT_RUNS_H
#define INDEX_SORT_RUNS_H

#include "index/sort/batch.h"
#include "index/spool.h"

typedef struct {
    Spool spool;
    VECTOR(size_t) ends; /* of the runs, in input order */
} Runs;

/* Adds a sorted batch as a run. An entry keeps `reach` words on each side of its key word. */
void runs_add(Runs *runs, const Batch *batch, size_t group_count, size_t reach);
void runs_free(Runs *runs);

typedef struct Merge Merge;

/* `memory` is for all of its buffers together. */
Merge *merge_start(const Runs *runs, const Order *order, size_t memory);
/* False at the end, or if the file has failed. The hit's title lasts until the next call. */
bool merge_next(Merge *merge, Hit *hit);
/* Accepts NULL. */
void merge_free(Merge *merge);

#endif
