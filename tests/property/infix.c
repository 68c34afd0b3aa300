/* Random expressions keep their value when they are written and read again, however the text is
 * wrapped, and when they are lowered to notation and broken into lines. */
#include "tests/property/notation_value.h"

#include "expr/lower.h"
#include "expr/read.h"
#include "expr/write.h"
#include "notation/breaking.h"

enum { CASES = 4000, DEEPEST = 4 };

typedef struct {
    const char *name, *stem, *subscript;
} Variable;

/* Each writer leaves these as they are. */
static const Variable variables[] = {
    {"a", "a", ""},   {"b", "b", ""},   {"x", "x", ""},     {"n", "n", ""},     {"k", "k", ""},
    {"ab", "ab", ""}, {"y1", "y", "1"}, {"A41", "A", "41"}, {"alpha", "α", ""},
};

static const char *const numbers[] = {"1",   "2",    "3",      "12",      "-1",     "-2", "2.0",
                                      "0.5", "-1.0", "5.0E-1", "-5.0E-1", "1.5e-2", "2.", "4E0"};

static const Function functions[] = {FUNCTION_SQRT, FUNCTION_EXP, FUNCTION_LOG,      FUNCTION_SIN,
                                     FUNCTION_COS,  FUNCTION_ABS, FUNCTION_FACTORIAL};

typedef struct {
    uint64_t seed;
    ExprPool pool;
    bool has_factorials; /* C and Fortran write them otherwise */
    bool is_ill_conditioned;
} Maker;

#define PICK(maker, array) ((array)[random_below(&(maker)->seed, COUNT_OF(array))])

static Expr random_number(Maker *maker)
{
    return expr_atom(&maker->pool, EXPR_NUMBER, slice_of(PICK(maker, numbers)));
}

static Expr random_atom(Maker *maker)
{
    uint32_t choice = random_below(&maker->seed, 10);
    if (choice == 0)
        return expr_constant(&maker->pool, (Constant)random_below(&maker->seed, CONSTANT_I + 1));
    return choice < 4 ? random_number(maker)
                      : expr_atom(&maker->pool, EXPR_SYMBOL, slice_of(PICK(maker, variables).name));
}

static Expr random_expression(Maker *maker, int depth)
{
    ExprPool *pool = &maker->pool;
    if (depth == 0 || random_below(&maker->seed, 5) == 0)
        return random_atom(maker);
    Expr operands[3];
    for (size_t i = 0; i < COUNT_OF(operands); i++)
        operands[i] = random_expression(maker, depth - 1);
    size_t count = 2 + random_below(&maker->seed, 2);
    switch (random_below(&maker->seed, 11)) {
    case 0:
    case 1:
        return expr_compound(pool, EXPR_SUM, operands, count);
    case 2:
        operands[1] = expr_unary(pool, EXPR_RECIPROCAL, operands[1]);
        return expr_compound(pool, EXPR_PRODUCT, operands, count);
    case 3:
    case 4:
        return expr_compound(pool, EXPR_PRODUCT, operands, count);
    case 5:
        return expr_unary(pool, random_below(&maker->seed, 3) ? EXPR_NEGATE : EXPR_RECIPROCAL,
                          operands[0]);
    case 6:
        return expr_binary(pool, EXPR_POWER, operands[0], operands[1]);
    case 7: {
        Expr exponent = random_number(maker);
        if (count == 3)
            exponent = expr_binary(pool, EXPR_PRODUCT, exponent,
                                   expr_unary(pool, EXPR_RECIPROCAL, random_number(maker)));
        if (random_below(&maker->seed, 4) == 0)
            exponent = expr_unary(pool, EXPR_NEGATE, exponent);
        return expr_binary(pool, EXPR_POWER, operands[0], exponent);
    }
    default: {
        Function function = PICK(maker, functions);
        bool is_allowed = function != FUNCTION_FACTORIAL || maker->has_factorials;
        return expr_function(pool, is_allowed ? function : FUNCTION_SIN, operands, 1);
    }
    }
}

static Value function_value(Function function, Value z)
{
    switch (function) {
    case FUNCTION_SQRT:
        return csqrt(settled(z));
    case FUNCTION_EXP:
        return cexp(z);
    case FUNCTION_LOG:
        return clog(settled(z));
    case FUNCTION_SIN:
        return csin(z);
    case FUNCTION_COS:
        return ccos(z);
    case FUNCTION_ABS:
        return cabs(z);
    default:
        assert_int_equal(function, FUNCTION_FACTORIAL);
        return value_factorial(z);
    }
}

