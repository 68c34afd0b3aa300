#include "api/math/composition.h"

#include "api/math/prose.h"
#include "layout/paragraph.h"
#include "notation/linear.h"
#include "text/utf8.h"

enum { PROGRESS_LINES = 256, BREAK_WITHIN_FORMULA = 50, BREAK_BEFORE_FORMULA = 100 };

/* In rows or em. */
typedef struct {
    Length leading, clearance;
    Length between_passages, above_heading, between_lines;
    Length between_tall_lines; /* in place of `between_lines`, where either is over `tall` */
    Length tall;
    Length indent; /* of formulas among prose, and of definitions */
    Length narrow; /* a width below which nothing is indented */
} Spacing;

static const Spacing cell_spacing = {.leading = 1,
                                     .between_passages = 1,
                                     .above_heading = 1,
                                     .between_tall_lines = 1,
                                     .tall = 1,
                                     .indent = 2,
                                     .narrow = 40};
static const Spacing type_spacing = {.leading = 1.25,
                                     .clearance = 0.15,
                                     .between_passages = 0.85,
                                     .above_heading = 1.7,
                                     .between_lines = 0.3,
                                     .between_tall_lines = 0.4,
                                     .tall = 1.5,
                                     .indent = 2,
                                     .narrow = 20};

typedef struct {
    Printing *printing;
    const Composition *composition;
    const Spacing *spacing;
    Typesetter *typesetter;
    Pager *pager;
    Arena scratch;
    Length width;
    Length indent;  /* of the formula in hand */
    PagerLine next; /* the gap and penalty that the next formula starts with */
    bool last_was_tall;
    bool is_report; /* it has words between its formulas */
    size_t lines;
} Composer;

static bool is_cells(const Composer *composer)
{
    return composer->spacing == &cell_spacing;
}

static Length gap_unless_first(const Composer *composer, Length gap)
{
    return composer->lines ? gap : 0;
}

static const Box *with_tag(Composer *composer, const MathLine *line)
{
    Length room = composer->width - composer->indent - line->indent;
    Length x = composer->width > 0 ? room - line->tag_box->width : line->box->width + 2;
    return box_group(&composer->scratch, (Placed[]){{line->box, 0, 0}, {line->tag_box, x, 0}}, 2);
}

static bool take_line(void *context, const MathLine *line)
{
    Composer *composer = context;
    const Spacing *spacing = composer->spacing;
    PagerLine placed = composer->next;
    placed.box = line->tag_box ? with_tag(composer, line) : line->box;
    placed.indent = composer->indent + line->indent;
    bool is_tall = placed.box->height + placed.box->depth > spacing->tall;
    Length usual =
        is_tall || composer->last_was_tall ? spacing->between_tall_lines : spacing->between_lines;
    placed.gap = gap_unless_first(composer, placed.gap > usual ? placed.gap : usual);
    if (!line->is_first)
        placed.penalty = line->is_last ? PAGER_STRANDS_A_LINE : BREAK_WITHIN_FORMULA;
    composer->next = (PagerLine){0};
    composer->last_was_tall = is_tall;
    if (++composer->lines % PROGRESS_LINES == 0)
        report_progress(&composer->printing->press->relay.diagnostics, "setting lines",
                        composer->lines, 0);
    bool goes_on = pager_add(composer->pager, &placed);
    arena_reset(&composer->scratch);
    return goes_on;
}

static WordStyle word_style(const Composer *composer, FaceStyle style, Length size)
{
    const Design *design = composer->printing->design;
    if (is_cells(composer))
        return (WordStyle){.ascii = design->format == FORMAT_ASCII};
    Face *math = fonts_math(composer->printing->press->fonts, design->font);
    return (WordStyle){.face = face_styled(face_for_prose(math), style), .size = size};
}

