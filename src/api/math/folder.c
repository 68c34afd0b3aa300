#include "api/math/folder.h"

#include "base/table.h"
#include "base/workers.h"
#include "text/escape.h"
#include "text/utf8.h"

#include <errno.h>
#include <stdatomic.h>
#include <sys/stat.h>

/* A thread is not worth its fonts for fewer formulas than this. */
enum { LEAST_FILES_A_THREAD = 16, LONGEST_STEM = 100 };

typedef struct {
    const Passage *passage;
    Slice label;
    const char *file; /* within the folder */
    char *error;      /* from printing or writing; owned */
    Impression impression;
} Item;

typedef struct {
    gb_job *job;
    Press *first_press;
    const Manuscript *manuscript;
    const Design *design;
    const char *path;
    Arena arena;
    VECTOR(Item) items;
    Interner stems;      /* in lower case, for file systems that ignore it */
    VECTOR(size_t) uses; /* of each stem */
    atomic_size_t next_item;
    pthread_mutex_t lock; /* over the job's diagnostics */
} Folder;

static bool make_folders(const char *path, Diagnostics *diagnostics)
{
    Buffer prefix = {0};
    int error = *path ? 0 : ENOENT;
    for (const char *c = path; *c && !error; c++) {
        buffer_add_byte(&prefix, *c);
        bool ends_a_name = *c != '/' && (c[1] == '/' || !c[1]);
        if (ends_a_name && mkdir(buffer_string(&prefix), 0777) != 0 && errno != EEXIST)
            error = errno;
    }
    buffer_free(&prefix);
    struct stat status;
    if (!error && stat(path, &status) == 0 && !S_ISDIR(status.st_mode))
        error = ENOTDIR;
    if (error)
        report(diagnostics, GB_ERROR, (Place){.file = path}, "cannot make the folder: %s",
               strerror(error));
    return !error;
}

/* Letters, digits and underscores stay, and each run of anything else between them is a hyphen. So
 * a stem has no slash or dot, and is safe in a Makefile. */
static void add_stem(Buffer *stem, Slice label)
{
    bool skipped = false;
    for (size_t i = 0; i < label.length; i++) {
        char c = label.bytes[i];
        if (stem->length >= LONGEST_STEM && !utf8_is_continuation(c))
            break;
        bool stays = is_ascii_alphanumeric(c) || c == '_' || (unsigned char)c >= 0x80;
        if (stays && skipped && stem->length)
            buffer_add_byte(stem, '-');
        if (stays)
            buffer_add_byte(stem, c);
        skipped = !stays;
    }
}

/* Returns how often the stem has now been asked for. */
static size_t claim(Folder *folder, Slice stem)
{
    char *folded = arena_copy(&folder->arena, stem.bytes, stem.length);
    for (size_t i = 0; i < stem.length; i++)
        folded[i] = ascii_lower(folded[i]);
    uint32_t number = intern(&folder->stems, (Slice){folded, stem.length});
    if (number == folder->uses.count)
        vector_push(&folder->uses, 0);
    return ++folder->uses.items[number];
}

static const char *name_file(Folder *folder, Slice label, size_t position)
{
    Buffer stem = {0};
    add_stem(&stem, label);
    if (!stem.length)
        buffer_format(&stem, "%04zu", position);
    size_t uses = claim(folder, buffer_slice(&stem));
    if (uses > 1) /* after a dot, which no label's stem has */
        buffer_format(&stem, ".%zu", uses);
    buffer_add_string(&stem, format_extension(folder->design->format));
    const char *name = arena_copy_slice(&folder->arena, buffer_slice(&stem)).bytes;
    buffer_free(&stem);
    return name;
}

/* A failed formula keeps its position and name, so that mending it renames no other file. */
static void list_items(Folder *folder)
{
    const Manuscript *manuscript = folder->manuscript;
    for (size_t i = 0; i < manuscript->passages.count; i++) {
        Item item = {.passage = &manuscript->passages.items[i]};
        const Statement *statement = &item.passage->statement;
        if (!passage_is_formula(item.passage) && statement->kind != STATEMENT_FAILED)
            continue;
        item.label = statement->label.length || !statement->name
                         ? statement->label
                         : expr_text(&manuscript->pool, statement->name);
        item.file = name_file(folder, item.label, folder->items.count + 1);
        vector_push(&folder->items, item);
    }
}

