/* Takes the spelling of a number apart. */
#include "expr/decimal.h"

#include <float.h>

enum { MOST_DIGITS = 9 };

Decimal decimal_of(Slice number)
{
    Decimal decimal = {.negative = number.bytes[0] == '-'};
    decimal.mantissa = slice_after(number, decimal.negative);
    for (size_t at = 0; at < decimal.mantissa.length; at++) {
        if (ascii_lower(decimal.mantissa.bytes[at]) == 'e') {
            decimal.exponent = slice_after(decimal.mantissa, at + 1);
            decimal.mantissa.length = at;
        }
    }
    return decimal;
}

bool decimal_is_integer(Decimal decimal)
{
    return !decimal.exponent.length &&
           !memchr(decimal.mantissa.bytes, '.', decimal.mantissa.length);
}

/* Saturates far beyond any count of digits. */
static int64_t exponent_of(Decimal decimal)
{
    int64_t value = 0;
    for (size_t at = 0; at < decimal.exponent.length; at++)
        if (is_ascii_digit(decimal.exponent.bytes[at]) && value < INT64_MAX / 100)
            value = value * 10 + (decimal.exponent.bytes[at] - '0');
    return slice_starts_with(decimal.exponent, "-") ? -value : value;
}

int64_t decimal_halves(Decimal decimal)
{
    Slice digits = decimal.mantissa;
    const char *point = memchr(digits.bytes, '.', digits.length);
    int64_t whole_digits = point ? point - digits.bytes : (int64_t)digits.length;
    int64_t place = whole_digits + exponent_of(decimal), tenths = 0;
    for (size_t at = 0; at < digits.length; at++) {
        if (digits.bytes[at] == '.')
            continue;
        int64_t value = digits.bytes[at] - '0';
        if (value && (place < 0 || place >= MOST_DIGITS))
            return -1;
        for (int64_t i = 0; value && i < place; i++)
            value *= 10;
        tenths += value;
        place--;
    }
    return tenths % 5 ? -1 : tenths / 5;
}

bool decimal_fits_double(Decimal decimal)
{
    Slice digits = decimal.mantissa;
    const char *point = memchr(digits.bytes, '.', digits.length);
    int64_t power =
        (point ? point - digits.bytes : (int64_t)digits.length) + exponent_of(decimal) - 1;
    for (size_t at = 0; at < digits.length; at++) {
        if (digits.bytes[at] > '0')
            return power >= DBL_MIN_10_EXP && power < DBL_MAX_10_EXP;
        power -= digits.bytes[at] == '0';
    }
    return true;
}
