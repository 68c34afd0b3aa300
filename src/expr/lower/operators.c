/* Calls that have a notation but no meaning to the rest of the program: sets, logic and vector
 * calculus, mostly from Content MathML. A call of any other shape is written as a call. */
#include "expr/lower/lowering.h"

#include "notation/characters.h"

typedef struct NamedOperator NamedOperator;
/* No notation if the call has not the shape that the form needs. */
typedef Phrase Form(Lowering *lowering, const ExprNode *call, const NamedOperator *row);

struct NamedOperator {
    const char *name;
    Form *lower;
    const char *sign;
    Precedence precedence, operands;
};

static Phrase lower_between(Lowering *lowering, const ExprNode *call, const NamedOperator *row)
{
    if (call->count < 2)
        return (Phrase){0};
    bool is_relation = row->precedence <= BINDS_RELATION;
    const Notation *sign =
        lowering_symbol(lowering, row->sign, is_relation ? ATOM_RELATION : ATOM_BINARY);
    size_t base = lowering->stack.count;
    unsigned traits = 0;
    for (size_t i = 0; i < call->count; i++) {
        Phrase operand = lower_operand(lowering, call->operands[i], row->operands);
        if (i)
            vector_push(&lowering->stack, sign);
        vector_push(&lowering->stack, operand.notation);
        traits |= operand.traits & IS_TALL;
    }
    return phrase_make(lowering_pop_row(lowering, is_relation ? ROW_RELATION : ROW_SUM, base),
                       row->precedence, traits);
}

/* ∇f, or with a sign between the two, ∇⋅f. */
static Phrase lower_nabla(Lowering *lowering, const ExprNode *call, const NamedOperator *row)
{
    if (call->count != 1)
        return (Phrase){0};
    const Notation *nabla = lowering_symbol(lowering, "∇", ATOM_ORDINARY);
    if (strcmp(row->sign, "2") == 0)
        nabla = notation_scripts(lowering->arena, nabla, NULL, lower_integer(lowering, 2).notation);
    else if (*row->sign)
        nabla = lowering_pair(lowering, ROW_APPLICATION, nabla,
                              lowering_symbol(lowering, row->sign, ATOM_BINARY));
    Phrase operand = lower_operand(lowering, call->operands[0], row->operands);
    return phrase_make(lowering_pair(lowering, ROW_APPLICATION, nabla, operand.notation),
                       row->precedence, ENDS_OPEN | (operand.traits & IS_TALL));
}

static Phrase lower_marked(Lowering *lowering, const ExprNode *call, const NamedOperator *row)
{
    if (call->count != 1)
        return (Phrase){0};
    Phrase marked = phrase_raised(
        lowering, lower_term(lowering, call->operands[0]),
        phrase_make(lowering_symbol(lowering, row->sign, ATOM_ORDINARY), BINDS_ATOM, 0));
    marked.traits |= ENDS_CALLABLE;
    return marked;
}

static bool is_truth(const ExprPool *pool, Expr expr, Constant value)
{
    return expr_kind(pool, expr) == EXPR_CONSTANT && expr_node(pool, expr)->code == value;
}

/* The two ends, and perhaps whether each is open. */
static Phrase lower_interval(Lowering *lowering, const ExprNode *call, const NamedOperator *row)
{
    (void)row;
    if (call->count != 2 && call->count != 4)
        return (Phrase){0};
    bool is_open[2] = {false, false};
    for (size_t i = 2; i < call->count; i++) {
        is_open[i - 2] = is_truth(lowering->pool, call->operands[i], CONSTANT_TRUE);
        if (!is_open[i - 2] && !is_truth(lowering->pool, call->operands[i], CONSTANT_FALSE))
            return (Phrase){0};
    }
    return phrase_fenced(lowering, is_open[0] ? "(" : "[",
                         lower_sequence(lowering, call->operands, 2), is_open[1] ? ")" : "]");
}

/* Binders. The first argument is a function, and any second is a condition on the same variables,
 * or else the set that they range over. */
typedef struct {
    const ExprNode *variables; /* a tuple, or NULL where the function is only named */
    Expr body;
    const Notation *range; /* NULL if nothing is said of it */
} Binder;

