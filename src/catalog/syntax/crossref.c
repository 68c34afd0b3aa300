#include "catalog/syntax/crossref.h"

static uint32_t key_number(Crossrefs *crossrefs, Slice key, bool adds)
{
    if (key.length == 0 || (!adds && crossrefs->parents.count == 0))
        return NOT_INTERNED;
    crossrefs->key.length = 0;
    for (size_t i = 0; i < key.length; i++)
        buffer_add_byte(&crossrefs->key, ascii_lower(key.bytes[i]));
    key = buffer_slice(&crossrefs->key);
    uint32_t number = adds ? intern(&crossrefs->keys, key) : interner_find(&crossrefs->keys, key);
    if (number == crossrefs->parents.count)
        vector_push(&crossrefs->parents, NULL);
    return number;
}

static HeldEntry copy_entry(const Reader *reader, EntryLinks links, uint32_t parent, Arena *arena)
{
    HeldEntry entry = {.has_container = links.has_container, .parent = parent, .line = links.line};
    for (size_t field = 0; field < FIELD_COUNT; field++)
        if (reader->fields[field].length)
            entry.fields[field] = arena_copy_slice(arena, buffer_slice(&reader->fields[field]));
    return entry;
}

static const HeldEntry *parent_of(const Crossrefs *crossrefs, const HeldEntry *entry)
{
    return entry->parent == NOT_INTERNED ? NULL : crossrefs->parents.items[entry->parent];
}

/* A parent's title is the book that its child is in. Its DOI is not the child's. */
static void emit_entry(Crossrefs *crossrefs, const HeldEntry *entry)
{
    enum { GENERATIONS = 4 };
    Reader *reader = crossrefs->reader;
    bool has_title = entry->fields[FIELD_TITLE].length > 0;
    for (Field field = 0; field < FIELD_COUNT; field++)
        reader_offer(reader, field,
                     field == FIELD_SOURCE && !entry->has_container ? GENERATIONS : 0,
                     entry->fields[field]);
    const HeldEntry *parent = parent_of(crossrefs, entry);
    for (unsigned rank = 1; parent && rank < GENERATIONS; rank++) {
        if (!reader->fields[FIELD_TITLE].length)
            reader_offer(reader, FIELD_SUBTITLE, rank, parent->fields[FIELD_SUBTITLE]);
        reader_offer(reader, FIELD_TITLE, rank, parent->fields[FIELD_TITLE]);
        reader_offer(reader, FIELD_AUTHORS, rank, parent->fields[FIELD_AUTHORS]);
        reader_offer(reader, FIELD_YEAR, rank, parent->fields[FIELD_YEAR]);
        if (has_title && !parent->has_container)
            reader_offer(reader, FIELD_SOURCE, rank, parent->fields[FIELD_TITLE]);
        reader_offer(reader, FIELD_SOURCE, rank, parent->fields[FIELD_SOURCE]);
        parent = parent_of(crossrefs, parent);
    }
    reader_emit(reader, entry->line);
}

static void emit_waiting(Crossrefs *crossrefs, bool is_end)
{
    for (; crossrefs->first_waiting < crossrefs->waiting.count; crossrefs->first_waiting++) {
        const HeldEntry *entry = &crossrefs->waiting.items[crossrefs->first_waiting];
        if (!is_end && entry->parent != NOT_INTERNED && !parent_of(crossrefs, entry))
            return;
        emit_entry(crossrefs, entry);
    }
    crossrefs->first_waiting = crossrefs->waiting.count = 0;
    arena_reset(&crossrefs->waiting_arena);
}

void crossrefs_emit(Crossrefs *crossrefs, EntryLinks entry)
{
    Reader *reader = crossrefs->reader;
    const Buffer *fields = reader->fields;
    bool is_complete = entry.has_container && fields[FIELD_TITLE].length &&
                       fields[FIELD_AUTHORS].length && fields[FIELD_YEAR].length;
    uint32_t parent = is_complete ? NOT_INTERNED : key_number(crossrefs, entry.parent_key, true);
    uint32_t own = key_number(crossrefs, entry.key, entry.is_likely_parent);
    if (own != NOT_INTERNED && !crossrefs->parents.items[own]) {
        HeldEntry copy = copy_entry(reader, entry, parent, &crossrefs->parent_arena);
        crossrefs->parents.items[own] = arena_copy(&crossrefs->parent_arena, &copy, sizeof copy);
    }
    if (!entry.is_data_only && parent == NOT_INTERNED && crossrefs->waiting.count == 0) {
        reader_emit(reader, entry.line);
        return;
    }
    if (!entry.is_data_only)
        vector_push(&crossrefs->waiting,
                    copy_entry(reader, entry, parent, &crossrefs->waiting_arena));
    reader_forget(reader);
    emit_waiting(crossrefs, false);
}

void crossrefs_finish(Crossrefs *crossrefs)
{
    emit_waiting(crossrefs, true);
    interner_free(&crossrefs->keys);
    vector_free(&crossrefs->parents);
    vector_free(&crossrefs->waiting);
    arena_free(&crossrefs->parent_arena);
    arena_free(&crossrefs->waiting_arena);
    buffer_free(&crossrefs->key);
}
