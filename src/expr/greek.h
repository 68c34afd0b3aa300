/* The Greek letters and their names. */
#ifndef EXPR_GREEK_H
#define EXPR_GREEK_H

#include "base/slice.h"

/* α for alpha and Γ for Gamma, as TeX names them. NULL for any other word. */
const char *greek_letter(Slice name);
/* α for Alpha and Γ for CapitalGamma. */
const char *greek_letter_in_mathematica(Slice name);
/* The name of a letter, or NULL. */
const char *greek_name(Slice letter);

#endif
