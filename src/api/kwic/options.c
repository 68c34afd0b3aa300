/* The options of kwic: their table, their defaults, and which of them conflict. */
#include "api/kwic.h"

#include "text/nfc.h"
#include "text/utf8.h"

enum {
    CLASSIC_WIDTH = 132,
    CLASSIC_MIN_LETTERS = 4,
    LEAST_WIDTH = 20,
    WIDTH_LIMIT = 10000,
    LEAST_RIGHT_CELLS = 4,
    LEAST_PAGE_LENGTH = 6,
    LEAST_MEMORY = 64 << 10,
    DEFAULT_MEMORY = 1 << 30,
};

static const char *const formats[] = {"text", "pdf",   "svg",  "html", "jsonl",
                                      "csv",  "latex", "roff", NULL};
static const char *const styles[] = {"kwic", "kwoc", "kwac", "double", NULL};
static const char *const references[] = {"auto", "id", "number", "luhn", "none", NULL};
static const char *const lists[] = {"", "titles", "words", "common", NULL};
static const char *const colors[] = {"auto", "always", "never", NULL};
static const char *const parts[] = {"index", "bibliography", "authors", "stop-words", NULL};

#define FIELD(name) .offset = offsetof(KwicSettings, name)

/* clang-format off */
static const Option options[] = {
    {.heading = "Input", .name = "from", .letter = 'f', .argument = "FORMAT", .type = OPTION_CHOICE,
     FIELD(catalog.format), .choices = catalog_format_names,
     .help = "the format of the input, where the content does not tell"},
    {.name = "title-field", .argument = "NAME", .type = OPTION_TEXT, FIELD(catalog.title_field),
     .help = "the column of a table that holds the titles"},
    {.name = "id-field", .argument = "NAME", .type = OPTION_TEXT, FIELD(catalog.id_field),
     .help = "the column of a table that holds the ids"},
    {.name = "unique", .type = OPTION_FLAG, FIELD(catalog.unique),
     .help = "merge records with the same DOI, or title and year"},
    {.name = "strict", .type = OPTION_FLAG, FIELD(catalog.strict),
     .help = "fail if a record has to be skipped"},

    {.heading = "Key words", .name = "min-letters", .argument = "N", .type = OPTION_COUNT,
     FIELD(index.min_letters), .least = 1, .help = "the letters that a key word needs (default: 4)"},
    {.name = "stop", .argument = "FILE", .type = OPTION_FILES, FIELD(index.stop),
     .help = "leave out the words in FILE"},
    {.name = "no-default-stop", .type = OPTION_FLAG, FIELD(index.no_default_stop),
     .help = "index function words too, such as 'with'"},
    {.name = "only", .argument = "FILE", .type = OPTION_FILES, FIELD(index.only),
     .help = "index only the words in FILE"},
    {.name = "match", .argument = "REGEX", .type = OPTION_TEXT, FIELD(index.match),
     .help = "only the key words that match, in any case"},
    {.name = "word-regex", .argument = "REGEX", .type = OPTION_TEXT, FIELD(index.word_regex),
     .help = "take each match in a title as a key word"},
    {.name = "locale", .argument = "TAG", .type = OPTION_TEXT, FIELD(index.locale),
     .help = "the language of the order and of the function words (default: en)"},
    {.name = "classic", .type = OPTION_FLAG, FIELD(index.classic),
     .help = "the index of 1966: every word of four letters, rotated in 132 cells"},

    {.heading = "Output", .name = "to", .letter = 't', .argument = "FORMAT", .type = OPTION_CHOICE,
     FIELD(index.format), .choices = formats, .help = "the format of the output"},
    {.name = "style", .argument = "STYLE", .type = OPTION_CHOICE, FIELD(index.style),
     .choices = styles, .help = "how entries are laid out"},
    {.name = "ref", .argument = "KIND", .type = OPTION_CHOICE, FIELD(index.reference),
     .choices = references, .help = "how an entry refers to its record"},
    {.name = "width", .letter = 'w', .argument = "N", .type = OPTION_COUNT, FIELD(index.width),
     .least = LEAST_WIDTH, .most = WIDTH_LIMIT, .help = "the cells in a line (default: 132)"},
    {.name = "column", .argument = "N", .type = OPTION_COUNT, FIELD(index.column), .least = 1,
     .most = WIDTH_LIMIT, .help = "the cell in which key words start (default: the middle)"},
    {.name = "parts", .argument = "LIST", .type = OPTION_TEXT, FIELD(parts),
     .help = "any of index, bibliography, authors and stop-words, with commas between"},
    {.name = "page-length", .argument = "N", .type = OPTION_COUNT, FIELD(index.page_length),
     .least = LEAST_PAGE_LENGTH, .help = "text in pages of N lines, with heads and form feeds"},
    {.name = "bars", .type = OPTION_FLAG, FIELD(index.bars),
     .help = "pale green bands on the pages of a PDF or SVG"},
    {.name = "color", .argument = "WHEN", .type = OPTION_CHOICE, FIELD(index.color),
     .choices = colors, .help = "bold key words in text"},
    {.name = "list", .argument = "WHAT", .type = OPTION_CHOICE, FIELD(index.list), .choices = lists,
     .help = "print a list instead of the index"},
    {.name = "stats", .type = OPTION_FLAG, FIELD(index.stats),
     .help = "print the figures of the index instead of the index"},
    {.name = "memory", .argument = "SIZE", .type = OPTION_SIZE, FIELD(index.memory),
     .least = LEAST_MEMORY, .help = "sort in temporary files past SIZE (default: 1G)"},
    {0},
};
/* clang-format on */

