/* Tables, displays and their tags, and the formula as a whole. */
#include "notation/latex/read/parser.h"

typedef enum {
    HAS_COLUMNS = 1 << 0,   /* an argument such as {l|cr} */
    HAS_COUNT = 1 << 1,     /* an argument that says how many columns there are */
    HAS_POSITION = 1 << 2,  /* an optional [t], [c] or [b] */
    HAS_TAGS = 1 << 3,      /* each row may have its own */
    IS_FORMULA = 1 << 4,    /* no table unless it has an & */
    DISPLAY_CELLS = 1 << 5, /* where the kind has text style */
    TEXT_CELLS = 1 << 6,
    TEXT_CONDITIONS = 1 << 7, /* text from the second column on */
} EnvironmentFlag;

typedef struct {
    const char *name; /* without its star */
    TableKind kind;
    unsigned flags;
    const char *open, *close;
} Environment;

static const Environment environments[] = {
    {"displaymath", TABLE_ALIGNED, IS_FORMULA, "", ""},
    {"equation", TABLE_ALIGNED, IS_FORMULA, "", ""},
    {"math", TABLE_ALIGNED, IS_FORMULA, "", ""},
    {"dmath", TABLE_ALIGNED, IS_FORMULA, "", ""},
    {"multline", TABLE_ALIGNED, IS_FORMULA, "", ""},
    {"subequations", TABLE_ALIGNED, IS_FORMULA, "", ""},
    {"align", TABLE_ALIGNED, HAS_TAGS, "", ""},
    {"flalign", TABLE_ALIGNED, HAS_TAGS, "", ""},
    {"alignat", TABLE_ALIGNED, HAS_TAGS | HAS_COUNT, "", ""},
    {"aligned", TABLE_ALIGNED, HAS_POSITION, "", ""},
    {"alignedat", TABLE_ALIGNED, HAS_POSITION | HAS_COUNT, "", ""},
    {"split", TABLE_ALIGNED, 0, "", ""},
    {"gather", TABLE_GATHERED, HAS_TAGS, "", ""},
    {"gathered", TABLE_GATHERED, HAS_POSITION, "", ""},
    {"multlined", TABLE_GATHERED, HAS_POSITION, "", ""},
    {"eqnarray", TABLE_EQNARRAY, HAS_TAGS, "", ""},
    {"IEEEeqnarray", TABLE_EQNARRAY, HAS_TAGS | HAS_COUNT, "", ""},
    {"array", TABLE_ARRAY, HAS_POSITION | HAS_COLUMNS, "", ""},
    {"darray", TABLE_ARRAY, HAS_POSITION | HAS_COLUMNS | DISPLAY_CELLS, "", ""},
    {"tabular", TABLE_ARRAY, HAS_POSITION | HAS_COLUMNS | TEXT_CELLS, "", ""},
    {"subarray", TABLE_SUBSTACK, HAS_COLUMNS, "", ""},
    {"matrix", TABLE_MATRIX, 0, "", ""},
    {"pmatrix", TABLE_MATRIX, 0, "(", ")"},
    {"bmatrix", TABLE_MATRIX, 0, "[", "]"},
    {"Bmatrix", TABLE_MATRIX, 0, "{", "}"},
    {"vmatrix", TABLE_MATRIX, 0, "|", "|"},
    {"Vmatrix", TABLE_MATRIX, 0, "‖", "‖"},
    {"smallmatrix", TABLE_SMALL_MATRIX, 0, "", ""},
    {"psmallmatrix", TABLE_SMALL_MATRIX, 0, "(", ")"},
    {"bsmallmatrix", TABLE_SMALL_MATRIX, 0, "[", "]"},
    {"Bsmallmatrix", TABLE_SMALL_MATRIX, 0, "{", "}"},
    {"vsmallmatrix", TABLE_SMALL_MATRIX, 0, "|", "|"},
    {"cases", TABLE_CASES, 0, "{", ""},
    {"dcases", TABLE_CASES, DISPLAY_CELLS, "{", ""},
    {"rcases", TABLE_CASES, 0, "", "}"},
    {"drcases", TABLE_CASES, DISPLAY_CELLS, "", "}"},
};

/* What the whole text is, and what \[ opens. */
static const Environment *const display = &environments[0];

static const Environment *find_environment(Slice name)
{
    for (size_t i = 0; i < COUNT_OF(environments); i++)
        if (slice_is(name, environments[i].name))
            return &environments[i];
    return NULL;
}

