#include "index/words/vocabulary.h"

#include "index/words/function_words.h"
#include "index/words/word_shape.h"
#include "text/utf8.h"

enum { BYTES_PER_WORD = 104 }; /* its share of the tables, and of the sort that ranks it */

gb_status vocabulary_open(Vocabulary *vocabulary, const IndexSettings *settings,
                          Diagnostics *diagnostics)
{
    Collator *collator = &vocabulary->collator;
    vocabulary->settings = settings;
    if (!locale_parse(&vocabulary->locale, settings->locale) ||
        !collator_open(collator, &vocabulary->locale, COLLATE_WORDS)) {
        report(diagnostics, GB_ERROR, NOWHERE,
               "--locale takes a language tag such as en, sv or de-CH, not '%s'", settings->locale);
        return GB_USAGE;
    }
    if (settings->match &&
        !pattern_open(&vocabulary->match, "match", settings->match, true, diagnostics))
        return GB_USAGE;
    if (!settings->no_default_stop) {
        WordList *list = &vocabulary->function_words;
        word_list_add_line(list, collator,
                           slice_of(function_words_of(vocabulary->locale.language)));
        word_list_add_line(list, collator, slice_of(function_words_of_short_scripts()));
    }
    bool is_read = word_list_read(&vocabulary->stop, collator, settings->stop, diagnostics) &&
                   word_list_read(&vocabulary->only, collator, settings->only, diagnostics);
    return is_read ? GB_OK : GB_FAILED;
}

static Word judge(Vocabulary *vocabulary, Slice spelling, Slice key)
{
    const IndexSettings *settings = vocabulary->settings;
    WordShape shape = word_shape(spelling);
    bool is_listed = word_list_has(&vocabulary->only, key);
    bool is_long = shape.letters >= settings->min_letters;
    return (Word){
        .length = (uint32_t)spelling.length,
        .is_candidate = is_long || is_listed || (shape.counts_if_short && !settings->classic),
        .is_acronym = shape.is_acronym && !settings->classic,
        .has_small_letter = shape.has_small_letter,
        .is_capitals = shape.letters > 1 && !shape.has_small_letter,
        .is_function_word = !is_listed && word_list_has(&vocabulary->function_words, key),
        .is_stopped = word_list_has(&vocabulary->stop, key),
        .is_unwanted = (settings->only.count && !is_listed) ||
                       (settings->match && !pattern_occurs_in(&vocabulary->match, spelling)),
    };
}

uint32_t vocabulary_add(Vocabulary *vocabulary, Slice spelling)
{
    uint32_t number = intern(&vocabulary->spellings, spelling);
    if (number == vocabulary->words.count) {
        Slice key = collator_key(&vocabulary->collator, spelling);
        key_set_add(&vocabulary->keys, key);
        vector_push(&vocabulary->words, judge(vocabulary, spelling, key));
        vocabulary->text_bytes += spelling.length + key.length;
    }
    return number;
}

/* The words of one title, while its key words are chosen. */
typedef struct {
    Word *words;
    Token *tokens;
    size_t count;
    bool is_all_capitals;
} Phrase;

static Word *word_at(const Phrase *phrase, size_t place)
{
    return &phrase->words[phrase->tokens[place].word];
}

static bool is_candidate(const Phrase *phrase, size_t place)
{
    const Word *word = word_at(phrase, place);
    return word->is_candidate || (word->is_acronym && !phrase->is_all_capitals);
}

/* "IT" is a subject in "Managing IT projects", but "OF" is none in "LORD OF MISRULE: a life". */
static bool is_stopped(const Phrase *phrase, size_t place)
{
    const Word *word = word_at(phrase, place);
    if (word->is_stopped || !word->is_function_word)
        return word->is_stopped;
    return !word->is_capitals || phrase->is_all_capitals ||
           (place > 0 && word_at(phrase, place - 1)->is_capitals) ||
           (place + 1 < phrase->count && word_at(phrase, place + 1)->is_capitals);
}

