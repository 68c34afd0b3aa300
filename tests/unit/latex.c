/* The LaTeX reader, seen through the writers. */
#include "tests/testing.h"

#include "base/workers.h"
#include "expr/markup.h"
#include "notation/latex/read/parser.h"
#include "notation/latex/symbols.h"
#include "notation/latex/writer.h"
#include "notation/linear.h"

typedef void Writer(const Notation *notation, Buffer *output);
typedef struct {
    const char *input, *expected;
} Case;

/* Adds what the writer makes of the formula, or else the error. */
static void convert(Slice input, Writer *write, Buffer *output)
{
    LatexReader reader = {0};
    Arena arena = {0};
    Diagnostics diagnostics = diagnostics_into(output);
    LatexFormula formula;
    if (latex_read(&reader, &(Source){.text = input}, input, &arena, &diagnostics, &formula))
        write(formula.notation, output);
    latex_reader_free(&reader);
    arena_free(&arena);
}

static void check_cases(const Case *cases, size_t count, Writer *write)
{
    size_t failures = 0;
    for (size_t i = 0; i < count; i++) {
        Buffer output = {0};
        convert(slice_of(cases[i].input), write, &output);
        if (!slice_is(slice_trim(buffer_slice(&output)), cases[i].expected)) {
            print_error("%s gives %s\n", cases[i].input, buffer_string(&output));
            failures++;
        }
        buffer_free(&output);
    }
    assert_int_equal(failures, 0);
}

TEST(tables_are_sorted_and_no_name_is_in_two)
{
    for (size_t i = 1; i < latex_symbol_count; i++)
        assert_true(strcmp(latex_symbols[i - 1].name, latex_symbols[i].name) < 0);
    for (const CommandTable *const *table = latex_command_tables; *table; table++) {
        for (size_t i = 0; i < (*table)->count; i++) {
            const LatexCommand *command = &(*table)->commands[i];
            Buffer typed = {0};
            buffer_format(&typed, "\\%s", command->name);
            Token token = {.text = buffer_slice(&typed), .kind = TOKEN_COMMAND};
            if (latex_find_command(token) != command || latex_symbol_named(slice_of(command->name)))
                fail_msg("\\%s is hidden", command->name);
            buffer_free(&typed);
        }
    }
}

TEST(templates_use_only_known_commands)
{
    for (size_t i = 0; i < latex_packages.count; i++) {
        const LatexCommand *command = &latex_packages.commands[i];
        Buffer input = {0}, output = {0};
        buffer_format(&input, "\\%s{1}{2}{3}", command->name);
        convert(buffer_slice(&input), latex_write, &output);
        assert_null(slice_find(buffer_slice(&output), "unknown command"));
        buffer_free(&input);
        buffer_free(&output);
    }
}

TEST(grammar)
{
    static const Case cases[] = {
        {"x^23", "x^2 3"},
        {"1 0 ^ { 3 } + 3 . 1 4", "10^3 + 3.14"},
        {"x\\sp2\\sb i", "x_i^2"},
        {"f''^2_n", "f_n^{\\prime\\prime 2}"},
        {"{x^2}^3", "{x^2}^3"},
        {"x²+y₁₂", "x^2 + y_{12}"},
        {"α≤ℝ×𝐱", "\\alpha \\leq \\mathbb{R} \\times \\mathbf{x}"},
        {"\\frac12x", "\\frac{1}{2}x"},
        {"{a+b\\over c}{n\\choose k}", "\\frac{a + b}{c}{\\binom{n}{k}}"},
        {"\\displaystyle a\\over b", "\\frac{{\\displaystyle a}}{b}"},
        {"\\root n\\of x\\sqrt[{]}]y", "\\sqrt[n]{x}\\sqrt[{]}]{y}"},
        {"a\\buildrel f\\over\\to b", "a \\overset{f}{\\to} b"},
        {"\\sum\\nolimits_i\\int\\limits_0", "\\sum\\nolimits_i\\int\\limits_0"},
        {"\\operatorname*{arg\\,max}_x\\operatorname{s i n}", "\\operatorname*{arg\\,max}_x\\sin"},
        {"a,\\dots,b+\\dots+c", "a, \\ldots, b + \\cdots + c"},
        {"a\\not=b\\not\\!p", "a \\neq b\\not p"},
        {"\\left<a\\middle|b\\right.\\Big{(}", "\\left\\langle a\\middle|b\\right.\\Big("},
        {"a% comment }\n+b", "a + b"},
        {"\\frac\u00A0{a}\u00A0b", "\\frac{a}{b}"},
        {"$$x$$", "x"},
        {"\\[x\\label{a}\\nonumber\\]", "x"},
        {"\\begin{equation}x\\tag{2a}\\end{equation}", "x \\tag{2a}"},
        {"a\\hskip 1em plus 2fil b\\hspace { 2 . 5 e m } c", "a\\quad b\\hspace{2.5em}c"},
    };
    check_cases(cases, COUNT_OF(cases), latex_write);
}

