/* SHRINK keeps the value, and a dictionary file gives back the names that went into it.
 *
 * Values are taken modulo a prime, so they are exact. A sum over k really runs over k, while a
 * definition sees only the outer k: a bound variable that escapes changes the value. */
#include "tests/testing.h"

#include "base/table.h"
#include "expr/shrink.h"

#include <stdio.h>
#include <unistd.h>

#define PRIME 4294967291U
enum { NODES = 60, ROOTS = 20, MOST_OPERANDS = 24 };

typedef struct {
    ExprPool pool;
    Dictionary *dictionary;
    Expr k;
    Expr roots[ROOTS];
    Map values; /* by expression and value of k */
} Run;

static uint64_t power(uint64_t base, uint64_t exponent)
{
    uint64_t result = 1;
    for (; exponent; exponent /= 2, base = base * base % PRIME)
        result = exponent % 2 ? result * base % PRIME : result;
    return result;
}

static uint64_t value_of(Run *run, Expr expr, uint32_t k);

static uint64_t atom_value(Run *run, Expr expr, uint32_t k)
{
    Expr defined = run->dictionary ? dictionary_value(run->dictionary, expr) : NO_EXPR;
    if (defined)
        return value_of(run, defined, 0);
    if (expr_kind(&run->pool, expr) == EXPR_CONSTANT)
        return 1000 + expr_node(&run->pool, expr)->code;
    Slice text = expr_text(&run->pool, expr);
    if (expr_kind(&run->pool, expr) == EXPR_NUMBER)
        return (uint64_t)(strtol(text.bytes, NULL, 10) + PRIME) % PRIME;
    return (hash_slice(text) % PRIME + (expr == run->k ? k : 0)) % PRIME;
}

static uint64_t compound_value(Run *run, const ExprNode *node, uint32_t k)
{
    uint64_t first = value_of(run, node->operands[0], k), value = first;
    if (node->kind == EXPR_NEGATE)
        return (PRIME - first) % PRIME;
    if (node->kind == EXPR_RECIPROCAL)
        return power(first, PRIME - 2);
    if (node->kind == EXPR_POWER && expr_kind(&run->pool, node->operands[1]) == EXPR_NUMBER)
        return power(first,
                     (uint64_t)(strtol(expr_text(&run->pool, node->operands[1]).bytes, NULL, 10) +
                                PRIME - 1));
    if (node->kind == EXPR_FUNCTION && node->code == FUNCTION_SUM)
        return (value_of(run, node->operands[0], 1) + value_of(run, node->operands[0], 2)) % PRIME;
    for (size_t i = 1; i < node->count; i++) {
        uint64_t next = value_of(run, node->operands[i], k);
        value = node->kind == EXPR_SUM       ? (value + next) % PRIME
                : node->kind == EXPR_PRODUCT ? value * next % PRIME
                                             : hash_mix(hash_mix(1, value), next) % PRIME;
    }
    return node->kind <= EXPR_PRODUCT ? value
                                      : hash_mix(value, node->kind + 16U * node->code) % PRIME;
}

static uint64_t value_of(Run *run, Expr expr, uint32_t k)
{
    uint64_t key = (uint64_t)expr << 2 | k;
    const MapValue *known = map_find(&run->values, key);
    if (known)
        return known->number;
    const ExprNode *node = expr_node(&run->pool, expr);
    uint64_t value = node->count ? compound_value(run, node, k) : atom_value(run, expr, k);
    return map_insert(&run->values, key)->number = value;
}

static Expr pick(const ExprList *made, uint64_t *seed)
{
    return made->items[random_below(seed, (uint32_t)made->count)];
}

/* Often a relative of an earlier one: shuffled, longer, or with the signs of its terms changed. */
static Expr random_chain(ExprPool *pool, ExprKind kind, const ExprList *made, uint64_t *seed)
{
    Expr operands[MOST_OPERANDS + 3];
    size_t count = 0;
    bool flips = kind == EXPR_SUM && random_below(seed, 2);
    for (int tries = 0; tries < 6 && count == 0; tries++) {
        const ExprNode *model = expr_node(pool, pick(made, seed));
        for (; model->kind == kind && count < model->count && count < MOST_OPERANDS; count++)
            operands[count] = flips ? expr_unary(pool, EXPR_NEGATE, model->operands[count])
                                    : model->operands[count];
    }
    for (size_t extra = count ? random_below(seed, 4) : 2 + random_below(seed, 2); extra; extra--)
        operands[count++] = pick(made, seed);
    for (size_t i = count; i > 1; i--) {
        size_t other = random_below(seed, (uint32_t)i);
        Expr moved = operands[other];
        operands[other] = operands[i - 1];
        operands[i - 1] = moved;
    }
    return expr_compound(pool, kind, operands, count);
}

