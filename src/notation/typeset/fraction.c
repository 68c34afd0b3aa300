/* Fractions, and stacks without a bar: rule 15. */
#include "notation/typeset/setting.h"

typedef struct {
    Length up, down; /* of the two baselines */
} Shifts;

static Setting for_numerator(const Typesetter *typesetter, Setting setting)
{
    if (!typesetter->on_grid && setting.style < STYLE_SCRIPT_SCRIPT)
        setting.style++;
    return setting;
}

/* Rule 15c. */
static Shifts shifts_without_bar(const Typesetter *typesetter, Setting setting, const Box *upper,
                                 const Box *lower)
{
    Length up = constant_by_style(typesetter, setting, STACK_TOP_DISPLAY_STYLE_SHIFT_UP,
                                  STACK_TOP_SHIFT_UP);
    Length down = constant_by_style(typesetter, setting, STACK_BOTTOM_DISPLAY_STYLE_SHIFT_DOWN,
                                    STACK_BOTTOM_SHIFT_DOWN);
    if (typesetter->on_grid) /* a blank row stands for the bar, except in scripts */
        return (Shifts){upper->depth + (setting.style < STYLE_SCRIPT ? up : 0),
                        fmax(down, lower->height)};
    Length least =
        constant_by_style(typesetter, setting, STACK_DISPLAY_STYLE_GAP_MIN, STACK_GAP_MIN);
    Length lack = fmax(least - (up - upper->depth - (lower->height - down)), 0);
    return (Shifts){up + lack / 2, down + lack / 2};
}

/* Rule 15d. */
static Shifts shifts_with_bar(const Typesetter *typesetter, Setting setting, const Box *upper,
                              const Box *lower, Length thickness)
{
    Length axis = constant(typesetter, setting, AXIS_HEIGHT);
    Length up = constant_by_style(typesetter, setting, FRACTION_NUMERATOR_DISPLAY_STYLE_SHIFT_UP,
                                  FRACTION_NUMERATOR_SHIFT_UP);
    Length down =
        constant_by_style(typesetter, setting, FRACTION_DENOMINATOR_DISPLAY_STYLE_SHIFT_DOWN,
                          FRACTION_DENOMINATOR_SHIFT_DOWN);
    Length above = constant_by_style(typesetter, setting, FRACTION_NUM_DISPLAY_STYLE_GAP_MIN,
                                     FRACTION_NUMERATOR_GAP_MIN);
    Length below = constant_by_style(typesetter, setting, FRACTION_DENOM_DISPLAY_STYLE_GAP_MIN,
                                     FRACTION_DENOMINATOR_GAP_MIN);
    return (Shifts){fmax(up, axis + thickness / 2 + above + upper->depth),
                    fmax(down, thickness / 2 - axis + below + lower->height)};
}

static Length thickness_of(const Typesetter *typesetter, Setting setting, const Notation *node)
{
    if (node->flags & NOTATION_NO_BAR)
        return 0;
    if (node->attributes && node->attributes->thickness > 0 && !typesetter->on_grid)
        return node->attributes->thickness * setting.zoom;
    return constant(typesetter, setting, FRACTION_RULE_THICKNESS);
}

/* The main bar must be the longest. */
static Length width_to_span(const Typesetter *typesetter, Setting setting, Item part)
{
    bool is_fraction = part.left.contour == CONTOUR_BAR || part.right.contour == CONTOUR_BAR;
    return part.box->width + is_fraction * 2 * constant(typesetter, setting, FRACTION_OVERHANG);
}

/* Cells cannot shrink, so a fraction that would be small takes one row. */
static Item set_slashed(Typesetter *typesetter, Setting setting, Item upper, Item lower)
{
    if (has_trait(upper, ITEM_LOOSE | ITEM_NO_SCRIPTS))
        upper = in_parentheses(typesetter, setting, upper);
    if (has_trait(lower, ITEM_LOOSE | ITEM_SEVERAL))
        lower = in_parentheses(typesetter, setting, lower);
    const Box *slash = set_characters(typesetter, setting, SLICE("/")).box;
    Length x = upper.box->width + slash->width;
    return item_of(ASSEMBLE(typesetter, x + lower.box->width, {upper.box, 0, 0},
                            {slash, upper.box->width, 0}, {lower.box, x, 0}),
                   CONTOUR_APART, ITEM_SLASHED | ITEM_LOOSE | ITEM_SEVERAL | ITEM_NO_SCRIPTS);
}

Item set_fraction(Typesetter *typesetter, Setting setting, const Notation *node)
{
    Setting inner = for_numerator(typesetter, setting);
    Item upper = set_node(typesetter, inner, node->children[CHILD_NUMERATOR]);
    Item lower = set_node(typesetter, cramped(inner), node->children[CHILD_DENOMINATOR]);
    Length thickness = thickness_of(typesetter, setting, node);
    if (typesetter->on_grid && setting.style != STYLE_DISPLAY && thickness > 0 &&
        !has_trait(upper, ITEM_TALL) && !has_trait(lower, ITEM_TALL))
        return with_class(set_slashed(typesetter, setting, upper, lower), node->atom_class);

    Length width =
        fmax(width_to_span(typesetter, setting, upper), width_to_span(typesetter, setting, lower));
    const Box *bar = NULL;
    Shifts shifts;
    if (thickness > 0) {
        width = fmax(width, constant(typesetter, setting, FRACTION_WIDTH_MIN));
        bar = bar_box(typesetter, "─", width, thickness);
        shifts = shifts_with_bar(typesetter, setting, upper.box, lower.box, thickness);
    } else {
        shifts = shifts_without_bar(typesetter, setting, upper.box, lower.box);
    }
    Length side = ems_across(typesetter, ABSENT_DELIMITER_WIDTH * setting.zoom);
    const Box *box =
        ASSEMBLE(typesetter, width + 2 * side,
                 {upper.box, side + centred(typesetter, width, upper.box->width), shifts.up},
                 {bar, side, constant(typesetter, setting, AXIS_HEIGHT) - thickness / 2},
                 {lower.box, side + centred(typesetter, width, lower.box->width), -shifts.down});
    return with_class(item_of(box, bar ? CONTOUR_BAR : CONTOUR_APART, ITEM_TALL | ITEM_NO_SCRIPTS),
                      node->atom_class);
}
