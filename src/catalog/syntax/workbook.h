/* The inside of an xlsx file: its sheets, as rows of text. */
#ifndef CATALOG_SYNTAX_WORKBOOK_H
#define CATALOG_SYNTAX_WORKBOOK_H

#include "catalog/syntax/table.h"

typedef struct Workbook Workbook;

/* Reads the reader's input as a workbook. Failures are reported through the reader, and leave a
 * workbook with no sheets. */
Workbook *workbook_open(Reader *reader);
/* Hidden sheets do not count. */
size_t workbook_sheet_count(const Workbook *workbook);
/* Gives each row to `visit`, until that returns false. A row's line is its number. */
void workbook_read_sheet(Workbook *workbook, size_t sheet, bool (*visit)(Table *table, Row row),
                         Table *table);
void workbook_close(Workbook *workbook);

#endif
