/* Turns marks into names, numbered as a reader meets them: first those of a skeleton, then those of
 * each definition in turn. */
#include "expr/shrink/stages.h"

typedef struct {
    Dictionary *dictionary;
    ExprPool *pool;
    Expr *renamed; /* by id; NO_EXPR until known */
    ExprList stack;
    /* Only where there are older names to find, or will be. */
    bool remembers;
    Forms meanings;
    Map name_of_meaning; /* by form: twice the name, plus 1 if that stands for its negative */
} Namer;

static void remember(Namer *namer, Expr name, Expr value)
{
    Signed meaning = forms_find(&namer->meanings, site_outside(value));
    MapValue *known = map_insert(&namer->name_of_meaning, meaning >> 1);
    if (known->number == 0)
        known->number = (uint64_t)name << 1 | (meaning & 1);
}

/* The name of a value, perhaps negated, or NO_EXPR if it has none. */
static Expr recall(Namer *namer, Expr value)
{
    Signed meaning = forms_find(&namer->meanings, site_outside(value));
    const MapValue *known = map_find(&namer->name_of_meaning, meaning >> 1);
    if (!known)
        return NO_EXPR;
    Expr name = (Expr)(known->number >> 1);
    return (known->number ^ meaning) & 1 ? expr_unary(namer->pool, EXPR_NEGATE, name) : name;
}

/* A new entry's value keeps its marks until the entry's turn comes. */
static Expr name_value(Namer *namer, Expr value)
{
    Expr name = namer->remembers ? recall(namer, value) : NO_EXPR;
    if (name != NO_EXPR)
        return name;
    name = dictionary_new_name(namer->dictionary);
    dictionary_add(namer->dictionary, (Entry){.name = name, .value = value});
    if (namer->remembers)
        remember(namer, name, value);
    return name;
}

static Expr rename_marks(Namer *namer, Expr expr);

static bool is_divisor(const Namer *namer, const ExprNode *node, size_t index)
{
    return node->kind == EXPR_PRODUCT &&
           expr_kind(namer->pool, node->operands[index]) == EXPR_RECIPROCAL;
}

static Expr rename_operands(Namer *namer, Expr expr)
{
    const ExprNode *node = expr_node(namer->pool, expr);
    /* A numerator is read before its denominator, wherever the divisions were written. */
    for (size_t i = 0; i < node->count; i++)
        if (!is_divisor(namer, node, i))
            rename_marks(namer, node->operands[i]);
    size_t first = namer->stack.count;
    vector_reserve(&namer->stack, node->count);
    for (size_t i = 0; i < node->count; i++)
        vector_push(&namer->stack, rename_marks(namer, node->operands[i]));
    namer->stack.count = first;
    const Expr *operands = namer->stack.items + first;
    if (node->kind == EXPR_NEGATE && operands[0] != node->operands[0] &&
        expr_kind(namer->pool, operands[0]) == EXPR_NEGATE)
        return expr_node(namer->pool, operands[0])->operands[0];
    return expr_with_operands(namer->pool, expr, operands);
}

static Expr rename_marks(Namer *namer, Expr expr)
{
    if (expr < namer->dictionary->input_nodes || expr_node(namer->pool, expr)->count == 0)
        return expr;
    if (namer->renamed[expr] == NO_EXPR) {
        Expr value = mark_value(namer->pool, expr);
        namer->renamed[expr] = value ? name_value(namer, value) : rename_operands(namer, expr);
    }
    return namer->renamed[expr];
}

void name_marks(Dictionary *dictionary, Expr *roots, size_t count)
{
    Namer namer = {.dictionary = dictionary, .pool = dictionary->pool};
    namer.renamed = allocate_zeroed(namer.pool->nodes.count, sizeof(Expr));
    namer.remembers = dictionary->entries.count || dictionary->file.path;
    if (namer.remembers)
        namer.meanings = forms_new(dictionary, true);
    size_t done = 0;
    for (; done < dictionary->entries.count; done++)
        remember(&namer, dictionary->entries.items[done].name,
                 dictionary->entries.items[done].value);

    for (size_t i = 0; i < count; i++) {
        if (roots[i] != NO_EXPR)
            roots[i] = rename_marks(&namer, roots[i]);
        for (; done < dictionary->entries.count; done++) {
            Expr value = rename_marks(&namer, dictionary->entries.items[done].value);
            dictionary->entries.items[done].value = value;
        }
    }
    if (namer.remembers)
        forms_free(&namer.meanings);
    map_free(&namer.name_of_meaning);
    free(namer.renamed);
    vector_free(&namer.stack);
}
