/* Writes whole formulas as LaTeX, with their lines and tags, alone or in an align* block. */
#include "notation/latex/writer.h"

#include "notation/latex/write/writing.h"

static void write_tag(LatexWriter *writer, const Notation *tag)
{
    Slice text = tag && tag->kind == NOTATION_TEXT ? slice_of(tag->text) : SLICE("");
    writer->pen.wants_blank = true;
    if (slice_starts_with(text, "(") && slice_ends_with(text, ")")) {
        put(writer, "\\tag{");
        latex_put_words(&writer->pen, (Slice){text.bytes + 1, text.length - 2});
        put(writer, "}");
    } else {
        latex_write_between(writer, "\\tag*{$", tag, notation_is_blank(tag) ? " $}" : "$}");
    }
}

static bool is_newline(const Notation *node)
{
    return node && node->kind == NOTATION_SPACE && (node->flags & NOTATION_NEWLINE);
}

static void write_lines(LatexWriter *writer, const Notation *formula)
{
    size_t first = 0, count = notation_is_spliced(formula) ? formula->count : 0;
    while (first < count && !is_newline(formula->children[first]))
        first++;
    if (first == count) {
        latex_write_node(writer, formula);
        return;
    }
    put(writer, "\\begin{gathered}");
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || is_newline(formula->children[i])) {
            writer->pen.wants_blank = i > 0;
            put(writer, i > 0 ? "\\\\" : "");
            writer->pen.wants_blank = writer->pen.takes_optional = true;
            writer->last = ATOM_OPEN;
        }
        if (!is_newline(formula->children[i]))
            latex_write_node(writer, formula->children[i]);
    }
    writer->pen.wants_blank = true;
    put(writer, "\\end{gathered}");
}

static void write_formula(LatexWriter *writer, const Notation *formula)
{
    bool is_tagged = formula && formula->kind == NOTATION_TAGGED;
    write_lines(writer, is_tagged ? formula->children[CHILD_FORMULA] : formula);
    if (is_tagged)
        write_tag(writer, formula->children[CHILD_TAG]);
}

void latex_write(const Notation *notation, Buffer *output)
{
    LatexWriter writer = {.pen.output = output, .last = ATOM_OPEN, .alphabet = ALPHABET_ITALIC};
    write_formula(&writer, notation);
}

/* What stands before the next line. A page may end after every few lines. amsmath holds a whole
 * environment in TeX's memory, which some thousands of lines would fill. */
static const char *line_opening(size_t lines_before)
{
    enum { LINES_KEPT_TOGETHER = 5, LINES_IN_ENVIRONMENT = 500 };
    if (lines_before % LINES_IN_ENVIRONMENT == 0)
        return lines_before ? "\n\\end{align*}\n\\begin{align*}\n&" : "\\begin{align*}\n&";
    return lines_before % LINES_KEPT_TOGETHER ? " \\\\\n&" : " \\displaybreak[0]\\\\\n&";
}

void latex_block_add_line(LatexBlock *block, Length indent, const Notation *line)
{
    LatexWriter writer = {
        .pen.output = block->output, .last = ATOM_ORDINARY, .alphabet = ALPHABET_ITALIC};
    put(&writer, line_opening(block->lines));
    if (indent > 0)
        latex_write_space(&writer,
                          &(Notation){.attributes = &(NotationAttributes){.width = indent}});
    writer.pen.wants_blank = true;
    const Notation *row =
        line && line->kind == NOTATION_TAGGED ? line->children[CHILD_FORMULA] : line;
    writer.opens_formula = !(row && (row->flags & NOTATION_CONTINUED));
    write_formula(&writer, line);
    block->lines++;
}

void latex_block_end(LatexBlock *block)
{
    if (block->lines)
        buffer_add_string(block->output, "\n\\end{align*}\n");
    block->lines = 0;
}
