/* MEDLINE, which PubMed saves as .nbib or .txt, and which Ovid imitates. */
#include "catalog/formats/formats.h"
#include "catalog/syntax/tagged.h"

/* clang-format off */
static const FieldName fields[] = {
    {"TI", FIELD_TITLE}, {"BTI", FIELD_TITLE}, {"TT", FIELD_TITLE},
    {"PMID", FIELD_ID}, {"UI", FIELD_ID},
    {"FAU", FIELD_AUTHORS}, {"AU", FIELD_AUTHORS}, {"CN", FIELD_AUTHORS}, {"FED", FIELD_AUTHORS},
    {"DP", FIELD_YEAR}, {"YR", FIELD_YEAR},
    {"JT", FIELD_SOURCE}, {"TA", FIELD_SOURCE}, {"PB", FIELD_SOURCE}, {"SO", FIELD_SOURCE},
    {"AID", FIELD_DOI}, {"LID", FIELD_DOI}, {"DO", FIELD_DOI},
    {0},
};
/* clang-format on */

static const TaggedDialect dialect = {
    .split = split_at_dash, .openers = "PMID UI ", .fields = fields};

static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    return tagged_recognise(&dialect, head);
}

static void read_medline(Reader *reader)
{
    tagged_read(&dialect, reader);
}

const Format medline_format = {CATALOG_MEDLINE, false, recognise, read_medline};
