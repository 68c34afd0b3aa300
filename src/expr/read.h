/* Reads infix mathematics, as people type it and as algebra systems and compilers write it. */
#ifndef EXPR_READ_H
#define EXPR_READ_H

#include "base/table.h"
#include "expr/statement.h"

typedef enum {
    DIALECT_DETECT, /* the content tells */
    DIALECT_PYTHON,
    DIALECT_FORTRAN,
    DIALECT_C,
    DIALECT_MAXIMA,
    DIALECT_MAPLE,
    DIALECT_MATHEMATICA,
    DIALECT_MATLAB,
    DIALECT_FORM,
    DIALECT_PLAIN, /* text with no sign of any of the others, and GiNaC's */
    DIALECT_COUNT,
} Dialect;

/* Everything here is borrowed. */
typedef struct {
    Dialect dialect;
    ExprPool *pool;
    Arena *arena; /* for the text of comments */
    Diagnostics *diagnostics;
    /* NULL, or the names of constants that earlier sources have made variables. Reading adds more.
     */
    Interner *assigned;
} InfixReader;

/* Appends the statements and comments of the source. A statement that cannot be read is reported
 * and becomes one STATEMENT_FAILED, and reading goes on after it.
 *
 * Calls such as expand(e) and subst(e, x, v) are EXPR_CALL. diff(e, x, n) is FUNCTION_DERIVATIVE.
 * `name = value`, `name : value` and `name := value` set the statement's name; with anything but a
 * name on the left, they are FUNCTION_EQUAL. */
void infix_read(const InfixReader *reader, Source *source, StatementList *statements);

/* Reads a source that is exactly one statement, in which line ends are blanks and comments are
 * dropped. The result is a STATEMENT_EXPRESSION or a STATEMENT_FAILED. Needs no arena. */
Statement infix_read_one(const InfixReader *reader, Source *source);

/* The same, for a line of a text whose dialect as a whole is `around`. Warns if the line has no
 * sign of a dialect, and would mean something else in that one. */
Statement infix_read_line(const InfixReader *reader, Source *line, Dialect around);
Dialect infix_detect(Slice text);

#endif
