/* The provider for terminals, whose glyphs are characters in cells. */
#include "font/cell_table.h"

#include "fonts/cell_fonts.h"
#include "text/nfc.h"

#include <assert.h>
#include <math.h>
#include <unicode/uchar.h>

typedef struct {
    MathFont base;
    CellRepertoire repertoire;
    CellTable table;
    Map bars; /* from a character to the longest Slice of it so far, which shorter bars share */
    Arena arena;
    Buffer text; /* being put together */
} CellFont;

static const Slice *look_up(const MathFont *font, CellProperty property, CodePoint code)
{
    return cell_table_find(&((const CellFont *)font)->table, property, code);
}

static Slice take_text(CellFont *font, Arena *arena)
{
    Slice text = arena_copy_slice(arena, buffer_slice(&font->text));
    font->text.length = 0;
    return text;
}

static Shape sized_row(Slice text, size_t cells)
{
    Length width = (Length)cells;
    return (Shape){
        .run.text = text, .width = width, .height = text.length > 0, .accent_x = width / 2};
}

static Shape row_shape(Slice text)
{
    return sized_row(text, text_cells(text));
}

static void add_escape(Buffer *text, CodePoint code)
{
    buffer_format(text, code > 0xFFFF ? "\\U%08x" : "\\u%04x", code);
}

/* Returns whether it added a word, which the next letter must not touch. */
static bool add_character(CellFont *font, CodePoint code, bool may_escape)
{
    Buffer *text = &font->text;
    const Slice *spelling = look_up(&font->base, CELL_SPELL, code);
    if (spelling) {
        bool is_word = spelling->length > 1 && is_ascii_letter(spelling->bytes[0]);
        if (is_word && text->length > 0 && is_ascii_letter(text->bytes[text->length - 1]))
            buffer_add_byte(text, ' ');
        buffer_add(text, *spelling);
        return is_word && is_ascii_alphanumeric(spelling->bytes[spelling->length - 1]);
    }
    if (u_isUWhiteSpace((UChar32)code))
        buffer_add_byte(text, ' ');
    else if (u_hasBinaryProperty((UChar32)code, UCHAR_DEFAULT_IGNORABLE_CODE_POINT))
        return false;
    else if (u_charType((UChar32)code) == U_CONTROL_CHAR ||
             (code > '~' && may_escape && font->repertoire == CELLS_ASCII))
        add_escape(text, code);
    else
        buffer_add_code_point(text, code);
    return false;
}

/* A letter of another alphabet is shown as the font says, or else as Unicode has it. */
static bool add_letter(CellFont *font, CodePoint plain, Alphabet alphabet, bool may_escape)
{
    CodePoint letter = alphabet_letter(alphabet, plain);
    const Slice *around = look_up(&font->base, CELL_ALPHABET, alphabet_letter(alphabet, 'A'));
    if (letter == plain || !around || look_up(&font->base, CELL_SPELL, letter))
        return add_character(font, letter, may_escape);
    buffer_add(&font->text, around[0]);
    bool is_word = add_character(font, plain, may_escape);
    buffer_add(&font->text, around[1]);
    return is_word && around[1].length == 0;
}

static bool is_printable_ascii(Slice text)
{
    for (size_t i = 0; i < text.length; i++)
        if (text.bytes[i] < ' ' || text.bytes[i] > '~')
            return false;
    return true;
}

static Slice spell(CellFont *font, Arena *arena, Slice text, Alphabet alphabet, bool may_escape)
{
    bool after_word = false;
    for (size_t offset = 0; offset < text.length;) {
        Alphabet own = alphabet;
        CodePoint plain = alphabet_plain(utf8_next(text, &offset), &own);
        if (after_word && plain <= '~' && is_ascii_letter((int)plain))
            buffer_add_byte(&font->text, ' ');
        after_word = add_letter(font, plain, own, may_escape);
    }
    return take_text(font, arena);
}

