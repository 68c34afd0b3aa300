/* The mathprint command, and what it does differently on a terminal. */
#include "cli/program.h"

#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { LEAST_WIDTH = 20 };

static void suit_terminal(gb_job *job, const Arguments *arguments)
{
    const char *format = argument_value(arguments, "to");
    bool is_cells = !format || strcmp(format, "text") == 0 || strcmp(format, "ascii") == 0;
    struct winsize size;
    if (!is_cells || argument_value(arguments, "width") ||
        ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col == 0)
        return;
    char width[sizeof "65535"];
    snprintf(width, sizeof width, "%d", size.ws_col < LEAST_WIDTH ? LEAST_WIDTH : size.ws_col);
    gb_set(job, "width", width);
}

int main(int argc, char **argv)
{
    const Program program = {.command = &mathprint_command,
                             .new_job = gb_mathprint_new,
                             .takes_expressions = true,
                             .suit_terminal = suit_terminal};
    return program_main(&program, argc, argv);
}
