#include "notation/mathml/document.h"

#include "base/buffer.h"
#include "base/memory.h"

typedef struct {
    Source *source;
    Diagnostics *diagnostics;
    MathmlFormulaFunction *take_formula;
    void *context;
    Arena arena;
    size_t formulas;
} Splitter;

static void take(Splitter *splitter, const XmlNode *element, size_t offset)
{
    splitter->formulas++;
    splitter->take_formula(splitter->context, splitter->source, element, offset);
}

static void take_from_tree(Splitter *splitter, const XmlNode *element)
{
    if (xml_is(element, "math")) {
        take(splitter, element, element->offset);
        return;
    }
    XML_EACH (child, element, NULL)
        take_from_tree(splitter, child);
}

/* The name of the tag that `rest` starts with, without its prefix or slash. */
static Slice tag_name(Slice rest)
{
    size_t start = slice_starts_with(rest, "</") ? 2 : 1, end = start;
    for (; end < rest.length && !is_ascii_space(rest.bytes[end]) && !strchr("<>/", rest.bytes[end]);
         end++)
        if (rest.bytes[end] == ':')
            start = end + 1;
    return (Slice){rest.bytes + start, end - start};
}

static Slice skip_past(Slice rest, const char *text)
{
    const char *found = slice_find(rest, text);
    return slice_after(rest, found ? (size_t)(found - rest.bytes) + strlen(text) : rest.length);
}

/* Moves to the next tag, past what only looks like one. */
static bool find_tag(Slice *rest)
{
    static const char *const hidden[][2] = {{"<!--", "-->"},
                                            {"<![CDATA[", "]]>"},
                                            {"<script", "</script"},
                                            {"<style", "</style"},
                                            {"<textarea", "</textarea"},
                                            {"<?", ">"},
                                            {"<!", ">"}};
    for (const char *start; rest->length && (start = memchr(rest->bytes, '<', rest->length));) {
        *rest = slice_after(*rest, (size_t)(start - rest->bytes));
        size_t i = 0;
        while (i < COUNT_OF(hidden) && !slice_starts_with(*rest, hidden[i][0]))
            i++;
        if (i == COUNT_OF(hidden) || slice_starts_with(*rest, "<styled"))
            return true;
        *rest = skip_past(*rest, hidden[i][1]);
    }
    *rest = slice_after(*rest, rest->length);
    return false;
}

/* Moves past the tag, and returns whether it closes itself. */
static bool skip_tag(Slice *rest)
{
    char quote = 0;
    for (size_t i = 1; i < rest->length; i++) {
        char byte = rest->bytes[i];
        if (byte == '>' && !quote) {
            bool is_empty = rest->bytes[i - 1] == '/';
            *rest = slice_after(*rest, i + 1);
            return is_empty;
        }
        if (byte == quote)
            quote = 0;
        else if (!quote && (byte == '"' || byte == '\''))
            quote = byte;
    }
    *rest = slice_after(*rest, rest->length);
    return false;
}

/* Moves past the <math> element that `rest` starts with. Another may stand only in an annotation;
 * anywhere else it shows that the end tag is missing. */
static void skip_formula(Slice *rest)
{
    size_t annotations = 0;
    for (bool is_done = skip_tag(rest); !is_done && find_tag(rest);) {
        Slice name = tag_name(*rest);
        bool is_end = slice_starts_with(*rest, "</"),
             is_math = slice_is(name, "math") && !annotations;
        if (is_math && !is_end)
            return;
        if (!skip_tag(rest) && slice_is(name, "annotation-xml"))
            annotations = is_end ? annotations - (annotations > 0) : annotations + 1;
        is_done = is_math;
    }
}

