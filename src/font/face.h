/* Faces, and runs of their glyphs. */
#ifndef FONT_FACE_H
#define FONT_FACE_H

#include "base/slice.h"

#include <stdint.h>

/* With OpenType fonts, in ems of the document's font size. With cell fonts, in whole columns
 * across and whole rows up and down. */
typedef double Length;

/* An OpenType font file, opened. */
typedef struct Face Face;

typedef struct {
    uint32_t index;   /* in the face */
    uint32_t cluster; /* where the text that it stands for starts, in bytes of the run's text */
    float x, y;       /* from the run's origin, as a Length; y grows upwards */
} Glyph;

typedef struct {
    Face *face; /* NULL in a cell font, where `text` is all there is, on one row */
    Slice text; /* what the glyphs stand for, so that a PDF can be searched */
    const Glyph *glyphs;
    uint32_t count;
    float size; /* the em of these glyphs, as a Length */
} GlyphRun;

#endif
