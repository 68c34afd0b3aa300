#include "cli/program.h"

#include "base/workers.h"
#include "cli/console.h"
#include "cli/options.h"

#include <getopt.h>
#include <stdio.h>

/* What getopt_long returns for a file, and for the first option that has no letter. */
enum { CODE_OF_FILE = 1, FIRST_LONG_CODE = 256 };

typedef struct {
    const Program *program;
    int argc;
    char **argv;
    OptionList options;
    Arguments arguments;
    Console console;
    gb_job *job;
    gb_status status;
} Invocation;

const char *argument_value(const Arguments *arguments, const char *name)
{
    for (size_t i = arguments->count; i-- > 0;) {
        const Argument *argument = &arguments->items[i];
        if (argument->option && strcmp(argument->option->name, name) == 0)
            return argument->value ? argument->value : "";
    }
    return NULL;
}

static int code_of(const OptionList *options, size_t index)
{
    char letter = options->items[index]->letter;
    return letter ? letter : FIRST_LONG_CODE + (int)index;
}

static const Option *option_of_code(const OptionList *options, int code)
{
    for (size_t i = 0; i < options->count; i++) {
        if (code_of(options, i) == code)
            return options->items[i];
    }
    return NULL;
}

/* The caller frees the result. */
static struct option *describe_to_getopt(const OptionList *options, Buffer *letters)
{
    struct option *names = allocate_zeroed(options->count + 1, sizeof *names);
    buffer_add_byte(letters, '-'); /* keeps files and options in their order */
    for (size_t i = 0; i < options->count; i++) {
        const Option *option = options->items[i];
        bool has_value = option->type != OPTION_FLAG;
        names[i] = (struct option){.name = option->name,
                                   .has_arg = has_value ? required_argument : no_argument,
                                   .val = code_of(options, i)};
        if (option->letter)
            buffer_format(letters, "%c%s", option->letter, has_value ? ":" : "");
    }
    return names;
}

/* getopt_long prints its own complaints. */
static bool parse_arguments(Invocation *call)
{
    Buffer letters = {0};
    struct option *names = describe_to_getopt(&call->options, &letters);
    call->argv[0] = (char *)call->program->command->name;
    int code;
    while ((code = getopt_long(call->argc, call->argv, buffer_string(&letters), names, NULL)) > 0) {
        const Option *option = option_of_code(&call->options, code);
        if (!option && code != CODE_OF_FILE)
            break;
        vector_push(&call->arguments, (Argument){option, optarg});
    }
    for (int i = optind; i < call->argc; i++)
        vector_push(&call->arguments, (Argument){NULL, call->argv[i]});
    free(names);
    buffer_free(&letters);
    return code == -1;
}

static gb_status complain(Invocation *call, gb_status status, const char *message)
{
    console_report(&call->console, &(gb_diagnostic){.severity = GB_ERROR, .message = message});
    return status;
}

static gb_status print_information(Invocation *call, bool is_help)
{
    Buffer text = {0};
    if (is_help)
        options_write_help(&text, call->program->command, &call->options);
    else
        buffer_format(&text, "%s (Greenbar) %s\n", call->program->command->name, gb_version());
    int error = console_write(&call->console, text.bytes, text.length);
    buffer_free(&text);
    return error ? complain(call, GB_FAILED, strerror(error)) : GB_OK;
}

static gb_status add_expression(gb_job *job, const char *text, size_t number)
{
    char name[sizeof "<expr 18446744073709551615>"];
    snprintf(name, sizeof name, "<expr %zu>", number);
    return gb_add_bytes(job, name, text, strlen(text));
}

static gb_status apply_arguments(gb_job *job, const Arguments *arguments)
{
    size_t files = 0;
    size_t expressions = 0;
    gb_status status = GB_OK;
    for (size_t i = 0; i < arguments->count && status == GB_OK; i++) {
        const Argument *argument = &arguments->items[i];
        const char *name = argument->option ? argument->option->name : NULL;
        files += !name;
        if (!name)
            status = gb_add_file(job, argument->value);
        else if (strcmp(name, "expr") == 0)
            status = add_expression(job, argument->value, ++expressions);
        else if (strcmp(name, "output") != 0 && strcmp(name, "quiet") != 0)
            status = gb_set(job, name, argument->value);
    }
    return status == GB_OK && files + expressions == 0 ? gb_add_file(job, "-") : status;
}

/* Whether the chosen format itself goes to standard output, and not inside JSON or to a folder. */
static bool prints_its_format(const Arguments *arguments)
{
    return !argument_value(arguments, "batch") && !argument_value(arguments, "out-dir");
}

static bool is_binary(const char *format)
{
    return format && (strcmp(format, "pdf") == 0 || strcmp(format, "png") == 0);
}

static gb_status run_job(Invocation *call)
{
    const Arguments *arguments = &call->arguments;
    gb_status status = apply_arguments(call->job, arguments);
    if (status != GB_OK)
        return status;
    const char *path = argument_value(arguments, "output");
    if (path && strcmp(path, "-") == 0)
        path = NULL;
    if (!path && call->console.output_is_terminal && prints_its_format(arguments)) {
        if (is_binary(argument_value(arguments, "to")))
            return complain(call, GB_USAGE, "PDF and PNG do not go to a terminal; use -o FILE");
        call->program->suit_terminal(call->job, arguments);
    }
    return path ? gb_run_to_file(call->job, path)
                : gb_run(call->job, console_write, &call->console);
}

static gb_status invoke(Invocation *call)
{
    call->options = options_gather(call->program->command, call->program->takes_expressions);
    if (!parse_arguments(call))
        return GB_USAGE;
    bool is_help = argument_value(&call->arguments, "help") != NULL;
    if (is_help || argument_value(&call->arguments, "version"))
        return print_information(call, is_help);
    call->console.quiet = argument_value(&call->arguments, "quiet") != NULL;
    if (call->program->command->prepare_process)
        call->program->command->prepare_process();
    call->job = call->program->new_job();
    if (!call->job)
        out_of_memory();
    console_watch(&call->console, call->job);
    console_guard_signals();
    return run_job(call);
}

static void invoke_and_keep_status(void *context)
{
    Invocation *call = context;
    call->status = invoke(call);
}

int program_main(const Program *program, int argc, char **argv)
{
    Invocation call = {.program = program,
                       .argc = argc,
                       .argv = argv,
                       .console = console_new(program->command->name)};
    if (!catch_out_of_memory(invoke_and_keep_status, &call))
        call.status = complain(&call, GB_NO_MEMORY, "out of memory");
    console_clear_progress(&call.console);
    if (call.status == GB_USAGE)
        fprintf(stderr, "Try '%s --help'.\n", program->command->name);
    gb_free(call.job);
    vector_free(&call.options);
    vector_free(&call.arguments);
    return call.status == GB_NO_MEMORY ? GB_FAILED : (int)call.status;
}
