/* The index: records go in, and sorted entries come out. Past the memory that the settings allow,
 * titles and entries move to temporary files, and nothing here changes for the caller. */
#ifndef INDEX_INDEX_H
#define INDEX_INDEX_H

#include "base/buffer.h"
#include "catalog/record.h"
#include "index/entry.h"
#include "index/settings.h"

typedef struct Index Index;

/* Both arguments must outlast the index. */
Index *index_new(const IndexSettings *settings, Diagnostics *diagnostics);
/* Opens the locale, the patterns and the word lists, or reports why not. */
gb_status index_prepare(Index *index);
/* A RecordHandler whose context is the index. */
bool index_add_record(void *context, const Record *record);
/* Sorts, once there is at least one record. Everything below needs this done. */
bool index_finish(Index *index);
void index_free(Index *index);

const IndexSettings *index_settings(const Index *index);
Diagnostics *index_diagnostics(const Index *index);
/* Whether a temporary file has failed, which ends any walk early. Reports it, once. */
bool index_failed(Index *index);

size_t index_record_count(const Index *index);
size_t index_entry_count(const Index *index);
/* The groups in order. None is empty. */
const Group *index_groups(const Index *index, size_t *count);
/* The cells of the widest reference; 0 if there are no references. */
size_t index_reference_cells(const Index *index);

/* The entries that a stop list, --only or --match has kept out. */
size_t index_suppressed_count(const Index *index);
/* The titles that --classic has cut to the width. */
size_t index_shortened_count(const Index *index);

/* A pass over the entries in order, in flat memory. It reports its own progress. An index can be
 * walked any number of times. */
typedef struct Walk Walk;

Walk *walk_start(Index *index);
/* NULL at the end. The entry lasts until the next call. */
const Entry *walk_next(Walk *walk);
void walk_free(Walk *walk);

/* Spells out one entry. It is called on several threads at once, each with its own output. */
typedef void EntryWriter(const void *context, const Entry *entry, Buffer *output);
/* A whole walk, on all threads, with the same bytes as one thread would write. */
void walk_writing(Index *index, EntryWriter *write, const void *context, Buffer *output);

/* A record read back from the index. Zero it once, and use it for as many records as you like. */
typedef struct {
    Record record;   /* without its place */
    Slice reference; /* as its entries have it */
    Buffer storage;  /* to be freed by the caller */
    char digits[REFERENCE_DIGITS];
} Citation;

/* Reads a record by its number. Records are kept for PDF, SVG and HTML, for the bibliography and
 * the author index, and for a list of titles. Threads may read at once. Returns false if the
 * index has failed. */
bool index_cite(Index *index, size_t record, Citation *citation);

#endif
