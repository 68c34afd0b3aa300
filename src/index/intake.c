#include "index/intake.h"

#include "base/workers.h"
#include "index/fold.h"
#include "text/utf8.h"

#include <unicode/uchar.h>

enum { ROUND_BYTES = 2 << 20, ROUNDS_PER_MEMORY = 32, TITLES_PER_THREAD = 512 };

typedef struct WaitingTitle {
    size_t start; /* in the intake's text */
    uint32_t length;
    uint16_t label_length;
    bool is_cut; /* to the classic width */
    Place place;
} WaitingTitle;

typedef struct {
    Slice spelling;
    size_t token; /* in bytes of its finder's titles */
} NewWord;

/* One thread's part in a round. */
typedef struct WordFinder {
    size_t first, end; /* its share of the waiting titles */
    WordBreaker breaker;
    Pattern pattern;
    WordSpans spans;
    Buffer titles; /* StoredTitles */
    char *place;   /* in the batch, for those */

    /* The words that are yet to be looked up, and their tokens in bytes of the titles. */
    Slice spellings[PREFETCH_BURST];
    size_t tokens[PREFETCH_BURST];
    size_t lookups;
    VECTOR(NewWord) new_words;
    char apart[CACHE_LINE]; /* from the next thread's */
} WordFinder;

bool intake_add(Intake *intake, Slice title, Slice label, Place place)
{
    const IndexSettings *settings = intake->vocabulary->settings;
    size_t length =
        settings->classic ? fold_characters(title, settings->width).length : title.length;
    vector_push(&intake->waiting,
                (WaitingTitle){intake->text.length, (uint32_t)length, (uint16_t)label.length,
                               length < title.length, place});
    buffer_add(&intake->text, (Slice){title.bytes, length});
    buffer_add(&intake->text, label);
    intake->shortened += length < title.length;
    size_t bytes = intake->text.length + intake->waiting.count * sizeof(WaitingTitle);
    return bytes >= ROUND_BYTES || bytes >= settings->memory / ROUNDS_PER_MEMORY;
}

