/* BibTeX and biblatex. */
#include "catalog/formats/formats.h"
#include "catalog/syntax/bibtex_names.h"
#include "catalog/syntax/bibtex_scanner.h"
#include "catalog/syntax/crossref.h"

enum { CONTAINER_ROWS = 4 }; /* the first ones, which name what a work is a part of */

/* clang-format off */
static const FieldName fields[] = {
    {"journal", FIELD_SOURCE}, {"journaltitle", FIELD_SOURCE}, {"booktitle", FIELD_SOURCE},
    {"maintitle", FIELD_SOURCE},
    {"title", FIELD_TITLE}, {"subtitle", FIELD_SUBTITLE},
    {"author", FIELD_AUTHORS}, {"editor", FIELD_AUTHORS},
    {"year", FIELD_YEAR}, {"date", FIELD_YEAR},
    {"publisher", FIELD_SOURCE}, {"school", FIELD_SOURCE}, {"institution", FIELD_SOURCE},
    {"organization", FIELD_SOURCE}, {"howpublished", FIELD_SOURCE},
    {"doi", FIELD_DOI}, {"url", FIELD_URL},
    {"issuetitle", FIELD_TITLE}, {"shorttitle", FIELD_TITLE},
    {0},
};
/* clang-format on */

static bool is_named(Slice name, const char *wanted)
{
    return ascii_lower(name.bytes[0]) == wanted[0] && slice_is_caseless(name, wanted);
}

static void offer_field(BibtexScanner *scanner, const BibtexField *field)
{
    unsigned row = 0;
    while (fields[row].name && !is_named(field->name, fields[row].name))
        row++;
    if (!fields[row].name)
        return;
    Slice value = bibtex_value(scanner, field);
    if (fields[row].field == FIELD_AUTHORS)
        bibtex_offer_names(scanner->reader, row, value);
    else
        reader_offer(scanner->reader, fields[row].field, row, value);
}

static void read_entry(BibtexScanner *scanner, Crossrefs *crossrefs)
{
    Reader *reader = scanner->reader;
    Slice type = scanner->type;
    const BibtexField *crossref = NULL;
    reader_offer(reader, FIELD_ID, 0, scanner->key);
    for (size_t i = 0; i < scanner->fields.count; i++) {
        const BibtexField *field = &scanner->fields.items[i];
        if (is_named(field->name, "crossref") || (!crossref && is_named(field->name, "xdata")))
            crossref = field;
        else
            offer_field(scanner, field);
    }
    Buffer *source = &reader->fields[FIELD_SOURCE];
    bool is_part = is_named(type, "article") || is_named(type, "inproceedings") ||
                   is_named(type, "incollection");
    bool has_container = source->length && reader->ranks[FIELD_SOURCE] < CONTAINER_ROWS;
    if (has_container && !is_part && !is_named(type, "misc")) /* a book may have only a booktitle */
        reader_offer(reader, FIELD_TITLE, COUNT_OF(fields), buffer_slice(source));
    crossrefs_emit(
        crossrefs,
        (EntryLinks){
            .key = scanner->key,
            .parent_key = crossref ? slice_trim(bibtex_value(scanner, crossref)) : SLICE(""),
            .line = scanner->line,
            .has_container = has_container,
            .is_likely_parent = !is_part,
            .is_data_only = is_named(type, "xdata") || is_named(type, "set"),
        });
}

static void read_bibtex(Reader *reader)
{
    BibtexScanner scanner = {.reader = reader};
    Crossrefs crossrefs = {.reader = reader};
    reader->dress = DRESS_TEX;
    while (bibtex_next(&scanner)) {
        if (is_named(scanner.type, "preamble"))
            tex_read_preamble(&reader->cleaner.tex, bibtex_value(&scanner, scanner.fields.items),
                              &reader->cleaner.math);
        else
            read_entry(&scanner, &crossrefs);
    }
    crossrefs_finish(&crossrefs);
    bibtex_scanner_free(&scanner);
}

/* An entry at the start of a line; or nothing but comments, which may fill the head. */
static bool recognise(const Reader *reader, Slice head)
{
    enum { MOST_LINES_BEFORE = 200 };
    (void)reader;
    size_t comments = 0, others = 0;
    while ((head = slice_trim(head)).length && others < MOST_LINES_BEFORE) {
        if (bibtex_starts_entry(head) &&
            (slice_find(head, "=") || (others == 0 && slice_find(head, "{"))))
            return true;
        Slice line = slice_split(&head, '\n');
        if (comments == 0 && others == 0 && slice_find(line, ",\""))
            return false; /* a table, with an entry in a cell */
        ++*(slice_starts_with(line, "%") ? &comments : &others);
    }
    return comments > 0 && others == 0;
}

const Format bibtex_format = {CATALOG_BIBTEX, false, recognise, read_bibtex};