/* Mathematics within words is a box in type, and one row of text in cells. */
static Span span_of(Composer *composer, const Phrase *phrase, WordStyle style)
{
    if (!phrase->math)
        return (Span){.text = phrase->text, .style = style};
    if (!is_cells(composer)) {
        const Box *box =
            typeset(composer->typesetter, &composer->scratch, phrase->math, STYLE_TEXT);
        return (Span){.style = style, .box = box_copy(&composer->scratch, box, style.size)};
    }
    Buffer text = {0};
    if (style.ascii)
        buffer_add(&text, phrase->text);
    else
        notation_write_linear(phrase->math, &text);
    Span span = {.text = arena_copy_slice(&composer->scratch, buffer_slice(&text)), .style = style};
    buffer_free(&text);
    const Box *whole = words_box(&composer->scratch, &style, span.text);
    /* What is nearly a line long may break at its blanks, to leave room for punctuation. */
    if (whole->width < composer->width - 2 && !memchr(span.text.bytes, '\n', span.text.length))
        span.box = whole;
    return span;
}

static bool add_words(Composer *composer, Slice text, WordStyle style, Paragraph paragraph)
{
    PhraseList phrases = prose_split(text, &composer->printing->press->notation);
    Span *spans = ARENA_ARRAY(&composer->scratch, Span, phrases.count);
    for (size_t i = 0; i < phrases.count; i++)
        spans[i] = span_of(composer, &phrases.items[i], style);
    paragraph.spans = spans;
    paragraph.span_count = phrases.count;
    paragraph.width = composer->width;
    paragraph.first.gap = gap_unless_first(composer, paragraph.first.gap);
    bool goes_on = paragraph_add(composer->pager, &paragraph);
    composer->lines++;
    composer->last_was_tall = false;
    vector_free(&phrases);
    arena_reset(&composer->scratch);
    return goes_on;
}

/* Cells have no bold, so a heading is underlined. */
static bool add_underline(Composer *composer, Slice text, const char *stroke)
{
    Buffer rule = {0};
    for (size_t i = text_cells(text); i > 0 && (Length)rule.length < composer->width; i--)
        buffer_add_string(&rule, stroke);
    PagerLine line = {.box = box_cells(&composer->scratch, buffer_slice(&rule))};
    bool goes_on = pager_add(composer->pager, &line);
    buffer_free(&rule);
    return goes_on;
}

static bool add_title(Composer *composer, Slice title)
{
    Paragraph paragraph = {.centred = !is_cells(composer), .first = {.keep_next = true}};
    return add_words(composer, title, word_style(composer, FACE_BOLD, 1.6), paragraph) &&
           (!is_cells(composer) || add_underline(composer, title, "="));
}

static bool add_heading(Composer *composer, Slice text)
{
    Paragraph paragraph = {.first = {.gap = composer->spacing->above_heading,
                                     .keep_next = true,
                                     .bookmark = prose_plain(text, &composer->scratch)}};
    Slice plain = arena_copy_slice(&composer->printing->press->notation, paragraph.first.bookmark);
    return add_words(composer, text, word_style(composer, FACE_BOLD, 1.2), paragraph) &&
           (!is_cells(composer) || add_underline(composer, plain, "-"));
}

static bool add_prose(Composer *composer, Slice text)
{
    Paragraph paragraph = {.justified = true,
                           .first = {.gap = composer->spacing->between_passages}};
    composer->next.penalty = BREAK_BEFORE_FORMULA;
    return add_words(composer, text, word_style(composer, FACE_REGULAR, 1), paragraph);
}

bool break_definitions(Printing *printing, const Passage *passage, Breaking breaking)
{
    Press *press = printing->press;
    const Notation **rows =
        ARENA_ARRAY(&press->notation, const Notation *, passage->definition_count);
    for (size_t i = 0; i < passage->definition_count; i++) {
        const Definition *definition = &passage->definitions[i];
        rows[i] = lower_definition(press->lowering, definition->name, definition->value);
        Extent name = typeset_measure(breaking.typesetter, rows[i]->children[0], breaking.style);
        if (name.width > breaking.lead_width)
            breaking.lead_width = name.width;
    }
    bool goes_on = true;
    for (size_t i = 0; goes_on && i < passage->definition_count; i++) {
        breaking.lead = rows[i]->children[0];
        goes_on = break_formula(&breaking, rows[i]->children[2]);
    }
    return goes_on;
}

