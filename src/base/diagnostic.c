#include "base/diagnostic.h"

#include "base/buffer.h"

/* Characters shown on each side of a fault. */
enum { EXCERPT_BEFORE = 50, EXCERPT_AFTER = 25 };

static bool starts_character(char byte)
{
    return ((unsigned char)byte & 0xC0) != 0x80;
}

static size_t line_start(Slice text, size_t offset)
{
    const char *newline = offset ? memrchr(text.bytes, '\n', offset) : NULL;
    return newline ? (size_t)(newline - text.bytes) + 1 : 0;
}

static size_t count_newlines(Slice text, size_t from, size_t to)
{
    size_t count = 0;
    for (size_t i = from; i < to; i++)
        count += text.bytes[i] == '\n';
    return count;
}

static size_t count_characters(Slice text, size_t from, size_t to)
{
    size_t count = 0;
    for (size_t i = from; i < to; i++)
        count += starts_character(text.bytes[i]);
    return count;
}

Place source_place(Source *source, size_t offset)
{
    Slice text = source->text;
    size_t known = source->known_offset;
    if (offset > text.length)
        offset = text.length;
    size_t newlines =
        offset < known ? count_newlines(text, offset, known) : count_newlines(text, known, offset);
    if (newlines)
        source->known_column = count_characters(text, line_start(text, offset), offset);
    else if (offset < known)
        source->known_column -= count_characters(text, offset, known);
    else
        source->known_column += count_characters(text, known, offset);
    source->known_line =
        offset < known ? source->known_line - newlines : source->known_line + newlines;
    source->known_offset = offset;
    return (Place){source->name, source->lines_before + source->known_line + 1,
                   source->known_column + 1};
}

/* Control characters could drive the terminal, or break a message in two. */
static void blank_controls(Buffer *text)
{
    for (size_t i = 0; i < text->length; i++) {
        if ((unsigned char)text->bytes[i] < ' ' || text->bytes[i] == '\x7f')
            text->bytes[i] = ' ';
    }
}

/* The length of the character that starts the text, or 0 if it is cut short or malformed. */
static size_t whole_character(Slice text)
{
    unsigned char first = (unsigned char)text.bytes[0];
    size_t length = first < 0x80 ? 1 : first < 0xC2 ? 0 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
    if (first > 0xF4 || length > text.length)
        return 0;
    for (size_t i = 1; i < length; i++) {
        if (starts_character(text.bytes[i]))
            return 0;
    }
    return length;
}

/* Other libraries cut their messages anywhere, and arguments may be in any encoding. */
static void hide_broken_characters(Buffer *text)
{
    for (size_t i = 0; i < text->length;) {
        size_t length = whole_character(slice_after(buffer_slice(text), i));
        if (!length)
            text->bytes[i] = '?';
        i += length ? length : 1;
    }
}

/* Near enough to aim a caret, from the first two bytes of a character: combining accents take no
 * cell, and CJK takes two. The exact widths belong to a layer above this one. */
static size_t rough_cells(Slice text)
{
    size_t cells = 0;
    for (size_t i = 0; i < text.length; i++) {
        unsigned char first = (unsigned char)text.bytes[i];
        unsigned char second = i + 1 < text.length ? (unsigned char)text.bytes[i + 1] : 0;
        if (!starts_character(text.bytes[i]) || first == 0xCC)
            continue;
        bool wide = (first >= 0xE3 && first <= 0xED) || (first == 0xEF && second == 0xBC);
        cells += wide ? 2 : 1;
    }
    return cells;
}

static void add_excerpt(Buffer *excerpt, Slice text, size_t offset)
{
    size_t start = offset;
    for (size_t n = 0; start > 0 && text.bytes[start - 1] != '\n' && n < EXCERPT_BEFORE;)
        n += starts_character(text.bytes[--start]);
    size_t end = offset;
    for (size_t n = 0; end < text.length && text.bytes[end] != '\n'; end++) {
        if (starts_character(text.bytes[end]) && n++ == EXCERPT_AFTER)
            break;
    }
    if (start > 0 && text.bytes[start - 1] != '\n')
        buffer_add_string(excerpt, "...");
    buffer_add(excerpt, (Slice){text.bytes + start, offset - start});
    size_t caret = rough_cells(buffer_slice(excerpt));
    buffer_add(excerpt, (Slice){text.bytes + offset, end - offset});
    if (end < text.length && text.bytes[end] != '\n')
        buffer_add_string(excerpt, "...");
    blank_controls(excerpt);
    buffer_add_byte(excerpt, '\n');
    buffer_add_repeated(excerpt, ' ', caret);
    buffer_add_byte(excerpt, '^');
}

void report_again(Diagnostics *diagnostics, const gb_diagnostic *diagnostic)
{
    diagnostics->errors += diagnostic->severity == GB_ERROR;
    diagnostics->warnings += diagnostic->severity == GB_WARNING;
    if (diagnostics->report)
        diagnostics->report(diagnostics->report_context, diagnostic);
}

__attribute__((format(printf, 5, 0))) static void deliver(Diagnostics *diagnostics,
                                                          gb_severity severity, Place place,
                                                          const char *excerpt, const char *format,
                                                          va_list arguments)
{
    Buffer message = {0};
    buffer_format_list(&message, format, arguments);
    blank_controls(&message);
    hide_broken_characters(&message);
    report_again(diagnostics, &(gb_diagnostic){.severity = severity,
                                               .file = place.file,
                                               .line = place.line,
                                               .column = place.column,
                                               .message = buffer_string(&message),
                                               .excerpt = excerpt});
    buffer_free(&message);
}

void report(Diagnostics *diagnostics, gb_severity severity, Place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    deliver(diagnostics, severity, place, NULL, format, arguments);
    va_end(arguments);
}

void report_list_at(Diagnostics *diagnostics, gb_severity severity, Source *source, size_t offset,
                    const char *format, va_list arguments)
{
    Buffer excerpt = {0};
    Place place = source_place(source, offset);
    if (source->text.length)
        add_excerpt(&excerpt, source->text, source->known_offset);
    deliver(diagnostics, severity, place, excerpt.length ? buffer_string(&excerpt) : NULL, format,
            arguments);
    buffer_free(&excerpt);
}

void report_at(Diagnostics *diagnostics, gb_severity severity, Source *source, size_t offset,
               const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_list_at(diagnostics, severity, source, offset, format, arguments);
    va_end(arguments);
}

void report_progress(Diagnostics *diagnostics, const char *stage, size_t done, size_t total)
{
    if (diagnostics->progress)
        diagnostics->progress(diagnostics->progress_context, stage, done, total);
}
