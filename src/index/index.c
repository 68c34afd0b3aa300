/* The stages from records to sorted entries, and the sharing of memory between them. */
#include "index/state.h"

#include "text/initials.h"

enum {
    TITLE_LIMIT = 64 << 20,
    REPEATED_TITLE_LIMIT = 64 << 10,
    SHELF_SHARE = 4,    /* of the memory, a quarter */
    LARGE_GROUP = 8,    /* entries, from which the double style permutes a group again */
    MOST_BATCH_GIB = 4, /* postings can point into 16 */
};

static bool keeps_records(const IndexSettings *settings)
{
    return settings->list == LIST_TITLES || settings->parts[PART_BIBLIOGRAPHY] ||
           settings->parts[PART_AUTHORS] || is_book(settings->format) ||
           settings->format == INDEX_HTML;
}

Index *index_new(const IndexSettings *settings, Diagnostics *diagnostics)
{
    Index *index = allocate(1, sizeof *index);
    Scratch *scratch = &index->scratch;
    *index = (Index){
        .settings = settings,
        .diagnostics = diagnostics,
        .scratch = {.diagnostics = diagnostics},
        .references = {.kind = settings->reference},
        .shelf = shelf_new(scratch, settings->memory / SHELF_SHARE),
        .intake = {.vocabulary = &index->vocabulary, .diagnostics = diagnostics},
        .full_batches = {.scratch = scratch},
        .runs = {.spool = {.scratch = scratch}},
    };
    /* A word takes at least a cell, so this many fill any line. */
    index->reach = settings->width < ORDER_REACH ? ORDER_REACH : settings->width + 1;
    if (repeats_whole_titles(settings))
        index->reach = TITLE_LIMIT;
    return index;
}

gb_status index_prepare(Index *index)
{
    const char *word_regex = index->settings->word_regex;
    if (word_regex && !pattern_open(&index->intake.word_pattern, "word-regex", word_regex, false,
                                    index->diagnostics))
        return GB_USAGE;
    return vocabulary_open(&index->vocabulary, index->settings, index->diagnostics);
}

/* What the vocabulary and the shelf leave. The vocabulary cannot spill, and each batch costs a pass
 * over it, so a vocabulary that outgrows the memory must not squeeze the batches to nothing. */
static size_t batch_allowance(const Index *index)
{
    size_t memory = index->settings->memory;
    size_t words = vocabulary_size(&index->vocabulary);
    size_t taken = words + (keeps_records(index->settings) ? memory / SHELF_SHARE : 0);
    size_t left = memory > taken ? memory - taken : 0;
    size_t most = (size_t)MOST_BATCH_GIB << 30;
    left = left > words / 4 ? left : words / 4;
    return left < most ? left : most;
}

static void set_batch_aside(Index *index)
{
    Batch *batch = &index->batch;
    for (size_t i = 0; i < batch->stretches.count; i++) {
        Stretch stretch = batch->stretches.items[i];
        spool_add(&index->full_batches, batch_title(batch, stretch.offset), stretch.size);
        vector_push(&index->stretch_ends, spool_size(&index->full_batches));
    }
    vector_push(&index->batch_ends, index->stretch_ends.count);
    batch_free(batch);
}

static bool take_in_round(Index *index)
{
    if (!intake_run(&index->intake, &index->batch))
        return false;
    if (index->settings->list != LIST_NOTHING)
        batch_free(&index->batch); /* the vocabulary has the counts */
    else if (index->batch.cost > batch_allowance(index))
        set_batch_aside(index);
    return true;
}

static bool is_within_limits(const Index *index, const Record *record)
{
    const IndexSettings *settings = index->settings;
    const char *problem = NULL;
    if (index->record_count == UINT32_MAX - 1)
        problem = "there are more titles than the limit of 4,294,967,294";
    else if (record->title.length > TITLE_LIMIT)
        problem = "this title is longer than the limit of 64 MiB";
    else if (record->title.length > REPEATED_TITLE_LIMIT && repeats_whole_titles(settings) &&
             !settings->classic)
        problem = "this title is longer than the limit of 64 KiB for an output that repeats it "
                  "whole in every entry; for running text, use --from prose";
    if (problem)
        report(index->diagnostics, GB_ERROR, record->place, "%s", problem);
    return !problem;
}

bool index_add_record(void *context, const Record *record)
{
    Index *index = context;
    if (!is_within_limits(index, record))
        return false;
    Slice label = references_label(&index->references, record, index->record_count++);
    if (keeps_records(index->settings))
        shelf_add(&index->shelf, record, label);
    if (index->settings->list != LIST_TITLES &&
        intake_add(&index->intake, record->title, label, record->place) && !take_in_round(index))
        return false;
    return scratch_check(&index->scratch);
}

