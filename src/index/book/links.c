/* References, and the links from them to the bibliography. */
#include "index/book/printer.h"

/* The box that a click must hit is as tall as a line, however low the reference's letters are. */
static const Box *reference_box(Printer *printer, const WordStyle *style, Slice reference)
{
    Box *box = words_box(&printer->scratch, style, reference);
    if (box->width > printer->reference_width + 1e-3)
        box = box_copy(&printer->scratch, box, printer->reference_width / box->width);
    return on_the_grid(printer, box);
}

static Slice anchor_name(Printer *printer, size_t record)
{
    return arena_format(&printer->scratch, "r%zu", record + 1);
}

const Box *reference_link(Printer *printer, size_t record, Slice reference)
{
    const Box *box = reference_box(printer, &printer->regular, reference);
    if (!printer->settings->parts[PART_BIBLIOGRAPHY])
        return box;
    return box_link(&printer->scratch, BOX_LINK, box, anchor_name(printer, record));
}

const Box *reference_anchor(Printer *printer, size_t record, Slice reference)
{
    return box_link(&printer->scratch, BOX_ANCHOR,
                    reference_box(printer, &printer->bold, reference),
                    anchor_name(printer, record));
}
