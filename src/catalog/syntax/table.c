#include "catalog/syntax/table.h"

#include "catalog/syntax/author_cells.h"
#include "text/utf8.h"

enum { MOST_HEADINGS = 1000 };

static Slice cell_at(Row row, size_t index)
{
    return index < row.count ? slice_trim(row.cells[index]) : (Slice){0};
}

static size_t count_filled(Row row)
{
    size_t filled = 0;
    for (size_t i = 0; i < row.count; i++)
        filled += cell_at(row, i).length > 0;
    return filled;
}

bool row_is_blank(Row row)
{
    for (size_t i = 0; i < row.count; i++)
        if (cell_at(row, i).length)
            return false;
    return true;
}

/* The index of a column that an option gives by its number; otherwise SIZE_MAX. */
static size_t numbered_column(const char *option)
{
    size_t number = 0;
    for (; option && is_ascii_digit(*option) && number < MOST_HEADINGS; option++)
        number = number * 10 + (size_t)(*option - '0');
    return option && !*option ? number - 1 : SIZE_MAX;
}

static size_t named_column(Row header, const char *option)
{
    for (size_t i = 0; option && i < header.count; i++)
        if (headings_match(header.cells[i], slice_of(option)))
            return i;
    return SIZE_MAX;
}

unsigned header_score(Row row, const CatalogOptions *options)
{
    unsigned title = 0, others = 0;
    for (size_t i = 0; i < row.count && i < MOST_HEADINGS; i++) {
        Meaning meaning = heading_meaning(row.cells[i]);
        if (meaning.field == FIELD_TITLE && title < 2)
            title = meaning.is_vague ? 1 : 2;
        others += meaning.field != FIELD_TITLE && meaning.field != FIELD_COUNT;
    }
    if (named_column(row, options->title_field) != SIZE_MAX)
        return 2 + others;
    if (options->title_field)
        return numbered_column(options->title_field) != SIZE_MAX && (title == 2 || others)
                   ? title + others
                   : 0;
    return title ? title + others : 0;
}

static void refuse(Table *table, Row shown, const char *field, const char *option)
{
    enum { MOST_SHOWN = 80, LONGEST_SHOWN = 40 };
    if (table->is_optional)
        return;
    Buffer columns = {0};
    for (size_t i = 0; i < shown.count && i < MOST_SHOWN; i++) {
        Slice cell = cell_at(shown, i), part = {cell.bytes, 0};
        while (part.length < cell.length && part.length < LONGEST_SHOWN)
            utf8_next(cell, &part.length);
        if (cell.length)
            buffer_format(&columns, "%s%zu '%.*s%s'", columns.length ? ", " : "", i + 1,
                          SLICE_FORMAT(part), part.length < cell.length ? "…" : "");
    }
    if (option)
        reader_report(table->reader, GB_ERROR, shown.line,
                      "there is no column '%s' for --%s-field; the columns are %s", option, field,
                      buffer_string(&columns));
    else
        reader_report(table->reader, GB_ERROR, shown.line,
                      "cannot tell the title column; give --title-field the name or number of one "
                      "of %s",
                      buffer_string(&columns));
    buffer_free(&columns);
}

static Row fullest_row(const Table *table)
{
    Row fullest = table->rows.items[0];
    for (size_t i = 1; i < table->rows.count; i++)
        if (count_filled(table->rows.items[i]) > count_filled(fullest))
            fullest = table->rows.items[i];
    return fullest;
}

static void add_column(Table *table, size_t index, Field field)
{
    vector_push(&table->columns, (Column){index, {.field = field}});
}

/* Returns false if the option names no column. */
static bool add_chosen_column(Table *table, Field field, const char *option)
{
    size_t index = named_column(table->header, option);
    if (index == SIZE_MAX)
        index = numbered_column(option);
    Row shown = table->header.count ? table->header : fullest_row(table);
    if (index < shown.count)
        add_column(table, index, field);
    else if (option)
        refuse(table, shown, field == FIELD_TITLE ? "title" : "id", option);
    return !option || index < shown.count;
}

