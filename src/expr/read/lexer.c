/* The tokens of every dialect. */
#include "expr/read/lexer.h"

#include "text/utf8.h"

#include <unicode/uchar.h>

typedef struct {
    const char *text;
    TokenKind kind;
    unsigned dialects;
} Operator;

/* clang-format off */
/* The first match counts. Letters match in either case, for Fortran. */
static const Operator operators[] = {
    {"**", TOKEN_POWER, IN_ALL},               {"^^", TOKEN_MATRIX_POWER, IN_MAXIMA},
    {"^", TOKEN_POWER, IN_ALL},                {"/=", TOKEN_NOT_EQUAL, IN_FORTRAN},
    {"+=", TOKEN_UPDATE, IN_ALL},              {"-=", TOKEN_UPDATE, IN_ALL},
    {"*=", TOKEN_UPDATE, IN_ALL},              {"/=", TOKEN_UPDATE, IN_ALL},
    {"->", TOKEN_ARROW, IN_ALL},               {":>", TOKEN_ARROW, IN_MATHEMATICA},
    {"//", TOKEN_FLOOR_DIVIDE, IN_PYTHON},     {"/. ", TOKEN_REPLACE, IN_MATHEMATICA},
    {"+", TOKEN_PLUS, IN_ALL},                 {"-", TOKEN_MINUS, IN_ALL},
    {"*", TOKEN_TIMES, IN_ALL},                {"/", TOKEN_DIVIDE, IN_ALL},
    {"==", TOKEN_EQUAL, IN_ALL},               {"=", TOKEN_EQUALS, IN_ALL},
    {"!=", TOKEN_NOT_EQUAL, IN_ALL & ~(IN_MAXIMA | IN_MAPLE)},
    {"~=", TOKEN_NOT_EQUAL, IN_ALL},           {"<>", TOKEN_NOT_EQUAL, IN_ALL & ~IN_MATHEMATICA},
    {"#", TOKEN_NOT_EQUAL, IN_MAXIMA},         {"<=", TOKEN_LESS_EQUAL, IN_ALL},
    {">=", TOKEN_GREATER_EQUAL, IN_ALL},       {"<", TOKEN_LESS, IN_ALL},
    {">", TOKEN_GREATER, IN_ALL},              {":=", TOKEN_DEFINE, IN_ALL},
    {":", TOKEN_DOLLAR, IN_MAPLE},             {":", TOKEN_COLON, IN_ALL},
    {"$", TOKEN_REPEAT, IN_MAPLE},             {"$", TOKEN_DOLLAR, IN_ALL},
    {";", TOKEN_SEMICOLON, IN_ALL},            {"?", TOKEN_QUESTION, IN_C},
    {"&&", TOKEN_AND, IN_ALL},                 {"||", TOKEN_OR, IN_ALL},
    {"&", TOKEN_PURE_FUNCTION, IN_MATHEMATICA},
    {"&", TOKEN_AND, IN_PYTHON | IN_MATLAB | IN_PLAIN},
    {"|", TOKEN_OR, IN_PYTHON | IN_MATLAB | IN_PLAIN},
    {"~", TOKEN_TILDE, IN_PYTHON | IN_MATLAB | IN_PLAIN},
    {"!!", TOKEN_DOUBLE_BANG, IN_ALL & ~IN_C}, {"!", TOKEN_BANG, IN_ALL},
    {"%", TOKEN_PERCENT, IN_PYTHON | IN_C | IN_PLAIN},
    {"@", TOKEN_AT, IN_PYTHON | IN_MATLAB | IN_PLAIN},
    {"'", TOKEN_PRIME, IN_ALL},                {".'", TOKEN_DOT_PRIME, IN_MATLAB},
    {".*", TOKEN_TIMES, IN_MATLAB | IN_PLAIN}, {"./", TOKEN_DIVIDE, IN_MATLAB | IN_PLAIN},
    {".^", TOKEN_POWER, IN_MATLAB | IN_PLAIN}, {"..", TOKEN_RANGE, IN_MAPLE | IN_PLAIN},
    {".and.", TOKEN_AND, IN_FORTRAN},          {".or.", TOKEN_OR, IN_FORTRAN},
    {".not.", TOKEN_NOT, IN_FORTRAN},          {".eq.", TOKEN_EQUAL, IN_FORTRAN},
    {".ne.", TOKEN_NOT_EQUAL, IN_FORTRAN},     {".lt.", TOKEN_LESS, IN_FORTRAN},
    {".le.", TOKEN_LESS_EQUAL, IN_FORTRAN},    {".gt.", TOKEN_GREATER, IN_FORTRAN},
    {".ge.", TOKEN_GREATER_EQUAL, IN_FORTRAN}, {".true.", TOKEN_NAME, IN_FORTRAN},
    {".false.", TOKEN_NAME, IN_FORTRAN},
    {".", TOKEN_DOT, IN_MAXIMA | IN_MAPLE | IN_MATHEMATICA | IN_FORM | IN_PLAIN},

    /* Text copied from a page */
    {"−", TOKEN_MINUS, IN_ALL},      {"–", TOKEN_MINUS, IN_ALL},         {"‐", TOKEN_MINUS, IN_ALL},
    {"‑", TOKEN_MINUS, IN_ALL},      {"×", TOKEN_TIMES, IN_ALL},         {"·", TOKEN_TIMES, IN_ALL},
    {"⋅", TOKEN_TIMES, IN_ALL},      {"∙", TOKEN_TIMES, IN_ALL},         {"∗", TOKEN_TIMES, IN_ALL},
    {"\u2062", TOKEN_TIMES, IN_ALL}, {"÷", TOKEN_DIVIDE, IN_ALL},
    {"∕", TOKEN_DIVIDE, IN_ALL},
    {"⁄", TOKEN_DIVIDE, IN_ALL},     {"≤", TOKEN_LESS_EQUAL, IN_ALL},
    {"≠", TOKEN_NOT_EQUAL, IN_ALL},
    {"→", TOKEN_ARROW, IN_ALL},      {"≥", TOKEN_GREATER_EQUAL, IN_ALL},
    {"√", TOKEN_RADICAL, IN_ALL},
    {"∞", TOKEN_NAME, IN_ALL},       {"∧", TOKEN_AND, IN_ALL},           {"∨", TOKEN_OR, IN_ALL},
    {"¬", TOKEN_NOT, IN_ALL},        {"′", TOKEN_PRIME, IN_ALL},
};

