/* Tables, and the columns of elementary arithmetic. */
#include "notation/mathml/read/reading.h"

#include <math.h>

/* The next word of a list such as "left right", whose last word stands for all the rest. */
static Slice next_word(Slice *list)
{
    Slice rest = slice_trim(*list), word = slice_split(&rest, ' ');
    if (rest.length)
        *list = rest;
    return word;
}

typedef struct {
    Grid grid;
    VECTOR(Alignment) alignments; /* a column takes that of its first cell with any content */
    VECTOR(bool) is_aligned;
    VECTOR(size_t) covered_until; /* the first row that no cell above reaches into */
} Table;

static size_t span_of(const XmlNode *cell, const char *name)
{
    enum { LONGEST_SPAN = 1000 };
    Slice value = slice_trim(xml_attribute(cell, name));
    double span = 1;
    slice_take_number(&value, &span);
    return (size_t)fmin(fmax(span, 1), LONGEST_SPAN);
}

static size_t next_column(const Table *table)
{
    return vector_last(&table->grid.rows).cell_count;
}

static void add_cell(Table *table, const Notation *content, Slice *alignments, Slice own)
{
    size_t column = next_column(table);
    Slice word = next_word(alignments);
    word = own.length ? slice_trim(own) : word;
    if (column == table->alignments.count) {
        vector_push(&table->alignments, ALIGN_CENTRE);
        vector_push(&table->is_aligned, false);
        vector_push(&table->covered_until, 0);
    }
    if (!table->is_aligned.items[column])
        table->alignments.items[column] = slice_is(word, "left")    ? ALIGN_LEFT
                                          : slice_is(word, "right") ? ALIGN_RIGHT
                                                                    : ALIGN_CENTRE;
    table->is_aligned.items[column] |= !notation_is_empty(content);
    grid_add_cell(&table->grid, content);
}

/* A cell that spans several stands in the first of them. */
static void place_cell(Reading *reading, Table *table, const XmlNode *cell, Slice *alignments)
{
    size_t row = table->grid.rows.count - 1;
    while (next_column(table) < table->covered_until.count &&
           table->covered_until.items[next_column(table)] > row)
        add_cell(table, NULL, alignments, SLICE(""));
    const Notation *content = mathml_read_element(reading, cell);
    for (size_t i = span_of(cell, "columnspan"); i > 0; i--) {
        add_cell(table, content, alignments, xml_attribute(cell, "columnalign"));
        table->covered_until.items[next_column(table) - 1] = row + span_of(cell, "rowspan");
        content = NULL;
    }
    if (grid_is_too_large(&table->grid))
        mathml_fail(reading, cell, "a table is past the limit of %d cells", TABLE_CELL_LIMIT);
}

/* MathML 1 let <mtr> and <mtd> be left out. */
static void read_table_row(Reading *reading, Table *table, const XmlNode *row, Slice alignments)
{
    grid_start_row(&table->grid);
    bool has_label = xml_is(row, "mlabeledtr");
    if (!has_label && !xml_is(row, "mtr")) {
        place_cell(reading, table, row, &alignments);
        return;
    }
    mathml_refuse_text(reading, row);
    if (xml_attribute(row, "columnalign").length)
        alignments = xml_attribute(row, "columnalign");
    const XmlNode *cell = xml_child(row, NULL);
    if (has_label && cell) {
        const Notation *tag = mathml_read_element(reading, cell);
        vector_last(&table->grid.rows).tag = notation_is_empty(tag) ? NULL : tag;
        cell = xml_next(cell, NULL);
    }
    for (; cell && !reading->failed; cell = xml_next(cell, NULL))
        place_cell(reading, table, cell, &alignments);
    if (next_column(table) == 0)
        add_cell(table, NULL, &alignments, SLICE(""));
}

static bool is_line(Slice word)
{
    return slice_is(word, "solid") || slice_is(word, "dashed");
}

/* Returns the rules of the columns. */
static const uint8_t *read_rules(Reading *reading, const XmlNode *element, Grid *grid)
{
    bool has_frame = is_line(slice_trim(xml_attribute(element, "frame")));
    Slice lines = mathml_attribute(reading, element, "rowlines");
    for (size_t i = 0; i < grid->rows.count; i++)
        grid->rows.items[i].rules_above = i == 0 ? has_frame : is_line(next_word(&lines));
    grid->rules_below = has_frame;
    uint8_t *rules = ARENA_ARRAY(reading->arena, uint8_t, grid->columns + 1);
    lines = mathml_attribute(reading, element, "columnlines");
    for (size_t i = 0; i <= grid->columns; i++)
        rules[i] = i == 0 || i == grid->columns ? has_frame : is_line(next_word(&lines));
    return rules;
}

