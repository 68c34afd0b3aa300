/* Works out the value of notation as a reader would, from the atoms in the order in which they are
 * seen. It ignores how rows nest and what roles they have, so only visible brackets group. It knows
 * arithmetic, roots, bars, factorials, sin, cos, log and exp, and the linear forms (…)/(…) and
 * (…)^(…) of broken lines. What could be misread fails the test. */
#ifndef TESTS_PROPERTY_NOTATION_VALUE_H
#define TESTS_PROPERTY_NOTATION_VALUE_H

#include "tests/testing.h"

#include "base/table.h"
#include "notation/notation.h"

#include <complex.h>
#include <math.h>

typedef double complex Value;

/* Rounding must not decide on which side of a branch cut a real number lies. */
static inline Value settled(Value z)
{
    return fabs(cimag(z)) < 1e-11 * fabs(creal(z)) ? creal(z) : z;
}

static inline Value value_power(Value base, Value exponent)
{
    return cpow(settled(base), exponent);
}

/* Stands in for the factorial: what matters is only how far its operand reaches. */
static inline Value value_factorial(Value z)
{
    return 1 + z * z / 3 + z / 7;
}

/* The value of the variable that prints as this stem and subscript. */
static inline Value value_of_name(const char *stem, const char *subscript)
{
    uint64_t bits = hash_mix(hash_slice(slice_of(stem)), hash_slice(slice_of(subscript)));
    return 0.4 + (double)(bits % 997) / 997 + I * (0.1 + (double)(bits / 997 % 499) / 999);
}

typedef struct {
    NotationList atoms;
    size_t next;
} Seen;

static inline Value notation_value(const Notation *notation);
static inline Value seen_sum(Seen *seen);

static inline void seen_add(Seen *seen, const Notation *node)
{
    if (node->kind == NOTATION_ROW || node->kind == NOTATION_LINK || node->kind == NOTATION_SIZED)
        for (size_t i = 0; i < node->count; i++)
            seen_add(seen, node->children[i]);
    else if (node->kind != NOTATION_SPACE)
        vector_push(&seen->atoms, node);
}

static inline const Notation *seen_peek(const Seen *seen)
{
    return seen->next < seen->atoms.count ? seen->atoms.items[seen->next] : NULL;
}

static inline bool shows(const Notation *node, const char *text)
{
    return node && node->kind == NOTATION_SYMBOL && strcmp(node->text, text) == 0;
}

static inline bool seen_take(Seen *seen, const char *text)
{
    bool is_next = shows(seen_peek(seen), text);
    seen->next += is_next;
    return is_next;
}

static inline const Notation *base_of(const Notation *node)
{
    return node->kind == NOTATION_SCRIPTS ? node->children[CHILD_BASE] : node;
}

static inline bool shows_number(const Notation *node)
{
    node = base_of(node);
    return node->kind == NOTATION_SYMBOL && (is_ascii_digit(node->text[0]) || node->text[0] == '.');
}

static inline bool shows_function(const Notation *node)
{
    return base_of(node)->kind == NOTATION_SYMBOL && base_of(node)->atom_class == ATOM_OPERATOR;
}

static inline bool shows_bracket(const Notation *node)
{
    node = base_of(node);
    return shows(node->kind == NOTATION_FENCED ? node->children[CHILD_OPEN] : node, "(");
}

static inline bool shows_factor(const Notation *node)
{
    const Notation *base = node ? base_of(node) : NULL;
    if (!base || base->kind != NOTATION_SYMBOL)
        return base != NULL;
    return !shows(base, "/") && !shows(base, "^") &&
           (base->atom_class <= ATOM_OPERATOR || base->atom_class == ATOM_OPEN);
}

static inline bool shows_name(const Notation *node)
{
    return base_of(node)->kind == NOTATION_SYMBOL && shows_factor(node) && !shows_number(node) &&
           !shows_function(node) && !shows_bracket(node);
}

static inline Value symbol_value(const Notation *symbol)
{
    double number;
    Slice text = slice_of(symbol->text);
    if (shows_number(symbol) && slice_take_number(&text, &number))
        return number;
    assert_true(shows_name(symbol));
    return shows(symbol, "π")   ? M_PI
           : shows(symbol, "e") ? M_E
           : shows(symbol, "i") ? I
                                : value_of_name(symbol->text, "");
}

