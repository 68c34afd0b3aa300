/* Folds an entry by the measure of its words, where counting cells will not do.
 *
 * The title is cut into units, mostly a word and its blank. The line grows from the key word, a
 * unit at a time, and what one side has no room for folds round to the other. Places are reckoned
 * along the title's direction from the start of the key word, and turned at the end. */
#include "index/book/printer.h"

#include "index/fold.h"

#include <math.h>

/* In em, the least blank between the end of a title and the part that folds round. */
static const Length fold_gap = 2;

enum { MOST_PIECES = 6 };

typedef struct {
    size_t offset;   /* in the title */
    Length distance; /* the width of all that precedes it */
} Cut;

typedef struct {
    Printer *printer;
    Title title;
    Cut *cuts;
    size_t key, last;               /* the key word is the unit from cuts[key] to the next */
    bool lacks_start, lacks_end;    /* the title goes on beyond the cuts */
    Length room_before, room_after; /* from the start of the key word */
    const Box *ellipsis;
    Placed pieces[MOST_PIECES];
    size_t piece_count;
} Folder;

/* After a blank, or between two words that a hyphen or nothing parts. */
static bool may_cut(const Title *title, size_t offset, bool starts_token)
{
    char before = title->text.bytes[offset - 1];
    bool is_joint = starts_token && (before == '-' || before == '/' || before & 0x80);
    return (before == ' ' || is_joint) && !title_splits_formula(title, offset);
}

static void add_cut(Folder *folder, size_t offset)
{
    const Cut *previous = &folder->cuts[folder->last];
    const Box *unit = title_box(folder->printer, &folder->title, previous->offset, offset);
    folder->cuts[++folder->last] = (Cut){offset, previous->distance + unit->width};
}

static void find_cuts(Folder *folder, const Entry *entry)
{
    const Title *title = &folder->title;
    Context context = fold_context(entry, folder->printer->settings->width);
    size_t start = title->key_start - context.before.length;
    size_t end = title->key_end + context.after.length;
    folder->lacks_start = context.is_cut_before;
    folder->lacks_end = context.is_cut_after;
    folder->cuts = arena_allocate(&folder->printer->scratch,
                                  (context.before.length + context.after.length + 2) * sizeof(Cut));
    folder->cuts[0] = (Cut){start, 0};

    const Token *token = entry->tokens;
    const Token *tokens_end = token + entry->token_count;
    for (size_t offset = start + 1; offset <= end; offset++) {
        if (offset > title->key_start && offset < title->key_end)
            offset = title->key_end;
        while (token < tokens_end && token->start < offset)
            token++;
        if (offset == title->key_start || offset == title->key_end || offset == end ||
            may_cut(title, offset, token < tokens_end && token->start == offset))
            add_cut(folder, offset);
        if (offset == title->key_start)
            folder->key = folder->last;
    }
}

static Length width_between(const Folder *folder, size_t first, size_t end)
{
    return folder->cuts[end].distance - folder->cuts[first].distance;
}

/* The farthest cut that fits `room` after `first`, with an ellipsis if one is due. */
static size_t reach_forward(const Folder *folder, size_t first, Length room)
{
    if (!folder->lacks_end && width_between(folder, first, folder->last) <= room)
        return folder->last;
    size_t end = first;
    while (end < folder->last &&
           width_between(folder, first, end + 1) + folder->ellipsis->width <= room)
        end++;
    return end;
}

static size_t reach_back(const Folder *folder, size_t end, Length room)
{
    if (!folder->lacks_start && width_between(folder, 0, end) <= room)
        return 0;
    size_t first = end;
    while (first > 0 && width_between(folder, first - 1, end) + folder->ellipsis->width <= room)
        first--;
    return first;
}

static bool is_start(const Folder *folder, size_t cut)
{
    return cut == 0 && !folder->lacks_start;
}

static bool is_end(const Folder *folder, size_t cut)
{
    return cut == folder->last && !folder->lacks_end;
}

/* A blank at its end is left out, unless the key word follows. */
static const Box *box_between(Folder *folder, size_t first, size_t end, bool meets_key)
{
    size_t start = folder->cuts[first].offset;
    size_t stop = folder->cuts[end].offset;
    if (!meets_key && stop > start && folder->title.text.bytes[stop - 1] == ' ')
        stop--;
    return title_box(folder->printer, &folder->title, start, stop);
}

