/* Cuts spans into words, has the breaker choose the lines, and then shapes each line afresh, so
 * that kerning and the order of right-to-left words come out as in unbroken text. */
#include "layout/paragraph.h"

#include "layout/breaker.h"

#include <math.h>
#include <unicode/ubrk.h>
#include <unicode/uchar.h>

/* For breaks where there is no blank, in lines. */
static const float at_a_joint = 0.2F, inside_a_word = 5, between_spans = 50;
/* Ragged lines need not be as even as those that are to be stretched. */
static const double justified_evenness = 4, ragged_evenness = 1;
/* A line that needs wider spaces than this, in em, is left ragged. */
static const Length most_stretch = 0.6;

typedef struct {
    const Span *span;
    Direction direction; /* of the span */
    Slice text;          /* within the span's tidied text; empty for a box */
} Word;

typedef struct {
    const Paragraph *paragraph;
    Length width; /* of a line, without its indent */
    Direction direction, span_direction;
    VECTOR(Word) words;
    VECTOR(Piece) pieces; /* one a word */
    Length glue;          /* before the next word */
    float penalty;        /* likewise */
    Arena arena;
    Arena scratch;
} Setter;

static Length width_of(Setter *setter, const Span *span, Slice text)
{
    arena_reset(&setter->scratch);
    return words_box(&setter->scratch, &span->style, text)->width;
}

static void add_piece(Setter *setter, const Span *span, Slice text, Length width)
{
    vector_push(&setter->words, (Word){span, setter->span_direction, text});
    Length indent = setter->pieces.count > 0 ? setter->paragraph->hang : 0;
    vector_push(&setter->pieces, (Piece){.width = width,
                                         .indent = indent,
                                         .glue = setter->glue,
                                         .penalty = setter->penalty});
    setter->glue = 0;
}

static void add_word(Setter *setter, const Span *span, Slice word)
{
    Length width = width_of(setter, span, word);
    Length room = setter->width - setter->paragraph->hang;
    if (width <= room) {
        add_piece(setter, span, word, width);
        return;
    }
    while (word.length > 0) {
        size_t length = words_fitting(&setter->scratch, &span->style, word, room);
        if (length == 0)
            utf8_next(word, &length);
        Slice part = {word.bytes, length};
        add_piece(setter, span, part, width_of(setter, span, part));
        setter->penalty = inside_a_word;
        word = slice_after(word, length);
    }
}

static bool is_written_without_spaces(Slice text)
{
    for (size_t offset = 0; offset < text.length;) {
        CodePoint code = utf8_next(text, &offset);
        int kind = code < 0x80 ? 0 : u_getIntPropertyValue((UChar32)code, UCHAR_LINE_BREAK);
        if (kind == U_LB_IDEOGRAPHIC || kind == U_LB_COMPLEX_CONTEXT)
            return true;
    }
    return false;
}

/* Chinese, Japanese and Thai break where Unicode's rules and ICU's dictionaries say. */
static bool add_unspaced_words(Setter *setter, const Span *span, Slice text)
{
    UErrorCode status = U_ZERO_ERROR;
    UText *source = utext_openUTF8(NULL, text.bytes, (int64_t)text.length, &status);
    UBreakIterator *breaks = ubrk_open(UBRK_LINE, "", NULL, 0, &status);
    if (U_SUCCESS(status))
        ubrk_setUText(breaks, source, &status);
    for (int32_t start = 0, end = 0; U_SUCCESS(status) && (end = ubrk_next(breaks)) != UBRK_DONE;
         start = end) {
        add_word(setter, span, slice_between(text.bytes + start, text.bytes + end));
        setter->penalty = 0;
    }
    ubrk_close(breaks);
    utext_close(source);
    return U_SUCCESS(status);
}

/* After a hyphen between letters, or after a single stroke in a web address. */
static bool is_joint(const Span *span, const char *next)
{
    if (span->url)
        return next[-1] == '/' && next[-2] != '/' && next[0] != '/';
    return next[-1] == '-' && is_ascii_letter(next[-2]) && is_ascii_letter(next[0]);
}

static void add_jointed_word(Setter *setter, const Span *span, Slice text)
{
    size_t start = 0;
    for (size_t i = 3; i + 2 < text.length; i++)
        if (is_joint(span, text.bytes + i)) {
            add_word(setter, span, (Slice){text.bytes + start, i - start});
            setter->penalty = at_a_joint;
            start = i;
        }
    add_word(setter, span, slice_after(text, start));
}

static Slice with_single_spaces(Arena *arena, Slice text)
{
    char *bytes = arena_allocate(arena, text.length);
    size_t length = 0;
    for (size_t i = 0; i < text.length; i++)
        if (!is_ascii_space(text.bytes[i]))
            bytes[length++] = text.bytes[i];
        else if (length == 0 || bytes[length - 1] != ' ')
            bytes[length++] = ' ';
    return (Slice){bytes, length};
}

