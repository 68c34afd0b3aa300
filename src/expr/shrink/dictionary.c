/* The names of a run: choosing them, and handing out their definitions. */
#include "expr/shrink/dictionary.h"

#include "text/utf8.h"

#include <unicode/uchar.h>

bool dictionary_accepts_prefix(Slice prefix)
{
    if (prefix.length == 0 || is_ascii_digit(prefix.bytes[prefix.length - 1]))
        return false;
    for (size_t offset = 0; offset < prefix.length;) {
        bool is_first = offset == 0;
        CodePoint code = utf8_next(prefix, &offset);
        bool is_joiner = code == '_' && offset == prefix.length;
        if (!u_isalpha((UChar32)code) && (is_first || !(is_ascii_digit((int)code) || is_joiner)))
            return false;
    }
    return true;
}

/* A1, A_1, A_{1} and A₁ all look like A1. */
static void add_look(Buffer *look, Slice name)
{
    for (size_t offset = 0; offset < name.length;) {
        CodePoint code = utf8_next(name, &offset);
        if (code >= 0x2080 && code <= 0x2089)
            buffer_add_byte(look, (char)('0' + code - 0x2080));
        else if (code != '_' && code != '{' && code != '}')
            buffer_add_code_point(look, code);
    }
}

void dictionary_note_users_names(Dictionary *dictionary, Slice start)
{
    const ExprPool *pool = dictionary->pool;
    Buffer look = {0};
    for (Expr expr = 1; expr < dictionary->input_nodes; expr++) {
        const ExprNode *node = expr_node(pool, expr);
        look.length = 0;
        if (node->kind == EXPR_SYMBOL) {
            add_look(&look, expr_text(pool, expr));
        } else if (node->kind == EXPR_INDEXED && node->count == 1 &&
                   expr_kind(pool, node->operands[0]) == EXPR_NUMBER) {
            add_look(&look, expr_text(pool, node->name));
            add_look(&look, expr_text(pool, node->operands[0]));
        }
        if (look.length > start.length && is_ascii_digit(look.bytes[look.length - 1]) &&
            memcmp(look.bytes, start.bytes, start.length) == 0)
            intern(&dictionary->users_names, buffer_slice(&look));
    }
    buffer_free(&look);
}

Dictionary *dictionary_new(ExprPool *pool, Slice prefix)
{
    Dictionary *dictionary = allocate_zeroed(1, sizeof *dictionary);
    dictionary->pool = pool;
    dictionary->input_nodes = pool->nodes.count;
    dictionary->prefix = arena_copy_slice(&dictionary->arena, prefix);
    dictionary->round = 1;
    dictionary->file.lock = -1;
    dictionary_note_users_names(dictionary, (Slice){prefix.bytes, 1});
    return dictionary;
}

void dictionary_free(Dictionary *dictionary)
{
    if (!dictionary)
        return;
    dictionary_release_file(dictionary);
    interner_free(&dictionary->users_names);
    interner_free(&dictionary->stored_names);
    vector_free(&dictionary->pinned);
    vector_free(&dictionary->entries);
    map_free(&dictionary->entry_of_name);
    vector_free(&dictionary->given);
    arena_free(&dictionary->arena);
    free(dictionary);
}

void dictionary_pin(Dictionary *dictionary, Expr symbol)
{
    vector_push(&dictionary->pinned, symbol);
}

static bool has_look(const Interner *looks, Slice name)
{
    if (looks->strings.count == 0)
        return false;
    Buffer look = {0};
    add_look(&look, name);
    bool found = interner_find(looks, buffer_slice(&look)) != NOT_INTERNED;
    buffer_free(&look);
    return found;
}

bool dictionary_collides(const Dictionary *dictionary, Slice name)
{
    return has_look(&dictionary->users_names, name);
}

void dictionary_reserve(Dictionary *dictionary, Slice name)
{
    Buffer look = {0};
    add_look(&look, name);
    intern(&dictionary->stored_names, buffer_slice(&look));
    buffer_free(&look);
}

Expr dictionary_new_name(Dictionary *dictionary)
{
    Buffer text = {0};
    do {
        text.length = 0;
        buffer_add(&text, dictionary->prefix);
        buffer_add_integer(&text, (int64_t)++dictionary->last_number);
    } while (dictionary_collides(dictionary, buffer_slice(&text)) ||
             has_look(&dictionary->stored_names, buffer_slice(&text)));
    Expr name = expr_atom(dictionary->pool, EXPR_SYMBOL, buffer_slice(&text));
    buffer_free(&text);
    return name;
}

void dictionary_add(Dictionary *dictionary, Entry entry)
{
    map_insert(&dictionary->entry_of_name, entry.name)->number = dictionary->entries.count;
    vector_push(&dictionary->entries, entry);
}

Entry *dictionary_entry(const Dictionary *dictionary, Expr name)
{
    if (name < dictionary->input_nodes)
        return NULL;
    const MapValue *index = map_find(&dictionary->entry_of_name, name);
    return index ? &dictionary->entries.items[index->number] : NULL;
}

Expr dictionary_value(const Dictionary *dictionary, Expr name)
{
    const Entry *entry = dictionary_entry(dictionary, name);
    return entry ? entry->value : NO_EXPR;
}

static void take_needed(Dictionary *dictionary, Expr expr, DefinitionList *definitions)
{
    /* Names are younger than the input, and so is all that holds one. */
    if (expr == NO_EXPR || expr < dictionary->input_nodes ||
        dictionary->given.items[expr] == dictionary->round)
        return;
    dictionary->given.items[expr] = dictionary->round;
    const ExprNode *node = expr_node(dictionary->pool, expr);
    for (size_t i = 0; i < node->count; i++)
        take_needed(dictionary, node->operands[i], definitions);
    Expr value = node->kind == EXPR_SYMBOL ? dictionary_value(dictionary, expr) : NO_EXPR;
    if (value != NO_EXPR) {
        take_needed(dictionary, value, definitions);
        vector_push(definitions, (Definition){expr, value});
    }
}

/* The shorter name first, so that A9 precedes A10. */
static int compare_by_name(const void *first, const void *second, void *pool)
{
    Slice a = expr_text(pool, ((const Definition *)first)->name);
    Slice b = expr_text(pool, ((const Definition *)second)->name);
    if (a.length != b.length)
        return a.length < b.length ? -1 : 1;
    return slice_compare(a, b);
}

void dictionary_take_definitions(Dictionary *dictionary, const Expr *roots, size_t count,
                                 DefinitionOrder order, DefinitionList *definitions)
{
    while (dictionary->given.count < dictionary->pool->nodes.count)
        vector_push(&dictionary->given, 0);
    size_t first = definitions->count;
    for (size_t i = 0; i < count; i++)
        take_needed(dictionary, roots[i], definitions);
    if (order == ORDER_OF_READING && definitions->count > first)
        qsort_r(definitions->items + first, definitions->count - first, sizeof(Definition),
                compare_by_name, dictionary->pool);
}

void dictionary_rewind(Dictionary *dictionary)
{
    dictionary->round++;
}
