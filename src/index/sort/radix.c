#include "index/sort/radix.h"

enum { FEW_ITEMS = 20, MOST_DIGIT_BITS = 11 };

static void insertion_sort(SortItem *items, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        SortItem item = items[i];
        size_t place = i;
        for (; place > 0 && items[place - 1].key > item.key; place--)
            items[place] = items[place - 1];
        items[place] = item;
    }
}

static unsigned bit_length(uint64_t value)
{
    return 64 - (unsigned)__builtin_clzll(value);
}

/* Most significant digit first, starting at the highest bit in which the keys differ. */
static void sort_by_key(SortItem *items, SortItem *scratch, size_t count)
{
    if (count <= FEW_ITEMS) {
        insertion_sort(items, count);
        return;
    }
    uint64_t differences = 0;
    for (size_t i = 1; i < count; i++)
        differences |= items[i].key ^ items[0].key;
    if (!differences)
        return;
    unsigned bits = bit_length(count) < MOST_DIGIT_BITS ? bit_length(count) : MOST_DIGIT_BITS;
    unsigned shift = bit_length(differences) > bits ? bit_length(differences) - bits : 0;
    size_t mask = ((size_t)1 << bits) - 1;

    size_t places[1 << MOST_DIGIT_BITS];
    memset(places, 0, (mask + 1) * sizeof *places);
    for (size_t i = 0; i < count; i++)
        places[items[i].key >> shift & mask]++;
    for (size_t digit = 0, start = 0; digit <= mask; digit++) {
        size_t size = places[digit];
        places[digit] = start;
        start += size;
    }
    for (size_t i = 0; i < count; i++)
        scratch[places[items[i].key >> shift & mask]++] = items[i];
    memcpy(items, scratch, count * sizeof *items);

    for (size_t digit = 0, start = 0; digit <= mask; start = places[digit++]) {
        if (places[digit] - start > FEW_ITEMS)
            sort_by_key(items + start, scratch, places[digit] - start);
    }
    insertion_sort(items, count); /* finishes all the small buckets in one pass */
}

typedef struct {
    SortItem *scratch;
    KeyLoader *load;
    const void *context;
} Sorter;

static void sort_from_depth(const Sorter *sorter, SortItem *items, size_t count, size_t depth)
{
    do {
        sorter->load(sorter->context, items, count, depth++);
        sort_by_key(items, sorter->scratch, count);
    } while (items[0].key && items[0].key == items[count - 1].key);

    for (size_t start = 0, end = 1; start < count; start = end++) {
        while (end < count && items[end].key == items[start].key)
            end++;
        if (end - start > 1 && items[start].key)
            sort_from_depth(sorter, items + start, end - start, depth);
    }
}

void radix_sort(SortItem *items, size_t count, KeyLoader *load, const void *context)
{
    if (count > 1)
        sort_from_depth(&(Sorter){items + count, load, context}, items, count, 0);
}

void key_set_add(KeySet *keys, Slice key)
{
    buffer_reserve(&keys->bytes, key.length);
    buffer_add(&keys->bytes, key);
    vector_push(&keys->ends, keys->bytes.length);
}

Slice key_set_get(const KeySet *keys, size_t number)
{
    size_t start = number ? keys->ends.items[number - 1] : 0;
    return (Slice){keys->bytes.bytes + start, keys->ends.items[number] - start};
}

static void load_key_bytes(const void *keys, SortItem *items, size_t count, size_t depth)
{
    for (size_t i = 0; i < count; i++) {
        Slice key = key_set_get(keys, items[i].value);
        uint64_t part = 0;
        for (size_t at = depth * sizeof part; at < (depth + 1) * sizeof part; at++)
            part = part << 8 | (at < key.length ? (unsigned char)key.bytes[at] : 0);
        items[i].key = part;
    }
}

uint32_t *key_set_order(const KeySet *keys)
{
    size_t count = keys->ends.count;
    SortItem *items = allocate(2 * count, sizeof *items);
    for (size_t i = 0; i < count; i++)
        items[i].value = i;
    radix_sort(items, count, load_key_bytes, keys);
    uint32_t *order = allocate(count, sizeof *order);
    for (size_t i = 0; i < count; i++)
        order[i] = (uint32_t)items[i].value;
    free(items);
    return order;
}

void key_set_free(KeySet *keys)
{
    buffer_free(&keys->bytes);
    vector_free(&keys->ends);
}
