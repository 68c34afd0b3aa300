/* A stable sort of things whose keys are long strings of numbers, looked at 64 bits at a time. */
#ifndef INDEX_SORT_RADIX_H
#define INDEX_SORT_RADIX_H

#include "base/buffer.h"
#include "base/vector.h"

typedef struct {
    uint64_t key;   /* the part of the key that is being looked at */
    uint64_t value; /* the caller's */
} SortItem;

/* Sets each item's key to part number `depth` of its whole key, which is 0 only past the end. */
typedef void KeyLoader(const void *context, SortItem *items, size_t count, size_t depth);

/* `items` has room for twice `count`, the second half being scratch. */
void radix_sort(SortItem *items, size_t count, KeyLoader *load, const void *context);

/* Collation keys, numbered from 0 as they are added. A zeroed set is empty. */
typedef struct {
    Buffer bytes;
    VECTOR(size_t) ends;
} KeySet;

void key_set_add(KeySet *keys, Slice key);
Slice key_set_get(const KeySet *keys, size_t number);
/* The numbers of the keys in their order, equal ones as they came. The caller frees the array. */
uint32_t *key_set_order(const KeySet *keys);
void key_set_free(KeySet *keys);

#endif
