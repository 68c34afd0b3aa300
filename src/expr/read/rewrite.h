/* Calls whose arguments each dialect arranges in its own way. */
#ifndef EXPR_READ_REWRITE_H
#define EXPR_READ_REWRITE_H

#include "expr/read/vocabulary.h"

Rewrite rewrite_power, rewrite_sum_of_terms, rewrite_product_of_factors, rewrite_list,
    rewrite_tuple;
Rewrite rewrite_symbol, rewrite_number, rewrite_subscript, rewrite_complex;
Rewrite rewrite_ranges, rewrite_derivative, rewrite_limit, rewrite_substitution, rewrite_lambda;
Rewrite rewrite_sympy_ranges, rewrite_sympy_limit;
Rewrite rewrite_matrix, rewrite_matrix_of_rows, rewrite_hypergeometric;
Rewrite rewrite_condition_value_pairs, rewrite_list_of_cases;

/* Mathematica's Derivative[orders][f][arguments]; NO_EXPR if the head is something else. */
Expr rewrite_derivative_operator(const Call *call, Expr head);
/* Cases that end in `otherwise`, whose own cases join them if it is piecewise too. */
Expr make_piecewise(ExprPool *pool, ExprList *cases, Expr otherwise);
/* The function, or NO_EXPR if the arguments do not fit it. */
Expr make_function(ExprPool *pool, Function function, const Expr *arguments, size_t count);

#endif
