/* Bytes being written. A zeroed Buffer collects them in memory. One with a drain passes them on
 * whenever it fills, so a writer needs no idea of where its output goes, and must not look back. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include "base/slice.h"

#include <stdarg.h>
#include <stdint.h>

/* Returns 0, or an errno value. */
typedef int Drain(void *context, const char *bytes, size_t length);

typedef struct {
    char *bytes;
    size_t length, capacity;
    Drain *drain;
    void *context;
    int error; /* the drain's first errno; later output is dropped, so long loops should stop */
} Buffer;

void buffer_make_room(Buffer *buffer, size_t extra);

/* Room for `extra` bytes. Write there, then add what was written to `length`. */
static inline char *buffer_reserve(Buffer *buffer, size_t extra)
{
    if (!buffer->bytes || extra >= buffer->capacity - buffer->length)
        buffer_make_room(buffer, extra);
    return buffer->bytes + buffer->length;
}

static inline void buffer_add_byte(Buffer *buffer, char byte)
{
    *buffer_reserve(buffer, 1) = byte;
    buffer->length++;
}

static inline void buffer_add(Buffer *buffer, Slice slice)
{
    if (slice.length == 0)
        return;
    memcpy(buffer_reserve(buffer, slice.length), slice.bytes, slice.length);
    buffer->length += slice.length;
}

static inline void buffer_add_string(Buffer *buffer, const char *text)
{
    buffer_add(buffer, slice_of(text));
}

static inline Slice buffer_slice(const Buffer *buffer)
{
    return (Slice){buffer->bytes, buffer->length};
}

void buffer_add_repeated(Buffer *buffer, char byte, size_t count);
void buffer_add_integer(Buffer *buffer, int64_t value);
/* Rounds to at most `places` (0 to 9) decimals, with no trailing zeros. Unlike %f, it is quick and
 * ignores the locale. */
void buffer_add_decimal(Buffer *buffer, double value, int places);
void buffer_format(Buffer *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));
void buffer_format_list(Buffer *buffer, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

/* The contents with a NUL after them, good until the next change. */
const char *buffer_string(Buffer *buffer);
/* Drains what is held. Returns false if the drain has ever failed. */
bool buffer_flush(Buffer *buffer);
/* Does not flush. */
void buffer_free(Buffer *buffer);

#endif
