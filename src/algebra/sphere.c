/* McLoud and Pennell's problem: a polynomial integrated over the unit sphere, term by term. Their
 * recurrence for the powers of sin and cos unrolls to a closed form. For even a, b and c,
 * x^a y^b z^c gives 4 pi (a-1)!! (b-1)!! (c-1)!! / (a+b+c+1)!!, and otherwise 0. */
#include "algebra/expand.h"

#include "algebra/calculus.h"

enum { AXES = 3 };

typedef struct {
    Algebra *algebra;
    Dependence axes[AXES];
} Sphere;

static Form double_factorial(Algebra *algebra, slong n)
{
    Form argument = form_integer(algebra, FLINT_MAX(n, 0));
    return form_function(algebra, FUNCTION_DOUBLE_FACTORIAL, &argument, 1);
}

/* Notes the degree if the factor is a power of a coordinate, and returns whether it is. */
static bool take_coordinate(Sphere *sphere, Form factor, slong degrees[AXES])
{
    Algebra *algebra = sphere->algebra;
    for (size_t axis = 0; axis < AXES; axis++) {
        if (!depends(&sphere->axes[axis], factor))
            continue;
        const fmpz *degree = form_integer_value(algebra, form_exponent(algebra, factor));
        if (form_base(algebra, factor) != sphere->axes[axis].variable || !degree ||
            fmpz_sgn(degree) < 0)
            algebra_fail(algebra, "sphere_integral needs a polynomial in its three variables");
        else if (algebra_allows_bits(algebra, fmpz_get_d(degree)))
            degrees[axis] = fmpz_get_si(degree);
        return true;
    }
    return false;
}

/* The mean of the term over the sphere. */
static Form mean_of_term(Sphere *sphere, Form term)
{
    Algebra *algebra = sphere->algebra;
    slong degrees[AXES] = {0};
    FormList kept = {0};
    vector_push(&kept, form_coefficient(algebra, term));
    FormSpan factors = form_factors(algebra, &term);
    for (size_t i = 0; i < factors.count; i++) {
        if (!take_coordinate(sphere, factors.items[i], degrees))
            vector_push(&kept, factors.items[i]);
    }
    for (size_t axis = 0; axis < AXES; axis++)
        vector_push(&kept, degrees[axis] % 2 ? algebra->zero
                                             : double_factorial(algebra, degrees[axis] - 1));
    return form_divide(algebra, form_take_product(algebra, &kept),
                       double_factorial(algebra, degrees[0] + degrees[1] + degrees[2] + 1));
}

static Form integrate_entry(void *context, Form form)
{
    Sphere *sphere = context;
    Algebra *algebra = sphere->algebra;
    form = expand(algebra, form);
    FormSpan terms = form_terms(algebra, &form);
    FormList parts = {0};
    Form four = form_integer(algebra, 4);
    for (size_t i = 0; i < terms.count && !algebra->failed; i++)
        vector_push(&parts, form_multiply(algebra, four, mean_of_term(sphere, terms.items[i])));
    return form_multiply(algebra, algebra->pi, form_take_sum(algebra, &parts));
}

Form sphere_integral(Algebra *algebra, Form polynomial, const Form variables[3])
{
    Sphere sphere = {.algebra = algebra};
    for (size_t axis = 0; axis < AXES; axis++) {
        sphere.axes[axis] = (Dependence){.algebra = algebra, .variable = variables[axis]};
        if (variables[axis] == variables[(axis + 1) % AXES])
            return algebra_fail(algebra, "sphere_integral needs three different variables");
    }
    Form integral = form_map_entries(algebra, polynomial, integrate_entry, &sphere);
    for (size_t axis = 0; axis < AXES; axis++)
        dependence_free(&sphere.axes[axis]);
    return integral;
}