TEST(fonts_and_text)
{
    static const Case cases[] = {
        {"{\\cal L}_{\\rm eff}x", "\\mathcal{L}_{\\mathrm{eff}}x"},
        {"\\mathbf{\\alpha\\Gamma}", "\\alpha\\boldsymbol{\\Gamma}"},
        {"\\mbox{\\boldmath$\\beta$}", "\\boldsymbol{\\beta}"},
        {"\\text{Schr\\\"odinger -- if $x$}", "\\text{Schrödinger – if }x"},
        {"\\textbf{a\\textit{b}}", "\\textbf{a}\\textbf{\\itshape b}"},
        {"\\text{50\\% \\& a_b}", "\\text{50\\% \\& a\\_b}"},
        {"\\textcolor{red!50}x", "\\textcolor[HTML]{FF8080}{x}"},
    };
    check_cases(cases, COUNT_OF(cases), latex_write);
}

TEST(tables)
{
    static const Case cases[] = {
        {"\\pmatrix{a&b\\cr c\\cr}", "\\begin{pmatrix} a & b \\\\ c & \\end{pmatrix}"},
        {"\\begin{array}{|*{2}{r}}\\hline a&b\\\\[5pt]c&d\\\\\\hline\\end{array}",
         "\\begin{array}{|rr} \\hline a & b \\\\[0.5em] c & d \\\\ \\hline \\end{array}"},
        {"\\begin{matrix}a\\\\[b,c]\\end{matrix}", "\\begin{matrix} a \\\\ {}[b, c] \\end{matrix}"},
        {"a&=b\\\\&+c", "\\begin{aligned} a & = b \\\\ & + c \\end{aligned}"},
        {"\\cases{1&if $x$}", "\\begin{cases} 1 & \\text{if }x \\end{cases}"},
        {"\\begin{gather}a\\tag1\\\\b\\tag2\\end{gather}",
         "\\begin{array}{cc} a & \\quad\\text{(1)} \\\\ b & \\quad\\text{(2)} \\end{array}"},
    };
    check_cases(cases, COUNT_OF(cases), latex_write);
}

TEST(macros)
{
    static const Case cases[] = {
        {"\\def\\u{ab}\\frac\\u c x^\\u", "\\frac{ab}{c}x^a b"},
        {"\\def\\p(#1,#2){#2-#1}\\p(a,{b,c})", "b, c - a"},
        {"\\newcommand{\\f}[2][n]{#2_#1}\\f x\\f[m]y", "x_n y_m"},
        {"\\let\\old\\phi\\def\\phi{\\hat\\old}\\phi", "\\hat{\\phi}"},
        {"\\def\\a#1{\\def\\b##1{#1##1}}\\a x\\b y", "xy"},
        {"\\DeclareMathOperator*{\\ess}{ess}\\ess_x", "\\operatorname*{ess}_x"},
        {"\\DeclarePairedDelimiter\\v\\lvert\\rvert\\v{x}", "\\lvert x\\rvert"},
        {"\\newenvironment{v}{\\begin{pmatrix}}{\\end{pmatrix}}\\begin{v}a\\end{v}",
         "\\begin{pmatrix} a \\end{pmatrix}"},
        {"\\def\\m{\\ifmmode x\\else y\\fi}\\m\\text{\\m}", "x\\text{y}"},
        {"\\pdv[2]{f}{x}", "\\frac{\\partial^2 f}{\\partial x^2}"},
        {"\\SI{3e8}{\\kilo\\metre\\per\\second}",
         "3 \\times 10^8\\,\\mathrm{km}\\,\\mathrm{s}^{-1}"},
    };
    check_cases(cases, COUNT_OF(cases), latex_write);
}

