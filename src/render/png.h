/* A box as a PNG picture, on white. */
#ifndef RENDER_PNG_H
#define RENDER_PNG_H

#include "base/diagnostic.h"
#include "layout/box.h"

enum { PNG_SIDE_LIMIT = 32767, PNG_PIXEL_LIMIT = 100000000 };

/* `font_size` is the points in one Length. The picture holds the box and its ink, and records its
 * resolution. Returns false if the output failed, or an error was reported. */
bool render_png(Buffer *output, const Box *box, double font_size, double dpi,
                Diagnostics *diagnostics);

#endif
