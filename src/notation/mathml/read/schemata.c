/* Fractions, roots, scripts, brackets, frames and padding. */
#include "notation/mathml/read/reading.h"

#include "notation/characters.h"
#include "notation/mathml/names.h"
#include "notation/values.h"
#include "text/code_point.h"

#include <math.h>

/* NULL for <none/> or an empty row. */
static const Notation *read_script(Reading *reading, const XmlNode *element)
{
    if (!element)
        return NULL;
    Inheritance outer = reading->inherited;
    reading->inherited.is_display = false;
    reading->inherited.script_level++;
    const Notation *script = mathml_read_element(reading, element);
    reading->inherited = outer;
    return notation_is_empty(script) ? NULL : script;
}

/* The base of an embellished operator keeps its class; any other row is one ordinary atom. */
static const Notation *read_base(Reading *reading, const XmlNode *element)
{
    const Notation *base = mathml_read_element(reading, element);
    return notation_is_spliced(base) || base->kind == NOTATION_SPACE
               ? compose_atom(reading->arena, base, ATOM_ORDINARY)
               : base;
}

const Notation *mathml_read_fraction(Reading *reading, const XmlNode *element)
{
    const Length usual_bar = 0.04;
    const XmlNode *parts[2];
    if (!mathml_take_children(reading, element, parts, 2))
        return compose_empty_atom(reading->arena);
    reading->inherited.script_level += !reading->inherited.is_display;
    reading->inherited.is_display = false;
    const Notation *numerator = mathml_read_element(reading, parts[0]);
    const Notation *denominator = mathml_read_element(reading, parts[1]);
    if (mathml_flag(reading, element, "bevelled", false)) {
        /* Raised and lowered, so that a sum on either side needs no brackets. */
        const Notation *empty = compose_empty_atom(reading->arena);
        const Notation *items[] = {notation_scripts(reading->arena, empty, NULL, numerator),
                                   notation_scripts(reading->arena,
                                                    mathml_operator(reading, SLICE("/")),
                                                    denominator, NULL)};
        return compose_atom(reading->arena, notation_row(reading->arena, ROW_PLAIN, items, 2),
                            ATOM_ORDINARY);
    }
    Notation *fraction = notation_fraction(reading->arena, numerator, denominator);
    Slice value = mathml_attribute(reading, element, "linethickness");
    Length thickness = slice_is(value, "thin")    ? usual_bar / 2
                       : slice_is(value, "thick") ? usual_bar * 2
                                                  : mathml_length(value, usual_bar, usual_bar);
    if (thickness <= 0)
        fraction->flags = NOTATION_NO_BAR;
    else if (thickness != usual_bar)
        fraction->attributes =
            arena_copy(reading->arena, &(NotationAttributes){.thickness = thickness},
                       sizeof *fraction->attributes);
    return fraction;
}

const Notation *mathml_read_square_root(Reading *reading, const XmlNode *element)
{
    return notation_radical(reading->arena, mathml_read_row(reading, element), NULL);
}

const Notation *mathml_read_root(Reading *reading, const XmlNode *element)
{
    const XmlNode *parts[2];
    if (!mathml_take_children(reading, element, parts, 2))
        return compose_empty_atom(reading->arena);
    const Notation *radicand = mathml_read_element(reading, parts[0]);
    reading->inherited.script_level++;
    return notation_radical(reading->arena, radicand, read_script(reading, parts[1]));
}

/* Scripts */

/* Fills in the base, the lower script and the upper one, as far as the element has them. */
static bool take_script_parts(Reading *reading, const XmlNode *element, const XmlNode *parts[3])
{
    bool has_both = xml_is(element, "msubsup") || xml_is(element, "munderover");
    parts[CHILD_UPPER] = NULL;
    if (!mathml_take_children(reading, element, parts, has_both ? 3 : 2))
        return false;
    if (xml_is(element, "msup") || xml_is(element, "mover")) {
        parts[CHILD_UPPER] = parts[CHILD_LOWER];
        parts[CHILD_LOWER] = NULL;
    }
    return true;
}

static const Notation *with_flag(Reading *reading, const Notation *node, uint16_t flag, bool is_set)
{
    if (((node->flags & flag) != 0) == is_set)
        return node;
    Notation *copy = notation_copy(reading->arena, node);
    copy->flags ^= flag;
    return copy;
}

