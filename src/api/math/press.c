#include "api/math/press.h"

/* A DAG can stand for a tree that no disk would hold. In nodes of the tree. */
static const uint64_t printed_size_limit = 500000000;

static bool is_shrunken_name(const void *dictionary, Expr symbol)
{
    return dictionary_value(dictionary, symbol) != NO_EXPR;
}

void press_start(Press *press, const Manuscript *manuscript, Diagnostics *diagnostics)
{
    relay_start(&press->relay, diagnostics);
    press->manuscript = manuscript;
    if (press->fonts)
        fonts_report_to(press->fonts, &press->relay.diagnostics);
}

void press_finish(Press *press)
{
    for (TypeCase i = 0; i < CASE_COUNT; i++) {
        if (press->typesetters[i])
            typesetter_forget(press->typesetters[i]);
    }
    lowering_free(press->lowering);
    program_writer_free(press->writer);
    arena_reset(&press->notation);
    press->lowering = NULL;
    press->writer = NULL;
    press->manuscript = NULL;
}

static void close_case(Press *press, TypeCase which)
{
    typesetter_free(press->typesetters[which]);
    math_font_free(press->math_fonts[which]);
    press->typesetters[which] = NULL;
    press->math_fonts[which] = NULL;
}

void press_free(Press *press)
{
    for (TypeCase i = 0; i < CASE_COUNT; i++)
        close_case(press, i);
    fonts_free(press->fonts);
    buffer_free(&press->font_name);
    arena_free(&press->notation);
    relay_free(&press->relay);
}

static MathFont *open_math_font(Press *press, const char *name)
{
    if (!press->fonts) {
        press->fonts = fonts_new();
        fonts_report_to(press->fonts, &press->relay.diagnostics);
    }
    press->font_name.length = 0;
    buffer_add_string(&press->font_name, name ? name : "");
    return math_font_open(press->fonts, name, &press->relay.diagnostics);
}

Typesetter *printing_typesetter(Printing *printing)
{
    Press *press = printing->press;
    const char *name = printing->design->font;
    Format format = printing->design->format;
    TypeCase which = format == FORMAT_TEXT    ? CASE_UNICODE
                     : format == FORMAT_ASCII ? CASE_ASCII
                                              : CASE_OPENTYPE;
    if (which == CASE_OPENTYPE && !slice_is(buffer_slice(&press->font_name), name ? name : ""))
        close_case(press, which);
    if (press->typesetters[which])
        return press->typesetters[which];
    MathFont *font = which == CASE_OPENTYPE
                         ? open_math_font(press, name)
                         : math_font_cells(which == CASE_ASCII ? CELLS_ASCII : CELLS_UNICODE);
    if (font) {
        press->math_fonts[which] = font;
        press->typesetters[which] = typesetter_new(font, &press->relay.diagnostics);
    }
    return press->typesetters[which];
}

static const Notation *lower_statement(Printing *printing, const Statement *statement)
{
    Press *press = printing->press;
    const Manuscript *manuscript = press->manuscript;
    if (!press->lowering) {
        press->lowering = lowering_new(&manuscript->pool, &press->notation);
        if (manuscript->dictionary && printing->design->format == FORMAT_PDF)
            lowering_link_names(press->lowering, is_shrunken_name, manuscript->dictionary);
    }
    return lower_definition(press->lowering, statement->name, statement->value);
}

const Notation *printing_formula(Printing *printing, const Passage *passage)
{
    const Statement *statement = &passage->statement;
    printing->press->relay.place = statement->place;
    const Notation *formula = statement->kind == STATEMENT_TYPED
                                  ? statement->notation
                                  : lower_statement(printing, statement);
    if (!passage->number)
        return formula;
    Arena *arena = &printing->press->notation;
    const Notation *tag =
        notation_text(arena, arena_format(arena, "(%zu)", passage->number), ALPHABET_UPRIGHT);
    return notation_new(arena, NOTATION_TAGGED, (const Notation *[]){formula, tag}, 2);
}

static bool is_within_limit(Press *press, const Passage *passage)
{
    const Statement *statement = &passage->statement;
    const ExprPool *pool = &press->manuscript->pool;
    if (statement->kind != STATEMENT_EXPRESSION)
        return true;
    bool fits = expr_node(pool, statement->value)->size <= printed_size_limit;
    for (size_t i = 0; fits && i < passage->definition_count; i++)
        fits = expr_node(pool, passage->definitions[i].value)->size <= printed_size_limit;
    if (!fits)
        report(&press->relay.diagnostics, GB_ERROR, statement->place,
               "written out, this passes the limit of %zu operators and operands; try --shrink",
               (size_t)printed_size_limit);
    return fits;
}

bool press_print(Printing *printing)
{
    static bool (*const printers[])(Printing *) = {
        [FORMAT_TEXT] = print_text,   [FORMAT_ASCII] = print_text,    [FORMAT_SVG] = print_svg,
        [FORMAT_PDF] = print_pdf,     [FORMAT_PNG] = print_png,       [FORMAT_HTML] = print_html,
        [FORMAT_LATEX] = print_latex, [FORMAT_MATHML] = print_mathml,
    };
    Relay *relay = &printing->press->relay;
    relay->errors.length = 0;
    relay->place = NOWHERE;
    for (size_t i = 0; i < printing->count; i++) {
        if (!is_within_limit(printing->press, &printing->passages[i]))
            return false;
    }
    Format format = printing->design->format;
    bool printed = (format >= FORMAT_PROGRAM ? print_program : printers[format])(printing);
    return printed && !relay->errors.length && !printing->output->error;
}

void impression_add_json(Buffer *json, Impression impression)
{
    const char *const names[] = {", \"width\": ", ", \"height\": ", ", \"depth\": "};
    const Length sizes[] = {impression.width, impression.height, impression.depth};
    for (size_t i = 0; impression.is_known && i < COUNT_OF(sizes); i++) {
        buffer_add_string(json, names[i]);
        buffer_add_decimal(json, sizes[i], 4);
    }
}
