/* BibTeX's syntax: entries, their fields, and values made of @strings and #. */
#ifndef CATALOG_SYNTAX_BIBTEX_SCANNER_H
#define CATALOG_SYNTAX_BIBTEX_SCANNER_H

#include "catalog/reader.h"

typedef struct {
    Slice text;
    bool is_abbreviation; /* the name of an @string, or a number */
} BibtexPiece;

typedef struct {
    Slice name;                 /* empty for a preamble */
    size_t first_piece, pieces; /* joined by # */
} BibtexField;

/* Set `reader`, and zero the rest. The entry lasts until the next one is asked for. */
typedef struct {
    Reader *reader;
    Slice type, key;
    size_t line;
    VECTOR(BibtexField) fields;
    VECTOR(BibtexPiece) pieces;
    size_t length; /* of the entry, in the window */
    Interner string_names;
    VECTOR(Slice) strings;
    Arena arena;
    Buffer name, value;
    size_t allowance; /* bytes that @strings may still add */
} BibtexScanner;

/* Moves to the next sound entry or preamble. It learns @strings, passes over comments, and skips
 * damaged entries with a warning. */
bool bibtex_next(BibtexScanner *scanner);
/* The field's text, as TeX. It lasts until the next call. */
Slice bibtex_value(BibtexScanner *scanner, const BibtexField *field);
void bibtex_scanner_free(BibtexScanner *scanner);

/* Whether `text` starts like an entry: "@article{". */
bool bibtex_starts_entry(Slice text);

#endif
