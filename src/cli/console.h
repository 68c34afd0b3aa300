/* What a program does with its standard streams and signals. */
#ifndef CLI_CONSOLE_H
#define CLI_CONSOLE_H

#include <greenbar/greenbar.h>

#include <stdbool.h>

typedef struct {
    const char *program; /* stands in for the file in a diagnostic that has none */
    bool quiet;
    bool output_is_terminal;
    bool progress_is_wanted, progress_is_shown;
    double next_progress; /* seconds on the monotonic clock */
} Console;

Console console_new(const char *program);
/* Sends the job's diagnostics and progress to standard error. */
void console_watch(Console *console, gb_job *job);
/* A gb_diagnostic_function, and a gb_write_function for standard output; both take a Console. */
void console_report(void *context, const gb_diagnostic *diagnostic);
int console_write(void *context, const char *bytes, size_t length);
void console_clear_progress(Console *console);

/* Lets a signal end the process only at a moment when no temporary file has a name. Call it before
 * any thread starts. */
void console_guard_signals(void);

#endif
