#include "index/parts.h"

#include "index/state.h"

const char *part_heading(IndexPart part)
{
    static const char *const headings[] = {[PART_INDEX] = "Index",
                                           [PART_BIBLIOGRAPHY] = "Bibliography",
                                           [PART_AUTHORS] = "Authors",
                                           [PART_STOP_WORDS] = "Words not indexed"};
    return headings[part];
}

static void open_for_labels(const Index *index, Collator *collator)
{
    if (!collator_open(collator, &index->vocabulary.locale, COLLATE_LABELS))
        out_of_memory(); /* the locale has been opened before */
}

uint32_t *bibliography_order(Index *index)
{
    ReferenceKind kind = index->references.kind;
    if (kind == REFERENCE_NUMBER || kind == REFERENCE_NONE) {
        uint32_t *order = allocate(index->record_count, sizeof *order);
        for (size_t i = 0; i < index->record_count; i++)
            order[i] = (uint32_t)i;
        return order;
    }
    Collator collator;
    open_for_labels(index, &collator);
    KeySet keys = {0};
    Citation citation = {0};
    for (size_t i = 0; i < index->record_count; i++) {
        Slice reference = index_cite(index, i, &citation) ? citation.reference : SLICE("");
        key_set_add(&keys, collator_key(&collator, reference));
    }
    uint32_t *order = key_set_order(&keys);
    buffer_free(&citation.storage);
    key_set_free(&keys);
    collator_close(&collator);
    return order;
}

static bool ends_sentence(Slice text)
{
    static const char *const stops[] = {".", "?", "!", "…", "。", "？", "！", "؟"};
    for (size_t i = 0; i < COUNT_OF(stops); i++) {
        if (slice_ends_with(text, stops[i]))
            return true;
    }
    return false;
}

void citation_add_opening(Buffer *output, const Record *record)
{
    if (record->authors.length) {
        buffer_add(output, record->authors);
        buffer_add_string(output, ends_sentence(record->authors) ? " " : ". ");
    }
}

void citation_add_closing(Buffer *output, const Record *record)
{
    if (!record->source.length && !record->year.length)
        return;
    buffer_add_string(output, ends_sentence(record->title) ? " " : ". ");
    buffer_add(output, record->source);
    if (record->source.length && record->year.length)
        buffer_add_string(output, ", ");
    buffer_add(output, record->year);
    if (!ends_sentence(record->year.length ? record->year : record->source))
        buffer_add_byte(output, '.');
}

static void add_percent_encoded(Buffer *output, Slice text, const char *also)
{
    for (size_t i = 0; i < text.length; i++) {
        unsigned char byte = (unsigned char)text.bytes[i];
        if (byte <= ' ' || byte > '~' || strchr("\"'<>\\^`{|}", byte) || strchr(also, byte))
            buffer_format(output, "%%%02X", byte);
        else
            buffer_add_byte(output, (char)byte);
    }
}

/* Any other scheme, such as javascript: or file:, is not for a reader to follow. */
static bool is_web_address(Slice url)
{
    Slice scheme = slice_split(&url, ':');
    return slice_starts_with(url, "//") &&
           (slice_is_caseless(scheme, "http") || slice_is_caseless(scheme, "https") ||
            slice_is_caseless(scheme, "ftp"));
}

void citation_add_link(Buffer *output, const Record *record)
{
    if (record->doi.length) {
        buffer_add_string(output, "https://doi.org/");
        add_percent_encoded(output, record->doi, "#%?");
    } else if (is_web_address(record->url)) {
        add_percent_encoded(output, record->url, "");
    }
}

void citation_add_text(Buffer *output, const Record *record)
{
    citation_add_opening(output, record);
    buffer_add(output, record->title);
    citation_add_closing(output, record);
    if (record->doi.length || is_web_address(record->url))
        buffer_add_byte(output, ' ');
    citation_add_link(output, record);
}

typedef struct {
    uint32_t name, record;
} Credit;

/* Each naming of an author in a record, in the bibliography's order. */
typedef struct {
    KeySet keys;
    Interner names;
    VECTOR(Credit) items;
} Credits;

static void add_credits(Credits *credits, Collator *collator, Slice authors, uint32_t record)
{
    while (authors.length) {
        Slice name = slice_trim(slice_split(&authors, ';'));
        if (!name.length || slice_is(name, "others") || slice_is(name, "et al."))
            continue;
        key_set_add(&credits->keys, collator_key(collator, name));
        vector_push(&credits->items, (Credit){intern(&credits->names, name), record});
    }
}

static Credits gather_credits(Index *index)
{
    Credits credits = {0};
    Citation citation = {0};
    uint32_t *order = bibliography_order(index);
    for (size_t i = 0; i < index->record_count && index_cite(index, order[i], &citation); i++)
        add_credits(&credits, &index->vocabulary.collator, citation.record.authors, order[i]);
    free(order);
    buffer_free(&citation.storage);
    return credits;
}

const Author *index_authors(Index *index, Arena *arena, size_t *count)
{
    Credits credits = gather_credits(index);
    uint32_t *order = key_set_order(&credits.keys);
    Author *authors = ARENA_ARRAY(arena, Author, credits.names.strings.count);
    uint32_t *records = ARENA_ARRAY(arena, uint32_t, credits.items.count);
    *count = 0;
    for (size_t i = 0; i < credits.items.count; i++) {
        Credit credit = credits.items.items[order[i]];
        if (i == 0 || !slice_equal(key_set_get(&credits.keys, order[i]),
                                   key_set_get(&credits.keys, order[i - 1]))) {
            Slice name = arena_copy_slice(arena, credits.names.strings.items[credit.name]);
            authors[(*count)++] = (Author){name, records, 0};
        } else if (records[-1] == credit.record) {
            continue;
        }
        *records++ = credit.record;
        authors[*count - 1].record_count++;
    }
    free(order);
    key_set_free(&credits.keys);
    interner_free(&credits.names);
    vector_free(&credits.items);
    return authors;
}

const Slice *index_stop_words(const Index *index, Arena *arena, size_t *count)
{
    *count = index->vocabulary.kept_out.count;
    Slice *words = ARENA_ARRAY(arena, Slice, *count);
    for (size_t i = 0; i < *count; i++)
        words[i] = index->vocabulary.kept_out.items[i];
    return words;
}
