/* MARC 21 as ISO 2709 lays it out. The file has no lines, so a record's number stands for one. */
#include "catalog/formats/formats.h"
#include "catalog/syntax/marc8.h"
#include "catalog/syntax/marc_fields.h"
#include "text/sniff.h"
#include "text/utf8.h"

enum {
    RECORD_END = 0x1D,
    FIELD_END = 0x1E,
    LEADER_LENGTH = 24,
    ENTRY_LENGTH = 12,        /* in the directory: a tag, a length and an offset */
    LONGEST_RECORD = 1 << 20, /* the standard stops at 99,999 bytes, and exporters do not */
};

typedef struct {
    Reader *reader;
    UConverter *page; /* that --encoding names; or NULL */
    size_t number;    /* of the record */
    Buffer field;
} Marc;

/* SIZE_MAX unless all are digits. */
static size_t number_at(Slice bytes, size_t offset, size_t digits)
{
    size_t number = 0;
    for (size_t at = offset; at < offset + digits; at++) {
        if (at >= bytes.length || !is_ascii_digit(bytes.bytes[at]))
            return SIZE_MAX;
        number = number * 10 + (size_t)(bytes.bytes[at] - '0');
    }
    return number;
}

/* Where the fields begin, if `bytes` starts with a leader and a directory; otherwise 0. */
static size_t base_address(Slice bytes)
{
    size_t base = number_at(bytes, 12, 5);
    return base > LEADER_LENGTH && base <= bytes.length && bytes.bytes[base - 1] == FIELD_END &&
                   (base - 1 - LEADER_LENGTH) % ENTRY_LENGTH == 0 &&
                   is_ascii_letter(bytes.bytes[6]) && number_at(bytes, 0, 5) != SIZE_MAX
               ? base
               : 0;
}

static bool is_valid_utf8(Slice bytes)
{
    for (size_t at = 0; at < bytes.length;)
        if (utf8_next(bytes, &at) == REPLACEMENT_CHARACTER)
            return false;
    return true;
}

/* Leaders often say MARC-8 of UTF-8, so the bytes decide when they can. */
static void offer_field(Marc *marc, Slice tag, Slice data, bool says_unicode)
{
    marc->field.length = 0;
    if (marc->page) {
        code_page_decode(marc->page, data, &marc->field);
    } else if (says_unicode || (is_valid_utf8(data) && !slice_find(data, "\x1B"))) {
        for (size_t at = 0; at < data.length;)
            buffer_add_code_point(&marc->field, utf8_next(data, &at));
    } else if (!marc8_decode(data, &marc->field)) {
        reader_report(marc->reader, GB_WARNING, marc->number,
                      "field %.3s has characters beyond the MARC-8 that is known; export the "
                      "records as UTF-8, or give --encoding",
                      tag.bytes);
    }
    marc_offer(marc->reader, tag, buffer_slice(&marc->field));
}

/* Where offsets are wrong, as after a careless change of encoding, fields are taken in order. */
static void read_record(Marc *marc, Slice record, size_t base)
{
    Slice fields = slice_after(record, base), in_order = fields;
    bool trusts_offsets = number_at(record, 0, 5) == record.length + 1;
    for (size_t entry = LEADER_LENGTH; entry + ENTRY_LENGTH < base; entry += ENTRY_LENGTH) {
        Slice tag = {record.bytes + entry, 3}, data = slice_split(&in_order, FIELD_END);
        size_t length = number_at(record, entry + 3, 4), offset = number_at(record, entry + 7, 5);
        if (trusts_offsets && offset < fields.length && length - 1 < fields.length - offset &&
            fields.bytes[offset + length - 1] == FIELD_END)
            data = (Slice){fields.bytes + offset, length - 1};
        if (marc_wants(tag))
            offer_field(marc, tag, data, record.bytes[9] == 'a');
    }
    reader_emit(marc->reader, marc->number);
}

/* Returns how many of the bytes, which start with a record or with damage, are used. */
static size_t read_next(Marc *marc, Slice bytes)
{
    const char *end = memchr(bytes.bytes, RECORD_END, bytes.length);
    Slice record = end ? slice_between(bytes.bytes, end) : bytes;
    size_t base = base_address(record), next = record.length;
    if (!base || number_at(record, 0, 5) != record.length + 1) /* it may run into the next one */
        for (next = 1; next < record.length && !base_address(slice_after(record, next));)
            next++;
    marc->number++;
    if (base && end && next == record.length)
        read_record(marc, record, base);
    else
        reader_skip(marc->reader, marc->number, "MARC record %zu %s", marc->number,
                    base ? "is cut short" : "has a damaged leader or directory");
    return next ? next : 1;
}

static size_t count_padding(Slice bytes)
{
    size_t at = 0;
    while (at < bytes.length && (unsigned char)bytes.bytes[at] <= ' ')
        at++;
    return at + (slice_starts_with(slice_after(bytes, at), "\xEF\xBB\xBF") ? 3 : 0);
}

static void read_marc(Reader *reader)
{
    const char *encoding = reader->catalog->options.encoding;
    Marc marc = {.reader = reader, .page = encoding ? code_page_open(encoding) : NULL};
    for (Slice bytes;
         reader_is_going(reader) && (bytes = decoder_peek(reader->decoder, 1)).length;) {
        if (!memchr(bytes.bytes, RECORD_END, bytes.length))
            bytes = decoder_peek(reader->decoder, LONGEST_RECORD);
        size_t padding = count_padding(bytes);
        decoder_skip(reader->decoder, padding ? padding : read_next(&marc, bytes));
    }
    ucnv_close(marc.page);
    buffer_free(&marc.field);
}

/* The second record will do if the first is damaged. */
static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    for (int i = 0; i < 2; i++) {
        Slice record = slice_split(&head, RECORD_END);
        if (base_address(slice_after(record, count_padding(record))))
            return true;
    }
    return false;
}

const Format marc_format = {CATALOG_MARC, true, recognise, read_marc};
