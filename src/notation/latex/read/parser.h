/* The inside of the LaTeX reader.
 *
 *   tokens.c        characters to tokens; unread arguments; the first error
 *   macros.c        definitions and their expansion
 *   lists.c         commands, groups and arguments; the entry points
 *   atoms.c         characters and scripts
 *   constructs.c    fractions, roots, brackets, accents and operators
 *   fonts.c         alphabets, styles and sizes
 *   text.c          text within math
 *   colours.c       colours
 *   spacing.c       dimensions, spaces and boxes
 *   environments.c  tables and displays
 *   packages.c      commands that are written in terms of the others
 *   chemistry.c     \ce
 *
 * After an error every token is the end of the text, so no function needs to check for one. */
#ifndef NOTATION_LATEX_READ_PARSER_H
#define NOTATION_LATEX_READ_PARSER_H

#include "base/table.h"
#include "notation/compose.h"
#include "notation/latex/reader.h"
#include "text/utf8.h"

/* The macros of a formula may yield this many tokens, and some more for each of its bytes. */
enum { LATEX_EXPANSION_LIMIT = 1000000, LATEX_EXPANSION_PER_BYTE = 16 };

typedef enum { TOKEN_END, TOKEN_CHARACTER, TOKEN_SPACE, TOKEN_COMMAND, TOKEN_PARAMETER } TokenKind;

typedef struct {
    Slice text;    /* as typed: x, \frac or #1 */
    size_t offset; /* in the source: of itself, or of the macro that it came from */
    TokenKind kind;
    bool is_builtin; /* keeps its built-in meaning, whatever the user has defined */
} Token;

typedef struct {
    const Token *items; /* NULL for an optional argument that is absent */
    size_t count;
} Tokens;

typedef VECTOR(Token) TokenList;

typedef struct {
    Tokens pattern;  /* the parameters, and the tokens that delimit them */
    Tokens fallback; /* the default of an optional first argument */
    Tokens body;
} Macro;

struct LatexState {
    Interner names; /* of macros with their backslash, and of colours */
    VECTOR(Macro) macros;
    Arena definitions;

    /* Emptied for each formula */
    TokenList pending; /* to be read before the rest of the text, last first */
    TokenList gathered;
    NotationList items; /* of all the lists that are open */
    Buffer word;
    Arena scratch;
};

/* What lasts until the end of a group. */
typedef struct {
    size_t start; /* of the innermost list, in `items` */
    Alphabet alphabet;
    bool has_alphabet;
    bool covers_greek; /* LaTeX's own alphabets leave small Greek letters alone */
    int size;          /* of text, in hundredths; 0 for the normal one */
    bool is_bold, is_text, is_script, is_operator_name;
} Scope;

typedef struct {
    struct LatexState *state;
    Source *source;
    Arena *arena;
    Diagnostics *diagnostics;
    Slice rest;    /* not yet made into tokens */
    Token command; /* the last one that was begun */
    size_t depth, expansion_left;
    bool failed;
    Scope scope;
    const Notation *scripted; /* the last item, if more scripts would join its own */
    const Notation *tag;
    Slice label;
} Parser;

/* What ends a run of items. The token is left unread. */
typedef enum {
    STOP_NONE,
    STOP_END_OF_TEXT,
    STOP_BRACE,
    STOP_CELL,
    STOP_ROW,
    STOP_OVER,
    STOP_BETWEEN_ROWS,
    STOP_RIGHT,
    STOP_END,
    STOP_MATH,
} Stop;

/* `read` takes the arguments and adds the items. If it is NULL, `value` is a Stop. */
typedef struct LatexCommand LatexCommand;
struct LatexCommand {
    const char *name;
    void (*read)(Parser *parser, const LatexCommand *command);
    int value;
    const char *text;
};

/* Sorted by name, as strcmp orders them. */
typedef struct {
    const LatexCommand *commands;
    size_t count;
} CommandTable;

extern const CommandTable latex_constructs, latex_fonts, latex_text, latex_colours, latex_spacing,
    latex_environments, latex_definitions, latex_packages;
/* All of them; ends with NULL. */
extern const CommandTable *const latex_command_tables[];

