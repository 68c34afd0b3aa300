/* Cuts text into runs of one direction, script and face, and sets the runs side by side. */
#include "layout/words.h"

#include "base/vector.h"
#include "font/fonts.h"
#include "font/shape.h"
#include "text/ascii.h"
#include "text/code_point.h"

#include <unicode/uchar.h>

static const CodePoint isolates[] = {[DIRECTION_OF_TEXT] = FIRST_STRONG_ISOLATE,
                                     [DIRECTION_LEFT_TO_RIGHT] = LEFT_TO_RIGHT_ISOLATE,
                                     [DIRECTION_RIGHT_TO_LEFT] = RIGHT_TO_LEFT_ISOLATE};

/* Positions in a run are floats, which are exact enough for a run of this many bytes. */
enum { LONGEST_RUN = 4096 };

typedef VECTOR(const Box *) BoxList;

static bool clings(CodePoint code)
{
    return code_point_is_mark(code) || code_point_is_invisible(code);
}

/* The end of the letter at `offset`, with its marks. */
static size_t letter_end(Slice text, size_t offset)
{
    utf8_next(text, &offset);
    for (size_t next = offset; next < text.length && clings(utf8_next(text, &next));)
        offset = next;
    return offset;
}

/* A letter and its marks come from one face, or the marks could not be placed. HarfBuzz makes up
 * the blanks and invisible characters that a face lacks. */
static Face *face_for_letter(Face *face, Slice letter)
{
    Face *chosen = face;
    for (size_t offset = 0; offset < letter.length;) {
        CodePoint code = utf8_next(letter, &offset);
        if (face_glyph(chosen, code) || code_point_is_invisible(code) ||
            u_charType((UChar32)code) == U_SPACE_SEPARATOR)
            continue;
        Face *other = face_for_character(face, code);
        if (face_glyph(other, utf8_first(letter)))
            chosen = other;
    }
    return chosen;
}

/* Digits, blanks and punctuation are common to all scripts. */
static UScriptCode script_of(CodePoint code)
{
    UScriptCode script = code_point_script(code);
    return script == USCRIPT_INHERITED ? USCRIPT_COMMON : script;
}

/* Cuts `run->text` where the face or the script changes, and sets the run's face and letter. */
static void take_one_run(TextRun *run)
{
    Slice text = run->text;
    Face *preferred = run->face;
    UScriptCode script = USCRIPT_COMMON;
    size_t offset = 0;
    while (offset < text.length && offset < LONGEST_RUN) {
        Slice letter = {text.bytes + offset, letter_end(text, offset) - offset};
        Face *face = face_for_letter(preferred, letter);
        UScriptCode next = script_of(utf8_first(letter));
        bool changes_script = next != script && next != USCRIPT_COMMON;
        if (offset > 0 && (face != run->face || (changes_script && script != USCRIPT_COMMON)))
            break;
        if (changes_script) {
            script = next;
            run->letter = utf8_first(letter);
        }
        run->face = face;
        offset += letter.length;
    }
    run->text.length = offset;
}

/* The mean of the heights of a small letter and a capital; 0 if the face has none. */
static Length letter_height(Face *face)
{
    uint32_t small = face_glyph(face, 'x');
    uint32_t capital = face_glyph(face, 'H');
    if (!small || !capital)
        return 0;
    return (face_metrics(face, small)->ink.top + face_metrics(face, capital)->ink.top) / 2;
}

/* Greek and Cyrillic from another font look out of place unless they are as tall as the Latin. */
static void match_size(TextRun *run, Face *preferred)
{
    UScriptCode script = script_of(run->letter);
    if (run->face == preferred || face_is_fixed_pitch(preferred) ||
        (script != USCRIPT_LATIN && script != USCRIPT_GREEK && script != USCRIPT_CYRILLIC))
        return;
    if (letter_height(run->face) > 0 && letter_height(preferred) > 0)
        run->size *= letter_height(preferred) / letter_height(run->face);
}

static TextRun run_of(const WordStyle *style, BidiRun part)
{
    return (TextRun){.face = style->face,
                     .size = style->size,
                     .stretch = style->stretch,
                     .text = part.text,
                     .language = style->language,
                     .right_to_left = part.right_to_left};
}

