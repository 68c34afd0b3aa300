/* The top of a formula: whether it needs breaking at all, its number, and its rows of equations. */
#include "notation/breaking/flow.h"

#include "font/math_shapes.h"

#include <math.h>

/* Text has no pages, so only memory limits the height of a table there. */
static const Measures cell_measures = {
    .step = 2, .sign_room = 2, .tag_gap = 2, .em = 2, .letter = 1, .tallest = 2000};
static const Measures type_measures = {
    .step = 1, .sign_room = 1.01, .tag_gap = 1, .em = 1, .letter = 0.25, .tallest = 40};

/* Stands for no limit, and is finite so that lengths can be taken from it. */
static const Length ENDLESS = 1e9;

/* An equation: a formula, or a row of a table of them. */
typedef struct {
    const Notation *lead; /* set flush right in `lead_width`; or NULL */
    Length lead_width;
    const Notation *body, *tag;
    bool is_last;
} Equation;

static Length width_of(Flow *flow, const Notation *node)
{
    if (!node)
        return 0;
    survey(flow, node);
    return is_oversized(flow, node) ? INFINITY : measure(flow, node).width;
}

static Length lead_indent(Flow *flow, const Equation *equation)
{
    if (equation->lead_width > flow->width / 2)
        return 0;
    return equation->lead_width > 0 ? fmax(0, equation->lead_width - width_of(flow, equation->lead))
                                    : 0;
}

static bool give_in_one_line(Flow *flow, const Equation *equation, const Notation *row)
{
    if (row && is_oversized(flow, row))
        return false;
    MathLine line = {lead_indent(flow, equation), row, .tag = equation->tag,
                     .is_last = equation->is_last};
    line.box = typeset(flow->typesetter, &flow->scratch, row, flow->style);
    bool fits = line.indent + line.box->width <= flow->width &&
                line.box->height + line.box->depth <= flow->measures->tallest;
    if (fits)
        give_line(flow, line);
    return fits;
}

static void give_broken(Flow *flow, const Equation *equation)
{
    const Notation *row = equation->body;
    if (equation->lead)
        row = notation_row(flow->nodes, ROW_PLAIN, (const Notation *[]){equation->lead, row}, 2);
    survey(flow, row);
    if (give_in_one_line(flow, equation, row))
        return;
    start_passage(flow, lead_indent(flow, equation));
    walk(flow, row, false);
    give_last_lines(flow, equation->tag, equation->is_last);
}

/* All lines keep clear of a short number. A long one gets a line to itself. */
static void give_equation(Flow *flow, Equation equation)
{
    Length width = flow->width, tag_room = width_of(flow, equation.tag) + flow->measures->tag_gap;
    const Notation *tag = equation.tag;
    if (!tag || tag_room <= width / 3) {
        flow->width -= tag ? tag_room : 0;
        give_broken(flow, &equation);
        flow->width = width;
        return;
    }
    Equation after = {.is_last = equation.is_last};
    if (!equation.lead && width_of(flow, equation.body) + tag_room <= width &&
        give_in_one_line(flow, &equation, equation.body))
        return;
    equation.tag = NULL;
    equation.is_last = false;
    give_broken(flow, &equation);
    after.tag = tag_room <= width ? tag : NULL;
    after.body = after.tag ? notation_row(flow->nodes, ROW_PLAIN, NULL, 0) : tag;
    give_broken(flow, &after);
}

static bool is_tagged(const Notation *node)
{
    return node && node->kind == NOTATION_TAGGED;
}

static const Notation *tag_of_row(const Notation *table, size_t row)
{
    const TableShape *shape = table->attributes->table;
    const Notation *cell =
        shape->has_tag_column ? table_cell(table, row, shape->columns - 1) : NULL;
    return cell ? cell->children[1] : NULL;
}

