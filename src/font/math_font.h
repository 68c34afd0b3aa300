/* The font that formulas are set in: an OpenType MATH font, or the cells of a terminal.
 *
 * It remembers the glyphs that it has looked up, so it belongs to one thread at a time. Boxes point
 * into it, and must not outlive it. */
#ifndef FONT_MATH_FONT_H
#define FONT_MATH_FONT_H

#include "base/diagnostic.h"
#include "font/face.h"

typedef struct MathFont MathFont;
typedef struct Fonts Fonts;

typedef enum { CELLS_UNICODE, CELLS_ASCII } CellRepertoire;

/* Opens no file. */
MathFont *math_font_cells(CellRepertoire repertoire);
/* `name` is a family or a path; NULL gives Latin Modern Math. Reports an error and returns NULL if
 * there is no such font, or it has no MATH table. `fonts` must outlive the result. */
MathFont *math_font_open(Fonts *fonts, const char *name, Diagnostics *diagnostics);
bool math_font_is_cells(const MathFont *font);
/* Accepts NULL. */
void math_font_free(MathFont *font);

#endif
