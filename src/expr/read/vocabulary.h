/* What the names of each dialect mean. */
#ifndef EXPR_READ_VOCABULARY_H
#define EXPR_READ_VOCABULARY_H

#include "expr/read/dialect.h"

/* A call whose arguments need more than a template to take the shapes of function.h. */
typedef struct {
    ExprPool *pool;
    Dialect dialect;
    Function function;
    const Expr *arguments;
    size_t count;
    ExprList *scratch; /* empty */
} Call;

/* Returns NO_EXPR if the arguments have another shape, and the call stays as it was written. */
typedef Expr Rewrite(const Call *call);

enum { NOT_CALLED = -1, AS_FUNCTION_TAKES = -2, ANY_ARITY = -3 };

typedef enum { MEANS_FUNCTION, MEANS_CONSTANT, MEANS_TEMPLATE, MEANS_REWRITE, MEANS_NOTHING } Sense;

typedef struct {
    const char *name;
    int arity; /* a count of arguments, or one of the three above */
    Sense sense;
    int code;             /* a Function or a Constant */
    const char *template; /* in Python, with #1 for the first argument */
    Rewrite *rewrite;
} Meaning;

/* The meaning of a name with that many arguments, or NOT_CALLED. */
Meaning vocabulary_find(Dialect dialect, Slice name, int arity);
/* The same for a head with subscripts, such as li[2](x), whose arguments count after them. */
Meaning vocabulary_find_subscripted(Dialect dialect, Slice name, int arity);
bool vocabulary_is_mathematica_function(Slice name);

#endif
