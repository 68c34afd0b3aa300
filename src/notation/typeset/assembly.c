/* Puts boxes together from parts and shapes, and rounds lengths to cells. */
#include "notation/typeset/setting.h"

/* The size of a cell, and the least space that is worth one, in ems. */
static const double CELL_WIDTH = 0.5, CELL_HEIGHT = 1.2, VISIBLE_SPACE = 0.15;

enum {
    /* The most cells that one length may ask for. */
    CELL_LIMIT = 1000,
    /* Neighbours in one row of cells become one run of up to this many bytes. A bound keeps deep
     * nesting from copying the same text at every level. */
    JOINED_RUN_LIMIT = 256,
};

Length ems_across(const Typesetter *typesetter, double ems)
{
    if (!typesetter->on_grid)
        return ems;
    return ems < VISIBLE_SPACE ? 0 : fmin(fmax(round(ems / CELL_WIDTH), 1), CELL_LIMIT);
}

Length ems_up(const Typesetter *typesetter, double ems)
{
    if (!typesetter->on_grid)
        return ems;
    return fmax(fmin(round(ems / CELL_HEIGHT), CELL_LIMIT), -CELL_LIMIT);
}

Length centred(const Typesetter *typesetter, Length outer, Length inner)
{
    Length start = (outer - inner) / 2;
    return typesetter->on_grid ? floor(start) : start;
}

Slice row_text(const Box *box)
{
    return box->kind == BOX_GLYPHS && !box->glyphs.face ? box->glyphs.text : (Slice){0};
}

static Box *run_box(Typesetter *typesetter, GlyphRun run, Length width, Length height, Length depth)
{
    Box *box = arena_allocate(typesetter->arena, sizeof *box);
    *box = (Box){BOX_GLYPHS, 0, width, height, depth, .glyphs = run};
    return box;
}

/* The parts as one run of cells, or NULL if they are not short text on the baseline. */
static Box *join(Typesetter *typesetter, const Placed *parts, size_t count, Length width)
{
    char joined[JOINED_RUN_LIMIT];
    size_t length = 0;
    Length end = 0;
    for (const Placed *part = parts; part < parts + count; part++) {
        if (!part->box)
            continue;
        Slice text = row_text(part->box);
        if (text.length == 0 || part->y != 0 || part->x < end)
            return NULL;
        size_t blanks = (size_t)(part->x - end);
        if (length + blanks + text.length > sizeof joined)
            return NULL;
        for (; blanks > 0; blanks--)
            joined[length++] = ' ';
        memcpy(joined + length, text.bytes, text.length);
        length += text.length;
        end = part->x + part->box->width;
    }
    if (length == 0 || end != width)
        return NULL;
    GlyphRun run = {.text = {arena_copy(typesetter->arena, joined, length), length}};
    return run_box(typesetter, run, width, 1, 0);
}

Box *assemble(Typesetter *typesetter, const Placed *parts, size_t count, Length width)
{
    Box *box = typesetter->on_grid ? join(typesetter, parts, count, width) : NULL;
    if (box)
        return box;
    Placed *children = arena_allocate(typesetter->arena, count * sizeof *children);
    box = arena_allocate(typesetter->arena, sizeof *box);
    *box = (Box){.kind = BOX_GROUP, .width = width, .group.children = children};
    for (const Placed *part = parts; part < parts + count; part++) {
        if (!part->box)
            continue;
        children[box->group.count++] = *part;
        if (part->y + part->box->height > box->height)
            box->height = part->y + part->box->height;
        if (part->box->depth - part->y > box->depth)
            box->depth = part->box->depth - part->y;
    }
    return box;
}

Box *assemble_placed(Typesetter *typesetter, Length width)
{
    vector_reserve(&typesetter->placed, 0);
    size_t count = typesetter->placed.count;
    typesetter->placed.count = 0;
    return assemble(typesetter, typesetter->placed.items, count, width);
}

const Box *raised(Typesetter *typesetter, const Box *box, Length rise)
{
    return rise == 0 ? box : ASSEMBLE(typesetter, box->width, {box, 0, rise});
}

/* The row, that many times from the baseline up. The halves are one box, so it takes few. */
static const Box *piled(Typesetter *typesetter, const Box *row, size_t rows)
{
    if (rows == 1)
        return row;
    const Box *half = piled(typesetter, row, rows / 2);
    return ASSEMBLE(typesetter, row->width, {rows % 2 ? row : NULL, 0, 2 * half->height},
                    {half, 0, half->height}, {half, 0, 0});
}

const Box *shape_box(Typesetter *typesetter, const Shape *shape)
{
    if (shape->tier_count == 0)
        return run_box(typesetter, shape->run, shape->width, shape->height > 0 ? shape->height : 0,
                       shape->depth > 0 ? shape->depth : 0);
    Placed *tiers = ARENA_ARRAY(typesetter->arena, Placed, shape->tier_count);
    Length y = shape->height;
    for (size_t i = 0; i < shape->tier_count; i++) {
        Slice text = shape->tiers[i].text;
        const Box *row =
            run_box(typesetter, (GlyphRun){.text = text}, (Length)text_cells(text), 1, 0);
        y -= (Length)shape->tiers[i].rows;
        tiers[i] = (Placed){piled(typesetter, row, shape->tiers[i].rows), 0, y};
    }
    return assemble(typesetter, tiers, shape->tier_count, shape->width);
}

const Box *bar_box(Typesetter *typesetter, const char *kind, Length width, Length thickness)
{
    if (!typesetter->on_grid)
        return box_rule(typesetter->arena, fmax(width, 0), thickness, 0);
    MathFont *font = typesetter->font;
    ShapeRequest request = request_for(typesetter, setting_for(STYLE_TEXT), slice_of(kind));
    Shape bar = {0};
    font->provider->wide(font, &request, width, FIT_AT_LEAST, &bar);
    bar.height = 1;
    return shape_box(typesetter, &bar);
}
