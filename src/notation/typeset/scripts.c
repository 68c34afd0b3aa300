/* Scripts beside a base (rule 18), and limits and other matter under and over one (rule 13a). */
#include "notation/typeset/setting.h"

/* How much longer than its label a stretched arrow is, in ems. */
static const double ARROW_MARGIN = 0.55;

/* A script and its place. It is absent if `box` is NULL. */
typedef struct {
    const Box *box;
    Length x, y;
    bool is_small; /* written with the small characters of a cell font */
} Script;

static const Box *set_script(Typesetter *typesetter, Setting setting, const Notation *node)
{
    return node ? set_node(typesetter, setting, node).box : NULL;
}

static Length width_of(const Box *box)
{
    return box ? box->width : 0;
}

/* Rules 18a to 18e. */
static void find_shifts(const Typesetter *typesetter, Setting setting, Item base, Script *lower,
                        Script *upper)
{
    Length up = 0, down = 0;
    if (typesetter->on_grid ? has_trait(base, ITEM_TALL) : !has_trait(base, ITEM_CHARACTER)) {
        up = base.box->height - constant(typesetter, setting, SUPERSCRIPT_BASELINE_DROP_MAX);
        down = base.box->depth + constant(typesetter, setting, SUBSCRIPT_BASELINE_DROP_MIN);
    }
    down = fmax(down, constant(typesetter, setting, SUBSCRIPT_SHIFT_DOWN));
    if (lower->box && (!upper->box || typesetter->on_grid))
        down = fmax(down, lower->box->height - constant(typesetter, setting, SUBSCRIPT_TOP_MAX));
    if (upper->box) {
        MathConstant usual =
            setting.is_cramped ? SUPERSCRIPT_SHIFT_UP_CRAMPED : SUPERSCRIPT_SHIFT_UP;
        up = fmax(fmax(up, constant(typesetter, setting, usual)),
                  upper->box->depth + constant(typesetter, setting, SUPERSCRIPT_BOTTOM_MIN));
    }
    if (lower->box && upper->box) {
        Length bottom = up - upper->box->depth;
        Length lack = constant(typesetter, setting, SUB_SUPERSCRIPT_GAP_MIN) -
                      (bottom - (lower->box->height - down));
        if (lack > 0) {
            Length lift = fmax(
                constant(typesetter, setting, SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT) - bottom, 0);
            up += lift;
            down += lack - lift;
        }
    }
    lower->y = -down;
    upper->y = up;
}

/* The kern at a corner of the box, if it is one glyph of the math font. */
static Length corner_kern(const Typesetter *typesetter, const Box *box, Corner corner, Length y)
{
    MathFont *font = typesetter->font;
    if (box->kind != BOX_GLYPHS || box->glyphs.count != 1 || box->glyphs.face != font->face)
        return 0;
    double em = box->glyphs.size;
    return font->provider->kern(font, box->glyphs.glyphs->index, corner, y / em) * em;
}

/* Of the two heights at which base and script face each other, the tighter one decides. */
static Length script_kern(const Typesetter *typesetter, const Box *base, Script script,
                          bool is_upper)
{
    if (!script.box || base->kind != BOX_GLYPHS || typesetter->on_grid)
        return 0;
    Corner of_base = is_upper ? CORNER_TOP_RIGHT : CORNER_BOTTOM_RIGHT;
    Corner of_script = is_upper ? CORNER_BOTTOM_LEFT : CORNER_TOP_LEFT;
    Length heights[] = {is_upper ? base->height : -base->depth,
                        script.y + (is_upper ? -script.box->depth : script.box->height)};
    Length kern = -INFINITY;
    for (size_t i = 0; i < COUNT_OF(heights); i++)
        kern =
            fmax(kern, corner_kern(typesetter, base, of_base, heights[i]) +
                           corner_kern(typesetter, script.box, of_script, heights[i] - script.y));
    return kern;
}

/* Brings the script into the top or bottom row of its base, if the font has the characters. */
static void make_small(Typesetter *typesetter, Item base, Script *script, bool is_upper)
{
    if (!script->box)
        return;
    Slice small =
        cell_font_script(typesetter->font, typesetter->arena, row_text(script->box), is_upper);
    if (small.length == 0)
        return;
    script->box = box_cells(typesetter->arena, small);
    script->is_small = true;
    script->y = !has_trait(base, ITEM_TALL) ? 0
                : is_upper                  ? base.box->height - 1
                                            : -base.box->depth;
}

