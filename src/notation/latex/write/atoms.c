/* Writes rows and their atoms as LaTeX, so that TeX gives each the class that it has here. */
#include "notation/characters.h"
#include "notation/latex/write/writing.h"
#include "text/code_point.h"

#include <math.h>

static const char *const class_openers[ATOM_CLASS_COUNT] = {
    "{",           "\\mathop{",    "\\mathbin{",   "\\mathrel{",
    "\\mathopen{", "\\mathclose{", "\\mathpunct{", "\\mathinner{"};

static void write_children(LatexWriter *writer, const Notation *row);

/* Inside braces, an ordinary group needs none of its own. */
void latex_write_between(LatexWriter *writer, const char *before, const Notation *node,
                         const char *after)
{
    put(writer, before);
    LatexWriter outer = *writer;
    writer->last = ATOM_OPEN;
    writer->has_middle = writer->opens_formula = false;
    if (node && node->kind == NOTATION_ROW && node->atom_class == ATOM_ORDINARY)
        write_children(writer, node);
    else
        latex_write_node(writer, node);
    outer.pen = writer->pen;
    outer.pen.wants_blank = false;
    *writer = outer;
    put(writer, after);
}

/* Symbols and text */

static bool is_name(const Notation *symbol)
{
    return symbol->kind == NOTATION_SYMBOL && symbol->variety == ALPHABET_UPRIGHT &&
           is_ascii_letter(*symbol->text);
}

static bool is_standard_function(const Notation *name)
{
    return slice_is_among(slice_of(name->text),
                          name->flags & NOTATION_LIMITS
                              ? "det gcd inf lim max min Pr sup"
                              : "arccos arcsin arctan arg cos cosh cot coth csc deg dim exp "
                                "hom ker lg ln log sec sin sinh tan tanh");
}

static bool is_operator_name(const Notation *node)
{
    if (node->atom_class != ATOM_OPERATOR || node->kind != NOTATION_ROW)
        return node->atom_class == ATOM_OPERATOR && is_name(node);
    for (size_t i = 0; i < node->count; i++) {
        const Notation *child = node->children[i];
        if (!child || !(child->kind == NOTATION_SPACE || is_name(child)))
            return false;
    }
    return node->count > 0;
}

static void write_operator_name(LatexWriter *writer, const Notation *node)
{
    if (node->kind == NOTATION_SYMBOL && is_standard_function(node)) {
        put(writer, "\\");
        buffer_add_string(writer->pen.output, node->text);
        writer->pen.after_word = true;
        return;
    }
    put(writer, node->flags & NOTATION_LIMITS ? "\\operatorname*{" : "\\operatorname{");
    Alphabet outer = writer->alphabet;
    writer->alphabet = ALPHABET_UPRIGHT;
    if (node->kind == NOTATION_ROW)
        write_children(writer, node);
    else
        latex_put_symbol(&writer->pen, node, ALPHABET_UPRIGHT);
    writer->alphabet = outer;
    put(writer, "}");
}

static bool is_bar(const Notation *node)
{
    return notation_is_symbol(node, "|") || notation_is_symbol(node, "‖");
}

static void write_symbol(LatexWriter *writer, const Notation *node)
{
    bool is_single = *node->text == '|';
    if ((node->flags & NOTATION_STRETCHY) && writer->has_middle && latex_delimiter(node)) {
        put(writer, "\\middle");
        put(writer, latex_delimiter(node));
    } else if (is_bar(node) && node->atom_class == ATOM_OPEN) {
        put(writer, is_single ? "\\lvert" : "\\lVert");
    } else if (is_bar(node) && node->atom_class == ATOM_CLOSE) {
        put(writer, is_single ? "\\rvert" : "\\rVert");
    } else {
        latex_put_symbol(&writer->pen, node, writer->alphabet);
    }
}

static void write_text(LatexWriter *writer, const Notation *node)
{
    static const char *const commands[ALPHABET_COUNT] = {
        [ALPHABET_ITALIC] = "\\textit{",
        [ALPHABET_BOLD] = "\\textbf{",
        [ALPHABET_BOLD_ITALIC] = "\\textbf{\\itshape ",
        [ALPHABET_SANS] = "\\textsf{",
        [ALPHABET_MONOSPACE] = "\\texttt{",
    };
    put(writer, commands[node->variety] ? commands[node->variety] : "\\text{");
    latex_put_words(&writer->pen, slice_of(node->text));
    put(writer, "}");
}

