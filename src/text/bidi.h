/* The order in which text of mixed directions is seen: Unicode's bidirectional algorithm. */
#ifndef TEXT_BIDI_H
#define TEXT_BIDI_H

#include "base/arena.h"

typedef enum {
    DIRECTION_OF_TEXT, /* that of its first letter */
    DIRECTION_LEFT_TO_RIGHT,
    DIRECTION_RIGHT_TO_LEFT,
} Direction;

/* Invisible characters that keep the direction of some text from moving its neighbours. */
enum {
    LEFT_TO_RIGHT_ISOLATE = 0x2066,
    RIGHT_TO_LEFT_ISOLATE = 0x2067,
    FIRST_STRONG_ISOLATE = 0x2068,
    END_OF_ISOLATE = 0x2069,
};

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
