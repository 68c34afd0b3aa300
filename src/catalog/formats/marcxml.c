/* MARCXML, alone or inside the replies of SRU and OAI, whose wrappers are called "record" too. */
#include "catalog/formats/formats.h"
#include "catalog/syntax/marc_fields.h"
#include "catalog/syntax/xml_walker.h"
#include "catalog/title/markup.h"

static void offer_record(XmlWalker *walker, const XmlNode *record)
{
    Buffer data = {0};
    XML_EACH (field, record, NULL) {
        Slice tag = xml_attribute(field, "tag");
        if (!marc_wants(tag))
            continue;
        data.length = 0;
        if (xml_is(field, "controlfield"))
            markup_flatten(field, &data);
        XML_EACH (subfield, field, "subfield") {
            Slice code = xml_attribute(subfield, "code");
            buffer_add_byte(&data, MARC_SUBFIELD);
            buffer_add(&data, code.length == 1 ? code : SLICE("?"));
            markup_flatten(subfield, &data);
        }
        marc_offer(walker->reader, tag, buffer_slice(&data));
    }
    buffer_free(&data);
}

static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    return xml_head_has(head, "datafield") ||
           (xml_head_has(head, "collection") && slice_find(head, "MARC21/slim"));
}

static void read_marcxml(Reader *reader)
{
    xml_read_records(reader, (const char *const[]){"record", NULL}, "field", offer_record);
}

const Format marcxml_format = {CATALOG_MARCXML, false, recognise, read_marcxml};
