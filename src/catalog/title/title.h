/* Makes a field into what a reader should see. */
#ifndef CATALOG_TITLE_H
#define CATALOG_TITLE_H

#include "catalog/title/math.h"
#include "catalog/title/tex.h"

/* What a format's text may be dressed in. Each takes in the ones before it. */
typedef enum {
    DRESS_NONE,
    DRESS_MATH,   /* $…$, where it is plainly not money */
    DRESS_MARKUP, /* HTML tags and entities, and TeX where it is unmistakable */
    DRESS_TEX,
} Dress;

/* Zeroed is ready. */
typedef struct {
    Tex tex;
    MathParts math; /* of the last field */
    Buffer stages[3];
} TitleCleaner;

/* Gives text as a Record promises it: `text` itself, or the new contents of `storage`. */
Slice clean_field(TitleCleaner *cleaner, Slice text, Dress dress, Buffer *storage);
void title_cleaner_free(TitleCleaner *cleaner);

#endif
