/* What the files that break formulas share.
 *
 * A formula flows through them as tokens: the largest nodes that fit a line. walk.c opens what is
 * too wide, with the linear forms of linear_forms.c and the blocks of tables.c. tokens.c prices the
 * joint before each token, and lines.c breaks a window of them at a time. */
#ifndef NOTATION_BREAKING_FLOW_H
#define NOTATION_BREAKING_FLOW_H

#include "base/table.h"
#include "layout/breaker.h"
#include "notation/breaking.h"

/* Lengths that differ between cells and type. */
typedef struct {
    Length step;      /* the least indent */
    Length sign_room; /* for the operator that starts a line, and the blank after it */
    Length tag_gap;
    Length em;      /* the width of a space of one em */
    Length letter;  /* a width that few characters are narrower than */
    Length tallest; /* of a table that is kept in one piece */
} Measures;

/* Each has a Piece, at the same index. */
typedef struct {
    const Notation *node;
    const Notation *space; /* the author's, before it; or NULL */
    bool is_factor;        /* a product joins it to the token before */
    bool needs_sign;       /* if it starts a line */
    bool is_unary;
    bool is_cut; /* the next token is more of the same number or word */
} Token;

/* What the next token will follow. */
typedef struct {
    const Notation *node; /* NULL at the start of a paragraph */
    Extent extent;
    bool is_sign;        /* binary or unary */
    bool was_wide;       /* it ended a term or factor that takes several lines */
    bool is_before_wide; /* such a term or factor starts here */
    bool is_cut;
    bool is_operator; /* it ended the scripts of one, in their linear form */
    RowRole role;
    const Notation *space;
    Length space_width;
    bool has_penalty; /* which overrides the joint's own */
    float penalty;
} Joint;

/* The lines from one forced break to the next. */
typedef struct {
    Length first_indent;
    Length relation_indent, hang; /* of lines that start with a relation, and with an operator */
    bool has_relation;
    Length length;        /* so far, unbroken */
    Length bracket_start; /* the length at the last opening bracket */
    size_t depth;         /* in brackets */
    size_t run;           /* how many tokens at the end belong on one line */
    Length run_width;     /* theirs */
} Passage;

/* What can be told of a node without setting it. */
typedef struct {
    float characters; /* side by side, at the least */
    bool has_newline;
    bool is_tall; /* it holds a fraction or the like */
    bool is_long; /* it holds a table of very many rows */
} Survey;

/* Lowered trees share their subtrees, so the latest surveys are kept, by a hash of the node. */
enum { RECENT_SURVEYS = 128 };
typedef struct {
    const Notation *node;
    Survey survey;
} RecentSurvey;

typedef struct {
    const Breaking *request;
    Typesetter *typesetter;
    MathStyle style;
    bool on_grid;
    const Measures *measures;
    Length width;
    Arena *nodes;  /* for the whole formula, since the typesetter remembers their addresses */
    Arena scratch; /* for one line */
    Map surveys;
    RecentSurvey recent_surveys[RECENT_SURVEYS];
    const NotationAttributes *dress; /* of the styled nodes that were opened; or NULL */
    Joint joint;
    Passage passage;
    VECTOR(Token) tokens;
    VECTOR(Piece) pieces;
    size_t window; /* tokens to gather before lines are given out */
    BreakList starts;
    NotationList row;
    const Notation *times, *cut_mark;
    NotationList *kept_lines; /* if not NULL, the lines go here, as rows in `nodes` */
    size_t lines_given;
    bool is_stopped;
} Flow;

/* ---- formula.c ---- */

/* Appends the lines of a part of the formula, broken to another width, with their indents. */
void break_apart(Flow *flow, const Notation *node, Length width, NotationList *lines);

/* ---- survey.c ---- */

Survey survey(Flow *flow, const Notation *node);
/* Whether the node is known to need several lines, so that it must not be measured. */
bool is_oversized(const Flow *flow, const Notation *node);

/* ---- tokens.c ---- */

