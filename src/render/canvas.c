/* Draws boxes with cairo. A call to show glyphs costs as much as a hundred glyphs do, so runs of
 * one face, size and colour wait and go together. */
#include "render/canvas.h"

#include <cairo-ft.h>
#include <unicode/utf.h>

enum { MOST_GLYPHS_WAITING = 4096 };

static const Colour black = 0xFF000000;

void canvas_open(Canvas *canvas, cairo_surface_t *surface, double scale)
{
    *canvas = (Canvas){.cairo = cairo_create(surface), .scale = scale};
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_set_font_options(canvas->cairo, options);
    cairo_font_options_destroy(options);
}

void canvas_close(Canvas *canvas)
{
    cairo_destroy(canvas->cairo);
    for (size_t i = 0; i < canvas->owned_font_faces.count; i++)
        cairo_font_face_destroy(canvas->owned_font_faces.items[i]);
    vector_free(&canvas->owned_font_faces);
    map_free(&canvas->font_faces);
    vector_free(&canvas->glyphs);
    vector_free(&canvas->clusters);
    buffer_free(&canvas->text);
}

cairo_status_t canvas_status(const Canvas *canvas)
{
    cairo_status_t status = cairo_status(canvas->cairo);
    return status ? status : cairo_surface_status(cairo_get_target(canvas->cairo));
}

cairo_status_t canvas_write(void *output, const unsigned char *bytes, unsigned length)
{
    buffer_add(output, (Slice){(const char *)bytes, length});
    return ((Buffer *)output)->error ? CAIRO_STATUS_WRITE_ERROR : CAIRO_STATUS_SUCCESS;
}

/* Given a pattern that names a file, cairo opens and shares the font without asking fontconfig. */
static cairo_font_face_t *font_face_of(Canvas *canvas, const Face *face)
{
    MapValue *known = map_insert(&canvas->font_faces, (uintptr_t)face);
    if (!known->pointer) {
        FcPattern *pattern = FcPatternBuild(NULL, FC_FILE, FcTypeString, face_path(face), FC_INDEX,
                                            FcTypeInteger, (int)face_index(face),
                                            FC_EMBEDDED_BITMAP, FcTypeBool, FcFalse, (char *)NULL);
        if (!pattern)
            out_of_memory();
        vector_push(&canvas->owned_font_faces, cairo_ft_font_face_create_for_pattern(pattern));
        FcPatternDestroy(pattern);
        known->pointer = vector_last(&canvas->owned_font_faces);
    }
    return (cairo_font_face_t *)known->pointer;
}

static void set_colour(Canvas *canvas, Colour colour)
{
    cairo_set_source_rgba(canvas->cairo, (colour >> 16 & 0xFF) / 255.0,
                          (colour >> 8 & 0xFF) / 255.0, (colour & 0xFF) / 255.0,
                          (colour >> 24) / 255.0);
}

static void show_waiting_glyphs(Canvas *canvas)
{
    if (canvas->glyphs.count == 0)
        return;
    cairo_t *cairo = canvas->cairo;
    set_colour(canvas, canvas->pen.colour);
    cairo_set_font_face(cairo, font_face_of(canvas, canvas->pen.face));
    cairo_set_font_size(cairo, canvas->pen.size * canvas->scale);
    if (cairo_surface_has_show_text_glyphs(cairo_get_target(cairo))) {
        cairo_show_text_glyphs(cairo, buffer_string(&canvas->text), (int)canvas->text.length,
                               canvas->glyphs.items, (int)canvas->glyphs.count,
                               canvas->clusters.items, (int)canvas->clusters.count, 0);
    } else {
        /* As glyphs, they would snap to whole pixels, and so part from the rules. */
        cairo_glyph_path(cairo, canvas->glyphs.items, (int)canvas->glyphs.count);
        cairo_fill(cairo);
    }
    canvas->glyphs.count = canvas->clusters.count = canvas->text.length = 0;
}

void canvas_add_text(Buffer *output, Slice text)
{
    for (size_t offset = 0; offset < text.length;) {
        CodePoint code = utf8_next(text, &offset);
        if (code < 0x80)
            buffer_add_byte(output, (char)(code < ' ' ? ' ' : code));
        else
            buffer_add_code_point(output, U_IS_UNICODE_CHAR(code) ? code : REPLACEMENT_CHARACTER);
    }
}

