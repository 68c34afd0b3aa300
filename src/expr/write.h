/* Writes expressions as source for other programs. */
#ifndef EXPR_WRITE_H
#define EXPR_WRITE_H

#include "base/buffer.h"
#include "base/diagnostic.h"
#include "expr/expr.h"

typedef enum {
    LANGUAGE_PYTHON,
    LANGUAGE_FORTRAN,
    LANGUAGE_C,
    LANGUAGE_MAXIMA,
    LANGUAGE_MATHEMATICA,
    LANGUAGE_COUNT,
} Language;

typedef struct ProgramWriter ProgramWriter;

/* One writer makes one program, in which a name that the language forbids is always respelled the
 * same way, and like no other name of the pool. That takes a pass over the pool, which is only
 * read, and may grow between calls. */
ProgramWriter *program_writer_new(const ExprPool *pool, Language language,
                                  Diagnostics *diagnostics);
/* Accepts NULL. */
void program_writer_free(ProgramWriter *writer);

/* Writes `name = value`, or just the value if the name is NO_EXPR, and ends the line. If the
 * language cannot express it, reports that at `place`, writes nothing and returns false. */
bool program_write_statement(ProgramWriter *writer, Expr name, Expr value, Place place,
                             Buffer *output);

#endif
