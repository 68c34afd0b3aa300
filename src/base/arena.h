/* Many small allocations that are freed together. A zeroed Arena is empty and ready. */
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include "base/slice.h"

typedef struct {
    struct ArenaBlock *newest;
    char *next;
    size_t left; /* bytes from `next` on */
} Arena;

enum { ARENA_ALIGNMENT = 8 };

void *arena_allocate_in_new_block(Arena *arena, size_t size) __attribute__((returns_nonnull));

/* Not zeroed. */
static inline void *arena_allocate(Arena *arena, size_t size)
{
    if (size >= arena->left)
        return arena_allocate_in_new_block(arena, size);
    size = (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    void *block = arena->next;
    arena->next += size;
    arena->left -= size;
    return block;
}

void *arena_allocate_zeroed(Arena *arena, size_t count, size_t size)
    __attribute__((returns_nonnull));
#define ARENA_NEW(arena, Type) ((Type *)arena_allocate_zeroed(arena, 1, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_allocate_zeroed(arena, count, sizeof(Type)))

void *arena_copy(Arena *arena, const void *block, size_t size) __attribute__((returns_nonnull));
/* The copy is followed by a NUL. */
Slice arena_copy_slice(Arena *arena, Slice slice);
Slice arena_format(Arena *arena, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Forgets every allocation, but keeps a block for the next ones. */
void arena_reset(Arena *arena);
void arena_free(Arena *arena);

#endif
