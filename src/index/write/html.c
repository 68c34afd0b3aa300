/* One self-contained page. page.css aligns the key words, and page.js adds the filter box. */
#include "index/write/document.h"

#include "index/html_assets.h"
#include "text/escape.h"

enum { ROWS_PER_BLOCK = 200 };

static const char *const part_ids[] = {[PART_INDEX] = "index",
                                       [PART_BIBLIOGRAPHY] = "bibliography",
                                       [PART_AUTHORS] = "authors",
                                       [PART_STOP_WORDS] = "stop-words"};

static void add_between(Buffer *output, const char *opening, Slice text, const char *closing)
{
    buffer_add_string(output, opening);
    add_xml_escaped(output, text);
    buffer_add_string(output, closing);
}

static void start_row(Buffer *output, size_t place)
{
    if (place > 0 && place % ROWS_PER_BLOCK == 0)
        buffer_add_string(output, "</div><div class=\"rows\">\n");
}

/* A reference leads to its record in the bibliography, or failing that to the work itself. */
static void add_reference(const Document *document, size_t record, Slice reference, Buffer *output)
{
    Citation citation = {0};
    Buffer link = {0};
    buffer_add_string(output, " <a class=\"reference\"");
    if (document->settings->parts[PART_BIBLIOGRAPHY]) {
        buffer_add_string(output, " href=\"#r");
        buffer_add_integer(output, (int64_t)record + 1);
        buffer_add_byte(output, '"');
    } else if (index_cite(document->index, record, &citation)) {
        citation_add_link(&link, &citation.record);
    }
    if (link.length)
        add_between(output, " href=\"", buffer_slice(&link), "\"");
    add_between(output, ">", reference, "</a>");
    buffer_free(&link);
    buffer_free(&citation.storage);
}

static void add_before(Buffer *output, const Context *context)
{
    add_between(output, context->is_cut_before ? "…" : "", context->before, "");
}

static void add_after(Buffer *output, const Context *context)
{
    add_between(output, "", context->after, context->is_cut_after ? "…" : "");
}

/* The key word starts the right-hand column, which in a mirrored line it shares with the words
 * before it. */
static void add_aligned(Buffer *output, const Entry *entry, const Context *context)
{
    bool is_mirrored = entry->is_right_to_left;
    buffer_add_string(output, is_mirrored ? "<p class=\"rtl\"><span><bdi>" : "<p><span><bdi>");
    add_before(output, context);
    add_between(output, is_mirrored ? "<b>" : "</bdi></span><span><b>", entry_key(entry),
                is_mirrored ? "</b></bdi></span><span>" : "</b>");
    add_after(output, context);
}

static void add_running(Buffer *output, const Entry *entry, const Context *context, bool is_rotated)
{
    buffer_add_string(output, entry->is_right_to_left ? "<p><span dir=\"rtl\">" : "<p><span>");
    if (!is_rotated)
        add_before(output, context);
    add_between(output, "<b>", entry_key(entry), "</b>");
    add_after(output, context);
    if (is_rotated && entry->key_start > 0) {
        buffer_add_string(output, " / ");
        add_before(output, context);
    }
}

static bool is_aligned(IndexStyle style)
{
    return style == STYLE_KWIC || style == STYLE_DOUBLE;
}

static void add_entry(const void *context, const Entry *entry, Buffer *output)
{
    const Document *document = context;
    IndexStyle style = document->settings->style;
    start_row(output, entry->place_in_index);
    if (entry_starts_letter(entry)) {
        buffer_format(output, "<h3 id=\"e%zu\">", entry->place_in_index + 1);
        add_between(output, "", entry->group->letter, "</h3>\n");
    }
    if (entry->place_in_group == 0 && style_has_headings(style))
        add_between(output, "<h4>", entry->group->word, "</h4>\n");
    Context near = fold_context(entry, style == STYLE_KWOC ? SIZE_MAX : document->settings->width);
    if (is_aligned(style))
        add_aligned(output, entry, &near);
    else
        add_running(output, entry, &near, style == STYLE_KWAC);
    buffer_add_string(output, "</span>");
    if (entry->reference.length)
        add_reference(document, entry->record, entry->reference, output);
    buffer_add_string(output, "</p>\n");
}

static void add_entries(Document *document)
{
    walk_writing(document->index, add_entry, document, document->output);
}

/* Adds what a function of parts.h gives for a record, between two tags, if it gives anything. */
static void add_field(Document *document, void (*add)(Buffer *, const Record *),
                      const Record *record, const char *opening, const char *closing)
{
    document->text.length = 0;
    add(&document->text, record);
    if (document->text.length)
        add_between(document->output, opening, buffer_slice(&document->text), closing);
}

