/* Romberg's quadrature, as in Wallick's remark on Algorithm 351. He found that what keeps its last
 * digits is Rutishauser's summation: the ordinates are added in small groups, and those in groups
 * again, so that no small number is added to a large total. */
#include "algebra/classics/classics.h"

#include "algebra/calculus.h"
#include "algebra/rounding.h"

#include <float.h>
#include <math.h>

enum {
    LEAST_ORDER = 6,
    ROMBERG_ORDER_LIMIT = 19,
    GROUP_SIZE = 16,
    PRECISION = 128,
    MOST_PRECISION = 2048
};

typedef long double Real;

/* Of the result, and of the integral of the absolute value: the second counts where they cancel. */
static const Real tolerance = 2e-16L;
static const Real noise = 64 * LDBL_EPSILON;

typedef struct {
    Algebra *algebra;
    Calculator calculator;
    Form integrand, variable;
    acb_t start, length;
    Real magnitude; /* the sum of the absolute ordinates so far */
} Integral;

/* At the given fraction of the interval. */
static Real ordinate(Integral *integral, ulong numerator, ulong denominator)
{
    acb_ptr x = calculator_ball(&integral->calculator, integral->variable);
    acb_mul_ui(x, integral->length, numerator, PRECISION);
    acb_div_ui(x, x, denominator, PRECISION);
    acb_add(x, x, integral->start, PRECISION);
    acb_get_mid(x, x);
    acb_srcptr y = calculator_ball(&integral->calculator, integral->integrand);
    /* Terms that cancel, as in 1 - cos(x) near 0, take more bits. */
    for (slong precision = PRECISION; calculator_run(&integral->calculator, precision);
         precision *= 4) {
        if (acb_rel_accuracy_bits(y) >= LDBL_MANT_DIG || precision >= MOST_PRECISION)
            break;
    }
    Real value = 0;
    if (!ball_to_real(y, &value)) {
        Buffer point = {0};
        add_ball(&point, x, APPROXIMATE_DIGITS);
        algebra_fail(integral->algebra, "the integrand has no finite real value at %s",
                     buffer_string(&point));
        buffer_free(&point);
    }
    integral->magnitude += fabsl(value);
    return value;
}

/* The sum of the ordinates at the middles of `count` of the panels, from `first` on. */
static Real add_ordinates(Integral *integral, ulong first, ulong count, ulong panels)
{
    if (count == 1)
        return ordinate(integral, 2 * first + 1, 2 * panels);
    ulong group = (count + GROUP_SIZE - 1) / GROUP_SIZE;
    Real sum = 0;
    for (ulong done = 0; done < count && !integral->algebra->failed; done += group)
        sum += add_ordinates(integral, first + done, FLINT_MIN(group, count - done), panels);
    return sum;
}

static Real midpoint_rule(Integral *integral, ulong panels)
{
    return add_ordinates(integral, 0, panels, panels) / (Real)panels;
}

/* Halving can see a wave as a constant, as it does cos(1024 pi x). Another grid then disagrees by
 * more than the error of the trapezoids explains. */
static bool is_confirmed(Integral *integral, ulong panels, Real mean, Real trapezoids, Real size)
{
    Real magnitude = integral->magnitude;
    Real other = midpoint_rule(integral, panels + 1);
    integral->magnitude = magnitude;
    return fabsl(other - mean) <= 4 * fabsl(trapezoids - mean) + 1e-10L * size;
}

static Form extrapolate(Integral *integral, Real length)
{
    Algebra *algebra = integral->algebra;
    Real row[ROMBERG_ORDER_LIMIT + 1]; /* estimates of the integrand's mean */
    bool is_constant = !form_depends_on(algebra, integral->integrand, integral->variable);
    row[0] = ordinate(integral, 0, 1) / 2;
    row[0] += ordinate(integral, 1, 1) / 2;
    for (int order = 1; order <= ROMBERG_ORDER_LIMIT && !algebra->failed; order++) {
        ulong panels = (ulong)1 << order;
        Real previous = row[order - 1];
        Real estimate = (row[0] + midpoint_rule(integral, panels / 2)) / 2;
        for (int k = 0; k < order; k++) {
            Real better = estimate + (estimate - row[k]) / (ldexpl(4, 2 * k) - 1);
            row[k] = estimate;
            estimate = better;
        }
        row[order] = estimate;
        Real size = integral->magnitude / (Real)panels;
        Real error = fmaxl(tolerance * fabsl(estimate), noise * size);
        /* Nothing but zeros may mean that a narrow peak has not been hit yet. */
        if (order >= LEAST_ORDER && (size > 0 || is_constant) &&
            fabsl(estimate - previous) <= error &&
            is_confirmed(integral, panels, estimate, row[0], size))
            return form_approximate(algebra, estimate * length, noise * size * fabsl(length));
    }
    return algebra_fail(algebra,
                        "romberg does not converge within the limit of %d panels; split the "
                        "interval where the integrand is steep or not smooth",
                        1 << ROMBERG_ORDER_LIMIT);
}

static bool find_real(Algebra *algebra, Form form, acb_t ball, Real *value)
{
    Calculator calculator = {.algebra = algebra};
    bool found = calculator_add(&calculator, form) && !calculator.variables.count &&
                 calculator_run(&calculator, 2 * PRECISION) &&
                 ball_to_real(calculator_ball(&calculator, form), value);
    if (found)
        acb_set_arb(ball, acb_realref(calculator_ball(&calculator, form)));
    calculator_free(&calculator);
    return found;
}

Form romberg(Algebra *algebra, const Form *arguments)
{
    Integral integral = {.algebra = algebra,
                         .calculator = {.algebra = algebra},
                         .integrand = arguments[0],
                         .variable = arguments[1]};
    acb_init(integral.start);
    acb_init(integral.length);
    Real length = 0;
    if (!find_real(algebra, arguments[2], integral.start, &length) ||
        !find_real(algebra, form_subtract(algebra, arguments[3], arguments[2]), integral.length,
                   &length))
        algebra_fail(algebra, "a and b in romberg(e, x, a, b) must be finite real numbers");
    else if (!calculator_add(&integral.calculator, integral.variable) ||
             !calculator_add(&integral.calculator, integral.integrand) ||
             integral.calculator.variables.count != 1)
        algebra_fail(algebra,
                     "the integrand holds a name or a function that has no numerical value");
    Form value = algebra->failed || length == 0 ? algebra->zero : extrapolate(&integral, length);
    calculator_free(&integral.calculator);
    acb_clear(integral.start);
    acb_clear(integral.length);
    return value;
}
