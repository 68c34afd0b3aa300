/* From expressions as they were written to forms. */
#ifndef ALGEBRA_FORM_IMPORT_H
#define ALGEBRA_FORM_IMPORT_H

#include "algebra/form/form.h"

/* Is offered each call and function, with its arguments imported. Returns NO_FORM to decline. */
typedef Form Performer(Algebra *algebra, const ExprPool *pool, Expr call,
                       const FormList *arguments);

typedef struct {
    Algebra *algebra;
    const ExprPool *pool;
    Map *values;        /* from a symbol of the pool to the form that it stands for; may be NULL */
    Performer *perform; /* may be NULL */
    Map done;           /* good while the values stay the same; the caller frees it */
} Importer;

Form import_expr(Importer *importer, Expr expr);

/* The form of a formula in u and v, such as "1/sqrt(1-u^2)", with the first two arguments for
 * them. The text is a literal, and is read once. */
Form import_formula(Algebra *algebra, const char *text, const Form *arguments, size_t count);

#endif
