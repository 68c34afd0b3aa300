/* SHRINK: gives names to subexpressions, so that what is left can be taken in at a glance.
 *
 * Both methods work on the DAG and never unfold it. Two sums or products that differ only in the
 * order of their operands get one name. Nothing that holds a bound variable leaves its binder, and
 * relations, lists, tuples, matrices and cases keep their shape: only their parts are named. */
#ifndef EXPR_SHRINK_H
#define EXPR_SHRINK_H

#include "base/buffer.h"
#include "base/diagnostic.h"
#include "expr/expr.h"

/* The names given so far, and what they stand for. */
typedef struct Dictionary Dictionary;

/* A prefix is a letter, then letters or digits, and does not end in a digit. It may end in `_`. */
bool dictionary_accepts_prefix(Slice prefix);
/* Make it once the pool holds every input: no name will equal or print like one that is there. */
Dictionary *dictionary_new(ExprPool *pool, Slice prefix);
/* Accepts NULL. Releases the file's lock, and saves nothing. */
void dictionary_free(Dictionary *dictionary);
/* Keeps a symbol out of all definitions, as a program needs for a variable that changes. */
void dictionary_pin(Dictionary *dictionary, Expr symbol);

/* Waits for the file's lock and reads its names, before anything is shrunk. A file that is not
 * there yet is empty. A damaged or newer one is reported, and left alone. */
bool dictionary_load(Dictionary *dictionary, const char *path, Diagnostics *diagnostics);
/* Adds the new names to the file that was loaded, and releases the lock. It rewinds. */
bool dictionary_save(Dictionary *dictionary, Diagnostics *diagnostics);

/* That many of Tobey's calls, each of which names every operator that has only atoms below it.
 * Replaces the roots, of which any may be NO_EXPR. */
void shrink_levels(Dictionary *dictionary, Expr *roots, size_t count, size_t levels);
/* Makes the calls too, and adds a table of the names added and the size left at each level. */
void shrink_levels_with_table(Dictionary *dictionary, Expr *roots, size_t count, size_t levels,
                              Buffer *table);

/* Names what repeats and is worth a name, and what keeps a root from fitting a few lines of `width`
 * cells. Replaces the roots, of which any may be NO_EXPR. */
void shrink_for_reader(Dictionary *dictionary, Expr *roots, size_t count, size_t width);

typedef struct {
    Expr name, value;
} Definition;

typedef VECTOR(Definition) DefinitionList;

typedef enum {
    ORDER_OF_READING,    /* by number, for a "where" block */
    ORDER_OF_DEPENDENCY, /* each after those that it uses, for a program */
} DefinitionOrder;

/* Appends the definitions that the shrunken roots need and that no earlier call has given. */
void dictionary_take_definitions(Dictionary *dictionary, const Expr *roots, size_t count,
                                 DefinitionOrder order, DefinitionList *definitions);
/* Makes every definition one that has not been given, for output that must stand alone. */
void dictionary_rewind(Dictionary *dictionary);
/* What a name stands for, or NO_EXPR if the expression is not one of the dictionary's names. */
Expr dictionary_value(const Dictionary *dictionary, Expr name);

#endif