static Box *shaped_box(Arena *arena, const TextRun *run)
{
    Length width = 0;
    GlyphRun glyphs = shape_text(arena, run, &width);
    return box_glyphs(arena, glyphs, width);
}

static void add_runs(BoxList *boxes, Arena *arena, const WordStyle *style, BidiRun part)
{
    size_t first = boxes->count;
    while (part.text.length > 0) {
        TextRun run = run_of(style, part);
        take_one_run(&run);
        match_size(&run, style->face);
        vector_push(boxes, shaped_box(arena, &run));
        part.text = slice_after(part.text, run.text.length);
    }
    for (size_t end = boxes->count; part.right_to_left && first + 1 < end; first++, end--) {
        const Box *box = boxes->items[first];
        boxes->items[first] = boxes->items[end - 1];
        boxes->items[end - 1] = box;
    }
}

static bool is_one_plain_run(const WordStyle *style, Slice text)
{
    if (text.length > LONGEST_RUN || style->direction == DIRECTION_RIGHT_TO_LEFT)
        return false;
    for (size_t i = 0; i < text.length; i++) {
        unsigned char byte = (unsigned char)text.bytes[i];
        if (byte >= 0x80 || !face_glyph(style->face, byte))
            return false;
    }
    return true;
}

static Box *glyphs_box(Arena *arena, const WordStyle *style, Slice text)
{
    BidiRun whole = {text, false};
    if (is_one_plain_run(style, text)) {
        TextRun run = run_of(style, whole);
        return shaped_box(arena, &run);
    }
    BidiRun *parts = &whole;
    size_t count = 1;
    if (style->direction == DIRECTION_RIGHT_TO_LEFT || bidi_has_right_to_left(text))
        count = bidi_runs(arena, text, style->direction, &parts);

    BoxList boxes = {0};
    for (size_t i = 0; i < count; i++)
        add_runs(&boxes, arena, style, parts[i]);
    Box *row = box_row(arena, boxes.items, boxes.count);
    vector_free(&boxes);
    return row;
}

static Box *cells_box(Arena *arena, const WordStyle *style, Slice text)
{
    if (is_ascii(text))
        return box_cells(arena, text);
    if (style->ascii)
        return box_cells(arena, ascii_spelling(arena, text));
    if (!bidi_has_right_to_left(text))
        return box_cells(arena, text);
    char *bytes = arena_allocate(arena, text.length + 2 * UTF8_MAX_LENGTH);
    size_t length = utf8_encode(isolates[style->direction], bytes);
    memcpy(bytes + length, text.bytes, text.length);
    length += text.length;
    length += utf8_encode(END_OF_ISOLATE, bytes + length);
    return box_cells(arena, (Slice){bytes, length});
}

/* A tab or a line end has no glyph, and would break a row of cells. */
static Slice with_controls_blanked(Arena *arena, Slice text)
{
    char *copy = NULL;
    for (size_t i = 0; i < text.length; i++) {
        if ((unsigned char)text.bytes[i] >= ' ' && text.bytes[i] != '\x7f')
            continue;
        if (!copy)
            copy = arena_copy(arena, text.bytes, text.length);
        copy[i] = ' ';
    }
    return copy ? (Slice){copy, text.length} : text;
}

Box *words_box(Arena *arena, const WordStyle *style, Slice text)
{
    if (text.length == 0)
        return box_blank(arena, 0, style->face ? 0 : 1, 0);
    text = with_controls_blanked(arena, text);
    return style->face ? glyphs_box(arena, style, text) : cells_box(arena, style, text);
}

size_t words_fitting(Arena *arena, const WordStyle *style, Slice text, Length width)
{
    size_t offset = 0;
    while (offset < text.length) {
        size_t end = letter_end(text, offset);
        width -= words_box(arena, style, (Slice){text.bytes + offset, end - offset})->width;
        if (width < 0)
            break;
        offset = end;
    }
    return offset;
}

Box *words_box_within(Arena *arena, const WordStyle *style, Slice text, Length width)
{
    Box *box = words_box(arena, style, text);
    if (box->width <= width)
        return box;
    Length room = width - words_box(arena, style, SLICE("…"))->width;
    Slice start = slice_trim((Slice){text.bytes, words_fitting(arena, style, text, room)});
    return words_box(arena, style, arena_format(arena, "%.*s…", SLICE_FORMAT(start)));
}
