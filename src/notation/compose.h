/* Constructs of several nodes, which the readers of LaTeX and MathML both build. */
#ifndef NOTATION_COMPOSE_H
#define NOTATION_COMPOSE_H

#include "notation/notation.h"

/* The readers refuse constructs nested deeper than the first, and tables larger than the second. */
enum { MARKUP_NESTING_LIMIT = 10000, TABLE_CELL_LIMIT = 4000000 };

/* The height plus depth of \big's bracket, in em. \Big, \bigg and \Bigg each add half of it. */
#define BIG_BRACKET_SIZE 1.195

/* The child's own size. */
#define NATURAL_PADDING ((Padding){.width.of_width = 1, .height.of_height = 1, .depth.of_depth = 1})

static inline bool notation_is_empty(const Notation *node)
{
    return !node || (node->kind == NOTATION_ROW && node->count == 0);
}

static inline bool notation_is_symbol(const Notation *node, const char *text)
{
    return node && node->kind == NOTATION_SYMBOL && strcmp(node->text, text) == 0;
}

/* Whether it is only a list, whose atoms belong to the row around it. */
static inline bool notation_is_spliced(const Notation *node)
{
    return node && node->kind == NOTATION_ROW && !(node->flags & NOTATION_GROUP);
}

/* The last row may be short. */
static inline size_t table_row_count(const Notation *table)
{
    size_t columns = table->attributes->table->columns;
    return columns ? (table->count + columns - 1) / columns : 0;
}

/* Whether it has a fraction, a table or a large operator outside its scripts. */
bool notation_is_tall(const Notation *node);
/* Whether it shows nothing: it is empty, or only spaces. */
bool notation_is_blank(const Notation *node);

/* Removes the items from `start` on, and returns them as a row; one item is its own row. */
const Notation *compose_row(Arena *arena, NotationList *items, size_t start);
/* One atom of that class, as TeX's braces and \mathrel make. */
Notation *compose_atom(Arena *arena, const Notation *node, AtomClass atom_class);
/* Puts an empty atom first, so that a leading sign is spaced as if it had its left operand. */
Notation *compose_continuation(Arena *arena, const Notation *node);
Notation *compose_empty_atom(Arena *arena);
/* `count` math units, of which 18 make an em. */
Notation *compose_math_space(Arena *arena, double count);
Notation *compose_newline(Arena *arena);
Notation *compose_styled(Arena *arena, const Notation *node, MathStyle style);
Notation *compose_padded(Arena *arena, const Notation *node, Padding padding, uint16_t flags);
Notation *compose_tagged(Arena *arena, const Notation *formula, const Notation *tag);

/* A table being read, whose rows may differ in length. Zeroed is ready. */
typedef struct {
    size_t first_cell, cell_count;
    uint8_t rules_above;
    Length gap_below;
    const Notation *tag; /* the row's equation number, or NULL */
} GridRow;

typedef struct {
    NotationList cells;
    VECTOR(GridRow) rows;
    size_t columns; /* of the longest row */
    uint8_t rules_below;
} Grid;

void grid_start_row(Grid *grid);
void grid_add_cell(Grid *grid, const Notation *cell);
bool grid_is_too_large(const Grid *grid);

/* What is said of the first `count` columns. Any others are like the last, with no rules. */
typedef struct {
    size_t count;
    const Alignment *alignments;
    const uint8_t *rules; /* count + 1 of them, or NULL */
} ColumnFormat;

/* Tags make a last column, unless there is only one row. */
const Notation *grid_table(const Grid *grid, Arena *arena, TableKind kind, ColumnFormat format);
void grid_free(Grid *grid);

#endif
