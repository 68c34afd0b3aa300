/* TeX's text mode as Unicode. Nothing here fails: what is not understood keeps its words. */
#ifndef CATALOG_TITLE_TEX_H
#define CATALOG_TITLE_TEX_H

#include "base/table.h"
#include "catalog/title/math.h"

typedef enum {
    TEX_SYMBOL,    /* stands for `text` */
    TEX_LOGO,      /* the same, but it is a word, so a blank after it stays */
    TEX_ACCENT,    /* `text` is a combining mark, then what the accent looks like alone */
    TEX_MACRO,     /* `text` is TeX, with #1 to #9 */
    TEX_DIMENSION, /* is followed by a length or a number; both vanish */
    TEX_CHARACTER, /* is followed by a character's number */
    TEX_UNSKIP,
    TEX_VERBATIM,
    TEX_RAISE,
    TEX_LOWER,
} TexAction;

typedef struct {
    TexAction action;
    const char *text;
    unsigned parameters;
    const char *terminator; /* of a macro's last argument; NULL if it needs none */
} TexCommand;

/* The commands that are known. Zeroed is ready. */
typedef struct {
    Interner names;
    VECTOR(TexCommand) commands; /* by the number of the name */
    size_t built_in;             /* how many of the first ones are */
    Arena definitions;
    const char *limit; /* describes the last limit that was passed, until the caller clears it */
} Tex;

void tex_convert(Tex *tex, Slice text, MathParts *math, Buffer *output);
/* Whether text from a format that is not TeX has TeX's accents or font commands all the same. */
bool tex_is_evident(Slice text);

/* Learns the \def and \newcommand macros in a preamble, and passes over all else. */
void tex_read_preamble(Tex *tex, Slice preamble, MathParts *math);
/* NULL for an unknown name, which is given without its backslash. */
const TexCommand *tex_find(Tex *tex, Slice name);
void tex_free(Tex *tex);

/* Takes what follows a backslash: letters, or one other character. */
Slice tex_take_name(Slice *rest);
/* Takes a group, giving its inside, or else one command or character. */
Slice tex_take_argument(Slice *rest);
void tex_skip_blanks(Slice *rest);

#endif