/* Row by row, so that each may be broken, have its number at the margin, and start a page. */
static void give_equations(Flow *flow, const Notation *table, const Notation *last_tag)
{
    size_t rows = table_rows(table), columns = table_own_columns(table);
    const Length *widths = column_widths(flow, table);
    bool has_lead = columns > 1 && table->attributes->table->kind != TABLE_GATHERED;
    bool has_extra_tag = last_tag && tag_of_row(table, rows - 1);
    for (size_t row = 0; row < rows && !flow->is_stopped; row++) {
        Equation equation = {.tag = tag_of_row(table, row),
                             .is_last = row + 1 == rows && !has_extra_tag};
        if (equation.is_last && last_tag)
            equation.tag = last_tag;
        equation.body = joined_cells(flow, table, row, has_lead, columns);
        if (has_lead) {
            equation.lead = table_cell(table, row, 0);
            equation.lead_width = widths[0] <= flow->width / 3 ? widths[0] : flow->measures->step;
        }
        give_equation(flow, equation);
        typesetter_forget(flow->typesetter);
    }
    if (has_extra_tag)
        give_equation(flow, (Equation){.body = notation_row(flow->nodes, ROW_PLAIN, NULL, 0),
                                       .tag = last_tag,
                                       .is_last = true});
}

static bool must_flow_by_rows(Flow *flow, const Notation *node, const Notation *tag)
{
    if (!node || node->kind != NOTATION_TABLE || !table_is_display(node) || !table_rows(node))
        return false;
    /* Row by row, only the first pair of columns stays aligned. */
    if (node->attributes->table->has_tag_column && table_own_columns(node) <= 2 &&
        flow->width < ENDLESS)
        return true;
    Length room = flow->width - (tag ? width_of(flow, tag) + flow->measures->tag_gap : 0);
    if (width_of(flow, node) > room)
        return true;
    Extent extent = measure(flow, node);
    return extent.height + extent.depth > flow->measures->tallest;
}

static void give_formula(Flow *flow, const Notation *formula)
{
    const Breaking *request = flow->request;
    Equation equation = {.body = formula, .is_last = true};
    if (is_tagged(core_of(formula))) {
        equation.body = core_of(formula)->children[CHILD_FORMULA];
        equation.tag = core_of(formula)->children[CHILD_TAG];
    }
    if (request->lead) {
        const Notation *parts[] = {new_symbol(flow, "=", ATOM_RELATION), equation.body};
        equation.body = notation_row(flow->nodes, ROW_RELATION, parts, COUNT_OF(parts));
        equation.lead = request->lead;
        equation.lead_width = request->lead_width;
    }
    if (must_flow_by_rows(flow, core_of(equation.body), equation.tag))
        give_equations(flow, core_of(equation.body), equation.tag);
    else
        give_equation(flow, equation);
}

static void end_flow(Flow *flow)
{
    arena_free(&flow->scratch);
    map_free(&flow->surveys);
    vector_free(&flow->tokens);
    vector_free(&flow->pieces);
    vector_free(&flow->starts);
    vector_free(&flow->row);
}

static Flow start_flow(const Breaking *request, const Measures *measures, Length width,
                       Arena *nodes)
{
    Flow flow = {.request = request,
                 .typesetter = request->typesetter,
                 .measures = measures,
                 .width = width,
                 .nodes = nodes};
    flow.style = request->style == STYLE_INHERITED ? STYLE_DISPLAY : request->style;
    flow.on_grid = math_font_is_cells(typesetter_font(flow.typesetter));
    bool is_ascii =
        flow.on_grid && cell_font_repertoire(typesetter_font(flow.typesetter)) == CELLS_ASCII;
    flow.times = new_symbol(&flow, is_ascii ? "*" : "×", ATOM_BINARY);
    flow.cut_mark = new_symbol(&flow, "\\", ATOM_ORDINARY);
    return flow;
}

void break_apart(Flow *flow, const Notation *node, Length width, NotationList *lines)
{
    Flow inner = start_flow(flow->request, flow->measures, width, flow->nodes);
    inner.kept_lines = lines;
    give_broken(&inner, &(Equation){.body = node});
    end_flow(&inner);
}

bool break_formula(const Breaking *breaking, const Notation *formula)
{
    bool on_grid = math_font_is_cells(typesetter_font(breaking->typesetter));
    Measures measures = on_grid ? cell_measures : type_measures;
    if (breaking->width <= 0)
        measures.tallest = ENDLESS;
    Arena nodes = {0};
    Flow flow =
        start_flow(breaking, &measures, breaking->width > 0 ? breaking->width : ENDLESS, &nodes);
    give_formula(&flow, formula);
    end_flow(&flow);
    typesetter_forget(breaking->typesetter);
    arena_free(&nodes);
    return !flow.is_stopped;
}
