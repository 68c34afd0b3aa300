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

static bool may_start_residue(char byte)
{
    return byte == no_break_space[0] || byte == '\x1B' || byte == '`';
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
    for (size_t length; rest.length; rest = slice_after(rest, length ? length : 1)) {
        length = 0;
        if (!may_start_residue(rest.bytes[0])) {
            *out++ = rest.bytes[0];
        } else if (slice_starts_with(rest, no_break_space)) {
            length = strlen(no_break_space);
            *out++ = ' ';
        } else if ((out == text->bytes || out[-1] == '\n') &&
                   (length = match(rest, "```", "abcdefghijklmnopqrstuvwxyz", '\n'))) {
            *out++ = '\n';
        } else if (!(length = match(rest, "\x1B[", "0123456789;", 'm'))) {
            *out++ = rest.bytes[0];
        }
    }
    text->length = (size_t)(out - text->bytes);
}
