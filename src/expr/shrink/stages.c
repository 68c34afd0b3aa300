/* SHRINK for a reader: runs the stages. */
#include "expr/shrink/stages.h"

static void add_in_order(const Forms *forms, Signed root, bool *seen, FormOrder *order)
{
    if (seen[root >> 1])
        return;
    seen[root >> 1] = true;
    const Form *form = form_of(forms, root);
    for (size_t i = 0; i < form->count; i++)
        add_in_order(forms, form_parts(forms, form)[i], seen, order);
    vector_push(order, root >> 1);
}

/* Returns whether any form is to be named. */
static bool choose_names(Forms *forms, const SignedList *roots, size_t width)
{
    FormOrder order = {0};
    bool *seen = allocate_zeroed(forms->forms.count, sizeof *seen);
    for (size_t i = 0; i < roots->count; i++)
        add_in_order(forms, roots->items[i], seen, &order);
    free(seen);
    choose_repeats(forms, &order, roots);
    choose_for_width(forms, &order, roots, width);
    vector_free(&order);
    for (size_t i = 1; i < forms->forms.count; i++)
        if (forms->forms.items[i].is_named)
            return true;
    return false;
}

void shrink_for_reader(Dictionary *dictionary, Expr *roots, size_t count, size_t width)
{
    Forms forms = forms_new(dictionary, false);
    SignedList root_forms = {0};
    for (size_t i = 0; i < count; i++)
        if (roots[i] != NO_EXPR)
            vector_push(&root_forms, forms_find(&forms, site_outside(roots[i])));
    forms_close(&forms);
    group_common_parts(&forms);
    bool has_names = choose_names(&forms, &root_forms, width);
    if (has_names)
        mark_named_forms(&forms, roots, count);
    vector_free(&root_forms);
    forms_free(&forms);
    if (has_names)
        name_marks(dictionary, roots, count);
}
