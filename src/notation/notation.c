#include "notation/notation.h"

Notation *notation_new(Arena *arena, NotationKind kind, const Notation *const *children,
                       size_t count)
{
    if (count > UINT32_MAX)
        out_of_memory();
    Notation *node = arena_allocate(arena, sizeof *node + count * sizeof *children);
    *node = (Notation){.kind = (uint8_t)kind, .count = (uint32_t)count};
    for (size_t i = 0; i < count; i++)
        node->children[i] = children[i];
    return node;
}

Notation *notation_symbol(Arena *arena, Slice text, AtomClass atom_class, Alphabet alphabet)
{
    Notation *node = notation_new(arena, NOTATION_SYMBOL, NULL, 0);
    node->text = arena_copy_slice(arena, text).bytes;
    node->atom_class = atom_class & 0xF;
    node->variety = alphabet & 0xF;
    return node;
}

Notation *notation_text(Arena *arena, Slice text, Alphabet alphabet)
{
    Notation *node = notation_symbol(arena, text, ATOM_ORDINARY, alphabet);
    node->kind = NOTATION_TEXT;
    return node;
}

static Notation *with_attributes(Arena *arena, Notation *node, NotationAttributes attributes)
{
    node->attributes = arena_copy(arena, &attributes, sizeof attributes);
    return node;
}

Notation *notation_space(Arena *arena, Length width)
{
    return with_attributes(arena, notation_new(arena, NOTATION_SPACE, NULL, 0),
                           (NotationAttributes){.width = width});
}

Notation *notation_row(Arena *arena, RowRole role, const Notation *const *children, size_t count)
{
    Notation *node = notation_new(arena, NOTATION_ROW, children, count);
    node->variety = role & 0xF;
    return node;
}

Notation *notation_fraction(Arena *arena, const Notation *numerator, const Notation *denominator)
{
    return notation_new(arena, NOTATION_FRACTION, (const Notation *[]){numerator, denominator}, 2);
}

Notation *notation_radical(Arena *arena, const Notation *radicand, const Notation *index)
{
    return notation_new(arena, NOTATION_RADICAL, (const Notation *[]){radicand, index}, 2);
}

Notation *notation_scripts(Arena *arena, const Notation *base, const Notation *lower,
                           const Notation *upper)
{
    Notation *node =
        notation_new(arena, NOTATION_SCRIPTS, (const Notation *[]){base, lower, upper}, 3);
    if (base)
        node->atom_class = base->atom_class;
    return node;
}

Notation *notation_stack(Arena *arena, const Notation *base, const Notation *lower,
                         const Notation *upper)
{
    Notation *node = notation_scripts(arena, base, lower, upper);
    node->kind = NOTATION_STACK;
    return node;
}

Notation *notation_accent(Arena *arena, const Notation *base, Slice accent)
{
    Notation *node = notation_new(arena, NOTATION_ACCENT, &base, 1);
    node->text = arena_copy_slice(arena, accent).bytes;
    return node;
}

static const Notation *bracket(Arena *arena, const char *text, AtomClass atom_class)
{
    return *text ? notation_symbol(arena, slice_of(text), atom_class, ALPHABET_UPRIGHT) : NULL;
}

Notation *notation_fenced(Arena *arena, const char *open, const Notation *body, const char *close)
{
    const Notation *children[] = {bracket(arena, open, ATOM_OPEN), body,
                                  bracket(arena, close, ATOM_CLOSE)};
    Notation *node = notation_new(arena, NOTATION_FENCED, children, COUNT_OF(children));
    node->atom_class = ATOM_INNER;
    return node;
}

Notation *notation_table(Arena *arena, const TableShape *shape, const Notation *const *cells,
                         size_t count)
{
    return with_attributes(arena, notation_new(arena, NOTATION_TABLE, cells, count),
                           (NotationAttributes){.table = arena_copy(arena, shape, sizeof *shape)});
}

Notation *notation_wrap(Arena *arena, NotationKind kind, const Notation *child,
                        NotationAttributes attributes)
{
    Notation *node = with_attributes(arena, notation_new(arena, kind, &child, 1), attributes);
    if (child && (kind == NOTATION_STYLED || kind == NOTATION_SIZED))
        node->atom_class = child->atom_class;
    return node;
}

Notation *notation_copy(Arena *arena, const Notation *node)
{
    return arena_copy(arena, node, sizeof *node + node->count * sizeof *node->children);
}

Alignment table_alignment(const TableShape *shape, size_t column)
{
    static const Alignment eqnarray[] = {ALIGN_RIGHT, ALIGN_CENTRE, ALIGN_LEFT};
    if (shape->alignments)
        return shape->alignments[column];
    if (shape->kind == TABLE_ALIGNED)
        return column % 2 ? ALIGN_LEFT : ALIGN_RIGHT;
    if (shape->kind == TABLE_EQNARRAY)
        return eqnarray[column % COUNT_OF(eqnarray)];
    return shape->kind == TABLE_CASES ? ALIGN_LEFT : ALIGN_CENTRE;
}
