/* The one record that every bibliography reader yields. */
#ifndef CATALOG_RECORD_H
#define CATALOG_RECORD_H

#include "base/diagnostic.h"

/* A part of a title that was typed as mathematics. */
typedef struct {
    size_t start, length; /* of its Unicode form, in bytes of the title */
    Slice latex;          /* without the dollars */
} TitleMath;

/* All text is UTF-8 in NFC, on one line, trimmed, with single blanks and no control characters.
 * Any field but the title may be empty. */
typedef struct {
    Slice title;
    Slice id;
    Slice authors; /* "Family, Given; Family, Given", as far as the input tells them apart */
    Slice year;
    Slice source; /* the journal, book or publisher */
    Slice doi;    /* bare: "10.1145/365758.365793" */
    Slice url;
    const TitleMath *math;
    size_t math_count;
    Place place;
} Record;

/* The record lasts for the call only. Returning false stops the reading. */
typedef bool RecordHandler(void *context, const Record *record);

#endif
