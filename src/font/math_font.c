/* What all math fonts do alike. */
#include "font/math_shapes.h"

bool math_font_is_cells(const MathFont *font)
{
    return !font->face;
}

void math_font_free(MathFont *font)
{
    if (font)
        font->provider->free(font);
}
