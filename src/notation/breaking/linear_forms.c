/* What a picture becomes when it is wider than the page: (…)/(…), (…)^(1/2), x^(…). Its parts
 * stay two-dimensional if they can. */
#include "notation/breaking/flow.h"

#include "text/utf8.h"

/* For a break before ^ or _, and after one of them or a slash. */
static const float PENALTY_BEFORE_SCRIPT = 8, PENALTY_AFTER_SIGN = 30;

static bool has_text(const Notation *bracket)
{
    return bracket && (bracket->kind != NOTATION_SYMBOL || bracket->text[0]);
}

static bool is_bracketed(const Notation *node)
{
    return node->kind == NOTATION_FENCED && has_text(node->children[CHILD_OPEN]) &&
           has_text(node->children[CHILD_CLOSE]);
}

/* Whether it reads as one thing beside a slash or a caret. */
static bool is_closed(const Notation *node)
{
    node = core_of(node);
    return node && (is_bracketed(node) ||
                    (node->kind == NOTATION_SYMBOL && node->atom_class == ATOM_ORDINARY));
}

/* The same, beside a slash only. */
static bool is_factor(const Notation *node)
{
    node = core_of(node);
    if (node && node->kind == NOTATION_SCRIPTS)
        return !(node->flags & NOTATION_BEFORE) && is_closed(node->children[CHILD_BASE]);
    return is_closed(node) || (node && node->kind == NOTATION_RADICAL);
}

/* A product needs no brackets before a slash, unless its last factor could take the slash in, as
 * sin x or a sum over k would. */
static bool is_plain_numerator(const Notation *node)
{
    node = core_of(node);
    if (!node || node->kind != NOTATION_ROW || node->variety != ROW_PRODUCT || !node->count)
        return is_factor(node);
    return is_factor(node->children[node->count - 1]);
}

static void walk_operand(Flow *flow, const Notation *node, bool is_safe)
{
    if (is_safe)
        walk(flow, node, false);
    else
        walk_in_parentheses(flow, node);
}

static bool follows_function_or_slash(const Flow *flow)
{
    const Notation *before = core_of(flow->joint.node);
    if (!before)
        return false;
    return flow->joint.extent.right.atom_class == ATOM_OPERATOR || flow->joint.is_operator ||
           (flow->joint.role == ROW_APPLICATION && !flow->joint.is_sign) ||
           (before->kind == NOTATION_SYMBOL && before->text[0] && strstr("/÷∕", before->text));
}

/* Comes before a linear form that starts with a bracket: x⋅(…) is no call. */
static void keep_from_calling(Flow *flow)
{
    if (follows_name(flow))
        add_symbol(flow, "⋅", ATOM_BINARY);
}

static void add_tight_sign(Flow *flow, const char *sign, float penalty_before)
{
    flow->joint.role = ROW_APPLICATION;
    if (penalty_before > 0)
        set_penalty(flow, penalty_before);
    add_symbol(flow, sign, ATOM_ORDINARY);
    flow->joint.is_sign = true;
}

static bool fits(Flow *flow, const Notation *node, Length room)
{
    if (!node)
        return true;
    survey(flow, node);
    if (is_oversized(flow, node))
        return false;
    Extent extent = measure(flow, node);
    return extent.width <= room && extent.height + extent.depth <= flow->measures->tallest;
}

void walk_fraction(Flow *flow, const Notation *node, bool is_crowded)
{
    const Notation *upper = node->children[CHILD_NUMERATOR],
                   *lower = node->children[CHILD_DENOMINATOR];
    if (node->flags & NOTATION_NO_BAR) {
        walk(flow, upper, false);
        add_symbol(flow, ";", ATOM_PUNCTUATION);
        walk(flow, lower, false);
    } else if (is_crowded || follows_operand(flow) || follows_function_or_slash(flow)) {
        keep_from_calling(flow);
        walk_in_parentheses(flow, node);
    } else {
        walk_operand(flow, upper, is_plain_numerator(upper));
        flow->joint.is_before_wide = !fits(flow, lower, room_for_row(flow) / 3);
        add_tight_sign(flow, "/", 0);
        walk_operand(flow, lower, is_factor(lower));
    }
}

static void walk_call(Flow *flow, const char *name, const Notation *argument)
{
    add_symbol(flow, name, ATOM_OPERATOR);
    set_penalty(flow, PENALTY_AFTER_SIGN);
    walk_in_parentheses(flow, argument);
}

void walk_binomial(Flow *flow, const Notation *fraction)
{
    const Notation *parts[] = {fraction->children[CHILD_NUMERATOR],
                               new_symbol(flow, ",", ATOM_PUNCTUATION),
                               fraction->children[CHILD_DENOMINATOR]};
    walk_call(flow, "binomial", notation_row(flow->nodes, ROW_LIST, parts, COUNT_OF(parts)));
}

static void walk_script(Flow *flow, const char *sign, const Notation *script)
{
    if (!script)
        return;
    add_tight_sign(flow, sign, PENALTY_BEFORE_SCRIPT);
    walk_in_parentheses(flow, script);
}

