/* Finds the words of a text by Unicode's rules (UAX 29), with ICU's dictionaries for the scripts
 * that write no blanks. The rules are tailored to what a reader would look up:
 *   - "C++" and "C#" keep their signs;
 *   - an elided article is a word of its own, so "l'analyse" holds "analyse";
 *   - a word neither starts nor ends with an underscore or an invisible character;
 *   - ":" and "@" always part words, on which versions of ICU differ. */
#ifndef TEXT_WORDS_H
#define TEXT_WORDS_H

#include "base/buffer.h"
#include "base/vector.h"

typedef struct {
    uint32_t start, length; /* in bytes */
} WordSpan;

typedef VECTOR(WordSpan) WordSpans;

/* A zeroed one is ready, and belongs to one thread at a time. */
typedef struct {
    struct UBreakIterator *iterator; /* opened for the first text that needs it */
    Buffer copy;
} WordBreaker;

/* Replaces the contents of `words`. The text is valid UTF-8, and under 2 GiB. */
void words_find(WordBreaker *breaker, Slice text, WordSpans *words);
/* The same result, without the fast path for ASCII and the common letters of Europe. */
void words_find_with_icu(WordBreaker *breaker, Slice text, WordSpans *words);
void word_breaker_free(WordBreaker *breaker);

static inline Slice word_text(Slice text, WordSpan word)
{
    return (Slice){text.bytes + word.start, word.length};
}

#endif
