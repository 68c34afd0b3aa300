/* How each known function is written. */
#include "expr/lower/lowering.h"

#include "notation/characters.h"
#include "notation/compose.h"

typedef enum {
    FORM_CALL,        /* name(x, y); the default, with SymPy's name */
    FORM_OPERATOR,    /* arcsin x */
    FORM_CIRCULAR,    /* sin x, and sin²x */
    FORM_LETTER,      /* ζ(s): a call whose name is a symbol */
    FORM_SUBSCRIPTED, /* Jₙ(x), from the arguments n and x */
    FORM_ELLIPTIC,    /* Π(n; φ | m) */
    FORM_FENCED,
    FORM_POSTFIX,
    FORM_OWN,
} Form;

typedef Phrase Lower(Lowering *lowering, const ExprNode *node);

typedef struct {
    Form form;
    const char *text, *close;
    Lower *lower;
} Style;

static Lower lower_root, lower_exp, lower_conjugate, lower_binomial, lower_rising_factorial,
    lower_polygamma, lower_lambert_w, lower_hypergeometric, lower_appell, lower_kronecker_delta,
    lower_application, lower_transpose, lower_not, lower_lambda;

/* clang-format off */
#define OWN(function) {FORM_OWN, .lower = (function)}
#define AS(form, name) {FORM_##form, .text = (name)}
#define FENCED(open, closing) {FORM_FENCED, .text = (open), .close = (closing)}

