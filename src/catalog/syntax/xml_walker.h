/* The one streaming walker of XML formats. It finds each record's element in the text and parses
 * that alone, so damage stays in its record, and wrappers and joined files make no difference. */
#ifndef CATALOG_SYNTAX_XML_WALKER_H
#define CATALOG_SYNTAX_XML_WALKER_H

#include "catalog/reader.h"
#include "text/xml.h"

/* Set the first three or four fields, and zero the rest. */
typedef struct {
    Reader *reader;
    Window *window;
    const char *const *names; /* of the records' elements, without prefixes; ends with NULL */
    const char *mark; /* text that a record has and a wrapper of the same name lacks; or NULL */
    size_t line;      /* of the last record */
    Arena arena;      /* holds the last record */
    XmlParser *parser;
} XmlWalker;

/* The next sound record, or NULL at the end. Damaged ones are skipped, with a warning. */
const XmlNode *xml_walker_next(XmlWalker *walker);
void xml_walker_free(XmlWalker *walker);

/* Reads the rest of the input: `offer` is given each record, which is then emitted. */
void xml_read_records(Reader *reader, const char *const *names, const char *mark,
                      void (*offer)(XmlWalker *walker, const XmlNode *record));
/* Offers the text of an element, which may be NULL. */
void xml_offer(Reader *reader, Field field, unsigned rank, const XmlNode *element);
/* Offers the elements that `fields` names by their paths from `record`. */
void xml_offer_paths(Reader *reader, const XmlNode *record, const FieldName *fields);

/* Whether `head` is XML in which an element of this name starts. */
bool xml_head_has(Slice head, const char *name);

#endif
