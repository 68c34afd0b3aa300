/* The update restates the catalog, with the anchors, and each page that has links (ISO 32000-1,
 * 7.5.6). What it needs is put aside in a spool, a record a line:
 *
 *     P<page> <cairo's dictionary for it, unclosed>
 *     L<page> <its link annotations>
 *     A<page> <anchor's name> <left> <top>
 */
#include "render/pdf_links.h"

#include "base/file.h"
#include "base/vector.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

/* In bytes. The dictionaries that we look for are a tenth of the first. */
enum { LONGEST_DICTIONARY = 4096, LONGEST_LINE = 256, SPOOL_IN_MEMORY = 1 << 18 };

typedef struct {
    uint64_t object;               /* cairo's number for the page */
    uint64_t offset, links_offset; /* in the update */
    bool has_links;
} PageEntry;

struct PdfLinks {
    Diagnostics *diagnostics;
    bool has_any;
    Buffer annotations; /* of the current page */
    VECTOR(PageEntry) pages;
    size_t pages_drawn, pages_seen;

    Buffer spool; /* its newest part; the rest is in the file */
    int descriptor;
    int error; /* errno, or -1 if it has been reported */

    uint64_t length; /* of the PDF so far */
    Buffer line;
    uint64_t object;   /* the one being read, or 0 */
    Buffer dictionary; /* its text, on one line */
    Buffer catalog;
    Buffer trailer; /* all that follows that word, on one line */
};

PdfLinks *pdf_links_new(Diagnostics *diagnostics)
{
    PdfLinks *links = allocate_zeroed(1, sizeof *links);
    links->diagnostics = diagnostics;
    links->descriptor = -1;
    return links;
}

void pdf_links_free(PdfLinks *links)
{
    if (links->descriptor >= 0)
        close(links->descriptor);
    vector_free(&links->pages);
    Buffer *buffers[] = {&links->annotations, &links->spool,   &links->line,
                         &links->dictionary,  &links->catalog, &links->trailer};
    for (size_t i = 0; i < COUNT_OF(buffers); i++)
        buffer_free(buffers[i]);
    free(links);
}

static void spill(PdfLinks *links)
{
    if (links->descriptor < 0 && !links->error) {
        links->descriptor = open_scratch_file(links->diagnostics);
        links->error = links->descriptor < 0 ? -1 : 0;
    }
    if (!links->error)
        links->error =
            drain_to_descriptor(&links->descriptor, links->spool.bytes, links->spool.length);
    links->spool.length = 0;
}

static void put_aside(PdfLinks *links, char kind, size_t page, Slice text)
{
    buffer_format(&links->spool, "%c%zu %.*s\n", kind, page, SLICE_FORMAT(text));
    if (links->spool.length > SPOOL_IN_MEMORY)
        spill(links);
}

static PageEntry *page_entry(PdfLinks *links, size_t page)
{
    while (links->pages.count <= page)
        vector_push(&links->pages, (PageEntry){0});
    return &links->pages.items[page];
}

/* Reading cairo's output. */

static void end_object(PdfLinks *links)
{
    Slice text = slice_trim(buffer_slice(&links->dictionary));
    if (!slice_ends_with(text, ">>"))
        return;
    text.length -= 2;
    if (slice_starts_with(text, "<< /Type /Catalog ")) {
        buffer_add(&links->catalog, text);
    } else if (slice_starts_with(text, "<< /Type /Page ")) {
        PageEntry *page = page_entry(links, links->pages_seen);
        page->object = links->object;
        if (page->has_links)
            put_aside(links, 'P', links->pages_seen, text);
        links->pages_seen++;
    }
}

static void read_line(PdfLinks *links)
{
    Slice line = buffer_slice(&links->line);
    if (links->trailer.length > 0 || slice_is(line, "trailer")) {
        buffer_format(&links->trailer, "%.*s ", SLICE_FORMAT(line));
    } else if (slice_ends_with(line, " 0 obj")) {
        links->object = strtoull(buffer_string(&links->line), NULL, 10);
        links->dictionary.length = 0;
    } else if (slice_is(line, "stream") || links->dictionary.length > LONGEST_DICTIONARY) {
        links->object = 0;
    } else if (links->object && slice_is(line, "endobj")) {
        end_object(links);
        links->object = 0;
    } else if (links->object) {
        buffer_add(&links->dictionary, slice_trim(slice_split(&line, '%')));
        buffer_add_byte(&links->dictionary, ' ');
    }
    links->line.length = 0;
}

