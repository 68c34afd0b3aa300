/* Statements from LaTeX. */
#include "expr/markup.h"

#include "notation/latex/document.h"

typedef struct {
    LatexReader *reader;
    Source *source;
    Arena *arena;
    Diagnostics *diagnostics;
    StatementList *statements;
    Buffer words;
} Reading;

static Place place_of(const Reading *reading, Slice text)
{
    return source_place(reading->source,
                        text.length ? (size_t)(text.bytes - reading->source->text.bytes) : 0);
}

static void add_formula(Reading *reading, Slice text)
{
    Statement statement = {.text = text, .place = place_of(reading, text)};
    LatexFormula formula;
    bool is_good = latex_read(reading->reader, reading->source, text, reading->arena,
                              reading->diagnostics, &formula);
    statement.kind = is_good ? STATEMENT_TYPED : STATEMENT_FAILED;
    statement.notation = formula.notation;
    statement.label = formula.label;
    if (!is_good || formula.notation)
        vector_push(reading->statements, statement);
}

/* Makes a statement of the words that were collected, if there are any. */
static void add_words(Reading *reading, StatementKind kind, Place place)
{
    Slice words = slice_trim(buffer_slice(&reading->words));
    if (words.length)
        vector_push(reading->statements,
                    (Statement){.kind = kind,
                                .text = arena_copy_slice(reading->arena, words),
                                .place = place});
    reading->words.length = 0;
}

/* A line that starts with %% is a heading, and a line of nothing but % ends a paragraph. */
static void add_comment(Reading *reading, Slice rest)
{
    Place paragraph = NOWHERE;
    while (rest.length) {
        Slice line = slice_trim(slice_split(&rest, '\n'));
        line = slice_after(line, (size_t)(slice_find(line, "%") - line.bytes));
        Place place = place_of(reading, line);
        bool is_heading = slice_starts_with(line, "%%");
        while (slice_starts_with(line, "%"))
            line = slice_after(line, 1);
        while (is_heading && slice_ends_with(line, "%%"))
            line.length -= slice_ends_with(line, "%%%") ? 1 : 2;
        line = slice_trim(line);
        if (is_heading || line.length == 0)
            add_words(reading, STATEMENT_PROSE, paragraph);
        if (reading->words.length)
            buffer_add_byte(&reading->words, ' ');
        else
            paragraph = place;
        buffer_add(&reading->words, line);
        if (is_heading)
            add_words(reading, STATEMENT_HEADING, place);
    }
    add_words(reading, STATEMENT_PROSE, paragraph);
}

static void add_piece(void *context, LatexPieceKind kind, Slice text)
{
    Reading *reading = context;
    if (kind == LATEX_FORMULA) {
        add_formula(reading, text);
    } else if (kind == LATEX_COMMENT) {
        add_comment(reading, text);
    } else if (text.length) {
        latex_read_plain_text(reading->reader, reading->source, text, &reading->words);
        add_words(reading, STATEMENT_HEADING, place_of(reading, text));
    }
}

void read_latex_formula(LatexReader *reader, Source *source, Arena *arena, Diagnostics *diagnostics,
                        StatementList *statements)
{
    Reading reading = {reader, source, arena, diagnostics, statements, {0}};
    add_formula(&reading, source->text);
}

void read_latex_file(LatexReader *reader, Source *source, Arena *arena, Diagnostics *diagnostics,
                     StatementList *statements)
{
    Reading reading = {reader, source, arena, diagnostics, statements, {0}};
    latex_split(source->text, add_piece, &reading);
    buffer_free(&reading.words);
}
