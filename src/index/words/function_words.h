/* The built-in stop lists: articles, prepositions, conjunctions, pronouns and auxiliaries. Each is
 * one string of words parted by blanks. */
#ifndef INDEX_WORDS_FUNCTION_WORDS_H
#define INDEX_WORDS_FUNCTION_WORDS_H

/* English for a language that has no list. */
const char *function_words_of(const char *language);
/* The particles of the scripts whose short words count. They serve every locale, since they cannot
 * be taken for the words of another language. */
const char *function_words_of_short_scripts(void);

#endif
