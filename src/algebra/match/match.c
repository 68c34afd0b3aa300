/* The order of the attempts, cheapest first. Each has its own share of work, so that a proof which
 * swells does not cost the chance of a witness. */
#include "algebra/match/match.h"

#include "algebra/form/import.h"

enum { ATTEMPT_STEP_LIMIT = 100000000, LOW_PRECISION = 128, HIGH_PRECISION = 4096 };

const char *verdict_name(Verdict verdict)
{
    static const char *const names[] = {"equivalent", "different", "unknown"};
    return names[verdict];
}

static Verdict unknown(Buffer *details, const char *reason)
{
    buffer_format(details, "%s\n", reason);
    return VERDICT_UNKNOWN;
}

static Verdict unknown_after_failure(Algebra *algebra, Buffer *details)
{
    buffer_format(details, "No proof was found: %s.\n", buffer_string(&algebra->failure));
    return VERDICT_UNKNOWN;
}

static bool prove_equal(Algebra *algebra, Form first, Form second)
{
    algebra_begin(algebra, ATTEMPT_STEP_LIMIT);
    if (is_provably_zero(algebra, form_subtract(algebra, first, second)))
        return true;
    algebra_begin(algebra, ATTEMPT_STEP_LIMIT);
    return is_provably_zero(algebra,
                            apply_identities(algebra, form_subtract(algebra, first, second)));
}

static Verdict match_scalars(Algebra *algebra, Form first, Form second, Buffer *details)
{
    algebra_begin(algebra, ATTEMPT_STEP_LIMIT);
    Search search = find_witness(algebra, first, second, LOW_PRECISION, details);
    if (search == SEARCH_UNDEFINED)
        search = find_witness(algebra, first, second, HIGH_PRECISION, details);
    if (search == SEARCH_FOUND)
        return VERDICT_DIFFERENT;
    if (search == SEARCH_UNDEFINED && !algebra->failed)
        return unknown(details, "No point was found at which both have a value.");
    if (prove_equal(algebra, first, second))
        return VERDICT_EQUIVALENT;
    Buffer reason = {0};
    if (algebra->failed)
        unknown_after_failure(algebra, &reason);
    else
        unknown(&reason,
                search == SEARCH_AGREED
                    ? "They agree at each real point that was tried, but no proof was found."
                    : "No proof was found, and they hold something that has no numerical "
                      "value,\nsuch as an unknown function, or one that needs --eval.");
    algebra_begin(algebra, ATTEMPT_STEP_LIMIT);
    search = find_witness(algebra, first, second, HIGH_PRECISION, details);
    if (search != SEARCH_FOUND)
        buffer_add(details, buffer_slice(&reason));
    buffer_free(&reason);
    return search == SEARCH_FOUND ? VERDICT_DIFFERENT : VERDICT_UNKNOWN;
}

typedef struct {
    Algebra *algebra;
    Buffer *details;
    Map proved; /* pairs of entries, which a DAG may hold many times */
} Matcher;

static Verdict match_forms(Matcher *matcher, Form first, Form second);

/* Lists differ if two entries do. Equations need not: x = y is y = x. */
static Verdict match_entries(Matcher *matcher, const ExprNode *first, const ExprNode *second)
{
    Buffer *details = matcher->details;
    if (first->kind != second->kind || first->code != second->code || first->count != second->count)
        return unknown(details, "They do not have the same shape.");
    bool is_equation = first->kind == EXPR_FUNCTION && first->code == FUNCTION_EQUAL;
    const char *noun = first->kind == EXPR_FUNCTION ? "row" : "entry";
    size_t start = details->length;
    for (size_t i = 0; i < first->count; i++) {
        buffer_format(details, "In %s %zu:\n", noun, i + 1);
        Verdict verdict = match_forms(matcher, first->operands[i], second->operands[i]);
        if (verdict != VERDICT_EQUIVALENT && !is_equation)
            return verdict;
        details->length = start;
        if (verdict != VERDICT_EQUIVALENT)
            return unknown(details, "The sides of the equations were not proved equal in turn.");
    }
    return VERDICT_EQUIVALENT;
}

static Verdict match_forms(Matcher *matcher, Form first, Form second)
{
    uint64_t pair = (uint64_t)first << 32 | second;
    if (first == second || map_find(&matcher->proved, pair))
        return VERDICT_EQUIVALENT;
    const ExprNode *left = form_node(matcher->algebra, first);
    const ExprNode *right = form_node(matcher->algebra, second);
    Verdict verdict = holds_entries(left) || holds_entries(right)
                          ? match_entries(matcher, left, right)
                          : match_scalars(matcher->algebra, first, second, matcher->details);
    if (verdict == VERDICT_EQUIVALENT)
        map_insert(&matcher->proved, pair);
    return verdict;
}

Verdict match_exprs(Algebra *algebra, const ExprPool *pool, Expr first, Expr second,
                    Buffer *details)
{
    algebra_begin(algebra, ALGEBRA_STEP_LIMIT);
    Importer importer = {.algebra = algebra, .pool = pool};
    Form left = import_expr(&importer, first);
    Form right = import_expr(&importer, second);
    map_free(&importer.done);
    if (algebra->failed)
        return unknown_after_failure(algebra, details);
    Matcher matcher = {.algebra = algebra, .details = details};
    Verdict verdict = match_forms(&matcher, left, right);
    map_free(&matcher.proved);
    return verdict;
}
