/* Rows: gathers their atoms, settles which signs are binary, and sets them side by side. */
#include "notation/typeset/setting.h"

/* How small and how large a styled node may make the font. */
static const double ZOOM_MIN = 0.01, ZOOM_MAX = 100;

#define NO_ATOM SIZE_MAX

/* A row being gathered. */
typedef struct {
    size_t start;     /* in the typesetter's entries */
    size_t last_atom; /* likewise, or NO_ATOM */
    bool is_continued;
    RowRole role;    /* for the next entry */
    Setting setting; /* likewise */
    unsigned traits; /* ItemTrait */
} Gathering;

static bool follows_operand(const Typesetter *typesetter, const Gathering *row)
{
    if (row->last_atom == NO_ATOM)
        return row->is_continued;
    unsigned before = typesetter->entries.items[row->last_atom].item.right.atom_class;
    return before == ATOM_ORDINARY || before == ATOM_CLOSE || before == ATOM_INNER;
}

/* `edge` is one of the item's own. A lone sign changes at both. */
static void make_unary(Item *item, Edge *edge)
{
    if (item->left.atom_class == item->right.atom_class)
        *item = with_class(*item, ATOM_ORDINARY);
    edge->atom_class = ATOM_ORDINARY;
}

/* Rule 6. Returns whether the last atom was a binary sign. */
static bool end_operand(Typesetter *typesetter, const Gathering *row)
{
    if (row->last_atom == NO_ATOM)
        return false;
    Item *last = &typesetter->entries.items[row->last_atom].item;
    if (last->right.atom_class != ATOM_BINARY)
        return false;
    make_unary(last, &last->right);
    return true;
}

static void add_entry(Typesetter *typesetter, Gathering *row, Entry entry)
{
    if (!has_trait(entry.item, ITEM_BLANK)) {
        unsigned atom_class = entry.item.left.atom_class;
        if (atom_class == ATOM_BINARY && !follows_operand(typesetter, row)) { /* rule 5 */
            make_unary(&entry.item, &entry.item.left);
            entry.item.traits |= ITEM_UNARY_FIRST;
        } else if (atom_class == ATOM_RELATION || atom_class == ATOM_CLOSE ||
                   atom_class == ATOM_PUNCTUATION) {
            end_operand(typesetter, row);
        }
        row->last_atom = typesetter->entries.count;
    }
    vector_push(&typesetter->entries, entry);
}

static Setting restyled(const Typesetter *typesetter, Setting setting, const Notation *node)
{
    if (node->kind != NOTATION_STYLED)
        return setting;
    if (node->attributes->style != STYLE_INHERITED)
        setting = in_style(setting, node->attributes->style);
    if (node->attributes->scale > 0 && !typesetter->on_grid)
        setting.zoom = fmax(fmin(setting.zoom * node->attributes->scale, ZOOM_MAX), ZOOM_MIN);
    return setting;
}

/* Whether the node is one atom of its own class, whatever it holds. */
static bool is_one_atom(const Notation *node)
{
    if (node->flags & NOTATION_GROUP)
        return true;
    if (node->kind == NOTATION_STYLED)
        return node->children[0] && node->children[0]->atom_class != node->atom_class;
    return node->kind != NOTATION_ROW;
}

/* Setting a row as a whole gives what splicing it would, unless its ends depend on its neighbours.
 * Wholes are what measuring leaves behind, so that no row is gone through twice. */
static bool must_splice(Typesetter *typesetter, const Gathering *row, Setting setting,
                        const Notation *node, Item *whole)
{
    if (!node || is_one_atom(node) || node->flags & NOTATION_CONTINUED) {
        *whole = set_node(typesetter, setting, node);
        return false;
    }
    if (typesetter->remembers && setting.zoom == 1) {
        *whole = set_node(typesetter, setting, node);
    } else {
        const Item *known = known_item(typesetter, setting, node);
        if (!known)
            return true;
        *whole = *known;
    }
    return has_trait(*whole, ITEM_UNSETTLED) ||
           (has_trait(*whole, ITEM_UNARY_FIRST) && follows_operand(typesetter, row));
}

static void gather_children(Typesetter *typesetter, Gathering *row, Setting setting, Colour colour,
                            const Notation *node);

