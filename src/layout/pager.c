/* Holds lines until they overfill a sheet, then breaks each column where that costs least. */
#include "layout/pager.h"

#include "base/vector.h"
#include "layout/sheet.h"

#include <math.h>

static const Length column_gap = 2;
static const Length rounding = 1e-6;
static const double cost_of_an_empty_column = 1000;

struct Pager {
    PagerSettings settings;
    Length column_height; /* less on a sheet with a banner */
    const Box *banner;    /* NULL but for the first sheet of a part */
    Slice part;
    unsigned columns;
    size_t page_count;
    bool stopped;

    VECTOR(PagerLine) held;
    Length held_height;
    Arena arena; /* what the held lines point to */
    Arena spare; /* the page being made, and then the lines that are left over */

    VECTOR(Placed) placed; /* on the page being made */
    VECTOR(Bookmark) bookmarks;
};

static void set_banner(Pager *pager, const Box *banner)
{
    const PagerSettings *settings = &pager->settings;
    Length height = settings->geometry.height - 2 * sheet_inset(settings);
    if (banner) {
        Length depth = banner->height + banner->depth;
        banner = box_copy(&pager->arena, banner, depth > height / 2 ? height / 2 / depth : 1);
        height -= banner->height + banner->depth;
    }
    pager->banner = banner;
    pager->column_height = fmax(height, settings->leading);
}

Pager *pager_new(const PagerSettings *settings)
{
    Pager *pager = allocate_zeroed(1, sizeof *pager);
    pager->settings = *settings;
    pager->columns = 1;
    set_banner(pager, NULL);
    return pager;
}

void pager_free(Pager *pager)
{
    if (!pager)
        return;
    vector_free(&pager->held);
    vector_free(&pager->placed);
    vector_free(&pager->bookmarks);
    arena_free(&pager->arena);
    arena_free(&pager->spare);
    free(pager);
}

Length pager_column_width(const Pager *pager)
{
    return (page_text_width(&pager->settings.geometry) + column_gap) / pager->columns - column_gap;
}

/* Down to the baseline of held line `i`: from the one before, or from the top if it is `first`. */
static Length advance_to(const Pager *pager, size_t i, size_t first)
{
    const PagerSettings *settings = &pager->settings;
    const PagerLine *line = &pager->held.items[i];
    if (i == first)
        return fmax(line->box->height, settings->leading * PAGER_ASCENT);
    Length needed = line[-1].box->depth + settings->clearance + line->box->height;
    return fmax(settings->leading, needed) + line->gap;
}

/* The held line before which the column that starts with `first` should end. */
static size_t column_end(const Pager *pager, size_t first, Length height)
{
    const PagerLine *lines = pager->held.items;
    Length least_depth = pager->settings.leading * (1 - PAGER_ASCENT);
    Length baseline = 0;
    size_t best = first + 1;
    double least = INFINITY;
    for (size_t i = first; i < pager->held.count; i++) {
        baseline += advance_to(pager, i, first);
        Length room = height - baseline - fmax(lines[i].box->depth, least_depth);
        if (room < -rounding)
            return best;
        if (i + 1 == pager->held.count)
            break;
        double cost = (lines[i].keep_next ? PAGER_KEEP : lines[i + 1].penalty) +
                      cost_of_an_empty_column * room / height;
        if (cost <= least) {
            least = cost;
            best = i + 1;
        }
    }
    return pager->held.count;
}

static bool fits_one_sheet(const Pager *pager, Length column_height)
{
    size_t end = 0;
    for (unsigned column = 0; column < pager->columns; column++)
        end = column_end(pager, end, column_height);
    return end == pager->held.count;
}

/* Places held lines so that the top of the column is at `top`, down from the origin. */
static void place_lines(Pager *pager, size_t first, size_t end, Length left, Length top)
{
    for (size_t i = first; i < end; i++) {
        const PagerLine *line = &pager->held.items[i];
        top += advance_to(pager, i, first);
        vector_push(&pager->placed, (Placed){line->box, left + line->indent, -top});
        if (line->bookmark.length)
            vector_push(&pager->bookmarks, (Bookmark){line->bookmark, line->bookmark_level,
                                                      top - line->box->height - 0.5});
    }
}

static void hand_over(Pager *pager, const Box *box)
{
    Page page = {box, ++pager->page_count, pager->bookmarks.items, pager->bookmarks.count};
    pager->stopped = !pager->settings.handler(pager->settings.context, &page);
    pager->placed.count = 0;
    pager->bookmarks.count = 0;
    arena_reset(&pager->spare);
}

static PagerLine copy_line(Arena *arena, PagerLine line, double scale)
{
    line.box = box_copy(arena, line.box, scale);
    line.indent *= scale;
    line.mark = arena_copy_slice(arena, line.mark);
    line.bookmark = arena_copy_slice(arena, line.bookmark);
    return line;
}