/* Whether it is the whole formula, as LibreOffice writes one of several lines. */
static bool stands_alone(const XmlNode *element)
{
    const XmlNode *parent = element->parent;
    return xml_is(parent, "semantics") && xml_is(parent->parent, "math");
}

static bool is_paired(const Table *table)
{
    for (size_t i = 0; i < table->alignments.count; i++)
        if (table->is_aligned.items[i] &&
            table->alignments.items[i] != (i % 2 ? ALIGN_LEFT : ALIGN_RIGHT))
            return false;
    return table->alignments.count > 1;
}

static void continue_equations(Reading *reading, Grid *grid)
{
    for (size_t i = 0; i < grid->rows.count; i++) {
        const GridRow *row = &grid->rows.items[i];
        const Notation **cells = grid->cells.items + row->first_cell;
        for (size_t j = 1; j < row->cell_count; j += 2)
            cells[j] = cells[j] ? compose_continuation(reading->arena, cells[j]) : NULL;
    }
}

const Notation *mathml_read_table(Reading *reading, const XmlNode *element)
{
    mathml_refuse_text(reading, element);
    bool is_display = mathml_flag(reading, element, "displaystyle", stands_alone(element));
    bool is_small = reading->inherited.script_level > 0;
    reading->inherited.is_display = is_display;
    Table table = {0};
    for (const XmlNode *row = xml_child(element, NULL); row && !reading->failed;
         row = xml_next(row, NULL))
        read_table_row(reading, &table, row, mathml_attribute(reading, element, "columnalign"));
    if (reading->failed)
        table.grid.columns = 0;
    TableKind kind = is_small      ? (table.grid.columns == 1 ? TABLE_SUBSTACK : TABLE_SMALL_MATRIX)
                     : !is_display ? TABLE_MATRIX
                     : is_paired(&table) ? TABLE_ALIGNED
                                         : TABLE_GATHERED;
    if (kind == TABLE_ALIGNED)
        continue_equations(reading, &table.grid);
    ColumnFormat format = {table.grid.columns, table.alignments.items,
                           read_rules(reading, element, &table.grid)};
    if (kind == TABLE_MATRIX && format.rules[0])
        kind = TABLE_ARRAY;
    const Notation *node = grid_table(&table.grid, reading->arena, kind, format);
    grid_free(&table.grid);
    vector_free(&table.alignments);
    vector_free(&table.is_aligned);
    vector_free(&table.covered_until);
    return node;
}

/* Elementary arithmetic: one column, set flush right, whose rows are padded with unseen digits.
 * Lines run across the whole of it, and every long division has the bracket of English schools. */

enum { MOST_PLACES = 1000 };

typedef struct {
    const Notation *content; /* NULL for a line */
    long last_place;         /* of its last digit: 0 for units, -1 for tenths */
    bool has_point;
} StackRow;

typedef VECTOR(StackRow) StackRows;

static long integer_attribute(const XmlNode *element, const char *name)
{
    Slice value = slice_trim(xml_attribute(element, name));
    double number = 0;
    slice_take_number(&value, &number);
    return lround(fmin(fmax(number, -MOST_PLACES), MOST_PLACES));
}

static const Notation *unseen(Reading *reading, const char *text)
{
    const Notation *symbol =
        notation_symbol(reading->arena, slice_of(text), ATOM_ORDINARY, ALPHABET_UPRIGHT);
    return compose_padded(reading->arena, symbol, NATURAL_PADDING, NOTATION_PHANTOM);
}

/* A small digit, in the width of a full one. */
static const Notation *read_carry(Reading *reading, const XmlNode *element)
{
    const Notation *carry = xml_is(element, "mscarry") ? mathml_read_row(reading, element)
                                                       : mathml_read_element(reading, element);
    if (xml_attribute(element, "crossout").length &&
        !slice_is(xml_attribute(element, "crossout"), "none"))
        report_at(reading->host->diagnostics, GB_WARNING, reading->host->source, element->offset,
                  "the crossing out of a borrowed digit is not set");
    Padding padding = NATURAL_PADDING;
    padding.width = (Measure){.em = 0.5};
    padding.right = (Measure){.em = 0.25, .of_width = -0.5};
    return notation_is_empty(carry)
               ? unseen(reading, "0")
               : compose_padded(reading->arena, compose_styled(reading->arena, carry, STYLE_SCRIPT),
                                padding, 0);
}

