/* Chase's Algorithm 383: the distinct permutations, each one transposition from the last.
 * The items of the first kind sweep through all their places by TWIDDLE, which keeps the order of
 * the others. Then those take one step among themselves in the same way, and the sweep runs back.
 */
#include "algebra/classics/arrangement.h"

typedef struct {
    MoveList moves;
    size_t done; /* how many of the moves are in effect */
    bool is_returning;
} Sweep;

/* The place of the item that is number `index` among those of this rank or later ones. */
static size_t find_place(const Multiset *multiset, size_t rank, size_t index)
{
    size_t place = 0;
    while (multiset->ranks.items[place] < rank || index-- > 0)
        place++;
    return place;
}

static bool advance(Multiset *multiset, Sweep *sweeps)
{
    for (size_t rank = 0; rank < multiset->kinds.count; rank++) {
        Sweep *sweep = sweeps + rank;
        if (sweep->done == (sweep->is_returning ? 0 : sweep->moves.count)) {
            sweep->is_returning = !sweep->is_returning;
            continue;
        }
        Move move = sweep->moves.items[sweep->is_returning ? --sweep->done : sweep->done++];
        swap_sizes(multiset->ranks.items + find_place(multiset, rank, move.left),
                   multiset->ranks.items + find_place(multiset, rank, move.taken));
        return true;
    }
    return false;
}

Form permutations_by_swaps(Algebra *algebra, const Form *arguments)
{
    Multiset multiset = multiset_of(algebra, arguments[0]);
    size_t count = multiset.ranks.count;
    Sweep *sweeps = allocate_zeroed(multiset.kinds.count + 1, sizeof *sweeps);
    for (size_t rank = 0, start = 0, end = 0; start < count; rank++, start = end) {
        while (end < count && multiset.ranks.items[end] == rank)
            end++;
        sweeps[rank].moves = twiddle(count - start, count - end);
    }
    FormList rows = {0};
    do
        vector_push(&rows, multiset_arrangement(algebra, &multiset));
    while (advance(&multiset, sweeps));
    for (size_t rank = 0; rank < multiset.kinds.count; rank++)
        vector_free(&sweeps[rank].moves);
    free(sweeps);
    multiset_free(&multiset);
    return form_take_compound(algebra, EXPR_LIST, &rows);
}
