/* Located errors and warnings, and progress. The library reports here, and only `cli` prints.
 * A Diagnostics belongs to one thread at a time. A zeroed one counts, and drops the rest. */
#ifndef BASE_DIAGNOSTIC_H
#define BASE_DIAGNOSTIC_H

#include "base/slice.h"

#include <greenbar/greenbar.h>

#include <stdarg.h>

typedef struct {
    gb_diagnostic_function *report;
    void *report_context;
    gb_progress_function *progress;
    void *progress_context;
    size_t errors, warnings;
} Diagnostics;

typedef struct {
    const char *file;    /* NULL for none */
    size_t line, column; /* from 1; 0 for unknown */
} Place;

#define NOWHERE ((Place){0})

/* Decoded text that a parser reads: valid UTF-8 in NFC, with \n for every line end. */
typedef struct {
    const char *name;
    Slice text;          /* no NUL is promised after it */
    size_t lines_before; /* where the text is a part of its file */
    /* The last place asked for, which makes a pass over the whole text linear. */
    size_t known_offset, known_line, known_column;
} Source;

Place source_place(Source *source, size_t offset);

/* A message is a lower-case phrase with no full stop. One about a limit has the word "limit". */
void report(Diagnostics *diagnostics, gb_severity severity, Place place, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
/* Adds an excerpt, with a caret under the byte at `offset`. */
void report_at(Diagnostics *diagnostics, gb_severity severity, Source *source, size_t offset,
               const char *format, ...) __attribute__((format(printf, 5, 6)));
void report_list_at(Diagnostics *diagnostics, gb_severity severity, Source *source, size_t offset,
                    const char *format, va_list arguments) __attribute__((format(printf, 5, 0)));
/* Counts and passes on a diagnostic that is already made. */
void report_again(Diagnostics *diagnostics, const gb_diagnostic *diagnostic);

/* Cheap enough for every few thousand items; the receiver decides when to show it. */
void report_progress(Diagnostics *diagnostics, const char *stage, size_t done, size_t total);

#endif
