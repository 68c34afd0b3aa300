/* Decides which repeats are worth a name.
 *
 * It minimises the tokens printed plus a price for each name, which stands for the reader's trouble
 * in looking it up. What a name saves depends on the names above and below it, so each sweep
 * settles every form given the others, and the price rises from sweep to sweep. */
#include "expr/shrink/stages.h"

#include <math.h>

enum {
    SWEEPS = 6,
    LEAST_PRICE = 4, /* in tokens, as are the rest */
    SMALLEST_NAMED = 5,
    SMALLEST_NAMED_MONOMIAL = 40,
};

/* Counts are floats, since a tree may be astronomically larger than its DAG. */
typedef struct {
    float uses;    /* how often it is printed, or its name is */
    float tokens;  /* in its value, where a named part is one */
    float written; /* in its value with no names */
} Tally;

static float capped(float count)
{
    return count < 1e15F ? count : 1e15F;
}

static void count_uses(const Forms *forms, const FormOrder *order, const SignedList *roots,
                       Tally *tallies)
{
    for (size_t i = 0; i < order->count; i++)
        tallies[order->items[i]].uses = 0;
    for (size_t i = 0; i < roots->count; i++)
        tallies[roots->items[i] >> 1].uses += 1;
    for (size_t i = order->count; i-- > 0;) {
        const Form *form = &forms->forms.items[order->items[i]];
        float printings = form->is_named ? 1 : capped(tallies[order->items[i]].uses);
        for (size_t j = 0; j < form->count; j++)
            tallies[form_parts(forms, form)[j] >> 1].uses += printings;
    }
}

/* The tokens that a form adds to those of its parts. */
static float own_tokens(const Form *form)
{
    if (form->role == SITE_ATOM)
        return form->kind == EXPR_PRODUCT ? 3 : 1;
    if (form->kind == EXPR_SUM || form->kind == EXPR_PRODUCT)
        return (float)form->count - 1;
    return form->kind == EXPR_RECIPROCAL ? 0 : 1;
}

static void count_tokens(const Forms *forms, const Form *form, Tally *tally, const Tally *tallies)
{
    float tokens = own_tokens(form), written = tokens;
    for (size_t i = 0; i < form->count; i++) {
        Signed part = form_parts(forms, form)[i];
        tokens += form_of(forms, part)->is_named ? 1 : tallies[part >> 1].tokens;
        written += tallies[part >> 1].written;
    }
    tally->tokens = capped(tokens);
    tally->written = capped(written);
}

/* x^2, sin(x)^2, 3*x^2*y and a power of a name are read faster than a name is looked up. */
static bool is_big_enough(const Form *form, const Tally *tally)
{
    int least_written = form->is_monomial ? SMALLEST_NAMED_MONOMIAL : SMALLEST_NAMED;
    int least_shown = form->kind == EXPR_POWER ? 6 : 3;
    return tally->written >= (float)least_written && tally->tokens >= (float)least_shown;
}

/* A sum tends to be a quantity that means something, where a product is just one of its terms. */
static float price_of(const Form *form, float price)
{
    return form->kind == EXPR_PRODUCT || form->kind == EXPR_POWER ? 3 * price : price;
}

static bool may_be_named(const Form *form)
{
    /* The divisor is named instead, so that the fraction shows. */
    return form->role == SITE_NAMEABLE && form->kind != EXPR_RECIPROCAL;
}

/* Returns the number of tokens in the definitions. */
static double sweep(Forms *forms, const FormOrder *order, Tally *tallies, float price)
{
    double total = 0;
    for (size_t i = 0; i < order->count; i++) {
        Form *form = &forms->forms.items[order->items[i]];
        Tally *tally = &tallies[order->items[i]];
        count_tokens(forms, form, tally, tallies);
        float uses = capped(tally->uses);
        float saving = uses * tally->tokens - (uses + tally->tokens + 2);
        form->is_named =
            may_be_named(form) && is_big_enough(form, tally) && saving >= price_of(form, price);
        total += form->is_named ? tally->tokens + 2 : 0;
    }
    return total;
}

void choose_repeats(Forms *forms, const FormOrder *order, const SignedList *roots)
{
    Tally *tallies = allocate_zeroed(forms->forms.count, sizeof *tallies);
    for (size_t i = 0; i < order->count; i++)
        forms->forms.items[order->items[i]].is_named = true;
    count_uses(forms, order, roots, tallies);
    double defined = sweep(forms, order, tallies, 0);
    /* The more names there are, the harder each is to keep in mind. */
    float price = LEAST_PRICE + (float)log2(1 + defined / 64);
    for (int step = 1; step <= SWEEPS + 1 && defined > 0; step++) {
        count_uses(forms, order, roots, tallies);
        defined = sweep(forms, order, tallies, price * fminf(1, (float)step / SWEEPS));
    }
    free(tallies);
}