/* Fractions and roots */

static void write_parts(LatexWriter *writer, const char *command, const Notation *fraction)
{
    latex_write_between(writer, command, fraction->children[CHILD_NUMERATOR], "}");
    latex_write_between(writer, "{", fraction->children[CHILD_DENOMINATOR], "}");
}

static void write_fraction(LatexWriter *writer, const Notation *node)
{
    Length thickness = node->attributes ? node->attributes->thickness : 0;
    if (node->flags & NOTATION_NO_BAR) {
        write_parts(writer, "\\genfrac{}{}{0pt}{}{", node);
    } else if (thickness > 0) {
        put(writer, "\\genfrac{}{}{");
        latex_put_length(&writer->pen, thickness);
        write_parts(writer, "}{}{", node);
    } else {
        write_parts(writer, "\\frac{", node);
    }
}

static void write_optional(LatexWriter *writer, const Notation *node)
{
    bool is_simple = node->kind == NOTATION_SYMBOL && !strchr(node->text, ']');
    latex_write_between(writer, is_simple ? "[" : "[{", node, is_simple ? "]" : "}]");
}

static void write_radical(LatexWriter *writer, const Notation *node)
{
    put(writer, "\\sqrt");
    if (node->children[CHILD_INDEX])
        write_optional(writer, node->children[CHILD_INDEX]);
    latex_write_between(writer, "{", node->children[CHILD_RADICAND], "}");
}

/* Scripts, stacks and accents */

static void write_script(LatexWriter *writer, const char *sign, const Notation *script)
{
    if (!script)
        return;
    bool was_script = writer->is_script;
    writer->is_script = true;
    bool is_bare = script->kind == NOTATION_SYMBOL && script->text[0] && !script->text[1] &&
                   script->atom_class == ATOM_ORDINARY &&
                   (is_ascii_digit(*script->text)
                        ? script->variety == ALPHABET_UPRIGHT
                        : is_ascii_letter(*script->text) && script->variety == writer->alphabet);
    put(writer, sign);
    latex_write_between(writer, is_bare ? "" : "{", script, is_bare ? "" : "}");
    writer->is_script = was_script;
    writer->pen.after_word = is_bare; /* x^2 y reads better than x^2y */
}

/* 0 unless the script is nothing but primes. */
static size_t count_primes(const Notation *script)
{
    static const char *const primes[] = {"′", "″", "‴", "⁗"};
    for (size_t i = 0; i < COUNT_OF(primes); i++)
        if (notation_is_symbol(script, primes[i]) && script->variety == ALPHABET_UPRIGHT)
            return i + 1;
    size_t count = 0;
    for (size_t i = 0; script && script->kind == NOTATION_ROW && i < script->count; i++) {
        size_t more = count_primes(script->children[i]);
        if (more == 0)
            return 0;
        count += more;
    }
    return count;
}

static void write_both_scripts(LatexWriter *writer, const Notation *node)
{
    size_t primes = count_primes(node->children[CHILD_UPPER]);
    const Notation *upper = primes ? NULL : node->children[CHILD_UPPER];
    writer->pen.wants_blank = false;
    for (size_t i = 0; i < primes; i++)
        put(writer, "'");
    write_script(writer, "_", node->children[CHILD_LOWER]);
    write_script(writer, "^", upper);
}

static bool is_brace_accent(const Notation *node)
{
    return node->kind == NOTATION_ACCENT && !code_point_is_mark(utf8_first(slice_of(node->text)));
}

static bool is_braced_anyway(const Notation *node)
{
    return node && node->kind == NOTATION_STYLED && node->atom_class == ATOM_ORDINARY &&
           (node->attributes->style || node->attributes->colour);
}

