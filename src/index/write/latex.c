/* A fragment for LaTeX that needs no package. It aligns by measure, in the document's own font. */
#include "index/write/document.h"

#include "text/escape.h"

/* Each is provided, not defined, so a document can give its own. The words before a key word are
 * set flush right in a box whose last line is the key word's first. */
static const char macros[] =
    "\\providecommand\\kwicpart[1]{\\section*{#1}}\n"
    "\\providecommand\\kwicletter[1]{\\par\\bigbreak{\\large\\bfseries#1}\\par\\nobreak"
    "\\smallskip}\n"
    "\\providecommand\\kwicheading[1]{\\par\\smallbreak\\textbf{#1}\\par\\nobreak}\n"
    "\\providecommand\\kwickey[1]{\\textbf{#1}}\n"
    "\\providecommand\\kwicreference[1]{\\makebox[\\kwicmargin][r]{\\footnotesize#1}}\n"
    "\\providecommand\\kwicside{\\dimexpr(\\linewidth-\\kwicmargin)/2-1sp\\relax}\n"
    "\\providecommand\\kwicline[3]{\\par\\leavevmode\n"
    "  \\parbox[b]{\\kwicside}{\\raggedleft\\leavevmode\\strut#1\\strut}%\n"
    "  \\parbox[t]{\\kwicside}{\\raggedright\\hangindent1em\\leavevmode\\strut#2\\strut}%\n"
    "  \\kwicreference{#3}\\par}\n"
    "\\providecommand\\kwictitle[2]{\\par\\leavevmode\n"
    "  \\parbox[t]{\\dimexpr\\kwicside*2\\relax}{\\raggedright\\leftskip1em\\hangindent1em\n"
    "    \\leavevmode\\strut#1\\strut}\\kwicreference{#2}\\par}\n"
    "\\providecommand\\kwicitem[2]{\\par{\\raggedright\\hangindent\\dimexpr\\kwicmargin+"
    "1em\\relax\n"
    "  \\leavevmode\\makebox[\\kwicmargin][l]{\\footnotesize#1}#2\\par}}\n"
    "\\providecommand\\kwicnote[1]{\\par{\\raggedright\\hangindent2em\\leavevmode#1\\par}}\n";

static void add_argument(Buffer *output, Slice text)
{
    buffer_add_byte(output, '{');
    add_latex_escaped(output, text);
    buffer_add_byte(output, '}');
}

static void add_command(Buffer *output, const char *name, Slice argument)
{
    buffer_add_string(output, name);
    add_argument(output, argument);
    buffer_add_byte(output, '\n');
}

static void add_before(Buffer *output, const Context *context)
{
    buffer_add_string(output, context->is_cut_before ? "\\dots{}" : "");
    add_latex_escaped(output, slice_trim(context->before));
}

static void add_key_and_after(Buffer *output, const Entry *entry, const Context *context)
{
    buffer_add_string(output, "\\kwickey");
    add_argument(output, entry_key(entry));
    add_latex_escaped(output, context->after);
    buffer_add_string(output, context->is_cut_after ? "\\dots{}" : "");
}

static void add_entry(const void *document, const Entry *entry, Buffer *output)
{
    const IndexSettings *settings = ((const Document *)document)->settings;
    if (entry_starts_letter(entry))
        add_command(output, "\\kwicletter", entry->group->letter);
    if (entry->place_in_group == 0 && style_has_headings(settings->style))
        add_command(output, "\\kwicheading", entry->group->word);

    Context context =
        fold_context(entry, settings->style == STYLE_KWOC ? SIZE_MAX : settings->width);
    bool has_blank = slice_ends_with(context.before, " ");
    if (settings->style == STYLE_KWAC) {
        buffer_add_string(output, "\\kwictitle{");
        add_key_and_after(output, entry, &context);
        buffer_add_string(output, entry->key_start ? " / " : "");
        add_before(output, &context);
    } else if (settings->style == STYLE_KWOC) {
        buffer_add_string(output, "\\kwictitle{");
        add_latex_escaped(output, context.before);
        add_key_and_after(output, entry, &context);
    } else {
        buffer_add_string(output, "\\kwicline{");
        add_before(output, &context);
        buffer_add_string(output, has_blank ? "~}{" : "}{");
        add_key_and_after(output, entry, &context);
    }
    add_command(output, "}", entry->reference);
}

static void add_entries(Document *document)
{
    walk_writing(document->index, add_entry, document, document->output);
}

static void add_item(Document *document, const Item *item)
{
    if (item->record) {
        buffer_add_string(document->output, "\\kwicitem");
        add_argument(document->output, item->label);
    }
    add_command(document->output, item->record ? "" : "\\kwicnote", item->text);
}

static void start_part(Document *document, IndexPart part)
{
    if (document_has_parts(document))
        add_command(document->output, "\\kwicpart", slice_of(part_heading(part)));
}

void write_latex(Document *document)
{
    Buffer *output = document->output;
    size_t cells = document->folding.reference_cells;
    buffer_add_string(output, "% A key-word index, to be \\input by a LaTeX document.\n"
                              "\\par\\begingroup\\small\\parindent0pt\\parskip0pt plus.5pt"
                              "\\lineskip0pt\\relax\n"
                              "\\providecommand\\kwicmargin{");
    buffer_add_decimal(output, cells ? 0.55 * (double)cells + 0.6 : 0, 2);
    buffer_format(output, "em}\n%s", macros);
    if (document->settings->title)
        add_command(output, "\\kwicpart", slice_of(document->settings->title));
    document_write_parts(document, &(Markup){start_part, add_entries, add_item});
    buffer_add_string(output, "\\par\\endgroup\n");
}
