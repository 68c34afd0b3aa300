/* The LaTeX commands that stand for one character. */
#ifndef NOTATION_LATEX_SYMBOLS_H
#define NOTATION_LATEX_SYMBOLS_H

#include "base/slice.h"

/* The character of a math symbol's name, given without its backslash: "alpha" gives "α". NULL if
 * there is none. */
const char *latex_symbol_text(Slice name);

#endif
