/* What the LaTeX and MathML writers make of random notation can be read again, whole; and random
 * LaTeX is either read or refused with one error. */
#include "tests/property/random_notation.h"

#include "notation/latex/read/parser.h"
#include "notation/latex/writer.h"
#include "notation/linear.h"
#include "notation/mathml/reader.h"
#include "notation/mathml/writer.h"

enum { TREES = 3000, DEPTH = 4, FORMULAS = 60000 };

typedef const Notation *Trip(const Notation *tree, Arena *arena, Buffer *text,
                             Diagnostics *diagnostics);

static const Notation *read_latex(Slice text, Arena *arena, Diagnostics *diagnostics)
{
    LatexReader reader = {0};
    LatexFormula formula;
    latex_read(&reader, &(Source){.text = text}, text, arena, diagnostics, &formula);
    latex_reader_free(&reader);
    return formula.notation;
}

static const Notation *through_latex(const Notation *tree, Arena *arena, Buffer *text,
                                     Diagnostics *diagnostics)
{
    latex_write(tree, text);
    return read_latex(buffer_slice(text), arena, diagnostics);
}

static const Notation *through_mathml(const Notation *tree, Arena *arena, Buffer *text,
                                      Diagnostics *diagnostics)
{
    mathml_write(tree, true, text);
    Source source = {.text = buffer_slice(text)};
    const XmlNode *root = xml_parse(&source, arena, diagnostics);
    return root ? mathml_read(&(MathmlReader){&source, arena, diagnostics, NULL, NULL}, root)
                : NULL;
}

static size_t count_leaves(const Notation *node)
{
    size_t count = 0;
    for (const char *at = node && node->kind <= NOTATION_TEXT ? node->text : ""; *at; at++)
        count += *at == 'Q' || *at == '7';
    for (size_t i = 0; node && i < node->count; i++)
        count += count_leaves(node->children[i]);
    return count;
}

static void check_trip(Trip *trip, const Notation *tree, Arena *arena, const char *origin)
{
    Buffer text = {0}, log = {0};
    Diagnostics diagnostics = diagnostics_into(&log);
    const Notation *again = trip(tree, arena, &text, &diagnostics);
    if (log.length || count_leaves(again) != count_leaves(tree))
        fail_msg("%s\n%s\n%s", origin, buffer_string(&text), buffer_string(&log));
    buffer_free(&text);
    buffer_free(&log);
}

TEST(random_notation_keeps_its_leaves)
{
    for (uint64_t seed = 0; seed < TREES; seed++) {
        Grower grower = {.seed = seed};
        const Notation *tree = grow(&grower, DEPTH);
        const char *origin = arena_format(&grower.arena, "seed %d", (int)seed).bytes;
        check_trip(through_latex, tree, &grower.arena, origin);
        check_trip(through_mathml, tree, &grower.arena, origin);
        arena_free(&grower.arena);
    }
}

static void add_random_token(Buffer *text, uint64_t *seed)
{
    static const char *const pieces[] = {
        "Q", "7",     "{Q}",   "{7}",      "{Q+7}", "{}",    "{",        "}", "^", "_",
        "'", "&",     "\\\\",  "[",        "]",     "(",     "|",        "*", "$", "#1",
        " ", "{2pt}", "{red}", "{matrix}", "{cc}",  "\\sum", "\\limits", "=", "é", "²"};
    if (random_below(seed, 3)) {
        buffer_add_string(text, pieces[random_below(seed, COUNT_OF(pieces))]);
        return;
    }
    uint32_t table_count = 1;
    while (latex_command_tables[table_count])
        table_count++;
    const CommandTable *table = latex_command_tables[random_below(seed, table_count)];
    buffer_format(text, "\\%s ", table->commands[random_below(seed, (uint32_t)table->count)].name);
}

TEST(random_latex_is_read_or_refused)
{
    size_t read = 0;
    for (uint64_t number = 0; number < FORMULAS; number++) {
        uint64_t seed = number;
        Buffer text = {0}, line = {0};
        for (uint32_t left = 1 + random_below(&seed, 7); left > 0; left--)
            add_random_token(&text, &seed);
        Arena arena = {0};
        Diagnostics diagnostics = {0};
        const Notation *tree = read_latex(buffer_slice(&text), &arena, &diagnostics);
        assert_true(diagnostics.errors <= (tree ? 0U : 1U));
        if (tree) {
            read++;
            notation_write_linear(tree, &line);
            check_trip(through_latex, tree, &arena, buffer_string(&text));
            check_trip(through_mathml, tree, &arena, buffer_string(&text));
        }
        arena_free(&arena);
        buffer_free(&text);
        buffer_free(&line);
    }
    assert_true(read > FORMULAS / 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_notation_keeps_its_leaves),
        cmocka_unit_test(random_latex_is_read_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
