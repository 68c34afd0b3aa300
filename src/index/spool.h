/* Bytes that are written once and read back at will. They stay in memory up to an allowance, and
 * then move to a nameless temporary file. */
#ifndef INDEX_SPOOL_H
#define INDEX_SPOOL_H

#include "base/buffer.h"
#include "base/diagnostic.h"

#include <stdatomic.h>

/* What the spools of one index share. After a failure they neither write nor read. */
typedef struct {
    Diagnostics *diagnostics;
    atomic_int error; /* the first errno */
    bool is_reported;
} Scratch;

/* Set the first two fields, and zero the rest. */
typedef struct {
    Scratch *scratch;
    size_t allowance; /* in bytes */
    bool has_file;
    int descriptor;
    size_t filed; /* the bytes in the file, which come before those held */
    Buffer held;
} Spool;

void spool_add(Spool *spool, const void *bytes, size_t length);
size_t spool_size(const Spool *spool);
/* Threads may read at once, so a failure is left for scratch_check to report. */
bool spool_read(const Spool *spool, size_t offset, void *bytes, size_t length);
void spool_free(Spool *spool);

/* Whether all is well. Reports a failure the first time that it is seen. */
bool scratch_check(Scratch *scratch);

#endif
