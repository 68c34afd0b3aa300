#include "index/write/typewriter.h"

#include "index/write/sheet.h"
#include "text/utf8.h"

enum { HANGING_INDENT = 4, LINES_KEPT_TOGETHER = 2 };

typedef struct {
    const Folding *folding;
    LineWriter *write_line;
    Sheet sheet;
} Typewriter;

static Segment segment_of(SegmentKind kind, Slice text, size_t cell)
{
    return (Segment){kind, text, cell, text_cells(text)};
}

static void type_line(Typewriter *typewriter, const FoldedLine *line, const Entry *entry)
{
    typewriter->write_line(typewriter->folding->settings, line, entry,
                           sheet_line(&typewriter->sheet));
}

static void type_heading(Typewriter *typewriter, Slice text)
{
    while (text.length) {
        Slice words = fold_paragraph(&text, typewriter->folding->settings->width);
        type_line(typewriter, &(FoldedLine){{segment_of(SEGMENT_KEY, words, 0)}, 1, false}, NULL);
    }
}

/* A group does not start on the last line of a page, unless that line is all of it. */
static void start_group(Typewriter *typewriter, const Group *group)
{
    bool has_heading = style_has_headings(typewriter->folding->settings->style);
    size_t lines = (size_t)has_heading + (group->entry_count > 1 ? LINES_KEPT_TOGETHER : 1);
    if (has_heading || group->starts_letter)
        sheet_space(&typewriter->sheet, lines);
    else
        sheet_need(&typewriter->sheet, lines);
    if (has_heading)
        type_heading(typewriter, group->word);
}

static void type_entry(Typewriter *typewriter, const Entry *entry)
{
    Sheet *sheet = &typewriter->sheet;
    if (entry->place_in_group == 0)
        start_group(typewriter, entry->group);
    size_t from = 0;
    do {
        FoldedLine line;
        from = fold_entry(typewriter->folding, entry, from, &line);
        type_line(typewriter, &line, entry);
        sheet->last_word = entry->group->word;
        if (!sheet->first_word.length)
            sheet->first_word = sheet->last_word;
    } while (from);
}

/* Without pages, an entry depends on those before it only for whether there are any. */
static void type_lone_entry(const void *context, const Entry *entry, Buffer *output)
{
    Typewriter typewriter = *(const Typewriter *)context;
    typewriter.sheet.output = output;
    typewriter.sheet.lines = entry->place_in_index;
    type_entry(&typewriter, entry);
}

static void type_entries(Document *document)
{
    Typewriter *typewriter = document->state;
    if (!document->settings->page_length) {
        walk_writing(document->index, type_lone_entry, typewriter, document->output);
        typewriter->sheet.lines += index_entry_count(document->index);
        return;
    }
    Walk *walk = walk_start(document->index);
    for (const Entry *entry; !document->output->error && (entry = walk_next(walk));)
        type_entry(typewriter, entry);
    walk_free(walk);
}

static void type_item(Document *document, const Item *item)
{
    Typewriter *typewriter = document->state;
    size_t width = document->settings->width;
    size_t indent = item->label.length ? document->folding.reference_cells + REFERENCE_GAP : 0;
    size_t hanging = indent + (item->record || item->author ? HANGING_INDENT : 0);
    hanging = hanging + HANGING_INDENT < width ? hanging : indent;
    FoldedLine line = {.count = item->label.length > 0};
    line.segments[0] = segment_of(SEGMENT_REFERENCE, item->label, 0);
    for (Slice rest = item->text; rest.length; indent = hanging, line.count = 0) {
        Slice words = fold_paragraph(&rest, width - indent);
        line.segments[line.count++] = segment_of(SEGMENT_TITLE, words, indent);
        if (rest.length && indent != hanging)
            sheet_need(&typewriter->sheet, LINES_KEPT_TOGETHER);
        type_line(typewriter, &line, NULL);
    }
}

static void start_part(Document *document, IndexPart part)
{
    Typewriter *typewriter = document->state;
    Sheet *sheet = &typewriter->sheet;
    sheet_end_page(sheet);
    sheet->part = part_heading(part);
    if (document_has_parts(document) && !document->settings->page_length) {
        sheet_space(sheet, 0);
        type_heading(typewriter, slice_of(sheet->part));
    }
    sheet_space(sheet, 0);
}

void typewrite(Document *document, LineWriter *write_line)
{
    const IndexSettings *settings = document->settings;
    Typewriter typewriter = {
        &document->folding, write_line, {.output = document->output, .settings = settings}};
    document->state = &typewriter;
    if (settings->title && !settings->page_length)
        type_heading(&typewriter, slice_of(settings->title));
    document_write_parts(document, &(Markup){start_part, type_entries, type_item});
    sheet_end_page(&typewriter.sheet);
    buffer_free(&typewriter.sheet.body);
    document->state = NULL;
}
