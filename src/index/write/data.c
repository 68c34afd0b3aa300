/* The entries as data for other programs: JSON Lines and CSV. */
#include "index/write/document.h"

#include "text/escape.h"

static void add_object(const void *context __attribute__((unused)), const Entry *entry,
                       Buffer *output)
{
    buffer_add(output, SLICE("{\"left\": "));
    add_json_string(output, entry_before(entry));
    buffer_add(output, SLICE(", \"key\": "));
    add_json_string(output, entry_key(entry));
    buffer_add(output, SLICE(", \"right\": "));
    add_json_string(output, entry_after(entry));
    buffer_add(output, SLICE(", \"ref\": "));
    add_json_string(output, entry->reference);
    buffer_add(output, SLICE("}\n"));
}

void write_jsonl(Document *document)
{
    walk_writing(document->index, add_object, NULL, document->output);
}

/* An apostrophe keeps a spreadsheet from taking the text for a formula. Every field is quoted,
 * since some spreadsheets also split at semicolons, and others drop blanks at the ends. */
static void add_field(Buffer *output, Slice text, char separator)
{
    buffer_add_byte(output, '"');
    if (text.length && strchr("=+-@", text.bytes[0]))
        buffer_add_byte(output, '\'');
    for (const char *quote; text.length && (quote = memchr(text.bytes, '"', text.length));) {
        buffer_add(output, slice_between(text.bytes, quote + 1));
        buffer_add_byte(output, '"');
        text = slice_between(quote + 1, text.bytes + text.length);
    }
    buffer_add(output, text);
    buffer_add_byte(output, '"');
    buffer_add_byte(output, separator);
}

static void add_row(const void *context __attribute__((unused)), const Entry *entry, Buffer *output)
{
    add_field(output, entry_before(entry), ',');
    add_field(output, entry_key(entry), ',');
    add_field(output, entry_after(entry), ',');
    add_field(output, entry->reference, '\n');
}

void write_csv(Document *document)
{
    buffer_add_string(document->output, "left,key,right,ref\n");
    walk_writing(document->index, add_row, NULL, document->output);
}
