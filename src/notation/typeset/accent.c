/* Accents (rule 12), bars over and under (rules 9 and 10), braces, and the stroke of negation. */
#include "notation/typeset/setting.h"

#include <unicode/uchar.h>

/* The least gap between a base and an accent that was not drawn to be one, in ems. */
static const double CLEARANCE = 0.06;

static bool is_bar(CodePoint code, unsigned flags)
{
    if (code == 0x305 || code == 0x332 || code == U'‾' || code == '_')
        return true;
    return (code == 0x304 || code == 0x331 || code == U'¯' || code == U'−' || code == U'―') &&
           flags & (NOTATION_STRETCHY | NOTATION_BELOW);
}

static bool is_overlay(CodePoint code)
{
    return code >= 0x300 && u_getCombiningClass((UChar32)code) == 1;
}

static Item covered(Item base, const Box *box)
{
    base.box = box;
    base.traits &= ITEM_TALL | ITEM_CHARACTER | ITEM_SEVERAL | ITEM_LOOSE;
    return with_class(base, ATOM_ORDINARY);
}

static Item put_bar(Typesetter *typesetter, Setting setting, Item base, bool is_below)
{
    const Box *body = base.box;
    Length thickness =
        constant(typesetter, setting, is_below ? UNDERBAR_RULE_THICKNESS : OVERBAR_RULE_THICKNESS);
    Length y = is_below
                   ? -body->depth - constant(typesetter, setting, UNDERBAR_VERTICAL_GAP) - thickness
                   : body->height + constant(typesetter, setting, OVERBAR_VERTICAL_GAP);
    const Box *bar = bar_box(typesetter, is_below ? "\u0332" : "\u0305", body->width, thickness);
    Box *box = ASSEMBLE(typesetter, body->width, {body, 0, 0}, {bar, 0, y});
    if (is_below)
        box->depth += constant(typesetter, setting, UNDERBAR_EXTRA_DESCENDER);
    else
        box->height += constant(typesetter, setting, OVERBAR_EXTRA_ASCENDER);
    base.traits &= (uint16_t)~ITEM_CHARACTER;
    base.accent_x = 0;
    return covered(base, box);
}

/* Cells cannot be struck through, unless by a combining mark. */
static Item put_negation(Typesetter *typesetter, Setting setting, Item base)
{
    Item sign = set_characters(typesetter, setting, SLICE("¬"));
    if (has_trait(base, ITEM_SEVERAL) || sign.right.contour == CONTOUR_WORD)
        base = in_parentheses(typesetter, setting, base);
    Item item = covered(base, ASSEMBLE(typesetter, sign.box->width + base.box->width,
                                       {sign.box, 0, 0}, {base.box, sign.box->width, 0}));
    item.left.contour = sign.left.contour;
    return item;
}

static Shape accent_shape(Typesetter *typesetter, Setting setting, Slice accent, Length width,
                          unsigned flags)
{
    MathFont *font = typesetter->font;
    ShapeRequest request = request_for(typesetter, setting, accent);
    bool is_mark = code_point_cells(utf8_first(accent)) == 0;
    Shape shape = {0};
    if (flags & NOTATION_STRETCHY &&
        font->provider->wide(font, &request, width, is_mark ? FIT_AT_MOST : FIT_NEAREST, &shape))
        return shape;
    if (!font->provider->accent(font, &request, &shape))
        shape = (Shape){0};
    return shape;
}

/* How far up the accent goes from the baseline. */
static Length accent_rise(const Typesetter *typesetter, Setting setting, const Box *base,
                          const Shape *accent, bool is_below)
{
    Length clearance = ems_up(typesetter, CLEARANCE * em_of(typesetter, setting));
    if (is_below)
        return -base->depth - fmax(accent->height + clearance, 0);
    Length rise = fmax(base->height - constant(typesetter, setting, ACCENT_BASE_HEIGHT), 0);
    bool collides = rise - accent->depth < base->height;
    return collides ? base->height + accent->depth + clearance : rise;
}

static Item put_shape(Typesetter *typesetter, Setting setting, Item base, Slice accent,
                      unsigned flags)
{
    const Box *body = base.box;
    bool is_below = flags & NOTATION_BELOW;
    Shape shape = accent_shape(typesetter, setting, accent, body->width, flags);
    const Box *mark = shape_box(typesetter, &shape);
    if (shape.run.text.length == 0) { /* from a fallback font */
        mark = set_characters(typesetter, setting, accent).box;
        Bounds ink = box_bounds(mark);
        shape = (Shape){.width = mark->width, .height = mark->height, .depth = mark->depth};
        shape.accent_x = (ink.left + ink.right) / 2;
    }
    Length width = body->width, y = accent_rise(typesetter, setting, body, &shape, is_below);
    if (typesetter->on_grid || code_point_cells(utf8_first(accent)) > 0)
        width = fmax(width, shape.width);
    Length x = width / 2 + (is_below ? 0 : base.accent_x) - shape.accent_x;
    if (is_overlay(utf8_first(accent))) {
        x = width / 2 - shape.accent_x;
        y = (body->height - body->depth - shape.height + shape.depth) / 2;
    }
    Box *box = ASSEMBLE(typesetter, width, {body, centred(typesetter, width, body->width), 0},
                        {mark, typesetter->on_grid ? floor(x) : x, y});
    if (is_overlay(utf8_first(accent)))
        box->depth = body->depth;
    return covered(base, box);
}

Item put_accent(Typesetter *typesetter, Setting setting, Item base, Slice accent, unsigned flags)
{
    CodePoint code = utf8_only(accent);
    bool is_below = flags & NOTATION_BELOW;
    if (is_bar(code, flags))
        code = is_below ? 0x332 : 0x305;
    if (typesetter->on_grid) {
        Slice marked =
            cell_font_accented(typesetter->font, typesetter->arena, row_text(base.box), code);
        if (marked.length > 0)
            return covered(base, box_cells(typesetter->arena, marked));
        if (is_overlay(code))
            return put_negation(typesetter, setting, base);
    }
    Item item = is_bar(code, flags) ? put_bar(typesetter, setting, base, is_below)
                                    : put_shape(typesetter, setting, base, accent, flags);
    if (typesetter->on_grid && flags & NOTATION_STRETCHY && base.box->width > 1)
        item.left.contour = item.right.contour = CONTOUR_APART;
    return item;
}

Item set_accent(Typesetter *typesetter, Setting setting, const Notation *node)
{
    Setting inner = node->flags & NOTATION_BELOW ? setting : cramped(setting);
    Item base = set_node(typesetter, inner, node->children[CHILD_BASE]);
    Item item = put_accent(typesetter, setting, base, slice_of(node->text), node->flags);
    /* TeX makes a brace an operator, and so a sign after it unary, which cells would show up. */
    bool stays_ordinary =
        typesetter->on_grid && node->atom_class == ATOM_OPERATOR && node->flags & NOTATION_STRETCHY;
    return stays_ordinary ? item : with_class(item, node->atom_class);
}
