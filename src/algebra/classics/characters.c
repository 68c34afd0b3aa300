/* McKay's Algorithm 307: characters of the symmetric group by the Murnaghan-Nakayama rule. Each
 * cycle of the class takes a border strip from a signed sum of diagrams, in every way it can. */
#include "algebra/classics/partition.h"

enum { CHARACTER_TABLE_LIMIT = 22 };

typedef VECTOR(Partition) PartitionList;

/* Adds or removes a strip for each cycle, starting from one diagram. */
static SchurSum move_strips(Algebra *algebra, Beads start, const Partition *class, bool adding)
{
    SchurSum sum = {0};
    schur_sum_add(&sum, start, &(fmpz){1}, false);
    for (size_t cycle = 0; cycle < class->count; cycle++) {
        size_t length = class->parts[cycle];
        SchurSum next = {0};
        for (size_t i = 0; i < sum.terms.count && algebra_spend(algebra, 8); i++) {
            Beads beads = sum.terms.items[i].beads;
            Beads movable = beads & (adding ? ~beads >> length : ~beads << length);
            for (; movable; movable &= movable - 1) {
                size_t from = (size_t)__builtin_ctzll(movable);
                size_t to = adding ? from + length : from - length;
                schur_sum_add(&next, beads ^ bead_at(from) ^ bead_at(to),
                              &sum.terms.items[i].coefficient, passes_odd_number(beads, from, to));
            }
        }
        schur_sum_free(&sum);
        sum = next;
    }
    return sum;
}

static Form coefficient_of(Algebra *algebra, const SchurSum *sum, Beads beads)
{
    const MapValue *place = map_find(&sum->indexes, beads);
    return place ? form_big_integer(algebra, &sum->terms.items[place->number - 1].coefficient)
                 : algebra->zero;
}

Form character(Algebra *algebra, const Form *arguments)
{
    Partition diagram;
    Partition class;
    if (!partition_of_list(algebra, arguments[0], "parts of the representation", &diagram) ||
        !partition_of_list(algebra, arguments[1], "cycle lengths of the class", &class))
        return algebra->one;
    if (diagram.sum != class.sum)
        return algebra_fail(algebra,
                            "the representation is a partition of %zu, but the class of %zu",
                            diagram.sum, class.sum);
    SchurSum sum = move_strips(algebra, partition_beads(&diagram, diagram.count), &class, false);
    Form value = coefficient_of(algebra, &sum, bead_at(diagram.count) - 1);
    schur_sum_free(&sum);
    return value;
}

/* Lists, in descending order, the partitions of n that begin with the given parts. */
static void list_partitions(Partition begun, size_t n, PartitionList *list)
{
    if (begun.sum == n)
        vector_push(list, begun);
    size_t largest = FLINT_MIN(n - begun.sum, begun.count ? begun.parts[begun.count - 1] : n);
    for (size_t part = largest; part > 0; part--) {
        Partition longer = begun;
        longer.parts[longer.count++] = (uint8_t)part;
        longer.sum += part;
        list_partitions(longer, n, list);
    }
}

/* Strips that are added to the empty diagram give a whole column at once. */
Form character_table(Algebra *algebra, const Form *arguments)
{
    const fmpz *degree = form_integer_value(algebra, arguments[0]);
    if (!degree || fmpz_sgn(degree) <= 0)
        return algebra_fail(algebra, "n in character_table(n) must be a whole number from 1 on");
    if (fmpz_cmp_ui(degree, CHARACTER_TABLE_LIMIT) > 0)
        return algebra_fail(algebra, "n in character_table(n) passes the limit of %d",
                            CHARACTER_TABLE_LIMIT);
    size_t n = fmpz_get_ui(degree);
    PartitionList partitions = {0};
    list_partitions((Partition){0}, n, &partitions);
    size_t size = partitions.count;
    Form *entries = allocate(size * size, sizeof *entries);
    for (size_t column = 0; column < size; column++) {
        SchurSum sum =
            move_strips(algebra, bead_at(n) - 1, &partitions.items[size - 1 - column], true);
        for (size_t row = 0; row < size; row++)
            entries[row * size + column] =
                coefficient_of(algebra, &sum, partition_beads(&partitions.items[row], n));
        schur_sum_free(&sum);
    }
    Form table = form_matrix(algebra, entries, size);
    free(entries);
    vector_free(&partitions);
    return table;
}
