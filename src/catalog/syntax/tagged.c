#include "catalog/syntax/tagged.h"

enum { LONGEST_TAG = 4 };

typedef struct {
    const TaggedDialect *dialect;
    Reader *reader;
    Map rows;        /* of the dialect's fields, by tag */
    size_t start;    /* the line on which the open record began; 0 between records */
    size_t tags;     /* in the open record */
    bool was_opened; /* by an opener, as it should be */
    bool after_blank;
    Buffer *value; /* that a line without a tag would continue; NULL if it is not wanted */
} Scanner;

static size_t tag_length(Slice line)
{
    size_t length = 0;
    while (length < line.length && length < LONGEST_TAG &&
           ((line.bytes[length] >= 'A' && line.bytes[length] <= 'Z') ||
            (length && is_ascii_digit(line.bytes[length]))))
        length++;
    return length;
}

bool split_at_dash(Slice line, Slice *tag, Slice *value)
{
    size_t length = tag_length(line), at = length;
    while (at < line.length && at <= LONGEST_TAG &&
           (line.bytes[at] == ' ' || line.bytes[at] == '\t'))
        at++;
    if (length < 2 || at == line.length)
        return false;
    if (line.bytes[at] != '-' && at == LONGEST_TAG &&
        slice_starts_with(slice_after(line, at), "–")) /* a word processor's */
        at += strlen("–") - 1;
    else if (line.bytes[at] != '-')
        return false;
    /* "DNA-binding" is a wrapped line; "TI  -Title" and "TI - Title" are careless tags. */
    bool spaced = at + 1 == line.length || is_ascii_space(line.bytes[at + 1]);
    if (at == length ? !spaced || length < LONGEST_TAG : !spaced && at < LONGEST_TAG)
        return false;
    *tag = (Slice){line.bytes, length};
    *value = slice_after(line, at + 1);
    return true;
}

bool split_at_blank(Slice line, Slice *tag, Slice *value)
{
    if (tag_length(line) != 2 || (line.length > 2 && !is_ascii_space(line.bytes[2])))
        return false;
    *tag = (Slice){line.bytes, 2};
    *value = slice_after(line, 2);
    return true;
}

static bool is_listed(const char *list, Slice tag)
{
    while (list && *list) {
        size_t same = 0;
        while (same < tag.length && list[same] == tag.bytes[same])
            same++;
        if (same == tag.length && list[same] == ' ')
            return true;
        while (*list++ != ' ')
            continue;
    }
    return false;
}

static bool is_title(const TaggedDialect *dialect, Slice tag)
{
    for (const FieldName *row = dialect->fields; row->name; row++)
        if (row->field == FIELD_TITLE && slice_is(tag, row->name))
            return true;
    return false;
}

bool tagged_recognise(const TaggedDialect *dialect, Slice head)
{
    /* A plain list may have a title such as "PT and OT in schools", but not among other tags. */
    enum { MOST_LINES_BEFORE = 40, MOST_LINES_BETWEEN = 2 };
    size_t untagged = 0, tags = 0;
    bool opened = false;
    while (head.length && (opened || untagged < MOST_LINES_BEFORE)) {
        Slice line = slice_split(&head, '\n'), tag, value;
        if (!dialect->split(line, &tag, &value)) {
            untagged += slice_trim(line).length && line.bytes[0] != ' ';
            continue;
        }
        if (is_listed(dialect->openers, tag)) {
            opened = true;
            untagged = tags = 0;
        } else if (opened &&
                   (is_title(dialect, tag) || is_listed(dialect->closer, tag) || ++tags > 2) &&
                   (untagged <= MOST_LINES_BETWEEN || untagged <= tags)) {
            return true;
        }
    }
    return false;
}

static uint64_t key_of(Slice tag)
{
    uint64_t key = 0;
    for (size_t i = 0; i < tag.length; i++)
        key = key << 8 | (unsigned char)tag.bytes[i];
    return key;
}

static void end_record(Scanner *scanner, bool closed)
{
    Reader *reader = scanner->reader;
    const char *closer = scanner->dialect->closer;
    if (scanner->start == 0)
        return;
    bool has_title = reader->fields[FIELD_TITLE].length > 0;
    if (closer && !closed && has_title)
        reader_report(reader, GB_WARNING, scanner->start,
                      "the record lacks its closing %sline, so it may be cut short", closer);
    if (has_title || scanner->was_opened || scanner->tags > 1)
        reader_emit(reader, scanner->start);
    reader_forget(reader);
    scanner->start = 0;
    scanner->value = NULL;
}

/* Where the lines between two records are lost, a second title is the only sign of the second. */
static bool repeats_title(const Scanner *scanner, const MapValue *row)
{
    const Reader *reader = scanner->reader;
    return row && scanner->dialect->fields[row->number].field == FIELD_TITLE &&
           reader->fields[FIELD_TITLE].length && reader->ranks[FIELD_TITLE] == row->number &&
           (scanner->after_blank || !scanner->dialect->closer);
}

static void take_tag(Scanner *scanner, Slice tag, Slice value)
{
    const TaggedDialect *dialect = scanner->dialect;
    const MapValue *row = map_find(&scanner->rows, key_of(tag));
    bool opens = is_listed(dialect->openers, tag), closes = is_listed(dialect->closer, tag);
    if (opens || closes || (scanner->after_blank && dialect->blank_line_ends) ||
        repeats_title(scanner, row))
        end_record(scanner, closes);
    scanner->value = NULL;
    if (closes || is_listed(dialect->ignored, tag))
        return;
    if (scanner->start == 0) {
        scanner->start = scanner->reader->window.lines;
        scanner->was_opened = opens;
        scanner->tags = 0;
    }
    scanner->tags++;
    if (!row)
        return;
    Field field = dialect->fields[row->number].field;
    Buffer *held = &scanner->reader->fields[field];
    scanner->value = reader_offer(scanner->reader, field, (unsigned)row->number, value);
    if (field == FIELD_TITLE && held->length == 0) { /* it starts on the next line */
        scanner->reader->ranks[field] = (unsigned)row->number;
        scanner->value = held;
    }
}

static void continue_value(Scanner *scanner, Slice line)
{
    Buffer *fields = scanner->reader->fields;
    if (!scanner->value || scanner->value == &fields[FIELD_ID])
        return;
    bool is_next_author =
        scanner->value == &fields[FIELD_AUTHORS] && scanner->dialect->author_per_line;
    buffer_add_string(scanner->value, is_next_author ? "; " : " ");
    buffer_add(scanner->value, slice_trim(line));
}

void tagged_read(const TaggedDialect *dialect, Reader *reader)
{
    Scanner scanner = {.dialect = dialect, .reader = reader};
    for (size_t row = 0; dialect->fields[row].name; row++)
        map_insert(&scanner.rows, key_of(slice_of(dialect->fields[row].name)))->number = row;
    Slice line, tag, value;
    while (reader_is_going(reader) && window_take_line(&reader->window, &line)) {
        bool blank = false;
        if (dialect->split(line, &tag, &value))
            take_tag(&scanner, tag, value);
        else if (!(blank = slice_trim(line).length == 0) &&
                 (!scanner.after_blank || line.bytes[0] == ' '))
            continue_value(&scanner, line);
        scanner.after_blank = blank;
    }
    end_record(&scanner, false);
    map_free(&scanner.rows);
}
