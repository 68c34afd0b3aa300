/* Arb does the rounding to decimal, since it is exact and ignores the locale. */
#include "algebra/rounding.h"

#include <float.h>
#include <math.h>

enum {
    PRECISION = 128,
    LARGEST_EXPONENT = LDBL_MAX_EXP / 4, /* of 2; it leaves room for products and their sums */
};

bool ball_to_real(const acb_t ball, long double *value)
{
    if (!acb_is_finite(ball) || !arb_contains_zero(acb_imagref(ball)))
        return false;
    *value = 0;
    if (arb_contains_zero(acb_realref(ball)))
        return true;
    arf_t middle;
    arf_t rest;
    arf_init(middle);
    arf_init(rest);
    arf_set(middle, arb_midref(acb_realref(ball)));
    slong exponent = arf_abs_bound_lt_2exp_si(middle);
    if (labs(exponent) < LARGEST_EXPONENT) {
        arf_mul_2exp_si(middle, middle, -exponent);
        double high = arf_get_d(middle, ARF_RND_NEAR);
        arf_set_d(rest, high);
        arf_sub(rest, middle, rest, PRECISION, ARF_RND_NEAR);
        *value = ldexpl((long double)high + arf_get_d(rest, ARF_RND_NEAR), (int)exponent);
    }
    arf_clear(middle);
    arf_clear(rest);
    return exponent < LARGEST_EXPONENT;
}

static void add_real(Buffer *text, const arb_t value, slong digits)
{
    if (arb_contains_zero(value)) {
        buffer_add_byte(text, '0');
        return;
    }
    char *written = arb_get_str(value, digits, ARB_STR_NO_RADIUS);
    size_t mantissa = strcspn(written, "e");
    size_t kept = mantissa;
    if (strchr(written, '.') && !strchr(written, '[')) {
        while (written[kept - 1] == '0')
            kept--;
        kept -= written[kept - 1] == '.';
    }
    buffer_add(text, (Slice){written, kept});
    buffer_add_string(text, written + mantissa);
    flint_free(written);
}

void add_ball(Buffer *text, const acb_t ball, slong digits)
{
    bool has_real = !arb_contains_zero(acb_realref(ball));
    bool has_imaginary = !arb_contains_zero(acb_imagref(ball));
    if (has_real || !has_imaginary)
        add_real(text, acb_realref(ball), digits);
    if (!has_imaginary)
        return;
    arb_t imaginary;
    arb_init(imaginary);
    (has_real ? arb_abs : arb_set)(imaginary, acb_imagref(ball));
    if (has_real)
        buffer_add_string(text, arb_is_negative(acb_imagref(ball)) ? " - " : " + ");
    add_real(text, imaginary, digits);
    buffer_add_string(text, "*I");
    arb_clear(imaginary);
}

void add_approximation(Buffer *text, const fmpq *value)
{
    arb_t ball;
    arb_init(ball);
    arb_set_fmpq(ball, value, PRECISION);
    add_real(text, ball, APPROXIMATE_DIGITS);
    arb_clear(ball);
}

Form form_approximate(Algebra *algebra, long double value, long double error)
{
    if (fabsl(value) <= error)
        return algebra->zero;
    long double last_digit = floorl(log10l(fabsl(value))) + 1 - APPROXIMATE_DIGITS;
    if (error > 0)
        last_digit = fmaxl(last_digit, ceill(log10l(error)));
    Buffer text = {0};
    buffer_add_integer(&text, llroundl(value / powl(10, last_digit)));
    buffer_format(&text, "e%d", (int)last_digit);
    Form form = form_decimal(algebra, buffer_slice(&text), true);
    buffer_free(&text);
    return form;
}
