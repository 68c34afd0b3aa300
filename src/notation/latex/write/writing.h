/* The inside of the LaTeX writer: formula.c has whole formulas, atoms.c rows and atoms, and boxes.c
 * tables, spaces and decorations. */
#ifndef NOTATION_LATEX_WRITE_WRITING_H
#define NOTATION_LATEX_WRITE_WRITING_H

#include "notation/compose.h"
#include "notation/latex/write/spelling.h"

typedef struct {
    LatexPen pen;
    AtomClass last;     /* of the atom before; ATOM_OPEN at the start of a list */
    Alphabet alphabet;  /* that bare letters have here */
    bool is_script;     /* so no blanks stand around signs */
    bool has_middle;    /* directly within \left and \right */
    bool opens_formula; /* so a sign here is unary, though align* puts an empty atom before it */
} LatexWriter;

static inline void put(LatexWriter *writer, const char *text)
{
    latex_put(&writer->pen, text);
}

void latex_write_node(LatexWriter *writer, const Notation *node);
/* As a list of its own, between two pieces of text. */
void latex_write_between(LatexWriter *writer, const char *before, const Notation *node,
                         const char *after);

void latex_write_space(LatexWriter *writer, const Notation *node);
void latex_write_styled(LatexWriter *writer, const Notation *node);
void latex_write_enclosed(LatexWriter *writer, const Notation *node);
void latex_write_padded(LatexWriter *writer, const Notation *node);
void latex_write_table(LatexWriter *writer, const Notation *node);
/* Writes nothing unless one environment, such as pmatrix, makes both the brackets and the table. */
bool latex_write_fenced_table(LatexWriter *writer, const Notation *node);

#endif
