/* Algorithms from the Communications of the ACM, 1967 to 1970. Each takes the arguments of its
 * call, whose number and kinds builtin.c has checked. */
#ifndef ALGEBRA_CLASSICS_CLASSICS_H
#define ALGEBRA_CLASSICS_CLASSICS_H

#include "algebra/form/form.h"

typedef Form Builtin(Algebra *algebra, const Form *arguments);

Builtin symmetric_sum;             /* 305 */
Builtin permutations;              /* 306 */
Builtin character;                 /* 307 */
Builtin character_table;           /* 307 */
Builtin permutations_by_reversals; /* 308 */
Builtin romberg;                   /* 351 */
Builtin combinations;              /* 382 */
Builtin permutations_by_swaps;     /* 383 */
Builtin eigenvalues;               /* 384 */
Builtin eigenvectors;              /* 384 */

#endif
