/* CSL-JSON, and the near relatives that Crossref, Zotero and OpenAlex write. */
#include "catalog/formats/formats.h"
#include "catalog/syntax/json_walker.h"

#include <math.h>

/* clang-format off */
static const FieldName fields[] = {
    {"title", FIELD_TITLE}, {"Title", FIELD_TITLE}, {"title-short", FIELD_TITLE},
    {"subtitle", FIELD_SUBTITLE},
    {"citation-key", FIELD_ID}, {"citationKey", FIELD_ID}, {"id", FIELD_ID},
    {"author", FIELD_AUTHORS}, {"authors", FIELD_AUTHORS}, {"creators", FIELD_AUTHORS},
    {"editor", FIELD_AUTHORS},
    {"issued", FIELD_YEAR}, {"year", FIELD_YEAR}, {"publication_year", FIELD_YEAR},
    {"date", FIELD_YEAR},
    {"container-title", FIELD_SOURCE}, {"publicationTitle", FIELD_SOURCE},
    {"journal", FIELD_SOURCE}, {"venue", FIELD_SOURCE}, {"publisher", FIELD_SOURCE},
    {"DOI", FIELD_DOI}, {"doi", FIELD_DOI}, {"URL", FIELD_URL}, {"url", FIELD_URL},
    {0},
};
/* clang-format on */

static Slice text_of(const json_t *value)
{
    return (Slice){json_string_value(value), json_string_length(value)};
}

static Slice member(const json_t *object, const char *key, const char *other_key)
{
    const json_t *value = json_object_get(object, key);
    return text_of(value || !other_key ? value : json_object_get(object, other_key));
}

static void offer_person(Reader *reader, unsigned rank, const json_t *person)
{
    Slice parts[] = {member(person, "dropping-particle", NULL),
                     member(person, "non-dropping-particle", NULL),
                     member(person, "family", "lastName"), member(person, "literal", "name")};
    Buffer family = {0};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        buffer_add(&family, parts[i]);
        buffer_add_repeated(&family, ' ', parts[i].length && !slice_ends_with(parts[i], "'"));
    }
    reader_offer_name(reader, rank, buffer_slice(&family), member(person, "given", "firstName"));
    buffer_free(&family);
}

static void offer_value(Reader *reader, Field field, unsigned rank, const json_t *value)
{
    static const char *const inner_keys[] = {"date-parts", "raw", "literal", "main", "name"};
    if (json_is_number(value)) {
        Buffer digits = {0};
        if (json_is_integer(value))
            buffer_add_integer(&digits, json_integer_value(value));
        else if (fabs(json_real_value(value)) < 1e15)
            buffer_add_decimal(&digits, json_real_value(value), 3);
        reader_offer(reader, field, rank, buffer_slice(&digits));
        buffer_free(&digits);
    } else if (json_is_array(value)) {
        for (size_t i = 0; i < json_array_size(value); i++)
            offer_value(reader, field, rank, json_array_get(value, i));
    } else if (json_is_object(value) && field == FIELD_AUTHORS) {
        offer_person(reader, rank, value);
    } else if (json_is_object(value)) {
        for (size_t i = 0; i < COUNT_OF(inner_keys); i++)
            offer_value(reader, field, rank, json_object_get(value, inner_keys[i]));
    } else {
        reader_offer(reader, field, rank, text_of(value));
    }
}

static void offer_record(Reader *reader, const json_t *record)
{
    const json_t *inner = json_object_get(record, "message"); /* Crossref's reply for one work */
    if (!json_is_object(inner))
        inner = json_object_get(record, "data"); /* Zotero's */
    if (json_is_object(inner) && !json_object_get(record, "title"))
        record = inner;
    for (unsigned row = 0; fields[row].name; row++)
        offer_value(reader, fields[row].field, row, json_object_get(record, fields[row].name));
}

/* An opening brace and a key, perhaps in an array or after comments; or an empty array. */
static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    while (slice_starts_with(head = slice_trim(head), "//"))
        slice_split(&head, '\n');
    if (slice_starts_with(head, "[")) {
        head = slice_trim(slice_after(head, 1));
        if (slice_is(head, "]"))
            return true;
    }
    return slice_starts_with(head, "{") &&
           slice_starts_with(slice_trim(slice_after(head, 1)), "\"");
}

static void read_csl_json(Reader *reader)
{
    json_read_records(reader, offer_record);
}

const Format csl_json_format = {CATALOG_CSL_JSON, false, recognise, read_csl_json};