static bool find_symbol(MathFont *base, const ShapeRequest *request, Shape *shape)
{
    CellFont *font = (CellFont *)base;
    Slice text = request->text;
    if (!is_printable_ascii(text)) {
        *shape = row_shape(spell(font, request->arena, text, request->alphabet, true));
    } else if (request->alphabet <= ALPHABET_ITALIC || text.length == 0 ||
               !is_ascii_alphanumeric(text.bytes[0])) {
        *shape = sized_row(text, text.length);
    } else {
        const Slice *around = look_up(base, CELL_ALPHABET, alphabet_letter(request->alphabet, 'A'));
        *shape =
            row_shape(around && text.length > 1
                          ? arena_format(request->arena, "%.*s%.*s%.*s", SLICE_FORMAT(around[0]),
                                         SLICE_FORMAT(text), SLICE_FORMAT(around[1]))
                          : spell(font, request->arena, text, request->alphabet, true));
    }
    return true;
}

/* Leaves out the tiers that have no rows. */
static Shape tiered_shape(Arena *arena, const Tier *tiers, size_t count, Length height)
{
    Tier *kept = ARENA_ARRAY(arena, Tier, count);
    Shape shape = {.tiers = kept, .height = height, .depth = -height};
    for (size_t i = 0; i < count; i++) {
        if (tiers[i].rows > 0)
            kept[shape.tier_count++] = tiers[i];
        shape.depth += (Length)tiers[i].rows;
        shape.width = fmax(shape.width, (Length)text_cells(tiers[i].text));
    }
    shape.accent_x = shape.width / 2;
    return shape;
}

static bool find_display_operator(MathFont *font, const ShapeRequest *request, Shape *shape)
{
    const Slice *rows = look_up(font, CELL_DISPLAY, utf8_only(request->text));
    if (!rows)
        return false;
    Tier tiers[] = {{rows[0], 1}, {rows[1], 1}, {rows[2], 1}};
    *shape = tiered_shape(request->arena, tiers, COUNT_OF(tiers), 2);
    return true;
}

/* The middle piece is on the baseline, unless an end piece is. */
static bool find_tall(MathFont *font, const ShapeRequest *request, Length height, Length depth,
                      Shape *shape)
{
    const Slice *pieces = look_up(font, CELL_TALL, utf8_only(request->text));
    if (!pieces || height + depth < 2)
        return false;
    size_t inner = (size_t)(height + depth) - 2, middle = inner > 0;
    size_t above = height >= 2 && depth >= 1 ? (size_t)height - 2 : (inner - middle) / 2;
    Tier tiers[] = {
        {pieces[PIECE_FIRST], 1},       {pieces[PIECE_EXTENDER], above},
        {pieces[PIECE_MIDDLE], middle}, {pieces[PIECE_EXTENDER], inner - middle - above},
        {pieces[PIECE_LAST], 1},
    };
    *shape = tiered_shape(request->arena, tiers, COUNT_OF(tiers), height);
    return true;
}

static void add_repeated(Buffer *text, Slice piece, size_t count)
{
    for (size_t i = 0; i < count; i++)
        buffer_add(text, piece);
}

/* Bars share their bytes, or a continued fraction would take memory by the square of its depth. */
static Slice bar_of(CellFont *font, Slice piece, size_t cells)
{
    MapValue *known = map_insert(&font->bars, utf8_first(piece));
    const Slice *longest = known->pointer;
    if (!longest || longest->length < cells * piece.length) {
        add_repeated(&font->text, piece, 2 * cells);
        Slice bar = take_text(font, &font->arena);
        known->pointer = longest = arena_copy(&font->arena, &bar, sizeof bar);
    }
    return (Slice){longest->bytes, cells * piece.length};
}

