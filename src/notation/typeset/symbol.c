/* The leaves: symbols, large operators, words and spaces. */
#include "notation/typeset/setting.h"

#include "font/fonts.h"
#include "layout/words.h"
#include "notation/characters.h"
#include "text/nfc.h"

#include <unicode/uchar.h>

static Contour contour_of(CodePoint code)
{
    if (code < 0x80)
        return is_ascii_letter((int)code)  ? CONTOUR_LETTER
               : is_ascii_digit((int)code) ? CONTOUR_DIGIT
                                           : CONTOUR_NONE;
    return u_isalpha((UChar32)code) ? CONTOUR_LETTER : CONTOUR_NONE;
}

/* `text` is what is seen, so a Greek letter that is spelled out is a word. */
static void find_contours(Item *item, Slice text)
{
    if (text.length == 0)
        return;
    size_t second = 0, last = text.length - 1;
    while (last > 0 && utf8_is_continuation(text.bytes[last]))
        last--;
    Contour left = contour_of(utf8_next(text, &second));
    Contour right = last == 0 ? left : contour_of(utf8_next(text, &last));
    if (left == CONTOUR_LETTER && second < text.length &&
        contour_of(utf8_next(text, &second)) != CONTOUR_NONE) {
        left = CONTOUR_WORD;
        right = right == CONTOUR_NONE ? right : CONTOUR_WORD;
    }
    item->left.contour = (uint8_t)left;
    item->right.contour = (uint8_t)right;
}

/* The text face that goes with the math font and has that alphabet, or NULL. */
static Face *prose_face(const Typesetter *typesetter, Alphabet alphabet)
{
    static const FaceStyle styles[] = {
        [ALPHABET_UPRIGHT] = FACE_REGULAR,
        [ALPHABET_ITALIC] = FACE_ITALIC,
        [ALPHABET_BOLD] = FACE_BOLD,
        [ALPHABET_BOLD_ITALIC] = FACE_BOLD_ITALIC,
    };
    if (alphabet >= COUNT_OF(styles))
        return NULL;
    Face *regular = face_for_prose(typesetter->font->face);
    Face *styled = face_styled(regular, styles[alphabet]);
    return alphabet == ALPHABET_UPRIGHT || styled != regular ? styled : NULL;
}

/* Shapes the text as prose is shaped, with fallback fonts. */
static const Box *shaped_words(Typesetter *typesetter, const ShapeRequest *request)
{
    Face *face = prose_face(typesetter, request->alphabet);
    Slice text = request->text;
    if (!face) {
        face = typesetter->font->face;
        char *letters = ARENA_ARRAY(request->arena, char, text.length *UTF8_MAX_LENGTH);
        size_t length = 0;
        for (size_t offset = 0; offset < text.length;)
            length += utf8_encode(alphabet_letter(request->alphabet, utf8_next(text, &offset)),
                                  letters + length);
        text = (Slice){letters, length};
    }
    return words_box(request->arena, &(WordStyle){.face = face, .size = request->size.em}, text);
}

static Item shape_item(Typesetter *typesetter, const Shape *shape)
{
    Item item = item_of(shape_box(typesetter, shape), CONTOUR_NONE, 0);
    item.italic = (float)shape->italic;
    item.accent_x = (float)(shape->accent_x - shape->width / 2);
    find_contours(&item, shape->run.text);
    if (shape->run.count == 1 || item.right.contour != CONTOUR_WORD)
        item.traits = ITEM_CHARACTER | ITEM_CHARACTER_FIRST;
    return item;
}

/* Math italic letters are spaced to read as a product, so a name takes text italics. */
static bool is_italic_name(const Typesetter *typesetter, const ShapeRequest *request)
{
    Slice text = request->text;
    return !typesetter->on_grid && request->alphabet == ALPHABET_ITALIC && text.length > 1 &&
           is_ascii_letter(text.bytes[0]) && is_ascii_letter(text.bytes[1]) &&
           prose_face(typesetter, ALPHABET_ITALIC);
}

static Item set_request(Typesetter *typesetter, const ShapeRequest *request)
{
    Shape shape;
    if (!is_italic_name(typesetter, request) &&
        typesetter->font->provider->symbol(typesetter->font, request, &shape))
        return shape_item(typesetter, &shape);
    Item item = item_of(shaped_words(typesetter, request), CONTOUR_NONE, ITEM_CHARACTER_FIRST);
    item.italic = (float)(box_bounds(item.box).right - item.box->width);
    find_contours(&item, request->text);
    return item;
}

Item set_characters(Typesetter *typesetter, Setting setting, Slice text)
{
    ShapeRequest request = request_for(typesetter, setting, text);
    return set_request(typesetter, &request);
}

