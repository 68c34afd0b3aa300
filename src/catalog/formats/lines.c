/* Plain text with a title on each line: what is left when no other format fits. */
#include "catalog/formats/formats.h"

static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    head = slice_trim(head);
    Slice start = {head.bytes, head.length < 9 ? head.length : 9};
    return !slice_starts_with(head, "<?xml") && !slice_is_caseless(start, "<!DOCTYPE") &&
           !slice_starts_with(head, "<html") && !slice_starts_with(head, "<rdf:RDF");
}

static void read_lines(Reader *reader)
{
    for (Slice line; reader_is_going(reader) && window_take_line(&reader->window, &line);)
        reader_emit_title(reader, line, (Slice){0}, reader->window.lines);
}

const Format lines_format = {CATALOG_LINES, false, recognise, read_lines};