/* tokens.c */
void latex_fail(Parser *parser, size_t offset, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
/* Takes the first token off `*rest`. Comments and the blanks after a command's name are skipped. */
Token latex_next_token(Slice *rest);
/* The next token as it is. */
Token latex_peek_raw(Parser *parser);
/* The next token once the user's macros are expanded; blanks are skipped, except in text. */
Token latex_peek(Parser *parser);
/* Drops the token that was just peeked at. */
void latex_advance(Parser *parser);
/* The next token that is not a blank, unexpanded. */
Token latex_take_raw(Parser *parser);
void latex_unread(Parser *parser, Token token);
/* Takes the next token that is not a blank, if it is this one. */
bool latex_accept(Parser *parser, const char *text);
/* These return unexpanded tokens, which last for the formula. */
Tokens latex_take_argument(Parser *parser);
Tokens latex_take_optional(Parser *parser);
/* Up to a delimiter outside braces, which is dropped. */
Tokens latex_take_until(Parser *parser, Tokens delimiter);
/* Up to the bracket that matches an opening one, which has been taken. */
Tokens latex_take_bracketed(Parser *parser, const char *open, const char *close);
/* The tokens as typed, without blanks. It lasts for the formula. */
Slice latex_spell(Parser *parser, Tokens tokens);
/* An argument that is a name or a number, with the user's macros expanded. */
Slice latex_take_word(Parser *parser);

static inline bool token_is(Token token, const char *text)
{
    return slice_is(token.text, text);
}

/* 0 unless the token is a character. */
static inline CodePoint token_character(Token token)
{
    size_t offset = 0;
    return token.kind == TOKEN_CHARACTER ? utf8_next(token.text, &offset) : 0;
}

/* macros.c */
const Macro *latex_find_macro(const Parser *parser, Slice name);
void latex_define(Parser *parser, Slice name, Macro macro);
/* Takes the arguments of a macro whose name has been taken, and puts its body next. */
void latex_expand(Parser *parser, const Macro *macro);
/* Puts built-in text next, with the arguments for #1, #2 and so on. */
void latex_insert(Parser *parser, const char *text, const Tokens *arguments);
/* A command that stands for its `text`, and has `value` arguments. */
void latex_template(Parser *parser, const LatexCommand *command);

/* lists.c */
/* Starts a scope and a list, and returns the scope around it. */
Scope latex_open_list(Parser *parser);
const Notation *latex_close_list(Parser *parser, Scope outer);
void latex_add(Parser *parser, const Notation *item);
/* NULL if the token is no built-in command. */
const LatexCommand *latex_find_command(Token token);
/* Adds items to the open list. */
Stop latex_read_run(Parser *parser);
/* The items up to the next stop, as a declaration such as \color governs them. */
const Notation *latex_read_rest(Parser *parser);
/* A list in a scope of its own, with any \over in it. */
const Notation *latex_read_list(Parser *parser, Stop *stop);
/* A list, with any \\ in it, and the token that must close it. */
const Notation *latex_read_until(Parser *parser, Token opener, const char *closer);
/* A group or a single item. */
const Notation *latex_read_argument(Parser *parser);
/* Reads tokens that were taken earlier; NULL if they are absent. */
const Notation *latex_read_tokens(Parser *parser, Tokens tokens);
/* Takes the closer, or reports what stands in its place. */
void latex_close(Parser *parser, Token opener, const char *closer);
/* Reports the next token as out of place. */
void latex_reject(Parser *parser);

/* atoms.c */
/* Adds what the next token starts: with `only_one` a single character, or else a whole number. */
void latex_read_character(Parser *parser, Token token, bool only_one);
/* Puts the scripts that come next on the last item. */
void latex_read_scripts(Parser *parser);
/* An argument in script style. */
const Notation *latex_read_script(Parser *parser);
bool latex_is_superscript_sign(Token token);
/* \sp, \sb, and \limits with its kin. */
bool latex_is_script_command(Token token);

/* constructs.c: takes \over or one of its kin, and the denominator. */
const Notation *latex_read_over(Parser *parser, const Notation *numerator, Stop *stop);

/* fonts.c */
/* As a command's `value`: no alphabet is asked for. */
enum { USUAL_ALPHABET = ALPHABET_COUNT };
/* A symbol in the alphabet of the scope; `alphabet` is the one that it has by itself. */
Notation *latex_symbol(Parser *parser, Slice text, AtomClass atom_class, Alphabet alphabet);
/* Adds the items up to the next stop, in a style. */
void latex_add_styled_rest(Parser *parser, NotationAttributes attributes);

/* text.c */
/* Adds the run of plain text that comes next, or only its first character. */
void latex_read_words(Parser *parser, bool only_one);
/* Puts the scope into text mode. */
void latex_start_text(Parser *parser);
/* An argument in text mode. */
const Notation *latex_read_text(Parser *parser);
/* Adds math that stands within text, up to the closer; with no closer, an argument. */
void latex_read_inner_math(Parser *parser, const char *closer);

/* chemistry.c */
void latex_read_chemistry(Parser *parser, const LatexCommand *command);

/* spacing.c: in em. */
Length latex_read_dimension(Parser *parser);
Length latex_dimension_of(Parser *parser, Tokens tokens);

/* environments.c */
/* The whole text, where & and \\ may stand as in an alignment. */
const Notation *latex_read_formula(Parser *parser);
/* Takes \\ or \cr, and returns the extra room that it asks for. */
Length latex_read_row_end(Parser *parser);

#endif
