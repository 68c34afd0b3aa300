/* Lengths and colours, as both LaTeX and MathML spell them. */
#ifndef NOTATION_VALUES_H
#define NOTATION_VALUES_H

#include "layout/box.h"

/* No length of a formula goes past this many em. TeX's own largest is about as much. */
enum { LARGEST_LENGTH = 1600 };

/* The size of a unit such as "cm" or "mu" in em, for a 10 pt font; 0 if there is no such unit. */
Length length_of_unit(Slice unit);

/* Reads #rgb, #rrggbb, or a name from CSS or dvips in any case. */
bool colour_parse(Slice text, Colour *colour);
/* Each part is from 0 to 1. */
Colour colour_from_parts(double red, double green, double blue);

#endif