/* Whether scripts would go on all of it, and on nothing else. */
static bool is_written_as_atom(const Notation *node)
{
    switch ((NotationKind)node->kind) {
    case NOTATION_SYMBOL:
        return *node->text && !notation_is_symbol(node, "°") && !(node->flags & NOTATION_STRETCHY);
    case NOTATION_ROW:
        return node->atom_class == ATOM_OPERATOR && (node->flags & NOTATION_GROUP);
    case NOTATION_STYLED:
        return is_braced_anyway(node);
    case NOTATION_FENCED:
        return node->children[CHILD_CLOSE] || !(node->flags & NOTATION_SNUG);
    case NOTATION_TEXT:
    case NOTATION_FRACTION:
    case NOTATION_RADICAL:
    case NOTATION_ACCENT:
    case NOTATION_SIZED:
    case NOTATION_TABLE:
        return true;
    default:
        return false;
    }
}

static void write_base(LatexWriter *writer, const Notation *base)
{
    while (base && base->kind == NOTATION_LINK)
        base = base->children[0];
    if (!base || !is_written_as_atom(base))
        latex_write_between(writer, class_openers[base ? base->atom_class : 0], base, "}");
    else
        latex_write_node(writer, base);
}

static void write_scripts(LatexWriter *writer, const Notation *node)
{
    const Notation *base = node->children[CHILD_BASE];
    if (node->flags & NOTATION_BEFORE) {
        put(writer, "{}");
        write_both_scripts(writer, node);
        latex_write_node(writer, base);
        return;
    }
    write_base(writer, base);
    if (base && base->atom_class == ATOM_OPERATOR && !is_operator_name(base) &&
        base->kind != NOTATION_LINK) {
        bool is_large = base->kind == NOTATION_SYMBOL && (base->flags & NOTATION_LARGE);
        bool has_limits = !is_large || (character_operator_flags(utf8_first(slice_of(base->text))) &
                                        NOTATION_LIMITS);
        if (has_limits != ((base->flags & NOTATION_LIMITS) != 0))
            put(writer, has_limits ? "\\nolimits" : "\\displaylimits");
    }
    write_both_scripts(writer, node);
}

static bool is_long_arrow(const Notation *base)
{
    return (notation_is_symbol(base, "→") || notation_is_symbol(base, "←")) &&
           (base->flags & NOTATION_STRETCHY);
}

static bool is_stacked_relation(const Notation *stack)
{
    const Notation *base = stack->children[CHILD_BASE];
    return stack->atom_class == ATOM_RELATION && !stack->children[CHILD_LOWER] &&
           !(base && base->atom_class == ATOM_RELATION);
}

static void write_stack(LatexWriter *writer, const Notation *node)
{
    const Notation *base = node->children[CHILD_BASE], *lower = node->children[CHILD_LOWER];
    const Notation *upper = node->children[CHILD_UPPER];
    if (is_long_arrow(base)) {
        put(writer, notation_is_symbol(base, "→") ? "\\xrightarrow" : "\\xleftarrow");
        if (lower)
            write_optional(writer, lower);
        latex_write_between(writer, "{", upper, "}");
    } else if (base && base->atom_class == ATOM_OPERATOR && node->atom_class == ATOM_OPERATOR) {
        bool takes_limits = is_operator_name(base)
                                ? base->flags & NOTATION_LIMITS
                                : base->kind == NOTATION_SYMBOL || base->kind == NOTATION_ROW ||
                                      is_brace_accent(base);
        latex_write_between(writer, takes_limits ? "" : "\\mathop{", base, takes_limits ? "" : "}");
        put(writer, is_brace_accent(base) ? "" : "\\limits");
        write_script(writer, "_", lower);
        write_script(writer, "^", upper);
    } else if (is_stacked_relation(node)) {
        latex_write_between(writer, "\\stackrel{", upper, "}");
        latex_write_between(writer, "{", base, "}");
    } else {
        if (lower)
            latex_write_between(writer, "\\underset{", lower, "}{");
        if (upper)
            latex_write_between(writer, "\\overset{", upper, "}{");
        latex_write_between(writer, "", base, lower && upper ? "}}" : lower || upper ? "}" : "");
    }
}

static void write_accent(LatexWriter *writer, const Notation *node)
{
    const char *command =
        latex_accent(utf8_first(slice_of(node->text)), node->flags & NOTATION_STRETCHY);
    if (!command) {
        put(writer, node->flags & NOTATION_BELOW ? "\\underset{" : "\\overset{");
        latex_put_symbol(&writer->pen, &(Notation){.text = node->text}, writer->alphabet);
    }
    latex_write_between(writer, command ? command : "}{", node->children[CHILD_BASE], "}");
}

/* Brackets */

