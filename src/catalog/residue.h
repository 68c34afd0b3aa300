/* Takes out what copying leaves in text, and what would hide its syntax: the no-break spaces of a
 * web page, the colour codes of a terminal, and the fences of Markdown. */
#ifndef CATALOG_RESIDUE_H
#define CATALOG_RESIDUE_H

#include "base/buffer.h"

/* Changes the text from `start` on. Every line end stays. */
void remove_residue(Buffer *text, size_t start);

#endif
