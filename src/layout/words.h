/* Words in any script, set on one line: shaped, with fallback fonts, and in the order in which
 * they are seen. */
#ifndef LAYOUT_WORDS_H
#define LAYOUT_WORDS_H

#include "layout/box.h"
#include "text/bidi.h"

/* A zeroed one sets Unicode in cells. */
typedef struct {
    Face *face;     /* NULL for cells */
    Length size;    /* of the em; unused in cells */
    Length stretch; /* added to each space; unused in cells */
    Direction direction;
    const char *language; /* a BCP 47 tag that picks among the forms of a letter, or NULL */
    bool ascii; /* in cells: spell what is beyond ASCII without its accents, or as \u5ea6 */
} WordStyle;

/* The box is as high and deep as its ink, or one row in cells, where right-to-left text is
 * isolated so that it cannot disturb its neighbours. It may borrow the text. */
Box *words_box(Arena *arena, const WordStyle *style, Slice text);
/* The same, but cut short with an ellipsis if it would be wider than `width`. */
Box *words_box_within(Arena *arena, const WordStyle *style, Slice text, Length width);

/* The length of the longest start of the text that is at most `width` wide and splits no letter
 * from its marks. It looks at little more of the text than that. */
size_t words_fitting(Arena *arena, const WordStyle *style, Slice text, Length width);

#endif
