/* Boxes as SVG that needs no font, and that can share a web page with any number of others. */
#ifndef RENDER_SVG_H
#define RENDER_SVG_H

#include "layout/box.h"

typedef struct {
    Slice label; /* what a screen reader says: the source */
    /* The points in one Length, for a picture of a real size. With 0, the size is in em, and the
     * box sits on the baseline of the text around it. */
    double font_size;
    bool is_sheet; /* black on white, and not in the colour of the text around it */
} SvgOptions;

/* Writes one <svg> element on one line, with no line end. Ink that overhangs the box is shown. */
void render_svg(Buffer *output, const Box *box, const SvgOptions *options);

#endif
