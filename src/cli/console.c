#include "cli/console.h"

#include "base/file.h"
#include "base/memory.h"

#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

/* In seconds. */
static const double progress_delay = 1.0;
static const double progress_interval = 0.1;

static double now(void)
{
    struct timespec time = {0};
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

Console console_new(const char *program)
{
    setvbuf(stderr, NULL, _IOLBF, 0); /* so that messages of parallel runs do not mingle */
    return (Console){.program = program,
                     .output_is_terminal = isatty(STDOUT_FILENO),
                     .progress_is_wanted = isatty(STDERR_FILENO),
                     .next_progress = now() + progress_delay};
}

void console_clear_progress(Console *console)
{
    if (!console->progress_is_shown)
        return;
    fputs("\r\033[K", stderr);
    fflush(stderr);
    console->progress_is_shown = false;
}

static void show_progress(void *context, const char *stage, size_t done, size_t total)
{
    Console *console = context;
    if (!console->progress_is_wanted || console->quiet || now() < console->next_progress)
        return;
    if (total)
        fprintf(stderr, "\r%s: %s, %.0f%%\033[K", console->program, stage,
                100 * (double)done / (double)total);
    else
        fprintf(stderr, "\r%s: %s, %zu\033[K", console->program, stage, done);
    fflush(stderr);
    console->progress_is_shown = true;
    console->next_progress = now() + progress_interval;
}

void console_report(void *context, const gb_diagnostic *diagnostic)
{
    static const char *const severities[] = {
        [GB_NOTE] = "note", [GB_WARNING] = "warning", [GB_ERROR] = "error"};
    Console *console = context;
    if (console->quiet && diagnostic->severity != GB_ERROR)
        return;
    console_clear_progress(console);
    fprintf(stderr, "%s:", diagnostic->file ? diagnostic->file : console->program);
    if (diagnostic->line)
        fprintf(stderr, "%zu:", diagnostic->line);
    if (diagnostic->line && diagnostic->column)
        fprintf(stderr, "%zu:", diagnostic->column);
    fprintf(stderr, " %s: %s\n", severities[diagnostic->severity], diagnostic->message);
    for (Slice rest = slice_of(diagnostic->excerpt ? diagnostic->excerpt : ""); rest.length;) {
        Slice line = slice_split(&rest, '\n');
        fprintf(stderr, "  %.*s\n", SLICE_FORMAT(line));
    }
}

void console_watch(Console *console, gb_job *job)
{
    gb_on_diagnostic(job, console_report, console);
    gb_on_progress(job, show_progress, console);
}

int console_write(void *context, const char *bytes, size_t length)
{
    Console *console = context;
    if (console->output_is_terminal) { /* where the output itself now shows the progress */
        console_clear_progress(console);
        console->progress_is_wanted = false;
    }
    return drain_to_descriptor(&(int){STDOUT_FILENO}, bytes, length);
}

static void *await_signal(void *signals)
{
    int number;
    if (sigwait(signals, &number) == 0) {
        output_stop_all();
        pthread_sigmask(SIG_UNBLOCK, signals, NULL);
        raise(number);
    }
    return NULL;
}

void console_guard_signals(void)
{
    static const int endings[] = {SIGINT, SIGTERM, SIGHUP};
    static sigset_t signals;
    signal(SIGXFSZ, SIG_IGN); /* a file past its size limit is then a failed write like any other */
    sigemptyset(&signals);
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        struct sigaction action;
        if (sigaction(endings[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN)
            sigaddset(&signals, endings[i]);
    }
    pthread_t thread;
    pthread_sigmask(SIG_BLOCK, &signals, NULL);
    if (pthread_create(&thread, NULL, await_signal, &signals) == 0)
        pthread_detach(thread);
    else
        pthread_sigmask(SIG_UNBLOCK, &signals, NULL);
}
