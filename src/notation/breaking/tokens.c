/* Takes tokens one by one, and decides what a break before each would cost and look like. */
#include "notation/breaking/flow.h"

#include "text/utf8.h"

#include <math.h>
#include <unicode/uchar.h>

typedef enum {
    JOINT_RELATION,
    JOINT_LIST, /* after a comma, or at a wide space */
    JOINT_SUM,
    JOINT_OPERATOR, /* a product that has its sign */
    JOINT_PRODUCT,  /* one that gains a sign at a break */
    JOINT_ARGUMENT, /* after a function, or between atoms that may not be factors */
    JOINT_CUT,      /* within a number */
    JOINT_TIGHT,    /* broken only where nothing else is left */
} JointKind;

/* In lines. */
static const float penalties[] = {
    [JOINT_RELATION] = 0,   [JOINT_LIST] = 0.1F,     [JOINT_SUM] = 0.3F, [JOINT_OPERATOR] = 1.2F,
    [JOINT_PRODUCT] = 1.3F, [JOINT_ARGUMENT] = 3.5F, [JOINT_CUT] = 6,    [JOINT_TIGHT] = 30,
};
static const float PENALTY_PER_LEVEL = 1.2F;
/* For leaving a short left side alone on its line. */
static const float PENALTY_OF_FIRST_RELATION = 4;
/* Beside a term that takes several lines: a break is then worth the line that it adds. */
static const float PENALTY_BESIDE_WIDE_TERM = -2;
enum { DEEPEST_PRICED = 12, LONGEST_RUN = 4 };

void start_passage(Flow *flow, Length first_indent)
{
    Length step = flow->measures->step;
    flow->joint = (Joint){0};
    flow->passage = (Passage){.first_indent = first_indent, .relation_indent = step, .hang = step};
}

/* The indent for one level of brackets. A product that goes on is indented by half of it. */
static Length level_step(const Flow *flow)
{
    Length step = flow->measures->step;
    return flow->width >= 30 * step ? 2 * step : step;
}

/* Up to a cap, which leaves most of the line to the formula. */
static Length indent_of_level(const Flow *flow, size_t depth)
{
    Length hang = flow->passage.hang, step = level_step(flow);
    Length levels = floor((flow->width * 0.3 - hang) / step);
    return hang + step * ((Length)depth < levels ? (Length)depth : levels > 1 ? levels : depth > 0);
}

Length room_for_row(const Flow *flow)
{
    size_t depth = flow->passage.depth;
    return flow->width - indent_of_level(flow, depth) - flow->measures->sign_room -
           (depth ? flow->measures->step / 2 : 0);
}

Length room_for_picture(const Flow *flow)
{
    return flow->width - flow->measures->step - flow->measures->sign_room;
}

const Notation *dressed(Flow *flow, const Notation *node)
{
    return flow->dress ? notation_wrap(flow->nodes, NOTATION_STYLED, node, *flow->dress) : node;
}

Extent measure(Flow *flow, const Notation *node)
{
    Extent extent = typeset_measure(flow->typesetter, dressed(flow, node), flow->style);
    /* Alone in its style, a sign has lost its class. */
    if (flow->dress && node->kind != NOTATION_ROW && node->atom_class == ATOM_BINARY)
        extent.left.atom_class = extent.right.atom_class = ATOM_BINARY;
    return extent;
}

bool follows_operand(const Flow *flow)
{
    unsigned before = flow->joint.extent.right.atom_class;
    return flow->joint.node && !flow->joint.is_sign &&
           (before == ATOM_ORDINARY || before == ATOM_CLOSE || before == ATOM_INNER);
}

/* The symbol under any scripts and accents, or else the node itself. */
static const Notation *nucleus_of(const Notation *node)
{
    for (node = core_of(node); node->kind == NOTATION_SCRIPTS || node->kind == NOTATION_ACCENT ||
                               node->kind == NOTATION_SIZED;) {
        if (!node->children[0])
            break;
        node = core_of(node->children[0]);
    }
    return node;
}

