/* Reduces expressions to their forms, by hash-consing sorted and unsigned operands. */
#include "expr/shrink/forms.h"

/* Longer sums are not merged into their parents, which keeps deep nests linear. */
enum { MOST_PARTS_MERGED = 64 };

struct FormSlot {
    uint32_t hash;
    Signed form; /* 0 if the slot is free */
};

Forms forms_new(const Dictionary *dictionary, bool sees_through)
{
    Forms forms = {.dictionary = dictionary, .sees_through = sees_through};
    forms.scope = scope_new(dictionary);
    forms.of_site = allocate_zeroed(forms.scope.site_count, sizeof(Signed));
    /* No site adds more than one form, so the table need never grow. */
    forms.slot_count = forms.scope.compound_sites * 3 / 2 + 1;
    forms.slots = allocate_zeroed(forms.slot_count, sizeof *forms.slots);
    vector_push(&forms.forms, (Form){0});
    vector_reserve(&forms.parts, 1);
    vector_reserve(&forms.stack, 1);
    return forms;
}

void forms_close(Forms *forms)
{
    free(forms->slots);
    forms->slots = NULL;
    vector_free(&forms->stack);
}

void forms_free(Forms *forms)
{
    forms_close(forms);
    scope_free(&forms->scope);
    vector_free(&forms->forms);
    vector_free(&forms->parts);
    free(forms->of_site);
}

Parity exponent_parity(const ExprPool *pool, Expr exponent)
{
    if (expr_kind(pool, exponent) != EXPR_NUMBER)
        return PARITY_NONE;
    Slice text = expr_text(pool, exponent);
    size_t end = text.bytes[0] == '-';
    while (is_ascii_digit(text.bytes[end]))
        end++;
    Slice rest = slice_after(text, end);
    bool is_whole = rest.length == 0 || slice_is(rest, ".") || slice_is(rest, ".0");
    if (!is_whole || end == 0 || !is_ascii_digit(text.bytes[end - 1]))
        return PARITY_NONE;
    return (text.bytes[end - 1] - '0') % 2 ? PARITY_ODD : PARITY_EVEN;
}

Expr without_minus_sign(ExprPool *pool, Expr negative_number)
{
    return expr_atom(pool, EXPR_NUMBER, slice_after(expr_text(pool, negative_number), 1));
}

Expr mark_new(ExprPool *pool, Expr value)
{
    return expr_named(pool, EXPR_CALL, expr_atom(pool, EXPR_SYMBOL, SLICE("")), &value, 1);
}

Expr mark_value(const ExprPool *pool, Expr expr)
{
    const ExprNode *node = expr_node(pool, expr);
    bool is_mark = node->kind == EXPR_CALL && expr_text(pool, node->name).length == 0;
    return is_mark ? node->operands[0] : NO_EXPR;
}

static Signed add_form(Forms *forms, Form form, const Signed *parts)
{
    if (forms->forms.count > UINT32_MAX / 2 || forms->parts.count + form.count > UINT32_MAX)
        out_of_memory();
    form.first = (uint32_t)forms->parts.count;
    vector_reserve(&forms->parts, form.count);
    memcpy(form_parts(forms, &form), parts, form.count * sizeof *parts);
    forms->parts.count += form.count;
    vector_push(&forms->forms, form);
    return (Signed)(forms->forms.count - 1) << 1;
}

static bool is_monomial(const Forms *forms, ExprKind kind, const Signed *parts, size_t count)
{
    if (kind != EXPR_PRODUCT && kind != EXPR_POWER && kind != EXPR_RECIPROCAL)
        return false;
    for (size_t i = 0; i < count; i++)
        if (!form_of(forms, parts[i])->is_monomial)
            return false;
    return true;
}

Signed forms_add_group(Forms *forms, ExprKind kind, Signed first, Signed second)
{
    Signed parts[] = {first, second};
    Form group = {.count = 2, .kind = (uint8_t)kind, .role = SITE_NAMEABLE, .commutes = true};
    group.is_monomial = is_monomial(forms, kind, parts, 2);
    return add_form(forms, group, parts);
}

/* All that tells two forms apart, other than their parts. */
static uint64_t head_of(const Forms *forms, const Form *form)
{
    const ExprNode *node = expr_node(forms->scope.pool, form->model);
    uint64_t identity = form->kind == EXPR_CALL ? node->name : node->code;
    return identity << 16 | (uint64_t)form->kind << 8 | (uint64_t)form->is_held << 4 | form->role;
}

static Signed intern_form(Forms *forms, Form form, const Signed *parts)
{
    uint64_t head = head_of(forms, &form), hash = hash_mix(0, head);
    for (size_t i = 0; i < form.count; i++)
        hash = hash_mix(hash, parts[i]);
    for (size_t i = (hash >> 32) * forms->slot_count >> 32;;
         i = i + 1 < forms->slot_count ? i + 1 : 0) {
        struct FormSlot *slot = &forms->slots[i];
        if (slot->form == 0) {
            *slot = (struct FormSlot){(uint32_t)hash, add_form(forms, form, parts)};
            return slot->form;
        }
        const Form *known = form_of(forms, slot->form);
        if (slot->hash == (uint32_t)hash && known->count == form.count &&
            head_of(forms, known) == head &&
            memcmp(form_parts(forms, known), parts, form.count * sizeof *parts) == 0)
            return slot->form;
    }
}

