/* Text to positioned glyphs, through HarfBuzz. */
#ifndef FONT_SHAPE_H
#define FONT_SHAPE_H

#include "base/arena.h"
#include "font/face.h"

/* Text in one face, one script and one direction. */
typedef struct {
    Face *face;
    Length size;
    Length stretch; /* added to each space */
    Slice text;
    CodePoint letter;     /* any of its letters, which tells the script; or 0 */
    const char *language; /* a BCP 47 tag, or NULL */
    bool right_to_left;
} TextRun;

/* The glyphs come from left to right, and their advances add up to `*width`. */
GlyphRun shape_text(Arena *arena, const TextRun *run, Length *width);

#endif
