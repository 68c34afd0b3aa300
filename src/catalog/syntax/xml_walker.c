#include "catalog/syntax/xml_walker.h"

#include "catalog/title/markup.h"

enum { LONGEST_NAME = 100 };

typedef enum { TAG_OTHER, TAG_START, TAG_END, TAG_DOCTYPE } TagKind;

/* The name in the tag that `text` starts with, without its prefix. */
static Slice local_name(Slice text)
{
    size_t start = text.length > 1 && text.bytes[1] == '/' ? 2 : 1, at = start;
    for (; at < text.length && at < LONGEST_NAME; at++) {
        char byte = text.bytes[at];
        if (byte <= ' ' || byte == '>' || byte == '/' || byte == '<')
            break;
        if (byte == ':')
            start = at + 1;
    }
    return (Slice){text.bytes + start, at - start};
}

bool xml_head_has(Slice head, const char *name)
{
    head = slice_trim(head);
    if (!slice_starts_with(head, "<"))
        return false;
    for (const char *tag; (tag = slice_find(head, "<")); head = slice_after(head, 1)) {
        head = slice_after(head, (size_t)(tag - head.bytes));
        if (slice_is(local_name(head), name))
            return true;
    }
    return false;
}

/* The offset after the first `text` from `offset` on; the end of the input if there is none. */
static size_t offset_after(Window *window, size_t offset, const char *text)
{
    size_t found = window_find(window, offset, text);
    return found == SIZE_MAX ? window->rest.length : found + strlen(text);
}

/* Looks at the markup at `*offset`, and moves past as much of it as could mislead. */
static TagKind classify(XmlWalker *walker, size_t *offset)
{
    Window *window = walker->window;
    window_reach(window, *offset + LONGEST_NAME);
    Slice text = slice_after(window->rest, (*offset)++);
    if (text.bytes[1] == '!') {
        if (slice_starts_with(text, "<!--"))
            *offset = offset_after(window, *offset, "-->");
        else if (slice_starts_with(text, "<![CDATA["))
            *offset = offset_after(window, *offset, "]]>");
        else if (slice_starts_with(text, "<!DOCTYPE"))
            return TAG_DOCTYPE;
        return TAG_OTHER;
    }
    Slice name = local_name(text);
    for (const char *const *wanted = walker->names; *wanted; wanted++)
        if (name.length && name.bytes[0] == **wanted && slice_is(name, *wanted))
            return text.bytes[1] == '/' ? TAG_END : TAG_START;
    return TAG_OTHER;
}

/* Lets the parser learn the entities that the document type declares in its brackets. */
static void read_doctype(XmlWalker *walker)
{
    Window *window = walker->window;
    size_t end = offset_after(window, 0, ">");
    if (memchr(window->rest.bytes, '[', end)) {
        for (end = 0; (end = offset_after(window, end, "]")) < window->rest.length;)
            if (slice_starts_with(slice_trim(slice_after(window->rest, end)), ">"))
                break;
        Buffer document = {0};
        buffer_add(&document, (Slice){window->rest.bytes, end});
        buffer_add_string(&document, "><empty/>");
        Source source = {.text = buffer_slice(&document)};
        xml_parse_piece(walker->parser, &source, source.text, &walker->arena, &(Diagnostics){0});
        buffer_free(&document);
    }
    window_advance(window, end);
}

/* Moves the window to the next start tag of a record. */
static bool find_start(XmlWalker *walker)
{
    Window *window = walker->window;
    while (window_reach(window, 1)) {
        const char *tag = memchr(window->rest.bytes, '<', window->rest.length);
        window_advance(window, tag ? (size_t)(tag - window->rest.bytes) : window->rest.length);
        size_t length = 0;
        TagKind kind = tag ? classify(walker, &length) : TAG_OTHER;
        if (kind == TAG_START)
            return true;
        if (kind == TAG_DOCTYPE)
            read_doctype(walker);
        else
            window_advance(window, length);
    }
    return false;
}

/* The length of the record at the front of the window: up to its end tag, or else up to the next
 * record or the end of the input. */
static size_t measure_record(XmlWalker *walker, bool *is_closed)
{
    Window *window = walker->window;
    size_t offset = 1;
    *is_closed = false;
    for (bool is_first = true;; is_first = false) {
        const char *next = NULL;
        while (!(next = memchr(window->rest.bytes + offset, '<', window->rest.length - offset)) &&
               window_extend(window))
            continue;
        size_t tag = next ? (size_t)(next - window->rest.bytes) : window->rest.length;
        const char *bracket = is_first ? memchr(window->rest.bytes, '>', tag) : NULL;
        if (bracket && bracket[-1] == '/') {
            *is_closed = true;
            return (size_t)(bracket + 1 - window->rest.bytes);
        }
        offset = tag;
        TagKind kind = next ? classify(walker, &offset) : TAG_START;
        if (kind == TAG_START)
            return tag;
        if (kind == TAG_END) {
            *is_closed = true;
            return offset_after(window, offset, ">");
        }
    }
}

static void skip_damaged(void *context, const gb_diagnostic *diagnostic)
{
    XmlWalker *walker = context;
    reader_skip(walker->reader, diagnostic->line, "%s", diagnostic->message);
}

const XmlNode *xml_walker_next(XmlWalker *walker)
{
    Window *window = walker->window;
    if (!walker->parser)
        walker->parser = xml_parser_new();
    const XmlNode *record = NULL;
    while (!record && reader_is_going(walker->reader) && find_start(walker)) {
        bool is_closed;
        size_t length = measure_record(walker, &is_closed);
        Source source = {.text = {window->rest.bytes, length}, .lines_before = window->lines};
        Diagnostics diagnostics = {.report = skip_damaged, .report_context = walker};
        walker->line = window->lines + 1;
        arena_reset(&walker->arena);
        bool is_wrapper = walker->mark && !slice_find(source.text, walker->mark);
        if (!is_wrapper && is_closed)
            record =
                xml_parse_piece(walker->parser, &source, source.text, &walker->arena, &diagnostics);
        else if (!is_wrapper)
            reader_skip(walker->reader, walker->line, "<%.*s> is never closed",
                        SLICE_FORMAT(local_name(source.text)));
        window_advance(window, length);
    }
    return record;
}

void xml_walker_free(XmlWalker *walker)
{
    xml_parser_free(walker->parser);
    arena_free(&walker->arena);
}

void xml_read_records(Reader *reader, const char *const *names, const char *mark,
                      void (*offer)(XmlWalker *walker, const XmlNode *record))
{
    XmlWalker walker = {.reader = reader, .window = &reader->window, .names = names, .mark = mark};
    for (const XmlNode *record; (record = xml_walker_next(&walker));) {
        offer(&walker, record);
        reader_emit(reader, walker.line);
    }
    xml_walker_free(&walker);
}

void xml_offer(Reader *reader, Field field, unsigned rank, const XmlNode *element)
{
    if (!element)
        return;
    Buffer text = {0};
    markup_flatten(element, &text);
    reader_offer(reader, field, rank, buffer_slice(&text));
    buffer_free(&text);
}

void xml_offer_paths(Reader *reader, const XmlNode *record, const FieldName *fields)
{
    for (unsigned row = 0; fields[row].name; row++)
        for (const XmlNode *element = xml_descend(record, fields[row].name); element;
             element = xml_next(element, element->name))
            xml_offer(reader, fields[row].field, row, element);
}
