#include "catalog/duplicates.h"

#include "base/table.h"
#include "text/nfc.h"
#include "text/utf8.h"

#include <unicode/uchar.h>

struct Duplicates {
    Interner dois, titles;
    Buffer key;
};

/* Databases differ in case, punctuation, Latin accents and raised digits. Signs such as the ones
 * in C++ and C# do tell titles apart. */
static void add_folded(Buffer *key, UChar32 code)
{
    if (code < 0x80) {
        if (is_ascii_alphanumeric(code) || strchr("+#=<>", code))
            buffer_add_byte(key, ascii_lower((char)code));
        return;
    }
    CodePoint parts[DECOMPOSITION_LENGTH];
    size_t count = code_point_decompose((CodePoint)code, DECOMPOSE_TO_PLAIN, parts);
    if (count > 0 && parts[0] < 0x80) {
        for (size_t i = 0; i < count && parts[i] < 0x80; i++)
            add_folded(key, (UChar32)parts[i]);
    } else if (!(U_GET_GC_MASK(code) & (U_GC_P_MASK | U_GC_Z_MASK | U_GC_C_MASK))) {
        buffer_add_code_point(key, (CodePoint)u_foldCase(code, U_FOLD_CASE_DEFAULT));
    }
}

static bool was_seen(Interner *keys, const Buffer *key)
{
    size_t known = keys->strings.count;
    return intern(keys, buffer_slice(key)) < known;
}

bool is_duplicate(Duplicates **seen, const Record *record)
{
    if (!*seen)
        *seen = allocate_zeroed(1, sizeof **seen);
    Buffer *key = &(*seen)->key;

    key->length = 0;
    for (size_t at = 0; at < record->doi.length; at++)
        buffer_add_byte(key, ascii_lower(record->doi.bytes[at]));
    bool same_doi = key->length && was_seen(&(*seen)->dois, key);

    key->length = 0;
    for (size_t at = 0; at < record->title.length;)
        add_folded(key, (UChar32)utf8_next(record->title, &at));
    if (key->length == 0)
        buffer_add(key, record->title);
    buffer_add_byte(key, '\n');
    buffer_add(key, record->year);
    return was_seen(&(*seen)->titles, key) || same_doi;
}

void duplicates_free(Duplicates *seen)
{
    if (!seen)
        return;
    interner_free(&seen->dois);
    interner_free(&seen->titles);
    buffer_free(&seen->key);
    free(seen);
}
