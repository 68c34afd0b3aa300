/* The syntax of a value in a dictionary file, as docs/shrink.md gives it.
 *
 * It is not one of the input dialects: those guess, and may improve, while a stored value must come
 * back as the very same nodes for ever. */
#ifndef EXPR_SHRINK_STORED_H
#define EXPR_SHRINK_STORED_H

#include "expr/shrink/dictionary.h"

/* Written after a per cent sign. */
extern const char *const stored_constants[CONSTANT_COUNT];
#define STORED_RECIPROCAL "reciprocal"

/* The names in the value must have their `stored_name`. */
void stored_write(const Dictionary *dictionary, Expr value, Buffer *output);

/* A name that an earlier line defined. */
typedef struct {
    Expr name;    /* in this run; NO_EXPR if the entry is dormant */
    size_t depth; /* of its value with all names replaced */
} StoredName;

typedef struct {
    ExprPool *pool;
    Interner symbols; /* of the input */
    Interner names;
    VECTOR(StoredName) known; /* in step with `names` */
    Slice rest;               /* of the line */
    /* The value has a symbol that the input lacks, so nothing in this run can match it. */
    bool is_dormant;
    size_t nesting, deepest; /* the latter counts through names */
    const char *fault;       /* what is wrong at the start of `rest`, or NULL */
    ExprList stack;
    Buffer text;
} StoredReader;

/* Takes a name such as A12 from the front of `*rest`; empty if there is none. */
Slice stored_take_name(Slice *rest);
/* Reads all of `rest`. The result means nothing if `fault` or `is_dormant` is set. */
Expr stored_read(StoredReader *reader);

#endif
