/* Pages as a PDF with embedded fonts and searchable text, the same bytes on every run. */
#ifndef RENDER_PDF_H
#define RENDER_PDF_H

#include "base/diagnostic.h"
#include "layout/pager.h"

/* In points. cairo's coordinates overflow not far beyond it. */
enum { PDF_SIDE_LIMIT = 4000000 };

typedef struct Pdf Pdf;

/* `font_size` is the points in one Length, and the title may be empty. The document is dated only
 * if SOURCE_DATE_EPOCH is set. Its faces must outlive it. */
Pdf *pdf_open(Buffer *output, double font_size, Slice title, Diagnostics *diagnostics);
/* A PageHandler whose context is the Pdf. The page is the size of its box, so a cropped one should
 * come from box_with_margin. Every link must have one anchor, on some page. */
bool pdf_add_page(void *pdf, const Page *page);
/* Ends and frees the document. Returns false if the output failed, or an error was reported. */
bool pdf_close(Pdf *pdf);

#endif