static void gather_node(Typesetter *typesetter, Gathering *row, Setting setting, Colour colour,
                        const Notation *node)
{
    Item item;
    if (must_splice(typesetter, row, setting, node, &item)) {
        gather_children(typesetter, row, setting, colour, node);
        return;
    }
    if (colour && !typesetter->on_grid)
        item.box = box_coloured(typesetter->arena, item.box, colour);
    add_entry(typesetter, row, (Entry){item, node, row->setting, row->role});
}

static void gather_children(Typesetter *typesetter, Gathering *row, Setting setting, Colour colour,
                            const Notation *node)
{
    setting = restyled(typesetter, setting, node);
    if (node->kind == NOTATION_STYLED && node->attributes->colour)
        colour = node->attributes->colour;
    size_t start = typesetter->entries.count;
    for (size_t i = 0; i < node->count; i++) {
        if (typesetter->entries.count > start) {
            row->role = node->variety;
            row->setting = setting;
        }
        gather_node(typesetter, row, setting, colour, node->children[i]);
    }
}

size_t gather_row(Typesetter *typesetter, Setting setting, const Notation *node)
{
    Gathering row = {.start = typesetter->entries.count, .last_atom = NO_ATOM, .setting = setting};
    gather_node(typesetter, &row, setting, 0, node);
    if (!node || !(node->flags & NOTATION_CONTINUED))
        end_operand(typesetter, &row);
    return row.start;
}

static bool is_operand(Edge edge)
{
    return edge.contour != CONTOUR_SIGN &&
           (edge.atom_class == ATOM_ORDINARY || edge.atom_class == ATOM_OPERATOR ||
            edge.atom_class == ATOM_INNER);
}

/* Beside a factor, a/b could be read in two ways. */
static void bracket_slashes(Typesetter *typesetter, Entry *left, Entry *right)
{
    if (has_trait(left->item, ITEM_SLASHED) &&
        (is_operand(right->item.left) || right->item.left.atom_class == ATOM_OPEN))
        left->item = in_parentheses(typesetter, left->setting, left->item);
    if (has_trait(right->item, ITEM_SLASHED) &&
        (is_operand(left->item.right) || left->item.right.atom_class == ATOM_CLOSE))
        right->item = in_parentheses(typesetter, right->setting, right->item);
}

/* √x y could be the root of x y. */
static void close_root(Typesetter *typesetter, Entry *root, const Entry *next)
{
    const Notation *node = root->node;
    while (node && node->kind != NOTATION_RADICAL)
        node = node->count == 1 ? node->children[0] : NULL;
    if (node && (is_operand(next->item.left) || next->item.left.atom_class == ATOM_OPEN) &&
        next->node->kind != NOTATION_TEXT)
        root->item = set_closed_radical(typesetter, root->setting, node);
}

static bool is_loose(Item item)
{
    unsigned atom_class = item.left.atom_class;
    return atom_class == ATOM_BINARY || atom_class == ATOM_RELATION ||
           atom_class == ATOM_PUNCTUATION || atom_class == ATOM_OPERATOR ||
           has_trait(item, ITEM_LOOSE);
}

/* The row's edges and traits, without its box. */
static Item sum_up(Typesetter *typesetter, Entry *entries, size_t count)
{
    Item row = item_of(NULL, CONTOUR_NONE, ITEM_BLANK);
    Entry *first = NULL, *last = NULL;
    for (Entry *entry = entries; entry < entries + count; entry++) {
        row.traits |= entry->item.traits & (ITEM_TALL | ITEM_STRETCHES | ITEM_SEVERAL);
        if (has_trait(entry->item, ITEM_BLANK))
            continue;
        if (last && (entry->item.traits | last->item.traits) & ITEM_SLASHED)
            bracket_slashes(typesetter, last, entry);
        if (last && has_trait(last->item, ITEM_BARE_ROOT))
            close_root(typesetter, last, entry);
        if (last && (last->item.right.contour != CONTOUR_DIGIT ||
                     entry->item.left.contour != CONTOUR_DIGIT))
            row.traits |= ITEM_SEVERAL;
        if (is_loose(entry->item))
            row.traits |= ITEM_LOOSE;
        first = first ? first : entry;
        last = entry;
    }
    if (!first || first != entries || last != entries + count - 1 ||
        has_trait(row, ITEM_STRETCHES) ||
        (count > 1 && ((first->item.traits | last->item.traits) & ITEM_SLASHED ||
                       has_trait(last->item, ITEM_BARE_ROOT))))
        row.traits |= ITEM_UNSETTLED;
    if (!first)
        return row;
    row.traits &= (uint16_t)~ITEM_BLANK;
    row.traits |= entries->item.traits & (ITEM_CHARACTER_FIRST | ITEM_UNARY_FIRST);
    row.traits |= last->item.traits & (ITEM_SUBSCRIPTED | ITEM_SUPERSCRIPTED);
    row.left = first->item.left;
    row.right = last->item.right;
    if (!has_trait(entries[count - 1].item, ITEM_LARGE))
        row.italic = entries[count - 1].item.italic;
    return row;
}

