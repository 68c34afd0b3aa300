/* Numbers keep their digits. An exponent becomes a power of ten. */
#include "expr/lower/lowering.h"

#include "expr/decimal.h"

static Phrase lower_digits(Lowering *lowering, Slice digits)
{
    return phrase_make(notation_symbol(lowering->arena, digits, ATOM_ORDINARY, ALPHABET_UPRIGHT),
                       BINDS_ATOM, STARTS_DIGIT | ENDS_DIGIT);
}

Phrase lower_integer(Lowering *lowering, int64_t value)
{
    lowering->look.length = 0;
    buffer_add_integer(&lowering->look, value);
    return lower_digits(lowering, buffer_slice(&lowering->look));
}

Phrase lower_number(Lowering *lowering, Expr number)
{
    Decimal decimal = decimal_of(expr_text(lowering->pool, number));
    /* The point of `2.` would pass for a product sign or a full stop. */
    Slice mantissa = decimal.mantissa, power = decimal.exponent;
    mantissa.length -= mantissa.bytes[mantissa.length - 1] == '.';
    Phrase phrase = lower_digits(lowering, mantissa);
    while (power.length && strchr("+-0", power.bytes[0]))
        power = slice_after(power, 1);
    if (power.length) {
        Phrase exponent = lower_digits(lowering, power);
        exponent.negative = decimal.exponent.bytes[0] == '-';
        Phrase scale = phrase_raised(lowering, lower_integer(lowering, 10),
                                     phrase_with_sign(lowering, exponent));
        phrase =
            phrase_make(lowering_infix(lowering, ROW_PRODUCT, phrase.notation,
                                       lowering_symbol(lowering, "×", ATOM_BINARY), scale.notation),
                        BINDS_PRODUCT, STARTS_DIGIT | ENDS_DIGIT);
    }
    phrase.negative = decimal.negative;
    return phrase;
}
