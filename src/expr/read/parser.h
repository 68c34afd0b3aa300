/* The state that the parts of the parser share.
 *
 * A failure is reported once and turns the token into TOKEN_HALT, on which every loop ends. Parsing
 * functions always return some expression, so their callers need no checks. */
#ifndef EXPR_READ_PARSER_H
#define EXPR_READ_PARSER_H

#include "base/table.h"
#include "expr/read/lexer.h"
#include "expr/read/unwrap.h"
#include "expr/read/vocabulary.h"

typedef enum { SEMICOLONS_UNKNOWN, SEMICOLONS_THROUGHOUT, SEMICOLONS_SOMETIMES } SemicolonUse;

enum { ATOM_CACHE_SIZE = 256, CALL_CACHE_SIZE = 16 };

/* Short numbers and names by their bytes, to save searching the vocabulary and the pool. */
typedef struct {
    struct {
        uint64_t key;
        Expr expr;
    } atoms[ATOM_CACHE_SIZE];
    struct {
        uint64_t key;
        int arity;
        Meaning meaning;
    } calls[CALL_CACHE_SIZE];
} NameCache;

typedef struct {
    ExprPool *pool;
    Diagnostics *diagnostics;
    Source *source;
    const Unwrapped *unwrapped;

    Lexer lexer;
    Token token, previous;
    TokenKind held_kind; /* of the token, while it stands for a line end or a halt */
    size_t brackets;     /* open before the token */
    size_t recursion;
    size_t unclosed_until; /* how far a search for closing brackets went in vain */
    bool one_statement;    /* line ends are blanks */
    bool in_matrix_row;    /* where MATLAB parts entries by blanks */
    bool failed;
    SemicolonUse semicolons;

    ExprList stack; /* the operands of the nodes being read */
    ExprList scratch;
    Buffer spelling;
    NameCache *cache;         /* NULL in a template */
    const Expr *slots;        /* the arguments of a template */
    size_t highest_slot;      /* in the pure function being read */
    Interner assigned;        /* names of constants that the text uses for its own variables */
    Interner folded_names;    /* Fortran's, in lower case */
    ExprList first_spellings; /* of each of those */
    bool warned_of_division, warned_of_case;
} Parser;

static inline bool parser_reads(const Parser *parser, unsigned dialects)
{
    return lexer_reads(&parser->lexer, dialects);
}

static inline Slice parser_text(const Parser *parser, Token token)
{
    return lexer_text(&parser->lexer, token);
}

/* cursor.c */
void parser_advance(Parser *parser);

/* Reports at the token, unless the statement has failed already. Returns a stand-in. */
Expr parser_fail(Parser *parser, Token token, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
/* The same, for a token that cannot follow a whole operand. `open` is the bracket, if one is. */
Expr parser_fail_after_operand(Parser *parser, const Token *open);
Expr parser_fail_for_operand(Parser *parser);
void parser_warn(Parser *parser, Token token, const char *message);
/* After a failure, moves to the end of the statement that starts at `first`. */
void parser_recover(Parser *parser, Token first);
void parser_free(Parser *parser);

/* atoms.c */
Expr parser_number(Parser *parser, Token token);
Expr parser_superscript(Parser *parser, Token token);
Expr parser_string(Parser *parser, Token token);
/* A variable, whatever its name. */
Expr parser_symbol(Parser *parser, Token token);
/* A constant or a variable. */
Expr parser_name(Parser *parser, Token token);
/* The symbol, which from here on is a variable even if a constant has its name. */
Expr parser_assigned_name(Parser *parser, Token token);
/* These take their arguments off the stack, from `base` up. */
Expr parser_call(Parser *parser, Token name, size_t base);
Expr parser_apply(Parser *parser, Expr head, size_t base);
Expr parser_known_call(Parser *parser, Function function, Rewrite *rewrite, size_t base);

/* operands.c */
Expr parse_operand(Parser *parser);
/* What MATLAB prints on the lines below `name =`. */
Expr parse_displayed_value(Parser *parser);

/* operators.c */
Expr parse_expression(Parser *parser);
Expr parse_sum(Parser *parser);
/* Signs and powers, but no product. */
Expr parse_factor(Parser *parser);

static inline bool parser_accept(Parser *parser, TokenKind kind)
{
    if (parser->token.kind != kind)
        return false;
    parser_advance(parser);
    return true;
}

static inline Expr parser_pop_compound(Parser *parser, ExprKind kind, size_t base)
{
    size_t count = parser->stack.count - base;
    parser->stack.count = base;
    if (count == 1 && kind == EXPR_PRODUCT)
        return parser->stack.items[base];
    return expr_compound(parser->pool, kind, vector_from(&parser->stack, base), count);
}

static inline Expr parser_pop_function(Parser *parser, Function function, size_t base)
{
    size_t count = parser->stack.count - base;
    parser->stack.count = base;
    return expr_function(parser->pool, function, vector_from(&parser->stack, base), count);
}

#endif
