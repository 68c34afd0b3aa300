/* Names what keeps a formula from fitting its lines.
 *
 * Widths are estimates, in cells: the names must not depend on the font or the output format. */
#include "expr/shrink/stages.h"

#include "text/utf8.h"

#include <math.h>

enum {
    NAME_WIDTH = 3,
    SKELETON_LINES = 3,
    BRACKET_LINES = 2,    /* the most that a bracket in a definition may span */
    NARROWEST_NAMED = 16, /* less than this is not worth looking up */
    NARROWEST_ENTRY = 8,  /* the same, in a matrix */
};

typedef struct {
    Forms *forms;
    float *widths;   /* by form, of its value */
    bool *is_fitted; /* by form */
    float line;
} Fitter;

static float shown_width(const Fitter *fitter, Signed form)
{
    return form_of(fitter->forms, form)->is_named ? NAME_WIDTH : fitter->widths[form >> 1];
}

static bool is_function(const Fitter *fitter, const Form *form, Function function)
{
    return form->kind == EXPR_FUNCTION &&
           expr_is_function(fitter->forms->scope.pool, form->model, function);
}

static float atom_width(const ExprPool *pool, Expr atom)
{
    const ExprNode *node = expr_node(pool, atom);
    if (node->kind < EXPR_CONSTANT)
        return (float)text_cells(expr_text(pool, atom));
    return node->size < 1000 ? (float)node->size : 1000;
}

/* Adds the factors' widths to the numerator's, sides[0], and the denominator's. */
static void add_factors(const Fitter *fitter, const Form *product, float sides[2])
{
    for (size_t i = 0; i < product->count; i++) {
        Signed part = form_parts(fitter->forms, product)[i];
        const Form *factor = form_of(fitter->forms, part);
        if (form_is_group(factor) && !factor->is_named) {
            add_factors(fitter, factor, sides);
        } else {
            float brackets = factor->kind == EXPR_SUM && !factor->is_named ? 2 : 0;
            sides[factor->kind == EXPR_RECIPROCAL] += shown_width(fitter, part) + brackets + 1;
        }
    }
}

static float estimate_width(const Fitter *fitter, const Form *form)
{
    if (form->role == SITE_ATOM)
        return atom_width(fitter->forms->scope.pool, form->model);
    if (form->kind == EXPR_PRODUCT) {
        float sides[2] = {0, 0};
        add_factors(fitter, form, sides);
        return fmaxf(sides[0], sides[1]) - 1;
    }
    float total = 0, widest = 0, gaps = form->count ? (float)form->count - 1 : 0;
    for (size_t i = 0; i < form->count; i++) {
        float width = shown_width(fitter, form_parts(fitter->forms, form)[i]);
        total += width;
        widest = width > widest ? width : widest;
    }
    if (form->kind == EXPR_SUM)
        return total + 3 * gaps;
    if (is_function(fitter, form, FUNCTION_MATRIX) || is_function(fitter, form, FUNCTION_PIECEWISE))
        return widest + 2;
    return total + 2 * gaps + (form->kind >= EXPR_FUNCTION ? 4.0F : 0.0F);
}

/* A part of a longer sum or product was not written as a whole, so it is no unit to the reader. */
static bool may_stand_alone(const Form *form)
{
    return form->role == SITE_NAMEABLE && form->kind != EXPR_RECIPROCAL && !form_is_group(form);
}

static void name_if_wider(Fitter *fitter, Signed part, float width)
{
    Form *form = form_of(fitter->forms, part);
    if (may_stand_alone(form) && fitter->widths[part >> 1] > width)
        form->is_named = true;
}

static void fit_matrix(Fitter *fitter, const Form *matrix)
{
    for (size_t i = 0; i < matrix->count; i++) {
        Signed row_form = form_parts(fitter->forms, matrix)[i];
        const Form *row = form_of(fitter->forms, row_form);
        float share =
            fmaxf(NARROWEST_ENTRY, (fitter->line - 8) / (float)(row->count + !row->count) - 2);
        for (size_t j = 0; j < row->count; j++)
            name_if_wider(fitter, form_parts(fitter->forms, row)[j], share);
        fitter->widths[row_form >> 1] = estimate_width(fitter, row);
    }
}

/* The sum over the columns of the widest entry. */
static float matrix_width(const Fitter *fitter, const Form *matrix)
{
    const Forms *forms = fitter->forms;
    const Signed *rows = form_parts(forms, matrix);
    float total = 2;
    for (size_t column = 0; matrix->count && column < form_of(forms, rows[0])->count; column++) {
        float widest = 0;
        for (size_t i = 0; i < matrix->count; i++)
            widest = fmaxf(widest,
                           shown_width(fitter, form_parts(forms, form_of(forms, rows[i]))[column]));
        total += widest + 2;
    }
    return total;
}