/* Moves the lines that stay to the spare arena, so that the other can be emptied. */
static void drop_lines(Pager *pager, size_t count)
{
    pager->held.count -= count;
    pager->held_height = 0;
    for (size_t i = 0; i < pager->held.count; i++) {
        pager->held.items[i] = copy_line(&pager->spare, pager->held.items[count + i], 1);
        pager->held_height += advance_to(pager, i, 0);
    }
    Arena emptied = pager->arena;
    arena_reset(&emptied);
    pager->arena = pager->spare;
    pager->spare = emptied;
}

static SheetLabels labels_of(const Pager *pager, size_t end)
{
    SheetLabels labels = {.number = pager->page_count + 1, .part = pager->part};
    for (size_t i = 0; i < end; i++) {
        Slice mark = pager->held.items[i].mark;
        if (mark.length && !labels.first_mark.length)
            labels.first_mark = mark;
        if (mark.length)
            labels.last_mark = mark;
    }
    return labels;
}

static void make_sheet(Pager *pager, Length column_height)
{
    const PagerSettings *settings = &pager->settings;
    Length top = sheet_inset(settings);
    bool opens_part = pager->banner != NULL;
    if (opens_part) {
        vector_push(&pager->bookmarks, (Bookmark){.title = pager->part});
        vector_push(&pager->placed, (Placed){pager->banner, settings->geometry.margin,
                                             -top - pager->banner->height});
        top += pager->banner->height + pager->banner->depth;
        set_banner(pager, NULL);
    }
    size_t end = 0;
    for (unsigned column = 0; column < pager->columns; column++) {
        size_t first = end;
        end = column_end(pager, first, column_height);
        Length left = settings->geometry.margin + column * (pager_column_width(pager) + column_gap);
        place_lines(pager, first, end, left, top);
    }
    SheetLabels labels = labels_of(pager, end);
    labels.opens_part = opens_part;
    const Box *lines = box_group_in_place(&pager->spare, pager->placed.items, pager->placed.count);
    hand_over(pager, sheet_box(&pager->spare, settings, &labels, lines));
    drop_lines(pager, end);
}

/* The last sheet of a part has columns of about the same height. */
static void make_last_sheets(Pager *pager)
{
    while (!pager->stopped && (pager->held.count > 0 || pager->banner)) {
        Length height = pager->column_height;
        if (pager->columns > 1) {
            Length even = pager->held_height / pager->columns;
            while (even < height && !fits_one_sheet(pager, even))
                even += pager->settings.leading;
            height = fmin(height, even);
        }
        make_sheet(pager, height);
    }
}

static void make_galley(Pager *pager)
{
    Length top = pager->held.count ? -advance_to(pager, 0, 0) : 0;
    place_lines(pager, 0, pager->held.count, 0, top);
    const Box *box = box_group_in_place(&pager->spare, pager->placed.items, pager->placed.count);
    for (size_t i = 0; i < pager->bookmarks.count; i++)
        pager->bookmarks.items[i].top += box->height;
    hand_over(pager, box);
    drop_lines(pager, pager->held.count);
}

static void scroll(Pager *pager, const PagerLine *line)
{
    Box *box = box_group(&pager->spare, &(Placed){line->box, line->indent, 0}, 1);
    box->height = fmax(box->height, pager->settings.leading - box->depth);
    box->height += pager->page_count ? line->gap : 0;
    hand_over(pager, box);
}

static double scale_to_fit(const Pager *pager, const PagerLine *line)
{
    double across = (line->indent + line->box->width) / pager_column_width(pager);
    double down = (line->box->height + line->box->depth) / pager->column_height;
    double excess = fmax(across, down);
    return excess > 1 + rounding ? 1 / excess : 1;
}

bool pager_add(Pager *pager, const PagerLine *line)
{
    if (pager->stopped)
        return false;
    if (pager->settings.kind == PAGER_SCROLL) {
        scroll(pager, line);
        return !pager->stopped;
    }
    bool on_sheets = pager->settings.kind == PAGER_SHEETS;
    double scale = on_sheets ? scale_to_fit(pager, line) : 1;
    vector_push(&pager->held, copy_line(&pager->arena, *line, scale));
    pager->held_height += advance_to(pager, pager->held.count - 1, 0);
    while (on_sheets && !pager->stopped && pager->held_height > pager->column_height &&
           !fits_one_sheet(pager, pager->column_height))
        make_sheet(pager, pager->column_height);
    return !pager->stopped;
}

bool pager_start_part(Pager *pager, Slice name, const Box *banner, unsigned columns)
{
    if (pager->settings.kind == PAGER_SHEETS)
        make_last_sheets(pager);
    set_banner(pager, banner);
    pager->part = name;
    pager->columns = columns ? columns : 1;
    return !pager->stopped;
}

bool pager_finish(Pager *pager)
{
    if (pager->settings.kind == PAGER_GALLEY && !pager->stopped)
        make_galley(pager);
    if (pager->settings.kind == PAGER_SHEETS) {
        make_last_sheets(pager);
        if (pager->page_count == 0)
            make_sheet(pager, pager->column_height);
    }
    return !pager->stopped;
}
