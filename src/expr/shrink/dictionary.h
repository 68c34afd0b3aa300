/* The inside of a Dictionary, for the two SHRINKs and the file that keeps their names. */
#ifndef EXPR_SHRINK_DICTIONARY_H
#define EXPR_SHRINK_DICTIONARY_H

#include "base/table.h"
#include "expr/shrink.h"

typedef struct {
    Expr name, value;
    Slice stored_name; /* its name in the file; empty until it is there */
} Entry;

typedef struct {
    char *path;    /* NULL if none is loaded */
    int lock;      /* a descriptor, or -1 */
    bool was_made; /* by this run, and is still empty */
    Buffer text;   /* as it was read, without its last line */
} DictionaryFile;

struct Dictionary {
    ExprPool *pool;
    size_t input_nodes; /* ids below this were in the pool before the dictionary */
    Slice prefix;
    uint64_t last_number;
    Interner users_names; /* as they print; see dictionary_collides() */
    Interner stored_names;
    ExprList pinned;
    VECTOR(Entry) entries;
    Map entry_of_name;
    VECTOR(uint32_t) given; /* by id: `round` if all the definitions that it needs are given */
    uint32_t round;
    DictionaryFile file;
    Arena arena;
};

/* Notes those of the input's names that start so. A new dictionary has done it for its prefix. */
void dictionary_note_users_names(Dictionary *dictionary, Slice start);
/* Whether a name equals or prints like one that was noted. */
bool dictionary_collides(const Dictionary *dictionary, Slice name);
/* Keeps new names from looking like one that the file holds. */
void dictionary_reserve(Dictionary *dictionary, Slice name);
/* The next name that is free. */
Expr dictionary_new_name(Dictionary *dictionary);
void dictionary_add(Dictionary *dictionary, Entry entry);
/* NULL if it is not a name. The pointer lasts until the next dictionary_add(). */
Entry *dictionary_entry(const Dictionary *dictionary, Expr name);
void dictionary_release_file(Dictionary *dictionary);

#endif