enum { WITH_WORDS = IN_PYTHON | IN_MAXIMA | IN_MAPLE | IN_PLAIN };

static const Operator keywords[] = {
    {"and", TOKEN_AND, WITH_WORDS},       {"or", TOKEN_OR, WITH_WORDS},
    {"not", TOKEN_NOT, WITH_WORDS},       {"if", TOKEN_IF, WITH_WORDS},
    {"then", TOKEN_THEN, WITH_WORDS},     {"else", TOKEN_ELSE, WITH_WORDS},
    {"elseif", TOKEN_ELSE_IF, IN_MAXIMA},
};

/* '9' stands for a number. */
static const char *const prompts[] = {
    "(%o9)", "(%i9)", "(%t9)", "In[9]:=", "Out[9]=", "Out[9]//InputForm=", "Out[9]//FullForm=",
    "Out[9]//CForm=", "Out[9]//FortranForm=", "In [9]:", "Out[9]:", ">>>", ">> ", "octave:9>",
};

static const char *const modules[] = {
    "math.", "cmath.", "np.", "numpy.", "sympy.", "sp.", "sym.", "mpmath.", "scipy.special.",
    "std::",
};

static const uint8_t brackets[128] = {
    ['('] = TOKEN_OPEN_ROUND,  [')'] = TOKEN_CLOSE_ROUND, ['['] = TOKEN_OPEN_SQUARE,
    [']'] = TOKEN_CLOSE_SQUARE, ['{'] = TOKEN_OPEN_CURLY, ['}'] = TOKEN_CLOSE_CURLY,
    [','] = TOKEN_COMMA,
};

