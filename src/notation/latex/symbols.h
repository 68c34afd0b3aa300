/* The LaTeX commands that stand for one character. */
#ifndef NOTATION_LATEX_SYMBOLS_H
#define NOTATION_LATEX_SYMBOLS_H

#include "text/utf8.h"

typedef enum {
    LATEX_STANDARD, /* the character's usual name, in LaTeX, amsmath or amssymb */
    LATEX_EXTRA,    /* its usual name, from some other package */
    LATEX_ALIAS,    /* another name, perhaps with another class or alphabet */
} LatexOrigin;

typedef struct {
    char name[24]; /* without its backslash */
    char text[UTF8_MAX_LENGTH + 1];
    uint8_t atom_class; /* AtomClass */
    uint8_t alphabet;   /* Alphabet */
    uint8_t origin;     /* LatexOrigin */
} LatexSymbol;

/* In the order of their names. */
extern const LatexSymbol latex_symbols[];
extern const size_t latex_symbol_count;

/* These return NULL if there is none. */
const LatexSymbol *latex_symbol_named(Slice name);
/* Never an alias. */
const LatexSymbol *latex_symbol_for(CodePoint character);
/* The character of a name: "alpha" gives "α". */
const char *latex_symbol_text(Slice name);

/* Orders a name against an entry of a sorted table, as strcmp does. */
static inline int latex_compare_name(Slice name, const char *entry)
{
    for (size_t i = 0; i < name.length; i++)
        if (name.bytes[i] != entry[i] || !entry[i])
            return (unsigned char)name.bytes[i] < (unsigned char)entry[i] ? -1 : 1;
    return entry[name.length] ? -1 : 0;
}

#endif
