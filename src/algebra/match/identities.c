/* Rewriting that turns identities between functions into identities between rational functions.
 * Every rule holds for all complex values. */
#include "algebra/match/match.h"

#include "algebra/form/import.h"

#include <flint/ulong_extras.h>

typedef struct {
    Algebra *algebra;
    Map done;
    Map arguments;
} Rewriter;

static const char *const definitions[FUNCTION_COUNT] = {
    [FUNCTION_SIN] = "(exp(I*u) - exp(-I*u))/(2*I)",
    [FUNCTION_COS] = "(exp(I*u) + exp(-I*u))/2",
    [FUNCTION_TAN] = "sin(u)/cos(u)",
    [FUNCTION_COT] = "cos(u)/sin(u)",
    [FUNCTION_SEC] = "1/cos(u)",
    [FUNCTION_CSC] = "1/sin(u)",
    [FUNCTION_SINH] = "(exp(u) - exp(-u))/2",
    [FUNCTION_COSH] = "(exp(u) + exp(-u))/2",
    [FUNCTION_TANH] = "sinh(u)/cosh(u)",
    [FUNCTION_COTH] = "cosh(u)/sinh(u)",
    [FUNCTION_SECH] = "1/cosh(u)",
    [FUNCTION_CSCH] = "1/sinh(u)",
    [FUNCTION_FACTORIAL] = "gamma(u + 1)",
};

static Form rewrite(void *context, Form form);

static Form rewrite_argument(void *context, Form form)
{
    Rewriter *rewriter = context;
    const MapValue *known = map_find(&rewriter->arguments, form);
    if (known)
        return (Form)known->number;
    Form normal = normal_quotient(rewriter->algebra, rewrite(rewriter, form));
    map_insert(&rewriter->arguments, form)->number = normal;
    return normal;
}

/* Pushes a base and an exponent for each prime factor. A number beyond a word stays whole. */
static void push_primes(Algebra *algebra, const fmpz *number, slong sign, FormList *pairs)
{
    if (!fmpz_fits_si(number) || !algebra_spend(algebra, 1000)) {
        vector_push(pairs, form_big_integer(algebra, number));
        vector_push(pairs, form_integer(algebra, sign));
        return;
    }
    n_factor_t factors;
    n_factor_init(&factors);
    n_factor(&factors, fmpz_get_ui(number), 1);
    for (int i = 0; i < factors.num; i++) {
        vector_push(pairs, form_integer(algebra, (slong)factors.p[i]));
        vector_push(pairs, form_integer(algebra, sign * factors.exp[i]));
    }
}

/* Splits a form into its positive numerical factor, as primes and their exponents, and last the
 * rest, with the exponent 1. Logarithms and powers can be taken of each part alone. */
static FormList split_off_primes(Algebra *algebra, Form form)
{
    FormList pairs = {0};
    Form coefficient = form_coefficient(algebra, form);
    if (form != algebra->zero) {
        Form size = form_function(algebra, FUNCTION_ABS, &coefficient, 1);
        push_primes(algebra, fmpq_numref(form_value(algebra, size)), 1, &pairs);
        push_primes(algebra, fmpq_denref(form_value(algebra, size)), -1, &pairs);
        form = form_divide(algebra, form, size);
    }
    vector_push(&pairs, form);
    vector_push(&pairs, algebra->one);
    return pairs;
}

static Form rewrite_logarithm(Rewriter *rewriter, Form argument)
{
    Algebra *algebra = rewriter->algebra;
    FormList pairs = split_off_primes(algebra, rewrite_argument(rewriter, argument));
    FormList terms = {0};
    for (size_t i = 0; i < pairs.count; i += 2) {
        const char *term = pairs.items[i] == algebra->minus_one ? "I*pi" : "v*log(u)";
        vector_push(&terms, import_formula(algebra, term, pairs.items + i, 2));
    }
    vector_free(&pairs);
    return form_take_sum(algebra, &terms);
}

/* exp(a log b) is b^a. */
static Form exponential_of_term(Algebra *algebra, Form term)
{
    FormSpan factors = form_factors(algebra, &term);
    for (size_t i = 0; i < factors.count; i++) {
        const ExprNode *node = form_node(algebra, factors.items[i]);
        if (form_is_function(algebra, factors.items[i], FUNCTION_LOG) && node->count == 1)
            return form_power(algebra, node->operands[0],
                              form_divide(algebra, term, factors.items[i]));
    }
    return form_power(algebra, algebra->e, term);
}

static Form normal_power(Algebra *algebra, Form base, Form exponent)
{
    if (base == algebra->minus_one || base == algebra->i) {
        const char *angle = base == algebra->i ? "I*pi*u/2" : "I*pi*u";
        exponent = import_formula(algebra, angle, &exponent, 1);
        base = algebra->e;
    }
    exponent = normal_sum(algebra, exponent);
    if (base != algebra->e)
        return form_power(algebra, base, exponent);
    FormSpan terms = form_terms(algebra, &exponent);
    FormList factors = {0};
    for (size_t i = 0; i < terms.count; i++)
        vector_push(&factors, exponential_of_term(algebra, terms.items[i]));
    return form_take_product(algebra, &factors);
}

static Form rewrite_power(Rewriter *rewriter, Form base, Form exponent)
{
    Algebra *algebra = rewriter->algebra;
    exponent = rewrite(rewriter, exponent);
    FormList pairs = split_off_primes(algebra, rewrite_argument(rewriter, base));
    FormList factors = {0};
    for (size_t i = 0; i < pairs.count; i += 2) {
        Form scaled = form_multiply(algebra, pairs.items[i + 1], exponent);
        vector_push(&factors, normal_power(algebra, pairs.items[i], scaled));
    }
    vector_free(&pairs);
    return form_take_product(algebra, &factors);
}

static Form rewrite_anew(Rewriter *rewriter, Form form)
{
    Algebra *algebra = rewriter->algebra;
    const ExprNode *node = form_node(algebra, form);
    if (form_is_rigid(algebra, form))
        return holds_entries(node) ? form_map(algebra, form, rewrite_argument, rewriter) : form;
    if (node->kind == EXPR_POWER && !form_integer_value(algebra, node->operands[1]))
        return rewrite_power(rewriter, node->operands[0], node->operands[1]);
    if (node->kind == EXPR_SUM || node->kind == EXPR_PRODUCT || node->kind == EXPR_POWER)
        return form_map(algebra, form, rewrite, rewriter);
    if (form_is_function(algebra, form, FUNCTION_LOG)) {
        Form logarithm = rewrite_logarithm(rewriter, node->operands[0]);
        return node->count == 1 ? logarithm
                                : form_divide(algebra, logarithm,
                                              rewrite_logarithm(rewriter, node->operands[1]));
    }
    if (node->kind == EXPR_FUNCTION && definitions[node->code])
        return rewrite(rewriter,
                       import_formula(algebra, definitions[node->code], node->operands, 1));
    return form_map(algebra, form, rewrite_argument, rewriter);
}

static Form rewrite(void *context, Form form)
{
    Rewriter *rewriter = context;
    const MapValue *known = map_find(&rewriter->done, form);
    if (known || rewriter->algebra->failed)
        return known ? (Form)known->number : form;
    Form rewritten = rewrite_anew(rewriter, form);
    map_insert(&rewriter->done, form)->number = rewritten;
    return rewritten;
}

Form apply_identities(Algebra *algebra, Form form)
{
    Rewriter rewriter = {.algebra = algebra};
    form = rewrite(&rewriter, form);
    map_free(&rewriter.done);
    map_free(&rewriter.arguments);
    return form;
}
