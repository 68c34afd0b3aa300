#include "catalog/syntax/json_walker.h"

typedef struct {
    Reader *reader;
    size_t indent; /* of the record, if it starts its line; otherwise SIZE_MAX */
    bool is_wary;  /* after damage, when layout counts for more than brackets */
    bool is_wrapped;
    Buffer open; /* the brackets that are */
} Walker;

/* `at` is the opening quote. A string that is never closed stops at the end of its line. */
static size_t string_end(Slice text, size_t at)
{
    for (at++; (at += strcspn(text.bytes + at, "\"\\\n")) < text.length; at += 2)
        if (text.bytes[at] != '\\' || at + 1 == text.length)
            break;
    return at;
}

static bool is_at_indent(Slice text, size_t at, size_t indent)
{
    size_t start = at;
    while (start && (text.bytes[start - 1] == ' ' || text.bytes[start - 1] == '\t'))
        start--;
    return start && text.bytes[start - 1] == '\n' && at - start == indent;
}

/* The length of the object that `text` starts with: up to its closing brace, or up to a brace that
 * can only open the next record. 0 if it runs past the text. */
static size_t measure_object(Walker *walker, Slice text)
{
    Buffer *open = &walker->open;
    open->length = 0;
    buffer_add_byte(open, '{');
    char previous = '{';
    for (size_t at = 1; at < text.length; at++) {
        char byte = text.bytes[at];
        if (byte == '{' && ((open->bytes[open->length - 1] == '{' && previous != ':') ||
                            (walker->is_wary && is_at_indent(text, at, walker->indent))))
            return at;
        if (byte == '"')
            at = string_end(text, at);
        else if (byte == '{' || byte == '[')
            buffer_add_byte(open, byte);
        else if ((byte == '}' || byte == ']') && --open->length == 0)
            return at + 1;
        previous = (char)(is_ascii_space(byte) ? previous : byte);
    }
    return 0;
}

/* Moves the window to the next '{'. */
static bool find_object(Walker *walker)
{
    Window *window = &walker->reader->window;
    walker->indent = window->lines == 0 ? 0 : SIZE_MAX;
    for (; window_reach(window, 1); window_advance(window, 1)) {
        char byte = window->rest.bytes[0];
        if (byte == '{')
            return true;
        if (byte == ']' && walker->is_wrapped && !walker->is_wary)
            return false;
        walker->indent = byte == '\n'                                         ? 0
                         : is_ascii_space(byte) && walker->indent != SIZE_MAX ? walker->indent + 1
                                                                              : SIZE_MAX;
    }
    return false;
}

/* Moves the window into the array of records, if an object that has no title wraps it. */
static bool enter_wrapper(Reader *reader)
{
    static const char *const keys[] = {"\"items\"",   "\"references\"", "\"records\"",
                                       "\"results\"", "\"entries\"",    "\"data\""};
    Slice head = reader_head(reader);
    const char *title = slice_find(head, "\"title\"");
    Slice before_title = title ? slice_between(head.bytes, title) : head;
    for (size_t i = 0; i < COUNT_OF(keys) && slice_starts_with(slice_trim(head), "{"); i++) {
        const char *key = slice_find(before_title, keys[i]);
        Slice rest = key ? slice_after(head, (size_t)(key - head.bytes)) : (Slice){0};
        slice_split(&rest, ':');
        rest = slice_trim(rest);
        if (slice_starts_with(rest, "[")) {
            window_advance(&reader->window, (size_t)(rest.bytes - head.bytes));
            return true;
        }
    }
    return false;
}

static size_t measure_in_window(Walker *walker)
{
    enum { LONGEST_TRUSTED = 16 << 20 }; /* bytes, past which a bracket has surely been lost */
    Window *window = &walker->reader->window;
    size_t length;
    do
        walker->is_wary |= window->rest.length > LONGEST_TRUSTED;
    while (!(length = measure_object(walker, window->rest)) && window_extend(window));
    return length ? length : window->rest.length;
}

void json_read_records(Reader *reader, void (*offer)(Reader *reader, const json_t *record))
{
    Window *window = &reader->window;
    Walker walker = {.reader = reader, .is_wrapped = enter_wrapper(reader)};
    bool is_next = false; /* the last object ran into this one, which has the same indent */
    while (reader_is_going(reader) && (is_next || find_object(&walker))) {
        size_t length = measure_in_window(&walker);
        json_error_t error;
        json_t *record = json_loadb(window->rest.bytes, length, JSON_ALLOW_NUL, &error);
        if (record) {
            offer(reader, record);
            reader_emit(reader, window->lines + 1);
            json_decref(record);
        } else if (json_error_code(&error) == json_error_out_of_memory) {
            out_of_memory();
        } else if (!walker.is_wary) {
            walker.is_wary = is_next = true;
            continue;
        } else {
            bool is_cut = json_error_code(&error) == json_error_premature_end_of_input;
            reader_skip(reader, window->lines + (size_t)(is_cut || error.line < 1 ? 1 : error.line),
                        "malformed JSON: %s", is_cut ? "the object is never closed" : error.text);
        }
        window_advance(window, length);
        is_next = slice_starts_with(window->rest, "{");
    }
    buffer_free(&walker.open);
}
