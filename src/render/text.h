/* Boxes of cells as lines of text. */
#ifndef RENDER_TEXT_H
#define RENDER_TEXT_H

#include "layout/pager.h"

/* Writes height + depth lines, or more if something overhangs, in NFC with no trailing blanks. */
void render_text(Buffer *output, const Box *box);
/* A PageHandler whose context is the output Buffer. */
bool render_text_page(void *output, const Page *page);

#endif
