#include "notation/linear.h"

#include "notation/characters.h"
#include "notation/compose.h"
#include "text/code_point.h"
#include "text/nfc.h"

#include <unicode/uchar.h>

/* Text is collected in memory, since scripts and brackets depend on what was written. */
typedef struct {
    Buffer text;
    size_t start;      /* of the part being written; no blank goes there */
    AtomClass last;    /* the class of the atom before; ATOM_OPEN where there is none */
    bool wants_blank;  /* before the next character */
    bool ends_in_word; /* an operator's name or a script, which a letter must not run into */
    bool is_script;
} Line;

static void write_node(Line *line, const Notation *node);

static bool is_alphanumeric(CodePoint character)
{
    return u_isalnum((UChar32)character) || code_point_is_mark(character);
}

static void put(Line *line, Slice text)
{
    if (text.length == 0)
        return;
    bool needs_blank =
        line->wants_blank || (line->ends_in_word && is_alphanumeric(utf8_first(text)));
    if (needs_blank && line->text.length > line->start && text.bytes[0] != ' ' &&
        line->text.bytes[line->text.length - 1] != ' ')
        buffer_add_byte(&line->text, ' ');
    line->wants_blank = line->ends_in_word = false;
    buffer_add(&line->text, text);
}

/* Only the alphabets that change a letter's meaning are kept, so that words stay searchable. */
static void put_letters(Line *line, const Notation *node)
{
    Alphabet alphabet = node->variety;
    Slice text = slice_of(node->text);
    if (alphabet < ALPHABET_SCRIPT || alphabet > ALPHABET_DOUBLE_STRUCK) {
        put(line, text);
        return;
    }
    for (size_t at = 0; at < text.length;) {
        char bytes[UTF8_MAX_LENGTH];
        put(line,
            (Slice){bytes, utf8_encode(alphabet_letter(alphabet, utf8_next(text, &at)), bytes)});
    }
}

static Slice written_since(const Line *line, size_t start)
{
    return slice_after(buffer_slice(&line->text), start);
}

/* Writes a node as a formula of its own, and returns where it starts. */
static size_t write_part(Line *line, const Notation *node, bool is_script)
{
    Line outer = *line;
    *line =
        (Line){line->text, line->text.length, ATOM_OPEN, .is_script = is_script || outer.is_script};
    write_node(line, node);
    size_t start = line->start;
    *line = (Line){line->text, outer.start, outer.last, .is_script = outer.is_script};
    return start;
}

static const Notation *unwrapped(const Notation *node)
{
    while (node && node->count == 1 &&
           (node->kind == NOTATION_ROW || node->kind == NOTATION_STYLED ||
            node->kind == NOTATION_LINK))
        node = node->children[0];
    return node;
}

/* Whether it reads as one thing without brackets. */
static bool is_unit(const Notation *node, bool may_have_scripts)
{
    node = unwrapped(node);
    if (notation_is_empty(node))
        return true;
    switch ((NotationKind)node->kind) {
    case NOTATION_SYMBOL:
    case NOTATION_FENCED:
    case NOTATION_ACCENT:
    case NOTATION_TABLE:
        return true;
    case NOTATION_TEXT:
        return !strchr(node->text, ' ');
    case NOTATION_SCRIPTS:
    case NOTATION_RADICAL:
        return may_have_scripts;
    default:
        return false;
    }
}

static void write_bracketed(Line *line, const Notation *node, bool needs_brackets, bool is_script)
{
    if (needs_brackets) {
        line->ends_in_word = false;
        put(line, SLICE("("));
        write_part(line, node, is_script);
        put(line, SLICE(")"));
    } else {
        bool was_script = line->is_script;
        line->is_script |= is_script;
        line->last = ATOM_OPEN;
        write_node(line, node);
        line->is_script = was_script;
    }
}

static CodePoint script_character(CodePoint character, bool is_raised)
{
    if (is_raised && character == U'∘')
        return U'°';
    if (is_raised && (character == U'∗' || character == U'⋆'))
        return '*';
    if (is_raised &&
        (character == '*' || character == U'†' || character == U'‡' || character == U'°' ||
         character == U'⁗' || character == U'®' || (character >= U'′' && character <= U'‴')))
        return character;
    return is_raised ? character_superscript(character) : character_subscript(character);
}

