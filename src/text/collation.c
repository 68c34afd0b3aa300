#include "text/collation.h"

#include "text/utf8.h"

#include <unicode/ucol.h>
#include <unicode/uloc.h>
#include <unicode/utf16.h>

bool locale_parse(Locale *locale, const char *tag)
{
    char standard[sizeof locale->name] = {0};
    size_t length = strcspn(tag, ".");
    if (length == 0 || length >= sizeof standard)
        return false;
    for (size_t i = 0; i < length; i++)
        standard[i] = (char)(tag[i] == '_' ? '-' : tag[i]);

    *locale = (Locale){0};
    UErrorCode status = U_ZERO_ERROR;
    int32_t parsed = 0;
    uloc_forLanguageTag(standard, locale->name, sizeof locale->name - 1, &parsed, &status);
    uloc_getLanguage(locale->name, locale->language, sizeof locale->language - 1, &status);
    if (U_FAILURE(status) || (size_t)parsed != length)
        return false;
    return !*locale->language || *uloc_getISO3Language(locale->name);
}

bool collator_open(Collator *collator, const Locale *locale, Collation collation)
{
    static const UColAttributeValue strengths[] = {[COLLATE_LETTERS] = UCOL_PRIMARY,
                                                   [COLLATE_WORDS] = UCOL_SECONDARY,
                                                   [COLLATE_LABELS] = UCOL_TERTIARY};
    UErrorCode status = U_ZERO_ERROR;
    *collator = (Collator){.rules = ucol_open(locale->name, &status)};
    ucol_setAttribute(collator->rules, UCOL_STRENGTH, strengths[collation], &status);
    ucol_setAttribute(collator->rules, UCOL_CASE_LEVEL, UCOL_OFF, &status);
    /* Thai ignores punctuation, which would make one word of C and C#. */
    ucol_setAttribute(collator->rules, UCOL_ALTERNATE_HANDLING, UCOL_NON_IGNORABLE, &status);
    if (collation == COLLATE_LABELS)
        ucol_setAttribute(collator->rules, UCOL_NUMERIC_COLLATION, UCOL_ON, &status);
    if (status == U_MEMORY_ALLOCATION_ERROR)
        out_of_memory();
    if (U_FAILURE(status))
        collator_close(collator);
    return U_SUCCESS(status);
}

static void load_units(Collator *collator, Slice text)
{
    collator->units.count = 0;
    vector_reserve(&collator->units, text.length);
    for (size_t offset = 0; offset < text.length;) {
        CodePoint code = utf8_next(text, &offset);
        code = code == 0x2019 ? '\'' : code;
        U16_APPEND_UNSAFE(collator->units.items, collator->units.count, code);
    }
}

Slice collator_key(Collator *collator, Slice text)
{
    load_units(collator, text);
    for (size_t room = 2 * text.length + 16;;) {
        if (room > INT32_MAX)
            out_of_memory();
        char *key = buffer_reserve(&collator->key, room);
        int32_t size =
            ucol_getSortKey(collator->rules, collator->units.items, (int32_t)collator->units.count,
                            (uint8_t *)key, (int32_t)room);
        if (size <= 0)
            out_of_memory();
        if ((size_t)size <= room)
            return (Slice){key, (size_t)size - 1};
        room = (size_t)size;
    }
}

void collator_close(Collator *collator)
{
    if (collator->rules)
        ucol_close(collator->rules);
    vector_free(&collator->units);
    buffer_free(&collator->key);
    collator->rules = NULL;
}
