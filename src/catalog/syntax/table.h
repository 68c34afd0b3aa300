/* The one reader of rows and columns. It is shown the first rows, finds the header among them,
 * and then makes a record of each row below the header. */
#ifndef CATALOG_SYNTAX_TABLE_H
#define CATALOG_SYNTAX_TABLE_H

#include "catalog/syntax/columns.h"

enum { TABLE_SEARCHED_ROWS = 50 };

typedef struct {
    const Slice *cells;
    size_t count;
    size_t line;
} Row;

typedef struct {
    size_t index;
    Meaning meaning;
} Column;

/* Set `reader` and perhaps `is_optional`, and zero the rest. */
typedef struct {
    Reader *reader;
    bool is_optional; /* with no clear title column it is passed over, and is no error */
    VECTOR(Row) rows; /* copies of the first ones that are not blank */
    Arena arena;
    Row header; /* zeroed if there is none */
    VECTOR(Column) columns;
} Table;

/* Call until there are TABLE_SEARCHED_ROWS `rows`, or no more. */
void table_show_row(Table *table, Row row);
/* False if the table is empty, or its title column cannot be told. */
bool table_find_columns(Table *table);
void table_read_row(Table *table, Row row);
void table_free(Table *table);

/* How much a row looks like a header: 0 with no title column, 1 with a vague one alone, and more
 * for a clear one and for each other heading that is known. */
unsigned header_score(Row row, const CatalogOptions *options);
bool row_is_blank(Row row);

#endif
