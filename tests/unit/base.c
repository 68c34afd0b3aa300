#include "tests/testing.h"

#include "base/option.h"
#include "base/table.h"
#include "base/workers.h"
#include "text/escape.h"
#include "text/utf8.h"

#include <errno.h>

TEST(decimals_are_rounded_and_trimmed)
{
    static const struct {
        double value;
        int places;
        const char *text;
    } cases[] = {{1.25, 4, "1.25"},    {0.05, 3, "0.05"}, {-0.0004, 3, "0"},
                 {-2.5, 1, "-2.5"},    {9.9996, 3, "10"}, {1e20, 2, "100000000000000000000"},
                 {1.00705, 3, "1.007"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer text = {0};
        buffer_add_decimal(&text, cases[i].value, cases[i].places);
        assert_string_equal(buffer_string(&text), cases[i].text);
        buffer_free(&text);
    }
}

static int take_one_piece(void *taken, const char *bytes, size_t length)
{
    (void)bytes;
    if (*(size_t *)taken)
        return ENOSPC;
    *(size_t *)taken = length;
    return 0;
}

TEST(a_draining_buffer_stays_small_and_keeps_its_first_error)
{
    size_t taken = 0;
    Buffer buffer = {.drain = take_one_piece, .context = &taken};
    for (int i = 0; i < 1000000; i++)
        buffer_format(&buffer, "%d", i);
    assert_in_range(taken, 1, 100000);
    assert_in_range(buffer.capacity, 1, 200000);
    assert_false(buffer_flush(&buffer));
    assert_int_equal(buffer.error, ENOSPC);
    buffer_free(&buffer);
}

TEST(an_arena_keeps_small_and_large_blocks_apart)
{
    Arena arena = {0};
    Slice copies[300];
    for (size_t i = 0; i < COUNT_OF(copies); i++)
        copies[i] = arena_format(&arena, "%*zu", i % 50 ? (int)i : 400000, i);
    for (size_t i = 0; i < COUNT_OF(copies); i++) {
        assert_int_equal((uintptr_t)copies[i].bytes % ARENA_ALIGNMENT, 0);
        assert_int_equal(strtoul(copies[i].bytes, NULL, 10), i);
    }
    arena_free(&arena);
}

TEST(tables_find_what_they_hold_after_growing)
{
    Interner interner = {0};
    Map map = {0};
    Arena arena = {0};
    for (uint32_t i = 0; i < 20000; i++) {
        assert_int_equal(intern(&interner, arena_format(&arena, "%u", i % 10000)), i % 10000);
        map_insert(&map, (uint64_t)(i % 10000) << 40)->number++;
    }
    assert_int_equal(interner_find(&interner, SLICE("9999")), 9999);
    assert_int_equal(interner_find(&interner, SLICE("")), NOT_INTERNED);
    assert_int_equal(map.count, 10000);
    assert_int_equal(map_find(&map, 0)->number, 2);
    assert_null(map_find(&map, 1));
    map_clear(&map);
    assert_null(map_find(&map, 0));
    interner_free(&interner);
    map_free(&map);
    arena_free(&arena);
}

TEST(places_count_characters_in_any_order_of_asking)
{
    Source source = {.text = SLICE("αβ+c\n\nx+δ+y"), .lines_before = 10};
    static const size_t cases[][3] = {{13, 13, 5}, {10, 13, 3}, {4, 11, 3}, {5, 11, 4},
                                      {7, 12, 1},  {99, 13, 6}, {0, 11, 1}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Place place = source_place(&source, cases[i][0]);
        assert_int_equal(place.line, cases[i][1]);
        assert_int_equal(place.column, cases[i][2]);
    }
}

TEST(sizes_take_units_and_refuse_the_rest)
{
    const Option option = {.name = "memory", .type = OPTION_SIZE, .least = 1024};
    Diagnostics diagnostics = {0};
    size_t size = 0;
    assert_true(option_store(&option, &size, "1.5GiB", NULL, &diagnostics));
    assert_int_equal(size, 3U << 29);
    static const char *const wrong[] = {"", "12", "-1M", "1X", "1Mx", "99999999999T", NULL};
    for (size_t i = 0; i < COUNT_OF(wrong); i++)
        assert_false(option_store(&option, &size, wrong[i], NULL, &diagnostics));
    assert_int_equal(diagnostics.errors, COUNT_OF(wrong));
}

static void mark(void *marks, size_t worker)
{
    ((size_t *)marks)[worker] = worker + 1;
    if (worker == 2)
        allocate(SIZE_MAX, 2);
}

static void run_four_workers(void *marks)
{
    run_workers(4, mark, marks);
}

TEST(no_memory_in_one_worker_reaches_the_guard_after_all_have_run)
{
    size_t marks[4] = {0};
    assert_false(run_guarded(run_four_workers, marks));
    assert_memory_equal(marks, ((size_t[]){1, 2, 3, 4}), sizeof marks);
}

TEST(every_code_point_survives_utf8)
{
    for (CodePoint code = 1; code <= 0x10FFFF; code++) {
        char bytes[UTF8_MAX_LENGTH];
        Slice text = {bytes, utf8_encode(code, bytes)};
        bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
        assert_int_equal(utf8_only(text), is_surrogate ? REPLACEMENT_CHARACTER : code);
    }
    assert_int_equal(utf8_first(SLICE("\xC0\x80")), REPLACEMENT_CHARACTER);
    assert_int_equal(utf8_first(SLICE("\xE2\x82")), REPLACEMENT_CHARACTER);
    assert_int_equal(text_cells(SLICE("v̇速度x²")), 7);
}

TEST(escapes_keep_text_as_text)
{
    static const struct {
        void (*escape)(Buffer *output, Slice text);
        const char *text, *escaped;
    } cases[] = {
        {add_xml_escaped, "<a b='\"'>&\x01\uFFFF", "&lt;a b=&#39;&quot;&#39;&gt;&amp;\uFFFD\uFFFD"},
        {add_json_string, "a long é\"way\\ down\n\x1f", "\"a long é\\\"way\\\\ down\\n\\u001f\""},
        {add_latex_escaped, "\\a{5%}--", "\\textbackslash{}a\\{5\\%\\}-{\\kern0pt}-"},
        {add_base64, "Green", "R3JlZW4="},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer output = {0};
        cases[i].escape(&output, slice_of(cases[i].text));
        assert_string_equal(buffer_string(&output), cases[i].escaped);
        buffer_free(&output);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(decimals_are_rounded_and_trimmed),
        cmocka_unit_test(a_draining_buffer_stays_small_and_keeps_its_first_error),
        cmocka_unit_test(an_arena_keeps_small_and_large_blocks_apart),
        cmocka_unit_test(tables_find_what_they_hold_after_growing),
        cmocka_unit_test(places_count_characters_in_any_order_of_asking),
        cmocka_unit_test(sizes_take_units_and_refuse_the_rest),
        cmocka_unit_test(no_memory_in_one_worker_reaches_the_guard_after_all_have_run),
        cmocka_unit_test(every_code_point_survives_utf8),
        cmocka_unit_test(escapes_keep_text_as_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
