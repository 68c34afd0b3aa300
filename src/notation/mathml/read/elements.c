/* Decides what an element of Presentation MathML is, and reads rows and their brackets. */
#include "notation/mathml/read/reading.h"

#include "notation/values.h"

#include <math.h>

static const Notation *empty_row(Reading *reading)
{
    return notation_row(reading->arena, ROW_PLAIN, NULL, 0);
}

const Notation *mathml_fail(Reading *reading, const XmlNode *element, const char *format, ...)
{
    if (!reading->failed) {
        va_list arguments;
        va_start(arguments, format);
        report_list_at(reading->host->diagnostics, GB_ERROR, reading->host->source, element->offset,
                       format, arguments);
        va_end(arguments);
    }
    reading->failed = true;
    return empty_row(reading);
}

void mathml_refuse_text(Reading *reading, const XmlNode *element)
{
    for (const XmlNode *child = element->children; child; child = child->next)
        if (!child->name && slice_trim(child->text).length)
            mathml_fail(reading, element, "text in <%s> must be inside <mi>, <mn>, <mo> or <mtext>",
                        element->name);
}

bool mathml_take_children(Reading *reading, const XmlNode *element, const XmlNode **children,
                          size_t count)
{
    mathml_refuse_text(reading, element);
    size_t found = 0;
    XML_EACH (child, element, NULL) {
        if (found < count)
            children[found] = child;
        found++;
    }
    if (found != count)
        mathml_fail(reading, element, "<%s> needs %zu children, but has %zu", element->name, count,
                    found);
    return found == count;
}

/* Attributes */

Slice mathml_attribute(const Reading *reading, const XmlNode *element, const char *name)
{
    Slice value = xml_attribute(element, name);
    for (size_t i = 0; !value.bytes && i < reading->inherited.default_count; i++)
        if (strcmp(reading->inherited.defaults[i].name, name) == 0)
            value = reading->inherited.defaults[i].value;
    return value.length ? slice_trim(value) : value;
}

bool mathml_flag(const Reading *reading, const XmlNode *element, const char *name, bool otherwise)
{
    Slice value = mathml_attribute(reading, element, name);
    return otherwise ? !slice_is_caseless(value, "false") : slice_is_caseless(value, "true");
}

Length mathml_length(Slice value, Length usual, Length otherwise)
{
    static const char *const spaces[] = {"veryverythin", "verythin",  "thin",         "medium",
                                         "thick",        "verythick", "veryverythick"};
    value = slice_trim(value);
    double number;
    if (slice_take_number(&value, &number)) {
        value = slice_trim(value);
        Length unit = value.length == 0      ? usual
                      : slice_is(value, "%") ? usual / 100
                                             : length_of_unit(value);
        bool is_good = (unit != 0 || number == 0) && fabs(number * unit) <= LARGEST_LENGTH;
        return is_good ? number * unit : otherwise;
    }
    if (!slice_ends_with(value, "mathspace"))
        return otherwise;
    value.length -= strlen("mathspace");
    bool is_negative = slice_starts_with(value, "negative");
    for (size_t i = 0; i < COUNT_OF(spaces); i++)
        if (slice_is(slice_after(value, is_negative ? strlen("negative") : 0), spaces[i]))
            return (double)(i + 1) / (is_negative ? -18 : 18);
    return otherwise;
}

static void inherit_defaults(Reading *reading, const XmlNode *element)
{
    static const char *const names[] = {
        "accent",      "accentunder", "bevelled",   "close",         "columnalign", "fontstyle",
        "fontweight",  "form",        "largeop",    "linethickness", "lquote",      "lspace",
        "mathvariant", "maxsize",     "minsize",    "movablelimits", "notation",    "open",
        "rquote",      "rspace",      "separators", "stretchy",      "rowlines",    "columnlines",
    };
    XmlAttribute defaults[COUNT_OF(names)];
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        defaults[count] = (XmlAttribute){names[i], mathml_attribute(reading, element, names[i])};
        count += defaults[count].value.bytes != NULL;
    }
    reading->inherited.default_count = count;
    if (count)
        reading->inherited.defaults =
            arena_copy(reading->arena, defaults, count * sizeof *defaults);
}

static Slice either_attribute(const XmlNode *element, const char *name, const char *older_name)
{
    Slice value = xml_attribute(element, name);
    return slice_trim(value.bytes ? value : xml_attribute(element, older_name));
}

static MathStyle style_of(Inheritance inherited)
{
    if (inherited.script_level > 0)
        return inherited.script_level > 1 ? STYLE_SCRIPT_SCRIPT : STYLE_SCRIPT;
    return inherited.is_display ? STYLE_DISPLAY : STYLE_TEXT;
}

