#include "targets.h"

#include "base/buffer.h"
#include "base/memory.h"
#include "text/utf8.h"

#include <greenbar/greenbar.h>

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <zip.h>

enum { OUTPUT_LIMIT = 4 << 20 };

/* Gives the input to the job. `path` names an empty file that it may use. */
typedef void Feeder(gb_job *job, Slice input, const char *path);

/* Options are "name=value" or "name", between blanks. */
struct Target {
    const char *name;
    gb_job *(*new_job)(void);
    const char *options;
    const char *const *variations; /* ends with NULL */
    Feeder *feed;
};

static void require(bool holds, const char *promise)
{
    if (holds)
        return;
    fprintf(stderr, "It does not hold that %s.\n", promise);
    abort();
}

static void write_file(const char *path, Slice bytes)
{
    FILE *file = fopen(path, "wb");
    require(file &&
                fwrite(bytes.length ? bytes.bytes : "", 1, bytes.length, file) == bytes.length &&
                fclose(file) == 0,
            "a file can be written");
}

static void feed_bytes(gb_job *job, Slice input, const char *path)
{
    (void)path;
    gb_add_bytes(job, "input", input.bytes, input.length);
}

static void feed_dictionary(gb_job *job, Slice input, const char *path)
{
    write_file(path, input);
    gb_set(job, "dictionary", path);
    feed_bytes(job, SLICE("sin(a + b)*(a + b)/sqrt(a + b + A1) - f(x_1, 2.5)^(a*b/x - pi)"), path);
}

/* The first half of the text is also the list of stop words. */
static void feed_with_stop_words(gb_job *job, Slice input, const char *path)
{
    write_file(path, (Slice){input.bytes, input.length / 2});
    gb_set(job, "stop", path);
    feed_bytes(job, input, path);
}

/* No mutation of an archive gets past its checksums, so XML is packed here, as every part of a
 * workbook. Each part's reader picks out its own elements. */
static void feed_table(gb_job *job, Slice input, const char *path)
{
    static const char *const parts[] = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels",
                                        "xl/sharedStrings.xml", "xl/sheet.xml"};
    if (!slice_starts_with(input, "<")) {
        feed_bytes(job, input, path);
        return;
    }
    zip_t *archive = zip_open(path, ZIP_TRUNCATE, NULL);
    require(archive != NULL, "an archive can be made");
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        zip_source_t *source = zip_source_buffer(archive, input.bytes, input.length, 0);
        require(source && zip_file_add(archive, parts[i], source, 0) >= 0 &&
                    zip_set_file_compression(archive, i, ZIP_CM_STORE, 0) == 0,
                "a part can be added");
    }
    require(zip_close(archive) == 0, "an archive can be written");
    gb_add_file(job, path);
}

/* clang-format off */
static const char *const dialects[] = {
    "to=text width=20", "to=ascii width=33", "to=svg width=12em", "to=text width=60 shrink",
    "to=python shrink-levels=2", "to=fortran", "to=c shrink", "to=maxima", "to=mathematica",
    "to=latex", "to=mathml", "to=html number", "to=pdf shrink", "lines to=text width=24",
    "from=python", "from=fortran", "from=c", "from=maxima", "from=maple", "from=mathematica",
    "from=matlab", "from=form", "shrink-levels=3 stats", NULL};
static const char *const pictures[] = {
    "to=text width=20", "to=ascii width=12", "to=svg width=12em", "to=svg inline", "to=latex",
    "to=mathml", "to=text width=80 number", "to=text width=45 shrink", "to=python", "to=html",
    "to=pdf", "to=png dpi=20", "lines to=text width=24", NULL};
static const char *const scripts[] = {
    "eval", "eval to=python", "expand", "diff=x shrink", "match", "eval match", "eval width=30", NULL};
static const char *const requests[] = {"", "to=svg", "to=latex shrink", NULL};
static const char *const shrinks[] = {"shrink", "shrink-levels=2", "shrink-levels=9 to=python", NULL};
static const char *const indexes[] = {
    "to=text width=132", "to=text width=40", "classic", "to=jsonl", "to=csv", "to=html", "to=latex",
    "to=roff", "style=kwoc width=30", "style=kwac ref=luhn width=50", "style=double unique width=60",
    "list=titles", "stats", "list=words locale=de", "page-length=20", "to=pdf", "to=jsonl strict",
    "parts=index,bibliography,authors width=44", "to=svg style=kwoc", NULL};
