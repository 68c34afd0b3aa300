/* Excel workbooks. Every sheet with a clear title column is read; failing that, the first that has
 * any rows is read as a CSV file would be. */
#include "catalog/formats/formats.h"
#include "catalog/syntax/workbook.h"

static bool show_row(Table *table, Row row)
{
    table_show_row(table, row);
    return table->rows.count < TABLE_SEARCHED_ROWS;
}

static bool read_row(Table *table, Row row)
{
    if (row.line > table->header.line)
        table_read_row(table, row);
    return true;
}

static bool read_sheet(Reader *reader, Workbook *workbook, size_t sheet, bool is_optional)
{
    Table table = {.reader = reader, .is_optional = is_optional};
    workbook_read_sheet(workbook, sheet, show_row, &table);
    bool has_titles = table_find_columns(&table);
    if (has_titles)
        workbook_read_sheet(workbook, sheet, read_row, &table);
    table_free(&table);
    return has_titles;
}

static void read_xlsx(Reader *reader)
{
    Workbook *workbook = workbook_open(reader);
    size_t count = workbook_sheet_count(workbook);
    bool found = false;
    for (size_t sheet = 0; sheet < count && reader_is_going(reader); sheet++)
        found |= read_sheet(reader, workbook, sheet, true);
    for (size_t sheet = 0; sheet < count && reader_is_going(reader) && !found; sheet++)
        found = read_sheet(reader, workbook, sheet, false);
    workbook_close(workbook);
}

/* Other zip files are left to the decoder, which refuses them by name. */
static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    return slice_starts_with(head, "PK\3\4") && !slice_find(head, "word/") &&
           !slice_find(head, "ppt/") && slice_find(head, "xl/");
}

const Format xlsx_format = {CATALOG_XLSX, true, recognise, read_xlsx};
