/* The one scanner of formats in which each line is a tag and its value. */
#ifndef CATALOG_SYNTAX_TAGGED_H
#define CATALOG_SYNTAX_TAGGED_H

#include "catalog/reader.h"

/* Tags are one to four bytes. A list of them is a string with a blank after each. */
typedef struct {
    /* False for a line with no tag, which continues the value before it. */
    bool (*split)(Slice line, Slice *tag, Slice *value);
    const char *openers;  /* tags that begin a record */
    const char *closer;   /* the tag that ends one; NULL where the next record does */
    const char *ignored;  /* tags that may stand between records */
    bool blank_line_ends; /* a record, if a tag follows it */
    bool author_per_line; /* so that a continuation line is the next author */
    const FieldName *fields;
} TaggedDialect;

/* Whether a record of the dialect starts in `head`, perhaps after some lines of other text. */
bool tagged_recognise(const TaggedDialect *dialect, Slice head);
void tagged_read(const TaggedDialect *dialect, Reader *reader);

/* Splitters for "TI  - value" or "PMID- value", and for "TI value". */
bool split_at_dash(Slice line, Slice *tag, Slice *value);
bool split_at_blank(Slice line, Slice *tag, Slice *value);

#endif
