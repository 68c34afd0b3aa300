/* Writes spaces, styles, frames, moved boxes and tables as LaTeX. */
#include "notation/latex/write/writing.h"

#include <math.h>

static void put_length(LatexWriter *writer, const char *before, Length length, const char *after)
{
    put(writer, before);
    latex_put_length(&writer->pen, length);
    put(writer, after);
}

void latex_write_space(LatexWriter *writer, const Notation *node)
{
    static const struct {
        double units;
        const char *command;
    } spaces[] = {{3, "\\,"},  {4, "\\:"},     {5, "\\;"},      {6, "\\ "},
                  {-3, "\\!"}, {18, "\\quad"}, {36, "\\qquad"}, {0, ""}};
    Length width = node->attributes->width;
    for (size_t i = 0; i < COUNT_OF(spaces); i++) {
        if (fabs(width * 18 - spaces[i].units) < 0.05) {
            put(writer, spaces[i].command);
            return;
        }
    }
    if (node->flags & NOTATION_SCALED) {
        put(writer, "\\mspace{");
        buffer_add_decimal(writer->pen.output, width * 18, 2);
        put(writer, "mu}");
    } else {
        put_length(writer, "\\hspace{", width, "}");
    }
}

/* Math within a command that leaves math mode. */
static void write_in_text(LatexWriter *writer, const Notation *node)
{
    latex_write_between(writer, writer->is_script ? "$\\scriptstyle" : "$\\displaystyle", node,
                        "$}");
}

static void put_colour(LatexWriter *writer, const char *command, Colour colour)
{
    put(writer, command);
    buffer_format(writer->pen.output, "[HTML]{%06X}{", colour & 0xFFFFFF);
    writer->pen.after_word = false;
}

static const char *size_command(double scale)
{
    static const struct {
        double below;
        const char *command;
    } sizes[] = {{0.6, "\\text{\\tiny"},   {0.75, "\\text{\\scriptsize"},
                 {0.95, "\\text{\\small"}, {1.1, NULL},
                 {1.3, "\\text{\\large"},  {1.6, "\\text{\\Large"},
                 {1.9, "\\text{\\LARGE"}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++)
        if (scale < sizes[i].below)
            return scale > 0 ? sizes[i].command : NULL;
    return "\\text{\\huge";
}

static void write_in_style(LatexWriter *writer, const Notation *child, MathStyle style)
{
    static const char *const openers[] = {"", "{\\displaystyle", "{\\textstyle", "{\\scriptstyle",
                                          "{\\scriptscriptstyle"};
    bool is_fraction =
        child && child->kind == NOTATION_FRACTION && !child->flags && !child->attributes;
    if (is_fraction && (style == STYLE_DISPLAY || style == STYLE_TEXT)) {
        latex_write_between(writer, style == STYLE_TEXT ? "\\tfrac{" : "\\dfrac{",
                            child->children[CHILD_NUMERATOR], "}");
        latex_write_between(writer, "{", child->children[CHILD_DENOMINATOR], "}");
    } else {
        latex_write_between(writer, openers[style], child, style ? "}" : "");
    }
}

void latex_write_styled(LatexWriter *writer, const Notation *node)
{
    const NotationAttributes *attributes = node->attributes;
    const char *size = size_command(attributes->scale);
    if (attributes->colour)
        put_colour(writer, "\\textcolor", attributes->colour);
    if (size) {
        put(writer, size);
        put(writer, "$");
        put(writer, notation_is_blank(node) ? " " : "");
    }
    write_in_style(writer, node->children[0], attributes->style);
    put(writer, size ? "$}" : "");
    put(writer, attributes->colour ? "}" : "");
}

