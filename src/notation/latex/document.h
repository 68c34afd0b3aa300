/* Finds the formulas in a file of LaTeX, without reading them. */
#ifndef NOTATION_LATEX_DOCUMENT_H
#define NOTATION_LATEX_DOCUMENT_H

#include "base/slice.h"

typedef enum {
    LATEX_FORMULA, /* with its delimiters; it may only define macros */
    LATEX_SECTION, /* the argument of \section or its kin */
    LATEX_COMMENT, /* a run of comment lines, with their signs */
} LatexPieceKind;

typedef void LatexPieceFunction(void *context, LatexPieceKind kind, Slice text);

/* Passes on the pieces in order. Of a document with running text, that text and the comments are
 * left out. In any other file, what stands outside the delimiters is a formula too, and a blank
 * line ends it. */
void latex_split(Slice text, LatexPieceFunction *take_piece, void *context);

#endif
