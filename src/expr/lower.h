/* Lowering: from what an expression means to how a mathematician would write it. Brackets are
 * decided here, and nothing is computed. */
#ifndef EXPR_LOWER_H
#define EXPR_LOWER_H

#include "expr/expr.h"
#include "notation/notation.h"

typedef struct Lowering Lowering;

/* Whether a symbol is a name that SHRINK gave. */
typedef bool NameTest(const void *context, Expr symbol);

/* Notation is made in the arena, and each subexpression is lowered once and then shared, so the
 * arena must not be reset while the Lowering is in use. Making one takes a pass over the pool,
 * so that no two of its names print alike: keep one for all of a thread's expressions. The pool is
 * only read, and may grow between calls. */
Lowering *lowering_new(const ExprPool *pool, Arena *arena);
/* The notation stays. Accepts NULL. */
void lowering_free(Lowering *lowering);

/* Each use of a symbol that passes the test becomes a NOTATION_LINK, whose text is the symbol's.
 * Call this before lowering anything. */
void lowering_link_names(Lowering *lowering, NameTest *is_linked, const void *context);

const Notation *lower_expression(Lowering *lowering, Expr expr);
/* The ROW_RELATION of three children: name, `=`, value. A linked name is the anchor here. If the
 * name is NO_EXPR, just the value. */
const Notation *lower_definition(Lowering *lowering, Expr name, Expr value);

#endif
