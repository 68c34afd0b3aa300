/* Growing arrays. A zeroed vector is empty and ready. The macros evaluate `vector` repeatedly. */
#ifndef BASE_VECTOR_H
#define BASE_VECTOR_H

#include "base/memory.h"

#include <stdlib.h>

#define VECTOR(Type)                                                                               \
    struct {                                                                                       \
        Type *items; /* NOLINT(bugprone-macro-parentheses): a type */                              \
        size_t count, capacity;                                                                    \
    }

void *vector_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
    __attribute__((returns_nonnull));

/* Makes room for `extra` more items. */
#define vector_reserve(vector, extra)                                                              \
    (!(vector)->items || (vector)->count + (extra) > (vector)->capacity                            \
         ? (void)((vector)->items =                                                                \
                      vector_grow((vector)->items, &(vector)->capacity, (vector)->count + (extra), \
                                  sizeof *(vector)->items))                                        \
         : (void)0)

/* The item is evaluated first, so computing it may push to the same vector. */
#define vector_push(vector, ...)                                                                   \
    do {                                                                                           \
        __typeof__(*(vector)->items) pushed_item = (__VA_ARGS__);                                  \
        vector_reserve(vector, 1);                                                                 \
        (vector)->items[(vector)->count++] = pushed_item;                                          \
    } while (0)

/* The items from `start` on, which may be none. C leaves even NULL + 0 undefined. */
#define vector_from(vector, start) ((vector)->items ? (vector)->items + (start) : NULL)
#define vector_last(vector) ((vector)->items[(vector)->count - 1])
#define vector_pop(vector) ((vector)->items[--(vector)->count])
#define vector_free(vector)                                                                        \
    (free((void *)(vector)->items), (vector)->items = NULL,                                        \
     (vector)->count = (vector)->capacity = 0)

#endif
