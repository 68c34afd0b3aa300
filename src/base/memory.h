/* Allocation, and the one policy for running out: unwind to the nearest run_guarded(). */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* These never return NULL. Release the result with free(). */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));
void *allocate_zeroed(size_t count, size_t size) __attribute__((returns_nonnull));
void *reallocate(void *block, size_t count, size_t size) __attribute__((returns_nonnull));

/* Also for when another library reports that it has no memory. */
_Noreturn void out_of_memory(void);

#endif
