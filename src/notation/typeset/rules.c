/* The rules of tables and frames. */
#include "notation/typeset/setting.h"

/* 0 at the start of a range, 2 at its end, and otherwise 1. */
static size_t position_in(Length at, Length first, Length last)
{
    return at == first ? 0 : at == last ? 2 : 1;
}

static const Box *upright_rule(Typesetter *typesetter, Length length, Length thickness)
{
    if (!typesetter->on_grid)
        return box_rule(typesetter->arena, thickness, length, 0);
    MathFont *font = typesetter->font;
    Setting setting = setting_for(STYLE_TEXT);
    ShapeRequest request = request_for(typesetter, setting, SLICE("│"));
    Shape shape;
    return font->provider->tall(font, &request, length, 0, &shape)
               ? shape_box(typesetter, &shape)
               : set_characters(typesetter, setting, request.text).box;
}

/* They come last, and so hide the cells where two rules cross. */
static void place_joints(Typesetter *typesetter, const Rules *rules)
{
    static const char *const joints[2][3][3] = {
        {{"┌", "┬", "┐"}, {"├", "┼", "┤"}, {"└", "┴", "┘"}},
        {{"╭", "┬", "╮"}, {"├", "┼", "┤"}, {"╰", "┴", "╯"}},
    };
    Bounds bounds = rules->bounds;
    for (size_t row = 0; row < rules->bottoms.count; row++) {
        for (size_t column = 0; column < rules->lefts.count; column++) {
            Length x = rules->lefts.items[column], y = rules->bottoms.items[row];
            const char *joint =
                joints[rules->is_rounded][position_in(y, bounds.top - 1, bounds.bottom)]
                      [position_in(x, bounds.left, bounds.right - 1)];
            Item item = set_characters(typesetter, setting_for(STYLE_TEXT), slice_of(joint));
            vector_push(&typesetter->placed, (Placed){item.box, x, y});
        }
    }
}

void place_rules(Typesetter *typesetter, Rules *rules)
{
    Bounds bounds = rules->bounds;
    if (rules->bottoms.count > 0) {
        const Box *level = bar_box(typesetter, "─", bounds.right - bounds.left, rules->thickness);
        for (size_t i = 0; i < rules->bottoms.count; i++)
            vector_push(&typesetter->placed, (Placed){level, bounds.left, rules->bottoms.items[i]});
    }
    if (rules->lefts.count > 0) {
        const Box *upright = upright_rule(typesetter, bounds.top - bounds.bottom, rules->thickness);
        for (size_t i = 0; i < rules->lefts.count; i++)
            vector_push(&typesetter->placed,
                        (Placed){upright, rules->lefts.items[i], bounds.bottom});
    }
    if (typesetter->on_grid)
        place_joints(typesetter, rules);
    vector_free(&rules->lefts);
    vector_free(&rules->bottoms);
}
