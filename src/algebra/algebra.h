/* The small exact toolkit behind --eval, --expand, --diff and --match. Nothing else in this layer
 * is meant for the layers above it. */
#ifndef ALGEBRA_ALGEBRA_H
#define ALGEBRA_ALGEBRA_H

#include "expr/statement.h"

/* Holds the names that a script has bound. It is made, used and freed on one thread. */
typedef struct Evaluator Evaluator;

/* Borrows both, and adds its results to the pool. Making one costs next to nothing. */
Evaluator *evaluator_new(ExprPool *pool, Diagnostics *diagnostics);
/* Also frees what FLINT has cached on this thread. Results stay in the pool. Accepts NULL. */
void evaluator_free(Evaluator *evaluator);

/* What is done to each printed result, beyond --eval. */
typedef struct {
    Expr variable;       /* --diff: differentiate by this symbol; NO_EXPR for none */
    bool expand;         /* --expand: and then expand */
    bool is_for_program; /* the derivative of `y = ...` is named dy_dx, and is not an equation */
} AlgebraRequest;

/* Binds the statement's name and, unless it is `silent`, replaces its value by the simplified
 * result. A declaration such as depend(y, x) becomes `silent`. On an error, which is reported at
 * its place, it becomes STATEMENT_FAILED, as does a STATEMENT_TYPED, which has no meaning to
 * compute with. Prose, headings and failed statements are left alone. */
void algebra_evaluate(Evaluator *evaluator, Statement *statement, AlgebraRequest request);

typedef enum {
    VERDICT_EQUIVALENT, /* proved */
    VERDICT_DIFFERENT,  /* proved, by a witness */
    VERDICT_UNKNOWN,
} Verdict;

typedef struct {
    Verdict verdict;
    /* Whole lines to print below the verdict, which last as long as the evaluator: the witness
     * point and both values for `different`, the reason for `unknown`, else none. */
    Slice details;
} Match;

/* Compares two expressions as they stand: bound names are not looked up. It reports nothing. */
Match algebra_match(Evaluator *evaluator, Expr first, Expr second);
/* "equivalent", "different" or "unknown". */
const char *verdict_name(Verdict verdict);

/* GMP and FLINT abort when memory runs out. This makes them call out_of_memory() instead. Their
 * hooks belong to the whole process, so it is for a program to call, once, before any thread. */
void algebra_catch_exhaustion(void);

#endif
