#include "base/buffer.h"

#include "base/vector.h"

#include <math.h>
#include <stdio.h>

enum { FIRST_BYTES = 256, DRAIN_BYTES = 64 << 10, INTEGER_DIGITS = 20 };

void buffer_make_room(Buffer *buffer, size_t extra)
{
    if (buffer->drain)
        buffer_flush(buffer);
    if (extra > PTRDIFF_MAX / 2)
        out_of_memory();
    size_t needed = buffer->length + extra + 1; /* with room for a NUL */
    size_t least = buffer->drain ? DRAIN_BYTES : FIRST_BYTES;
    if (!buffer->bytes || needed > buffer->capacity)
        buffer->bytes =
            vector_grow(buffer->bytes, &buffer->capacity, needed > least ? needed : least, 1);
}

void buffer_add_repeated(Buffer *buffer, char byte, size_t count)
{
    memset(buffer_reserve(buffer, count), byte, count);
    buffer->length += count;
}

static void add_digits(Buffer *buffer, uint64_t value, int least_digits)
{
    char digits[INTEGER_DIGITS];
    char *end = digits + sizeof digits;
    char *start = end;
    do {
        *--start = (char)('0' + value % 10);
        value /= 10;
    } while (value || end - start < least_digits);
    buffer_add(buffer, slice_between(start, end));
}

void buffer_add_integer(Buffer *buffer, int64_t value)
{
    if (value < 0)
        buffer_add_byte(buffer, '-');
    add_digits(buffer, value < 0 ? 0 - (uint64_t)value : (uint64_t)value, 1);
}

void buffer_add_decimal(Buffer *buffer, double value, int places)
{
    uint64_t unit = 1;
    for (int i = 0; i < places; i++)
        unit *= 10;
    double scaled = fabs(value) * (double)unit + 0.5;
    if (!(scaled < 1e18)) {
        buffer_format(buffer, "%.0f", value); /* with no point, so with no locale */
        return;
    }
    uint64_t units = (uint64_t)scaled;
    if (value < 0 && units)
        buffer_add_byte(buffer, '-');
    add_digits(buffer, units / unit, 1);
    uint64_t fraction = units % unit;
    if (!fraction)
        return;
    for (; fraction % 10 == 0; fraction /= 10)
        places--;
    buffer_add_byte(buffer, '.');
    add_digits(buffer, fraction, places);
}

void buffer_format_list(Buffer *buffer, const char *format, va_list arguments)
{
    for (size_t wanted = 0;;) {
        char *room = buffer_reserve(buffer, wanted);
        size_t left = buffer->capacity - buffer->length;
        va_list copy;
        va_copy(copy, arguments);
        /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): the analyzer misses va_copy */
        int length = vsnprintf(room, left, format, copy);
        va_end(copy);
        if (length < 0)
            out_of_memory(); /* the text is longer than an int can count */
        wanted = (size_t)length;
        if (wanted < left) {
            buffer->length += wanted;
            return;
        }
    }
}

void buffer_format(Buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_format_list(buffer, format, arguments);
    va_end(arguments);
}

const char *buffer_string(Buffer *buffer)
{
    *buffer_reserve(buffer, 0) = '\0';
    return buffer->bytes;
}

bool buffer_flush(Buffer *buffer)
{
    if (!buffer->drain)
        return true;
    if (buffer->length && !buffer->error)
        buffer->error = buffer->drain(buffer->context, buffer->bytes, buffer->length);
    buffer->length = 0;
    return !buffer->error;
}

void buffer_free(Buffer *buffer)
{
    free(buffer->bytes);
    buffer->bytes = NULL;
    buffer->length = buffer->capacity = 0;
}
