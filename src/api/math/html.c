/* A report as one self-contained web page: words as text, and formulas as inline SVG. */
#include "api/math/press.h"

#include "api/math/prose.h"
#include "text/escape.h"

static const char style_sheet[] =
    ":root { color-scheme: light dark }\n"
    "body { margin: 2em auto; padding: 0 1em; font: 1.125rem/1.4 \"Latin Modern Roman\", serif }\n"
    "h1 { font-size: 1.6em; text-align: center }\n"
    "h2 { font-size: 1.2em; margin-top: 1.6em; break-after: avoid }\n"
    ".formula { margin: 0.7em 0; padding: 0.2em 0 0.2em 2em; overflow: auto hidden }\n"
    "@media print { body { font-size: 10pt } .formula { overflow: visible } }\n";

/* In em, as the style sheet has it. */
static const Length formula_indent = 2;

/* Prints one formula in a design of its own. */
static bool add_svg(const Printing *printing, const Design *design, const Passage *passage)
{
    Printing part = *printing;
    part.design = design;
    part.passages = passage;
    part.count = 1;
    return print_svg_element(&part);
}

static bool add_words(Printing *printing, const char *element, const Statement *statement)
{
    Design design = *printing->design;
    design.is_inline = true;
    design.has_real_size = false;
    PhraseList phrases = prose_split(statement->text, &printing->press->notation);
    bool printed = true;
    buffer_format(printing->output, "<%s dir=\"auto\">", element);
    for (size_t i = 0; printed && i < phrases.count; i++) {
        const Phrase *phrase = &phrases.items[i];
        Passage formula = {.statement = {.kind = STATEMENT_TYPED,
                                         .notation = phrase->math,
                                         .text = phrase->text,
                                         .place = statement->place}};
        if (phrase->math)
            printed = add_svg(printing, &design, &formula);
        else
            add_xml_escaped(printing->output, phrase->text);
    }
    buffer_format(printing->output, "</%s>\n", element);
    vector_free(&phrases);
    return printed;
}

static bool add_formula(Printing *printing, const Passage *passage)
{
    Design design = *printing->design;
    design.has_real_size = false;
    buffer_add_string(printing->output, "<div class=\"formula\">");
    bool printed = add_svg(printing, &design, passage);
    buffer_add_string(printing->output, "</div>\n");
    return printed;
}

static Slice page_title(const Printing *printing)
{
    Arena *arena = &printing->press->notation;
    if (printing->design->title.length)
        return prose_plain(printing->design->title, arena);
    for (size_t i = 0; i < printing->count; i++) {
        if (printing->passages[i].statement.kind == STATEMENT_HEADING)
            return prose_plain(printing->passages[i].statement.text, arena);
    }
    return SLICE("Formulas");
}

static void add_head(const Printing *printing)
{
    const Design *design = printing->design;
    Buffer *output = printing->output;
    buffer_add_string(output, "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
                              "<meta name=\"viewport\" content=\"width=device-width\">\n<title>");
    add_xml_escaped(output, page_title(printing));
    buffer_format(output, "</title>\n<style>\n%sbody { max-width: ", style_sheet);
    Length width = design->width > 0 ? design->width : page_text_width(&design->geometry);
    buffer_add_decimal(output, width + formula_indent + 0.1, 1);
    if (design->has_real_size) {
        buffer_add_string(output, "em; font-size: ");
        buffer_add_decimal(output, design->geometry.font_size, 2);
    }
    buffer_format(output, "%s }\n</style>\n</head>\n<body>\n", design->has_real_size ? "pt" : "em");
}

bool print_html(Printing *printing)
{
    if (!printing_typesetter(printing))
        return false;
    add_head(printing);
    Statement title = {.text = printing->design->title};
    bool printed = !title.text.length || add_words(printing, "h1", &title);
    for (size_t i = 0; printed && i < printing->count && !printing->output->error; i++) {
        const Passage *passage = &printing->passages[i];
        StatementKind kind = passage->statement.kind;
        if (passage_is_formula(passage))
            printed = add_formula(printing, passage);
        else if (kind != STATEMENT_FAILED)
            printed =
                add_words(printing, kind == STATEMENT_HEADING ? "h2" : "p", &passage->statement);
    }
    buffer_add_string(printing->output, "</body>\n</html>\n");
    return printed;
}
