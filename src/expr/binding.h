/* The variables that sums, integrals, limits, derivatives and the like bind. */
#ifndef EXPR_BINDING_H
#define EXPR_BINDING_H

#include "expr/expr.h"

/* Appends the variables that this one node binds, and returns how many. A variable is nearly always
 * a symbol, but a derivative may be taken by a call such as q(t).
 *
 * The variables of a derivative or an indefinite integral count, though the result depends on them:
 * what holds one cannot be moved out of the node, or be given a value inside it. */
size_t expr_bound_variables(const ExprPool *pool, Expr expr, ExprList *variables);

/* Whether the node is of a kind that binds variables. */
bool expr_binds(const ExprPool *pool, Expr expr);

/* Of such a node, the index of the operand in which they are bound. */
size_t expr_body_index(const ExprPool *pool, Expr expr);

/* Whether a function's arguments have the number and shapes that function.h gives. Readers make
 * an EXPR_CALL where they do not, so that everything else may rely on the shapes. */
bool expr_arguments_fit(const ExprPool *pool, Function function, const Expr *arguments,
                        size_t count);

#endif
