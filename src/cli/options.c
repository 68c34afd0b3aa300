#include "cli/options.h"

enum { HELP_INDENT = 28, HELP_WIDTH = 79 };

/* These belong to the command line, and not to a job. */
/* clang-format off */
static const Option expression_option = {
    .name = "expr", .letter = 'e', .argument = "TEXT", .type = OPTION_TEXT,
    .help = "an input on the command line; may be repeated"};

static const Option program_options[] = {
    {.name = "output", .letter = 'o', .argument = "FILE", .type = OPTION_TEXT,
     .help = "write FILE, whose extension picks the format"},
    {.name = "quiet", .letter = 'q', .help = "print no warnings and no progress"},
    {.name = "help", .letter = 'h', .help = "print this help"},
    {.name = "version", .help = "print the version"},
    {0},
};
/* clang-format on */

OptionList options_gather(const Command *command, bool takes_expressions)
{
    const Option *tables[] = {command->options, common_options, program_options};
    OptionList options = {0};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const Option *option = tables[i]; option->name; option++) {
            vector_push(&options, option);
            if (takes_expressions && strcmp(option->name, "from") == 0)
                vector_push(&options, &expression_option);
        }
    }
    return options;
}

static bool help_names_every_choice(const Option *option)
{
    for (const char *const *choice = option->choices; choice && *choice; choice++) {
        if (!strstr(option->help, *choice))
            return false;
    }
    return true;
}

void options_describe(Buffer *text, const Option *option)
{
    buffer_add_string(text, option->help);
    if (!help_names_every_choice(option)) {
        buffer_add_string(text, ": ");
        option_add_choices(text, option->choices, ", ");
    }
}

/* Continues a line that holds `column` characters. */
static void add_wrapped(Buffer *text, size_t column, Slice words)
{
    bool is_first = true;
    while (words.length) {
        Slice word = slice_split(&words, ' ');
        if (is_first ? column + 2 > HELP_INDENT : column + 1 + word.length > HELP_WIDTH) {
            buffer_add_byte(text, '\n');
            column = 0;
        }
        size_t blanks = column < HELP_INDENT ? HELP_INDENT - column : 1;
        buffer_add_repeated(text, ' ', blanks);
        buffer_add(text, word);
        column += blanks + word.length;
        is_first = false;
    }
    buffer_add_byte(text, '\n');
}

static void add_option_help(Buffer *text, const Option *option)
{
    if (option->heading)
        buffer_format(text, "\n%s:\n", option->heading);
    size_t start = text->length;
    if (option->letter)
        buffer_format(text, "  -%c, --%s", option->letter, option->name);
    else
        buffer_format(text, "      --%s", option->name);
    if (option->argument)
        buffer_format(text, " %s", option->argument);
    Buffer words = {0};
    options_describe(&words, option);
    add_wrapped(text, text->length - start, buffer_slice(&words));
    buffer_free(&words);
}

void options_write_help(Buffer *text, const Command *command, const OptionList *options)
{
    buffer_format(text,
                  "Usage: %s [OPTION]... [FILE]...\n%s\n"
                  "With no FILE, or when FILE is -, read standard input.\n",
                  command->name, command->summary);
    for (size_t i = 0; i < options->count; i++)
        add_option_help(text, options->items[i]);
    buffer_format(text, "\nExamples:\n%s", command->examples);
}
