/* Running a job into a callback, memory or a file. */
#include "api/job.h"

#include "base/workers.h"

typedef struct {
    gb_job *job;
    Buffer output;
    OutputFile file;
    gb_status status;
} Run;

static bool has_result(gb_status status)
{
    return status == GB_OK || status == GB_NOT_PROVED;
}

static gb_status run_on_deep_stack(Run *run, void (*work)(void *run))
{
    gb_job *job = run->job;
    job->diagnostics.errors = job->diagnostics.warnings = 0;
    job->output_outlasts_failure = false;
    if (job->ran_out_of_memory || !run_guarded(work, run))
        return job_report_no_memory(job);
    return run->status;
}

static void run_into_buffer(void *context)
{
    Run *run = context;
    run->status = run->job->tool->run(run->job, &run->output);
    if (!buffer_flush(&run->output)) {
        report(&run->job->diagnostics, GB_ERROR, NOWHERE, "cannot write the output: %s",
               strerror(run->output.error));
        run->status = GB_FAILED;
    }
    buffer_string(&run->output);
}

gb_status gb_run(gb_job *job, gb_write_function *write, void *context)
{
    Run run = {.job = job, .output = {.drain = write, .context = context}};
    gb_status status = run_on_deep_stack(&run, run_into_buffer);
    buffer_free(&run.output);
    return status;
}

gb_status gb_run_to_memory(gb_job *job, char **bytes, size_t *length)
{
    Run run = {.job = job};
    gb_status status = run_on_deep_stack(&run, run_into_buffer);
    if (!has_result(status) && !(status == GB_FAILED && job->output_outlasts_failure))
        buffer_free(&run.output);
    *bytes = run.output.bytes;
    *length = run.output.length;
    return status;
}

static bool is_named_by_options(const gb_job *job, const char *path)
{
    for (const Option *option = job->tool->command->options; option->name; option++) {
        if (option->type != OPTION_FILES)
            continue;
        const FileList *files = (const FileList *)((const char *)job->settings + option->offset);
        for (size_t i = 0; i < files->count; i++) {
            if (is_same_file(path, files->paths[i]))
                return true;
        }
    }
    return false;
}

bool job_reads_file(const gb_job *job, const char *path)
{
    for (size_t i = 0; i < job->inputs.count; i++) {
        if (job->inputs.items[i].path && is_same_file(path, job->inputs.items[i].path))
            return true;
    }
    const char *font = job->common.page.font;
    return (font && is_same_file(path, font)) || is_named_by_options(job, path);
}

bool job_would_overwrite_input(gb_job *job, const char *path)
{
    if (!job_reads_file(job, path))
        return false;
    job_usage_error(job, "the output would overwrite the input %s", path);
    return true;
}

/* The format that the path's extension names, or NULL. */
static const char *format_of_path(const Tool *tool, const char *path)
{
    const char *dot = strrchr(path, '.');
    for (const Extension *row = tool->extensions; dot && row->extension; row++) {
        if (slice_is_caseless(slice_of(dot), row->extension))
            return row->format;
    }
    return NULL;
}

static gb_status write_file(gb_job *job, OutputFile *file)
{
    if (job_would_overwrite_input(job, job->output_path))
        return GB_USAGE;
    if (!output_open(file, job->output_path, &job->diagnostics))
        return GB_FAILED;
    gb_status status = job->tool->run(job, &file->buffer);
    bool is_wanted = has_result(status) || job->output_outlasts_failure;
    /* Committing a file that could not be written reports why, and changes nothing. */
    if ((is_wanted || file->buffer.error) && !output_commit(file, &job->diagnostics))
        return GB_FAILED;
    return status;
}

static void run_into_file(void *context)
{
    Run *run = context;
    gb_job *job = run->job;
    const Option *to = option_find(job->tool->command->options, "to");
    int *format = (int *)((char *)job->settings + to->offset);
    int usual_format = *format;
    const char *named = job->format_is_set ? NULL : format_of_path(job->tool, job->output_path);
    if (named)
        *format = option_choice(to->choices, named);
    run->status = write_file(job, &run->file);
    *format = usual_format;
}

gb_status gb_run_to_file(gb_job *job, const char *path)
{
    Run run = {.job = job, .file = {.descriptor = -1}};
    job->output_path = path;
    gb_status status = run_on_deep_stack(&run, run_into_file);
    job->output_path = NULL;
    output_discard(&run.file);
    return status;
}