/* What these are when an operand or a blank follows, which saves searching the table. */
static const uint8_t arithmetic[128] = {
    ['+'] = TOKEN_PLUS, ['-'] = TOKEN_MINUS, ['*'] = TOKEN_TIMES, ['/'] = TOKEN_DIVIDE,
    ['^'] = TOKEN_POWER,
};
/* clang-format on */

static size_t after_digits(const Lexer *lexer, size_t at)
{
    while (is_ascii_digit(lexer_byte(lexer, at)))
        at++;
    return at;
}

/* Names and numbers */

static bool is_name_byte(char byte)
{
    return is_ascii_alphanumeric(byte) || byte == '_';
}

/* How long the rarer part of a name at the offset is; 0 if there is none. */
static size_t name_part_length(const Lexer *lexer, size_t at, bool is_first)
{
    char byte = lexer_byte(lexer, at);
    if (byte & 0x80) {
        size_t next = at;
        UChar32 code = (UChar32)utf8_next(lexer->text, &next);
        bool is_subscript = code >= 0x2080 && code <= 0x2089;
        bool fits = is_first ? u_hasBinaryProperty(code, UCHAR_XID_START)
                             : is_subscript || u_hasBinaryProperty(code, UCHAR_XID_CONTINUE);
        bool is_raised = u_getIntPropertyValue(code, UCHAR_DECOMPOSITION_TYPE) == U_DT_SUPER;
        return fits && !is_raised && code != 0xB7 ? next - at : 0;
    }
    if (byte == '%')
        return is_first ? !lexer_reads(lexer, IN_PYTHON | IN_C) &&
                              is_name_byte(lexer_byte(lexer, at + 1))
                        : lexer_reads(lexer, IN_MAXIMA);
    if (!lexer_reads(lexer, IN_MATHEMATICA))
        return 0;
    if (lexer_has_at(lexer, at, "\\[")) {
        size_t end = at + 2;
        while (is_ascii_letter(lexer_byte(lexer, end)))
            end++;
        return lexer_byte(lexer, end) == ']' ? end + 1 - at : 0;
    }
    return byte == '$';
}

static size_t name_end(const Lexer *lexer, size_t at)
{
    for (;;) {
        char byte;
        while (is_name_byte(byte = lexer_byte(lexer, at)))
            at++;
        bool is_rare = (byte & 0x80) || byte == '%' || byte == '$' || byte == '\\';
        size_t length = is_rare ? name_part_length(lexer, at, false) : 0;
        if (length == 0)
            return at;
        at += length;
    }
}

static TokenKind take_name(Lexer *lexer, size_t start, size_t first_length)
{
    lexer->offset = name_end(lexer, start + first_length);
    Slice name = {lexer->text.bytes + start, lexer->offset - start};
    if (name.length == 1)
        return TOKEN_NAME;
    char next = lexer_byte(lexer, lexer->offset);
    for (size_t i = 0; (next == '.' || next == ':') && i < COUNT_OF(modules); i++)
        if (lexer_reads(lexer, IN_PYTHON | IN_C) && lexer_has_at(lexer, start, modules[i]))
            lexer->offset = name_end(lexer, start + strlen(modules[i]));
    for (const Operator *word = keywords; word < keywords + COUNT_OF(keywords); word++)
        if (word->text[0] == name.bytes[0] && slice_is(name, word->text) &&
            lexer_reads(lexer, word->dialects))
            return word->kind;
    return TOKEN_NAME;
}

static const Operator *operator_at(const Lexer *lexer, size_t at)
{
    for (const Operator *row = operators; row < operators + COUNT_OF(operators); row++) {
        size_t length = 0;
        while (row->text[length] &&
               row->text[length] == ascii_lower(lexer_byte(lexer, at + length)))
            length++;
        if (!row->text[length] && lexer_reads(lexer, row->dialects))
            return row;
    }
    return NULL;
}

