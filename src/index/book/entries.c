/* The entries of the book, under their letters and headings. */
#include "index/book/printer.h"

#include "index/fold.h"

#include <math.h>

/* In em. */
static const Length reference_gap = 1.2, letter_size = 1.3, title_indent = 1.2;
/* Marks may reach a little into the next line, but a formula taller than this moves it. */
static const Length tall_line = 1.3;
static const Length rule_thickness = 0.04;
static const Colour rule_grey = 0xFF808080;

/* Where things stand on a line. */
typedef struct {
    Printer *printer;
    IndexSettings narrowed; /* to the cells that the page has room for */
    Folding folding;
    Length left, width; /* of a whole line, which is centred on the page */
    Length text_width;  /* without the reference */
    Length column;      /* of the key words, from `left` */
} Ruler;

static void set_ruler(Ruler *ruler, Printer *printer)
{
    const IndexSettings *settings = printer->settings;
    *ruler = (Ruler){.printer = printer, .narrowed = *settings, .width = printer->width};
    double share = (double)(settings->column - 1) / (double)settings->width;
    ruler->column = share * ruler->width;
    if (printer->pitch > 0) {
        size_t cells = printer->design->cells;
        ruler->narrowed.width = cells;
        ruler->narrowed.column = (size_t)lround(share * (double)cells) + 1;
        ruler->width = (Length)cells * printer->pitch;
        ruler->column = (Length)(ruler->narrowed.column - 1) * printer->pitch;
    }
    ruler->folding = (Folding){&ruler->narrowed, index_reference_cells(printer->index)};
    ruler->left = fmax(printer->width - ruler->width, 0) / 2;
    ruler->text_width = ruler->width;
    if (printer->reference_width > 0)
        ruler->text_width -= printer->reference_width + reference_gap;
    ruler->column = fmin(ruler->column, ruler->text_width - 1);
}

/* The letter stands where the key words do, in a gap in a rule. */
static bool add_letter(const Ruler *ruler, const Entry *entry)
{
    Printer *printer = ruler->printer;
    Arena *arena = &printer->scratch;
    WordStyle style = printer->bold;
    style.size = letter_size;
    const Box *letter = words_box(arena, &style, entry->group->letter);
    bool is_right_to_left = bidi_direction(entry->group->letter) == DIRECTION_RIGHT_TO_LEFT;
    Length x = is_right_to_left ? ruler->text_width - letter->width : 0;
    if (printer->settings->style == STYLE_KWIC)
        x = fmax(is_right_to_left ? ruler->column - letter->width : ruler->column, 0);

    Length after = x + letter->width + 1;
    Box *rules[] = {box_rule(arena, fmax(x - 1, 0), rule_thickness, 0),
                    box_rule(arena, fmax(ruler->width - after, 0), rule_thickness, 0)};
    rules[0]->colour = rules[1]->colour = rule_grey;
    Length rise = printer->leading / 3;
    Placed parts[] = {{rules[0], 0, rise + 0.45},
                      {letter, x, rise},
                      {rules[1], fmin(after, ruler->width), rise + 0.45}};
    Box *box = on_the_grid(printer, box_group(arena, parts, COUNT_OF(parts)));
    box->height += printer->leading;
    return pager_add(printer->pager, &(PagerLine){.box = box,
                                                  .indent = ruler->left,
                                                  .penalty = -PAGER_STRANDS_A_LINE / 2,
                                                  .keep_next = true,
                                                  .bookmark = entry->group->letter,
                                                  .bookmark_level = 1});
}

static bool add_heading(const Ruler *ruler, const Entry *entry)
{
    Printer *printer = ruler->printer;
    Slice word = entry->group->word;
    Box *box = words_box_within(&printer->scratch, &printer->bold, word, ruler->text_width);
    bool is_right_to_left = bidi_direction(word) == DIRECTION_RIGHT_TO_LEFT;
    bool has_gap = !printer->settings->bars && !entry_starts_letter(entry);
    return pager_add(printer->pager,
                     &(PagerLine){.box = on_the_grid(printer, box),
                                  .indent = ruler->left +
                                            (is_right_to_left ? ruler->text_width - box->width : 0),
                                  .gap = has_gap ? printer->leading / 3 : 0,
                                  .keep_next = true,
                                  .mark = word});
}