/* Whether Unicode has every character of a script at that height; if so, `line` gets them. */
static bool write_small(Line *line, const Notation *node, bool is_raised)
{
    if (!node || node->kind == NOTATION_SPACE)
        return true;
    if (node->kind == NOTATION_ROW || node->kind == NOTATION_STYLED) {
        for (size_t i = 0; i < node->count; i++)
            if (!write_small(line, node->children[i], is_raised))
                return false;
        return true;
    }
    if (node->kind > NOTATION_TEXT ||
        (node->variety >= ALPHABET_SCRIPT && node->variety <= ALPHABET_DOUBLE_STRUCK))
        return false;
    Slice text = slice_of(node->text);
    for (size_t at = 0; at < text.length;) {
        CodePoint small = script_character(utf8_next(text, &at), is_raised);
        if (!small)
            return false;
        buffer_add_code_point(&line->text, small);
    }
    return true;
}

static void write_script(Line *line, const Notation *script, bool is_raised)
{
    size_t start = line->text.length;
    if (write_small(line, script, is_raised))
        return;
    line->text.length = start;
    line->wants_blank = line->ends_in_word = false;
    put(line, is_raised ? SLICE("^") : SLICE("_"));
    bool needs_brackets = !is_unit(script, false);
    write_bracketed(line, script, needs_brackets, true);
    line->ends_in_word = !needs_brackets;
}

static void write_scripts(Line *line, const Notation *node)
{
    const Notation *base = node->children[CHILD_BASE], *inner = unwrapped(base);
    bool is_before = node->flags & NOTATION_BEFORE;
    bool needs_brackets =
        inner && (inner->kind == NOTATION_FRACTION || inner->kind == NOTATION_RADICAL);
    if (notation_is_empty(base) || is_before) {
        if (line->wants_blank && line->text.length > line->start)
            put(line, SLICE(" "));
    } else {
        write_bracketed(line, base, needs_brackets, false);
    }
    line->wants_blank = false;
    write_script(line, node->children[CHILD_LOWER], false);
    write_script(line, node->children[CHILD_UPPER], true);
    if (is_before)
        write_bracketed(line, base, needs_brackets, false);
}

static void write_fraction(Line *line, const Notation *node)
{
    const Notation *numerator = node->children[CHILD_NUMERATOR];
    const Notation *denominator = node->children[CHILD_DENOMINATOR];
    bool has_bar = !(node->flags & NOTATION_NO_BAR);
    line->ends_in_word |= line->last == ATOM_ORDINARY;
    write_bracketed(line, numerator, has_bar && !is_unit(numerator, true), false);
    put(line, has_bar ? SLICE("/") : SLICE("; "));
    write_bracketed(line, denominator, has_bar && !is_unit(denominator, true), false);
}

static void write_radical(Line *line, const Notation *node)
{
    const Notation *index = node->children[CHILD_INDEX];
    const char *sign = notation_is_symbol(index, "3")   ? "∛"
                       : notation_is_symbol(index, "4") ? "∜"
                                                        : NULL;
    if (index && !sign) {
        /* The index must not pass for an exponent of what comes before. */
        if (line->last != ATOM_OPEN)
            put(line, SLICE(" "));
        write_script(line, index, true);
    }
    put(line, slice_of(sign ? sign : "√"));
    write_bracketed(line, node->children[CHILD_RADICAND],
                    !is_unit(node->children[CHILD_RADICAND], false), false);
    line->ends_in_word = true;
}

/* A line goes over each character, and any other accent over the last. */
static void write_accent(Line *line, const Notation *node)
{
    const Notation *base = unwrapped(node->children[CHILD_BASE]);
    CodePoint mark = utf8_first(slice_of(node->text));
    bool is_line = mark == 0x305 || mark == 0x332;
    bool is_flat = base && base->kind == NOTATION_ROW;
    for (size_t i = 0; is_flat && i < base->count; i++)
        is_flat = base->children[i] && base->children[i]->kind == NOTATION_SYMBOL;
    if (is_line && is_flat) {
        for (size_t i = 0; i < base->count; i++) {
            put_letters(line, base->children[i]);
            buffer_add_mark(&line->text, mark);
        }
        return;
    }
    bool has_mark = code_point_is_mark(mark);
    write_bracketed(line, base, has_mark && !is_unit(base, true), false);
    if (has_mark && written_since(line, line->start).length)
        buffer_add_mark(&line->text, mark);
}

