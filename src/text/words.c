#include "text/words.h"

#include "text/utf8.h"

#include <unicode/ubrk.h>
#include <unicode/uchar.h>
#include <unicode/utext.h>

enum { RIGHT_QUOTE = 0x2019, LONGEST_ELISION = 6 };

/* The bytes of an elided word and its apostrophe at the start of a word, or 0. */
static size_t elision_length(Slice word)
{
    static const char *const elided[] = {
        "l",    "d",    "qu",   "n",    "s",     "j",     "m",      "t",      "c",     "un", "all",
        "dall", "dell", "nell", "sull", "quest", "quell", "lorsqu", "puisqu", "jusqu", NULL};
    Slice article = {word.bytes, 0};
    while (article.length < word.length && article.length < LONGEST_ELISION &&
           is_ascii_letter(word.bytes[article.length]))
        article.length++;
    size_t end = article.length;
    CodePoint mark = end < word.length ? utf8_next(word, &end) : 0;
    if ((mark != '\'' && mark != RIGHT_QUOTE) || word.length - end < 2)
        return 0;
    if (slice_is(article, "D") && u_isupper((UChar32)utf8_first(slice_after(word, end))))
        return 0; /* a name, such as D'Arcy */
    for (const char *const *known = elided; *known; known++) {
        if (slice_is_caseless(article, *known))
            return end;
    }
    return 0;
}

/* The bytes of "++" or "#" that belong to the word from `start` to `end`. */
static size_t sign_length(Slice text, size_t start, size_t end)
{
    Slice rest = slice_after(text, end);
    if (!is_ascii_letter(text.bytes[end - 1]))
        return 0;
    if (slice_starts_with(rest, "++"))
        return 2;
    bool is_number_sign = rest.length > 1 && is_ascii_digit(rest.bytes[1]);
    return rest.bytes[0] == '#' && end - start == 1 && !is_number_sign;
}

static inline void add_span(WordSpans *words, size_t start, size_t end)
{
    vector_push(words, (WordSpan){(uint32_t)start, (uint32_t)(end - start)});
}

/* Tailors a segment that holds a letter or a digit. */
static inline void add_word(WordSpans *words, Slice text, size_t start, size_t end, bool may_elide)
{
    while (text.bytes[start] == '_')
        start++;
    while (text.bytes[end - 1] == '_')
        end--;
    size_t elision = may_elide ? elision_length((Slice){text.bytes + start, end - start}) : 0;
    if (elision) {
        add_span(words, start, start + elision);
        start += elision;
    }
    if (end < text.length && (text.bytes[end] == '+' || text.bytes[end] == '#'))
        end += sign_length(text, start, end);
    add_span(words, start, end);
}

/* The fast path knows these of Unicode's word-break classes. */
typedef enum {
    CLASS_OTHER = 0,
    CLASS_LETTER = 1,
    CLASS_DIGIT = 2,
    CLASS_UNDERSCORE = 4,
    CLASS_JOINS_LETTERS = CLASS_LETTER << 3,
    CLASS_JOINS_DIGITS = CLASS_DIGIT << 3,
    CLASS_UNKNOWN = 32,
} WordClass;

enum { IN_WORD = CLASS_LETTER | CLASS_DIGIT | CLASS_UNDERSCORE, JOIN_SHIFT = 3 };

static unsigned class_beyond_ascii(CodePoint code)
{
    static const struct {
        CodePoint first, last;
        unsigned class;
    } ranges[] = {
        {0x400, 0x481, CLASS_LETTER},
        {0xD8, 0xF6, CLASS_LETTER},
        {0xF8, 0x24F, CLASS_LETTER},
        {0xC0, 0xD6, CLASS_LETTER},
        {0x3A3, 0x3CE, CLASS_LETTER},
        {0x38E, 0x3A1, CLASS_LETTER},
        {0x2018, RIGHT_QUOTE, CLASS_JOINS_LETTERS | CLASS_JOINS_DIGITS},
        {0x2010, 0x2015, CLASS_OTHER},
        {0x201A, 0x201F, CLASS_OTHER},
        {0xAB, 0xAB, CLASS_OTHER},
        {0xBB, 0xBB, CLASS_OTHER},
    };
    for (size_t i = 0; i < COUNT_OF(ranges); i++) {
        if (code >= ranges[i].first && code <= ranges[i].last)
            return ranges[i].class;
    }
    return CLASS_UNKNOWN;
}