static bool is_one_of(const Notation *node, const char *characters)
{
    return node->kind == NOTATION_SYMBOL && utf8_only(slice_of(node->text)) &&
           strstr(characters, node->text);
}

/* d, ∇ or d/dx: a product sign after one would change its meaning. */
static bool is_prefix_operator(const Notation *node)
{
    bool is_fraction = node->kind == NOTATION_FRACTION;
    if (is_fraction && node->children[CHILD_NUMERATOR])
        node = nucleus_of(node->children[CHILD_NUMERATOR]);
    return is_one_of(node, is_fraction ? "dⅆ∂δD" : "dⅆ∂δDΔ");
}

/* Whether a typed atom may be a factor. */
static bool is_quantity(const Notation *node)
{
    if (node->kind == NOTATION_SYMBOL)
        return node->atom_class != ATOM_ORDINARY ||
               u_isalnum((UChar32)utf8_first(slice_of(node->text)));
    return node->kind != NOTATION_TEXT && (node->kind != NOTATION_ROW || node->count > 0);
}

static bool is_digits(const Notation *node)
{
    return node->kind == NOTATION_SYMBOL && (is_ascii_digit(node->text[0]) || node->text[0] == '.');
}

static bool may_be_function(const Notation *nucleus)
{
    return nucleus->kind == NOTATION_SYMBOL && nucleus->atom_class != ATOM_CLOSE &&
           !is_digits(nucleus);
}

bool follows_name(const Flow *flow)
{
    if (!follows_operand(flow) || flow->joint.role == ROW_APPLICATION)
        return false;
    const Notation *left = nucleus_of(flow->joint.node);
    if (flow->joint.role == ROW_PRODUCT)
        return may_be_function(left) || left->kind == NOTATION_ROW;
    return may_be_function(left) && is_quantity(left) && !is_prefix_operator(left);
}

/* Between two atoms with no sign, where only their looks tell what is meant. */
static JointKind juxtaposition(const Joint *joint, const Notation *node, const Extent *extent)
{
    const Notation *left = nucleus_of(joint->node), *right = nucleus_of(node);
    if (left->kind == NOTATION_TEXT || right->kind == NOTATION_TEXT)
        return JOINT_SUM;
    if (is_digits(core_of(joint->node)) && is_digits(right))
        return JOINT_CUT;
    if (!is_quantity(left) || !is_quantity(right))
        return JOINT_TIGHT;
    bool is_bracketed = extent->left.atom_class == ATOM_OPEN || right->kind == NOTATION_FENCED;

    return is_prefix_operator(left) || (is_bracketed && may_be_function(left)) ? JOINT_ARGUMENT
                                                                               : JOINT_PRODUCT;
}

bool follows_function_name(const Flow *flow)
{
    if (!flow->joint.node || flow->joint.role == ROW_PRODUCT)
        return false;
    const Notation *name = nucleus_of(flow->joint.node);
    return name->kind == NOTATION_SYMBOL && is_ascii_letter(name->text[0]) &&
           (is_ascii_letter(name->text[1]) || flow->joint.role == ROW_APPLICATION);
}

static JointKind kind_of_joint(const Flow *flow, const Notation *node, const Extent *extent)
{
    const Joint *joint = &flow->joint;
    unsigned left = joint->extent.right.atom_class, right = extent->left.atom_class;
    if (joint->is_sign || left == ATOM_OPEN || right == ATOM_CLOSE || right == ATOM_PUNCTUATION)
        return JOINT_TIGHT;
    if (left == ATOM_PUNCTUATION || joint->space_width >= flow->measures->step * 0.9)
        return JOINT_LIST;
    if (left == ATOM_RELATION)
        return JOINT_TIGHT;
    if (right == ATOM_RELATION)
        return JOINT_RELATION;
    if ((right == ATOM_OPEN || nucleus_of(node)->kind == NOTATION_FENCED) &&
        follows_function_name(flow))
        return JOINT_TIGHT;
    if (left == ATOM_OPERATOR || joint->is_operator)
        return JOINT_ARGUMENT;
    if (right == ATOM_BINARY)
        return joint->role == ROW_SUM ||
                       (joint->role != ROW_PRODUCT && !is_one_of(nucleus_of(node), "×·⋅∗*∘⊗/÷"))
                   ? JOINT_SUM
                   : JOINT_OPERATOR;
    if (is_one_of(node, "/"))
        return JOINT_OPERATOR;
    if (joint->role == ROW_PLAIN)
        return juxtaposition(joint, node, extent);
    return joint->role == ROW_PRODUCT ? JOINT_PRODUCT : JOINT_ARGUMENT;
}

