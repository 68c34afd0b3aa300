/* The dictionary file: locking it, reading its lines and adding to them.
 *
 * A line that is there is never changed, so a name keeps its meaning for good. */
#include "expr/shrink/stored.h"

#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define HEADING "greenbar dictionary "
#define VERSION "1"
/* Shows that the file was not cut short. */
#define LAST_LINE "end"

/* Nodes in one value, as it is written out. */
enum { STORED_SIZE_LIMIT = 200000000 };

static bool fail(const char *path, const char *doing, Diagnostics *diagnostics)
{
    report(diagnostics, GB_ERROR, (Place){.file = path}, "cannot %s the dictionary: %s", doing,
           strerror(errno));
    return false;
}

void dictionary_release_file(Dictionary *dictionary)
{
    DictionaryFile *file = &dictionary->file;
    if (file->was_made && file->lock >= 0)
        unlink(file->path);
    if (file->lock >= 0)
        close(file->lock);
    free(file->path);
    buffer_free(&file->text);
    *file = (DictionaryFile){.lock = -1};
}

static int open_or_make(const char *path, bool *was_made)
{
    int flags = O_CLOEXEC | O_NONBLOCK;
    *was_made = access(path, F_OK) != 0;
    int descriptor = open(path, flags | O_RDWR | O_CREAT, 0666);
    if (descriptor < 0 && !*was_made && (errno == EACCES || errno == EROFS))
        descriptor = open(path, flags | O_RDONLY);
    return descriptor;
}

/* The lock is on the file itself, which its last holder may have replaced while we waited. */
static bool lock_file(DictionaryFile *file, Diagnostics *diagnostics)
{
    for (;;) {
        bool was_made;
        struct stat held, named;
        file->lock = open_or_make(file->path, &was_made);
        if (file->lock < 0 || fstat(file->lock, &held) != 0)
            return fail(file->path, "open", diagnostics);
        if (!S_ISREG(held.st_mode)) {
            report(diagnostics, GB_ERROR, (Place){.file = file->path},
                   "a dictionary must be an ordinary file");
            return false;
        }
        while (flock(file->lock, LOCK_EX) != 0)
            if (errno != EINTR)
                return fail(file->path, "lock", diagnostics);
        if (stat(file->path, &named) == 0 && named.st_dev == held.st_dev &&
            named.st_ino == held.st_ino) {
            file->was_made = was_made && named.st_size == 0;
            return true;
        }
        close(file->lock);
    }
}

typedef struct {
    Dictionary *dictionary;
    Diagnostics *diagnostics;
    StoredReader reader;
    Place place;
} Loader;

static Slice take_line(Slice *rest)
{
    Slice line = slice_split(rest, '\n');
    line.length -= slice_ends_with(line, "\r");
    return line;
}

static bool refuse(Loader *loader, const char *fault)
{
    report(loader->diagnostics, GB_ERROR, loader->place,
           "the dictionary is damaged, and is left as it is: %s", fault);
    return false;
}

static bool check_heading(Loader *loader, Slice line)
{
    if (slice_starts_with(line, "\xEF\xBB\xBF"))
        line = slice_after(line, 3);
    if (slice_is(line, HEADING VERSION))
        return true;
    report(loader->diagnostics, GB_ERROR, loader->place,
           slice_starts_with(line, HEADING)
               ? "this dictionary is not of version " VERSION ", and needs a newer mathprint"
               : "this is not a dictionary: its first line is not '" HEADING VERSION "'");
    return false;
}

/* The name that an entry has in this run. */
static Expr name_for_run(Loader *loader, Slice stored_name)
{
    Dictionary *dictionary = loader->dictionary;
    if (!dictionary_collides(dictionary, stored_name))
        return expr_atom(dictionary->pool, EXPR_SYMBOL, stored_name);
    Expr stand_in = dictionary_new_name(dictionary);
    report(loader->diagnostics, GB_WARNING, loader->place,
           "the input has its own %.*s, so the dictionary's is called %.*s in this run",
           SLICE_FORMAT(stored_name), SLICE_FORMAT(expr_text(dictionary->pool, stand_in)));
    return stand_in;
}

static bool read_entry(Loader *loader, Slice line)
{
    StoredReader *reader = &loader->reader;
    Slice stored_name = stored_take_name(&line);
    if (!stored_name.length || !slice_starts_with(line, " = "))
        return refuse(loader, "expected 'NAME = value'");
    if (intern(&reader->names, stored_name) != reader->known.count)
        return refuse(loader, "a name is defined twice");
    reader->rest = slice_after(line, 3);
    Expr value = stored_read(reader);
    if (reader->fault)
        return refuse(loader, reader->fault);
    Expr name = reader->is_dormant ? NO_EXPR : name_for_run(loader, stored_name);
    vector_push(&reader->known, (StoredName){name, reader->deepest});
    if (name != NO_EXPR)
        dictionary_add(
            loader->dictionary,
            (Entry){name, value, arena_copy_slice(&loader->dictionary->arena, stored_name)});
    return true;
}

