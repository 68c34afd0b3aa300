/* The typesetter's entry points, and its memory of what it has measured. */
#include "notation/typeset/setting.h"

#include "font/fonts.h"

typedef Item Setter(Typesetter *typesetter, Setting setting, const Notation *node);

static Setter *const setters[] = {
    [NOTATION_SYMBOL] = set_symbol,     [NOTATION_TEXT] = set_text,
    [NOTATION_SPACE] = set_space,       [NOTATION_ROW] = set_row,
    [NOTATION_FRACTION] = set_fraction, [NOTATION_RADICAL] = set_radical,
    [NOTATION_SCRIPTS] = set_scripts,   [NOTATION_STACK] = set_stack,
    [NOTATION_ACCENT] = set_accent,     [NOTATION_FENCED] = set_fenced,
    [NOTATION_SIZED] = set_sized,       [NOTATION_TABLE] = set_table,
    [NOTATION_STYLED] = set_row,        [NOTATION_ENCLOSED] = set_enclosed,
    [NOTATION_PADDED] = set_padded,     [NOTATION_LINK] = set_link,
    [NOTATION_TAGGED] = set_tagged,
};

Typesetter *typesetter_new(MathFont *font, Diagnostics *diagnostics)
{
    Typesetter *typesetter = allocate_zeroed(1, sizeof *typesetter);
    typesetter->font = font;
    typesetter->on_grid = math_font_is_cells(font);
    if (font->fonts)
        fonts_report_to(font->fonts, diagnostics);
    return typesetter;
}

void typesetter_free(Typesetter *typesetter)
{
    if (!typesetter)
        return;
    map_free(&typesetter->known);
    arena_free(&typesetter->memory);
    vector_free(&typesetter->entries);
    vector_free(&typesetter->placed);
    free(typesetter);
}

MathFont *typesetter_font(const Typesetter *typesetter)
{
    return typesetter->font;
}

void typesetter_forget(Typesetter *typesetter)
{
    if (typesetter->known.count == 0)
        return;
    map_clear(&typesetter->known);
    arena_reset(&typesetter->memory);
}

Setting setting_for(MathStyle style)
{
    return (Setting){1, (uint8_t)(style == STYLE_INHERITED ? STYLE_DISPLAY : style), false};
}

/* A node's alignment leaves three bits of its address for the style. */
static uint64_t key_of(const Typesetter *typesetter, Setting setting, const Notation *node)
{
    bool is_cramped = setting.is_cramped && !typesetter->on_grid;
    return (uintptr_t)node | (uint64_t)(setting.style - STYLE_DISPLAY) << 1 | is_cramped;
}

const Item *known_item(const Typesetter *typesetter, Setting setting, const Notation *node)
{
    if (typesetter->known.count == 0 || setting.zoom != 1)
        return NULL;
    const MapValue *known = map_find(&typesetter->known, key_of(typesetter, setting, node));
    return known ? known->pointer : NULL;
}

Item set_node(Typesetter *typesetter, Setting setting, const Notation *node)
{
    static const Box nothing = {.kind = BOX_GROUP};
    if (!node)
        return item_of(&nothing, CONTOUR_NONE, ITEM_BLANK);
    const Item *known = known_item(typesetter, setting, node);
    if (known)
        return *known;
    Item item = setters[node->kind](typesetter, setting, node);
    if (node->flags & NOTATION_LIMITS)
        item.traits |= ITEM_LIMITS;
    if (typesetter->remembers && setting.zoom == 1)
        map_insert(&typesetter->known, key_of(typesetter, setting, node))->pointer =
            arena_copy(&typesetter->memory, &item, sizeof item);
    return item;
}

/* A run that ran out of memory may have left the stacks in any state. */
static Item set_formula(Typesetter *typesetter, Arena *arena, const Notation *node, MathStyle style)
{
    typesetter->arena = arena;
    typesetter->remembers = arena == &typesetter->memory;
    typesetter->entries.count = typesetter->placed.count = 0;
    return set_node(typesetter, setting_for(style), node);
}

const Box *typeset(Typesetter *typesetter, Arena *arena, const Notation *node, MathStyle style)
{
    return set_formula(typesetter, arena, node, style).box;
}

Extent typeset_measure(Typesetter *typesetter, const Notation *node, MathStyle style)
{
    Item item = set_formula(typesetter, &typesetter->memory, node, style);
    return (Extent){
        item.box->width, item.box->height,           item.box->depth, item.italic, item.left,
        item.right,      has_trait(item, ITEM_BLANK)};
}

Length typeset_space(const Typesetter *typesetter, RowRole role, Edge left, Edge right,
                     MathStyle style)
{
    return space_between(typesetter, setting_for(style), role, left, right);
}
