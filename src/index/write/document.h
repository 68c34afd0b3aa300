/* The walk over an index's parts, and what each format supplies to it. */
#ifndef INDEX_WRITE_DOCUMENT_H
#define INDEX_WRITE_DOCUMENT_H

#include "index/fold.h"
#include "index/parts.h"

typedef struct {
    Index *index;
    const IndexSettings *settings;
    Folding folding;
    Buffer *output;
    void *state;       /* the format's own */
    Citation citation; /* these two are scratch for the format */
    Buffer text;
} Document;

/* A paragraph of a later part: a record, an author, or the stop words. */
typedef struct {
    Slice label; /* a record's reference */
    Slice text;  /* all the rest, as plain text */
    size_t place;
    /* For a format that makes links, at most one of these is set. */
    const Record *record;
    size_t record_number;
    const Author *author;
} Item;

typedef struct {
    void (*start_part)(Document *document, IndexPart part);
    void (*write_entries)(Document *document);
    void (*write_item)(Document *document, const Item *item);
} Markup;

void document_write_parts(Document *document, const Markup *markup);
/* Whether there is more than the entries, so that the parts need headings. */
bool document_has_parts(const Document *document);

void write_text(Document *document);
void write_roff(Document *document);
void write_html(Document *document);
void write_latex(Document *document);
void write_jsonl(Document *document);
void write_csv(Document *document);
void write_list(Document *document);
void write_stats(Document *document);

#endif
