/* Prose, broken into lines. */
#ifndef LAYOUT_PARAGRAPH_H
#define LAYOUT_PARAGRAPH_H

#include "layout/pager.h"

/* A stretch of a paragraph in one style. */
typedef struct {
    Slice text; /* any run of blanks and line ends is one space */
    WordStyle style;
    const Box *box;  /* if not NULL, set in place of the text, unbroken */
    const char *url; /* where a click goes, or NULL */
} Span;

typedef struct {
    const Span *spans;
    size_t span_count;
    Length width;        /* 0 for no limit */
    Length indent;       /* of every line */
    Length hang;         /* more indent, for the lines after the first */
    const Box *label;    /* NULL, or set on the first line, from its very start */
    Direction direction; /* lines that read from right to left are set flush right */
    bool justified;      /* otherwise ragged; never in cells */
    bool centred;
    bool flush_left; /* whatever the direction, as next to a label */
    /* The gap, penalty, mark and bookmark of the first line. With `keep_next`, the lines stay
     * together, and with what follows. */
    PagerLine first;
} Paragraph;

/* Adds the lines, so that none is stranded at the head or foot of a page. A word wider than a line
 * is cut. Returns what pager_add does. */
bool paragraph_add(Pager *pager, const Paragraph *paragraph);

#endif
