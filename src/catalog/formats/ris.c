/* RIS, which most databases and reference managers export. */
#include "catalog/formats/formats.h"
#include "catalog/syntax/tagged.h"

/* clang-format off */
static const FieldName fields[] = {
    {"TI", FIELD_TITLE}, {"T1", FIELD_TITLE}, {"CT", FIELD_TITLE}, {"BT", FIELD_TITLE},
    {"TT", FIELD_TITLE}, {"ST", FIELD_TITLE},
    {"T4", FIELD_SUBTITLE}, /* Citavi's */
    {"ID", FIELD_ID}, {"AN", FIELD_ID},
    {"AU", FIELD_AUTHORS}, {"A1", FIELD_AUTHORS}, {"ED", FIELD_AUTHORS}, {"A2", FIELD_AUTHORS},
    {"PY", FIELD_YEAR}, {"Y1", FIELD_YEAR}, {"DA", FIELD_YEAR},
    {"JF", FIELD_SOURCE}, {"T2", FIELD_SOURCE}, {"JO", FIELD_SOURCE}, {"JA", FIELD_SOURCE},
    {"J2", FIELD_SOURCE}, {"J1", FIELD_SOURCE}, {"PB", FIELD_SOURCE},
    {"DO", FIELD_DOI}, {"DI", FIELD_DOI}, {"L3", FIELD_DOI}, {"M3", FIELD_DOI},
    {"UR", FIELD_URL}, {"L2", FIELD_URL},
    {0},
};
/* clang-format on */

static const TaggedDialect dialect = {
    .split = split_at_dash, .openers = "TY ", .closer = "ER ", .fields = fields};

static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    return tagged_recognise(&dialect, head);
}

static void read_ris(Reader *reader)
{
    tagged_read(&dialect, reader);
}

const Format ris_format = {CATALOG_RIS, false, recognise, read_ris};