/* Whether each character of the title takes its cells in the face, as in the text output. */
static bool fills_cells(Printer *printer, const Entry *entry)
{
    if (printer->pitch == 0 || entry->has_right_to_left)
        return false;
    for (size_t offset = 0; !entry->is_ascii && offset < entry->title.length;) {
        CodePoint code = utf8_next(entry->title, &offset);
        if (code_point_cells(code) != 1 || !face_glyph(printer->regular.face, code))
            return false;
    }
    return true;
}

static const Box *typed_line(const Ruler *ruler, const Entry *entry)
{
    Printer *printer = ruler->printer;
    FoldedLine line;
    fold_entry(&ruler->folding, entry, 0, &line);
    Placed pieces[MAX_SEGMENTS];
    size_t count = 0;
    for (size_t i = 0; i < line.count; i++) {
        const Segment *segment = &line.segments[i];
        if (segment->kind == SEGMENT_REFERENCE)
            continue;
        const WordStyle *style = segment->kind == SEGMENT_KEY ? &printer->bold : &printer->regular;
        const Box *box = words_box(&printer->scratch, style, segment->text);
        Length room = (Length)segment->cells * printer->pitch;
        if (room > 0 && box->width > room + 1e-3)
            box = box_copy(&printer->scratch, box, room / box->width);
        pieces[count++] = (Placed){box, (Length)segment->cell * printer->pitch, 0};
    }
    return box_group(&printer->scratch, pieces, count);
}

static Placed reference_of(const Ruler *ruler, const Entry *entry)
{
    if (entry->reference.length == 0)
        return (Placed){box_blank(&ruler->printer->scratch, 0, 0, 0), 0, 0};
    const Box *box = reference_link(ruler->printer, entry->record, entry->reference);
    return (Placed){box, ruler->width - box->width, 0};
}

/* A group's first line is never left alone at the foot of a page, and its last seldom at the top.
 */
static PagerLine first_line_of(const Ruler *ruler, const Entry *entry)
{
    bool is_last = entry->place_in_group + 1 == entry->group->entry_count;
    PagerLine line = {.indent = ruler->left, .mark = entry->group->word};
    if (entry->place_in_group == 1)
        line.penalty = PAGER_KEEP;
    else if (entry->place_in_group > 1 && is_last)
        line.penalty = PAGER_STRANDS_A_LINE;
    return line;
}

static bool add_line(const Ruler *ruler, const Entry *entry)
{
    Printer *printer = ruler->printer;
    bool is_typed =
        fills_cells(printer, entry) || (printer->settings->classic && printer->pitch > 0);
    Placed parts[] = {{is_typed ? typed_line(ruler, entry)
                                : measured_line(printer, entry, ruler->column, ruler->text_width),
                       0, 0},
                      reference_of(ruler, entry)};
    PagerLine line = first_line_of(ruler, entry);
    Box *box = box_group(&printer->scratch, parts, COUNT_OF(parts));
    bool is_tall = printer->pitch == 0 && box->height + box->depth > tall_line;
    line.box = is_tall ? box : on_the_grid(printer, box);
    return pager_add(printer->pager, &line);
}

static bool add_whole_title(const Ruler *ruler, const Entry *entry)
{
    Printer *printer = ruler->printer;
    Title title = title_of_entry(printer, entry);
    Placed reference = reference_of(ruler, entry);
    Paragraph paragraph = {.width =
                               ruler->text_width - (entry->is_right_to_left ? title_indent : 0),
                           .indent = entry->is_right_to_left ? 0 : title_indent,
                           .hang = title_indent,
                           .label = box_group(&printer->scratch, &reference, 1),
                           .direction = title.direction,
                           .first = first_line_of(ruler, entry)};
    paragraph.spans = title_spans(printer, &title, 0, title.text.length, &paragraph.span_count);
    return paragraph_add(printer->pager, &paragraph);
}

static bool add_entry(const Ruler *ruler, const Entry *entry)
{
    IndexStyle style = ruler->printer->settings->style;
    if (entry_starts_letter(entry) && !add_letter(ruler, entry))
        return false;
    if (entry->place_in_group == 0 && style_has_headings(style) && !add_heading(ruler, entry))
        return false;
    return style == STYLE_KWOC ? add_whole_title(ruler, entry) : add_line(ruler, entry);
}

bool print_entries(Printer *printer)
{
    Ruler ruler;
    set_ruler(&ruler, printer);
    Walk *walk = walk_start(printer->index);
    bool goes_on = true;
    for (const Entry *entry = NULL; goes_on && (entry = walk_next(walk));) {
        goes_on = add_entry(&ruler, entry);
        arena_reset(&printer->scratch);
    }
    walk_free(walk);
    return goes_on;
}