/* Whether indents can still show where a term starts. */
static bool shows_nesting(const Flow *flow)
{
    size_t depth = flow->passage.depth;
    return indent_of_level(flow, depth + 1) > indent_of_level(flow, depth);
}

static float penalty_of(const Flow *flow, JointKind kind)
{
    size_t depth = flow->passage.depth;
    if (flow->joint.has_penalty)
        return flow->joint.penalty;
    if (flow->joint.was_wide && (kind <= JOINT_SUM || flow->joint.is_operator) &&
        shows_nesting(flow))
        return PENALTY_BESIDE_WIDE_TERM;
    if (flow->joint.is_before_wide && kind == JOINT_LIST)
        return PENALTY_BESIDE_WIDE_TERM;
    if (flow->joint.is_before_wide && flow->joint.was_wide && kind <= JOINT_PRODUCT)
        return PENALTY_BESIDE_WIDE_TERM;
    return penalties[kind] +
           PENALTY_PER_LEVEL * (float)(depth < DEEPEST_PRICED ? depth : DEEPEST_PRICED);
}

/* After a short left side, the lines align on the first relation. */
static void note_first_relation(Flow *flow, Piece *piece, const Extent *extent)
{
    Passage *passage = &flow->passage;
    Length at = passage->first_indent + passage->length + piece->glue;
    passage->has_relation = true;
    Length blank =
        typeset_space(flow->typesetter, ROW_PLAIN, extent->right, (Edge){0}, flow->style);
    if (at + piece->width <= flow->width / 3) {
        passage->relation_indent = at;
        passage->hang = at + piece->width + blank;
        if (!flow->joint.has_penalty)
            piece->penalty = PENALTY_OF_FIRST_RELATION;
    } else if (flow->width >= 20 * flow->measures->step) {
        passage->hang = passage->relation_indent + flow->measures->step;
    }
}

static Length indent_of(const Flow *flow, JointKind kind)
{
    const Passage *passage = &flow->passage;
    if (kind == JOINT_RELATION && passage->depth == 0)
        return passage->relation_indent;
    return indent_of_level(flow, passage->depth) + (kind > JOINT_SUM ? level_step(flow) / 2 : 0);
}

static Length glue_before(const Flow *flow, const Extent *extent)
{
    const Joint *joint = &flow->joint;
    Length space = typeset_space(flow->typesetter, joint->role, joint->extent.right, extent->left,
                                 flow->style);
    if (flow->on_grid)
        return space > joint->space_width ? space : joint->space_width;
    return space + joint->space_width + (space == 0 ? joint->extent.italic : 0);
}

/* Takes the indent away from tokens that belong together and would not fit beside it. */
static void make_room_for_run(Flow *flow, bool continues)
{
    Passage *passage = &flow->passage;
    const Piece *last = &vector_last(&flow->pieces);
    continues &= passage->run > 0 && passage->run < LONGEST_RUN &&
                 passage->run < flow->pieces.count &&
                 passage->run_width + last->glue + last->width <= flow->width;
    passage->run = continues ? passage->run + 1 : 1;
    passage->run_width = last->width + (continues ? passage->run_width + last->glue : 0);
    size_t start = flow->pieces.count - passage->run;
    Length least = flow->tokens.items[start].needs_sign ? flow->measures->sign_room : 0;
    Length most = flow->width - passage->run_width;
    if (flow->pieces.items[start].indent > most)
        flow->pieces.items[start].indent = most > least ? most : least;
}

