/* FORMAC's SHRINK, after R. G. Tobey, "Experience with FORMAC algorithm design" (1966).
 *
 * One call names every operator that has only atoms below it. So an operator is named by the call
 * whose number is its height, and any number of calls take one pass in order of height. */
#include "expr/shrink/scope.h"

#include <inttypes.h>

/* Later levels share one row of the table, since each row takes a pass. */
enum { TABLE_ROWS = 100 };

typedef struct {
    uint32_t level; /* the call after which it has no part left to name, plus 1; 0 if unseen */
    Expr shrunk;    /* NO_EXPR until known */
} SiteState;

typedef struct {
    Dictionary *dictionary;
    Scope scope;
    size_t levels;
    SiteState *states;
    VECTOR(Site) to_name;
    Map name_of_shape;
    ExprList operands; /* a stack */
} Leveller;

static const ExprNode *node_at(const Leveller *leveller, Site site)
{
    return expr_node(leveller->dictionary->pool, site_expr(site));
}

/* In a/b and x - y the sign is the product's or the sum's, not an operator of its own. Tobey has
 * that for x - y, but gives the negative of a product a name. */
static bool is_absorbed(const Leveller *leveller, Site parent, Site operand)
{
    const ExprNode *node = node_at(leveller, operand);
    if (node->kind == EXPR_RECIPROCAL)
        return node_at(leveller, parent)->kind == EXPR_PRODUCT;
    return node->kind == EXPR_NEGATE && node_at(leveller, parent)->kind == EXPR_SUM &&
           node->operands[0] < leveller->dictionary->input_nodes &&
           scope_role(&leveller->scope, site_outside(node->operands[0])) == SITE_ATOM;
}

static uint32_t find_level(Leveller *leveller, Site site)
{
    SiteRole role = scope_role(&leveller->scope, site);
    if (role == SITE_ATOM)
        return 0;
    if (leveller->states[site].level)
        return leveller->states[site].level - 1;
    uint32_t level = 0;
    for (size_t i = 0; i < node_at(leveller, site)->count; i++) {
        Site operand = scope_operand(&leveller->scope, site, i);
        if (is_absorbed(leveller, site, operand))
            operand = scope_operand(&leveller->scope, operand, 0);
        uint32_t below = find_level(leveller, operand);
        level = below > level ? below : level;
    }
    if (role == SITE_NAMEABLE && ++level <= leveller->levels)
        vector_push(&leveller->to_name, site);
    leveller->states[site].level = level + 1;
    return level;
}

static Expr shrunk_form(Leveller *leveller, Site site);

static Expr with_shrunk_operands(Leveller *leveller, Site site)
{
    size_t first = leveller->operands.count;
    for (size_t i = 0; i < node_at(leveller, site)->count; i++) {
        Site operand = scope_operand(&leveller->scope, site, i);
        vector_push(&leveller->operands, is_absorbed(leveller, site, operand)
                                             ? with_shrunk_operands(leveller, operand)
                                             : shrunk_form(leveller, operand));
    }
    if (leveller->operands.count == first)
        return site_expr(site);
    leveller->operands.count = first;
    return expr_with_operands(leveller->dictionary->pool, site_expr(site),
                              vector_from(&leveller->operands, first));
}

static Expr shrunk_form(Leveller *leveller, Site site)
{
    if (scope_role(&leveller->scope, site) == SITE_ATOM)
        return site_expr(site);
    if (leveller->states[site].shrunk == NO_EXPR)
        leveller->states[site].shrunk = with_shrunk_operands(leveller, site);
    return leveller->states[site].shrunk;
}

static int compare_ids(const void *first, const void *second)
{
    Expr a = *(const Expr *)first, b = *(const Expr *)second;
    return (a > b) - (a < b);
}

/* The same for two values that differ only in the order of their terms or factors. */
static Expr shape_of(Leveller *leveller, Expr value)
{
    ExprPool *pool = leveller->dictionary->pool;
    const ExprNode *node = expr_node(pool, value);
    if (node->kind != EXPR_SUM && node->kind != EXPR_PRODUCT)
        return value;
    vector_reserve(&leveller->operands, node->count);
    Expr *sorted = leveller->operands.items + leveller->operands.count;
    memcpy(sorted, node->operands, node->count * sizeof *sorted);
    qsort(sorted, node->count, sizeof *sorted, compare_ids);
    return expr_with_operands(pool, value, sorted);
}