/* The class of the character at `*offset`, which is moved past it. The end is CLASS_OTHER. */
static inline unsigned next_class(Slice text, size_t *offset)
{
    static const unsigned char ascii[0x80] = {
        ['A' ... 'Z'] = CLASS_LETTER,
        ['a' ... 'z'] = CLASS_LETTER,
        ['0' ... '9'] = CLASS_DIGIT,
        ['_'] = CLASS_UNDERSCORE,
        ['.'] = CLASS_JOINS_LETTERS | CLASS_JOINS_DIGITS,
        ['\''] = CLASS_JOINS_LETTERS | CLASS_JOINS_DIGITS,
        [','] = CLASS_JOINS_DIGITS,
        [';'] = CLASS_JOINS_DIGITS,
    };
    if (*offset == text.length)
        return CLASS_OTHER;
    unsigned char byte = (unsigned char)text.bytes[*offset];
    if (byte < 0x80) {
        ++*offset;
        return ascii[byte];
    }
    size_t moved = *offset; /* a copy, so that the caller's offset can stay in a register */
    CodePoint code = utf8_next(text, &moved);
    *offset = moved;
    return class_beyond_ascii(code);
}

/* Returns false on meeting a character that only ICU knows. */
static bool find_quickly(Slice text, WordSpans *words)
{
    for (size_t offset = 0; offset < text.length;) {
        size_t start = offset;
        size_t end = offset;
        unsigned seen = 0;
        unsigned class = next_class(text, &offset);
        while (class & IN_WORD) {
            unsigned previous = class;
            seen |= class;
            end = offset;
            class = next_class(text, &offset);
            size_t ahead = offset;
            if (class & (previous << JOIN_SHIFT) && next_class(text, &ahead) == previous) {
                seen |= class;
                class = previous;
                offset = ahead;
            }
        }
        if ((class | seen) & CLASS_UNKNOWN)
            return false;
        if (seen & (CLASS_LETTER | CLASS_DIGIT))
            add_word(words, text, start, end, seen & CLASS_JOINS_LETTERS);
    }
    return true;
}

void words_find(WordBreaker *breaker, Slice text, WordSpans *words)
{
    words->count = 0;
    if (!find_quickly(text, words))
        words_find_with_icu(breaker, text, words);
}

/* Adds what lies between two of ICU's breaks, if it is a word. */
static void add_segment(WordSpans *words, Slice text, size_t start, size_t end)
{
    size_t first = end;
    size_t last = start;
    bool is_word = false;
    for (size_t offset = start; offset < end;) {
        size_t here = offset;
        UChar32 code = (UChar32)utf8_next(text, &offset);
        uint32_t category = U_GET_GC_MASK(code);
        is_word = is_word || category & (U_GC_L_MASK | U_GC_ND_MASK | U_GC_NL_MASK);
        if (!(category & (U_GC_CF_MASK | U_GC_Z_MASK))) {
            first = here < first ? here : first;
            last = offset;
        }
    }
    if (is_word)
        add_word(words, text, first, last, true);
}

static Slice without_colons(Slice text, Buffer *copy)
{
    copy->length = 0;
    buffer_add(copy, text);
    for (size_t i = 0; i < text.length; i++) {
        if (text.bytes[i] == ':' || text.bytes[i] == '@')
            copy->bytes[i] = ' ';
    }
    return buffer_slice(copy);
}

/* With its rules compiled in, ICU can fail here only for want of memory. */
void words_find_with_icu(WordBreaker *breaker, Slice text, WordSpans *words)
{
    words->count = 0;
    Slice plain = without_colons(text, &breaker->copy);
    UErrorCode status = U_ZERO_ERROR;
    if (!breaker->iterator)
        breaker->iterator = ubrk_open(UBRK_WORD, "", NULL, 0, &status);
    UText view = UTEXT_INITIALIZER;
    utext_openUTF8(&view, plain.bytes, (int64_t)plain.length, &status);
    if (U_SUCCESS(status))
        ubrk_setUText(breaker->iterator, &view, &status);
    utext_close(&view); /* the iterator has its own */
    if (U_FAILURE(status))
        out_of_memory();
    for (int32_t start = 0, end; (end = ubrk_next(breaker->iterator)) != UBRK_DONE; start = end)
        add_segment(words, text, (size_t)start, (size_t)end);
}

void word_breaker_free(WordBreaker *breaker)
{
    if (breaker->iterator)
        ubrk_close(breaker->iterator);
    buffer_free(&breaker->copy);
    breaker->iterator = NULL;
}
