/* The small pieces that phrases are made of, and their brackets. */
#include "expr/lower/lowering.h"

const Notation *lowering_symbol(Lowering *lowering, const char *text, AtomClass atom_class)
{
    return notation_symbol(lowering->arena, slice_of(text), atom_class, ALPHABET_UPRIGHT);
}

const Notation *lowering_letter(Lowering *lowering, const char *text)
{
    return notation_symbol(lowering->arena, slice_of(text), ATOM_ORDINARY, ALPHABET_ITALIC);
}

const Notation *lowering_sign(Lowering *lowering, Sign sign)
{
    static const struct {
        const char *text;
        AtomClass atom_class;
    } signs[SIGN_COUNT] = {
        [SIGN_PLUS] = {"+", ATOM_BINARY}, [SIGN_MINUS] = {"−", ATOM_BINARY},
        [SIGN_DOT] = {"⋅", ATOM_BINARY},  [SIGN_COMMA] = {",", ATOM_PUNCTUATION},
        [SIGN_OPEN] = {"(", ATOM_OPEN},   [SIGN_CLOSE] = {")", ATOM_CLOSE},
    };
    if (!lowering->signs[sign])
        lowering->signs[sign] = lowering_symbol(lowering, signs[sign].text, signs[sign].atom_class);
    return lowering->signs[sign];
}

const Notation *lowering_pair(Lowering *lowering, RowRole role, const Notation *first,
                              const Notation *second)
{
    return notation_row(lowering->arena, role, (const Notation *[]){first, second}, 2);
}

const Notation *lowering_infix(Lowering *lowering, RowRole role, const Notation *left,
                               const Notation *sign, const Notation *right)
{
    return notation_row(lowering->arena, role, (const Notation *[]){left, sign, right}, 3);
}

const Notation *lowering_pop_row(Lowering *lowering, RowRole role, size_t base)
{
    size_t count = lowering->stack.count - base;
    lowering->stack.count = base;
    if (count == 0)
        return notation_row(lowering->arena, role, NULL, 0);
    return count == 1
               ? lowering->stack.items[base]
               : notation_row(lowering->arena, role, vector_from(&lowering->stack, base), count);
}

Phrase phrase_make(const Notation *notation, Precedence precedence, unsigned traits)
{
    return (Phrase){notation, (uint16_t)traits, (uint8_t)precedence, false};
}

Phrase phrase_with_sign(Lowering *lowering, Phrase phrase)
{
    if (!phrase.negative)
        return phrase;
    return phrase_make(
        lowering_pair(lowering, ROW_SUM, lowering_sign(lowering, SIGN_MINUS), phrase.notation),
        BINDS_SIGNED, phrase.traits & (ENDS | IS_TALL));
}

static Phrase snug(Notation *fenced, Phrase body)
{
    fenced->atom_class = ATOM_INNER;
    fenced->flags |= NOTATION_SNUG;
    return phrase_make(fenced, BINDS_ATOM, STARTS_BRACKET | (body.traits & IS_TALL));
}

Phrase phrase_bracketed(Lowering *lowering, Phrase phrase)
{
    const Notation *parts[] = {lowering_sign(lowering, SIGN_OPEN),
                               phrase_with_sign(lowering, phrase).notation,
                               lowering_sign(lowering, SIGN_CLOSE)};
    return snug(notation_new(lowering->arena, NOTATION_FENCED, parts, COUNT_OF(parts)), phrase);
}

Phrase phrase_fenced(Lowering *lowering, const char *open, Phrase body, const char *close)
{
    return snug(notation_fenced(lowering->arena, open, body.notation, close), body);
}

Phrase phrase_at_least(Lowering *lowering, Phrase phrase, Precedence least)
{
    phrase = phrase_with_sign(lowering, phrase);
    return phrase.precedence < least ? phrase_bracketed(lowering, phrase) : phrase;
}

Phrase phrase_call(Lowering *lowering, Phrase head, Phrase arguments)
{
    const Notation *bracketed = phrase_bracketed(lowering, arguments).notation;
    return phrase_make(
        lowering_pair(lowering, ROW_APPLICATION, head.notation, bracketed), BINDS_ATOM,
        (head.traits & STARTS) | ((head.traits | arguments.traits) & IS_TALL) | ENDS_CALLABLE);
}
