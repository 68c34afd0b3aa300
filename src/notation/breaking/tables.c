/* Tables that are too wide or too tall. A matrix is set in labelled blocks. If one of its entries
 * needs several lines, or the rows are equations or cases, the rows are written out in turn. */
#include "notation/breaking/flow.h"

#include <math.h>

/* The rows or columns from `first` up to `end`. */
typedef struct {
    size_t first, end;
} Range;

Length *column_widths(Flow *flow, const Notation *table)
{
    enum { CELLS_REMEMBERED = 4096 };
    size_t columns = table->attributes->table->columns;
    Length *widths = ARENA_ARRAY(flow->nodes, Length, columns);
    for (size_t i = 0; i < table->count; i++) {
        const Notation *cell = table->children[i];
        if (!cell)
            continue;
        Extent extent =
            is_oversized(flow, cell) ? (Extent){.width = INFINITY} : measure(flow, cell);
        if (extent.height + extent.depth > flow->measures->tallest)
            extent.width = INFINITY;
        widths[i % columns] = fmax(widths[i % columns], extent.width);
        if (i % CELLS_REMEMBERED == CELLS_REMEMBERED - 1)
            typesetter_forget(flow->typesetter);
    }
    return widths;
}

static const Notation *label_for(Flow *flow, const char *what, Range range)
{
    Slice text = range.end - range.first == 1
                     ? arena_format(flow->nodes, "%s %zu", what, range.end)
                     : arena_format(flow->nodes, "%ss %zu-%zu", what, range.first + 1, range.end);
    return notation_text(flow->nodes, text, ALPHABET_UPRIGHT);
}

static const Notation *block_of(Flow *flow, const Notation *table, const Notation *fence,
                                Range rows, Range columns)
{
    TableShape shape = *table->attributes->table;
    bool has_all_columns = columns.end - columns.first == shape.columns;
    shape.columns = columns.end - columns.first;
    shape.has_tag_column = false;
    shape.alignments = shape.alignments ? shape.alignments + columns.first : NULL;
    shape.column_rules = shape.column_rules ? shape.column_rules + columns.first : NULL;
    shape.row_rules = shape.row_rules ? shape.row_rules + rows.first : NULL;
    shape.row_gaps = shape.row_gaps ? shape.row_gaps + rows.first : NULL;
    NotationList cells = {0};
    for (size_t row = rows.first; row < rows.end; row++)
        for (size_t column = columns.first; column < columns.end; column++)
            vector_push(&cells, table_cell(table, row, column));
    const Notation *block = notation_table(flow->nodes, &shape, cells.items, cells.count);
    vector_free(&cells);
    if (fence) {
        Notation *fenced = notation_copy(flow->nodes, fence);
        fenced->children[CHILD_BODY] = block;
        block = fenced;
    }
    if (!has_all_columns)
        block = notation_stack(flow->nodes, block, NULL, label_for(flow, "column", columns));
    if (rows.end - rows.first < table_rows(table))
        block = notation_stack(flow->nodes, block, NULL, label_for(flow, "row", rows));
    return block;
}

/* As many columns from `first` on as seem to fit. */
static Range columns_that_fit(const Flow *flow, const Length *widths, size_t first, size_t count)
{
    Length gap = flow->measures->step, used = gap + widths[first];
    size_t end = first + 1;
    for (; end < count && used + gap + widths[end] <= room_for_picture(flow); end++)
        used += gap + widths[end];
    return (Range){first, end};
}

/* Appends the blocks for these rows, or returns false if a column does not fit. */
static bool cut_rows(Flow *flow, const Notation *table, const Notation *fence, const Length *widths,
                     Range rows, NotationList *blocks)
{
    size_t count = table->attributes->table->columns;
    for (Range columns = {0, 0}; columns.end < count;) {
        if (widths[columns.end] > room_for_picture(flow))
            return false;
        columns = columns_that_fit(flow, widths, columns.end, count);
        for (;; columns.end--) {
            if (columns.end == columns.first)
                return false;
            const Notation *block = block_of(flow, table, fence, rows, columns);
            Length width =
                typeset(flow->typesetter, &flow->scratch, dressed(flow, block), flow->style)->width;
            arena_reset(&flow->scratch);
            if (width <= room_for_picture(flow)) {
                vector_push(blocks, block);
                break;
            }
        }
    }
    return true;
}

/* As many rows from `first` on as a page is sure to hold. */
static Range rows_that_fit(Flow *flow, const Notation *table, size_t first)
{
    Length used = 0;
    size_t end = first;
    for (; end < table_rows(table); end++) {
        Length height = 1;
        for (size_t column = 0; column < table->attributes->table->columns; column++) {
            const Notation *cell = table_cell(table, end, column);
            Extent extent = cell ? measure(flow, cell) : (Extent){0};
            height = fmax(height, extent.height + extent.depth);
        }
        used += height * 1.2;
        if (used > flow->measures->tallest && end > first)
            break;
    }
    typesetter_forget(flow->typesetter);
    return (Range){first, end};
}