/* An empty title is not made up for from a vague column, and two vague ones are no guide. */
static bool add_known_columns(Table *table, const CatalogOptions *options)
{
    size_t clear = options->title_field != NULL, vague = 0, vague_index = 0;
    for (size_t i = 0; i < table->header.count && i < MOST_HEADINGS; i++) {
        Meaning meaning = heading_meaning(table->header.cells[i]);
        if (meaning.field == FIELD_COUNT || (meaning.field == FIELD_ID && options->id_field) ||
            (meaning.field <= FIELD_SUBTITLE && options->title_field))
            continue;
        if (meaning.is_vague && meaning.field == FIELD_ID && i > 0)
            continue;
        if (meaning.is_vague && meaning.field == FIELD_TITLE) {
            vague++;
            vague_index = i;
            continue;
        }
        clear += meaning.field == FIELD_TITLE;
        vector_push(&table->columns, (Column){i, meaning});
    }
    if (clear == 0 && vague == 1 && !table->is_optional) {
        add_column(table, vague_index, FIELD_TITLE);
        reader_report(table->reader, GB_NOTE, table->header.line,
                      "titles are taken from the column '%.*s'; --title-field names another",
                      SLICE_FORMAT(cell_at(table->header, vague_index)));
        return true;
    }
    return clear > 0;
}

/* Without a header only two shapes are plain: titles alone, and titles after one-word ids. */
static bool guess_columns(Table *table)
{
    Row first = table->rows.items[0];
    size_t left = 0, filled = count_filled(first);
    while (cell_at(first, left).length == 0)
        left++;
    if (table->is_optional || filled > 2 ||
        (filled == 2 && !slice_find(cell_at(first, left + 1), " ")))
        return false;
    for (size_t i = 0; i < table->rows.count; i++) {
        Row row = table->rows.items[i];
        if (count_filled(row) != filled || cell_at(row, left + filled - 1).length == 0 ||
            (filled == 2 && slice_find(cell_at(row, left), " ")))
            return false;
    }
    add_column(table, left + filled - 1, FIELD_TITLE);
    if (filled == 2)
        add_column(table, left, FIELD_ID);
    return true;
}

/* As it does where exports were joined. */
static bool repeats_header(const Table *table, Row row)
{
    for (size_t i = 0; i < table->columns.count; i++) {
        size_t index = table->columns.items[i].index;
        if (!slice_equal(cell_at(row, index), cell_at(table->header, index)))
            return false;
    }
    return table->header.count > 0;
}

void table_read_row(Table *table, Row row)
{
    if (row_is_blank(row) || repeats_header(table, row))
        return;
    for (size_t i = 0; i < table->columns.count; i++) {
        Column column = table->columns.items[i];
        Slice cell = cell_at(row, column.index);
        if (column.meaning.field == FIELD_AUTHORS &&
            slice_is(cell_at(table->header, 0), "Item Title"))
            offer_glued_authors(table->reader, column.meaning.rank, cell);
        else if (column.meaning.field == FIELD_AUTHORS)
            offer_listed_authors(table->reader, column.meaning.rank, cell);
        else
            reader_offer(table->reader, column.meaning.field, column.meaning.rank, cell);
    }
    reader_emit(table->reader, row.line);
}

static void find_header(Table *table, const CatalogOptions *options)
{
    Row fullest = fullest_row(table);
    unsigned best = 0;
    for (size_t i = 0; i < table->rows.count; i++) {
        Row row = table->rows.items[i];
        unsigned score = header_score(row, options);
        /* Data may say "Name" or "Title page" too, but a header comes first and is as wide. */
        if (score == 1 && (count_filled(fullest) < 2 || row.cells != fullest.cells))
            continue;
        /* A line above the header, such as "Title, My search", is narrower than the table. */
        bool is_wider = count_filled(table->header) <= 2 && count_filled(row) > 2;
        if (score > best || (score && score == best && is_wider)) {
            best = score;
            table->header = row;
        }
    }
}

bool table_find_columns(Table *table)
{
    const CatalogOptions *options = &table->reader->catalog->options;
    if (table->rows.count == 0)
        return false;
    find_header(table, options);
    if (!add_chosen_column(table, FIELD_TITLE, options->title_field) ||
        !add_chosen_column(table, FIELD_ID, options->id_field))
        return false;
    if (add_known_columns(table, options) || (!table->header.count && guess_columns(table)))
        return true;
    refuse(table, table->header.count ? table->header : fullest_row(table), NULL, NULL);
    return false;
}

void table_show_row(Table *table, Row row)
{
    if (row_is_blank(row))
        return;
    Slice *cells = ARENA_ARRAY(&table->arena, Slice, row.count);
    for (size_t i = 0; i < row.count; i++)
        if (row.cells[i].length)
            cells[i] = arena_copy_slice(&table->arena, row.cells[i]);
    vector_push(&table->rows, (Row){cells, row.count, row.line});
}

void table_free(Table *table)
{
    vector_free(&table->rows);
    vector_free(&table->columns);
    arena_free(&table->arena);
}
