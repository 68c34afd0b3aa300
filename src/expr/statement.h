/* What the readers of mathematics yield: statements, in the order of the input. */
#ifndef EXPR_STATEMENT_H
#define EXPR_STATEMENT_H

#include "base/diagnostic.h"
#include "expr/expr.h"
#include "notation/notation.h"

typedef enum {
    STATEMENT_EXPRESSION, /* `value`, and perhaps a `name` */
    STATEMENT_TYPED,      /* `notation`: LaTeX or Presentation MathML, which has only a look */
    STATEMENT_PROSE,      /* `text`: a paragraph, from a run of comment lines */
    STATEMENT_HEADING,    /* `text`, from a marked comment */
    STATEMENT_FAILED,     /* could not be read; one error was reported for it */
} StatementKind;

typedef struct {
    StatementKind kind;
    bool silent; /* ended in `$`, so that --eval does not print it */
    Expr name;   /* the symbol in `name = value`, or NO_EXPR */
    Expr value;
    const Notation *notation;
    Slice text;  /* of a formula, its source; it lives as long as the Source and the arena */
    Slice label; /* a \label, an XML id or a prompt such as %o3; may be empty */
    Place place;
} Statement;

typedef VECTOR(Statement) StatementList;

#endif