static size_t after_exponent(const Lexer *lexer, size_t at)
{
    char mark = ascii_lower(lexer_byte(lexer, at));
    bool marked = lexer_reads(lexer, IN_MATHEMATICA)
                      ? lexer_has_at(lexer, at, "*^")
                      : mark == 'e' || mark == 'd' ||
                            (mark == 'b' && lexer_reads(lexer, IN_MAXIMA | IN_PLAIN));
    if (!marked)
        return at;
    size_t digits = at + (mark == '*' ? 2 : 1);
    if (lexer_has_at(lexer, digits, "−"))
        digits += strlen("−");
    else if (lexer_byte(lexer, digits) == '-' || lexer_byte(lexer, digits) == '+')
        digits++;
    return is_ascii_digit(lexer_byte(lexer, digits)) ? after_digits(lexer, digits) : at;
}

/* The mark of an imaginary number, C's type letters, or Fortran's kind. */
static size_t after_suffix(const Lexer *lexer, size_t at)
{
    char letter = ascii_lower(lexer_byte(lexer, at));
    if (letter == '_' && lexer_reads(lexer, IN_FORTRAN))
        return name_end(lexer, at);
    bool is_suffix =
        (letter == 'j' && lexer_reads(lexer, IN_PYTHON | IN_MATLAB | IN_PLAIN)) ||
        (letter == 'i' && lexer_reads(lexer, IN_MATLAB)) ||
        ((letter == 'f' || letter == 'l' || letter == 'u') && lexer_reads(lexer, IN_C));
    return is_suffix && !is_name_byte(lexer_byte(lexer, at + 1)) ? at + 1 : at;
}

static size_t number_end(const Lexer *lexer, size_t start)
{
    size_t at = after_digits(lexer, start);
    if (lexer_byte(lexer, at) == '.') {
        /* In 1..n, 1./x and 1.eq.x the point belongs to the operator. */
        bool has_decimals = is_ascii_digit(lexer_byte(lexer, at + 1));
        const Operator *sign = has_decimals ? NULL : operator_at(lexer, at);
        if (!sign || sign->kind == TOKEN_DOT)
            at = after_digits(lexer, at + 1);
    }
    if (lexer_byte(lexer, at) == '`' && lexer_reads(lexer, IN_MATHEMATICA))
        while (lexer_byte(lexer, at) == '`' || lexer_byte(lexer, at) == '.' ||
               is_ascii_digit(lexer_byte(lexer, at)))
            at++;
    return after_suffix(lexer, after_exponent(lexer, at));
}

/* The rest */

static size_t prompt_end(const Lexer *lexer, size_t start)
{
    for (size_t i = 0; i < COUNT_OF(prompts); i++) {
        size_t at = start;
        const char *pattern = prompts[i];
        for (; *pattern; pattern++) {
            char byte = lexer_byte(lexer, at);
            if (*pattern == '9' ? !is_ascii_digit(byte) : byte != *pattern)
                break;
            at = *pattern == '9' ? after_digits(lexer, at) : at + 1;
        }
        if (!*pattern)
            return at;
    }
    return lexer_in_first_column(lexer, start) && lexer_has_at(lexer, start, "> ") ? start + 1 : 0;
}

/* The character that closes a string or quoted name that starts here, or NUL. */
static char closing_quote(const Lexer *lexer, size_t at)
{
    char byte = lexer->text.bytes[at];
    if (byte == '\'' && lexer_reads(lexer, IN_PYTHON | IN_PLAIN | IN_MATLAB)) {
        char before = (char)(at ? lexer->text.bytes[at - 1] : ' ');
        bool is_prime = is_name_byte(before) || (before & 0x80) || strchr(")]'", before);
        return is_prime ? '\0' : '\'';
    }
    if (byte == '[' && (lexer_reads(lexer, IN_FORM) || lexer->habits.form_log))
        return ']';
    if (byte == '`' && lexer_reads(lexer, IN_MAPLE))
        return '`';
    return byte == '"' ? '"' : '\0';
}

static TokenKind take_quoted(Lexer *lexer, size_t start, char quote)
{
    size_t at = start + 1;
    for (; at < lexer->text.length && lexer->text.bytes[at] != '\n'; at++) {
        if (lexer->text.bytes[at] == quote) {
            lexer->offset = at + 1;
            return quote == '`' || quote == ']' ? TOKEN_QUOTED_NAME : TOKEN_STRING;
        }
        at += lexer->text.bytes[at] == '\\' && at + 1 < lexer->text.length;
    }
    lexer->offset = at;
    return TOKEN_UNCLOSED;
}