const Notation *mathml_read_scripts(Reading *reading, const XmlNode *element)
{
    const XmlNode *parts[3];
    if (!take_script_parts(reading, element, parts))
        return compose_empty_atom(reading->arena);
    const Notation *base =
        with_flag(reading, read_base(reading, parts[CHILD_BASE]), NOTATION_LIMITS, false);
    const Notation *lower = read_script(reading, parts[CHILD_LOWER]);
    const Notation *upper = read_script(reading, parts[CHILD_UPPER]);
    return lower || upper ? notation_scripts(reading->arena, base, lower, upper) : base;
}

/* Puts `*script` on the base and clears it, if it is an accent. */
static const Notation *take_accent(Reading *reading, const XmlNode *element, const Notation *base,
                                   const XmlNode **script, bool is_below)
{
    /* A brace may come with its label, as an embellished operator. */
    bool has_label = xml_is(*script, is_below ? "munder" : "mover");
    const XmlNode *sign = has_label ? xml_child(*script, NULL) : *script;
    const XmlNode *label = has_label ? xml_next(sign, NULL) : NULL;
    CodePoint mark =
        sign ? mathml_mark_of_accent(mathml_only_character(reading, &sign), is_below) : 0;
    if (!mark || (has_label && (code_point_is_mark(mark) || xml_next(label, NULL))))
        return base;
    bool is_line = mark == 0x304 || mark == 0x305 || mark == 0x332,
         is_brace = !code_point_is_mark(mark);
    bool is_accent =
        mathml_flag(reading, sign, "accent",
                    base->atom_class == ATOM_ORDINARY || base->atom_class > ATOM_RELATION);
    if (!is_line && !is_brace &&
        !mathml_flag(reading, element, is_below ? "accentunder" : "accent", is_accent))
        return base;
    const Notation *letter = base->kind == NOTATION_ACCENT ? base->children[CHILD_BASE] : base;
    bool is_narrow = letter->kind == NOTATION_SYMBOL && utf8_only(slice_of(letter->text));
    bool stretches = mathml_flag(reading, sign, "stretchy",
                                 !is_narrow || is_brace || mark == 0x305 || mark == 0x332);
    if (is_line && !is_below)
        mark = stretches ? 0x305 : 0x304;
    char bytes[UTF8_MAX_LENGTH];
    Notation *accent =
        notation_accent(reading->arena, base, (Slice){bytes, utf8_encode(mark, bytes)});
    accent->flags =
        (uint16_t)((stretches ? NOTATION_STRETCHY : 0) | (is_below ? NOTATION_BELOW : 0));
    if (base->atom_class <= ATOM_RELATION)
        accent->atom_class = is_brace ? ATOM_OPERATOR : base->atom_class;
    *script = label;
    return accent;
}

static bool is_long_arrow(Reading *reading, const XmlNode *element)
{
    static const CodePoint arrows[] = U"←→↔⇐⇒⇔↦↩↪↞↠⇋⇌⇄⇆↼↽⇀⇁⟵⟶⟷⟸⟹⟺";
    CodePoint character = mathml_only_character(reading, &element);
    for (const CodePoint *arrow = arrows; *arrow; arrow++)
        if (*arrow == character)
            return mathml_flag(reading, element, "stretchy", true);
    return false;
}

static const Notation *read_stacked(Reading *reading, const XmlNode *element, ElementReader *read)
{
    const Notation *node = element ? read(reading, element) : NULL;
    return node && node->kind == NOTATION_SYMBOL
               ? with_flag(reading, node, NOTATION_STRETCHY, is_long_arrow(reading, element))
               : node;
}

const Notation *mathml_read_limits(Reading *reading, const XmlNode *element)
{
    const XmlNode *parts[3];
    if (!take_script_parts(reading, element, parts))
        return compose_empty_atom(reading->arena);
    const Notation *base = read_stacked(reading, parts[CHILD_BASE], read_base);
    base = take_accent(reading, element, base, &parts[CHILD_LOWER], true);
    base = take_accent(reading, element, base, &parts[CHILD_UPPER], false);
    const Notation *lower = read_stacked(reading, parts[CHILD_LOWER], read_script);
    const Notation *upper = read_stacked(reading, parts[CHILD_UPPER], read_script);
    if (!lower && !upper)
        return base;
    return (base->flags & NOTATION_LIMITS ? notation_scripts : notation_stack)(reading->arena, base,
                                                                               lower, upper);
}

