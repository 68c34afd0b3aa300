/* A form as a polynomial in generators and their reciprocals.
 *
 * A generator is base^(unit/degree), so x, 1/x and sqrt(x) are powers of one, and exp(2 x) and
 * exp(x/3) of another. A sum that is divided by, or of which a root is taken, is a generator too:
 * it stays a single letter while the form is multiplied out, and there are never any fractions to
 * bring together. Only then are such generators eliminated, outermost first, by the relation
 * generator^degree = base.
 *
 * Every relation that is used is true, so a result of zero is a proof. One that is not used can
 * only cost a proof. */
#ifndef ALGEBRA_MATCH_TOWER_H
#define ALGEBRA_MATCH_TOWER_H

#include "algebra/ring.h"

typedef struct {
    Form base, unit;
    slong degree;
} Generator;

/* A polynomial over a monomial. */
typedef struct {
    Polynomial above, below;
} Laurent;

typedef struct {
    Algebra *algebra;
    Ring ring;
    VECTOR(Generator) generators;
    Map indexes; /* of the generators, by base and unit */
    Map uses;
    Map shared; /* the values of the forms that are used more than once */
    VECTOR(Laurent *) kept;
} Tower;

/* Finds the generators of the form. The tower must not move afterwards. */
void tower_init(Tower *tower, Algebra *algebra, Form form);
void tower_clear(Tower *tower);
/* NULL if there is none. */
const Generator *tower_generator(const Tower *tower, Form base, Form unit);

Laurent laurent_of_integer(const Tower *tower, slong value);
void laurent_free(const Tower *tower, Laurent *value);
void laurent_add(Tower *tower, Laurent *sum, const Laurent *term);
void laurent_multiply(Tower *tower, Laurent *product, const Laurent *factor);
/* Multiplies by a power, which may be negative, of a generator. */
void laurent_shift(Tower *tower, Laurent *value, const Generator *generator, slong exponent);
void laurent_power(Tower *tower, Laurent *value, ulong exponent);

/* These two take the tower's form or a part of it. The second looks into a form that is the base
 * of a generator. */
Laurent tower_convert(Tower *tower, Form form);
Laurent tower_convert_operands(Tower *tower, Form form);

#endif
