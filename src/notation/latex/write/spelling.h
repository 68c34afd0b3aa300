/* How the writer spells symbols and text, so that pdflatex knows every character. */
#ifndef NOTATION_LATEX_WRITE_SPELLING_H
#define NOTATION_LATEX_WRITE_SPELLING_H

#include "base/buffer.h"
#include "notation/notation.h"

/* Keeps a command apart from what follows it, since the output cannot be looked back at. */
typedef struct {
    Buffer *output;
    bool after_word;     /* a letter would lengthen the command */
    bool takes_optional; /* a bracket or a star would be taken as an argument */
    bool wants_blank;
} LatexPen;

void latex_put(LatexPen *pen, const char *text);
/* A number of em. */
void latex_put_length(LatexPen *pen, Length length);
/* The characters of a symbol, in its alphabet; `within` is the alphabet already in force. */
void latex_put_symbol(LatexPen *pen, const Notation *symbol, Alphabet within);
/* The class that TeX gives to what latex_put_symbol() writes. */
AtomClass latex_spelled_class(const Notation *symbol);
/* For text mode. */
void latex_put_words(LatexPen *pen, Slice text);
/* A command and its opening brace; NULL if LaTeX has no such accent. */
const char *latex_accent(CodePoint mark, bool is_wide);
/* What may follow \left for this symbol; NULL if pdflatex cannot make it grow. */
const char *latex_delimiter(const Notation *symbol);

#endif