/* Adds each pair of scripts, on an empty base, and returns what ends the pairs. */
static const XmlNode *add_script_pairs(Reading *reading, const XmlNode *element,
                                       const XmlNode *child)
{
    while (child && !xml_is(child, "mprescripts")) {
        const XmlNode *second = xml_next(child, NULL);
        if (!second || xml_is(second, "mprescripts")) {
            mathml_fail(reading, element, "the scripts of <mmultiscripts> must come in pairs");
            return NULL;
        }
        const Notation *lower = read_script(reading, child), *upper = read_script(reading, second);
        if (lower || upper)
            vector_push(
                &reading->items,
                notation_scripts(reading->arena, compose_empty_atom(reading->arena), lower, upper));
        child = xml_next(second, NULL);
    }
    return child;
}

static Notation *with_base(Reading *reading, const Notation *scripts, const Notation *base)
{
    return notation_scripts(reading->arena, base, scripts->children[CHILD_LOWER],
                            scripts->children[CHILD_UPPER]);
}

const Notation *mathml_read_multiscripts(Reading *reading, const XmlNode *element)
{
    mathml_refuse_text(reading, element);
    const XmlNode *first = xml_child(element, NULL);
    if (!first)
        return mathml_fail(reading, element, "<mmultiscripts> has no base");
    NotationList *items = &reading->items;
    const Notation *base = with_flag(reading, read_base(reading, first), NOTATION_LIMITS, false);
    size_t start = items->count;
    const XmlNode *divider = add_script_pairs(reading, element, xml_next(first, NULL));
    if (items->count > start) {
        items->items[start] = with_base(reading, items->items[start], base);
        base = compose_atom(reading->arena, compose_row(reading->arena, items, start),
                            base->atom_class);
    }
    if (add_script_pairs(reading, element, xml_next(divider, NULL)))
        mathml_fail(reading, element, "<mmultiscripts> has two <mprescripts>");
    if (items->count == start)
        return base;
    Notation *nearest = with_base(reading, vector_last(items), base);
    nearest->flags = NOTATION_BEFORE;
    vector_last(items) = nearest;
    return compose_row(reading->arena, items, start);
}

/* Brackets and frames */

static const char *fence_text(Reading *reading, const XmlNode *element, const char *name,
                              const char *usual)
{
    Slice text = mathml_attribute(reading, element, name);
    if (!text.length)
        return text.bytes ? "" : usual;
    text = slice_is(text, "<") || slice_is(text, "\u2329") || slice_is(text, "\u3008") ? SLICE("⟨")
           : slice_is(text, ">") || slice_is(text, "\u232A") || slice_is(text, "\u3009")
               ? SLICE("⟩")
           : slice_is(text, "∥") ? SLICE("‖")
           : slice_is(text, "∣") ? SLICE("|")
                                 : text;
    return mathml_operator(reading, text)->text;
}

const Notation *mathml_read_fenced(Reading *reading, const XmlNode *element)
{
    mathml_refuse_text(reading, element);
    Slice separators = mathml_attribute(reading, element, "separators"), separator = {0};
    separators = separators.bytes ? separators : SLICE(",");
    size_t start = reading->items.count;
    XML_EACH (child, element, NULL) {
        if (reading->items.count > start && separators.length) {
            separator = (Slice){separators.bytes, 0};
            utf8_next(separators, &separator.length);
            separators = slice_trim(slice_after(separators, separator.length));
        }
        if (separator.length)
            vector_push(&reading->items, mathml_operator(reading, separator));
        vector_push(&reading->items, mathml_read_element(reading, child));
    }
    const Notation *body = compose_row(reading->arena, &reading->items, start);
    Notation *fenced = notation_fenced(reading->arena, fence_text(reading, element, "open", "("),
                                       body, fence_text(reading, element, "close", ")"));
    fenced->flags = NOTATION_SNUG;
    return fenced;
}

static const Notation *framed(Reading *reading, const Notation *content, unsigned enclosures)
{
    return notation_wrap(reading->arena, NOTATION_ENCLOSED, content,
                         (NotationAttributes){.enclosures = enclosures});
}

