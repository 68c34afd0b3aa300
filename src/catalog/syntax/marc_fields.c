#include "catalog/syntax/marc_fields.h"

typedef struct {
    char tag[4];
    char code; /* of the subfield; 0 where there is more to it */
    Field field;
    unsigned rank;
} Mapping;

/* clang-format off */
static const Mapping mappings[] = {
    {"245", 0, FIELD_TITLE, 0}, {"246", 0, FIELD_TITLE, 2}, {"240", 0, FIELD_TITLE, 3},
    {"130", 0, FIELD_TITLE, 3}, {"001", 0, FIELD_ID, 0}, {"008", 0, FIELD_YEAR, 1},
    {"100", 'a', FIELD_AUTHORS, 0}, {"700", 'a', FIELD_AUTHORS, 0}, {"110", 'a', FIELD_AUTHORS, 0},
    {"111", 'a', FIELD_AUTHORS, 0}, {"710", 'a', FIELD_AUTHORS, 1},
    {"260", 'c', FIELD_YEAR, 2}, {"264", 'c', FIELD_YEAR, 2}, {"773", 'g', FIELD_YEAR, 3},
    {"773", 't', FIELD_SOURCE, 0}, {"260", 'b', FIELD_SOURCE, 1}, {"264", 'b', FIELD_SOURCE, 1},
    {"024", 'a', FIELD_DOI, 0}, {"856", 'u', FIELD_URL, 0},
    {"200", 0, FIELD_TITLE, 1}, /* UNIMARC's, which MARC 21 does not use */
};
/* clang-format on */

static bool has_tag(const Mapping *mapping, Slice tag)
{
    return slice_equal(tag, (Slice){mapping->tag, 3});
}

bool marc_wants(Slice tag)
{
    for (size_t i = 0; i < COUNT_OF(mappings); i++)
        if (has_tag(&mappings[i], tag))
            return true;
    return false;
}

/* Whether the full stop at the end belongs to the text: "Jr.", "J. S.", "U.S.A." or "...". */
static bool ends_in_abbreviation(Slice text)
{
    static const char *const words[] = {"etc.", "Jr.", "Sr.", "Inc.", "Ltd.", "Co.", "al.", "ed."};
    size_t start = text.length - 1;
    while (start && !strchr(" .-", text.bytes[start - 1]))
        start--;
    Slice word = slice_after(text, start);
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (slice_is(word, words[i]))
            return true;
    bool after_stop = start && text.bytes[start - 1] == '.';
    return word.length <= 2 && (after_stop || (start >= 2 && strchr(".,", text.bytes[start - 2])));
}

/* Cataloguers end each part with the sign that introduces the next. Returns that sign, or 0. */
static char take_closing_sign(Slice *text)
{
    char sign = 0;
    for (*text = slice_trim(*text); text->length; *text = slice_trim(*text)) {
        char last = text->bytes[text->length - 1];
        if (!strchr("/:;=,.", last) || (last == '.' && (sign || ends_in_abbreviation(*text))))
            break;
        sign = last;
        text->length--;
    }
    Slice body = *text;
    if (sign == '/' && slice_ends_with(body, ".") && !ends_in_abbreviation(body))
        text->length--;
    return sign;
}

static const char *separator_before(char code, char sign, Slice title)
{
    char last = title.bytes[title.length - 1];
    if (sign == '=')
        return " = ";
    if (sign == ';' || sign == ',')
        return sign == ';' ? "; " : ", ";
    if (last == '?' || last == '!' || (last == '.' && sign != ':'))
        return " ";
    return sign == ':' || (!sign && strchr("bek", code)) ? ": " : ". ";
}

/* Drops the <<…>> around an article, and the blank that ISBD puts before a colon or semicolon. */
static void add_title_part(Buffer *title, Slice part)
{
    for (; part.length; part = slice_after(part, 1)) {
        if (slice_starts_with(part, "<<") || slice_starts_with(part, ">>"))
            part = slice_after(part, 1);
        else if (!slice_starts_with(part, " : ") && !slice_starts_with(part, " ; "))
            buffer_add_byte(title, part.bytes[0]);
    }
}

/* The medium, $h, goes but leaves its sign. The statement of responsibility, $c, goes. */
static void offer_title(Reader *reader, const Mapping *mapping, Slice subfields)
{
    const char *codes = strcmp(mapping->tag, "200") == 0 ? "aehi" : "abfgknps";
    Buffer title = {0};
    for (char sign = 0; subfields.length;) {
        Slice part = slice_split(&subfields, MARC_SUBFIELD);
        if (part.length == 0)
            continue;
        char code = part.bytes[0];
        part = slice_after(part, 1);
        char next_sign = take_closing_sign(&part);
        if (strchr(codes, code) && part.length) {
            if (title.length)
                buffer_add_string(&title, separator_before(code, sign, buffer_slice(&title)));
            add_title_part(&title, part);
            sign = 0;
        }
        sign = (char)(next_sign ? next_sign : sign);
    }
    reader_offer(reader, FIELD_TITLE, mapping->rank, buffer_slice(&title));
    buffer_free(&title);
}

static Slice find_subfield(Slice subfields, char code)
{
    while (subfields.length) {
        Slice part = slice_split(&subfields, MARC_SUBFIELD);
        if (part.length && part.bytes[0] == code)
            return slice_after(part, 1);
    }
    return (Slice){0};
}

/* The stop of a last initial stays. One person is often entered twice, once for each work in a
 * book. */
static void offer_person(Reader *reader, unsigned rank, Slice name)
{
    enum { BYTES_SEARCHED = 2000 };
    if (take_closing_sign(&name) == '.' && name.length > 2 && name.bytes[name.length - 2] == ' ')
        name.length++;
    const Buffer *known = &reader->fields[FIELD_AUTHORS];
    if (known->length == 0 || known->length > BYTES_SEARCHED || name.length == 0 ||
        !memmem(known->bytes, known->length, name.bytes, name.length))
        reader_offer(reader, FIELD_AUTHORS, rank, name);
}

void marc_offer(Reader *reader, Slice tag, Slice data)
{
    enum { DATE_OFFSET = 7, DATE_LENGTH = 4 };
    Slice subfields = data;
    slice_split(&subfields, MARC_SUBFIELD);
    for (const Mapping *mapping = mappings; mapping < mappings + COUNT_OF(mappings); mapping++) {
        if (!has_tag(mapping, tag))
            continue;
        Slice text = data;
        if (mapping->field == FIELD_TITLE) {
            offer_title(reader, mapping, subfields);
            continue;
        }
        if (mapping->field == FIELD_AUTHORS) {
            offer_person(reader, mapping->rank, find_subfield(subfields, mapping->code));
            continue;
        }
        if (mapping->code) {
            text = find_subfield(subfields, mapping->code);
            if (mapping->field != FIELD_URL)
                take_closing_sign(&text);
        } else if (mapping->field == FIELD_YEAR) {
            text = data.length < DATE_OFFSET + DATE_LENGTH
                       ? (Slice){0}
                       : (Slice){data.bytes + DATE_OFFSET, DATE_LENGTH};
        }
        reader_offer(reader, mapping->field, mapping->rank, text);
    }
}
