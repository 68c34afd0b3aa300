/* FORMAC's MATCH EQ. Two expressions are equivalent if they are equal wherever both are defined,
 * for complex values of their variables and on principal branches. */
#ifndef ALGEBRA_MATCH_MATCH_H
#define ALGEBRA_MATCH_MATCH_H

#include "algebra/algebra.h"
#include "algebra/form/form.h"

/* match.c */

/* Adds the lines that explain the verdict to `details`. */
Verdict match_exprs(Algebra *algebra, const ExprPool *pool, Expr first, Expr second,
                    Buffer *details);

/* witness.c */

typedef enum {
    SEARCH_FOUND,        /* and described */
    SEARCH_AGREED,       /* at every point where both have a value */
    SEARCH_UNDEFINED,    /* at no point had both a value */
    SEARCH_INCOMPUTABLE, /* they hold something that has no numerical value */
} Search;

/* Looks for a real point at which the balls of the two forms are apart. */
Search find_witness(Algebra *algebra, Form first, Form second, slong precision, Buffer *details);

/* identities.c */

/* An equal form, in which trigonometric functions are exponentials, and the arguments of
 * functions, roots and exponentials are in normal form, so that equal ones have equal ids. */
Form apply_identities(Algebra *algebra, Form form);

/* quotient.c: forms as rational functions of what they cannot be taken apart into */

bool is_provably_zero(Algebra *algebra, Form form);
/* An equal form that is a number times a quotient of expanded sums, in lowest terms if small. */
Form normal_quotient(Algebra *algebra, Form form);
/* An equal form that is a sum, each term a multiple of a monomial or of a proper fraction. */
Form normal_sum(Algebra *algebra, Form form);

#endif
