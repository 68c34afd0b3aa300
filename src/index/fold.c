#include "index/fold.h"

#include "index/piece.h"
#include "text/utf8.h"

enum {
    FOLD_GAP = 3, /* the fewest blanks between the end of a title and its start */
    STROKE_CELLS = 3,
    KWOC_INDENT = 4,
    KWOC_HANGING_INDENT = 6,
};

/* A line being filled, in the order in which its title reads. */
typedef struct {
    const Entry *entry;
    FoldedLine *line;
    size_t key_end;
    size_t field; /* the cells before the reference and its gap */
} Filling;

static inline void add_segment(FoldedLine *line, SegmentKind kind, Slice text, size_t cell,
                               size_t cells)
{
    line->segments[line->count++] = (Segment){kind, text, cell, cells};
}

static inline void add_title(const Filling *filling, Piece piece, size_t cell)
{
    const char *bytes = filling->entry->title.bytes;
    if (piece.start < piece.end && bytes[piece.start] == ' ') {
        piece = (Piece){piece.start + 1, piece.end, piece.cells - 1};
        cell++;
    }
    if (piece.start < piece.end && bytes[piece.end - 1] == ' ')
        piece = (Piece){piece.start, piece.end - 1, piece.cells - 1};
    if (piece.start < piece.end)
        add_segment(filling->line, SEGMENT_TITLE,
                    (Slice){bytes + piece.start, piece.end - piece.start}, cell, piece.cells);
}

/* Adds a piece that may hold the key word, or a part of it. */
static inline void add_piece(const Filling *filling, Piece piece, size_t cell)
{
    const Entry *entry = filling->entry;
    size_t start = piece.start > entry->key_start ? piece.start : entry->key_start;
    size_t end = piece.end < filling->key_end ? piece.end : filling->key_end;
    if (start >= end) {
        add_title(filling, piece, cell);
        return;
    }
    size_t before = piece_cells(entry, piece.start, start);
    size_t key = piece_cells(entry, start, end);
    add_title(filling, (Piece){piece.start, start, before}, cell);
    add_segment(filling->line, SEGMENT_KEY, (Slice){entry->title.bytes + start, end - start},
                cell + before, key);
    add_title(filling, (Piece){end, piece.end, piece.cells - before - key}, cell + before + key);
}

static void add_cut(const Filling *filling, size_t cell)
{
    add_segment(filling->line, SEGMENT_MARK, SLICE("…"), cell, 1);
    filling->line->is_cut = true;
}

static size_t minus(size_t a, size_t b)
{
    return a > b ? a - b : 0;
}

/* The words from `start` on, with a cell left for the mark if they do not reach the end. */
static inline Piece marked_after(const Entry *entry, size_t start, size_t stop, size_t room)
{
    Piece piece = words_after(entry, start, stop, room);
    bool lacks_cell = piece.end < entry->title.length && piece.cells == room && room > 0;
    return lacks_cell ? words_after(entry, start, stop, room - 1) : piece;
}

static inline Piece marked_before(const Entry *entry, size_t end, size_t room)
{
    Piece piece = words_before(entry, end, room);
    bool lacks_cell = piece.start > 0 && piece.cells == room && room > 0;
    return lacks_cell ? words_before(entry, end, room - 1) : piece;
}

/* These two add a piece, and a mark if the title goes on beyond it. */
static inline void add_ending(const Filling *filling, Piece piece, size_t cell)
{
    add_piece(filling, piece, cell);
    if (piece.end < filling->entry->title.length)
        add_cut(filling, cell + piece.cells);
}

static inline void add_beginning(const Filling *filling, Piece piece, size_t end_cell)
{
    if (piece.start > 0 && end_cell > piece.cells)
        add_cut(filling, end_cell - piece.cells - 1);
    filling->line->is_cut = filling->line->is_cut || piece.start > 0;
    add_title(filling, piece, end_cell - piece.cells);
}

/* Folds what follows `after` round to the start of the line. Returns false if no word fits. */
static bool add_tail(const Filling *filling, Piece after, size_t room)
{
    size_t start = after.end + (filling->entry->title.bytes[after.end] == ' ');
    Piece tail = marked_after(filling->entry, start, start, room);
    if (tail.cells == 0 || after.end < filling->key_end)
        return false;
    add_ending(filling, tail, 0);
    return true;
}

/* The words that precede `before`, to be folded round to the end of the line. */
static Piece find_head(const Entry *entry, Piece before, size_t room)
{
    return marked_before(entry, before.start - (entry->title.bytes[before.start - 1] == ' '), room);
}

static inline void fold_kwic(const Filling *filling, size_t key_cell)
{
    const Entry *entry = filling->entry;
    size_t right = filling->field - key_cell;
    Piece before = words_before(entry, entry->key_start, key_cell);
    Piece after = words_after(entry, entry->key_start, filling->key_end, right);
    bool overflows_left = before.start > 0;
    bool overflows_right = after.end < entry->title.length;

    if (overflows_left && !overflows_right) {
        Piece head = find_head(entry, before, minus(right, after.cells + FOLD_GAP));
        if (head.cells > 0) {
            add_title(filling, before, key_cell - before.cells);
            add_piece(filling, after, key_cell);
            add_beginning(filling, head, filling->field);
            return;
        }
    }
    bool has_tail = overflows_right && !overflows_left &&
                    add_tail(filling, after, minus(key_cell, before.cells + FOLD_GAP));
    if (overflows_left)
        before = marked_before(entry, entry->key_start, key_cell);
    add_beginning(filling, before, key_cell);
    if (has_tail || !overflows_right)
        add_piece(filling, after, key_cell);
    else
        add_ending(filling, marked_after(entry, entry->key_start, filling->key_end, right),
                   key_cell);
}

