/* What is fuzzed. Each target feeds one parser through the public API, and so drives the layout and
 * the renderers too. */
#ifndef TESTS_FUZZ_TARGETS_H
#define TESTS_FUZZ_TARGETS_H

#include "base/slice.h"

typedef struct Target Target;

/* NULL if there is none of that name. */
const Target *target_named(const char *name);
/* Aborts if a promise is broken. The input's length picks among the formats and widths, so that
 * any file is a seed. With `is_thorough`, all of them are tried. */
void target_run(const Target *target, Slice input, bool is_thorough);

#endif
