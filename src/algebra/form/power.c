/* Powers. x^y means exp(y log x) with the principal logarithm, and only rules that hold for every
 * complex x are used: sqrt(x^2) is not x, and sqrt(x y) is not sqrt(x) sqrt(y). */
#include "algebra/form/form.h"

#include <flint/ulong_extras.h>

#include <math.h>

/* Under a root, a number is searched for powers of the primes below this. */
enum { LAST_TRIAL_DIVISOR = 1000 };

static Form plain_power(Algebra *algebra, Form base, Form exponent)
{
    return form_compound(algebra, EXPR_POWER, (Form[]){base, exponent}, 2);
}

static Form integer_power_of_number(Algebra *algebra, Form base, const fmpz *exponent)
{
    const fmpq *value = form_value(algebra, base);
    fmpz_t height;
    fmpz_init(height);
    fmpq_height(height, value);
    double bits = fmpz_is_one(height)      ? 0
                  : fmpz_fits_si(exponent) ? fabs(fmpz_get_d(exponent)) * fmpz_dlog(height) / M_LN2
                                           : INFINITY;
    fmpz_clear(height);
    fmpq_t power;
    fmpq_init(power);
    if (algebra_allows_bits(algebra, bits) && algebra_spend(algebra, bits / 4))
        fmpq_pow_si(power, value, bits > 0 ? fmpz_get_si(exponent) : fmpz_is_odd(exponent));
    Form form = form_number(algebra, power, form_is_approximate(algebra, base));
    fmpq_clear(power);
    return form;
}

/* Moves what it can from under the root: inside * outside^degree stays the same. */
static void extract_root(fmpz_t outside, fmpz_t inside, ulong degree)
{
    fmpz_t part;
    fmpz_t power;
    fmpz_init(part);
    fmpz_init(power);
    for (ulong prime = 2; prime < LAST_TRIAL_DIVISOR && fmpz_bits(inside) > degree;
         prime = n_nextprime(prime, 1)) {
        fmpz_set_ui(part, prime);
        ulong times = (ulong)fmpz_remove(inside, inside, part);
        fmpz_pow_ui(power, part, times % degree);
        fmpz_mul(inside, inside, power);
        fmpz_pow_ui(power, part, times / degree);
        fmpz_mul(outside, outside, power);
    }
    if (fmpz_bits(inside) > degree) {
        fmpz_root(part, inside, (slong)degree);
        fmpz_pow_ui(power, part, degree);
        if (fmpz_equal(power, inside)) {
            fmpz_mul(outside, outside, part);
            fmpz_one(inside);
        }
    }
    fmpz_clear(part);
    fmpz_clear(power);
}

/* A positive number to a power between 0 and 1. */
static Form root_of_number(Algebra *algebra, Form base, Form exponent)
{
    const fmpq *fraction = form_value(algebra, exponent);
    double bits = (double)fmpq_height_bits(form_value(algebra, base));
    if (!fmpz_fits_si(fmpq_denref(fraction)) || !algebra_spend(algebra, 200 + bits))
        return plain_power(algebra, base, exponent);
    ulong degree = fmpz_get_ui(fmpq_denref(fraction));
    fmpq_t inside;
    fmpq_t outside;
    fmpq_init(inside);
    fmpq_init(outside);
    fmpq_set(inside, form_value(algebra, base));
    fmpq_one(outside);
    if (degree == 2) { /* sqrt(a/b) is sqrt(a b)/b */
        fmpz_mul(fmpq_numref(inside), fmpq_numref(inside), fmpq_denref(inside));
        fmpz_swap(fmpq_denref(inside), fmpq_denref(outside));
    }
    extract_root(fmpq_numref(outside), fmpq_numref(inside), degree);
    extract_root(fmpq_denref(outside), fmpq_denref(inside), degree);
    fmpq_canonicalise(outside);
    Form root = fmpq_is_one(inside)
                    ? algebra->one
                    : plain_power(algebra, form_number(algebra, inside, false), exponent);
    Form taken = form_number(algebra, outside, false);
    fmpq_clear(inside);
    fmpq_clear(outside);
    return form_multiply(algebra, integer_power_of_number(algebra, taken, fmpq_numref(fraction)),
                         root);
}