static bool share_a_row(Script lower, Script upper)
{
    return lower.is_small && upper.is_small && lower.y == upper.y;
}

static bool is_prime(const Box *box)
{
    CodePoint first = utf8_first(row_text(box));
    return first == '\'' || (first >= U'′' && first <= U'‴');
}

/* The traits that these scripts give to what they follow. */
static unsigned traits_of(Script lower, Script upper)
{
    return (lower.box ? ITEM_SUBSCRIPTED : 0) |
           (upper.box && !is_prime(upper.box) ? ITEM_SUPERSCRIPTED : 0);
}

static Item put_before(Typesetter *typesetter, Setting setting, Item base, Script lower,
                       Script upper)
{
    Length room = constant(typesetter, setting, SPACE_AFTER_SCRIPT);
    Length past_upper = share_a_row(lower, upper) ? lower.box->width : 0;
    Length x = room + fmax(width_of(lower.box), width_of(upper.box) + past_upper);
    base.box = ASSEMBLE(typesetter, x + base.box->width,
                        {upper.box, x - past_upper - width_of(upper.box), upper.y},
                        {lower.box, x - width_of(lower.box), lower.y}, {base.box, x, 0});
    base.left.contour = CONTOUR_APART;
    base.traits &= ITEM_TALL | ITEM_SEVERAL | ITEM_LOOSE | ITEM_SUBSCRIPTED | ITEM_SUPERSCRIPTED;
    return base;
}

static Item put_after(Typesetter *typesetter, Setting setting, Item base, Script lower,
                      Script upper)
{
    Length end = base.box->width - (has_trait(base, ITEM_LARGE) ? base.italic : 0);
    lower.x = end + script_kern(typesetter, base.box, lower, false);
    upper.x = end + base.italic + script_kern(typesetter, base.box, upper, true);
    if (share_a_row(lower, upper)) {
        if (is_prime(upper.box) || base.box->width == 0) /* f′ₙ and ¹⁴₆C, but xₙ² */
            lower.x += upper.box->width;
        else
            upper.x += lower.box->width;
    }
    Length width = fmax(lower.box ? lower.x + lower.box->width : 0,
                        upper.box ? upper.x + upper.box->width : 0);
    Script first = upper.x < lower.x ? upper : lower, second = upper.x < lower.x ? lower : upper;
    base.box =
        ASSEMBLE(typesetter, width + constant(typesetter, setting, SPACE_AFTER_SCRIPT),
                 {base.box, 0, 0}, {first.box, first.x, first.y}, {second.box, second.x, second.y});
    if (base.right.contour != CONTOUR_APART && base.right.contour != CONTOUR_SIGN)
        base.right.contour = CONTOUR_NONE;
    base.traits &= ITEM_CHARACTER_FIRST | ITEM_TALL | ITEM_SEVERAL | ITEM_LOOSE;
    base.traits |= (uint16_t)traits_of(lower, upper);
    base.italic = base.accent_x = 0;
    return base;
}

/* A reader may have given the node another class than its base has. */
static Item with_class_of(Item item, const Notation *node)
{
    const Notation *base = node->children[CHILD_BASE];
    bool is_inherited = base && base->atom_class == node->atom_class &&
                        (base->kind != NOTATION_ROW || base->flags & NOTATION_GROUP);
    item.traits &= (uint16_t) ~(ITEM_BLANK | ITEM_UNARY_FIRST | ITEM_UNSETTLED | ITEM_STRETCHES);
    return is_inherited ? item : with_class(item, node->atom_class);
}

