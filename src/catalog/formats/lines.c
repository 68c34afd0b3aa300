/* Plain text with a title on each line: what is left when no other format fits. */
#include "catalog/formats/formats.h"

/* Anything but a whole document of XML or HTML. */
static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    head = slice_trim(head);
    if (!slice_starts_with(head, "<"))
        return true;
    Slice tag = slice_split(&head, '>'), name = slice_split(&tag, ' ');
    return !slice_is(name, "<?xml") && !slice_is_caseless(name, "<!DOCTYPE") &&
           !slice_is_caseless(name, "<html") && !slice_find(tag, "xmlns");
}

static void read_lines(Reader *reader)
{
    for (Slice line; reader_is_going(reader) && window_take_line(&reader->window, &line);)
        reader_emit_title(reader, line, (Slice){0}, reader->window.lines);
}

const Format lines_format = {CATALOG_LINES, false, recognise, read_lines};
