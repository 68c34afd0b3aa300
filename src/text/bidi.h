/* The order in which text of mixed directions is seen: Unicode's bidirectional algorithm. */
#ifndef TEXT_BIDI_H
#define TEXT_BIDI_H

#include "base/arena.h"

typedef enum {
    DIRECTION_OF_TEXT, /* that of its first letter */
    DIRECTION_LEFT_TO_RIGHT,
    DIRECTION_RIGHT_TO_LEFT,
} Direction;

typedef struct {
    Slice text;
    bool right_to_left;
} BidiRun;

bool bidi_has_right_to_left(Slice text);
/* That of the first letter, or DIRECTION_OF_TEXT if there is none. */
Direction bidi_direction(Slice text);
/* Cuts one line into runs of one direction, listed from left to right, and returns their count. */
size_t bidi_runs(Arena *arena, Slice text, Direction direction, BidiRun **runs);

#endif