static bool is_bidi_control(CodePoint code)
{
    return (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
}

/* A title reads from right to left if its first letter does, or most of them do. */
static void note_script(StoredTitle *title, Slice text)
{
    enum { FIRST_RIGHT_TO_LEFT = 0x590 };
    size_t rightward = 0;
    size_t leftward = 0;
    for (size_t offset = 0; offset < text.length;) {
        CodePoint code = utf8_next(text, &offset);
        title->is_narrow = title->is_narrow && (code < 0x80 || code_point_cells(code) == 1);
        if (code < FIRST_RIGHT_TO_LEFT) {
            rightward += code >= 0xC0 || is_ascii_letter((int)code);
            continue;
        }
        UCharDirection direction = u_charDirection((UChar32)code);
        bool runs_left = direction == U_RIGHT_TO_LEFT || direction == U_RIGHT_TO_LEFT_ARABIC;
        title->is_right_to_left = title->is_right_to_left || (runs_left && !rightward);
        title->has_right_to_left = title->has_right_to_left || runs_left ||
                                   direction == U_ARABIC_NUMBER || is_bidi_control(code);
        leftward += runs_left;
        rightward += direction == U_LEFT_TO_RIGHT;
    }
    title->is_right_to_left = title->is_right_to_left || leftward > rightward;
}

static void keep_longest(WordSpans *spans, Slice text)
{
    size_t most = 0;
    for (size_t i = 0; i < spans->count; i++) {
        size_t length = utf8_count(word_text(text, spans->items[i]));
        if (length > most) {
            most = length;
            spans->items[0] = spans->items[i];
        }
    }
    spans->count = most > 0;
}

/* Finds at least one word, so that any title can be filed. */
static void find_words(WordFinder *finder, Slice text)
{
    WordSpans *spans = &finder->spans;
    if (finder->pattern.expression) {
        pattern_find_all(&finder->pattern, text, spans);
        if (spans->count)
            return;
    }
    words_find(&finder->breaker, text, spans);
    if (finder->pattern.expression)
        keep_longest(spans, text);
    if (!spans->count)
        vector_push(spans, (WordSpan){0, (uint32_t)slice_split(&text, ' ').length});
}

static Token *token_at(const WordFinder *finder, size_t offset)
{
    return (Token *)(finder->titles.bytes + offset);
}

static void look_up_words(const Intake *intake, WordFinder *finder)
{
    uint32_t words[PREFETCH_BURST];
    interner_find_many(&intake->vocabulary->spellings, finder->spellings, finder->lookups, words);
    for (size_t i = 0; i < finder->lookups; i++) {
        token_at(finder, finder->tokens[i])->word = words[i];
        if (words[i] == NOT_INTERNED)
            vector_push(&finder->new_words, (NewWord){finder->spellings[i], finder->tokens[i]});
    }
    finder->lookups = 0;
}

static void store_title(const Intake *intake, WordFinder *finder, size_t number)
{
    const WaitingTitle *waiting = &intake->waiting.items[number];
    Slice text = {intake->text.bytes + waiting->start, waiting->length};
    Slice label = {text.bytes + text.length, waiting->label_length};
    find_words(finder, text);
    StoredTitle header = {.record = (uint32_t)(intake->records + number),
                          .length = waiting->length,
                          .token_count = (uint32_t)finder->spans.count,
                          .label_length = waiting->label_length,
                          .is_ascii = is_ascii(text),
                          .is_narrow = true};
    if (!header.is_ascii)
        note_script(&header, text);
    StoredTitle *title = title_append(&finder->titles, &header, text, label);
    for (size_t i = 0; i < header.token_count; i++) {
        WordSpan span = finder->spans.items[i];
        title->tokens[i] = (Token){.start = span.start & INT32_MAX};
        finder->spellings[finder->lookups] = word_text(text, span);
        finder->tokens[finder->lookups++] =
            (size_t)((char *)&title->tokens[i] - finder->titles.bytes);
        if (finder->lookups == PREFETCH_BURST)
            look_up_words(intake, finder);
    }
}

static void store_share(void *context, size_t worker)
{
    const Intake *intake = context;
    WordFinder *finder = &intake->finders.items[worker];
    finder->titles.length = finder->new_words.count = 0;
    for (size_t i = finder->first; i < finder->end; i++)
        store_title(intake, finder, i);
    look_up_words(intake, finder);
}

static void warn_as_in_1966(const Intake *intake, const StoredTitle *title, size_t keys)
{
    const WaitingTitle *waiting = &intake->waiting.items[title->record - intake->records];
    if (waiting->is_cut)
        report(intake->diagnostics, GB_WARNING, waiting->place,
               "this title is longer than %zu cells, and is cut to '%.*s'",
               intake->vocabulary->settings->width, SLICE_FORMAT(title_text(title)));
    if (!keys)
        report(intake->diagnostics, GB_WARNING, waiting->place,
               "'%.*s' has no key word, and is left out", SLICE_FORMAT(title_text(title)));
}

/* Adds the new words of a thread's titles, chooses their key words, and finds them a place. */
static void settle_share(const Intake *intake, WordFinder *finder, Batch *batch)
{
    Vocabulary *vocabulary = intake->vocabulary;
    for (size_t i = 0; i < finder->new_words.count; i++) {
        NewWord word = finder->new_words.items[i];
        token_at(finder, word.token)->word = vocabulary_add(vocabulary, word.spelling);
    }
    for (size_t offset = 0; offset < finder->titles.length;) {
        StoredTitle *title = (StoredTitle *)(finder->titles.bytes + offset);
        size_t keys = vocabulary_choose_keys(vocabulary, title->tokens, title->token_count);
        if (vocabulary->settings->classic)
            warn_as_in_1966(intake, title, keys);
        batch->cost += batch_cost_of(title, keys, vocabulary->settings);
        offset += title_size(title);
    }
    finder->place = batch_extend(batch, finder->titles.length);
}

/* This is worth the threads, since it is the first touch of the batch's pages. */
static void move_share(void *context, size_t worker)
{
    const WordFinder *finder = &((const Intake *)context)->finders.items[worker];
    memcpy(finder->place, finder->titles.bytes, finder->titles.length);
}

bool intake_run(Intake *intake, Batch *batch)
{
    size_t count = intake->waiting.count;
    if (!count)
        return true;
    size_t threads = count / TITLES_PER_THREAD + 1;
    if (threads > intake->vocabulary->settings->jobs)
        threads = intake->vocabulary->settings->jobs;
    while (intake->finders.count < threads)
        vector_push(&intake->finders, (WordFinder){.pattern = pattern_copy(&intake->word_pattern)});
    for (size_t i = 0; i < threads; i++) {
        intake->finders.items[i].first = count * i / threads;
        intake->finders.items[i].end = count * (i + 1) / threads;
    }
    run_workers(threads, store_share, intake);
    for (size_t i = 0; i < threads; i++) {
        if (!pattern_check(&intake->finders.items[i].pattern, intake->diagnostics))
            return false;
        settle_share(intake, &intake->finders.items[i], batch);
    }
    run_workers(threads, move_share, intake);
    intake->records += count;
    intake->waiting.count = intake->text.length = 0;
    return pattern_check(&intake->vocabulary->match, intake->diagnostics);
}

void intake_free(Intake *intake)
{
    for (size_t i = 0; i < intake->finders.count; i++) {
        WordFinder *finder = &intake->finders.items[i];
        word_breaker_free(&finder->breaker);
        pattern_close(&finder->pattern);
        vector_free(&finder->spans);
        buffer_free(&finder->titles);
        vector_free(&finder->new_words);
    }
    vector_free(&intake->finders);
    vector_free(&intake->waiting);
    buffer_free(&intake->text);
    pattern_close(&intake->word_pattern);
}
