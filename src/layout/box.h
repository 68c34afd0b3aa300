/* Boxes: all that a renderer sees. A box never changes once made, so many parents may share it. */
#ifndef LAYOUT_BOX_H
#define LAYOUT_BOX_H

#include "base/arena.h"
#include "font/face.h"

/* 0xAARRGGBB. Zero takes the colour of the surroundings. */
typedef uint32_t Colour;

typedef enum {
    BOX_GROUP,  /* with no children, it is a blank of its size */
    BOX_GLYPHS, /* the origin of the run is that of the box */
    BOX_RULE,   /* fills the box; never made for cell fonts, which draw bars with glyphs */
    BOX_STROKE, /* a straight line; never made for cell fonts */
    BOX_LINK,   /* a click on `content` goes to an anchor */
    BOX_ANCHOR, /* names the place of `content`; a name is ASCII letters, digits and hyphens */
    BOX_URL,    /* a click on `content` goes to a web address */
} BoxKind;

typedef struct Box Box;

typedef struct {
    const Box *box;
    Length x, y; /* of its origin from the parent's; y grows upwards */
} Placed;

/* The origin is at the left end of the baseline. In cells, the baseline's row counts as height: a
 * letter has height 1 and depth 0, and a box at y = 1 is one row up. */
struct Box {
    BoxKind kind;
    Colour colour;
    Length width, height, depth;
    union {
        struct {
            const Placed *children; /* in reading order */
            size_t count;
        } group;
        GlyphRun glyphs;
        struct {
            Length x0, y0, x1, y1, thickness;
        } stroke;
        struct {
            const Box *content; /* at the same origin, and of the same size */
            const char *name;
        } link;
    };
};

/* The makers copy lists and names, and borrow all else: boxes, text and glyphs. The caller may
 * change the size or colour of the new box until it has a parent. */
Box *box_blank(Arena *arena, Length width, Length height, Length depth);
Box *box_rule(Arena *arena, Length width, Length height, Length depth);
/* A line from (x0, y0) to (x1, y1). The box has no size. */
Box *box_stroke(Arena *arena, Length x0, Length y0, Length x1, Length y1, Length thickness);
/* It reaches as far right, up and down as its children do, and no size is below zero. */
Box *box_group(Arena *arena, const Placed *children, size_t count);
/* The same, but it borrows the list. */
Box *box_group_in_place(Arena *arena, const Placed *children, size_t count);
/* Side by side on one baseline, as wide as the sum of their widths. */
Box *box_row(Arena *arena, const Box *const *boxes, size_t count);

/* One row of text in a cell font. Where boxes overlap, the later one shows, except in its blanks;
 * a lone combining mark joins the cell to its left. */
Box *box_cells(Arena *arena, Slice text);
/* As high and deep as its ink. Glyphs that share a cluster stand for its text together, so the
 * pieces of a tall bracket all have cluster 0. */
Box *box_glyphs(Arena *arena, GlyphRun run, Length width);

/* `kind` is BOX_LINK, BOX_ANCHOR or BOX_URL. */
Box *box_link(Arena *arena, BoxKind kind, const Box *content, Slice name);
Box *box_coloured(Arena *arena, const Box *content, Colour colour);

/* A copy, `scale` times the size, that borrows nothing but faces. */
Box *box_copy(Arena *arena, const Box *box, double scale);
/* What the box and its ink cover together, in OpenType fonts. */
Bounds box_bounds(const Box *box);
/* The box with as much blank around it as its ink needs, and `margin` more. */
Box *box_with_margin(Arena *arena, const Box *box, Length margin);

#endif
