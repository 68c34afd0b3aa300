/* Builds an XML tree from libxml2's events. The parser is given no handler that could load
 * anything, and it learns of entities only from get_entity, which keeps count of their size. */
#include "text/xml.h"

#include "base/buffer.h"
#include "base/memory.h"
#include "text/utf8.h"

#include <libxml/entities.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>

#include <limits.h>
#include <pthread.h>
#include <stdlib.h>

enum {
    /* Entities may add this many bytes, and ENTITY_GROWTH more for each byte of input. */
    ENTITY_ALLOWANCE = 1 << 20,
    ENTITY_GROWTH = 8,
    ENTITY_OVERHEAD = 16, /* bytes charged for a reference, so that empty entities cost too */
    ATTRIBUTE_FIELDS = 5, /* libxml2 gives name, prefix, namespace, value and the value's end */
};

struct XmlParser {
    xmlParserCtxt *context;
    xmlDoc *entities; /* holds the declared ones, and the named characters met so far */
    size_t allowance; /* bytes that entities may still add */
    Buffer text;      /* since the last tag */

    /* Of the piece being parsed: */
    Source *source;
    Slice piece;
    Arena *arena;
    Diagnostics *diagnostics;
    XmlNode *root, *open, **tail;
    size_t depth;
    bool failed;
};

static Slice slice_of_xml(const xmlChar *text)
{
    return slice_of((const char *)text);
}

/* Of the parser in the piece; inside an entity, that is just after the reference. */
static size_t position(const XmlParser *parser)
{
    const xmlParserInput *input = parser->context->inputNr ? parser->context->inputTab[0] : NULL;
    size_t at = input ? input->consumed + (size_t)(input->cur - input->base) : 0;
    return at < parser->piece.length ? at : parser->piece.length;
}

static size_t source_offset(const XmlParser *parser, size_t at)
{
    return (size_t)(parser->piece.bytes - parser->source->text.bytes) + at;
}

/* Where the last `opener` before the parser's position stands in the source. */
static size_t offset_of_last(const XmlParser *parser, char opener)
{
    size_t at = position(parser);
    const char *found = memrchr(parser->piece.bytes, opener, at);
    return source_offset(parser, found ? (size_t)(found - parser->piece.bytes) : at);
}

__attribute__((format(printf, 3, 4))) static void fail(XmlParser *parser, size_t offset,
                                                       const char *format, ...)
{
    if (parser->failed)
        return;
    parser->failed = true;
    va_list arguments;
    va_start(arguments, format);
    report_list_at(parser->diagnostics, GB_ERROR, parser->source, offset, format, arguments);
    va_end(arguments);
}

static XmlNode *add_node(XmlParser *parser, size_t offset)
{
    XmlNode *node = arena_allocate(parser->arena, sizeof *node);
    *node = (XmlNode){.parent = parser->open, .offset = offset};
    *parser->tail = node;
    parser->tail = &node->next;
    return node;
}

static void end_text(XmlParser *parser)
{
    if (parser->text.length && parser->open)
        add_node(parser, parser->open->offset)->text =
            arena_copy_slice(parser->arena, buffer_slice(&parser->text));
    parser->text.length = 0;
}

static void on_text(void *context, const xmlChar *bytes, int length)
{
    XmlParser *parser = context;
    buffer_add(&parser->text, (Slice){(const char *)bytes, (size_t)length});
}

/* NOLINTNEXTLINE(readability-function-size): libxml2 sets the parameters */
static void on_start(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int namespace_count, const xmlChar **namespaces, int attribute_count,
                     int defaulted_count, const xmlChar **fields)
{
    (void)prefix, (void)uri, (void)namespace_count, (void)namespaces, (void)defaulted_count;
    XmlParser *parser = context;
    end_text(parser);
    XmlNode *node = add_node(parser, offset_of_last(parser, '<'));
    node->name = arena_copy_slice(parser->arena, slice_of_xml(name)).bytes;
    node->attribute_count = (size_t)attribute_count;
    XmlAttribute *attributes = ARENA_ARRAY(parser->arena, XmlAttribute, node->attribute_count);
    for (int i = 0; i < attribute_count; i++, fields += ATTRIBUTE_FIELDS) {
        Slice value = slice_between((const char *)fields[3], (const char *)fields[4]);
        attributes[i].name = arena_copy_slice(parser->arena, slice_of_xml(fields[0])).bytes;
        attributes[i].value = arena_copy_slice(parser->arena, value);
    }
    node->attributes = attributes;
    parser->open = node;
    parser->tail = &node->children;
    if (++parser->depth > XML_DEPTH_LIMIT) {
        fail(parser, node->offset, "elements are nested deeper than the limit of %d",
             XML_DEPTH_LIMIT);
        xmlStopParser(parser->context);
    }
}

static void on_end(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    (void)name, (void)prefix, (void)uri;
    XmlParser *parser = context;
    if (!parser->open)
        return;
    end_text(parser);
    parser->tail = &parser->open->next;
    parser->open = parser->open->parent;
    parser->depth--;
}

static xmlEntity *add_entity(XmlParser *parser, const xmlChar *name, const char *content)
{
    xmlEntity *entity = xmlAddDocEntity(parser->entities, name, XML_INTERNAL_GENERAL_ENTITY, NULL,
                                        NULL, (const xmlChar *)content);
    if (!entity)
        out_of_memory();
    return entity;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): libxml2 sets the parameters */
static void on_entity(void *context, const xmlChar *name, int type, const xmlChar *public_id,
                      const xmlChar *system_id, xmlChar *content)
{
    (void)public_id, (void)system_id;
    XmlParser *parser = context;
    if (type == XML_INTERNAL_GENERAL_ENTITY && content && !xmlGetDocEntity(parser->entities, name))
        add_entity(parser, name, (const char *)content);
}

