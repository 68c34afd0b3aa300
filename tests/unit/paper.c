/* Lengths and paper sizes. */
#include "tests/testing.h"

#include "layout/paper.h"

static double points_of(const char *text)
{
    double points = 0;
    return length_parse(slice_of(text), 10, &points) ? points : -1;
}

static void assert_paper(const char *text, double width, double height)
{
    Paper paper = {0};
    assert_true(paper_parse(slice_of(text), &paper));
    assert_float_equal(paper.width, width, 0.01);
    assert_float_equal(paper.height, height, 0.01);
}

TEST(lengths_are_read_in_every_unit)
{
    assert_float_equal(points_of("11pt"), 11, 1e-4);
    assert_float_equal(points_of("25.4mm"), 72, 1e-4);
    assert_float_equal(points_of("2.54 CM"), 72, 1e-4);
    assert_float_equal(points_of(".5in"), 36, 1e-4);
    assert_float_equal(points_of("96px"), 72, 1e-4);
    assert_float_equal(points_of("30em"), 300, 1e-4);
    assert_float_equal(points_of("0"), 0, 1e-4);
}

TEST(a_length_needs_a_size_and_a_unit)
{
    const char *wrong[] = {"", "12", "mm", "-1mm", "3 furlongs", "1mmm", "1e999pt", NULL};
    for (size_t i = 0; wrong[i]; i++)
        assert_true(points_of(wrong[i]) < 0);
}

TEST(paper_has_a_name_or_a_size)
{
    assert_paper("A4", 595.276, 841.89);
    assert_paper("fanfold", 1071, 792);
    assert_paper("6x9in", 432, 648);
    assert_paper("1inx254mm", 72, 720);
    assert_paper("96pxx96px", 72, 72);
    const char *wrong[] = {"", "a9", "6x9", "6in", "6inx", "0x9in", "6x9inch", NULL};
    for (size_t i = 0; wrong[i]; i++)
        assert_false(paper_parse(slice_of(wrong[i]), &(Paper){0}));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lengths_are_read_in_every_unit),
        cmocka_unit_test(a_length_needs_a_size_and_a_unit),
        cmocka_unit_test(paper_has_a_name_or_a_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
