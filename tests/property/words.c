/* The fast path of word breaking gives what ICU gives. */
#include "tests/testing.h"

#include "base/memory.h"
#include "text/utf8.h"
#include "text/words.h"

typedef struct {
    WordBreaker breaker;
    WordSpans quick, slow;
    Buffer text;
} Trial;

static void assert_paths_agree(Trial *trial)
{
    Slice text = buffer_slice(&trial->text);
    words_find(&trial->breaker, text, &trial->quick);
    words_find_with_icu(&trial->breaker, text, &trial->slow);
    size_t count = trial->slow.count;
    if (trial->quick.count != count ||
        (count && memcmp(trial->quick.items, trial->slow.items, count * sizeof(WordSpan)) != 0))
        fail_msg("the words of [%s] differ", buffer_string(&trial->text));
    trial->text.length = 0;
}

static void trial_free(Trial *trial)
{
    word_breaker_free(&trial->breaker);
    vector_free(&trial->quick);
    vector_free(&trial->slow);
    buffer_free(&trial->text);
}

TEST(every_character_in_every_position)
{
    static const char *const sides[] = {"", "a", "1", "_", " ", "a.", "1,", "'a", ".1"};
    Trial trial = {0};
    for (CodePoint code = ' '; code < 0x2030; code = code == 0x500 ? 0x2000 : code + 1) {
        for (size_t i = 0; i < COUNT_OF(sides) * COUNT_OF(sides); i++) {
            buffer_add_string(&trial.text, sides[i / COUNT_OF(sides)]);
            buffer_add_code_point(&trial.text, code);
            buffer_add_string(&trial.text, sides[i % COUNT_OF(sides)]);
            assert_paths_agree(&trial);
        }
    }
    trial_free(&trial);
}

TEST(random_texts)
{
    static const char *const pieces[] = {"a", "Z", "l", "D", "qu", "7", "0", "_",
                                         ".", "'", ",", ";", ":",  "@", " ", " ",
                                         "-", "+", "#", "é", "ж",  "Ω", "’", "–"};
    Trial trial = {0};
    uint64_t seed = 1966;
    for (int i = 0; i < 100000; i++) {
        for (uint32_t left = 1 + random_below(&seed, 12); left > 0; left--) {
            if (random_below(&seed, 8))
                buffer_add_string(&trial.text, pieces[random_below(&seed, COUNT_OF(pieces))]);
            else
                buffer_add_byte(&trial.text, (char)(' ' + random_below(&seed, 95)));
        }
        assert_paths_agree(&trial);
    }
    trial_free(&trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_character_in_every_position),
        cmocka_unit_test(random_texts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
