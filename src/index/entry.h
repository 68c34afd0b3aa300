/* One entry of an index: a title, seen from one of its key words. */
#ifndef INDEX_ENTRY_H
#define INDEX_ENTRY_H

#include "base/slice.h"

#include <stdint.h>

enum {
    REFERENCE_GAP = 2,     /* cells before the references */
    REFERENCE_DIGITS = 10, /* in the highest record number */
};

/* A word of a title. */
typedef struct {
    uint32_t word;       /* its number in the vocabulary */
    uint32_t start : 31; /* in bytes of the title */
    uint32_t is_key : 1;
} Token;

/* The entries of one key word, whatever its case. It lasts as long as the index. */
typedef struct {
    Slice word; /* its commonest spelling */
    size_t entry_count;
    Slice letter;       /* the heading of its part of the alphabet; empty if the output has none */
    bool starts_letter; /* a letter may come twice, as for pinyin and then for Latin */
    bool is_permuted;   /* in the double style, its entries turn on a second key word */
} Group;

typedef struct {
    /* A title of hundreds of words may come without those that no line has room for. What is here
     * then starts `title_offset` bytes into the record's title. The kwoc style gets all of it. */
    Slice title;
    size_t title_offset;
    size_t key_start, key_length; /* in bytes of `title` */
    const Token *tokens;          /* whose starts count from that of the record's title */
    size_t token_count;
    bool is_ascii;          /* so that a byte is a cell */
    bool is_narrow;         /* so that a character is a cell */
    bool has_right_to_left; /* anywhere in the title */
    bool is_right_to_left;  /* the title as a whole reads that way */

    size_t record;   /* counted from 0, in input order */
    Slice reference; /* empty if there are no references */
    const Group *group;
    size_t place_in_group, place_in_index; /* counted from 0 */
} Entry;

static inline Slice entry_before(const Entry *entry)
{
    return (Slice){entry->title.bytes, entry->key_start};
}

static inline Slice entry_key(const Entry *entry)
{
    return (Slice){entry->title.bytes + entry->key_start, entry->key_length};
}

static inline Slice entry_after(const Entry *entry)
{
    return slice_after(entry->title, entry->key_start + entry->key_length);
}

static inline bool entry_starts_letter(const Entry *entry)
{
    return entry->place_in_group == 0 && entry->group->starts_letter;
}

#endif
