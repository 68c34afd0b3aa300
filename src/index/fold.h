/* Folds an entry into fixed-pitch lines, as pieces of text with their places in cells. */
#ifndef INDEX_FOLD_H
#define INDEX_FOLD_H

#include "index/entry.h"
#include "index/settings.h"

typedef enum {
    SEGMENT_TITLE,
    SEGMENT_KEY,
    SEGMENT_MARK, /* the ellipsis at a cut, or the stroke at which a kwac title starts over */
    SEGMENT_REFERENCE,
} SegmentKind;

typedef struct {
    SegmentKind kind;
    Slice text;         /* never empty; title and key point into the entry's title */
    size_t cell, cells; /* its first cell, counted from 0, and its width */
} Segment;

enum { MAX_SEGMENTS = 8 };

/* The segments run from left to right and do not overlap. Each is in logical order, and is a
 * paragraph of its own to the bidirectional algorithm. A title that reads from right to left has
 * its KWIC line mirrored: the key word keeps its column, and what follows it stands to its left. */
typedef struct {
    Segment segments[MAX_SEGMENTS];
    size_t count;
    bool is_cut; /* words were lost */
} FoldedLine;

typedef struct {
    const IndexSettings *settings; /* the style, width and column, and whether it is classic */
    size_t reference_cells;        /* from index_reference_cells */
} Folding;

/* Makes the line of an entry that starts `from` bytes into its title, at first 0. Returns where the
 * next line starts, or 0 after the last. Only the kwoc style has several. Headings are the
 * caller's to print: see style_has_headings. */
size_t fold_entry(const Folding *folding, const Entry *entry, size_t from, FoldedLine *line);

/* For outputs that align by measure: the words next to the key word, as far as they fill a number
 * of cells on each side, which but for the kwoc style must not be above the index's width. */
typedef struct {
    Slice before, after;
    bool is_cut_before, is_cut_after;
} Context;

Context fold_context(const Entry *entry, size_t cells);

/* The longest start of a text that fits in some cells, cut between any two characters. */
Slice fold_characters(Slice text, size_t cells);
/* Takes from the front of a paragraph as many words as fill some cells, and at least a character.
 */
Slice fold_paragraph(Slice *rest, size_t cells);

#endif
