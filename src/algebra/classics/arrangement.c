/* The limits on arrangements, and lists with repeated items. */
#include "algebra/classics/arrangement.h"

bool allows_arrangements(Algebra *algebra, size_t count, double arrangements, size_t length)
{
    if (count > ARRANGED_LIST_LIMIT)
        algebra_fail(algebra, "the list is longer than the limit of %d items", ARRANGED_LIST_LIMIT);
    if (arrangements > ARRANGEMENT_LIMIT)
        algebra_fail(algebra, "the result would pass the limit of %d arrangements",
                     ARRANGEMENT_LIMIT);
    if (arrangements * (double)length > ARRANGED_ITEM_LIMIT)
        algebra_fail(algebra, "the result would pass the limit of %d million items",
                     ARRANGED_ITEM_LIMIT / 1000000);
    return !algebra->failed;
}

double count_choices(size_t count, size_t chosen)
{
    double choices = 1;
    for (size_t k = 1; k <= chosen && k <= count - chosen; k++)
        choices = choices * (double)(count + 1 - k) / (double)k;
    return choices;
}

static int descending(const Algebra *algebra, Form first, Form second)
{
    return form_compare(algebra, second, first);
}

Multiset multiset_of(Algebra *algebra, Form list)
{
    const ExprNode *node = form_node(algebra, list);
    Multiset multiset = {0};
    Map repeats = {0};
    bool are_numbers = true;
    for (size_t i = 0; i < node->count; i++) {
        if (!map_insert(&repeats, node->operands[i])->number++)
            vector_push(&multiset.kinds, node->operands[i]);
        are_numbers = are_numbers && form_value(algebra, node->operands[i]);
    }
    if (are_numbers)
        form_sort(algebra, multiset.kinds.items, multiset.kinds.count, descending);
    double arrangements = 1;
    for (size_t rank = 0; rank < multiset.kinds.count; rank++) {
        size_t count = map_insert(&repeats, multiset.kinds.items[rank])->number;
        for (size_t i = 0; i < count; i++)
            vector_push(&multiset.ranks, rank);
        arrangements *= count_choices(multiset.ranks.count, count);
    }
    map_free(&repeats);
    if (!allows_arrangements(algebra, node->count, arrangements, node->count))
        multiset_free(&multiset);
    return multiset;
}

Form multiset_arrangement(Algebra *algebra, const Multiset *multiset)
{
    FormList items = {0};
    vector_reserve(&items, multiset->ranks.count);
    for (size_t i = 0; i < multiset->ranks.count; i++)
        items.items[items.count++] = multiset->kinds.items[multiset->ranks.items[i]];
    return form_take_compound(algebra, EXPR_LIST, &items);
}

void multiset_free(Multiset *multiset)
{
    vector_free(&multiset->kinds);
    vector_free(&multiset->ranks);
}
