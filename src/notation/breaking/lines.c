/* Turns tokens into lines. It breaks a window of them at a time, and keeps back the last few lines,
 * so that memory is flat and what follows can still move the breaks that it would matter to. */
#include "notation/breaking/flow.h"

#include <math.h>

enum { LINES_KEPT_BACK = 4, LEAST_WINDOW = 1024 };

/* How much an empty line costs more than a full one; see break_lines(). */
static const double EVENNESS = 1;

static void keep_line(Flow *flow, const MathLine *line)
{
    const Notation *parts[] = {notation_space(flow->nodes, line->indent / flow->measures->em),
                               line->row};
    vector_push(flow->kept_lines, notation_row(flow->nodes, ROW_PLAIN, parts, COUNT_OF(parts)));
}

static Arena *row_arena(Flow *flow)
{
    return flow->kept_lines ? flow->nodes : &flow->scratch;
}

void give_line(Flow *flow, MathLine line)
{
    line.is_first = flow->lines_given++ == 0;
    if (line.tag)
        line.tag_box = typeset(flow->typesetter, &flow->scratch, line.tag, flow->style);
    if (flow->kept_lines)
        keep_line(flow, &line);
    else if (!flow->is_stopped)
        flow->is_stopped = !flow->request->take_line(flow->request->context, &line);
    arena_reset(&flow->scratch);
}

/* Makes one product of the nodes from `start` on, so that they are spaced as factors. */
static void close_product(Flow *flow, size_t start)
{
    NotationList *row = &flow->row;
    if (row->count - start < 2)
        return;
    row->items[start] =
        notation_row(row_arena(flow), ROW_PRODUCT, row->items + start, row->count - start);
    row->count = start + 1;
}

static const Notation *row_of(Flow *flow, size_t first, size_t end)
{
    const Token *tokens = flow->tokens.items;
    NotationList *row = &flow->row;
    row->count = 0;
    if (first < end && tokens[first].needs_sign)
        vector_push(row, flow->times);
    size_t product = row->count;
    for (size_t i = first; i < end; i++) {
        if (!tokens[i].is_factor) {
            close_product(flow, product);
            product = row->count;
        }
        if (i > first && tokens[i].space)
            vector_push(row, tokens[i].space);
        vector_push(row, tokens[i].node);
    }
    close_product(flow, product);
    if (first < end && tokens[end - 1].is_cut)
        vector_push(row, flow->cut_mark);
    Notation *line = notation_row(row_arena(flow), ROW_PLAIN, row->items, row->count);
    if (first < end && !tokens[first].is_unary)
        line->flags |= NOTATION_CONTINUED;
    return line;
}

/* Widths add up only nearly, so each line is checked once it is set. Returns false, and does not
 * give it out, if it must be broken again. */
static bool try_line(Flow *flow, size_t first, size_t end, MathLine line)
{
    const Token *token = &flow->tokens.items[first];
    line.row = row_of(flow, first, end);
    line.box = typeset(flow->typesetter, &flow->scratch, line.row, flow->style);
    line.indent =
        flow->pieces.items[first].indent - (token->needs_sign ? flow->measures->sign_room : 0);
    Length spare = flow->width - line.box->width;
    if (spare < -1e-6 && end - first > 1)
        return false;
    line.indent = fmax(fmin(line.indent, spare), 0);
    give_line(flow, line);
    return true;
}

static void drop_tokens(Flow *flow, size_t count)
{
    size_t left = flow->tokens.count - count;
    memmove(flow->tokens.items, flow->tokens.items + count, left * sizeof(Token));
    memmove(flow->pieces.items, flow->pieces.items + count, left * sizeof(Piece));
    flow->tokens.count = flow->pieces.count = left;
}

/* `last` has what only the very last line gets. Returns false if the rest must be broken again. */
static bool give_lines(Flow *flow, size_t kept_back, MathLine last)
{
    BreakList *starts = &flow->starts;
    break_lines(flow->pieces.items, flow->pieces.count, flow->width, EVENNESS, starts);
    size_t lines = starts->count, given = 0;
    vector_push(starts, flow->pieces.count);
    bool fits = true;
    for (; given + kept_back < lines; given++) {
        size_t first = starts->items[given], end = starts->items[given + 1];
        fits = try_line(flow, first, end, given + 1 == lines ? last : (MathLine){0});
        if (!fits) {
            flow->pieces.items[first].width += flow->measures->step / 2;
            break;
        }
    }
    drop_tokens(flow, starts->items[given]);
    return fits;
}

void give_settled_lines(Flow *flow)
{
    if (flow->window) {
        while (!give_lines(flow, LINES_KEPT_BACK, (MathLine){0}))
            continue;
        typesetter_forget(flow->typesetter);
    }
    flow->window = LEAST_WINDOW + 4 * flow->tokens.count;
}

void give_last_lines(Flow *flow, const Notation *tag, bool ends_formula)
{
    MathLine last = {.tag = tag, .is_last = ends_formula};
    if (flow->tokens.count == 0) {
        last.row = row_of(flow, 0, 0);
        last.box = typeset(flow->typesetter, &flow->scratch, last.row, flow->style);
        give_line(flow, last);
        return;
    }
    while (!give_lines(flow, 0, last))
        continue;
}
