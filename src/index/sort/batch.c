/* A counting sort deals the entries out to their groups, and then each group is sorted alone. */
#include "index/sort/batch.h"

#include "base/workers.h"

#include <stdatomic.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    BYTES_PER_THREAD = 64 << 10, /* less is not worth a thread */
    MOST_DEALERS = 4,            /* each has a table of all the groups */
    GROUPS_PER_TURN = 32,
    MOST_BLOCK_FRAMES = 32,
    HUGE_PAGE = 2 << 20,
};

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

size_t batch_cost_of(const StoredTitle *title, size_t keys, const IndexSettings *settings)
{
    size_t entries = keys;
    if (settings->style == STYLE_DOUBLE)
        entries *= least(keys, 2 * (size_t)SECOND_KEY_REACH);
    /* At worst, each thread sorts a group to which every title belongs. */
    return title_size(title) + entries * sizeof(uint64_t) +
           least(entries, settings->jobs) * 2 * sizeof(SortItem);
}

/* Titles and postings are visited at random, which on small pages misses the TLB every time. */
static void ask_for_huge_pages(void *block, size_t size)
{
    size_t before = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
    if (size >= 4 * (size_t)HUGE_PAGE)
        madvise((char *)block - before, before + size, MADV_HUGEPAGE); /* only advice */
}

static void add_block(Batch *batch, size_t least_size)
{
    size_t frames = least(batch->frames.count, MOST_BLOCK_FRAMES);
    if (frames * FRAME_BYTES <= least_size)
        frames = least_size / FRAME_BYTES + 1;
    char *block = allocate(frames, FRAME_BYTES);
    ask_for_huge_pages(block, frames * FRAME_BYTES);
    vector_push(&batch->blocks, block);
    for (size_t i = 0; i < frames; i++)
        vector_push(&batch->frames, block + i * FRAME_BYTES);
}

static size_t end_of_titles(const Batch *batch)
{
    Stretch last = batch->stretches.count ? vector_last(&batch->stretches) : (Stretch){0};
    return last.offset + last.size;
}

char *batch_extend(Batch *batch, size_t size)
{
    size_t offset = end_of_titles(batch);
    if (offset + size >= batch->frames.count * FRAME_BYTES) {
        offset = batch->frames.count * FRAME_BYTES;
        add_block(batch, size);
    }
    vector_push(&batch->stretches, (Stretch){offset, size});
    return (char *)batch_title(batch, offset);
}

/* Deals out the entries of some titles. It runs twice: to count, and then to place. */
typedef struct {
    const Vocabulary *vocabulary;
    const Batch *batch;
    size_t start, end;     /* in the stretches */
    size_t *places;        /* by group: a count, and then where its next entry goes */
    uint32_t *last_titles; /* by group, plus 1; NULL unless a title is filed once under a word */
} Dealer;

static inline void deal(const Dealer *dealer, uint32_t group, size_t offset, size_t token)
{
    size_t place = dealer->places[group]++;
    if (dealer->batch->postings)
        dealer->batch->postings[place] = offset / TITLE_ALIGNMENT << 32 | token;
}

/* Returns whether the title has any other key word within reach. */
static bool deal_second_keys(const Dealer *dealer, uint32_t group, size_t offset, size_t token)
{
    const StoredTitle *title = batch_title(dealer->batch, offset);
    TitleWindow window = title_window(title, token, SECOND_KEY_REACH);
    bool has_second = false;
    for (size_t i = window.first_token; i < window.first_token + window.token_count; i++) {
        Token second = title->tokens[i];
        if (second.is_key && dealer->vocabulary->words.items[second.word].group != group) {
            deal(dealer, group, offset, i);
            has_second = true;
        }
    }
    return has_second;
}

static void deal_under_heading(const Dealer *dealer, uint32_t group, size_t offset, size_t token)
{
    uint32_t title = (uint32_t)(offset / TITLE_ALIGNMENT + 1);
    if (dealer->last_titles[group] == title)
        return;
    dealer->last_titles[group] = title;
    if (!dealer->vocabulary->groups.items[group].is_permuted ||
        !deal_second_keys(dealer, group, offset, token))
        deal(dealer, group, offset, token);
}

static void deal_stretch(const Dealer *dealer, Stretch stretch)
{
    const Word *words = dealer->vocabulary->words.items;
    for (size_t offset = stretch.offset; offset < stretch.offset + stretch.size;) {
        const StoredTitle *title = batch_title(dealer->batch, offset);
        for (size_t i = 0; i < title->token_count; i++) {
            if (!title->tokens[i].is_key)
                continue;
            if (dealer->last_titles)
                deal_under_heading(dealer, words[title->tokens[i].word].group, offset, i);
            else
                deal(dealer, words[title->tokens[i].word].group, offset, i);
        }
        offset += title_size(title);
    }
}

