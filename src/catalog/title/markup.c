#include "catalog/title/markup.h"

#include "catalog/title/math.h"
#include "text/utf8.h"

enum { LONGEST_TAG = 400, LONGEST_ENTITY = 34, LONGEST_MATHML = 20000 };

typedef enum { INLINE, RAISED, LOWERED, BREAK, MATHML } Effect;

/* clang-format off */
static const struct {
    const char *name;
    Effect effect;
} tags[] = {
    {"i", INLINE}, {"b", INLINE}, {"u", INLINE}, {"a", INLINE}, {"em", INLINE}, {"strong", INLINE},
    {"span", INLINE}, {"sc", INLINE}, {"scp", INLINE}, {"tt", INLINE}, {"code", INLINE},
    {"cite", INLINE}, {"small", INLINE}, {"font", INLINE}, {"mark", INLINE}, {"it", INLINE},
    {"italic", INLINE}, {"bold", INLINE}, {"underline", INLINE}, {"monospace", INLINE},
    {"roman", INLINE}, {"emph", INLINE}, {"emphasis", INLINE}, {"nc", INLINE}, {"ovl", INLINE},
    {"title", INLINE}, {"formula", INLINE}, {"inline-formula", INLINE}, {"tex", INLINE},
    {"tex-math", INLINE}, {"named-content", INLINE}, {"styled-content", INLINE},
    {"sup", RAISED}, {"superscript", RAISED},
    {"sub", LOWERED}, {"subscript", LOWERED}, {"inf", LOWERED},
    {"br", BREAK}, {"break", BREAK}, {"p", BREAK}, {"div", BREAK},
    {"math", MATHML}, {"mrow", INLINE}, {"mi", INLINE}, {"mn", INLINE}, {"mo", INLINE},
    {"mtext", INLINE}, {"msub", INLINE}, {"msup", INLINE},
};
/* clang-format on */

typedef struct {
    size_t kind;   /* an index into `tags` */
    size_t length; /* 0 if there is no tag here */
    bool closes, is_empty;
} Tag;

static size_t find_kind(Slice name)
{
    size_t kind = 0;
    while (kind < COUNT_OF(tags) && !slice_is_caseless(name, tags[kind].name))
        kind++;
    return kind;
}

/* `text` starts with '<'. */
static Tag read_tag(Slice text)
{
    size_t limit = text.length < LONGEST_TAG ? text.length : LONGEST_TAG;
    Tag tag = {.closes = slice_starts_with(text, "</")};
    size_t name = tag.closes ? 2 : 1, at = name;
    for (; at < limit && (is_ascii_letter(text.bytes[at]) || strchr(":-", text.bytes[at])); at++)
        if (text.bytes[at] == ':')
            name = at + 1;
    tag.kind = at > name ? find_kind((Slice){text.bytes + name, at - name}) : COUNT_OF(tags);
    const char *end = tag.kind < COUNT_OF(tags) ? memchr(text.bytes + at, '>', limit - at) : NULL;
    if (!end)
        return (Tag){0};
    Slice attributes = slice_trim(slice_between(text.bytes + at, end));
    tag.is_empty = slice_ends_with(attributes, "/") || strcmp(tags[tag.kind].name, "br") == 0;
    if (attributes.length <= 1 ? attributes.length == 0 || tag.is_empty
                               : slice_find(attributes, "=") && !slice_find(attributes, "<"))
        tag.length = (size_t)(end + 1 - text.bytes);
    return tag;
}

/* A bit for each kind of tag that is closed somewhere. */
static uint64_t find_closed_kinds(Slice text)
{
    _Static_assert(COUNT_OF(tags) <= 64, "a bit for each kind");
    uint64_t kinds = 0;
    for (const char *start; (start = slice_find(text, "</")); text = slice_after(text, 1)) {
        text = slice_after(text, (size_t)(start - text.bytes));
        Tag tag = read_tag(text);
        kinds |= (uint64_t)(tag.length > 0) << tag.kind;
    }
    return kinds;
}

static CodePoint numbered_character(Slice digits)
{
    /* Numbers from 128 to 159 mean the characters of Windows-1252, as in a browser. */
    static const CodePoint windows[] = U"€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";
    bool hex = digits.length && ascii_lower(digits.bytes[0]) == 'x';
    CodePoint code = 0;
    for (size_t at = hex; at < digits.length; at++) {
        char digit = ascii_lower(digits.bytes[at]);
        if (code > 0x10FFFF || !(is_ascii_digit(digit) || (hex && digit >= 'a' && digit <= 'f')))
            return 0;
        code = code * (hex ? 16 : 10) +
               (CodePoint)(is_ascii_digit(digit) ? digit - '0' : digit - 'a' + 10);
    }
    return code >= 128 && code < 160 ? windows[code - 128] : code && code < ' ' ? ' ' : code;
}

