#include "index/words/word_shape.h"

#include "base/memory.h"
#include "text/code_point.h"
#include "text/utf8.h"

#include <unicode/uchar.h>

/* The fewest letters in a word worth looking up, for the scripts that write short words. Marks are
 * not letters, so the count leaves out most vowels of the scripts of India and South-East Asia. */
static size_t fewest_letters(UChar32 letter)
{
    /* clang-format off */
    static const struct { UScriptCode script; size_t letters; } scripts[] = {
        {USCRIPT_HAN, 1}, {USCRIPT_HANGUL, 1}, {USCRIPT_YI, 1},
        {USCRIPT_KATAKANA, 2}, {USCRIPT_THAI, 2}, {USCRIPT_LAO, 2}, {USCRIPT_KHMER, 2},
        {USCRIPT_MYANMAR, 2}, {USCRIPT_TIBETAN, 2}, {USCRIPT_ETHIOPIC, 2}, {USCRIPT_SINHALA, 2},
        {USCRIPT_DEVANAGARI, 2}, {USCRIPT_BENGALI, 2}, {USCRIPT_GURMUKHI, 2}, {USCRIPT_GUJARATI, 2},
        {USCRIPT_ORIYA, 2}, {USCRIPT_TAMIL, 2}, {USCRIPT_TELUGU, 2}, {USCRIPT_KANNADA, 2},
        {USCRIPT_MALAYALAM, 2},
        {USCRIPT_HIRAGANA, 3}, {USCRIPT_ARABIC, 3}, {USCRIPT_HEBREW, 3}, {USCRIPT_SYRIAC, 3},
    };
    /* clang-format on */
    UScriptCode script = code_point_script((CodePoint)letter);
    for (size_t i = 0; i < COUNT_OF(scripts); i++) {
        if (scripts[i].script == script)
            return scripts[i].letters;
    }
    return SIZE_MAX;
}

/* 2nd, 1er, 1990s. */
static bool is_inflected_number(Slice word)
{
    static const char *const endings[] = {"st", "nd", "rd",  "th",  "s", "'s", "’s", "e",
                                          "er", "re", "ère", "ème", "º", "ª",  NULL};
    size_t digits = slice_count_digits(word);
    Slice ending = slice_after(word, digits);
    for (const char *const *known = endings; digits && *known; known++) {
        /* One capital after a number is a name: 5S, 6E. */
        if (ending.length > 1 ? slice_is_caseless(ending, *known) : slice_is(ending, *known))
            return true;
    }
    return false;
}

/* Those that number parts and volumes. */
static bool is_roman_numeral(Slice word)
{
    for (size_t i = 0; i < word.length; i++) {
        if (word.bytes[i] != 'I' && word.bytes[i] != 'V' && word.bytes[i] != 'X')
            return false;
    }
    return true;
}

WordShape word_shape(Slice word)
{
    WordShape shape = {0};
    size_t fewest = SIZE_MAX;
    bool has_digit = false;
    for (size_t offset = 0; offset < word.length;) {
        UChar32 code = (UChar32)utf8_next(word, &offset);
        uint32_t category = U_GET_GC_MASK(code);
        has_digit = has_digit || category & U_GC_ND_MASK;
        if (!(category & U_GC_L_MASK))
            continue;
        bool is_capital = category & U_GC_LU_MASK;
        shape.is_acronym = shape.is_acronym || (is_capital && shape.letters > 0);
        shape.has_small_letter = shape.has_small_letter || !is_capital;
        shape.letters++;
        size_t needed = category & U_GC_LC_MASK ? SIZE_MAX : fewest_letters(code);
        fewest = needed < fewest ? needed : fewest;
    }
    bool has_sign = slice_ends_with(word, "++") || slice_ends_with(word, "#");
    bool is_code = shape.letters && (has_sign || (has_digit && !is_inflected_number(word)));
    shape.counts_if_short = is_code || shape.letters >= fewest;
    shape.is_acronym = shape.is_acronym && !is_roman_numeral(word) && !is_inflected_number(word);
    return shape;
}