void start_passage(Flow *flow, Length first_indent);
/* The widest that a row may be here, and the widest that anything may be. */
Length room_for_row(const Flow *flow);
Length room_for_picture(const Flow *flow);
/* As it will be set, in the styles that are open. */
Extent measure(Flow *flow, const Notation *node);
const Notation *dressed(Flow *flow, const Notation *node);
void add_token(Flow *flow, const Notation *node, const Extent *measured);
void add_space(Flow *flow, const Notation *node, Length width);
/* Sets the penalty of the next joint, which then shows no sign. */
void set_penalty(Flow *flow, float penalty);
/* Makes it cheap to give the term or factor that comes next a line of its own. */
void invite_break(Flow *flow);
bool follows_operand(const Flow *flow);
/* Whether a bracket here would turn the factor before it into a function. */
bool follows_name(const Flow *flow);
/* Whether a bracket here would hold the arguments of exp, say, or of a call. */
bool follows_function_name(const Flow *flow);

/* ---- lines.c ---- */

/* Gives out the lines that later tokens can no longer change. */
void give_settled_lines(Flow *flow);
/* Gives out all that is left, with the tag, if any, on the last line. */
void give_last_lines(Flow *flow, const Notation *tag, bool ends_formula);
void give_line(Flow *flow, MathLine line);

/* ---- walk.c ---- */

/* `is_crowded`: a factor or a postfix sign follows, so that a linear form needs brackets. */
void walk(Flow *flow, const Notation *node, bool is_crowded);
/* Either bracket may be NULL. The scripts, if not NULL, lend theirs to the closing bracket. */
void walk_bracketed(Flow *flow, const Notation *open, const Notation *body, const Notation *close,
                    const Notation *scripts);
void walk_in_parentheses(Flow *flow, const Notation *body);
const Notation *new_symbol(Flow *flow, const char *text, AtomClass atom_class);
void add_symbol(Flow *flow, const char *text, AtomClass atom_class);
/* Looks through styles, links and rows of one child. */
const Notation *core_of(const Notation *node);

/* ---- linear_forms.c: for nodes that are too wide ---- */

void walk_fraction(Flow *flow, const Notation *node, bool is_crowded);
void walk_binomial(Flow *flow, const Notation *fraction);
void walk_radical(Flow *flow, const Notation *node, bool is_crowded);
void walk_scripts(Flow *flow, const Notation *node, bool is_crowded);
void walk_decorated(Flow *flow, const Notation *node, bool is_crowded);

/* ---- words.c ---- */

/* For a symbol or text that is too wide. */
void walk_characters(Flow *flow, const Notation *node, bool is_crowded);

/* ---- tables.c ---- */

static inline size_t table_rows(const Notation *table)
{
    size_t columns = table->attributes->table->columns;
    return columns ? (table->count + columns - 1) / columns : 0;
}

/* NULL where it is empty. */
static inline const Notation *table_cell(const Notation *table, size_t row, size_t column)
{
    size_t index = row * table->attributes->table->columns + column;
    return index < table->count ? table->children[index] : NULL;
}

/* The columns other than that of the rows' numbers. */
static inline size_t table_own_columns(const Notation *table)
{
    return table->attributes->table->columns - table->attributes->table->has_tag_column;
}

/* Whether its rows are equations, not data. */
static inline bool table_is_display(const Notation *table)
{
    TableKind kind = table->attributes->table->kind;
    return kind == TABLE_ALIGNED || kind == TABLE_GATHERED || kind == TABLE_EQNARRAY;
}

/* For a table that is too wide or too tall. `fence` is the fenced node around it, or NULL. */
void walk_table(Flow *flow, const Notation *table, const Notation *fence);
/* The width of each column, in the flow's arena; infinite where a cell is oversized. */
Length *column_widths(Flow *flow, const Notation *table);
/* The cells of a row of equations or cases, from column `first` up to `end`, as one row. */
const Notation *joined_cells(Flow *flow, const Notation *table, size_t row, size_t first,
                             size_t end);

#endif