void pdf_links_watch(PdfLinks *links, Slice bytes)
{
    links->length += bytes.length;
    while (bytes.length > 0) {
        size_t length = bytes.length;
        Slice part = slice_split(&bytes, '\n');
        if (links->line.length < LONGEST_LINE)
            buffer_add(&links->line, part);
        if (part.length < length)
            read_line(links);
    }
}

/* Taking the links. */

static void add_number(Buffer *output, double number)
{
    buffer_add_byte(output, ' ');
    buffer_add_decimal(output, number, 1);
}

static void add_uri(Buffer *output, const char *uri)
{
    for (; *uri; uri++) {
        unsigned char byte = (unsigned char)*uri;
        if (byte <= ' ' || byte > '~' || strchr("()\\<>\"", byte))
            buffer_format(output, "%%%02X", byte);
        else
            buffer_add_byte(output, *uri);
    }
}

static void add_anchor(PdfLinks *links, const char *name, Bounds area)
{
    Buffer text = {0};
    buffer_add_string(&text, name);
    add_number(&text, area.left);
    add_number(&text, area.top + (area.top - area.bottom) / 2);
    put_aside(links, 'A', links->pages_drawn, buffer_slice(&text));
    buffer_free(&text);
}

void pdf_links_add(PdfLinks *links, const Box *link, Bounds area)
{
    links->has_any = true;
    if (link->kind == BOX_ANCHOR) {
        add_anchor(links, link->link.name, area);
        return;
    }
    Buffer *output = &links->annotations;
    buffer_add_string(output, "<</Subtype/Link/Border[0 0 0]/Rect[");
    buffer_add_decimal(output, area.left, 1);
    add_number(output, area.bottom);
    add_number(output, area.right);
    add_number(output, area.top);
    if (link->kind == BOX_LINK) {
        buffer_format(output, "]/Dest/%s>>", link->link.name);
    } else {
        buffer_add_string(output, "]/A<</S/URI/URI(");
        add_uri(output, link->link.name);
        buffer_add_string(output, ")>>>>");
    }
}

void pdf_links_end_page(PdfLinks *links)
{
    page_entry(links, links->pages_drawn)->has_links = links->annotations.length > 0;
    if (links->annotations.length > 0)
        put_aside(links, 'L', links->pages_drawn, buffer_slice(&links->annotations));
    links->annotations.length = 0;
    links->pages_drawn++;
}

/* Writing the update. The new objects are the anchors, then the links of each page. */

typedef struct {
    PdfLinks *links;
    Buffer *output;
    uint64_t anchors_object, catalog_object;
    uint64_t anchors_offset, catalog_offset;
} Update;

__attribute__((format(printf, 2, 3))) static uint64_t emit(Update *update, const char *format, ...)
{
    Buffer *text = &update->links->line;
    text->length = 0;
    va_list arguments;
    va_start(arguments, format);
    buffer_format_list(text, format, arguments);
    va_end(arguments);
    buffer_add(update->output, buffer_slice(text));
    update->links->length += text->length;
    return update->links->length - text->length;
}

static void emit_page_record(Update *update, char kind, size_t page, Slice text)
{
    PageEntry *entry = &update->links->pages.items[page];
    uint64_t links_object = update->anchors_object + 1 + page;
    if (kind == 'L')
        entry->links_offset =
            emit(update, "%" PRIu64 " 0 obj\n[%.*s]\nendobj\n", links_object, SLICE_FORMAT(text));
    else if (kind == 'P')
        entry->offset = emit(update, "%" PRIu64 " 0 obj\n%.*s/Annots %" PRIu64 " 0 R>>\nendobj\n",
                             entry->object, SLICE_FORMAT(text), links_object);
}

static void emit_anchor_record(Update *update, char kind, size_t page, Slice text)
{
    if (kind != 'A')
        return;
    Slice name = slice_split(&text, ' ');
    emit(update, "/%.*s[%" PRIu64 " 0 R/XYZ %.*s null]\n", SLICE_FORMAT(name),
         update->links->pages.items[page].object, SLICE_FORMAT(text));
}

