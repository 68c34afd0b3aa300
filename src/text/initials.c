/* ICU offers its alphabetic index to C++ only, so this builds one from the same data. */
#include "text/initials.h"

#include "text/code_point.h"
#include "text/utf8.h"

#include <stdio.h>
#include <unicode/uchar.h>
#include <unicode/uloc.h>
#include <unicode/ulocdata.h>
#include <unicode/uscript.h>
#include <unicode/ustring.h>

enum { LONGEST_LETTER = 16 };

typedef struct {
    Slice text;
    Slice key; /* no word under this letter has a lower one */
    UScriptCode script;
} Letter;

struct Initials {
    Collator collator;
    Arena *arena;
    VECTOR(Letter) letters;
};

static UScriptCode script_of(Slice text)
{
    CodePoint code = utf8_first(text);
    UScriptCode script = code_point_script(code);
    if (!u_isalpha((UChar32)code))
        return USCRIPT_COMMON;
    return script == USCRIPT_KATAKANA ? USCRIPT_HIRAGANA : script;
}

static Slice key_of(Initials *initials, Slice text)
{
    return arena_copy_slice(initials->arena, collator_key(&initials->collator, text));
}

static bool is_accented(Slice letter)
{
    return u_getIntPropertyValue((UChar32)utf8_first(letter), UCHAR_DECOMPOSITION_TYPE) !=
           U_DT_NONE;
}

/* A letter that sorts as another does, or as that one and more (Ä, Æ, Sch), is left out. */
static void add_letter(Initials *initials, Slice text, Slice key, UScriptCode script)
{
    for (size_t i = 0; i < initials->letters.count; i++) {
        Letter *known = &initials->letters.items[i];
        if (known->script != script || !slice_starts_with(key, known->key.bytes))
            continue;
        if (is_accented(known->text) && slice_equal(key, known->key)) /* Ё comes before Е */
            known->text = arena_copy_slice(initials->arena, text);
        return;
    }
    if (key.length)
        vector_push(&initials->letters,
                    (Letter){arena_copy_slice(initials->arena, text), key, script});
}

static void add_exemplar(Initials *initials, Slice text, UScriptCode wanted)
{
    UScriptCode script = script_of(text);
    /* Those for Han are radicals, which none of the usual orders follows. */
    bool is_useful = script != USCRIPT_COMMON && script != USCRIPT_HAN;
    if (is_useful && (wanted == USCRIPT_INVALID_CODE || script == wanted))
        add_letter(initials, text, key_of(initials, text), script);
}

/* An item of a set is a range of characters, or a string. */
static void add_set_item(Initials *initials, const USet *set, int32_t item, UScriptCode wanted)
{
    UErrorCode status = U_ZERO_ERROR;
    UChar32 first = 0;
    UChar32 last = 0;
    UChar units[LONGEST_LETTER];
    char bytes[LONGEST_LETTER];
    int32_t length = uset_getItem(set, item, &first, &last, units, LONGEST_LETTER, &status);
    if (length > 0) {
        u_strToUTF8(bytes, LONGEST_LETTER, &length, units, length, &status);
        if (U_SUCCESS(status))
            add_exemplar(initials, (Slice){bytes, (size_t)length}, wanted);
        return;
    }
    for (UChar32 code = first; U_SUCCESS(status) && code <= last; code++)
        add_exemplar(initials, (Slice){bytes, utf8_encode((CodePoint)code, bytes)}, wanted);
}

static void add_letters_of(Initials *initials, const char *locale, UScriptCode wanted)
{
    UErrorCode status = U_ZERO_ERROR;
    ULocaleData *data = ulocdata_open(locale, &status);
    /* For a locale that it lacks, ICU would answer for the one in the environment. */
    if (U_SUCCESS(status) && status != U_USING_DEFAULT_WARNING) {
        USet *set = ulocdata_getExemplarSet(data, NULL, 0, ULOCDATA_ES_INDEX, &status);
        for (int32_t i = 0; set && U_SUCCESS(status) && i < uset_getItemCount(set); i++)
            add_set_item(initials, set, i, wanted);
        if (set)
            uset_close(set);
    }
    if (data)
        ulocdata_close(data);
}

/* In the pinyin order, U+FDD0 and a Latin letter mark where that letter's characters begin. */
static void add_han_letters(Initials *initials)
{
    char marker[] = "\xEF\xB7\x90"
                    "B";
    Slice letter = {marker + 3, 1};
    if (slice_compare(key_of(initials, slice_of(marker)), key_of(initials, SLICE("八"))) > 0) {
        add_letter(initials, SLICE("漢"), SLICE("\1"), USCRIPT_HAN);
        return;
    }
    for (marker[3] = 'A'; marker[3] <= 'Z'; marker[3]++) {
        if (!strchr("IUV", marker[3])) /* no syllable starts with these */
            add_letter(initials, letter, key_of(initials, slice_of(marker)), USCRIPT_HAN);
    }
}

static void add_script(Initials *initials, UScriptCode script)
{
    if (script == USCRIPT_HAN) {
        add_han_letters(initials);
        return;
    }
    char unknown[sizeof "und_Latn"];
    char likely[ULOC_FULLNAME_CAPACITY] = {0};
    char language[ULOC_LANG_CAPACITY] = {0};
    UErrorCode status = U_ZERO_ERROR;
    snprintf(unknown, sizeof unknown, "und_%s", uscript_getShortName(script));
    uloc_addLikelySubtags(unknown, likely, sizeof likely - 1, &status);
    uloc_getLanguage(likely, language, sizeof language - 1, &status);
    if (U_SUCCESS(status))
        add_letters_of(initials, language, script);
}

Initials *initials_open(const Locale *locale, Arena *arena)
{
    Initials *initials = allocate_zeroed(1, sizeof *initials);
    initials->arena = arena;
    if (!collator_open(&initials->collator, locale, COLLATE_LETTERS))
        out_of_memory();
    add_letters_of(initials, locale->name, USCRIPT_INVALID_CODE);
    return initials;
}

/* The script's last letter that is not after the word, or else its first; NULL if it has none. */
static const Letter *find_letter(Initials *initials, Slice word, UScriptCode script)
{
    Slice key = collator_key(&initials->collator, word);
    const Letter *first = NULL;
    const Letter *best = NULL;
    for (size_t i = 0; i < initials->letters.count; i++) {
        const Letter *letter = &initials->letters.items[i];
        if (letter->script != script)
            continue;
        if (!first || slice_compare(letter->key, first->key) < 0)
            first = letter;
        if (slice_compare(letter->key, key) <= 0 &&
            (!best || slice_compare(letter->key, best->key) > 0))
            best = letter;
    }
    return best ? best : first;
}

Slice initials_letter(Initials *initials, Slice word)
{
    UScriptCode script = script_of(word);
    if (script == USCRIPT_COMMON)
        return SLICE("#");
    const Letter *letter = find_letter(initials, word, script);
    if (!letter) {
        add_script(initials, script);
        letter = find_letter(initials, word, script);
    }
    if (letter)
        return letter->text;
    /* A script with no alphabet on record is one section, named by its first word. */
    char bytes[UTF8_MAX_LENGTH];
    Slice first = {bytes, utf8_encode((CodePoint)u_toupper((UChar32)utf8_first(word)), bytes)};
    add_letter(initials, first, SLICE("\1"), script);
    return vector_last(&initials->letters).text;
}

void initials_close(Initials *initials)
{
    collator_close(&initials->collator);
    vector_free(&initials->letters);
    free(initials);
}
