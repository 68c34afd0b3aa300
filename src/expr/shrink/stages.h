/* The stages of SHRINK for a reader, in the order in which they run. */
#ifndef EXPR_SHRINK_STAGES_H
#define EXPR_SHRINK_STAGES_H

#include "expr/shrink/forms.h"

/* Where sums or products have parts in common, puts a group in their place. After this no more
 * forms can be found. */
void group_common_parts(Forms *forms);

/* The indexes of the forms under the roots, each after its parts. */
typedef VECTOR(uint32_t) FormOrder;

/* Sets `is_named` where a name saves more than it costs the reader. */
void choose_repeats(Forms *forms, const FormOrder *order, const SignedList *roots);
/* Sets it too on what keeps a formula from fitting lines of `width` cells. */
void choose_for_width(Forms *forms, const FormOrder *order, const SignedList *roots, size_t width);

/* Writes the roots again as the user did, but with a mark in the place of each named form. */
void mark_named_forms(Forms *forms, Expr *roots, size_t count);

/* Replaces the marks by names, old ones where the dictionary has them. */
void name_marks(Dictionary *dictionary, Expr *roots, size_t count);

#endif
