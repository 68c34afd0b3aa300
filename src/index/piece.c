#include "index/piece.h"

#include "text/utf8.h"

#include <unicode/uchar.h>

static size_t previous_character(Slice text, size_t offset)
{
    do
        offset--;
    while (offset > 0 && utf8_is_continuation(text.bytes[offset]));
    return offset;
}

/* Moves past the character. */
static inline size_t cells_at(const Entry *entry, size_t *offset)
{
    unsigned char first = (unsigned char)entry->title.bytes[*offset];
    if (!entry->is_narrow && first >= 0x80)
        return code_point_cells(utf8_next(entry->title, offset));
    *offset += 1U + (first >= 0xC0) + (first >= 0xE0) + (first >= 0xF0);
    return 1;
}

/* Most stretches fit whole, which is quicker to find out than where they would have to end. */
static bool fits_whole(const Entry *entry, Piece *piece, size_t room)
{
    size_t length = piece->end - piece->start;
    if (!entry->is_narrow || length / UTF8_MAX_LENGTH > room)
        return false;
    piece->cells = utf8_count((Slice){entry->title.bytes + piece->start, length});
    return piece->cells <= room;
}

size_t piece_count_cells(const Entry *entry, size_t start, size_t end)
{
    Slice text = {entry->title.bytes + start, end - start};
    return entry->is_narrow ? utf8_count(text) : text_cells(text);
}

Piece piece_scan_forward(const Entry *entry, size_t start, size_t room)
{
    Piece piece = {start, entry->title.length, 0};
    if (fits_whole(entry, &piece, room))
        return piece;
    piece = (Piece){start, start, 0};
    while (piece.end < entry->title.length) {
        size_t next = piece.end;
        size_t cells = piece.cells + cells_at(entry, &next);
        if (cells > room)
            break;
        piece = (Piece){start, next, cells};
    }
    return piece;
}

Piece piece_scan_backward(const Entry *entry, size_t end, size_t room)
{
    Piece piece = {0, end, 0};
    if (fits_whole(entry, &piece, room))
        return piece;
    piece = (Piece){end, end, 0};
    for (size_t offset = end; offset > 0;) {
        offset = previous_character(entry->title, offset);
        size_t cells = entry->is_narrow ? 1 : cells_at(entry, &(size_t){offset});
        if (piece.cells + cells > room)
            break;
        if (cells || offset == 0)
            piece = (Piece){offset, end, piece.cells + cells};
    }
    return piece;
}

static bool starts_word(const Entry *entry, size_t offset)
{
    size_t wanted = entry->title_offset + offset;
    size_t low = 0;
    size_t high = entry->token_count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (entry->tokens[middle].start < wanted)
            low = middle + 1;
        else
            high = middle;
    }
    return low < entry->token_count && entry->tokens[low].start == wanted;
}

/* Beside a blank, after a hyphen or a stroke inside a compound, and before a word in the scripts
 * that write no blanks. An opening bracket or an elided article stays with its word. */
static bool is_boundary(const Entry *entry, size_t offset)
{
    const char *next = entry->title.bytes + offset;
    if (next[0] == ' ' || next[-1] == ' ')
        return true;
    if (next[-1] == '-' || next[-1] == '/')
        return offset > 1 && next[-2] != ' ' && !is_ascii_digit(*next) &&
               starts_word(entry, offset);
    if (entry->is_ascii || utf8_is_continuation(*next))
        return false;
    size_t previous = previous_character(entry->title, offset);
    UChar32 code = (UChar32)utf8_next(entry->title, &previous);
    bool holds_on = code == '\'' || code == '"' || code == '.' ||
                    U_GET_GC_MASK(code) & (U_GC_PS_MASK | U_GC_PI_MASK | U_GC_PF_MASK);
    return !holds_on && starts_word(entry, offset);
}

Piece piece_shorten_end(const Entry *entry, Piece piece, size_t stop)
{
    size_t end = piece.end;
    while (end > stop && !is_boundary(entry, end))
        end--;
    while (end > stop && entry->title.bytes[end - 1] == ' ')
        end--;
    return (Piece){piece.start, end, piece.cells - piece_cells(entry, end, piece.end)};
}

Piece piece_shorten_start(const Entry *entry, Piece piece, size_t stop)
{
    size_t start = piece.start;
    while (start < stop && !is_boundary(entry, start))
        start++;
    while (start < stop && entry->title.bytes[start] == ' ')
        start++;
    return (Piece){start, piece.end, piece.cells - piece_cells(entry, piece.start, start)};
}
