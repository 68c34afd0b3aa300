#include "notation/mathml/writer.h"

#include "notation/characters.h"
#include "notation/compose.h"
#include "notation/mathml/names.h"
#include "text/escape.h"

#include <unicode/uchar.h>

static void write_node(Buffer *output, const Notation *node);

static void put_length(Buffer *output, const char *attribute, Length length)
{
    buffer_format(output, " %s=\"", attribute);
    buffer_add_decimal(output, length, 3);
    buffer_add_string(output, "em\"");
}

static void close_element(Buffer *output, const char *name)
{
    buffer_add_string(output, "</");
    buffer_add_string(output, name);
    buffer_add_byte(output, '>');
}

/* Tokens */

/* Browsers ignore mathvariant, except for "normal", so letters are written in their alphabets. */
static void put_letters(Buffer *output, Slice text, Alphabet alphabet)
{
    for (size_t at = 0; alphabet != ALPHABET_UPRIGHT && at < text.length;) {
        char bytes[UTF8_MAX_LENGTH];
        CodePoint letter = alphabet_letter(alphabet, utf8_next(text, &at));
        add_xml_escaped(output, (Slice){bytes, utf8_encode(letter, bytes)});
    }
    if (alphabet == ALPHABET_UPRIGHT)
        add_xml_escaped(output, text);
}

static bool is_sign(const Notation *symbol)
{
    CodePoint first = utf8_first(slice_of(symbol->text));
    if (u_isalnum((UChar32)first) || (first == '.' && symbol->text[1]))
        return symbol->atom_class > ATOM_OPERATOR || (symbol->flags & NOTATION_LIMITS);
    return symbol->atom_class != ATOM_ORDINARY || character_class(first) != ATOM_ORDINARY ||
           (symbol->flags & NOTATION_STRETCHY) || first < 0x80 ||
           (first >= U'′' && first <= U'‴') || first == U'‖';
}

static bool stretches_by_default(const Notation *sign)
{
    AtomClass atom_class = character_class(utf8_only(slice_of(sign->text)));
    return ((atom_class == ATOM_OPEN || atom_class == ATOM_CLOSE) && *sign->text != '!') ||
           notation_is_symbol(sign, "|") || notation_is_symbol(sign, "‖");
}

/* `size` is 0 unless the sign has a fixed one. */
static void write_sign(Buffer *output, const Notation *sign, bool stretches, Length size)
{
    static const double margins[ATOM_CLASS_COUNT][2] = {
        [ATOM_OPERATOR] = {3, 3}, [ATOM_BINARY] = {4, 4},      [ATOM_RELATION] = {5, 5},
        [ATOM_INNER] = {3, 3},    [ATOM_PUNCTUATION] = {0, 3},
    };
    Slice text = slice_of(sign->text);
    buffer_add_string(output, "<mo");
    if (stretches != stretches_by_default(sign) || size > 0)
        buffer_add_string(output, stretches ? " stretchy=\"true\"" : " stretchy=\"false\"");
    if (size > 0) {
        put_length(output, "minsize", size);
        put_length(output, "maxsize", size);
    }
    bool is_unary_sign =
        sign->atom_class == ATOM_ORDINARY && (slice_is(text, "−") || slice_is(text, "+"));
    bool is_word = is_ascii_letter(*sign->text);
    if (is_unary_sign) {
        buffer_add_string(output, " form=\"prefix\"");
    } else if (is_word || slice_is(text, "/") || slice_is(text, "|") ||
               sign->atom_class != character_class(utf8_first(text))) {
        put_length(
            output, "lspace",
            is_word && sign->atom_class == ATOM_OPERATOR ? 0 : margins[sign->atom_class][0] / 18);
        put_length(output, "rspace", margins[sign->atom_class][1] / 18);
    }
    if (is_word && (sign->flags & NOTATION_LIMITS))
        buffer_add_string(output, " movablelimits=\"true\"");
    buffer_add_byte(output, '>');
    put_letters(output, text, sign->variety);
    close_element(output, "mo");
}

