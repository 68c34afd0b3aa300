#include "notation/compose.h"

/* Brackets that nest deeper than this are taken for tall, which also bounds the search. */
enum { DEEPEST_SEARCH = 12 };

static bool is_tall_within(const Notation *node, unsigned depth)
{
    if (!node)
        return false;
    if (depth == 0 || node->kind == NOTATION_FRACTION || node->kind == NOTATION_TABLE ||
        node->kind == NOTATION_STACK || node->kind == NOTATION_SIZED ||
        (node->kind == NOTATION_SYMBOL && (node->flags & (NOTATION_LARGE | NOTATION_STRETCHY))))
        return true;
    size_t count = node->kind == NOTATION_SCRIPTS ? 1 : node->count;
    for (size_t i = 0; i < count; i++)
        if (is_tall_within(node->children[i], depth - 1))
            return true;
    return false;
}

bool notation_is_tall(const Notation *node)
{
    return is_tall_within(node, DEEPEST_SEARCH);
}

bool notation_is_blank(const Notation *node)
{
    if (!node || node->kind == NOTATION_SPACE)
        return true;
    if (node->kind == NOTATION_TEXT)
        return slice_trim(slice_of(node->text)).length == 0;
    if (node->kind != NOTATION_ROW && node->kind != NOTATION_STYLED)
        return false;
    for (size_t i = 0; i < node->count; i++)
        if (!notation_is_blank(node->children[i]))
            return false;
    return true;
}

const Notation *compose_row(Arena *arena, NotationList *items, size_t start)
{
    size_t count = items->count - start;
    items->count = start;
    if (count == 1)
        return items->items[start];
    return notation_row(arena, ROW_PLAIN, count ? items->items + start : NULL, count);
}

Notation *compose_atom(Arena *arena, const Notation *node, AtomClass atom_class)
{
    /* Copying a long row for each pair of braces around it would take quadratic time. */
    enum { LONGEST_COPY = 64 };
    bool is_long_atom = node->count > LONGEST_COPY && !notation_is_spliced(node);
    bool takes_class = node->kind == NOTATION_ROW ||
                       (node->kind == NOTATION_SYMBOL && !(node->flags & NOTATION_LARGE)) ||
                       (node->atom_class == atom_class && node->kind != NOTATION_SPACE &&
                        node->kind != NOTATION_STYLED && !(node->flags & NOTATION_SNUG));
    Notation *atom = takes_class && !is_long_atom ? notation_copy(arena, node)
                                                  : notation_row(arena, ROW_PLAIN, &node, 1);
    atom->atom_class = atom_class & 0xF;
    atom->flags &= (uint16_t)~NOTATION_LIMITS;
    if (atom->kind == NOTATION_ROW)
        atom->flags |= NOTATION_GROUP;
    return atom;
}

Notation *compose_empty_atom(Arena *arena)
{
    Notation *atom = notation_row(arena, ROW_PLAIN, NULL, 0);
    atom->flags = NOTATION_GROUP;
    return atom;
}

Notation *compose_continuation(Arena *arena, const Notation *node)
{
    return notation_row(arena, ROW_PLAIN, (const Notation *[]){compose_empty_atom(arena), node}, 2);
}

Notation *compose_math_space(Arena *arena, double count)
{
    Notation *space = notation_space(arena, count / 18);
    space->flags = NOTATION_SCALED;
    return space;
}

Notation *compose_newline(Arena *arena)
{
    Notation *space = notation_space(arena, 1);
    space->flags = NOTATION_NEWLINE;
    return space;
}

Notation *compose_styled(Arena *arena, const Notation *node, MathStyle style)
{
    return notation_wrap(arena, NOTATION_STYLED, node, (NotationAttributes){.style = style});
}

Notation *compose_padded(Arena *arena, const Notation *node, Padding padding, uint16_t flags)
{
    NotationAttributes attributes = {.padding = arena_copy(arena, &padding, sizeof padding)};
    Notation *padded = notation_wrap(arena, NOTATION_PADDED, node, attributes);
    padded->flags = flags;
    return padded;
}

