/* Puts marks in the place of the named forms, and leaves all else in the order that the user wrote.
 * A form's value is its first occurrence; one of the opposite sign passes a minus sign upwards. */
#include "expr/shrink/stages.h"

/* An expression, or its negative. */
typedef struct {
    Expr expr;
    bool is_flipped;
} Term;

/* An operand of a sum or product, as written. */
typedef struct {
    Site site;
    Signed form;
} Operand;

typedef struct {
    Forms *forms;
    ExprPool *pool;
    Term *of_site;
    Term *mark_of_form; /* equals the form with a positive sign */
    ExprList stack;
} Marker;

static Term mark_site(Marker *marker, Site site);

static Expr negated(ExprPool *pool, Expr expr)
{
    const ExprNode *node = expr_node(pool, expr);
    if (node->kind == EXPR_NEGATE)
        return node->operands[0];
    if (node->kind != EXPR_PRODUCT || !expr_is_negative_number(pool, node->operands[0]))
        return expr_unary(pool, EXPR_NEGATE, expr);
    Expr *factors = allocate(node->count, sizeof *factors);
    memcpy(factors, node->operands, node->count * sizeof *factors);
    factors[0] = without_minus_sign(pool, factors[0]);
    Expr product = expr_with_operands(pool, expr, factors);
    free(factors);
    return product;
}

static Expr settled(ExprPool *pool, Term term)
{
    return term.is_flipped ? negated(pool, term.expr) : term.expr;
}

/* Records the value of a named form, from an occurrence with the sign that `form` has. */
static void define(Marker *marker, Signed form, Term value)
{
    const ExprNode *node = expr_node(marker->pool, value.expr);
    if (node->kind == EXPR_PRODUCT && expr_is_negative_number(marker->pool, node->operands[0]))
        value = (Term){negated(marker->pool, value.expr), !value.is_flipped};
    if (mark_value(marker->pool, value.expr) == NO_EXPR)
        value.expr = mark_new(marker->pool, value.expr);
    marker->mark_of_form[form >> 1] = (Term){value.expr, value.is_flipped != (form & 1)};
}

static Term mark_of(const Marker *marker, Signed form)
{
    Term mark = marker->mark_of_form[form >> 1];
    return (Term){mark.expr, mark.is_flipped != (form & 1)};
}

/* The operands of one sum or product, while its named groups claim theirs. */
typedef struct {
    ExprKind kind;
    const Operand *operands;
    size_t count;
    Map first_free;     /* by form: 1 + the first operand of that form that no group has claimed */
    size_t *next_alike; /* by operand: likewise for the next one */
    Term *terms;        /* by operand: what stands there, once known */
    bool *is_claimed;
} Claims;

typedef VECTOR(size_t) IndexList;

/* In a product the signs of the factors do not matter. */
static uint64_t claim_key(const Claims *claims, Signed form)
{
    return claims->kind == EXPR_SUM ? form : form & ~1U;
}

static void claim_operands(const Forms *forms, Claims *claims, Signed part, IndexList *claimed)
{
    const Form *form = form_of(forms, part);
    if (form_is_group(form)) {
        for (size_t i = 0; i < form->count; i++)
            claim_operands(forms, claims, form_parts(forms, form)[i] ^ (part & 1), claimed);
        return;
    }
    MapValue *first = map_insert(&claims->first_free, claim_key(claims, part));
    size_t index = first->number - 1;
    first->number = claims->next_alike[index];
    claims->is_claimed[index] = true;
    vector_push(claimed, index);
}

static int compare_indexes(const void *first, const void *second)
{
    size_t a = *(const size_t *)first, b = *(const size_t *)second;
    return (a > b) - (a < b);
}

static Term mark_operands(Marker *marker, Signed form, const Operand *operands, size_t count);

/* Puts the group's mark where the first of its operands stood. */
static void place_group(Marker *marker, Claims *claims, Signed group)
{
    IndexList claimed = {0};
    vector_reserve(&claimed, 2);
    claim_operands(marker->forms, claims, group, &claimed);
    qsort(claimed.items, claimed.count, sizeof(size_t), compare_indexes);
    Operand *operands = allocate(claimed.count, sizeof *operands);
    if (claims->kind == EXPR_PRODUCT)
        group &= ~1U;
    for (size_t i = 0; i < claimed.count; i++) {
        operands[i] = claims->operands[claimed.items[i]];
        if (claims->kind == EXPR_PRODUCT)
            group ^= operands[i].form & 1;
    }
    if (marker->mark_of_form[group >> 1].expr == NO_EXPR)
        define(marker, group, mark_operands(marker, group, operands, claimed.count));
    claims->terms[claimed.items[0]] = mark_of(marker, group);
    free(operands);
    vector_free(&claimed);
}

static void list_named_groups(const Forms *forms, Signed whole, SignedList *groups)
{
    const Form *form = form_of(forms, whole);
    for (size_t i = 0; i < form->count; i++) {
        Signed part = form_parts(forms, form)[i] ^ (whole & 1);
        if (form_is_group(form_of(forms, part)) && form_of(forms, part)->is_named)
            vector_push(groups, part);
        else if (form_is_group(form_of(forms, part)))
            list_named_groups(forms, part, groups);
    }
}

