/* One font file, read through HarfBuzz, with its metrics cached. */
#include "font/face_private.h"

#include <hb-ot.h>

static void read_family(Face *face, hb_face_t *file)
{
    const hb_ot_name_id_t names[] = {HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY, HB_OT_NAME_ID_FONT_FAMILY};
    for (size_t i = 0; i < COUNT_OF(names) && !face->family[0]; i++) {
        unsigned size = sizeof face->family;
        hb_ot_name_get_utf8(file, names[i], HB_LANGUAGE_INVALID, &size, face->family);
    }
}

static void read_ascii(Face *face)
{
    for (CodePoint code = ' '; code <= '~'; code++)
        hb_font_get_nominal_glyph(face->font, code, &face->ascii_glyphs[code]);

    hb_position_t pitch = hb_font_get_glyph_h_advance(face->font, face->ascii_glyphs['0']);
    face->is_fixed_pitch = pitch > 0;
    for (CodePoint code = ' '; code <= '~' && face->is_fixed_pitch; code++) {
        uint32_t glyph = face->ascii_glyphs[code];
        face->is_fixed_pitch = glyph && hb_font_get_glyph_h_advance(face->font, glyph) == pitch;
    }
}

Face *face_open(Fonts *fonts, const char *path, unsigned index)
{
    hb_blob_t *blob = hb_blob_create_from_file(path);
    hb_face_t *file = hb_face_create(blob, index);
    hb_blob_destroy(blob);
    if (hb_face_get_glyph_count(file) == 0) {
        hb_face_destroy(file);
        return NULL;
    }

    Face *face = allocate_zeroed(1, sizeof *face);
    face->fonts = fonts;
    face->path = memcpy(allocate(strlen(path) + 1, 1), path, strlen(path) + 1);
    face->index = index;
    face->font = hb_font_create(file);
    face->buffer = hb_buffer_create();
    if (face->font == hb_font_get_empty() || !hb_buffer_allocation_successful(face->buffer))
        out_of_memory();
    face->units_per_em = hb_face_get_upem(file);
    face->glyph_count = hb_face_get_glyph_count(file);
    face->metrics = allocate_zeroed(face->glyph_count, sizeof *face->metrics);
    read_family(face, file);
    read_ascii(face);
    hb_face_destroy(file);
    return face;
}

void face_close(Face *face)
{
    hb_buffer_destroy(face->buffer);
    hb_font_destroy(face->font);
    map_free(&face->outlines);
    map_free(&face->fallbacks);
    arena_free(&face->outline_arena);
    free(face->metrics);
    free(face->path);
    free(face);
}

hb_font_t *face_hb_font(const Face *face)
{
    return face->font;
}

unsigned face_units_per_em(const Face *face)
{
    return face->units_per_em;
}

const char *face_path(const Face *face)
{
    return face->path;
}

unsigned face_index(const Face *face)
{
    return face->index;
}

bool face_has_math_table(const Face *face)
{
    return hb_ot_math_has_data(hb_font_get_face(face->font));
}

bool face_is_fixed_pitch(const Face *face)
{
    return face->is_fixed_pitch;
}

uint32_t face_glyph(const Face *face, CodePoint code)
{
    if (code < ASCII_COUNT)
        return face->ascii_glyphs[code];
    hb_codepoint_t glyph = 0;
    return hb_font_get_nominal_glyph(face->font, code, &glyph) ? glyph : 0;
}

static GlyphMetrics measure(const Face *face, uint32_t glyph)
{
    double em = face->units_per_em;
    GlyphMetrics metrics = {.advance = hb_font_get_glyph_h_advance(face->font, glyph) / em};
    hb_glyph_extents_t ink;
    if (hb_font_get_glyph_extents(face->font, glyph, &ink))
        metrics.ink = (Bounds){.left = ink.x_bearing / em,
                               .bottom = (ink.y_bearing + ink.height) / em,
                               .right = (ink.x_bearing + ink.width) / em,
                               .top = ink.y_bearing / em};
    return metrics;
}

const GlyphMetrics *face_metrics(Face *face, uint32_t glyph)
{
    if (glyph >= face->glyph_count)
        glyph = 0;
    CachedMetrics *cached = &face->metrics[glyph];
    if (!cached->is_known)
        *cached = (CachedMetrics){measure(face, glyph), true};
    return &cached->metrics;
}

Length face_pitch(Face *face)
{
    return face_metrics(face, face->ascii_glyphs['0'])->advance;
}
