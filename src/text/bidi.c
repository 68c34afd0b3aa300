/* Runs ICU's bidirectional algorithm, which knows only UTF-16, on UTF-8. */
#include "text/bidi.h"

#include "base/memory.h"
#include "text/utf8.h"

#include <unicode/ubidi.h>
#include <unicode/uchar.h>
#include <unicode/utf16.h>

enum { FIRST_RIGHT_TO_LEFT = 0x590 };

static Direction direction_of(CodePoint code)
{
    switch (u_charDirection((UChar32)code)) {
    case U_LEFT_TO_RIGHT:
        return DIRECTION_LEFT_TO_RIGHT;
    case U_RIGHT_TO_LEFT:
    case U_RIGHT_TO_LEFT_ARABIC:
        return DIRECTION_RIGHT_TO_LEFT;
    default:
        return DIRECTION_OF_TEXT;
    }
}

bool bidi_has_right_to_left(Slice text)
{
    for (size_t offset = 0; offset < text.length;) {
        CodePoint code = utf8_next(text, &offset);
        if (code >= FIRST_RIGHT_TO_LEFT && direction_of(code) == DIRECTION_RIGHT_TO_LEFT)
            return true;
    }
    return false;
}

Direction bidi_direction(Slice text)
{
    Direction direction = DIRECTION_OF_TEXT;
    for (size_t offset = 0; offset < text.length && direction == DIRECTION_OF_TEXT;)
        direction = direction_of(utf8_next(text, &offset));
    return direction;
}

typedef struct {
    UChar *units;
    size_t *offsets; /* in the UTF-8, of each unit and of the end */
    int32_t length;
} Utf16;

static Utf16 utf16_of(Arena *arena, Slice text)
{
    Utf16 wide = {ARENA_ARRAY(arena, UChar, text.length + 1),
                  ARENA_ARRAY(arena, size_t, text.length + 1), 0};
    for (size_t offset = 0; offset < text.length;) {
        wide.offsets[wide.length] = wide.offsets[wide.length + 1] = offset;
        CodePoint code = utf8_next(text, &offset);
        U16_APPEND_UNSAFE(wide.units, wide.length, code);
    }
    wide.offsets[wide.length] = text.length;
    return wide;
}

size_t bidi_runs(Arena *arena, Slice text, Direction direction, BidiRun **runs)
{
    static const UBiDiLevel levels[] = {[DIRECTION_OF_TEXT] = UBIDI_DEFAULT_LTR,
                                        [DIRECTION_LEFT_TO_RIGHT] = 0,
                                        [DIRECTION_RIGHT_TO_LEFT] = 1};
    Utf16 wide = utf16_of(arena, text);
    UErrorCode status = U_ZERO_ERROR;
    UBiDi *bidi = ubidi_openSized(wide.length, 0, &status);
    ubidi_setPara(bidi, wide.units, wide.length, levels[direction], NULL, &status);
    int32_t count = ubidi_countRuns(bidi, &status);
    if (U_FAILURE(status))
        out_of_memory();

    *runs = ARENA_ARRAY(arena, BidiRun, (size_t)count);
    for (int32_t i = 0; i < count; i++) {
        int32_t start = 0;
        int32_t length = 0;
        (*runs)[i].right_to_left = ubidi_getVisualRun(bidi, i, &start, &length) == UBIDI_RTL;
        (*runs)[i].text = slice_between(text.bytes + wide.offsets[start],
                                        text.bytes + wide.offsets[start + length]);
    }
    ubidi_close(bidi);
    return (size_t)count;
}
