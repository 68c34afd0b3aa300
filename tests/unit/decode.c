/* Bytes in any encoding become the same text. */
#include "text/decode.h"
#include "base/memory.h"
#include "tests/testing.h"

#include <unicode/ucnv.h>

/* Checks the text, and that the diagnostics hold `said`; "" means that there are none. */
static void check(Slice bytes, const char *encoding, const char *expected, const char *said)
{
    Buffer log = {0}, storage = {0};
    Diagnostics diagnostics = diagnostics_into(&log);
    Source source;
    bool decoded = decode_input(&(Input){.name = "in", .bytes = bytes}, encoding, &storage, &source,
                                &diagnostics);
    assert_int_equal(decoded, expected != NULL);
    if (expected)
        assert_slice_equal(source.text, expected);
    if (!*said || !strstr(buffer_string(&log), said))
        assert_string_equal(buffer_string(&log), said);
    buffer_free(&log);
    buffer_free(&storage);
}

static void check_saved_as(const char *encoding, const char *text, const char *said)
{
    Buffer bytes = {0};
    int32_t room = (int32_t)strlen(text) * 4 + 8;
    UErrorCode status = U_ZERO_ERROR;
    char *target = buffer_reserve(&bytes, (size_t)room);
    bytes.length = (size_t)ucnv_convert(encoding, "UTF-8", target, room, text, -1, &status);
    assert_true(U_SUCCESS(status));
    check(buffer_slice(&bytes), NULL, text, said);
    check(buffer_slice(&bytes), encoding, text, "");
    buffer_free(&bytes);
}

TEST(line_ends_and_marks_are_made_plain)
{
    check(SLICE("\xEF\xBB\xBFx\r\ny\rz\r\r\n\xEF\xBB\xBFw\n\x1A"), NULL, "x\ny\nz\nw\n ", "");
    check(SLICE(""), NULL, "", "");
}

TEST(text_is_normalised)
{
    check(SLICE("Ba\u0308ren \u212B \u1112\u1161\u11AB \u304B\u3099"), NULL, "Bären Å 한 が", "");
    check(SLICE("q\u0307\u0323"), NULL, "q\u0323\u0307", "");
}

TEST(wide_encodings_need_no_mark)
{
    const char *names[] = {"UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "UTF-32LE", "UTF-32BE"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        check_saved_as(names[i], "Théorie 𝑥\n", "");
        check_saved_as(names[i], "Война и мир\nАнна Каренина\n", "");
    }
    check_saved_as("ISO-2022-JP", "東京の歴史\n", "");
}

TEST(legacy_pages_are_guessed_with_a_note)
{
    const char *cases[][2] = {
        {"windows-1252", "Über die Wärmeleitung in verdünnten Gasen\n"},
        {"windows-1252", "Crème brûlée\n"},
        {"windows-1252", "Gödel’s “proof” – a reading\n"},
        {"macintosh", "Théorie générale des équations différentielles\n"},
        {"IBM850", "Über die Wärmeleitung in verdünnten Gasen größerer Dichte\n"},
        {"windows-1250", "Dějiny české literatury a příběhy z našeho světa\n"},
        {"windows-1251", "Введение в теорию вероятностей и её приложения\n"},
        {"KOI8-R", "Введение в теорию вероятностей и приложения\n"},
        {"Shift_JIS", "東京の歴史とその文化についての研究\n日本語の文法を学ぶ\n"},
        {"GB18030", "中国古代文学的历史与发展研究\n计算机程序设计的艺术\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        check_saved_as(cases[i][0], cases[i][1], cases[i][0]);
}

TEST(xml_declares_its_page)
{
    check(SLICE("<?xml version='1.0' encoding='ISO-8859-2'?>\xE8"), NULL,
          "<?xml version='1.0' encoding='ISO-8859-2'?>č", "");
    check(SLICE("<?xml version='1.0' encoding='ISO-8859-2'?>č"), NULL,
          "<?xml version='1.0' encoding='ISO-8859-2'?>č", "");
}

TEST(stray_bytes_spare_the_utf8_around_them)
{
    check(SLICE("Bären\nnaïve caf\xE9\n"), NULL, "Bären\nnaïve café\n", "2:0: some bytes");
    check(SLICE("a\ncaf\xE9\n"), "utf-8", "a\ncaf\uFFFD\n", "2:0: bytes that are no character");
}

TEST(a_legacy_byte_may_come_late)
{
    Buffer bytes = {0}, text = {0};
    for (int i = 0; i < 100000; i++) {
        buffer_add_string(&bytes, "Sorting\r\n");
        buffer_add_string(&text, "Sorting\n");
    }
    buffer_add_string(&bytes, "Caf\xE9 society");
    buffer_add_string(&text, "Café society");
    check(buffer_slice(&bytes), NULL, buffer_string(&text), "100001:0: not UTF-8");
    buffer_free(&bytes);
    buffer_free(&text);
}

TEST(one_long_line_is_cut_between_characters)
{
    Buffer text = {0};
    for (int i = 0; i < 100000; i++)
        buffer_add_string(&text, "東𝑥é");
    check(buffer_slice(&text), "utf-8", buffer_string(&text), "");
    check_saved_as("UTF-16", buffer_string(&text), "");
    buffer_free(&text);
}

TEST(binary_input_is_named)
{
    check(SLICE("%PDF-1.7\n"), NULL, NULL, "a PDF file");
    check(SLICE("PK\3\4....word/document.xml"), NULL, NULL, "a Word document");
    check(SLICE("\x1F\x8B\x08\0"), NULL, NULL, "gzip");
    check(SLICE("\1\2\3\4\0\5\6\7\x10"), NULL, NULL, "binary data");
}

TEST(unknown_encodings_are_refused)
{
    assert_true(encoding_is_known("cp1251"));
    assert_false(encoding_is_known(""));
    check(SLICE("x"), "klingon", NULL, "unknown encoding 'klingon'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(line_ends_and_marks_are_made_plain),
        cmocka_unit_test(text_is_normalised),
        cmocka_unit_test(wide_encodings_need_no_mark),
        cmocka_unit_test(legacy_pages_are_guessed_with_a_note),
        cmocka_unit_test(xml_declares_its_page),
        cmocka_unit_test(stray_bytes_spare_the_utf8_around_them),
        cmocka_unit_test(a_legacy_byte_may_come_late),
        cmocka_unit_test(one_long_line_is_cut_between_characters),
        cmocka_unit_test(binary_input_is_named),
        cmocka_unit_test(unknown_encodings_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