Notation *compose_tagged(Arena *arena, const Notation *formula, const Notation *tag)
{
    return notation_new(arena, NOTATION_TAGGED, (const Notation *[]){formula, tag}, 2);
}

void grid_start_row(Grid *grid)
{
    vector_push(&grid->rows,
                (GridRow){.first_cell = grid->cells.count, .rules_above = grid->rules_below});
    grid->rules_below = 0;
}

void grid_add_cell(Grid *grid, const Notation *cell)
{
    vector_push(&grid->cells, notation_is_empty(cell) ? NULL : cell);
    if (++vector_last(&grid->rows).cell_count > grid->columns)
        grid->columns++;
}

bool grid_is_too_large(const Grid *grid)
{
    return grid->columns * grid->rows.count > TABLE_CELL_LIMIT;
}

static void shape_columns(TableShape *shape, Arena *arena, ColumnFormat format)
{
    if (format.count == 0)
        return;
    Alignment *alignments = ARENA_ARRAY(arena, Alignment, shape->columns);
    uint8_t *rules = ARENA_ARRAY(arena, uint8_t, shape->columns + 1);
    for (size_t i = 0; i < shape->columns; i++)
        alignments[i] = format.alignments[i < format.count ? i : format.count - 1];
    shape->alignments = alignments;
    for (size_t i = 0; format.rules && i <= format.count && i <= shape->columns; i++) {
        rules[i] = format.rules[i];
        if (rules[i])
            shape->column_rules = rules;
    }
}

static void shape_rows(TableShape *shape, Arena *arena, const Grid *grid)
{
    size_t count = grid->rows.count;
    uint8_t *rules = ARENA_ARRAY(arena, uint8_t, count + 1);
    Length *gaps = ARENA_ARRAY(arena, Length, count + 1);
    for (size_t i = 0; i <= count; i++) {
        rules[i] = i < count ? grid->rows.items[i].rules_above : grid->rules_below;
        gaps[i] = i < count ? grid->rows.items[i].gap_below : 0;
        if (rules[i])
            shape->row_rules = rules;
        if (gaps[i] != 0)
            shape->row_gaps = gaps;
    }
}

static bool has_tags(const Grid *grid)
{
    for (size_t i = 0; i < grid->rows.count; i++)
        if (grid->rows.items[i].tag)
            return true;
    return false;
}

const Notation *grid_table(const Grid *grid, Arena *arena, TableKind kind, ColumnFormat format)
{
    if (grid->columns == 0)
        return notation_row(arena, ROW_PLAIN, NULL, 0);
    size_t row_count = grid->rows.count;
    bool has_tag_column = row_count > 1 && has_tags(grid);
    TableShape shape = {.kind = kind, .columns = grid->columns + has_tag_column};
    shape.has_tag_column = has_tag_column;
    shape_columns(&shape, arena, format);
    shape_rows(&shape, arena, grid);

    const Notation **cells = ARENA_ARRAY(arena, const Notation *, row_count *shape.columns);
    for (size_t i = 0; i < row_count; i++) {
        const GridRow *row = &grid->rows.items[i];
        for (size_t j = 0; j < row->cell_count; j++)
            cells[i * shape.columns + j] = grid->cells.items[row->first_cell + j];
        if (row->tag && has_tag_column) {
            const Notation *parts[] = {notation_space(arena, 1), row->tag};
            cells[i * shape.columns + grid->columns] = notation_row(arena, ROW_PLAIN, parts, 2);
        }
    }
    const Notation *table = notation_table(arena, &shape, cells, row_count * shape.columns);
    const Notation *only_tag = row_count == 1 ? grid->rows.items[0].tag : NULL;
    return only_tag ? compose_tagged(arena, table, only_tag) : table;
}

void grid_free(Grid *grid)
{
    vector_free(&grid->cells);
    vector_free(&grid->rows);
}
