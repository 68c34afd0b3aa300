/* Regular expressions, in ICU's syntax, over UTF-8. */
#ifndef INDEX_WORDS_PATTERN_H
#define INDEX_WORDS_PATTERN_H

#include "base/diagnostic.h"
#include "text/words.h"

/* A zeroed one is closed. It belongs to one thread at a time. */
typedef struct {
    struct URegularExpression *expression;
    const char *option; /* for messages */
    bool gave_up;       /* a search went past the limit on backtracking */
} Pattern;

/* Reports an expression that is not valid. */
bool pattern_open(Pattern *pattern, const char *option, const char *source, bool ignores_case,
                  Diagnostics *diagnostics);
/* For another thread. The copy of a closed pattern is closed. */
Pattern pattern_copy(const Pattern *pattern);
bool pattern_occurs_in(Pattern *pattern, Slice text);
/* Replaces `matches` with those in the text, without blanks at their ends, and none empty. */
void pattern_find_all(Pattern *pattern, Slice text, WordSpans *matches);
/* Whether every search so far has run to its end. Reports if not. */
bool pattern_check(const Pattern *pattern, Diagnostics *diagnostics);
void pattern_close(Pattern *pattern);

#endif
