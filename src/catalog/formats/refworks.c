/* RefWorks' tagged format, a cousin of RIS without the dashes, which CNKI and ProQuest export. */
#include "catalog/formats/formats.h"
#include "catalog/syntax/tagged.h"

/* clang-format off */
static const FieldName fields[] = {
    {"T1", FIELD_TITLE}, {"ID", FIELD_ID}, {"A1", FIELD_AUTHORS}, {"A2", FIELD_AUTHORS},
    {"YR", FIELD_YEAR}, {"FD", FIELD_YEAR},
    {"JF", FIELD_SOURCE}, {"T2", FIELD_SOURCE}, {"JO", FIELD_SOURCE}, {"PB", FIELD_SOURCE},
    {"DO", FIELD_DOI}, {"UL", FIELD_URL}, {"LK", FIELD_URL},
    {0},
};
/* clang-format on */

static const TaggedDialect dialect = {.split = split_at_blank, .openers = "RT ", .fields = fields};

static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    return tagged_recognise(&dialect, head);
}

static void read_refworks(Reader *reader)
{
    tagged_read(&dialect, reader);
}

const Format refworks_format = {CATALOG_RIS, false, recognise, read_refworks};
