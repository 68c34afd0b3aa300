/* Alphabets, the cell fonts' files, and the shapes that the OpenType provider finds. */
#include "tests/testing.h"

#include "font/cell_table.h"
#include "font/fonts.h"
#include "fonts/cell_fonts.h"

TEST(letters_go_into_an_alphabet_and_come_back)
{
    assert_int_equal(alphabet_letter(ALPHABET_ITALIC, 'x'), U'𝑥');
    assert_int_equal(alphabet_letter(ALPHABET_ITALIC, 'h'), U'ℎ');
    assert_int_equal(alphabet_letter(ALPHABET_ITALIC, '2'), '2');
    assert_int_equal(alphabet_letter(ALPHABET_BOLD_ITALIC, U'ϖ'), U'𝝕');
    assert_int_equal(alphabet_letter(ALPHABET_DOUBLE_STRUCK, 'R'), U'ℝ');
    for (Alphabet alphabet = ALPHABET_ITALIC; alphabet < ALPHABET_COUNT; alphabet++) {
        for (CodePoint plain = 'A'; plain <= 'z'; plain = plain == 'Z' ? 'a' : plain + 1) {
            Alphabet found = ALPHABET_UPRIGHT;
            assert_int_equal(alphabet_plain(alphabet_letter(alphabet, plain), &found), plain);
            assert_int_equal(found, alphabet);
        }
    }
}

static size_t faulty_line(Slice text)
{
    CellTable table = {0};
    size_t line = cell_table_read(&table, text);
    cell_table_free(&table);
    return line;
}

TEST(the_cell_fonts_are_sound)
{
    assert_int_equal(faulty_line(SLICE(UNICODE_CELLS)), 0);
    assert_int_equal(faulty_line(SLICE(ASCII_CELLS)), 0);
}

TEST(a_fault_in_a_cell_font_is_located)
{
    assert_int_equal(faulty_line(SLICE("# fine\n\nspel α alpha")), 3);
    assert_int_equal(faulty_line(SLICE("tall ( a b c")), 1);
    assert_int_equal(faulty_line(SLICE("spell α alpha\nspell α a")), 2);
    assert_int_equal(faulty_line(SLICE("spell α «alpha")), 1);
    assert_int_equal(faulty_line(SLICE("axis_height half")), 1);
}

TEST(every_character_is_printable_in_ascii)
{
    MathFont *font = math_font_cells(CELLS_ASCII);
    Arena arena = {0};
    for (CodePoint code = 1; code < 0x1F000; code = code == 0x3100 ? 0x1D400 : code + 1) {
        char bytes[UTF8_MAX_LENGTH];
        ShapeRequest request = {.arena = &arena, .text = {bytes, utf8_encode(code, bytes)}};
        Shape shape;
        assert_true(font->provider->symbol(font, &request, &shape));
        for (size_t i = 0; i < shape.run.text.length; i++)
            assert_in_range(shape.run.text.bytes[i], ' ', '~');
    }
    arena_free(&arena);
    math_font_free(font);
}

TEST(a_bracket_spans_what_is_asked_with_a_bounded_number_of_pieces)
{
    Diagnostics diagnostics = {0};
    Fonts *fonts = fonts_new();
    MathFont *font = math_font_open(fonts, NULL, &diagnostics);
    Arena arena = {0};
    ShapeRequest request = {&arena, SLICE("{"), ALPHABET_UPRIGHT, {1, 0}};
    Shape shape;
    assert_true(font->provider->tall(font, &request, 1, 1, &shape));
    assert_int_equal(shape.run.count, 1);
    assert_float_equal((shape.height + shape.depth), 2.1, 0.001);
    assert_true(font->provider->tall(font, &request, 5, 5, &shape));
    assert_float_equal((shape.height + shape.depth), 10, 0.001);
    assert_true(font->provider->tall(font, &request, 1e6, 0, &shape));
    assert_float_equal((shape.height + shape.depth), 1e6, 1);
    assert_in_range(shape.run.count, 5, 1000);
    arena_free(&arena);
    math_font_free(font);
    fonts_free(fonts);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(letters_go_into_an_alphabet_and_come_back),
        cmocka_unit_test(the_cell_fonts_are_sound),
        cmocka_unit_test(a_fault_in_a_cell_font_is_located),
        cmocka_unit_test(every_character_is_printable_in_ascii),
        cmocka_unit_test(a_bracket_spans_what_is_asked_with_a_bounded_number_of_pieces),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
