/* The entry point for libFuzzer. FUZZ_TARGET names the target.
 *
 * The input's length picks the variation, so that any file is a seed. FUZZ_OPTIONS fixes it
 * instead, as -minimize_crash needs. */
#include "targets.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *name = getenv("FUZZ_TARGET");
    const Target *target = name ? target_named(name) : NULL;
    if (!target) {
        fputs("FUZZ_TARGET must name a target of targets.c\n", stderr);
        exit(EXIT_FAILURE);
    }
    const char *options = getenv("FUZZ_OPTIONS");
    target_run(target, (Slice){(const char *)data, size},
               options ? options : target_variation(target, size));
    return 0;
}
