/* Every format, each defined in the file of its name. To add one, list it in catalog.c too. */
#ifndef CATALOG_FORMATS_H
#define CATALOG_FORMATS_H

#include "catalog/reader.h"

extern const Format bibtex_format, csl_json_format, csv_format, endnote_format, lines_format,
    list_format, marc_format, marc_text_format, marcxml_format, medline_format, mods_format,
    prose_format, pubmed_format, refer_format, refworks_format, ris_format, wos_format,
    wos_table_format, xlsx_format;

#endif
