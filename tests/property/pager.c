/* Whatever the lines, sheets hold each one once, in order, inside the margins, and keep together
 * what must be kept. */
#include "tests/testing.h"

#include "font/fonts.h"
#include "layout/sheet.h"

enum { LINE_COUNT = 400, ROUNDS = 60 };

typedef struct {
    PagerSettings settings;
    bool keeps_next[LINE_COUNT];
    size_t seen, bookmarks;
    Length last_x, last_bottom;
} Proof;

/* A line is a rule whose colour is its number, from 1. */
static void check_lines(Proof *proof, const Box *box, Length x, Length y)
{
    for (size_t i = 0; box->kind == BOX_GROUP && i < box->group.count; i++) {
        const Placed *child = &box->group.children[i];
        check_lines(proof, child->box, x + child->x, y - child->y);
    }
    if (box->kind != BOX_RULE || !box->colour)
        return;
    const PageGeometry *page = &proof->settings.geometry;
    Length inset = sheet_inset(&proof->settings) - 1e-3;
    assert_int_equal(box->colour, ++proof->seen);
    assert_true(x >= page->margin && x + box->width <= page->width - page->margin + 1e-3);
    assert_true(y - box->height >= inset && y + box->depth <= page->height - inset);
    if (x == proof->last_x)
        assert_true(y - box->height >= proof->last_bottom);
    else if (proof->seen > 1)
        assert_false(proof->keeps_next[proof->seen - 2]);
    proof->last_x = x;
    proof->last_bottom = y + box->depth;
}

static bool check_page(void *context, const Page *page)
{
    Proof *proof = context;
    size_t before = proof->seen;
    proof->last_x = -1;
    check_lines(proof, page->box, 0, 0);
    assert_true(proof->seen > before);
    proof->bookmarks += page->bookmark_count;
    return true;
}

static void add_random_lines(Proof *proof, Pager *pager, uint64_t *seed)
{
    Arena arena = {0};
    for (size_t i = 0; i < LINE_COUNT; i++) {
        bool follows_heading = i > 0 && proof->keeps_next[i - 1];
        bool is_huge = !follows_heading && random_below(seed, 40) == 0;
        Box *box = box_rule(&arena, 1 + random_below(seed, 50),
                            is_huge ? 100 : random_below(seed, 20) / 10.0, 0.3);
        box->colour = (Colour)i + 1;
        proof->keeps_next[i] = !is_huge && !follows_heading && random_below(seed, 5) == 0;
        assert_true(pager_add(pager, &(PagerLine){.box = box,
                                                  .gap = random_below(seed, 2),
                                                  .penalty = (int)random_below(seed, 300) - 100,
                                                  .keep_next = proof->keeps_next[i],
                                                  .mark = arena_format(&arena, "%zu", i),
                                                  .bookmark = SLICE("line")}));
        arena_reset(&arena);
    }
    arena_free(&arena);
}

TEST(sheets_hold_every_line)
{
    Fonts *fonts = fonts_new();
    uint64_t seed = 1;
    for (unsigned round = 0; round < ROUNDS; round++) {
        Proof proof = {
            .settings = {.leading = 1.2,
                         .clearance = 0.1,
                         .handler = check_page,
                         .context = &proof,
                         .geometry = {10, 50, 40 + round, round % 6},
                         .head_style = {.face = fonts_default(fonts, FACE_ROMAN), .size = 1}}};
        Pager *pager = pager_new(&proof.settings);
        assert_true(pager_start_part(pager, SLICE("Part"), &(Box){0}, 1 + round % 3));
        add_random_lines(&proof, pager, &seed);
        assert_true(pager_finish(pager));
        pager_free(pager);
        assert_int_equal(proof.seen, LINE_COUNT);
        assert_int_equal(proof.bookmarks, LINE_COUNT + 1);
    }
    fonts_free(fonts);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(sheets_hold_every_line)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
