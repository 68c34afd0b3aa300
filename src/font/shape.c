/* Text to positioned glyphs. */
#include "font/shape.h"

#include "font/face_private.h"

/* Printable ASCII in a fixed-pitch face needs no shaping, and is most of an index. */
static bool is_typewritten(const TextRun *run)
{
    if (!run->face->is_fixed_pitch || run->right_to_left || run->stretch != 0)
        return false;
    for (size_t i = 0; i < run->text.length; i++)
        if (run->text.bytes[i] < ' ' || run->text.bytes[i] > '~')
            return false;
    return true;
}

static GlyphRun typewrite(Arena *arena, const TextRun *run, Length *width)
{
    Face *face = run->face;
    Length pitch = face_pitch(face) * run->size;
    uint32_t count = (uint32_t)run->text.length;
    Glyph *glyphs = arena_allocate(arena, count * sizeof *glyphs);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t index = face->ascii_glyphs[(unsigned char)run->text.bytes[i]];
        glyphs[i] = (Glyph){.index = index, .cluster = i, .x = (float)(i * pitch)};
    }
    *width = count * pitch;
    return (GlyphRun){face, run->text, glyphs, count, (float)run->size};
}

/* The properties are never left for HarfBuzz to guess, since it would consult the locale. */
static void run_shaper(const TextRun *run)
{
    static const hb_feature_t no_ligatures[] = {
        {HB_TAG('l', 'i', 'g', 'a'), 0, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END}};
    hb_buffer_t *buffer = run->face->buffer;
    hb_buffer_clear_contents(buffer);
    hb_buffer_add_utf8(buffer, run->text.bytes, (int)run->text.length, 0, -1);
    hb_buffer_set_direction(buffer, run->right_to_left ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer, hb_unicode_script(hb_buffer_get_unicode_funcs(buffer),
                                                   run->letter ? run->letter : 'a'));
    hb_buffer_set_language(buffer, hb_language_from_string(run->language, -1));
    hb_shape(run->face->font, buffer, no_ligatures, run->face->is_fixed_pitch ? 1 : 0);
    if (!hb_buffer_allocation_successful(buffer))
        out_of_memory();
}

GlyphRun shape_text(Arena *arena, const TextRun *run, Length *width)
{
    if (is_typewritten(run))
        return typewrite(arena, run, width);

    run_shaper(run);
    unsigned count = 0;
    const hb_glyph_info_t *shaped = hb_buffer_get_glyph_infos(run->face->buffer, &count);
    const hb_glyph_position_t *positions = hb_buffer_get_glyph_positions(run->face->buffer, NULL);
    Glyph *glyphs = arena_allocate(arena, count * sizeof *glyphs);
    double scale = run->size / run->face->units_per_em;
    double x = 0;
    for (unsigned i = 0; i < count; i++) {
        glyphs[i] = (Glyph){.index = shaped[i].codepoint,
                            .cluster = shaped[i].cluster,
                            .x = (float)(x + positions[i].x_offset * scale),
                            .y = (float)(positions[i].y_offset * scale)};
        x += positions[i].x_advance * scale;
        if (positions[i].x_advance && run->text.bytes[shaped[i].cluster] == ' ')
            x += run->stretch;
    }
    *width = x;
    return (GlyphRun){run->face, run->text, glyphs, count, (float)run->size};
}
