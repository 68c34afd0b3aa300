/* Goes down a formula until its parts fit a line, and passes those on as tokens. */
#include "notation/breaking/flow.h"

#include <math.h>

/* In ems: \big and \bigg. A bracket that spans lines stands out from those within it. */
static const Length SPANNING_BRACKET = 1.2, TALL_SPANNING_BRACKET = 2.4;

const Notation *new_symbol(Flow *flow, const char *text, AtomClass atom_class)
{
    return notation_symbol(flow->nodes, slice_of(text), atom_class, ALPHABET_UPRIGHT);
}

static void add_whole(Flow *flow, const Notation *node)
{
    Extent extent = measure(flow, node);
    add_token(flow, node, &extent);
}

void add_symbol(Flow *flow, const char *text, AtomClass atom_class)
{
    add_whole(flow, new_symbol(flow, text, atom_class));
}

const Notation *core_of(const Notation *node)
{
    while (node && node->count == 1 && node->children[0] &&
           (node->kind == NOTATION_ROW || node->kind == NOTATION_STYLED ||
            node->kind == NOTATION_LINK))
        node = node->children[0];
    return node;
}

/* The first atom of a row that is spliced into the one around it. */
static const Notation *first_atom(const Notation *node)
{
    while (node && node->kind == NOTATION_ROW && node->count && !(node->flags & NOTATION_GROUP))
        node = node->children[0];
    return node;
}

/* Whether what follows child `index` binds more tightly than a sum does. */
static bool is_crowded_in(const Notation *row, size_t index, bool at_end)
{
    for (size_t i = index + 1; i < row->count; i++) {
        const Notation *next = first_atom(row->children[i]);
        if (!next || next->kind == NOTATION_SPACE)
            continue;
        if (next->atom_class == ATOM_BINARY)
            return next->kind != NOTATION_SYMBOL || !strstr("+-−±∓", next->text);
        return next->kind != NOTATION_TEXT && next->atom_class != ATOM_RELATION &&
               next->atom_class != ATOM_CLOSE && next->atom_class != ATOM_PUNCTUATION;
    }
    return at_end;
}

static bool add_if_it_fits(Flow *flow, const Notation *node);
static void walk_opened(Flow *flow, const Notation *node, bool is_crowded);

static void walk_row(Flow *flow, const Notation *node, bool is_crowded)
{
    for (size_t i = 0; i < node->count && !flow->is_stopped; i++) {
        if (i > 0)
            flow->joint.role = node->kind == NOTATION_ROW ? node->variety : ROW_PLAIN;
        if (node->children[i] && !add_if_it_fits(flow, node->children[i]))
            walk_opened(flow, node->children[i], is_crowded_in(node, i, is_crowded));
    }
}

static void walk_styled(Flow *flow, const Notation *node, bool is_crowded)
{
    const NotationAttributes *outer = flow->dress, *own = node->attributes;
    NotationAttributes dress = outer ? *outer : (NotationAttributes){0};
    dress.style = own->style ? own->style : dress.style;
    dress.colour = own->colour ? own->colour : dress.colour;
    /* Only a smaller size is kept: a larger one might leave no room for a single letter. */
    if (own->scale > 0 && own->scale < 1)
        dress.scale = own->scale;
    bool is_plain =
        (!dress.style || dress.style == flow->style) && !dress.colour && dress.scale == 0;
    flow->dress = is_plain ? NULL : &dress;
    walk(flow, node->children[0], is_crowded);
    flow->dress = outer;
}

/* A bracket as a lone atom, or NULL if there is none. */
static const Notation *spanning(Flow *flow, const Notation *bracket, AtomClass side, bool is_tall)
{
    if (!bracket || bracket->kind != NOTATION_SYMBOL)
        return bracket;
    if (!bracket->text[0])
        return NULL;
    const Notation *symbol = new_symbol(flow, bracket->text, side);
    if (flow->on_grid)
        return symbol;
    return notation_wrap(
        flow->nodes, NOTATION_SIZED, symbol,
        (NotationAttributes){.height = is_tall ? TALL_SPANNING_BRACKET : SPANNING_BRACKET});
}

void walk_bracketed(Flow *flow, const Notation *open, const Notation *body, const Notation *close,
                    const Notation *scripts)
{
    bool is_tall = !flow->on_grid && survey(flow, body).is_tall;
    size_t depth = flow->passage.depth;
    bool holds_arguments = body && body->kind == NOTATION_ROW && follows_function_name(flow);
    walk(flow, spanning(flow, open, ATOM_OPEN, is_tall), true);
    flow->passage.depth = depth + 1;
    /* Kept whole, arguments that fit a line might leave no room on it for the function's name. */
    (holds_arguments ? walk_row : walk)(flow, body, false);
    flow->passage.depth = depth + 1;
    close = spanning(flow, close, ATOM_CLOSE, is_tall);
    if (scripts)
        add_whole(flow, notation_scripts(flow->nodes, close, scripts->children[CHILD_LOWER],
                                         scripts->children[CHILD_UPPER]));
    else
        walk(flow, close, false);
    flow->passage.depth = depth;
}

void walk_in_parentheses(Flow *flow, const Notation *body)
{
    Notation *fenced = notation_fenced(flow->nodes, "(", body, ")");
    fenced->flags |= NOTATION_SNUG;
    survey(flow, fenced);
    walk(flow, fenced, false);
}

