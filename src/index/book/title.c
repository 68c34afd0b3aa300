/* Titles as spans and boxes, with the key word in bold and, in a proportional face, real math. */
#include "index/book/printer.h"

static Length x_height(Face *face)
{
    return face_metrics(face, face_glyph(face, 'x'))->ink.top;
}

static void open_math(Printer *printer)
{
    MathSetter *math = &printer->math;
    Fonts *fonts = printer->design->fonts;
    Diagnostics *diagnostics = index_diagnostics(printer->index);
    math->was_opened = true;

    fonts_report_to(fonts, NULL); /* titles can do without a math font */
    Face *face = face_for_math(printer->regular.face);
    if (!face)
        face = fonts_math(fonts, NULL);
    fonts_report_to(fonts, diagnostics);
    if (face)
        math->font = math_font_open(fonts, face_path(face), diagnostics);
    if (!math->font)
        return;
    math->typesetter = typesetter_new(math->font, diagnostics);
    math->scale = x_height(face) > 0 ? x_height(printer->regular.face) / x_height(face) : 1;
}

void math_setter_free(MathSetter *math)
{
    latex_reader_free(&math->reader);
    typesetter_free(math->typesetter);
    math_font_free(math->font);
}

/* NULL if the LaTeX cannot be read. */
static const Box *formula_box(Printer *printer, Slice latex)
{
    MathSetter *math = &printer->math;
    if (!math->was_opened)
        open_math(printer);
    LatexFormula formula = {0};
    if (!math->font ||
        !latex_read(&math->reader, &(Source){.text = latex}, latex, &printer->scratch,
                    &(Diagnostics){0}, &formula) ||
        !formula.notation)
        return NULL;
    const Box *box = typeset(math->typesetter, &printer->scratch, formula.notation, STYLE_TEXT);
    box = box_copy(&printer->scratch, box, math->scale);
    typesetter_forget(math->typesetter);
    return box;
}

/* The title's text starts `offset` bytes into the record's. A formula that holds part of the key
 * word, and more, keeps its Unicode form, so that the key word can still be aligned. */
static void add_formulas(Printer *printer, Title *title, const Record *record, size_t offset)
{
    title->formulas = ARENA_ARRAY(&printer->scratch, Formula, record->math_count);
    for (size_t i = 0; i < record->math_count; i++) {
        const TitleMath *math = &record->math[i];
        size_t start = math->start - offset;
        size_t end = start + math->length;
        if (math->start < offset || end > title->text.length || start == end ||
            (start < title->key_start && title->key_start < end) ||
            (start < title->key_end && title->key_end < end))
            continue;
        const Box *box = formula_box(printer, math->latex);
        if (box)
            title->formulas[title->formula_count++] = (Formula){start, end, box};
    }
}

Title title_of_record(Printer *printer, const Record *record)
{
    Title title = {.text = record->title, .direction = bidi_direction(record->title)};
    if (printer->pitch == 0)
        add_formulas(printer, &title, record, 0);
    return title;
}

Title title_of_entry(Printer *printer, const Entry *entry)
{
    Title title = {.text = entry->title,
                   .direction =
                       entry->is_right_to_left ? DIRECTION_RIGHT_TO_LEFT : DIRECTION_LEFT_TO_RIGHT,
                   .key_start = entry->key_start,
                   .key_end = entry->key_start + entry->key_length};
    if (printer->pitch == 0 && index_cite(printer->index, entry->record, &printer->citation))
        add_formulas(printer, &title, &printer->citation.record, entry->title_offset);
    return title;
}

bool title_splits_formula(const Title *title, size_t offset)
{
    for (size_t i = 0; i < title->formula_count && title->formulas[i].start < offset; i++)
        if (offset < title->formulas[i].end)
            return true;
    return false;
}

/* Adds the words before the key word, those of it, and those after it, as far as there are any. */
static Span *add_words(const Printer *printer, const Title *title, size_t start, size_t end,
                       Span *span)
{
    const size_t limits[] = {title->key_start, title->key_end, end};
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        size_t limit = limits[i] < end ? limits[i] : end;
        if (limit <= start)
            continue;
        *span = (Span){.text = {title->text.bytes + start, limit - start},
                       .style = i == 1 ? printer->bold : printer->regular};
        /* The key word reads by itself, or C# would be #C in a Hebrew title. */
        span++->style.direction = i == 1 ? DIRECTION_OF_TEXT : title->direction;
        start = limit;
    }
    return span;
}

Span *title_spans(Printer *printer, const Title *title, size_t start, size_t end, size_t *count)
{
    Span *spans = ARENA_ARRAY(&printer->scratch, Span, 2 * title->formula_count + 3);
    Span *next = spans;
    for (size_t i = 0; i < title->formula_count; i++) {
        const Formula *formula = &title->formulas[i];
        if (formula->start < start || formula->end > end)
            continue;
        next = add_words(printer, title, start, formula->start, next);
        *next++ = (Span){.style = printer->regular, .box = formula->box};
        start = formula->end;
    }
    *count = (size_t)(add_words(printer, title, start, end, next) - spans);
    return spans;
}

const Box *title_box(Printer *printer, const Title *title, size_t start, size_t end)
{
    size_t count = 0;
    const Span *spans = title_spans(printer, title, start, end, &count);
    const Box **boxes = ARENA_ARRAY(&printer->scratch, const Box *, count);
    for (size_t i = 0; i < count; i++)
        boxes[title->direction == DIRECTION_RIGHT_TO_LEFT ? count - 1 - i : i] =
            spans[i].box ? spans[i].box
                         : words_box(&printer->scratch, &spans[i].style, spans[i].text);
    return box_row(&printer->scratch, boxes, count);
}
