/* Checks mathprint's options against each other, and works out the design that they ask for. */
#include "api/math/settings.h"

#include "api/pages.h"
#include "expr/shrink.h"

enum { DEFAULT_CELLS = 132, LEAST_CELLS = 10, MOST_CELLS = 1000000000 };

/* In em. */
static const Length cell_width = 0.5;   /* of set mathematics, on average */
static const Length latex_width = 32.0; /* within the text of LaTeX's article, up to 12 points */
static const Length least_width = 5.0;
static const Length most_width = 1e6;

bool settings_check(const MathSettings *settings, Diagnostics *diagnostics)
{
    bool prints_words = settings->match || settings->stats;
    const struct {
        bool applies;
        const char *message;
    } conflicts[] = {
        {settings->shrink && settings->shrink_levels != NO_SHRINK_LEVELS,
         "choose one of --shrink and --shrink-levels"},
        {settings->shrink && prints_words,
         "--match and --stats go with --shrink-levels, not with --shrink"},
        {settings->dictionary && !settings_ask_to_shrink(settings) && !settings->batch,
         "--dictionary needs --shrink or --shrink-levels"},
        {!dictionary_accepts_prefix(slice_of(settings->names)),
         "--names takes a name that starts with a letter and does not end in a digit"},
        {settings->batch && settings->out_dir, "choose one of --batch and --out-dir"},
        {prints_words && (settings->batch || settings->out_dir),
         "--match and --stats do not go with --batch or --out-dir"},
        {prints_words && !format_is_cells(settings->to), "--match and --stats print only text"},
        {settings->numbered && settings->to >= FORMAT_PROGRAM,
         "--number does not go with the format of a program"},
    };
    for (size_t i = 0; i < COUNT_OF(conflicts); i++) {
        if (conflicts[i].applies) {
            report(diagnostics, GB_ERROR, NOWHERE, "%s", conflicts[i].message);
            return false;
        }
    }
    return true;
}

gb_status design_pages(Design *design, gb_job *job)
{
    static const PageDefaults defaults = {.paper = "a4", .margin = 64, .font_size = 11};
    const PageSettings *page = &job->common.page;
    *design = (Design){.wants_sheets = pages_are_wanted(page),
                       .has_real_size = page->font_size != NULL,
                       .font = page->font,
                       .title = slice_of(page->title ? page->title : "")};
    return pages_geometry(job, &defaults, &design->geometry);
}

bool width_is_cells(const char *width)
{
    return *width && !width[strspn(width, "0123456789")];
}

static Length default_width(const Design *design, const MathSettings *settings)
{
    if (format_is_cells(design->format))
        return DEFAULT_CELLS;
    if (design->is_inline || (settings->batch && design->format == FORMAT_SVG))
        return 0;
    if (design->format == FORMAT_LATEX && !design->wants_sheets)
        return latex_width;
    return page_text_width(&design->geometry);
}

static bool read_cells(Design *design, const char *text, Diagnostics *diagnostics)
{
    Slice rest = slice_of(text);
    if (width_is_cells(text) && slice_take_number(&rest, &design->width) &&
        design->width >= LEAST_CELLS && design->width <= MOST_CELLS)
        return true;
    report(diagnostics, GB_ERROR, NOWHERE,
           "--width for text takes a number of cells from %d to %d, not '%s'", LEAST_CELLS,
           MOST_CELLS, text);
    return false;
}

/* A count of cells is accepted here too, so that one --width serves every format. */
static bool read_length(Design *design, const char *text, Diagnostics *diagnostics)
{
    double points = 0;
    if (width_is_cells(text)) {
        bool is_valid = read_cells(design, text, diagnostics);
        design->width *= cell_width;
        return is_valid;
    }
    if (length_parse(slice_of(text), design->geometry.font_size, &points)) {
        design->width = points / design->geometry.font_size;
        if (design->width >= least_width && design->width <= most_width)
            return true;
    }
    report(diagnostics, GB_ERROR, NOWHERE,
           "--width takes a length such as 120mm or 30em, of at least 5em, not '%s'", text);
    return false;
}

bool design_finish(Design *design, const MathSettings *settings, Diagnostics *diagnostics)
{
    design->format = settings->to;
    design->is_inline = settings->is_inline;
    design->dpi = (double)settings->dpi;
    design->width = default_width(design, settings);
    bool is_cells = format_is_cells(design->format);
    if (settings->width &&
        !(is_cells ? read_cells : read_length)(design, settings->width, diagnostics))
        return false;
    bool is_unbroken = design->width == 0 || (design->format >= FORMAT_MATHML && !settings->width);
    design->width_cells =
        is_unbroken ? DEFAULT_CELLS : (size_t)(design->width / (is_cells ? 1 : cell_width));
    return true;
}
