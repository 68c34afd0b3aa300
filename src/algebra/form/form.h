/* Simplified expressions, called forms. They live in a pool of their own, and whatever makes one
 * keeps these rules, so that most equal things have equal ids:
 *
 * - A number is any rational. There is no negation, reciprocal, sqrt, root or exp: only products
 *   and powers.
 * - A sum has no sum or multiple of a sum as a term, and no two terms that differ by a number.
 * - A product has its one number first, no product as a factor, and no two powers of one base.
 * - Terms and factors stand in the order of order.c.
 *
 * A list, a matrix, a relation or an infinity is "rigid": the laws of numbers do not hold for it.
 * Sums and products keep such operands as they were given, and are then rigid themselves.
 *
 * Failure is sticky. After algebra_fail every function still returns some form, soon, and only
 * whoever began the work need ask whether it means anything. */
#ifndef ALGEBRA_FORM_FORM_H
#define ALGEBRA_FORM_FORM_H

#include "base/buffer.h"
#include "base/table.h"
#include "expr/expr.h"

/* FLINT 3 declares its conversions from GMP only if that comes first. */
#include <gmp.h>

#include <flint/fmpq.h>
#include <flint/fmpz.h>

typedef Expr Form;
typedef ExprList FormList;

#define NO_FORM NO_EXPR

enum {
    NUMBER_DIGIT_LIMIT = 1000000,
    /* For one statement. A step is about the work of storing or comparing one operand. */
    ALGEBRA_STEP_LIMIT = 400000000,
};

typedef struct {
    const fmpq *value; /* of a number; otherwise NULL */
    Expr written;      /* what form_write made of it, or NO_EXPR */
    bool approximate;  /* a number that comes from floating point */
    bool rigid;
} FormFacts;

typedef struct {
    ExprPool forms;
    VECTOR(FormFacts) facts; /* by form */
    Arena arena;
    Form minus_one, zero, one, half, e, pi, i;
    Map declared; /* from a name to the list of what `depend` says that it depends on */
    ExprPool formulas;
    Map formula_of_text;
    double steps_left, step_limit;
    bool failed;
    Buffer failure;
} Algebra;

/* form.c: the store */

void algebra_init(Algebra *algebra);
void algebra_clear(Algebra *algebra);
/* Forgets any failure, and allows this many steps. */
void algebra_begin(Algebra *algebra, double step_limit);
/* Keeps the first message. Returns a form, for callers that must. */
Form algebra_fail(Algebra *algebra, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* Pays for work before it is done. False if that, or anything before it, has failed. */
bool algebra_spend(Algebra *algebra, double steps);
/* Whether a number of so many bits may be made. Fails if not. */
bool algebra_allows_bits(Algebra *algebra, double bits);

static inline const ExprNode *form_node(const Algebra *algebra, Form form)
{
    return expr_node(&algebra->forms, form);
}

static inline ExprKind form_kind(const Algebra *algebra, Form form)
{
    return expr_kind(&algebra->forms, form);
}

static inline bool form_is_function(const Algebra *algebra, Form form, Function function)
{
    return expr_is_function(&algebra->forms, form, function);
}

/* NULL unless the form is a number. */
static inline const fmpq *form_value(const Algebra *algebra, Form form)
{
    return algebra->facts.items[form].value;
}

static inline bool form_is_approximate(const Algebra *algebra, Form form)
{
    return algebra->facts.items[form].approximate;
}

static inline bool form_is_rigid(const Algebra *algebra, Form form)
{
    return algebra->facts.items[form].rigid;
}

/* NULL unless the form is an exact number. */
const fmpq *form_exact_value(const Algebra *algebra, Form form);
/* NULL unless the form is an exact integer. */
const fmpz *form_integer_value(const Algebra *algebra, Form form);
/* Whether the form is an exact integer from `least` to `most`, which then goes to `*value`. */
bool form_integer_in(const Algebra *algebra, Form form, slong least, slong most, slong *value);

Form form_number(Algebra *algebra, const fmpq *value, bool approximate);
Form form_integer(Algebra *algebra, slong value);
Form form_big_integer(Algebra *algebra, const fmpz *value);
/* The fraction that the text of an EXPR_NUMBER spells. */
Form form_decimal(Algebra *algebra, Slice text, bool approximate);
Form form_symbol(Algebra *algebra, Slice name);
/* Takes in a node that was just made in `forms`, and that already keeps the rules. */
Form form_admit(Algebra *algebra, Expr node);
Form form_compound(Algebra *algebra, ExprKind kind, const Form *operands, size_t count);
/* Makes a compound of the items, and frees the vector. */
Form form_take_compound(Algebra *algebra, ExprKind kind, FormList *items);
/* A square matrix, from its entries row by row. */
Form form_matrix(Algebra *algebra, const Form *entries, size_t size);

/* order.c: the parts of terms and factors, and their order */

typedef struct {
    const Form *items;
    size_t count;
} FormSpan;

/* The terms of a sum, or else the one form. Spans may point to their argument. */
FormSpan form_terms(const Algebra *algebra, const Form *form);
/* The factors of a term, apart from its coefficient. */
FormSpan form_factors(const Algebra *algebra, const Form *term);
Form form_coefficient(const Algebra *algebra, Form term);
Form form_base(const Algebra *algebra, Form factor);
Form form_exponent(const Algebra *algebra, Form factor);

typedef int FormOrder(const Algebra *algebra, Form first, Form second);
/* A total order, which does not depend on when the forms were made. */
int form_compare(const Algebra *algebra, Form first, Form second);
/* These give 0 for powers of one base, and for like terms. */
int form_compare_factors(const Algebra *algebra, Form first, Form second);
int form_compare_terms(const Algebra *algebra, Form first, Form second);
void form_sort(Algebra *algebra, Form *forms, size_t count, FormOrder *order);

/* arithmetic.c, power.c and functions.c: automatic simplification */

Form form_sum(Algebra *algebra, const Form *terms, size_t count);
Form form_product(Algebra *algebra, const Form *factors, size_t count);
/* These two free the vector. */
Form form_take_sum(Algebra *algebra, FormList *terms);
Form form_take_product(Algebra *algebra, FormList *factors);
Form form_add(Algebra *algebra, Form first, Form second);
Form form_subtract(Algebra *algebra, Form first, Form second);
Form form_multiply(Algebra *algebra, Form first, Form second);
Form form_divide(Algebra *algebra, Form dividend, Form divisor);
Form form_power(Algebra *algebra, Form base, Form exponent);
Form form_function(Algebra *algebra, Function function, const Form *arguments, size_t count);

typedef Form FormChange(void *context, Form form);
/* The form with each operand changed, and simplified again. */
Form form_map(Algebra *algebra, Form form, FormChange *change, void *context);
/* Changes each entry of a list or matrix, each side of an equation, or else the form itself. */
Form form_map_entries(Algebra *algebra, Form form, FormChange *change, void *context);
/* Whether functions map over the operands of this node, in either kind of pool. */
bool holds_entries(const ExprNode *node);

/* write.c */

/* The expression as a person would write it. An Algebra must always be given the same pool. */
Expr form_write(Algebra *algebra, Form form, ExprPool *pool);

#endif
