/* Between balls, floating point, approximate numbers and decimal text. */
#ifndef ALGEBRA_ROUNDING_H
#define ALGEBRA_ROUNDING_H

#include "algebra/ball.h"

/* The digits of a result in floating point. */
enum { APPROXIMATE_DIGITS = 15 };

/* Whether the ball is finite and real, apart from rounding. */
bool ball_to_real(const acb_t ball, long double *value);
/* Rounds to APPROXIMATE_DIGITS, or to fewer if the later ones are smaller than `error`. */
Form form_approximate(Algebra *algebra, long double value, long double error);

/* At most so many digits, and only those that are known. */
void add_ball(Buffer *text, const acb_t ball, slong digits);
void add_approximation(Buffer *text, const fmpq *value);

#endif
