/* Ord-Smith's Algorithm 308: all n! permutations, each made by reversing the front of the last.
 * The first k - 1 places run through all their orders before place k moves. */
#include "algebra/classics/arrangement.h"

#include <math.h>

static void list_orders(Algebra *algebra, FormList *items, size_t front, FormList *rows)
{
    if (front < 2) {
        vector_push(rows, form_compound(algebra, EXPR_LIST, items->items, items->count));
        return;
    }
    list_orders(algebra, items, front - 1, rows);
    for (size_t turn = 1; turn < front; turn++) {
        for (size_t low = 0, high = front - 1; low < high; low++, high--) {
            Form held = items->items[low];
            items->items[low] = items->items[high];
            items->items[high] = held;
        }
        list_orders(algebra, items, front - 1, rows);
    }
}

Form permutations_by_reversals(Algebra *algebra, const Form *arguments)
{
    const ExprNode *list = form_node(algebra, arguments[0]);
    if (!allows_arrangements(algebra, list->count, tgamma(list->count + 1.0), list->count))
        return algebra->one;
    FormList items = {0};
    FormList rows = {0};
    for (size_t i = 0; i < list->count; i++)
        vector_push(&items, list->operands[i]);
    list_orders(algebra, &items, items.count, &rows);
    vector_free(&items);
    return form_take_compound(algebra, EXPR_LIST, &rows);
}
