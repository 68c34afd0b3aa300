/* Faces, and runs of their glyphs. */
#ifndef FONT_FACE_H
#define FONT_FACE_H

#include "text/utf8.h"

/* With OpenType fonts, in ems of the document's font size. With cell fonts, in whole columns
 * across and whole rows up and down. */
typedef double Length;

/* An OpenType font file, opened. It belongs to the Fonts that gave it (font/fonts.h). */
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

/* A rectangle; y grows upwards. */
typedef struct {
    Length left, bottom, right, top;
} Bounds;

/* In ems of the face. */
typedef struct {
    Length advance;
    Bounds ink;
} GlyphMetrics;

/* The face keeps it. Its scale is the face's units per em. */
struct hb_font_t *face_hb_font(const Face *face);
unsigned face_units_per_em(const Face *face);
const char *face_path(const Face *face);
/* Which font of the file it is, as FreeType counts them. */
unsigned face_index(const Face *face);
bool face_has_math_table(const Face *face);
bool face_is_fixed_pitch(const Face *face);
/* The advance of a digit, in ems. */
Length face_pitch(Face *face);

/* 0 if the face lacks the character. */
uint32_t face_glyph(const Face *face, CodePoint code);
/* Measured once, and good for the life of the face. */
const GlyphMetrics *face_metrics(Face *face, uint32_t glyph);

#endif
