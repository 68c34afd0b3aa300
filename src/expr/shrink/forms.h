/* Forms: expressions up to sign and up to the order of terms and factors. a - b and b - a are one
 * form with two signs, so a repeat is found by comparing two integers. */
#ifndef EXPR_SHRINK_FORMS_H
#define EXPR_SHRINK_FORMS_H

#include "expr/shrink/scope.h"

/* Twice the index of a form, plus 1 if it is negated. Indexes start at 1. */
typedef uint32_t Signed;
typedef VECTOR(Signed) SignedList;

typedef struct {
    Expr model;     /* one expression of this form, or NO_EXPR for a group */
    uint32_t first; /* where its parts start in Forms.parts */
    uint32_t count;
    uint8_t kind; /* ExprKind */
    uint8_t role; /* SiteRole */
    bool commutes : 1;
    bool is_monomial : 1; /* atoms, their powers and products: plain enough as it is */
    bool is_held : 1;     /* see scope_is_held() */
    bool is_named : 1;
} Form;

typedef struct {
    const Dictionary *dictionary;
    Scope scope;
    /* Looks through names and marks, and merges short sums into sums and products into products.
     * A form is then what a definition means, however it was cut into names. */
    bool sees_through;
    VECTOR(Form) forms;
    SignedList parts; /* of a product they are never negated: the sign is the whole product's */
    Signed *of_site;  /* 0 until known */
    struct FormSlot *slots; /* finds a form by its parts */
    size_t slot_count;

    SignedList stack;
} Forms;

Forms forms_new(const Dictionary *dictionary, bool sees_through);
/* Frees what only forms_find() needs. */
void forms_close(Forms *forms);
void forms_free(Forms *forms);
Signed forms_find(Forms *forms, Site site);
/* A new form for two parts of longer sums or products. */
Signed forms_add_group(Forms *forms, ExprKind kind, Signed first, Signed second);

static inline Form *form_of(const Forms *forms, Signed form)
{
    return &forms->forms.items[form >> 1];
}

static inline Signed *form_parts(const Forms *forms, const Form *form)
{
    return forms->parts.items + form->first;
}

static inline bool form_is_group(const Form *form)
{
    return form->model == NO_EXPR;
}

typedef enum { PARITY_NONE, PARITY_EVEN, PARITY_ODD } Parity;

/* Of an exponent that is written as a whole number. */
Parity exponent_parity(const ExprPool *pool, Expr exponent);
Expr without_minus_sign(ExprPool *pool, Expr negative_number);

/* A mark wraps a value that is to be named. It is a call with an empty name, which no input has. */
Expr mark_new(ExprPool *pool, Expr value);
/* What it wraps, or NO_EXPR if it is not a mark. */
Expr mark_value(const ExprPool *pool, Expr expr);

#endif
