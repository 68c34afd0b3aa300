#include "index/sort/runs.h"

enum {
    WRITE_BYTES = 512 << 10,
    LEAST_READ = 2 << 10,
    MOST_READ = 128 << 10,
};

/* In a run, this comes before each StoredTitle. */
typedef struct {
    uint32_t token, group;
} Heading;

static void add_hit(Buffer *run, Hit hit, size_t reach)
{
    TitleWindow window = title_window(hit.title, hit.token, reach);
    Heading heading = {hit.token - (uint32_t)window.first_token, hit.group};
    buffer_add(run, (Slice){(const char *)&heading, sizeof heading});
    if (window.token_count == hit.title->token_count) {
        buffer_add(run, (Slice){(const char *)hit.title, title_size(hit.title)});
        return;
    }
    StoredTitle header = *hit.title;
    header.length = (uint32_t)window.text.length;
    header.text_offset = (uint32_t)window.text_offset;
    header.token_count = (uint32_t)window.token_count;
    StoredTitle *part = title_append(run, &header, window.text, title_label(hit.title));
    memcpy(part->tokens, hit.title->tokens + window.first_token,
           window.token_count * sizeof(Token));
}

void runs_add(Runs *runs, const Batch *batch, size_t group_count, size_t reach)
{
    Buffer run = {0};
    size_t count = batch->group_starts[group_count];
    for (size_t place = 0, group = 0; place < count; place++) {
        while (place == batch->group_starts[group + 1])
            group++;
        for (size_t i = 0; place % PREFETCH_BURST == 0 && i < PREFETCH_BURST && place + i < count;
             i++)
            title_prefetch(posting_title(batch, batch->postings[place + i]));
        add_hit(&run, batch_hit(batch, place, group), reach);
        if (run.length >= WRITE_BYTES || place + 1 == count) {
            spool_add(&runs->spool, run.bytes, run.length);
            run.length = 0;
        }
    }
    buffer_free(&run);
    vector_push(&runs->ends, spool_size(&runs->spool));
}

void runs_free(Runs *runs)
{
    spool_free(&runs->spool);
    vector_free(&runs->ends);
}

/* Reads one run. */
typedef struct {
    Hit hit;
    uint64_t key;       /* the first part of the hit's */
    size_t offset, end; /* in the file, of what is not yet in the buffer */
    Buffer buffer;
    size_t used; /* bytes of the buffer, with the hit's */
} Reader;

struct Merge {
    const Spool *spool;
    Order order;
    size_t read_size;
    Reader *readers; /* in input order */
    size_t reader_count;
    Reader **heap; /* those that have a hit, with the least on top */
    size_t heap_size;
    bool top_is_taken;
};

/* Sees that the buffer holds `size` unused bytes. */
static bool fill(const Merge *merge, Reader *reader, size_t size)
{
    Buffer *buffer = &reader->buffer;
    size_t held = buffer->length - reader->used;
    if (held >= size)
        return true;
    size_t wanted = (size > merge->read_size ? size : merge->read_size) - held;
    if (wanted > reader->end - reader->offset)
        wanted = reader->end - reader->offset;
    if (held)
        memmove(buffer->bytes, buffer->bytes + reader->used, held);
    reader->used = 0;
    buffer->length = held;
    if (!spool_read(merge->spool, reader->offset, buffer_reserve(buffer, wanted), wanted))
        return false;
    reader->offset += wanted;
    buffer->length += wanted;
    return buffer->length >= size;
}

static const StoredTitle *next_title(const Reader *reader)
{
    return (const StoredTitle *)(reader->buffer.bytes + reader->used + sizeof(Heading));
}

static bool read_hit(const Merge *merge, Reader *reader)
{
    if (!fill(merge, reader, sizeof(Heading) + sizeof(StoredTitle)))
        return false;
    size_t size = sizeof(Heading) + title_size(next_title(reader));
    if (!fill(merge, reader, size))
        return false;
    const Heading *heading = (const Heading *)(reader->buffer.bytes + reader->used);
    reader->hit = (Hit){next_title(reader), heading->token, heading->group};
    reader->key = order_key(&merge->order, reader->hit.title, reader->hit.token, 0);
    reader->used += size;
    return true;
}

static bool comes_first(const Merge *merge, const Reader *a, const Reader *b)
{
    if (a->hit.group != b->hit.group)
        return a->hit.group < b->hit.group;
    uint64_t a_key = a->key;
    uint64_t b_key = b->key;
    for (size_t depth = 1; a_key == b_key && a_key; depth++) {
        a_key = order_key(&merge->order, a->hit.title, a->hit.token, depth);
        b_key = order_key(&merge->order, b->hit.title, b->hit.token, depth);
    }
    return a_key == b_key ? a < b : a_key < b_key;
}

static void sift_down(Merge *merge, size_t place)
{
    Reader **heap = merge->heap;
    Reader *reader = heap[place];
    for (size_t child; (child = 2 * place + 1) < merge->heap_size; place = child) {
        if (child + 1 < merge->heap_size && comes_first(merge, heap[child + 1], heap[child]))
            child++;
        if (!comes_first(merge, heap[child], reader))
            break;
        heap[place] = heap[child];
    }
    heap[place] = reader;
}

Merge *merge_start(const Runs *runs, const Order *order, size_t memory)
{
    size_t count = runs->ends.count;
    size_t share = memory / 2 / count; /* a buffer may have twice the room that it uses */
    Merge *merge = allocate(1, sizeof *merge);
    *merge = (Merge){.spool = &runs->spool,
                     .order = *order,
                     .read_size = share < LEAST_READ  ? LEAST_READ
                                  : share > MOST_READ ? MOST_READ
                                                      : share,
                     .readers = allocate_zeroed(count, sizeof *merge->readers),
                     .reader_count = count,
                     .heap = allocate(count, sizeof *merge->heap)};
    for (size_t i = 0; i < count; i++) {
        Reader *reader = &merge->readers[i];
        reader->offset = i ? runs->ends.items[i - 1] : 0;
        reader->end = runs->ends.items[i];
        if (read_hit(merge, reader))
            merge->heap[merge->heap_size++] = reader;
    }
    for (size_t i = merge->heap_size / 2; i-- > 0;)
        sift_down(merge, i);
    return merge;
}

bool merge_next(Merge *merge, Hit *hit)
{
    if (merge->top_is_taken) {
        if (!read_hit(merge, merge->heap[0]))
            merge->heap[0] = merge->heap[--merge->heap_size];
        sift_down(merge, 0);
    }
    merge->top_is_taken = merge->heap_size > 0 && !merge->spool->scratch->error;
    if (merge->top_is_taken)
        *hit = merge->heap[0]->hit;
    return merge->top_is_taken;
}

void merge_free(Merge *merge)
{
    if (!merge)
        return;
    for (size_t i = 0; i < merge->reader_count; i++)
        buffer_free(&merge->readers[i].buffer);
    free(merge->readers);
    free((void *)merge->heap);
    free(merge);
}