static void deal_titles(void *dealers, size_t worker)
{
    Dealer dealer = ((Dealer *)dealers)[worker];
    if (style_has_headings(dealer.vocabulary->settings->style))
        dealer.last_titles = allocate_zeroed(dealer.vocabulary->groups.count, sizeof(uint32_t));
    for (size_t i = dealer.start; i < dealer.end; i++)
        deal_stretch(&dealer, dealer.batch->stretches.items[i]);
    free(dealer.last_titles);
}

/* Leaves the entries of each group in input order. */
static void deal_entries(Batch *batch, const Vocabulary *vocabulary, size_t threads)
{
    size_t groups = vocabulary->groups.count;
    Dealer dealers[MOST_DEALERS];
    size_t count = least(threads, MOST_DEALERS);
    for (size_t i = 0; i < count; i++) {
        dealers[i] = (Dealer){.vocabulary = vocabulary,
                              .batch = batch,
                              .start = batch->stretches.count * i / count,
                              .end = batch->stretches.count * (i + 1) / count,
                              .places = allocate_zeroed(groups, sizeof(size_t))};
    }
    run_workers(count, deal_titles, dealers);

    size_t total = 0;
    batch->group_starts = allocate(groups + 1, sizeof *batch->group_starts);
    for (size_t group = 0; group < groups; group++) {
        batch->group_starts[group] = total;
        for (size_t i = 0; i < count; i++) {
            size_t size = dealers[i].places[group];
            dealers[i].places[group] = total;
            total += size;
        }
    }
    batch->group_starts[groups] = total;
    batch->postings = allocate(total, sizeof *batch->postings);
    ask_for_huge_pages(batch->postings, total * sizeof *batch->postings);
    run_workers(count, deal_titles, dealers);
    for (size_t i = 0; i < count; i++)
        free(dealers[i].places);
}

typedef struct {
    const Batch *batch;
    const Order *order;
    size_t group_count;
    atomic_size_t next_group;
} Sorting;

static void load_order_keys(const void *context, SortItem *items, size_t count, size_t depth)
{
    const Batch *batch = ((const Sorting *)context)->batch;
    const Order order = *((const Sorting *)context)->order;
    for (size_t i = 0, fetched = 0; i < count; i++) {
        for (; i % PREFETCH_BURST == 0 && fetched < least(i + PREFETCH_BURST, count); fetched++)
            title_prefetch_words(posting_title(batch, items[fetched].value));
        uint64_t posting = items[i].value;
        items[i].key = order_key(&order, posting_title(batch, posting), (uint32_t)posting, depth);
    }
}

static void sort_groups(void *context, size_t worker __attribute__((unused)))
{
    Sorting *sorting = context;
    const size_t *starts = sorting->batch->group_starts;
    VECTOR(SortItem) items = {0};
    size_t group;
    while ((group = atomic_fetch_add(&sorting->next_group, GROUPS_PER_TURN)) <
           sorting->group_count) {
        for (size_t end = least(group + GROUPS_PER_TURN, sorting->group_count); group < end;
             group++) {
            uint64_t *postings = sorting->batch->postings + starts[group];
            size_t count = starts[group + 1] - starts[group];
            vector_reserve(&items, 2 * count);
            for (size_t i = 0; i < count; i++)
                items.items[i].value = postings[i];
            radix_sort(items.items, count, load_order_keys, sorting);
            for (size_t i = 0; i < count; i++)
                postings[i] = items.items[i].value;
        }
    }
    vector_free(&items);
}

void batch_sort(Batch *batch, const Vocabulary *vocabulary, const Order *order)
{
    size_t threads = least(vocabulary->settings->jobs, end_of_titles(batch) / BYTES_PER_THREAD + 1);
    deal_entries(batch, vocabulary, threads);
    Sorting sorting = {batch, order, vocabulary->groups.count, 0};
    run_workers(threads, sort_groups, &sorting);
}

void batch_free(Batch *batch)
{
    for (size_t i = 0; i < batch->blocks.count; i++)
        free(batch->blocks.items[i]);
    vector_free(&batch->blocks);
    vector_free(&batch->frames);
    vector_free(&batch->stretches);
    free(batch->postings);
    free(batch->group_starts);
    *batch = (Batch){0};
}
