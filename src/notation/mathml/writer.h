/* Writes notation as Presentation MathML. */
#ifndef NOTATION_MATHML_WRITER_H
#define NOTATION_MATHML_WRITER_H

#include "base/buffer.h"
#include "notation/notation.h"

/* One <math> element, with no line end. `display` is false for use within a line. */
void mathml_write(const Notation *notation, bool display, Buffer *output);

#endif
