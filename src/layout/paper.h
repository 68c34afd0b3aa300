/* Paper sizes and lengths, as users write them. A point is 1/72 inch. */
#ifndef LAYOUT_PAPER_H
#define LAYOUT_PAPER_H

#include "font/face.h"

typedef struct {
    double width, height; /* in points */
} Paper;

typedef struct {
    double font_size;     /* the points in one Length */
    Length width, height; /* of the paper */
    Length margin;        /* on every side; the running head and the page number stand in it */
} PageGeometry;

static inline Length page_text_width(const PageGeometry *page)
{
    return page->width - 2 * page->margin;
}

/* A number and its unit: pt, mm, cm, in, pc, px, or em, which is `em` points. Zero needs no unit,
 * and nothing is below it. */
bool length_parse(Slice text, double em, double *points);
/* A name such as "a4", or WxH as in "210mmx297mm" and "6x9in". */
bool paper_parse(Slice text, Paper *paper);

#endif
