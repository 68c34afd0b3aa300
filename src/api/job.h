/* What the two tools share: a table of options, a list of inputs, and a run. */
#ifndef API_JOB_H
#define API_JOB_H

#include "base/arena.h"
#include "base/file.h"
#include "base/option.h"
#include "base/vector.h"

/* The options for pages, as given. api/pages.h turns them into what layout needs. */
typedef struct {
    const char *paper, *margin, *font, *font_size, *title; /* NULL unless given */
    bool landscape;
} PageSettings;

/* The options of both tools. */
typedef struct {
    const char *encoding; /* NULL unless given */
    size_t jobs;          /* the processor count unless given */
    PageSettings page;
} CommonSettings;

typedef struct {
    const char *extension; /* with its dot */
    const char *format;    /* a value of "to" */
} Extension;

typedef struct {
    const Command *command; /* offsets in its options are into the tool's settings */
    size_t settings_size;
    const void *default_settings;
    const Extension *extensions; /* ends with a zeroed row */
    /* Returns GB_OK or GB_NOT_PROVED, or reports an error and returns GB_USAGE or GB_FAILED. It
     * runs on a deep stack, and need not flush the output or report the output's failure. */
    gb_status (*run)(gb_job *job, Buffer *output);
    void (*free_cache)(void *cache); /* may be NULL */
} Tool;

struct gb_job {
    const Tool *tool;
    void *settings;
    CommonSettings common;
    VECTOR(Input) inputs;
    Diagnostics diagnostics;
    const char *output_path;      /* during gb_run_to_file; otherwise NULL */
    bool output_outlasts_failure; /* set by a run whose output itself tells what failed */
    bool format_is_set;           /* by "to", so that an extension does not decide */
    bool ran_out_of_memory;
    void *cache; /* what the tool keeps between runs, such as fonts */
    Arena option_arena, input_arena;
};

gb_job *job_new(const Tool *tool);
/* Reports wrong usage, and returns GB_USAGE. */
gb_status job_usage_error(gb_job *job, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
gb_status job_report_no_memory(gb_job *job);
/* Whether the file is an input, or is named by an option. Threads may ask at once. */
bool job_reads_file(const gb_job *job, const char *path);
/* Whether writing `path` would overwrite an input, which is then reported. */
bool job_would_overwrite_input(gb_job *job, const char *path);

#endif
