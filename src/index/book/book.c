/* Opens each part of the book with its banner, and has the part printed. */
#include "index/book/printer.h"

#include <math.h>

static const Length leading = 1.2;
static const Length title_size = 2, heading_size = 1.5;
static const Length proportional_cell = 0.58; /* roomy enough for most references */
static const Colour bar_green = 0xFFE1F2DF;

static const struct {
    bool (*print)(Printer *printer);
    Length least_column; /* the page takes as many columns of this width as it can; 0 for one */
} parts[PART_COUNT] = {
    [PART_INDEX] = {print_entries, 0},
    [PART_BIBLIOGRAPHY] = {print_bibliography, 32},
    [PART_AUTHORS] = {print_authors, 22},
    [PART_STOP_WORDS] = {print_stop_words, 12},
};

Slice book_title(const IndexSettings *settings)
{
    return slice_of(settings->title ? settings->title : "Key-word index");
}

static void add_centred(Printer *printer, Pager *galley, Slice text, WordStyle style, Length gap)
{
    Paragraph paragraph = {.spans = &(Span){.text = text, .style = style},
                           .span_count = 1,
                           .width = printer->width,
                           .centred = true,
                           .first = {.gap = gap}};
    paragraph_add(galley, &paragraph);
}

static Slice counted(Arena *arena, size_t count, const char *one, const char *many)
{
    return arena_format(arena, "%zu %s", count, count == 1 ? one : many);
}

static void add_title(Printer *printer, Pager *galley)
{
    WordStyle large = printer->bold;
    large.size = title_size;
    add_centred(printer, galley, book_title(printer->settings), large, 0);

    Arena *arena = &printer->scratch;
    Slice titles = counted(arena, index_record_count(printer->index), "title", "titles");
    Slice entries = counted(arena, index_entry_count(printer->index), "entry", "entries");
    add_centred(printer, galley, arena_format(arena, "%s, %s", titles.bytes, entries.bytes),
                printer->regular, leading / 2);
}

typedef struct {
    Printer *printer;
    IndexPart part;
} Opening;

/* The banner takes a whole number of lines, so that those below it keep to the bars. */
static bool start_part(void *context, const Page *galley)
{
    const Opening *opening = context;
    Printer *printer = opening->printer;
    Box *banner = box_group(&printer->scratch, &(Placed){galley->box, 0, 0}, 1);
    banner->height = 1.5 * leading;
    banner->depth = (round(banner->depth / leading) + 1.5) * leading;

    Length least = parts[opening->part].least_column;
    return pager_start_part(printer->pager, slice_of(part_heading(opening->part)), banner,
                            least > 0 ? (unsigned)(printer->width / least) : 1);
}

static bool open_part(Printer *printer, IndexPart part, bool is_first)
{
    Pager *galley = pager_new(&(PagerSettings){.kind = PAGER_GALLEY,
                                               .leading = leading,
                                               .clearance = leading / 3,
                                               .handler = start_part,
                                               .context = &(Opening){printer, part}});
    if (is_first)
        add_title(printer, galley);
    if (part != PART_INDEX) {
        WordStyle large = printer->bold;
        large.size = heading_size;
        add_centred(printer, galley, slice_of(part_heading(part)), large, leading);
    }
    bool opened = pager_finish(galley);
    pager_free(galley);
    return opened;
}

static Printer printer_for(Index *index, const BookDesign *design)
{
    Printer printer = {.index = index,
                       .settings = index_settings(index),
                       .design = design,
                       .leading = leading,
                       .width = page_text_width(&design->geometry)};
    printer.regular =
        (WordStyle){.face = design->face, .size = 1, .language = printer.settings->locale};
    printer.bold = printer.regular;
    printer.bold.face = face_styled(design->face, FACE_BOLD);
    if (face_is_fixed_pitch(design->face))
        printer.pitch = face_pitch(design->face);
    Length cell = printer.pitch > 0 ? printer.pitch : proportional_cell;
    printer.reference_width = fmin((Length)index_reference_cells(index) * cell, printer.width / 4);
    return printer;
}

bool book_print(Index *index, const BookDesign *design, PageHandler *handler, void *context)
{
    Printer printer = printer_for(index, design);
    printer.pager = pager_new(&(PagerSettings){.kind = PAGER_SHEETS,
                                               .leading = leading,
                                               .handler = handler,
                                               .context = context,
                                               .geometry = design->geometry,
                                               .head_style = printer.regular,
                                               .title = book_title(printer.settings),
                                               .bars = printer.settings->bars ? bar_green : 0});
    bool goes_on = true;
    bool is_first = true;
    for (IndexPart part = 0; goes_on && part < PART_COUNT; part++) {
        if (!printer.settings->parts[part])
            continue;
        goes_on = open_part(&printer, part, is_first) && parts[part].print(&printer) &&
                  !index_failed(index);
        is_first = false;
    }
    goes_on = goes_on && pager_finish(printer.pager);

    pager_free(printer.pager);
    math_setter_free(&printer.math);
    buffer_free(&printer.citation.storage);
    arena_free(&printer.scratch);
    return goes_on;
}