TEST(errors_give_their_place_and_cause)
{
    static const Case cases[] = {
        {"x + \\frobnicate{y}", "1:5: unknown command \\frobnicate"},
        {"\\input{secret}", "1:1: unknown command \\input"},
        {"\\def\\a{\\zz}\nx\\a", "2:2: unknown command \\zz"},
        {"a{b", "1:2: '{' has no closing '}'"},
        {"a}b", "1:2: unexpected '}'"},
        {"\\frac{a}", "1:1: \\frac lacks an argument"},
        {"x^", "1:2: ^ lacks an argument"},
        {"x^a^b", "1:4: double superscript; braces would tell what it belongs to"},
        {"\\left(x", "1:1: '\\left' has no closing '\\right'"},
        {"x\\right)", "1:2: \\right has no \\left"},
        {"\\left x\\right)", "1:7: expected a delimiter after \\left"},
        {"\\begin{foo}", "1:1: unknown environment 'foo'"},
        {"\\begin{matrix}a\\end{cases}", "1:16: \\begin{matrix} is closed by \\end{cases}"},
        {"\\hspace{wide}", "1:9: expected a length, such as 2pt, after \\hspace"},
        {"\\color{blurple}x", "1:1: unknown colour 'blurple'"},
    };
    check_cases(cases, COUNT_OF(cases), latex_write);
}

TEST(one_line_of_unicode)
{
    static const Case cases[] = {
        {"O(n^2\\log n)", "O(n² log n)"},
        {"\\mathrm{H_2O}", "H₂O"},
        {"{}^{14}\\mathrm{C}", "¹⁴C"},
        {"\\frac{a+b}{c}", "(a+b)/c"},
        {"\\frac{a}{bc}", "a/(bc)"},
        {"\\frac12x", "(1/2)x"},
        {"\\left(\\frac ab\\right)^2{\\frac ab}^2", "(a/b)²(a/b)²"},
        {"x^{1/q}y_qz", "x^(1/q)y_q z"},
        {"\\sqrt{x+1}\\sqrt[3]2\\sqrt[n]y", "√(x+1)(∛2) ⁿ√y"},
        {"B^0\\to K^{*0}\\mu^+", "B⁰ → K*⁰μ⁺"},
        {"\\mathbb R^n\\mathbf v\\bar x", "ℝⁿvx̄"},
        {"\\ce{2H2O + SO4^2- -> NH4+}", "2H₂O+SO₄²⁻ ⟶ NH₄⁺"},
        {"\\ce{^{14}C-CuSO4*5H2O}", "¹⁴C−CuSO₄⋅5H₂O"},
        {"90^\\circ", "90°"},
        {"\\begin{pmatrix}a&b\\\\c&d\\end{pmatrix}", "(a, b; c, d)"},
    };
    check_cases(cases, COUNT_OF(cases), notation_write_linear);
}

typedef struct {
    Buffer input, output;
} Trial;

static void run_trial(void *context)
{
    Trial *trial = context;
    convert(buffer_slice(&trial->input), notation_write_linear, &trial->output);
}

static bool passes_limit(const char *start, const char *repeated, size_t count)
{
    Trial trial = {0};
    buffer_add_string(&trial.input, start);
    for (size_t i = 0; i < count; i++)
        buffer_add_string(&trial.input, repeated);
    assert_true(run_guarded(run_trial, &trial));
    bool passes = slice_find(buffer_slice(&trial.output), "limit");
    buffer_free(&trial.input);
    buffer_free(&trial.output);
    return passes;
}

TEST(nesting_and_expansion_are_limited_but_length_is_not)
{
    assert_true(passes_limit("", "{", 100000));
    assert_true(passes_limit("", "\\hat", 100000));
    assert_true(passes_limit("", "\\color{red}", 100000));
    assert_true(passes_limit("", "\\begin{matrix}", 100000));
    assert_true(passes_limit("\\def\\a{\\a\\a}", "\\a", 1));
    assert_true(passes_limit("\\def\\a{\\a}", "\\a", 1));
    assert_true(passes_limit("\\def\\a#1{\\a{#1#1}}", "\\a x", 1));
    assert_false(passes_limit("\\def\\u{x_i}", "+\\u", 400000));
}

