/* Chooses the format of each input, and sums up the run. */
#include "catalog/catalog.h"

#include "catalog/duplicates.h"
#include "catalog/formats/formats.h"
#include "catalog/residue.h"

const char *const catalog_format_names[] = {
    "",         "lines",  "csv",  "xlsx",    "bibtex", "ris",     "medline", "wos",
    "csl-json", "pubmed", "marc", "marcxml", "mods",   "endnote", "prose",   NULL,
};

/* The first to recognise an input reads it, so the binary and the surest come first. */
static const Format *const formats[] = {
    &xlsx_format,      &marc_format,    &prose_format,    &pubmed_format, &marcxml_format,
    &mods_format,      &endnote_format, &csl_json_format, &ris_format,    &medline_format,
    &wos_table_format, &wos_format,     &refworks_format, &refer_format,  &marc_text_format,
    &bibtex_format,    &list_format,    &csv_format,      &lines_format,
};

static const Format *recognise(const Reader *reader, bool binary, Slice head)
{
    CatalogFormat wanted = reader->catalog->options.format;
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (formats[i]->is_binary == binary && (!wanted || formats[i]->name == wanted) &&
            formats[i]->recognise(reader, head))
            return formats[i];
    return NULL;
}

static const Format *choose_format(Reader *reader)
{
    const Format *format = recognise(reader, true, decoder_peek(reader->decoder, HEAD_LENGTH));
    if (format)
        return format;
    format = recognise(reader, false, reader_head(reader));
    /* NOLINTBEGIN(clang-analyzer-core.NullDereference): the table holds no NULL */
    for (size_t i = 0; !format && i < COUNT_OF(formats); i++)
        if (!formats[i]->is_binary && formats[i]->name == reader->catalog->options.format &&
            formats[i]->name != CATALOG_AUTO)
            format = formats[i];
    /* NOLINTEND(clang-analyzer-core.NullDereference) */
    if (!format && reader->catalog->options.format)
        reader_report(reader, GB_ERROR, 0, "this is not in the format %s",
                      catalog_format_names[reader->catalog->options.format]);
    else if (!format)
        reader_report(reader, GB_ERROR, 0,
                      "this is XML or HTML, but not PubMed, MARCXML, MODS or EndNote XML; "
                      "--from lines would take each line as a title");
    return format;
}

static bool supply_decoded(void *decoder, Buffer *text)
{
    size_t start = text->length;
    bool more = decoder_read(decoder, text);
    remove_residue(text, start);
    return more;
}

bool catalog_read(Catalog *catalog, const Input *input)
{
    Reader reader = {
        .catalog = catalog,
        .input = input,
        .decoder = decoder_open(input, catalog->options.encoding, catalog->diagnostics),
        .dress = DRESS_MARKUP,
        .errors = catalog->diagnostics->errors,
    };
    if (!reader.decoder)
        return false;
    reader.window = (Window){.supply = supply_decoded,
                             .context = reader.decoder,
                             .diagnostics = catalog->diagnostics,
                             .name = input->name};
    size_t titles = catalog->records + catalog->merged;
    const Format *format = choose_format(&reader);
    if (format && reader_is_going(&reader))
        format->read(&reader);
    if (format && titles == catalog->records + catalog->merged)
        reader_report(&reader, GB_WARNING, 0, "no titles in this input, read as %s",
                      catalog_format_names[format->name ? format->name : CATALOG_LINES]);
    bool finished = reader_is_going(&reader);
    reader_free(&reader);
    return finished;
}

bool catalog_finish(Catalog *catalog)
{
    Diagnostics *diagnostics = catalog->diagnostics;
    bool broken = catalog->skipped && catalog->options.strict;
    if (catalog->merged)
        report(diagnostics, GB_NOTE, NOWHERE, "%zu duplicate%s merged", catalog->merged,
               catalog->merged == 1 ? " was" : "s were");
    if (catalog->skipped)
        report(diagnostics, broken ? GB_ERROR : GB_WARNING, NOWHERE, "%zu record%s skipped%s",
               catalog->skipped, catalog->skipped == 1 ? " was" : "s were",
               broken ? ", which --strict forbids" : "");
    if (catalog->records == 0)
        report(diagnostics, GB_ERROR, NOWHERE, "there are no titles to index");
    return catalog->records && !broken;
}

void catalog_free(Catalog *catalog)
{
    duplicates_free(catalog->duplicates);
    catalog->duplicates = NULL;
}
