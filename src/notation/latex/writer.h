/* Writes notation as LaTeX that pdflatex compiles with amsmath and amssymb. */
#ifndef NOTATION_LATEX_WRITER_H
#define NOTATION_LATEX_WRITER_H

#include "base/buffer.h"
#include "notation/notation.h"

/* One formula for math mode, with no delimiters and no line end. */
void latex_write(const Notation *notation, Buffer *output);

/* The first script or double-struck symbol that amssymb lacks, and that is therefore written in
 * another alphabet; NULL if there is none. */
const Notation *latex_find_lost_alphabet(const Notation *notation);

/* An align* environment that may break across pages, written a line at a time.
 * Start it as (LatexBlock){.output = output}. */
typedef struct {
    Buffer *output;
    size_t lines; /* written so far */
} LatexBlock;

/* `indent` is in em. A fence in the line may lack either bracket. */
void latex_block_add_line(LatexBlock *block, Length indent, const Notation *line);
/* Ends with a line end. A block of no lines writes nothing. */
void latex_block_end(LatexBlock *block);

#endif
