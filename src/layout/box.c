/* Makes, measures and copies boxes. */
#include "layout/box.h"

static inline Length larger(Length a, Length b)
{
    return a > b ? a : b;
}

static inline Length smaller(Length a, Length b)
{
    return a < b ? a : b;
}

static inline Box *box_new(Arena *arena, BoxKind kind, Length width, Length height, Length depth)
{
    Box *box = arena_allocate(arena, sizeof *box);
    *box = (Box){.kind = kind, .width = width, .height = height, .depth = depth};
    return box;
}

Box *box_blank(Arena *arena, Length width, Length height, Length depth)
{
    return box_new(arena, BOX_GROUP, width, height, depth);
}

Box *box_rule(Arena *arena, Length width, Length height, Length depth)
{
    return box_new(arena, BOX_RULE, width, height, depth);
}

Box *box_stroke(Arena *arena, Length x0, Length y0, Length x1, Length y1, Length thickness)
{
    Box *box = box_new(arena, BOX_STROKE, 0, 0, 0);
    box->stroke.x0 = x0;
    box->stroke.y0 = y0;
    box->stroke.x1 = x1;
    box->stroke.y1 = y1;
    box->stroke.thickness = thickness;
    return box;
}

Box *box_group_in_place(Arena *arena, const Placed *children, size_t count)
{
    Box *box = box_blank(arena, 0, 0, 0);
    box->group.children = children;
    box->group.count = count;
    for (size_t i = 0; i < count; i++) {
        const Placed *child = &children[i];
        box->width = larger(box->width, child->x + child->box->width);
        box->height = larger(box->height, child->box->height + child->y);
        box->depth = larger(box->depth, child->box->depth - child->y);
    }
    return box;
}

Box *box_group(Arena *arena, const Placed *children, size_t count)
{
    const Placed *copy = count ? arena_copy(arena, children, count * sizeof *children) : NULL;
    return box_group_in_place(arena, copy, count);
}

Box *box_row(Arena *arena, const Box *const *boxes, size_t count)
{
    Placed *children = arena_allocate(arena, count * sizeof *children);
    Length x = 0;
    for (size_t i = 0; i < count; i++) {
        children[i] = (Placed){boxes[i], x, 0};
        x += boxes[i]->width;
    }
    Box *row = box_group_in_place(arena, children, count);
    row->width = x;
    return row;
}

Box *box_cells(Arena *arena, Slice text)
{
    Box *box = box_new(arena, BOX_GLYPHS, (Length)text_cells(text), 1, 0);
    box->glyphs = (GlyphRun){.text = text, .size = 1};
    return box;
}

static void cover(Bounds *bounds, Bounds more, Length x, Length y)
{
    bounds->left = smaller(bounds->left, more.left + x);
    bounds->bottom = smaller(bounds->bottom, more.bottom + y);
    bounds->right = larger(bounds->right, more.right + x);
    bounds->top = larger(bounds->top, more.top + y);
}

static void cover_glyphs(Bounds *bounds, const GlyphRun *run, Length x, Length y)
{
    Length size = run->size;
    for (uint32_t i = 0; i < run->count; i++) {
        const Glyph *glyph = &run->glyphs[i];
        Bounds ink = face_metrics(run->face, glyph->index)->ink;
        if (ink.left != ink.right)
            cover(bounds,
                  (Bounds){ink.left * size, ink.bottom * size, ink.right * size, ink.top * size},
                  x + glyph->x, y + glyph->y);
    }
}

Box *box_glyphs(Arena *arena, GlyphRun run, Length width)
{
    Bounds ink = {0};
    cover_glyphs(&ink, &run, 0, 0);
    Box *box = box_new(arena, BOX_GLYPHS, width, ink.top, 0 - ink.bottom);
    box->glyphs = run;
    return box;
}

Box *box_link(Arena *arena, BoxKind kind, const Box *content, Slice name)
{
    Box *box = box_new(arena, kind, content->width, content->height, content->depth);
    box->link.content = content;
    box->link.name = arena_copy_slice(arena, name).bytes;
    return box;
}

