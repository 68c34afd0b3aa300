/* Measures stretches of a title in cells, and finds how many of its words fit in some room. */
#ifndef INDEX_PIECE_H
#define INDEX_PIECE_H

#include "index/entry.h"

typedef struct {
    size_t start, end; /* in bytes of the entry's title */
    size_t cells;
} Piece;

size_t piece_count_cells(const Entry *entry, size_t start, size_t end);
/* The characters from `start` on, or before `end`, that fit. Marks stay with their letters. */
Piece piece_scan_forward(const Entry *entry, size_t start, size_t room);
Piece piece_scan_backward(const Entry *entry, size_t end, size_t room);
/* Shorten a piece to a word boundary, but no further than `stop`, which counts as one. */
Piece piece_shorten_end(const Entry *entry, Piece piece, size_t stop);
Piece piece_shorten_start(const Entry *entry, Piece piece, size_t stop);

/* What follows is the same, but quick for ASCII and for titles that fit. */

static inline size_t piece_cells(const Entry *entry, size_t start, size_t end)
{
    return entry->is_ascii ? end - start : piece_count_cells(entry, start, end);
}

static inline Piece characters_after(const Entry *entry, size_t start, size_t room)
{
    if (!entry->is_ascii)
        return piece_scan_forward(entry, start, room);
    size_t cells = entry->title.length - start < room ? entry->title.length - start : room;
    return (Piece){start, start + cells, cells};
}

static inline Piece characters_before(const Entry *entry, size_t end, size_t room)
{
    if (!entry->is_ascii)
        return piece_scan_backward(entry, end, room);
    size_t cells = end < room ? end : room;
    return (Piece){end - cells, end, cells};
}

/* The whole words that fit, or else as much as fits before `stop`. */
static inline Piece words_after(const Entry *entry, size_t start, size_t stop, size_t room)
{
    Piece piece = characters_after(entry, start, room);
    return piece.end == entry->title.length ? piece : piece_shorten_end(entry, piece, stop);
}

static inline Piece words_before(const Entry *entry, size_t end, size_t room)
{
    Piece piece = characters_before(entry, end, room);
    return piece.start == 0 ? piece : piece_shorten_start(entry, piece, end);
}

#endif
