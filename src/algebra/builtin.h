/* The functions that --eval carries out. */
#ifndef ALGEBRA_BUILTIN_H
#define ALGEBRA_BUILTIN_H

#include "algebra/form/import.h"

Performer perform_builtin;

/* Whether the expression is a call of this name, in either case, as Fortran allows. */
bool is_call_of(const ExprPool *pool, Expr expr, const char *name);

#endif
