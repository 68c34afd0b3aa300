/* EndNote's XML, which Zotero, Mendeley and Bookends write too. */
#include "catalog/formats/formats.h"
#include "catalog/syntax/xml_walker.h"

static const FieldName fields[] = {
    {"titles/title", FIELD_TITLE},
    {"titles/translated-title", FIELD_TITLE},
    {"titles/short-title", FIELD_TITLE},
    {"rec-number", FIELD_ID},
    {"contributors/authors/author", FIELD_AUTHORS},
    {"contributors/secondary-authors/author", FIELD_AUTHORS},
    {"dates/year", FIELD_YEAR},
    {"dates/pub-dates/date", FIELD_YEAR},
    {"titles/secondary-title", FIELD_SOURCE},
    {"periodical/full-title", FIELD_SOURCE},
    {"publisher", FIELD_SOURCE},
    {"electronic-resource-num", FIELD_DOI},
    {"urls/related-urls/url", FIELD_URL},
    {"urls/web-urls/url", FIELD_URL},
    {0},
};

static void offer_record(XmlWalker *walker, const XmlNode *record)
{
    xml_offer_paths(walker->reader, record, fields);
}

static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    return (xml_head_has(head, "xml") && xml_head_has(head, "records")) ||
           (xml_head_has(head, "record") && xml_head_has(head, "titles"));
}

static void read_endnote(Reader *reader)
{
    xml_read_records(reader, (const char *const[]){"record", NULL}, NULL, offer_record);
}

const Format endnote_format = {CATALOG_ENDNOTE, false, recognise, read_endnote};