static void write_symbol(Buffer *output, const Notation *node)
{
    Slice text = slice_of(node->text);
    if (is_sign(node)) {
        write_sign(output, node, node->flags & NOTATION_STRETCHY, 0);
        return;
    }
    bool is_number = is_ascii_digit(*node->text) || *node->text == '.';
    CodePoint only = utf8_only(text);
    bool slants = only && alphabet_letter(ALPHABET_ITALIC, only) != only;
    buffer_add_string(output, is_number ? "<mn>"
                              : slants && node->variety == ALPHABET_UPRIGHT
                                  ? "<mi mathvariant=\"normal\">"
                                  : "<mi>");
    put_letters(output, text,
                slants && node->variety == ALPHABET_ITALIC ? ALPHABET_UPRIGHT : node->variety);
    close_element(output, is_number ? "mn" : "mi");
}

/* Readers trim the blanks at both ends, unless they are no-break spaces. */
static void write_text(Buffer *output, const Notation *node)
{
    Slice text = slice_of(node->text), trimmed = slice_trim(text);
    buffer_add_string(output, "<mtext");
    if (node->variety != ALPHABET_UPRIGHT)
        buffer_format(output, " mathvariant=\"%s\"", mathml_variants[node->variety]);
    buffer_add_string(output, slice_starts_with(text, " ") ? ">&#xA0;" : ">");
    add_xml_escaped(output, trimmed);
    buffer_add_string(output,
                      trimmed.length && slice_ends_with(text, " ") ? "&#xA0;</mtext>" : "</mtext>");
}

static void write_space(Buffer *output, const Notation *node)
{
    buffer_add_string(output, "<mspace");
    if (node->flags & NOTATION_NEWLINE)
        buffer_add_string(output, " linebreak=\"newline\"");
    else
        put_length(output, "width", node->attributes->width);
    buffer_add_string(output, "/>");
}

/* Rows */

static const Notation *edge_of(const Notation *node, bool is_last)
{
    while (node && node->count &&
           (notation_is_spliced(node) || node->kind == NOTATION_LINK ||
            node->kind == NOTATION_SCRIPTS))
        node = node->children[is_last && node->kind == NOTATION_ROW ? node->count - 1 : 0];
    return node;
}

static bool is_function_name(const Notation *node)
{
    return node && node->atom_class == ATOM_OPERATOR &&
           (node->kind == NOTATION_ROW || (node->kind == NOTATION_SYMBOL && !is_sign(node)));
}

static bool is_operand(const Notation *node)
{
    return node && node->kind != NOTATION_SPACE &&
           (node->atom_class <= ATOM_OPERATOR || node->atom_class == ATOM_INNER);
}

/* The invisible operators, and the thin spaces that browsers do not put around a name. */
static void write_joint(Buffer *output, RowRole role, const Notation *before, const Notation *after)
{
    bool is_bracket = after && (after->atom_class == ATOM_OPEN || (after->flags & NOTATION_SNUG));
    if (is_function_name(before) && (is_bracket || is_operand(after)))
        buffer_add_string(output, is_bracket ? "<mo>&#x2061;</mo>"
                                             : "<mo rspace=\"0.167em\">&#x2061;</mo>");
    else if (role == ROW_APPLICATION && is_bracket && is_operand(before) &&
             before->atom_class != ATOM_OPERATOR)
        buffer_add_string(output, "<mo>&#x2061;</mo>");
    else if (is_function_name(after) && before &&
             (is_operand(before) || before->atom_class == ATOM_CLOSE))
        buffer_add_string(output, "<mo rspace=\"0.167em\">&#x2062;</mo>");
    else if (role == ROW_PRODUCT && is_operand(before) && is_operand(after))
        buffer_add_string(output, "<mo>&#x2062;</mo>");
}

/* Where the element around it is a row already. A list with no meaning of its own is spliced. */
static void write_contents(Buffer *output, const Notation *node)
{
    if (!node || node->kind != NOTATION_ROW) {
        if (node)
            write_node(output, node);
        return;
    }
    for (size_t i = 0; i < node->count && !output->error; i++) {
        const Notation *child = node->children[i];
        if (i > 0)
            write_joint(output, node->variety, edge_of(node->children[i - 1], true),
                        edge_of(child, false));
        if (!child || (notation_is_spliced(child) && child->variety == ROW_PLAIN))
            write_contents(output, child);
        else
            write_node(output, child);
    }
}

static void write_row(Buffer *output, const Notation *node)
{
    buffer_add_string(output, "<mrow>");
    write_contents(output, node);
    close_element(output, "mrow");
}

