/* Mathematics in a title, as one line of Unicode. */
#ifndef CATALOG_TITLE_MATH_H
#define CATALOG_TITLE_MATH_H

#include "base/buffer.h"
#include "base/vector.h"
#include "catalog/record.h"
#include "notation/latex/reader.h"
#include "text/xml.h"

/* Each formula stands between these bytes while the text around it is still changing. */
enum { MATH_START = 1, MATH_END = 2 };

/* Zeroed is ready. */
typedef struct {
    VECTOR(TitleMath) parts;
    LatexReader latex;
    Arena arena;
} MathParts;

/* Takes $…$, $$…$$, \(…\) or \[…\] from the front of `*rest`, if it is closed. */
bool math_take(Slice *rest, Slice *latex);
/* Adds a formula, between marks. Adds nothing, and returns false, if LaTeX would not take it. */
bool math_add(MathParts *math, Slice latex, Buffer *output);
/* Copies text that is not TeX, converting only what can be nothing but a formula. */
void math_convert_evident(MathParts *math, Slice text, Buffer *output);
/* Takes the marks out of the finished text, and notes where they stood. */
void math_locate(MathParts *math, Buffer *text);
/* Makes a \def or \newcommand known to later formulas. */
void math_define(MathParts *math, Slice definition);
void math_free(MathParts *math);

static inline void math_forget(MathParts *math)
{
    if (math->parts.count)
        arena_reset(&math->arena);
    math->parts.count = 0;
}

/* Adds a <math> element, without marks; false if it is not Presentation MathML. */
bool add_mathml(const XmlNode *element, Buffer *output);
/* Raises or lowers the text from `start` on, if Unicode can: CO₂, 10⁻³. A word stays as it is, to
 * be found in the index: 19th, Vmax. */
void shift_script(Buffer *text, size_t start, bool raise);

#endif
