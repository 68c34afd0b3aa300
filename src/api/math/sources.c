/* The formats that are source for another program: LaTeX, MathML and the languages. */
#include "api/math/composition.h"

#include "api/math/prose.h"
#include "notation/latex/writer.h"
#include "notation/mathml/writer.h"
#include "text/escape.h"

typedef struct {
    LatexBlock block;
    Arena scratch;
} LatexLines;

static bool take_latex_line(void *context, const MathLine *line)
{
    LatexLines *lines = context;
    const Notation *row = line->row;
    if (line->tag)
        row =
            notation_new(&lines->scratch, NOTATION_TAGGED, (const Notation *[]){row, line->tag}, 2);
    latex_block_add_line(&lines->block, line->indent, row);
    arena_reset(&lines->scratch);
    return !lines->block.output->error;
}

static void add_inline_latex(Buffer *output, const Notation *formula)
{
    buffer_add_string(output, "\\(");
    latex_write(formula, output);
    buffer_add_string(output, "\\)");
}

static const Notation *formula_for_latex(Printing *printing, const Passage *passage)
{
    const Notation *formula = printing_formula(printing, passage);
    const Notation *symbol =
        passage->statement.kind == STATEMENT_TYPED ? latex_find_lost_alphabet(formula) : NULL;
    if (symbol)
        report(&printing->press->relay.diagnostics, GB_WARNING, passage->statement.place,
               "amssymb has script and double-struck letters only as capitals, so '%s' is "
               "written in another alphabet",
               symbol->text);
    return formula;
}

static void add_latex_inline_formula(Printing *printing, const Passage *passage)
{
    add_inline_latex(printing->output, formula_for_latex(printing, passage));
    for (size_t i = 0; i < passage->definition_count; i++) {
        const Definition *definition = &passage->definitions[i];
        buffer_add_string(printing->output, i ? ",\n" : ", where\n");
        add_inline_latex(printing->output, lower_definition(printing->press->lowering,
                                                            definition->name, definition->value));
    }
    buffer_add_byte(printing->output, '\n');
}

static bool add_latex_display(Printing *printing, const Passage *passage)
{
    LatexLines lines = {.block = {.output = printing->output}};
    Breaking breaking = {.typesetter = printing_typesetter(printing),
                         .style = STYLE_DISPLAY,
                         .width = printing->design->width,
                         .take_line = take_latex_line,
                         .context = &lines};
    if (!breaking.typesetter)
        return false;
    bool goes_on = break_formula(&breaking, formula_for_latex(printing, passage));
    latex_block_end(&lines.block);
    if (goes_on && passage->definition_count) {
        buffer_add_string(printing->output, "where\n");
        lines.block = (LatexBlock){.output = printing->output};
        goes_on = break_definitions(printing, passage, breaking);
        latex_block_end(&lines.block);
    }
    typesetter_forget(breaking.typesetter);
    arena_free(&lines.scratch);
    return goes_on;
}

static void add_latex_words(Printing *printing, const Statement *statement, bool is_first)
{
    bool is_heading = statement->kind == STATEMENT_HEADING;
    PhraseList phrases = prose_split(statement->text, &printing->press->notation);
    buffer_format(printing->output, "%s%s", is_first ? "" : "\n", is_heading ? "\\section*{" : "");
    for (size_t i = 0; i < phrases.count; i++) {
        if (phrases.items[i].math)
            add_inline_latex(printing->output, phrases.items[i].math);
        else
            add_latex_escaped(printing->output, phrases.items[i].text);
    }
    buffer_add_string(printing->output, is_heading ? "}\n" : "\n");
    vector_free(&phrases);
}

bool print_latex(Printing *printing)
{
    bool goes_on = true;
    for (size_t i = 0; goes_on && i < printing->count; i++) {
        const Passage *passage = &printing->passages[i];
        if (passage_is_formula(passage) && printing->design->is_inline)
            add_latex_inline_formula(printing, passage);
        else if (passage_is_formula(passage))
            goes_on = add_latex_display(printing, passage);
        else if (passage->statement.kind != STATEMENT_FAILED)
            add_latex_words(printing, &passage->statement, i == 0);
    }
    return goes_on;
}

/* One table of the formula, "where" and the definitions, so that they make one element. */
static const Notation *with_definitions(Press *press, const Passage *passage,
                                        const Notation *formula)
{
    static const Alignment left = ALIGN_LEFT;
    static const TableShape shape = {.kind = TABLE_GATHERED, .columns = 1, .alignments = &left};
    size_t count = passage->definition_count + 2;
    const Notation **rows = ARENA_ARRAY(&press->notation, const Notation *, count);
    rows[0] = formula;
    rows[1] = notation_text(&press->notation, SLICE("where"), ALPHABET_UPRIGHT);
    for (size_t i = 2; i < count; i++) {
        const Definition *definition = &passage->definitions[i - 2];
        rows[i] = lower_definition(press->lowering, definition->name, definition->value);
    }
    return notation_table(&press->notation, &shape, rows, count);
}

bool print_mathml(Printing *printing)
{
    for (size_t i = 0; i < printing->count && !printing->output->error; i++) {
        const Passage *passage = &printing->passages[i];
        if (!passage_is_formula(passage))
            continue;
        const Notation *formula = printing_formula(printing, passage);
        if (passage->definition_count)
            formula = with_definitions(printing->press, passage, formula);
        mathml_write(formula, !printing->design->is_inline, printing->output);
        buffer_add_byte(printing->output, '\n');
    }
    return true;
}

static void add_program_statement(Printing *printing, const Passage *passage)
{
    const Statement *statement = &passage->statement;
    ProgramWriter *writer = printing->press->writer;
    for (size_t i = 0; i < passage->definition_count; i++) {
        const Definition *definition = &passage->definitions[i];
        if (!program_write_statement(writer, definition->name, definition->value, statement->place,
                                     printing->output))
            return;
    }
    program_write_statement(writer, statement->name, statement->value, statement->place,
                            printing->output);
}

/* A statement that the language cannot express is reported, and costs only itself. */
bool print_program(Printing *printing)
{
    Press *press = printing->press;
    Format format = printing->design->format;
    if (!press->writer)
        press->writer =
            program_writer_new(&press->manuscript->pool, (Language)(format - FORMAT_PROGRAM),
                               &press->relay.diagnostics);
    for (size_t i = 0; i < printing->count && !printing->output->error; i++) {
        const Passage *passage = &printing->passages[i];
        if (passage->statement.kind == STATEMENT_EXPRESSION)
            add_program_statement(printing, passage);
        else if (passage->statement.kind == STATEMENT_TYPED)
            report(&press->relay.diagnostics, GB_ERROR, passage->statement.place,
                   "LaTeX and Presentation MathML have only a look, and cannot be written as %s",
                   format_name(format));
    }
    return true;
}
