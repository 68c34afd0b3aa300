/* Brackets that grow: rule 19. */
#include "notation/typeset/setting.h"

/* A delimiter covers at least this share of its body, and all but this many ems of it. */
static const double COVERED_SHARE = 0.901, SHORTFALL = 0.5;
/* In ems: the tallest body that a snug delimiter leaves to the plain character, and the least size
 * that takes three rows of cells. */
static const double SNUG_SPAN = 1.5, TALL_SPAN = 2.3;
/* The size of a displayed binomial's brackets, in ems. */
static const double BINOMIAL_SPAN = 2.39;

/* What a delimiter is to cover. */
typedef struct {
    Length height, depth;
    bool is_plain; /* the character as it is will do */
} Reach;

static Reach reach_for(const Typesetter *typesetter, Setting setting, Item body, bool is_snug)
{
    Length height = body.box->height, depth = body.box->depth;
    if (typesetter->on_grid)
        return (Reach){height, depth, !has_trait(body, ITEM_TALL)};
    Length axis = constant(typesetter, setting, AXIS_HEIGHT);
    Length span = 2 * fmax(height - axis, depth + axis);
    bool is_plain = is_snug && span <= SNUG_SPAN * em_of(typesetter, setting);
    span = fmax(span * COVERED_SHARE, span - SHORTFALL * setting.zoom);
    return (Reach){axis + span / 2, span / 2 - axis, is_plain};
}

static Item set_delimiter(Typesetter *typesetter, Setting setting, Slice text, Reach reach)
{
    MathFont *font = typesetter->font;
    ShapeRequest request = request_for(typesetter, setting, text);
    Shape shape;
    if (reach.is_plain || !font->provider->tall(font, &request, reach.height, reach.depth, &shape))
        return set_characters(typesetter, setting, text);
    Length rise = (reach.height - reach.depth - shape.height + shape.depth) / 2;
    return item_of(raised(typesetter, shape_box(typesetter, &shape), rise), CONTOUR_NONE,
                   ITEM_TALL);
}

static Item between(Typesetter *typesetter, Item open, Item body, Item close, Length end_space)
{
    Length x = open.box->width + body.box->width + body.italic + end_space;
    const Box *box =
        ASSEMBLE(typesetter, x + close.box->width, {open.box->width > 0 ? open.box : NULL, 0, 0},
                 {body.box, open.box->width, 0}, {close.box->width > 0 ? close.box : NULL, x, 0});
    Item item = item_of(box, CONTOUR_NONE, body.traits & ITEM_TALL);
    item.left = (Edge){ATOM_OPEN, open.box->width > 0 ? open.left.contour : body.left.contour};
    item.right = (Edge){ATOM_CLOSE, close.box->width > 0 ? CONTOUR_NONE : body.right.contour};
    return item;
}

Item in_parentheses(Typesetter *typesetter, Setting setting, Item body)
{
    Reach reach = reach_for(typesetter, setting, body, true);
    return between(typesetter, set_delimiter(typesetter, setting, SLICE("("), reach), body,
                   set_delimiter(typesetter, setting, SLICE(")"), reach), 0);
}

/* The body, in which stretchy symbols grow to what is around them. */
static Item set_body(Typesetter *typesetter, Setting setting, const Notation *node, Reach *reach)
{
    size_t start = gather_row(typesetter, setting, node->children[CHILD_BODY]);
    Box extent = {0};
    Item others = item_of(&extent, CONTOUR_NONE, 0);
    for (size_t i = start; i < typesetter->entries.count; i++) {
        Item item = typesetter->entries.items[i].item;
        if (has_trait(item, ITEM_STRETCHES))
            continue;
        extent.height = fmax(extent.height, item.box->height);
        extent.depth = fmax(extent.depth, item.box->depth);
        others.traits |= item.traits;
    }
    *reach = reach_for(typesetter, setting, others, node->flags & NOTATION_SNUG);
    for (size_t i = start; i < typesetter->entries.count; i++) {
        Entry *entry = &typesetter->entries.items[i];
        if (!has_trait(entry->item, ITEM_STRETCHES) || entry->node->kind != NOTATION_SYMBOL)
            continue;
        const Box *box =
            set_delimiter(typesetter, setting, slice_of(entry->node->text), *reach).box;
        Colour colour = entry->item.box->colour;
        if (typesetter->on_grid && !reach->is_plain)
            entry->item.left.contour = entry->item.right.contour = CONTOUR_APART;
        entry->item.box = colour ? box_coloured(typesetter->arena, box, colour) : box;
    }
    return finish_row(typesetter, start);
}