/* Columns */

enum { COLUMN_LIMIT = 10000 };

typedef struct {
    VECTOR(Alignment) alignments;
    VECTOR(uint8_t) rules; /* one more than there are columns */
} Columns;

static void add_rule(uint8_t *count)
{
    *count = *count < 3 ? *count + 1 : *count;
}

/* *{3}{c}: puts the repeats next. */
static void repeat_columns(Parser *parser)
{
    Slice text = latex_take_word(parser);
    Tokens repeated = latex_take_argument(parser);
    double count = 0;
    if (!slice_take_number(&text, &count) || count > COLUMN_LIMIT)
        latex_fail(parser, parser->command.offset,
                   "expected a number of columns, up to the limit of %d", COLUMN_LIMIT);
    for (int i = 0; !parser->failed && i < count; i++)
        latex_insert(parser, "#1", &repeated);
}

static void read_column(Parser *parser, Token token, Columns *columns)
{
    char letter = token.text.bytes[0];
    if (letter == '|' || letter == ':') {
        add_rule(&vector_last(&columns->rules));
    } else if (letter == '*') {
        repeat_columns(parser);
    } else if (letter && strchr("lcrpmb", letter)) {
        if (strchr("pmb", letter))
            latex_take_argument(parser);
        vector_push(&columns->alignments, letter == 'c'   ? ALIGN_CENTRE
                                          : letter == 'r' ? ALIGN_RIGHT
                                                          : ALIGN_LEFT);
        vector_push(&columns->rules, 0);
    } else if (letter && strchr("@!<>", letter)) {
        if (!notation_is_blank(latex_read_argument(parser)))
            latex_fail(parser, token.offset, "only spaces can stand in %c{…} among the columns",
                       letter);
    } else {
        latex_fail(parser, token.offset, "unknown kind of column '%.*s'", SLICE_FORMAT(token.text));
    }
}

static ColumnFormat read_columns(Parser *parser, Tokens specification)
{
    Columns columns = {0};
    vector_push(&columns.rules, 0);
    latex_insert(parser, "#1}", &specification);
    for (Token token; !token_is(token = latex_take_raw(parser), "}") && !parser->failed;)
        read_column(parser, token, &columns);
    Arena *scratch = &parser->state->scratch;
    ColumnFormat format = {columns.alignments.count, NULL,
                           arena_copy(scratch, columns.rules.items, columns.rules.count)};
    if (format.count)
        format.alignments =
            arena_copy(scratch, columns.alignments.items, format.count * sizeof(Alignment));
    vector_free(&columns.alignments);
    vector_free(&columns.rules);
    return format;
}

/* Rows */

Length latex_read_row_end(Parser *parser)
{
    parser->command = latex_take_raw(parser);
    if (token_is(latex_peek_raw(parser), "*"))
        latex_advance(parser);
    if (!token_is(latex_peek_raw(parser), "["))
        return 0;
    /* A row may start with a bracket, as in \\[a,b]. */
    latex_advance(parser);
    Token next = latex_peek_raw(parser);
    latex_unread(parser, (Token){SLICE("["), next.offset, TOKEN_CHARACTER, false});
    bool is_length = next.text.length &&
                     (strchr("0123456789.-+", next.text.bytes[0]) || token_is(next, "\\jot") ||
                      token_is(next, "\\baselineskip") || slice_ends_with(next.text, "skipamount"));
    return is_length ? latex_dimension_of(parser, latex_take_optional(parser)) : 0;
}

static void add_lone_row(Grid *grid, const Notation *content)
{
    if (notation_is_blank(content))
        return;
    grid_start_row(grid);
    grid_add_cell(grid, content);
}

/* Rules, and other things that may only stand between rows. */
static void read_between_rows(Parser *parser, Grid *grid)
{
    for (;;) {
        Token token = latex_peek(parser);
        const LatexCommand *command = latex_find_command(token);
        if (token.kind == TOKEN_SPACE) {
            latex_advance(parser);
            continue;
        }
        if (!command || command->read || command->value != STOP_BETWEEN_ROWS)
            return;
        parser->command = latex_take_raw(parser);
        if (command->text) {
            add_lone_row(grid, latex_read_text(parser));
            continue;
        }
        if (slice_ends_with(token.text, "cline"))
            latex_take_argument(parser);
        add_rule(&grid->rules_below);
    }
}

