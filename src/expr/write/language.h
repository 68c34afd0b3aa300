/* What each language that we write looks like. */
#ifndef EXPR_WRITE_LANGUAGE_H
#define EXPR_WRITE_LANGUAGE_H

#include "expr/write.h"

typedef enum {
    RANK_LOOSEST,
    RANK_LOGIC,
    RANK_RELATION,
    RANK_SUM, /* and whatever starts with a sign */
    RANK_PRODUCT,
    RANK_POWER,
    RANK_ATOM,
} Rank;

typedef void Writer(ProgramWriter *writer, const ExprNode *node);

/* How a function is written. In a pattern:
 *     #1  the first argument         #*  all of them, with commas
 *     @1  the same, as a tight operand   %1  the same, where an integer is wanted
 *     $   c before a complex argument    ~   c before a complex argument, or else f */
typedef struct {
    Function function;
    unsigned arity; /* 0 for any */
    const char *pattern;
    Rank rank;
    enum {
        JOIN_NONE,
        JOIN_INFIX,  /* the pattern is a sign that stands between the arguments */
        JOIN_NESTED, /* the pattern is a name that takes two arguments at a time */
    } join;
    bool real_only;
    Writer *write; /* where no pattern will do; the pattern then has the words that it writes */
} Spelling;

typedef struct {
    const char *name;
    const Spelling *functions;             /* ends with a row that has no pattern */
    const char *constants[CONSTANT_COUNT]; /* NULL for one that it lacks */
    const char *reserved;                  /* words, with a blank on either side of each */
    const char *call[2], *list[2], *tuple[2];
    const char *power; /* the operator, or NULL */
    const char *assignment, *after_assignment, *after_value;
    const char *exponent_mark; /* NULL to keep the e */
    char filler;               /* stands in a name for what cannot */
    bool is_numeric;           /* it computes with doubles, and has no symbolic values */
} LanguageInfo;

const LanguageInfo *language_info(Language language);
/* NULL if the language lacks the function, or lacks it with that many arguments. */
const Spelling *language_spelling(const LanguageInfo *language, Function function, size_t count);

/* constructs.c */
Writer write_maxima_ranges, write_maxima_derivative, write_maxima_limit, write_maxima_cases;
Writer write_mathematica_ranges, write_mathematica_limit, write_mathematica_cases,
    write_mathematica_order;
Writer write_c_cases, write_fortran_cases;

#endif
