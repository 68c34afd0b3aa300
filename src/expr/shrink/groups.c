/* Finds what repeats as part of longer sums and products: the a + b in a + c + b and d - a - b.
 *
 * As in Re-Pair compression, the commonest pair of parts becomes a group, which may then pair with
 * another part. Each round counts the pairs afresh and makes all the groups that it can, so a
 * shared run of any length takes a logarithmic number of rounds. */
#include "expr/shrink/stages.h"

enum {
    MOST_ROUNDS = 48,
    /* Up to this many parts, all pairs are tried. In a longer sum a part meets only the next few,
     * in an order that brings together the parts that occur in the same sums. */
    SHORT_LIST = 10,
    NEIGHBOURS = 2,
};

/* How a form is used as a part, in this round. */
typedef struct {
    uint32_t count;
    uint32_t owners; /* a hash of the set of them */
} Usage;

typedef struct {
    uint32_t slots[2]; /* in Forms.parts */
    uint32_t next;     /* occurrence of the same pair; 0 for none */
} Occurrence;

typedef struct {
    Signed parts[2]; /* the first is not negated */
    uint32_t count, last_occurrence;
} Pair;

typedef struct {
    Forms *forms;
    ExprKind kind;
    VECTOR(uint32_t) owners; /* the sums or products that may still share a pair */
    Usage *usage;            /* by form */
    VECTOR(uint32_t) slots;
    Map pair_index;
    VECTOR(Pair) pairs;
    VECTOR(Occurrence) occurrences;
} Grouper;

/* What a slot holds once its part has gone into a group. */
#define VACANT ((Signed)0)

static bool may_pair(const Grouper *grouper, Signed part)
{
    const Form *form = form_of(grouper->forms, part);
    if (form->role == SITE_FRAME || form->is_held)
        return false;
    /* A coefficient reads best where it was written. */
    bool is_coefficient = form->role == SITE_ATOM && form->kind != EXPR_SYMBOL &&
                          form->kind != EXPR_INDEXED && form->kind != EXPR_CONSTANT;
    return grouper->kind == EXPR_SUM || !is_coefficient;
}

static void count_usage(Grouper *grouper)
{
    const Forms *forms = grouper->forms;
    grouper->usage = allocate_zeroed(forms->forms.count, sizeof(Usage));
    for (size_t i = 0; i < grouper->owners.count; i++) {
        const Form *owner = &forms->forms.items[grouper->owners.items[i]];
        for (size_t j = 0; j < owner->count; j++) {
            Usage *usage = &grouper->usage[form_parts(forms, owner)[j] >> 1];
            usage->count++;
            usage->owners = (uint32_t)hash_mix(usage->owners, i + 1);
        }
    }
}

static void note_pair(Grouper *grouper, uint32_t slot, uint32_t other_slot)
{
    const Signed *parts = grouper->forms->parts.items;
    bool is_ordered = parts[slot] <= parts[other_slot];
    Occurrence occurrence = {{is_ordered ? slot : other_slot, is_ordered ? other_slot : slot}, 0};
    Signed sign = parts[occurrence.slots[0]] & 1;
    Signed first = parts[occurrence.slots[0]] ^ sign, second = parts[occurrence.slots[1]] ^ sign;
    if (first >> 1 == second >> 1)
        return;
    MapValue *index = map_insert(&grouper->pair_index, (uint64_t)first << 32 | second);
    if (index->number == 0) {
        vector_push(&grouper->pairs, (Pair){.parts = {first, second}});
        index->number = grouper->pairs.count;
    }
    Pair *pair = &grouper->pairs.items[index->number - 1];
    occurrence.next = pair->last_occurrence;
    vector_push(&grouper->occurrences, occurrence);
    pair->last_occurrence = (uint32_t)grouper->occurrences.count;
    pair->count++;
}

static int compare_slots(const void *first, const void *second, void *context)
{
    const Grouper *grouper = context;
    Signed a = grouper->forms->parts.items[*(const uint32_t *)first];
    Signed b = grouper->forms->parts.items[*(const uint32_t *)second];
    Usage of_a = grouper->usage[a >> 1], of_b = grouper->usage[b >> 1];
    if (of_a.count != of_b.count)
        return of_a.count > of_b.count ? -1 : 1;
    if (of_a.owners != of_b.owners)
        return of_a.owners < of_b.owners ? -1 : 1;
    if (a != b)
        return a < b ? -1 : 1;
    return *(const uint32_t *)first < *(const uint32_t *)second ? -1 : 1;
}

