/* Tells the two-dimensional display of an algebra system from infix. Read a row at a time, such a
 * picture would lose its exponents and denominators. */
#ifndef EXPR_READ_PICTURE_H
#define EXPR_READ_PICTURE_H

#include "base/slice.h"

/* The length of the picture whose top row starts the text; 0 if there is none. */
size_t picture_length(Slice text);

#endif