/* On a grid, thin spaces share one cell, with each other and with the automatic blank. */
static Length add_blanks(const Typesetter *typesetter, Length first, Length second)
{
    if (typesetter->on_grid && (first == 1 || second == 1))
        return first > second ? first : second;
    return first + second;
}

static bool is_void(const Box *box)
{
    return box->kind == BOX_GROUP && box->group.count == 0 && box->height == 0 && box->depth == 0;
}

/* Fills `typesetter->placed`, and returns the width. */
static Length place_entries(Typesetter *typesetter, const Entry *entries, size_t count)
{
    Length x = 0, blank = 0;
    const Entry *last = NULL;
    for (const Entry *entry = entries; entry < entries + count; entry++) {
        const Item *item = &entry->item;
        if (has_trait(*item, ITEM_BLANK)) {
            blank = add_blanks(typesetter, blank, item->box->width);
            continue;
        }
        if (last) {
            blank = add_blanks(typesetter, blank,
                               space_between(typesetter, entry->setting, entry->role,
                                             last->item.right, item->left));
            if (last + 1 == entry && has_trait(*item, ITEM_CHARACTER_FIRST) &&
                !has_trait(last->item, ITEM_LARGE))
                x += last->item.italic; /* rule 17 */
        }
        x += blank;
        if (!is_void(item->box))
            vector_push(&typesetter->placed, (Placed){item->box, x, 0});
        x += item->box->width;
        last = entry;
        blank = 0;
    }
    return x + blank;
}

Item finish_row(Typesetter *typesetter, size_t start)
{
    vector_reserve(&typesetter->entries, 0);
    Entry *entries = typesetter->entries.items + start;
    size_t count = typesetter->entries.count - start;
    Item row = sum_up(typesetter, entries, count);
    if (count == 1) {
        unsigned traits = row.traits;
        row = entries->item;
        row.traits |= (uint16_t)(traits & ITEM_UNSETTLED);
    } else {
        row.box = assemble_placed(typesetter, place_entries(typesetter, entries, count));
    }
    typesetter->entries.count = start;
    return row;
}

/* TeX drops the braces around one character, but other groups are boxes. */
static Item as_one_atom(Item item, const Notation *node)
{
    item = with_class(item, node->atom_class);
    item.traits &=
        (uint16_t) ~(ITEM_BLANK | ITEM_UNARY_FIRST | ITEM_UNSETTLED | ITEM_STRETCHES | ITEM_LIMITS);
    if (!has_trait(item, ITEM_CHARACTER) || item.box->kind != BOX_GLYPHS ||
        has_trait(item, ITEM_LARGE)) {
        item.traits &= (uint16_t) ~(ITEM_CHARACTER | ITEM_CHARACTER_FIRST | ITEM_LARGE);
        item.italic = 0;
    }
    return item;
}

Item set_row(Typesetter *typesetter, Setting setting, const Notation *node)
{
    Gathering row = {.start = typesetter->entries.count,
                     .last_atom = NO_ATOM,
                     .setting = setting,
                     .is_continued = node->flags & NOTATION_CONTINUED};
    gather_children(typesetter, &row, setting, 0, node);
    bool ends_in_sign = !row.is_continued && end_operand(typesetter, &row);
    Item item = finish_row(typesetter, row.start);
    if (ends_in_sign)
        item.traits |= ITEM_UNSETTLED;
    return is_one_atom(node) ? as_one_atom(item, node) : item;
}
