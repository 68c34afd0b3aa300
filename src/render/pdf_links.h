/* Adds links and anchors to a PDF that cairo writes, as an incremental update at its end.
 *
 * cairo can make links itself, but it keeps each in memory and visits them all for every page, and
 * an index has millions. Here they wait in a temporary file. */
#ifndef RENDER_PDF_LINKS_H
#define RENDER_PDF_LINKS_H

#include "base/diagnostic.h"
#include "layout/box.h"

typedef struct PdfLinks PdfLinks;

PdfLinks *pdf_links_new(Diagnostics *diagnostics);
void pdf_links_free(PdfLinks *links);

/* Must see every byte that cairo writes, which must have no object streams. */
void pdf_links_watch(PdfLinks *links, Slice bytes);
/* A link, anchor or URL on the current page; `area` is in points from its bottom left corner. */
void pdf_links_add(PdfLinks *links, const Box *link, Bounds area);
void pdf_links_end_page(PdfLinks *links);
/* After cairo's last byte. Returns false if it reported an error. */
bool pdf_links_write(PdfLinks *links, Buffer *output);

#endif
