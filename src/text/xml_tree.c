/* Finding things in an XML tree, and the named characters. */
#include "text/xml.h"

#include "base/memory.h"

#include <stdlib.h>

static bool has_name(const XmlNode *node, Slice name)
{
    return node->name && strncmp(node->name, name.bytes, name.length) == 0 &&
           node->name[name.length] == '\0';
}

bool xml_is(const XmlNode *node, const char *name)
{
    return node && node->name && strcmp(node->name, name) == 0;
}

Slice xml_attribute(const XmlNode *node, const char *name)
{
    for (size_t i = 0; node && i < node->attribute_count; i++)
        if (strcmp(node->attributes[i].name, name) == 0)
            return node->attributes[i].value;
    return (Slice){0};
}

static const XmlNode *first_from(const XmlNode *node, const char *name)
{
    while (node && !(name ? xml_is(node, name) : node->name != NULL))
        node = node->next;
    return node;
}

const XmlNode *xml_child(const XmlNode *node, const char *name)
{
    return node ? first_from(node->children, name) : NULL;
}

const XmlNode *xml_next(const XmlNode *node, const char *name)
{
    return node ? first_from(node->next, name) : NULL;
}

const XmlNode *xml_descend(const XmlNode *node, const char *path)
{
    for (Slice rest = slice_of(path); node && rest.length;) {
        Slice name = slice_split(&rest, '/');
        for (node = node->children; node && !has_name(node, name);)
            node = node->next;
    }
    return node;
}

/* Returns the length of the text, and copies it unless `bytes` is NULL. */
static size_t gather_text(const XmlNode *node, char *bytes)
{
    size_t length = node->text.length;
    if (bytes && length)
        memcpy(bytes, node->text.bytes, length);
    for (const XmlNode *child = node->children; child; child = child->next)
        length += gather_text(child, bytes ? bytes + length : NULL);
    return length;
}

Slice xml_text(const XmlNode *node, Arena *arena)
{
    while (node && node->children && !node->children->next)
        node = node->children;
    if (!node || !node->children)
        return node && !node->name ? node->text : SLICE("");
    char *bytes = arena_allocate(arena, gather_text(node, NULL) + 1);
    size_t length = gather_text(node, bytes);
    bytes[length] = '\0';
    return (Slice){bytes, length};
}

/* Arrays, since thousands of pointers would have to be relocated at every start. */
typedef struct {
    char name[32], text[8];
} NamedCharacter;

static int compare_names(const void *name, const void *row)
{
    return slice_compare(*(const Slice *)name, slice_of(((const NamedCharacter *)row)->name));
}

const char *xml_named_character(Slice name)
{
    static const NamedCharacter table[] = {
#include "src/text/named_characters.inc"
    };
    const NamedCharacter *row = bsearch(&name, table, COUNT_OF(table), sizeof *row, compare_names);
    return row ? row->text : NULL;
}
