/* Breaks a formula into lines, none of them wider than the page.
 *
 * It breaks at relations first, then in the shallowest sums, then in products. What cannot be
 * broken and does not fit takes a linear form, such as (…)/(…); a picture is never sliced. */
#ifndef NOTATION_BREAKING_H
#define NOTATION_BREAKING_H

#include "notation/typeset.h"

typedef struct {
    Length indent;
    const Notation *row; /* balanced in itself: a bracket that spans lines is a lone atom */
    const Box *box;      /* the row, set */
    /* The formula's number, on the one line that carries it, or NULL. It belongs at the right
     * margin, where room is left for it. The row may be empty. */
    const Notation *tag;
    const Box *tag_box;
    bool is_first, is_last; /* a formula that fits has one line, which is both */
} MathLine;

/* Returns false to stop the breaking. */
typedef bool MathLineFunction(void *context, const MathLine *line);

typedef struct {
    Typesetter *typesetter;
    MathStyle style;
    Length width; /* 0 for no limit, so that only the author's own line ends break */
    /* If not NULL, the first line starts with `lead` and an equals sign. The lead is set flush
     * right in `lead_width`, so that a block of definitions aligns. */
    const Notation *lead;
    Length lead_width;
    MathLineFunction *take_line;
    void *context;
} Breaking;

/* Passes on the lines in order; there is at least one, and each lasts only for its call. To keep
 * memory flat it calls typesetter_forget() at will. Returns false if it was stopped. */
bool break_formula(const Breaking *breaking, const Notation *formula);

#endif