/* A wide character cannot straddle the edge, so it goes round whole, into a cell of the padding. */
static void fold_classic(const Filling *filling, size_t key_cell)
{
    const Entry *entry = filling->entry;
    size_t right = filling->field - key_cell;
    Piece before = characters_before(entry, entry->key_start, key_cell);
    Piece after = characters_after(entry, entry->key_start, right);
    Piece head = characters_before(entry, before.start, right - after.cells);
    add_piece(filling, characters_after(entry, after.end, key_cell - before.cells), 0);
    add_title(filling, before, key_cell - before.cells);
    add_piece(filling, after, key_cell);
    add_title(filling, head, filling->field - head.cells);
}

static void fold_kwac(const Filling *filling)
{
    const Entry *entry = filling->entry;
    Piece before = {0};
    size_t room = filling->field;
    if (entry->key_start > 0) {
        /* Each side may have half of the line, and whatever the other leaves. */
        size_t shared = minus(room, STROKE_CELLS);
        Piece after = characters_after(entry, entry->key_start, shared - shared / 2);
        size_t end = entry->key_start - (entry->title.bytes[entry->key_start - 1] == ' ');
        before = marked_before(entry, end, shared - after.cells);
        room = minus(shared, before.cells + (before.start > 0));
    }
    Piece after = marked_after(entry, entry->key_start, filling->key_end, room);
    add_ending(filling, after, 0);
    if (entry->key_start > 0) {
        size_t cell = after.cells + (after.end < entry->title.length);
        add_segment(filling->line, SEGMENT_MARK, SLICE("/"), cell + 1, 1);
        add_beginning(filling, before, cell + STROKE_CELLS + (before.start > 0) + before.cells);
    }
}

/* A line of a paragraph, which breaks inside a word only if it must. */
static Piece next_line(const Entry *entry, size_t start, size_t room)
{
    Piece piece = words_after(entry, start, start, room);
    return piece.end > start ? piece : characters_after(entry, start, room < 2 ? 2 : room);
}

static size_t after_blank(Slice text, size_t offset)
{
    return offset + (offset < text.length && text.bytes[offset] == ' ');
}

static size_t fold_kwoc(const Filling *filling, size_t from)
{
    size_t indent = from ? KWOC_HANGING_INDENT : KWOC_INDENT;
    Piece piece = next_line(filling->entry, from, filling->field - indent);
    add_piece(filling, piece, indent);
    size_t next = after_blank(filling->entry->title, piece.end);
    return next < filling->entry->title.length ? next : 0;
}

static void mirror(FoldedLine *line, size_t field)
{
    for (size_t i = 0; i < line->count; i++)
        line->segments[i].cell = field - line->segments[i].cell - line->segments[i].cells;
    for (size_t i = 0; i < line->count / 2; i++) {
        Segment segment = line->segments[i];
        line->segments[i] = line->segments[line->count - 1 - i];
        line->segments[line->count - 1 - i] = segment;
    }
}

size_t fold_entry(const Folding *folding, const Entry *entry, size_t from, FoldedLine *line)
{
    const IndexSettings *settings = folding->settings;
    size_t reserved = folding->reference_cells ? folding->reference_cells + REFERENCE_GAP : 0;
    Filling filling = {entry, line, entry->key_start + entry->key_length,
                       settings->width - reserved};
    size_t key_cell = settings->column - 1;
    size_t next = 0;
    bool is_mirrored = entry->is_right_to_left && !settings->classic;
    line->count = 0;
    line->is_cut = false;

    if (settings->classic) {
        fold_classic(&filling, key_cell);
    } else if (settings->style == STYLE_KWOC) {
        next = fold_kwoc(&filling, from);
    } else if (settings->style == STYLE_KWAC) {
        fold_kwac(&filling);
    } else {
        /* In the mirror, the key word must end where it is to start. */
        size_t key_end_cell = key_cell + (is_mirrored ? text_cells(entry_key(entry)) : 0);
        is_mirrored = is_mirrored && key_end_cell < filling.field && key_cell > 0;
        fold_kwic(&filling, is_mirrored ? filling.field - key_end_cell : key_cell);
    }
    if (is_mirrored)
        mirror(line, filling.field);
    if (entry->reference.length && from == 0) {
        Slice reference = entry->reference;
        size_t cells = is_ascii(reference) ? reference.length : text_cells(reference);
        add_segment(line, SEGMENT_REFERENCE, reference, settings->width - cells, cells);
    }
    return next;
}

Context fold_context(const Entry *entry, size_t cells)
{
    size_t key_end = entry->key_start + entry->key_length;
    Piece before = words_before(entry, entry->key_start, cells);
    Piece after = words_after(entry, key_end, key_end, cells);
    const char *bytes = entry->title.bytes;
    return (Context){slice_between(bytes + before.start, bytes + before.end),
                     slice_between(bytes + after.start, bytes + after.end), before.start > 0,
                     after.end < entry->title.length};
}

Slice fold_characters(Slice text, size_t cells)
{
    return (Slice){text.bytes, characters_after(&(Entry){.title = text}, 0, cells).end};
}

Slice fold_paragraph(Slice *rest, size_t cells)
{
    Slice line = {rest->bytes, next_line(&(Entry){.title = *rest}, 0, cells).end};
    *rest = slice_after(*rest, after_blank(*rest, line.length));
    return line;
}