/* Changes what the children inherit, and returns the change in the terms of notation. */
static NotationAttributes apply_style(Reading *reading, const XmlNode *element)
{
    Inheritance *inherited = &reading->inherited;
    MathStyle outer = style_of(*inherited);
    if (!xml_is(element, "mtable"))
        inherited->is_display =
            mathml_flag(reading, element, "displaystyle", inherited->is_display);
    Slice level = slice_trim(xml_attribute(element, "scriptlevel"));
    bool is_relative = slice_starts_with(level, "+") || slice_starts_with(level, "-");
    double number;
    if (slice_take_number(&level, &number))
        inherited->script_level =
            (int)fmin(fmax(number + is_relative * inherited->script_level, -9), 9);

    NotationAttributes attributes = {.style = style_of(*inherited) == outer ? STYLE_INHERITED
                                                                            : style_of(*inherited)};
    colour_parse(either_attribute(element, "mathcolor", "color"), &attributes.colour);
    Slice size = either_attribute(element, "mathsize", "fontsize");
    /* A size in points or pixels is meant for a page whose text size we do not know. */
    bool is_absolute = size.length > 2 && length_of_unit(slice_after(size, size.length - 2)) != 0 &&
                       size.bytes[size.length - 2] != 'e';
    double scale = slice_is(size, "small") ? 0.85
                   : slice_is(size, "big") ? 1.2
                                           : mathml_length(size, 1, 1);
    if (is_absolute)
        scale = xml_is(element, "math") || xml_is(element->parent, "math")
                    ? 1
                    : scale / 1.2 / inherited->size;
    scale = fmin(fmax(scale * inherited->size, 0.2), 10) / inherited->size;
    if (fabs(scale - 1) > 0.01) {
        attributes.scale = scale;
        inherited->size *= scale;
    }
    return attributes;
}

/* Rows */

/* Brackets are paired as a reader pairs them, so that each pair grows to fit what it holds. */
typedef struct {
    size_t start;
    VECTOR(size_t) opens; /* where the brackets stand that are not yet closed */
    bool has_lone_close;
} Row;

static bool may_grow(const Notation *node)
{
    return node && node->kind == NOTATION_SYMBOL && (node->flags & NOTATION_STRETCHY);
}

static const Notation *fixed(Reading *reading, const Notation *bracket, AtomClass atom_class)
{
    if (!bracket)
        return NULL;
    Notation *copy = notation_copy(reading->arena, bracket);
    copy->flags &= (uint16_t)~NOTATION_STRETCHY;
    copy->atom_class = atom_class & 0xF;
    return copy;
}

/* Puts the items from `start` on between the brackets, and removes them. */
static const Notation *enclose(Reading *reading, const Notation *open, size_t start,
                               const Notation *close)
{
    const Notation *parts[] = {fixed(reading, open, ATOM_OPEN),
                               compose_row(reading->arena, &reading->items, start),
                               fixed(reading, close, ATOM_CLOSE)};
    Notation *fenced = notation_new(reading->arena, NOTATION_FENCED, parts, COUNT_OF(parts));
    fenced->atom_class = ATOM_INNER;
    fenced->flags = NOTATION_SNUG;
    return fenced;
}

static const Notation *close_last(Reading *reading, Row *row, const Notation *close)
{
    size_t at = vector_pop(&row->opens);
    reading->depth--;
    const Notation *fenced = enclose(reading, reading->items.items[at], at + 1, close);
    reading->items.count--;
    return fenced;
}

static const Notation *last_item(const Reading *reading, const Row *row)
{
    return reading->items.count > row->start ? vector_last(&reading->items) : NULL;
}

/* Whether a bracket opens, closes or does neither. Bars, and the brackets of ]a, b[, can tell only
 * by where they stand. */
static AtomClass side_of(const Reading *reading, const Row *row, const Notation *bracket,
                         bool is_last)
{
    const Notation *before = last_item(reading, row);
    const Notation *open = row->opens.count ? reading->items.items[vector_last(&row->opens)] : NULL;
    if (!before && !is_last)
        return ATOM_OPEN;
    if (before && is_last)
        return ATOM_CLOSE;
    if (bracket->atom_class != ATOM_ORDINARY || !before)
        return bracket->atom_class;
    if (before == open ||
        (before->atom_class >= ATOM_OPERATOR && before->atom_class <= ATOM_OPEN) ||
        before->atom_class == ATOM_PUNCTUATION)
        return ATOM_OPEN;
    return notation_is_symbol(open, bracket->text) ? ATOM_CLOSE : ATOM_ORDINARY;
}

