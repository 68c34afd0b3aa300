/* Roots: rule 11. */
#include "notation/typeset/setting.h"

/* Puts the index before a root whose sign stands from `bottom` to `top`. */
static const Box *with_index(Typesetter *typesetter, Setting setting, const Box *root,
                             const Box *index, Length bottom, Length top)
{
    Length before = constant(typesetter, setting, RADICAL_KERN_BEFORE_DEGREE);
    Length after = constant(typesetter, setting, RADICAL_KERN_AFTER_DEGREE);
    Length x = fmax(before + index->width + after, 0);
    Length y = bottom + typesetter->font->degree_raise * (top - bottom);
    return ASSEMBLE(typesetter, x + root->width, {index, x - after - index->width, y},
                    {root, x, 0});
}

static const Box *set_with_rule(Typesetter *typesetter, Setting setting, Item radicand,
                                const Box *index)
{
    MathFont *font = typesetter->font;
    const Box *body = radicand.box;
    Length width = body->width + radicand.italic;
    Length thickness = constant(typesetter, setting, RADICAL_RULE_THICKNESS);
    Length gap = constant_by_style(typesetter, setting, RADICAL_DISPLAY_STYLE_VERTICAL_GAP,
                                   RADICAL_VERTICAL_GAP);
    ShapeRequest request = request_for(typesetter, setting, SLICE("√"));
    Shape shape;
    const Box *sign =
        font->provider->tall(font, &request, body->height + gap + thickness, body->depth, &shape)
            ? shape_box(typesetter, &shape)
            : set_characters(typesetter, setting, request.text).box;
    Length size = sign->height + sign->depth;
    gap += fmax(size - thickness - gap - body->height - body->depth, 0) / 2;
    Length top = body->height + gap + thickness;
    Box *root = ASSEMBLE(typesetter, sign->width + width, {sign, 0, top - sign->height},
                         {bar_box(typesetter, "⎺", width, thickness), sign->width, top - thickness},
                         {body, sign->width, 0});
    root->height += constant(typesetter, setting, RADICAL_EXTRA_ASCENDER);
    return index ? with_index(typesetter, setting, root, index, top - size, top) : root;
}

/* A name or number, perhaps with a subscript, which a sign without a bar plainly covers. */
static bool is_lone(Item radicand)
{
    return is_alphanumeric(radicand.left) &&
           !has_trait(radicand, ITEM_SEVERAL | ITEM_LOOSE | ITEM_SUPERSCRIPTED | ITEM_NO_SCRIPTS);
}

/* √x and √(a + b), for where a bar is not worth a row. */
static Item set_in_one_row(Typesetter *typesetter, Setting setting, Item sign, Item radicand,
                           bool may_be_bare)
{
    bool is_bare = may_be_bare && is_lone(radicand) && sign.right.contour != CONTOUR_WORD;
    if (!is_bare)
        radicand = in_parentheses(typesetter, setting, radicand);
    Item root = item_of(ASSEMBLE(typesetter, sign.box->width + radicand.box->width,
                                 {sign.box, 0, 0}, {radicand.box, sign.box->width, 0}),
                        CONTOUR_NONE, 0);
    root.left.contour = sign.left.contour;
    if (radicand.right.atom_class != ATOM_CLOSE)
        root.right.contour = CONTOUR_APART;
    root.traits = sign.right.contour == CONTOUR_WORD ? ITEM_SEVERAL : ITEM_NO_SCRIPTS;
    root.traits |= is_bare ? ITEM_BARE_ROOT : 0;
    return root;
}

static Item set_with_cell_bar(Typesetter *typesetter, Setting setting, Item radicand)
{
    MathFont *font = typesetter->font;
    const Box *body = radicand.box;
    Length top = fmax(body->height, 1);
    ShapeRequest request = request_for(typesetter, setting, SLICE("√"));
    Shape shape;
    bool is_tall = (top > 1 || has_trait(radicand, ITEM_TALL)) &&
                   font->provider->tall(font, &request, top + 1, body->depth, &shape);
    const Box *sign = is_tall ? shape_box(typesetter, &shape)
                              : set_characters(typesetter, setting, SLICE("⎷")).box;
    const Box *bar = bar_box(typesetter, is_tall ? "⎺" : "\u0305", body->width, 1);
    Item root = item_of(ASSEMBLE(typesetter, sign->width + body->width, {sign, 0, 0},
                                 {bar, sign->width, top}, {body, sign->width, 0}),
                        CONTOUR_APART, ITEM_NO_SCRIPTS | (is_tall ? ITEM_TALL : 0));
    root.left.contour = is_tall ? CONTOUR_APART : CONTOUR_NONE;
    return root;
}

/* The index ends just before the top of the sign. */
static Item with_cell_index(Typesetter *typesetter, Item root, const Box *index)
{
    Slice small = cell_font_script(typesetter->font, typesetter->arena, row_text(index), true);
    if (small.length > 0)
        index = box_cells(typesetter->arena, small);
    bool is_tall = has_trait(root, ITEM_TALL);
    Length y = is_tall ? root.box->height - 1 : small.length == 0;
    /* The sign's first column is empty above its foot. */
    Length x = index->width - (y > 0 && root.box->height > 1);
    root.box =
        ASSEMBLE(typesetter, x + root.box->width, {index, 0, y + index->depth}, {root.box, x, 0});
    root.left.contour = CONTOUR_APART;
    return root;
}

static Item set_in_cells(Typesetter *typesetter, Setting setting, Item radicand, const Box *index,
                         bool may_be_bare)
{
    Item sign = set_characters(typesetter, setting, SLICE("√"));
    bool is_simple = (may_be_bare && is_lone(radicand)) || setting.style != STYLE_DISPLAY;
    bool needs_bar = !is_simple || has_trait(radicand, ITEM_TALL) ||
                     (index && sign.left.contour == CONTOUR_WORD);
    Item root = needs_bar ? set_with_cell_bar(typesetter, setting, radicand)
                          : set_in_one_row(typesetter, setting, sign, radicand, may_be_bare);
    return index ? with_cell_index(typesetter, root, index) : root;
}

static Item set_root(Typesetter *typesetter, Setting setting, const Notation *node,
                     bool may_be_bare)
{
    Item radicand = set_node(typesetter, cramped(setting), node->children[CHILD_RADICAND]);
    const Box *index =
        set_node(typesetter, in_style(setting, STYLE_SCRIPT_SCRIPT), node->children[CHILD_INDEX])
            .box;
    if (index->width == 0)
        index = NULL;
    Item root =
        typesetter->on_grid
            ? set_in_cells(typesetter, setting, radicand, index, may_be_bare)
            : item_of(set_with_rule(typesetter, setting, radicand, index), CONTOUR_APART, 0);
    return with_class(root, node->atom_class);
}

Item set_radical(Typesetter *typesetter, Setting setting, const Notation *node)
{
    return set_root(typesetter, setting, node, true);
}

Item set_closed_radical(Typesetter *typesetter, Setting setting, const Notation *node)
{
    return set_root(typesetter, setting, node, false);
}
