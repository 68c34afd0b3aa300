/* MODS, the Library of Congress's schema. */
#include "catalog/formats/formats.h"
#include "catalog/syntax/xml_walker.h"

#include "catalog/title/markup.h"

static const FieldName fields[] = {
    {"recordInfo/recordIdentifier", FIELD_ID},
    {"originInfo/dateIssued", FIELD_YEAR},
    {"originInfo/copyrightDate", FIELD_YEAR},
    {"originInfo/dateCreated", FIELD_YEAR},
    {"part/date", FIELD_YEAR},
    {"relatedItem/part/date", FIELD_YEAR},
    {"relatedItem/originInfo/dateIssued", FIELD_YEAR},
    {"originInfo/publisher", FIELD_SOURCE},
    {"location/url", FIELD_URL},
    {0},
};

enum { LAST_RANK = COUNT_OF(fields) };

/* Records made from MARC often keep its punctuation at the ends of their parts. */
static void add_part(Buffer *title, const char *separator, const XmlNode *part)
{
    if (!part)
        return;
    while (title->length && strchr(" \n\t:/", title->bytes[title->length - 1]))
        title->length--;
    if (title->length) {
        char last = title->bytes[title->length - 1];
        buffer_add_string(title,
                          last == '?' || last == '!' || last == *separator ? " " : separator);
    }
    markup_flatten(part, title);
}

/* An abbreviated, translated or uniform title serves only if there is no other. */
static void offer_titles(Reader *reader, Field field, const XmlNode *item)
{
    Buffer title = {0};
    XML_EACH (info, item, "titleInfo") {
        title.length = 0;
        markup_flatten(xml_child(info, "nonSort"), &title);
        Slice article = buffer_slice(&title);
        if (article.length && !slice_ends_with(article, "'") && !slice_ends_with(article, "’") &&
            !slice_ends_with(article, "-"))
            buffer_add_byte(&title, ' ');
        markup_flatten(xml_child(info, "title"), &title);
        add_part(&title, ": ", xml_child(info, "subTitle"));
        add_part(&title, ". ", xml_child(info, "partNumber"));
        add_part(&title, xml_child(info, "partNumber") ? ", " : ". ", xml_child(info, "partName"));
        Slice text = slice_trim(buffer_slice(&title));
        text.length -= slice_ends_with(text, " /") || slice_ends_with(text, " :");
        reader_offer(reader, field, xml_attribute(info, "type").length > 0, text);
    }
    buffer_free(&title);
}

static void offer_name(XmlWalker *walker, const XmlNode *name)
{
    Buffer family = {0}, given = {0};
    XML_EACH (part, name, "namePart") {
        Slice type = xml_attribute(part, "type");
        Buffer *text = slice_is(type, "given") ? &given : &family;
        if (text == &given || type.length == 0 || slice_is(type, "family")) {
            buffer_add(text, xml_text(part, &walker->arena));
            buffer_add_byte(text, ' ');
        }
    }
    Slice role = slice_trim(xml_text(xml_descend(name, "role/roleTerm"), &walker->arena));
    bool wrote = role.length == 0 || slice_is_caseless(role, "author") || slice_is(role, "aut") ||
                 slice_is_caseless(role, "creator") || slice_is(role, "cre");
    reader_offer_name(walker->reader, !wrote, buffer_slice(&family), buffer_slice(&given));
    buffer_free(&family);
    buffer_free(&given);
}

static void offer_record(XmlWalker *walker, const XmlNode *record)
{
    Reader *reader = walker->reader;
    offer_titles(reader, FIELD_TITLE, record);
    reader_offer(reader, FIELD_ID, 0, xml_attribute(record, "ID"));
    XML_EACH (child, record, NULL) {
        Slice type = xml_attribute(child, "type");
        if (xml_is(child, "name"))
            offer_name(walker, child);
        else if (xml_is(child, "relatedItem") && slice_is(type, "host"))
            offer_titles(reader, FIELD_SOURCE, child);
        else if (xml_is(child, "identifier") && slice_is_caseless(type, "doi"))
            xml_offer(reader, FIELD_DOI, 0, child);
        else if (xml_is(child, "identifier") && slice_is(type, "citekey"))
            xml_offer(reader, FIELD_ID, 0, child);
        else if (xml_is(child, "identifier") && slice_is(type, "uri"))
            xml_offer(reader, FIELD_URL, LAST_RANK, child);
    }
    xml_offer_paths(reader, record, fields);
}

static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    return xml_head_has(head, "mods") || xml_head_has(head, "modsCollection");
}

static void read_mods(Reader *reader)
{
    xml_read_records(reader, (const char *const[]){"mods", NULL}, NULL, offer_record);
}

const Format mods_format = {CATALOG_MODS, false, recognise, read_mods};
