/* The kwic command, and what it does differently on a terminal. */
#include "cli/program.h"

static void suit_terminal(gb_job *job, const Arguments *arguments)
{
    const char *refusal = getenv("NO_COLOR");
    const char *choice = argument_value(arguments, "color");
    if ((!choice || strcmp(choice, "auto") == 0) && (!refusal || !*refusal))
        gb_set(job, "color", "always");
}

int main(int argc, char **argv)
{
    const Program program = {
        .command = &kwic_command, .new_job = gb_kwic_new, .suit_terminal = suit_terminal};
    return program_main(&program, argc, argv);
}
