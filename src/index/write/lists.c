/* What is printed instead of an index: its titles, its words, or its figures. */
#include "index/write/document.h"

#include "base/vector.h"
#include "index/sort/radix.h"

enum { LEAST_COMMON_USES = 3 };

static void list_titles(Document *document)
{
    Citation *citation = &document->citation;
    Buffer *output = document->output;
    for (size_t i = 0; i < index_record_count(document->index) && !output->error &&
                       index_cite(document->index, i, citation);
         i++) {
        if (citation->reference.length) {
            buffer_add(output, citation->reference);
            buffer_add_byte(output, '\t');
        }
        buffer_add(output, citation->record.title);
        buffer_add_byte(output, '\n');
    }
}

static void list_word(Buffer *output, const Group *group)
{
    buffer_add(output, group->word);
    buffer_format(output, "\t%zu\n", group->entry_count);
}

static void load_rarity(const void *groups, SortItem *items, size_t count, size_t depth)
{
    for (size_t i = 0; i < count; i++)
        items[i].key = depth ? 0 : UINT64_MAX - ((const Group *)groups)[items[i].value].entry_count;
}

/* A word is too common once it has more entries than the square root of the number of titles: a
 * tenth of a hundred titles, but already a thousandth of a million, which is twenty pages. */
static void list_common_words(Document *document, const Group *groups, size_t count)
{
    VECTOR(SortItem) common = {0};
    for (size_t i = 0; i < count; i++) {
        size_t uses = groups[i].entry_count;
        if (uses >= LEAST_COMMON_USES && uses > index_record_count(document->index) / uses)
            vector_push(&common, (SortItem){.value = i});
    }
    vector_reserve(&common, common.count);
    radix_sort(common.items, common.count, load_rarity, groups);
    for (size_t i = 0; i < common.count; i++)
        list_word(document->output, &groups[common.items[i].value]);
    vector_free(&common);
}

void write_list(Document *document)
{
    size_t count;
    const Group *groups = index_groups(document->index, &count);
    if (document->settings->list == LIST_TITLES) {
        list_titles(document);
    } else if (document->settings->list == LIST_COMMON) {
        list_common_words(document, groups, count);
    } else {
        for (size_t i = 0; i < count; i++)
            list_word(document->output, &groups[i]);
    }
}

/* The titles that lose words in at least one of their lines. */
static size_t count_cut_titles(const Document *document)
{
    if (document->settings->classic)
        return index_shortened_count(document->index);
    bool *is_cut = allocate_zeroed(index_record_count(document->index), sizeof *is_cut);
    size_t count = 0;
    Walk *walk = walk_start(document->index);
    for (const Entry *entry; (entry = walk_next(walk));) {
        FoldedLine line;
        fold_entry(&document->folding, entry, 0, &line);
        if (line.is_cut && !is_cut[entry->record]) {
            is_cut[entry->record] = true;
            count++;
        }
    }
    walk_free(walk);
    free(is_cut);
    return count;
}

void write_stats(Document *document)
{
    const Index *index = document->index;
    size_t words;
    index_groups(index, &words);
    size_t entries = index_entry_count(index);
    size_t hundredths = words ? (100 * entries + words / 2) / words : 0;
    size_t cut = count_cut_titles(document);
    buffer_format(document->output,
                  "titles             %10zu\n"
                  "entries            %10zu\n"
                  "distinct key words %10zu\n"
                  "mean occurrences   %10zu.%02zu\n"
                  "entries suppressed %10zu\n"
                  "titles cut         %10zu\n",
                  index_record_count(index), entries, words, hundredths / 100, hundredths % 100,
                  index_suppressed_count(index), cut);
}