static const Style styles[FUNCTION_COUNT] = {
    [FUNCTION_SQRT] = OWN(lower_root),           [FUNCTION_ROOT] = OWN(lower_root),
    [FUNCTION_EXP] = OWN(lower_exp),             [FUNCTION_LOG] = AS(CIRCULAR, "log"),
    [FUNCTION_SIN] = AS(CIRCULAR, "sin"),        [FUNCTION_COS] = AS(CIRCULAR, "cos"),
    [FUNCTION_TAN] = AS(CIRCULAR, "tan"),        [FUNCTION_COT] = AS(CIRCULAR, "cot"),
    [FUNCTION_SEC] = AS(CIRCULAR, "sec"),        [FUNCTION_CSC] = AS(CIRCULAR, "csc"),
    [FUNCTION_SINH] = AS(CIRCULAR, "sinh"),      [FUNCTION_COSH] = AS(CIRCULAR, "cosh"),
    [FUNCTION_TANH] = AS(CIRCULAR, "tanh"),      [FUNCTION_COTH] = AS(CIRCULAR, "coth"),
    [FUNCTION_SECH] = AS(CIRCULAR, "sech"),      [FUNCTION_CSCH] = AS(CIRCULAR, "csch"),
    [FUNCTION_ASIN] = AS(OPERATOR, "arcsin"),    [FUNCTION_ACOS] = AS(OPERATOR, "arccos"),
    [FUNCTION_ATAN] = AS(OPERATOR, "arctan"),    [FUNCTION_ACOT] = AS(OPERATOR, "arccot"),
    [FUNCTION_ASEC] = AS(OPERATOR, "arcsec"),    [FUNCTION_ACSC] = AS(OPERATOR, "arccsc"),
    [FUNCTION_ASINH] = AS(OPERATOR, "arcsinh"),  [FUNCTION_ACOSH] = AS(OPERATOR, "arccosh"),
    [FUNCTION_ATANH] = AS(OPERATOR, "arctanh"),  [FUNCTION_ACOTH] = AS(OPERATOR, "arccoth"),
    [FUNCTION_ASECH] = AS(OPERATOR, "arcsech"),  [FUNCTION_ACSCH] = AS(OPERATOR, "arccsch"),

    [FUNCTION_ABS] = FENCED("|", "|"),           [FUNCTION_SIGN] = AS(CALL, "sgn"),
    [FUNCTION_FLOOR] = FENCED("⌊", "⌋"),         [FUNCTION_CEILING] = FENCED("⌈", "⌉"),
    [FUNCTION_REAL_PART] = AS(CALL, "Re"),       [FUNCTION_IMAGINARY_PART] = AS(CALL, "Im"),
    [FUNCTION_CONJUGATE] = OWN(lower_conjugate), [FUNCTION_MOD] = AS(CALL, "mod"),
    [FUNCTION_MIN] = AS(CALL, "min"),            [FUNCTION_MAX] = AS(CALL, "max"),

    [FUNCTION_FACTORIAL] = AS(POSTFIX, "!"),     [FUNCTION_DOUBLE_FACTORIAL] = AS(POSTFIX, "!!"),
    [FUNCTION_BINOMIAL] = OWN(lower_binomial),
    [FUNCTION_RISING_FACTORIAL] = OWN(lower_rising_factorial),
    [FUNCTION_GAMMA] = AS(LETTER, "Γ"),          [FUNCTION_UPPER_GAMMA] = AS(LETTER, "Γ"),
    [FUNCTION_LOWER_GAMMA] = AS(LETTER, "γ"),    [FUNCTION_LOG_GAMMA] = AS(CALL, "lgamma"),
    [FUNCTION_POLYGAMMA] = OWN(lower_polygamma), [FUNCTION_BETA] = AS(CALL, "B"),
    [FUNCTION_ZETA] = AS(LETTER, "ζ"),           [FUNCTION_POLYLOG] = AS(SUBSCRIPTED, "Li"),
    [FUNCTION_LAMBERT_W] = OWN(lower_lambert_w), [FUNCTION_APPELL_F1] = OWN(lower_appell),
    [FUNCTION_BESSEL_J] = AS(SUBSCRIPTED, "J"),  [FUNCTION_BESSEL_Y] = AS(SUBSCRIPTED, "Y"),
    [FUNCTION_BESSEL_I] = AS(SUBSCRIPTED, "I"),  [FUNCTION_BESSEL_K] = AS(SUBSCRIPTED, "K"),
    [FUNCTION_ELLIPTIC_K] = AS(LETTER, "K"),     [FUNCTION_ELLIPTIC_F] = AS(ELLIPTIC, "F"),
    [FUNCTION_ELLIPTIC_E] = AS(ELLIPTIC, "E"),   [FUNCTION_ELLIPTIC_PI] = AS(ELLIPTIC, "Π"),
    [FUNCTION_FRESNEL_S] = AS(LETTER, "S"),      [FUNCTION_FRESNEL_C] = AS(LETTER, "C"),
    [FUNCTION_AIRY_AI] = AS(CALL, "Ai"),         [FUNCTION_AIRY_BI] = AS(CALL, "Bi"),
    [FUNCTION_LEGENDRE] = AS(SUBSCRIPTED, "P"),  [FUNCTION_EXP_INTEGRAL_E] = AS(SUBSCRIPTED, "E"),
    [FUNCTION_HERMITE] = AS(SUBSCRIPTED, "H"),   [FUNCTION_CHEBYSHEV_T] = AS(SUBSCRIPTED, "T"),
    [FUNCTION_LAGUERRE] = AS(SUBSCRIPTED, "L"),  [FUNCTION_CHEBYSHEV_U] = AS(SUBSCRIPTED, "U"),
    [FUNCTION_HEAVISIDE] = AS(LETTER, "θ"),
    [FUNCTION_HYPERGEOMETRIC] = OWN(lower_hypergeometric),
    [FUNCTION_DIRAC_DELTA] = AS(LETTER, "δ"),
    [FUNCTION_KRONECKER_DELTA] = OWN(lower_kronecker_delta),
    [FUNCTION_ORDER] = AS(LETTER, "O"),

    [FUNCTION_SUM] = OWN(lower_large_operator),      [FUNCTION_PRODUCT] = OWN(lower_large_operator),
    [FUNCTION_INTEGRAL] = OWN(lower_large_operator), [FUNCTION_LIMIT] = OWN(lower_limit),
    [FUNCTION_DERIVATIVE] = OWN(lower_derivative),
    [FUNCTION_SUBSTITUTION] = OWN(lower_substitution),
    [FUNCTION_LAMBDA] = OWN(lower_lambda),           [FUNCTION_APPLY] = OWN(lower_application),

    [FUNCTION_MATRIX] = OWN(lower_matrix),        [FUNCTION_PIECEWISE] = OWN(lower_piecewise),
    [FUNCTION_SET] = FENCED("{", "}"),            [FUNCTION_RANGE] = OWN(lower_infix),
    [FUNCTION_MATRIX_PRODUCT] = OWN(lower_infix), [FUNCTION_TRANSPOSE] = OWN(lower_transpose),
    [FUNCTION_EQUAL] = OWN(lower_infix),          [FUNCTION_NOT_EQUAL] = OWN(lower_infix),
    [FUNCTION_LESS] = OWN(lower_infix),           [FUNCTION_LESS_EQUAL] = OWN(lower_infix),
    [FUNCTION_GREATER] = OWN(lower_infix),        [FUNCTION_GREATER_EQUAL] = OWN(lower_infix),
    [FUNCTION_RULE] = OWN(lower_infix),           [FUNCTION_AND] = OWN(lower_infix),
    [FUNCTION_OR] = OWN(lower_infix),             [FUNCTION_NOT] = OWN(lower_not),
};
/* clang-format on */

