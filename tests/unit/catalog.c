/* The fields of records, which an index does not show. Titles and messages are in tests/cli. */
#include "catalog/catalog.h"
#include "tests/testing.h"

static bool log_record(void *log, const Record *record)
{
    buffer_format(log, "%zu|%.*s|%.*s|%.*s|%.*s|%.*s|%.*s\n", record->place.line,
                  SLICE_FORMAT(record->title), SLICE_FORMAT(record->authors),
                  SLICE_FORMAT(record->year), SLICE_FORMAT(record->source),
                  SLICE_FORMAT(record->doi), SLICE_FORMAT(record->url));
    return true;
}

/* Expects a "line|title|authors|year|source|doi|url" for each record, among the diagnostics. */
static void check(const char *text, const char *expected)
{
    Buffer log = {0};
    Diagnostics diagnostics = diagnostics_into(&log);
    Catalog catalog = {.handle = log_record, .context = &log, .diagnostics = &diagnostics};
    assert_true(catalog_read(&catalog, &(Input){.name = "in", .bytes = slice_of(text)}));
    assert_string_equal(buffer_string(&log), expected);
    catalog_free(&catalog);
    buffer_free(&log);
}

TEST(bibtex_names_put_the_family_first)
{
    check("@book{a, title={T}, author={John von Neumann and Guy L. Steele Jr. and\n"
          "{Barnes and Noble} and D.~E. Knuth and Mu\\~noz, C. and others}}",
          "1|T|von Neumann, John; Steele Jr., Guy L.; Barnes and Noble; Knuth, D. E.; Muñoz, C.; "
          "et al.||||\n");
}

TEST(a_child_takes_what_it_lacks_and_keeps_its_place)
{
    check("@inproceedings{a, title={Paper}, crossref={P}}\n"
          "@misc{b, title={Between}}\n"
          "@proceedings{p, title={Symposium}, year=1966, publisher={ACM}, doi={10.1000/p}}\n"
          "@inbook{c, crossref={p}}\n"
          "@inproceedings{d, title={Orphan}, crossref={none}}\n",
          "1|Paper||1966|Symposium||\n2|Between|||||\n3|Symposium||1966|ACM|10.1000/p|\n"
          "4|Symposium||1966|ACM||\n5|Orphan|||||\n");
}

TEST(a_doi_is_bare)
{
    check("@misc{a, title={T}, doi={doi:10.1000/a\\_b.}, url={\\url{http://a.example/~x--y}}}\n"
          "@misc{b, title={U}, doi={n/a}, url={https://doi.org/10.1000%2Fb}}",
          "1|T||||10.1000/a_b|http://a.example/~x--y\n"
          "2|U||||10.1000/b|https://doi.org/10.1000%2Fb\n");
}

TEST(tables_part_authors_as_their_databases_do)
{
    check(
        "Title,Authors,Year\nT,\"Böhm C, Jacopini G.\",\"1,966\"\nU,\"Landin, P. J.; \",3/1/1966\n",
        "2|T|Böhm C; Jacopini G|1966|||\n3|U|Landin, P. J.|1966|||\n");
    check("Item Title,Authors\nT,John McCarthyMichael I. Levin\n",
          "2|T|John McCarthy; Michael I. Levin||||\n");
}

TEST(marc_loses_its_punctuation)
{
    check("=LDR  0\n=100  1\\$aKnuth, Donald E.,$eauthor.\n"
          "=245  14$aThe art of computer programming.$nVolume 3,$pSorting /$cD. Knuth.\n"
          "=264  \\1$aReading :$bAddison-Wesley,$c[1973]\n"
          "=LDR  0\n=245  10$a<<Die>> Welt$h[map] =$bThe world : a map of the U.S.A.\n",
          "1|The art of computer programming. Volume 3, Sorting|Knuth, Donald E.|1973|"
          "Addison-Wesley||\n5|Die Welt = The world: a map of the U.S.A.|||||\n");
}

static bool stop(void *calls, const Record *record)
{
    (void)record;
    ++*(int *)calls;
    return false;
}

TEST(a_handler_can_stop_the_reading)
{
    int calls = 0;
    Catalog catalog = {.handle = stop, .context = &calls, .diagnostics = &(Diagnostics){0}};
    assert_false(catalog_read(&catalog, &(Input){.name = "in", .bytes = SLICE("One\nTwo\n")}));
    assert_int_equal(calls, 1);
    catalog_free(&catalog);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bibtex_names_put_the_family_first),
        cmocka_unit_test(a_child_takes_what_it_lacks_and_keeps_its_place),
        cmocka_unit_test(a_doi_is_bare),
        cmocka_unit_test(tables_part_authors_as_their_databases_do),
        cmocka_unit_test(marc_loses_its_punctuation),
        cmocka_unit_test(a_handler_can_stop_the_reading),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