/* Constructs */

static void write_fraction(Buffer *output, const Notation *node)
{
    buffer_add_string(output, "<mfrac");
    if (node->flags & NOTATION_NO_BAR)
        buffer_add_string(output, " linethickness=\"0\"");
    else if (node->attributes && node->attributes->thickness > 0)
        put_length(output, "linethickness", node->attributes->thickness);
    buffer_add_byte(output, '>');
    write_node(output, node->children[CHILD_NUMERATOR]);
    write_node(output, node->children[CHILD_DENOMINATOR]);
    close_element(output, "mfrac");
}

static void write_radical(Buffer *output, const Notation *node)
{
    const Notation *index = node->children[CHILD_INDEX];
    buffer_add_string(output, index ? "<mroot>" : "<msqrt>");
    (index ? write_node : write_contents)(output, node->children[CHILD_RADICAND]);
    if (index)
        write_node(output, index);
    close_element(output, index ? "mroot" : "msqrt");
}

static void write_prescripts(Buffer *output, const Notation *node)
{
    buffer_add_string(output, "<mmultiscripts>");
    write_node(output, node->children[CHILD_BASE]);
    buffer_add_string(output, "<mprescripts/>");
    write_node(output, node->children[CHILD_LOWER]);
    write_node(output, node->children[CHILD_UPPER]);
    close_element(output, "mmultiscripts");
}

static void write_scripts(Buffer *output, const Notation *node)
{
    static const char *const names[2][4] = {{"mrow", "msub", "msup", "msubsup"},
                                            {"mrow", "munder", "mover", "munderover"}};
    const Notation *base = node->children[CHILD_BASE], *lower = node->children[CHILD_LOWER];
    const Notation *upper = node->children[CHILD_UPPER];
    if (node->flags & NOTATION_BEFORE) {
        write_prescripts(output, node);
        return;
    }
    bool is_stacked = node->kind == NOTATION_STACK || (base && (base->flags & NOTATION_LIMITS));
    const char *name = names[is_stacked][(lower != NULL) + 2 * (upper != NULL)];
    buffer_add_byte(output, '<');
    buffer_add_string(output, name);
    buffer_add_byte(output, '>');
    write_node(output, base);
    if (lower)
        write_node(output, lower);
    if (upper)
        write_node(output, upper);
    close_element(output, name);
}

static void write_accent(Buffer *output, const Notation *node)
{
    bool is_below = node->flags & NOTATION_BELOW;
    buffer_add_string(output,
                      is_below ? "<munder accentunder=\"true\">" : "<mover accent=\"true\">");
    write_node(output, node->children[CHILD_BASE]);
    buffer_format(output, "<mo stretchy=\"%s\">",
                  node->flags & NOTATION_STRETCHY ? "true" : "false");
    char bytes[UTF8_MAX_LENGTH];
    CodePoint accent = mathml_accent_of_mark(utf8_first(slice_of(node->text)));
    add_xml_escaped(output, (Slice){bytes, utf8_encode(accent, bytes)});
    close_element(output, "mo");
    close_element(output, is_below ? "munder" : "mover");
}

static void write_bracket(Buffer *output, const Notation *bracket, bool stretches)
{
    if (bracket && bracket->kind == NOTATION_SYMBOL)
        write_sign(output, bracket, stretches, 0);
    else if (bracket)
        write_node(output, bracket);
}

static void write_fenced(Buffer *output, const Notation *node)
{
    const Notation *body = node->children[CHILD_BODY];
    bool stretches = !(node->flags & NOTATION_SNUG) || notation_is_tall(body);
    buffer_add_string(output, "<mrow>");
    write_bracket(output, node->children[CHILD_OPEN], stretches);
    bool has_middle = false;
    for (size_t i = 0; notation_is_spliced(body) && i < body->count; i++)
        has_middle |= body->children[i] && body->children[i]->kind == NOTATION_SYMBOL &&
                      (body->children[i]->flags & NOTATION_STRETCHY);
    (has_middle ? write_contents : write_node)(output, body);
    write_bracket(output, node->children[CHILD_CLOSE], stretches);
    close_element(output, "mrow");
}

static void write_sized(Buffer *output, const Notation *node)
{
    write_sign(output, node->children[0], true, node->attributes->height);
}