static Phrase letter_head(Lowering *lowering, const char *text)
{
    CodePoint letter = utf8_only(slice_of(text));
    const Notation *symbol = character_is_variable(letter) ? lowering_letter(lowering, text)
                             : letter ? lowering_symbol(lowering, text, ATOM_ORDINARY)
                                      : lowering_symbol(lowering, text, ATOM_OPERATOR);
    return phrase_make(symbol, BINDS_ATOM, letter ? STARTS_LETTER : STARTS_FUNCTION);
}

static Phrase with_scripts(Lowering *lowering, Phrase head, const Notation *lower,
                           const Notation *upper)
{
    if (lower || upper)
        head.notation = notation_scripts(lowering->arena, head.notation, lower, upper);
    return head;
}

Phrase lower_function_name(Lowering *lowering, Function function)
{
    const Notation **name = &lowering->function_names[function];
    const char *text = styles[function].text;
    if (!*name)
        *name =
            lowering_symbol(lowering, text ? text : function_info(function)->name, ATOM_OPERATOR);
    return phrase_make(*name, BINDS_ATOM, STARTS_FUNCTION);
}

static Phrase call_on(Lowering *lowering, Phrase head, const Expr *arguments, size_t count)
{
    return phrase_call(lowering, head, lower_sequence(lowering, arguments, count));
}

/* A letter or a number needs no brackets after sin. */
static Phrase lower_operator(Lowering *lowering, const ExprNode *node, const Notation *exponent)
{
    const Notation *base =
        node->count == 2 ? lower_script(lowering, node->operands[1]).notation : NULL;
    Phrase head = with_scripts(lowering, lower_function_name(lowering, node->code), base, exponent);
    Phrase argument = lower_phrase(lowering, node->operands[0]);
    bool is_bare =
        argument.precedence == BINDS_ATOM &&
        (((argument.traits & IS_NAME) && (argument.traits & STARTS_LETTER)) ||
         (expr_kind(lowering->pool, node->operands[0]) == EXPR_NUMBER && !base && !exponent));
    if (is_bare)
        return phrase_make(
            lowering_pair(lowering, ROW_APPLICATION, head.notation, argument.notation),
            BINDS_APPLICATION, STARTS_FUNCTION | ENDS_ARGUMENT);
    Phrase call = phrase_call(lowering, head, argument);
    return phrase_make(call.notation, BINDS_APPLICATION, call.traits & ~(unsigned)ENDS_CALLABLE);
}

Phrase lower_function_power(Lowering *lowering, const ExprNode *node, const Notation *exponent)
{
    return styles[node->code].form == FORM_CIRCULAR ? lower_operator(lowering, node, exponent)
                                                    : (Phrase){0};
}

/* The phrases with a separator after each but the last: a semicolon, or at `bar` a bar. */
static Phrase join_groups(Lowering *lowering, const Phrase *groups, size_t count, size_t bar)
{
    size_t base = lowering->stack.count;
    unsigned traits = 0;
    for (size_t i = 0; i < count; i++) {
        if (i)
            vector_push(&lowering->stack, i == bar
                                              ? lowering_symbol(lowering, "∣", ATOM_RELATION)
                                              : lowering_symbol(lowering, ";", ATOM_PUNCTUATION));
        vector_push(&lowering->stack, groups[i].notation);
        traits |= groups[i].traits & IS_TALL;
    }
    return phrase_make(lowering_pop_row(lowering, ROW_LIST, base), BINDS_ARROW, traits);
}

static Phrase lower_elliptic(Lowering *lowering, const ExprNode *node)
{
    Phrase groups[3];
    for (size_t i = 0; i < node->count; i++)
        groups[i] = lower_phrase(lowering, node->operands[i]);
    return phrase_call(lowering, letter_head(lowering, styles[node->code].text),
                       join_groups(lowering, groups, node->count, node->count - 1));
}

static Phrase lower_parameters(Lowering *lowering, const ExprNode *list)
{
    return list->count ? lower_sequence(lowering, list->operands, list->count)
                       : phrase_make(lowering_symbol(lowering, "−", ATOM_ORDINARY), BINDS_ATOM, 0);
}

