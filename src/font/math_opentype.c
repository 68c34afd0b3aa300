/* The provider for OpenType fonts, which reads their MATH tables through HarfBuzz. */
#include "base/table.h"
#include "font/fonts.h"
#include "font/math_shapes.h"
#include "text/code_point.h"

#include <hb-ot.h>
#include <math.h>

enum {
    VARIANT_LIMIT = 32,
    PART_LIMIT = 16,
    /* Of each extender in an assembly. Past it the pieces are spread out, with gaps between. */
    REPEAT_LIMIT = 400,
};

/* A glyph and its sizes, in ems. */
typedef struct {
    Glyph glyph; /* at the origin, so that a run of one can point here */
    Length advance, height, depth, italic, accent_x;
} MathGlyph;

typedef struct {
    MathFont base;
    hb_font_t *hb_font;
    hb_buffer_t *buffer;
    double unit;      /* of the font's grid, in ems */
    Map by_character; /* with its alphabet and level; NULL where the font lacks it */
    Map by_index;
    Arena arena;
} OpenTypeFont;

typedef struct {
    hb_ot_math_glyph_part_t parts[PART_LIMIT];
    unsigned count;
    hb_direction_t direction;
    hb_position_t least_overlap;
} Assembly;

static const MathGlyph *glyph_by_index(OpenTypeFont *font, uint32_t index)
{
    MapValue *known = map_insert(&font->by_index, index);
    if (known->pointer)
        return known->pointer;
    const GlyphMetrics *metrics = face_metrics(font->base.face, index);
    hb_position_t accent_x = hb_ot_math_get_glyph_top_accent_attachment(font->hb_font, index);
    MathGlyph *glyph = ARENA_NEW(&font->arena, MathGlyph);
    *glyph = (MathGlyph){
        .glyph.index = index,
        .advance = metrics->advance,
        .height = metrics->ink.top,
        .depth = -metrics->ink.bottom,
        .italic = hb_ot_math_get_glyph_italics_correction(font->hb_font, index) * font->unit,
        .accent_x = accent_x ? accent_x * font->unit : (metrics->ink.left + metrics->ink.right) / 2,
    };
    known->pointer = glyph;
    return glyph;
}

/* The sturdier form that the `ssty` feature gives for scripts. */
static uint32_t script_form(OpenTypeFont *font, CodePoint code, uint32_t index, unsigned level)
{
    hb_buffer_clear_contents(font->buffer);
    hb_buffer_add_codepoints(font->buffer, &code, 1, 0, 1);
    hb_buffer_set_direction(font->buffer, HB_DIRECTION_LTR);
    hb_buffer_set_script(font->buffer, HB_SCRIPT_MATH);
    hb_feature_t feature = {HB_TAG('s', 's', 't', 'y'), level, HB_FEATURE_GLOBAL_START,
                            HB_FEATURE_GLOBAL_END};
    hb_shape(font->hb_font, font->buffer, &feature, 1);
    if (!hb_buffer_allocation_successful(font->buffer))
        out_of_memory();
    unsigned count;
    const hb_glyph_info_t *shaped = hb_buffer_get_glyph_infos(font->buffer, &count);
    return count == 1 ? shaped[0].codepoint : index;
}

/* A character that looks the same, for one that math fonts often lack. */
static CodePoint twin_of(CodePoint code)
{
    static const uint32_t twins[] = U"〈⟨〉⟩〈⟨〉⟩∣|∥‖⋅·∖\\ℏħ∆Δ∙•⧵∖­-‐-µμ□◻◻□⋄◇◊◇⟂⊥";
    for (const uint32_t *pair = twins; *pair; pair += 2)
        if (pair[0] == code)
            return pair[1];
    return code;
}

static const MathGlyph *glyph_by_character(OpenTypeFont *font, CodePoint plain, Alphabet alphabet,
                                           unsigned level)
{
    uint64_t key = (uint64_t)plain << 8 | (uint64_t)alphabet << 2 | level;
    const MapValue *known = map_find(&font->by_character, key);
    if (known)
        return known->pointer;
    CodePoint code = alphabet_letter(alphabet, plain);
    if (!face_glyph(font->base.face, code))
        code = twin_of(code);
    uint32_t index = face_glyph(font->base.face, code);
    if (index && level > 0)
        index = script_form(font, code, index, level);
    const MathGlyph *glyph = index ? glyph_by_index(font, index) : NULL;
    map_insert(&font->by_character, key)->pointer = glyph;
    return glyph;
}

