/* The inside of an Index, for the files that make it up. */
#ifndef INDEX_STATE_H
#define INDEX_STATE_H

#include "index/index.h"
#include "index/intake.h"
#include "index/reference.h"
#include "index/shelf.h"
#include "index/sort/runs.h"

struct Index {
    const IndexSettings *settings;
    Diagnostics *diagnostics;
    Arena arena;
    Scratch scratch;
    size_t record_count, entry_count;

    Vocabulary vocabulary;
    References references;
    Shelf shelf;
    Intake intake;

    /* No batch can be sorted until all words are known, so the full ones wait in a file. */
    Batch batch; /* the one being filled; in the end the only one, unless there are runs */
    Spool full_batches;
    VECTOR(size_t) stretch_ends; /* in that file */
    VECTOR(size_t) batch_ends;   /* in `stretch_ends` */

    Order order;
    size_t reach; /* the words that an entry keeps on each side of its key word */
    Runs runs;
};

#endif
