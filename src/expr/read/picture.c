/* A picture shows in how the ink of one row lies against that of the next. */
#include "expr/read/picture.h"

#include "base/vector.h"
#include "text/utf8.h"

enum { WIDEST = 256, MOST_ROWS_ABOVE_LABEL = 12, TALL_PART = 1 };

/* A byte a cell: a bar is '-', and what else is beyond ASCII a letter or TALL_PART. */
typedef struct {
    char cells[WIDEST];
    size_t length, first; /* `first` is the length if the row is blank */
} Row;

static char cell_of(CodePoint code)
{
    if (code < 0x80)
        return (char)code;
    if (code == U'─' || code == U'−')
        return '-';
    bool is_part = (code >= U'⎛' && code <= U'⎳') || (code >= U'│' && code <= U'╳') ||
                   code == U'⌠' || code == U'⌡';
    return is_part ? TALL_PART : 'x';
}

static void take_row(Slice *rest, Row *row)
{
    Slice line = slice_split(rest, '\n');
    row->length = row->first = 0;
    for (size_t at = 0; at < line.length && row->length < WIDEST;)
        row->cells[row->length++] = cell_of(utf8_next(line, &at));
    while (row->first < row->length && row->cells[row->first] == ' ')
        row->first++;
}

static char cell_at(const Row *row, size_t column)
{
    return (char)(column < row->length ? row->cells[column] : ' ');
}

static bool is_alphanumeric(char cell)
{
    return is_ascii_letter(cell) || is_ascii_digit(cell);
}

static bool is_bar(char cell)
{
    return cell == '-' || cell == '_' || cell == '=';
}

/* Only a bar or a tall bracket touches what is above or below it. */
static bool interlock(const Row *upper, const Row *lower)
{
    for (size_t i = upper->first; i < upper->length; i++) {
        char above = upper->cells[i], below = cell_at(lower, i);
        if (above != ' ' && below != ' ' && !is_bar(above) && !is_bar(below))
            return false;
    }
    return true;
}

/* Whether the row starts just after an operand of the main one, where that has a gap. */
static bool starts_with_script(const Row *row, const Row *main)
{
    if (row->first == 0 || row->first == row->length || cell_at(main, row->first) != ' ')
        return false;
    char base = cell_at(main, row->first - 1);
    return is_alphanumeric(base) || base == ')';
}

static bool starts_with_fraction(const Row rows[3])
{
    size_t start = rows[0].first, end = start;
    while (cell_at(&rows[1], end) == '-')
        end++;
    while (start > 0 && cell_at(&rows[1], start - 1) == '-')
        start--;
    if (end == rows[0].first)
        return false;
    /* At the margin, one sign is likelier to start a statement. */
    if (end - start == 1)
        return is_alphanumeric(cell_at(&rows[2], start)) && interlock(&rows[1], &rows[2]) &&
               (start > 0 || rows[1].length == 1);
    return rows[2].first < end;
}

static bool has_drawing(const Row *row)
{
    Slice cells = {row->cells, row->length};
    return memchr(row->cells, TALL_PART, row->length) ||
           slice_starts_with(slice_trim(cells), "___");
}

/* Maxima centres a picture beside its label, and starts infix at once. */
static bool hangs_over_label(Slice rest)
{
    for (size_t i = 0; i < MOST_ROWS_ABOVE_LABEL && slice_starts_with(rest, " "); i++) {
        slice_split(&rest, '\n');
        if (slice_starts_with(rest, "(%o")) {
            slice_split(&rest, ')');
            return slice_starts_with(rest, "  ");
        }
    }
    return false;
}

static bool starts_picture(Slice text)
{
    Row rows[3];
    Slice rest = text;
    take_row(&rest, &rows[0]);
    take_row(&rest, &rows[1]);
    if (rows[1].first == rows[1].length)
        return false;
    if (has_drawing(&rows[0]) || hangs_over_label(text))
        return true;
    if (!interlock(&rows[0], &rows[1]))
        return false;
    take_row(&rest, &rows[2]);
    /* An assignment above the mark of a continuation card is no exponent. */
    bool is_assignment = memchr(rows[0].cells, '=', rows[0].length);
    return (starts_with_script(&rows[0], &rows[1]) && !is_assignment) ||
           starts_with_fraction(rows) ||
           (starts_with_script(&rows[1], &rows[0]) &&
            is_alphanumeric(rows[1].cells[rows[1].first]));
}

static bool ends_picture(Slice line)
{
    static const char *const prompts[] = {"(%i", "In[", "In [", "> ", ">>"};
    for (size_t i = 0; i < COUNT_OF(prompts); i++)
        if (slice_starts_with(line, prompts[i]))
            return true;
    return !slice_trim(line).length;
}

size_t picture_length(Slice text)
{
    if (!starts_picture(text))
        return 0;
    Slice rest = text;
    slice_split(&rest, '\n');
    for (Slice ahead = rest; !ends_picture(slice_split(&ahead, '\n'));)
        rest = ahead;
    return text.length - rest.length;
}
