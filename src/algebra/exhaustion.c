/* Routes the allocations of GMP and FLINT through base/memory.h. They come from malloc either way,
 * so blocks that were made before the hooks were set stay good. */
#include "algebra/algebra.h"

#include "base/memory.h"

#include <flint/flint.h>
#include <gmp.h>

static void *allocate_bytes(size_t size)
{
    return allocate(size, 1);
}

static void *reallocate_bytes(void *block, size_t size)
{
    return reallocate(block, size, 1);
}

static void *reallocate_sized(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    return reallocate(block, size, 1);
}

void algebra_catch_exhaustion(void)
{
    mp_set_memory_functions(allocate_bytes, reallocate_sized, NULL);
    __flint_set_memory_functions(allocate_bytes, allocate_zeroed, reallocate_bytes, free);
}