/* `item` is the bracket, or scripts on it; they move to the whole. */
static const Notation *add_closing(Reading *reading, Row *row, const Notation *item,
                                   const Notation *bracket)
{
    const Notation *base;
    if (row->opens.count) {
        base = close_last(reading, row, bracket);
    } else if (!row->has_lone_close && notation_is_tall(last_item(reading, row))) {
        row->has_lone_close = true;
        base = enclose(reading, NULL, row->start, bracket);
    } else {
        base = fixed(reading, bracket, ATOM_CLOSE);
    }
    return item == bracket ? base
                           : notation_scripts(reading->arena, base, item->children[CHILD_LOWER],
                                              item->children[CHILD_UPPER]);
}

static void add_item(Reading *reading, Row *row, const Notation *item, bool is_last)
{
    const Notation *bracket = item->kind == NOTATION_SCRIPTS ? item->children[CHILD_BASE] : item;
    AtomClass side = may_grow(bracket) ? side_of(reading, row, bracket, is_last) : ATOM_INNER;
    if (side == ATOM_CLOSE && last_item(reading, row)) {
        item = add_closing(reading, row, item, bracket);
    } else if (side == ATOM_OPEN && item == bracket && !is_last) {
        vector_push(&row->opens, reading->items.count);
        reading->depth++;
    }
    vector_push(&reading->items, item);
}

/* A name that is applied is spaced as an operator. */
static void make_function(Reading *reading, const Notation **item)
{
    const Notation *name =
        (*item)->kind == NOTATION_SCRIPTS ? (*item)->children[CHILD_BASE] : *item;
    if (!name || name->kind > NOTATION_TEXT || name->atom_class != ATOM_ORDINARY ||
        utf8_only(slice_of(name->text)))
        return;
    Notation *function = notation_copy(reading->arena, name);
    function->atom_class = ATOM_OPERATOR;
    *item = name == *item
                ? function
                : notation_scripts(reading->arena, function, (*item)->children[CHILD_LOWER],
                                   (*item)->children[CHILD_UPPER]);
}

static bool is_word(const Notation *node)
{
    return node && node->kind == NOTATION_SYMBOL && node->atom_class == ATOM_ORDINARY &&
           is_ascii_letter(node->text[0]) && is_ascii_letter(node->text[1]);
}

static bool is_number(const Notation *node)
{
    return node && node->kind == NOTATION_SYMBOL && is_ascii_digit(node->text[0]);
}

/* What an invisible times becomes, so that its factors do not read as one name or number. */
static void separate_factors(Reading *reading, const Notation *before, const Notation *after)
{
    if (is_number(before) && is_number(after))
        vector_push(&reading->items, mathml_operator(reading, SLICE("⋅")));
    else if (before && (is_word(before) || is_word(after)) && after->kind != NOTATION_FENCED)
        vector_push(&reading->items, compose_math_space(reading->arena, 3));
}

const Notation *mathml_read_row(Reading *reading, const XmlNode *element)
{
    enum { FUNCTION_APPLICATION = 0x2061, INVISIBLE_TIMES = 0x2062 };
    Row row = {.start = reading->items.count};
    bool is_product = false;
    for (const XmlNode *child = element->children; child; child = child->next) {
        if (!child->name && !slice_trim(child->text).length)
            continue;
        CodePoint sign =
            xml_is(child, "mo") ? mathml_only_character(reading, &(const XmlNode *){child}) : 0;
        if (sign == FUNCTION_APPLICATION && last_item(reading, &row))
            make_function(reading, &vector_last(&reading->items));
        is_product |= sign == INVISIBLE_TIMES;
        const Notation *item =
            (child->name ? mathml_read_element : mathml_read_loose_text)(reading, child);
        if (notation_is_empty(item) && notation_is_spliced(item))
            continue;
        if (is_product)
            separate_factors(reading, last_item(reading, &row), item);
        is_product = false;
        add_item(reading, &row, item, !xml_next(child, NULL));
    }
    while (row.opens.count)
        vector_push(&reading->items, close_last(reading, &row, NULL));
    vector_free(&row.opens);
    return compose_row(reading->arena, &reading->items, row.start);
}

/* Elements */

static const Notation *read_with_defaults(Reading *reading, const XmlNode *element)
{
    if (element->attribute_count)
        inherit_defaults(reading, element);
    return mathml_read_row(reading, element);
}

static const Notation *read_action(Reading *reading, const XmlNode *element)
{
    Slice selection = slice_trim(xml_attribute(element, "selection"));
    double number = 1;
    slice_take_number(&selection, &number);
    const XmlNode *child = xml_child(element, NULL);
    for (size_t i = 1; (double)i < number && xml_next(child, NULL); i++)
        child = xml_next(child, NULL);
    return child ? mathml_read_element(reading, child) : empty_row(reading);
}

