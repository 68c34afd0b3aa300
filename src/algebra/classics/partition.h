/* Partitions, and integer combinations of Schur functions. */
#ifndef ALGEBRA_CLASSICS_PARTITION_H
#define ALGEBRA_CLASSICS_PARTITION_H

#include "algebra/classics/classics.h"

/* Small enough that the beads of any partition fit a word. */
enum { PARTITION_SUM_LIMIT = 60 };

typedef struct {
    uint8_t parts[PARTITION_SUM_LIMIT]; /* positive, descending */
    size_t count, sum;
} Partition;

/* Reads a list of whole numbers in any order, and leaves out zeros. `what` names it in errors. */
bool partition_of_list(Algebra *algebra, Form list, const char *what, Partition *partition);

/* A partition as beads on a wire: with k of them, part i (from 1) has the bit part + k - i.
 * Moving one bead by r adds or removes a border strip of r cells. */
typedef uint64_t Beads;

Beads partition_beads(const Partition *partition, size_t bead_count);

static inline Beads bead_at(size_t position)
{
    return (Beads)1 << position;
}

/* Whether a bead that moves between these positions passes an odd number of others. */
static inline bool passes_odd_number(Beads beads, size_t from, size_t to)
{
    Beads between = (bead_at(from) - 1) ^ (bead_at(to) - 1);
    return __builtin_parityll(beads & between & ~bead_at(from));
}

typedef struct {
    Beads beads;
    fmpz coefficient;
} SchurTerm;

/* A zeroed one is 0. */
typedef struct {
    VECTOR(SchurTerm) terms;
    Map indexes;
} SchurSum;

void schur_sum_add(SchurSum *sum, Beads beads, const fmpz *coefficient, bool subtract);
void schur_sum_free(SchurSum *sum);

#endif