static Form fractional_power_of_number(Algebra *algebra, Form base, Form exponent)
{
    const fmpq *fraction = form_value(algebra, exponent);
    if (fmpq_sgn(form_value(algebra, base)) < 0) {
        if (!fmpz_equal_ui(fmpq_denref(fraction), 2))
            return plain_power(algebra, base, exponent);
        Form turns = form_big_integer(algebra, fmpq_numref(fraction));
        Form magnitude = form_multiply(algebra, algebra->minus_one, base);
        return form_multiply(algebra, form_power(algebra, algebra->i, turns),
                             form_power(algebra, magnitude, exponent));
    }
    Form whole = form_function(algebra, FUNCTION_FLOOR, &exponent, 1);
    Form rest = form_subtract(algebra, exponent, whole);
    if (algebra->failed)
        return base;
    return form_multiply(algebra, form_power(algebra, base, whole),
                         root_of_number(algebra, base, rest));
}

static Form integer_power(Algebra *algebra, Form base, Form exponent)
{
    const fmpz *times = form_integer_value(algebra, exponent);
    const ExprNode *node = form_node(algebra, base);
    if (node->kind == EXPR_NUMBER)
        return integer_power_of_number(algebra, base, times);
    if (base == algebra->i) {
        ulong turns = fmpz_fdiv_ui(times, 4);
        return form_multiply(algebra, turns & 2 ? algebra->minus_one : algebra->one,
                             turns & 1 ? algebra->i : algebra->one);
    }
    if (node->kind == EXPR_POWER)
        return form_power(algebra, node->operands[0],
                          form_multiply(algebra, node->operands[1], exponent));
    if (node->kind != EXPR_PRODUCT)
        return plain_power(algebra, base, exponent);
    FormList factors = {0};
    for (size_t i = 0; i < node->count; i++)
        vector_push(&factors, form_power(algebra, node->operands[i], exponent));
    return form_take_product(algebra, &factors);
}

/* Whether the form is b^p with log(b^p) = p log b, so that (b^p)^q is b^(p q). */
static bool keeps_its_logarithm(const Algebra *algebra, Form power)
{
    const fmpq *exponent = form_value(algebra, form_exponent(algebra, power));
    if (form_kind(algebra, power) != EXPR_POWER || !exponent)
        return false;
    Form base = form_base(algebra, power);
    const fmpq *value = form_value(algebra, base);
    return base == algebra->e || base == algebra->pi || (value && fmpq_sgn(value) > 0) ||
           fmpz_cmpabs(fmpq_numref(exponent), fmpq_denref(exponent)) < 0;
}

Form form_power(Algebra *algebra, Form base, Form exponent)
{
    if (exponent == algebra->one || algebra->failed)
        return base;
    if (form_is_rigid(algebra, base) || form_is_rigid(algebra, exponent))
        return plain_power(algebra, base, exponent);
    if (exponent == algebra->zero || base == algebra->one)
        return algebra->one;
    const fmpq *value = form_value(algebra, exponent);
    if (base == algebra->zero && value)
        return fmpq_sgn(value) < 0 ? algebra_fail(algebra, "division by zero") : base;
    if (form_integer_value(algebra, exponent))
        return integer_power(algebra, base, exponent);
    if (form_exact_value(algebra, base) && form_exact_value(algebra, exponent))
        return fractional_power_of_number(algebra, base, exponent);
    if (keeps_its_logarithm(algebra, base))
        return form_power(algebra, form_base(algebra, base),
                          form_multiply(algebra, form_exponent(algebra, base), exponent));
    const ExprNode *node = form_node(algebra, exponent);
    if (base == algebra->e && form_is_function(algebra, exponent, FUNCTION_LOG) && node->count == 1)
        return node->operands[0];
    return plain_power(algebra, base, exponent);
}
