/* Everything that one run or request is to print: read, then computed, then shrunk. */
#ifndef API_MATH_MANUSCRIPT_H
#define API_MATH_MANUSCRIPT_H

#include "api/math/relay.h"
#include "api/math/settings.h"
#include "expr/markup.h"
#include "expr/shrink.h"

/* A statement, with what the later stages add to it. */
typedef struct {
    Statement statement;
    const char *error; /* of a failed statement: "LINE:COLUMN: cause" */
    size_t number;     /* of the equation; 0 for none */
    const Definition *definitions;
    size_t definition_count;
} Passage;

/* It must not move once started. Threads may share one that is no longer changed. */
typedef struct {
    const MathSettings *settings;
    Relay relay;
    ExprPool pool;
    Arena arena;
    VECTOR(Buffer) texts; /* the decoded inputs, which the statements borrow */
    LatexReader latex;
    Interner assigned;     /* as in InfixReader */
    Dialect around;        /* of the whole text, while its lines are read */
    StatementList unfiled; /* just read, and not yet passages */
    VECTOR(Passage) passages;
    Dictionary *dictionary; /* NULL unless shrunk */
} Manuscript;

static inline bool passage_is_formula(const Passage *passage)
{
    StatementKind kind = passage->statement.kind;
    return kind == STATEMENT_EXPRESSION || kind == STATEMENT_TYPED;
}

void manuscript_start(Manuscript *manuscript, const MathSettings *settings,
                      Diagnostics *diagnostics);
void manuscript_free(Manuscript *manuscript);
size_t manuscript_formula_count(const Manuscript *manuscript);

/* An input that cannot be read at all becomes one failed passage. */
void manuscript_read(Manuscript *manuscript, const Input *input, const char *encoding);
/* Marks a passage as failed, for the cause that was reported last. */
void manuscript_fail(Manuscript *manuscript, Passage *passage);

/* These do what the settings ask for, which may be nothing. They return false, having reported
 * why, if nothing should be printed. */
bool manuscript_compute(Manuscript *manuscript);
/* The table of --stats goes to `table`. */
bool manuscript_shrink(Manuscript *manuscript, const Design *design, Buffer *table);
/* Compares the two expressions, and writes the verdict. */
gb_status manuscript_match(Manuscript *manuscript, Buffer *output);

#endif
