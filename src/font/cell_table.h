/* The contents of a cell font's file. fonts/unicode.cells describes the format. */
#ifndef FONT_CELL_TABLE_H
#define FONT_CELL_TABLE_H

#include "base/table.h"
#include "font/math_shapes.h"

/* What a file can say of a character. */
typedef enum {
    CELL_SPELL,
    CELL_SUPERSCRIPT,
    CELL_SUBSCRIPT,
    CELL_MARK,
    CELL_ACCENT,
    CELL_BAR,
    CELL_DISPLAY,  /* three rows */
    CELL_TALL,     /* the four pieces */
    CELL_WIDE,     /* likewise */
    CELL_ALPHABET, /* of the alphabet's own A: what comes before and after a plain letter */
    CELL_PROPERTY_COUNT,
} CellProperty;

enum { PIECE_FIRST, PIECE_EXTENDER, PIECE_MIDDLE, PIECE_LAST };

typedef struct {
    Map entries;
    Arena arena;
    Length constants[MATH_CONSTANT_COUNT];
} CellTable;

/* Fills a zeroed table, which borrows the text. Returns the number of the first faulty line, or 0.
 */
size_t cell_table_read(CellTable *table, Slice text);
/* The property's values, or NULL if the file gives none. */
const Slice *cell_table_find(const CellTable *table, CellProperty property, CodePoint code);
void cell_table_free(CellTable *table);

#endif
