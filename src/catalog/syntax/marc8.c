/* Escapes choose one set for the bytes below 128 and one for those above. An accent comes before
 * its letter, where Unicode has it after. */
#include "catalog/syntax/marc8.h"

#include "base/memory.h"
#include "text/utf8.h"

enum { ESCAPE = 0x1B, ASCII = 'B', LATIN = 'E', EAST_ASIAN = '1', MOST_MARKS = 8 };

/* A run of a set's characters, from `first` on. A blank is a gap; U+FEFF is a byte that adds
 * nothing, such as the second half of a double accent. */
typedef struct {
    char set;
    unsigned char first;
    const char *characters;
} Run;

static const Run runs[] = {
    {LATIN, 0x21, "ŁØĐÞÆŒʹ·♭®±ƠƯʼ ʻłøđþæœʺı£ð ơư  °ℓ℗©♯¿¡ß€"},
    {LATIN, 0x60,
     "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030C\u030A\u0361\uFEFF\u0315\u030B"
     "\u0310\u0327\u0328\u0323\u0324\u0325\u0333\u0332\u0326\u031C\u032E\u0360\uFEFF  \u0313"},
    {'N', 0x40, "юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧ"},
    {'Q', 0x40, "ґђѓєёѕіїјљњћќўџ"},
    {'Q', 0x60, "ҐЂЃЄЁЅІЇЈЉЊЋЌЎЏЪ"},
    {'S', 0x21, "\u0300\u0301\u0308\u0342\u0313\u0314\u0345"},
    {'S', 0x41, "ΑΒ ΓΔΕϚϜΖΗΘΙΚΛΜΝΞΟΠϞΡΣ ΤΥΦΧΨΩϠ  αβϐγδεϛϝζηθικλμνξοπϟρσςτυφχψωϡ"},
    {'2', 0x60, "אבגדהוזחטיךכלםמןנסעףפץצקרשת"},
    {'3', 0x2C, "،   ٠١٢٣٤٥٦٧٨٩ ؛   ؟"},
    {'3', 0x41, "ءآأؤإئابةتثجحخدذرزسشصضطظعغ"},
    {'3', 0x60, "ـفقكلمنهوىي"},
    {'g', 0x61, "αβγ"},
    {'b', 0x28, "₍₎ ₊ ₋  ₀₁₂₃₄₅₆₇₈₉"},
    {'p', 0x28, "⁽⁾ ⁺ ⁻  ⁰¹²³⁴⁵⁶⁷⁸⁹"},
};

static CodePoint look_up(char set, unsigned char byte)
{
    if (set == ASCII || byte <= ' ')
        return byte;
    for (const Run *run = runs; run < runs + COUNT_OF(runs); run++) {
        Slice characters = slice_of(run->set == set ? run->characters : "");
        for (size_t at = 0, position = run->first; at < characters.length; position++) {
            CodePoint code = utf8_next(characters, &at);
            if (position == byte && code != ' ')
                return code;
        }
    }
    return byte < '@' && strchr("N23", set) ? byte : REPLACEMENT_CHARACTER;
}

/* `at` follows the escape. Returns the offset after the sequence. */
static size_t read_escape(Slice field, size_t at, char sets[2])
{
    size_t half = 0;
    for (; at < field.length && field.bytes[at] >= ' ' && field.bytes[at] < '0'; at++)
        half |= field.bytes[at] == ')' || field.bytes[at] == '-';
    if (at < field.length)
        sets[half] = (char)(field.bytes[at] == 's' ? ASCII : field.bytes[at]);
    return at + 1;
}

bool marc8_decode(Slice field, Buffer *text)
{
    char sets[2] = {ASCII, LATIN};
    CodePoint marks[MOST_MARKS];
    size_t mark_count = 0;
    bool complete = true;
    for (size_t at = 0; at < field.length;) {
        unsigned char byte = (unsigned char)field.bytes[at++];
        if (byte == ESCAPE) {
            at = read_escape(field, at, sets);
            continue;
        }
        if (byte >= 0x80 && byte <= 0xA0) /* such as the marks around an article */
            continue;
        bool is_code = at >= 2 && field.bytes[at - 2] == 0x1F; /* of a subfield, in any set */
        char set = (char)(is_code ? ASCII : sets[byte >> 7]);
        CodePoint code = look_up(set, byte & 0x7F);
        at += set == EAST_ASIAN && byte > ' ' ? 2 : 0;
        complete &= code != REPLACEMENT_CHARACTER;
        if (code >= 0x300 && code < 0x370 && mark_count < MOST_MARKS) {
            marks[mark_count++] = code;
        } else if (code != 0xFEFF) {
            buffer_add_code_point(text, code);
            for (size_t i = 0; i < mark_count && code >= ' '; i++)
                buffer_add_code_point(text, marks[i]);
            mark_count = 0;
        }
    }
    return complete;
}