static void add_record(Document *document, const Item *item)
{
    Buffer *output = document->output;
    buffer_format(output, "<p id=\"r%zu\">", item->record_number + 1);
    add_between(output, "<span class=\"reference\">", item->label, "</span> <span>");
    add_field(document, citation_add_opening, item->record, "", "");
    add_between(output, "<cite>", item->record->title, "</cite>");
    add_field(document, citation_add_closing, item->record, "", "");
    add_field(document, citation_add_link, item->record, " <a href=\"", "\">");
    add_field(document, citation_add_link, item->record, "", "</a>");
    buffer_add_string(output, "</span>");
}

static void add_author(Document *document, const Author *author)
{
    add_between(document->output, "<p><bdi>", author->name, "</bdi>");
    for (size_t i = 0; i < author->record_count &&
                       index_cite(document->index, author->records[i], &document->citation);
         i++) {
        buffer_add_byte(document->output, i ? ',' : ':');
        add_reference(document, author->records[i], document->citation.reference, document->output);
    }
}

static void add_item(Document *document, const Item *item)
{
    start_row(document->output, item->place);
    if (item->record)
        add_record(document, item);
    else if (item->author)
        add_author(document, item->author);
    else
        add_between(document->output, "<p>", item->text, "");
    buffer_add_string(document->output, "</p>\n");
}

static void end_part(Document *document)
{
    bool *is_in_part = document->state;
    if (*is_in_part)
        buffer_add_string(document->output, "</div></section>\n");
    *is_in_part = false;
}

static void start_part(Document *document, IndexPart part)
{
    Buffer *output = document->output;
    end_part(document);
    *(bool *)document->state = true;
    buffer_format(output, "<section id=\"%s\"", part_ids[part]);
    if (part == PART_INDEX)
        buffer_format(output, " class=\"%s\" aria-label=\"%s\">",
                      is_aligned(document->settings->style) ? "lines" : "titles",
                      part_heading(part));
    else
        buffer_format(output, "><h2>%s</h2>", part_heading(part));
    buffer_add_string(output, "<div class=\"rows\">\n");
}

static void add_navigation(Document *document)
{
    Buffer *output = document->output;
    const bool *parts = document->settings->parts;
    size_t count;
    const Group *groups = index_groups(document->index, &count);
    buffer_add_string(output, "<nav><div>\n");
    for (size_t i = 0, place = 0; parts[PART_INDEX] && i < count;
         place += groups[i++].entry_count) {
        if (groups[i].starts_letter) {
            buffer_format(output, "<a href=\"#e%zu\">", place + 1);
            add_between(output, "", groups[i].letter, "</a>\n");
        }
    }
    buffer_add_string(output, "</div>\n");
    for (IndexPart part = PART_INDEX; part < PART_COUNT && document_has_parts(document); part++) {
        if (parts[part])
            buffer_format(output, "<a href=\"#%s\">%s</a>\n", part_ids[part], part_heading(part));
    }
    buffer_add_string(output, "<input id=\"filter\" type=\"search\" placeholder=\"Filter\" "
                              "aria-label=\"Filter\" autocomplete=\"off\" hidden>"
                              "<output id=\"count\"></output></nav>\n");
}

static void add_head(Document *document, Slice title)
{
    Buffer *output = document->output;
    size_t cells = document->folding.reference_cells;
    buffer_add_string(output, "<!DOCTYPE html>\n<html lang=\"");
    for (const char *next = document->settings->locale; *next && *next != '.'; next++)
        buffer_add_byte(output, (char)(*next == '_' ? '-' : *next));
    buffer_add_string(output, "\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" "
                              "content=\"width=device-width, initial-scale=1\">\n");
    add_between(output, "<title>", title, "</title>\n");
    buffer_format(output, "<style>\n%s:root { --reference: ", PAGE_CSS);
    buffer_add_decimal(output, cells ? 0.58 * (double)cells + 0.8 : 0, 1);
    buffer_add_string(output, "em; }\n</style>\n</head>\n");
}

void write_html(Document *document)
{
    Buffer *output = document->output;
    Slice title =
        slice_of(document->settings->title ? document->settings->title : "Key-word index");
    size_t records = index_record_count(document->index);
    size_t entries = index_entry_count(document->index);
    add_head(document, title);
    add_between(output, "<body>\n<header><h1>", title, "</h1>");
    buffer_format(output, "<p>%zu %s, %zu %s</p></header>\n", records,
                  records == 1 ? "title" : "titles", entries, entries == 1 ? "entry" : "entries");
    add_navigation(document);
    buffer_add_string(output, "<main>\n");
    bool is_in_part = false;
    document->state = &is_in_part;
    document_write_parts(document, &(Markup){start_part, add_entries, add_item});
    end_part(document);
    document->state = NULL;
    buffer_format(output, "</main>\n<script>\n%s</script>\n</body>\n</html>\n", PAGE_JS);
}