static void cut_after_last_token(Flow *flow)
{
    vector_last(&flow->tokens).is_cut = true;
    vector_last(&flow->pieces).trail =
        typeset_measure(flow->typesetter, flow->cut_mark, flow->style).width;
}

static bool is_lone(const Extent *extent, AtomClass atom_class)
{
    return extent->left.atom_class == atom_class && extent->right.atom_class == atom_class;
}

void add_token(Flow *flow, const Notation *node, const Extent *measured)
{
    Joint *joint = &flow->joint;
    Passage *passage = &flow->passage;
    Extent extent = *measured;
    bool is_sign = is_lone(&extent, ATOM_BINARY);
    Token token = {dressed(flow, node), joint->space, .is_factor = joint->role == ROW_PRODUCT,
                   .is_unary = is_sign && !follows_operand(flow)};
    if (token.is_unary)
        extent.left.atom_class = extent.right.atom_class = ATOM_ORDINARY;
    Piece piece = {.width = extent.width,
                   .indent = passage->first_indent + joint->space_width,
                   .penalty = BREAK_FORCED};
    JointKind kind = JOINT_RELATION;
    if (joint->node) {
        kind = joint->is_cut ? JOINT_CUT : kind_of_joint(flow, node, &extent);
        token.needs_sign = kind == JOINT_PRODUCT && !joint->has_penalty;
        piece.glue = glue_before(flow, &extent);
        piece.penalty = penalty_of(flow, kind);
        if (kind == JOINT_RELATION && passage->depth == 0 && !passage->has_relation)
            note_first_relation(flow, &piece, &extent);
        piece.indent = indent_of(flow, kind) + (token.needs_sign ? flow->measures->sign_room : 0);
        if (kind == JOINT_CUT)
            cut_after_last_token(flow);
    }
    vector_push(&flow->tokens, token);
    vector_push(&flow->pieces, piece);
    make_room_for_run(flow, kind == JOINT_TIGHT);
    passage->length += piece.glue + piece.width;
    if (is_lone(&extent, ATOM_OPEN)) {
        passage->depth++;
        passage->bracket_start = passage->length;
    }
    passage->depth -= passage->depth && is_lone(&extent, ATOM_CLOSE);
    *joint = (Joint){.node = node, .extent = extent, .is_sign = is_sign};
    if (flow->tokens.count >= flow->window)
        give_settled_lines(flow);
}

void add_space(Flow *flow, const Notation *node, Length width)
{
    Joint *joint = &flow->joint;
    if (fabs(joint->space_width + width) > flow->width / 2) {
        node = notation_space(flow->nodes, 1);
        width = typeset_measure(flow->typesetter, node, flow->style).width;
        joint->space = NULL;
        joint->space_width = 0;
    }
    joint->space = joint->space ? notation_row(flow->nodes, ROW_PLAIN,
                                               (const Notation *[]){joint->space, node}, 2)
                                : node;
    joint->space_width += width;
}

void set_penalty(Flow *flow, float penalty)
{
    flow->joint.has_penalty = true;
    flow->joint.penalty = penalty;
}

void invite_break(Flow *flow)
{
    Joint *joint = &flow->joint;
    if (!joint->node || !shows_nesting(flow))
        return;
    /* In Horner's form that would leave one short term on each line. */
    const Passage *passage = &flow->passage;
    bool is_early =
        passage->depth && passage->length - passage->bracket_start < 4 * flow->measures->step;
    if (!is_early && joint->role == ROW_SUM && joint->is_sign &&
        !vector_last(&flow->tokens).is_unary && vector_last(&flow->pieces).penalty > BREAK_FORCED)
        vector_last(&flow->pieces).penalty = PENALTY_BESIDE_WIDE_TERM;
    joint->is_before_wide = true;
}
