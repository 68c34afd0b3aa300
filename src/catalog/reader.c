#include "catalog/reader.h"

#include "catalog/duplicates.h"

Slice reader_head(Reader *reader)
{
    bool is_longer = window_reach(&reader->window, HEAD_LENGTH);
    return (Slice){reader->window.rest.bytes, is_longer ? HEAD_LENGTH : reader->window.rest.length};
}

/* In "2016 May 28", "c1999.", "28.05.2016" or "20160528". */
static Slice find_year(Slice date)
{
    for (size_t at = 0; at < date.length; at++) {
        size_t digits = slice_count_digits(slice_after(date, at));
        if ((digits == 4 || digits == 8) && (date.bytes[at] == '1' || date.bytes[at] == '2'))
            return (Slice){date.bytes + at, 4};
        at += digits;
    }
    return (Slice){0};
}

/* In "doi:10.1000/x", "https://doi.org/10.1000/x" or "10.1000/x [doi]". */
static Slice find_doi(Slice text)
{
    for (const char *start; (start = slice_find(text, "10."));) {
        text = slice_after(text, (size_t)(start - text.bytes) + 3);
        size_t at = slice_count_digits(text);
        if (at < 4 || at == text.length || !strchr("/.%", text.bytes[at]))
            continue;
        while (at < text.length && !is_ascii_space(text.bytes[at]))
            at++;
        while (strchr(".,;", text.bytes[at - 1]))
            at--;
        return slice_between(start, text.bytes + at);
    }
    return (Slice){0};
}

Buffer *reader_offer(Reader *reader, Field field, unsigned rank, Slice text)
{
    Buffer *held = &reader->fields[field];
    bool adds = held->length && field == FIELD_AUTHORS && rank == reader->ranks[field];
    if (held->length && rank >= reader->ranks[field] && !adds)
        return NULL;
    char digits[4];
    if (field == FIELD_YEAR && text.length == 5 && strchr(",. '", text.bytes[1])) {
        digits[0] = text.bytes[0]; /* a spreadsheet took 1966 for a quantity */
        memcpy(digits + 1, text.bytes + 2, 3);
        text = (Slice){digits, sizeof digits};
    }
    text = field == FIELD_YEAR ? find_year(text) : slice_trim(text);
    if (text.length == 0 || (field == FIELD_DOI && find_doi(text).length == 0))
        return NULL;
    if (adds)
        buffer_add(held, SLICE("; "));
    else
        held->length = 0;
    buffer_add(held, text);
    reader->ranks[field] = rank;
    return held;
}

void reader_offer_name(Reader *reader, unsigned rank, Slice family, Slice given)
{
    Buffer *authors = reader_offer(reader, FIELD_AUTHORS, rank, family);
    given = slice_trim(given);
    if (authors && given.length) {
        buffer_add(authors, SLICE(", "));
        buffer_add(authors, given);
    } else if (!authors) {
        reader_offer(reader, FIELD_AUTHORS, rank, given);
    }
}

void reader_forget(Reader *reader)
{
    for (size_t field = 0; field < FIELD_COUNT; field++)
        reader->fields[field].length = 0;
}

static void report_list(Reader *reader, gb_severity severity, size_t line, const char *ending,
                        const char *format, va_list arguments)
    __attribute__((format(printf, 5, 0)));
static void report_list(Reader *reader, gb_severity severity, size_t line, const char *ending,
                        const char *format, va_list arguments)
{
    Buffer cause = {0};
    buffer_format_list(&cause, format, arguments);
    if (reader_is_going(reader)) /* after a failure, all else is its echo */
        report(reader->catalog->diagnostics, severity, (Place){reader->input->name, line, 0},
               "%s%s", buffer_string(&cause), ending);
    buffer_free(&cause);
}

void reader_report(Reader *reader, gb_severity severity, size_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_list(reader, severity, line, "", format, arguments);
    va_end(arguments);
}

void reader_skip(Reader *reader, size_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_list(reader, GB_WARNING, line, "; the record is skipped", format, arguments);
    va_end(arguments);
    reader->catalog->skipped++;
    reader_forget(reader);
}

static void hand_over(Reader *reader, Record *record, size_t line)
{
    Catalog *catalog = reader->catalog;
    if (!reader_is_going(reader))
        return;
    if (reader->cleaner.tex.limit) {
        reader_report(reader, GB_WARNING, line, "%s; the rest is kept as it is written",
                      reader->cleaner.tex.limit);
        reader->cleaner.tex.limit = NULL;
    }
    if (catalog->options.unique && is_duplicate(&catalog->duplicates, record)) {
        catalog->merged++;
        return;
    }
    record->place = (Place){reader->input->name, line, 0};
    record->math = reader->cleaner.math.parts.items;
    record->math_count = reader->cleaner.math.parts.count;
    catalog->records++;
    reader->stopped = !catalog->handle(catalog->context, record);
}

