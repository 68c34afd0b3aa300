#include "index/write/sheet.h"

#include "index/fold.h"
#include "text/bidi.h"
#include "text/utf8.h"

#include <stdio.h>

enum { HEAD_GAP = 2, DASH_CELLS = 3 };

/* Adds text that stands alone, isolated if any of it runs from right to left. */
static void add_isolated(Buffer *output, Slice text)
{
    bool is_isolated = bidi_has_right_to_left(text);
    if (is_isolated)
        buffer_add_code_point(output, FIRST_STRONG_ISOLATE);
    buffer_add(output, text);
    if (is_isolated)
        buffer_add_code_point(output, END_OF_ISOLATE);
}

/* Returns the cells taken. */
static size_t add_within(Buffer *output, Slice text, size_t room)
{
    size_t cells = text_cells(text);
    if (cells <= room) {
        add_isolated(output, text);
        return cells;
    }
    if (room == 0)
        return 0;
    Slice start = fold_characters(text, room - 1);
    add_isolated(output, start);
    buffer_add_string(output, "…");
    return text_cells(start) + 1;
}

/* The first and last key word, or else the part; then at the right the title and the page. */
static void add_head(const Sheet *sheet)
{
    Buffer *output = sheet->output;
    char number[sizeof "page 18446744073709551615"];
    size_t room = sheet->settings->width;
    room -= (size_t)snprintf(number, sizeof number, "page %zu", sheet->page) + HEAD_GAP;
    size_t used = 0;
    if (sheet->first_word.bytes != sheet->last_word.bytes) {
        used += add_within(output, sheet->first_word, (room - DASH_CELLS) / 2);
        buffer_add_string(output, " – ");
        used += DASH_CELLS;
    }
    Slice part = slice_of(sheet->part ? sheet->part : "");
    used += add_within(output, sheet->last_word.length ? sheet->last_word : part, room - used);

    Buffer title = {0};
    size_t left = room - used;
    if (sheet->settings->title && left > HEAD_GAP)
        left -= add_within(&title, slice_of(sheet->settings->title), left - HEAD_GAP);
    buffer_add_repeated(output, ' ', left);
    buffer_add(output, buffer_slice(&title));
    buffer_format(output, "%*s%s\n\n", HEAD_GAP, "", number);
    buffer_free(&title);
}

void sheet_end_page(Sheet *sheet)
{
    if (!sheet->settings->page_length || !sheet->lines)
        return;
    if (sheet->page++)
        buffer_add_byte(sheet->output, '\f');
    add_head(sheet);
    buffer_add(sheet->output, buffer_slice(&sheet->body));
    sheet->body.length = sheet->lines = 0;
    sheet->first_word = sheet->last_word = (Slice){0};
}

void sheet_space(Sheet *sheet, size_t lines)
{
    sheet_need(sheet, 1 + lines);
    if (sheet->lines)
        buffer_add_byte(sheet_line(sheet), '\n');
}
