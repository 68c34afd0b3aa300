/* cmocka with the headers that it needs first, and what most tests share. */
#ifndef TESTS_TESTING_H
#define TESTS_TESTING_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/buffer.h"
#include "base/diagnostic.h"

/* Defines a test that has no state. */
#define TEST(name) static void name(void **state __attribute__((unused)))

#define assert_slice_equal(slice, expected)                                                        \
    do {                                                                                           \
        Buffer actual_text = {0};                                                                  \
        buffer_add(&actual_text, slice);                                                           \
        assert_string_equal(buffer_string(&actual_text), expected);                                \
        buffer_free(&actual_text);                                                                 \
    } while (0)

static inline void log_diagnostic(void *log, const gb_diagnostic *diagnostic)
{
    buffer_format(log, "%zu:%zu: %s\n", diagnostic->line, diagnostic->column, diagnostic->message);
}

/* Diagnostics that add "LINE:COLUMN: message" lines to `log`. */
static inline Diagnostics diagnostics_into(Buffer *log)
{
    return (Diagnostics){.report = log_diagnostic, .report_context = log};
}

/* SplitMix64, so that a seed gives the same cases everywhere. */
static inline uint32_t random_below(uint64_t *seed, uint32_t bound)
{
    uint64_t bits = *seed += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return (uint32_t)((bits ^ (bits >> 31)) % bound);
}

#endif
