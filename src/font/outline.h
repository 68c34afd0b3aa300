/* The outlines of glyphs, cached as compact path data in SVG's syntax. */
#ifndef FONT_OUTLINE_H
#define FONT_OUTLINE_H

#include "font/face.h"

/* Coordinates are whole numbers, this many to a Length, and y grows downwards. */
enum { OUTLINE_UNITS = 1000 };

typedef struct {
    /* Relative commands that follow a move to (x, y), so that the glyph can be put anywhere by
     * changing that move alone. Empty for a blank. */
    Slice path;
    int64_t x, y;
    uint64_t hash; /* of the shape */
} Outline;

/* Good until the next fonts_report_to. */
const Outline *outline_of(Face *face, uint32_t glyph, float size);
/* Empties the face's cache if many sizes have made it large. */
void outline_trim_cache(Face *face);

#endif
