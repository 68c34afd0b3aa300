/* Stacks lines into pages, and hands each page over as soon as it is full. */
#ifndef LAYOUT_PAGER_H
#define LAYOUT_PAGER_H

#include "layout/paper.h"
#include "layout/words.h"

typedef struct {
    Slice title;
    unsigned level; /* 0 is the outermost */
    Length top;     /* down from the top of the page */
} Bookmark;

typedef struct {
    const Box *box;
    size_t number; /* from 1 */
    const Bookmark *bookmarks;
    size_t bookmark_count;
} Page;

/* The page lasts for the call only. Returning false stops the pager. */
typedef bool PageHandler(void *context, const Page *page);

typedef enum {
    /* Pages the size of the paper, with running heads and numbers. A line too wide or too tall
     * for them is scaled down until it fits. */
    PAGER_SHEETS,
    /* One page at the end, just large enough for all the lines, on the baseline of the first. */
    PAGER_GALLEY,
    /* Each line is a page at once, with the gap above it, and nothing is copied. For text. */
    PAGER_SCROLL,
} PagerKind;

/* Of the leading, the share that lies above the baseline. */
#define PAGER_ASCENT 0.75

typedef struct {
    PagerKind kind;
    Length leading;   /* from baseline to baseline: 1.2 or so, and 1 in cells */
    Length clearance; /* the least room between lines too tall for that: 0.1 or so, 0 in cells */
    PageHandler *handler;
    void *context;
    /* For sheets only. What these point to is borrowed. */
    PageGeometry geometry;
    WordStyle head_style;
    Slice title; /* for the running head of every page but the first */
    Colour bars; /* if not 0, of bands three lines deep behind the text */
} PagerSettings;

/* The cost of a page break. One of 100 is avoided if that leaves up to a tenth of a page empty. */
enum { PAGER_STRANDS_A_LINE = 150, PAGER_KEEP = 10000 };

typedef struct {
    const Box *box;
    Length indent;
    Length gap;     /* extra room above, which is dropped at the top of a page */
    int penalty;    /* for a break above it; below zero invites one */
    bool keep_next; /* no break below it, as for a heading */
    Slice mark;     /* the running head shows the first and last marks of a page */
    Slice bookmark; /* a title in the document's outline, or empty */
    unsigned bookmark_level;
} PagerLine;

typedef struct Pager Pager;

Pager *pager_new(const PagerSettings *settings);
/* Copies what it keeps of the line. Returns false once the handler has. */
bool pager_add(Pager *pager, const PagerLine *line);
/* Starts a new sheet, for a part whose name is in the running head and whose lines run down
 * `columns` columns. The name is borrowed, and makes a bookmark. `banner` is copied, and stands
 * across the top of that sheet. */
bool pager_start_part(Pager *pager, Slice name, const Box *banner, unsigned columns);
/* The room for a line on a sheet. */
Length pager_column_width(const Pager *pager);
/* Hands over what is left. Sheets and a galley give at least one page. */
bool pager_finish(Pager *pager);
/* Accepts NULL. */
void pager_free(Pager *pager);

#endif