static bool walk_blocks(Flow *flow, const Notation *table, const Notation *fence)
{
    const Length *widths = column_widths(flow, table);
    bool fits = true;
    for (size_t i = 0; i < table->attributes->table->columns; i++)
        fits &= widths[i] <= room_for_picture(flow);
    NotationList blocks = {0};
    for (Range rows = {0, 0}; fits && rows.end < table_rows(table);) {
        rows = rows_that_fit(flow, table, rows.end);
        fits = cut_rows(flow, table, fence, widths, rows, &blocks);
    }
    for (size_t i = 0; fits && i < blocks.count && !flow->is_stopped; i++) {
        Extent extent = measure(flow, blocks.items[i]);
        if (i > 0) {
            flow->joint.role = ROW_APPLICATION;
            set_penalty(flow, BREAK_FORCED);
            flow->window = flow->tokens.count; /* a block is as much to hold as many tokens */
        }
        add_token(flow, blocks.items[i], &extent);
    }
    vector_free(&blocks);
    return fits;
}

const Notation *joined_cells(Flow *flow, const Notation *table, size_t row, size_t first,
                             size_t end)
{
    const TableShape *shape = table->attributes->table;
    bool has_commas = !table_is_display(table) && shape->kind != TABLE_CASES;
    NotationList cells = {0};
    for (size_t column = first; column < end; column++) {
        bool is_apart =
            shape->kind == TABLE_ALIGNED ? column % 2 == 0 : shape->kind != TABLE_EQNARRAY;
        if (column > first && has_commas)
            vector_push(&cells, new_symbol(flow, ",", ATOM_PUNCTUATION));
        else if (column > first && is_apart)
            vector_push(&cells, notation_space(flow->nodes, 1));
        if (table_cell(table, row, column))
            vector_push(&cells, table_cell(table, row, column));
    }
    const Notation *joined = notation_row(flow->nodes, ROW_PLAIN, cells.items, cells.count);
    vector_free(&cells);
    survey(flow, joined);
    return joined;
}

static const char *text_of(const Notation *fence, size_t side)
{
    const Notation *bracket = fence ? fence->children[side] : NULL;
    return bracket && bracket->kind == NOTATION_SYMBOL ? bracket->text : "";
}

/* [[a, b], [c, d]], or {a if p; b if q}, with each row on a new line. */
static void walk_rows(Flow *flow, const Notation *table, const Notation *fence)
{
    const char *open = text_of(fence, CHILD_OPEN), *close = text_of(fence, CHILD_CLOSE);
    bool is_matrix =
        *open && *close && table->attributes->table->columns > 1 && !table_is_display(table);
    size_t depth = flow->passage.depth;
    if (*open || *close)
        add_symbol(flow, *open ? open : "{", ATOM_OPEN);
    for (size_t row = 0; row < table_rows(table) && !flow->is_stopped; row++) {
        flow->passage.depth = depth + (*open || *close);
        if (row > 0 && (fence || !table_is_display(table)))
            add_symbol(flow, is_matrix ? "," : ";", ATOM_PUNCTUATION);
        if (row > 0)
            set_penalty(flow, BREAK_FORCED);
        const Notation *cells =
            joined_cells(flow, table, row, 0, table->attributes->table->columns);
        if (is_matrix)
            walk_bracketed(flow, new_symbol(flow, "[", ATOM_OPEN), cells,
                           new_symbol(flow, "]", ATOM_CLOSE), NULL);
        else
            walk(flow, cells, false);
    }
    if (*open || *close)
        add_symbol(flow, *close ? close : "}", ATOM_CLOSE);
    flow->passage.depth = depth;
}

/* Keeps the tall brace, and breaks the rows within it, unless that is too cramped or too tall. */
static bool walk_cases(Flow *flow, const Notation *table, const Notation *fence)
{
    static const Alignment left = ALIGN_LEFT;
    static const TableShape shape = {.kind = TABLE_GATHERED, .columns = 1, .alignments = &left};
    const Measures *measures = flow->measures;
    Length width = room_for_row(flow) - 1.5 * measures->step;
    Length length = survey(flow, table).characters * (Length)table_rows(table) * measures->letter;
    if (flow->kept_lines || width < 9 * measures->step || length > width * measures->tallest)
        return false;
    NotationList lines = {0};
    for (size_t row = 0; row < table_rows(table); row++)
        break_apart(flow, joined_cells(flow, table, row, 0, table->attributes->table->columns),
                    width, &lines);
    Notation *fenced = notation_copy(flow->nodes, fence);
    fenced->children[CHILD_BODY] = notation_table(flow->nodes, &shape, lines.items, lines.count);
    vector_free(&lines);
    Extent extent = measure(flow, fenced);
    bool fits =
        extent.width <= room_for_picture(flow) && extent.height + extent.depth <= measures->tallest;
    if (fits)
        add_token(flow, fenced, &extent);
    return fits;
}

void walk_table(Flow *flow, const Notation *table, const Notation *fence)
{
    TableKind kind = table->attributes->table->kind;
    bool is_data = kind == TABLE_ARRAY || kind == TABLE_MATRIX || kind == TABLE_SMALL_MATRIX;
    bool is_one_sided = !*text_of(fence, CHILD_OPEN) != !*text_of(fence, CHILD_CLOSE);
    bool is_done = is_data && !is_one_sided ? walk_blocks(flow, table, fence)
                                            : fence && walk_cases(flow, table, fence);
    if (!is_done)
        walk_rows(flow, table, fence);
}
