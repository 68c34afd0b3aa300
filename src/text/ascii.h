/* Text for devices that have only ASCII. */
#ifndef TEXT_ASCII_H
#define TEXT_ASCII_H

#include "base/arena.h"

/* Drops accents, and spells typographic signs as a typewriter would. Any other character is given
 * by its number, as \u5ea6, so that none is lost. */
Slice ascii_spelling(Arena *arena, Slice text);

#endif
