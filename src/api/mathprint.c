/* mathprint as a job: read, compute, shrink, print. */
#include "api/math/batch.h"
#include "api/math/folder.h"

static void free_press(void *press)
{
    press_free(press);
    free(press);
}

/* The verdict comes first, and the table of --stats after it. */
static gb_status print_findings(Manuscript *manuscript, const Design *design, Buffer *output)
{
    Buffer table = {0};
    gb_status status = manuscript_shrink(manuscript, design, &table) ? GB_OK : GB_FAILED;
    if (status == GB_OK && manuscript->settings->match)
        status = manuscript_match(manuscript, output);
    if (status != GB_FAILED)
        buffer_add(output, buffer_slice(&table));
    buffer_free(&table);
    return status;
}

static void print_document(gb_job *job, const Manuscript *manuscript, const Design *design,
                           Buffer *output)
{
    Printing printing = {.press = job->cache,
                         .design = design,
                         .passages = manuscript->passages.items,
                         .count = manuscript->passages.count,
                         .output = output};
    press_start(printing.press, manuscript, &job->diagnostics);
    press_print(&printing);
    press_finish(printing.press);
}

/* What could be read is printed, even if other statements could not. */
static gb_status print_inputs(gb_job *job, Manuscript *manuscript, const Design *design,
                              Buffer *output)
{
    const MathSettings *settings = job->settings;
    for (size_t i = 0; i < job->inputs.count; i++)
        manuscript_read(manuscript, &job->inputs.items[i], job->common.encoding);
    if (!manuscript_compute(manuscript))
        return GB_USAGE;
    bool has_formulas = manuscript_formula_count(manuscript) > 0;
    if (!has_formulas && !job->diagnostics.errors) {
        Place place = {.file = job->inputs.count == 1 ? job->inputs.items[0].name : NULL};
        report(&job->diagnostics, GB_ERROR, place, "there is no expression to print");
        return GB_FAILED;
    }
    if (settings->match || settings->stats)
        return job->diagnostics.errors ? GB_FAILED : print_findings(manuscript, design, output);
    if (!manuscript_shrink(manuscript, design, NULL))
        return GB_FAILED;
    if (settings->out_dir)
        folder_write(job, job->cache, manuscript, design);
    else if (has_formulas && !(job->output_path && job->diagnostics.errors))
        print_document(job, manuscript, design, output);
    return job->diagnostics.errors ? GB_FAILED : GB_OK;
}

static gb_status check_files(gb_job *job)
{
    const MathSettings *settings = job->settings;
    const char *path = job->output_path;
    if (path && settings->out_dir)
        return job_usage_error(job, "choose one of --output and --out-dir");
    if (!settings->dictionary)
        return GB_OK;
    if (path &&
        (strcmp(path, settings->dictionary) == 0 || is_same_file(path, settings->dictionary)))
        return job_usage_error(job, "the output would overwrite the dictionary %s", path);
    return job_would_overwrite_input(job, settings->dictionary) ? GB_USAGE : GB_OK;
}

static gb_status run_mathprint(gb_job *job, Buffer *output)
{
    const MathSettings *settings = job->settings;
    Design pages;
    if (!settings_check(settings, &job->diagnostics) || check_files(job) != GB_OK ||
        design_pages(&pages, job) != GB_OK)
        return GB_USAGE;
    if (!job->cache)
        job->cache = allocate_zeroed(1, sizeof(Press));
    if (settings->batch)
        return batch_run(job, job->cache, &pages, output);
    if (!design_finish(&pages, settings, &job->diagnostics))
        return GB_USAGE;
    Manuscript manuscript;
    manuscript_start(&manuscript, settings, &job->diagnostics);
    gb_status status = print_inputs(job, &manuscript, &pages, output);
    manuscript_free(&manuscript);
    return status;
}

gb_job *gb_mathprint_new(void)
{
    static const Tool tool = {.command = &mathprint_command,
                              .settings_size = sizeof(MathSettings),
                              .default_settings = &default_math_settings,
                              .extensions = math_extensions,
                              .run = run_mathprint,
                              .free_cache = free_press};
    return job_new(&tool);
}
