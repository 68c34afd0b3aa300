/* Plain text, with bold key words for a terminal. */
#include "index/write/sheet.h"
#include "index/write/typewriter.h"
#include "text/bidi.h"
#include "text/utf8.h"

#define BOLD "\033[1m"
#define PLAIN "\033[m"

/* The isolate that a segment needs so that the columns hold, or 0. */
static CodePoint isolate_for(const Segment *segment, const Entry *entry)
{
    if (segment->kind == SEGMENT_MARK)
        return 0;
    if (!entry || segment->kind == SEGMENT_REFERENCE)
        return bidi_has_right_to_left(segment->text) ? FIRST_STRONG_ISOLATE : 0;
    if (!entry->has_right_to_left)
        return 0;
    if (segment->kind == SEGMENT_KEY)
        return is_ascii(segment->text) ? 0 : FIRST_STRONG_ISOLATE;
    return entry->is_right_to_left ? RIGHT_TO_LEFT_ISOLATE : LEFT_TO_RIGHT_ISOLATE;
}

static void add_marked_segment(Buffer *output, const Segment *segment, CodePoint isolate, bool bold)
{
    if (bold)
        buffer_add(output, SLICE(BOLD));
    if (isolate)
        buffer_add_code_point(output, isolate);
    buffer_add(output, segment->text);
    if (isolate)
        buffer_add_code_point(output, END_OF_ISOLATE);
    if (bold)
        buffer_add(output, SLICE(PLAIN));
}

static void add_marked_line(const IndexSettings *settings, const FoldedLine *line,
                            const Entry *entry, Buffer *output)
{
    size_t cell = 0;
    for (const Segment *segment = line->segments; segment < line->segments + line->count;
         segment++) {
        buffer_add_repeated(output, ' ', segment->cell - cell);
        add_marked_segment(output, segment, isolate_for(segment, entry),
                           segment->kind == SEGMENT_KEY && settings->color == COLOR_ALWAYS);
        cell = segment->cell + segment->cells;
    }
    if (settings->classic && entry)
        buffer_add_repeated(output, ' ', settings->width - cell);
    buffer_add_byte(output, '\n');
}

/* Nearly every line is just blanks and bytes of its title. */
static void add_line(const IndexSettings *settings, const FoldedLine *line, const Entry *entry,
                     Buffer *output)
{
    const Segment *last = &line->segments[line->count - 1];
    if (!entry || entry->has_right_to_left || settings->color == COLOR_ALWAYS ||
        settings->classic || (entry->reference.length && last->text.length != last->cells)) {
        add_marked_line(settings, line, entry, output);
        return;
    }
    size_t length = last->cell + last->cells;
    for (const Segment *segment = line->segments; segment <= last; segment++)
        length += segment->text.length - segment->cells;
    char *start = memset(buffer_reserve(output, length + 1), ' ', length);
    start[length] = '\n';
    output->length += length + 1;
    for (const Segment *segment = line->segments; segment <= last; segment++) {
        memcpy(start + segment->cell, segment->text.bytes, segment->text.length);
        start += segment->text.length - segment->cells;
    }
}

void write_text(Document *document)
{
    typewrite(document, add_line);
}