static bool holds_table(const Notation *fenced)
{
    const Notation *body = core_of(fenced->children[CHILD_BODY]);
    return body && body->kind == NOTATION_TABLE;
}

static void walk_fenced(Flow *flow, const Notation *node, bool is_crowded)
{
    (void)is_crowded;
    const Notation *body = core_of(node->children[CHILD_BODY]), *open = node->children[CHILD_OPEN];
    if (holds_table(node))
        walk_table(flow, body, node);
    else if (body && body->kind == NOTATION_FRACTION && body->flags & NOTATION_NO_BAR && open &&
             open->kind == NOTATION_SYMBOL && open->text[0] == '(')
        walk_binomial(flow, body);
    else
        walk_bracketed(flow, open, node->children[CHILD_BODY], node->children[CHILD_CLOSE], NULL);
}

static void walk_bare_table(Flow *flow, const Notation *node, bool is_crowded)
{
    (void)is_crowded;
    walk_table(flow, node, NULL);
}

static void walk_padded(Flow *flow, const Notation *node, bool is_crowded)
{
    if (node->children[0] && !(node->flags & NOTATION_PHANTOM)) {
        survey(flow, node->children[0]);
        walk(flow, node->children[0], is_crowded);
    }
}

/* A number within a formula, as opposed to the formula's own. */
static void walk_tagged(Flow *flow, const Notation *node, bool is_crowded)
{
    walk(flow, node->children[CHILD_FORMULA], is_crowded);
    walk(flow, notation_space(flow->nodes, 1), false);
    walk(flow, node->children[CHILD_TAG], false);
}

static void walk_newline(Flow *flow, const Notation *node, bool is_crowded)
{
    (void)node, (void)is_crowded;
    size_t depth = flow->passage.depth;
    start_passage(flow, (Length)(depth > 0) * flow->measures->step);
    flow->passage.depth = depth;
}

typedef void Opener(Flow *flow, const Notation *node, bool is_crowded);

static Opener *const openers[] = {
    [NOTATION_SYMBOL] = walk_characters, [NOTATION_TEXT] = walk_characters,
    [NOTATION_SPACE] = walk_newline,     [NOTATION_ROW] = walk_row,
    [NOTATION_FRACTION] = walk_fraction, [NOTATION_RADICAL] = walk_radical,
    [NOTATION_SCRIPTS] = walk_scripts,   [NOTATION_STACK] = walk_scripts,
    [NOTATION_ACCENT] = walk_decorated,  [NOTATION_FENCED] = walk_fenced,
    [NOTATION_SIZED] = walk_row,         [NOTATION_TABLE] = walk_bare_table,
    [NOTATION_STYLED] = walk_styled,     [NOTATION_ENCLOSED] = walk_decorated,
    [NOTATION_PADDED] = walk_padded,     [NOTATION_LINK] = walk_row,
    [NOTATION_TAGGED] = walk_tagged,
};

/* A row such as "+ b" is opened though it fits, since its sign belongs to the row around it. */
static bool is_transparent(const Flow *flow, const Notation *node)
{
    if (node->kind != NOTATION_ROW || node->count == 0)
        return false;
    const Notation *first = first_atom(node);
    return first && first != node && first->atom_class == ATOM_BINARY && follows_operand(flow);
}

/* The width of what should share a line with the node: a function's name before its bracket, or
 * the short start of a formula, such as S = −T, before a long factor. */
static Length width_of_company(const Flow *flow, const Notation *node)
{
    if (node->kind == NOTATION_FENCED && follows_function_name(flow))
        return flow->joint.extent.width + flow->joint.space_width;
    const Passage *passage = &flow->passage;
    bool is_factor = follows_operand(flow) || flow->joint.extent.right.atom_class == ATOM_OPERATOR;
    if (node->kind != NOTATION_ROW || !is_factor || passage->length > flow->width / 4)
        return 0;
    return fmax(passage->first_indent + passage->length + flow->measures->step -
                    (flow->width - room_for_row(flow)),
                0);
}

/* Passes a node on in one piece, if that is possible. */
static bool add_if_it_fits(Flow *flow, const Notation *node)
{
    if ((node->kind == NOTATION_SPACE && node->flags & NOTATION_NEWLINE) ||
        is_oversized(flow, node) || is_transparent(flow, node))
        return false;
    Extent extent = measure(flow, node);
    if (extent.is_blank) {
        add_space(flow, node, extent.width);
        return true;
    }
    bool can_break = node->kind == NOTATION_ROW || node->kind == NOTATION_STYLED ||
                     (node->kind == NOTATION_FENCED && !holds_table(node));
    if (extent.width > (can_break ? room_for_row(flow) - width_of_company(flow, node)
                                  : room_for_picture(flow)) ||
        extent.height + extent.depth > flow->measures->tallest)
        return false;
    add_token(flow, node, &extent);
    return true;
}

static void walk_opened(Flow *flow, const Notation *node, bool is_crowded)
{
    bool is_wide = node->kind != NOTATION_SPACE && !is_transparent(flow, node);
    if (is_wide)
        invite_break(flow);
    openers[node->kind](flow, node, is_crowded);
    flow->joint.was_wide |= is_wide;
}

void walk(Flow *flow, const Notation *node, bool is_crowded)
{
    if (node && !flow->is_stopped && !add_if_it_fits(flow, node))
        walk_opened(flow, node, is_crowded);
}