static void put_lines(Buffer *output, const char *attribute, const uint8_t *rules, size_t count)
{
    if (!rules || count < 2)
        return;
    buffer_format(output, " %s=\"", attribute);
    for (size_t i = 1; i < count; i++)
        buffer_format(output, "%s%s", rules[i] ? "solid" : "none", i + 1 < count ? " " : "\"");
}

static void open_table(Buffer *output, const TableShape *shape, size_t rows)
{
    static const char *const alignments[] = {"center", "left", "right"};
    static const char *const habits[] = {
        [TABLE_ARRAY] = "",
        [TABLE_MATRIX] = "",
        [TABLE_CASES] = "",
        [TABLE_SMALL_MATRIX] = " scriptlevel=\"1\" columnspacing=\"0.3em\" rowspacing=\"0.1em\"",
        [TABLE_SUBSTACK] = " rowspacing=\"0\"",
        [TABLE_ALIGNED] = " displaystyle=\"true\" columnspacing=\"0 2em\"",
        [TABLE_GATHERED] = " displaystyle=\"true\"",
        [TABLE_EQNARRAY] = " displaystyle=\"true\"",
    };
    buffer_format(output, "<mtable%s", habits[shape->kind]);
    size_t count = shape->columns;
    while (count > 1 && table_alignment(shape, count - 1) == table_alignment(shape, count - 2))
        count--;
    for (size_t i = 0; i < count && (count > 1 || table_alignment(shape, 0)); i++)
        buffer_format(output, "%s%s%s", i ? " " : " columnalign=\"",
                      alignments[table_alignment(shape, i)], i + 1 < count ? "" : "\"");
    put_lines(output, "columnlines", shape->column_rules, shape->columns);
    put_lines(output, "rowlines", shape->row_rules, rows);
    buffer_add_byte(output, '>');
}

static void open_enclosure(Buffer *output, unsigned enclosures)
{
    const char *separator = "";
    buffer_add_string(output, "<menclose notation=\"");
    for (const EnclosureName *each = mathml_enclosures; each->name; each++) {
        if ((enclosures & each->enclosures) == each->enclosures) {
            buffer_format(output, "%s%s", separator, each->name);
            enclosures &= ~each->enclosures;
            separator = " ";
        }
    }
    buffer_add_string(output, "\">");
}

static void write_table(Buffer *output, const Notation *node)
{
    const TableShape *shape = node->attributes->table;
    size_t rows = table_row_count(node);
    unsigned frame = 0;
    if (shape->column_rules)
        frame |= (shape->column_rules[0] ? ENCLOSE_LEFT : 0U) |
                 (shape->column_rules[shape->columns] ? ENCLOSE_RIGHT : 0U);
    if (shape->row_rules)
        frame |= (shape->row_rules[0] ? ENCLOSE_TOP : 0U) |
                 (shape->row_rules[rows] ? ENCLOSE_BOTTOM : 0U);
    if (frame)
        open_enclosure(output, frame);
    open_table(output, shape, rows);
    for (size_t i = 0; i < rows * shape->columns; i++) {
        buffer_add_string(output, i % shape->columns ? "<mtd>" : "<mtr><mtd>");
        write_contents(output, i < node->count ? node->children[i] : NULL);
        buffer_add_string(output, (i + 1) % shape->columns ? "</mtd>" : "</mtd></mtr>");
    }
    buffer_add_string(output, frame ? "</mtable></menclose>" : "</mtable>");
}

static void write_styled(Buffer *output, const Notation *node)
{
    const NotationAttributes *attributes = node->attributes;
    buffer_add_string(output, "<mstyle");
    if (attributes->style)
        buffer_format(output, " displaystyle=\"%s\" scriptlevel=\"%d\"",
                      attributes->style == STYLE_DISPLAY ? "true" : "false",
                      attributes->style < STYLE_SCRIPT ? 0 : (int)(attributes->style - STYLE_TEXT));
    if (attributes->scale > 0)
        put_length(output, "mathsize", attributes->scale);
    if (attributes->colour)
        buffer_format(output, " mathcolor=\"#%06X\"", attributes->colour & 0xFFFFFF);
    buffer_add_byte(output, '>');
    write_contents(output, node->children[0]);
    close_element(output, "mstyle");
}

