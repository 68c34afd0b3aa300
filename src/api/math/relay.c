#include "api/math/relay.h"

static void lock(const Relay *relay)
{
    if (relay->lock)
        pthread_mutex_lock(relay->lock);
}

static void unlock(const Relay *relay)
{
    if (relay->lock)
        pthread_mutex_unlock(relay->lock);
}

static void remember(Buffer *errors, const gb_diagnostic *error)
{
    if (error->line)
        buffer_format(errors, "%zu:%zu: ", error->line, error->column ? error->column : 1);
    buffer_format(errors, "%s\n", error->message);
}

static void pass_on(void *context, const gb_diagnostic *original)
{
    Relay *relay = context;
    gb_diagnostic diagnostic = *original;
    if (!diagnostic.file && !diagnostic.line) {
        diagnostic.file = relay->place.file;
        diagnostic.line = relay->place.line;
        diagnostic.column = relay->place.column;
    }
    if (diagnostic.severity == GB_ERROR)
        remember(&relay->errors, &diagnostic);
    if (diagnostic.severity == GB_ERROR && relay->holds_errors)
        return;
    lock(relay);
    report_again(relay->target, &diagnostic);
    unlock(relay);
}

static void pass_on_progress(void *context, const char *stage, size_t done, size_t total)
{
    Relay *relay = context;
    lock(relay);
    report_progress(relay->target, stage, done, total);
    unlock(relay);
}

void relay_start(Relay *relay, Diagnostics *target)
{
    *relay = (Relay){.diagnostics = {.report = pass_on,
                                     .report_context = relay,
                                     .progress = pass_on_progress,
                                     .progress_context = relay},
                     .target = target,
                     .errors = relay->errors};
    relay->errors.length = 0;
}

Slice relay_first_error(const Relay *relay)
{
    Slice errors = buffer_slice(&relay->errors);
    return slice_split(&errors, '\n');
}

void relay_free(Relay *relay)
{
    buffer_free(&relay->errors);
}
