/* Cuts text into tokens. A Lexer owns nothing, so a copy of one can look ahead. */
#ifndef EXPR_READ_LEXER_H
#define EXPR_READ_LEXER_H

#include "expr/read/dialect.h"

typedef enum {
    TOKEN_END,
    TOKEN_LINE_END, /* the parser's: a line end that ends the statement */
    TOKEN_HALT,     /* the parser's: it has failed */
    TOKEN_SEMICOLON,
    TOKEN_DOLLAR,
    TOKEN_PROMPT,
    TOKEN_STRAY,    /* a character with no meaning here */
    TOKEN_UNCLOSED, /* a comment or string */

    /* What starts an operand */
    TOKEN_NUMBER,
    TOKEN_NAME,
    TOKEN_QUOTED_NAME,
    TOKEN_STRING,
    TOKEN_SLOT, /* #1 */
    TOKEN_OPEN_ROUND,
    TOKEN_OPEN_SQUARE,
    TOKEN_OPEN_CURLY,
    TOKEN_RADICAL,

    /* What ends one */
    TOKEN_CLOSE_ROUND,
    TOKEN_CLOSE_SQUARE,
    TOKEN_CLOSE_CURLY,
    TOKEN_BANG,
    TOKEN_DOUBLE_BANG,
    TOKEN_PRIME,
    TOKEN_DOT_PRIME,
    TOKEN_SUPERSCRIPT,
    TOKEN_CLOSING_BAR,   /* the parser's: the second | of |x| */
    TOKEN_PURE_FUNCTION, /* Mathematica's & */

    /* What stands before one */
    TOKEN_TILDE,
    TOKEN_NOT,
    TOKEN_IF,

    /* What stands between two */
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_TIMES,
    TOKEN_DIVIDE,
    TOKEN_POWER,
    TOKEN_MATRIX_POWER,
    TOKEN_PERCENT,
    TOKEN_FLOOR_DIVIDE,
    TOKEN_DOT,
    TOKEN_AT,
    TOKEN_RANGE,
    TOKEN_REPEAT, /* Maple's $ */
    TOKEN_EQUALS, /* one = */
    TOKEN_EQUAL,
    TOKEN_NOT_EQUAL,
    TOKEN_LESS,
    TOKEN_LESS_EQUAL,
    TOKEN_GREATER,
    TOKEN_GREATER_EQUAL,
    TOKEN_AND,
    TOKEN_OR,
    TOKEN_ARROW,
    TOKEN_REPLACE, /* Mathematica's /. */
    TOKEN_QUESTION,
    TOKEN_COLON,
    TOKEN_DEFINE,
    TOKEN_UPDATE, /* += and its like */
    TOKEN_COMMA,
    TOKEN_THEN,
    TOKEN_ELSE_IF,
    TOKEN_ELSE,
    TOKEN_KIND_COUNT,
} TokenKind;

typedef struct {
    TokenKind kind;
    unsigned line_ends; /* since the last token, but for those of comment lines */
    size_t start, end;
} Token;

typedef struct {
    Slice text;
    size_t offset;
    Habits habits;
    bool has_slots;
} Lexer;

void lexer_take(Lexer *lexer, Token *token);

static inline Token lexer_next(Lexer *lexer)
{
    Token token;
    lexer_take(lexer, &token);
    return token;
}

typedef struct {
    size_t start, end; /* with its signs; both 0 if there is no comment */
    Slice body;        /* without them */
    char sign;         /* the last character of the opening sign */
    bool is_block;
} Comment;

/* The comment that starts just at the offset. */
Comment lexer_comment_at(const Lexer *lexer, size_t offset);
/* Where the blank or comment at the offset ends; the offset if none is there. An unclosed comment
 * ends past the text. */
size_t lexer_after_gap(const Lexer *lexer, size_t at);
/* Whether only blanks precede the offset in its line. */
bool lexer_starts_line(const Lexer *lexer, size_t offset);

/* The byte, or NUL past the end. */
static inline char lexer_byte(const Lexer *lexer, size_t offset)
{
    return (char)(offset < lexer->text.length ? lexer->text.bytes[offset] : 0);
}

static inline bool lexer_reads(const Lexer *lexer, unsigned dialects)
{
    return dialect_in(lexer->habits.dialect, dialects);
}

static inline bool lexer_has_at(const Lexer *lexer, size_t at, const char *text)
{
    for (; *text; text++, at++)
        if (lexer_byte(lexer, at) != *text)
            return false;
    return true;
}

static inline bool lexer_in_first_column(const Lexer *lexer, size_t at)
{
    return at == 0 || lexer->text.bytes[at - 1] == '\n';
}

static inline Slice lexer_text(const Lexer *lexer, Token token)
{
    return (Slice){lexer->text.bytes + token.start, token.end - token.start};
}

static inline bool token_starts_operand(TokenKind kind)
{
    return kind >= TOKEN_NUMBER && kind <= TOKEN_RADICAL;
}

static inline bool token_ends_operand(TokenKind kind)
{
    return (kind >= TOKEN_STRAY && kind <= TOKEN_SLOT) ||
           (kind >= TOKEN_CLOSE_ROUND && kind <= TOKEN_PURE_FUNCTION);
}

static inline bool token_is_infix(TokenKind kind)
{
    return kind >= TOKEN_PLUS;
}

static inline bool token_opens(TokenKind kind)
{
    return kind >= TOKEN_OPEN_ROUND && kind <= TOKEN_OPEN_CURLY;
}

static inline bool token_closes(TokenKind kind)
{
    return kind >= TOKEN_CLOSE_ROUND && kind <= TOKEN_CLOSE_CURLY;
}

#endif
