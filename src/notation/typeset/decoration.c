/* What is put around a formula or done to its box: frames, strokes, padding, links and numbers. */
#include "notation/typeset/setting.h"

/* In ems: LaTeX's \fboxsep and \fboxrule, how far a stroke overshoots, and the gap before a tag. */
static const double FRAME_GAP = 0.3, FRAME_THICKNESS = 0.04, OVERSHOOT = 0.1, TAG_GAP = 2;

enum {
    ELLIPSE_SIDES = 64,
    PADDING_LIMIT = 10000, /* ems beyond the size of what is padded */
    STRIKES =
        ENCLOSE_STRIKE_UP | ENCLOSE_STRIKE_DOWN | ENCLOSE_STRIKE_ACROSS | ENCLOSE_STRIKE_UPRIGHT,
};

static void place_stroke(Typesetter *typesetter, Length x0, Length y0, Length x1, Length y1,
                         Length thickness)
{
    vector_push(&typesetter->placed,
                (Placed){box_stroke(typesetter->arena, x0, y0, x1, y1, thickness), 0, 0});
}

static void place_strikes(Typesetter *typesetter, unsigned enclosures, Bounds body, Length em)
{
    Length thickness = FRAME_THICKNESS * em;
    Length bottom = body.bottom - OVERSHOOT * em, top = body.top + OVERSHOOT * em;
    Length x = (body.left + body.right) / 2, y = (bottom + top) / 2;
    if (enclosures & ENCLOSE_STRIKE_UP)
        place_stroke(typesetter, body.left, bottom, body.right, top, thickness);
    if (enclosures & ENCLOSE_STRIKE_DOWN)
        place_stroke(typesetter, body.left, top, body.right, bottom, thickness);
    if (enclosures & ENCLOSE_STRIKE_ACROSS)
        place_stroke(typesetter, body.left, y, body.right, y, thickness);
    if (enclosures & ENCLOSE_STRIKE_UPRIGHT)
        place_stroke(typesetter, x, bottom, x, top, thickness);
}

static void place_ellipse(Typesetter *typesetter, Bounds outer, Length thickness)
{
    Length x = (outer.left + outer.right) / 2, y = (outer.bottom + outer.top) / 2;
    Length across = outer.right - x - thickness / 2, up = outer.top - y - thickness / 2;
    for (int i = 0; i < ELLIPSE_SIDES; i++) {
        double from = 2 * M_PI * i / ELLIPSE_SIDES, to = 2 * M_PI * (i + 1) / ELLIPSE_SIDES;
        place_stroke(typesetter, x + across * cos(from), y + up * sin(from), x + across * cos(to),
                     y + up * sin(to), thickness);
    }
}

static void place_frame(Typesetter *typesetter, unsigned sides, Rules rules)
{
    if (sides & ENCLOSE_LEFT)
        vector_push(&rules.lefts, rules.bounds.left);
    if (sides & ENCLOSE_RIGHT)
        vector_push(&rules.lefts, rules.bounds.right - rules.thickness);
    if (sides & ENCLOSE_TOP)
        vector_push(&rules.bottoms, rules.bounds.top - rules.thickness);
    if (sides & ENCLOSE_BOTTOM)
        vector_push(&rules.bottoms, rules.bounds.bottom);
    place_rules(typesetter, &rules);
}

/* The outside of the frame, from the body's baseline. `*x` is where the body starts. */
static Bounds frame_bounds(const Typesetter *typesetter, const Box *body, unsigned sides,
                           bool is_ellipse, Length em, Length *x)
{
    Length thickness = typesetter->on_grid ? 1 : FRAME_THICKNESS * em;
    Length across = ems_across(typesetter, FRAME_GAP * em) + thickness;
    Length up = ems_up(typesetter, FRAME_GAP * em) + thickness;
    if (is_ellipse) { /* through the corners of the body, with a little room */
        across = body->width * (M_SQRT2 - 1) / 2 + across / 2;
        up = (body->height + body->depth) * (M_SQRT2 - 1) / 2 + up / 2;
    }
    *x = sides & ENCLOSE_LEFT ? across : 0;
    return (Bounds){0, -body->depth - (sides & ENCLOSE_BOTTOM ? up : 0),
                    *x + body->width + (sides & ENCLOSE_RIGHT ? across : 0),
                    body->height + (sides & ENCLOSE_TOP ? up : 0)};
}

/* Cells cannot be struck through, so they say it. */
static Item say_cancelled(Typesetter *typesetter, Setting setting, Item body)
{
    const Box *word = set_characters(typesetter, setting, SLICE("cancel")).box;
    body = in_parentheses(typesetter, setting, body);
    body.box = ASSEMBLE(typesetter, word->width + body.box->width, {word, 0, 0},
                        {body.box, word->width, 0});
    body.left.contour = CONTOUR_WORD;
    return body;
}