static int compare_signed(const void *first, const void *second)
{
    Signed a = *(const Signed *)first, b = *(const Signed *)second;
    return (a > b) - (a < b);
}

static void sort_parts(Signed *parts, size_t count)
{
    if (count > 16) {
        qsort(parts, count, sizeof *parts, compare_signed);
        return;
    }
    for (size_t i = 1; i < count; i++) {
        Signed part = parts[i];
        size_t place = i;
        for (; place > 0 && parts[place - 1] > part; place--)
            parts[place] = parts[place - 1];
        parts[place] = part;
    }
}

/* Puts the parts in their standard order and signs, and returns the sign that this took out. */
static Signed standardise(const Forms *forms, const Form *form, Signed *parts)
{
    const ExprPool *pool = forms->scope.pool;
    Signed sign = 0;
    if (form->kind == EXPR_PRODUCT || form->kind == EXPR_RECIPROCAL) {
        for (size_t i = 0; i < form->count; i++) {
            sign ^= parts[i] & 1;
            parts[i] &= ~1U;
        }
    } else if (form->kind == EXPR_POWER) {
        Parity parity = exponent_parity(pool, expr_node(pool, form->model)->operands[1]);
        sign = parity == PARITY_ODD ? parts[0] & 1 : 0;
        parts[0] &= parity == PARITY_NONE ? ~0U : ~1U;
    }
    if (form->commutes)
        sort_parts(parts, form->count);
    if (form->commutes && form->kind == EXPR_SUM && (parts[0] & 1)) {
        sign = 1;
        for (size_t i = 0; i < form->count; i++)
            parts[i] ^= 1;
    }
    return sign;
}

static void push_part(Forms *forms, const Form *parent, Signed part)
{
    const Form *form = form_of(forms, part);
    if (!forms->sees_through || !parent->commutes || !form->commutes ||
        form->kind != parent->kind || form->count > MOST_PARTS_MERGED) {
        vector_push(&forms->stack, part);
        return;
    }
    for (size_t i = 0; i < form->count; i++) {
        bool takes_sign = form->kind == EXPR_SUM || i == 0;
        vector_push(&forms->stack, form_parts(forms, form)[i] ^ (takes_sign ? part & 1 : 0));
    }
}

static Signed add_atom(Forms *forms, Expr atom, bool is_held)
{
    Form form = {.model = atom,
                 .kind = (uint8_t)expr_kind(forms->scope.pool, atom),
                 .role = SITE_ATOM,
                 .is_monomial = true,
                 .is_held = is_held};
    return add_form(forms, form, forms->stack.items);
}

static Signed find_atom(Forms *forms, Site site)
{
    ExprPool *pool = forms->dictionary->pool;
    if (!expr_is_negative_number(pool, site_expr(site)))
        return add_atom(forms, site_expr(site), scope_is_held(&forms->scope, site));
    Expr number = without_minus_sign(pool, site_expr(site));
    if (site_outside(number) < forms->scope.site_count)
        return forms_find(forms, site_outside(number)) ^ 1;
    return add_atom(forms, number, false) ^ 1;
}

static Signed find_anew(Forms *forms, Site site)
{
    Expr expr = site_expr(site);
    const ExprNode *node = expr_node(forms->scope.pool, expr);
    if (forms->sees_through) {
        Expr value = node->kind == EXPR_SYMBOL ? dictionary_value(forms->dictionary, expr)
                                               : mark_value(forms->scope.pool, expr);
        if (value != NO_EXPR)
            return forms_find(forms, site_outside(value));
    }
    SiteRole role = scope_role(&forms->scope, site);
    if (role == SITE_ATOM)
        return find_atom(forms, site);
    if (node->kind == EXPR_NEGATE)
        return forms_find(forms, scope_operand(&forms->scope, site, 0)) ^ 1;

    Form form = {.model = expr, .kind = node->kind, .role = (uint8_t)role};
    form.is_held = scope_is_held(&forms->scope, site);
    form.commutes = scope_commutes(&forms->scope, site);
    size_t first = forms->stack.count;
    for (size_t i = 0; i < node->count; i++)
        push_part(forms, &form, forms_find(forms, scope_operand(&forms->scope, site, i)));
    form.count = (uint32_t)(forms->stack.count - first);
    forms->stack.count = first;
    Signed *parts = forms->stack.items + first;
    Signed sign = standardise(forms, &form, parts);
    form.is_monomial = is_monomial(forms, node->kind, parts, form.count);
    return intern_form(forms, form, parts) | sign;
}

Signed forms_find(Forms *forms, Site site)
{
    if (!forms->of_site[site])
        forms->of_site[site] = find_anew(forms, site);
    return forms->of_site[site];
}
