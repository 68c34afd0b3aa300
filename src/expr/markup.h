/* Statements from LaTeX and MathML. Each formula that cannot be read gives one error and a
 * STATEMENT_FAILED, and reading goes on. Notation, labels and prose go into the arena. */
#ifndef EXPR_MARKUP_H
#define EXPR_MARKUP_H

#include "expr/statement.h"
#include "notation/latex/reader.h"

/* The whole source as one formula. Text that only defines macros adds no statement. */
void read_latex_formula(LatexReader *reader, Source *source, Arena *arena, Diagnostics *diagnostics,
                        StatementList *statements);

/* A .tex document, or a file of formulas: between math delimiters, or bare and separated by blank
 * lines. Comments between formulas become prose, and `%%` or \section a heading. */
void read_latex_file(LatexReader *reader, Source *source, Arena *arena, Diagnostics *diagnostics,
                     StatementList *statements);

/* Each formula of a MathML fragment or of an XML or HTML document. Content MathML gives
 * expressions, and Presentation MathML typed statements. */
void read_mathml(Source *source, ExprPool *pool, Arena *arena, Diagnostics *diagnostics,
                 StatementList *statements);

#endif
