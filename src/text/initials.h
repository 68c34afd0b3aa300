/* The letters under which an index files its words: the locale's own for its script, so that Ä is
 * under A in German and after Z in Swedish, and for any other script those of its main language. */
#ifndef TEXT_INITIALS_H
#define TEXT_INITIALS_H

#include "base/arena.h"
#include "text/collation.h"

typedef struct Initials Initials;

/* The locale must be one that collator_open accepts. Letters are kept in the arena. */
Initials *initials_open(const Locale *locale, Arena *arena);
/* "#" for a word that does not start with a letter. */
Slice initials_letter(Initials *initials, Slice word);
void initials_close(Initials *initials);

#endif
