/* Multiplying out, in two ways, and what rests on it. */
#ifndef ALGEBRA_EXPAND_H
#define ALGEBRA_EXPAND_H

#include "algebra/form/form.h"

/* Multiplies out products and positive integer powers of sums, and collects like terms. */
Form expand(Algebra *algebra, Form form);

/* Gives the terms of an expression as it is written, uncollected. Only fails through `algebra`. */
Expr distribute(Algebra *algebra, ExprPool *pool, Expr expr);

/* Over the unit sphere, of a polynomial in the three variables. */
Form sphere_integral(Algebra *algebra, Form polynomial, const Form variables[3]);

#endif