static bool is_binomial(const Notation *node)
{
    const Notation *body = node->children[CHILD_BODY];
    return notation_is_symbol(node->children[CHILD_OPEN], "(") &&
           notation_is_symbol(node->children[CHILD_CLOSE], ")") && body &&
           body->kind == NOTATION_FRACTION && (body->flags & NOTATION_NO_BAR);
}

static void write_fenced(LatexWriter *writer, const Notation *node)
{
    const Notation *open = node->children[CHILD_OPEN], *close = node->children[CHILD_CLOSE];
    const Notation *body = node->children[CHILD_BODY];
    if (is_binomial(node)) {
        write_parts(writer, "\\binom{", body);
        return;
    }
    if (latex_write_fenced_table(writer, node))
        return;
    bool grows = !(node->flags & NOTATION_SNUG) || notation_is_tall(body);
    const char *left = grows ? latex_delimiter(open) : NULL,
               *right = grows ? latex_delimiter(close) : NULL;
    bool had_middle = writer->has_middle;
    writer->has_middle = false;
    if (!left)
        latex_write_node(writer, open);
    put(writer, grows ? "\\left" : "");
    put(writer, left ? left : grows ? "." : "");
    writer->has_middle = grows;
    writer->last = ATOM_OPEN;
    latex_write_node(writer, body);
    writer->has_middle = writer->pen.wants_blank = false;
    put(writer, grows ? "\\right" : "");
    put(writer, right ? right : grows ? "." : "");
    if (!right)
        latex_write_node(writer, close);
    writer->has_middle = had_middle;
}

static void write_sized(LatexWriter *writer, const Notation *node)
{
    static const char *const sizes[] = {"\\big", "\\Big", "\\bigg", "\\Bigg"};
    static const char *const sides[ATOM_CLASS_COUNT] = {
        [ATOM_OPEN] = "l", [ATOM_CLOSE] = "r", [ATOM_RELATION] = "m"};
    const char *delimiter = latex_delimiter(node->children[0]);
    if (!delimiter) {
        latex_write_node(writer, node->children[0]);
        return;
    }
    long size = lround(fmin(fmax(node->attributes->height / BIG_BRACKET_SIZE * 2 - 2, 0), 3));
    put(writer, sizes[size]);
    if (sides[node->atom_class])
        buffer_add_string(writer->pen.output, sides[node->atom_class]);
    put(writer, delimiter);
}

/* Atoms and rows */

/* The class that TeX gives to what write_nucleus() writes. */
static AtomClass written_class(const Notation *node)
{
    const Notation *base = node->count ? node->children[CHILD_BASE] : NULL;
    switch ((NotationKind)node->kind) {
    case NOTATION_SYMBOL:
        if (is_bar(node) && (node->atom_class == ATOM_OPEN || node->atom_class == ATOM_CLOSE))
            return node->atom_class;
        return node->flags & NOTATION_STRETCHY ? node->atom_class : latex_spelled_class(node);
    case NOTATION_STACK:
        if (is_stacked_relation(node))
            return ATOM_RELATION;
        return base && (base->atom_class == ATOM_BINARY || base->atom_class == ATOM_RELATION ||
                        node->atom_class == ATOM_OPERATOR)
                   ? base->atom_class
                   : ATOM_ORDINARY;
    case NOTATION_ACCENT:
        return is_brace_accent(node) ? node->atom_class : ATOM_ORDINARY;
    case NOTATION_SCRIPTS:
    case NOTATION_FENCED:
    case NOTATION_SIZED:
        return node->atom_class;
    default:
        return ATOM_ORDINARY;
    }
}

static void write_nucleus(LatexWriter *writer, const Notation *node)
{
    static void (*const writers[])(LatexWriter *, const Notation *) = {
        [NOTATION_SYMBOL] = write_symbol,
        [NOTATION_TEXT] = write_text,
        [NOTATION_ROW] = write_children,
        [NOTATION_FRACTION] = write_fraction,
        [NOTATION_RADICAL] = write_radical,
        [NOTATION_SCRIPTS] = write_scripts,
        [NOTATION_STACK] = write_stack,
        [NOTATION_ACCENT] = write_accent,
        [NOTATION_FENCED] = write_fenced,
        [NOTATION_SIZED] = write_sized,
        [NOTATION_TABLE] = latex_write_table,
        [NOTATION_STYLED] = latex_write_styled,
        [NOTATION_ENCLOSED] = latex_write_enclosed,
        [NOTATION_PADDED] = latex_write_padded,
    };
    writers[node->kind](writer, node);
}

