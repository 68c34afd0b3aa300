/* The blank between two atoms. */
#include "notation/typeset/setting.h"

enum { THIN = 3, MEDIUM = 4, THICK = 5, UNITS_PER_EM = 18 };

/* Rule 20, in math units. Scripts get only the spaces that are negative here. */
/* clang-format off */
static const signed char spaces[ATOM_CLASS_COUNT][ATOM_CLASS_COUNT] = {
    /*                    ordinary operator binary  relation open    close punctuation inner */
    [ATOM_ORDINARY]    = {0,       -THIN,   MEDIUM, THICK,   0,      0,    0,          THIN},
    [ATOM_OPERATOR]    = {-THIN,   -THIN,   MEDIUM, THICK,   0,      0,    0,          THIN},
    [ATOM_BINARY]      = {MEDIUM,  MEDIUM,  MEDIUM, THICK,   MEDIUM, 0,    0,          MEDIUM},
    [ATOM_RELATION]    = {THICK,   THICK,   THICK,  0,       THICK,  0,    0,          THICK},
    [ATOM_OPEN]        = {0,       0,       0,      0,       0,      0,    0,          0},
    [ATOM_CLOSE]       = {0,       -THIN,   MEDIUM, THICK,   0,      0,    0,          THIN},
    [ATOM_PUNCTUATION] = {THIN,    THIN,    THIN,   THIN,    THIN,   THIN, THIN,       THIN},
    [ATOM_INNER]       = {THIN,    -THIN,   MEDIUM, THICK,   THIN,   0,    THIN,       THIN},
};
/* clang-format on */

static int units_between(Setting setting, unsigned left, unsigned right)
{
    int units = (int)spaces[left][right];
    return units < 0 ? -units : setting.style < STYLE_SCRIPT ? units : 0;
}

static bool are_factors(Edge left, Edge right)
{
    const unsigned whole = 1 << ATOM_ORDINARY | 1 << ATOM_OPERATOR | 1 << ATOM_INNER;
    return (whole | 1 << ATOM_CLOSE) >> left.atom_class & 1 && left.contour != CONTOUR_SIGN &&
           (whole | 1 << ATOM_OPEN) >> right.atom_class & 1;
}

static bool makes_longer_word(Edge left, Edge right)
{
    return (left.contour == CONTOUR_WORD && is_alphanumeric(right)) ||
           (right.contour == CONTOUR_WORD && is_alphanumeric(left));
}

/* Whether cells need a blank that TeX's rules do not give. */
static bool would_run_together(Setting setting, RowRole role, Edge left, Edge right)
{
    if (left.atom_class == ATOM_OPEN || right.atom_class == ATOM_CLOSE ||
        right.atom_class == ATOM_PUNCTUATION)
        return makes_longer_word(left, right);
    if (role == ROW_PRODUCT && are_factors(left, right))
        return setting.style < STYLE_SCRIPT || left.contour != CONTOUR_DIGIT ||
               right.contour != CONTOUR_LETTER;
    if (left.contour == CONTOUR_BAR || right.contour == CONTOUR_BAR)
        return true;
    if (left.contour == CONTOUR_APART || right.contour == CONTOUR_APART)
        return left.contour != CONTOUR_SIGN &&
               (right.contour != CONTOUR_SIGN || setting.style < STYLE_SCRIPT);
    return makes_longer_word(left, right);
}

Length space_between(const Typesetter *typesetter, Setting setting, RowRole role, Edge left,
                     Edge right)
{
    if (typesetter->on_grid) {
        /* A whole cell is too much for an inner atom's thin space. */
        unsigned first = left.atom_class == ATOM_INNER ? ATOM_ORDINARY : left.atom_class;
        unsigned second = right.atom_class == ATOM_INNER ? ATOM_ORDINARY : right.atom_class;
        return units_between(setting, first, second) > 0 ||
               would_run_together(setting, role, left, right);
    }
    int units = units_between(setting, left.atom_class, right.atom_class);
    /* An author would put a thin space beside a long name, and after a root. */
    if (units == 0 && role == ROW_PRODUCT && are_factors(left, right) &&
        (left.contour == CONTOUR_WORD || left.contour == CONTOUR_APART ||
         right.contour == CONTOUR_WORD))
        units = THIN;
    return units * em_of(typesetter, setting) / UNITS_PER_EM;
}