static const Notation *finish_cell(Parser *parser, const Environment *environment, size_t column,
                                   const Notation *cell)
{
    Arena *arena = parser->arena;
    if (notation_is_empty(cell))
        return NULL;
    if (environment->flags & DISPLAY_CELLS)
        return compose_styled(arena, cell, STYLE_DISPLAY);
    if (environment->kind == TABLE_ALIGNED && column % 2 == 1)
        return compose_continuation(arena, cell);
    return cell;
}

static Stop read_cell(Parser *parser, const Environment *environment, Grid *grid)
{
    size_t column = vector_last(&grid->rows).cell_count;
    double span = 1;
    while (latex_peek(parser).kind == TOKEN_SPACE)
        latex_advance(parser);
    if (token_is(latex_peek(parser), "\\multicolumn")) {
        parser->command = latex_take_raw(parser);
        Slice text = latex_take_word(parser);
        if (!slice_take_number(&text, &span) || span > COLUMN_LIMIT)
            latex_fail(parser, parser->command.offset,
                       "expected a number of columns, up to the limit of %d", COLUMN_LIMIT);
        latex_take_argument(parser);
    }
    Scope outer = parser->scope;
    if ((environment->flags & TEXT_CELLS) || (column && (environment->flags & TEXT_CONDITIONS)))
        latex_start_text(parser);
    Stop stop;
    const Notation *cell = latex_read_list(parser, &stop);
    parser->scope = outer;
    grid_add_cell(grid, finish_cell(parser, environment, column, cell));
    for (int i = 1; !parser->failed && i < span; i++)
        grid_add_cell(grid, NULL);
    if (grid_is_too_large(grid))
        latex_fail(parser, latex_peek_raw(parser).offset, "a table is past the limit of %d cells",
                   TABLE_CELL_LIMIT);
    return stop;
}

/* A last \\ starts no row. */
static void drop_empty_last_row(Grid *grid)
{
    const GridRow *last = &vector_last(&grid->rows);
    if (last->cell_count == 1 && !grid->cells.items[last->first_cell] && !last->tag) {
        grid->rules_below = last->rules_above;
        grid->rows.count--;
        grid->columns = grid->rows.count ? grid->columns : 0;
    }
}

static void read_rows(Parser *parser, const Environment *environment, Grid *grid)
{
    for (Stop stop = STOP_ROW; stop == STOP_ROW;) {
        read_between_rows(parser, grid);
        grid_start_row(grid);
        while ((stop = read_cell(parser, environment, grid)) == STOP_CELL)
            latex_advance(parser);
        GridRow *row = &vector_last(&grid->rows);
        if (stop == STOP_ROW)
            row->gap_below = latex_read_row_end(parser);
        if ((environment->flags & HAS_TAGS) && (stop == STOP_ROW || grid->rows.count > 1)) {
            row->tag = parser->tag;
            parser->tag = NULL;
        }
    }
    drop_empty_last_row(grid);
}

static const Notation *join_lines(Parser *parser, const Grid *grid)
{
    size_t start = parser->state->items.count;
    for (size_t i = 0; i < grid->rows.count; i++) {
        if (i > 0)
            latex_add(parser, compose_newline(parser->arena));
        if (grid->cells.items[i])
            latex_add(parser, grid->cells.items[i]);
    }
    return compose_row(parser->arena, &parser->state->items, start);
}

static const Notation *read_table(Parser *parser, const Environment *environment,
                                  ColumnFormat format)
{
    Scope outer = parser->scope;
    parser->scope.is_text = false;
    Grid grid = {0};
    read_rows(parser, environment, &grid);
    parser->scope = outer;
    if (parser->failed)
        grid.rows.count = grid.columns = 0;
    if (grid.rows.count == 1 && grid.rows.items[0].tag) {
        parser->tag = grid.rows.items[0].tag;
        grid.rows.items[0].tag = NULL;
    }
    bool is_one_line = (environment->flags & HAS_TAGS) && grid.rows.count == 1;
    const Notation *table = grid.columns <= 1 && ((environment->flags & IS_FORMULA) || is_one_line)
                                ? join_lines(parser, &grid)
                                : grid_table(&grid, parser->arena, environment->kind, format);
    grid_free(&grid);
    if (*environment->open || *environment->close)
        return notation_fenced(parser->arena, environment->open, table, environment->close);
    return table;
}

/* Environments */

