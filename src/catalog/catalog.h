/* Reads bibliographies, of any format, into records. */
#ifndef CATALOG_CATALOG_H
#define CATALOG_CATALOG_H

#include "base/file.h"
#include "catalog/record.h"

typedef enum {
    CATALOG_AUTO, /* the content tells */
    CATALOG_LINES,
    CATALOG_CSV,
    CATALOG_XLSX,
    CATALOG_BIBTEX,
    CATALOG_RIS,
    CATALOG_MEDLINE,
    CATALOG_WOS,
    CATALOG_CSL_JSON,
    CATALOG_PUBMED,
    CATALOG_MARC,
    CATALOG_MARCXML,
    CATALOG_MODS,
    CATALOG_ENDNOTE,
    CATALOG_PROSE,
} CatalogFormat;

/* The choices of --from, by CatalogFormat: "" first, NULL last. */
extern const char *const catalog_format_names[];

/* Zeroed, these are the defaults. */
typedef struct {
    CatalogFormat format;
    const char *encoding;
    const char *title_field, *id_field; /* of a table: a column's name, or its number from 1 */
    bool strict;                        /* a skipped record fails the run */
    bool unique;                        /* drop a record that repeats an earlier one, in any file */
} CatalogOptions;

/* One run over any number of inputs. Set the first four fields, and zero the rest. */
typedef struct {
    CatalogOptions options;
    RecordHandler *handle;
    void *context;
    Diagnostics *diagnostics;
    size_t records; /* handled */
    size_t skipped; /* as damaged or without a title, each with a warning */
    size_t merged;  /* as duplicates */
    struct Duplicates *duplicates;
} Catalog;

/* Hands over the records of one input, in order. A record's place borrows the input's name.
 * Returns false if the handler did, or after reporting an error. An input without titles gets a
 * warning, since others may have some. */
bool catalog_read(Catalog *catalog, const Input *input);
/* Call after the last input, if all were read. Says how many records were skipped or merged.
 * Returns false, with an error, if no input had a title or if `strict` is broken. */
bool catalog_finish(Catalog *catalog);
void catalog_free(Catalog *catalog);

#endif
