/* The order of the entries within a group: by the words after the key word, then by those before
 * it, as they are read. It is given as a string of numbers for radix.h. */
#ifndef INDEX_SORT_ORDER_H
#define INDEX_SORT_ORDER_H

#include "index/title.h"

/* How many words on each side count. With no bound, a long title that repeats itself would take
 * quadratic time to order by words that no line shows. */
enum { ORDER_REACH = 100 };

typedef struct {
    const uint32_t *ranks; /* by word */
    unsigned bits;         /* for one word */
    size_t words_per_key;
    bool starts_at_key; /* since the entries of a group turn on different words */
} Order;

/* 0 is past the end of the whole key. */
enum { ORDER_END_OF_TITLE = 1, ORDER_FIRST_WORD = 2 };

static inline Order order_new(const uint32_t *ranks, size_t rank_count, bool starts_at_key)
{
    unsigned bits = 64 - (unsigned)__builtin_clzll(rank_count + ORDER_FIRST_WORD);
    return (Order){ranks, bits, 64 / bits, starts_at_key};
}

static inline uint64_t order_key(const Order *order, const StoredTitle *title, size_t token,
                                 size_t depth)
{
    TitleWindow window = title_window(title, token, ORDER_REACH);
    size_t first_after = token + !order->starts_at_key;
    size_t after = window.first_token + window.token_count - first_after;
    size_t before = token - window.first_token;
    uint64_t key = 0;
    for (size_t i = 0, at = depth * order->words_per_key; i < order->words_per_key; i++, at++) {
        uint64_t part = at == after ? ORDER_END_OF_TITLE : 0;
        if (at != after && at <= after + before) {
            size_t place = at < after ? first_after + at : window.first_token + (at - after - 1);
            part = (uint64_t)order->ranks[title->tokens[place].word] + ORDER_FIRST_WORD;
        }
        key = key << order->bits | part;
    }
    return key;
}

#endif