/* The glyph that has the variants, if the request is for one character. */
static const MathGlyph *base_glyph(OpenTypeFont *font, const ShapeRequest *request)
{
    CodePoint code = utf8_only(request->text);
    return code ? glyph_by_character(font, code, request->alphabet, 0) : NULL;
}

static Shape glyph_shape(const OpenTypeFont *font, const ShapeRequest *request,
                         const MathGlyph *glyph)
{
    double em = request->size.em;
    return (Shape){
        .run = {font->base.face, request->text, &glyph->glyph, 1, (float)em},
        .width = glyph->advance * em,
        .height = glyph->height * em,
        .depth = glyph->depth * em,
        .italic = glyph->italic * em,
        .accent_x = glyph->accent_x * em,
    };
}

static bool find_symbol(MathFont *base, const ShapeRequest *request, Shape *shape)
{
    OpenTypeFont *font = (OpenTypeFont *)base;
    Slice text = request->text;
    double em = request->size.em;
    Glyph *glyphs = NULL;
    *shape = (Shape){.run = {base->face, text, NULL, 0, (float)em}};
    for (size_t offset = 0; offset < text.length;) {
        uint32_t cluster = shape->run.count ? (uint32_t)offset : 0;
        CodePoint code = utf8_next(text, &offset);
        if (code_point_is_invisible(code))
            continue;
        const MathGlyph *glyph =
            glyph_by_character(font, code, request->alphabet, request->size.level);
        if (!glyph)
            return false;
        if (shape->run.count == 0 && offset == text.length) {
            *shape = glyph_shape(font, request, glyph);
            return true;
        }
        if (!glyphs)
            shape->run.glyphs = glyphs = ARENA_ARRAY(request->arena, Glyph, text.length);
        glyphs[shape->run.count++] = (Glyph){glyph->glyph.index, cluster, (float)shape->width, 0};
        shape->width += glyph->advance * em;
        shape->height = fmax(shape->height, glyph->height * em);
        shape->depth = fmax(shape->depth, glyph->depth * em);
        shape->italic = request->alphabet == ALPHABET_UPRIGHT ? 0 : glyph->italic * em;
    }
    shape->accent_x = shape->width / 2;
    return true;
}

static Length span_of(const MathGlyph *glyph, hb_direction_t direction)
{
    return direction == HB_DIRECTION_LTR ? glyph->advance : glyph->height + glyph->depth;
}

/* Returns the smallest variant that spans `span` ems, or NULL, and sets the one before that. */
static const MathGlyph *find_variant(OpenTypeFont *font, const MathGlyph *glyph,
                                     hb_direction_t direction, Length span,
                                     const MathGlyph **smaller)
{
    *smaller = NULL;
    if (span_of(glyph, direction) >= span)
        return glyph;
    *smaller = glyph;
    hb_ot_math_glyph_variant_t variants[VARIANT_LIMIT];
    unsigned count = VARIANT_LIMIT;
    hb_ot_math_get_glyph_variants(font->hb_font, glyph->glyph.index, direction, 0, &count,
                                  variants);
    for (unsigned i = 0; i < count; i++) {
        const MathGlyph *variant = glyph_by_index(font, variants[i].glyph);
        if (span_of(variant, direction) >= span)
            return variant;
        *smaller = variant;
    }
    return NULL;
}

static bool is_extender(const hb_ot_math_glyph_part_t *part)
{
    return part->flags & HB_OT_MATH_GLYPH_PART_FLAG_EXTENDER;
}

/* False unless the glyph has an assembly that can grow. */
static bool find_assembly(OpenTypeFont *font, const MathGlyph *glyph, hb_direction_t direction,
                          Assembly *assembly)
{
    assembly->count = PART_LIMIT;
    assembly->direction = direction;
    assembly->least_overlap = hb_ot_math_get_min_connector_overlap(font->hb_font, direction);
    hb_ot_math_get_glyph_assembly(font->hb_font, glyph->glyph.index, direction, 0, &assembly->count,
                                  assembly->parts, NULL);
    bool grows = false;
    for (unsigned i = 0; i < assembly->count; i++) {
        if (assembly->parts[i].full_advance <= assembly->least_overlap)
            return false;
        grows |= is_extender(&assembly->parts[i]);
    }
    return grows;
}

