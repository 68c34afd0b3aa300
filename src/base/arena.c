#include "base/arena.h"

#include "base/buffer.h"
#include "base/memory.h"

#include <stdlib.h>

/* Blocks double between these sizes, so a small arena is cheap and a large one calls malloc
 * seldom. */
enum { FIRST_BLOCK_BYTES = 4 << 10, LARGEST_BLOCK_BYTES = 8 << 20 };

struct ArenaBlock {
    struct ArenaBlock *older;
    size_t size;
    char bytes[];
};

static struct ArenaBlock *block_new(size_t size, struct ArenaBlock *older)
{
    struct ArenaBlock *block = allocate(1, sizeof *block + size);
    block->older = older;
    block->size = size;
    return block;
}

static void free_blocks(struct ArenaBlock *block)
{
    while (block) {
        struct ArenaBlock *older = block->older;
        free(block);
        block = older;
    }
}

void *arena_allocate_in_new_block(Arena *arena, size_t size)
{
    if (size > PTRDIFF_MAX / 2)
        out_of_memory();
    size = (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    struct ArenaBlock *newest = arena->newest;
    if (newest && size > LARGEST_BLOCK_BYTES / 4) {
        /* A block of its own, behind the newest, whose room stays in use. */
        newest->older = block_new(size, newest->older);
        return newest->older->bytes;
    }
    size_t usual = newest ? newest->size * 2 : FIRST_BLOCK_BYTES;
    if (usual > LARGEST_BLOCK_BYTES)
        usual = LARGEST_BLOCK_BYTES;
    arena->newest = block_new(size > usual ? size : usual, newest);
    arena->next = arena->newest->bytes + size;
    arena->left = arena->newest->size - size;
    return arena->newest->bytes;
}

void *arena_allocate_zeroed(Arena *arena, size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes))
        out_of_memory();
    return memset(arena_allocate(arena, bytes), 0, bytes);
}

void *arena_copy(Arena *arena, const void *block, size_t size)
{
    void *copy = arena_allocate(arena, size);
    return size ? memcpy(copy, block, size) : copy;
}

Slice arena_copy_slice(Arena *arena, Slice slice)
{
    char *copy = arena_allocate(arena, slice.length + 1);
    if (slice.length)
        memcpy(copy, slice.bytes, slice.length);
    copy[slice.length] = '\0';
    return (Slice){copy, slice.length};
}

Slice arena_format(Arena *arena, const char *format, ...)
{
    Buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_format_list(&text, format, arguments);
    va_end(arguments);
    Slice copy = arena_copy_slice(arena, buffer_slice(&text));
    buffer_free(&text);
    return copy;
}

void arena_reset(Arena *arena)
{
    struct ArenaBlock *kept = arena->newest;
    if (!kept)
        return;
    free_blocks(kept->older);
    kept->older = NULL;
    arena->next = kept->bytes;
    arena->left = kept->size;
}

void arena_free(Arena *arena)
{
    free_blocks(arena->newest);
    *arena = (Arena){0};
}