/* Annotations say the same in other words. Some tools leave out the row around what comes first. */
static const Notation *read_semantics(Reading *reading, const XmlNode *element)
{
    const XmlNode *first = xml_child(element, NULL);
    if (xml_is(first, "annotation-xml"))
        return mathml_read_row(reading, first);
    if (xml_is(first, "annotation"))
        return mathml_fail(reading, element, "<semantics> has annotations, but no formula");
    return mathml_read_row(reading, element);
}

static const Notation *read_nothing(Reading *reading, const XmlNode *element)
{
    (void)element;
    return empty_row(reading);
}

static ElementReader *reader_of(const XmlNode *element)
{
    static const struct {
        const char *name;
        ElementReader *read;
    } readers[] = {
        {"mi", mathml_read_identifier},
        {"mo", mathml_read_operator},
        {"mrow", mathml_read_row},
        {"mn", mathml_read_number},
        {"msub", mathml_read_scripts},
        {"msup", mathml_read_scripts},
        {"msubsup", mathml_read_scripts},
        {"mfrac", mathml_read_fraction},
        {"mtd", mathml_read_row},
        {"mtext", mathml_read_text},
        {"mspace", mathml_read_space},
        {"math", read_with_defaults},
        {"mstyle", read_with_defaults},
        {"mover", mathml_read_limits},
        {"munder", mathml_read_limits},
        {"munderover", mathml_read_limits},
        {"mtable", mathml_read_table},
        {"mfenced", mathml_read_fenced},
        {"msqrt", mathml_read_square_root},
        {"mroot", mathml_read_root},
        {"semantics", read_semantics},
        {"annotation", read_nothing},
        {"annotation-xml", read_nothing},
        {"mpadded", mathml_read_padded},
        {"mphantom", mathml_read_phantom},
        {"menclose", mathml_read_enclosure},
        {"mmultiscripts", mathml_read_multiscripts},
        {"ms", mathml_read_string},
        {"mglyph", mathml_read_glyph},
        {"merror", mathml_read_error},
        {"maction", read_action},
        {"mstack", mathml_read_stack},
        {"mlongdiv", mathml_read_stack},
        {"none", read_nothing},
        {"maligngroup", read_nothing},
        {"malignmark", read_nothing},
    };
    for (size_t i = 0; i < COUNT_OF(readers); i++)
        if (strcmp(element->name, readers[i].name) == 0)
            return readers[i].read;
    return NULL;
}

bool mathml_is_presentation(const XmlNode *element)
{
    return reader_of(element) != NULL;
}

static const Notation *read_other(Reading *reading, const XmlNode *element)
{
    const MathmlReader *host = reading->host;
    if (!host->read_other)
        return mathml_fail(reading, element, "cannot set the element <%s>", element->name);
    const Notation *node = host->read_other(host->context, element);
    reading->failed |= !node;
    return node ? node : empty_row(reading);
}

const Notation *mathml_read_element(Reading *reading, const XmlNode *element)
{
    if (reading->failed || reading->depth > MARKUP_NESTING_LIMIT)
        return mathml_fail(reading, element, "the formula is nested past the limit of %d levels",
                           MARKUP_NESTING_LIMIT);
    ElementReader *read = reader_of(element);
    if (!read)
        return read_other(reading, element);
    Inheritance outer = reading->inherited;
    NotationAttributes style = {0}, background = {0};
    if (element->attribute_count) {
        style = apply_style(reading, element);
        colour_parse(either_attribute(element, "mathbackground", "background"), &background.colour);
    }
    reading->depth++;
    const Notation *node = read(reading, element);
    reading->depth--;
    reading->inherited = outer;
    if (style.style || style.scale > 0 || style.colour)
        node = notation_wrap(reading->arena, NOTATION_STYLED, node, style);
    if (background.colour && read != mathml_read_space) {
        Notation *shaded = notation_wrap(reading->arena, NOTATION_ENCLOSED, node, background);
        shaded->atom_class = node->atom_class;
        return shaded;
    }
    return node;
}

const Notation *mathml_read(const MathmlReader *reader, const XmlNode *element)
{
    Reading reading = {reader, reader->arena, .inherited = {.is_display = true, .size = 1}};
    const Notation *node = mathml_read_element(&reading, element);
    vector_free(&reading.items);
    buffer_free(&reading.text);
    return reading.failed ? NULL : node;
}

bool looks_like_mathml(Slice text)
{
    text = slice_trim(text);
    if (text.length < 3 || text.bytes[0] != '<')
        return false;
    /* Maple writes the vector <a, b>, and Dirac the bracket <a|b>. */
    return slice_starts_with(text, "<?") || slice_starts_with(text, "<!") ||
           (is_ascii_letter(text.bytes[1]) &&
            (slice_find(text, "</") || slice_find(text, "/>") || slice_starts_with(text, "<math")));
}