/* `text` starts with '&'. Returns the bytes used, which is 0 if this is no entity. */
static size_t add_entity(Slice text, Buffer *output)
{
    const char *end =
        memchr(text.bytes, ';', text.length < LONGEST_ENTITY ? text.length : LONGEST_ENTITY);
    if (!end)
        return 0;
    Slice name = slice_between(text.bytes + 1, end);
    CodePoint code = slice_starts_with(name, "#") ? numbered_character(slice_after(name, 1)) : 0;
    const char *named = code ? NULL : xml_named_character(name);
    if (code)
        buffer_add_code_point(output, code);
    else if (named)
        buffer_add_string(output, named);
    return code || named ? name.length + 2 : 0;
}

static void resolve_entities(Slice text, Buffer *output)
{
    while (text.length) {
        size_t used = text.bytes[0] == '&' ? add_entity(text, output) : 0;
        if (!used)
            buffer_add_byte(output, text.bytes[used++]);
        text = slice_after(text, used);
    }
}

/* `text` starts with a <math> tag. Returns the bytes used, or 0. */
static size_t add_mathml_text(Slice text, Buffer *output)
{
    text.length = text.length < LONGEST_MATHML ? text.length : LONGEST_MATHML;
    const char *end = slice_find(slice_after(text, read_tag(text).length), "math>");
    if (!end)
        return 0;
    Source source = {.text = slice_between(text.bytes, end + strlen("math>"))};
    Arena arena = {0};
    const XmlNode *element = xml_parse(&source, &arena, &(Diagnostics){0});
    bool added = element && add_mathml(element, output);
    arena_free(&arena);
    return added ? source.text.length : 0;
}

static void strip_tags(Slice text, Buffer *output)
{
    uint64_t closed = find_closed_kinds(text);
    size_t script = SIZE_MAX; /* where the open <sub> or <sup> began in the output */
    while (text.length) {
        Tag tag = text.bytes[0] == '<' ? read_tag(text) : (Tag){0};
        if (!tag.length || !(tag.is_empty || closed >> tag.kind & 1)) {
            buffer_add_byte(output, text.bytes[0]);
            text = slice_after(text, 1);
            continue;
        }
        Effect effect = tags[tag.kind].effect;
        size_t used = effect == MATHML && !tag.closes ? add_mathml_text(text, output) : 0;
        if (effect == BREAK)
            buffer_add_byte(output, ' ');
        if (effect == RAISED || effect == LOWERED) {
            if (tag.closes && script != SIZE_MAX)
                shift_script(output, script, effect == RAISED);
            script = tag.closes ? SIZE_MAX : output->length;
        }
        text = slice_after(text, used ? used : tag.length);
    }
}

void markup_strip(Slice text, Buffer *output)
{
    /* Entities go first and twice over, since exports escape tags, and then the escapes. */
    Buffer rounds[2] = {0};
    for (size_t i = 0; i < COUNT_OF(rounds) && slice_find(text, "&") && slice_find(text, ";");
         i++) {
        resolve_entities(text, &rounds[i]);
        text = buffer_slice(&rounds[i]);
    }
    strip_tags(text, output);
    buffer_free(&rounds[0]);
    buffer_free(&rounds[1]);
}

void markup_flatten(const XmlNode *element, Buffer *output)
{
    for (const XmlNode *node = element ? element->children : NULL; node; node = node->next) {
        if (!node->name) {
            buffer_add(output, node->text);
            continue;
        }
        size_t kind = find_kind(slice_of(node->name)), start = output->length;
        Effect effect = kind < COUNT_OF(tags) ? tags[kind].effect : INLINE;
        Slice face = xml_attribute(node, "face"); /* EndNote's way */
        if (slice_find(face, "script"))
            effect = slice_find(face, "superscript") ? RAISED : LOWERED;
        if (effect == BREAK)
            buffer_add_byte(output, ' ');
        if (effect != MATHML || !add_mathml(node, output))
            markup_flatten(node, output);
        if (effect == RAISED || effect == LOWERED)
            shift_script(output, start, effect == RAISED);
    }
}