static void sort_batch(Index *index)
{
    Vocabulary *vocabulary = &index->vocabulary;
    batch_sort(&index->batch, vocabulary, &index->order);
    const size_t *starts = index->batch.group_starts;
    for (size_t i = 0; i < vocabulary->groups.count; i++)
        vocabulary->groups.items[i].entry_count += starts[i + 1] - starts[i];
    index->entry_count += starts[vocabulary->groups.count];
}

static bool fetch_batch(Index *index, size_t number)
{
    const size_t *ends = index->stretch_ends.items;
    for (size_t i = number ? index->batch_ends.items[number - 1] : 0;
         i < index->batch_ends.items[number]; i++) {
        size_t start = i ? ends[i - 1] : 0;
        size_t size = ends[i] - start;
        if (!spool_read(&index->full_batches, start, batch_extend(&index->batch, size), size))
            return false;
    }
    return true;
}

static void sort_into_runs(Index *index)
{
    set_batch_aside(index);
    for (size_t i = 0; i < index->batch_ends.count && fetch_batch(index, i); i++) {
        report_progress(index->diagnostics, "sorting", i, index->batch_ends.count);
        sort_batch(index);
        runs_add(&index->runs, &index->batch, index->vocabulary.groups.count, index->reach);
        batch_free(&index->batch);
    }
    spool_free(&index->full_batches);
}

static void sort_entries(Index *index)
{
    Vocabulary *vocabulary = &index->vocabulary;
    bool is_double = index->settings->style == STYLE_DOUBLE;
    for (size_t i = 0; i < vocabulary->groups.count; i++) {
        Group *group = &vocabulary->groups.items[i];
        group->is_permuted = is_double && group->entry_count >= LARGE_GROUP;
        group->entry_count = 0;
    }
    index->order = order_new(vocabulary->ranks, vocabulary->rank_count, is_double);
    if (index->batch_ends.count)
        sort_into_runs(index);
    else
        sort_batch(index);
}

static void assign_letters(Index *index)
{
    Initials *initials = initials_open(&index->vocabulary.locale, &index->arena);
    Slice previous = {0};
    for (size_t i = 0; i < index->vocabulary.groups.count; i++) {
        Group *group = &index->vocabulary.groups.items[i];
        group->letter = initials_letter(initials, group->word);
        group->starts_letter = !slice_equal(group->letter, previous);
        previous = group->letter;
    }
    initials_close(initials);
}

static bool shows_letters(const IndexSettings *settings)
{
    if (settings->format == INDEX_TEXT)
        return settings->page_length > 0;
    return !is_data(settings->format);
}

bool index_finish(Index *index)
{
    const IndexSettings *settings = index->settings;
    if (!take_in_round(index) ||
        !references_finish(&index->references, index->record_count, settings, index->diagnostics))
        return false;
    intake_free(&index->intake);
    report_progress(index->diagnostics, "sorting", 0, 0);
    vocabulary_rank(&index->vocabulary);
    if (settings->list == LIST_NOTHING)
        sort_entries(index);
    if (shows_letters(settings))
        assign_letters(index);
    return scratch_check(&index->scratch);
}

void index_free(Index *index)
{
    intake_free(&index->intake);
    vocabulary_free(&index->vocabulary);
    references_free(&index->references);
    shelf_free(&index->shelf);
    batch_free(&index->batch);
    spool_free(&index->full_batches);
    vector_free(&index->stretch_ends);
    vector_free(&index->batch_ends);
    runs_free(&index->runs);
    arena_free(&index->arena);
    free(index);
}

const IndexSettings *index_settings(const Index *index)
{
    return index->settings;
}

Diagnostics *index_diagnostics(const Index *index)
{
    return index->diagnostics;
}

bool index_failed(Index *index)
{
    return !scratch_check(&index->scratch);
}

size_t index_record_count(const Index *index)
{
    return index->record_count;
}

size_t index_entry_count(const Index *index)
{
    return index->entry_count;
}

const Group *index_groups(const Index *index, size_t *count)
{
    *count = index->vocabulary.groups.count;
    return index->vocabulary.groups.items;
}

size_t index_reference_cells(const Index *index)
{
    return index->references.cells;
}

size_t index_suppressed_count(const Index *index)
{
    return index->vocabulary.suppressed;
}

size_t index_shortened_count(const Index *index)
{
    return index->intake.shortened;
}

bool index_cite(Index *index, size_t record, Citation *citation)
{
    Slice label;
    if (!shelf_read(&index->shelf, record, &citation->record, &label, &citation->storage))
        return false;
    citation->reference = reference_text(index->references.kind, record, label, citation->digits);
    return true;
}
