/* What the parts of the program writer share. */
#ifndef EXPR_WRITE_WRITER_H
#define EXPR_WRITE_WRITER_H

#include "base/table.h"
#include "expr/write/language.h"

typedef enum {
    FACT_CHECKED = 1 << 0,  /* the language can express it, and the rest is known */
    FACT_COMPLEX = 1 << 1,  /* it holds the imaginary unit, or a name that was given such a value */
    FACT_INTEGRAL = 1 << 2, /* sums and products of names and integers, as a subscript is */
    FACT_IMPLICIT = 1 << 3, /* with no declarations, Fortran would take it for an integer */
    FACT_RESPELLED = 1 << 4, /* a symbol whose name will not do */
    FACT_DECLARED = 1 << 5,  /* a symbol that the program has given a value */
} Fact;

typedef struct {
    uint32_t length; /* of its text, at most; saturates */
    uint8_t flags;   /* Fact */
} Facts;

struct ProgramWriter {
    const ExprPool *pool;
    Language language;
    const LanguageInfo *info;
    Diagnostics *diagnostics;
    Place place;
    Buffer *output;
    bool in_subscript; /* integers stay integers */
    bool in_condition; /* an equation is a test */

    VECTOR(Facts) facts; /* by id */
    Interner taken;      /* the names in use; in lower case for Fortran */
    Map new_names;       /* from a symbol to the name that it is given instead */
    Map respellings;     /* from the hash of a stem to how often it was numbered */
    Arena arena;
    Buffer word;
    size_t results, parts; /* how many names of each kind were made up */
    Map part_names;        /* from a subexpression to the name that holds it in this statement */
};

/* names.c */
/* Takes note of the nodes that are new in the pool. */
void writer_catch_up(ProgramWriter *writer);
Slice writer_name_of(ProgramWriter *writer, Expr symbol);
/* The stem and the next number of the counter that make an unused name. The first has no number. */
const char *writer_make_up_name(ProgramWriter *writer, const char *stem, size_t *counter);

/* check.c */
/* Reports the first thing in it that the language cannot express. */
bool writer_check(ProgramWriter *writer, Expr expr);
bool writer_refuse(ProgramWriter *writer, const char *what);
/* At most how long the text of a node is, given the lengths of its operands. */
uint64_t writer_measure(const ProgramWriter *writer, const ExprNode *node,
                        uint64_t (*length_of)(const void *context, Expr operand),
                        const void *context);

/* expression.c */
/* In brackets if it is looser than `least`. */
void write_expression(ProgramWriter *writer, Expr expr, Rank least);
void write_separated(ProgramWriter *writer, const Expr *items, size_t count);
/* One operand of a sum or product with the sign before it, which the first has no need of. */
void write_step(ProgramWriter *writer, ExprKind kind, Expr operand, bool is_first);

/* literals.c */
void write_number(ProgramWriter *writer, Expr number);
void write_string(ProgramWriter *writer, Expr string);

/* fortran.c */
/* `target` is the text left of the equals sign. */
bool write_fortran_assignment(ProgramWriter *writer, Slice target, Expr value);

static inline void writer_add(ProgramWriter *writer, const char *text)
{
    buffer_add_string(writer->output, text);
}

static inline bool writer_knows(const ProgramWriter *writer, Expr expr, Fact fact)
{
    return writer->facts.items[expr].flags & fact;
}

static inline bool writer_is_constant(const ProgramWriter *writer, Expr expr, Constant constant)
{
    const ExprNode *node = expr_node(writer->pool, expr);
    return node->kind == EXPR_CONSTANT && node->code == constant;
}

static inline bool writer_is_array(const ProgramWriter *writer, Expr expr)
{
    return expr_kind(writer->pool, expr) == EXPR_LIST ||
           expr_is_function(writer->pool, expr, FUNCTION_MATRIX);
}

#endif
