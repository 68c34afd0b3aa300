/* The options of kwic. api/kwic.c checks them against each other and fills in the defaults, so the
 * rest of this layer finds nothing left to decide. */
#ifndef INDEX_SETTINGS_H
#define INDEX_SETTINGS_H

#include "base/option.h"

typedef enum {
    INDEX_TEXT,
    INDEX_PDF,
    INDEX_SVG,
    INDEX_HTML,
    INDEX_JSONL,
    INDEX_CSV,
    INDEX_LATEX,
    INDEX_ROFF,
} IndexFormat;

typedef enum {
    STYLE_KWIC,   /* a line an entry, aligned on the key word */
    STYLE_KWOC,   /* the key word as a heading over whole titles */
    STYLE_KWAC,   /* the key word first, and the title rotated after it */
    STYLE_DOUBLE, /* headings over KWIC lines, which a large group aligns on a second key word */
} IndexStyle;

typedef enum {
    REFERENCE_AUTO,
    REFERENCE_ID,
    REFERENCE_NUMBER,
    REFERENCE_LUHN,
    REFERENCE_NONE,
} ReferenceKind;

typedef enum { LIST_NOTHING, LIST_TITLES, LIST_WORDS, LIST_COMMON } ListKind;
typedef enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } ColorChoice;

/* In the order in which they are printed. */
typedef enum { PART_INDEX, PART_BIBLIOGRAPHY, PART_AUTHORS, PART_STOP_WORDS, PART_COUNT } IndexPart;

typedef struct {
    /* Key words */
    bool classic;
    size_t min_letters;
    FileList stop, only;
    bool no_default_stop;
    const char *match, *word_regex; /* NULL unless given */
    const char *locale;

    /* Output */
    IndexFormat format;
    IndexStyle style;
    ReferenceKind reference;
    size_t width, column; /* in cells; the column counts from 1 */
    size_t page_length;   /* in lines; 0 for no pages */
    bool parts[PART_COUNT];
    bool bars;
    ColorChoice color;
    const char *title; /* NULL unless given */
    ListKind list;
    bool stats;

    /* Resources */
    size_t memory; /* bytes */
    size_t jobs;
} IndexSettings;

static inline bool is_book(IndexFormat format)
{
    return format == INDEX_PDF || format == INDEX_SVG;
}

static inline bool is_data(IndexFormat format)
{
    return format == INDEX_JSONL || format == INDEX_CSV;
}

static inline bool style_has_headings(IndexStyle style)
{
    return style == STYLE_KWOC || style == STYLE_DOUBLE;
}

/* Whether each entry holds all of its title, however long. */
static inline bool repeats_whole_titles(const IndexSettings *settings)
{
    return settings->style == STYLE_KWOC || is_data(settings->format);
}

/* Such as "Bibliography". */
const char *part_heading(IndexPart part);

#endif