/* The glyphs stand for the text together. */
static void add_cluster(Canvas *canvas, Slice text, const Glyph *glyphs, uint32_t count, double x,
                        double y)
{
    for (uint32_t i = 0; i < count; i++)
        vector_push(&canvas->glyphs,
                    (cairo_glyph_t){glyphs[i].index, x + glyphs[i].x * canvas->scale,
                                    y - glyphs[i].y * canvas->scale});
    size_t start = canvas->text.length;
    canvas_add_text(&canvas->text, text);
    vector_push(&canvas->clusters,
                (cairo_text_cluster_t){(int)(canvas->text.length - start), (int)count});
}

/* From left to right, whichever way the text runs. */
static void add_clusters(Canvas *canvas, const GlyphRun *run, double x, double y)
{
    const Glyph *glyphs = run->glyphs;
    bool is_backward = glyphs[0].cluster > glyphs[run->count - 1].cluster;
    for (uint32_t first = 0, next = 0; first < run->count; first = next) {
        while (next < run->count && glyphs[next].cluster == glyphs[first].cluster)
            next++;
        size_t end = run->text.length;
        if (is_backward ? first > 0 : next < run->count)
            end = glyphs[is_backward ? first - 1 : next].cluster;
        size_t start = glyphs[first].cluster;
        Slice text = start < end && end <= run->text.length
                         ? (Slice){run->text.bytes + start, end - start}
                         : SLICE("");
        add_cluster(canvas, text, glyphs + first, next - first, x, y);
    }
}

static void add_run(Canvas *canvas, const GlyphRun *run, double x, double y, Colour colour)
{
    /* cairo fails on a font of no size. */
    if (run->count == 0 || run->size * canvas->scale < 1e-3)
        return;
    if (run->face != canvas->pen.face || run->size != canvas->pen.size ||
        colour != canvas->pen.colour || canvas->glyphs.count > MOST_GLYPHS_WAITING)
        show_waiting_glyphs(canvas);
    canvas->pen.face = run->face;
    canvas->pen.size = run->size;
    canvas->pen.colour = colour;
    add_clusters(canvas, run, x, y);
}

static void draw_shape(Canvas *canvas, const Box *box, double x, double y, Colour colour)
{
    cairo_t *cairo = canvas->cairo;
    double scale = canvas->scale;
    if (colour != canvas->pen.colour) /* otherwise their order does not show */
        show_waiting_glyphs(canvas);
    set_colour(canvas, colour);
    if (box->kind == BOX_STROKE) {
        cairo_set_line_width(cairo, box->stroke.thickness * scale);
        cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
        cairo_move_to(cairo, x + box->stroke.x0 * scale, y - box->stroke.y0 * scale);
        cairo_line_to(cairo, x + box->stroke.x1 * scale, y - box->stroke.y1 * scale);
        cairo_stroke(cairo);
    } else if (box->width > 0 && box->height + box->depth > 0) {
        cairo_rectangle(cairo, x, y - box->height * scale, box->width * scale,
                        (box->height + box->depth) * scale);
        cairo_fill(cairo);
    }
}

static void draw(Canvas *canvas, const Box *box, double x, double y, Colour colour)
{
    if (box->colour)
        colour = box->colour;
    switch (box->kind) {
    case BOX_GROUP:
        for (size_t i = 0; i < box->group.count; i++) {
            const Placed *child = &box->group.children[i];
            draw(canvas, child->box, x + child->x * canvas->scale, y - child->y * canvas->scale,
                 colour);
        }
        break;
    case BOX_GLYPHS:
        add_run(canvas, &box->glyphs, x, y, colour);
        break;
    case BOX_RULE:
    case BOX_STROKE:
        draw_shape(canvas, box, x, y, colour);
        break;
    case BOX_LINK:
    case BOX_ANCHOR:
    case BOX_URL:
        if (canvas->on_link)
            canvas->on_link(canvas->link_context, box, x, y - box->height * canvas->scale);
        draw(canvas, box->link.content, x, y, colour);
        break;
    }
}

void canvas_draw(Canvas *canvas, const Box *box)
{
    draw(canvas, box, 0, box->height * canvas->scale, black);
    show_waiting_glyphs(canvas);
}