static bool find_wide(MathFont *base, const ShapeRequest *request, Length width, Fit fit,
                      Shape *shape)
{
    CellFont *font = (CellFont *)base;
    CodePoint code = utf8_only(request->text);
    size_t cells = (size_t)fmax(width, 0);
    const Slice *pieces = look_up(base, CELL_BAR, code);
    if (pieces) {
        *shape = sized_row(bar_of(font, *pieces, cells), cells);
        return true;
    }
    pieces = look_up(base, CELL_WIDE, code);
    if (!pieces)
        return false;
    size_t fixed = text_cells(pieces[PIECE_FIRST]) + text_cells(pieces[PIECE_MIDDLE]) +
                   text_cells(pieces[PIECE_LAST]);
    if (cells < fixed && fit == FIT_AT_MOST)
        return false;
    size_t rest = cells > fixed ? cells - fixed : 0;
    buffer_add(&font->text, pieces[PIECE_FIRST]);
    add_repeated(&font->text, pieces[PIECE_EXTENDER], rest / 2);
    buffer_add(&font->text, pieces[PIECE_MIDDLE]);
    add_repeated(&font->text, pieces[PIECE_EXTENDER], rest - rest / 2);
    buffer_add(&font->text, pieces[PIECE_LAST]);
    *shape = row_shape(take_text(font, request->arena));
    return true;
}

static bool find_accent(MathFont *base, const ShapeRequest *request, Shape *shape)
{
    const Slice *alone = look_up(base, CELL_ACCENT, utf8_only(request->text));
    if (alone) {
        *shape = row_shape(*alone);
        return true;
    }
    find_symbol(base, request, shape);
    if (shape->width == 0) /* a combining mark needs something to sit on */
        *shape = row_shape(arena_format(request->arena, " %.*s", SLICE_FORMAT(shape->run.text)));
    return true;
}

static Length find_kern(MathFont *font, uint32_t glyph, Corner corner, Length height)
{
    (void)font, (void)glyph, (void)corner, (void)height;
    return 0;
}

static void free_font(MathFont *base)
{
    CellFont *font = (CellFont *)base;
    cell_table_free(&font->table);
    map_free(&font->bars);
    arena_free(&font->arena);
    buffer_free(&font->text);
    free(font);
}

MathFont *math_font_cells(CellRepertoire repertoire)
{
    static const MathProvider provider = {
        .symbol = find_symbol,
        .display_operator = find_display_operator,
        .tall = find_tall,
        .wide = find_wide,
        .accent = find_accent,
        .kern = find_kern,
        .free = free_font,
    };
    CellFont *font = allocate_zeroed(1, sizeof *font);
    font->base = (MathFont){.provider = &provider, .scales = {1, 1, 1}};
    font->repertoire = repertoire;
    size_t faulty_line = cell_table_read(
        &font->table, repertoire == CELLS_ASCII ? SLICE(ASCII_CELLS) : SLICE(UNICODE_CELLS));
    assert(faulty_line == 0);
    (void)faulty_line;
    memcpy(font->base.constants, font->table.constants, sizeof font->base.constants);
    return &font->base;
}

Slice cell_font_script(MathFont *font, Arena *arena, Slice text, bool is_superscript)
{
    CellFont *cells = (CellFont *)font;
    CellProperty property = is_superscript ? CELL_SUPERSCRIPT : CELL_SUBSCRIPT;
    for (size_t offset = 0; offset < text.length;) {
        const Slice *small = look_up(font, property, utf8_next(text, &offset));
        if (!small) {
            cells->text.length = 0;
            return (Slice){0};
        }
        buffer_add(&cells->text, *small);
    }
    return take_text(cells, arena);
}

Slice cell_font_accented(MathFont *font, Arena *arena, Slice letter, CodePoint accent)
{
    CellFont *cells = (CellFont *)font;
    const Slice *mark = look_up(font, CELL_MARK, accent);
    CodePoint code = utf8_only(letter);
    if (!mark || !code)
        return (Slice){0};
    CodePoint composed = code_point_compose(code, utf8_first(*mark));
    buffer_add_code_point(&cells->text, composed ? composed : code);
    if (!composed)
        buffer_add(&cells->text, *mark);
    return take_text(cells, arena);
}

Slice cell_font_words(MathFont *font, Arena *arena, Slice text)
{
    if (is_printable_ascii(text))
        return text;
    return spell((CellFont *)font, arena, text, ALPHABET_UPRIGHT, false);
}

CellRepertoire cell_font_repertoire(const MathFont *font)
{
    return ((const CellFont *)font)->repertoire;
}