const Command kwic_command = {
    .name = "kwic",
    .summary = "Print a key-word-in-context index of titles or bibliographies.",
    .options = options,
    .examples = "  kwic library.bib\n"
                "  kwic -o index.pdf --title 'Reading list' library.bib export.ris\n"
                "  kwic --list common library.bib > dull.txt\n"
                "  kwic --stop dull.txt --style kwoc -o index.html library.bib\n",
};

typedef struct {
    bool is_given;
    const char *name;
} Given;

/* Reports the first of the others that is given, if the option is. */
static bool conflicts(gb_job *job, Given option, const Given *others, size_t count)
{
    for (size_t i = 0; option.is_given && i < count; i++) {
        if (others[i].is_given) {
            job_usage_error(job, "%s does not go with %s", others[i].name, option.name);
            return true;
        }
    }
    return false;
}

static bool conflicts_with_classic(gb_job *job, const IndexSettings *given)
{
    const Given others[] = {
        {given->width && given->width != CLASSIC_WIDTH, "--width"},
        {given->column && given->column != CLASSIC_WIDTH / 2 + 1, "--column"},
        {given->min_letters && given->min_letters != CLASSIC_MIN_LETTERS, "--min-letters"},
        {given->stop.count > 0, "--stop"},
        {given->only.count > 0, "--only"},
        {given->match != NULL, "--match"},
        {given->word_regex != NULL, "--word-regex"},
        {given->style != STYLE_KWIC, "--style"},
        {given->reference != REFERENCE_AUTO && given->reference != REFERENCE_NONE, "--ref"},
    };
    return conflicts(job, (Given){given->classic, "--classic"}, others, COUNT_OF(others));
}

/* Lists and figures are plain text, and take the place of the index. */
static bool conflicts_with_list(gb_job *job, const KwicSettings *given)
{
    const IndexSettings *index = &given->index;
    bool lists_something = index->list != LIST_NOTHING;
    const Given others[] = {
        {lists_something && index->stats, "--stats"},
        {lists_something && index->style != STYLE_KWIC, "--style"},
        {index->format != INDEX_TEXT && !job->output_path, "--to"},
        {index->format != INDEX_TEXT, "an output that is not plain text"},
        {given->parts != NULL, "--parts"},
        {index->page_length > 0, "--page-length"},
    };
    Given option = {lists_something || index->stats, lists_something ? "--list" : "--stats"};
    return conflicts(job, option, others, COUNT_OF(others));
}

static bool conflicts_with_format(gb_job *job, Arena *arena, const KwicSettings *given)
{
    const IndexSettings *index = &given->index;
    const Given others[] = {
        {index->page_length && index->format != INDEX_TEXT, "--page-length"},
        {is_data(index->format) && given->parts, "--parts"},
        {is_data(index->format) && index->style == STYLE_DOUBLE, "--style double"},
    };
    Given option = {true, arena_format(arena, "%s output", formats[index->format]).bytes};
    return conflicts(job, option, others, COUNT_OF(others));
}

