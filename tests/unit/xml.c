/* XML trees: entities, errors and limits. */
#include "text/xml.h"
#include "tests/testing.h"

#include <stdlib.h>
#include <unistd.h>

/* Compares the root's text, or else the diagnostics. */
static void check(const char *xml, const char *expected)
{
    Buffer log = {0};
    Arena arena = {0};
    Diagnostics diagnostics = diagnostics_into(&log);
    const XmlNode *root = xml_parse(&(Source){.text = slice_of(xml)}, &arena, &diagnostics);
    assert_int_equal(diagnostics.errors, root == NULL);
    if (root)
        assert_slice_equal(xml_text(root, &arena), expected);
    else if (!strstr(buffer_string(&log), expected))
        assert_string_equal(buffer_string(&log), expected);
    arena_free(&arena);
    buffer_free(&log);
}

TEST(a_tree_has_local_names_and_offsets)
{
    Arena arena = {0};
    Source source = {.text =
                         SLICE("<m:a>\n<b x:k='&alpha;&amp;&LT;'>one<!-- -->two</b><c/></m:a>")};
    const XmlNode *root = xml_parse(&source, &arena, &(Diagnostics){0});
    assert_true(xml_is(root, "a"));
    const XmlNode *child = xml_descend(root, "b");
    assert_int_equal(child->offset, 6);
    assert_slice_equal(xml_attribute(child, "k"), "α&<");
    assert_null(xml_attribute(child, "other").bytes);
    assert_slice_equal(child->children->text, "onetwo");
    assert_true(xml_is(xml_next(child, NULL), "c"));
    arena_free(&arena);
}

TEST(text_runs_through_markup)
{
    check(" <?xml version='1.0' encoding='UTF-16'?><a>é<i>b</i> <![CDATA[<c>]]></a>", "éb <c>");
}

TEST(named_characters_need_no_dtd)
{
    check("<a>&InvisibleTimes;&lt;&nvlt;&pi;&pi;</a>", "\u2062<<\u20D2ππ");
    check("<!DOCTYPE a PUBLIC 'x' 'missing.dtd'><a>&eacute;</a>", "é");
    check("<!DOCTYPE a [<!ENTITY e '<b>&pi;</b>'>]><a>&e;&e;</a>", "ππ");
    check("<!DOCTYPE a SYSTEM 'missing.dtd'>\n<a>&nothing;</a>", "2:4: unknown entity '&nothing;'");
}

TEST(other_files_are_never_read)
{
    char path[] = "/tmp/greenbar-entity-XXXXXX";
    int descriptor = mkstemp(path);
    Slice content = SLICE("<!ENTITY e 'private'>");
    assert_int_equal(write(descriptor, content.bytes, content.length), content.length);
    close(descriptor);
    Arena arena = {0};
    check(arena_format(&arena, "<!DOCTYPE a SYSTEM '%s'><a>&e;</a>", path).bytes, "unknown entity");
    check(arena_format(&arena, "<!DOCTYPE a [<!ENTITY e SYSTEM '%s'>]><a>&e;</a>", path).bytes,
          "unknown entity");
    check(
        arena_format(&arena, "<!DOCTYPE a [<!ENTITY %% p SYSTEM '%s'>%%p;]><a>&e;</a>", path).bytes,
        "unknown entity");
    arena_free(&arena);
    unlink(path);
}

TEST(errors_have_a_place_and_a_cause)
{
    check("<a>\n<b></c></a>", "2:8: malformed XML: <b> is closed by </c>");
    check("<a>R & D</a>", "must be escaped");
    check("<a><b>", "<b> is never closed");
    check("", "ends too soon");
}

TEST(entities_are_limited)
{
    Buffer xml = {0};
    buffer_add_string(&xml, "<!DOCTYPE a [<!ENTITY e0 ''>");
    for (int i = 1; i <= 30; i++)
        buffer_format(&xml, "<!ENTITY e%d '&e%d;&e%d;&e%d;'>", i, i - 1, i - 1, i - 1);
    size_t prolog = xml.length;
    buffer_add_string(&xml, "]><a>&e30;</a>");
    check(buffer_string(&xml), "limit");
    xml.length = prolog;
    buffer_add_string(&xml, "]><a b='&e30;'/>");
    check(buffer_string(&xml), "limit");
    buffer_free(&xml);
}

TEST(depth_is_limited)
{
    Buffer xml = {0};
    for (int i = 0; i <= XML_DEPTH_LIMIT; i++)
        buffer_add_string(&xml, "<a>");
    check(buffer_string(&xml), "limit");
    xml.length -= strlen("<a>");
    buffer_add_string(&xml, "x");
    for (int i = 0; i < XML_DEPTH_LIMIT; i++)
        buffer_add_string(&xml, "</a>");
    check(buffer_string(&xml), "x");
    buffer_free(&xml);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tree_has_local_names_and_offsets),
        cmocka_unit_test(text_runs_through_markup),
        cmocka_unit_test(named_characters_need_no_dtd),
        cmocka_unit_test(other_files_are_never_read),
        cmocka_unit_test(errors_have_a_place_and_a_cause),
        cmocka_unit_test(entities_are_limited),
        cmocka_unit_test(depth_is_limited),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
