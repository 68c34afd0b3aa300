/* As many titles as fit in memory, and their entries in order. */
#ifndef INDEX_SORT_BATCH_H
#define INDEX_SORT_BATCH_H

#include "index/sort/order.h"
#include "index/words/vocabulary.h"

/* How many words away from the first a second key word may be, in the double style. */
enum { SECOND_KEY_REACH = 32 };

/* Titles lie in blocks that never move. An offset counts through the blocks in turn, and finds its
 * block through a table with a row for each frame of this many bytes. */
enum { FRAME_BYTES = 1 << 20 };

/* Some whole StoredTitles, side by side. */
typedef struct {
    size_t offset, size;
} Stretch;

/* A zeroed one is empty. */
typedef struct {
    VECTOR(void *) blocks;
    VECTOR(char *) frames;
    VECTOR(Stretch) stretches; /* in input order */
    size_t cost;               /* the bytes that it will take while it is sorted */

    /* Set by batch_sort. */
    uint64_t *postings;   /* the entries: a title's offset, and below it a token's number */
    size_t *group_starts; /* in the postings, with the end of the last group after them */
} Batch;

/* The bytes that a title with so many key words adds to a batch's cost. */
size_t batch_cost_of(const StoredTitle *title, size_t keys, const IndexSettings *settings);
/* Adds a stretch, for the caller to write. */
char *batch_extend(Batch *batch, size_t size);
void batch_sort(Batch *batch, const Vocabulary *vocabulary, const Order *order);
void batch_free(Batch *batch);

static inline const StoredTitle *batch_title(const Batch *batch, size_t offset)
{
    return (const StoredTitle *)(batch->frames.items[offset / FRAME_BYTES] + offset % FRAME_BYTES);
}

static inline const StoredTitle *posting_title(const Batch *batch, uint64_t posting)
{
    return batch_title(batch, (posting >> 32) * TITLE_ALIGNMENT);
}

static inline Hit batch_hit(const Batch *batch, size_t place, size_t group)
{
    uint64_t posting = batch->postings[place];
    return (Hit){posting_title(batch, posting), (uint32_t)posting, (uint32_t)group};
}

#endif