static void warn_of_unused_page_options(gb_job *job, const IndexSettings *given)
{
    const PageSettings *page = &job->common.page;
    const Given used[] = {
        {given->bars, "--bars"},          {page->paper != NULL, "--paper"},
        {page->landscape, "--landscape"}, {page->margin != NULL, "--margin"},
        {page->font != NULL, "--font"},   {page->font_size != NULL, "--font-size"},
    };
    for (size_t i = 0; i < COUNT_OF(used) && !is_book(given->format); i++) {
        if (used[i].is_given)
            report(&job->diagnostics, GB_WARNING, NOWHERE, "%s applies only to PDF and SVG",
                   used[i].name);
    }
}

static gb_status settle_parts(gb_job *job, const char *list, IndexSettings *settings)
{
    if (!list) {
        IndexFormat format = settings->format;
        settings->parts[PART_INDEX] = true;
        settings->parts[PART_BIBLIOGRAPHY] =
            settings->reference != REFERENCE_NONE && (is_book(format) || format == INDEX_HTML);
        return GB_OK;
    }
    Slice rest = slice_of(list);
    do {
        Slice name = slice_trim(slice_split(&rest, ','));
        size_t part = 0;
        while (parts[part] && !slice_is(name, parts[part]))
            part++;
        if (!parts[part])
            return job_usage_error(
                job, "--parts takes index, bibliography, authors and stop-words, not '%.*s'",
                SLICE_FORMAT(name));
        settings->parts[part] = true;
    } while (rest.length);
    if (settings->parts[PART_AUTHORS] && settings->reference == REFERENCE_NONE)
        return job_usage_error(job, "the author index needs references, and there are none with %s",
                               settings->classic ? "--classic" : "--ref none");
    return GB_OK;
}

/* A title is held to what a record's is: valid, composed, on one line, with single blanks. */
static const char *clean_title(Arena *arena, Slice title)
{
    Buffer valid = {0};
    Buffer storage = {0};
    for (size_t offset = 0; offset < title.length;) {
        CodePoint code = utf8_next(title, &offset);
        if (code > ' ' && (code < 0x7F || code > 0x9F))
            buffer_add_code_point(&valid, code);
        else if (valid.length && valid.bytes[valid.length - 1] != ' ')
            buffer_add_byte(&valid, ' ');
    }
    Slice clean = arena_copy_slice(arena, slice_trim(text_to_nfc(buffer_slice(&valid), &storage)));
    buffer_free(&valid);
    buffer_free(&storage);
    return clean.length ? clean.bytes : NULL;
}

static void fill_defaults(IndexSettings *settings)
{
    if (settings->classic) {
        settings->no_default_stop = true;
        settings->reference = REFERENCE_NONE;
    }
    if (!settings->min_letters && !settings->word_regex)
        settings->min_letters = CLASSIC_MIN_LETTERS;
    if (!settings->width)
        settings->width = CLASSIC_WIDTH;
    if (!settings->column)
        settings->column = settings->width / 2 + 1;
    if (!settings->memory)
        settings->memory = DEFAULT_MEMORY;
    if (!settings->locale)
        settings->locale = "en";
    if (is_data(settings->format))
        settings->style = STYLE_KWIC; /* kwoc and kwac lay out the same data */
}

gb_status kwic_settle(gb_job *job, Arena *arena, IndexSettings *settings)
{
    const KwicSettings *given = job->settings;
    if (conflicts_with_classic(job, &given->index) || conflicts_with_list(job, given) ||
        conflicts_with_format(job, arena, given))
        return GB_USAGE;
    warn_of_unused_page_options(job, &given->index);
    *settings = given->index;
    settings->jobs = job->common.jobs;
    if (job->common.page.title)
        settings->title = clean_title(arena, slice_of(job->common.page.title));
    fill_defaults(settings);
    if (settings->column - 1 + LEAST_RIGHT_CELLS > settings->width)
        return job_usage_error(job, "--column %zu leaves no room for key words in %zu cells",
                               settings->column, settings->width);
    return settle_parts(job, given->parts, settings);
}
