/* Checks the page options, and works out the geometry that they ask for. */
#include "api/pages.h"

#include <math.h>

/* In points. PDF readers show no page of more than 200 inches. */
enum { SMALLEST_PAPER = 72, LARGEST_PAPER = 14400, SMALLEST_FONT = 1, LARGEST_FONT = 1000 };
/* In em: the least room for text, across and down. */
enum { LEAST_TEXT_SIZE = 6 };

bool pages_are_wanted(const PageSettings *settings)
{
    return settings->paper || settings->landscape || settings->margin || settings->title;
}

static gb_status choose_paper(gb_job *job, const PageDefaults *defaults, Paper *paper)
{
    const PageSettings *settings = &job->common.page;
    const char *name = settings->paper ? settings->paper : defaults->paper;
    if (!paper_parse(slice_of(name), paper))
        return job_usage_error(job,
                               "--paper takes a3, a4, a5, letter, legal, fanfold, or a size such "
                               "as 170x240mm or 6x9in, not '%s'",
                               name);
    if (fmin(paper->width, paper->height) < SMALLEST_PAPER ||
        fmax(paper->width, paper->height) > LARGEST_PAPER)
        return job_usage_error(
            job, "--paper %s is past the paper size limit of 1 to 200 inches a side", name);
    bool landscape = settings->landscape || (defaults->landscape && !settings->paper);
    if (landscape && paper->width < paper->height)
        *paper = (Paper){paper->height, paper->width};
    return GB_OK;
}

/* A bare number is in points. */
static gb_status read_font_size(gb_job *job, const char *text, double *size)
{
    Slice rest = slice_of(text);
    double number = 0;
    if (slice_take_number(&rest, &number) && rest.length == 0)
        *size = number;
    else if (!length_parse(slice_of(text), *size, size))
        return job_usage_error(job, "--font-size takes a length such as 11pt, not '%s'", text);
    if (*size < SMALLEST_FONT || *size > LARGEST_FONT)
        return job_usage_error(job, "--font-size %s is past the font size limit of %dpt to %dpt",
                               text, SMALLEST_FONT, LARGEST_FONT);
    return GB_OK;
}

gb_status pages_geometry(gb_job *job, const PageDefaults *defaults, PageGeometry *geometry)
{
    const PageSettings *settings = &job->common.page;
    Paper paper = {0};
    double size = defaults->font_size;
    gb_status status = choose_paper(job, defaults, &paper);
    if (status == GB_OK && settings->font_size)
        status = read_font_size(job, settings->font_size, &size);
    if (status != GB_OK)
        return status;

    double shorter_side = fmin(paper.width, paper.height);
    double margin = fmin(defaults->margin, shorter_side / 8);
    if (settings->margin && !length_parse(slice_of(settings->margin), size, &margin))
        return job_usage_error(job, "--margin takes a length such as 20mm or 1in, not '%s'",
                               settings->margin);
    if (defaults->fitted_width > 0 && !settings->font_size)
        size = fmax(fmin(size, (paper.width - 2 * margin) / defaults->fitted_width), SMALLEST_FONT);

    bool has_sheets = defaults->fitted_width > 0 || pages_are_wanted(settings);
    if (has_sheets && shorter_side - 2 * margin < LEAST_TEXT_SIZE * size)
        return job_usage_error(job, "the page has no room for text; choose a larger --paper, or "
                                    "a smaller --margin or --font-size");
    *geometry = (PageGeometry){size, paper.width / size, paper.height / size, margin / size};
    return GB_OK;
}