static void add_span(Setter *setter, const Span *span)
{
    if (setter->glue == 0)
        setter->penalty = between_spans;
    if (span->box) {
        add_piece(setter, span, SLICE(""), span->box->width);
        return;
    }
    setter->span_direction =
        span->style.direction ? span->style.direction : bidi_direction(span->text);
    if (setter->direction == DIRECTION_OF_TEXT && span->style.face)
        setter->direction = setter->span_direction;

    Length space = width_of(setter, span, SLICE(" "));
    Slice rest = with_single_spaces(&setter->arena, span->text);
    while (rest.length > 0) {
        size_t length = rest.length;
        Slice word = slice_split(&rest, ' ');
        if (word.length > 0 &&
            !(is_written_without_spaces(word) && add_unspaced_words(setter, span, word)))
            add_jointed_word(setter, span, word);
        if (word.length < length) {
            setter->glue = space;
            setter->penalty = 0;
        }
    }
}

/* What each space must gain for the line to reach the margin. */
static Length stretch_of(const Setter *setter, size_t first, size_t end)
{
    const WordStyle *style = &setter->words.items[first].span->style;
    if (!setter->paragraph->justified || !style->face || end == setter->words.count)
        return 0;
    Length room =
        setter->width - setter->pieces.items[first].indent - setter->pieces.items[first].width;
    unsigned spaces = 0;
    for (size_t i = first + 1; i < end; i++) {
        room -= setter->pieces.items[i].glue + setter->pieces.items[i].width;
        spaces += setter->pieces.items[i].glue > 0;
    }
    return spaces && room / spaces <= most_stretch * style->size ? room / spaces : 0;
}

/* Words of one span, from `first` to `last`. */
static const Box *phrase_box(Setter *setter, const Word *first, const Word *last, Length stretch)
{
    const Span *span = first->span;
    const Box *box = span->box;
    if (!box) {
        WordStyle style = span->style;
        style.stretch = stretch;
        style.direction = first->direction;
        box = words_box(&setter->scratch, &style,
                        slice_between(first->text.bytes, last->text.bytes + last->text.length));
    }
    return span->url ? box_link(&setter->scratch, BOX_URL, box, slice_of(span->url)) : box;
}

static const Box *text_of_line(Setter *setter, size_t first, size_t end)
{
    const Word *words = setter->words.items;
    Length stretch = stretch_of(setter, first, end);
    Placed *phrases = ARENA_ARRAY(&setter->scratch, Placed, end - first);
    size_t count = 0;
    Length x = 0;
    for (size_t start = first, next = first; start < end; start = next) {
        while (next < end && words[next].span == words[start].span)
            next++;
        if (start > first && setter->pieces.items[start].glue > 0)
            x += setter->pieces.items[start].glue + stretch;
        const Box *phrase = phrase_box(setter, &words[start], &words[next - 1], stretch);
        phrases[count++] = (Placed){phrase, x, 0};
        x += phrase->width;
    }
    for (size_t i = 0; setter->direction == DIRECTION_RIGHT_TO_LEFT && i < count; i++)
        phrases[i].x = x - phrases[i].x - phrases[i].box->width;
    return box_group_in_place(&setter->scratch, phrases, count);
}

static const Box *line_box(Setter *setter, size_t first, size_t end)
{
    const Paragraph *paragraph = setter->paragraph;
    arena_reset(&setter->scratch);
    const Box *text = text_of_line(setter, first, end);
    Length hang = setter->pieces.items[first].indent;
    Length room = paragraph->width > 0 ? fmax(setter->width - hang - text->width, 0) : 0;
    Length x = paragraph->indent;
    if (paragraph->centred)
        x += paragraph->spans[0].style.face ? room / 2 : floor(room / 2);
    else if (setter->direction == DIRECTION_RIGHT_TO_LEFT && !paragraph->flush_left)
        x += room;
    else
        x += hang;

    Placed parts[] = {{paragraph->label, 0, 0}, {text, x, 0}};
    bool has_label = first == 0 && paragraph->label;
    return box_group(&setter->scratch, has_label ? parts : parts + 1, has_label ? 2 : 1);
}

static bool add_lines(Pager *pager, Setter *setter, const BreakList *starts)
{
    PagerLine line = setter->paragraph->first;
    for (size_t i = 0; i < starts->count; i++) {
        size_t end = i + 1 < starts->count ? starts->items[i + 1] : setter->words.count;
        if (i > 0)
            line =
                (PagerLine){.indent = line.indent,
                            .penalty = i == 1 || i + 1 == starts->count ? PAGER_STRANDS_A_LINE : 0,
                            .keep_next = line.keep_next,
                            .mark = line.mark};
        line.box = line_box(setter, starts->items[i], end);
        if (!pager_add(pager, &line))
            return false;
    }
    return true;
}

bool paragraph_add(Pager *pager, const Paragraph *paragraph)
{
    Setter setter = {.paragraph = paragraph,
                     .direction = paragraph->direction,
                     .width = paragraph->width > 0 ? fmax(paragraph->width - paragraph->indent, 1)
                                                   : 1e15};
    for (size_t i = 0; i < paragraph->span_count; i++)
        add_span(&setter, &paragraph->spans[i]);

    double evenness = paragraph->justified ? justified_evenness : ragged_evenness;
    BreakList starts = {0};
    if (setter.pieces.count > 0)
        break_lines(setter.pieces.items, setter.pieces.count, setter.width, evenness, &starts);
    bool added = add_lines(pager, &setter, &starts);

    vector_free(&starts);
    vector_free(&setter.words);
    vector_free(&setter.pieces);
    arena_free(&setter.arena);
    arena_free(&setter.scratch);
    return added;
}
