#include "index/reference.h"

#include "text/utf8.h"

#include <unicode/uchar.h>

enum {
    AUTO_ID_CELLS = 20,
    LONGEST_LABEL = 1000, /* bytes */
    LEAST_KEY_CELLS = 4,  /* that references must leave from the key word on */
    NAME_LETTERS = 4,
    INITIALS = 2,
    TITLE_WORDS = 3,
    SIGNIFICANT_BYTES = 4,
};

/* Adds the first letters and digits of a text, as capitals. Returns how many there were. */
static size_t add_capitals(Buffer *code, Slice text, size_t most)
{
    size_t count = 0;
    for (size_t offset = 0; offset < text.length && count < most;) {
        UChar32 letter = (UChar32)utf8_next(text, &offset);
        if (u_isalnum(letter)) {
            buffer_add_code_point(code, (CodePoint)u_toupper(letter));
            count++;
        }
    }
    return count;
}

/* Adds the first letters of the first words that have at least some bytes. */
static size_t add_initials(Buffer *code, Slice words, size_t most, size_t least_bytes)
{
    size_t count = 0;
    while (words.length && count < most) {
        Slice word = {words.bytes, 0};
        while (word.length < words.length && !strchr(" .-", words.bytes[word.length]))
            word.length++;
        words = slice_after(words, word.length + (word.length < words.length));
        if (word.length >= least_bytes)
            count += add_capitals(code, word, 1);
    }
    return count;
}

/* Such as KNUTDE-81-BPI: the first author, the year and the title, as far as they are known. */
static void add_luhn_code(Buffer *code, const Record *record)
{
    Slice authors = record->authors;
    Slice given = slice_split(&authors, ';');
    Slice family = slice_split(&given, ',');
    if (add_capitals(code, family, NAME_LETTERS) + add_initials(code, given, INITIALS, 1))
        buffer_add_byte(code, '-');
    Slice year = record->year;
    if (year.length == 4 && add_capitals(code, slice_after(year, 2), 2))
        buffer_add_byte(code, '-');
    if (!add_initials(code, record->title, TITLE_WORDS, SIGNIFICANT_BYTES) &&
        !add_initials(code, record->title, TITLE_WORDS, 1))
        buffer_add_byte(code, 'X');
}

/* No code has a point in it, so one with a suffix cannot be another's. */
static Slice unique_code(References *references, const Record *record)
{
    Buffer *code = &references->label;
    code->length = 0;
    add_luhn_code(code, record);
    uint32_t number = intern(&references->codes, buffer_slice(code));
    if (number == references->code_uses.count)
        vector_push(&references->code_uses, 0);
    if (references->code_uses.items[number]++)
        buffer_format(code, ".%u", references->code_uses.items[number]);
    return buffer_slice(code);
}

static Slice id_or_number(References *references, Slice id, size_t number)
{
    if (!id.length) {
        references->records_without_id++;
        char *digits = buffer_reserve(&references->label, REFERENCE_DIGITS);
        return reference_text(REFERENCE_NUMBER, number, id, digits);
    }
    if (id.length > LONGEST_LABEL) {
        id.length = LONGEST_LABEL;
        while (utf8_is_continuation(id.bytes[id.length]))
            id.length--;
    }
    return id;
}

Slice references_label(References *references, const Record *record, size_t number)
{
    if (references->kind == REFERENCE_AUTO &&
        (!record->id.length || text_cells(record->id) > AUTO_ID_CELLS))
        references->kind = REFERENCE_NUMBER;
    if (references->kind == REFERENCE_NUMBER || references->kind == REFERENCE_NONE)
        return (Slice){0};
    Slice label = references->kind == REFERENCE_LUHN ? unique_code(references, record)
                                                     : id_or_number(references, record->id, number);
    size_t cells = text_cells(label);
    references->cells = cells > references->cells ? cells : references->cells;
    return label;
}

/* The most cells that a reference may take. */
static size_t room_on_line(const IndexSettings *settings)
{
    bool has_lines = !is_data(settings->format) && settings->format != INDEX_HTML &&
                     settings->format != INDEX_LATEX && settings->list == LIST_NOTHING;
    if (!has_lines)
        return SIZE_MAX;
    if (settings->style == STYLE_KWOC || settings->style == STYLE_KWAC)
        return settings->width / 2;
    size_t taken = settings->column - 1 + LEAST_KEY_CELLS + REFERENCE_GAP;
    return settings->width > taken ? settings->width - taken : 0;
}

bool references_finish(References *references, size_t records, const IndexSettings *settings,
                       Diagnostics *diagnostics)
{
    interner_free(&references->codes);
    size_t room = room_on_line(settings);
    if (references->kind == REFERENCE_AUTO)
        references->kind = references->cells <= room ? REFERENCE_ID : REFERENCE_NUMBER;
    if (references->kind == REFERENCE_NUMBER) {
        char digits[REFERENCE_DIGITS];
        references->cells =
            reference_text(REFERENCE_NUMBER, records - 1, (Slice){0}, digits).length;
    }
    if (references->records_without_id)
        report(diagnostics, GB_WARNING, NOWHERE,
               "records without an id (%zu of %zu) are referred to by their numbers",
               references->records_without_id, records);
    /* A reference that is cut short would point to nothing. */
    if (references->cells > room)
        report(diagnostics, GB_ERROR, NOWHERE,
               "the longest reference takes %zu cells, and a line has room for %zu; raise --width, "
               "lower --column, or choose another --ref",
               references->cells, room);
    return references->cells <= room;
}

void references_free(References *references)
{
    interner_free(&references->codes);
    vector_free(&references->code_uses);
    buffer_free(&references->label);
}
