/* Titles that were typed as a numbered or bulleted list. A number becomes the title's id. */
#include "catalog/formats/formats.h"

typedef struct {
    Slice digits; /* empty after a bullet */
    size_t number;
    Slice title;
} Item;

/* "12. ", "12) ", "(12) ", "[12] ", "- ", "* " or "• " */
static bool split_item(Slice line, Item *item)
{
    static const char *const bullets[] = {"-", "*", "+", "•", "·", "–", "▪", "◦"};
    line = slice_trim(line);
    size_t at = slice_starts_with(line, "(") || slice_starts_with(line, "[");
    *item = (Item){.digits = {slice_after(line, at).bytes, 0}};
    for (; at < line.length && is_ascii_digit(line.bytes[at]); at++, item->digits.length++)
        item->number = item->number * 10 + (size_t)(line.bytes[at] - '0');
    size_t mark =
        item->digits.length && at < line.length && strchr(".)]", line.bytes[at]) ? at + 1 : 0;
    for (size_t i = 0; i < COUNT_OF(bullets) && !mark; i++)
        mark = slice_starts_with(line, bullets[i]) ? strlen(bullets[i]) : 0;
    item->title = slice_after(line, mark);
    return mark && item->title.length && is_ascii_space(item->title.bytes[0]);
}

/* Most lines must be items, and numbers must count up: "1984. A novel" is a title. */
static bool recognise(const Reader *reader, Slice head)
{
    enum { LINES_SEEN = 100 };
    (void)reader;
    size_t lines = 0, items = 0, last = 0;
    while (head.length && lines < LINES_SEEN) {
        Slice line = slice_trim(slice_split(&head, '\n'));
        Item item;
        lines += line.length > 0;
        if (!split_item(line, &item))
            continue;
        items += item.digits.length == 0 || item.number == 1 ||
                 (item.number == last + 1 && item.digits.length < 4);
        last = item.number;
    }
    return items >= 2 && items * 3 >= lines * 2;
}

static void read_list(Reader *reader)
{
    for (Slice line; reader_is_going(reader) && window_take_line(&reader->window, &line);) {
        Item item;
        if (!split_item(line, &item))
            item = (Item){.title = line};
        reader_emit_title(reader, item.title, item.digits, reader->window.lines);
    }
}

const Format list_format = {CATALOG_AUTO, false, recognise, read_list};
