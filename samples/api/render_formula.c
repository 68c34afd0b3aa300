/* Sets each argument as text in memory, with one job for them all.
 *
 *     cc render_formula.c $(pkg-config --cflags --libs greenbar)
 */
#include <greenbar/greenbar.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void complain(void *stream, const gb_diagnostic *diagnostic)
{
    fprintf(stream, "column %zu: %s\n", diagnostic->column, diagnostic->message);
}

static gb_status render(gb_job *job, const char *formula)
{
    char *text = NULL;
    size_t length = 0;
    gb_clear_inputs(job);
    gb_status status = gb_add_bytes(job, "formula", formula, strlen(formula));
    if (status == GB_OK)
        status = gb_run_to_memory(job, &text, &length);
    if (status == GB_OK)
        fputs(text, stdout);
    free(text);
    return status;
}

int main(int argc, char **argv)
{
    gb_job *job = gb_mathprint_new();
    if (!job)
        return EXIT_FAILURE;
    gb_on_diagnostic(job, complain, stderr);
    gb_status status = gb_set(job, "to", "text");
    for (int i = 1; i < argc && status == GB_OK; i++)
        status = render(job, argv[i]);
    gb_free(job);
    return (int)status;
}