static ColumnFormat read_options(Parser *parser, const Environment *environment, bool is_starred)
{
    if (environment->flags & HAS_POSITION) {
        Tokens position = latex_take_optional(parser);
        Slice letter = latex_spell(parser, position);
        if (position.items && !(letter.length == 1 && strchr("tcb", letter.bytes[0])))
            latex_insert(parser, "[#1]", &position);
    }
    if (environment->flags & HAS_COUNT)
        latex_take_argument(parser);
    if (environment->flags & HAS_COLUMNS)
        return read_columns(parser, latex_take_argument(parser));
    bool is_matrix = environment->kind == TABLE_MATRIX || environment->kind == TABLE_SMALL_MATRIX;
    Tokens alignment = is_matrix && is_starred ? latex_take_optional(parser) : (Tokens){0};
    return alignment.items ? read_columns(parser, alignment) : (ColumnFormat){0};
}

static const Macro *find_users_environment(Parser *parser, const char *side, Slice name)
{
    if (!parser->state->macros.count)
        return NULL;
    return latex_find_macro(
        parser, arena_format(&parser->state->scratch, "\\%s{%.*s}", side, SLICE_FORMAT(name)));
}

static void close_environment(Parser *parser, Token opener, Slice name)
{
    if (latex_peek(parser).kind == TOKEN_END)
        latex_fail(parser, opener.offset, "\\begin{%.*s} has no \\end", SLICE_FORMAT(name));
    Token closer = parser->command = latex_peek(parser);
    latex_close(parser, opener, "\\end");
    Slice closed = latex_take_word(parser);
    if (!slice_equal(closed, name))
        latex_fail(parser, closer.offset, "\\begin{%.*s} is closed by \\end{%.*s}",
                   SLICE_FORMAT(name), SLICE_FORMAT(closed));
}

/* The user's environment is its two macros around the tokens of its body. */
static void expand_environment(Parser *parser, Slice name, const Macro *opening)
{
    TokenList ending = {0};
    Slice rest = arena_format(&parser->state->scratch, "\\end{%.*s}", SLICE_FORMAT(name));
    Token closing = {rest, parser->command.offset, TOKEN_COMMAND, false};
    while (rest.length)
        vector_push(&ending, latex_next_token(&rest));
    Tokens parts[] = {latex_take_until(parser, (Tokens){ending.items, ending.count}),
                      {&closing, 1}};
    vector_free(&ending);
    latex_insert(parser, "#1#2", parts);
    latex_expand(parser, opening);
}

static void read_begin(Parser *parser, const LatexCommand *command)
{
    (void)command;
    Token opener = parser->command;
    Slice name = latex_take_word(parser);
    const Macro *opening = find_users_environment(parser, "begin", name);
    if (opening) {
        expand_environment(parser, name, opening);
        return;
    }
    bool is_starred = slice_ends_with(name, "*");
    const Environment *found = find_environment((Slice){name.bytes, name.length - is_starred});
    if (!found) {
        latex_fail(parser, opener.offset, "unknown environment '%.*s'", SLICE_FORMAT(name));
        return;
    }
    Environment environment = *found;
    if (is_starred && environment.kind == TABLE_CASES)
        environment.flags |= TEXT_CONDITIONS;
    ColumnFormat format = read_options(parser, &environment, is_starred);
    latex_add(parser, read_table(parser, &environment, format));
    close_environment(parser, opener, name);
}

/* Plain TeX's \matrix{…}, and \substack. `text` names the environment; `value` adds flags. */
static void read_braced_table(Parser *parser, const LatexCommand *command)
{
    Environment environment = *find_environment(slice_of(command->text));
    environment.flags |= (unsigned)command->value;
    Token opener = latex_peek(parser);
    if (!latex_accept(parser, "{"))
        latex_fail(parser, opener.offset, "expected '{' after \\%s", command->name);
    latex_add(parser, read_table(parser, &environment, (ColumnFormat){0}));
    latex_close(parser, opener, "}");
}

/* Displays */

static void read_display(Parser *parser, const LatexCommand *command)
{
    Token opener = parser->command;
    latex_add(parser, read_table(parser, display, (ColumnFormat){0}));
    latex_close(parser, opener, command->text);
}

static void set_tag(Parser *parser, const Notation *tag)
{
    if (parser->tag)
        latex_fail(parser, parser->command.offset, "the line has two tags");
    parser->tag = tag;
}

static void read_tag(Parser *parser, const LatexCommand *command)
{
    (void)command;
    bool is_bare = latex_accept(parser, "*");
    Tokens text = latex_take_argument(parser);
    latex_insert(parser, is_bare ? "{#1}" : "{(#1)}", &text);
    set_tag(parser, latex_read_text(parser));
}

