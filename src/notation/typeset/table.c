/* Arrays, matrices and aligned equations, with the struts and gaps of LaTeX and amsmath. */
#include "notation/typeset/setting.h"

/* In ems. */
static const double RULE_THICKNESS = 0.04, RULE_SEPARATION = 0.2, CLEARANCE = 0.12;

/* Lengths are in ems of text style. */
typedef struct {
    MathStyle style;
    double strut_height, strut_depth;
    double pitch; /* from baseline to baseline, if that leaves `least_gap` */
    double least_gap, crowded_gap;
    double margin;  /* outside the first and last columns */
    double gaps[2]; /* after odd and even columns */
} Habit;

/* clang-format off */
static const Habit habits[] = {
    [TABLE_ARRAY]        = {STYLE_TEXT,    0.84,  0.36,  0,     0,     0,     0.5,   {1, 1}},
    [TABLE_MATRIX]       = {STYLE_TEXT,    0.84,  0.36,  0,     0,     0,     0,     {1, 1}},
    [TABLE_SMALL_MATRIX] = {STYLE_SCRIPT,  0,     0,     0.6,   0.15,  0.15,  0.167, {0.278, 0.278}},
    [TABLE_CASES]        = {STYLE_TEXT,    1.008, 0.432, 0,     0,     0,     0,     {1, 1}},
    [TABLE_ALIGNED]      = {STYLE_DISPLAY, 0.84,  0.36,  1.5,   0.299, 0.4,   0,     {0, 1}},
    [TABLE_GATHERED]     = {STYLE_DISPLAY, 0.84,  0.36,  1.5,   0.299, 0.4,   0,     {1, 1}},
    [TABLE_EQNARRAY]     = {STYLE_DISPLAY, 0.84,  0.36,  1.5,   0.299, 0.4,   0,     {1, 1}},
    [TABLE_SUBSTACK]     = {STYLE_SCRIPT,  0,     0,     0.552, 0.084, 0.084, 0,     {0.278, 0.278}},
};
/* clang-format on */

/* A row or a column. */
typedef struct {
    Length at; /* a column's left edge, or a row's baseline from the table's top */
    Length width, height, depth;
} Track;

typedef struct {
    Typesetter *typesetter;
    const TableShape *shape;
    const Habit *habit;
    double em;
    const Box **cells;
    Track *rows, *columns;
    size_t row_count, column_count;
    Rules rules;
} Table;

static void set_cells(Table *table, Setting setting, const Notation *node)
{
    Typesetter *typesetter = table->typesetter;
    MathStyle style = table->habit->style;
    if (typesetter->on_grid && style == STYLE_TEXT && setting.style == STYLE_DISPLAY)
        style = STYLE_DISPLAY; /* or every fraction would take a slash */
    for (size_t i = 0; i < table->row_count; i++) {
        table->rows[i].height = ems_up(typesetter, table->habit->strut_height * table->em);
        table->rows[i].depth = ems_up(typesetter, table->habit->strut_depth * table->em);
    }
    for (size_t i = 0; i < node->count; i++) {
        const Box *box = set_node(typesetter, in_style(setting, style), node->children[i]).box;
        Track *row = &table->rows[i / table->column_count];
        Track *column = &table->columns[i % table->column_count];
        row->height = fmax(row->height, box->height);
        row->depth = fmax(row->depth, box->depth);
        column->width = fmax(column->width, box->width);
        table->cells[i] = box;
    }
}

/* Returns the room that they take. LaTeX centres a lone rule in the gap, which it does not widen.
 */
static Length add_column_rules(Table *table, size_t column, Length x)
{
    size_t count = table->shape->column_rules ? table->shape->column_rules[column] : 0;
    bool on_grid = table->typesetter->on_grid;
    Length step = on_grid ? 1 : RULE_SEPARATION * table->em;
    for (size_t i = 0; i < count; i++)
        vector_push(&table->rules.lefts,
                    x + (Length)i * step - (on_grid ? 0 : table->rules.thickness / 2));
    return count == 0 ? 0 : (Length)(on_grid ? count : count - 1) * step;
}

/* Returns the table's width. */
static Length place_columns(Table *table)
{
    const Typesetter *typesetter = table->typesetter;
    Length margin = ems_across(typesetter, table->habit->margin * table->em);
    Length x = add_column_rules(table, 0, 0) + margin;
    if (typesetter->on_grid && table->shape->kind == TABLE_CASES)
        x += 1;
    for (size_t i = 0; i < table->column_count; i++) {
        table->columns[i].at = x;
        x += table->columns[i].width;
        bool is_last = i + 1 == table->column_count;
        Length gap = ems_across(typesetter, table->habit->gaps[i % 2] * table->em);
        Length before_rules = is_last ? margin : centred(typesetter, gap, 0);
        x += add_column_rules(table, i + 1, x + before_rules) + (is_last ? margin : gap);
    }
    return x;
}

