#include "base/slice.h"

#include <math.h>

bool slice_is_caseless(Slice slice, const char *text)
{
    for (size_t i = 0; i < slice.length; i++) {
        if (!text[i] || ascii_lower(slice.bytes[i]) != ascii_lower(text[i]))
            return false;
    }
    return !text[slice.length];
}

bool slice_is_among(Slice slice, const char *words)
{
    for (Slice rest = slice_of(words); rest.length;)
        if (slice_equal(slice_split(&rest, ' '), slice))
            return true;
    return false;
}

bool slice_starts_with(Slice slice, const char *prefix)
{
    Slice start = slice_of(prefix);
    return start.length <= slice.length && slice_equal((Slice){slice.bytes, start.length}, start);
}

bool slice_ends_with(Slice slice, const char *suffix)
{
    Slice end = slice_of(suffix);
    return end.length <= slice.length &&
           slice_equal(slice_after(slice, slice.length - end.length), end);
}

const char *slice_find(Slice slice, const char *text)
{
    return slice.length ? memmem(slice.bytes, slice.length, text, strlen(text)) : NULL;
}

int slice_compare(Slice a, Slice b)
{
    size_t shorter = a.length < b.length ? a.length : b.length;
    int order = shorter ? memcmp(a.bytes, b.bytes, shorter) : 0;
    return order ? order : (a.length > b.length) - (a.length < b.length);
}

Slice slice_trim(Slice slice)
{
    while (slice.length && is_ascii_space(slice.bytes[0]))
        slice = slice_after(slice, 1);
    while (slice.length && is_ascii_space(slice.bytes[slice.length - 1]))
        slice.length--;
    return slice;
}

Slice slice_split(Slice *rest, char separator)
{
    const char *found = rest->length ? memchr(rest->bytes, separator, rest->length) : NULL;
    Slice first = found ? slice_between(rest->bytes, found) : *rest;
    *rest = slice_after(*rest, first.length + (found != NULL));
    return first;
}

/* Appends digits to `*value`, and returns how many there were. */
static size_t take_digits(Slice *rest, double *value)
{
    size_t count = 0;
    for (; count < rest->length && is_ascii_digit(rest->bytes[count]); count++)
        *value = *value * 10 + (rest->bytes[count] - '0');
    *rest = slice_after(*rest, count);
    return count;
}

bool slice_take_number(Slice *rest, double *value)
{
    bool negative = slice_starts_with(*rest, "-");
    Slice text = slice_after(*rest, negative || slice_starts_with(*rest, "+"));
    double digits = 0;
    size_t whole_places = take_digits(&text, &digits);
    size_t decimal_places = 0;
    if (slice_starts_with(text, ".")) {
        text = slice_after(text, 1);
        decimal_places = take_digits(&text, &digits);
    }
    if (whole_places + decimal_places == 0 || !isfinite(digits))
        return false;
    *value = (negative ? -digits : digits) / pow(10, (double)decimal_places);
    *rest = text;
    return true;
}