static Value atom_value_in(const ExprPool *pool, Expr atom)
{
    const ExprNode *node = expr_node(pool, atom);
    if (node->kind == EXPR_CONSTANT)
        return node->code == CONSTANT_PI ? M_PI : node->code == CONSTANT_E ? M_E : I;
    const char *text = expr_text(pool, atom).bytes;
    if (node->kind == EXPR_NUMBER)
        return strtod(text, NULL);
    for (size_t i = 0; i < COUNT_OF(variables); i++)
        if (strcmp(variables[i].name, text) == 0)
            return value_of_name(variables[i].stem, variables[i].subscript);
    fail_msg("a new name: %s", text);
    return 0;
}

static Value value_of(Maker *maker, Expr expr)
{
    const ExprNode *node = expr_node(&maker->pool, expr);
    if (node->count == 0)
        return atom_value_in(&maker->pool, expr);
    Value value = value_of(maker, node->operands[0]);
    for (size_t i = 1; i < node->count; i++) {
        Value next = value_of(maker, node->operands[i]);
        value = node->kind == EXPR_SUM       ? value + next
                : node->kind == EXPR_PRODUCT ? value * next
                                             : value_power(value, next);
    }
    if (node->count == 1)
        value = node->kind == EXPR_NEGATE       ? -value
                : node->kind == EXPR_RECIPROCAL ? 1 / value
                                                : function_value(node->code, value);
    maker->is_ill_conditioned |= !(cabs(value) > 1e-4 && cabs(value) < 1e4);
    return value;
}

static Expr well_conditioned_expression(Maker *maker)
{
    for (;;) {
        expr_pool_free(&maker->pool);
        Expr expr = random_expression(maker, DEEPEST);
        maker->is_ill_conditioned = false;
        value_of(maker, expr);
        if (!maker->is_ill_conditioned)
            return expr;
    }
}

static void write_into(Buffer *text, const Maker *maker, Expr expr, Language language)
{
    Diagnostics diagnostics = {0};
    ProgramWriter *writer = program_writer_new(&maker->pool, language, &diagnostics);
    text->length = 0;
    assert_true(program_write_statement(writer, NO_EXPR, expr, NOWHERE, text));
    program_writer_free(writer);
}

static void assert_same_value(Value actual, Value expected, Buffer *text)
{
    if (!(cabs(actual - expected) <= 1e-6 * cabs(expected)))
        fail_msg("the value changed: %s", buffer_string(text));
}

static void assert_reads_as(Maker *maker, Buffer *text, Dialect dialect, Expr expected)
{
    Buffer log = {0};
    Diagnostics diagnostics = diagnostics_into(&log);
    Arena arena = {0};
    StatementList statements = {0};
    Source source = {.text = buffer_slice(text)};
    InfixReader reader = {
        .dialect = dialect, .pool = &maker->pool, .arena = &arena, .diagnostics = &diagnostics};
    infix_read(&reader, &source, &statements);
    if (diagnostics.errors || statements.count != 1)
        fail_msg("%s%s", buffer_string(&log), buffer_string(text));
    assert_same_value(value_of(maker, statements.items[0].value), value_of(maker, expected), text);
    vector_free(&statements);
    arena_free(&arena);
    buffer_free(&log);
}

TEST(every_dialect_reads_what_is_written)
{
    /* The dialects that have no writer can read the text of another. */
    static const struct {
        Language language;
        Dialect dialect;
    } trips[] = {
        {LANGUAGE_PYTHON, DIALECT_PYTHON}, {LANGUAGE_FORTRAN, DIALECT_FORTRAN},
        {LANGUAGE_C, DIALECT_C},           {LANGUAGE_MATHEMATICA, DIALECT_MATHEMATICA},
        {LANGUAGE_MAXIMA, DIALECT_MAXIMA}, {LANGUAGE_MAXIMA, DIALECT_MAPLE},
        {LANGUAGE_MAXIMA, DIALECT_FORM},   {LANGUAGE_MAXIMA, DIALECT_PLAIN},
        {LANGUAGE_PYTHON, DIALECT_MATLAB},
    };
    Maker maker = {.seed = 1966};
    Buffer text = {0};
    for (int i = 0; i < CASES; i++) {
        Expr expr = well_conditioned_expression(&maker);
        for (size_t trip = 0; trip < COUNT_OF(trips); trip++) {
            write_into(&text, &maker, expr, trips[trip].language);
            bool has_capital_constant = strpbrk(buffer_string(&text), "EI");
            if (trips[trip].dialect != DIALECT_MATLAB || !has_capital_constant)
                assert_reads_as(&maker, &text, trips[trip].dialect, expr);
            assert_reads_as(&maker, &text, DIALECT_DETECT, expr);
        }
    }
    buffer_free(&text);
    expr_pool_free(&maker.pool);
}

