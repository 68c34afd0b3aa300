/* BibTeX's crossref, by which an entry takes what it lacks from another that usually comes later.
 * To keep the input's order, the entries from a child to its parent wait here. */
#ifndef CATALOG_SYNTAX_CROSSREF_H
#define CATALOG_SYNTAX_CROSSREF_H

#include "catalog/reader.h"

typedef struct {
    Slice fields[FIELD_COUNT];
    bool has_container; /* its source is a journal or a book, and not just a publisher */
    uint32_t parent;    /* the number of a key, or NOT_INTERNED */
    size_t line;
} HeldEntry;

/* Set `reader`, and zero the rest. */
typedef struct {
    Reader *reader;
    Interner keys;
    VECTOR(const HeldEntry *) parents; /* by the number of the key; NULL until it is met */
    Arena parent_arena;
    VECTOR(HeldEntry) waiting;
    size_t first_waiting;
    Arena waiting_arena;
    Buffer key;
} Crossrefs;

typedef struct {
    Slice key, parent_key;
    size_t line;
    bool has_container;
    bool is_likely_parent; /* so it is kept even if no child has asked for it yet */
    bool is_data_only;     /* like @xdata, which is no work */
} EntryLinks;

/* Takes the place of reader_emit, for the fields that the reader holds. */
void crossrefs_emit(Crossrefs *crossrefs, EntryLinks entry);
/* Emits the entries whose parents never came, and frees everything. */
void crossrefs_finish(Crossrefs *crossrefs);

#endif