static Breaking start_breaking(Composer *composer, bool is_indented)
{
    const Spacing *spacing = composer->spacing;
    bool has_room = composer->width == 0 || composer->width >= spacing->narrow;
    composer->indent = is_indented && has_room ? spacing->indent : 0;
    return (Breaking){
        .typesetter = composer->typesetter,
        .style = composer->printing->design->is_inline ? STYLE_TEXT : STYLE_DISPLAY,
        .width = composer->width > 0 ? composer->width - composer->indent : 0,
        .take_line = take_line,
        .context = composer,
    };
}

static bool add_formula(Composer *composer, const Passage *passage)
{
    Breaking breaking = start_breaking(composer, composer->is_report);
    composer->next.gap = composer->spacing->between_passages;
    if (!break_formula(&breaking, printing_formula(composer->printing, passage)))
        return false;
    if (!passage->definition_count)
        return true;
    Paragraph where = {.first = {.gap = composer->spacing->between_passages, .keep_next = true}};
    return add_words(composer, SLICE("where"), word_style(composer, FACE_REGULAR, 1), where) &&
           break_definitions(composer->printing, passage, start_breaking(composer, true));
}

static bool add_passage(Composer *composer, const Passage *passage)
{
    const Statement *statement = &passage->statement;
    composer->printing->press->relay.place = statement->place;
    if (passage_is_formula(passage))
        return add_formula(composer, passage);
    if (!composer->composition->has_words || statement->kind == STATEMENT_FAILED)
        return true;
    return (statement->kind == STATEMENT_HEADING ? add_heading : add_prose)(composer,
                                                                            statement->text);
}

/* Later pages count as depth below the first one's baseline. */
static bool take_page(void *context, const Page *page)
{
    Composer *composer = context;
    Impression *impression = &composer->printing->impression;
    const Box *box = page->box;
    if (!impression->is_known)
        *impression = (Impression){true, box->width, box->height, box->depth};
    else
        impression->depth += box->height + box->depth;
    if (box->width > impression->width)
        impression->width = box->width;
    return composer->composition->handler(composer->composition->context, page);
}

static bool has_words(const Printing *printing)
{
    for (size_t i = 0; i < printing->count; i++) {
        StatementKind kind = printing->passages[i].statement.kind;
        if (kind == STATEMENT_PROSE || kind == STATEMENT_HEADING)
            return true;
    }
    return printing->design->title.length > 0;
}

static void start_pager(Composer *composer)
{
    const Design *design = composer->printing->design;
    PagerSettings settings = {.kind = composer->composition->kind,
                              .leading = composer->spacing->leading,
                              .clearance = composer->spacing->clearance,
                              .handler = take_page,
                              .context = composer};
    if (settings.kind == PAGER_SHEETS) {
        Length room = page_text_width(&design->geometry);
        if (composer->width == 0 || composer->width > room)
            composer->width = room;
        settings.geometry = design->geometry;
        settings.head_style = word_style(composer, FACE_REGULAR, 0.9);
        settings.title = design->title;
    }
    composer->pager = pager_new(&settings);
}

bool compose(Printing *printing, const Composition *composition)
{
    const Design *design = printing->design;
    Composer composer = {
        .printing = printing,
        .composition = composition,
        .spacing = format_is_cells(design->format) ? &cell_spacing : &type_spacing,
        .typesetter = printing_typesetter(printing),
        .width = design->width,
        .is_report = composition->has_words && has_words(printing),
    };
    if (!composer.typesetter)
        return false;
    printing->impression = (Impression){0};
    start_pager(&composer);
    bool goes_on =
        !composition->has_words || !design->title.length || add_title(&composer, design->title);
    for (size_t i = 0; goes_on && i < printing->count; i++) {
        goes_on = add_passage(&composer, &printing->passages[i]);
        typesetter_forget(composer.typesetter);
    }
    goes_on = goes_on && pager_finish(composer.pager);
    pager_free(composer.pager);
    arena_free(&composer.scratch);
    return goes_on;
}
