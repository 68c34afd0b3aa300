/* Lists of words, as `--list words` writes them and people then edit them.
 *
 * Users keep these files for years, so whatever is read today must always be. A line holds a word,
 * and anything after a tab is ignored. A line with no tab may hold several words, parted by blanks,
 * commas or semicolons, in quotes or not; a number at its end is a count that a spreadsheet or an
 * editor has parted from its tab. "# " starts a comment line. */
#ifndef INDEX_WORDS_WORD_LIST_H
#define INDEX_WORDS_WORD_LIST_H

#include "base/option.h"
#include "base/table.h"
#include "text/collation.h"

/* Words are held as their collation keys, so a list matches just what an index groups together. */
typedef Interner WordList;

/* Adds the words of one line. */
void word_list_add_line(WordList *list, Collator *collator, Slice line);
bool word_list_read(WordList *list, Collator *collator, FileList files, Diagnostics *diagnostics);

static inline bool word_list_has(const WordList *list, Slice key)
{
    return interner_find(list, key) != NOT_INTERNED;
}

#endif
