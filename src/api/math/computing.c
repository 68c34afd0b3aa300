/* The algebra of a manuscript: --eval and its shorthands, and --match. */
#include "api/math/manuscript.h"

#include "algebra/algebra.h"
#include "text/nfc.h"

/* Read as the input is, so that `--diff θ` and `--diff x_1` mean what they do there. */
static Expr read_variable(Manuscript *manuscript, const char *text)
{
    Buffer storage = {0};
    Source source = {.text = text_to_nfc(slice_of(text), &storage)};
    InfixReader reader = {
        .dialect = DIALECT_FORTRAN, .pool = &manuscript->pool, .diagnostics = &(Diagnostics){0}};
    Statement statement = infix_read_one(&reader, &source);
    buffer_free(&storage);
    if (statement.kind == STATEMENT_EXPRESSION && !statement.name &&
        expr_kind(&manuscript->pool, statement.value) == EXPR_SYMBOL)
        return statement.value;
    report(&manuscript->relay.diagnostics, GB_ERROR, NOWHERE,
           "--diff takes the name of a variable, not '%s'", text);
    return NO_EXPR;
}

/* What follows a failed assignment would be computed without its value, and might look right. */
static bool may_have_bound_a_name(const Statement *failed)
{
    return failed->name || !failed->text.length || slice_find(failed->text, "=") ||
           slice_find(failed->text, ":") || slice_find(failed->text, "depend");
}

static void evaluate_passages(Manuscript *manuscript, AlgebraRequest request)
{
    Diagnostics *diagnostics = &manuscript->relay.diagnostics;
    Evaluator *evaluator = evaluator_new(&manuscript->pool, diagnostics);
    bool has_stopped = false;
    for (size_t i = 0; i < manuscript->passages.count; i++) {
        Passage *passage = &manuscript->passages.items[i];
        Statement *statement = &passage->statement;
        if (passage_is_formula(passage) && has_stopped) {
            statement->kind = STATEMENT_FAILED;
            passage->error = "not evaluated, after an earlier error";
        } else if (passage_is_formula(passage)) {
            algebra_evaluate(evaluator, statement, request);
            if (statement->kind == STATEMENT_FAILED)
                manuscript_fail(manuscript, passage);
        }
        if (statement->kind == STATEMENT_FAILED)
            has_stopped = has_stopped || may_have_bound_a_name(statement);
        report_progress(diagnostics, "evaluating", i, manuscript->passages.count);
    }
    evaluator_free(evaluator);
}

static void drop_silent_passages(Manuscript *manuscript)
{
    size_t kept = 0;
    for (size_t i = 0; i < manuscript->passages.count; i++) {
        const Passage *passage = &manuscript->passages.items[i];
        if (!passage_is_formula(passage) || !passage->statement.silent)
            manuscript->passages.items[kept++] = *passage;
    }
    manuscript->passages.count = kept;
}

static void number_formulas(Manuscript *manuscript)
{
    size_t count = 0;
    for (size_t i = 0; i < manuscript->passages.count; i++) {
        Passage *passage = &manuscript->passages.items[i];
        const Notation *typed = passage->statement.notation;
        if (passage_is_formula(passage) && !(typed && typed->kind == NOTATION_TAGGED))
            passage->number = ++count;
    }
}

bool manuscript_compute(Manuscript *manuscript)
{
    const MathSettings *settings = manuscript->settings;
    AlgebraRequest request = {.expand = settings->expand,
                              .is_for_program = settings->to >= FORMAT_PROGRAM};
    if (settings->diff) {
        request.variable = read_variable(manuscript, settings->diff);
        if (!request.variable)
            return false;
    }
    if (settings->evaluate || request.expand || request.variable) {
        evaluate_passages(manuscript, request);
        drop_silent_passages(manuscript);
    }
    if (settings->numbered)
        number_formulas(manuscript);
    return true;
}

static bool find_two_expressions(Manuscript *manuscript, Expr pair[2])
{
    Diagnostics *diagnostics = &manuscript->relay.diagnostics;
    size_t count = 0;
    for (size_t i = 0; i < manuscript->passages.count; i++) {
        const Statement *statement = &manuscript->passages.items[i].statement;
        if (statement->kind == STATEMENT_TYPED) {
            report(diagnostics, GB_ERROR, statement->place,
                   "LaTeX and Presentation MathML have only a look, and cannot be compared");
            return false;
        }
        if (statement->kind == STATEMENT_EXPRESSION && count++ < 2)
            pair[count - 1] = statement->value;
    }
    if (count != 2)
        report(diagnostics, GB_ERROR, NOWHERE, "--match needs two expressions, and there %s %zu",
               count == 1 ? "is" : "are", count);
    return count == 2;
}

gb_status manuscript_match(Manuscript *manuscript, Buffer *output)
{
    Expr pair[2] = {NO_EXPR, NO_EXPR};
    if (manuscript->relay.diagnostics.errors || !find_two_expressions(manuscript, pair))
        return GB_FAILED;
    Evaluator *evaluator = evaluator_new(&manuscript->pool, &manuscript->relay.diagnostics);
    Match match = algebra_match(evaluator, pair[0], pair[1]);
    size_t levels = manuscript->settings->shrink_levels;
    if (match.verdict != VERDICT_EQUIVALENT && levels != NO_SHRINK_LEVELS && levels > 0) {
        buffer_format(output,
                      "%s\nThe shrunken forms do not match at level %zu, which proves nothing "
                      "about the originals.\n",
                      verdict_name(VERDICT_UNKNOWN), levels);
    } else {
        buffer_format(output, "%s\n", verdict_name(match.verdict));
        buffer_add(output, match.details);
    }
    evaluator_free(evaluator);
    return match.verdict == VERDICT_EQUIVALENT ? GB_OK : GB_NOT_PROVED;
}
