/* Web of Science, in its tagged form and in its tabbed one, whose header is the same tags. */
#include "catalog/formats/formats.h"
#include "catalog/syntax/delimited.h"
#include "catalog/syntax/tagged.h"

/* clang-format off */
static const FieldName fields[] = {
    {"TI", FIELD_TITLE}, {"UT", FIELD_ID},
    {"AF", FIELD_AUTHORS}, {"AU", FIELD_AUTHORS}, {"CA", FIELD_AUTHORS}, {"BE", FIELD_AUTHORS},
    {"PY", FIELD_YEAR}, {"EA", FIELD_YEAR}, {"PD", FIELD_YEAR},
    {"SO", FIELD_SOURCE}, {"PU", FIELD_SOURCE},
    {"DI", FIELD_DOI},
    {0},
};
/* clang-format on */

static const TaggedDialect dialect = {.split = split_at_blank,
                                      .openers = "PT ",
                                      .closer = "ER ",
                                      .ignored = "FN VR EF ",
                                      .author_per_line = true,
                                      .fields = fields};

static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    return tagged_recognise(&dialect, head);
}

static void read_wos(Reader *reader)
{
    tagged_read(&dialect, reader);
}

const Format wos_format = {CATALOG_WOS, false, recognise, read_wos};

static bool recognise_table(const Reader *reader, Slice head)
{
    (void)reader;
    head = slice_trim(head);
    Slice header = slice_split(&head, '\n');
    return slice_starts_with(header, "PT\t") && slice_find(header, "\tTI\t");
}

/* A quotation mark is a part of the title, unless a spreadsheet has saved the file again. */
static void read_table(Reader *reader)
{
    Slice head = reader_head(reader);
    bool has_quotes = slice_find(head, "\nJ\t\"") || slice_find(head, "\"\"\"");
    delimited_read(reader, (Delimiters){'\t', has_quotes});
}

const Format wos_table_format = {CATALOG_WOS, false, recognise_table, read_table};