static Expr random_node(Run *run, const ExprList *made, uint64_t *seed)
{
    ExprPool *pool = &run->pool;
    Expr pair[] = {pick(made, seed), pick(made, seed)};
    Expr range[] = {run->k, expr_integer(pool, 1), expr_integer(pool, 2)};
    uint32_t choice = random_below(seed, 20);
    switch (choice) {
    case 0:
    case 1:
        return expr_unary(pool, choice ? EXPR_NEGATE : EXPR_RECIPROCAL, pair[0]);
    case 2:
        return expr_binary(pool, EXPR_POWER, pair[0],
                           expr_integer(pool, (int)random_below(seed, 7) - 3));
    case 3:
        return expr_function(pool, FUNCTION_SIN, pair, 1);
    case 4:
        return expr_named(pool, random_below(seed, 2) ? EXPR_CALL : EXPR_INDEXED,
                          made->items[random_below(seed, 3)], pair, 2);
    case 5:
        pair[1] = expr_compound(pool, EXPR_TUPLE, range, COUNT_OF(range));
        return expr_function(pool, FUNCTION_SUM, pair, 2);
    case 6:
        return expr_function(pool, random_below(seed, 2) ? FUNCTION_ATAN2 : FUNCTION_LESS, pair, 2);
    default:
        return random_chain(pool, choice % 2 ? EXPR_SUM : EXPR_PRODUCT, made, seed);
    }
}

/* The input has names that the dictionary would like, in some runs and not in others. */
static void start_run(Run *run, uint64_t seed)
{
    *run = (Run){0};
    const char *symbols[] = {"x", random_below(&seed, 2) ? "A2" : "y", "it's α", "k"};
    ExprList made = {0};
    for (size_t i = 0; i < COUNT_OF(symbols); i++)
        vector_push(&made, run->k = expr_atom(&run->pool, EXPR_SYMBOL, slice_of(symbols[i])));
    vector_push(&made, expr_integer(&run->pool, -3));
    vector_push(&made, expr_integer(&run->pool, 3));
    vector_push(&made, expr_constant(&run->pool, CONSTANT_PI));
    while (made.count < NODES) {
        Expr node = random_node(run, &made, &seed);
        if (expr_node(&run->pool, node)->size < 2000)
            vector_push(&made, node);
    }
    memcpy(run->roots, made.items + NODES - ROOTS, sizeof run->roots);
    vector_free(&made);
    run->dictionary = dictionary_new(&run->pool, SLICE("A"));
}

static void end_run(Run *run)
{
    dictionary_free(run->dictionary);
    expr_pool_free(&run->pool);
    map_free(&run->values);
}

/* An even seed shrinks for a reader. Returns the number of definitions. */
static size_t shrink_and_check(Run *run, uint64_t seed)
{
    Expr before[ROOTS];
    memcpy(before, run->roots, sizeof before);
    if (seed % 2)
        shrink_levels(run->dictionary, run->roots, ROOTS, seed % 13);
    else
        shrink_for_reader(run->dictionary, run->roots, ROOTS, 20 + seed % 100);
    for (size_t i = 0; i < ROOTS; i++)
        assert_int_equal(value_of(run, run->roots[i], 0), value_of(run, before[i], 0));
    DefinitionList definitions = {0};
    dictionary_take_definitions(run->dictionary, run->roots, ROOTS, ORDER_OF_READING, &definitions);
    size_t count = definitions.count;
    vector_free(&definitions);
    return count;
}

TEST(substituting_back_gives_the_value)
{
    size_t names[2] = {0};
    for (uint64_t seed = 0; seed < 4000; seed++) {
        Run run;
        start_run(&run, seed);
        names[seed % 2] += shrink_and_check(&run, seed);
        end_run(&run);
    }
    assert_true(names[0] > 4000 && names[1] > 4000);
}

/* Returns the size of the file. */
static long run_with_file(const char *path, uint64_t seed)
{
    Run run;
    Diagnostics diagnostics = {0};
    start_run(&run, seed);
    assert_true(dictionary_load(run.dictionary, path, &diagnostics));
    shrink_and_check(&run, seed);
    assert_true(dictionary_save(run.dictionary, &diagnostics));
    end_run(&run);
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    fseek(file, 0, SEEK_END);
    long size = ftell(file);
    fclose(file);
    return size;
}

TEST(a_second_run_finds_all_its_names_in_the_file)
{
    char path[] = "dictionary-XXXXXX";
    close(mkstemp(path));
    for (uint64_t seed = 0; seed < 600; seed++) {
        if (seed % 20 == 0)
            unlink(path);
        long size = run_with_file(path, seed);
        assert_int_equal(run_with_file(path, seed), size);
    }
    unlink(path);
}

TEST(a_tree_of_astronomical_size_is_never_unfolded)
{
    Run run = {0};
    Expr x = expr_atom(&run.pool, EXPR_SYMBOL, SLICE("x")), tower = x;
    for (int i = 0; i < 300; i++) {
        Expr sine = expr_function(&run.pool, FUNCTION_SIN, &tower, 1);
        tower =
            expr_binary(&run.pool, EXPR_SUM, sine, expr_binary(&run.pool, EXPR_PRODUCT, x, tower));
    }
    for (size_t i = 0; i < ROOTS; i++)
        run.roots[i] = x;
    run.roots[2] = tower;
    run.dictionary = dictionary_new(&run.pool, SLICE("A"));
    assert_in_range(shrink_and_check(&run, 60), 50, 300);
    assert_in_range(expr_node(&run.pool, run.roots[2])->size, 1, 100);
    end_run(&run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(substituting_back_gives_the_value),
        cmocka_unit_test(a_second_run_finds_all_its_names_in_the_file),
        cmocka_unit_test(a_tree_of_astronomical_size_is_never_unfolded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
