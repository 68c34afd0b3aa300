/* Passes over the sorted entries, a block at a time, on one thread or on all. */
#include "index/state.h"

#include "base/workers.h"

#include <pthread.h>

enum {
    BLOCK_ENTRIES = 2048,
    BLOCK_BYTES = 512 << 10, /* of titles copied out of runs */
    MOST_WRITERS = 16,       /* more would only wait for the output */
};

typedef struct {
    size_t place;       /* in the index */
    size_t group;       /* that of the entry before, or at first 0 */
    size_t group_start; /* the place of its first entry */
} Position;

/* Some consecutive entries, which one thread can spell out while others take the next. */
typedef struct {
    Hit hits[BLOCK_ENTRIES];
    size_t count, next;
    Position position; /* of the next */
    Arena titles;      /* out of runs */
    Entry entry;
    char digits[REFERENCE_DIGITS];
} Block;

struct Walk {
    Index *index;
    Merge *merge;      /* NULL if the entries are in memory */
    Position position; /* after the last block taken */
    Block block;       /* for walk_next */
};

Walk *walk_start(Index *index)
{
    Walk *walk = allocate_zeroed(1, sizeof *walk);
    walk->index = index;
    if (index->runs.ends.count)
        walk->merge = merge_start(&index->runs, &index->order, index->settings->memory / 2);
    return walk;
}

static void take_from_runs(Walk *walk, Block *block)
{
    arena_reset(&block->titles);
    Hit hit;
    for (size_t bytes = 0;
         block->count < BLOCK_ENTRIES && bytes < BLOCK_BYTES && merge_next(walk->merge, &hit);) {
        size_t size = title_size(hit.title);
        hit.title = arena_copy(&block->titles, hit.title, size);
        block->hits[block->count++] = hit;
        bytes += size;
    }
}

static void take_from_memory(const Walk *walk, Block *block)
{
    const Batch *batch = &walk->index->batch;
    size_t place = walk->position.place;
    size_t left = walk->index->entry_count - place;
    size_t count = left < BLOCK_ENTRIES ? left : BLOCK_ENTRIES;
    for (size_t i = 0, group = walk->position.group; i < count; i++) {
        group += place + i == batch->group_starts[group + 1];
        block->hits[i] = batch_hit(batch, place + i, group);
    }
    block->count = count;
}

/* Returns false at the end. */
static bool take_block(Walk *walk, Block *block)
{
    block->count = block->next = 0;
    block->position = walk->position;
    if (walk->merge)
        take_from_runs(walk, block);
    else
        take_from_memory(walk, block);
    if (!block->count)
        return false;
    const Group *groups = walk->index->vocabulary.groups.items;
    Position *position = &walk->position;
    position->place += block->count;
    while (position->group < block->hits[block->count - 1].group)
        position->group_start += groups[position->group++].entry_count;
    return true;
}

static inline const Entry *next_of_block(const Index *index, Block *block)
{
    if (block->next % PREFETCH_BURST == 0) {
        for (size_t i = block->next; i < block->next + PREFETCH_BURST && i < block->count; i++)
            title_prefetch(block->hits[i].title);
    }
    Hit hit = block->hits[block->next++];
    Position *position = &block->position;
    if (hit.group != position->group)
        *position = (Position){position->place, hit.group, position->place};

    const StoredTitle *title = hit.title;
    Token key = title->tokens[hit.token];
    TitleWindow window = title_window(title, hit.token, index->reach);
    block->entry = (Entry){
        .title = window.text,
        .title_offset = window.text_offset,
        .key_start = key.start - window.text_offset,
        .key_length = index->vocabulary.words.items[key.word].length,
        .tokens = title->tokens + window.first_token,
        .token_count = window.token_count,
        .is_ascii = title->is_ascii,
        .is_narrow = title->is_narrow,
        .has_right_to_left = title->has_right_to_left,
        .is_right_to_left = title->is_right_to_left,
        .record = title->record,
        .reference = reference_text(index->references.kind, title->record, title_label(title),
                                    block->digits),
        .group = &index->vocabulary.groups.items[hit.group],
        .place_in_group = position->place - position->group_start,
        .place_in_index = position->place,
    };
    position->place++;
    return &block->entry;
}