void walk_radical(Flow *flow, const Notation *node, bool is_crowded)
{
    (void)is_crowded;
    if (follows_function_or_slash(flow)) {
        walk_in_parentheses(flow, node);
        return;
    }
    const Notation *index = node->children[CHILD_INDEX];
    if (!index || (index->kind == NOTATION_ROW && index->count == 0))
        index = new_symbol(flow, "2", ATOM_ORDINARY);
    else if (!is_closed(index))
        index = notation_fenced(flow->nodes, "(", index, ")");
    const Notation *parts[] = {new_symbol(flow, "1", ATOM_ORDINARY),
                               new_symbol(flow, "/", ATOM_ORDINARY), index};
    keep_from_calling(flow);
    walk_in_parentheses(flow, node->children[CHILD_RADICAND]);
    walk_script(flow, "^", notation_row(flow->nodes, ROW_PLAIN, parts, COUNT_OF(parts)));
}

/* The base is what is too wide, so its closing bracket takes the scripts. */
static void walk_scripted_bracket(Flow *flow, const Notation *node)
{
    const Notation *base = node->children[CHILD_BASE], *core = core_of(base);
    const Notation *body = core && is_bracketed(core) ? core_of(core->children[CHILD_BODY]) : NULL;
    bool is_special = body && (body->kind == NOTATION_TABLE || body->flags & NOTATION_NO_BAR);
    if (!body)
        keep_from_calling(flow);
    if (body && !is_special)
        walk_bracketed(flow, core->children[CHILD_OPEN], core->children[CHILD_BODY],
                       core->children[CHILD_CLOSE], node);
    else
        walk_bracketed(flow, new_symbol(flow, "(", ATOM_OPEN), base,
                       new_symbol(flow, ")", ATOM_CLOSE), node);
}

void walk_scripts(Flow *flow, const Notation *node, bool is_crowded)
{
    (void)is_crowded;
    const Notation *base = node->children[CHILD_BASE], *lower = node->children[CHILD_LOWER],
                   *upper = node->children[CHILD_UPPER];
    const Notation *core = core_of(base);
    bool is_safe = !core || is_closed(core) || core->kind == NOTATION_SYMBOL ||
                   core->kind == NOTATION_SIZED || core->kind == NOTATION_ACCENT;
    if (node->flags & NOTATION_BEFORE) {
        add_symbol(flow, "(", ATOM_OPEN);
        walk_script(flow, "_", lower);
        walk_script(flow, "^", upper);
        walk_in_parentheses(flow, base);
        add_symbol(flow, ")", ATOM_CLOSE);
        return;
    }
    const Notation *on_bracket =
        notation_scripts(flow->nodes, new_symbol(flow, ")", ATOM_CLOSE), lower, upper);
    if (!fits(flow, base, room_for_row(flow) / 2) &&
        fits(flow, on_bracket, room_for_row(flow) / 2)) {
        walk_scripted_bracket(flow, node);
        return;
    }
    const Notation *indexed =
        lower && upper ? notation_scripts(flow->nodes, base, lower, NULL) : NULL;
    if (indexed && is_safe && fits(flow, indexed, room_for_row(flow))) {
        walk(flow, indexed, false);
    } else {
        if (!is_safe)
            keep_from_calling(flow);
        walk_operand(flow, base, is_safe);
        walk_script(flow, "_", lower);
    }
    walk_script(flow, "^", upper);
    flow->joint.is_operator = node->atom_class == ATOM_OPERATOR ||
                              node->atom_class == ATOM_RELATION || node->atom_class == ATOM_BINARY;
}

static const char *accent_name(const Notation *node)
{
    static const struct {
        CodePoint code;
        const char *name;
    } names[] = {
        {0x0302, "hat"},       {0x0303, "tilde"},      {0x0304, "overline"},  {0x0305, "overline"},
        {0x00AF, "overline"},  {0x203E, "overline"},   {0x0332, "underline"}, {0x0307, "dot"},
        {0x0308, "ddot"},      {0x030C, "check"},      {0x20D7, "vec"},       {0x2192, "vec"},
        {0x23DE, "overbrace"}, {0x23DF, "underbrace"},
    };
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (names[i].code == utf8_only(slice_of(node->text)))
            return names[i].name;
    return NULL;
}

static const char *enclosure_name(const Notation *node)
{
    unsigned enclosures = node->attributes->enclosures;
    if (enclosures >= ENCLOSE_STRIKE_UP)
        return "cancel";
    return enclosures == ENCLOSE_TOP      ? "overline"
           : enclosures == ENCLOSE_BOTTOM ? "underline"
                                          : NULL;
}

/* An accent or a line that means something is named. A frame only draws the eye, and brackets can
 * do that. */
void walk_decorated(Flow *flow, const Notation *node, bool is_crowded)
{
    const char *name = node->kind == NOTATION_ACCENT ? accent_name(node) : enclosure_name(node);
    const Notation *body = node->children[0];
    if (name) {
        walk_call(flow, name, body);
    } else if (node->kind == NOTATION_ACCENT) {
        Notation *on_bullet = notation_copy(flow->nodes, node);
        on_bullet->children[0] = new_symbol(flow, "⋅", ATOM_ORDINARY);
        Extent extent = measure(flow, on_bullet);
        if (extent.width <= room_for_picture(flow))
            add_token(flow, on_bullet, &extent);
        else
            walk(flow, new_symbol(flow, node->text, ATOM_ORDINARY), false);
        set_penalty(flow, PENALTY_AFTER_SIGN);
        walk_in_parentheses(flow, body);
    } else if (node->attributes->enclosures) {
        walk_bracketed(flow, new_symbol(flow, "[", ATOM_OPEN), body,
                       new_symbol(flow, "]", ATOM_CLOSE), NULL);
    } else {
        walk(flow, body, is_crowded);
    }
}