/* HTML lets the quotes around a value be left out. Returns false, and adds nothing, if none are. */
static bool add_with_quotes(Buffer *output, Slice piece)
{
    const char *written = piece.bytes;
    for (Slice rest = piece; find_tag(&rest);) {
        const char *at = rest.bytes;
        skip_tag(&rest);
        const char *end = rest.bytes - (rest.bytes[-1] == '>'); /* the text may end in the tag */
        while (at < end && (at = memchr(at, '=', (size_t)(end - at)))) {
            const char *value = slice_trim(slice_between(at + 1, end)).bytes;
            if (value == end || *value == '"' || *value == '\'') {
                at = value == end ? NULL : memchr(value + 1, *value, (size_t)(end - value - 1));
                at = at ? at : end;
                continue;
            }
            for (at = value; at < end && !is_ascii_space(*at) && (*at != '/' || at + 1 < end);)
                at++;
            buffer_add(output, slice_between(written, value));
            buffer_format(output, "\"%.*s\"", SLICE_FORMAT(slice_between(value, at)));
            written = at;
        }
    }
    if (output->length)
        buffer_add(output, slice_between(written, piece.bytes + piece.length));
    return output->length > 0;
}

static void take_piece(Splitter *splitter, XmlParser *parser, Slice piece)
{
    Source *whole = splitter->source;
    size_t offset = (size_t)(piece.bytes - whole->text.bytes);
    Buffer mended = {0};
    Source part;
    if (add_with_quotes(&mended, piece)) {
        piece = buffer_slice(&mended);
        part = (Source){.name = whole->name,
                        .text = piece,
                        .lines_before = source_place(whole, offset).line - 1};
        splitter->source = &part;
        offset = 0;
    }
    arena_reset(&splitter->arena);
    take(splitter,
         xml_parse_piece(parser, splitter->source, piece, &splitter->arena, splitter->diagnostics),
         offset);
    splitter->source = whole;
    buffer_free(&mended);
}

static void take_from_text(Splitter *splitter)
{
    XmlParser *parser = xml_parser_new();
    for (Slice rest = splitter->source->text; find_tag(&rest);) {
        const char *start = rest.bytes;
        if (slice_starts_with(rest, "</") || !slice_is(tag_name(rest), "math")) {
            rest = slice_after(rest, 1);
            continue;
        }
        skip_formula(&rest);
        take_piece(splitter, parser, slice_between(start, rest.bytes));
    }
    xml_parser_free(parser);
}

static void warn_of_damage(void *diagnostics, const gb_diagnostic *error)
{
    gb_diagnostic warning = *error;
    warning.severity = GB_WARNING;
    report_again(diagnostics, &warning);
}

static bool is_html(Slice root)
{
    static const char *const names[] = {"html", "head", "body",  "p", "div",
                                        "span", "meta", "title", "h1"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (slice_is_caseless(root, names[i]))
            return true;
    return false;
}

static void split(Splitter *splitter)
{
    Source *source = splitter->source;
    Slice rest = source->text;
    Slice root_name = find_tag(&rest) ? tag_name(rest) : SLICE("");
    bool has_entities =
        slice_find((Slice){source->text.bytes, source->text.length - rest.length}, "<!ENTITY");
    bool is_pieces = !has_entities && (slice_is(root_name, "math") || is_html(root_name));
    Diagnostics unheard = {0};
    const XmlNode *root = is_pieces ? NULL
                                    : xml_parse(source, &splitter->arena,
                                                has_entities ? splitter->diagnostics : &unheard);
    if (root) {
        take_from_tree(splitter, root);
        if (splitter->formulas == 0)
            take(splitter, root, root->offset);
        return;
    }
    if (has_entities) {
        take(splitter, NULL, 0);
        return;
    }
    size_t errors = splitter->diagnostics->errors;
    take_from_text(splitter);
    if (splitter->formulas == 0 && is_pieces) {
        report_at(splitter->diagnostics, GB_ERROR, source, 0, "the document has no <math> element");
        take(splitter, NULL, 0);
    } else if (splitter->formulas == 0) {
        take(splitter, xml_parse(source, &splitter->arena, splitter->diagnostics), 0);
    } else if (!is_pieces && errors == splitter->diagnostics->errors) {
        xml_parse(
            source, &splitter->arena,
            &(Diagnostics){.report = warn_of_damage, .report_context = splitter->diagnostics});
    }
}

void mathml_split(Source *source, Diagnostics *diagnostics, MathmlFormulaFunction *take_formula,
                  void *context)
{
    Splitter splitter = {source, diagnostics, take_formula, context, {0}, 0};
    split(&splitter);
    arena_free(&splitter.arena);
}