void latex_write_enclosed(LatexWriter *writer, const Notation *node)
{
    static const struct {
        unsigned enclosures;
        const char *before, *after;
    } forms[] = {
        {ENCLOSE_BOX, "\\boxed{", "}"},
        {ENCLOSE_CIRCLE, "\\boxed{", "}"},
        {ENCLOSE_LEFT, "\\left|", "\\right."},
        {ENCLOSE_RIGHT, "\\left.", "\\right|"},
        {ENCLOSE_TOP, "\\overline{", "}"},
        {ENCLOSE_BOTTOM, "\\underline{", "}"},
        {ENCLOSE_STRIKE_UP | ENCLOSE_STRIKE_DOWN, "\\xcancel{", "}"},
        {ENCLOSE_STRIKE_DOWN, "\\bcancel{", "}"},
        {ENCLOSE_STRIKE_UP, "\\cancel{", "}"},
        {ENCLOSE_STRIKE_ACROSS, "\\cancel{", "}"},
        {ENCLOSE_STRIKE_UPRIGHT, "\\cancel{", "}"},
    };
    const char *closers[COUNT_OF(forms)];
    size_t count = 0;
    unsigned left = node->attributes->enclosures;
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        if ((left & forms[i].enclosures) == forms[i].enclosures) {
            left &= ~forms[i].enclosures;
            put(writer, forms[i].before);
            closers[count++] = forms[i].after;
        }
    }
    const Notation *child = node->children[0];
    /* \boxed has display style already. */
    if (node->attributes->enclosures == ENCLOSE_BOX && child && child->kind == NOTATION_STYLED &&
        child->attributes->style == STYLE_DISPLAY && !child->attributes->colour &&
        child->attributes->scale == 0)
        child = child->children[0];
    if (node->attributes->colour) {
        put_colour(writer, "\\colorbox", node->attributes->colour);
        write_in_text(writer, child);
    } else {
        latex_write_between(writer, "", child, "");
    }
    while (count)
        put(writer, closers[--count]);
}

static void write_rule(LatexWriter *writer, const Padding *padding, bool is_solid)
{
    put(writer, "\\rule");
    if (padding->depth.em != 0)
        put_length(writer, "[", -padding->depth.em, "]");
    put_length(writer, "{", is_solid ? padding->width.em : 0, "}");
    put_length(writer, "{", padding->height.em + padding->depth.em, "}");
    if (!is_solid && padding->width.em != 0)
        put_length(writer, "\\hspace{", padding->width.em, "}");
}

/* The content of a padded box, at its width. */
static void write_at_width(LatexWriter *writer, const Notation *child, const Padding *padding)
{
    if (padding->width.of_width == 0) {
        Length share = -padding->right.of_width;
        put_length(writer, "\\makebox[", padding->width.em,
                   share > 0.75   ? "][r]{"
                   : share > 0.25 ? "]{"
                                  : "][l]{");
        write_in_text(writer, child);
        return;
    }
    if (padding->right.em != 0)
        put_length(writer, "\\hspace{", padding->right.em, "}");
    latex_write_between(writer, "", child, "");
    if (padding->width.em != padding->right.em)
        put_length(writer, "\\hspace{", padding->width.em - padding->right.em, "}");
}

void latex_write_padded(LatexWriter *writer, const Notation *node)
{
    const Padding *padding = node->attributes->padding;
    const Notation *child = node->count ? node->children[0] : NULL;
    bool has_height = padding->height.of_height != 0, has_depth = padding->depth.of_depth != 0;
    if (!child) {
        write_rule(writer, padding, node->flags & NOTATION_SOLID);
    } else if (node->flags & NOTATION_PHANTOM) {
        const char *command = padding->width.of_width == 0 ? "\\vphantom{"
                              : has_height                 ? "\\phantom{"
                                                           : "\\hphantom{";
        latex_write_between(writer, command, child, "}");
    } else {
        put(writer, has_height  ? (has_depth ? "" : "\\smash[b]{")
                    : has_depth ? "\\smash[t]{"
                                : "\\smash{");
        if (padding->up.em != 0)
            put_length(writer, "\\raisebox{", padding->up.em,
                       writer->is_script ? "}{$\\scriptstyle" : "}{$\\displaystyle");
        write_at_width(writer, child, padding);
        put(writer, padding->up.em != 0 ? "$}" : "");
        put(writer, has_height && has_depth ? "" : "}");
    }
}

/* Tables */

static void write_columns(LatexWriter *writer, const TableShape *shape)
{
    Buffer *output = writer->pen.output;
    put(writer, "{");
    for (size_t i = 0; i <= shape->columns; i++) {
        buffer_add_repeated(output, '|', shape->column_rules ? shape->column_rules[i] : 0);
        if (i < shape->columns)
            buffer_add_byte(output, "clr"[table_alignment(shape, i)]);
    }
    put(writer, "}");
}

static void write_row_start(LatexWriter *writer, const TableShape *shape, size_t row, bool is_end)
{
    unsigned rules = shape->row_rules ? shape->row_rules[row] : 0;
    writer->pen.wants_blank = true;
    if (row > 0 && (!is_end || rules)) {
        put(writer, "\\\\");
        if (shape->row_gaps && shape->row_gaps[row - 1] != 0)
            put_length(writer, "[", shape->row_gaps[row - 1], "]");
    }
    for (unsigned i = 0; i < rules; i++) {
        writer->pen.wants_blank = true;
        put(writer, "\\hline");
    }
    writer->pen.wants_blank = true;
    writer->pen.takes_optional = !is_end;
}