static Phrase lower_hypergeometric(Lowering *lowering, const ExprNode *node)
{
    const ExprNode *upper = expr_node(lowering->pool, node->operands[0]);
    const ExprNode *lower = expr_node(lowering->pool, node->operands[1]);
    Phrase head = with_scripts(lowering, letter_head(lowering, "F"),
                               lower_integer(lowering, lower->count).notation, NULL);
    const Notation *index = notation_scripts(lowering->arena, compose_empty_atom(lowering->arena),
                                             lower_integer(lowering, upper->count).notation, NULL);
    const Notation *before = compose_atom(
        lowering->arena, lowering_pair(lowering, ROW_PLAIN, index, head.notation), ATOM_ORDINARY);
    Phrase groups[] = {lower_parameters(lowering, upper), lower_parameters(lowering, lower),
                       lower_phrase(lowering, node->operands[2])};
    /* With no dot before it, the first index would pass for a subscript of another factor. */
    return phrase_call(lowering, phrase_make(before, BINDS_ATOM, STARTS_DIGIT),
                       join_groups(lowering, groups, COUNT_OF(groups), 0));
}

static Phrase lower_appell(Lowering *lowering, const ExprNode *node)
{
    const Expr *arguments = node->operands;
    Phrase groups[] = {
        lower_sequence(lowering, arguments, 1), lower_sequence(lowering, arguments + 1, 2),
        lower_sequence(lowering, arguments + 3, 1), lower_sequence(lowering, arguments + 4, 2)};
    Phrase head = with_scripts(lowering, letter_head(lowering, "F"),
                               lower_integer(lowering, 1).notation, NULL);
    return phrase_call(lowering, head, join_groups(lowering, groups, COUNT_OF(groups), 0));
}

static Phrase lower_root(Lowering *lowering, const ExprNode *node)
{
    const Notation *index =
        node->count == 2 ? lower_script(lowering, node->operands[1]).notation : NULL;
    return phrase_root(lowering, lower_phrase(lowering, node->operands[0]), index);
}

static bool is_digit(const ExprPool *pool, Expr expr, const char *digit)
{
    return expr_kind(pool, expr) == EXPR_NUMBER && slice_is(expr_text(pool, expr), digit);
}

static Phrase lower_exp(Lowering *lowering, const ExprNode *node)
{
    return is_digit(lowering->pool, node->operands[0], "1")
               ? lower_constant(lowering, CONSTANT_E)
               : lower_exponential(lowering, node->operands[0]);
}

/* The bars of two neighbours must not join. */
static Phrase lower_conjugate(Lowering *lowering, const ExprNode *node)
{
    Phrase body = lower_phrase(lowering, node->operands[0]);
    Notation *barred = notation_accent(lowering->arena, body.notation, SLICE("\u0305"));
    barred->flags |= NOTATION_STRETCHY;
    return phrase_make(barred, BINDS_APPLICATION, ENDS_BAR | (body.traits & (IS_TALL | STARTS)));
}

static Phrase lower_binomial(Lowering *lowering, const ExprNode *node)
{
    Notation *stack =
        notation_fraction(lowering->arena, lower_phrase(lowering, node->operands[0]).notation,
                          lower_phrase(lowering, node->operands[1]).notation);
    stack->flags |= NOTATION_NO_BAR;
    return phrase_bracketed(lowering, phrase_make(stack, BINDS_ATOM, IS_TALL));
}

static Phrase lower_rising_factorial(Lowering *lowering, const ExprNode *node)
{
    Phrase phrase =
        with_scripts(lowering, phrase_bracketed(lowering, lower_term(lowering, node->operands[0])),
                     lower_script(lowering, node->operands[1]).notation, NULL);
    phrase.precedence = BINDS_POWER;
    return phrase;
}

static Phrase lower_polygamma(Lowering *lowering, const ExprNode *node)
{
    Phrase head = letter_head(lowering, "ψ");
    if (!is_digit(lowering->pool, node->operands[0], "0"))
        head = with_scripts(
            lowering, head, NULL,
            phrase_bracketed(lowering, lower_term(lowering, node->operands[0])).notation);
    return call_on(lowering, head, node->operands + 1, 1);
}

static Phrase lower_lambert_w(Lowering *lowering, const ExprNode *node)
{
    const Notation *branch =
        node->count == 2 ? lower_script(lowering, node->operands[1]).notation : NULL;
    return call_on(lowering, with_scripts(lowering, letter_head(lowering, "W"), branch, NULL),
                   node->operands, 1);
}

static Phrase lower_kronecker_delta(Lowering *lowering, const ExprNode *node)
{
    Phrase delta = with_scripts(lowering, letter_head(lowering, "δ"),
                                lower_sequence(lowering, node->operands, 2).notation, NULL);
    return phrase_make(delta.notation, BINDS_ATOM,
                       STARTS_LETTER | ENDS_LETTER | ENDS_CALLABLE | IS_NAME);
}