static Slice clean(Reader *reader, Field field, Dress dress)
{
    return clean_field(&reader->cleaner, buffer_slice(&reader->fields[field]), dress,
                       &reader->cleaned[field]);
}

static void join_subtitle(Reader *reader)
{
    Buffer *title = &reader->fields[FIELD_TITLE];
    Slice subtitle = buffer_slice(&reader->fields[FIELD_SUBTITLE]);
    if (subtitle.length == 0)
        return;
    while (title->length && strchr(" :", title->bytes[title->length - 1]))
        title->length--;
    if (title->length)
        buffer_add_string(title, strchr("?!", title->bytes[title->length - 1]) ? " " : ": ");
    buffer_add(title, subtitle);
}

static int hex_value(char digit)
{
    digit = ascii_lower(digit);
    return is_ascii_digit(digit)          ? digit - '0'
           : digit >= 'a' && digit <= 'f' ? digit - 'a' + 10
                                          : -1;
}

/* Takes TeX's escapes out of an address, and a URL's out of a DOI. */
static void unescape_address(Buffer *address, bool is_tex, bool is_doi)
{
    size_t length = 0;
    for (size_t at = 0; at < address->length; at++) {
        char byte = address->bytes[at];
        Slice rest = slice_after(buffer_slice(address), at + 1);
        if (is_tex && byte == '\\' && slice_starts_with(rest, "url{"))
            at += strlen("url");
        if (is_tex && strchr("\\{}", byte))
            continue;
        if (is_doi && byte == '%' && rest.length >= 2 && rest.bytes[0] >= '2' &&
            rest.bytes[0] <= '7' && hex_value(rest.bytes[1]) >= 0) {
            byte = (char)(hex_value(rest.bytes[0]) << 4 | hex_value(rest.bytes[1]));
            at += 2;
        }
        address->bytes[length++] = byte;
    }
    address->length = length;
}

static void clean_addresses(Reader *reader, Record *record)
{
    unescape_address(&reader->fields[FIELD_URL], reader->dress == DRESS_TEX, false);
    Slice urls = clean(reader, FIELD_URL, DRESS_NONE);
    record->url = slice_split(&urls, ' ');
    record->url.length -= slice_ends_with(record->url, ";") || slice_ends_with(record->url, ",");
    if (slice_find(record->url, "doi.org/"))
        reader_offer(reader, FIELD_DOI, UINT16_MAX, record->url);
    unescape_address(&reader->fields[FIELD_DOI], reader->dress == DRESS_TEX, true);
    record->doi = find_doi(clean(reader, FIELD_DOI, DRESS_NONE));
}

void reader_emit(Reader *reader, size_t line)
{
    Record record = {
        .id = clean(reader, FIELD_ID, DRESS_NONE),
        .authors = clean(reader, FIELD_AUTHORS, reader->dress),
        .year = find_year(buffer_slice(&reader->fields[FIELD_YEAR])),
        .source = clean(reader, FIELD_SOURCE, reader->dress),
    };
    clean_addresses(reader, &record);
    join_subtitle(reader);
    record.title = clean(reader, FIELD_TITLE, reader->dress); /* last, for its math to be held */
    if (record.title.length)
        hand_over(reader, &record, line);
    else if (record.id.length)
        reader_skip(reader, line, "'%.*s' has no title", SLICE_FORMAT(record.id));
    else
        reader_skip(reader, line, "no title");
    reader_forget(reader);
}

void reader_emit_title(Reader *reader, Slice title, Slice id, size_t line)
{
    /* The record is kept, since zeroing one would cost more than reading a line. */
    Record *record = &reader->bare;
    record->id = id;
    record->title = clean_field(&reader->cleaner, title, DRESS_MATH, &reader->cleaned[FIELD_TITLE]);
    if (record->title.length)
        hand_over(reader, record, line);
}

void reader_free(Reader *reader)
{
    for (size_t field = 0; field < FIELD_COUNT; field++) {
        buffer_free(&reader->fields[field]);
        buffer_free(&reader->cleaned[field]);
    }
    title_cleaner_free(&reader->cleaner);
    window_free(&reader->window);
    decoder_close(reader->decoder);
}
