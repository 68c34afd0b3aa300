/* XML as a plain tree, parsed by libxml2. No DTD or external entity is ever loaded, yet the named
 * characters of HTML and MathML are known. Any thread may call these at any time. */
#ifndef TEXT_XML_H
#define TEXT_XML_H

#include "base/arena.h"
#include "base/diagnostic.h"

enum { XML_DEPTH_LIMIT = 50000 };

typedef struct {
    const char *name; /* without its prefix */
    Slice value;
} XmlAttribute;

/* An element, or all the text between two tags, with entities and CDATA resolved. Comments and
 * processing instructions are dropped. Each string is followed by a NUL. A character reference can
 * leave text that is not in NFC. */
typedef struct XmlNode {
    const char *name; /* without its prefix, which need not be declared; NULL for text */
    Slice text;
    const XmlAttribute *attributes;
    size_t attribute_count;
    struct XmlNode *parent, *children, *next;
    size_t offset; /* of an element's '<' in the source, for report_at; text has its parent's */
} XmlNode;

/* The root element, which lives in the arena; or NULL, with the first error reported. */
const XmlNode *xml_parse(Source *source, Arena *arena, Diagnostics *diagnostics);

/* For parsing a file in pieces: a parser remembers the entities that earlier pieces declared. */
typedef struct XmlParser XmlParser;

XmlParser *xml_parser_new(void);
/* As xml_parse, for a `piece` that lies within the source's text. */
const XmlNode *xml_parse_piece(XmlParser *parser, Source *source, Slice piece, Arena *arena,
                               Diagnostics *diagnostics);
void xml_parser_free(XmlParser *parser);

/* The functions below take NULL for a node, and find nothing in it. */
bool xml_is(const XmlNode *node, const char *name);
/* Its bytes are NULL if there is no such attribute. */
Slice xml_attribute(const XmlNode *node, const char *name);
/* The first child element, and the next sibling element, of that name; of any name for NULL. */
const XmlNode *xml_child(const XmlNode *node, const char *name);
const XmlNode *xml_next(const XmlNode *node, const char *name);
/* Follows the first child of each name in a path such as "Journal/JournalIssue/PubDate". */
const XmlNode *xml_descend(const XmlNode *node, const char *path);
/* All the text within, through any markup, untrimmed. It lies in the tree or in the arena. */
Slice xml_text(const XmlNode *node, Arena *arena);

#define XML_EACH(child, node, name)                                                                \
    for (const XmlNode *(child) = xml_child(node, name); (child); (child) = xml_next(child, name))

/* The characters that HTML and MathML call `name`, given without & and ;. NULL if there are none.
 */
const char *xml_named_character(Slice name);

#endif
