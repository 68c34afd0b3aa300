/* Writes SVG straight from cached outlines.
 *
 * A shape that occurs once is drawn in place, and one that recurs is defined once. Its id is a hash
 * of the shape and the label, so two pictures on a page can share an id only if it means the same
 * shape in both. */
#include "render/svg.h"

#include "base/table.h"
#include "font/outline.h"
#include "text/escape.h"

#include <math.h>

enum { ID_LENGTH = 8, DECIMALS = 3 };

typedef struct {
    Buffer *output;
    uint64_t label_hash;
    Map uses; /* how often each outline occurs, by its hash */
    VECTOR(const Outline *) recurring;
} Writer;

static int64_t units(Length length)
{
    Length scaled = fmax(fmin(length * OUTLINE_UNITS, 1e15), -1e15);
    return (int64_t)(scaled < 0 ? scaled - 0.5 : scaled + 0.5);
}

static void add_integer(Buffer *output, Slice before, int64_t number)
{
    buffer_add(output, before);
    buffer_add_integer(output, number);
}

static void add_decimal(Buffer *output, const char *before, double number, const char *unit)
{
    buffer_add_string(output, before);
    buffer_add_decimal(output, number, DECIMALS);
    buffer_add_string(output, unit);
}

static void add_id(Writer *writer, const Outline *outline)
{
    static const char digits[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";
    uint64_t hash = hash_mix(writer->label_hash, outline->hash);
    char id[ID_LENGTH] = {digits[(hash >> 48) % 52]}; /* an XML name starts with a letter */
    for (int i = 1; i < ID_LENGTH; i++, hash /= 64)
        id[i] = digits[hash % 64];
    buffer_add(writer->output, (Slice){id, ID_LENGTH});
}

static MapValue *uses_of(Writer *writer, const Outline *outline)
{
    return map_insert(&writer->uses, outline->hash >> 1);
}

static void count_outlines(Writer *writer, const Box *box)
{
    if (box->kind == BOX_GROUP) {
        for (size_t i = 0; i < box->group.count; i++)
            count_outlines(writer, box->group.children[i].box);
    } else if (box->kind == BOX_GLYPHS) {
        const GlyphRun *run = &box->glyphs;
        for (uint32_t i = 0; i < run->count; i++) {
            const Outline *outline = outline_of(run->face, run->glyphs[i].index, run->size);
            if (outline->path.length > 0 && ++uses_of(writer, outline)->number == 2)
                vector_push(&writer->recurring, outline);
        }
    } else if (box->kind != BOX_RULE && box->kind != BOX_STROKE) {
        count_outlines(writer, box->link.content);
    }
}

static void add_path_data(Buffer *output, const Outline *outline, int64_t x, int64_t y)
{
    add_integer(output, SLICE(" d=\"M"), x + outline->x);
    add_integer(output, SLICE(" "), y + outline->y);
    buffer_add(output, outline->path);
    buffer_add(output, SLICE("\"/>"));
}

static void add_definitions(Writer *writer)
{
    if (writer->recurring.count == 0)
        return;
    buffer_add(writer->output, SLICE("<defs>"));
    for (size_t i = 0; i < writer->recurring.count; i++) {
        buffer_add(writer->output, SLICE("<path id=\""));
        add_id(writer, writer->recurring.items[i]);
        buffer_add_byte(writer->output, '"');
        add_path_data(writer->output, writer->recurring.items[i], 0, 0);
    }
    buffer_add(writer->output, SLICE("</defs>"));
}

static void add_glyph(Writer *writer, const Outline *outline, int64_t x, int64_t y)
{
    Buffer *output = writer->output;
    if (outline->path.length == 0)
        return;
    if (uses_of(writer, outline)->number == 1) {
        buffer_add(output, SLICE("<path"));
        add_path_data(output, outline, x, y);
        return;
    }
    buffer_add(output, SLICE("<use href=\"#"));
    add_id(writer, outline);
    add_integer(output, SLICE("\" x=\""), x);
    if (y != 0)
        add_integer(output, SLICE("\" y=\""), y);
    buffer_add(output, SLICE("\"/>"));
}

static void add_rule(Buffer *output, const Box *rule, Length x, Length y)
{
    int64_t width = units(rule->width);
    int64_t height = units(rule->height + rule->depth);
    if (width <= 0 || height <= 0)
        return;
    add_integer(output, SLICE("<path d=\"M"), units(x));
    add_integer(output, SLICE(" "), -units(y + rule->height));
    add_integer(output, SLICE("h"), width);
    add_integer(output, SLICE("v"), height);
    add_integer(output, SLICE("h"), -width);
    buffer_add(output, SLICE("z\"/>"));
}

static void add_stroke(Buffer *output, const Box *box, Length x, Length y)
{
    add_integer(output, SLICE("<path d=\"M"), units(x + box->stroke.x0));
    add_integer(output, SLICE(" "), -units(y + box->stroke.y0));
    add_integer(output, SLICE(" "), units(x + box->stroke.x1));
    add_integer(output, SLICE(" "), -units(y + box->stroke.y1));
    add_integer(output, SLICE("\" stroke-width=\""), units(box->stroke.thickness));
    buffer_add(output, SLICE("\" stroke=\"currentColor\" stroke-linecap=\"round\"/>"));
}

static void open_colour(Buffer *output, Colour colour)
{
    unsigned rgb = colour & 0xFFFFFFU;
    buffer_format(output, "<g color=\"#%06x\" fill=\"#%06x", rgb, rgb);
    if (colour >> 24 != 0xFF)
        add_decimal(output, "\" opacity=\"", (colour >> 24) / 255.0, "");
    buffer_add(output, SLICE("\">"));
}

static void add_box(Writer *writer, const Box *box, Length x, Length y)
{
    if (box->colour)
        open_colour(writer->output, box->colour);
    switch (box->kind) {
    case BOX_GROUP:
        for (size_t i = 0; i < box->group.count; i++) {
            const Placed *child = &box->group.children[i];
            add_box(writer, child->box, x + child->x, y + child->y);
        }
        break;
    case BOX_GLYPHS:
        for (uint32_t i = 0; i < box->glyphs.count; i++) {
            const Glyph *glyph = &box->glyphs.glyphs[i];
            add_glyph(writer, outline_of(box->glyphs.face, glyph->index, box->glyphs.size),
                      units(x + glyph->x), -units(y + glyph->y));
        }
        break;
    case BOX_RULE:
        add_rule(writer->output, box, x, y);
        break;
    case BOX_STROKE:
        add_stroke(writer->output, box, x, y);
        break;
    case BOX_LINK: /* an anchor's name would clash with those of other pictures on a page */
    case BOX_ANCHOR:
    case BOX_URL:
        add_box(writer, box->link.content, x, y);
        break;
    }
    if (box->colour)
        buffer_add(writer->output, SLICE("</g>"));
}

/* The picture holds all the ink, and negative margins give the overhang back, so that the text
 * around it is spaced by the box alone. */
static void add_inline_style(Buffer *output, const Box *box, Bounds bounds)
{
    add_decimal(output, " style=\"vertical-align:", bounds.bottom, "em");
    if (units(bounds.left) < 0)
        add_decimal(output, ";margin-left:", bounds.left, "em");
    if (units(box->width - bounds.right) < 0)
        add_decimal(output, ";margin-right:", box->width - bounds.right, "em");
    buffer_add_byte(output, '"');
}

static void add_root(Buffer *output, const Box *box, const SvgOptions *options)
{
    Bounds bounds =
        options->is_sheet ? (Bounds){0, -box->depth, box->width, box->height} : box_bounds(box);
    /* Some programs refuse a picture with no area. */
    Length width = fmax(bounds.right - bounds.left, 1.0 / OUTLINE_UNITS);
    Length height = fmax(bounds.top - bounds.bottom, 1.0 / OUTLINE_UNITS);
    bool is_inline = options->font_size == 0;
    double scale = is_inline ? 1 : options->font_size;
    const char *unit = is_inline ? "em\"" : "pt\"";

    buffer_add(output, SLICE("<svg xmlns=\"http://www.w3.org/2000/svg\""));
    add_decimal(output, " width=\"", width * scale, unit);
    add_decimal(output, " height=\"", height * scale, unit);
    add_integer(output, SLICE(" viewBox=\""), units(bounds.left));
    add_integer(output, SLICE(" "), -units(bounds.top));
    add_integer(output, SLICE(" "), units(width));
    add_integer(output, SLICE(" "), units(height));
    buffer_add_byte(output, '"');
    if (is_inline)
        add_inline_style(output, box, bounds);
    if (options->is_sheet)
        buffer_add(output, SLICE(" color=\"#000\""));
    buffer_add(output, SLICE(" fill=\"currentColor\" role=\"img\" aria-label=\""));
    for (Slice rest = slice_trim(options->label); rest.length > 0;) {
        add_xml_escaped(output, slice_split(&rest, '\n'));
        if (rest.length > 0)
            buffer_add_byte(output, ' ');
    }
    buffer_add(output, SLICE("\">"));
}

void render_svg(Buffer *output, const Box *box, const SvgOptions *options)
{
    Writer writer = {.output = output, .label_hash = hash_slice(options->label)};
    count_outlines(&writer, box);
    add_root(output, box, options);
    add_definitions(&writer);
    if (options->is_sheet) {
        Box paper = {BOX_RULE, 0xFFFFFFFF, box->width, box->height, box->depth, {{0}}};
        add_box(&writer, &paper, 0, 0);
    }
    add_box(&writer, box, 0, 0);
    buffer_add(output, SLICE("</svg>"));
    map_free(&writer.uses);
    vector_free(&writer.recurring);
}