static const Notation *variables_of(Lowering *lowering, const Binder *binder)
{
    return lower_sequence(lowering, binder->variables->operands, binder->variables->count).notation;
}

static bool take_binder(Lowering *lowering, const ExprNode *call, Binder *binder)
{
    const ExprPool *pool = lowering->pool;
    if (call->count < 1 || call->count > 2)
        return false;
    const ExprNode *function = expr_node(pool, call->operands[0]);
    bool has_variables = expr_is_function(pool, call->operands[0], FUNCTION_LAMBDA);
    *binder = has_variables
                  ? (Binder){expr_node(pool, function->operands[0]), function->operands[1], NULL}
                  : (Binder){NULL, call->operands[0], NULL};
    if (call->count == 1)
        return has_variables;
    const ExprNode *second = expr_node(pool, call->operands[1]);
    if (expr_is_function(pool, call->operands[1], FUNCTION_LAMBDA)) {
        binder->range = lower_operand(lowering, second->operands[1], BINDS_OR).notation;
        return has_variables && second->operands[0] == function->operands[0];
    }
    binder->range = lower_operand(lowering, call->operands[1], BINDS_RANGE).notation;
    if (has_variables && !slice_is(expr_text(pool, call->name), "IntegralOver"))
        binder->range =
            lowering_infix(lowering, ROW_RELATION, variables_of(lowering, binder),
                           lowering_symbol(lowering, "∈", ATOM_RELATION), binder->range);
    return true;
}

static Phrase lower_over(Lowering *lowering, const ExprNode *call, const NamedOperator *row)
{
    Binder binder;
    if (!take_binder(lowering, call, &binder) || (!binder.range && !binder.variables))
        return (Phrase){0};
    CodePoint large = utf8_only(slice_of(row->sign));
    Notation *sign =
        notation_symbol(lowering->arena, slice_of(row->sign), ATOM_OPERATOR, ALPHABET_UPRIGHT);
    sign->flags = large ? character_operator_flags(large) : NOTATION_LIMITS;
    size_t base = lowering->stack.count;
    vector_push(&lowering->stack,
                notation_scripts(lowering->arena, sign,
                                 binder.range ? binder.range : variables_of(lowering, &binder),
                                 NULL));
    vector_push(&lowering->stack, lower_operand(lowering, binder.body, row->operands).notation);
    for (size_t i = 0; large == U'∫' && binder.variables && i < binder.variables->count; i++)
        push_differential(lowering, binder.variables->operands[i]);
    return phrase_make(lowering_pop_row(lowering, ROW_APPLICATION, base), row->precedence,
                       ENDS_OPEN | IS_TALL);
}

/* ∀x, x > 0: P */
static Phrase lower_quantifier(Lowering *lowering, const ExprNode *call, const NamedOperator *row)
{
    Binder binder;
    if (!take_binder(lowering, call, &binder) || !binder.variables)
        return (Phrase){0};
    bool has_condition =
        binder.range && expr_is_function(lowering->pool, call->operands[1], FUNCTION_LAMBDA);
    const Notation *range =
        binder.range && !has_condition ? binder.range : variables_of(lowering, &binder);
    if (has_condition)
        range = lowering_infix(lowering, ROW_LIST, range, lowering_sign(lowering, SIGN_COMMA),
                               binder.range);
    const Notation *head = lowering_pair(
        lowering, ROW_APPLICATION, lowering_symbol(lowering, row->sign, ATOM_ORDINARY), range);
    Phrase body = lower_phrase(lowering, binder.body);
    return phrase_make(lowering_infix(lowering, ROW_RELATION, head,
                                      lowering_symbol(lowering, ":", ATOM_RELATION), body.notation),
                       row->precedence, body.traits & IS_TALL);
}