const Notation *mathml_read_enclosure(Reading *reading, const XmlNode *element)
{
    Slice names = mathml_attribute(reading, element, "notation");
    const Notation *content = mathml_read_row(reading, element);
    unsigned enclosures = 0;
    bool is_root = false;
    const char *sign = NULL;
    for (names = names.bytes ? names : SLICE("longdiv"); names.length;) {
        Slice name = slice_split(&names, ' ');
        const EnclosureName *known = mathml_enclosures;
        while (known->name && !slice_is(name, known->name))
            known++;
        enclosures |= known->enclosures;
        if (slice_is(name, "radical")) {
            is_root = true;
        } else if (slice_is(name, "longdiv") || slice_is(name, "phasorangle")) {
            sign = *name.bytes == 'l' ? ")" : "∠";
            enclosures |= *name.bytes == 'l' ? ENCLOSE_TOP : ENCLOSE_BOTTOM;
        } else if (name.length && !known->name) {
            mathml_fail(reading, element, "cannot set the notation '%.*s' of <menclose>",
                        SLICE_FORMAT(name));
        }
    }
    if (is_root)
        content = notation_radical(reading->arena, content, NULL);
    if (sign)
        content = notation_fenced(reading->arena, sign, content, "");
    return enclosures ? framed(reading, content, enclosures) : content;
}

const Notation *mathml_read_error(Reading *reading, const XmlNode *element)
{
    return notation_wrap(reading->arena, NOTATION_STYLED,
                         framed(reading, mathml_read_row(reading, element), ENCLOSE_BOX),
                         (NotationAttributes){.colour = colour_from_parts(0.8, 0, 0)});
}

/* Padding */

/* A value such as "+2em" or "150% height". `own` is the measure with nothing said. */
static Measure read_measure(Slice value, Measure own)
{
    value = slice_trim(value);
    double sign = slice_starts_with(value, "+") ? 1 : slice_starts_with(value, "-") ? -1 : 0;
    value = slice_trim(slice_after(value, sign != 0));
    Slice unit = value;
    double factor = 1;
    bool has_number = slice_take_number(&unit, &factor);
    unit = slice_trim(unit);
    if (slice_starts_with(unit, "%")) {
        factor /= 100;
        unit = slice_trim(slice_after(unit, 1));
    }
    Measure given = {.of_width = slice_is(unit, "width"),
                     .of_height = slice_is(unit, "height"),
                     .of_depth = slice_is(unit, "depth")};
    if (unit.length == 0) {
        given = own;
    } else if (given.of_width + given.of_height + given.of_depth == 0) {
        given.em = mathml_length(value, 1, NAN);
        has_number = !isnan(given.em);
        factor = 1;
    }
    if (!has_number || fabs(factor) > 100)
        return own;
    factor *= sign < 0 ? -1 : 1;
    double kept = sign != 0;
    return (Measure){factor * given.em, kept * own.of_width + factor * given.of_width,
                     kept * own.of_height + factor * given.of_height,
                     kept * own.of_depth + factor * given.of_depth};
}

const Notation *mathml_read_padded(Reading *reading, const XmlNode *element)
{
    Padding padding = NATURAL_PADDING;
    padding.width = read_measure(xml_attribute(element, "width"), padding.width);
    padding.height = read_measure(xml_attribute(element, "height"), padding.height);
    padding.depth = read_measure(xml_attribute(element, "depth"), padding.depth);
    padding.right = read_measure(xml_attribute(element, "lspace"), padding.right);
    padding.up = read_measure(xml_attribute(element, "voffset"), padding.up);
    const Notation *content = mathml_read_row(reading, element);
    Notation *padded = compose_padded(reading->arena, content, padding, 0);
    if (content->kind == NOTATION_SYMBOL)
        padded->atom_class = content->atom_class;
    return padded;
}

const Notation *mathml_read_phantom(Reading *reading, const XmlNode *element)
{
    const Notation *content = mathml_read_row(reading, element);
    Notation *phantom = compose_padded(reading->arena, content, NATURAL_PADDING, NOTATION_PHANTOM);
    if (content->kind == NOTATION_SYMBOL)
        phantom->atom_class = content->atom_class;
    return phantom;
}
