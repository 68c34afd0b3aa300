/* A quick look at a formula before any of it is set. Setting makes a box for every node, which a
 * formula of many pages has no memory for, so what is plainly too wide is opened unmeasured. */
#include "notation/breaking/flow.h"

typedef union {
    Survey survey;
    uint64_t number;
} StoredSurvey;

_Static_assert(sizeof(StoredSurvey) == sizeof(uint64_t), "a survey fits a map's value");

/* A second survey starts at most this far above what the first one saw, from the rows and brackets
 * that a linear form adds. Below it, looking each node up would cost more than it saves. */
enum { DEEPEST_WRAPPED = 2 };

static Survey survey_at(Flow *flow, const Notation *node, size_t depth);

static float wider(float a, float b)
{
    return a > b ? a : b;
}

static bool needs_lines(const Flow *flow, Survey found)
{
    return found.has_newline || found.is_long ||
           found.characters * flow->measures->letter > flow->width;
}

static float count_characters(const char *text)
{
    if (!text[0] || !text[1])
        return text[0] ? 1.0F : 0.0F;
    /* Marks take no room, so only ASCII is sure to. */
    size_t count = 0;
    for (; *text; text++)
        count += (unsigned char)*text < 0x80;
    return count ? (float)count : 1;
}

static Survey survey_row(Flow *flow, const Notation *node, size_t depth)
{
    Survey whole = {0};
    for (size_t i = 0; i < node->count; i++) {
        Survey part = survey_at(flow, node->children[i], depth + 1);
        whole.characters += part.characters;
        whole.has_newline |= part.has_newline;
        whole.is_tall |= part.is_tall;
        whole.is_long |= part.is_long;
    }
    return whole;
}

/* For children that stand over one another. */
static Survey survey_pile(Flow *flow, const Notation *node, size_t depth, size_t first)
{
    Survey whole = {0};
    for (size_t i = first; i < node->count; i++) {
        Survey part = survey_at(flow, node->children[i], depth + 1);
        whole.characters = wider(whole.characters, part.characters);
        whole.is_long |= part.is_long;
    }
    return whole;
}

static Survey survey_table(Flow *flow, const Notation *node, size_t depth)
{
    size_t columns = node->attributes->table->columns;
    Survey whole = {.is_tall = true, .is_long = (Length)table_rows(node) > flow->measures->tallest};
    float row = 0;
    for (size_t i = 0; columns && i < node->count; i++) {
        Survey cell = survey_at(flow, node->children[i], depth + 1);
        row = (i % columns ? row : 0) + cell.characters;
        whole.characters = wider(whole.characters, row);
        whole.is_long |= cell.is_long;
    }
    return whole;
}

static Survey survey_compound(Flow *flow, const Notation *node, size_t depth)
{
    Survey found;
    if (node->kind == NOTATION_TABLE)
        return survey_table(flow, node, depth);
    if (node->kind == NOTATION_FRACTION || node->kind == NOTATION_STACK) {
        found = survey_pile(flow, node, depth, 0);
        found.is_tall = !needs_lines(flow, found);
    } else if (node->kind == NOTATION_SCRIPTS) {
        Survey scripts = survey_pile(flow, node, depth, CHILD_LOWER);
        found = survey_at(flow, node->children[CHILD_BASE], depth + 1);
        found.characters += scripts.characters;
        found.is_long |= scripts.is_long;
    } else {
        found = survey_row(flow, node, depth);
        found.characters += node->kind == NOTATION_RADICAL ? 1.0F : 0.0F;
    }
    found.has_newline &= node->kind == NOTATION_ROW || node->kind == NOTATION_STYLED ||
                         node->kind == NOTATION_FENCED || node->kind == NOTATION_TAGGED;
    return found;
}

static Survey survey_at(Flow *flow, const Notation *node, size_t depth)
{
    if (!node || node->kind == NOTATION_PADDED)
        return (Survey){0};
    if (node->kind == NOTATION_SPACE)
        return (Survey){.has_newline = node->flags & NOTATION_NEWLINE};
    if (node->count == 0 && node->kind <= NOTATION_TEXT)
        return (Survey){count_characters(node->text), .is_tall = node->flags & NOTATION_LARGE};
    const MapValue *known =
        depth > DEEPEST_WRAPPED ? NULL : map_find(&flow->surveys, (uintptr_t)node);
    if (known)
        return ((StoredSurvey){.number = known->number}).survey;
    RecentSurvey *recent = &flow->recent_surveys[hash_mix(0, (uintptr_t)node) % RECENT_SURVEYS];
    if (recent->node == node)
        return recent->survey;
    StoredSurvey found = {.number = 0};
    found.survey = survey_compound(flow, node, depth);
    if (needs_lines(flow, found.survey))
        map_insert(&flow->surveys, (uintptr_t)node)->number = found.number;
    *recent = (RecentSurvey){node, found.survey};
    return found.survey;
}

Survey survey(Flow *flow, const Notation *node)
{
    return survey_at(flow, node, 0);
}

bool is_oversized(const Flow *flow, const Notation *node)
{
    if (node->kind <= NOTATION_TEXT)
        return needs_lines(flow, (Survey){.characters = count_characters(node->text)});
    return map_find(&flow->surveys, (uintptr_t)node) != NULL;
}
