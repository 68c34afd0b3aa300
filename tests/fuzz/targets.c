#include "targets.h"

#include "base/buffer.h"
#include "base/memory.h"
#include "text/utf8.h"

#include <greenbar/greenbar.h>

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { OUTPUT_LIMIT = 4 << 20 };

/* Options are "name=value" or "name", between blanks. */
struct Target {
    const char *name;
    gb_job *(*new_job)(void);
    const char *options;
    const char *const *variations; /* ends with NULL */
    const char *file_option;       /* if not NULL, the input is the file that this option names */
    const char *companion;         /* and this is the job's input */
};

/* clang-format off */
static const char *const dialects[] = {
    "to=text width=20", "to=ascii width=33", "to=svg width=12em", "to=text width=60 shrink",
    "to=python shrink-levels=2", "to=fortran", "to=c shrink", "to=maxima", "to=mathematica",
    "to=latex", "to=mathml", "to=html number", "to=pdf shrink", "lines to=text width=24",
    "from=python", "from=fortran", "from=c", "from=maxima", "from=maple", "from=mathematica",
    "from=matlab", "from=form", "stats", NULL};
static const char *const pictures[] = {
    "to=text width=20", "to=ascii width=33", "to=svg width=12em", "to=svg inline", "to=latex",
    "to=mathml", "to=text width=80 number", "to=text width=45 shrink", "to=python", "to=html",
    "to=pdf", "to=png dpi=20", "lines to=text width=24", NULL};
static const char *const scripts[] = {
    "eval", "eval to=python", "expand", "diff=x shrink", "match", "eval match", "eval width=30", NULL};
static const char *const indexes[] = {
    "to=text width=132", "to=text width=40", "classic", "to=jsonl", "to=csv", "to=html", "to=latex",
    "to=roff", "style=kwoc", "style=kwac ref=luhn", "style=double unique", "list=titles", "stats",
    "list=words locale=de", "page-length=20", "to=pdf", "to=jsonl strict", NULL};
static const char *const plain[] = {"", NULL};
static const char *const shrinks[] = {"shrink", "shrink-levels=2", NULL};

static const Target targets[] = {
    {"infix", gb_mathprint_new, "", dialects, NULL, NULL},
    {"latex", gb_mathprint_new, "from=latex", pictures, NULL, NULL},
    {"mathml", gb_mathprint_new, "from=mathml", pictures, NULL, NULL},
    {"eval", gb_mathprint_new, "", scripts, NULL, NULL},
    {"batch", gb_mathprint_new, "batch", plain, NULL, NULL},
    {"dictionary", gb_mathprint_new, "", shrinks, "dictionary", "sin(a+b)*(a+b)/sqrt(a+b+A1)"},
    {"words", gb_kwic_new, "", plain, "stop", "Symmetric list processor"},
    {"titles", gb_kwic_new, "", indexes, NULL, NULL},
    {"bibtex", gb_kwic_new, "from=bibtex", indexes, NULL, NULL},
    {"csv", gb_kwic_new, "from=csv", indexes, NULL, NULL},
    {"marc", gb_kwic_new, "from=marc", indexes, NULL, NULL},
    {"prose", gb_kwic_new, "from=prose", indexes, NULL, NULL},
};
/* clang-format on */

const Target *target_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        if (strcmp(targets[i].name, name) == 0)
            return &targets[i];
    }
    return NULL;
}

static void require(bool holds, const char *promise, const char *variation)
{
    if (holds)
        return;
    fprintf(stderr, "with options '%s', it does not hold that %s\n", variation, promise);
    abort();
}

static void set_options(gb_job *job, const char *options)
{
    for (Slice rest = slice_of(options); rest.length;) {
        Buffer word = {0};
        buffer_add(&word, slice_split(&rest, ' '));
        char *value = strchr(buffer_string(&word), '=');
        if (value)
            *value++ = '\0';
        require(gb_set(job, word.bytes, value) == GB_OK, "the options are sound", options);
        buffer_free(&word);
    }
}

static int collect(void *context, const char *bytes, size_t length)
{
    Buffer *output = context;
    buffer_add(output, (Slice){bytes, length});
    return output->length > OUTPUT_LIMIT ? EFBIG : 0;
}

static void count_errors(void *count, const gb_diagnostic *diagnostic)
{
    *(size_t *)count += diagnostic->severity == GB_ERROR;
}

static bool is_utf8(Slice text)
{
    for (size_t offset = 0; offset < text.length;) {
        Slice rest = slice_after(text, offset);
        if (utf8_next(text, &offset) == REPLACEMENT_CHARACTER && !slice_starts_with(rest, "\uFFFD"))
            return false;
    }
    return true;
}

static void check_output(Slice output, const char *variation)
{
    if (strstr(variation, "to=pdf") || strstr(variation, "to=png"))
        return;
    require(is_utf8(output), "the output is UTF-8", variation);
    require(!strstr(variation, "to=ascii") || is_ascii(output), "it is ASCII", variation);
    const char *width = strstr(variation, "width=");
    if (!width || strstr(variation, "to=svg"))
        return;
    size_t cells = strtoul(width + strlen("width="), NULL, 10);
    while (output.length)
        require(text_cells(slice_split(&output, '\n')) <= cells, "every line fits", variation);
}

static void add_input(gb_job *job, const Target *target, Slice input, char *path)
{
    if (target->file_option) {
        int descriptor = mkstemp(path);
        require(descriptor >= 0 && write(descriptor, input.bytes, input.length) >= 0,
                "a file can be written", path);
        close(descriptor);
        gb_set(job, target->file_option, path);
        input = slice_of(target->companion);
    }
    gb_add_bytes(job, "input", input.bytes, input.length);
}

static void run_variation(const Target *target, Slice input, const char *variation)
{
    char path[] = "/tmp/greenbar-fuzz-XXXXXX";
    size_t errors = 0;
    Buffer output = {0};
    gb_job *job = target->new_job();
    set_options(job, target->options);
    set_options(job, variation);
    gb_on_diagnostic(job, count_errors, &errors);
    add_input(job, target, input, path);
    gb_status status = gb_run(job, collect, &output);
    bool has_failed = status == GB_FAILED || status == GB_USAGE;
    require(status != GB_NO_MEMORY, "memory suffices", variation);
    require(has_failed == (errors > 0) || strcmp(target->name, "batch") == 0,
            "a run fails if and only if it reports an error", variation);
    if (output.length <= OUTPUT_LIMIT)
        check_output(buffer_slice(&output), variation);
    if (target->file_option)
        unlink(path);
    buffer_free(&output);
    gb_free(job);
}

void target_run(const Target *target, Slice input, bool is_thorough)
{
    size_t count = 1;
    while (target->variations[count])
        count++;
    for (size_t i = 0; i < count; i++) {
        if (is_thorough || i == input.length % count)
            run_variation(target, input, target->variations[i]);
    }
}
