/* Shrinks a manuscript under one dictionary, and gives each passage the definitions it needs. */
#include "api/math/manuscript.h"

#include "base/table.h"

static Expr value_of(const Passage *passage)
{
    return passage->statement.kind == STATEMENT_EXPRESSION ? passage->statement.value : NO_EXPR;
}

/* A program's definitions come first, so they can use no name that it assigns. Elsewhere only a
 * name that is assigned twice would give a definition two meanings. */
static void pin_assigned_names(Manuscript *manuscript, bool is_program)
{
    Map assigned = {0};
    for (size_t i = 0; i < manuscript->passages.count; i++) {
        Expr name = manuscript->passages.items[i].statement.name;
        if (name && (map_insert(&assigned, name)->number++ || is_program))
            dictionary_pin(manuscript->dictionary, name);
    }
    map_free(&assigned);
}

static void warn_of_typed_formulas(Manuscript *manuscript)
{
    for (size_t i = 0; i < manuscript->passages.count; i++) {
        const Statement *statement = &manuscript->passages.items[i].statement;
        if (statement->kind == STATEMENT_TYPED) {
            report(&manuscript->relay.diagnostics, GB_WARNING, statement->place,
                   "LaTeX and Presentation MathML have only a look, and are not shrunk");
            return;
        }
    }
}

static size_t greatest_depth(const ExprPool *pool, const Expr *roots, size_t count)
{
    size_t depth = 0;
    for (size_t i = 0; i < count; i++) {
        if (roots[i] && expr_node(pool, roots[i])->depth > depth)
            depth = expr_node(pool, roots[i])->depth;
    }
    return depth;
}

static void shrink_roots(Manuscript *manuscript, Expr *roots, size_t width, Buffer *table)
{
    const MathSettings *settings = manuscript->settings;
    size_t count = manuscript->passages.count;
    size_t levels = settings->shrink_levels != NO_SHRINK_LEVELS
                        ? settings->shrink_levels
                        : greatest_depth(&manuscript->pool, roots, count);
    if (settings->shrink)
        shrink_for_reader(manuscript->dictionary, roots, count, width);
    else if (settings->stats)
        shrink_levels_with_table(manuscript->dictionary, roots, count, levels, table);
    else
        shrink_levels(manuscript->dictionary, roots, count, levels);
}

/* A program's definitions all go with its first expression, a document's each with the first that
 * needs it, and files of their own get all that they need. */
static void share_definitions(Manuscript *manuscript, const Expr *roots, bool is_program)
{
    bool stand_alone = manuscript->settings->out_dir != NULL;
    size_t count = manuscript->passages.count;
    DefinitionList list = {0};
    for (size_t i = 0; i < count; i++) {
        if (!roots[i])
            continue;
        bool takes_all = is_program && !stand_alone;
        list.count = 0;
        if (stand_alone)
            dictionary_rewind(manuscript->dictionary);
        dictionary_take_definitions(manuscript->dictionary, roots + i, takes_all ? count - i : 1,
                                    is_program ? ORDER_OF_DEPENDENCY : ORDER_OF_READING, &list);
        Passage *passage = &manuscript->passages.items[i];
        passage->definitions =
            arena_copy(&manuscript->arena, list.items, list.count * sizeof *list.items);
        passage->definition_count = list.count;
        if (takes_all)
            break;
    }
    vector_free(&list);
}

bool manuscript_shrink(Manuscript *manuscript, const Design *design, Buffer *table)
{
    const MathSettings *settings = manuscript->settings;
    Diagnostics *diagnostics = &manuscript->relay.diagnostics;
    if (!settings_ask_to_shrink(settings) && !settings->stats)
        return true;
    bool is_program = design->format >= FORMAT_PROGRAM;
    report_progress(diagnostics, "shrinking", 0, 1);
    warn_of_typed_formulas(manuscript);
    manuscript->dictionary = dictionary_new(&manuscript->pool, slice_of(settings->names));
    pin_assigned_names(manuscript, is_program);
    if (settings->dictionary &&
        !dictionary_load(manuscript->dictionary, settings->dictionary, diagnostics))
        return false;
    Expr *roots = ARENA_ARRAY(&manuscript->arena, Expr, manuscript->passages.count);
    for (size_t i = 0; i < manuscript->passages.count; i++)
        roots[i] = value_of(&manuscript->passages.items[i]);
    shrink_roots(manuscript, roots, design->width_cells, table);
    for (size_t i = 0; i < manuscript->passages.count; i++)
        manuscript->passages.items[i].statement.value = roots[i];
    share_definitions(manuscript, roots, is_program);
    return !settings->dictionary || dictionary_save(manuscript->dictionary, diagnostics);
}
