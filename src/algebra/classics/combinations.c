/* Chase's Algorithm 382, TWIDDLE: combinations that keep the order of the list, each differing
 * from the last in one place. A chosen place only ever moves over free ones. */
#include "algebra/classics/arrangement.h"

/* A chosen place holds its rank, from 1. A free one tells which way its neighbours sweep. */
enum { AHEAD = 0, PASSED = -1 };

static Move move_mark(int32_t *marks, size_t from, size_t to, int32_t left_behind)
{
    marks[to] = marks[from];
    marks[from] = left_behind;
    return (Move){(uint32_t)from, (uint32_t)to, (uint32_t)marks[to] - 1};
}

/* Returns false when every choice has been made. */
static bool find_move(int32_t *marks, size_t count, Move *move)
{
    size_t first = 0;
    while (marks[first] <= 0)
        first++;
    if (first > 0 && marks[first - 1] == AHEAD) { /* the lowest goes back to the start */
        for (size_t i = 1; i < first; i++)
            marks[i] = PASSED;
        *move = move_mark(marks, first, 0, AHEAD);
        return true;
    }
    if (first > 0)
        marks[first - 1] = AHEAD;
    size_t gap = first;
    while (gap < count && marks[gap] > 0)
        gap++;
    size_t beyond = gap;
    while (beyond < count && marks[beyond] == AHEAD)
        marks[beyond++] = PASSED;
    if (beyond == count)
        return false;
    /* Either the top of the lowest run goes up, or the next chosen place comes down to it. */
    *move = marks[beyond] == PASSED ? move_mark(marks, gap - 1, beyond, PASSED)
                                    : move_mark(marks, beyond, gap, AHEAD);
    return true;
}

MoveList twiddle(size_t count, size_t chosen)
{
    MoveList moves = {0};
    int32_t *marks = allocate_zeroed(count + 1, sizeof *marks);
    for (size_t i = 0; i < chosen; i++)
        marks[count - chosen + i] = (int32_t)i + 1;
    for (Move move; chosen > 0 && find_move(marks, count, &move);)
        vector_push(&moves, move);
    free(marks);
    return moves;
}

Form combinations(Algebra *algebra, const Form *arguments)
{
    const ExprNode *list = form_node(algebra, arguments[0]);
    const fmpz *wanted = form_integer_value(algebra, arguments[1]);
    if (!wanted || fmpz_sgn(wanted) < 0)
        return algebra_fail(algebra, "m in combinations(list, m) must be a whole number from 0 on");
    if (fmpz_cmp_ui(wanted, list->count) > 0)
        return form_compound(algebra, EXPR_LIST, NULL, 0);
    size_t chosen = fmpz_get_ui(wanted);
    if (!allows_arrangements(algebra, list->count, count_choices(list->count, chosen), chosen))
        return algebra->one;
    Form *row = allocate(chosen + 1, sizeof *row);
    memcpy(row, list->operands + list->count - chosen, chosen * sizeof *row);
    MoveList moves = twiddle(list->count, chosen);
    FormList rows = {0};
    vector_push(&rows, form_compound(algebra, EXPR_LIST, row, chosen));
    for (size_t i = 0; i < moves.count; i++) {
        row[moves.items[i].rank] = list->operands[moves.items[i].taken];
        vector_push(&rows, form_compound(algebra, EXPR_LIST, row, chosen));
    }
    vector_free(&moves);
    free(row);
    return form_take_compound(algebra, EXPR_LIST, &rows);
}
