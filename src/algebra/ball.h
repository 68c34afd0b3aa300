/* Numerical values of forms in Arb's complex ball arithmetic: the true value lies in the ball. */
#ifndef ALGEBRA_BALL_H
#define ALGEBRA_BALL_H

#include "algebra/form/form.h"

#if __FLINT_VERSION >= 3
#include <flint/acb.h>
#else
#include <acb.h>
#endif

/* Evaluates some forms again and again, each shared node once. */
typedef struct {
    Algebra *algebra;
    FormList steps;     /* operands before the nodes over them */
    FormList variables; /* the names among them */
    Map slots;
    VECTOR(acb_struct) balls; /* by step */
    double cost;              /* of one run at a low precision, in steps of work */
} Calculator;

/* Adds a form to those that are evaluated. If it holds something that has no numerical value, such
 * as an unknown function, returns false, and the calculator can then only be freed. */
bool calculator_add(Calculator *calculator, Form form);
/* The place of a variable's value, to be set, or of any other form's after a run. */
acb_ptr calculator_ball(const Calculator *calculator, Form form);
/* False if the limit of work was reached. A value that is undefined is not finite. */
bool calculator_run(Calculator *calculator, slong precision);
void calculator_free(Calculator *calculator);

#endif