/* Rule 13. */
static Item set_large(Typesetter *typesetter, Setting setting, const ShapeRequest *request)
{
    MathFont *font = typesetter->font;
    Shape shape;
    Item item =
        setting.style == STYLE_DISPLAY && font->provider->display_operator(font, request, &shape)
            ? shape_item(typesetter, &shape)
            : set_request(typesetter, request);
    Length middle = (item.box->height - item.box->depth) / 2;
    item.box = raised(typesetter, item.box, constant(typesetter, setting, AXIS_HEIGHT) - middle);
    item.traits = ITEM_LARGE | ITEM_CHARACTER_FIRST;
    if (item.box->depth > 0 && typesetter->on_grid) {
        item.traits |= ITEM_TALL;
        item.left.contour = item.right.contour = CONTOUR_APART;
    }
    return item;
}

static bool is_math_accent(CodePoint code)
{
    return (code >= 0x300 && code <= 0x308) || code == 0x30A || code == 0x30C || code == 0x20D7;
}

/* Splits a Latin or Greek letter with one accent, whether or not Unicode composes the two, or any
 * character with a stroke through it. */
static bool split_accent(Slice text, CodePoint *letter, CodePoint *accent)
{
    size_t offset = 0;
    *letter = utf8_next(text, &offset);
    *accent = utf8_only(slice_after(text, offset));
    bool may_be_composed = (*letter >= U'À' && *letter <= U'ȳ') || *letter >> 8 == U'ẋ' >> 8;
    if (offset == text.length && may_be_composed) {
        CodePoint parts[DECOMPOSITION_LENGTH];
        if (code_point_decompose(*letter, DECOMPOSE_FULLY, parts) != 2)
            return false;
        *letter = parts[0];
        *accent = parts[1];
    }
    return *accent == NEGATION_SLASH ||
           (is_math_accent(*accent) && *letter <= U'ϵ' && u_isalpha((UChar32)*letter));
}

static Slice character_text(Arena *arena, CodePoint code)
{
    char *bytes = arena_allocate(arena, UTF8_MAX_LENGTH);
    return (Slice){bytes, utf8_encode(code, bytes)};
}

static Item set_ordinary(Typesetter *typesetter, Setting setting, ShapeRequest *request)
{
    CodePoint letter, accent;
    if (request->text.length < 2 || (unsigned char)request->text.bytes[1] < 0x80 ||
        !split_accent(request->text, &letter, &accent))
        return set_request(typesetter, request);
    request->text = character_text(typesetter->arena, letter);
    return put_accent(typesetter, setting, set_request(typesetter, request),
                      character_text(typesetter->arena, accent), 0);
}

Item set_symbol(Typesetter *typesetter, Setting setting, const Notation *node)
{
    ShapeRequest request = request_for(typesetter, setting, slice_of(node->text));
    request.alphabet = node->variety;
    Item item = node->flags & NOTATION_LARGE ? set_large(typesetter, setting, &request)
                                             : set_ordinary(typesetter, setting, &request);
    if (node->atom_class == ATOM_BINARY && item.left.contour == CONTOUR_NONE)
        item.left.contour = item.right.contour = CONTOUR_SIGN;
    if (node->flags & NOTATION_STRETCHY)
        item.traits |= ITEM_STRETCHES;
    return with_class(item, node->atom_class);
}

Item set_text(Typesetter *typesetter, Setting setting, const Notation *node)
{
    MathFont *font = typesetter->font;
    ShapeRequest request = request_for(typesetter, setting, slice_of(node->text));
    request.alphabet = node->variety;
    const Box *box;
    Shape shape;
    if (typesetter->on_grid) {
        WordStyle style = {.ascii = cell_font_repertoire(font) == CELLS_ASCII};
        request.text = cell_font_words(font, request.arena, request.text);
        box = words_box(request.arena, &style, request.text);
    } else if (request.size.level > 0 && request.alphabet == ALPHABET_UPRIGHT &&
               is_ascii(request.text) && font->provider->symbol(font, &request, &shape)) {
        box = shape_box(typesetter, &shape); /* only the math font has forms for scripts */
    } else {
        box = shaped_words(typesetter, &request);
    }
    Item item = item_of(box, CONTOUR_NONE, ITEM_SEVERAL);
    find_contours(&item, request.text);
    return with_class(item, node->atom_class);
}

Item set_space(Typesetter *typesetter, Setting setting, const Notation *node)
{
    Length em = node->flags & NOTATION_SCALED ? em_of(typesetter, setting) : setting.zoom;
    Length width = ems_across(typesetter, node->attributes->width * em);
    return item_of(box_blank(typesetter->arena, width, 0, 0), CONTOUR_NONE, ITEM_BLANK);
}