/* How often each extender must come to span that many font units. */
static unsigned repeats_for(const Assembly *assembly, double span)
{
    double fixed = assembly->least_overlap, growth = 0;
    for (unsigned i = 0; i < assembly->count; i++) {
        double gain = assembly->parts[i].full_advance - assembly->least_overlap;
        *(is_extender(&assembly->parts[i]) ? &growth : &fixed) += gain;
    }
    return (unsigned)fmin(fmax(ceil((span - fixed) / growth), 1), REPEAT_LIMIT);
}

/* How much more than the least overlap two neighbours allow. */
static double slack_between(const Assembly *assembly, const hb_ot_math_glyph_part_t *first,
                            const hb_ot_math_glyph_part_t *second)
{
    double most = fmin(first->end_connector_length, second->start_connector_length);
    return fmax(most - assembly->least_overlap, 0);
}

static void add_piece(Shape *shape, const MathGlyph *piece, hb_direction_t direction, Length at,
                      Glyph *glyph)
{
    double em = shape->run.size;
    *glyph = piece->glyph;
    if (direction == HB_DIRECTION_LTR) {
        glyph->x = (float)at;
        shape->width = at + piece->advance * em;
        shape->height = fmax(shape->height, piece->height * em);
        shape->depth = fmax(shape->depth, piece->depth * em);
    } else {
        glyph->y = (float)(at + piece->depth * em);
        shape->width = fmax(shape->width, piece->advance * em);
        shape->height = glyph->y + piece->height * em;
        shape->depth = 0;
    }
}

/* The joints give way alike until the whole spans `span` ems. */
static Shape assemble(OpenTypeFont *font, const ShapeRequest *request, const Assembly *assembly,
                      Length span)
{
    unsigned repeats = repeats_for(assembly, span / font->unit);
    VECTOR(const hb_ot_math_glyph_part_t *) parts = {0};
    double excess = assembly->least_overlap - span / font->unit, slack = 0;
    for (const hb_ot_math_glyph_part_t *part = assembly->parts;
         part < assembly->parts + assembly->count; part++) {
        for (unsigned i = 0; i < (is_extender(part) ? repeats : 1); i++) {
            slack += parts.count ? slack_between(assembly, vector_last(&parts), part) : 0;
            excess += part->full_advance - assembly->least_overlap;
            vector_push(&parts, part);
        }
    }
    double share = excess > 0 ? fmin(excess / fmax(slack, 1), 1) : 0;
    double spread = excess < 0 ? -excess / fmax((double)parts.count - 1, 1) : 0;

    Glyph *glyphs = ARENA_ARRAY(request->arena, Glyph, parts.count);
    Shape shape = {.height = -INFINITY, .depth = -INFINITY};
    shape.run = (GlyphRun){font->base.face, request->text, glyphs, (uint32_t)parts.count,
                           (float)request->size.em};
    double at = 0;
    for (size_t i = 0; i < parts.count; i++) {
        if (i > 0)
            at += parts.items[i - 1]->full_advance - assembly->least_overlap + spread -
                  share * slack_between(assembly, parts.items[i - 1], parts.items[i]);
        add_piece(&shape, glyph_by_index(font, parts.items[i]->glyph), assembly->direction,
                  at * font->unit * request->size.em, &glyphs[i]);
    }
    shape.accent_x = shape.width / 2;
    vector_free(&parts);
    return shape;
}

static bool stretch(OpenTypeFont *font, const ShapeRequest *request, hb_direction_t direction,
                    Length length, Fit fit, Shape *shape)
{
    const MathGlyph *glyph = base_glyph(font, request), *smaller;
    if (!glyph)
        return false;
    Length span = length / request->size.em;
    const MathGlyph *larger = find_variant(font, glyph, direction, span, &smaller);
    Assembly assembly;
    if (!larger && find_assembly(font, glyph, direction, &assembly)) {
        *shape = assemble(font, request, &assembly, span);
        return true;
    }
    bool takes_smaller = !larger;
    if (larger && smaller && fit != FIT_AT_LEAST)
        takes_smaller = fit == FIT_AT_MOST ||
                        span - span_of(smaller, direction) < span_of(larger, direction) - span;
    *shape = glyph_shape(font, request, takes_smaller ? smaller : larger);
    return true;
}

static bool find_tall(MathFont *font, const ShapeRequest *request, Length height, Length depth,
                      Shape *shape)
{
    return stretch((OpenTypeFont *)font, request, HB_DIRECTION_BTT, height + depth, FIT_AT_LEAST,
                   shape);
}

