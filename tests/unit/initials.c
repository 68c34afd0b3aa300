/* The letters under which words are filed. */
#include "tests/testing.h"

#include "text/initials.h"

static void assert_letters(const char *tag, const char *words, const char *expected)
{
    Locale locale;
    assert_true(locale_parse(&locale, tag));
    Arena arena = {0};
    Initials *initials = initials_open(&locale, &arena);
    Buffer letters = {0};
    for (Slice rest = slice_of(words); rest.length;) {
        buffer_add(&letters, initials_letter(initials, slice_split(&rest, ' ')));
        buffer_add_string(&letters, rest.length ? " " : "");
    }
    assert_string_equal(buffer_string(&letters), expected);
    buffer_free(&letters);
    initials_close(initials);
    arena_free(&arena);
}

TEST(the_locale_decides_what_is_a_letter)
{
    assert_letters("de", "Äpfel Schule Stadt Öl", "A S S O");
    assert_letters("sv", "äpple år öl zon", "Ä Å Ö Z");
    assert_letters("cs", "cesta chata čaj hora", "C CH Č H");
    assert_letters("es", "nube ñandú", "N Ñ");
    assert_letters("en_US.UTF-8", "Éclair Łódź Øresund ñandú 3D", "E L O N #");
}

TEST(other_scripts_have_their_own_letters)
{
    assert_letters("en", "ёлка теория Ένα ωμέγα", "Е Т Ε Ω");
    assert_letters("en", "أنظمة تصميم ספר เรียน", "ا ت ס ร");
    assert_letters("en", "プログラム ガイド ねこ 파이썬 東京", "は か な ㅍ 漢");
}

TEST(chinese_in_pinyin_order_has_latin_letters)
{
    assert_letters("zh", "安全 编程 中文 语言 Linux", "A B Z Y L");
    assert_letters("zh-Hant", "語言", "漢");
    assert_letters("ja", "入門", "漢");
}

TEST(an_unknown_language_is_refused)
{
    Locale locale;
    assert_false(locale_parse(&locale, "xx"));
    assert_false(locale_parse(&locale, "german"));
    assert_false(locale_parse(&locale, "de CH"));
    assert_false(locale_parse(&locale, ""));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_locale_decides_what_is_a_letter),
        cmocka_unit_test(other_scripts_have_their_own_letters),
        cmocka_unit_test(chinese_in_pinyin_order_has_latin_letters),
        cmocka_unit_test(an_unknown_language_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
