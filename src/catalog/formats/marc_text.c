/* MARC as MarcEdit writes it out, in .mrk files: "=245  10$aTitle :$bsubtitle". */
#include "catalog/formats/formats.h"
#include "catalog/syntax/marc_fields.h"

enum { DATA_OFFSET = 6 };

static void offer_line(Reader *reader, Slice line, Buffer *data)
{
    Slice tag = {line.bytes + 1, 3};
    if (!marc_wants(tag))
        return;
    data->length = 0;
    for (line = slice_after(line, DATA_OFFSET); line.length; line = slice_after(line, 1)) {
        char byte = line.bytes[0];
        if (slice_starts_with(line, "{dollar}")) {
            buffer_add_byte(data, '$');
            line = slice_after(line, strlen("{dollar"));
        } else {
            buffer_add_byte(data, (char)(byte == '$' ? MARC_SUBFIELD : byte == '\\' ? ' ' : byte));
        }
    }
    marc_offer(reader, tag, buffer_slice(data));
}

static void read_marc_text(Reader *reader)
{
    Buffer data = {0};
    size_t start = 0;
    for (Slice line; reader_is_going(reader) && window_take_line(&reader->window, &line);) {
        if (slice_starts_with(line, "=LDR") || slice_starts_with(line, "=000")) {
            if (start)
                reader_emit(reader, start);
            start = reader->window.lines;
        } else if (line.length > DATA_OFFSET && line.bytes[0] == '=') {
            offer_line(reader, line, &data);
        }
    }
    if (start)
        reader_emit(reader, start);
    buffer_free(&data);
}

static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    head = slice_trim(head);
    return slice_starts_with(head, "=LDR  ") || slice_starts_with(head, "=000  ");
}

const Format marc_text_format = {CATALOG_MARC, false, recognise, read_marc_text};
