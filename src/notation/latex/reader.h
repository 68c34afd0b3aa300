/* Reads LaTeX math into notation, with the atoms that LuaLaTeX and unicode-math would make. */
#ifndef NOTATION_LATEX_READER_H
#define NOTATION_LATEX_READER_H

#include "base/buffer.h"
#include "base/diagnostic.h"
#include "notation/notation.h"

/* What lasts from one formula to the next: the user's macros and colours, and scratch memory.
 * Zeroed is ready. It keeps its own copies, and belongs to one thread at a time. */
typedef struct {
    struct LatexState *state;
} LatexReader;

void latex_reader_free(LatexReader *reader);

typedef struct {
    const Notation *notation; /* NULL if the text only defined macros */
    Slice label;              /* of its first \label; in the arena */
} LatexFormula;

/* Reads `text`, a part of `source->text`, as one formula. Outer $…$, $$…$$, \(…\), \[…\] or an
 * equation environment are accepted. On failure it reports one error and returns false. */
bool latex_read(LatexReader *reader, Source *source, Slice text, Arena *arena,
                Diagnostics *diagnostics, LatexFormula *formula);

/* Reads `text` as running text, such as a heading, and adds it to `output` as plain Unicode. What
 * cannot be read is added as it stands. */
void latex_read_plain_text(LatexReader *reader, Source *source, Slice text, Buffer *output);

/* Whether text of unknown syntax is LaTeX. It looks only at the first few kilobytes. */
bool looks_like_latex(Slice text);
/* For text that was only guessed to be LaTeX: x^10, and formulas on lines of their own. */
void latex_warn_of_infix_habits(Source *source, Diagnostics *diagnostics);

#endif
