/* The first stage of a manuscript: from inputs, in whichever syntax, to passages. */
#include "api/math/manuscript.h"

#include "notation/mathml/reader.h"
#include "text/decode.h"

enum { PROGRESS_LINES = 1024 };

void manuscript_start(Manuscript *manuscript, const MathSettings *settings,
                      Diagnostics *diagnostics)
{
    *manuscript = (Manuscript){.settings = settings};
    relay_start(&manuscript->relay, diagnostics);
}

void manuscript_free(Manuscript *manuscript)
{
    dictionary_free(manuscript->dictionary);
    vector_free(&manuscript->passages);
    vector_free(&manuscript->unfiled);
    latex_reader_free(&manuscript->latex);
    interner_free(&manuscript->assigned);
    for (size_t i = 0; i < manuscript->texts.count; i++)
        buffer_free(&manuscript->texts.items[i]);
    vector_free(&manuscript->texts);
    arena_free(&manuscript->arena);
    expr_pool_free(&manuscript->pool);
    relay_free(&manuscript->relay);
}

size_t manuscript_formula_count(const Manuscript *manuscript)
{
    size_t count = 0;
    for (size_t i = 0; i < manuscript->passages.count; i++)
        count += passage_is_formula(&manuscript->passages.items[i]);
    return count;
}

void manuscript_fail(Manuscript *manuscript, Passage *passage)
{
    passage->statement.kind = STATEMENT_FAILED;
    passage->error =
        arena_copy_slice(&manuscript->arena, relay_first_error(&manuscript->relay)).bytes;
    manuscript->relay.errors.length = 0;
}

/* The readers report one error for each statement that fails, in their order. */
static void file_statements(Manuscript *manuscript)
{
    Slice errors = buffer_slice(&manuscript->relay.errors);
    for (size_t i = 0; i < manuscript->unfiled.count; i++) {
        Passage passage = {.statement = manuscript->unfiled.items[i]};
        if (passage.statement.kind == STATEMENT_FAILED)
            passage.error = arena_copy_slice(&manuscript->arena, slice_split(&errors, '\n')).bytes;
        vector_push(&manuscript->passages, passage);
    }
    manuscript->unfiled.count = 0;
    manuscript->relay.errors.length = 0;
}

/* A program may have LaTeX in its comments. Anywhere else, a backslash makes it fail to read. */
static bool is_program(Slice text)
{
    if (!slice_find(text, "*") || slice_find(text, "^{") || slice_find(text, "_{"))
        return false;
    ExprPool pool = {0};
    Arena arena = {0};
    Diagnostics quiet = {0};
    StatementList statements = {0};
    infix_read(&(InfixReader){.pool = &pool, .arena = &arena, .diagnostics = &quiet},
               &(Source){.text = text}, &statements);
    bool has_formula = false;
    for (size_t i = 0; i < statements.count; i++)
        has_formula |= statements.items[i].kind == STATEMENT_EXPRESSION;
    vector_free(&statements);
    arena_free(&arena);
    expr_pool_free(&pool);
    return has_formula && !quiet.errors;
}

static Syntax syntax_of(const Manuscript *manuscript, Slice text)
{
    if (manuscript->settings->from != SYNTAX_DETECT)
        return manuscript->settings->from;
    if (looks_like_mathml(text))
        return SYNTAX_MATHML;
    return looks_like_latex(text) && !is_program(text) ? SYNTAX_LATEX : SYNTAX_DETECT;
}

static InfixReader infix_reader(Manuscript *manuscript, Syntax syntax)
{
    return (InfixReader){.dialect = (Dialect)syntax,
                         .pool = &manuscript->pool,
                         .arena = &manuscript->arena,
                         .diagnostics = &manuscript->relay.diagnostics,
                         .assigned = &manuscript->assigned};
}

static void read_source(Manuscript *manuscript, Source *source, Syntax syntax)
{
    const MathSettings *settings = manuscript->settings;
    Arena *arena = &manuscript->arena;
    Diagnostics *diagnostics = &manuscript->relay.diagnostics;
    StatementList *statements = &manuscript->unfiled;
    InfixReader reader = infix_reader(manuscript, syntax);
    if (syntax == SYNTAX_LATEX && settings->from == SYNTAX_DETECT)
        latex_warn_of_infix_habits(source, diagnostics);
    if (syntax == SYNTAX_MATHML)
        read_mathml(source, &manuscript->pool, arena, diagnostics, statements);
    else if (syntax == SYNTAX_LATEX && (settings->by_lines || settings->batch))
        read_latex_formula(&manuscript->latex, source, arena, diagnostics, statements);
    else if (syntax == SYNTAX_LATEX)
        read_latex_file(&manuscript->latex, source, arena, diagnostics, statements);
    else if (settings->by_lines)
        vector_push(statements, infix_read_line(&reader, source, manuscript->around));
    else
        infix_read(&reader, source, statements);
    file_statements(manuscript);
}

static bool is_infix(Manuscript *manuscript, Source line)
{
    InfixReader reader = infix_reader(manuscript, SYNTAX_DETECT);
    reader.diagnostics = &(Diagnostics){0};
    return infix_read_one(&reader, &line).kind != STATEMENT_FAILED;
}

/* Lines may differ in syntax. Among LaTeX, one that has no sign of it is infix if it reads so. */
static void read_lines(Manuscript *manuscript, const Source *source)
{
    bool is_among_latex = syntax_of(manuscript, source->text) == SYNTAX_LATEX;
    bool is_told = is_among_latex || manuscript->settings->from != SYNTAX_DETECT;
    manuscript->around = is_told ? DIALECT_PLAIN : infix_detect(source->text);
    Slice rest = source->text;
    for (size_t count = 0; rest.length; count++) {
        Source line = {
            .name = source->name, .text = slice_split(&rest, '\n'), .lines_before = count};
        if (!slice_trim(line.text).length)
            continue;
        Syntax syntax = syntax_of(manuscript, line.text);
        if (syntax == SYNTAX_DETECT && is_among_latex && !is_infix(manuscript, line))
            syntax = SYNTAX_LATEX;
        read_source(manuscript, &line, syntax);
        if (count % PROGRESS_LINES == 0)
            report_progress(&manuscript->relay.diagnostics, "reading",
                            source->text.length - rest.length, source->text.length);
    }
}

void manuscript_read(Manuscript *manuscript, const Input *input, const char *encoding)
{
    Source source;
    vector_push(&manuscript->texts, (Buffer){0});
    if (!decode_input(input, encoding, &vector_last(&manuscript->texts), &source,
                      &manuscript->relay.diagnostics)) {
        vector_push(&manuscript->unfiled,
                    (Statement){.kind = STATEMENT_FAILED, .place = {.file = input->name}});
        file_statements(manuscript);
    } else if (manuscript->settings->by_lines) {
        read_lines(manuscript, &source);
    } else {
        read_source(manuscript, &source, syntax_of(manuscript, source.text));
    }
}