static bool read_lines(Loader *loader)
{
    Buffer *text = &loader->dictionary->file.text;
    Slice rest = buffer_slice(text);
    if (!check_heading(loader, take_line(&rest)))
        return false;
    for (Slice ahead = rest; ahead.length;) {
        Slice line = take_line(&ahead);
        dictionary_reserve(loader->dictionary, stored_take_name(&line));
    }
    while (rest.length) {
        loader->place.line++;
        Slice line = take_line(&rest);
        if (slice_is(line, LAST_LINE)) {
            text->length = (size_t)(line.bytes - text->bytes);
            return slice_trim(rest).length == 0 || refuse(loader, "text follows '" LAST_LINE "'");
        }
        if (line.length && line.bytes[0] != '#' && !read_entry(loader, line))
            return false;
    }
    return refuse(loader, "its last line, '" LAST_LINE "', is missing");
}

static bool read_text(Dictionary *dictionary, const char *path, Diagnostics *diagnostics)
{
    Loader loader = {dictionary, diagnostics, {.pool = dictionary->pool}, {path, 1, 0}};
    for (Expr expr = 1; expr < dictionary->input_nodes; expr++)
        if (expr_kind(dictionary->pool, expr) == EXPR_SYMBOL)
            intern(&loader.reader.symbols, expr_text(dictionary->pool, expr));
    dictionary_note_users_names(dictionary, SLICE(""));
    bool is_sound = read_lines(&loader);
    interner_free(&loader.reader.symbols);
    interner_free(&loader.reader.names);
    vector_free(&loader.reader.known);
    vector_free(&loader.reader.stack);
    buffer_free(&loader.reader.text);
    return is_sound;
}

/* Through the descriptor that holds the lock, since on NFS closing another would release it. */
static bool read_all(DictionaryFile *file, Diagnostics *diagnostics)
{
    enum { CHUNK_BYTES = 64 << 10 };
    for (;;) {
        ssize_t count = read(file->lock, buffer_reserve(&file->text, CHUNK_BYTES), CHUNK_BYTES);
        if (count == 0)
            return true;
        if (count < 0 && errno != EINTR)
            return fail(file->path, "read", diagnostics);
        file->text.length += count > 0 ? (size_t)count : 0;
    }
}

bool dictionary_load(Dictionary *dictionary, const char *path, Diagnostics *diagnostics)
{
    DictionaryFile *file = &dictionary->file;
    file->path = strdup(path);
    if (!file->path)
        out_of_memory();
    bool is_loaded = lock_file(file, diagnostics) && read_all(file, diagnostics) &&
                     (file->text.length == 0 || read_text(dictionary, path, diagnostics));
    if (!is_loaded)
        dictionary_release_file(dictionary);
    return is_loaded;
}

static bool add_new_entries(Dictionary *dictionary, Diagnostics *diagnostics)
{
    ExprList names = {0};
    for (size_t i = 0; i < dictionary->entries.count; i++)
        if (!dictionary->entries.items[i].stored_name.length)
            vector_push(&names, dictionary->entries.items[i].name);
    DefinitionList definitions = {0};
    dictionary_rewind(dictionary);
    dictionary_take_definitions(dictionary, names.items, names.count, ORDER_OF_DEPENDENCY,
                                &definitions);
    dictionary_rewind(dictionary);
    Buffer *text = &dictionary->file.text;
    bool fits = true;
    for (size_t i = 0; fits && i < definitions.count; i++) {
        Entry *entry = dictionary_entry(dictionary, definitions.items[i].name);
        fits = expr_node(dictionary->pool, entry->value)->size <= STORED_SIZE_LIMIT;
        if (entry->stored_name.length || !fits)
            continue;
        entry->stored_name = expr_text(dictionary->pool, entry->name);
        buffer_format(text, "%.*s = ", SLICE_FORMAT(entry->stored_name));
        stored_write(dictionary, entry->value, text);
        buffer_add_byte(text, '\n');
    }
    if (!fits)
        report(diagnostics, GB_ERROR, (Place){.file = dictionary->file.path},
               "a definition is past the dictionary's limit of %d symbols", STORED_SIZE_LIMIT);
    vector_free(&names);
    vector_free(&definitions);
    return fits;
}

bool dictionary_save(Dictionary *dictionary, Diagnostics *diagnostics)
{
    DictionaryFile *file = &dictionary->file;
    size_t old_length = file->text.length;
    if (old_length == 0)
        buffer_add_string(&file->text, HEADING VERSION "\n");
    bool is_saved = add_new_entries(dictionary, diagnostics);
    if (is_saved && file->text.length > old_length) {
        buffer_add_string(&file->text, LAST_LINE "\n");
        is_saved = write_file_if_changed(file->path, buffer_slice(&file->text), diagnostics);
    }
    file->was_made &= !is_saved;
    dictionary_release_file(dictionary);
    return is_saved;
}