static inline Value atom_value(const Notation *node)
{
    const Notation *const *parts = node->children;
    switch (node->kind) {
    case NOTATION_FRACTION:
        return notation_value(parts[CHILD_NUMERATOR]) / notation_value(parts[CHILD_DENOMINATOR]);
    case NOTATION_RADICAL:
        return value_power(notation_value(parts[CHILD_RADICAND]),
                           parts[CHILD_INDEX] ? 1 / notation_value(parts[CHILD_INDEX]) : 0.5);
    case NOTATION_FENCED: {
        Value body = notation_value(parts[CHILD_BODY]);
        return shows(parts[CHILD_OPEN], "|") ? cabs(body) : body;
    }
    case NOTATION_SCRIPTS: {
        const Notation *base = parts[CHILD_BASE];
        assert_true(base->kind == NOTATION_SYMBOL || base->kind == NOTATION_FENCED);
        Value value = parts[CHILD_LOWER] ? value_of_name(base->text, parts[CHILD_LOWER]->text)
                                         : atom_value(base);
        return parts[CHILD_UPPER] ? value_power(value, notation_value(parts[CHILD_UPPER])) : value;
    }
    default:
        assert_int_equal(node->kind, NOTATION_SYMBOL);
        return symbol_value(node);
    }
}

static inline Value raised_by_script(Value value, const Notation *node)
{
    return node->kind == NOTATION_SCRIPTS && node->children[CHILD_UPPER]
               ? value_power(value, notation_value(node->children[CHILD_UPPER]))
               : value;
}

static inline Value seen_primary(Seen *seen)
{
    assert_non_null(seen_peek(seen));
    bool is_bar = seen_take(seen, "|");
    if (!is_bar && !seen_take(seen, "("))
        return atom_value(seen->atoms.items[seen->next++]);
    Value value = seen_sum(seen);
    const Notation *close = seen_peek(seen);
    assert_true(close && shows(base_of(close), is_bar ? "|" : ")"));
    seen->next++;
    return raised_by_script(is_bar ? cabs(value) : value, close);
}

static inline Value seen_factor(Seen *seen);

/* Without brackets, the argument runs on over every factor up to the next sign or function. */
static inline Value seen_function(Seen *seen)
{
    const Notation *head = seen->atoms.items[seen->next++], *name = base_of(head);
    assert_non_null(seen_peek(seen));
    bool is_bracketed = shows_bracket(seen_peek(seen));
    Value argument = is_bracketed ? seen_primary(seen) : seen_factor(seen);
    while (!is_bracketed && shows_factor(seen_peek(seen)) && !shows_function(seen_peek(seen)))
        argument *= seen_factor(seen);
    assert_true(shows(name, "sin") || shows(name, "cos") || shows(name, "log") ||
                shows(name, "exp"));
    return raised_by_script(shows(name, "sin")   ? csin(argument)
                            : shows(name, "cos") ? ccos(argument)
                            : shows(name, "log") ? clog(settled(argument))
                                                 : cexp(argument),
                            head);
}

static inline Value seen_factor(Seen *seen)
{
    assert_true(shows_factor(seen_peek(seen)));
    if (shows_function(seen_peek(seen)))
        return seen_function(seen);
    Value value = seen_primary(seen);
    if (seen_take(seen, "!"))
        value = value_factorial(value);
    return seen_take(seen, "^") ? value_power(value, seen_factor(seen)) : value;
}

/* Factors with no sign between them. */
static inline Value seen_juxtaposition(Seen *seen)
{
    Value value = seen_factor(seen);
    while (shows_factor(seen_peek(seen))) {
        const Notation *left = seen->atoms.items[seen->next - 1], *right = seen_peek(seen);
        bool is_raised = left->kind == NOTATION_SCRIPTS && left->children[CHILD_UPPER];
        assert_false(shows_number(right));
        assert_false(shows_number(left) && right->kind == NOTATION_FRACTION);
        assert_false(shows_name(left) && !is_raised && shows_bracket(right));
        value *= seen_factor(seen);
    }
    return value;
}

static inline Value seen_product(Seen *seen)
{
    Value value = seen_juxtaposition(seen);
    for (;;) {
        if (seen_take(seen, "⋅") || seen_take(seen, "·") || seen_take(seen, "×"))
            value *= seen_juxtaposition(seen);
        else if (seen_take(seen, "/"))
            value /= seen_juxtaposition(seen);
        else
            return value;
    }
}

static inline Value seen_sum(Seen *seen)
{
    Value value = seen_take(seen, "−") ? -seen_product(seen) : seen_product(seen);
    for (;;) {
        if (seen_take(seen, "+"))
            value += seen_product(seen);
        else if (seen_take(seen, "−"))
            value -= seen_product(seen);
        else
            return value;
    }
}

/* For broken lines, pass a row of them. */
static inline Value notation_value(const Notation *notation)
{
    Seen seen = {0};
    seen_add(&seen, notation);
    Value value = seen_sum(&seen);
    assert_int_equal(seen.next, seen.atoms.count);
    vector_free(&seen.atoms);
    return value;
}

#endif