static void replay(Update *update, FILE *spool, void (*handle)(Update *, char, size_t, Slice))
{
    char *line = NULL;
    size_t capacity = 0;
    rewind(spool);
    for (ssize_t length = 0; (length = getline(&line, &capacity, spool)) > 0;) {
        char *rest = NULL;
        size_t page = strtoull(line + 1, &rest, 10);
        handle(update, line[0], page, slice_trim(slice_between(rest, line + length)));
    }
    if (!feof(spool))
        update->links->error = errno;
    free(line);
}

static uint64_t trailer_number(PdfLinks *links, const char *key)
{
    const char *found = strstr(buffer_string(&links->trailer), key);
    return found ? strtoull(found + strlen(key), NULL, 10) : 0;
}

static void emit_reference(Update *update, uint64_t object, uint64_t offset)
{
    emit(update, "%" PRIu64 " 1\n%010" PRIu64 " 00000 n \n", object, offset);
}

static void emit_cross_references(Update *update)
{
    PdfLinks *links = update->links;
    const PageEntry *pages = links->pages.items;
    uint64_t last_object = update->anchors_object;
    uint64_t start = emit(update, "xref\n0 1\n0000000000 65535 f \n");
    for (size_t i = 0; i < links->pages.count; i++)
        if (pages[i].has_links)
            emit_reference(update, pages[i].object, pages[i].offset);
    emit_reference(update, update->catalog_object, update->catalog_offset);
    emit_reference(update, update->anchors_object, update->anchors_offset);
    for (size_t i = 0; i < links->pages.count; i++)
        if (pages[i].has_links) {
            last_object = update->anchors_object + 1 + i;
            emit_reference(update, last_object, pages[i].links_offset);
        }
    emit(update,
         "trailer\n<</Size %" PRIu64 "/Root %" PRIu64 " 0 R/Info %" PRIu64 " 0 R/Prev %" PRIu64
         ">>\nstartxref\n%" PRIu64 "\n%%%%EOF\n",
         last_object + 1, update->catalog_object, trailer_number(links, "/Info"),
         trailer_number(links, "startxref"), start);
}

static void emit_update(Update *update, FILE *spool)
{
    replay(update, spool, emit_page_record);
    update->anchors_offset = emit(update, "%" PRIu64 " 0 obj\n<<", update->anchors_object);
    replay(update, spool, emit_anchor_record);
    emit(update, ">>\nendobj\n");
    update->catalog_offset = emit(update, "%" PRIu64 " 0 obj\n%s/Dests %" PRIu64 " 0 R>>\nendobj\n",
                                  update->catalog_object, buffer_string(&update->links->catalog),
                                  update->anchors_object);
    emit_cross_references(update);
}

/* NULL on failure. The stream owns the descriptor. */
static FILE *reopen_spool(PdfLinks *links)
{
    if (links->descriptor >= 0)
        spill(links);
    if (links->error)
        return NULL;
    FILE *spool = links->descriptor >= 0 ? fdopen(links->descriptor, "r")
                                         : fmemopen(links->spool.bytes, links->spool.length, "r");
    if (spool)
        links->descriptor = -1;
    else
        links->error = errno;
    return spool;
}

bool pdf_links_write(PdfLinks *links, Buffer *output)
{
    if (!links->has_any)
        return true;
    Update update = {.links = links,
                     .output = output,
                     .anchors_object = trailer_number(links, "/Size"),
                     .catalog_object = trailer_number(links, "/Root")};
    if (!update.anchors_object || !links->catalog.length ||
        links->pages_seen != links->pages_drawn) {
        report(links->diagnostics, GB_WARNING, NOWHERE,
               "the PDF has no links, because this version of cairo writes an unknown layout");
        return true;
    }
    FILE *spool = reopen_spool(links);
    if (spool) {
        emit_update(&update, spool);
        fclose(spool);
    }
    if (links->error > 0)
        report(links->diagnostics, GB_ERROR, NOWHERE, "cannot keep links in a temporary file: %s",
               strerror(links->error));
    return !links->error;
}
