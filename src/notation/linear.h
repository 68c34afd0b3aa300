/* Notation as one line of plain Unicode, for titles: O(n²), H₂O, (a+b)/c, x^(1/q). */
#ifndef NOTATION_LINEAR_H
#define NOTATION_LINEAR_H

#include "base/buffer.h"
#include "notation/notation.h"

void notation_write_linear(const Notation *notation, Buffer *output);

#endif