/* Returns where the box ends. */
static Length put_from(Folder *folder, const Box *box, Length start)
{
    folder->pieces[folder->piece_count++] = (Placed){box, start, 0};
    return start + box->width;
}

/* Returns where the box starts. */
static Length put_until(Folder *folder, const Box *box, Length end)
{
    put_from(folder, box, end - box->width);
    return end - box->width;
}

/* The key word and what follows it up to `end`. One too long for the line is cut. */
static Length put_key(Folder *folder, size_t end)
{
    const Box *box = box_between(folder, folder->key, end, false);
    Length room = fmax(folder->room_after - folder->ellipsis->width, 1);
    if (box->width > folder->room_after) {
        const Title *title = &folder->title;
        Slice key = {title->text.bytes + title->key_start, title->key_end - title->key_start};
        box = words_box_within(&folder->printer->scratch, &folder->printer->bold, key, room);
    }
    return put_from(folder, box, 0);
}

static void fold_round(Folder *folder)
{
    size_t first = reach_back(folder, folder->key, folder->room_before);
    size_t end = reach_forward(folder, folder->key, folder->room_after);
    end += end == folder->key;
    Length left = put_until(folder, box_between(folder, first, folder->key, true), 0);
    Length right = put_key(folder, end);

    if (is_start(folder, first) && !is_end(folder, end)) {
        size_t tail = reach_forward(folder, end, folder->room_before + left - fold_gap);
        if (tail > end)
            right = put_from(folder, box_between(folder, end, tail, false), -folder->room_before);
        end = tail;
    } else if (is_end(folder, end) && !is_start(folder, first)) {
        size_t head = reach_back(folder, first, folder->room_after - right - fold_gap);
        if (head < first)
            left = put_until(folder, box_between(folder, head, first, false), folder->room_after);
        first = head;
    }
    if (!is_start(folder, first))
        put_until(folder, folder->ellipsis, left);
    if (!is_end(folder, end))
        put_from(folder, folder->ellipsis, right);
}

/* The kwac style: the key word and the rest of the title, a stroke, and the title's start. */
static void rotate(Folder *folder)
{
    Printer *printer = folder->printer;
    const Box *stroke = words_box(&printer->scratch, &printer->regular, SLICE(" / "));
    bool has_start = !is_start(folder, folder->key);
    Length room = folder->room_after - (has_start ? stroke->width + folder->ellipsis->width : 0);
    size_t end = reach_forward(folder, folder->key, room);
    end += end == folder->key;
    Length right = put_key(folder, end);
    if (!is_end(folder, end))
        right = put_from(folder, folder->ellipsis, right);
    if (!has_start)
        return;
    right = put_from(folder, stroke, right);
    size_t first = reach_back(folder, folder->key, folder->room_after - right);
    if (!is_start(folder, first))
        right = put_from(folder, folder->ellipsis, right);
    put_from(folder, box_between(folder, first, folder->key, false), right);
}

/* Where the title's direction sets out from. Key words start at the column as their own script
 * reads, so those that run from right to left stand to the left of it. */
static Length axis_of(const Folder *folder, const Entry *entry, Length column, Length width)
{
    if (folder->printer->settings->style == STYLE_KWAC)
        return entry->is_right_to_left ? width : 0;
    bool key_is_right_to_left =
        entry->has_right_to_left && bidi_direction(entry_key(entry)) == DIRECTION_RIGHT_TO_LEFT;
    Length key_width = width_between(folder, folder->key, folder->key + 1);
    if (entry->is_right_to_left == key_is_right_to_left)
        return column;
    return key_is_right_to_left ? fmax(column - key_width, 0) : fmin(column + key_width, width);
}

const Box *measured_line(Printer *printer, const Entry *entry, Length column, Length width)
{
    Folder folder = {.printer = printer,
                     .title = title_of_entry(printer, entry),
                     .ellipsis = words_box(&printer->scratch, &printer->regular, SLICE("…"))};
    find_cuts(&folder, entry);
    Length axis = axis_of(&folder, entry, column, width);
    folder.room_before = entry->is_right_to_left ? width - axis : axis;
    folder.room_after = width - folder.room_before;
    if (printer->settings->style == STYLE_KWAC)
        rotate(&folder);
    else
        fold_round(&folder);

    for (size_t i = 0; i < folder.piece_count; i++) {
        Placed *piece = &folder.pieces[i];
        piece->x = entry->is_right_to_left ? axis - piece->x - piece->box->width : axis + piece->x;
    }
    return box_group(&printer->scratch, folder.pieces, folder.piece_count);
}
