/* Characters taken apart and composed. */
#include "tests/testing.h"

#include "text/nfc.h"

static void assert_parts(CodePoint code, Decomposition how, const char *expected)
{
    CodePoint parts[DECOMPOSITION_LENGTH];
    size_t count = code_point_decompose(code, how, parts);
    Buffer text = {0};
    for (size_t i = 0; i < count; i++)
        buffer_add_code_point(&text, parts[i]);
    assert_string_equal(buffer_string(&text), expected);
    buffer_free(&text);
}

TEST(each_decomposition_goes_as_far_as_it_says)
{
    assert_parts(U'ế', DECOMPOSE_ONCE, "ê\u0301");
    assert_parts(U'ế', DECOMPOSE_FULLY, "e\u0302\u0301");
    assert_parts(U'ﬁ', DECOMPOSE_FULLY, "");
    assert_parts(U'ﬁ', DECOMPOSE_TO_PLAIN, "fi");
    assert_parts(U'𝐀', DECOMPOSE_TO_PLAIN, "A");
}

TEST(a_character_with_no_parts_or_too_many_gives_none)
{
    for (Decomposition how = DECOMPOSE_ONCE; how <= DECOMPOSE_TO_PLAIN; how++) {
        assert_parts('a', how, "");
        assert_parts(U'度', how, "");
        assert_parts(U'㎯', how, "");
    }
}

TEST(a_mark_joins_its_letter_where_unicode_has_both_in_one)
{
    Buffer text = {0};
    buffer_add_string(&text, "ê");
    buffer_add_mark(&text, 0x301);
    buffer_add_string(&text, "q");
    buffer_add_mark(&text, 0x301);
    assert_string_equal(buffer_string(&text), "ếq\u0301");
    buffer_free(&text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_decomposition_goes_as_far_as_it_says),
        cmocka_unit_test(a_character_with_no_parts_or_too_many_gives_none),
        cmocka_unit_test(a_mark_joins_its_letter_where_unicode_has_both_in_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