Box *box_coloured(Arena *arena, const Box *content, Colour colour)
{
    Box *box = arena_copy(arena, content, sizeof *content);
    if (!box->colour)
        box->colour = colour;
    return box;
}

static GlyphRun copy_run(Arena *arena, GlyphRun run, double scale)
{
    Glyph *glyphs = arena_allocate(arena, run.count * sizeof *glyphs);
    for (uint32_t i = 0; i < run.count; i++) {
        glyphs[i] = run.glyphs[i];
        glyphs[i].x *= (float)scale;
        glyphs[i].y *= (float)scale;
    }
    return (GlyphRun){run.face, arena_copy_slice(arena, run.text), glyphs, run.count,
                      run.size * (float)scale};
}

static const Placed *copy_children(Arena *arena, const Box *group, double scale)
{
    Placed *children = arena_allocate(arena, group->group.count * sizeof *children);
    for (size_t i = 0; i < group->group.count; i++) {
        const Placed *child = &group->group.children[i];
        children[i] =
            (Placed){box_copy(arena, child->box, scale), child->x * scale, child->y * scale};
    }
    return children;
}

Box *box_copy(Arena *arena, const Box *box, double scale)
{
    Box *copy = arena_allocate(arena, sizeof *copy);
    *copy = *box;
    copy->width *= scale;
    copy->height *= scale;
    copy->depth *= scale;
    switch (box->kind) {
    case BOX_GROUP:
        copy->group.children = copy_children(arena, box, scale);
        break;
    case BOX_GLYPHS:
        copy->glyphs = copy_run(arena, box->glyphs, scale);
        break;
    case BOX_RULE:
        break;
    case BOX_STROKE:
        copy->stroke.x0 *= scale;
        copy->stroke.y0 *= scale;
        copy->stroke.x1 *= scale;
        copy->stroke.y1 *= scale;
        copy->stroke.thickness *= scale;
        break;
    case BOX_LINK:
    case BOX_ANCHOR:
    case BOX_URL:
        copy->link.content = box_copy(arena, box->link.content, scale);
        copy->link.name = arena_copy_slice(arena, slice_of(box->link.name)).bytes;
        break;
    }
    return copy;
}

static void cover_ink(Bounds *bounds, const Box *box, Length x, Length y)
{
    switch (box->kind) {
    case BOX_GROUP:
        for (size_t i = 0; i < box->group.count; i++) {
            const Placed *child = &box->group.children[i];
            cover_ink(bounds, child->box, x + child->x, y + child->y);
        }
        break;
    case BOX_GLYPHS:
        cover_glyphs(bounds, &box->glyphs, x, y);
        break;
    case BOX_RULE:
        cover(bounds, (Bounds){0, -box->depth, box->width, box->height}, x, y);
        break;
    case BOX_STROKE: {
        Length half = box->stroke.thickness / 2;
        Bounds pen = {-half, -half, half, half};
        cover(bounds, pen, x + box->stroke.x0, y + box->stroke.y0);
        cover(bounds, pen, x + box->stroke.x1, y + box->stroke.y1);
        break;
    }
    case BOX_LINK:
    case BOX_ANCHOR:
    case BOX_URL:
        cover_ink(bounds, box->link.content, x, y);
        break;
    }
}

Bounds box_bounds(const Box *box)
{
    Bounds bounds = {0};
    cover(&bounds, (Bounds){0, -box->depth, box->width, box->height}, 0, 0);
    cover_ink(&bounds, box, 0, 0);
    return bounds;
}

Box *box_with_margin(Arena *arena, const Box *box, Length margin)
{
    Bounds bounds = box_bounds(box);
    Box *padded = box_group(arena, &(Placed){box, margin - bounds.left, 0}, 1);
    padded->width = bounds.right - bounds.left + 2 * margin;
    padded->height = bounds.top + margin;
    padded->depth = margin - bounds.bottom;
    return padded;
}
