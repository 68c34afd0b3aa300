/* Chooses the best places to break a run of pieces into lines, in linear time. It knows only
 * widths, so it serves prose and mathematics in any font. */
#ifndef LAYOUT_BREAKER_H
#define LAYOUT_BREAKER_H

#include "base/vector.h"
#include "font/face.h"

/* Penalties are in lines: a break of penalty 1 is as bad as one line more. */
#define BREAK_FORCED (-1e30F)
#define BREAK_NEVER 1e30F

typedef struct {
    Length width;
    Length glue;   /* the blank before it, which goes if it starts a line */
    Length indent; /* of a line that starts with it, with any sign that such a line gains */
    Length trail;  /* what a line that ends with it gains, such as a hyphen */
    float penalty; /* for a break before it */
} Piece;

typedef VECTOR(size_t) BreakList;

/* Replaces `starts` with the index of each line's first piece. It minimises the sum of the number
 * of lines, the penalties, and `evenness` times the square of the share of each line that is left
 * empty. The last line, and one before a forced break, may be as short as they like.
 *
 * A line is wider than `width` only if it has no place to break. */
void break_lines(const Piece *pieces, size_t count, Length width, double evenness,
                 BreakList *starts);

#endif