static void wrap(Buffer *wrapped, Slice line, const char *start, const char *mark, size_t width)
{
    wrapped->length = 0;
    buffer_add_string(wrapped, start);
    for (size_t at = 0; at < line.length; at++) {
        if (at && at % width == 0)
            buffer_add_string(wrapped, mark);
        buffer_add_byte(wrapped, line.bytes[at]);
    }
}

TEST(a_continuation_mark_may_cut_anywhere)
{
    static const struct {
        const char *start, *mark;
        Dialect dialect;
    } styles[] = {
        {"", "\\\n", DIALECT_PYTHON},
        {"", "&\n  &", DIALECT_FORTRAN},
        {"      ", "\n     1", DIALECT_FORTRAN},
        {"      ", "\nC a comment\n     +", DIALECT_FORTRAN},
    };
    Maker maker = {.seed = 7090};
    Buffer text = {0}, wrapped = {0};
    for (int i = 0; i < CASES / 4; i++) {
        Expr expr = well_conditioned_expression(&maker);
        write_into(&text, &maker, expr, LANGUAGE_PYTHON);
        for (size_t style = 0; style < COUNT_OF(styles); style++) {
            if (styles[style].dialect == DIALECT_FORTRAN && strpbrk(buffer_string(&text), "EI"))
                continue;
            wrap(&wrapped, slice_trim(buffer_slice(&text)), styles[style].start, styles[style].mark,
                 1 + random_below(&maker.seed, 20));
            assert_reads_as(&maker, &wrapped, styles[style].dialect, expr);
        }
    }
    buffer_free(&text);
    buffer_free(&wrapped);
    expr_pool_free(&maker.pool);
}

TEST(notation_has_the_value_of_its_expression)
{
    Maker maker = {.seed = 1620, .has_factorials = true};
    Buffer text = {0};
    Arena arena = {0};
    for (int i = 0; i < CASES * 10; i++) {
        Expr expr = well_conditioned_expression(&maker);
        Lowering *lowering = lowering_new(&maker.pool, &arena);
        write_into(&text, &maker, expr, LANGUAGE_PYTHON);
        assert_same_value(notation_value(lower_expression(lowering, expr)), value_of(&maker, expr),
                          &text);
        lowering_free(lowering);
        arena_reset(&arena);
    }
    arena_free(&arena);
    buffer_free(&text);
    expr_pool_free(&maker.pool);
}

typedef struct {
    Arena *arena;
    NotationList rows;
} Lines;

static const Notation *deep_copy(Arena *arena, const Notation *node)
{
    if (!node)
        return NULL;
    Notation *copy = notation_copy(arena, node);
    if (node->kind == NOTATION_SYMBOL)
        copy->text = arena_copy_slice(arena, slice_of(node->text)).bytes;
    for (size_t i = 0; i < node->count; i++)
        copy->children[i] = deep_copy(arena, node->children[i]);
    return copy;
}

static bool keep_line(void *context, const MathLine *line)
{
    Lines *lines = context;
    vector_push(&lines->rows, deep_copy(lines->arena, line->row));
    return true;
}

TEST(broken_lines_have_the_value_of_their_expression)
{
    Maker maker = {.seed = 1403, .has_factorials = true};
    Buffer text = {0};
    Arena arena = {0};
    Diagnostics diagnostics = {0};
    MathFont *font = math_font_cells(CELLS_UNICODE);
    Lines lines = {.arena = &arena};
    Breaking breaking = {typesetter_new(font, &diagnostics), .take_line = keep_line,
                         .context = &lines};
    size_t broken = 0;
    for (int i = 0; i < CASES * 5; i++) {
        Expr expr = well_conditioned_expression(&maker);
        Lowering *lowering = lowering_new(&maker.pool, &arena);
        write_into(&text, &maker, expr, LANGUAGE_PYTHON);
        lines.rows.count = 0;
        breaking.width = 16 + i % 12;
        break_formula(&breaking, lower_expression(lowering, expr));
        broken += lines.rows.count > 1;
        const Notation *all = notation_row(&arena, ROW_PLAIN, lines.rows.items, lines.rows.count);
        assert_same_value(notation_value(all), value_of(&maker, expr), &text);
        lowering_free(lowering);
        arena_reset(&arena);
    }
    assert_true(broken > CASES);
    vector_free(&lines.rows);
    typesetter_free(breaking.typesetter);
    math_font_free(font);
    arena_free(&arena);
    buffer_free(&text);
    expr_pool_free(&maker.pool);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_dialect_reads_what_is_written),
        cmocka_unit_test(a_continuation_mark_may_cut_anywhere),
        cmocka_unit_test(notation_has_the_value_of_its_expression),
        cmocka_unit_test(broken_lines_have_the_value_of_their_expression),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