static void name_site(Leveller *leveller, Site site)
{
    Expr value = with_shrunk_operands(leveller, site);
    MapValue *name = map_insert(&leveller->name_of_shape, shape_of(leveller, value));
    if (name->number == NO_EXPR) {
        name->number = dictionary_new_name(leveller->dictionary);
        dictionary_add(leveller->dictionary, (Entry){.name = (Expr)name->number, .value = value});
    }
    leveller->states[site].shrunk = (Expr)name->number;
}

/* Names the sites level by level, and within a level from left to right: a counting sort. */
static void name_in_order(Leveller *leveller)
{
    size_t count = leveller->to_name.count;
    const Site *sites = leveller->to_name.items;
    size_t *next = allocate_zeroed(count + 3, sizeof *next);
    Site *ordered = allocate_zeroed(count + 1, sizeof *ordered);
    for (size_t i = 0; i < count; i++)
        next[leveller->states[sites[i]].level]++;
    for (size_t level = 1; level < count + 3; level++)
        next[level] += next[level - 1];
    for (size_t i = 0; i < count; i++)
        ordered[next[leveller->states[sites[i]].level - 1]++] = sites[i];
    for (size_t i = 0; i < count; i++)
        name_site(leveller, ordered[i]);
    free(ordered);
    free(next);
}

/* Returns whether anything was replaced. */
static bool shrink_by(Dictionary *dictionary, Expr *roots, size_t count, size_t levels)
{
    if (levels == 0)
        return false;
    Leveller leveller = {
        .dictionary = dictionary, .scope = scope_new(dictionary), .levels = levels};
    leveller.states = allocate_zeroed(leveller.scope.site_count, sizeof(SiteState));
    for (size_t i = dictionary->entries.count; i-- > 0;) {
        const Entry *entry = &dictionary->entries.items[i];
        map_insert(&leveller.name_of_shape, shape_of(&leveller, entry->value))->number =
            entry->name;
    }
    for (size_t i = 0; i < count; i++)
        if (roots[i] != NO_EXPR)
            find_level(&leveller, site_outside(roots[i]));
    name_in_order(&leveller);
    for (size_t i = 0; i < count; i++)
        if (roots[i] != NO_EXPR)
            roots[i] = shrunk_form(&leveller, site_outside(roots[i]));

    bool replaced = leveller.to_name.count > 0;
    scope_free(&leveller.scope);
    free(leveller.states);
    vector_free(&leveller.to_name);
    map_free(&leveller.name_of_shape);
    vector_free(&leveller.operands);
    return replaced;
}

void shrink_levels(Dictionary *dictionary, Expr *roots, size_t count, size_t levels)
{
    shrink_by(dictionary, roots, count, levels);
}

/* FORMAC's storage units of every node, by id: one for each atom, operator and closing delimiter.
 * They saturate. */
static uint64_t *find_storage(const ExprPool *pool)
{
    uint64_t *storage = allocate_zeroed(pool->nodes.count + 1, sizeof *storage);
    for (Expr expr = 1; expr < pool->nodes.count; expr++) {
        const ExprNode *node = expr_node(pool, expr);
        bool is_delimited = node->kind == EXPR_SUM || node->kind == EXPR_PRODUCT ||
                            (node->kind > EXPR_POWER && node->count != 1);
        storage[expr] = is_delimited ? 2 : 1;
        for (size_t i = 0; i < node->count; i++)
            if (__builtin_add_overflow(storage[expr], storage[node->operands[i]], &storage[expr]))
                storage[expr] = UINT64_MAX;
    }
    return storage;
}

static void add_row(Buffer *table, const Dictionary *dictionary, const Expr *roots, size_t count,
                    size_t level, size_t added)
{
    uint64_t *storage = find_storage(dictionary->pool);
    buffer_format(table, "%5zu  %11zu  %5zu ", level, added, dictionary->entries.count);
    for (size_t i = 0; i < count; i++)
        if (roots[i] != NO_EXPR)
            buffer_format(table, " %9" PRIu64, storage[roots[i]]);
    buffer_add_byte(table, '\n');
    free(storage);
}

void shrink_levels_with_table(Dictionary *dictionary, Expr *roots, size_t count, size_t levels,
                              Buffer *table)
{
    buffer_add_string(table, "level  names added  names  size left\n");
    add_row(table, dictionary, roots, count, 0, 0);
    for (size_t level = 0; level < levels;) {
        size_t step = level < TABLE_ROWS ? 1 : levels - level;
        size_t before = dictionary->entries.count;
        if (!shrink_by(dictionary, roots, count, step))
            break;
        level += step;
        add_row(table, dictionary, roots, count, level, dictionary->entries.count - before);
    }
}
