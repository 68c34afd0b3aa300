/* What is fuzzed. Each target feeds one parser through the public API, and so drives the layout and
 * the renderers too. */
#ifndef TESTS_FUZZ_TARGETS_H
#define TESTS_FUZZ_TARGETS_H

#include "base/slice.h"

typedef struct Target Target;

/* NULL if there is none of that name. */
const Target *target_named(const char *name);
/* Variations are sets of options, such as "to=text width=20". Their numbers wrap round. */
size_t target_variation_count(const Target *target);
const char *target_variation(const Target *target, size_t number);
/* Aborts if a promise is broken. */
void target_run(const Target *target, Slice input, const char *variation);

#endif
