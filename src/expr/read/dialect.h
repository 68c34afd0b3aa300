/* Sets of dialects, for the rows of the reader's tables, and how a text's dialect is told. */
#ifndef EXPR_READ_DIALECT_H
#define EXPR_READ_DIALECT_H

#include "expr/read.h"

typedef enum {
    IN_PYTHON = 1 << DIALECT_PYTHON,
    IN_FORTRAN = 1 << DIALECT_FORTRAN,
    IN_C = 1 << DIALECT_C,
    IN_MAXIMA = 1 << DIALECT_MAXIMA,
    IN_MAPLE = 1 << DIALECT_MAPLE,
    IN_MATHEMATICA = 1 << DIALECT_MATHEMATICA,
    IN_MATLAB = 1 << DIALECT_MATLAB,
    IN_FORM = 1 << DIALECT_FORM,
    IN_PLAIN = 1 << DIALECT_PLAIN,
    IN_ALL = (1 << DIALECT_COUNT) - 1,
} DialectSet;

static inline bool dialect_in(Dialect dialect, unsigned set)
{
    return set >> dialect & 1;
}

typedef struct {
    Dialect dialect;
    bool was_given;
    bool is_doubtful; /* guessed from signs that other text may show too */
    bool fixed_form;  /* Fortran in card columns */
    bool has_cards;   /* some lines are plainly continuation cards, whatever the rest is */
    bool form_log;    /* all that FORM printed, with its echo and statistics */
    bool matlab_log;  /* values stand below `name =`, a row a line */
    bool variable_ie; /* I and E are a current and an energy, say, and not SymPy's constants */
} Habits;

/* Looks at no more than the two ends of a long text. `given` may be DIALECT_DETECT. */
Habits detect_habits(Slice text, Dialect given);

#endif
