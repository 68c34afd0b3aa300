/* Variables: what depends on them, differentiation, and substitution. */
#ifndef ALGEBRA_CALCULUS_H
#define ALGEBRA_CALCULUS_H

#include "algebra/form/form.h"

/* dependence.c */

/* Whether the form is a name, perhaps with subscripts, or a call such as q(t). */
bool form_is_variable(const Algebra *algebra, Form form);
void declare_dependence(Algebra *algebra, Form name, Form variable);

/* What has been found out about one variable. Each node is looked at once. */
typedef struct {
    Algebra *algebra;
    Form variable;
    bool only_written; /* leave out what `depend` declared, and a[k] as a possible a[1] */
    Map found;
} Dependence;

/* Whether the form's value can change with the variable. */
bool depends(Dependence *dependence, Form form);
/* Whether a dependent form was reached by more than one path. */
bool dependence_is_shared(const Dependence *dependence, Form form);
void dependence_free(Dependence *dependence);
/* For a single question. */
bool form_depends_on(Algebra *algebra, Form form, Form variable);

/* The variables that a sum, integral, limit, derivative or the like binds. */
typedef struct {
    FormList variables;
    size_t body;   /* the index of the operand in which they are bound */
    bool are_free; /* too, as in a derivative or an indefinite integral */
} Scope;

/* A zeroed Scope if the form binds nothing. The caller frees the list. */
Scope scope_of(const Algebra *algebra, Form form);
/* The operands outside the scope: the ends of a range, or the point of a limit. */
FormSpan scope_limits(const Algebra *algebra, Form form);

/* derivative.c */

enum { DERIVATIVE_ORDER_LIMIT = 10000 };

/* Carries out the arguments of a FUNCTION_DERIVATIVE. */
Form differentiate_by_each(Algebra *algebra, const Form *arguments, size_t count);

/* derivative_rules.c */

/* The partial derivative of a known function by one of its arguments, or NO_FORM. */
Form derivative_of_function(Algebra *algebra, Form function, size_t argument);

/* substitute.c */

Form substitute(Algebra *algebra, Form form, Form variable, Form value);

#endif