static void add_digits(Reading *reading, const XmlNode *element, StackRow *row)
{
    const Notation *item =
        xml_is(element, "none") ? unseen(reading, "0") : mathml_read_element(reading, element);
    const char *point =
        item->kind == NOTATION_SYMBOL && xml_is(element, "mn") ? strchr(item->text, '.') : NULL;
    if (point && !row->has_point) {
        row->has_point = true;
        row->last_place -= (long)strlen(point + 1);
    } else if (row->has_point) {
        row->last_place -=
            item->kind == NOTATION_SYMBOL ? (long)utf8_count(slice_of(item->text)) : 1;
    }
    vector_push(&reading->items, compose_atom(reading->arena, item, ATOM_ORDINARY));
}

static void read_stack_row(Reading *reading, const XmlNode *element, long position, StackRows *rows)
{
    position += integer_attribute(element, "position");
    StackRow row = {.last_place = position};
    size_t start = reading->items.count;
    if (xml_is(element, "msgroup")) {
        if (++reading->depth > MARKUP_NESTING_LIMIT)
            mathml_read_element(reading, element);
        for (const XmlNode *child = xml_child(element, NULL); child && !reading->failed;
             child = xml_next(child, NULL)) {
            read_stack_row(reading, child, position, rows);
            position += integer_attribute(element, "shift");
        }
        reading->depth--;
        return;
    }
    if (xml_is(element, "mscarries")) {
        XML_EACH (child, element, NULL)
            vector_push(&reading->items, read_carry(reading, child));
    } else if (xml_is(element, "msrow")) {
        XML_EACH (child, element, NULL)
            add_digits(reading, child, &row);
    } else if (!xml_is(element, "msline")) {
        add_digits(reading, element, &row);
    }
    if (!xml_is(element, "msline"))
        row.content = compose_row(reading->arena, &reading->items, start);
    if (labs(row.last_place) > MOST_PLACES)
        mathml_fail(reading, element, "a digit stands past the limit of %d places", MOST_PLACES);
    vector_push(rows, row);
}

static const Notation *stack_table(Reading *reading, const StackRows *rows)
{
    long lowest = 0;
    bool has_point = false;
    for (size_t i = 0; i < rows->count; i++) {
        lowest = rows->items[i].content && rows->items[i].last_place < lowest
                     ? rows->items[i].last_place
                     : lowest;
        has_point |= rows->items[i].has_point;
    }
    Grid grid = {0};
    const Notation *digit = unseen(reading, "0"), *point = unseen(reading, ".");
    for (size_t i = 0; i < rows->count && !reading->failed; i++) {
        const StackRow *row = &rows->items[i];
        if (!row->content) {
            grid.rules_below = 1;
            continue;
        }
        size_t start = reading->items.count;
        vector_push(&reading->items, row->content);
        if (has_point && !row->has_point && row->last_place >= 0)
            vector_push(&reading->items, point);
        for (long place = row->last_place; place > lowest; place--)
            vector_push(&reading->items, digit);
        grid_start_row(&grid);
        grid_add_cell(&grid, compose_row(reading->arena, &reading->items, start));
    }
    const Notation *table = grid_table(&grid, reading->arena, TABLE_MATRIX,
                                       (ColumnFormat){1, &(Alignment){ALIGN_RIGHT}, NULL});
    grid_free(&grid);
    return table;
}

/* <mlongdiv> starts with the divisor, the result and the dividend. */
const Notation *mathml_read_stack(Reading *reading, const XmlNode *element)
{
    mathml_refuse_text(reading, element);
    const XmlNode *child = xml_child(element, NULL);
    const Notation *divisor = NULL;
    if (child && xml_is(element, "mlongdiv")) {
        divisor = mathml_read_element(reading, child);
        child = xml_next(child, NULL);
    }
    StackRows rows = {0};
    for (; child; child = xml_next(child, NULL))
        read_stack_row(reading, child, 0, &rows);
    if (divisor && (rows.count < 2 || !rows.items[1].content)) {
        mathml_fail(reading, element, "<mlongdiv> needs a divisor, a result and a dividend");
    } else if (divisor) {
        const Notation *parts[] = {
            notation_symbol(reading->arena, SLICE(")"), ATOM_CLOSE, ALPHABET_UPRIGHT),
            rows.items[1].content};
        const Notation *dividend = notation_row(reading->arena, ROW_PLAIN, parts, 2);
        Notation *line = notation_accent(reading->arena, dividend, SLICE("\u0305"));
        line->flags = NOTATION_STRETCHY;
        rows.items[1].content =
            notation_row(reading->arena, ROW_PLAIN, (const Notation *[]){divisor, line}, 2);
    }
    const Notation *table = stack_table(reading, &rows);
    vector_free(&rows);
    return table;
}
