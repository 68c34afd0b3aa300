/* What every format is written against. A format offers the fields that it meets, as they stand,
 * and then emits or skips the record; choosing among the offers and cleaning them is done here. */
#ifndef CATALOG_READER_H
#define CATALOG_READER_H

#include "catalog/catalog.h"
#include "catalog/title/title.h"
#include "catalog/window.h"
#include "text/decode.h"

/* How much of the start of an input tells its format. */
enum { HEAD_LENGTH = 1 << 16 };

typedef enum {
    FIELD_TITLE,
    FIELD_SUBTITLE,
    FIELD_ID,
    FIELD_AUTHORS,
    FIELD_YEAR, /* any date that has one */
    FIELD_SOURCE,
    FIELD_DOI, /* any text that may hold one */
    FIELD_URL,
    FIELD_COUNT,
} Field;

/* A format's names for the fields. Where several give one field, the earliest row wins. */
typedef struct {
    const char *name; /* NULL ends the table */
    Field field;
} FieldName;

typedef struct {
    Catalog *catalog;
    const Input *input;
    Decoder *decoder;
    Window window;
    Dress dress;   /* of the fields; markup unless the format says otherwise */
    size_t errors; /* reported before this input */
    bool stopped;  /* by the handler */
    Buffer fields[FIELD_COUNT];
    unsigned ranks[FIELD_COUNT];
    Buffer cleaned[FIELD_COUNT];
    TitleCleaner cleaner;
    Record bare; /* for reader_emit_title */
} Reader;

typedef struct {
    CatalogFormat name; /* CATALOG_AUTO for a variety that only the content can choose */
    bool is_binary;     /* it is shown raw bytes, and reads from the decoder and not the window */
    bool (*recognise)(const Reader *reader, Slice head);
    void (*read)(Reader *reader);
} Format;

/* False once an error is reported or the handler wants no more. */
static inline bool reader_is_going(const Reader *reader)
{
    return !reader->stopped && reader->catalog->diagnostics->errors == reader->errors;
}

/* The next HEAD_LENGTH bytes of text, or all. No more, lest a choice depend on how a pipe fills. */
Slice reader_head(Reader *reader);

/* Of the offers for a field the first of the lowest rank wins, but authors of one rank add up.
 * Returns the field's text if it took this offer, for the caller to continue; otherwise NULL. */
Buffer *reader_offer(Reader *reader, Field field, unsigned rank, Slice text);
/* Offers "Family, Given". Either may be empty. */
void reader_offer_name(Reader *reader, unsigned rank, Slice family, Slice given);

/* These end the record that began on `line`. */
void reader_emit(Reader *reader, size_t line);
void reader_skip(Reader *reader, size_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void reader_forget(Reader *reader);
/* A quicker way for a record that is a title and perhaps an id. A blank title is passed over. */
void reader_emit_title(Reader *reader, Slice title, Slice id, size_t line);

void reader_report(Reader *reader, gb_severity severity, size_t line, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
void reader_free(Reader *reader);

#endif