static void read_eqno(Parser *parser, const LatexCommand *command)
{
    (void)command;
    set_tag(parser, latex_read_rest(parser));
}

static void read_label(Parser *parser, const LatexCommand *command)
{
    (void)command;
    Slice label = latex_spell(parser, latex_take_argument(parser));
    if (!parser->label.length)
        parser->label = arena_copy_slice(parser->arena, label);
}

/* $…$ or $$…$$, and any text that follows, such as a full stop. */
static const Notation *read_dollars(Parser *parser)
{
    size_t start = parser->state->items.count;
    Token opener = latex_take_raw(parser);
    bool is_double = token_is(latex_peek_raw(parser), "$");
    if (is_double)
        latex_advance(parser);
    latex_add(parser, read_table(parser, display, (ColumnFormat){0}));
    latex_close(parser, opener, "$");
    if (is_double)
        latex_close(parser, opener, "$");
    Token blank = latex_peek_raw(parser);
    if (latex_peek(parser).kind != TOKEN_END) {
        if (blank.kind == TOKEN_SPACE)
            latex_unread(parser, blank);
        latex_start_text(parser);
        latex_add(parser, latex_read_rest(parser));
    }
    return compose_row(parser->arena, &parser->state->items, start);
}

const Notation *latex_read_formula(Parser *parser)
{
    const Notation *formula = read_table(parser, display, (ColumnFormat){0});
    if (notation_is_empty(formula) && token_is(latex_peek(parser), "$"))
        formula = read_dollars(parser);
    if (latex_peek(parser).kind != TOKEN_END)
        latex_reject(parser);
    /* Outer braces change nothing, but would keep the formula from breaking. */
    while (formula->kind == NOTATION_ROW && formula->count > 0 && (formula->flags & NOTATION_GROUP))
        formula = formula->count == 1
                      ? formula->children[0]
                      : notation_row(parser->arena, ROW_PLAIN, formula->children, formula->count);
    if (parser->tag)
        return compose_tagged(parser->arena, formula, parser->tag);
    return notation_is_empty(formula) ? NULL : formula;
}

/* clang-format off */
static const LatexCommand commands[] = {
    {"[", read_display, 0, "\\]"},
    {"\\", NULL, STOP_ROW, NULL},
    {"]", NULL, STOP_MATH, NULL},
    {"begin", read_begin, 0, NULL},
    {"bottomrule", NULL, STOP_BETWEEN_ROWS, NULL},
    {"cases", read_braced_table, TEXT_CONDITIONS, "cases"},
    {"cline", NULL, STOP_BETWEEN_ROWS, NULL},
    {"cr", NULL, STOP_ROW, NULL},
    {"crcr", NULL, STOP_ROW, NULL},
    {"displaylines", read_braced_table, 0, "gathered"},
    {"end", NULL, STOP_END, NULL},
    {"eqalign", read_braced_table, 0, "aligned"},
    {"eqno", read_eqno, 0, NULL},
    {"hdashline", NULL, STOP_BETWEEN_ROWS, NULL},
    {"hline", NULL, STOP_BETWEEN_ROWS, NULL},
    {"intertext", NULL, STOP_BETWEEN_ROWS, "text"},
    {"label", read_label, 0, NULL},
    {"lefteqn", latex_template, 1, "#1"},
    {"leqno", read_eqno, 0, NULL},
    {"matrix", read_braced_table, 0, "matrix"},
    {"midrule", NULL, STOP_BETWEEN_ROWS, NULL},
    {"newline", NULL, STOP_ROW, NULL},
    {"noalign", NULL, STOP_BETWEEN_ROWS, "text"},
    {"nonumber", latex_template, 0, ""},
    {"notag", latex_template, 0, ""},
    {"pmatrix", read_braced_table, 0, "pmatrix"},
    {"shortintertext", NULL, STOP_BETWEEN_ROWS, "text"},
    {"shoveleft", latex_template, 1, "#1"},
    {"shoveright", latex_template, 1, "#1"},
    {"substack", read_braced_table, 0, "subarray"},
    {"tabularnewline", NULL, STOP_ROW, NULL},
    {"tag", read_tag, 0, NULL},
    {"toprule", NULL, STOP_BETWEEN_ROWS, NULL},
};
/* clang-format on */

const CommandTable latex_environments = {commands, COUNT_OF(commands)};
