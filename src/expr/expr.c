#include "expr/expr.h"

#include "base/table.h"

#include <inttypes.h>
#include <stdio.h>

enum { FIRST_SLOT_COUNT = 128 };

/* The hash is kept here so that probing and growing never touch a node. */
struct ExprSlot {
    uint32_t hash;
    Expr expr;
};

/* A node that may or may not exist yet. */
typedef struct {
    ExprKind kind;
    unsigned code;
    Expr name;
    const Expr *operands;
    size_t count;
    Slice text;
} Sought;

static bool has_text(ExprKind kind)
{
    return kind < EXPR_CONSTANT;
}

static uint32_t hash_sought(const Sought *sought)
{
    uint64_t hash = hash_mix((uint64_t)sought->name << 16, sought->code << 8 | sought->kind);
    if (has_text(sought->kind))
        hash = hash_mix(hash, hash_slice(sought->text));
    for (size_t i = 0; i < sought->count; i++)
        hash = hash_mix(hash, sought->operands[i]);
    return (uint32_t)hash;
}

static bool is_sought(const ExprPool *pool, Expr expr, const Sought *sought)
{
    const ExprNode *node = expr_node(pool, expr);
    if (node->kind != sought->kind || node->code != sought->code || node->count != sought->count)
        return false;
    if (has_text(sought->kind))
        return slice_equal(expr_text(pool, expr), sought->text);
    for (size_t i = 0; i < sought->count; i++) {
        if (node->operands[i] != sought->operands[i])
            return false;
    }
    return node->name == sought->name;
}

static void grow_slots(ExprPool *pool)
{
    size_t count = pool->slot_count ? pool->slot_count * 2 : FIRST_SLOT_COUNT;
    struct ExprSlot *slots = allocate_zeroed(count, sizeof *slots);
    for (size_t old = 0; old < pool->slot_count; old++) {
        if (!pool->slots[old].expr)
            continue;
        size_t i = pool->slots[old].hash & (count - 1);
        while (slots[i].expr)
            i = (i + 1) & (count - 1);
        slots[i] = pool->slots[old];
    }
    free(pool->slots);
    pool->slots = slots;
    pool->slot_count = count;
}

static void adopt_operands(const ExprPool *pool, ExprNode *node, const Expr *operands)
{
    for (size_t i = 0; i < node->count; i++) {
        const ExprNode *operand = expr_node(pool, operands[i]);
        node->operands[i] = operands[i];
        if (__builtin_add_overflow(node->size, operand->size, &node->size))
            node->size = UINT64_MAX;
        if (operand->depth >= node->depth)
            node->depth = operand->depth < UINT16_MAX ? (uint16_t)(operand->depth + 1) : UINT16_MAX;
    }
}

static const ExprNode *make_node(ExprPool *pool, const Sought *sought)
{
    if (sought->count > UINT32_MAX || sought->text.length >= UINT32_MAX)
        out_of_memory();
    size_t tail = has_text(sought->kind) ? sought->text.length + 1 : sought->count * sizeof(Expr);
    ExprNode *node = arena_allocate(&pool->arena, offsetof(ExprNode, operands) + tail);
    node->size = 1;
    node->kind = (uint8_t)sought->kind;
    node->code = (uint8_t)sought->code;
    node->depth = 0;
    node->count = (uint32_t)sought->count;
    node->name = sought->name;
    adopt_operands(pool, node, sought->operands);
    if (has_text(sought->kind)) {
        char *text = (char *)node->operands;
        node->length = (uint32_t)sought->text.length;
        if (node->length)
            memcpy(text, sought->text.bytes, node->length);
        text[node->length] = '\0';
    }
    return node;
}

static Expr find_or_make(ExprPool *pool, const Sought *sought)
{
    if (pool->nodes.count * 4 >= pool->slot_count * 3)
        grow_slots(pool);
    uint32_t hash = hash_sought(sought);
    size_t mask = pool->slot_count - 1;
    size_t i = hash & mask;
    for (; pool->slots[i].expr; i = (i + 1) & mask) {
        if (pool->slots[i].hash == hash && is_sought(pool, pool->slots[i].expr, sought))
            return pool->slots[i].expr;
    }
    if (pool->nodes.count == NO_EXPR)
        vector_push(&pool->nodes, NULL);
    if (pool->nodes.count == UINT32_MAX)
        out_of_memory();
    vector_push(&pool->nodes, make_node(pool, sought));
    pool->slots[i] = (struct ExprSlot){hash, (Expr)(pool->nodes.count - 1)};
    return pool->slots[i].expr;
}

void expr_pool_free(ExprPool *pool)
{
    vector_free(&pool->nodes);
    free(pool->slots);
    arena_free(&pool->arena);
    *pool = (ExprPool){0};
}

Expr expr_atom(ExprPool *pool, ExprKind kind, Slice text)
{
    return find_or_make(pool, &(Sought){.kind = kind, .text = text});
}

Expr expr_integer(ExprPool *pool, int64_t value)
{
    char digits[sizeof "-9223372036854775808"];
    snprintf(digits, sizeof digits, "%" PRId64, value);
    return expr_atom(pool, EXPR_NUMBER, slice_of(digits));
}

Expr expr_constant(ExprPool *pool, Constant constant)
{
    return find_or_make(pool, &(Sought){.kind = EXPR_CONSTANT, .code = constant});
}

Expr expr_compound(ExprPool *pool, ExprKind kind, const Expr *operands, size_t count)
{
    if ((kind == EXPR_SUM || kind == EXPR_PRODUCT) && count < 2)
        return count ? operands[0] : expr_integer(pool, kind == EXPR_PRODUCT);
    return find_or_make(pool, &(Sought){.kind = kind, .operands = operands, .count = count});
}

Expr expr_unary(ExprPool *pool, ExprKind kind, Expr operand)
{
    return expr_compound(pool, kind, &operand, 1);
}

Expr expr_binary(ExprPool *pool, ExprKind kind, Expr left, Expr right)
{
    return expr_compound(pool, kind, (Expr[]){left, right}, 2);
}

Expr expr_function(ExprPool *pool, Function function, const Expr *arguments, size_t count)
{
    Sought sought = {
        .kind = EXPR_FUNCTION, .code = function, .operands = arguments, .count = count};
    return find_or_make(pool, &sought);
}

Expr expr_named(ExprPool *pool, ExprKind kind, Expr name, const Expr *operands, size_t count)
{
    return find_or_make(
        pool, &(Sought){.kind = kind, .name = name, .operands = operands, .count = count});
}

Expr expr_with_operands(ExprPool *pool, Expr model, const Expr *operands)
{
    const ExprNode *node = expr_node(pool, model);
    if (!node->count)
        return model;
    return find_or_make(pool, &(Sought){.kind = (ExprKind)node->kind,
                                        .code = node->code,
                                        .name = node->name,
                                        .operands = operands,
                                        .count = node->count});
}
