/* Numbers, names and text that are wider than a line. Text breaks at its blanks; anything else is
 * cut, and a mark at the end of the line says that it goes on. */
#include "notation/breaking/flow.h"

#include "font/math_shapes.h"
#include "text/utf8.h"

static const Length WORD_SPACE = 0.333; /* in ems */
static const float PENALTY_BETWEEN_WORDS = 0.5F;

static Notation *with_text(Arena *arena, const Notation *model, Slice text)
{
    Notation *node = notation_copy(arena, model);
    node->text = arena_copy_slice(arena, text).bytes;
    return node;
}

/* The length in bytes of at most `count` characters, each with its marks. */
static size_t length_of_characters(Slice text, size_t *count)
{
    size_t length = 0, taken = 0;
    for (size_t next = 0; next < text.length; length = next) {
        bool is_mark = code_point_cells(utf8_next(text, &next)) == 0 && length > 0;
        if (!is_mark && taken++ == *count)
            return length;
    }
    *count = taken;
    return length;
}

/* The longest start of the text that fits, but at least one character. */
static Slice start_that_fits(Flow *flow, const Notation *model, Slice text, Length room)
{
    size_t count = room > flow->measures->letter ? (size_t)(room / flow->measures->letter) : 1;
    for (;;) {
        Slice start = {text.bytes, length_of_characters(text, &count)};
        const Notation *node = dressed(flow, with_text(&flow->scratch, model, start));
        Length width = typeset(flow->typesetter, &flow->scratch, node, flow->style)->width;
        arena_reset(&flow->scratch);
        if (width <= room || count <= 1)
            return start;
        size_t share = room > 0 ? (size_t)((Length)count * room / width) : 1;
        count = share >= count ? count - 1 : share ? share : 1;
    }
}

/* In ASCII, one character may be spelled as a word that is wider than a line. Returns the text in
 * that spelling, which can be cut. */
static Slice spelled_out(Flow *flow, Slice text)
{
    MathFont *font = typesetter_font(flow->typesetter);
    ShapeRequest request = {.arena = flow->nodes, .text = text, .alphabet = ALPHABET_UPRIGHT};
    Shape shape;
    return flow->on_grid && font->provider->symbol(font, &request, &shape) ? shape.run.text : text;
}

static void add_in_pieces(Flow *flow, const Notation *model, Slice text)
{
    Length mark = typeset_measure(flow->typesetter, flow->cut_mark, flow->style).width;
    for (bool is_first = true; text.length && !flow->is_stopped; is_first = false) {
        Length room = room_for_row(flow) - mark;
        Slice start = start_that_fits(flow, model, text, room);
        if (!is_ascii(start) && measure(flow, with_text(flow->nodes, model, start)).width >
                                    flow->width - flow->measures->sign_room - mark) {
            text = spelled_out(flow, text);
            start = start_that_fits(flow, model, text, room);
        }
        Notation *node = with_text(flow->nodes, model, start);
        node->atom_class =
            start.length == text.length && is_first ? model->atom_class : ATOM_ORDINARY;
        Extent extent = measure(flow, node);
        flow->joint.is_cut = !is_first;
        if (!is_first)
            set_penalty(flow, BREAK_FORCED);
        add_token(flow, node, &extent);
        text = slice_after(text, start.length);
    }
}

void walk_characters(Flow *flow, const Notation *node, bool is_crowded)
{
    (void)is_crowded;
    Slice rest = slice_of(node->text);
    if (node->kind == NOTATION_SYMBOL) {
        add_in_pieces(flow, node, rest);
        return;
    }
    const Notation *blank = notation_space(flow->nodes, WORD_SPACE);
    Length blank_width = measure(flow, blank).width;
    while (rest.length) {
        const char *end = rest.bytes + rest.length;
        Slice word = slice_split(&rest, ' ');
        add_in_pieces(flow, node, word);
        if (word.bytes + word.length < end && flow->joint.space_width == 0)
            add_space(flow, blank, blank_width);
        if (rest.length)
            set_penalty(flow, PENALTY_BETWEEN_WORDS);
    }
}