static void place_groups(Marker *marker, Claims *claims, const SignedList *groups)
{
    claims->next_alike = allocate(claims->count, sizeof(size_t));
    for (size_t i = claims->count; i-- > 0;) {
        MapValue *first =
            map_insert(&claims->first_free, claim_key(claims, claims->operands[i].form));
        claims->next_alike[i] = first->number;
        first->number = i + 1;
    }
    for (size_t i = 0; i < groups->count; i++)
        place_group(marker, claims, groups->items[i]);
    free(claims->next_alike);
    map_free(&claims->first_free);
}

static Term join_terms(Marker *marker, ExprKind kind, const Term *terms, size_t count)
{
    Term whole = {0};
    size_t first = marker->stack.count;
    for (size_t i = 0; i < count; i++) {
        if (terms[i].expr == NO_EXPR)
            continue;
        whole = (Term){terms[i].expr, whole.is_flipped != terms[i].is_flipped};
        vector_push(&marker->stack,
                    kind == EXPR_SUM ? settled(marker->pool, terms[i]) : terms[i].expr);
    }
    size_t kept = marker->stack.count - first;
    marker->stack.count = first;
    if (kept == 1)
        return whole;
    return (Term){expr_compound(marker->pool, kind, vector_from(&marker->stack, first), kept),
                  kind == EXPR_PRODUCT && whole.is_flipped};
}

/* The sum or product of the operands, which is `form`. */
static Term mark_operands(Marker *marker, Signed form, const Operand *operands, size_t count)
{
    Claims claims = {
        .kind = form_of(marker->forms, form)->kind, .operands = operands, .count = count};
    claims.terms = allocate_zeroed(count, sizeof(Term));
    claims.is_claimed = allocate_zeroed(count, sizeof(bool));
    SignedList groups = {0};
    list_named_groups(marker->forms, form, &groups);
    if (groups.count)
        place_groups(marker, &claims, &groups);
    vector_free(&groups);
    for (size_t i = 0; i < count; i++)
        if (!claims.is_claimed[i])
            claims.terms[i] = mark_site(marker, operands[i].site);
    Term whole = join_terms(marker, claims.kind, claims.terms, count);
    free(claims.terms);
    free(claims.is_claimed);
    return whole;
}

static Term mark_commuting(Marker *marker, Site site)
{
    size_t count = expr_node(marker->pool, site_expr(site))->count;
    Operand *operands = allocate(count, sizeof *operands);
    for (size_t i = 0; i < count; i++) {
        operands[i].site = scope_operand(&marker->forms->scope, site, i);
        operands[i].form = marker->forms->of_site[operands[i].site];
    }
    Term whole = mark_operands(marker, marker->forms->of_site[site], operands, count);
    free(operands);
    return whole;
}

/* What the operator makes of a minus sign on its first operand; PARITY_NONE if it must keep it. */
static Parity parity_of(const ExprPool *pool, const ExprNode *node)
{
    if (node->kind == EXPR_POWER)
        return exponent_parity(pool, node->operands[1]);
    return node->kind == EXPR_RECIPROCAL ? PARITY_ODD : PARITY_NONE;
}

static Term mark_ordered(Marker *marker, Site site)
{
    const ExprNode *node = expr_node(marker->pool, site_expr(site));
    if (node->count == 0)
        return (Term){site_expr(site), false};
    Parity parity = parity_of(marker->pool, node);
    bool is_flipped = false;
    size_t first = marker->stack.count;
    for (size_t i = 0; i < node->count; i++) {
        Term term = mark_site(marker, scope_operand(&marker->forms->scope, site, i));
        if (i == 0 && parity != PARITY_NONE) {
            is_flipped = term.is_flipped && parity == PARITY_ODD;
            term.is_flipped = false;
        }
        vector_push(&marker->stack, settled(marker->pool, term));
    }
    marker->stack.count = first;
    return (Term){
        expr_with_operands(marker->pool, site_expr(site), vector_from(&marker->stack, first)),
        is_flipped};
}

static Term mark_anew(Marker *marker, Site site)
{
    const Scope *scope = &marker->forms->scope;
    if (expr_kind(marker->pool, site_expr(site)) == EXPR_NEGATE) {
        Term term = mark_site(marker, scope_operand(scope, site, 0));
        return (Term){
            term.is_flipped ? term.expr : expr_unary(marker->pool, EXPR_NEGATE, term.expr), false};
    }
    Signed form = marker->forms->of_site[site];
    bool is_named = form_of(marker->forms, form)->is_named;
    if (is_named && marker->mark_of_form[form >> 1].expr != NO_EXPR)
        return mark_of(marker, form);
    Term value =
        scope_commutes(scope, site) ? mark_commuting(marker, site) : mark_ordered(marker, site);
    if (!is_named)
        return value;
    define(marker, form, value);
    return mark_of(marker, form);
}

static Term mark_site(Marker *marker, Site site)
{
    if (scope_role(&marker->forms->scope, site) == SITE_ATOM)
        return (Term){site_expr(site), false};
    if (marker->of_site[site].expr == NO_EXPR)
        marker->of_site[site] = mark_anew(marker, site);
    return marker->of_site[site];
}

void mark_named_forms(Forms *forms, Expr *roots, size_t count)
{
    Marker marker = {.forms = forms, .pool = forms->dictionary->pool};
    marker.of_site = allocate_zeroed(forms->scope.site_count, sizeof(Term));
    marker.mark_of_form = allocate_zeroed(forms->forms.count, sizeof(Term));
    for (size_t i = 0; i < count; i++)
        if (roots[i] != NO_EXPR)
            roots[i] = settled(marker.pool, mark_site(&marker, site_outside(roots[i])));
    free(marker.of_site);
    free(marker.mark_of_form);
    vector_free(&marker.stack);
}