static size_t superscript_end(const Lexer *lexer, size_t at)
{
    for (size_t next = at; at < lexer->text.length; at = next) {
        UChar32 code = (UChar32)utf8_next(lexer->text, &next);
        if (code != 0xB2 && code != 0xB3 && code != 0xB9 && code != 0x2070 && code != 0x207B &&
            (code < 0x2074 || code > 0x2079))
            break;
    }
    return at;
}

static TokenKind take_rare_token(Lexer *lexer, size_t start)
{
    char byte = lexer->text.bytes[start], quote = closing_quote(lexer, start);
    if (quote)
        return take_quoted(lexer, start, quote);
    if (byte == '[')
        return TOKEN_OPEN_SQUARE;
    if (byte == '.' && is_ascii_digit(lexer_byte(lexer, start + 1))) {
        lexer->offset = number_end(lexer, start);
        return TOKEN_NUMBER;
    }
    if (byte == '#' && lexer->has_slots) {
        lexer->offset = after_digits(lexer, start + 1);
        return TOKEN_SLOT;
    }
    size_t length = name_part_length(lexer, start, true);
    if (length)
        return take_name(lexer, start, length);
    const Operator *sign = operator_at(lexer, start);
    if (sign) {
        lexer->offset = start + strlen(sign->text);
        return sign->kind;
    }
    lexer->offset = superscript_end(lexer, start);
    if (lexer->offset > start)
        return TOKEN_SUPERSCRIPT;
    utf8_next(lexer->text, &lexer->offset);
    return TOKEN_STRAY;
}

/* Nearly every token is one of these, and cannot start a comment. TOKEN_END if it is not. */
static inline TokenKind take_common_token(Lexer *lexer, size_t start)
{
    unsigned char byte = (unsigned char)lexer->text.bytes[start];
    lexer->offset = start + 1;
    if (is_ascii_letter(byte) || byte == '_')
        return take_name(lexer, start, 1);
    if (is_ascii_digit(byte)) {
        lexer->offset = number_end(lexer, start);
        return TOKEN_NUMBER;
    }
    if (byte >= 0x80)
        return TOKEN_END;
    char next = lexer_byte(lexer, start + 1);
    if (brackets[byte])
        return byte == '[' || (byte == '(' && next == '*') ? TOKEN_END : brackets[byte];
    if (byte == '*' && next == '*') {
        lexer->offset++;
        return TOKEN_POWER;
    }
    return is_name_byte(next) || next == ' ' || next == '(' ? arithmetic[byte] : TOKEN_END;
}

static Token take_any_token(Lexer *lexer, size_t at)
{
    unsigned line_ends = 0;
    while (at < lexer->text.length) {
        char byte = lexer->text.bytes[at];
        line_ends += byte == '\n';
        size_t next = is_ascii_space(byte) ? at + 1 : lexer_after_gap(lexer, at);
        if (next > lexer->text.length) {
            lexer->offset = lexer->text.length;
            return (Token){TOKEN_UNCLOSED, line_ends, at, at + 2};
        }
        if (next == at)
            break;
        at = next;
    }
    lexer->offset = at;
    if (at == lexer->text.length)
        return (Token){TOKEN_END, line_ends, at, at};
    size_t prompt = lexer_starts_line(lexer, at) ? prompt_end(lexer, at) : 0;
    if (prompt) {
        lexer->offset = prompt;
        return (Token){TOKEN_PROMPT, line_ends, at, prompt};
    }
    TokenKind kind = take_common_token(lexer, at);
    if (kind == TOKEN_END)
        kind = take_rare_token(lexer, at);
    return (Token){kind, line_ends, at, lexer->offset};
}

void lexer_take(Lexer *lexer, Token *token)
{
    size_t at = lexer->offset + (lexer_byte(lexer, lexer->offset) == ' ');
    TokenKind kind =
        lexer->offset && at < lexer->text.length ? take_common_token(lexer, at) : TOKEN_END;
    *token = kind ? (Token){kind, 0, at, lexer->offset} : take_any_token(lexer, at);
}
