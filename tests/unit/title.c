/* Titles come out as a reader should see them. */
#include "catalog/title/title.h"
#include "tests/testing.h"

typedef const char *const Cases[][2];

static void check(TitleCleaner *cleaner, Dress dress, Cases cases, size_t count)
{
    Buffer storage = {0};
    for (size_t i = 0; i < count; i++)
        assert_slice_equal(clean_field(cleaner, slice_of(cases[i][0]), dress, &storage),
                           cases[i][1] ? cases[i][1] : cases[i][0]);
    buffer_free(&storage);
    title_cleaner_free(cleaner);
}

/* Each case is a text and what it becomes; NULL if it stays. */
#define CHECK(dress, cases) check(&(TitleCleaner){0}, dress, cases, COUNT_OF(cases))

TEST(blanks_and_controls_are_tidied)
{
    Cases cases = {
        {" Sorting \t and\n searching\u00A0", "Sorting and searching"},
        {"1234567  890123456", "1234567 890123456"},
        {"hy\u00ADphen\x1B\x7F", "hyphen"},
        {"Oui\u00A0!", "Oui !"},
        {"東京\u3000歴史", NULL},
        {"Ba\u0308ren", "Bären"},
    };
    CHECK(DRESS_NONE, cases);
}

TEST(tex_becomes_unicode)
{
    Cases cases = {
        {"G\\\"odel, Erd\\H{o}s, {\\v C}ech, \\c ca, na\\\"\\i ve",
         "Gödel, Erdős, Čech, ça, naïve"},
        {"Vi\\d{\\^e}t, \\~{}user, Stra\\ss e, {\\L}\\'od\\'z", "Việt, ~user, Straße, Łódź"},
        {"``Go to'' --- `Knuth's' 1--2, it's", "“Go to” — ‘Knuth’s’ 1–2, it's"},
        {"\"`Faust\"' und ?`qu\\'e?", "„Faust“ und ¿qué?"},
        {"The {{\\TeX}}book, \\TeX book, \\LaTeX and \\MF",
         "The TeXbook, TeXbook, LaTeX and METAFONT"},
        {"{\\em In vivo\\/} \\emph{and} R\\&D~50\\% \\{x\\}", "In vivo and R&D 50% {x}"},
        {"\\href{http://a.example}{Site} \\url{a_b~c} \\verb|\\x|", "Site a_b~c \\x"},
        {"A\\kern-.1em B\\hspace*{1em} \\char92 \\symbol{65}", "AB \\A"},
        {"CO\\textsubscript{2}, 19\\textsuperscript{th}, \\textalpha", "CO₂, 19th, α"},
        {"\\enquote{Big} {\\noopsort{a}}data", "“Big” data"},
    };
    CHECK(DRESS_TEX, cases);
}

TEST(unknown_macros_keep_their_words)
{
    Cases cases = {
        {"\\acro{PDF} and \\acro {DVI}", "PDF and DVI"},
        {"\\ConTeXt{} or \\ConTeXt {Mark} IV", "ConTeXt or ConTeXt Mark IV"},
        {"{\\ninerm SMALL} \\unheardof words \\", "SMALL unheardof words"},
        {"$\\unheardof{x}$ and $y", "x and $y"},
    };
    CHECK(DRESS_TEX, cases);
}

TEST(a_preamble_defines_macros)
{
    TitleCleaner cleaner = {0};
    tex_read_preamble(&cleaner.tex,
                      SLICE("\\input other \\ifx\\undefined\\fm \\def\\fm{{\\sc Formac}}\\fi"
                            "\\newcommand{\\swap}[2]{#2 #1} \\def\\en #1\\stop{[#1\\unskip]}"
                            "\\def\\TeX{T\\kern-.2em\\lower.5ex\\hbox{E}X} \\def\\loop{a\\loop}"
                            "\\newcommand\\RR{\\mathbb{R}}"),
                      &cleaner.math);
    Buffer storage = {0};
    Slice endless = clean_field(&cleaner, SLICE("\\loop{} title"), DRESS_TEX, &storage);
    assert_true(slice_ends_with(endless, "aloop title"));
    assert_non_null(strstr(cleaner.tex.limit, "limit"));
    buffer_free(&storage);
    Cases cases = {{"\\fm in \\TeX", "Formac in TeX"},
                   {"\\swap{one}{two} \\en three \\stop", "two one [three]"},
                   {"On $\\RR^2$", "On ℝ²"}};
    check(&cleaner, DRESS_TEX, cases, COUNT_OF(cases));
}

TEST(math_is_one_line_and_is_located)
{
    TitleCleaner cleaner = {0};
    Buffer storage = {0};
    Slice title = clean_field(&cleaner, SLICE("\\\"U  <i>in</i> $O(n^2)$ or \\(\\alpha\\)"),
                              DRESS_TEX, &storage);
    assert_slice_equal(title, "Ü in O(n²) or α");
    assert_int_equal(cleaner.math.parts.count, 2);
    TitleMath first = cleaner.math.parts.items[0];
    assert_slice_equal(((Slice){title.bytes + first.start, first.length}), "O(n²)");
    assert_slice_equal(first.latex, "O(n^2)");
    buffer_free(&storage);
    title_cleaner_free(&cleaner);
}

TEST(money_is_not_math)
{
    Cases cases = {
        {"From $5 to $10", NULL},
        {"US$ and A$ rates, $1-$2", NULL},
        {"$HOME/$USER and $my_var or $other", NULL},
        {"\\input <b>x</b> 50%", NULL},
        {"$k$-means for CO$_2$", "k-means for CO₂"},
    };
    CHECK(DRESS_MATH, cases);
    Cases in_tex = {{"From $5 to $10", NULL}};
    CHECK(DRESS_TEX, in_tex);
}

TEST(markup_goes_and_brackets_stay)
{
    Cases cases = {
        {"<span class=\"nocase\">pH</span> of <I>E. coli</I>", "pH of E. coli"},
        {"H<sub>2</sub>O at 10<sup>-3</sup><br/>K", "H₂O at 10⁻³ K"},
        {"&lt;i&gt;Caf&eacute;&lt;/i&gt; &amp;amp; &#946;&#x3B3;&#150;", "Café & βγ–"},
        {"<jats:italic>T</jats:italic> < 5 > 3", "T < 5 > 3"},
        {"vector<bool>, the <b> element, AT&T; a<b and c>d", NULL},
        {"On <mml:math><mml:msup><mml:mi>x</mml:mi><mml:mn>2</mml:mn></mml:msup></mml:math>",
         "On x²"},
        {"Schr\\\"odinger's cat", "Schrödinger's cat"},
        {"C:\\temp -- {braces} ~ \\\"quoted\\\"", NULL},
    };
    CHECK(DRESS_MARKUP, cases);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blanks_and_controls_are_tidied),
        cmocka_unit_test(tex_becomes_unicode),
        cmocka_unit_test(unknown_macros_keep_their_words),
        cmocka_unit_test(a_preamble_defines_macros),
        cmocka_unit_test(math_is_one_line_and_is_located),
        cmocka_unit_test(money_is_not_math),
        cmocka_unit_test(markup_goes_and_brackets_stay),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
