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

#endif
