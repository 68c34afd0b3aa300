/* Greenbar: key-word indexes and two-dimensional mathematics.
 *
 * A job is one of the two tools, with its options and inputs. Make one, set options by the names
 * that the command line uses, add inputs, and run it as often as you like.
 *
 * Ownership: the library copies every string and byte that it keeps. What it passes to a callback
 * lasts for that call only.
 *
 * Threads: a job is used by one thread at a time, and separate jobs share nothing. Callbacks may
 * be called from a thread that the library started, one at a time, and never after the run has
 * returned.
 *
 * The library does not print or exit. After GB_NO_MEMORY, the job can only be freed.
 */
#ifndef GREENBAR_H
#define GREENBAR_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define GB_API __attribute__((visibility("default")))

typedef struct gb_job gb_job;

/* The first four are also the exit statuses of the tools. */
typedef enum {
    GB_OK = 0,
    GB_FAILED = 1,     /* bad input, or a failure to read or write */
    GB_USAGE = 2,      /* an unknown option, a wrong value, or options that conflict */
    GB_NOT_PROVED = 3, /* "match" did not prove the expressions equal */
    GB_NO_MEMORY = 4,
} gb_status;

typedef enum { GB_NOTE, GB_WARNING, GB_ERROR } gb_severity;

/* Made by the library only, so later versions may add fields at the end. */
typedef struct {
    gb_severity severity;
    const char *file;    /* NULL if no input is to blame */
    size_t line;         /* from 1; 0 if unknown */
    size_t column;       /* in characters, from 1; 0 if unknown */
    const char *message; /* the cause, in UTF-8 */
    const char *excerpt; /* the source near the fault, with a caret on a second line; or NULL */
} gb_diagnostic;

/* Takes the next piece of the output. Returns 0, or an errno value that ends the run. */
typedef int gb_write_function(void *context, const char *bytes, size_t length);
typedef void gb_diagnostic_function(void *context, const gb_diagnostic *diagnostic);
/* `total` is 0 when it is not known. */
typedef void gb_progress_function(void *context, const char *stage, size_t done, size_t total);

/* Such as "1.0.0". */
GB_API const char *gb_version(void);

/* A new job, to be freed with gb_free; NULL if there is no memory. */
GB_API gb_job *gb_kwic_new(void);
GB_API gb_job *gb_mathprint_new(void);
/* Accepts NULL. */
GB_API void gb_free(gb_job *job);

/* Without these, diagnostics and progress are dropped. */
GB_API void gb_on_diagnostic(gb_job *job, gb_diagnostic_function *function, void *context);
GB_API void gb_on_progress(gb_job *job, gb_progress_function *function, void *context);

/* Sets a long option, named without its dashes: gb_set(job, "width", "80"). An option that takes
 * no value is set by NULL or "true", and cleared by "false". */
GB_API gb_status gb_set(gb_job *job, const char *name, const char *value);

/* Adds a file, which is read when the job runs. "-" is standard input. */
GB_API gb_status gb_add_file(gb_job *job, const char *path);
/* Adds what a file would hold, in any encoding. `name` stands for it in diagnostics. */
GB_API gb_status gb_add_bytes(gb_job *job, const char *name, const char *bytes, size_t length);
/* Forgets the inputs, and keeps the options and the open fonts for the next run. */
GB_API void gb_clear_inputs(gb_job *job);

/* Runs the job, and hands the output to `write` piece by piece. */
GB_API gb_status gb_run(gb_job *job, gb_write_function *write, void *context);
/* Runs the job into `*bytes`, which the caller frees with free(). A NUL follows the `*length`
 * bytes. `*bytes` is NULL after a failure, except that of a "batch" request, which has its
 * reply. */
GB_API gb_status gb_run_to_memory(gb_job *job, char **bytes, size_t *length);
/* Runs the job into a file, which appears whole or not at all. Its extension picks the format
 * unless "to" is set. */
GB_API gb_status gb_run_to_file(gb_job *job, const char *path);

#ifdef __cplusplus
}
#endif

#endif