/* Names the parts that would take a linear form, or be in brackets over many lines. */
static void fit_parts(Fitter *fitter, const Form *form)
{
    if (is_function(fitter, form, FUNCTION_MATRIX) && matrix_width(fitter, form) > fitter->line)
        fit_matrix(fitter, form);
    if (form->kind == EXPR_SUM || (form->role == SITE_FRAME && !form->is_held))
        return;
    bool is_picture = form->kind == EXPR_RECIPROCAL || is_function(fitter, form, FUNCTION_SQRT) ||
                      is_function(fitter, form, FUNCTION_EXP);
    for (size_t i = 0; i < form->count; i++) {
        bool must_fit = is_picture || (form->kind == EXPR_POWER && i == 1);
        name_if_wider(fitter, form_parts(fitter->forms, form)[i],
                      must_fit ? fmaxf(NARROWEST_NAMED, fitter->line - 12)
                               : BRACKET_LINES * fitter->line);
    }
}

/* Appends the parts as the reader sees them, with the groups that have no name opened. */
static void list_parts(const Forms *forms, const Form *form, SignedList *parts)
{
    for (size_t i = 0; i < form->count; i++) {
        Signed part = form_parts(forms, form)[i];
        if (form_is_group(form_of(forms, part)) && !form_of(forms, part)->is_named)
            list_parts(forms, form_of(forms, part), parts);
        else
            vector_push(parts, part);
    }
}

static int compare_widths(const void *first, const void *second, void *fitter)
{
    Signed a = *(const Signed *)first, b = *(const Signed *)second;
    float difference = shown_width(fitter, a) - shown_width(fitter, b);
    return difference != 0 ? (difference < 0) - (difference > 0) : (a > b) - (a < b);
}

static float fit_skeleton(Fitter *fitter, Signed root, float room);

/* Narrows one part by about `excess` if it can, and returns by how much it did. */
static float narrow_part(Fitter *fitter, Signed part, float share)
{
    Form *form = form_of(fitter->forms, part);
    float before = shown_width(fitter, part);
    if (form->is_named || before < NARROWEST_NAMED)
        return 0;
    /* A product or a function tells the reader more with its own parts named. */
    bool keeps_shape = form->kind != EXPR_SUM && share >= NARROWEST_NAMED;
    if (keeps_shape || !may_stand_alone(form))
        fit_skeleton(fitter, part, share);
    if (!keeps_shape || fitter->widths[part >> 1] > 2 * share)
        name_if_wider(fitter, part, 0);
    return before - shown_width(fitter, part);
}

/* Narrows the widest parts first, until the whole fits the room. Returns its width. */
static float fit_skeleton(Fitter *fitter, Signed root, float room)
{
    const Form *form = form_of(fitter->forms, root);
    float width = fitter->widths[root >> 1];
    /* A name for each of a great many terms would only make a second long list. */
    bool is_hopeless = (float)form->count * (NAME_WIDTH + 3) > 2 * SKELETON_LINES * fitter->line;
    if (width <= room || is_hopeless || fitter->is_fitted[root >> 1])
        return width;
    fitter->is_fitted[root >> 1] = true;
    SignedList parts = {0};
    list_parts(fitter->forms, form, &parts);
    if (parts.count)
        qsort_r(parts.items, parts.count, sizeof(Signed), compare_widths, fitter);
    for (size_t i = 0; i < parts.count && width > room; i++)
        width -= narrow_part(fitter, parts.items[i], room / (float)parts.count);
    vector_free(&parts);
    return fitter->widths[root >> 1] = width;
}

void choose_for_width(Forms *forms, const FormOrder *order, const SignedList *roots, size_t width)
{
    Fitter fitter = {forms, allocate_zeroed(forms->forms.count, sizeof(float)),
                     allocate_zeroed(forms->forms.count, sizeof(bool)), (float)width};
    for (size_t i = 0; i < order->count; i++) {
        const Form *form = &forms->forms.items[order->items[i]];
        fit_parts(&fitter, form);
        fitter.widths[order->items[i]] = fminf(estimate_width(&fitter, form), 1e15F);
    }
    for (size_t i = 0; i < roots->count; i++)
        if (!form_of(forms, roots->items[i])->is_named)
            fit_skeleton(&fitter, roots->items[i], SKELETON_LINES * fitter.line);
    free(fitter.widths);
    free(fitter.is_fitted);
}
