/* Optimal line breaking by dynamic programming over a lower envelope.
 *
 * The cost of a line is a convex function of its length, so of two places where it might start, the
 * later gains on the earlier as the line grows, and overtakes it once. The starts that can still be
 * best thus form a queue, which each place enters and leaves once. */
#include "layout/breaker.h"

#include <math.h>

/* Lets a line fit in spite of rounding in the sums of widths. */
#define TOLERANCE 1e-6

/* A place where a line may start. Lengths are measured along the unbroken run. */
typedef struct {
    size_t piece;
    Length margin; /* where the right margin of that line falls */
    double cost;   /* of the best way to get here */
    Length reign;  /* it is the best start for lines that end beyond this */
} Start;

typedef struct {
    VECTOR(Start) queue; /* by margin, from `front` on */
    size_t front;
    VECTOR(Start) displaced;
    VECTOR(Start) recent; /* every start since the last forced break that can still reach */
    size_t first_recent;
    double stiffness; /* the cost of a square unit of empty line */
} Envelope;

/* The line end beyond which `later` is the better start. */
static Length overtaking_point(const Envelope *envelope, const Start *earlier, const Start *later)
{
    double gap = (later->margin - earlier->margin) * envelope->stiffness;
    double extra = later->cost - earlier->cost;
    if (gap <= 0)
        return extra <= 0 ? -INFINITY : earlier->margin;
    Length crossing = (earlier->margin + later->margin + extra / gap) / 2;
    return crossing < earlier->margin ? crossing : earlier->margin;
}

static void append_start(Envelope *envelope, Start start)
{
    start.reign = -INFINITY;
    while (envelope->queue.count > envelope->front) {
        const Start *last = &vector_last(&envelope->queue);
        Length point = overtaking_point(envelope, last, &start);
        if (point > last->reign) {
            start.reign = point;
            break;
        }
        envelope->queue.count--;
    }
    vector_push(&envelope->queue, start);
}

/* A deep indent can put a start's margin before those of a few earlier ones. */
static void add_start(Envelope *envelope, Start start)
{
    vector_push(&envelope->recent, start);
    while (envelope->queue.count > envelope->front &&
           vector_last(&envelope->queue).margin > start.margin)
        vector_push(&envelope->displaced, vector_pop(&envelope->queue));
    append_start(envelope, start);
    while (envelope->displaced.count)
        append_start(envelope, vector_pop(&envelope->displaced));
}

/* The best start of a line whose pieces end at `end`, with the cost of that line added. */
static Start best_start(Envelope *envelope, Length end, Length trail)
{
    const Start *queue = envelope->queue.items;
    size_t last = envelope->queue.count - 1;
    while (envelope->front < last && queue[envelope->front + 1].reign < end)
        envelope->front++;
    size_t index = envelope->front;
    while (index < last && queue[index + 1].reign < end + trail)
        index++;
    Start best = queue[index];
    Length empty = best.margin - end - trail;
    /* An overfull line is dearer than any number of lines that fit, and dearer as it grows. */
    best.cost += empty >= 0 ? envelope->stiffness * empty * empty : 1e6 * (1 - empty);
    return best;
}

/* The same for a last line, whose empty part costs nothing. */
static Start best_last_start(Envelope *envelope, Length end)
{
    Start best = best_start(envelope, end, 0);
    for (size_t i = envelope->recent.count; i-- > envelope->first_recent;) {
        const Start *start = &envelope->recent.items[i];
        if (start->margin >= end && start->cost < best.cost)
            best = *start;
    }
    return best;
}

/* Forgets the starts from which no line can reach `end`, once they are most of the list. */
static void drop_expired(Envelope *envelope, Length end)
{
    Start *recent = envelope->recent.items;
    while (envelope->first_recent < envelope->recent.count &&
           recent[envelope->first_recent].margin < end)
        envelope->first_recent++;
    if (envelope->first_recent > envelope->recent.count / 2) {
        envelope->recent.count -= envelope->first_recent;
        memmove(recent, recent + envelope->first_recent, envelope->recent.count * sizeof *recent);
        envelope->first_recent = 0;
    }
}

/* Sets previous[i] to the start of the line that ends before piece i. */
static void find_best_lines(Envelope *envelope, const Piece *pieces, size_t count, Length width,
                            size_t *previous)
{
    add_start(envelope, (Start){.margin = width - pieces[0].indent});
    Length end = pieces[0].width;
    for (size_t i = 1; i < count; i++) {
        const Piece *piece = &pieces[i];
        if (piece->penalty <= BREAK_FORCED) {
            previous[i] = best_last_start(envelope, end).piece;
            envelope->queue.count = envelope->front = 0;
            envelope->recent.count = envelope->first_recent = 0;
            add_start(envelope, (Start){i, end + piece->glue + width - piece->indent, 0, 0});
        } else if (piece->penalty < BREAK_NEVER) {
            Start best = best_start(envelope, end, pieces[i - 1].trail);
            previous[i] = best.piece;
            drop_expired(envelope, end);
            add_start(envelope, (Start){i, end + piece->glue + width - piece->indent,
                                        best.cost + 1 + piece->penalty, 0});
        }
        end += piece->glue + piece->width;
    }
    previous[count] = best_last_start(envelope, end).piece;
}

void break_lines(const Piece *pieces, size_t count, Length width, double evenness,
                 BreakList *starts)
{
    starts->count = 0;
    if (count == 0)
        return;
    Envelope envelope = {.stiffness = width > 0 ? evenness / (width * width) : 0};
    size_t *previous = allocate(count + 1, sizeof *previous);
    find_best_lines(&envelope, pieces, count, width + TOLERANCE, previous);

    size_t lines = 0;
    for (size_t end = count; end > 0; end = previous[end])
        lines++;
    vector_reserve(starts, lines);
    starts->count = lines;
    for (size_t end = count; end > 0; end = previous[end])
        starts->items[--lines] = previous[end];

    free(previous);
    vector_free(&envelope.queue);
    vector_free(&envelope.displaced);
    vector_free(&envelope.recent);
}
