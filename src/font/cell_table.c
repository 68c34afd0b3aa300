/* Reads a cell font's file. */
#include "font/cell_table.h"

static const struct {
    const char *keyword;
    size_t values;
} properties[CELL_PROPERTY_COUNT] = {
    [CELL_SPELL] = {"spell", 1},         [CELL_SUPERSCRIPT] = {"superscript", 1},
    [CELL_SUBSCRIPT] = {"subscript", 1}, [CELL_MARK] = {"mark", 1},
    [CELL_ACCENT] = {"accent", 1},       [CELL_BAR] = {"bar", 1},
    [CELL_DISPLAY] = {"display", 3},     [CELL_TALL] = {"tall", 4},
    [CELL_WIDE] = {"wide", 4},           [CELL_ALPHABET] = {"alphabet", 2},
};

static const char *const constant_names[MATH_CONSTANT_COUNT] = {
#define X(name) #name,
    MATH_CONSTANTS(X) CELL_CONSTANTS(X)
#undef X
};

static uint64_t key_of(CellProperty property, CodePoint code)
{
    return (uint64_t)property << 32 | code;
}

static Slice character_numbered(Arena *arena, Slice digits)
{
    CodePoint code = 0;
    for (size_t i = 0; i < digits.length; i++) {
        char digit = digits.bytes[i];
        code = code * 16 + (CodePoint)(is_ascii_digit(digit) ? digit - '0' : digit - 'A' + 10);
    }
    char *bytes = arena_allocate(arena, UTF8_MAX_LENGTH);
    return (Slice){bytes, utf8_encode(code, bytes)};
}

/* Takes a field from a line that is trimmed, and leaves it so. */
static bool take_field(Arena *arena, Slice *line, Slice *field)
{
    if (line->length == 0)
        return false;
    if (slice_starts_with(*line, "«")) {
        const char *end = slice_find(*line, "»");
        if (!end)
            return false;
        *field = slice_between(line->bytes + strlen("«"), end);
        *line = slice_between(end + strlen("»"), line->bytes + line->length);
    } else {
        *field = slice_split(line, ' ');
        if (slice_starts_with(*field, "U+"))
            *field = character_numbered(arena, slice_after(*field, strlen("U+")));
    }
    *line = slice_trim(*line);
    return true;
}

static bool read_entries(CellTable *table, CellProperty property, Slice line)
{
    for (Slice character; take_field(&table->arena, &line, &character);) {
        Slice *values = ARENA_ARRAY(&table->arena, Slice, properties[property].values);
        for (size_t i = 0; i < properties[property].values; i++)
            if (!take_field(&table->arena, &line, &values[i]))
                return false;
        MapValue *entry = map_insert(&table->entries, key_of(property, utf8_only(character)));
        if (entry->pointer || !utf8_only(character))
            return false;
        entry->pointer = values;
    }
    return line.length == 0;
}

static bool read_line(CellTable *table, Slice line)
{
    Slice keyword;
    if (!take_field(&table->arena, &line, &keyword) || slice_starts_with(keyword, "#"))
        return true;
    for (CellProperty property = 0; property < CELL_PROPERTY_COUNT; property++)
        if (slice_is(keyword, properties[property].keyword))
            return read_entries(table, property, line);
    for (size_t i = 0; i < MATH_CONSTANT_COUNT; i++)
        if (slice_is_caseless(keyword, constant_names[i]))
            return slice_take_number(&line, &table->constants[i]) && line.length == 0;
    return false;
}

size_t cell_table_read(CellTable *table, Slice text)
{
    for (size_t number = 1; text.length > 0; number++)
        if (!read_line(table, slice_trim(slice_split(&text, '\n'))))
            return number;
    return 0;
}

const Slice *cell_table_find(const CellTable *table, CellProperty property, CodePoint code)
{
    const MapValue *entry = map_find(&table->entries, key_of(property, code));
    return entry ? entry->pointer : NULL;
}

void cell_table_free(CellTable *table)
{
    map_free(&table->entries);
    arena_free(&table->arena);
}
