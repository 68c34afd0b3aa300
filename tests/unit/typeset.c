/* The sizes of boxes in Latin Modern Math, and what the line breaker relies on. */
#include "tests/testing.h"

#include "font/fonts.h"
#include "notation/latex/reader.h"
#include "notation/typeset.h"

#include <math.h>

typedef struct {
    Diagnostics diagnostics;
    Fonts *fonts;
    MathFont *font;
    Typesetter *typesetter;
    LatexReader reader;
    Arena arena;
} Shop;

static int open_shop(void **state)
{
    Shop *shop = *state = allocate_zeroed(1, sizeof *shop);
    shop->fonts = fonts_new();
    shop->font = math_font_open(shop->fonts, NULL, &shop->diagnostics);
    if (!shop->font)
        return -1;
    shop->typesetter = typesetter_new(shop->font, &shop->diagnostics);
    return 0;
}

static int close_shop(void **state)
{
    Shop *shop = *state;
    typesetter_free(shop->typesetter);
    math_font_free(shop->font);
    fonts_free(shop->fonts);
    latex_reader_free(&shop->reader);
    arena_free(&shop->arena);
    free(shop);
    return 0;
}

static const Notation *parsed(Shop *shop, const char *latex)
{
    Source source = {.name = "test", .text = slice_of(latex)};
    LatexFormula formula;
    assert_true(latex_read(&shop->reader, &source, source.text, &shop->arena, &shop->diagnostics,
                           &formula));
    return formula.notation;
}

static const Box *set(Shop *shop, const char *latex)
{
    return typeset(shop->typesetter, &shop->arena, parsed(shop, latex), STYLE_DISPLAY);
}

static bool is_near(Length length, int thousandths)
{
    return fabs(length * 1000 - thousandths) < 3;
}

/* The sizes are LuaLaTeX's, with unicode-math, in thousandths of an em. */
static void boxes_are_those_of_tex(void **state)
{
    static const struct {
        const char *latex;
        int width, height, depth;
    } cases[] = {
        {"f(f)f,f", 3453, 748, 248},
        {"f+f", 2292, 705, 205},
        {"f_f^f f", 1516, 980, 452},
        {"x^{a^b}", 1418, 964, 11},
        {"x^{a+b,c\\,d\\quad e}", 4466, 849, 11},
        {"{}_a^bX", 1318, 849, 254},
        {"f''_a", 1089, 747, 254},
        {"\\sin^2 x", 2421, 872, 11},
        {"\\hat f^2_i", 1034, 989, 268},
        {"\\dot{\\bar{x}}", 572, 867, 11},
        {"\\widetilde{abc}", 1405, 1010, 11},
        {"\\overline{x}^2", 1026, 857, 11},
        {"\\underline f", 490, 705, 405},
        {"\\sqrt[3]{\\frac ab}", 1832, 1545, 895},
        {"\\frac{1}{\\frac{a}{\\frac bc}}", 1044, 1343, 1366},
        {"{a\\atop b}", 769, 1119, 697},
        {"\\int_a^b f", 2063, 1597, 1068},
        {"\\int\\limits_a^b", 999, 2054, 1468},
        {"\\sum_a^b", 1444, 1643, 1057},
        {"\\textstyle\\int_a^b\\sum_a^b", 2785, 1041, 513},
        {"\\sum_{\\substack{a\\\\b}}", 1444, 950, 1510},
        {"\\left.\\frac ab\\right|_a^b", 1657, 1355, 904},
        {"\\big(\\Big(\\bigg(\\Bigg(\\big|\\Big|\\bigg|\\Bigg|", 3742, 1752, 1252},
        {"\\begin{array}{cc}a&b\\\\c&d\\end{array}", 3049, 1450, 950},
        {"\\begin{pmatrix}a&b\\\\c&d\\end{pmatrix}", 3521, 1450, 950},
        {"\\begin{cases}a&b\\\\c&d\\end{cases}", 3071, 1750, 1250},
        {"\\begin{aligned}a&=b&e\\\\c&=d\\end{aligned}", 3848, 1600, 1100},
        {"\\begin{smallmatrix}a&b\\\\c&d\\end{smallmatrix}", 1461, 818, 318},
        {"a\\stackrel{f}{=}b", 2291, 1203, 11},
        {"\\boxed{a}", 1209, 782, 351},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Box *box = set(*state, cases[i].latex);
        if (!is_near(box->width, cases[i].width) || !is_near(box->height, cases[i].height) ||
            !is_near(box->depth, cases[i].depth))
            fail_msg("%s is %g, %g, %g", cases[i].latex, box->width, box->height, box->depth);
    }
}

/* LuaTeX leaves the italic correction out in both places, and the ink collides. */
static void a_slanted_letter_clears_a_bracket_and_stays_under_a_root(void **state)
{
    const Box *fenced = set(*state, "\\left[V\\right]");
    assert_true(
        is_near(fenced->width - set(*state, "V")->width - 2 * set(*state, "[")->width, 214));
    const Box *root = set(*state, "\\sqrt{V}");
    assert_true(box_bounds(root).right <= root->width + 0.001);
}

static void a_name_is_one_run_of_plain_text(void **state)
{
    const Box *box = set(*state, "\\sin");
    assert_int_equal(box->kind, BOX_GLYPHS);
    assert_int_equal(box->glyphs.count, 3);
    assert_slice_equal(box->glyphs.text, "sin");
    assert_slice_equal(set(*state, "x")->glyphs.text, "x");
}

static void a_continued_row_keeps_its_sign_binary(void **state)
{
    Shop *shop = *state;
    const Notation *parts[] = {
        notation_symbol(&shop->arena, SLICE("+"), ATOM_BINARY, ALPHABET_UPRIGHT),
        notation_symbol(&shop->arena, SLICE("x"), ATOM_ORDINARY, ALPHABET_ITALIC),
    };
    Extent sign = typeset_measure(shop->typesetter, parts[0], STYLE_DISPLAY);
    Extent letter = typeset_measure(shop->typesetter, parts[1], STYLE_DISPLAY);
    assert_true(is_near(
        typeset_space(shop->typesetter, ROW_SUM, sign.right, letter.left, STYLE_DISPLAY), 222));
    Notation *row = notation_row(&shop->arena, ROW_SUM, parts, COUNT_OF(parts));
    Length bare = sign.width + letter.width;
    assert_true(
        is_near(typeset(shop->typesetter, &shop->arena, row, STYLE_DISPLAY)->width - bare, 0));
    row->flags = NOTATION_CONTINUED;
    assert_true(
        is_near(typeset(shop->typesetter, &shop->arena, row, STYLE_DISPLAY)->width - bare, 222));
}

static void a_character_that_no_font_has_draws_one_warning(void **state)
{
    Shop *shop = *state;
    const Notation *unassigned =
        notation_symbol(&shop->arena, SLICE("\U000D0000"), ATOM_ORDINARY, ALPHABET_UPRIGHT);
    typeset(shop->typesetter, &shop->arena, notation_fraction(&shop->arena, unassigned, unassigned),
            STYLE_DISPLAY);
    assert_int_equal(shop->diagnostics.warnings, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(boxes_are_those_of_tex),
        cmocka_unit_test(a_slanted_letter_clears_a_bracket_and_stays_under_a_root),
        cmocka_unit_test(a_name_is_one_run_of_plain_text),
        cmocka_unit_test(a_continued_row_keeps_its_sign_binary),
        cmocka_unit_test(a_character_that_no_font_has_draws_one_warning),
    };
    return cmocka_run_group_tests(tests, open_shop, close_shop);
}
