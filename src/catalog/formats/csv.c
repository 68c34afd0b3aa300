/* CSV and TSV. The work here is to tell the separator, and a table from a list with commas in it.
 */
#include "catalog/formats/formats.h"
#include "catalog/syntax/delimited.h"

/* What the first rows look like when they are split at one separator. */
typedef struct {
    size_t rows;
    size_t usual_width, usual_rows; /* the commonest count of cells, and the rows that have it */
    size_t tight, loose;            /* separators as programs write them, and as prose has them */
    unsigned header;                /* the best header_score */
    size_t header_width;
    bool header_has_phrase; /* in one of its cells */
    bool starts_with_header;
} Shape;

/* ", " is prose, and so is the comma of "20,000". */
static bool is_loose(Slice before, Slice after)
{
    size_t digits = slice_count_digits(after);
    return slice_starts_with(after, " ") ||
           (before.length && is_ascii_digit(before.bytes[before.length - 1]) && digits &&
            digits < after.length);
}

static void note_row(Shape *shape, Row row, char separator, const CatalogOptions *options)
{
    unsigned score = header_score(row, options);
    if (shape->rows == 0)
        shape->starts_with_header = score >= 2;
    if (score > shape->header && row.count > 1) {
        shape->header = score;
        shape->header_width = row.count;
        shape->header_has_phrase = false;
        for (size_t i = 0; i < row.count && !options->title_field; i++)
            shape->header_has_phrase |= slice_find(slice_trim(row.cells[i]), " ") != NULL;
    }
    for (size_t i = 1; i < row.count; i++)
        ++*(separator != '\t' && is_loose(row.cells[i - 1], row.cells[i]) ? &shape->loose
                                                                          : &shape->tight);
}

static Shape measure(Slice head, char separator, const CatalogOptions *options)
{
    Shape shape = {0};
    RowSplitter splitter = {.delimiters = {separator, true}};
    size_t widths[TABLE_SEARCHED_ROWS];
    bool is_all = head.length < HEAD_LENGTH;
    for (size_t length; head.length && shape.rows < COUNT_OF(widths) &&
                        (length = split_row(&splitter, head, is_all));) {
        head = slice_after(head, length);
        Row row = {splitter.cells.items, splitter.cells.count, 0};
        if (row_is_blank(row))
            continue;
        note_row(&shape, row, separator, options);
        widths[shape.rows++] = row.count;
        size_t same = 0;
        for (size_t i = 0; i < shape.rows; i++)
            same += widths[i] == row.count;
        if (same >= shape.usual_rows) {
            shape.usual_rows = same;
            shape.usual_width = row.count;
        }
    }
    row_splitter_free(&splitter);
    return shape;
}

/* 0 if this is no table; otherwise, more is surer. */
static size_t likelihood(Shape shape)
{
    bool is_even = shape.usual_width > 1 && shape.usual_rows * 4 >= shape.rows * 3;
    bool has_header;
    if (shape.tight > shape.loose)
        has_header = shape.header > 2 ||
                     (shape.header == 2 && (shape.starts_with_header || shape.usual_width > 1));
    else /* it was typed by hand, or is a list with a title such as "Title, abstract and index" */
        has_header = (shape.header > 2 && shape.starts_with_header) ||
                     (is_even && shape.header_width == shape.usual_width &&
                      shape.header >= (shape.header_has_phrase ? 3U : 2U));
    if (has_header)
        return (size_t)shape.header * HEAD_LENGTH + shape.header_width;
    return is_even && shape.rows >= 2 && shape.tight > shape.loose ? shape.usual_width : 0;
}

/* Excel's "sep=;" line, or 0. */
static char declared_separator(Slice head)
{
    Slice line = slice_split(&head, '\n');
    line = slice_after(line, slice_starts_with(line, "\""));
    if (!slice_is_caseless(slice_split(&line, '='), "sep") || line.length == 0 ||
        (unsigned char)line.bytes[0] >= 0x80)
        return 0;
    return line.bytes[0];
}

/* 0 if this is no table. */
static char find_separator(const Reader *reader, Slice head)
{
    char best = declared_separator(head);
    if (best)
        return best;
    size_t most = 0;
    for (const char *separator = "\t,;|"; *separator; separator++) {
        size_t score = likelihood(measure(head, *separator, &reader->catalog->options));
        if (score > most) {
            most = score;
            best = *separator;
        }
    }
    if (!best && measure(head, '\n', &reader->catalog->options).starts_with_header)
        return '\n';
    return best;
}

static bool recognise(const Reader *reader, Slice head)
{
    return head.length && find_separator(reader, head);
}

static void read_csv(Reader *reader)
{
    Slice head = reader_head(reader), line;
    char separator = find_separator(reader, head);
    if (!separator) { /* --from csv insists */
        Slice rest = head, first = slice_split(&rest, '\n');
        separator = (char)(slice_find(first, "\t") ? '\t' : slice_find(first, ";") ? ';' : ',');
    }
    if (declared_separator(head))
        window_take_line(&reader->window, &line);
    delimited_read(reader, (Delimiters){separator, true});
}

const Format csv_format = {CATALOG_CSV, false, recognise, read_csv};
