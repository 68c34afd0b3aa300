/* Designs the book from the page options, and sends its pages to a renderer. */
#include "api/kwic/book.h"

#include "api/pages.h"
#include "index/book/book.h"
#include "render/pdf.h"
#include "render/svg.h"

#include <sys/stat.h>
#include <unistd.h>

/* In points. A line printer's 132 columns, ten to the inch, leave this margin on fanfold. */
static const double usual_margin = 40, fanfold_margin = 60.3, proportional_size = 10;
static const double largest_fitted_size = 14;

enum { FEWEST_CELLS = 40, STACKED_PAGE_LIMIT = 500 };

static gb_status fit_cells(gb_job *job, const IndexSettings *settings, BookDesign *design)
{
    size_t room = (size_t)(page_text_width(&design->geometry) / face_pitch(design->face) + 1e-6);
    design->cells = room < settings->width ? room : settings->width;
    if (room < settings->width && (room < FEWEST_CELLS || settings->classic))
        return job_usage_error(job,
                               "the page has room for only %zu of the %zu cells of a line; choose "
                               "a larger --paper, or a smaller --font-size",
                               room, settings->width);
    return GB_OK;
}

static gb_status design_book(gb_job *job, const IndexSettings *settings, BookDesign *design)
{
    const PageSettings *page = &job->common.page;
    if (!job->cache)
        job->cache = fonts_new();
    design->fonts = job->cache;
    fonts_report_to(design->fonts, &job->diagnostics);
    design->face = page->font ? fonts_named(design->fonts, page->font)
                              : fonts_default(design->fonts, FACE_MONO);
    if (!design->face)
        return GB_FAILED;

    bool is_fixed = face_is_fixed_pitch(design->face);
    bool is_fanfold = page->paper && slice_is_caseless(slice_of(page->paper), "fanfold");
    PageDefaults defaults = {.paper = "a4",
                             .landscape = true,
                             .margin = is_fanfold ? fanfold_margin : usual_margin,
                             .font_size = is_fixed ? largest_fitted_size : proportional_size,
                             .fitted_width =
                                 is_fixed ? (Length)settings->width * face_pitch(design->face) : 0};
    gb_status status = pages_geometry(job, &defaults, &design->geometry);
    return status == GB_OK && is_fixed ? fit_cells(job, settings, design) : status;
}

gb_status kwic_book_check(gb_job *job, const IndexSettings *settings)
{
    return design_book(job, settings, &(BookDesign){0});
}

void kwic_book_free_cache(void *cache)
{
    fonts_free(cache);
}

static bool print_pdf(gb_job *job, Index *index, const BookDesign *design, Buffer *output)
{
    Pdf *pdf = pdf_open(output, design->geometry.font_size, book_title(index_settings(index)),
                        &job->diagnostics);
    bool printed = book_print(index, design, pdf_add_page, pdf);
    return pdf_close(pdf) && printed;
}

typedef struct {
    gb_job *job;
    Buffer *output;
    Slice title;
    double font_size;
    Buffer path, file; /* of the page in hand */
    size_t page_count;
    Pager *stack; /* where the output is not a file */
} SvgPages;

static void add_svg(SvgPages *pages, Buffer *output, const Box *box)
{
    render_svg(
        output, box,
        &(SvgOptions){.label = pages->title, .font_size = pages->font_size, .is_sheet = true});
    buffer_add_byte(output, '\n');
}

/* index.svg is followed by index-002.svg. */
static const char *path_of_page(SvgPages *pages, size_t number)
{
    const char *first = pages->job->output_path;
    const char *dot = strrchr(first, '.');
    const char *extension = dot && !strchr(dot, '/') ? dot : first + strlen(first);
    pages->path.length = 0;
    buffer_format(&pages->path, "%.*s-%03zu%s", (int)(extension - first), first, number, extension);
    return buffer_string(&pages->path);
}

static bool write_page(void *context, const Page *page)
{
    SvgPages *pages = context;
    pages->page_count = page->number;
    if (page->number == 1) {
        add_svg(pages, pages->output, page->box);
        return !pages->output->error;
    }
    const char *path = path_of_page(pages, page->number);
    pages->file.length = 0;
    add_svg(pages, &pages->file, page->box);
    return !job_would_overwrite_input(pages->job, path) &&
           write_file_if_changed(path, buffer_slice(&pages->file), &pages->job->diagnostics);
}

static bool print_svg_files(SvgPages *pages, Index *index, const BookDesign *design)
{
    if (!book_print(index, design, write_page, pages))
        return false;
    const char *next = path_of_page(pages, pages->page_count + 1);
    if (access(next, F_OK) == 0)
        report(&pages->job->diagnostics, GB_WARNING, (Place){.file = next},
               "this file is not part of the index, which ends at page %zu", pages->page_count);
    return true;
}

static bool stack_page(void *context, const Page *page)
{
    SvgPages *pages = context;
    if (page->number <= STACKED_PAGE_LIMIT)
        return pager_add(pages->stack, &(PagerLine){.box = page->box});
    report(&pages->job->diagnostics, GB_ERROR, NOWHERE,
           "the index is past the limit of %d pages in one SVG; -o FILE writes a file a page",
           STACKED_PAGE_LIMIT);
    return false;
}

static bool write_stack(void *context, const Page *stack)
{
    SvgPages *pages = context;
    add_svg(pages, pages->output, stack->box);
    return !pages->output->error;
}

/* A stream can hold only one picture, so its pages stand one below another. */
static bool print_svg_stack(SvgPages *pages, Index *index, const BookDesign *design)
{
    pages->stack =
        pager_new(&(PagerSettings){.kind = PAGER_GALLEY, .handler = write_stack, .context = pages});
    bool printed = book_print(index, design, stack_page, pages) && pager_finish(pages->stack);
    pager_free(pages->stack);
    return printed;
}

static bool is_plain_file(const char *path)
{
    struct stat status;
    return path && !slice_starts_with(slice_of(path), "/dev/") &&
           (stat(path, &status) != 0 || S_ISREG(status.st_mode));
}

static bool print_svg(gb_job *job, Index *index, const BookDesign *design, Buffer *output)
{
    SvgPages pages = {.job = job,
                      .output = output,
                      .title = book_title(index_settings(index)),
                      .font_size = design->geometry.font_size};
    bool printed = is_plain_file(job->output_path) ? print_svg_files(&pages, index, design)
                                                   : print_svg_stack(&pages, index, design);
    buffer_free(&pages.path);
    buffer_free(&pages.file);
    return printed;
}

gb_status kwic_book_print(gb_job *job, Index *index, Buffer *output)
{
    const IndexSettings *settings = index_settings(index);
    BookDesign design = {0};
    gb_status status = design_book(job, settings, &design);
    if (status != GB_OK)
        return status;
    bool printed =
        (settings->format == INDEX_PDF ? print_pdf : print_svg)(job, index, &design, output);
    /* The job reports a failure of the output. */
    return printed || output->error ? GB_OK : GB_FAILED;
}
