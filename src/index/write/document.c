#include "index/write/document.h"

#include "base/vector.h"
#include "index/write.h"

static void write_bibliography(Document *document, const Markup *markup)
{
    uint32_t *order = bibliography_order(document->index);
    Citation citation = {0};
    Buffer text = {0};
    for (size_t i = 0; i < index_record_count(document->index) && !document->output->error &&
                       index_cite(document->index, order[i], &citation);
         i++) {
        text.length = 0;
        citation_add_text(&text, &citation.record);
        markup->write_item(document, &(Item){.label = citation.reference,
                                             .text = buffer_slice(&text),
                                             .place = i,
                                             .record = &citation.record,
                                             .record_number = order[i]});
    }
    buffer_free(&text);
    buffer_free(&citation.storage);
    free(order);
}

static void write_authors(Document *document, const Markup *markup)
{
    Arena arena = {0};
    Citation citation = {0};
    Buffer text = {0};
    size_t count;
    const Author *authors = index_authors(document->index, &arena, &count);
    for (size_t i = 0; i < count && !document->output->error; i++) {
        const Author *author = &authors[i];
        text.length = 0;
        buffer_add(&text, author->name);
        for (size_t j = 0;
             j < author->record_count && index_cite(document->index, author->records[j], &citation);
             j++)
            buffer_format(&text, "%s %.*s", j ? "," : ":", SLICE_FORMAT(citation.reference));
        markup->write_item(document,
                           &(Item){.text = buffer_slice(&text), .place = i, .author = author});
    }
    if (!count)
        markup->write_item(document, &(Item){.text = SLICE("The records name no authors.")});
    buffer_free(&text);
    buffer_free(&citation.storage);
    arena_free(&arena);
}

static void write_stop_words(Document *document, const Markup *markup)
{
    Arena arena = {0};
    Buffer text = {0};
    size_t count;
    const Slice *words = index_stop_words(document->index, &arena, &count);
    for (size_t i = 0; i < count; i++)
        buffer_format(&text, "%s%.*s", i ? ", " : "", SLICE_FORMAT(words[i]));
    markup->write_item(document, &(Item){.text = count ? buffer_slice(&text) : SLICE("None.")});
    buffer_free(&text);
    arena_free(&arena);
}

static void write_entries(Document *document, const Markup *markup)
{
    markup->write_entries(document);
}

void document_write_parts(Document *document, const Markup *markup)
{
    static void (*const writers[])(Document *, const Markup *) = {
        [PART_INDEX] = write_entries,
        [PART_BIBLIOGRAPHY] = write_bibliography,
        [PART_AUTHORS] = write_authors,
        [PART_STOP_WORDS] = write_stop_words,
    };
    for (IndexPart part = 0; part < PART_COUNT; part++) {
        if (document->settings->parts[part]) {
            markup->start_part(document, part);
            writers[part](document, markup);
        }
    }
}

bool document_has_parts(const Document *document)
{
    const bool *parts = document->settings->parts;
    return parts[PART_BIBLIOGRAPHY] || parts[PART_AUTHORS] || parts[PART_STOP_WORDS];
}

void index_write(Index *index, Buffer *output)
{
    static void (*const writers[])(Document *) = {
        [INDEX_TEXT] = write_text, [INDEX_HTML] = write_html,   [INDEX_JSONL] = write_jsonl,
        [INDEX_CSV] = write_csv,   [INDEX_LATEX] = write_latex, [INDEX_ROFF] = write_roff,
    };
    const IndexSettings *settings = index_settings(index);
    Document document = {.index = index,
                         .settings = settings,
                         .folding = {settings, index_reference_cells(index)},
                         .output = output};
    if (settings->list != LIST_NOTHING)
        write_list(&document);
    else if (settings->stats)
        write_stats(&document);
    else
        writers[settings->format](&document);
    buffer_free(&document.citation.storage);
    buffer_free(&document.text);
}
