/* The entry point for libFuzzer. FUZZ_TARGET names the target. */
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
    target_run(target, (Slice){(const char *)data, size}, false);
    return 0;
}