static xmlEntity *add_named_character(XmlParser *parser, const xmlChar *name, Slice text)
{
    Buffer references = {0}; /* since the text may be a '<' */
    for (size_t at = 0; at < text.length;)
        buffer_format(&references, "&#%u;", utf8_next(text, &at));
    xmlEntity *entity = add_entity(parser, name, buffer_string(&references));
    buffer_free(&references);
    return entity;
}

static xmlEntity *get_entity(void *context, const xmlChar *name)
{
    XmlParser *parser = context;
    xmlEntity *entity = xmlGetDocEntity(parser->entities, name);
    const char *text = entity ? NULL : xml_named_character(slice_of_xml(name));
    if (text)
        entity = add_named_character(parser, name, slice_of(text));
    size_t cost = entity ? (size_t)entity->length + ENTITY_OVERHEAD : 0;
    if (cost > parser->allowance)
        fail(parser, offset_of_last(parser, '&'),
             "entities expand past the limit of %d times the input", ENTITY_GROWTH);
    else
        parser->allowance -= cost;
    return parser->failed ? NULL : entity;
}

#if LIBXML_VERSION >= 21200
typedef const xmlError LibraryError;
#else
typedef xmlError LibraryError;
#endif

static void on_error(void *context, LibraryError *error)
{
    XmlParser *parser = context;
    if (error->code == XML_ERR_NO_MEMORY)
        out_of_memory();
    bool in_body = parser->root != NULL;
    if (error->code == XML_ERR_UNDECLARED_ENTITY || error->code == XML_WAR_UNDECLARED_ENTITY) {
        if (in_body || error->level == XML_ERR_FATAL)
            fail(parser, offset_of_last(parser, '&'),
                 "unknown entity '&%s;' (none is ever loaded from another file)",
                 error->str1 ? error->str1 : "");
    } else if (error->level == XML_ERR_FATAL) {
        Slice message = slice_of(error->message ? error->message : "?");
        message = slice_trim(slice_split(&message, '\n'));
        if (error->code == XML_ERR_NAME_REQUIRED ||
            error->code == XML_ERR_ENTITYREF_SEMICOL_MISSING)
            message = SLICE("a plain '&' or '<' must be escaped");
        else if (error->code == XML_ERR_TAG_NAME_MISMATCH)
            message =
                arena_format(parser->arena, "<%s> is closed by </%s>", error->str1, error->str2);
        else if (error->code == XML_ERR_TAG_NOT_FINISHED)
            message = arena_format(parser->arena, "<%s> is never closed", error->str1);
        fail(parser, source_offset(parser, position(parser)), "malformed XML: %.*s",
             SLICE_FORMAT(message));
    }
}

XmlParser *xml_parser_new(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, xmlInitParser);
    XmlParser *parser = allocate_zeroed(1, sizeof *parser);
    parser->allowance = ENTITY_ALLOWANCE;
    parser->context = xmlNewParserCtxt();
    parser->entities = xmlNewDoc(NULL);
    if (!parser->context || !parser->entities ||
        !xmlCreateIntSubset(parser->entities, (const xmlChar *)"entities", NULL, NULL))
        out_of_memory();
    *parser->context->sax = (xmlSAXHandler){
        .initialized = XML_SAX2_MAGIC,
        .startElementNs = on_start,
        .endElementNs = on_end,
        .characters = on_text,
        .ignorableWhitespace = on_text,
        .entityDecl = on_entity,
        .getEntity = get_entity,
        .serror = on_error,
    };
    parser->context->userData = parser;
    return parser;
}

void xml_parser_free(XmlParser *parser)
{
    if (!parser)
        return;
    xmlFreeParserCtxt(parser->context);
    xmlFreeDoc(parser->entities);
    buffer_free(&parser->text);
    free(parser);
}

/* The text is decoded already, so the declaration has nothing to add, and may be wrong. */
static Slice without_declaration(Slice piece)
{
    Slice rest = slice_trim(piece);
    if (!slice_starts_with(rest, "<?xml ") || !slice_find(rest, "?>"))
        return piece;
    slice_split(&rest, '>');
    return rest;
}

const XmlNode *xml_parse_piece(XmlParser *parser, Source *source, Slice piece, Arena *arena,
                               Diagnostics *diagnostics)
{
    *parser = (XmlParser){
        .context = parser->context,
        .entities = parser->entities,
        .allowance = parser->allowance + piece.length * ENTITY_GROWTH,
        .text = parser->text,
        .source = source,
        .piece = without_declaration(piece),
        .arena = arena,
        .diagnostics = diagnostics,
        .tail = &parser->root,
    };
    parser->text.length = 0;
    if (parser->piece.length > INT_MAX) {
        fail(parser, source_offset(parser, 0), "the XML is longer than the limit of 2 GiB");
    } else if (parser->piece.length) {
        /* A document comes back only where libxml2 made one to hold entities of its own. */
        xmlFreeDoc(xmlCtxtReadMemory(
            parser->context, parser->piece.bytes, (int)parser->piece.length, NULL, NULL,
            XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_HUGE | XML_PARSE_IGNORE_ENC));
    }
    if (!parser->root || parser->open)
        fail(parser, source_offset(parser, parser->piece.length), "the XML ends too soon");
    return parser->failed ? NULL : parser->root;
}

const XmlNode *xml_parse(Source *source, Arena *arena, Diagnostics *diagnostics)
{
    XmlParser *parser = xml_parser_new();
    const XmlNode *root = xml_parse_piece(parser, source, source->text, arena, diagnostics);
    xml_parser_free(parser);
    return root;
}
