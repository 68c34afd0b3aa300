/* Finding fonts, and setting words in them. */
#include "tests/testing.h"

#include "font/fonts.h"
#include "layout/words.h"
#include "render/svg.h"

typedef struct {
    Fonts *fonts;
    Buffer log;
    Diagnostics diagnostics;
    Arena arena;
    WordStyle roman;
} Fixture;

static Fixture fixture;

static int set_up(void **state __attribute__((unused)))
{
    fixture = (Fixture){.fonts = fonts_new(), .diagnostics = diagnostics_into(&fixture.log)};
    fonts_report_to(fixture.fonts, &fixture.diagnostics);
    fixture.roman = (WordStyle){.face = fonts_default(fixture.fonts, FACE_ROMAN), .size = 1};
    return fixture.roman.face ? 0 : 1;
}

static int tear_down(void **state __attribute__((unused)))
{
    fonts_free(fixture.fonts);
    buffer_free(&fixture.log);
    arena_free(&fixture.arena);
    return 0;
}

static const Box *set(const char *text)
{
    return words_box(&fixture.arena, &fixture.roman, slice_of(text));
}

static void assert_logged(const char *part)
{
    assert_non_null(strstr(buffer_string(&fixture.log), part));
}

static const GlyphRun *run_of(const Box *row, size_t which)
{
    return &row->group.children[which].box->glyphs;
}

static const char *svg_of(const Box *box, const char *label)
{
    Buffer output = {0};
    render_svg(&output, box, &(SvgOptions){.label = slice_of(label)});
    Slice copy = arena_copy_slice(&fixture.arena, buffer_slice(&output));
    buffer_free(&output);
    return copy.bytes;
}

TEST(the_defaults_belong_together)
{
    Face *math = fonts_math(fixture.fonts, NULL);
    assert_ptr_equal(face_for_prose(math), fixture.roman.face);
    assert_ptr_equal(fonts_named(fixture.fonts, "latin modern math"), math);
    assert_ptr_equal(fonts_named(fixture.fonts, face_path(math)), math);
    assert_ptr_not_equal(face_styled(fixture.roman.face, FACE_BOLD), fixture.roman.face);
    assert_ptr_equal(face_styled(math, FACE_BOLD), math);
    assert_true(face_is_fixed_pitch(fonts_default(fixture.fonts, FACE_MONO)));
    assert_false(face_is_fixed_pitch(fixture.roman.face));
}

TEST(a_wrong_font_is_named_in_the_error)
{
    assert_null(fonts_named(fixture.fonts, "No Such Family"));
    assert_logged("cannot find the font 'No Such Family'");
    assert_null(fonts_named(fixture.fonts, "absent.otf"));
    assert_logged("cannot read the font 'absent.otf'");
    assert_null(fonts_named(fixture.fonts, "/"));
    assert_logged("'/' is not an OpenType or TrueType font");
    assert_null(fonts_math(fixture.fonts, "DejaVu Sans Mono"));
    assert_logged("has no MATH table");
}

TEST(words_are_kerned_and_have_ligatures)
{
    assert_true(set("AV")->width < set("A")->width + set("V")->width - 0.05);
    assert_int_equal(set("fi")->glyphs.count, 1);
}

TEST(a_missing_letter_comes_from_another_font)
{
    const Box *row = set("a ж");
    assert_int_equal(row->group.count, 2);
    assert_slice_equal(run_of(row, 1)->text, "ж");
    assert_ptr_not_equal(run_of(row, 1)->face, fixture.roman.face);
    assert_int_not_equal(run_of(row, 1)->glyphs[0].index, 0);
    assert_int_equal(fixture.diagnostics.warnings, 0);
}

TEST(a_character_in_no_font_is_warned_of_once_a_run)
{
    set("\U000E0FFF\U0008ABCD \U0008ABCD");
    assert_string_equal(buffer_string(&fixture.log), "0:0: no installed font has U+8ABCD\n");
    fonts_report_to(fixture.fonts, &fixture.diagnostics);
    set("\U0008ABCD");
    assert_int_equal(fixture.diagnostics.warnings, 2);
}

TEST(hebrew_runs_from_right_to_left)
{
    const Box *row = set("אב 12 גד");
    const GlyphRun *leftmost = run_of(row, 0);
    assert_slice_equal(leftmost->text, "גד");
    assert_true(leftmost->glyphs[0].cluster > leftmost->glyphs[1].cluster);
    assert_slice_equal(run_of(row, 2)->text, "12");
}

TEST(long_words_are_cut_to_a_width)
{
    const Box *box = words_box_within(&fixture.arena, &fixture.roman, SLICE("mmmmmmmm"), 3);
    assert_true(box->width <= 3);
    assert_slice_equal(run_of(box, 0)->text, "mm…");
}

TEST(svg_defines_a_shape_only_if_it_recurs)
{
    assert_null(strstr(svg_of(set("ab"), "ab"), " id="));
    const char *first = strstr(svg_of(set("aa"), "one"), " id=");
    const char *second = strstr(svg_of(set("aa"), "two"), " id=");
    assert_true(first && second && strncmp(first, second, strlen(" id=\"12345678")) != 0);
}

TEST(svg_shows_overhanging_ink_and_gives_its_room_back)
{
    const Box *rule = box_rule(&fixture.arena, 2, 0.5, 0.25);
    Box *box = box_group(&fixture.arena, &(Placed){rule, -0.5, 0}, 1);
    box->width = 1;
    assert_string_equal(svg_of(box, "a<\"b\"\nc"),
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"2em\" height=\"0.75em\" "
                        "viewBox=\"-500 -500 2000 750\" "
                        "style=\"vertical-align:-0.25em;margin-left:-0.5em;margin-right:-0.5em\" "
                        "fill=\"currentColor\" role=\"img\" aria-label=\"a&lt;&quot;b&quot; c\">"
                        "<path d=\"M-500 -500h2000v750h-2000z\"/></svg>");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(the_defaults_belong_together, set_up, tear_down),
        cmocka_unit_test_setup_teardown(a_wrong_font_is_named_in_the_error, set_up, tear_down),
        cmocka_unit_test_setup_teardown(words_are_kerned_and_have_ligatures, set_up, tear_down),
        cmocka_unit_test_setup_teardown(a_missing_letter_comes_from_another_font, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(a_character_in_no_font_is_warned_of_once_a_run, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(hebrew_runs_from_right_to_left, set_up, tear_down),
        cmocka_unit_test_setup_teardown(long_words_are_cut_to_a_width, set_up, tear_down),
        cmocka_unit_test_setup_teardown(svg_defines_a_shape_only_if_it_recurs, set_up, tear_down),
        cmocka_unit_test_setup_teardown(svg_shows_overhanging_ink_and_gives_its_room_back, set_up,
                                        tear_down),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