static Item set_fence(Typesetter *typesetter, Setting setting, const Notation *node, size_t side,
                      Reach reach)
{
    const Notation *fence = node->children[side];
    if (fence && fence->kind != NOTATION_SYMBOL)
        return set_node(typesetter, setting, fence);
    if (fence && fence->text[0])
        return reach.is_plain ? set_node(typesetter, setting, fence)
                              : set_delimiter(typesetter, setting, slice_of(fence->text), reach);
    Length width = node->flags & NOTATION_SNUG ? 0 : ABSENT_DELIMITER_WIDTH * setting.zoom;
    return item_of(box_blank(typesetter->arena, ems_across(typesetter, width), 0, 0), CONTOUR_NONE,
                   0);
}

/* Rule 15e: a binomial's brackets have a least size, and take the room that its fraction left. */
static void fit_binomial(Typesetter *typesetter, Setting setting, Item *body, Reach *reach)
{
    Length side = ABSENT_DELIMITER_WIDTH * setting.zoom;
    body->box = ASSEMBLE(typesetter, body->box->width - 2 * side, {body->box, -side, 0});
    Length least = setting.style == STYLE_DISPLAY ? BINOMIAL_SPAN * setting.zoom : 0;
    Length lack = fmax(least - reach->height - reach->depth, 0);
    *reach = (Reach){reach->height + lack / 2, reach->depth + lack / 2, false};
}

static bool is_binomial(const Notation *node)
{
    const Notation *body = node->children[CHILD_BODY];
    return node->flags & NOTATION_SNUG && body && body->kind == NOTATION_FRACTION &&
           body->flags & NOTATION_NO_BAR;
}

Item set_fenced(Typesetter *typesetter, Setting setting, const Notation *node)
{
    Reach reach;
    Item body = set_body(typesetter, setting, node, &reach);
    if (is_binomial(node) && !typesetter->on_grid)
        fit_binomial(typesetter, setting, &body, &reach);
    Item open = set_fence(typesetter, setting, node, CHILD_OPEN, reach);
    Item close = set_fence(typesetter, setting, node, CHILD_CLOSE, reach);
    if (has_trait(body, ITEM_LARGE))
        body.italic = 0;

    Length end_space =
        space_between(typesetter, setting, ROW_PLAIN, body.right, (Edge){ATOM_CLOSE, CONTOUR_NONE});
    Item item = between(typesetter, open, body, close, end_space);
    if (open.box->width == 0 || close.box->width == 0)
        item.traits |= body.traits & (ITEM_SEVERAL | ITEM_LOOSE);
    if (node->flags & NOTATION_SNUG)
        item.traits |=
            ITEM_CHARACTER_FIRST | (reach.is_plain && !typesetter->on_grid ? ITEM_CHARACTER : 0);
    bool is_bracketed =
        node->atom_class == ATOM_INNER && (node->flags & NOTATION_SNUG || typesetter->on_grid);
    return is_bracketed ? item : with_class(item, node->atom_class);
}

/* As in LaTeX, the size is the same in every style. */
Item set_sized(Typesetter *typesetter, Setting setting, const Notation *node)
{
    const Notation *symbol = node->children[0];
    if (!symbol || symbol->kind != NOTATION_SYMBOL)
        return set_node(typesetter, setting, symbol);
    Setting text = in_style(setting, STYLE_TEXT);
    Length span = node->attributes->height * setting.zoom;
    Length axis = constant(typesetter, text, AXIS_HEIGHT);
    bool is_tall = span >= TALL_SPAN;
    if (typesetter->on_grid)
        span = is_tall ? 3 : 1;
    const Box *strut = box_blank(typesetter->arena, 0, axis + span / 2, span / 2 - axis);
    Reach reach =
        reach_for(typesetter, text, item_of(strut, CONTOUR_NONE, is_tall * ITEM_TALL), false);
    Item item = set_delimiter(typesetter, text, slice_of(symbol->text), reach);
    if (!typesetter->on_grid)
        item = item_of(ASSEMBLE(typesetter, item.box->width, {item.box, 0, 0}, {strut, 0, 0}),
                       CONTOUR_NONE, 0);
    return with_class(item, node->atom_class);
}
