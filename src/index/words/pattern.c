#include "index/words/pattern.h"

#include "text/nfc.h"

#include <unicode/uregex.h>

/* For one search. ICU counts in tens of thousands of steps, so this ends alike on any machine. */
enum { STEP_LIMIT = 1000 };

static void set_limit(URegularExpression *expression, UErrorCode *status)
{
    uregex_setTimeLimit(expression, STEP_LIMIT, status);
    if (*status == U_MEMORY_ALLOCATION_ERROR)
        out_of_memory();
}

bool pattern_open(Pattern *pattern, const char *option, const char *source, bool ignores_case,
                  Diagnostics *diagnostics)
{
    Buffer storage = {0};
    Slice composed = text_to_nfc(slice_of(source), &storage);
    UErrorCode status = U_ZERO_ERROR;
    UParseError place = {0};
    UText text = UTEXT_INITIALIZER;
    utext_openUTF8(&text, composed.bytes, (int64_t)composed.length, &status);
    uint32_t flags = ignores_case ? UREGEX_CASE_INSENSITIVE : 0;
    *pattern = (Pattern){uregex_openUText(&text, flags, &place, &status), option, false};
    utext_close(&text);
    buffer_free(&storage);
    set_limit(pattern->expression, &status);
    if (U_FAILURE(status)) {
        report(diagnostics, GB_ERROR, NOWHERE,
               "--%s: '%s' is not a regular expression; the fault is at character %d", option,
               source, place.offset > 0 ? place.offset : 1);
        pattern_close(pattern);
    }
    return U_SUCCESS(status);
}

Pattern pattern_copy(const Pattern *pattern)
{
    Pattern copy = *pattern;
    if (pattern->expression) {
        UErrorCode status = U_ZERO_ERROR;
        copy.expression = uregex_clone(pattern->expression, &status);
        set_limit(copy.expression, &status);
    }
    return copy;
}

static void start_search(Pattern *pattern, Slice text, UErrorCode *status)
{
    UText view = UTEXT_INITIALIZER;
    utext_openUTF8(&view, text.bytes, (int64_t)text.length, status);
    uregex_setUText(pattern->expression, &view, status);
    utext_close(&view); /* the expression has its own */
}

static bool find_next(Pattern *pattern, UErrorCode *status)
{
    bool found = !pattern->gave_up && uregex_findNext(pattern->expression, status);
    if (*status == U_MEMORY_ALLOCATION_ERROR)
        out_of_memory();
    pattern->gave_up = pattern->gave_up || U_FAILURE(*status);
    return found && !pattern->gave_up;
}

bool pattern_occurs_in(Pattern *pattern, Slice text)
{
    UErrorCode status = U_ZERO_ERROR;
    start_search(pattern, text, &status);
    return find_next(pattern, &status);
}

void pattern_find_all(Pattern *pattern, Slice text, WordSpans *matches)
{
    UErrorCode status = U_ZERO_ERROR;
    matches->count = 0;
    start_search(pattern, text, &status);
    while (find_next(pattern, &status)) {
        const char *start = text.bytes + uregex_start64(pattern->expression, 0, &status);
        const char *end = text.bytes + uregex_end64(pattern->expression, 0, &status);
        Slice word = slice_trim(slice_between(start, end));
        if (word.length)
            vector_push(matches,
                        (WordSpan){(uint32_t)(word.bytes - text.bytes), (uint32_t)word.length});
    }
}

bool pattern_check(const Pattern *pattern, Diagnostics *diagnostics)
{
    if (pattern->gave_up)
        report(diagnostics, GB_ERROR, NOWHERE,
               "--%s: the expression went past the limit of ten million steps on one text",
               pattern->option);
    return !pattern->gave_up;
}

void pattern_close(Pattern *pattern)
{
    if (pattern->expression)
        uregex_close(pattern->expression);
    pattern->expression = NULL;
}