static const char *const texts[] = {
    "width=132", "width=20", "width=20 column=1 ref=none", "from=lines to=html", "from=lines to=pdf", "from=lines to=latex",
    "from=prose width=60", "from=prose to=jsonl", "from=prose style=kwoc width=25",
    "encoding=shift_jis to=roff", "encoding=utf-16le to=csv", "locale=tr list=common",
    "style=double ref=luhn width=41", "min-letters=1 parts=index,stop-words width=70", NULL};

/* Where no "from" is given, the seeds lead to the formats, and so recognition is fuzzed too. */
static const Target targets[] = {
    {"infix",      gb_mathprint_new, "",            dialects, feed_bytes},
    {"latex",      gb_mathprint_new, "from=latex",  pictures, feed_bytes},
    {"mathml",     gb_mathprint_new, "from=mathml", pictures, feed_bytes}, /* of both kinds */
    {"eval",       gb_mathprint_new, "",            scripts,  feed_bytes},
    {"batch",      gb_mathprint_new, "batch",       requests, feed_bytes},
    {"dictionary", gb_mathprint_new, "",            shrinks,  feed_dictionary},
    /* Decoding, lines, lists, prose and word lists. */
    {"text",       gb_kwic_new,      "",            texts,    feed_with_stop_words},
    {"bibtex",     gb_kwic_new,      "from=bibtex", indexes,  feed_bytes},
    /* RIS, MEDLINE, Web of Science, RefWorks and refer. */
    {"tagged",     gb_kwic_new,      "",            indexes,  feed_bytes},
    /* CSV and xlsx. */
    {"table",      gb_kwic_new,      "",            indexes,  feed_table},
    /* CSL-JSON, and the XML of PubMed, MODS and EndNote. */
    {"tree",       gb_kwic_new,      "",            indexes,  feed_bytes},
    /* Binary, text and XML. */
    {"marc",       gb_kwic_new,      "",            indexes,  feed_bytes},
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

size_t target_variation_count(const Target *target)
{
    size_t count = 1;
    while (target->variations[count])
        count++;
    return count;
}

const char *target_variation(const Target *target, size_t number)
{
    return target->variations[number % target_variation_count(target)];
}

static void set_options(gb_job *job, const char *options)
{
    for (Slice rest = slice_of(options); rest.length;) {
        Buffer word = {0};
        buffer_add(&word, slice_split(&rest, ' '));
        char *value = strchr(buffer_string(&word), '=');
        if (value)
            *value++ = '\0';
        require(gb_set(job, word.bytes, value) == GB_OK, "the options are sound");
        buffer_free(&word);
    }
}

static int collect(void *context, const char *bytes, size_t length)
{
    Buffer *output = context;
    buffer_add(output, (Slice){bytes, length});
    return output->length > OUTPUT_LIMIT ? EFBIG : 0;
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

static void check_diagnostic(void *errors, const gb_diagnostic *diagnostic)
{
    *(size_t *)errors += diagnostic->severity == GB_ERROR;
    require(is_utf8(slice_of(diagnostic->message)), "a message is UTF-8");
    require(!diagnostic->excerpt || is_utf8(slice_of(diagnostic->excerpt)), "an excerpt is UTF-8");
}

static void check_output(Slice output, const char *variation)
{
    if (strstr(variation, "to=pdf") || strstr(variation, "to=png"))
        return;
    require(is_utf8(output), "the output is UTF-8");
    require(!strstr(variation, "to=ascii") || is_ascii(output), "it is ASCII");
    const char *width = strstr(variation, "width=");
    if (!width || strstr(variation, "to=svg"))
        return;
    size_t cells = strtoul(width + strlen("width="), NULL, 10);
    while (output.length)
        require(text_cells(slice_split(&output, '\n')) <= cells, "every line fits");
}

void target_run(const Target *target, Slice input, const char *variation)
{
    char path[] = "/tmp/greenbar-fuzz-XXXXXX";
    bool needs_file = target->feed != feed_bytes;
    require(!needs_file || close(mkstemp(path)) == 0, "a file can be made");
    size_t errors = 0;
    Buffer output = {0};
    gb_job *job = target->new_job();
    set_options(job, "jobs=1");
    set_options(job, target->options);
    set_options(job, variation);
    gb_on_diagnostic(job, check_diagnostic, &errors);
    target->feed(job, input, path);
    gb_status status = gb_run(job, collect, &output);
    if (needs_file)
        unlink(path);
    require(status != GB_NO_MEMORY, "memory suffices");
    require(status != GB_USAGE, "the options go together");
    /* A request's error is in its reply. */
    require((status == GB_FAILED) == (errors > 0) || strcmp(target->name, "batch") == 0,
            "a run fails if and only if it reports an error");
    if (output.length <= OUTPUT_LIMIT)
        check_output(buffer_slice(&output), variation);
    buffer_free(&output);
    gb_free(job);
}