static void write_enclosed(Buffer *output, const Notation *node)
{
    const NotationAttributes *attributes = node->attributes;
    if (attributes->colour)
        buffer_format(output, "<mrow mathbackground=\"#%06X\">", attributes->colour & 0xFFFFFF);
    if (attributes->enclosures)
        open_enclosure(output, attributes->enclosures);
    (attributes->colour || attributes->enclosures ? write_contents : write_node)(output,
                                                                                 node->children[0]);
    buffer_add_string(output, attributes->enclosures ? "</menclose>" : "");
    buffer_add_string(output, attributes->colour ? "</mrow>" : "");
}

/* `own` is the factor of the size that the attribute would have by itself. */
static void put_measure(Buffer *output, const char *attribute, Length em, Length own)
{
    if (own == 0) {
        put_length(output, attribute, em);
    } else if (em != 0) {
        buffer_format(output, " %s=\"%s", attribute, em > 0 ? "+" : "");
        buffer_add_decimal(output, em, 3);
        buffer_add_string(output, "em\"");
    }
}

static void write_padded(Buffer *output, const Notation *node)
{
    const Padding *padding = node->attributes->padding;
    const Notation *child = node->count ? node->children[0] : NULL;
    buffer_add_string(output, child ? "<mpadded" : "<mspace");
    put_measure(output, "width", padding->width.em, padding->width.of_width);
    put_measure(output, "height", padding->height.em, padding->height.of_height);
    put_measure(output, "depth", padding->depth.em, padding->depth.of_depth);
    if (padding->right.of_width != 0) {
        buffer_add_string(output, " lspace=\"");
        buffer_add_decimal(output, padding->right.of_width, 3);
        buffer_add_string(output, "width\"");
    } else if (padding->right.em != 0) {
        put_length(output, "lspace", padding->right.em);
    }
    if (padding->up.em != 0)
        put_length(output, "voffset", padding->up.em);
    if (!child) {
        buffer_add_string(output,
                          node->flags & NOTATION_SOLID ? " mathbackground=\"black\"/>" : "/>");
        return;
    }
    bool is_phantom = node->flags & NOTATION_PHANTOM;
    buffer_add_string(output, is_phantom ? "><mphantom>" : ">");
    write_contents(output, child);
    buffer_add_string(output, is_phantom ? "</mphantom></mpadded>" : "</mpadded>");
}

static void write_link(Buffer *output, const Notation *node)
{
    write_node(output, node->children[0]);
}

/* Browsers do not show <mlabeledtr>. */
static void write_tagged(Buffer *output, const Notation *node)
{
    buffer_add_string(output, "<mrow>");
    write_node(output, node->children[CHILD_FORMULA]);
    buffer_add_string(output, "<mspace width=\"2em\"/>");
    write_node(output, node->children[CHILD_TAG]);
    close_element(output, "mrow");
}

/* Writes exactly one element. */
static void write_node(Buffer *output, const Notation *node)
{
    static void (*const writers[])(Buffer *, const Notation *) = {
        [NOTATION_SYMBOL] = write_symbol,     [NOTATION_TEXT] = write_text,
        [NOTATION_SPACE] = write_space,       [NOTATION_ROW] = write_row,
        [NOTATION_FRACTION] = write_fraction, [NOTATION_RADICAL] = write_radical,
        [NOTATION_SCRIPTS] = write_scripts,   [NOTATION_STACK] = write_scripts,
        [NOTATION_ACCENT] = write_accent,     [NOTATION_FENCED] = write_fenced,
        [NOTATION_SIZED] = write_sized,       [NOTATION_TABLE] = write_table,
        [NOTATION_STYLED] = write_styled,     [NOTATION_ENCLOSED] = write_enclosed,
        [NOTATION_PADDED] = write_padded,     [NOTATION_LINK] = write_link,
        [NOTATION_TAGGED] = write_tagged,
    };
    (node ? writers[node->kind] : write_row)(output, node);
}

void mathml_write(const Notation *notation, bool display, Buffer *output)
{
    buffer_add_string(output, "<math xmlns=\"http://www.w3.org/1998/Math/MathML\"");
    buffer_add_string(output, display ? " display=\"block\">" : ">");
    write_contents(output, notation);
    close_element(output, "math");
}