/* The first of the longest. */
static size_t longest_word(const Vocabulary *vocabulary, const Phrase *phrase)
{
    size_t best = 0;
    size_t best_length = 0;
    for (size_t i = 0; i < phrase->count; i++) {
        size_t length = utf8_count(vocabulary->spellings.strings.items[phrase->tokens[i].word]);
        if (length > best_length) {
            best = i;
            best_length = length;
        }
    }
    return best;
}

/* Returns the number of entries made, 0 or 1. */
static size_t make_key(Vocabulary *vocabulary, const Phrase *phrase, size_t place)
{
    Word *word = word_at(phrase, place);
    if (word->is_unwanted) {
        vocabulary->suppressed++;
        return 0;
    }
    phrase->tokens[place].is_key = true;
    word->key_count++;
    return 1;
}

size_t vocabulary_choose_keys(Vocabulary *vocabulary, Token *tokens, size_t count)
{
    Phrase phrase = {vocabulary->words.items, tokens, count, true};
    for (size_t i = 0; i < count && phrase.is_all_capitals; i++)
        phrase.is_all_capitals = !word_at(&phrase, i)->has_small_letter;

    size_t keys = 0;
    bool is_filed = vocabulary->settings->classic || vocabulary->settings->only.count;
    for (size_t i = 0; i < count; i++) {
        if (!is_candidate(&phrase, i))
            continue;
        if (is_stopped(&phrase, i)) {
            word_at(&phrase, i)->was_kept_out = true;
            vocabulary->suppressed++;
        } else {
            keys += make_key(vocabulary, &phrase, i);
            is_filed = true;
        }
    }
    if (is_filed)
        return keys;
    size_t longest = longest_word(vocabulary, &phrase);
    vocabulary->suppressed -= is_candidate(&phrase, longest); /* counted above, but let in now */
    return make_key(vocabulary, &phrase, longest);
}

size_t vocabulary_size(const Vocabulary *vocabulary)
{
    return vocabulary->text_bytes + vocabulary->words.count * BYTES_PER_WORD;
}

/* Gives the next rank to the spellings of one word. */
static void add_rank(Vocabulary *vocabulary, const uint32_t *numbers, size_t count)
{
    const Slice *spellings = vocabulary->spellings.strings.items;
    Group group = {0};
    size_t most_uses = 0;
    Slice kept_out = {0};
    for (size_t i = 0; i < count; i++) {
        Word *word = &vocabulary->words.items[numbers[i]];
        vocabulary->ranks[numbers[i]] = (uint32_t)vocabulary->rank_count;
        word->group = (uint32_t)vocabulary->groups.count;
        group.entry_count += word->key_count;
        if (word->key_count > most_uses) {
            most_uses = word->key_count;
            group.word = spellings[numbers[i]];
        }
        /* Small letters have the higher codes. */
        if (word->was_kept_out && slice_compare(spellings[numbers[i]], kept_out) > 0)
            kept_out = spellings[numbers[i]];
    }
    vocabulary->rank_count++;
    if (group.entry_count)
        vector_push(&vocabulary->groups, group);
    if (kept_out.length)
        vector_push(&vocabulary->kept_out, kept_out);
}

void vocabulary_rank(Vocabulary *vocabulary)
{
    size_t count = vocabulary->words.count;
    uint32_t *order = key_set_order(&vocabulary->keys);
    vocabulary->ranks = allocate(count, sizeof *vocabulary->ranks);
    for (size_t start = 0, end = 1; start < count; start = end++) {
        Slice key = key_set_get(&vocabulary->keys, order[start]);
        while (end < count && slice_equal(key, key_set_get(&vocabulary->keys, order[end])))
            end++;
        add_rank(vocabulary, order + start, end - start);
    }
    free(order);
    key_set_free(&vocabulary->keys);
}

void vocabulary_free(Vocabulary *vocabulary)
{
    collator_close(&vocabulary->collator);
    interner_free(&vocabulary->function_words);
    interner_free(&vocabulary->stop);
    interner_free(&vocabulary->only);
    pattern_close(&vocabulary->match);
    interner_free(&vocabulary->spellings);
    vector_free(&vocabulary->words);
    key_set_free(&vocabulary->keys);
    free(vocabulary->ranks);
    vector_free(&vocabulary->groups);
    vector_free(&vocabulary->kept_out);
}
