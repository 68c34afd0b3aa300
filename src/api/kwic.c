/* Joins the stages of kwic: bibliographies to records, records to an index, the index to output. */
#include "api/kwic.h"

#include "api/kwic/book.h"
#include "index/write.h"

static bool read_inputs(gb_job *job, Index *index)
{
    const KwicSettings *given = job->settings;
    Catalog catalog = {.options = given->catalog,
                       .handle = index_add_record,
                       .context = index,
                       .diagnostics = &job->diagnostics};
    catalog.options.encoding = job->common.encoding;
    bool is_read = true;
    for (size_t i = 0; is_read && i < job->inputs.count; i++)
        is_read = catalog_read(&catalog, &job->inputs.items[i]);
    is_read = is_read && catalog_finish(&catalog);
    catalog_free(&catalog);
    return is_read;
}

static gb_status make_index(gb_job *job, Index *index, Buffer *output)
{
    const IndexSettings *settings = index_settings(index);
    gb_status status = index_prepare(index);
    if (status != GB_OK)
        return status;
    if (!read_inputs(job, index) || !index_finish(index))
        return GB_FAILED;
    if (!index_entry_count(index) && settings->list == LIST_NOTHING && !settings->stats)
        report(&job->diagnostics, GB_WARNING, NOWHERE, "no word is a key word; the index is empty");
    if (is_book(settings->format))
        return kwic_book_print(job, index, output);
    index_write(index, output);
    return index_failed(index) ? GB_FAILED : GB_OK;
}

static gb_status run_kwic(gb_job *job, Buffer *output)
{
    Arena arena = {0};
    IndexSettings settings;
    gb_status status = kwic_settle(job, &arena, &settings);
    if (status == GB_OK && is_book(settings.format))
        status = kwic_book_check(job, &settings);
    if (status == GB_OK) {
        Index *index = index_new(&settings, &job->diagnostics);
        status = make_index(job, index, output);
        index_free(index);
    }
    arena_free(&arena);
    return status;
}

gb_job *gb_kwic_new(void)
{
    static const Extension extensions[] = {
        {".txt", "text"},
        {".pdf", "pdf"},
        {".svg", "svg"},
        {".html", "html"},
        {".htm", "html"},
        {".jsonl", "jsonl"},
        {".csv", "csv"},
        {".tex", "latex"},
        {".roff", "roff"},
        {".ms", "roff"},
        {0},
    };
    static const KwicSettings defaults = {0};
    static const Tool tool = {.command = &kwic_command,
                              .settings_size = sizeof defaults,
                              .default_settings = &defaults,
                              .extensions = extensions,
                              .run = run_kwic,
                              .free_cache = kwic_book_free_cache};
    return job_new(&tool);
}
