/* Continuation marks: a backslash anywhere, Fortran's `&` and cards, and Mathematica's `>`. */
#include "expr/read/unwrap.h"

enum { MARK_COLUMN = 5 }; /* from 0 */

/* The bytes from `start` up to `end` are left out. */
typedef struct {
    size_t start, end;
} Cut;

bool is_continuation_card(Slice text)
{
    if (text.length <= MARK_COLUMN || memcmp(text.bytes, "     ", MARK_COLUMN) != 0)
        return false;
    char mark = text.bytes[MARK_COLUMN];
    if (is_ascii_digit(mark) || mark == ':')
        return slice_starts_with(slice_after(text, MARK_COLUMN + 1), "  ");
    return mark == '&' || mark == '@' || mark == '$';
}

/* Any card that starts with C is a comment, but `c = 1` and `cos(x)` are likelier to be meant. */
bool is_comment_card(Slice text)
{
    if (text.length == 0 || ascii_lower(text.bytes[0]) != 'c')
        return slice_starts_with(text, "*");
    size_t at = 1;
    while (at < text.length && text.bytes[at] == ' ')
        at++;
    if (at == text.length || text.bytes[at] == '\n')
        return true;
    Slice rest = slice_after(text, at);
    if (slice_starts_with(rest, "--") || slice_starts_with(rest, "==") ||
        slice_starts_with(rest, "***"))
        return true;
    return rest.bytes[0] == '#' || (at > 1 && !strchr("=+-*/", rest.bytes[0])) ||
           slice_starts_with(text, "CCC") || slice_starts_with(text, "ccc");
}

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

static size_t after_blanks(Slice text, size_t at)
{
    while (at < text.length && is_blank(text.bytes[at]))
        at++;
    return at;
}

static size_t before_blanks(Slice text, size_t line, size_t at)
{
    while (at > line && is_blank(text.bytes[at - 1]))
        at--;
    return at;
}

static bool is_comment_line(Slice text, size_t line, Habits habits)
{
    Slice rest = slice_after(text, after_blanks(text, line));
    if (habits.dialect == DIALECT_FORTRAN)
        return slice_starts_with(rest, "!") ||
               (habits.fixed_form && is_comment_card(slice_after(text, line)));
    return slice_starts_with(rest, "# ") || slice_starts_with(rest, "% ") ||
           slice_starts_with(rest, "//");
}

/* The start of the first line after `end` that is neither empty nor a comment. */
static size_t next_line_of_code(Slice text, size_t end, Habits habits)
{
    while (end < text.length) {
        size_t line = end + 1;
        end = slice_line_end(text, line);
        if (after_blanks(text, line) < end && !is_comment_line(text, line, habits))
            return line;
    }
    return text.length;
}

/* Between two operands, a sign and a blank in column 6 are likelier an operator than a mark that
 * cuts a name. */
static bool is_operator_card(Slice text, size_t last, Slice line)
{
    Slice rest = slice_after(line, MARK_COLUMN);
    if (last == 0 || (!slice_starts_with(rest, "+ ") && !slice_starts_with(rest, "- ")))
        return false;
    size_t first = after_blanks(rest, 1);
    return first < rest.length && !strchr("+-*/=,(", text.bytes[last - 1]) &&
           !strchr("+-*/=,)", rest.bytes[first]);
}

/* In a text that is all in cards, any character in column 6 is a mark. */
static Cut card_cut(Slice text, size_t last, size_t next, Habits habits)
{
    Slice line = slice_after(text, next);
    bool is_marked = habits.fixed_form && line.length > MARK_COLUMN &&
                     slice_starts_with(line, "     ") && !is_ascii_space(line.bytes[MARK_COLUMN]) &&
                     line.bytes[MARK_COLUMN] != '0' &&
                     (habits.was_given || !is_operator_card(text, last, line));
    return is_marked || is_continuation_card(line)
               ? (Cut){last, after_blanks(text, next + MARK_COLUMN + 1)}
               : (Cut){0};
}

static Cut fortran_cut(Slice text, size_t line, size_t end, Habits habits)
{
    const char *comment = memchr(text.bytes + line, '!', end - line);
    size_t last = before_blanks(text, line, comment ? (size_t)(comment - text.bytes) : end);
    size_t next = next_line_of_code(text, end, habits), first = after_blanks(text, next);
    if (last > line && text.bytes[last - 1] == '&') {
        bool resumes = first < text.length && text.bytes[first] == '&';
        return (Cut){last - 1, resumes ? first + 1 : next};
    }
    return card_cut(text, last, next, habits);
}

static Cut cut_after_line(Slice text, size_t line, size_t end, Habits habits)
{
    size_t last = before_blanks(text, line, end);
    if (end == text.length)
        return (Cut){0};
    size_t resumed = end + 1;
    if (habits.dialect == DIALECT_MATHEMATICA) {
        size_t next = next_line_of_code(text, end, habits);
        if (slice_starts_with(slice_after(text, next), ">  "))
            resumed = next + 1;
    }
    size_t first = after_blanks(text, resumed);
    if (last > line && text.bytes[last - 1] == '\\') {
        /* FORM indents the rest of a long number. */
        bool in_number = last - 1 > line && is_ascii_digit(text.bytes[last - 2]) &&
                         first < text.length && is_ascii_digit(text.bytes[first]);
        return (Cut){last - 1, in_number ? first : resumed};
    }
    /* In C, FORM may cut a number before its point, with no mark. */
    if (dialect_in(habits.dialect, IN_FORM | IN_C) && last > line &&
        is_ascii_digit(text.bytes[last - 1]) &&
        (slice_starts_with(slice_after(text, first), ".*") ||
         slice_starts_with(slice_after(text, first), "./")))
        return (Cut){last, first};
    if (resumed > end + 1)
        return (Cut){last, resumed};
    if (habits.dialect == DIALECT_FORTRAN)
        return fortran_cut(text, line, end, habits);
    return habits.has_cards ? card_cut(text, last, end + 1, habits) : (Cut){0};
}

Unwrapped unwrap(Slice original, Habits habits)
{
    Unwrapped unwrapped = {.text = original};
    size_t copied = 0;
    for (size_t line = 0; line < original.length;) {
        size_t end = slice_line_end(original, line);
        bool resumed = copied > 0 && line == copied;
        bool is_code = resumed || (after_blanks(original, line) < end &&
                                   !is_comment_line(original, line, habits));
        Cut cut = is_code ? cut_after_line(original, line, end, habits) : (Cut){0};
        if (cut.end == 0) {
            line = end + 1;
            continue;
        }
        buffer_add(&unwrapped.copy, (Slice){original.bytes + copied, cut.start - copied});
        vector_push(&unwrapped.joins, (Join){unwrapped.copy.length, cut.end});
        line = copied = cut.end;
    }
    if (unwrapped.joins.count) {
        buffer_add(&unwrapped.copy, slice_after(original, copied));
        unwrapped.text = buffer_slice(&unwrapped.copy);
    }
    return unwrapped;
}

size_t unwrapped_origin(const Unwrapped *unwrapped, size_t offset)
{
    size_t low = 0, high = unwrapped->joins.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (unwrapped->joins.items[middle].joined <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == 0)
        return offset;
    const Join *join = &unwrapped->joins.items[low - 1];
    return join->original + (offset - join->joined);
}

void unwrapped_free(Unwrapped *unwrapped)
{
    buffer_free(&unwrapped->copy);
    vector_free(&unwrapped->joins);
}