static bool makes_sign_unary(AtomClass before)
{
    return before != ATOM_ORDINARY && before != ATOM_CLOSE && before != ATOM_INNER;
}

static void write_atom(LatexWriter *writer, const Notation *node)
{
    AtomClass wanted = node->atom_class, written = written_class(node);
    if (writer->opens_formula && wanted == ATOM_BINARY)
        wanted = ATOM_ORDINARY;
    writer->opens_formula = false;
    bool is_unary =
        (wanted == ATOM_BINARY || written == ATOM_BINARY) && makes_sign_unary(writer->last);
    bool is_spaced =
        !writer->is_script && (wanted == ATOM_RELATION || (wanted == ATOM_BINARY && !is_unary));
    writer->pen.wants_blank |= is_spaced && writer->last != ATOM_OPEN;
    if (is_operator_name(node)) {
        write_operator_name(writer, node);
    } else if (node->kind != NOTATION_ROW &&
               (wanted == written || (is_unary && wanted == ATOM_ORDINARY))) {
        write_nucleus(writer, node);
    } else {
        bool had_middle = writer->has_middle;
        put(writer, class_openers[wanted]);
        writer->last = ATOM_OPEN;
        writer->has_middle = false;
        write_nucleus(writer, node);
        writer->pen.wants_blank = false;
        writer->has_middle = had_middle;
        put(writer, "}");
    }
    writer->pen.wants_blank = is_spaced || (!writer->is_script && wanted == ATOM_PUNCTUATION);
    writer->last = is_unary ? ATOM_ORDINARY : wanted;
}

/* What the reader makes of \colon. */
static bool starts_colon(const Notation *row, size_t i)
{
    const Notation *const *items = row->children + i;
    return i + 2 < row->count && notation_is_symbol(items[1], ":") &&
           items[1]->atom_class == ATOM_ORDINARY && items[0] && items[2] &&
           items[0]->kind == NOTATION_SPACE && items[2]->kind == NOTATION_SPACE;
}

static void write_children(LatexWriter *writer, const Notation *row)
{
    for (size_t i = 0; i < row->count && !writer->pen.output->error; i++) {
        if (starts_colon(row, i)) {
            put(writer, "\\colon");
            writer->last = ATOM_ORDINARY;
            i += 2;
            continue;
        }
        /* Blanks mean nothing to TeX, but keep a reader from taking x y for one name. */
        if (i > 0 && row->variety == ROW_PRODUCT && !writer->is_script)
            writer->pen.wants_blank = true;
        latex_write_node(writer, row->children[i]);
    }
}

/* Whether it is an ordinary group of ordinary atoms. */
static bool has_idle_braces(const Notation *node)
{
    if (node->kind != NOTATION_ROW || node->atom_class != ATOM_ORDINARY || node->count == 0)
        return false;
    for (size_t i = 0; i < node->count; i++) {
        const Notation *child = node->children[i];
        if (!child || child->atom_class != ATOM_ORDINARY ||
            !(child->kind == NOTATION_SCRIPTS || is_written_as_atom(child)) ||
            child->kind == NOTATION_FENCED)
            return false;
    }
    return true;
}

void latex_write_node(LatexWriter *writer, const Notation *node)
{
    if (!node)
        return;
    if (notation_is_spliced(node) || node->kind == NOTATION_LINK) {
        write_children(writer, node);
        return;
    }
    bool is_idle = writer->last == ATOM_ORDINARY && notation_is_empty(node) &&
                   node->atom_class == ATOM_ORDINARY;
    if (node->kind == NOTATION_SPACE) {
        latex_write_space(writer, node);
    } else if (node->kind == NOTATION_TAGGED) {
        latex_write_node(writer, node->children[CHILD_FORMULA]);
        put(writer, "\\qquad");
        latex_write_node(writer, node->children[CHILD_TAG]);
    } else if (has_idle_braces(node)) {
        write_children(writer, node);
    } else if (is_idle) {
        writer->opens_formula = false;
    } else {
        write_atom(writer, node);
    }
}
