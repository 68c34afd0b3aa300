/* The order of a locale, as keys that compare byte by byte. */
#ifndef TEXT_COLLATION_H
#define TEXT_COLLATION_H

#include "base/buffer.h"
#include "base/vector.h"

typedef struct {
    char name[160];    /* in ICU's form */
    char language[12]; /* such as "de"; empty for the root locale */
} Locale;

/* Reads a BCP 47 tag, or a POSIX name such as de_CH.UTF-8. Fails if the language is unknown. */
bool locale_parse(Locale *locale, const char *tag);

typedef enum {
    COLLATE_LETTERS, /* neither accents nor case count */
    COLLATE_WORDS,   /* accents count, but not case */
    COLLATE_LABELS,  /* both count, and 9 comes before 10 */
} Collation;

/* Belongs to one thread at a time. */
typedef struct {
    struct UCollator *rules;
    VECTOR(uint16_t) units;
    Buffer key;
} Collator;

/* Fails if the locale's keywords ask for something that ICU does not have. */
bool collator_open(Collator *collator, const Locale *locale, Collation collation);
/* The key holds no NUL, and lasts until the next call. Both apostrophes give the same key. */
Slice collator_key(Collator *collator, Slice text);
/* Accepts a zeroed collator. */
void collator_close(Collator *collator);

#endif
