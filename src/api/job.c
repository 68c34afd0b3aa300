/* The public functions that are the same for both tools. */
#include "api/job.h"

#include "base/workers.h"
#include "text/decode.h"

enum { JOBS_LIMIT = 256 };

#define FIELD(name) .offset = offsetof(CommonSettings, name)

/* clang-format off */
const Option common_options[] = {
    {.heading = "Pages", .name = "paper", .argument = "SIZE", .type = OPTION_TEXT,
     FIELD(page.paper),
     .help = "a4 (the default), a3, a5, letter, legal, fanfold, or WxH as in 170x240mm"},
    {.name = "landscape", .type = OPTION_FLAG, FIELD(page.landscape),
     .help = "turn the paper on its side"},
    {.name = "margin", .argument = "LENGTH", .type = OPTION_TEXT, FIELD(page.margin),
     .help = "the margin on each side, such as 20mm or 1in"},
    {.name = "font", .argument = "FONT", .type = OPTION_TEXT, FIELD(page.font),
     .help = "a font, by its name or its file"},
    {.name = "font-size", .argument = "LENGTH", .type = OPTION_TEXT, FIELD(page.font_size),
     .help = "the size of the type, such as 11pt"},
    {.name = "title", .argument = "TEXT", .type = OPTION_TEXT, FIELD(page.title),
     .help = "the title of the document"},
    {.heading = "General", .name = "encoding", .argument = "NAME", .type = OPTION_TEXT,
     FIELD(encoding), .help = "the encoding of the input, where the guess is wrong"},
    {.name = "jobs", .letter = 'j', .argument = "N", .type = OPTION_COUNT, FIELD(jobs),
     .least = 1, .most = JOBS_LIMIT, .help = "use at most N threads (default: one a processor)"},
    {0},
};
/* clang-format on */

const char *gb_version(void)
{
    return GREENBAR_VERSION;
}

gb_job *job_new(const Tool *tool)
{
    gb_job *job = calloc(1, sizeof *job);
    void *settings = malloc(tool->settings_size);
    if (!job || !settings) {
        free(job);
        free(settings);
        return NULL;
    }
    job->tool = tool;
    job->settings = memcpy(settings, tool->default_settings, tool->settings_size);
    size_t processors = processor_count();
    job->common.jobs = processors < JOBS_LIMIT ? processors : JOBS_LIMIT;
    return job;
}

void gb_free(gb_job *job)
{
    if (!job)
        return;
    /* Where memory ran out, the cache may be half changed, and is safer lost than freed. */
    if (job->cache && job->tool->free_cache && !job->ran_out_of_memory)
        job->tool->free_cache(job->cache);
    vector_free(&job->inputs);
    arena_free(&job->option_arena);
    arena_free(&job->input_arena);
    free(job->settings);
    free(job);
}

void gb_on_diagnostic(gb_job *job, gb_diagnostic_function *function, void *context)
{
    job->diagnostics.report = function;
    job->diagnostics.report_context = context;
}

void gb_on_progress(gb_job *job, gb_progress_function *function, void *context)
{
    job->diagnostics.progress = function;
    job->diagnostics.progress_context = context;
}

gb_status job_usage_error(gb_job *job, const char *format, ...)
{
    Buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_format_list(&message, format, arguments);
    va_end(arguments);
    report(&job->diagnostics, GB_ERROR, NOWHERE, "%s", buffer_string(&message));
    buffer_free(&message);
    return GB_USAGE;
}

gb_status job_report_no_memory(gb_job *job)
{
    job->ran_out_of_memory = true;
    report_again(&job->diagnostics,
                 &(gb_diagnostic){.severity = GB_ERROR, .message = "out of memory"});
    return GB_NO_MEMORY;
}

typedef struct {
    gb_job *job;
    const char *name, *value;
    gb_status status;
} Setting;

static gb_status set_option(gb_job *job, const char *name, const char *value)
{
    const Option *own = option_find(job->tool->command->options, name);
    const Option *option = own ? own : option_find(common_options, name);
    if (!option)
        return job_usage_error(job, "unknown option --%s", name);
    if (strcmp(name, "encoding") == 0 && value && !encoding_is_known(value))
        return job_usage_error(job, "unknown encoding '%s'", value);
    if (!option_store(option, own ? job->settings : &job->common, value, &job->option_arena,
                      &job->diagnostics))
        return GB_USAGE;
    job->format_is_set = job->format_is_set || strcmp(name, "to") == 0;
    return GB_OK;
}

static void apply_setting(void *context)
{
    Setting *setting = context;
    setting->status = set_option(setting->job, setting->name, setting->value);
}

gb_status gb_set(gb_job *job, const char *name, const char *value)
{
    Setting setting = {.job = job, .name = name, .value = value};
    return catch_out_of_memory(apply_setting, &setting) ? setting.status
                                                        : job_report_no_memory(job);
}

typedef struct {
    gb_job *job;
    Input input;
} Addition;

static void copy_input(void *context)
{
    const Addition *addition = context;
    Arena *arena = &addition->job->input_arena;
    Input input = addition->input;
    input.name = arena_copy_slice(arena, slice_of(input.name)).bytes;
    if (input.path)
        input.path = arena_copy_slice(arena, slice_of(input.path)).bytes;
    else
        input.bytes = arena_copy_slice(arena, input.bytes);
    vector_push(&addition->job->inputs, input);
}

static gb_status add_input(gb_job *job, Input input)
{
    return catch_out_of_memory(copy_input, &(Addition){job, input}) ? GB_OK
                                                                    : job_report_no_memory(job);
}

gb_status gb_add_file(gb_job *job, const char *path)
{
    return add_input(job, (Input){.name = strcmp(path, "-") == 0 ? "<stdin>" : path, .path = path});
}

gb_status gb_add_bytes(gb_job *job, const char *name, const char *bytes, size_t length)
{
    return add_input(job, (Input){.name = name ? name : "<bytes>", .bytes = {bytes, length}});
}

void gb_clear_inputs(gb_job *job)
{
    job->inputs.count = 0;
    arena_reset(&job->input_arena);
}
