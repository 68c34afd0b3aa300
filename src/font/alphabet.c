/* Maps between plain letters and Unicode's Mathematical Alphanumeric Symbols. */
#include "font/alphabet.h"

#include "base/memory.h"

enum { LATIN_COUNT = 52, GREEK_COUNT = 58, DIGIT_COUNT = 10 };

/* Where each alphabet's A, Α and 0 are. One that borrows a range follows the one that owns it. */
/* clang-format off */
static const struct {
    CodePoint latin, greek, digits;
} starts[ALPHABET_COUNT] = {
    [ALPHABET_ITALIC]           = {0x1D434, 0x1D6E2, 0},
    [ALPHABET_BOLD]             = {0x1D400, 0x1D6A8, 0x1D7CE},
    [ALPHABET_BOLD_ITALIC]      = {0x1D468, 0x1D71C, 0x1D7CE},
    [ALPHABET_SCRIPT]           = {0x1D49C, 0,       0},
    [ALPHABET_BOLD_SCRIPT]      = {0x1D4D0, 0x1D71C, 0x1D7CE},
    [ALPHABET_FRAKTUR]          = {0x1D504, 0,       0},
    [ALPHABET_BOLD_FRAKTUR]     = {0x1D56C, 0x1D6A8, 0x1D7CE},
    [ALPHABET_DOUBLE_STRUCK]    = {0x1D538, 0,       0x1D7D8},
    [ALPHABET_SANS]             = {0x1D5A0, 0,       0x1D7E2},
    [ALPHABET_SANS_BOLD]        = {0x1D5D4, 0x1D756, 0x1D7EC},
    [ALPHABET_SANS_ITALIC]      = {0x1D608, 0x1D6E2, 0x1D7E2},
    [ALPHABET_SANS_BOLD_ITALIC] = {0x1D63C, 0x1D790, 0x1D7EC},
    [ALPHABET_MONOSPACE]        = {0x1D670, 0,       0x1D7F6},
};

static const uint16_t greek[GREEK_COUNT + 1] =
    u"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";

/* Letters that stand outside their alphabet's range, most of them in Letterlike Symbols. */
static const struct {
    Alphabet alphabet;
    const uint32_t *plain, *letters;
} strays[] = {
    {ALPHABET_ITALIC,        U"hıȷ",         U"ℎ𝚤𝚥"},
    {ALPHABET_SCRIPT,        U"BEFHILMRego", U"ℬℰℱℋℐℒℳℛℯℊℴ"},
    {ALPHABET_FRAKTUR,       U"CHIRZ",       U"ℭℌℑℜℨ"},
    {ALPHABET_DOUBLE_STRUCK, U"CHNPQRZ",     U"ℂℍℕℙℚℝℤ"},
};
/* clang-format on */

CodePoint alphabet_letter(Alphabet alphabet, CodePoint plain)
{
    if (alphabet == ALPHABET_UPRIGHT)
        return plain;
    for (size_t row = 0; row < COUNT_OF(strays); row++)
        for (size_t i = 0; strays[row].alphabet == alphabet && strays[row].plain[i]; i++)
            if (strays[row].plain[i] == plain)
                return strays[row].letters[i];
    if (plain >= 'A' && plain <= 'Z')
        return starts[alphabet].latin + (plain - 'A');
    if (plain >= 'a' && plain <= 'z')
        return starts[alphabet].latin + LATIN_COUNT / 2 + (plain - 'a');
    if (plain >= '0' && plain <= '9' && starts[alphabet].digits)
        return starts[alphabet].digits + (plain - '0');
    for (CodePoint i = 0; plain >= greek[0] && starts[alphabet].greek && i < GREEK_COUNT; i++)
        if (greek[i] == plain)
            return starts[alphabet].greek + i;
    return plain;
}

/* 0 unless the letter lies in one of the alphabet's ranges. */
static CodePoint plain_within(Alphabet alphabet, CodePoint letter)
{
    CodePoint latin = letter - starts[alphabet].latin;
    if (latin < LATIN_COUNT)
        return latin < LATIN_COUNT / 2 ? 'A' + latin : 'a' + latin - LATIN_COUNT / 2;
    if (letter - starts[alphabet].greek < GREEK_COUNT)
        return greek[letter - starts[alphabet].greek];
    if (letter - starts[alphabet].digits < DIGIT_COUNT)
        return '0' + letter - starts[alphabet].digits;
    return 0;
}

CodePoint alphabet_plain(CodePoint letter, Alphabet *alphabet)
{
    if (letter < U'ℂ' || (letter > U'ℴ' && letter < starts[ALPHABET_BOLD].latin))
        return letter;
    for (size_t row = 0; row < COUNT_OF(strays); row++) {
        for (size_t i = 0; strays[row].letters[i]; i++) {
            if (strays[row].letters[i] == letter) {
                *alphabet = strays[row].alphabet;
                return strays[row].plain[i];
            }
        }
    }
    for (Alphabet candidate = ALPHABET_ITALIC; candidate < ALPHABET_COUNT; candidate++) {
        CodePoint plain = plain_within(candidate, letter);
        if (plain) {
            *alphabet = candidate;
            return plain;
        }
    }
    return letter;
}
