/* Lines of text, in pages with a running head and a form feed between them, or in one stream. */
#ifndef INDEX_WRITE_SHEET_H
#define INDEX_WRITE_SHEET_H

#include "base/buffer.h"
#include "index/settings.h"

enum { SHEET_HEAD_LINES = 2 };

/* Set the first two fields, and zero the rest. */
typedef struct {
    Buffer *output;
    const IndexSettings *settings;
    size_t lines;                /* so far, on this page or in the stream */
    size_t page;                 /* those finished */
    Buffer body;                 /* of the page, held until its head is known */
    Slice first_word, last_word; /* for the head; they must last until the page ends */
    const char *part;            /* for a head without words; may be NULL */
} Sheet;

void sheet_end_page(Sheet *sheet);

/* Starts a new page unless so many lines fit on this one. */
static inline void sheet_need(Sheet *sheet, size_t lines)
{
    size_t length = sheet->settings->page_length;
    if (length && SHEET_HEAD_LINES + sheet->lines + lines > length)
        sheet_end_page(sheet);
}

/* Where to write one line, with its line end. */
static inline Buffer *sheet_line(Sheet *sheet)
{
    sheet_need(sheet, 1);
    sheet->lines++;
    return sheet->settings->page_length ? &sheet->body : sheet->output;
}

/* A blank line, except at the top, and then room for some lines that belong together. */
void sheet_space(Sheet *sheet, size_t lines);

#endif
