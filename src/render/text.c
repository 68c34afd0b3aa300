/* Sorts the pieces of text in a box into their rows, and writes each row from left to right. */
#include "render/text.h"

#include "base/vector.h"
#include "text/nfc.h"

typedef struct {
    Slice text;
    int64_t column, width;
    size_t next; /* the next scrap of the row; 0 ends it */
} Scrap;

typedef struct {
    size_t first, last; /* scraps; 0 for none */
    int64_t end;        /* the column after the rightmost scrap */
    bool is_tangled;    /* some scrap starts left of where an earlier one ends */
} Row;

typedef struct {
    VECTOR(Scrap) scraps; /* the first is unused */
    Row *rows;            /* from the top */
    int64_t row_count;
    int64_t left;         /* the least column, which is 0 unless something overhangs */
    int64_t above, below; /* how many rows of overhang were met, and missed */
    Buffer line;
} Screen;

static int64_t whole(Length length)
{
    return (int64_t)(length < 0 ? length - 0.5 : length + 0.5);
}

static void add_scrap(Screen *screen, const Box *box, int64_t column, int64_t row_index)
{
    if (row_index < 0 || row_index >= screen->row_count) {
        if (-row_index > screen->above)
            screen->above = -row_index;
        if (row_index + 1 - screen->row_count > screen->below)
            screen->below = row_index + 1 - screen->row_count;
        return;
    }
    /* The box's own width may have been changed, as for an overlap. */
    Slice text = box->glyphs.text;
    int64_t width = text.length == 1 ? 1 : (int64_t)text_cells(text);
    size_t index = screen->scraps.count;
    vector_push(&screen->scraps, (Scrap){text, column, width, 0});

    Row *row = &screen->rows[row_index];
    if (row->last)
        screen->scraps.items[row->last].next = index;
    else
        row->first = index;
    row->last = index;
    row->is_tangled |= column < row->end;
    if (column + width > row->end)
        row->end = column + width;
    if (column < screen->left)
        screen->left = column;
}

static void gather(Screen *screen, const Box *box, Length column, Length row)
{
    if (box->kind == BOX_GROUP) {
        const Placed *children = box->group.children;
        for (size_t i = 0; i < box->group.count; i++)
            gather(screen, children[i].box, column + children[i].x, row - children[i].y);
    } else if (box->kind == BOX_GLYPHS) {
        if (box->glyphs.text.length > 0)
            add_scrap(screen, box, whole(column), whole(row));
    } else if (box->kind != BOX_RULE && box->kind != BOX_STROKE) {
        gather(screen, box->link.content, column, row);
    }
}

static void write_scraps(Screen *screen, const Row *row)
{
    int64_t column = screen->left;
    for (size_t i = row->first; i; i = screen->scraps.items[i].next) {
        const Scrap *scrap = &screen->scraps.items[i];
        if (scrap->column > column)
            buffer_add_repeated(&screen->line, ' ', (size_t)(scrap->column - column));
        buffer_add(&screen->line, scrap->text);
        column = scrap->column + scrap->width;
    }
}

/* A cell of a tangled row. A wide character leaves the cell after it empty. */
typedef struct {
    Slice text;
    Slice marks; /* that a later scrap added */
    bool is_wide;
} Cell;

static void erase(Cell *cells, size_t column)
{
    cells[column] = (Cell){0};
    if (column > 0 && cells[column - 1].is_wide)
        cells[column - 1] = (Cell){0};
}

static void overprint(Cell *cells, size_t column, Slice text, Arena *arena)
{
    Cell *last = NULL;
    for (size_t offset = 0; offset < text.length;) {
        size_t start = offset;
        unsigned width = code_point_cells(utf8_next(text, &offset));
        Slice character = {text.bytes + start, offset - start};
        if (width == 0 && last) {
            last->text.length += character.length;
        } else if (width == 0) {
            Cell *base = &cells[column - (column > 0) - (column > 1 && cells[column - 2].is_wide)];
            base->marks =
                arena_format(arena, "%.*s%.*s", SLICE_FORMAT(base->marks), SLICE_FORMAT(character));
        } else if (slice_is(character, " ")) {
            last = NULL;
        } else {
            erase(cells, column);
            erase(cells, column + width - 1);
            last = &cells[column];
            *last = (Cell){.text = character, .is_wide = width == 2};
        }
        column += width;
    }
}

static void write_tangled_scraps(Screen *screen, const Row *row)
{
    Arena arena = {0};
    size_t count = (size_t)(row->end - screen->left);
    Cell *cells = ARENA_ARRAY(&arena, Cell, count + 1);
    for (size_t i = row->first; i; i = screen->scraps.items[i].next) {
        const Scrap *scrap = &screen->scraps.items[i];
        overprint(cells, (size_t)(scrap->column - screen->left), scrap->text, &arena);
    }
    for (size_t i = 0; i < count; i += cells[i].is_wide ? 2 : 1) {
        buffer_add(&screen->line, cells[i].text.length ? cells[i].text : SLICE(" "));
        buffer_add(&screen->line, cells[i].marks);
    }
    arena_free(&arena);
}

/* An accent set after its letter must be composed with it. Only the accents from U+0300 to U+033F
 * can do that, and they all start with this byte. */
static void add_composed(Buffer *output, Slice line)
{
    Buffer storage = {0};
    bool has_accent = line.length && memchr(line.bytes, 0xCC, line.length);
    buffer_add(output, has_accent ? text_to_nfc(line, &storage) : line);
    buffer_free(&storage);
}

static void write_row(Buffer *output, Screen *screen, const Row *row)
{
    Buffer *line = &screen->line;
    line->length = 0;
    if (row->is_tangled)
        write_tangled_scraps(screen, row);
    else
        write_scraps(screen, row);
    while (line->length > 0 && line->bytes[line->length - 1] == ' ')
        line->length--;
    add_composed(output, buffer_slice(line));
    buffer_add_byte(output, '\n');
}

static void fill(Screen *screen, const Box *box, int64_t height, int64_t depth)
{
    free(screen->rows);
    screen->row_count = height + depth > 0 ? height + depth : 0;
    screen->rows = allocate_zeroed((size_t)screen->row_count + 1, sizeof *screen->rows);
    screen->scraps.count = 0;
    vector_reserve(&screen->scraps, 256);
    screen->scraps.count = 1;
    gather(screen, box, 0, (Length)(height - 1));
}

void render_text(Buffer *output, const Box *box)
{
    Screen screen = {0};
    fill(&screen, box, whole(box->height), whole(box->depth));
    if (screen.above > 0 || screen.below > 0)
        fill(&screen, box, whole(box->height) + screen.above, whole(box->depth) + screen.below);
    for (int64_t i = 0; i < screen.row_count; i++)
        write_row(output, &screen, &screen.rows[i]);
    free(screen.rows);
    vector_free(&screen.scraps);
    buffer_free(&screen.line);
}

bool render_text_page(void *output, const Page *page)
{
    render_text(output, page->box);
    return ((Buffer *)output)->error == 0;
}
