#include "catalog/residue.h"

enum { LONGEST_RESIDUE = 24 };

static const char no_break_space[] = "\u00A0";

/* The length of `opener`, some of `middle` and then `closer`, if `text` starts so; otherwise 0. */
static size_t match(Slice text, const char *opener, const char *middle, char closer)
{
    if (!slice_starts_with(text, opener))
        return 0;
    size_t at = strlen(opener);
    while (at < text.length && at < LONGEST_RESIDUE && strchr(middle, text.bytes[at]))
        at++;
    return at < text.length && text.bytes[at] == closer ? at + 1 : 0;
}

/* The length of the residue that `text` starts with, or 0. */
static size_t measure(Slice text, bool starts_line)
{
    if (text.bytes[0] == no_break_space[0])
        return slice_starts_with(text, no_break_space) ? strlen(no_break_space) : 0;
    if (text.bytes[0] == '`' && starts_line)
        return match(text, "```", "abcdefghijklmnopqrstuvwxyz", '\n');
    return text.bytes[0] == '\x1B' ? match(text, "\x1B[", "0123456789;", 'm') : 0;
}

void remove_residue(Buffer *text, size_t start)
{
    Slice rest = slice_after(buffer_slice(text), start);
    if (rest.length == 0 || (!memchr(rest.bytes, '\x1B', rest.length) &&
                             !(memchr(rest.bytes, no_break_space[0], rest.length) &&
                               slice_find(rest, no_break_space)) &&
                             !(memchr(rest.bytes, '`', rest.length) && slice_find(rest, "```"))))
        return;
    char *out = text->bytes + start;
    while (rest.length) {
        char first = rest.bytes[0];
        size_t length = measure(rest, out == text->bytes || out[-1] == '\n');
        if (length == 0)
            *out++ = first;
        else if (first != '\x1B')
            *out++ = first == '`' ? '\n' : ' ';
        rest = slice_after(rest, length ? length : 1);
    }
    text->length = (size_t)(out - text->bytes);
}
