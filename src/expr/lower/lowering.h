/* What the parts of the lowering share. */
#ifndef EXPR_LOWER_LOWERING_H
#define EXPR_LOWER_LOWERING_H

#include "base/buffer.h"
#include "base/table.h"
#include "expr/lower.h"

/* How firmly a phrase holds together. One that is looser than its place asks gets brackets. */
typedef enum {
    BINDS_ARROW,
    BINDS_OR,
    BINDS_AND,
    BINDS_RELATION,
    BINDS_RANGE,
    BINDS_SUM,
    BINDS_SIGNED,
    BINDS_PRODUCT,
    BINDS_APPLICATION, /* sin x, a fraction, a root: factors, which cannot take an exponent */
    BINDS_POWER,       /* x², n! */
    BINDS_ATOM,
} Precedence;

/* How a phrase starts and ends, which decides what may stand next to it without a sign. */
typedef enum {
    STARTS_DIGIT = 1 << 0,
    STARTS_LETTER = 1 << 1,
    STARTS_WORD = 1 << 2, /* a name of several letters */
    STARTS_BRACKET = 1 << 3,
    STARTS_FRACTION = 1 << 4,
    STARTS_FUNCTION = 1 << 5, /* sin, which ends the argument of a function before it */
    STARTS = (1 << 6) - 1,

    ENDS_DIGIT = 1 << 6, /* or a fraction */
    ENDS_LETTER = 1 << 7,
    ENDS_WORD = 1 << 8,
    ENDS_CALLABLE = 1 << 9,  /* so that a bracket after it would hold its arguments */
    ENDS_ARGUMENT = 1 << 10, /* as sin x does */
    ENDS_BAR = 1 << 11,
    ENDS_OPEN = 1 << 12, /* as ∑ does, which takes all the factors that follow */
    ENDS = (1 << 13) - 1 - STARTS,

    IS_NAME = 1 << 13, /* an exponent may join its subscript */
    IS_TALL = 1 << 14,
} Trait;

typedef struct {
    const Notation *notation;
    uint16_t traits;    /* Trait */
    uint8_t precedence; /* Precedence */
    bool negative;      /* a minus sign is still to be put first; the rest describes what follows */
} Phrase;

typedef enum {
    SIGN_PLUS,
    SIGN_MINUS,
    SIGN_DOT,
    SIGN_COMMA,
    SIGN_OPEN,
    SIGN_CLOSE,
    SIGN_COUNT,
} Sign;

typedef struct {
    Expr owner;
    unsigned rank;
} Claim;

struct Lowering {
    const ExprPool *pool;
    Arena *arena;
    NameTest *is_linked;
    const void *link_context;

    Phrase *phrases; /* by id; with no notation until it is lowered */
    size_t phrase_count;
    const Notation *signs[SIGN_COUNT], *letters[128];
    const Notation *function_names[FUNCTION_COUNT];
    NotationList stack;     /* the children of the rows being made */
    VECTOR(Phrase) factors; /* of the products being made */

    Interner looks;        /* how names print: "α_1" */
    VECTOR(Claim) claims;  /* which name has each look */
    bool is_numbered[128]; /* whether some name is this letter and digits */
    Buffer look;
};

/* lower.c */
/* With its minus sign held back, for a sum to place. */
Phrase lower_term(Lowering *lowering, Expr expr);
Phrase lower_phrase(Lowering *lowering, Expr expr);
/* In brackets if it is looser than `least`. */
Phrase lower_operand(Lowering *lowering, Expr expr, Precedence least);
/* With commas between them. */
Phrase lower_sequence(Lowering *lowering, const Expr *items, size_t count);

/* phrase.c */
const Notation *lowering_sign(Lowering *lowering, Sign sign);
const Notation *lowering_symbol(Lowering *lowering, const char *text, AtomClass atom_class);
const Notation *lowering_letter(Lowering *lowering, const char *text);
const Notation *lowering_pair(Lowering *lowering, RowRole role, const Notation *first,
                              const Notation *second);
const Notation *lowering_infix(Lowering *lowering, RowRole role, const Notation *left,
                               const Notation *sign, const Notation *right);
/* Takes the stack from `base` up as a row. One item is its own row. */
const Notation *lowering_pop_row(Lowering *lowering, RowRole role, size_t base);
Phrase phrase_make(const Notation *notation, Precedence precedence, unsigned traits);
Phrase phrase_with_sign(Lowering *lowering, Phrase phrase);
Phrase phrase_bracketed(Lowering *lowering, Phrase phrase);
Phrase phrase_fenced(Lowering *lowering, const char *open, Phrase body, const char *close);
Phrase phrase_at_least(Lowering *lowering, Phrase phrase, Precedence least);
/* head(arguments) */
Phrase phrase_call(Lowering *lowering, Phrase head, Phrase arguments);

/* names.c */
void claim_looks(Lowering *lowering, Expr first);
bool is_look_taken(const Lowering *lowering, const char *look);
Phrase lower_symbol(Lowering *lowering, Expr symbol);
Phrase lower_constant(Lowering *lowering, Constant constant);
Phrase lower_indexed(Lowering *lowering, const ExprNode *node);

/* numbers.c */
Phrase lower_number(Lowering *lowering, Expr number);
Phrase lower_integer(Lowering *lowering, int64_t value);

/* arithmetic.c */
Phrase lower_sum(Lowering *lowering, const ExprNode *sum);
Phrase lower_negation(Lowering *lowering, Expr operand);
Phrase lower_product(Lowering *lowering, const Expr *factors, size_t count);
Phrase phrase_fraction(Lowering *lowering, Phrase numerator, Phrase denominator);

/* powers.c */
/* Whether it is a power that reads best under a fraction bar. */
bool is_inverse_power(const ExprPool *pool, Expr expr);
/* With `inverted`, the reciprocal of such a power. */
Phrase lower_power(Lowering *lowering, Expr base, Expr power, bool inverted);
Phrase lower_exponential(Lowering *lowering, Expr exponent);
/* For an exponent or a limit, where a small fraction is written with a slash. */
Phrase lower_script(Lowering *lowering, Expr expr);
Phrase phrase_raised(Lowering *lowering, Phrase base, Phrase exponent);
Phrase phrase_root(Lowering *lowering, Phrase radicand, const Notation *index);

/* functions.c */
Phrase lower_function(Lowering *lowering, const ExprNode *node);
/* sin²x; no notation if the function does not take its exponent so. */
Phrase lower_function_power(Lowering *lowering, const ExprNode *node, const Notation *exponent);
Phrase lower_function_name(Lowering *lowering, Function function);

/* calculus.c */
/* Puts the dx of an integral on the stack. */
void push_differential(Lowering *lowering, Expr variable);
Phrase lower_large_operator(Lowering *lowering, const ExprNode *node);
Phrase lower_limit(Lowering *lowering, const ExprNode *node);
Phrase lower_derivative(Lowering *lowering, const ExprNode *node);
Phrase lower_substitution(Lowering *lowering, const ExprNode *node);

/* operators.c */
Phrase lower_call(Lowering *lowering, const ExprNode *call);

/* structures.c */
Phrase lower_matrix(Lowering *lowering, const ExprNode *node);
Phrase lower_piecewise(Lowering *lowering, const ExprNode *node);
Phrase lower_infix(Lowering *lowering, const ExprNode *node);

#endif
