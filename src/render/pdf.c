/* Drives cairo's PDF surface. */
#include "render/pdf.h"

#include "render/canvas.h"
#include "render/pdf_links.h"

#include <cairo-pdf.h>
#include <math.h>
#include <stdio.h>
#include <time.h>

enum { OUTLINE_DEPTH = 8 };

struct Pdf {
    Buffer *output;
    Diagnostics *diagnostics;
    cairo_surface_t *surface;
    Canvas canvas;
    PdfLinks *links;
    int page_count;
    double page_height;                     /* in points */
    int outline_parents[OUTLINE_DEPTH + 1]; /* by level, cairo's id of the latest bookmark above */
    Buffer text;
    bool failed; /* and was reported */
};

static cairo_status_t write_bytes(void *context, const unsigned char *bytes, unsigned length)
{
    Pdf *pdf = context;
    pdf_links_watch(pdf->links, (Slice){(const char *)bytes, length});
    return canvas_write(pdf->output, bytes, length);
}

/* Good until the next call. */
static const char *string_for_cairo(Pdf *pdf, Slice text)
{
    pdf->text.length = 0;
    canvas_add_text(&pdf->text, text);
    return buffer_string(&pdf->text);
}

/* cairo ignores SOURCE_DATE_EPOCH, and takes the clock unless it is given a date or "". */
static void set_date(Pdf *pdf)
{
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    char date[32] = "";
    if (epoch && *epoch) {
        char *end = NULL;
        time_t seconds = (time_t)strtoll(epoch, &end, 10);
        struct tm parts;
        if (*end || !gmtime_r(&seconds, &parts) || !strftime(date, sizeof date, "%FT%TZ", &parts))
            report(pdf->diagnostics, GB_WARNING, NOWHERE,
                   "SOURCE_DATE_EPOCH is not a number of seconds, so the PDF has no date");
    }
    cairo_pdf_surface_set_metadata(pdf->surface, CAIRO_PDF_METADATA_CREATE_DATE, date);
}

static void add_link(void *context, const Box *link, double left, double top)
{
    Pdf *pdf = context;
    double scale = pdf->canvas.scale;
    top = pdf->page_height - top;
    pdf_links_add(pdf->links, link,
                  (Bounds){left, top - (link->height + link->depth) * scale,
                           left + link->width * scale, top});
}

Pdf *pdf_open(Buffer *output, double font_size, Slice title, Diagnostics *diagnostics)
{
    Pdf *pdf = allocate_zeroed(1, sizeof *pdf);
    pdf->output = output;
    pdf->diagnostics = diagnostics;
    pdf->links = pdf_links_new(diagnostics);
    pdf->surface = cairo_pdf_surface_create_for_stream(write_bytes, pdf, 1, 1);
    /* PDF 1.5 can say what a ligature stands for. But in 1.5 a newer cairo packs the pages into
     * object streams, where the links could not find them. */
    bool packs_pages = cairo_version() >= CAIRO_VERSION_ENCODE(1, 17, 6);
    cairo_pdf_surface_restrict_to_version(pdf->surface, packs_pages ? CAIRO_PDF_VERSION_1_4
                                                                    : CAIRO_PDF_VERSION_1_5);
    cairo_pdf_surface_set_metadata(pdf->surface, CAIRO_PDF_METADATA_CREATOR, "Greenbar");
    if (title.length > 0)
        cairo_pdf_surface_set_metadata(pdf->surface, CAIRO_PDF_METADATA_TITLE,
                                       string_for_cairo(pdf, title));
    set_date(pdf);
    canvas_open(&pdf->canvas, pdf->surface, font_size);
    pdf->canvas.on_link = add_link;
    pdf->canvas.link_context = pdf;
    return pdf;
}

static void add_bookmark(Pdf *pdf, const Bookmark *bookmark)
{
    char target[64];
    snprintf(target, sizeof target, "page=%d pos=[0 %ld]", pdf->page_count,
             lround(fmax(bookmark->top, 0) * pdf->canvas.scale));
    unsigned level = bookmark->level < OUTLINE_DEPTH ? bookmark->level : OUTLINE_DEPTH - 1;
    int id = cairo_pdf_surface_add_outline(pdf->surface, pdf->outline_parents[level],
                                           string_for_cairo(pdf, bookmark->title), target, 0);
    while (level < OUTLINE_DEPTH)
        pdf->outline_parents[++level] = id;
}

/* A failure of the output is for the caller to report. */
static bool is_sound(Pdf *pdf)
{
    cairo_status_t status = canvas_status(&pdf->canvas);
    if (status && !pdf->failed && !pdf->output->error) {
        report(pdf->diagnostics, GB_ERROR, NOWHERE, "cannot make the PDF: %s",
               cairo_status_to_string(status));
        pdf->failed = true;
    }
    return !pdf->failed && !pdf->output->error;
}

bool pdf_add_page(void *context, const Page *page)
{
    Pdf *pdf = context;
    double width = fmax(page->box->width * pdf->canvas.scale, 1);
    double height = fmax((page->box->height + page->box->depth) * pdf->canvas.scale, 1);
    if (!(width <= PDF_SIDE_LIMIT && height <= PDF_SIDE_LIMIT)) {
        report(pdf->diagnostics, GB_ERROR, NOWHERE,
               "a page of %.0f by %.0f points is past the page size limit of %d a side; give "
               "--paper or --width",
               width, height, PDF_SIDE_LIMIT);
        pdf->failed = true;
        return false;
    }
    pdf->page_count++;
    pdf->page_height = height;
    cairo_pdf_surface_set_size(pdf->surface, width, height);
    canvas_draw(&pdf->canvas, page->box);
    pdf_links_end_page(pdf->links);
    cairo_show_page(pdf->canvas.cairo);
    for (size_t i = 0; i < page->bookmark_count; i++)
        add_bookmark(pdf, &page->bookmarks[i]);
    return is_sound(pdf);
}

bool pdf_close(Pdf *pdf)
{
    cairo_surface_finish(pdf->surface);
    bool done = is_sound(pdf) && pdf_links_write(pdf->links, pdf->output) && is_sound(pdf);
    canvas_close(&pdf->canvas);
    cairo_surface_destroy(pdf->surface);
    pdf_links_free(pdf->links);
    buffer_free(&pdf->text);
    free(pdf);
    return done;
}