static bool write_file(const Folder *folder, const char *name, Slice bytes,
                       Diagnostics *diagnostics)
{
    const MathSettings *settings = folder->job->settings;
    Buffer text = {0};
    buffer_format(&text, "%s/%s", folder->path, name);
    const char *path = buffer_string(&text);
    bool is_input = job_reads_file(folder->job, path) ||
                    (settings->dictionary && is_same_file(path, settings->dictionary));
    if (is_input)
        report(diagnostics, GB_ERROR, (Place){.file = path}, "the output would overwrite an input");
    bool written = !is_input && write_file_if_changed(path, bytes, diagnostics);
    buffer_free(&text);
    return written;
}

static void print_item(const Folder *folder, Press *press, Item *item, Buffer *bytes)
{
    Printing printing = {.press = press,
                         .design = folder->design,
                         .passages = item->passage,
                         .count = 1,
                         .output = bytes};
    bytes->length = 0;
    if (press_print(&printing) &&
        write_file(folder, item->file, buffer_slice(bytes), &press->relay.diagnostics)) {
        item->impression = printing.impression;
        return;
    }
    Buffer error = {0};
    buffer_add(&error, relay_first_error(&press->relay));
    buffer_string(&error);
    item->error = error.bytes;
}

static void print_items(void *context, size_t worker)
{
    Folder *folder = context;
    Press own_press = {0};
    Press *press = worker ? &own_press : folder->first_press;
    Buffer bytes = {0};
    press_start(press, folder->manuscript, &folder->job->diagnostics);
    press->relay.lock = &folder->lock;
    for (size_t i; (i = atomic_fetch_add(&folder->next_item, 1)) < folder->items.count;) {
        if (passage_is_formula(folder->items.items[i].passage))
            print_item(folder, press, &folder->items.items[i], &bytes);
        report_progress(&press->relay.diagnostics, "writing files", i, folder->items.count);
    }
    press_finish(press);
    press_free(&own_press);
    buffer_free(&bytes);
}

static void add_field(Buffer *json, const char *before, Slice text)
{
    buffer_add_string(json, before);
    add_json_string(json, text);
}

static void add_manifest_line(Buffer *json, const Item *item)
{
    Place place = item->passage->statement.place;
    const char *error = item->error ? item->error : item->passage->error;
    add_field(json, "{\"source\": ", slice_of(place.file ? place.file : ""));
    buffer_format(json, ", \"line\": %zu, \"column\": %zu", place.line, place.column);
    if (item->label.length)
        add_field(json, ", \"label\": ", item->label);
    add_field(json, error ? ", \"error\": " : ", \"file\": ", slice_of(error ? error : item->file));
    impression_add_json(json, item->impression);
    buffer_add_string(json, "}\n");
}

static void write_manifest(const Folder *folder)
{
    Buffer json = {0};
    for (size_t i = 0; i < folder->items.count; i++)
        add_manifest_line(&json, &folder->items.items[i]);
    write_file(folder, "manifest.jsonl", buffer_slice(&json), &folder->job->diagnostics);
    buffer_free(&json);
}

void folder_write(gb_job *job, Press *press, const Manuscript *manuscript, const Design *design)
{
    Folder folder = {.job = job,
                     .first_press = press,
                     .manuscript = manuscript,
                     .design = design,
                     .path = manuscript->settings->out_dir,
                     .lock = PTHREAD_MUTEX_INITIALIZER};
    if (!make_folders(folder.path, &job->diagnostics))
        return;
    list_items(&folder);
    size_t useful = folder.items.count / LEAST_FILES_A_THREAD + 1;
    run_workers(useful < job->common.jobs ? useful : job->common.jobs, print_items, &folder);
    write_manifest(&folder);
    for (size_t i = 0; i < folder.items.count; i++)
        free(folder.items.items[i].error);
    vector_free(&folder.items);
    vector_free(&folder.uses);
    interner_free(&folder.stems);
    arena_free(&folder.arena);
}
