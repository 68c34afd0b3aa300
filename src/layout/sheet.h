/* What a sheet has besides its lines: the running head, the page number and the bars. */
#ifndef LAYOUT_SHEET_H
#define LAYOUT_SHEET_H

#include "layout/pager.h"

typedef struct {
    size_t number;
    bool opens_part;
    Slice part;
    Slice first_mark, last_mark;
} SheetLabels;

/* The room above the lines, and below them: the margin, or more if the head needs it. */
Length sheet_inset(const PagerSettings *settings);
/* The whole sheet, with its origin at the top left corner, where that of `lines` goes too. */
const Box *sheet_box(Arena *arena, const PagerSettings *settings, const SheetLabels *labels,
                     const Box *lines);

#endif