/* {x² ∣ x > 0} */
static Phrase lower_comprehension(Lowering *lowering, const ExprNode *call,
                                  const NamedOperator *row)
{
    Binder binder;
    if (!take_binder(lowering, call, &binder) || !binder.variables || !binder.range)
        return (Phrase){0};
    Phrase body = lower_operand(lowering, binder.body, row->operands);
    body.notation = lowering_infix(lowering, ROW_RELATION, body.notation,
                                   lowering_symbol(lowering, "∣", ATOM_RELATION), binder.range);
    return phrase_fenced(lowering, row->sign, body, *row->sign == '{' ? "}" : "]");
}

/* An operator whose rank is not settled by custom takes brackets both within and without. */
#define RELATION(name, sign)                                                                       \
    {                                                                                              \
        name, lower_between, sign, BINDS_RELATION, BINDS_RANGE                                     \
    }
#define BINARY(name, sign)                                                                         \
    {                                                                                              \
        name, lower_between, sign, BINDS_RANGE, BINDS_APPLICATION                                  \
    }
#define CONNECTIVE(name, sign)                                                                     \
    {                                                                                              \
        name, lower_between, sign, BINDS_ARROW, BINDS_RELATION                                     \
    }
#define NABLA(name, sign)                                                                          \
    {                                                                                              \
        name, lower_nabla, sign, BINDS_PRODUCT, BINDS_ATOM                                         \
    }
#define OVER(name, sign)                                                                           \
    {                                                                                              \
        name, lower_over, sign, BINDS_PRODUCT, BINDS_PRODUCT                                       \
    }

/* clang-format off */
static const NamedOperator operators[] = {
    RELATION("Contains", "∈"),        RELATION("NotContains", "∉"),
    RELATION("Subset", "⊆"),          RELATION("NotSubset", "⊈"),
    RELATION("ProperSubset", "⊂"),    RELATION("NotProperSubset", "⊄"),
    RELATION("Approx", "≈"),          RELATION("Divides", "∣"),
    RELATION("TendsFromAbove", "↘"),  RELATION("TendsFromBelow", "↗"),
    BINARY("Union", "∪"),             BINARY("Intersection", "∩"),
    BINARY("Complement", "∖"),        BINARY("ProductSet", "×"),
    BINARY("Composition", "∘"),       BINARY("Cross", "×"),
    BINARY("ScalarProduct", "⋅"),     BINARY("TensorProduct", "⊗"),
    CONNECTIVE("Implies", "⇒"),       CONNECTIVE("Equivalent", "⇔"),
    CONNECTIVE("Xor", "⊻"),
    NABLA("Gradient", ""),            NABLA("Divergence", "⋅"),
    NABLA("Curl", "×"),               NABLA("Laplacian", "2"),
    OVER("SumOver", "∑"),             OVER("ProductOver", "∏"),
    OVER("IntegralOver", "∫"),        OVER("MaxOver", "max"),
    OVER("MinOver", "min"),           OVER("UnionOver", "⋃"),
    OVER("IntersectionOver", "⋂"),    OVER("LimitOver", "lim"),
    {"ForAllOver", lower_quantifier, "∀", BINDS_ARROW, BINDS_ARROW},
    {"ExistsOver", lower_quantifier, "∃", BINDS_ARROW, BINDS_ARROW},
    {"SetOver", lower_comprehension, "{", BINDS_ATOM, BINDS_RANGE},
    {"ListOver", lower_comprehension, "[", BINDS_ATOM, BINDS_RANGE},
    {"InverseFunction", lower_marked, "−1", BINDS_POWER, BINDS_ATOM},
    {"DerivedFunction", lower_marked, "′", BINDS_POWER, BINDS_ATOM},
    {"Interval", lower_interval, "", BINDS_ATOM, BINDS_ARROW},
};
/* clang-format on */

Phrase lower_call(Lowering *lowering, const ExprNode *call)
{
    Slice name = expr_text(lowering->pool, call->name);
    Phrase phrase = {0};
    for (size_t i = 0; name.length > 2 && name.bytes[0] < 'a' && i < COUNT_OF(operators); i++)
        if (slice_is(name, operators[i].name))
            phrase = operators[i].lower(lowering, call, &operators[i]);
    return phrase.notation ? phrase
                           : phrase_call(lowering, lower_phrase(lowering, call->name),
                                         lower_sequence(lowering, call->operands, call->count));
}