static void write_cells(LatexWriter *writer, const Notation *table, bool is_aligned)
{
    const TableShape *shape = table->attributes->table;
    bool had_middle = writer->has_middle;
    writer->has_middle = false;
    size_t rows = table_row_count(table);
    for (size_t row = 0; row < rows; row++) {
        write_row_start(writer, shape, row, false);
        for (size_t column = 0; column < shape->columns; column++) {
            /* In `aligned`, eqnarray's third column joins its second. */
            bool is_joined = is_aligned && shape->kind == TABLE_EQNARRAY && column == 2;
            if (column > 0 && !is_joined) {
                writer->pen.wants_blank = true;
                put(writer, "&");
                writer->pen.wants_blank = true;
            }
            bool continues = is_aligned && column % 2 == 1;
            if (continues)
                writer->last = ATOM_ORDINARY;
            size_t index = row * shape->columns + column;
            const Notation *cell = index < table->count ? table->children[index] : NULL;
            if (continues || is_joined)
                latex_write_node(writer, cell);
            else
                latex_write_between(writer, "", cell, "");
        }
    }
    write_row_start(writer, shape, rows, true);
    writer->has_middle = had_middle;
}

static void write_environment(LatexWriter *writer, const char *name, const Notation *table)
{
    put(writer, "\\begin{");
    put(writer, name);
    put(writer, "}");
    if (strstr(name, "array"))
        write_columns(writer, table->attributes->table);
    write_cells(writer, table, strcmp(name, "aligned") == 0);
    put(writer, "\\end{");
    put(writer, name);
    put(writer, "}");
}

/* Whether the environment of its kind would set it with nothing more said. */
static bool is_usual(const TableShape *shape)
{
    enum { MOST_MATRIX_COLUMNS = 10 };
    TableShape usual = {.kind = shape->kind, .columns = shape->columns};
    for (size_t i = 0; i < shape->columns; i++)
        if (table_alignment(shape, i) != table_alignment(&usual, i))
            return false;
    size_t most = shape->kind == TABLE_MATRIX  ? MOST_MATRIX_COLUMNS
                  : shape->kind == TABLE_CASES ? 2
                  : shape->kind == TABLE_GATHERED || shape->kind == TABLE_SUBSTACK ? 1
                                                                                   : SIZE_MAX;
    return !shape->column_rules && !shape->row_rules && shape->columns <= most;
}

void latex_write_table(LatexWriter *writer, const Notation *node)
{
    static const char *const names[] = {
        [TABLE_ARRAY] = "array",
        [TABLE_MATRIX] = "matrix",
        [TABLE_SMALL_MATRIX] = "smallmatrix",
        [TABLE_CASES] = "array",
        [TABLE_ALIGNED] = "aligned",
        [TABLE_GATHERED] = "gathered",
        [TABLE_EQNARRAY] = "aligned",
        [TABLE_SUBSTACK] = "subarray",
    };
    const TableShape *shape = node->attributes->table;
    if (shape->kind == TABLE_SUBSTACK && is_usual(shape)) {
        put(writer, "\\substack{");
        write_cells(writer, node, false);
        put(writer, "}");
    } else if (shape->kind == TABLE_SUBSTACK && shape->columns == 1) {
        write_environment(writer, "subarray", node);
    } else {
        write_environment(writer, is_usual(shape) ? names[shape->kind] : "array", node);
    }
}

bool latex_write_fenced_table(LatexWriter *writer, const Notation *node)
{
    static const struct {
        TableKind kind;
        const char *open, *close, *name;
    } forms[] = {
        {TABLE_MATRIX, "(", ")", "pmatrix"}, {TABLE_MATRIX, "[", "]", "bmatrix"},
        {TABLE_MATRIX, "{", "}", "Bmatrix"}, {TABLE_MATRIX, "|", "|", "vmatrix"},
        {TABLE_MATRIX, "‖", "‖", "Vmatrix"}, {TABLE_CASES, "{", NULL, "cases"},
    };
    const Notation *table = node->children[CHILD_BODY], *close = node->children[CHILD_CLOSE];
    if (!table || table->kind != NOTATION_TABLE || !is_usual(table->attributes->table))
        return false;
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        if (forms[i].kind == table->attributes->table->kind &&
            notation_is_symbol(node->children[CHILD_OPEN], forms[i].open) &&
            (forms[i].close ? notation_is_symbol(close, forms[i].close) : !close)) {
            write_environment(writer, forms[i].name, table);
            return true;
        }
    }
    return false;
}
