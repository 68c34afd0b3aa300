/* What lies between tokens: blanks, and the comments of every dialect. */
#include "expr/read/lexer.h"

#include "expr/read/unwrap.h"
#include "text/utf8.h"

#include <unicode/uchar.h>

typedef struct {
    const char *open, *close; /* no `close` if the line end does that */
    unsigned anywhere, between_statements;
} CommentSyntax;

static const CommentSyntax comments[] = {
    {"/*", "*/", IN_ALL & ~IN_FORTRAN, IN_ALL},
    {"(*", "*)", IN_MATHEMATICA | IN_MAPLE | IN_PLAIN, 0},
    {"%{", "%}", IN_MATLAB, 0},
    {"//", NULL, IN_C, IN_ALL},
    {"#", NULL, IN_ALL & ~(IN_MAXIMA | IN_MATHEMATICA), IN_ALL},
    {"%", NULL, IN_MATLAB, IN_ALL},
    {"!", NULL, IN_FORTRAN, IN_ALL},
};

bool lexer_starts_line(const Lexer *lexer, size_t offset)
{
    while (offset > 0 &&
           (lexer->text.bytes[offset - 1] == ' ' || lexer->text.bytes[offset - 1] == '\t'))
        offset--;
    return lexer_in_first_column(lexer, offset);
}

/* An unclosed one ends past the text. */
static Comment block_comment(const Lexer *lexer, size_t start, const CommentSyntax *syntax)
{
    bool nests = lexer_reads(lexer, IN_MAXIMA | IN_MATHEMATICA | IN_MAPLE);
    size_t depth = 1, at = start + 2;
    for (; at < lexer->text.length; at++) {
        if (lexer_has_at(lexer, at, syntax->close) && --depth == 0)
            break;
        depth += nests && lexer_has_at(lexer, at, syntax->open);
    }
    return (Comment){start, at + 2, {lexer->text.bytes + start + 2, at - start - 2}, '*', true};
}

static Comment line_comment(const Lexer *lexer, size_t start, size_t sign_length)
{
    size_t end = slice_line_end(lexer->text, start), body = start + sign_length;
    return (Comment){
        start, end, {lexer->text.bytes + body, end - body}, lexer->text.bytes[body - 1], false};
}

static bool follows_semicolon(const Lexer *lexer, size_t at)
{
    while (at > 0 && lexer->text.bytes[at - 1] == ' ')
        at--;
    return at > 0 && lexer->text.bytes[at - 1] == ';';
}

/* In a dialect whose sign it is not, a comment must stand where no operator can, and look like
 * nothing else: not %pi, nor #1. */
static bool is_foreign_comment(const Lexer *lexer, size_t at, const CommentSyntax *syntax)
{
    char next = lexer_byte(lexer, at + 1);
    return lexer_reads(lexer, syntax->between_statements) &&
           (lexer_starts_line(lexer, at) || follows_semicolon(lexer, at)) &&
           (syntax->open[1] || next == syntax->open[0] || next == '#' || !next ||
            is_ascii_space(next));
}

/* Capitals alone may have suggested Fortran, as in X**N/N!, where no comment is meant. */
static bool is_factorial(const Lexer *lexer, size_t at)
{
    if (!lexer->habits.is_doubtful || at == 0)
        return false;
    char before = lexer_byte(lexer, at - 1);
    if (!is_ascii_letter(before) && !is_ascii_digit(before) && before != ')')
        return false;
    do
        at++;
    while (lexer_byte(lexer, at) == ' ' || lexer_byte(lexer, at) == '!');
    return strchr("+-*/^=),;\n", lexer_byte(lexer, at)) != NULL;
}

Comment lexer_comment_at(const Lexer *lexer, size_t offset)
{
    char first = lexer_byte(lexer, offset);
    if (lexer_in_first_column(lexer, offset) &&
        (lexer->habits.fixed_form ? is_comment_card(slice_after(lexer->text, offset))
                                  : first == '*' && lexer_reads(lexer, IN_FORM)))
        return line_comment(lexer, offset, 1);
    if (first == '#' && lexer->has_slots && is_ascii_digit(lexer_byte(lexer, offset + 1)))
        return (Comment){0};
    if (first == '!' && is_factorial(lexer, offset))
        return (Comment){0};
    for (const CommentSyntax *syntax = comments; syntax < comments + COUNT_OF(comments); syntax++) {
        if (syntax->open[0] != first || !lexer_has_at(lexer, offset, syntax->open))
            continue;
        if (lexer_reads(lexer, syntax->anywhere) || is_foreign_comment(lexer, offset, syntax))
            return syntax->close ? block_comment(lexer, offset, syntax)
                                 : line_comment(lexer, offset, strlen(syntax->open));
    }
    return (Comment){0};
}

/* MATLAB's ellipsis and Python's second prompt count as blanks. */
size_t lexer_after_gap(const Lexer *lexer, size_t at)
{
    Comment comment = lexer_comment_at(lexer, at);
    if (comment.end) {
        bool is_line = lexer_byte(lexer, comment.end) == '\n' && lexer_starts_line(lexer, at);
        return comment.end + is_line;
    }
    if (lexer_reads(lexer, IN_MATLAB) && lexer_has_at(lexer, at, "...")) {
        size_t end = slice_line_end(lexer->text, at);
        return end + (end < lexer->text.length);
    }
    if (lexer_reads(lexer, IN_PYTHON) && lexer_in_first_column(lexer, at) &&
        lexer_has_at(lexer, at, "... "))
        return at + 3;
    size_t next = at;
    CodePoint code = utf8_next(lexer->text, &next);
    bool invisible = code == 0xFEFF || code == 0x200B || code == 0x2060 || code == 0xAD;
    bool blank = code < 0x80 ? is_ascii_space((int)code) : u_isUWhiteSpace((UChar32)code);
    return blank || invisible ? next : at;
}
