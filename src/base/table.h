/* Hash tables. A zeroed one is empty and ready. */
#ifndef BASE_TABLE_H
#define BASE_TABLE_H

#include "base/arena.h"
#include "base/vector.h"

#include <stdint.h>

static inline uint64_t hash_mix(uint64_t hash, uint64_t value)
{
    hash = (hash ^ value) * 0x9e3779b97f4a7c15U;
    return hash ^ (hash >> 32);
}

uint64_t hash_slice(Slice slice);

/* Numbers distinct strings from 0, in the order in which they first came. */
typedef struct {
    VECTOR(Slice) strings; /* copies, each followed by a NUL */
    struct InternSlot *slots;
    size_t slot_count;
    Arena arena;
} Interner;

#define NOT_INTERNED UINT32_MAX

uint32_t intern(Interner *interner, Slice string);
uint32_t interner_find(const Interner *interner, Slice string);
/* The same for a few dozen strings, whose waits for memory then overlap. */
void interner_find_many(const Interner *interner, const Slice *strings, size_t count,
                        uint32_t *numbers);
void interner_free(Interner *interner);

/* From 64-bit keys, which may be any but UINT64_MAX, to numbers or pointers. */
typedef union {
    uint64_t number;
    const void *pointer;
} MapValue;

typedef struct {
    struct MapSlot *slots;
    size_t count, slot_count;
} Map;

/* NULL if the key is absent. The pointer lasts until the next map_insert. */
MapValue *map_find(const Map *map, uint64_t key);
/* The key's value, zeroed if it is new. The pointer lasts until the next map_insert. */
MapValue *map_insert(Map *map, uint64_t key) __attribute__((returns_nonnull));
void map_clear(Map *map);
void map_free(Map *map);

#endif
