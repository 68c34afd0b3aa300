/* Bratley's Algorithm 306: the distinct permutations, in reverse lexicographic order. The greatest
 * number has the first rank, so that is the ordinary order of the ranks. */
#include "algebra/classics/arrangement.h"

/* Steps to the next order, or returns false after the last. */
static bool advance(size_t *ranks, size_t count)
{
    size_t tail = count ? count - 1 : 0; /* from here on, the ranks descend */
    while (tail > 0 && ranks[tail - 1] >= ranks[tail])
        tail--;
    if (tail == 0)
        return false;
    size_t successor = count - 1;
    while (ranks[successor] <= ranks[tail - 1])
        successor--;
    swap_sizes(ranks + tail - 1, ranks + successor);
    for (size_t last = count - 1; tail < last; tail++, last--)
        swap_sizes(ranks + tail, ranks + last);
    return true;
}

Form permutations(Algebra *algebra, const Form *arguments)
{
    Multiset multiset = multiset_of(algebra, arguments[0]);
    FormList rows = {0};
    do
        vector_push(&rows, multiset_arrangement(algebra, &multiset));
    while (advance(multiset.ranks.items, multiset.ranks.count));
    multiset_free(&multiset);
    return form_take_compound(algebra, EXPR_LIST, &rows);
}
