/* A title as the index stores it, in memory and in temporary files: one block with its words, its
 * text and its label, so that an entry costs one trip to memory. */
#ifndef INDEX_TITLE_H
#define INDEX_TITLE_H

#include "base/buffer.h"
#include "index/entry.h"

typedef struct {
    uint32_t record;
    uint32_t length;      /* of the text, in bytes */
    uint32_t text_offset; /* of the text in the whole title, from whose start the tokens count */
    uint32_t token_count;
    uint16_t label_length; /* the label is the record's id or code, if it may be needed */
    bool is_ascii : 1, is_narrow : 1, has_right_to_left : 1, is_right_to_left : 1; /* see Entry */
    Token tokens[]; /* then the text, the label, and padding */
} StoredTitle;

enum { TITLE_ALIGNMENT = _Alignof(StoredTitle), CACHE_LINE = 64 };

/* An entry before it is spelled out. */
typedef struct {
    const StoredTitle *title;
    uint32_t token; /* on which it turns */
    uint32_t group;
} Hit;

static inline Slice title_text(const StoredTitle *title)
{
    return (Slice){(const char *)(title->tokens + title->token_count), title->length};
}

static inline Slice title_label(const StoredTitle *title)
{
    return (Slice){title_text(title).bytes + title->length, title->label_length};
}

/* In bytes, from the header alone. */
static inline size_t title_size(const StoredTitle *title)
{
    size_t size =
        sizeof *title + title->token_count * sizeof(Token) + title->length + title->label_length;
    return (size + TITLE_ALIGNMENT - 1) & ~(size_t)(TITLE_ALIGNMENT - 1);
}

/* Titles are asked for in bursts, in which the processor overlaps its walks of the page tables. One
 * at a time, a fixed distance ahead, is several times slower. */
enum { PREFETCH_BURST = 64 };

/* These ask for as much as a usual title takes. */
static inline void title_prefetch_words(const StoredTitle *title)
{
    __builtin_prefetch(title);
    __builtin_prefetch((const char *)title + CACHE_LINE);
}

static inline void title_prefetch(const StoredTitle *title)
{
    title_prefetch_words(title);
    __builtin_prefetch((const char *)title + 2 * (size_t)CACHE_LINE);
}

/* Appends a title whose tokens are left for the caller to set. It lasts until the next change. */
static inline StoredTitle *title_append(Buffer *titles, const StoredTitle *header, Slice text,
                                        Slice label)
{
    size_t size = title_size(header);
    char *start = buffer_reserve(titles, size);
    StoredTitle *title = (StoredTitle *)start;
    memset(start + size - TITLE_ALIGNMENT, 0, TITLE_ALIGNMENT);
    memcpy(title, header, sizeof *header);
    char *end = mempcpy(title->tokens + title->token_count, text.bytes, text.length);
    if (label.length)
        memcpy(end, label.bytes, label.length);
    titles->length += size;
    return title;
}

/* The part of a title within some number of words of one of them. */
typedef struct {
    size_t first_token, token_count;
    size_t text_offset;
    Slice text;
} TitleWindow;

static inline TitleWindow title_window(const StoredTitle *title, size_t token, size_t reach)
{
    size_t first = token > reach ? token - reach : 0;
    size_t end = title->token_count - token - 1 > reach ? token + reach + 1 : title->token_count;
    size_t from = first ? title->tokens[first].start : title->text_offset;
    size_t to =
        end < title->token_count ? title->tokens[end].start : title->text_offset + title->length;
    Slice text = {title_text(title).bytes + (from - title->text_offset), to - from};
    return (TitleWindow){first, end - first, from, text};
}

#endif
