/* A borrowed run of bytes, with no NUL promised after it. */
#ifndef BASE_SLICE_H
#define BASE_SLICE_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

typedef struct {
    const char *bytes; /* may be NULL when the length is 0 */
    size_t length;
} Slice;

#define SLICE(literal) ((Slice){"" literal, sizeof(literal) - 1})
/* The arguments for "%.*s". */
#define SLICE_FORMAT(slice) (int)(slice).length, (slice).length ? (slice).bytes : ""

static inline Slice slice_of(const char *text)
{
    return (Slice){text, strlen(text)};
}

static inline Slice slice_between(const char *start, const char *end)
{
    return (Slice){start, (size_t)(end - start)};
}

/* What follows the first `count` bytes, of which there must be that many. */
static inline Slice slice_after(Slice slice, size_t count)
{
    return count ? (Slice){slice.bytes + count, slice.length - count} : slice;
}

static inline bool slice_equal(Slice a, Slice b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.bytes, b.bytes, a.length) == 0);
}

static inline bool slice_is(Slice slice, const char *text)
{
    return slice_equal(slice, slice_of(text));
}

static inline bool is_ascii_digit(int c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_ascii_letter(int c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool is_ascii_alphanumeric(int c)
{
    return is_ascii_letter(c) || is_ascii_digit(c);
}

static inline bool is_ascii_space(int c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline char ascii_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c);
}

/* How many digits it starts with. */
static inline size_t slice_count_digits(Slice slice)
{
    size_t count = 0;
    while (count < slice.length && is_ascii_digit(slice.bytes[count]))
        count++;
    return count;
}

/* The offset of the first line feed from `offset` on, or the length. */
static inline size_t slice_line_end(Slice slice, size_t offset)
{
    const char *end = memchr(slice.bytes + offset, '\n', slice.length - offset);
    return end ? (size_t)(end - slice.bytes) : slice.length;
}

/* Ignores the case of ASCII letters. */
bool slice_is_caseless(Slice slice, const char *text);
/* Whether it is one of some words that single blanks separate. */
bool slice_is_among(Slice slice, const char *words);
bool slice_starts_with(Slice slice, const char *prefix);
bool slice_ends_with(Slice slice, const char *suffix);
/* The first occurrence, or NULL. */
const char *slice_find(Slice slice, const char *text);
/* Orders by bytes, as strcmp does. */
int slice_compare(Slice a, Slice b);
Slice slice_trim(Slice slice);
/* Returns what precedes the first `separator` (or all), and leaves what follows it in `*rest`. */
Slice slice_split(Slice *rest, char separator);
/* Reads a decimal number from the front of `*rest`, whatever the locale. */
bool slice_take_number(Slice *rest, double *value);

#endif
