/* Over random titles in several scripts: the order is that of a plain comparison, every line is
 * well folded, and neither threads nor temporary files change a byte. */
#include "tests/testing.h"

#include "index/fold.h"
#include "index/write.h"
#include "text/collation.h"
#include "text/utf8.h"
#include "text/words.h"

enum { LONG_TITLE_WORDS = 400, SPILLING_MEMORY = 64 << 10 };

static void add_random_title(Buffer *title, uint64_t *seed, uint32_t most_words)
{
    /* clang-format off */
    static const char *const words[] = {
        "list", "List", "lists", "of", "a", "with", "C++", "DNA", "time-sharing", "(notes)", "1966",
        "Äpfel", "apfel", "v̇elocity", "теория", "東京の歴史", "プログラミング入門", "ภาษาไทย", "تصميم",
        "מערכות", "l'analyse", "Entscheidungsproblem,",
        "Donaudampfschifffahrtselektrizitätenhauptbetriebswerkbauunterbeamtengesellschaft"};
    /* clang-format on */
    uint32_t choices = 2 + random_below(seed, COUNT_OF(words) - 1);
    title->length = 0;
    for (uint32_t left = 1 + random_below(seed, most_words); left > 0; left--)
        buffer_format(title, "%s%s", words[random_below(seed, choices)], left > 1 ? " " : "");
}

static IndexSettings usual_settings(void)
{
    return (IndexSettings){.min_letters = 4,
                           .locale = "en",
                           .width = 132,
                           .column = 67,
                           .parts = {[PART_INDEX] = true},
                           .memory = 1 << 30,
                           .jobs = 1};
}

/* One title in a hundred may be long. */
static Index *random_index(const IndexSettings *settings, Diagnostics *diagnostics, size_t titles,
                           uint32_t longest)
{
    Index *index = index_new(settings, diagnostics);
    assert_int_equal(index_prepare(index), GB_OK);
    Buffer title = {0};
    uint64_t seed = 67;
    for (size_t i = 0; i < titles; i++) {
        add_random_title(&title, &seed, i % 100 == 7 ? longest : 2 + (uint32_t)i % 19);
        assert_true(index_add_record(index, &(Record){.title = buffer_slice(&title)}));
    }
    buffer_free(&title);
    assert_true(index_finish(index));
    return index;
}

/* The order of the manual as one string: the words from the key on, those before, the record. */
static void add_plain_key(Buffer *key, const Entry *entry, Collator *collator)
{
    WordBreaker breaker = {0};
    WordSpans words = {0};
    words_find(&breaker, entry->title, &words);
    for (int is_before = 0; is_before < 2; is_before++) {
        for (size_t i = 0; i < words.count; i++) {
            if ((words.items[i].start < entry->key_start) == is_before) {
                buffer_add(key, collator_key(collator, word_text(entry->title, words.items[i])));
                buffer_add_byte(key, 0);
            }
        }
        buffer_add_byte(key, 0);
    }
    buffer_format(key, "%09zu", entry->record);
    vector_free(&words);
    word_breaker_free(&breaker);
}

TEST(entries_are_in_order_and_no_title_is_lost)
{
    enum { TITLES = 1500 };
    IndexSettings settings = usual_settings();
    Diagnostics diagnostics = {0};
    Index *index = random_index(&settings, &diagnostics, TITLES, 60);
    Locale locale;
    Collator collator;
    assert_true(locale_parse(&locale, "en") && collator_open(&collator, &locale, COLLATE_WORDS));
    Buffer keys[2] = {0};
    bool is_filed[TITLES] = {0};
    size_t count = 0;
    Walk *walk = walk_start(index);
    for (const Entry *entry; (entry = walk_next(walk)); count++) {
        Buffer *key = &keys[count % 2];
        key->length = 0;
        add_plain_key(key, entry, &collator);
        assert_true(slice_compare(buffer_slice(&keys[1 - count % 2]), buffer_slice(key)) < 0);
        assert_int_equal(entry->place_in_index, count);
        assert_true(entry->place_in_group < entry->group->entry_count);
        is_filed[entry->record] = true;
    }
    assert_int_equal(count, index_entry_count(index));
    assert_null(memchr(is_filed, false, sizeof is_filed));
    walk_free(walk);
    buffer_free(&keys[0]);
    buffer_free(&keys[1]);
    collator_close(&collator);
    index_free(index);
}

static size_t count_ink(Slice text)
{
    size_t count = 0;
    for (size_t i = 0; i < text.length; i++)
        count += text.bytes[i] != ' ';
    return count;
}