static bool find_wide(MathFont *font, const ShapeRequest *request, Length width, Fit fit,
                      Shape *shape)
{
    return stretch((OpenTypeFont *)font, request, HB_DIRECTION_LTR, width, fit, shape);
}

static bool find_display_operator(MathFont *base, const ShapeRequest *request, Shape *shape)
{
    OpenTypeFont *font = (OpenTypeFont *)base;
    const MathGlyph *glyph = base_glyph(font, request), *smaller;
    if (!glyph)
        return false;
    /* Some fonts ask for less than their text size has, yet mean the operator to grow. */
    Length span = fmax(base->constants[DISPLAY_OPERATOR_MIN_HEIGHT],
                       span_of(glyph, HB_DIRECTION_BTT) + font->unit);
    const MathGlyph *larger = find_variant(font, glyph, HB_DIRECTION_BTT, span, &smaller);
    *shape = glyph_shape(font, request, larger ? larger : smaller);
    return true;
}

static bool find_accent(MathFont *base, const ShapeRequest *request, Shape *shape)
{
    OpenTypeFont *font = (OpenTypeFont *)base;
    const MathGlyph *glyph = base_glyph(font, request);
    if (glyph)
        *shape = glyph_shape(font, request, glyph);
    return glyph;
}

static Length find_kern(MathFont *base, uint32_t glyph, Corner corner, Length height)
{
    static const hb_ot_math_kern_t corners[] = {
        [CORNER_TOP_RIGHT] = HB_OT_MATH_KERN_TOP_RIGHT,
        [CORNER_TOP_LEFT] = HB_OT_MATH_KERN_TOP_LEFT,
        [CORNER_BOTTOM_RIGHT] = HB_OT_MATH_KERN_BOTTOM_RIGHT,
        [CORNER_BOTTOM_LEFT] = HB_OT_MATH_KERN_BOTTOM_LEFT,
    };
    const OpenTypeFont *font = (OpenTypeFont *)base;
    hb_position_t units = (hb_position_t)fmax(fmin(height / font->unit, INT16_MAX), INT16_MIN);
    return hb_ot_math_get_glyph_kerning(font->hb_font, glyph, corners[corner], units) * font->unit;
}

static void free_font(MathFont *base)
{
    OpenTypeFont *font = (OpenTypeFont *)base;
    hb_buffer_destroy(font->buffer);
    map_free(&font->by_character);
    map_free(&font->by_index);
    arena_free(&font->arena);
    free(font);
}

static double percentage(const OpenTypeFont *font, hb_ot_math_constant_t which, int usual)
{
    hb_position_t percent = hb_ot_math_get_constant(font->hb_font, which);
    return (percent > 0 ? percent : usual) / 100.0;
}

MathFont *math_font_open(Fonts *fonts, const char *name, Diagnostics *diagnostics)
{
    static const MathProvider provider = {
        .symbol = find_symbol,
        .display_operator = find_display_operator,
        .tall = find_tall,
        .wide = find_wide,
        .accent = find_accent,
        .kern = find_kern,
        .free = free_font,
    };
    static const hb_ot_math_constant_t constants[] = {
#define X(constant) HB_OT_MATH_CONSTANT_##constant,
        MATH_CONSTANTS(X)
#undef X
    };
    fonts_report_to(fonts, diagnostics);
    Face *face = fonts_math(fonts, name);
    if (!face)
        return NULL;
    OpenTypeFont *font = allocate_zeroed(1, sizeof *font);
    font->base = (MathFont){.provider = &provider, .fonts = fonts, .face = face, .scales = {1}};
    font->hb_font = face_hb_font(face);
    font->buffer = hb_buffer_create();
    font->unit = 1.0 / face_units_per_em(face);
    for (size_t i = 0; i < COUNT_OF(constants); i++)
        font->base.constants[i] = hb_ot_math_get_constant(font->hb_font, constants[i]) * font->unit;
    font->base.scales[1] = percentage(font, HB_OT_MATH_CONSTANT_SCRIPT_PERCENT_SCALE_DOWN, 70);
    font->base.scales[2] =
        percentage(font, HB_OT_MATH_CONSTANT_SCRIPT_SCRIPT_PERCENT_SCALE_DOWN, 50);
    font->base.degree_raise =
        percentage(font, HB_OT_MATH_CONSTANT_RADICAL_DEGREE_BOTTOM_RAISE_PERCENT, 60);
    return &font->base;
}
