#include "base/option.h"

#include "base/buffer.h"

#include <stdint.h>

const Option *option_find(const Option *options, const char *name)
{
    for (; options->name; options++) {
        if (strcmp(options->name, name) == 0)
            return options;
    }
    return NULL;
}

int option_choice(const char *const *choices, const char *value)
{
    for (int i = 0; choices[i]; i++) {
        if (*value && strcmp(choices[i], value) == 0)
            return i;
    }
    return -1;
}

void option_add_choices(Buffer *text, const char *const *choices, const char *separator)
{
    const char *before = "";
    for (; *choices; choices++) {
        if (**choices) {
            buffer_format(text, "%s%s", before, *choices);
            before = separator;
        }
    }
}

static bool store_flag(bool *flag, const char *value)
{
    if (value && strcmp(value, "true") != 0 && strcmp(value, "false") != 0)
        return false;
    *flag = !value || strcmp(value, "true") == 0;
    return true;
}

/* The bytes in a unit such as K, MB or GiB; 0 if it is none. */
static double unit_bytes(Slice unit)
{
    static const char prefixes[] = "kmgt";
    if (!unit.length)
        return 1;
    const char *prefix = strchr(prefixes, ascii_lower(unit.bytes[0]));
    Slice rest = slice_after(unit, 1);
    if (!prefix || (rest.length && !slice_is_caseless(rest, "b") && !slice_is_caseless(rest, "ib")))
        return 0;
    return (double)(UINT64_C(1) << (10 * (prefix - prefixes + 1)));
}

static bool store_number(const Option *option, size_t *field, const char *value)
{
    Slice rest = slice_of(value);
    double number;
    if (!is_ascii_digit(*value) || !slice_take_number(&rest, &number))
        return false;
    if (option->type == OPTION_COUNT && (rest.length || strchr(value, '.')))
        return false;
    double unit = unit_bytes(rest);
    double most = option->most ? (double)option->most : 1e18;
    number *= unit;
    if (unit == 0 || number < (double)option->least || number > most || number > 1e18)
        return false;
    *field = (size_t)number;
    return true;
}

static bool store_choice(const Option *option, int *field, const char *value)
{
    int choice = option_choice(option->choices, value);
    if (choice >= 0)
        *field = choice;
    return choice >= 0;
}

static void add_file(FileList *files, const char *path, Arena *arena)
{
    const char **paths = ARENA_ARRAY(arena, const char *, files->count + 1);
    for (size_t i = 0; i < files->count; i++)
        paths[i] = files->paths[i];
    paths[files->count++] = arena_copy_slice(arena, slice_of(path)).bytes;
    files->paths = paths;
}

static bool store(const Option *option, void *field, const char *value, Arena *arena)
{
    switch (option->type) {
    case OPTION_FLAG:
        return store_flag(field, value);
    case OPTION_COUNT:
    case OPTION_SIZE:
        return store_number(option, field, value);
    case OPTION_CHOICE:
        return store_choice(option, field, value);
    case OPTION_TEXT:
        *(const char **)field = arena_copy_slice(arena, slice_of(value)).bytes;
        return true;
    case OPTION_FILES:
        add_file(field, value, arena);
        return true;
    }
    return false;
}

static void describe_values(Buffer *text, const Option *option)
{
    if (option->type == OPTION_FLAG) {
        buffer_add_string(text, "no value");
    } else if (option->type == OPTION_CHOICE) {
        buffer_add_string(text, "one of ");
        option_add_choices(text, option->choices, ", ");
    } else if (option->type == OPTION_SIZE) {
        buffer_format(text, "a size such as 64M, of at least %zuK", option->least / 1024);
    } else if (option->most && option->most < SIZE_MAX) {
        buffer_format(text, "a whole number from %zu to %zu", option->least, option->most);
    } else {
        buffer_format(text, "a whole number of at least %zu", option->least);
    }
}

bool option_store(const Option *option, void *settings, const char *value, Arena *arena,
                  Diagnostics *diagnostics)
{
    if (!value && option->type != OPTION_FLAG) {
        report(diagnostics, GB_ERROR, NOWHERE, "--%s needs a value", option->name);
        return false;
    }
    if (store(option, (char *)settings + option->offset, value, arena))
        return true;
    Buffer values = {0};
    describe_values(&values, option);
    report(diagnostics, GB_ERROR, NOWHERE, "--%s takes %s, not '%s'", option->name,
           buffer_string(&values), value);
    buffer_free(&values);
    return false;
}
