/* The table of functions, which checks the number and kinds of their arguments. */
#include "algebra/builtin.h"

#include "algebra/calculus.h"
#include "algebra/classics/classics.h"
#include "algebra/expand.h"

static Form call_expand(Algebra *algebra, const Form *arguments)
{
    return expand(algebra, arguments[0]);
}

static Form call_subst(Algebra *algebra, const Form *arguments)
{
    return substitute(algebra, arguments[0], arguments[1], arguments[2]);
}

static Form call_sphere_integral(Algebra *algebra, const Form *arguments)
{
    return sphere_integral(algebra, arguments[0], arguments + 1);
}

typedef struct {
    const char *name;
    const char *kinds; /* a letter an argument: any expression, a variable or a list */
    const char *usage;
    Builtin *call;
} Entry;

static const Entry entries[] = {
    {"subst", "eve", "e, x, value", call_subst},
    {"expand", "e", "e", call_expand},
    /* Inside a larger expression its terms would be collected at once. */
    {"distribute", "e", "e", call_expand},
    {"sphere_integral", "evvv", "p, x, y, z", call_sphere_integral},
    {"symmetric_sum", "le", "exponents, n", symmetric_sum},
    {"permutations", "l", "list", permutations},
    {"permutations_by_reversals", "l", "list", permutations_by_reversals},
    {"permutations_by_swaps", "l", "list", permutations_by_swaps},
    {"combinations", "le", "list, m", combinations},
    {"character", "ll", "representation, class", character},
    {"character_table", "e", "n", character_table},
    {"eigenvalues", "e", "matrix", eigenvalues},
    {"eigenvectors", "e", "matrix", eigenvectors},
    {"romberg", "evee", "e, x, a, b", romberg},
};

static Form call_entry(Algebra *algebra, const Entry *entry, const FormList *arguments)
{
    size_t wanted = strlen(entry->kinds);
    if (arguments->count != wanted)
        return algebra_fail(algebra, "%s(%s) takes %zu argument%s, not %zu", entry->name,
                            entry->usage, wanted, wanted == 1 ? "" : "s", arguments->count);
    for (size_t i = 0; i < wanted; i++) {
        Form argument = arguments->items[i];
        const char *need = NULL;
        if (entry->kinds[i] == 'v' && !form_is_variable(algebra, argument))
            need = "a variable that has no value";
        if (entry->kinds[i] == 'l' && form_kind(algebra, argument) != EXPR_LIST)
            need = "a list";
        if (need)
            return algebra_fail(algebra, "argument %zu of %s(%s) must be %s", i + 1, entry->name,
                                entry->usage, need);
    }
    return entry->call(algebra, arguments->items);
}

bool is_call_of(const ExprPool *pool, Expr expr, const char *name)
{
    const ExprNode *node = expr_node(pool, expr);
    return node->kind == EXPR_CALL && slice_is_caseless(expr_text(pool, node->name), name);
}

Form perform_builtin(Algebra *algebra, const ExprPool *pool, Expr call, const FormList *arguments)
{
    if (expr_is_function(pool, call, FUNCTION_DERIVATIVE))
        return differentiate_by_each(algebra, arguments->items, arguments->count);
    if (expr_is_function(pool, call, FUNCTION_SUBSTITUTION))
        return call_entry(algebra, &entries[0], arguments);
    for (size_t i = 0; i < COUNT_OF(entries); i++) {
        if (is_call_of(pool, call, entries[i].name))
            return call_entry(algebra, &entries[i], arguments);
    }
    /* What the reader could not take for a derivative may be one now that names have values. */
    if (is_call_of(pool, call, "diff"))
        return arguments->count < 2
                   ? algebra_fail(algebra, "diff(e, x) needs a variable to differentiate by")
                   : differentiate_by_each(algebra, arguments->items, arguments->count);
    if (is_call_of(pool, call, "depend"))
        return algebra_fail(algebra, "depend(y, x) must be a statement of its own");
    return NO_FORM;
}