static void report_block(const Index *index, const Block *block)
{
    report_progress(index->diagnostics, "writing", block->position.place, index->entry_count);
}

const Entry *walk_next(Walk *walk)
{
    if (walk->block.next == walk->block.count) {
        if (!take_block(walk, &walk->block))
            return NULL;
        report_block(walk->index, &walk->block);
    }
    return next_of_block(walk->index, &walk->block);
}

void walk_free(Walk *walk)
{
    merge_free(walk->merge);
    arena_free(&walk->block.titles);
    free(walk);
}

/* Each thread takes a block, spells it out, and waits for its turn at the output. */
typedef struct {
    Walk *walk;
    EntryWriter *write;
    const void *context;
    Buffer *output;
    pthread_mutex_t taking;
    pthread_mutex_t turn; /* guards the rest */
    pthread_cond_t turn_changed;
    size_t written;      /* entries */
    atomic_bool is_over; /* the output has failed, or memory has run out */
} Crew;

typedef struct {
    Crew *crew;
    Block block;
    Buffer text;
    bool is_taking; /* so it holds that lock */
} Member;

static bool take_for(Member *member)
{
    Crew *crew = member->crew;
    pthread_mutex_lock(&crew->taking);
    member->is_taking = true;
    bool has_block = !crew->is_over && take_block(crew->walk, &member->block);
    member->is_taking = false;
    pthread_mutex_unlock(&crew->taking);
    return has_block;
}

static bool wait_for_turn(Crew *crew, size_t place)
{
    pthread_mutex_lock(&crew->turn);
    while (crew->written != place && !crew->is_over)
        pthread_cond_wait(&crew->turn_changed, &crew->turn);
    pthread_mutex_unlock(&crew->turn);
    return !crew->is_over;
}

static void end_turn(Crew *crew, size_t entries, bool is_over)
{
    pthread_mutex_lock(&crew->turn);
    crew->written += entries;
    crew->is_over = crew->is_over || is_over;
    pthread_cond_broadcast(&crew->turn_changed);
    pthread_mutex_unlock(&crew->turn);
}

/* Spares a copy where the output has a drain. */
static void hand_over(Buffer *output, Slice text)
{
    if (!output->drain)
        buffer_add(output, text);
    else if (buffer_flush(output) && text.length)
        output->error = output->drain(output->context, text.bytes, text.length);
}

static void write_blocks(void *context)
{
    Member *member = context;
    Crew *crew = member->crew;
    Block *block = &member->block;
    const Index *index = crew->walk->index;
    while (take_for(member)) {
        size_t place = block->position.place;
        member->text.length = 0;
        while (block->next < block->count)
            crew->write(crew->context, next_of_block(index, block), &member->text);
        if (!wait_for_turn(crew, place))
            return;
        hand_over(crew->output, buffer_slice(&member->text));
        report_block(index, block);
        end_turn(crew, block->count, crew->output->error != 0);
    }
}

static void work_in_crew(void *crew, size_t worker __attribute__((unused)))
{
    Member member = {.crew = crew};
    bool has_finished = catch_out_of_memory(write_blocks, &member);
    if (!has_finished)
        end_turn(crew, 0, true); /* or the others would wait for ever */
    if (member.is_taking)
        pthread_mutex_unlock(&member.crew->taking);
    arena_free(&member.block.titles);
    buffer_free(&member.text);
    if (!has_finished)
        out_of_memory();
}

void walk_writing(Index *index, EntryWriter *write, const void *context, Buffer *output)
{
    Crew crew = {.walk = walk_start(index),
                 .write = write,
                 .context = context,
                 .output = output,
                 .taking = PTHREAD_MUTEX_INITIALIZER,
                 .turn = PTHREAD_MUTEX_INITIALIZER,
                 .turn_changed = PTHREAD_COND_INITIALIZER};
    size_t threads = index->entry_count / BLOCK_ENTRIES + 1;
    threads = threads < index->settings->jobs ? threads : index->settings->jobs;
    run_workers(threads < MOST_WRITERS ? threads : MOST_WRITERS, work_in_crew, &crew);
    pthread_cond_destroy(&crew.turn_changed);
    pthread_mutex_destroy(&crew.turn);
    pthread_mutex_destroy(&crew.taking);
    walk_free(crew.walk);
}
