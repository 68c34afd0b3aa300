/* What the generators of permutations and combinations share. */
#ifndef ALGEBRA_CLASSICS_ARRANGEMENT_H
#define ALGEBRA_CLASSICS_ARRANGEMENT_H

#include "algebra/classics/classics.h"

enum {
    ARRANGED_LIST_LIMIT = 10000,
    ARRANGEMENT_LIMIT = 1000000,
    ARRANGED_ITEM_LIMIT = 20000000, /* in all the arrangements together */
};

/* Whether so many arrangements of `length` items each, out of a list of `count`, may be made. */
bool allows_arrangements(Algebra *algebra, size_t count, double arrangements, size_t length);
/* Exact while it is within the limits. */
double count_choices(size_t count, size_t chosen);

/* A list with its equal items brought together. */
typedef struct {
    FormList kinds;       /* the distinct items: numbers descending, else as they first appear */
    VECTOR(size_t) ranks; /* ascending: for each item of the list, its index among the kinds */
} Multiset;

/* Fails, and returns an empty one, if its distinct permutations are past the limits. */
Multiset multiset_of(Algebra *algebra, Form list);
/* The list of the items, in the present order of the ranks. */
Form multiset_arrangement(Algebra *algebra, const Multiset *multiset);
void multiset_free(Multiset *multiset);

static inline void swap_sizes(size_t *first, size_t *second)
{
    size_t held = *first;
    *first = *second;
    *second = held;
}

/* One place is given up for another, with no chosen place between them. */
typedef struct {
    uint32_t left, taken;
    uint32_t rank; /* of both among the chosen places */
} Move;

typedef VECTOR(Move) MoveList;

/* The moves that lead from the last `chosen` of `count` places through every other choice. */
MoveList twiddle(size_t count, size_t chosen);

#endif