/* Returns whether the owner has any pair that might repeat. */
static bool note_pairs_of(Grouper *grouper, const Form *owner)
{
    grouper->slots.count = 0;
    for (uint32_t slot = owner->first; slot < owner->first + owner->count; slot++) {
        Signed part = grouper->forms->parts.items[slot];
        if (grouper->usage[part >> 1].count > 1 && may_pair(grouper, part))
            vector_push(&grouper->slots, slot);
    }
    size_t count = grouper->slots.count, reach = count <= SHORT_LIST ? count : NEIGHBOURS;
    uint32_t *slots = grouper->slots.items;
    if (count > SHORT_LIST)
        qsort_r(slots, count, sizeof *slots, compare_slots, grouper);
    for (size_t i = 0; i < count; i++)
        for (size_t j = i + 1; j < count && j <= i + reach; j++)
            note_pair(grouper, slots[i], slots[j]);
    return count > 1;
}

static bool is_intact(const Grouper *grouper, const Pair *pair, const Occurrence *occurrence)
{
    const Signed *parts = grouper->forms->parts.items;
    return parts[occurrence->slots[0]] >> 1 == pair->parts[0] >> 1 &&
           parts[occurrence->slots[1]] >> 1 == pair->parts[1] >> 1;
}

/* Returns whether the pair still repeats. */
static bool make_group(Grouper *grouper, const Pair *pair)
{
    const Occurrence *occurrences = grouper->occurrences.items;
    size_t intact = 0;
    for (uint32_t i = pair->last_occurrence; i; i = occurrences[i - 1].next)
        intact += is_intact(grouper, pair, &occurrences[i - 1]);
    if (intact < 2)
        return false;
    /* One that has lost occurrences to commoner pairs waits to be ranked again. */
    if (intact < pair->count)
        return true;
    Signed group = forms_add_group(grouper->forms, grouper->kind, pair->parts[0], pair->parts[1]);
    Signed *parts = grouper->forms->parts.items;
    for (uint32_t i = pair->last_occurrence; i; i = occurrences[i - 1].next) {
        const Occurrence *occurrence = &occurrences[i - 1];
        if (!is_intact(grouper, pair, occurrence))
            continue;
        parts[occurrence->slots[0]] = group | (parts[occurrence->slots[0]] & 1);
        parts[occurrence->slots[1]] = VACANT;
    }
    return true;
}

static int compare_pairs(const void *first, const void *second)
{
    const Pair *a = first, *b = second;
    if (a->count != b->count)
        return a->count > b->count ? -1 : 1;
    return a->last_occurrence < b->last_occurrence ? -1 : 1;
}

static bool make_groups(Grouper *grouper)
{
    size_t repeated = 0;
    for (size_t i = 0; i < grouper->pairs.count; i++)
        if (grouper->pairs.items[i].count > 1)
            grouper->pairs.items[repeated++] = grouper->pairs.items[i];
    if (repeated)
        qsort(grouper->pairs.items, repeated, sizeof(Pair), compare_pairs);
    bool any = false;
    for (size_t i = 0; i < repeated; i++)
        any |= make_group(grouper, &grouper->pairs.items[i]);
    return any;
}

static void close_up(Forms *forms, Form *owner)
{
    Signed *parts = form_parts(forms, owner);
    uint32_t kept = 0;
    for (size_t i = 0; i < owner->count; i++)
        if (parts[i] != VACANT)
            parts[kept++] = parts[i];
    owner->count = kept;
}

/* Returns whether another round may find more. */
static bool run_round(Grouper *grouper)
{
    Forms *forms = grouper->forms;
    count_usage(grouper);
    map_clear(&grouper->pair_index);
    grouper->pairs.count = grouper->occurrences.count = 0;
    size_t kept = 0;
    for (size_t i = 0; i < grouper->owners.count; i++)
        if (note_pairs_of(grouper, &forms->forms.items[grouper->owners.items[i]]))
            grouper->owners.items[kept++] = grouper->owners.items[i];
    grouper->owners.count = kept;
    free(grouper->usage);

    bool any = make_groups(grouper);
    for (size_t i = 0; i < grouper->owners.count; i++)
        close_up(forms, &forms->forms.items[grouper->owners.items[i]]);
    return any;
}

static void group_parts_of(Forms *forms, ExprKind kind)
{
    Grouper grouper = {.forms = forms, .kind = kind};
    for (uint32_t i = 1; i < forms->forms.count; i++) {
        const Form *form = &forms->forms.items[i];
        if (form->kind == kind && form->commutes && !form->is_monomial)
            vector_push(&grouper.owners, i);
    }
    for (size_t round = 0; round < MOST_ROUNDS && grouper.owners.count > 1; round++)
        if (!run_round(&grouper))
            break;
    vector_free(&grouper.owners);
    vector_free(&grouper.slots);
    map_free(&grouper.pair_index);
    vector_free(&grouper.pairs);
    vector_free(&grouper.occurrences);
}

void group_common_parts(Forms *forms)
{
    group_parts_of(forms, EXPR_SUM);
    group_parts_of(forms, EXPR_PRODUCT);
}
