#include "catalog/syntax/delimited.h"

/* Bytes after which a quote that is still open is taken to be a stray one. */
enum { LONGEST_QUOTED_CELL = 16 << 20 };

typedef enum { QUOTE_CLOSED, QUOTE_PLAIN, QUOTE_UNCLOSED, QUOTE_OPEN_AT_END } QuoteEnd;

static size_t skip_blanks(Slice text, size_t at)
{
    while (at < text.length && text.bytes[at] == ' ')
        at++;
    return at;
}

static bool ends_cell(Slice text, size_t at, char separator)
{
    at = skip_blanks(text, at);
    return at == text.length || text.bytes[at] == separator || text.bytes[at] == '\n';
}

/* `text` follows an opening quote. A lone quote in mid-cell tells what the first one was. In
 *     "Big" science       it closes a word, so both are plain characters;
 *     "On "big" science"  it opens one, which the writer failed to escape;
 * and on a later line it belongs to another row. */
static QuoteEnd find_closing_quote(Slice text, char separator, size_t *length, bool *has_escapes)
{
    bool has_inner = false;
    size_t line_checked = 0;
    for (size_t at = 0;; at++) {
        const char *quote = memchr(text.bytes + at, '"', text.length - at);
        if (!quote)
            return QUOTE_OPEN_AT_END;
        at = (size_t)(quote - text.bytes);
        bool doubled = at + 1 < text.length && quote[1] == '"';
        bool closes = !doubled && ends_cell(text, at + 1, separator);
        bool escaped = !closes && at && quote[-1] == '\\';
        bool inner = !doubled && !closes && !escaped;
        if (inner || has_inner) {
            if (memchr(text.bytes + line_checked, '\n', at - line_checked) ||
                (inner && at && quote[-1] == separator))
                return QUOTE_UNCLOSED;
            line_checked = at;
        }
        if (inner && !has_inner && at && !strchr(" ([", quote[-1]))
            return QUOTE_PLAIN;
        if (closes) {
            *length = at;
            return QUOTE_CLOSED;
        }
        bool inner_then_last =
            doubled && (has_inner || escaped) && ends_cell(text, at + 2, separator);
        has_inner |= inner;
        *has_escapes |= !inner;
        at += doubled && !inner_then_last;
    }
}

static Slice unescape(Slice cell, Arena *arena)
{
    char *bytes = arena_allocate(arena, cell.length);
    size_t length = 0;
    for (size_t at = 0; at < cell.length; at++) {
        at += (cell.bytes[at] == '"' || cell.bytes[at] == '\\') && at + 1 < cell.length &&
              cell.bytes[at + 1] == '"';
        bytes[length++] = cell.bytes[at];
    }
    return (Slice){bytes, length};
}

static size_t find_or_end(Slice text, size_t from, char byte)
{
    const char *found = memchr(text.bytes + from, byte, text.length - from);
    return found ? (size_t)(found - text.bytes) : text.length;
}

size_t split_row(RowSplitter *splitter, Slice text, bool is_all)
{
    char separator = splitter->delimiters.separator;
    splitter->cells.count = 0;
    splitter->is_unclosed = false;
    arena_reset(&splitter->arena);
    for (size_t at = 0, line_end = find_or_end(text, 0, '\n');; at++) {
        size_t inside = skip_blanks(text, at) + 1, length = 0;
        bool has_escapes = false;
        QuoteEnd end = QUOTE_PLAIN;
        if (splitter->delimiters.has_quotes && inside <= text.length &&
            text.bytes[inside - 1] == '"')
            end = find_closing_quote(slice_after(text, inside), separator, &length, &has_escapes);
        if (end == QUOTE_OPEN_AT_END && !is_all && text.length - inside < LONGEST_QUOTED_CELL)
            return 0;
        Slice cell = {text.bytes + at, 0};
        if (end == QUOTE_CLOSED) {
            cell = (Slice){text.bytes + inside, length};
            at = skip_blanks(text, inside + length + 1);
            line_end = at > line_end ? find_or_end(text, at, '\n') : line_end;
        } else {
            splitter->is_unclosed |= end != QUOTE_PLAIN;
            cell.length = find_or_end((Slice){text.bytes, line_end}, at, separator) - at;
            at += cell.length;
        }
        vector_push(&splitter->cells,
                    end == QUOTE_CLOSED && has_escapes ? unescape(cell, &splitter->arena) : cell);
        if (at == line_end)
            return at < text.length ? at + 1 : is_all ? at : 0;
    }
}

void row_splitter_free(RowSplitter *splitter)
{
    vector_free(&splitter->cells);
    arena_free(&splitter->arena);
}

/* A separator that was not quoted has pushed cells past the header. If the title is the last
 * column, they can only be the rest of it. */
static void mend_overflow(Table *table, RowSplitter *splitter, size_t line)
{
    size_t width = table->header.count;
    Slice *cells = splitter->cells.items;
    if (width == 0 || splitter->cells.count <= width ||
        row_is_blank((Row){cells + width, splitter->cells.count - width, line}))
        return;
    if (heading_meaning(table->header.cells[width - 1]).field != FIELD_TITLE) {
        reader_report(table->reader, GB_WARNING, line,
                      "the row has %zu cells and the header %zu, so its title may be cut or wrong; "
                      "put quotes around a cell that holds the separator",
                      splitter->cells.count, width);
        return;
    }
    Buffer title = {0};
    for (size_t i = width - 1; i < splitter->cells.count; i++) {
        buffer_add_repeated(&title, splitter->delimiters.separator, i >= width);
        buffer_add(&title, cells[i]);
    }
    cells[width - 1] = arena_copy_slice(&splitter->arena, buffer_slice(&title));
    buffer_free(&title);
}

/* Splits the row at `offset` in the window. Returns its length, which is 0 at the end. */
static size_t split_in_window(RowSplitter *splitter, Window *window, size_t offset)
{
    while (window_reach(window, offset + 1)) {
        size_t length = split_row(splitter, slice_after(window->rest, offset), window->ended);
        if (length)
            return length;
        window_extend(window);
    }
    return 0;
}

/* Shows the table its first rows, only so that it knows its header before any row is judged. */
static void show_first_rows(Table *table, RowSplitter *splitter)
{
    Window *window = &table->reader->window;
    size_t line = window->lines + 1;
    for (size_t offset = 0, length; table->rows.count < TABLE_SEARCHED_ROWS &&
                                    (length = split_in_window(splitter, window, offset));) {
        table_show_row(table, (Row){splitter->cells.items, splitter->cells.count, line});
        for (; length; length--)
            line += window->rest.bytes[offset++] == '\n';
    }
}

void delimited_read(Reader *reader, Delimiters delimiters)
{
    Window *window = &reader->window;
    RowSplitter splitter = {.delimiters = delimiters};
    Table table = {.reader = reader};
    show_first_rows(&table, &splitter);
    bool has_titles = table_find_columns(&table);
    for (size_t length; has_titles && reader_is_going(reader) &&
                        (length = split_in_window(&splitter, window, 0));) {
        size_t line = window->lines + 1;
        /* Between tabs, or alone, a cell needs no quotes, so its quotation mark is its own. */
        bool damaged = splitter.is_unclosed && !is_ascii_space(delimiters.separator);
        if (line > table.header.line && damaged) {
            reader_skip(reader, line, "a quoted cell is never closed");
        } else if (line > table.header.line) {
            mend_overflow(&table, &splitter, line);
            table_read_row(&table, (Row){splitter.cells.items, splitter.cells.count, line});
        }
        window_advance(window, length);
    }
    table_free(&table);
    row_splitter_free(&splitter);
}