/* `y` falls from 0 at the table's top. Returns the room that they take. */
static Length add_row_rules(Table *table, size_t row, Length y)
{
    size_t count = table->shape->row_rules ? table->shape->row_rules[row] : 0;
    Length step = table->typesetter->on_grid ? 1 : RULE_SEPARATION * table->em;
    for (size_t i = 0; i < count; i++)
        vector_push(&table->rules.bottoms, y - (Length)i * step - table->rules.thickness);
    return count == 0 ? 0 : (Length)(count - 1) * step + table->rules.thickness;
}

/* A blank row parts rows that are tall, and gives a pair of rows a middle to align on. */
static Length cell_gap_below(const Table *table, size_t row)
{
    const Track *upper = &table->rows[row], *lower = upper + 1;
    if (table->habit->style == STYLE_SCRIPT ||
        (table->shape->row_rules && table->shape->row_rules[row + 1]))
        return 0;
    return upper->height + upper->depth > 1 || lower->height + lower->depth > 1 ||
           (table->row_count == 2 && table->habit->style == STYLE_TEXT);
}

/* LaTeX lets a deep cell touch a tall one below it. This is the gap that keeps them apart. */
static Length clearance_below(const Table *table, size_t row)
{
    Length room = table->rows[row].depth + table->rows[row + 1].height, gap = 0;
    const Box **upper = table->cells + row * table->column_count,
              **lower = upper + table->column_count;
    for (size_t i = 0; i < table->column_count && lower[i]; i++)
        gap = fmax(gap, upper[i]->depth + CLEARANCE * table->em + lower[i]->height - room);
    return gap;
}

static Length gap_below(const Table *table, size_t row)
{
    const Habit *habit = table->habit;
    Length asked = table->shape->row_gaps ? table->shape->row_gaps[row] * table->em : 0;
    bool is_last = row + 1 == table->row_count;
    if (table->typesetter->on_grid)
        return is_last ? 0 : fmax(ems_up(table->typesetter, asked), cell_gap_below(table, row));
    if (is_last)
        return asked;
    Length gap = habit->pitch * table->em - table->rows[row].depth - table->rows[row + 1].height;
    if (gap < habit->least_gap * table->em)
        gap = habit->crowded_gap * table->em;
    return habit->pitch > 0 || asked < 0 ? gap + asked : fmax(asked, clearance_below(table, row));
}

/* Returns the table's height plus depth. */
static Length place_rows(Table *table)
{
    Length y = -add_row_rules(table, 0, 0);
    for (size_t i = 0; i < table->row_count; i++) {
        table->rows[i].at = y - table->rows[i].height;
        y = table->rows[i].at - table->rows[i].depth - gap_below(table, i);
        y -= add_row_rules(table, i + 1, y);
    }
    return -y;
}

static Length offset_in_column(const Table *table, size_t column, const Box *cell)
{
    Alignment alignment = table_alignment(table->shape, column);
    Length room = table->columns[column].width;
    return alignment == ALIGN_LEFT    ? 0
           : alignment == ALIGN_RIGHT ? room - cell->width
                                      : centred(table->typesetter, room, cell->width);
}

Item set_table(Typesetter *typesetter, Setting setting, const Notation *node)
{
    const TableShape *shape = node->attributes->table;
    if (shape->columns == 0 || node->count == 0)
        return item_of(box_blank(typesetter->arena, 0, 0, 0), CONTOUR_NONE, 0);
    Table table = {.typesetter = typesetter, .shape = shape, .habit = &habits[shape->kind]};
    table.em = setting.zoom;
    table.column_count = shape->columns;
    table.row_count = (node->count + shape->columns - 1) / shape->columns;
    table.cells = ARENA_ARRAY(typesetter->arena, const Box *, table.row_count *table.column_count);
    table.rows = ARENA_ARRAY(typesetter->arena, Track, table.row_count);
    table.columns = ARENA_ARRAY(typesetter->arena, Track, table.column_count);
    table.rules.thickness = typesetter->on_grid ? 1 : RULE_THICKNESS * table.em;
    set_cells(&table, setting, node);
    Length width = place_columns(&table), size = place_rows(&table);

    for (size_t i = 0; i < node->count; i++) {
        size_t column = i % table.column_count;
        if (node->children[i])
            vector_push(&typesetter->placed,
                        (Placed){table.cells[i],
                                 table.columns[column].at +
                                     offset_in_column(&table, column, table.cells[i]),
                                 table.rows[i / table.column_count].at});
    }
    table.rules.bounds = (Bounds){0, -size, width, 0};
    place_rules(typesetter, &table.rules);
    Box *box = assemble_placed(typesetter, width);
    box->depth = size;

    Length top = constant(typesetter, setting, AXIS_HEIGHT) + size / 2;
    if (typesetter->on_grid)
        top = table.row_count == 1 ? -table.rows[0].at : floor(top);
    unsigned traits = ITEM_SEVERAL | (size > 1 ? ITEM_TALL : 0);
    return with_class(item_of(raised(typesetter, box, top), CONTOUR_APART, traits),
                      node->atom_class);
}
