/* Rows of text with a separator between cells: CSV as RFC 4180 has it, and as it is found. */
#ifndef CATALOG_SYNTAX_DELIMITED_H
#define CATALOG_SYNTAX_DELIMITED_H

#include "catalog/syntax/table.h"

typedef struct {
    char separator; /* '\n' for a single column */
    bool has_quotes;
} Delimiters;

/* Set `delimiters`, and zero the rest. */
typedef struct {
    Delimiters delimiters;
    VECTOR(Slice) cells; /* of the last row; they lie in its text or in the arena */
    Arena arena;
    bool is_unclosed; /* a quote in the last row was, and so was read as a plain character */
} RowSplitter;

/* Splits the first row of `text`, and returns its length. Returns 0 if the row may go on past the
 * text, unless `is_all`. */
size_t split_row(RowSplitter *splitter, Slice text, bool is_all);
void row_splitter_free(RowSplitter *splitter);

/* Reads the rest of the input as a table. */
void delimited_read(Reader *reader, Delimiters delimiters);

#endif
