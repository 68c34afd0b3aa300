/* The format of refer(1), which lives on as EndNote's tagged .enw files. */
#include "catalog/formats/formats.h"
#include "catalog/syntax/tagged.h"

/* clang-format off */
static const FieldName fields[] = {
    {"%T", FIELD_TITLE}, {"%F", FIELD_ID}, {"%M", FIELD_ID},
    {"%A", FIELD_AUTHORS}, {"%Q", FIELD_AUTHORS}, {"%E", FIELD_AUTHORS},
    {"%D", FIELD_YEAR}, {"%8", FIELD_YEAR},
    {"%J", FIELD_SOURCE}, {"%B", FIELD_SOURCE}, {"%I", FIELD_SOURCE},
    {"%R", FIELD_DOI}, {"%U", FIELD_URL},
    {0},
};
/* clang-format on */

static bool split(Slice line, Slice *tag, Slice *value)
{
    if (line.length < 3 || line.bytes[0] != '%' || strchr("% ", line.bytes[1]) ||
        !is_ascii_space(line.bytes[2]))
        return false;
    *tag = (Slice){line.bytes, 2};
    *value = slice_after(line, 2);
    return true;
}

static const TaggedDialect endnote = {.split = split, .openers = "%0 ", .fields = fields};
static const TaggedDialect classic = {.split = split, .blank_line_ends = true, .fields = fields};

static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    Slice tag, value;
    return tagged_recognise(&endnote, head) || (split(slice_trim(head), &tag, &value) &&
                                                (slice_is(tag, "%T") || slice_find(head, "\n%T ")));
}

static void read_refer(Reader *reader)
{
    tagged_read(tagged_recognise(&endnote, reader->window.rest) ? &endnote : &classic, reader);
}

const Format refer_format = {CATALOG_ENDNOTE, false, recognise, read_refer};
