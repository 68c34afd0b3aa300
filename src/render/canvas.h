/* Draws boxes with cairo, for PDF and PNG. */
#ifndef RENDER_CANVAS_H
#define RENDER_CANVAS_H

#include "base/table.h"
#include "layout/box.h"

#include <cairo.h>

/* Told of each link, anchor and URL, with its top left corner in the surface's units. */
typedef void LinkHandler(void *context, const Box *link, double left, double top);

/* The caller may set the handler; the rest is private. */
typedef struct {
    LinkHandler *on_link;
    void *link_context;

    cairo_t *cairo;
    double scale; /* the surface's units in one Length */
    struct {
        Face *face;
        float size;
        Colour colour;
    } pen; /* of the glyphs that wait */
    VECTOR(cairo_glyph_t) glyphs;
    VECTOR(cairo_text_cluster_t) clusters;
    Buffer text;
    Map font_faces; /* cairo's, by the address of ours */
    VECTOR(cairo_font_face_t *) owned_font_faces;
} Canvas;

void canvas_open(Canvas *canvas, cairo_surface_t *surface, double scale);
/* With the box's top left corner at the surface's. */
void canvas_draw(Canvas *canvas, const Box *box);
/* The first failure of the context or the surface; either may hide one from the other. */
cairo_status_t canvas_status(const Canvas *canvas);
void canvas_close(Canvas *canvas);

/* Copies text, but not the noncharacters and controls on which cairo fails. */
void canvas_add_text(Buffer *output, Slice text);
/* A cairo_write_func_t whose closure is a Buffer. */
cairo_status_t canvas_write(void *output, const unsigned char *bytes, unsigned length);

#endif