Item set_enclosed(Typesetter *typesetter, Setting setting, const Notation *node)
{
    Item item = set_node(typesetter, setting, node->children[0]);
    bool on_grid = typesetter->on_grid;
    unsigned enclosures = node->attributes->enclosures;
    Colour background = on_grid ? 0 : node->attributes->colour;
    if (on_grid && enclosures & STRIKES)
        item = say_cancelled(typesetter, setting, item);
    bool is_round = enclosures & ENCLOSE_CIRCLE;
    unsigned sides = is_round ? ENCLOSE_BOX : enclosures & ENCLOSE_BOX;
    const Box *body = item.box;
    Length x;
    Bounds outer = frame_bounds(typesetter, body, sides, is_round && !on_grid, setting.zoom, &x);
    Length thickness = on_grid ? 1 : FRAME_THICKNESS * setting.zoom;

    Box *ground = (background ? box_rule : box_blank)(typesetter->arena, outer.right, outer.top,
                                                      -outer.bottom);
    ground->colour = background;
    vector_push(&typesetter->placed, (Placed){ground, 0, 0});
    vector_push(&typesetter->placed, (Placed){body, x, 0});
    place_frame(typesetter, on_grid ? sides : enclosures,
                (Rules){.bounds = outer, .thickness = thickness, .is_rounded = is_round});
    if (!on_grid) {
        if (is_round)
            place_ellipse(typesetter, outer, thickness);
        place_strikes(typesetter, enclosures,
                      (Bounds){x, -body->depth, x + body->width, body->height}, setting.zoom);
    }
    item.box = assemble_placed(typesetter, outer.right);
    if (sides)
        item = item_of(item.box, CONTOUR_APART, ITEM_TALL);
    item.traits &= ITEM_TALL | ITEM_SEVERAL | ITEM_LOOSE;
    return with_class(item, node->atom_class);
}

static Length relative_part(Measure measure, const Box *box)
{
    return measure.of_width * box->width + measure.of_height * box->height +
           measure.of_depth * box->depth;
}

/* In cells nothing may overlap, so padding only ever adds room around what is drawn. */
static Box *pad_cells(Typesetter *typesetter, const Padding *padding, const Box *body,
                      bool is_drawn)
{
    Length width = ems_across(typesetter, padding->width.em) + relative_part(padding->width, body);
    Length height = ems_up(typesetter, padding->height.em) + relative_part(padding->height, body);
    Length depth = ems_up(typesetter, padding->depth.em) + relative_part(padding->depth, body);
    Length x = is_drawn ? ems_across(typesetter, padding->right.em) : 0;
    Length y = ems_up(typesetter, padding->up.em);
    width = fmin(fmax(round(width), 0), body->width + ems_across(typesetter, INFINITY));
    Box *box = ASSEMBLE(typesetter, is_drawn ? fmax(width, x + body->width) : width,
                        {is_drawn ? body : NULL, x, y});
    if (!is_drawn) {
        Length most = ems_up(typesetter, INFINITY);
        box->height = fmin(fmax(round(height), 0), body->height + most);
        box->depth = fmin(fmax(round(depth), 0), body->depth + most);
    }
    return box;
}

/* Factors multiply when paddings nest, so the result is bounded. */
static Length measured(Measure measure, const Box *body, Length em)
{
    Length most = PADDING_LIMIT + fmax(fabs(body->width), fmax(body->height, body->depth));
    return fmax(fmin(measure.em * em + relative_part(measure, body), most), -most);
}

static Box *pad(Typesetter *typesetter, const Padding *padding, const Box *body, bool is_drawn,
                Length em)
{
    Box *box = ASSEMBLE(typesetter, measured(padding->width, body, em),
                        {is_drawn ? body : NULL, measured(padding->right, body, em),
                         measured(padding->up, body, em)});
    box->height = measured(padding->height, body, em);
    box->depth = measured(padding->depth, body, em);
    return box;
}

static const Box *filled(Typesetter *typesetter, const Box *box)
{
    if (box->width <= 0)
        return box;
    if (typesetter->on_grid)
        return bar_box(typesetter, box->height + box->depth > 0 ? "█" : "─", box->width, 1);
    return box->height + box->depth > 0
               ? box_rule(typesetter->arena, box->width, box->height, box->depth)
               : box;
}

Item set_padded(Typesetter *typesetter, Setting setting, const Notation *node)
{
    static const Padding same_size = {
        .width.of_width = 1, .height.of_height = 1, .depth.of_depth = 1};
    const Padding *padding = node->attributes->padding ? node->attributes->padding : &same_size;
    Item body = set_node(typesetter, setting, node->children[0]);
    bool is_drawn = node->children[0] && !(node->flags & NOTATION_PHANTOM);
    const Box *box = typesetter->on_grid
                         ? pad_cells(typesetter, padding, body.box, is_drawn)
                         : pad(typesetter, padding, body.box, is_drawn, setting.zoom);
    if (node->flags & NOTATION_SOLID)
        box = filled(typesetter, box);
    Item item = item_of(box, CONTOUR_NONE, body.traits & (ITEM_TALL | ITEM_SEVERAL | ITEM_LOOSE));
    if (is_drawn) {
        item.left = body.left;
        item.right = body.right;
    } else if (!node->children[0] && box->height + box->depth > 1) {
        item.traits |= ITEM_TALL;
    }
    return with_class(item, node->atom_class);
}

Item set_link(Typesetter *typesetter, Setting setting, const Notation *node)
{
    Item item = set_node(typesetter, setting, node->children[0]);
    if (!typesetter->on_grid)
        item.box =
            box_link(typesetter->arena, node->flags & NOTATION_ANCHOR ? BOX_ANCHOR : BOX_LINK,
                     item.box, slice_of(node->text));
    item.traits &= (uint16_t) ~(ITEM_BLANK | ITEM_STRETCHES);
    return item;
}

Item set_tagged(Typesetter *typesetter, Setting setting, const Notation *node)
{
    Item item = set_node(typesetter, setting, node->children[CHILD_FORMULA]);
    const Box *tag = set_node(typesetter, setting, node->children[CHILD_TAG]).box;
    Length x = item.box->width + ems_across(typesetter, TAG_GAP * setting.zoom);
    return item_of(ASSEMBLE(typesetter, x + tag->width, {item.box, 0, 0}, {tag, x, 0}),
                   CONTOUR_NONE, item.traits & ITEM_TALL);
}
