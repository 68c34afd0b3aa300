/* What the spelling of an EXPR_NUMBER says, exactly. */
#ifndef EXPR_DECIMAL_H
#define EXPR_DECIMAL_H

#include "base/slice.h"

#include <stdint.h>

typedef struct {
    bool negative;
    Slice mantissa; /* digits and perhaps a point, with no sign */
    Slice exponent; /* what follows the e, with any sign; empty if there is none */
} Decimal;

Decimal decimal_of(Slice number);
/* Whether it is spelled with digits alone. */
bool decimal_is_integer(Decimal decimal);
/* Twice its magnitude, if that is a whole number of at most nine digits; otherwise -1. So 2.0 gives
 * 4, and 5.0E-1 gives 1. */
int64_t decimal_halves(Decimal decimal);

/* Whether it is zero, or a double holds it with no overflow and at full precision. */
bool decimal_fits_double(Decimal decimal);

#endif
