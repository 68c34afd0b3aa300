/* Boxes and paragraphs in cells, as the text renderer writes them. */
#include "tests/testing.h"

#include "layout/paragraph.h"
#include "render/text.h"

typedef struct {
    const char *text;
    Length x, y;
} Scrap;

static void assert_drawn(const Scrap *scraps, const char *expected)
{
    Arena arena = {0};
    Placed placed[8];
    size_t count = 0;
    for (; scraps[count].text; count++)
        placed[count] = (Placed){box_cells(&arena, slice_of(scraps[count].text)), scraps[count].x,
                                 scraps[count].y};
    Buffer output = {0};
    render_text(&output, box_group(&arena, placed, count));
    assert_string_equal(buffer_string(&output), expected);
    buffer_free(&output);
    arena_free(&arena);
}

static void assert_set(Paragraph paragraph, Span span, const char *expected)
{
    Buffer output = {0};
    Pager *pager = pager_new(&(PagerSettings){
        .kind = PAGER_SCROLL, .leading = 1, .handler = render_text_page, .context = &output});
    paragraph.spans = &span;
    paragraph.span_count = 1;
    assert_true(paragraph_add(pager, &paragraph));
    pager_free(pager);
    assert_string_equal(buffer_string(&output), expected);
    buffer_free(&output);
}

TEST(rows_have_no_trailing_blanks)
{
    assert_drawn((Scrap[]){{"1 ", 1, 1}, {"───", 0, 0}, {"x", 1, -2}, {0}}, " 1\n───\n\n x\n");
}

TEST(wide_and_combining_characters_take_their_cells)
{
    assert_drawn((Scrap[]){{"速度", 0, 0}, {"v̇", 5, 0}, {"|", 7, 0}, {0}}, "速度 v̇ |\n");
}

TEST(the_order_of_the_boxes_does_not_matter)
{
    assert_drawn((Scrap[]){{"c", 6, 0}, {"速", 2, 0}, {"a", 0, 0}, {0}}, "a 速  c\n");
}

TEST(a_later_box_overprints_except_in_its_blanks)
{
    assert_drawn((Scrap[]){{"abcd", 0, 0}, {"x y", 1, 0}, {0}}, "axcy\n");
    assert_drawn((Scrap[]){{"速度", 0, 0}, {"x", 1, 0}, {0}}, " x度\n");
}

TEST(an_accent_is_composed_with_its_letter)
{
    assert_drawn((Scrap[]){{"x", 0, 0}, {"\u0307", 1, 0}, {0}}, "\u1e8b\n");
    assert_drawn((Scrap[]){{"xy", 0, 0}, {"\u0307", 1, 0}, {0}}, "\u1e8by\n");
}

TEST(what_overhangs_is_not_lost)
{
    assert_drawn((Scrap[]){{"a", -2, 0}, {"b", 0, 0}, {"c", 0, -1}, {0}}, "a b\n  c\n");

    Arena arena = {0};
    Box *smashed = box_group(&arena, &(Placed){box_cells(&arena, SLICE("up")), 0, 1}, 1);
    smashed->height = 1;
    Buffer output = {0};
    render_text(&output, smashed);
    assert_string_equal(buffer_string(&output), "up\n\n");
    buffer_free(&output);
    arena_free(&arena);
}

TEST(prose_is_broken_evenly)
{
    assert_set((Paragraph){.width = 7}, (Span){.text = SLICE(" aaa  bb\ncc ddddd ")},
               "aaa\nbb cc\nddddd\n");
    assert_set((Paragraph){.width = 10, .indent = 1, .hang = 2},
               (Span){.text = SLICE("well-known words")}, " well-\n   known\n   words\n");
    assert_set((Paragraph){.width = 9, .centred = true}, (Span){.text = SLICE("mid")}, "   mid\n");
    assert_set((Paragraph){.width = 9}, (Span){.text = SLICE("  ")}, "");
}

TEST(a_word_wider_than_the_line_is_cut)
{
    assert_set((Paragraph){.width = 4}, (Span){.text = SLICE("abcdefghij")}, "abcd\nefgh\nij\n");
}

TEST(japanese_breaks_between_characters_but_not_before_a_stop)
{
    assert_set((Paragraph){.width = 6}, (Span){.text = SLICE("東京の。歴")}, "東京\nの。歴\n");
}

TEST(right_to_left_text_is_isolated)
{
    /* NOLINTNEXTLINE(misc-misleading-bidirectional): the isolate is closed */
    assert_set((Paragraph){0}, (Span){.text = SLICE("שלום")}, "\u2067שלום\u2069\n");
}

TEST(ascii_text_is_pure)
{
    assert_set((Paragraph){0}, (Span){.text = SLICE("Gödel’s 度 — ß"), .style.ascii = true},
               "Godel's \\u5ea6 -- ss\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rows_have_no_trailing_blanks),
        cmocka_unit_test(wide_and_combining_characters_take_their_cells),
        cmocka_unit_test(the_order_of_the_boxes_does_not_matter),
        cmocka_unit_test(a_later_box_overprints_except_in_its_blanks),
        cmocka_unit_test(an_accent_is_composed_with_its_letter),
        cmocka_unit_test(what_overhangs_is_not_lost),
        cmocka_unit_test(prose_is_broken_evenly),
        cmocka_unit_test(a_word_wider_than_the_line_is_cut),
        cmocka_unit_test(japanese_breaks_between_characters_but_not_before_a_stop),
        cmocka_unit_test(right_to_left_text_is_isolated),
        cmocka_unit_test(ascii_text_is_pure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