static Item put_under_and_over(Typesetter *typesetter, Setting setting, Item base, const Box *lower,
                               const Box *upper)
{
    if (!lower && !upper)
        return base;
    const Box *box = base.box;
    Length width = fmax(box->width, fmax(width_of(lower), width_of(upper)));
    Length up = 0, down = 0, slant = base.italic / 2;
    if (upper)
        up = fmax(constant(typesetter, setting, UPPER_LIMIT_GAP_MIN) + upper->depth,
                  constant(typesetter, setting, UPPER_LIMIT_BASELINE_RISE_MIN));
    if (lower)
        down = fmax(constant(typesetter, setting, LOWER_LIMIT_GAP_MIN) + lower->height,
                    constant(typesetter, setting, LOWER_LIMIT_BASELINE_DROP_MIN));
    Length top = typesetter->on_grid ? fmax(box->height, 1) : box->height;
    base.box =
        ASSEMBLE(typesetter, width, {box, centred(typesetter, width, box->width), 0},
                 {lower, centred(typesetter, width, width_of(lower)) - slant, -box->depth - down},
                 {upper, centred(typesetter, width, width_of(upper)) + slant, top + up});
    base.traits = (base.traits & (ITEM_CHARACTER_FIRST | ITEM_SEVERAL | ITEM_LOOSE)) | ITEM_TALL;
    base.left.contour = base.right.contour = CONTOUR_APART;
    base.italic = base.accent_x = 0;
    return base;
}

Item set_scripts(Typesetter *typesetter, Setting setting, const Notation *node)
{
    Item base = set_node(typesetter, setting, node->children[CHILD_BASE]);
    Script lower = {
        .box = set_script(typesetter, for_subscript(setting), node->children[CHILD_LOWER])};
    Script upper = {
        .box = set_script(typesetter, for_superscript(setting), node->children[CHILD_UPPER])};
    bool is_before = node->flags & NOTATION_BEFORE;
    if (!lower.box && !upper.box)
        return with_class_of(base, node);
    if (has_trait(base, ITEM_LIMITS) && setting.style == STYLE_DISPLAY && !is_before)
        return with_class_of(put_under_and_over(typesetter, setting, base, lower.box, upper.box),
                             node);
    unsigned clashes = ITEM_NO_SCRIPTS | (is_before ? 0 : traits_of(lower, upper));
    if (typesetter->on_grid && has_trait(base, clashes))
        base = in_parentheses(typesetter, setting, base);
    find_shifts(typesetter, setting, base, &lower, &upper);
    if (typesetter->on_grid) {
        make_small(typesetter, base, &lower, false);
        make_small(typesetter, base, &upper, true);
    }
    return with_class_of(
        (is_before ? put_before : put_after)(typesetter, setting, base, lower, upper), node);
}

static bool is_stretchy(const Notation *node)
{
    return node && node->kind == NOTATION_SYMBOL && node->flags & NOTATION_STRETCHY;
}

/* The node's box, stretched to the width if the node asks for that. */
static const Box *stretched(Typesetter *typesetter, Setting setting, const Notation *node,
                            const Box *box, Length width)
{
    if (!is_stretchy(node))
        return box;
    MathFont *font = typesetter->font;
    ShapeRequest request = request_for(typesetter, setting, slice_of(node->text));
    Shape shape;
    return font->provider->wide(font, &request, width, FIT_AT_LEAST, &shape)
               ? shape_box(typesetter, &shape)
               : box;
}

static Length fixed_width(const Notation *node, const Box *box)
{
    return node && !is_stretchy(node) ? box->width : 0;
}

Item set_stack(Typesetter *typesetter, Setting setting, const Notation *node)
{
    const Notation *middle = node->children[CHILD_BASE], *under = node->children[CHILD_LOWER],
                   *over = node->children[CHILD_UPPER];
    Item base = set_node(typesetter, setting, middle);
    const Box *lower = set_script(typesetter, for_subscript(setting), under);
    const Box *upper = set_script(typesetter, for_superscript(setting), over);
    Length width = fmax(fixed_width(middle, base.box),
                        fmax(fixed_width(under, lower), fixed_width(over, upper)));
    if (is_stretchy(middle))
        width += 2 * ems_across(typesetter, ARROW_MARGIN / 2 * em_of(typesetter, setting));
    base.box = stretched(typesetter, setting, middle, base.box, width);
    lower = stretched(typesetter, for_subscript(setting), under, lower, width);
    upper = stretched(typesetter, for_superscript(setting), over, upper, width);
    return with_class_of(put_under_and_over(typesetter, setting, base, lower, upper), node);
}
