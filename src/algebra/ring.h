/* FLINT's polynomials, with the size and work of each operation estimated before it is done.
 * After a failure the operations do nothing. A result may be one of the operands. */
#ifndef ALGEBRA_RING_H
#define ALGEBRA_RING_H

#include "algebra/form/form.h"

#include <flint/fmpq_mpoly.h>
#include <flint/fmpz_mpoly.h>

enum {
    POLYNOMIAL_TERM_LIMIT = 2000000,
    POLYNOMIAL_DIGIT_LIMIT = 200000000, /* in all the coefficients together */
};

typedef fmpq_mpoly_struct Polynomial;

typedef struct {
    Algebra *algebra;
    size_t variable_count;
    fmpq_mpoly_ctx_t context;
    VECTOR(Polynomial *) kept;
} Ring;

/* The terms of its polynomials are in lexicographic order. */
void ring_init(Ring *ring, Algebra *algebra, size_t variable_count);
void ring_clear(Ring *ring);

Polynomial ring_zero(const Ring *ring);
void ring_free(const Ring *ring, Polynomial *polynomial);
size_t ring_length(const Ring *ring, const Polynomial *polynomial);

/* Fails if so many terms, with coefficients of so many bits, are past the limits. */
bool allows_polynomial(Algebra *algebra, double terms, double bits);

/* A zero that stays in place, for tables of results, until the ring is cleared. */
Polynomial *ring_keep(Ring *ring);

void ring_copy(Ring *ring, Polynomial *copy, const Polynomial *original);
void ring_add(Ring *ring, Polynomial *sum, const Polynomial *first, const Polynomial *second);
void ring_multiply(Ring *ring, Polynomial *product, const Polynomial *first,
                   const Polynomial *second);
void ring_power(Ring *ring, Polynomial *power, const Polynomial *base, ulong exponent);

/* The simplified sum of the terms, each times `scale`, with a form for each variable. */
Form ring_to_form(Ring *ring, const Polynomial *polynomial, const Form *variables, Form scale);

#endif
