/* What mathematics means: a hash-consed DAG. Two expressions written alike have the same id, and
 * operands have smaller ids than the nodes over them, so a loop over ids is a bottom-up pass.
 * Nothing is simplified here: operands keep their order, and numbers their spelling. */
#ifndef EXPR_EXPR_H
#define EXPR_EXPR_H

#include "base/arena.h"
#include "base/vector.h"
#include "expr/function.h"

#include <stdint.h>

typedef uint32_t Expr;
typedef VECTOR(Expr) ExprList;

/* No expression. Real ids start at 1. */
#define NO_EXPR ((Expr)0)

/* Readers refuse brackets nested deeper than the first limit. Whatever builds expressions refuses
 * a depth past the second, so that everything else may recurse. */
enum { EXPR_NESTING_LIMIT = 10000, EXPR_DEPTH_LIMIT = 60000 };

typedef enum {
    /* text: -?digits[.digits][(e|E)[+-]digits], where the digits on one side of the point may be
     * absent. A signed number is an atom, as in FORMAC. */
    EXPR_NUMBER,
    EXPR_SYMBOL,     /* text */
    EXPR_STRING,     /* text, without its quotes */
    EXPR_CONSTANT,   /* code: Constant */
    EXPR_SUM,        /* two or more operands; a - b is the sum of a and negate(b) */
    EXPR_PRODUCT,    /* two or more operands; a / b is the product of a and reciprocal(b) */
    EXPR_NEGATE,     /* -a*b is negate(a*b) */
    EXPR_RECIPROCAL, /* 1/a, wherever it stands */
    EXPR_POWER,      /* base, exponent */
    EXPR_FUNCTION,   /* code: Function; its arguments in the order that function.h gives */
    EXPR_CALL,       /* name: a function that is not in the table; its arguments */
    EXPR_INDEXED,    /* name; its subscripts, as in a[i, j] */
    EXPR_LIST,       /* [a, b] */
    EXPR_TUPLE,      /* (a, b) */
} ExprKind;

typedef enum {
    CONSTANT_PI,
    CONSTANT_E,
    CONSTANT_I,
    CONSTANT_INFINITY,
    CONSTANT_COMPLEX_INFINITY,
    CONSTANT_UNDEFINED,
    CONSTANT_EULER_GAMMA,
    CONSTANT_GOLDEN_RATIO,
    CONSTANT_CATALAN,
    CONSTANT_TRUE,
    CONSTANT_FALSE,
    CONSTANT_COUNT,
} Constant;

/* A node never moves or changes while its pool lives. */
typedef struct {
    uint64_t size;  /* nodes in the tree that it unfolds to; saturates */
    uint8_t kind;   /* ExprKind */
    uint8_t code;   /* Constant or Function */
    uint16_t depth; /* 0 for an atom; saturates */
    uint32_t count; /* of operands; 0 for an atom */
    union {
        Expr name;       /* of a call or an indexed name: a symbol, which is not an operand */
        uint32_t length; /* of an atom's text, which lies where the operands would */
    };
    Expr operands[];
} ExprNode;

/* A zeroed pool is empty and ready. Threads may share one while none adds to it. */
typedef struct {
    VECTOR(const ExprNode *) nodes; /* by id */
    struct ExprSlot *slots;
    size_t slot_count;
    Arena arena;
} ExprPool;

void expr_pool_free(ExprPool *pool);

static inline const ExprNode *expr_node(const ExprPool *pool, Expr expr)
{
    return pool->nodes.items[expr];
}

static inline ExprKind expr_kind(const ExprPool *pool, Expr expr)
{
    return (ExprKind)expr_node(pool, expr)->kind;
}

static inline bool expr_is_function(const ExprPool *pool, Expr expr, Function function)
{
    return expr_kind(pool, expr) == EXPR_FUNCTION && expr_node(pool, expr)->code == function;
}

/* The text of a number, symbol or string. A NUL follows it. */
static inline Slice expr_text(const ExprPool *pool, Expr expr)
{
    const ExprNode *node = expr_node(pool, expr);
    return (Slice){(const char *)node->operands, node->length};
}

static inline bool expr_is_negative_number(const ExprPool *pool, Expr expr)
{
    return expr_kind(pool, expr) == EXPR_NUMBER && expr_text(pool, expr).bytes[0] == '-';
}

/* A number, symbol or string. */
Expr expr_atom(ExprPool *pool, ExprKind kind, Slice text);
Expr expr_integer(ExprPool *pool, int64_t value);
Expr expr_constant(ExprPool *pool, Constant constant);
/* A sum, product, list or tuple. A sum or product of one operand is that operand, and of none is
 * 0 or 1. */
Expr expr_compound(ExprPool *pool, ExprKind kind, const Expr *operands, size_t count);
Expr expr_unary(ExprPool *pool, ExprKind kind, Expr operand);
Expr expr_binary(ExprPool *pool, ExprKind kind, Expr left, Expr right);
Expr expr_function(ExprPool *pool, Function function, const Expr *arguments, size_t count);
/* A call or an indexed name. */
Expr expr_named(ExprPool *pool, ExprKind kind, Expr name, const Expr *operands, size_t count);
/* A node like `model` with as many other operands. */
Expr expr_with_operands(ExprPool *pool, Expr model, const Expr *operands);

#endif