/* Mathematica's Derivative[1, 0][f] is f with the orders over it. No notation for anything else. */
static Phrase lower_derivative_of_function(Lowering *lowering, const ExprNode *node)
{
    const ExprNode *orders = expr_node(lowering->pool, node->operands[0]);
    if (node->count != 2 || orders->kind != EXPR_CALL ||
        !slice_is(expr_text(lowering->pool, orders->name), "Derivative"))
        return (Phrase){0};
    Phrase script =
        orders->count == 1 && is_digit(lowering->pool, orders->operands[0], "1")
            ? phrase_make(lowering_symbol(lowering, "′", ATOM_ORDINARY), BINDS_ATOM, 0)
            : phrase_bracketed(lowering, lower_sequence(lowering, orders->operands, orders->count));
    return phrase_raised(lowering, lower_term(lowering, node->operands[1]), script);
}

static Phrase lower_application(Lowering *lowering, const ExprNode *node)
{
    Phrase derivative = lower_derivative_of_function(lowering, node);
    if (derivative.notation)
        return derivative;
    bool is_derivative = expr_is_function(lowering->pool, node->operands[0], FUNCTION_APPLY);
    Phrase head =
        lower_operand(lowering, node->operands[0], is_derivative ? BINDS_POWER : BINDS_ATOM);
    return call_on(lowering, head, node->operands + 1, node->count - 1);
}

static Phrase lower_transpose(Lowering *lowering, const ExprNode *node)
{
    return phrase_raised(lowering, lower_term(lowering, node->operands[0]),
                         phrase_make(lowering_symbol(lowering, "⊤", ATOM_ORDINARY), BINDS_ATOM, 0));
}

static Phrase lower_not(Lowering *lowering, const ExprNode *node)
{
    Phrase operand = lower_operand(lowering, node->operands[0], BINDS_ATOM);
    return phrase_make(lowering_pair(lowering, ROW_APPLICATION,
                                     lowering_symbol(lowering, "¬", ATOM_ORDINARY),
                                     operand.notation),
                       BINDS_RELATION, operand.traits & IS_TALL);
}

static Phrase lower_lambda(Lowering *lowering, const ExprNode *node)
{
    const ExprNode *variables = expr_node(lowering->pool, node->operands[0]);
    Phrase left =
        lower_phrase(lowering, variables->count == 1 ? variables->operands[0] : node->operands[0]);
    Phrase body = lower_phrase(lowering, node->operands[1]);
    return phrase_make(lowering_infix(lowering, ROW_RELATION, left.notation,
                                      lowering_symbol(lowering, "↦", ATOM_RELATION), body.notation),
                       BINDS_ARROW, body.traits & IS_TALL);
}

static Phrase lower_fenced(Lowering *lowering, const ExprNode *node)
{
    const Style *style = &styles[node->code];
    Phrase phrase = phrase_fenced(
        lowering, style->text, lower_sequence(lowering, node->operands, node->count), style->close);
    return phrase_make(phrase.notation, BINDS_ATOM,
                       (phrase.traits & IS_TALL) | (node->code == FUNCTION_ABS ? ENDS_BAR : 0));
}

static Phrase lower_postfix(Lowering *lowering, const ExprNode *node)
{
    Phrase operand = lower_operand(lowering, node->operands[0], BINDS_ATOM);
    const Notation *mark = lowering_symbol(lowering, styles[node->code].text, ATOM_CLOSE);
    return phrase_make(lowering_pair(lowering, ROW_APPLICATION, operand.notation, mark),
                       BINDS_POWER, operand.traits & (STARTS | IS_TALL));
}

Phrase lower_function(Lowering *lowering, const ExprNode *node)
{
    const Style *style = &styles[node->code];
    switch (style->form) {
    case FORM_OPERATOR:
    case FORM_CIRCULAR:
        return lower_operator(lowering, node, NULL);
    case FORM_LETTER:
        return call_on(lowering, letter_head(lowering, style->text), node->operands, node->count);
    case FORM_SUBSCRIPTED:
        return call_on(lowering,
                       with_scripts(lowering, letter_head(lowering, style->text),
                                    lower_script(lowering, node->operands[0]).notation, NULL),
                       node->operands + 1, 1);
    case FORM_ELLIPTIC:
        return lower_elliptic(lowering, node);
    case FORM_FENCED:
        return lower_fenced(lowering, node);
    case FORM_POSTFIX:
        return lower_postfix(lowering, node);
    case FORM_OWN:
        return style->lower(lowering, node);
    case FORM_CALL:
        break;
    }
    return call_on(lowering, lower_function_name(lowering, node->code), node->operands,
                   node->count);
}
