/* The bibliography, the author index and the list of stop words. */
#include "index/book/printer.h"

#include "index/parts.h"

enum { PROGRESS_RECORDS = 256 };

/* In em. */
static const Length label_gap = 1.2, hang = 1.2, record_gap = 0.35;

typedef VECTOR(Span) SpanList;

static Slice written(Printer *printer, void (*write)(Buffer *, const Record *),
                     const Record *record)
{
    Buffer text = {0};
    write(&text, record);
    Slice copy = arena_copy_slice(&printer->scratch, buffer_slice(&text));
    buffer_free(&text);
    return copy;
}

static void add_words(SpanList *spans, WordStyle style, Slice text, const char *url)
{
    if (text.length > 0)
        vector_push(spans, (Span){.text = text, .style = style, .url = url});
}

static bool add_record(Printer *printer, size_t number, SpanList *spans)
{
    const Record *record = &printer->citation.record;
    Slice reference = printer->citation.reference;
    Title title = title_of_record(printer, record);
    size_t count = 0;
    const Span *title_parts = title_spans(printer, &title, 0, title.text.length, &count);
    Slice link = written(printer, citation_add_link, record);

    spans->count = 0;
    add_words(spans, printer->regular, written(printer, citation_add_opening, record), NULL);
    for (size_t i = 0; i < count; i++)
        vector_push(spans, title_parts[i]);
    add_words(spans, printer->regular, written(printer, citation_add_closing, record), NULL);
    if (link.length > 0) {
        add_words(spans, printer->regular, SLICE(" "), NULL);
        add_words(spans, printer->regular, link, link.bytes);
    }

    Paragraph paragraph = {
        .spans = spans->items,
        .span_count = spans->count,
        .width = pager_column_width(printer->pager),
        .flush_left = true,
        .first = {.gap = printer->settings->bars ? 0 : record_gap, .mark = reference}};
    if (reference.length > 0) {
        paragraph.label = reference_anchor(printer, number, reference);
        paragraph.indent = printer->reference_width + label_gap;
    } else {
        paragraph.hang = hang;
    }
    return paragraph_add(printer->pager, &paragraph);
}

bool print_bibliography(Printer *printer)
{
    size_t count = index_record_count(printer->index);
    uint32_t *order = bibliography_order(printer->index);
    SpanList spans = {0};
    bool goes_on = true;
    for (size_t i = 0; goes_on && i < count; i++) {
        if (i % PROGRESS_RECORDS == 0)
            report_progress(index_diagnostics(printer->index), "setting the bibliography", i,
                            count);
        goes_on = index_cite(printer->index, order[i], &printer->citation) &&
                  add_record(printer, order[i], &spans);
        arena_reset(&printer->scratch);
    }
    vector_free(&spans);
    free(order);
    return goes_on;
}

static bool add_author(Printer *printer, const Author *author, SpanList *spans)
{
    spans->count = 0;
    add_words(spans, printer->bold, author->name, NULL);
    for (size_t i = 0; i < author->record_count; i++) {
        if (!index_cite(printer->index, author->records[i], &printer->citation))
            return false;
        Slice reference = arena_copy_slice(&printer->scratch, printer->citation.reference);
        add_words(spans, printer->regular, slice_of(i ? ", " : " "), NULL);
        vector_push(spans, (Span){.style = printer->regular,
                                  .box = reference_link(printer, author->records[i], reference)});
    }
    Slice name = author->name;
    return paragraph_add(printer->pager, &(Paragraph){.spans = spans->items,
                                                      .span_count = spans->count,
                                                      .width = pager_column_width(printer->pager),
                                                      .flush_left = true,
                                                      .hang = hang,
                                                      .first = {.mark = slice_split(&name, ',')}});
}

bool print_authors(Printer *printer)
{
    Arena arena = {0};
    size_t count = 0;
    const Author *authors = index_authors(printer->index, &arena, &count);
    SpanList spans = {0};
    bool goes_on = true;
    for (size_t i = 0; goes_on && i < count; i++) {
        if (i % PROGRESS_RECORDS == 0)
            report_progress(index_diagnostics(printer->index), "setting the authors", i, count);
        goes_on = add_author(printer, &authors[i], &spans);
        arena_reset(&printer->scratch);
    }
    vector_free(&spans);
    arena_free(&arena);
    return goes_on;
}

bool print_stop_words(Printer *printer)
{
    Arena arena = {0};
    size_t count = 0;
    const Slice *words = index_stop_words(printer->index, &arena, &count);
    bool goes_on = true;
    for (size_t i = 0; goes_on && i < count; i++) {
        const Box *box = words_box(&printer->scratch, &printer->regular, words[i]);
        goes_on = pager_add(printer->pager, &(PagerLine){.box = box, .mark = words[i]});
        arena_reset(&printer->scratch);
    }
    arena_free(&arena);
    return goes_on;
}
