/* The distinct words of all titles. Each is judged and collated once, when it is first seen, and
 * from then on is a number. */
#ifndef INDEX_WORDS_VOCABULARY_H
#define INDEX_WORDS_VOCABULARY_H

#include "index/entry.h"
#include "index/settings.h"
#include "index/sort/radix.h"
#include "index/words/pattern.h"
#include "index/words/word_list.h"

/* One spelling: "List" and "list" are two words of one rank. */
typedef struct {
    uint32_t length;           /* in bytes */
    uint32_t key_count;        /* its uses as a key word */
    uint32_t group;            /* once ranked, if it has such uses */
    bool is_candidate : 1;     /* long enough, or counts though short */
    bool is_acronym : 1;       /* a candidate where the title is not all capitals */
    bool has_small_letter : 1; /* see WordShape */
    bool is_capitals : 1;      /* two or more, and no other letters */
    bool is_function_word : 1;
    bool is_stopped : 1;   /* by the user */
    bool is_unwanted : 1;  /* by --only or --match */
    bool was_kept_out : 1; /* by a stop list, at least once */
} Word;

typedef struct {
    const IndexSettings *settings;
    Locale locale;
    Collator collator;
    WordList function_words, stop, only;
    Pattern match;

    Interner spellings; /* numbers the words */
    VECTOR(Word) words;
    KeySet keys;       /* until the words are ranked */
    size_t text_bytes; /* of the spellings and their keys */
    size_t suppressed; /* entries that a list or --match has kept out */

    /* Set by vocabulary_rank. */
    uint32_t *ranks; /* by word, from 0 */
    size_t rank_count;
    VECTOR(Group) groups; /* where an entry is, so far, a use as a key word */
    VECTOR(Slice) kept_out;
} Vocabulary;

/* Starts a zeroed vocabulary, or reports why not. It is to be freed in either case. */
gb_status vocabulary_open(Vocabulary *vocabulary, const IndexSettings *settings,
                          Diagnostics *diagnostics);
/* The word's number, new or old. */
uint32_t vocabulary_add(Vocabulary *vocabulary, Slice spelling);
/* Marks and counts the key words of one title, which has at least one word. Returns how many. */
size_t vocabulary_choose_keys(Vocabulary *vocabulary, Token *tokens, size_t count);
/* About the memory that it takes at its peak, in bytes. */
size_t vocabulary_size(const Vocabulary *vocabulary);
/* Orders the words and forms the groups. No word may be added afterwards. */
void vocabulary_rank(Vocabulary *vocabulary);
void vocabulary_free(Vocabulary *vocabulary);

#endif
