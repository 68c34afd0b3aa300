/* Reading partitions, and collecting Schur functions. */
#include "algebra/classics/partition.h"

bool partition_of_list(Algebra *algebra, Form list, const char *what, Partition *partition)
{
    const ExprNode *node = form_node(algebra, list);
    *partition = (Partition){0};
    for (size_t i = 0; i < node->count && !algebra->failed; i++) {
        const fmpz *part = form_integer_value(algebra, node->operands[i]);
        if (!part || fmpz_sgn(part) < 0) {
            algebra_fail(algebra, "the %s must be whole numbers from 0 on", what);
        } else if (fmpz_cmp_ui(part, PARTITION_SUM_LIMIT - partition->sum) > 0) {
            algebra_fail(algebra, "the %s add up to more than the limit of %d", what,
                         PARTITION_SUM_LIMIT);
        } else if (!fmpz_is_zero(part)) {
            uint8_t size = (uint8_t)fmpz_get_ui(part);
            size_t place = partition->count++;
            for (; place > 0 && partition->parts[place - 1] < size; place--)
                partition->parts[place] = partition->parts[place - 1];
            partition->parts[place] = size;
            partition->sum += size;
        }
    }
    return !algebra->failed;
}

Beads partition_beads(const Partition *partition, size_t bead_count)
{
    Beads beads = 0;
    for (size_t i = 0; i < bead_count; i++)
        beads |= bead_at((i < partition->count ? partition->parts[i] : 0) + bead_count - 1 - i);
    return beads;
}

void schur_sum_add(SchurSum *sum, Beads beads, const fmpz *coefficient, bool subtract)
{
    MapValue *place = map_insert(&sum->indexes, beads);
    if (!place->number) {
        vector_push(&sum->terms, (SchurTerm){.beads = beads});
        place->number = sum->terms.count;
    }
    fmpz *total = &sum->terms.items[place->number - 1].coefficient;
    (subtract ? fmpz_sub : fmpz_add)(total, total, coefficient);
}

void schur_sum_free(SchurSum *sum)
{
    for (size_t i = 0; i < sum->terms.count; i++)
        fmpz_clear(&sum->terms.items[i].coefficient);
    vector_free(&sum->terms);
    map_free(&sum->indexes);
}
