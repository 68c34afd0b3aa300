/* Both tables use open addressing with linear probing, and are at most half full. */
#include "base/table.h"

enum { FIRST_SLOT_COUNT = 64 };

static uint64_t load(const char *bytes, size_t count)
{
    uint64_t word = 0;
    memcpy(&word, bytes, count);
    return word;
}

/* Fewer than eight bytes, read as pieces of fixed size that may overlap. */
static uint64_t load_tail(const char *bytes, size_t length)
{
    if (length >= 4)
        return load(bytes, 4) << 32 | load(bytes + length - 4, 4);
    return load(bytes, 1) << 16 | load(bytes + length / 2, 1) << 8 | load(bytes + length - 1, 1);
}

uint64_t hash_slice(Slice slice)
{
    uint64_t hash = hash_mix(0, slice.length);
    for (; slice.length >= 8; slice = slice_after(slice, 8))
        hash = hash_mix(hash, load(slice.bytes, 8));
    if (slice.length)
        hash = hash_mix(hash, load_tail(slice.bytes, slice.length));
    return hash_mix(hash, 0);
}

struct InternSlot {
    uint32_t hash;
    uint32_t number; /* plus 1; 0 if the slot is free */
};

static struct InternSlot *interner_slot(const Interner *interner, Slice string, uint32_t hash)
{
    size_t mask = interner->slot_count - 1;
    for (size_t i = hash & mask;; i = (i + 1) & mask) {
        struct InternSlot *slot = &interner->slots[i];
        if (!slot->number ||
            (slot->hash == hash && slice_equal(interner->strings.items[slot->number - 1], string)))
            return slot;
    }
}

static void interner_grow(Interner *interner)
{
    size_t count = interner->slot_count ? interner->slot_count * 2 : FIRST_SLOT_COUNT;
    struct InternSlot *slots = allocate_zeroed(count, sizeof *slots);
    for (size_t old = 0; old < interner->slot_count; old++) {
        if (!interner->slots[old].number)
            continue;
        size_t i = interner->slots[old].hash & (count - 1);
        while (slots[i].number)
            i = (i + 1) & (count - 1);
        slots[i] = interner->slots[old];
    }
    free(interner->slots);
    interner->slots = slots;
    interner->slot_count = count;
}

uint32_t intern(Interner *interner, Slice string)
{
    if (interner->strings.count * 2 >= interner->slot_count)
        interner_grow(interner);
    uint32_t hash = (uint32_t)hash_slice(string);
    struct InternSlot *slot = interner_slot(interner, string, hash);
    if (!slot->number) {
        if (interner->strings.count == NOT_INTERNED - 1)
            out_of_memory();
        vector_push(&interner->strings, arena_copy_slice(&interner->arena, string));
        *slot = (struct InternSlot){hash, (uint32_t)interner->strings.count};
    }
    return slot->number - 1;
}

uint32_t interner_find(const Interner *interner, Slice string)
{
    if (!interner->slot_count)
        return NOT_INTERNED;
    uint32_t number = interner_slot(interner, string, (uint32_t)hash_slice(string))->number;
    return number ? number - 1 : NOT_INTERNED;
}

void interner_find_many(const Interner *interner, const Slice *strings, size_t count,
                        uint32_t *numbers)
{
    if (!interner->slot_count) {
        for (size_t i = 0; i < count; i++)
            numbers[i] = NOT_INTERNED;
        return;
    }
    /* Each pass asks for what the next one reads. Until the last, `numbers` holds the hashes. */
    size_t mask = interner->slot_count - 1;
    for (size_t i = 0; i < count; i++) {
        numbers[i] = (uint32_t)hash_slice(strings[i]);
        __builtin_prefetch(&interner->slots[numbers[i] & mask]);
    }
    for (size_t i = 0; i < count; i++) {
        uint32_t likely = interner->slots[numbers[i] & mask].number;
        __builtin_prefetch(&interner->strings.items[likely - (likely > 0)]);
    }
    for (size_t i = 0; i < count; i++) {
        uint32_t likely = interner->slots[numbers[i] & mask].number;
        __builtin_prefetch(interner->strings.items[likely - (likely > 0)].bytes);
    }
    for (size_t i = 0; i < count; i++) {
        uint32_t number = interner_slot(interner, strings[i], numbers[i])->number;
        numbers[i] = number ? number - 1 : NOT_INTERNED;
    }
}

void interner_free(Interner *interner)
{
    vector_free(&interner->strings);
    free(interner->slots);
    arena_free(&interner->arena);
    *interner = (Interner){0};
}

struct MapSlot {
    uint64_t key; /* plus 1; 0 if the slot is free */
    MapValue value;
};

static struct MapSlot *map_slot(const Map *map, uint64_t key)
{
    size_t mask = map->slot_count - 1;
    size_t i = hash_mix(0, key ^ key >> 29) & mask;
    while (map->slots[i].key && map->slots[i].key != key + 1)
        i = (i + 1) & mask;
    return &map->slots[i];
}

static void map_grow(Map *map)
{
    Map grown = {.count = map->count,
                 .slot_count = map->slot_count ? map->slot_count * 2 : FIRST_SLOT_COUNT};
    grown.slots = allocate_zeroed(grown.slot_count, sizeof *grown.slots);
    for (size_t i = 0; i < map->slot_count; i++) {
        if (map->slots[i].key)
            *map_slot(&grown, map->slots[i].key - 1) = map->slots[i];
    }
    free(map->slots);
    *map = grown;
}

MapValue *map_find(const Map *map, uint64_t key)
{
    if (!map->count)
        return NULL;
    struct MapSlot *slot = map_slot(map, key);
    return slot->key ? &slot->value : NULL;
}

MapValue *map_insert(Map *map, uint64_t key)
{
    if (map->count * 2 >= map->slot_count)
        map_grow(map);
    struct MapSlot *slot = map_slot(map, key);
    map->count += !slot->key;
    slot->key = key + 1;
    return &slot->value;
}

void map_clear(Map *map)
{
    /* Wiping a table that once was large would make every later small use pay for it. */
    if (map->slot_count > 8 * map->count + FIRST_SLOT_COUNT)
        map_free(map);
    else if (map->count)
        memset(map->slots, 0, map->slot_count * sizeof *map->slots);
    map->count = 0;
}

void map_free(Map *map)
{
    free(map->slots);
    *map = (Map){0};
}
