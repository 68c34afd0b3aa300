/* Dresses a sheet as a dictionary would: the first and last marks at the ends of the head, the
 * title between them, and the number at the foot. */
#include "layout/sheet.h"

#include "font/fonts.h"

#include <math.h>

enum { LINES_IN_A_BAR = 3 };

/* In ems of the head: how far its baseline and its rule are above the lines. */
static const Length head_rise = 1.3, rule_rise = 0.75, rule_thickness = 0.04;

Length sheet_inset(const PagerSettings *settings)
{
    Length margin = settings->geometry.margin;
    return fmax(margin, margin / 2 + (head_rise + 1) * settings->head_style.size);
}

static const Box *bars_box(Arena *arena, const PagerSettings *settings)
{
    const PageGeometry *page = &settings->geometry;
    Length top = sheet_inset(settings);
    Length depth = LINES_IN_A_BAR * settings->leading;
    Length overhang = fmin(page->margin / 2, 1.5);
    size_t lines = (size_t)((page->height - 2 * top) / settings->leading + 1e-6);
    size_t count = (lines + 2 * LINES_IN_A_BAR - 1) / (2 * LINES_IN_A_BAR);

    Placed *bars = ARENA_ARRAY(arena, Placed, count);
    for (size_t i = 0; i < count; i++) {
        Length above = 2 * depth * (Length)i;
        Length left = (Length)lines * settings->leading - above;
        Box *bar = box_rule(arena, page_text_width(page) + 2 * overhang, 0, fmin(depth, left));
        bar->colour = settings->bars;
        bars[i] = (Placed){bar, page->margin - overhang, -top - above};
    }
    return box_group_in_place(arena, bars, count);
}

/* "Title · Part", or the title alone if it ends with the part's name, as "Key-word index" does. */
static const Box *caption_box(Arena *arena, const PagerSettings *settings,
                              const SheetLabels *labels, Length width)
{
    const WordStyle *style = &settings->head_style;
    Slice title = settings->title;
    Slice name = arena_copy_slice(arena, labels->part);
    if (title.length >= name.length &&
        slice_is_caseless(slice_after(title, title.length - name.length), name.bytes))
        return words_box_within(arena, style, title, width);
    const Box *part = words_box_within(arena, style, name, width / 2);
    const Box *dot = words_box(arena, style, slice_of(title.length ? " · " : ""));
    const Box *parts[] = {words_box_within(arena, style, title, width - dot->width - part->width),
                          dot, part};
    return box_row(arena, parts, 3);
}

/* A page with a title or a banner has no head. */
static const Box *head_box(Arena *arena, const PagerSettings *settings, const SheetLabels *labels)
{
    if (labels->number == 1 || labels->opens_part)
        return box_blank(arena, 0, 0, 0);
    Length width = page_text_width(&settings->geometry);
    WordStyle bold = settings->head_style;
    if (labels->first_mark.length)
        bold.face = face_styled(bold.face, FACE_BOLD);
    const Box *first = words_box_within(arena, &bold, labels->first_mark, width / 4);
    const Box *last = words_box_within(arena, &bold, labels->last_mark, width / 4);
    Length side = fmax(first->width, last->width) + bold.size;
    const Box *caption = caption_box(arena, settings, labels, width - 2 * side);
    if (first->width == 0 && caption->width == 0)
        return caption;

    Length baseline = head_rise * bold.size;
    Placed parts[] = {
        {first, 0, baseline},
        {caption, (width - caption->width) / 2, baseline},
        {last, width - last->width, baseline},
        {box_rule(arena, width, rule_thickness * bold.size, 0), 0, rule_rise * bold.size}};
    return box_group(arena, parts, 4);
}

const Box *sheet_box(Arena *arena, const PagerSettings *settings, const SheetLabels *labels,
                     const Box *lines)
{
    const PageGeometry *page = &settings->geometry;
    const WordStyle *style = &settings->head_style;
    Length inset = sheet_inset(settings);
    const Box *number = words_box(arena, style, arena_format(arena, "%zu", labels->number));
    Placed parts[] = {
        {settings->bars ? bars_box(arena, settings) : box_blank(arena, 0, 0, 0), 0, 0},
        {head_box(arena, settings, labels), page->margin, -inset},
        {lines, 0, 0},
        {number, (page->width - number->width) / 2,
         inset - page->height - (head_rise + 0.7) * style->size}};
    Box *sheet = box_group(arena, parts, 4);
    sheet->width = page->width;
    sheet->height = 0;
    sheet->depth = page->height;
    return sheet;
}