/* Each statement as KIND[label]text, with formulas on one line of Unicode. */
static void check_file(const char *text, const char *expected)
{
    LatexReader reader = {0};
    Arena arena = {0};
    Buffer output = {0};
    Diagnostics diagnostics = diagnostics_into(&output);
    StatementList statements = {0};
    read_latex_file(&reader, &(Source){.text = slice_of(text)}, &arena, &diagnostics, &statements);
    for (size_t i = 0; i < statements.count; i++) {
        const Statement *statement = &statements.items[i];
        buffer_format(&output, "%c%zu[%.*s]", "ETPHF"[statement->kind], statement -> place.line,
                      SLICE_FORMAT(statement->label));
        if (statement->kind == STATEMENT_TYPED)
            notation_write_linear(statement->notation, &output);
        else if (statement->kind != STATEMENT_FAILED)
            buffer_add(&output, statement->text);
    }
    assert_string_equal(buffer_string(&output), expected);
    vector_free(&statements);
    buffer_free(&output);
    arena_free(&arena);
    latex_reader_free(&reader);
}

TEST(files_of_formulas)
{
    check_file("a\n+b\n\n\\def\\c{d}\n\n\\c", "T1[]a+bT6[]d");
    check_file("$a$ $$b$$\n\\[c\\label{x}\\].\n\nd\\mbox{$e$}", "T1[]aT1[]bT2[x]cT4[]de");
    check_file("%% Waves\n% One\n% two.\na % no\n% Three.\n\n\\section{On $x^2$}b",
               "H1[]WavesP2[]One two.T4[]aP5[]Three.H7[]On x²T7[]b");
    check_file("\\[a{\\]\n\\[b\n\n\\[c\\]",
               "1:5: unexpected '\\]'\n2:1: '\\[' has no closing '\\]'\nF1[]F2[]T4[]c");
}

TEST(documents)
{
    check_file(
        "\\documentclass{article}\n% junk\n\\def\\be{\\begin{equation}}\\def\\ee{\\end{equation}}\n"
        "\\newcommand\\R{\\mathbb{R}}\\begin{document}\\section*{Sets}\n"
        "It costs \\$5, \\verb|$| and $x\\in\\R$: \\be y \\ee\n"
        "\\begin{verbatim}$\\end{verbatim}\\end{document}$z$",
        "H4[]SetsT5[]x ∈ ℝT5[]y");
    check_file("We have that\n\n\\[a\\]", "T3[]a");
}

TEST(detection)
{
    static const char *const latex[] = {"\\frac12",        "x^{2}",           "$x$",
                                        "\\[x\\]",         "a\\times b",      "2\\pi",
                                        "\\frobnicate{y}", "% note\n\\alpha", "x _ { i }"};
    static const char *const others[] = {
        "x^2",    "a+12\\\n34",   "\\[Alpha]^2",     "a:1$ b:2$",      "A\\b",
        "A\\rhs", "$x = $y + 1;", "# in \\alpha\nx", "f(\"\\nabla\")", "%pi*x"};
    for (size_t i = 0; i < COUNT_OF(latex); i++)
        if (!looks_like_latex(slice_of(latex[i])))
            fail_msg("%s is LaTeX", latex[i]);
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (looks_like_latex(slice_of(others[i])))
            fail_msg("%s is not LaTeX", others[i]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tables_are_sorted_and_no_name_is_in_two),
        cmocka_unit_test(templates_use_only_known_commands),
        cmocka_unit_test(grammar),
        cmocka_unit_test(fonts_and_text),
        cmocka_unit_test(tables),
        cmocka_unit_test(macros),
        cmocka_unit_test(errors_give_their_place_and_cause),
        cmocka_unit_test(one_line_of_unicode),
        cmocka_unit_test(nesting_and_expansion_are_limited_but_length_is_not),
        cmocka_unit_test(files_of_formulas),
        cmocka_unit_test(documents),
        cmocka_unit_test(detection),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
