/* Run by the build: writes a tool's options as shell completions, or into its man page.
 *
 *     describe kwic|mathprint bash|zsh
 *     describe kwic|mathprint man TEMPLATE      (scdoc, with a line "@OPTIONS@")
 */
#include "base/file.h"
#include "cli/options.h"

#include <unistd.h>

static bool takes(const Option *option, const char *argument)
{
    return option->argument && strcmp(option->argument, argument) == 0;
}

static void add_with_escapes(Buffer *text, Slice words, const char *special)
{
    for (size_t i = 0; i < words.length; i++) {
        if (strchr(special, words.bytes[i]))
            buffer_add_byte(text, '\\');
        buffer_add_byte(text, words.bytes[i]);
    }
}

static void add_bash_case(Buffer *text, const Option *option)
{
    buffer_format(text, "    --%s", option->name);
    if (option->letter)
        buffer_format(text, " | -%c", option->letter);
    buffer_add_string(text, ") ");
    if (option->choices) {
        buffer_add_string(text, "words='");
        option_add_choices(text, option->choices, " ");
        buffer_add_string(text, "' ");
    } else if (!takes(option, "FILE") && !takes(option, "DIR")) {
        buffer_add_string(text, "compopt +o default 2>/dev/null ");
    }
    buffer_add_string(text, ";;\n");
}

static void write_bash(Buffer *text, const char *name, const OptionList *options)
{
    buffer_format(text,
                  "_%s() {\n"
                  "    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}\n"
                  "    local words=''\n"
                  "    [[ $word == = ]] && word=''\n"
                  "    [[ $before == = ]] && before=${COMP_WORDS[COMP_CWORD - 2]}\n"
                  "    case $before in\n",
                  name);
    for (size_t i = 0; i < options->count; i++) {
        if (options->items[i]->argument)
            add_bash_case(text, options->items[i]);
    }
    buffer_add_string(text, "    *) [[ $word == -* ]] && words='");
    for (size_t i = 0; i < options->count; i++)
        buffer_format(text, " --%s", options->items[i]->name);
    buffer_format(text,
                  "' ;;\n    esac\n"
                  "    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$word\")\n"
                  "}\ncomplete -o default -F _%s %s\n",
                  name, name);
}

static void add_zsh_option(Buffer *text, const Option *option)
{
    if (option->letter)
        buffer_format(text, "  '*'{-%c%s,--%s%s}\"[", option->letter, option->argument ? "+" : "",
                      option->name, option->argument ? "=" : "");
    else
        buffer_format(text, "  \"*--%s%s[", option->name, option->argument ? "=" : "");
    add_with_escapes(text, slice_of(option->help), "[]\"$`\\");
    buffer_add_byte(text, ']');
    if (option->argument)
        buffer_format(text, ":%s:", option->argument);
    if (option->choices) {
        buffer_add_byte(text, '(');
        option_add_choices(text, option->choices, " ");
        buffer_add_byte(text, ')');
    }
    if (takes(option, "FILE") || takes(option, "DIR"))
        buffer_add_string(text, takes(option, "DIR") ? "_files -/" : "_files");
    buffer_add_string(text, "\" \\\n");
}

static void write_zsh(Buffer *text, const char *name, const OptionList *options)
{
    buffer_format(text, "#compdef %s\n_arguments -s -S \\\n", name);
    for (size_t i = 0; i < options->count; i++)
        add_zsh_option(text, options->items[i]);
    buffer_add_string(text, "  '*:FILE:_files'\n");
}

static void add_man_option(Buffer *text, const Option *option)
{
    if (option->heading)
        buffer_format(text, "## %s\n\n", option->heading);
    if (option->letter)
        buffer_format(text, "*-%c*, ", option->letter);
    buffer_format(text, "*--%s*", option->name);
    if (option->argument)
        buffer_format(text, " _%s_", option->argument);
    Buffer words = {0};
    options_describe(&words, option);
    buffer_add_string(text, "\n\t");
    add_with_escapes(text, buffer_slice(&words), "*_\\");
    buffer_add_string(text, "\n\n");
    buffer_free(&words);
}

static bool write_man(Buffer *text, const char *path, const OptionList *options)
{
    Buffer template = {0};
    bool is_read =
        input_read_all(&(Input){.name = path, .path = path}, &template, &(Diagnostics){0});
    for (Slice rest = buffer_slice(&template); rest.length;) {
        Slice line = slice_split(&rest, '\n');
        for (size_t i = 0; slice_is(line, "@OPTIONS@") && i < options->count; i++)
            add_man_option(text, options->items[i]);
        if (!slice_is(line, "@OPTIONS@"))
            buffer_format(text, "%.*s\n", SLICE_FORMAT(line));
    }
    buffer_free(&template);
    return is_read;
}

int main(int argc, char **argv)
{
    if (argc < 3)
        return GB_USAGE;
    const Command *command = strcmp(argv[1], "kwic") == 0 ? &kwic_command : &mathprint_command;
    OptionList options = options_gather(command, command == &mathprint_command);
    Buffer text = {.drain = drain_to_descriptor, .context = &(int){STDOUT_FILENO}};
    bool is_done = true;
    if (strcmp(argv[2], "bash") == 0)
        write_bash(&text, command->name, &options);
    else if (strcmp(argv[2], "zsh") == 0)
        write_zsh(&text, command->name, &options);
    else
        is_done = argc > 3 && write_man(&text, argv[3], &options);
    is_done = buffer_flush(&text) && is_done;
    buffer_free(&text);
    vector_free(&options);
    return is_done ? GB_OK : GB_FAILED;
}
