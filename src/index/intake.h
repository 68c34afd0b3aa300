/* Turns titles into numbered words, a round at a time. Threads find the words and look up those
 * that are known. One thread then adds the new ones, so their numbers never depend on the threads.
 */
#ifndef INDEX_INTAKE_H
#define INDEX_INTAKE_H

#include "index/sort/batch.h"

/* Set the first two fields, and zero the rest. */
typedef struct {
    Vocabulary *vocabulary;
    Diagnostics *diagnostics;
    Pattern word_pattern; /* for --word-regex */
    Buffer text;          /* of the waiting titles and their labels */
    VECTOR(struct WaitingTitle) waiting;
    VECTOR(struct WordFinder) finders; /* one a thread */
    size_t records;                    /* taken in, before those waiting */
    size_t shortened;                  /* to the classic width */
} Intake;

/* Returns whether enough titles now wait for a round. A label has under 64 KiB. */
bool intake_add(Intake *intake, Slice title, Slice label, Place place);
/* Moves the waiting titles to the batch. Returns false after reporting an error. */
bool intake_run(Intake *intake, Batch *batch);
void intake_free(Intake *intake);

#endif
