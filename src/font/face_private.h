/* The inside of a Face, for the files of this layer. */
#ifndef FONT_FACE_PRIVATE_H
#define FONT_FACE_PRIVATE_H

#include "base/table.h"
#include "font/fonts.h"

#include <hb.h>

typedef struct {
    GlyphMetrics metrics;
    bool is_known;
} CachedMetrics;

enum { ASCII_COUNT = 128, FAMILY_NAME_SIZE = 128 };

struct Face {
    Fonts *fonts;
    char *path;
    unsigned index;
    char family[FAMILY_NAME_SIZE];

    hb_font_t *font;
    hb_buffer_t *buffer; /* for shaping */
    unsigned units_per_em, glyph_count;
    uint32_t ascii_glyphs[ASCII_COUNT]; /* 0 for control characters */
    bool is_fixed_pitch;
    CachedMetrics *metrics; /* one a glyph */

    Map outlines; /* by size and glyph */
    Arena outline_arena;

    FaceStyle style;
    Face *styles[FACE_BOLD_ITALIC + 1]; /* NULL until asked for */
    Face *prose;                        /* likewise */
    Map fallbacks;                      /* by code point; NULL where no font has it */
};

/* NULL unless the file holds an OpenType or TrueType font. */
Face *face_open(Fonts *fonts, const char *path, unsigned index);
void face_close(Face *face);

#endif