static void write_table(Line *line, const Notation *node)
{
    const TableShape *shape = node->attributes->table;
    bool is_aligned = shape->kind == TABLE_ALIGNED || shape->kind == TABLE_EQNARRAY;
    for (size_t i = 0; i < node->count; i++) {
        bool starts_row = i % shape->columns == 0;
        if (i > 0 && (starts_row || !is_aligned)) {
            line->wants_blank = false;
            put(line, starts_row ? SLICE("; ") : SLICE(", "));
            line->last = ATOM_OPEN;
        }
        write_node(line, node->children[i]);
    }
}

static bool ends_openly(const Notation *node)
{
    return node->kind == NOTATION_FRACTION ||
           (node->kind == NOTATION_RADICAL && is_unit(node->children[CHILD_RADICAND], false));
}

static void write_children(Line *line, const Notation *node)
{
    for (size_t i = 0; i < node->count; i++) {
        const Notation *child = node->children[i], *inner = unwrapped(child);
        const Notation *next = i + 1 < node->count ? node->children[i + 1] : NULL;
        /* 1/2 and x must not read as 1/2x, nor √2 and x as √2x. */
        bool needs_brackets = node->kind == NOTATION_ROW && inner && ends_openly(inner) && next &&
                              next->kind != NOTATION_TEXT &&
                              (next->atom_class <= ATOM_OPERATOR || next->atom_class == ATOM_OPEN ||
                               next->atom_class == ATOM_INNER);
        if (needs_brackets) {
            write_bracketed(line, child, true, false);
            line->last = ATOM_CLOSE;
        } else {
            write_node(line, child);
        }
    }
}

static void write_atom(Line *line, const Notation *node)
{
    switch ((NotationKind)node->kind) {
    case NOTATION_SYMBOL:
    case NOTATION_TEXT:
        put_letters(line, node);
        break;
    case NOTATION_FRACTION:
        write_fraction(line, node);
        break;
    case NOTATION_RADICAL:
        write_radical(line, node);
        break;
    case NOTATION_SCRIPTS:
    case NOTATION_STACK:
        write_scripts(line, node);
        break;
    case NOTATION_ACCENT:
        write_accent(line, node);
        break;
    case NOTATION_TABLE:
        write_table(line, node);
        break;
    default:
        line->last = ATOM_OPEN;
        write_children(line, node);
    }
}

/* Relations stand between blanks, and so do the names of operators. Other signs are set close. */
static void write_node(Line *line, const Notation *node)
{
    if (!node || (node->flags & NOTATION_PHANTOM))
        return;
    if (node->kind == NOTATION_SPACE) {
        line->wants_blank |= node->attributes->width > 0.1;
    } else if (node->kind == NOTATION_TAGGED) {
        write_node(line, node->children[CHILD_FORMULA]);
        line->wants_blank = true;
        write_node(line, node->children[CHILD_TAG]);
    } else if (node->kind == NOTATION_STYLED || node->kind == NOTATION_LINK ||
               (node->kind == NOTATION_ROW && !(node->flags & NOTATION_GROUP))) {
        write_children(line, node);
    } else {
        AtomClass atom_class = node->atom_class;
        bool is_spaced = atom_class == ATOM_RELATION && line->last != ATOM_OPEN && !line->is_script;
        if (atom_class == ATOM_RELATION && line->last == ATOM_RELATION)
            line->wants_blank = false;
        else
            line->wants_blank |= is_spaced;
        line->ends_in_word |= atom_class == ATOM_OPERATOR && line->last == ATOM_ORDINARY;
        write_atom(line, node);
        line->wants_blank |= is_spaced;
        line->ends_in_word |= atom_class == ATOM_OPERATOR;
        line->last = atom_class;
    }
}

void notation_write_linear(const Notation *notation, Buffer *output)
{
    Line line = {.last = ATOM_OPEN};
    write_node(&line, notation);
    buffer_add(output, buffer_slice(&line.text));
    buffer_free(&line.text);
}