/* Returns the bytes of the title that the line shows, blanks aside. */
static size_t assert_well_folded(const FoldedLine *line, const IndexSettings *settings)
{
    size_t cell = 0;
    size_t ink = 0;
    for (size_t i = 0; i < line->count; i++) {
        const Segment *segment = &line->segments[i];
        assert_true(segment->text.length > 0 && !utf8_is_continuation(segment->text.bytes[0]));
        assert_int_equal(segment->cells, text_cells(segment->text));
        assert_in_range(segment->cell, cell, settings->width - segment->cells);
        cell = segment->cell + segment->cells;
        if (segment->kind == SEGMENT_TITLE || segment->kind == SEGMENT_KEY)
            ink += count_ink(segment->text);
        if (segment->kind == SEGMENT_REFERENCE)
            assert_int_equal(cell, settings->width);
        if (segment->kind == SEGMENT_KEY && settings->style == STYLE_KWIC && !settings->classic)
            assert_int_equal(segment->cell + 1, settings->column);
    }
    return ink;
}

static void assert_all_well_folded(const IndexSettings *settings)
{
    Diagnostics diagnostics = {0};
    Index *index = random_index(settings, &diagnostics, 400, 60);
    Folding folding = {settings, index_reference_cells(index)};
    Walk *walk = walk_start(index);
    for (const Entry *entry; (entry = walk_next(walk));) {
        FoldedLine line;
        size_t ink = 0;
        size_t from = 0;
        do {
            from = fold_entry(&folding, entry, from, &line);
            ink += assert_well_folded(&line, settings);
        } while (from);
        bool lacks_padding = settings->classic && text_cells(entry->title) == settings->width;
        if (!lacks_padding)
            assert_int_equal(line.is_cut, ink != count_ink(entry->title));
    }
    walk_free(walk);
    index_free(index);
}

TEST(lines_keep_their_columns_and_mark_every_cut)
{
    static const size_t shapes[][2] = {{132, 67}, {80, 41}, {20, 11}, {41, 1}, {41, 2}, {60, 50}};
    IndexSettings settings = usual_settings();
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        settings.width = shapes[i][0];
        settings.column = shapes[i][1];
        for (settings.style = STYLE_KWIC; settings.style <= STYLE_DOUBLE; settings.style++)
            assert_all_well_folded(&settings);
    }
    settings = usual_settings();
    settings.classic = true;
    settings.reference = REFERENCE_NONE;
    assert_all_well_folded(&settings);
}

static Buffer written(IndexSettings settings, size_t jobs, size_t memory)
{
    settings.jobs = jobs;
    settings.memory = memory;
    Diagnostics diagnostics = {0};
    Index *index = random_index(&settings, &diagnostics, 1500, LONG_TITLE_WORDS);
    Buffer output = {0};
    index_write(index, &output);
    assert_false(index_failed(index));
    index_free(index);
    return output;
}

TEST(threads_and_spilling_change_nothing)
{
    static const struct {
        IndexFormat format;
        IndexStyle style;
        ReferenceKind reference;
    } cases[] = {
        {INDEX_TEXT, STYLE_KWIC, REFERENCE_AUTO},  {INDEX_TEXT, STYLE_KWOC, REFERENCE_LUHN},
        {INDEX_ROFF, STYLE_KWAC, REFERENCE_NONE},  {INDEX_TEXT, STYLE_DOUBLE, REFERENCE_AUTO},
        {INDEX_HTML, STYLE_KWIC, REFERENCE_LUHN},  {INDEX_JSONL, STYLE_KWIC, REFERENCE_AUTO},
        {INDEX_LATEX, STYLE_KWIC, REFERENCE_AUTO},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        IndexSettings settings = usual_settings();
        settings.format = cases[i].format;
        settings.style = cases[i].style;
        settings.reference = cases[i].reference;
        settings.parts[PART_BIBLIOGRAPHY] = !is_data(settings.format);
        Buffer outputs[] = {written(settings, 1, settings.memory),
                            written(settings, 3, settings.memory),
                            written(settings, 2, SPILLING_MEMORY)};
        assert_true(outputs[0].length > 0);
        assert_true(slice_equal(buffer_slice(&outputs[0]), buffer_slice(&outputs[1])));
        assert_true(slice_equal(buffer_slice(&outputs[0]), buffer_slice(&outputs[2])));
        for (size_t j = 0; j < COUNT_OF(outputs); j++)
            buffer_free(&outputs[j]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(entries_are_in_order_and_no_title_is_lost),
        cmocka_unit_test(lines_keep_their_columns_and_mark_every_cut),
        cmocka_unit_test(threads_and_spilling_change_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
