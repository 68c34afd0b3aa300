/* The formats that are composed and then drawn: text, SVG, PNG and PDF. */
#include "api/math/composition.h"

#include "notation/linear.h"
#include "render/pdf.h"
#include "render/png.h"
#include "render/svg.h"
#include "render/text.h"

/* Around a cropped picture, in em, so that smoothing at its edge is not cut off. */
static const Length crop_margin = 0.1;

bool print_text(Printing *printing)
{
    return compose(printing, &(Composition){.kind = PAGER_SCROLL,
                                            .has_words = true,
                                            .handler = render_text_page,
                                            .context = printing->output});
}

static bool draw_svg(void *context, const Page *page)
{
    Printing *printing = context;
    const Design *design = printing->design;
    Buffer label = {0};
    for (size_t i = 0; i < printing->count; i++) {
        if (!passage_is_formula(&printing->passages[i]))
            continue;
        buffer_add_string(&label, label.length ? "; " : "");
        buffer_add(&label, printing->passages[i].statement.text);
        if (!printing->passages[i].statement.text.length)
            notation_write_linear(printing_formula(printing, &printing->passages[i]), &label);
    }
    SvgOptions options = {.label = buffer_slice(&label),
                          .font_size = design->has_real_size ? design->geometry.font_size : 0};
    render_svg(printing->output, page->box, &options);
    buffer_free(&label);
    return true;
}

bool print_svg_element(Printing *printing)
{
    return compose(printing,
                   &(Composition){.kind = PAGER_GALLEY, .handler = draw_svg, .context = printing});
}

bool print_svg(Printing *printing)
{
    if (!print_svg_element(printing))
        return false;
    buffer_add_byte(printing->output, '\n');
    return true;
}

static bool draw_png(void *context, const Page *page)
{
    const Printing *printing = context;
    Press *press = printing->press;
    return render_png(printing->output, box_with_margin(&press->notation, page->box, crop_margin),
                      printing->design->geometry.font_size, printing->design->dpi,
                      &press->relay.diagnostics);
}

bool print_png(Printing *printing)
{
    return compose(printing,
                   &(Composition){.kind = PAGER_GALLEY, .handler = draw_png, .context = printing});
}

static bool use_up_room(void *room, const Page *page)
{
    *(Length *)room -= page->box->height + page->box->depth;
    return *(Length *)room >= 0;
}

/* A single formula is cropped, unless it would not fit a sheet. */
static bool is_for_cropping(Printing *printing)
{
    const Design *design = printing->design;
    if (design->wants_sheets || printing->count != 1)
        return false;
    Length room = design->geometry.height - 2 * design->geometry.margin;
    return compose(printing,
                   &(Composition){.kind = PAGER_SCROLL, .handler = use_up_room, .context = &room});
}

static bool add_cropped_page(void *pdf, const Page *page)
{
    Arena arena = {0};
    Page cropped = *page;
    cropped.box = box_with_margin(&arena, page->box, crop_margin);
    bool goes_on = pdf_add_page(pdf, &cropped);
    arena_free(&arena);
    return goes_on;
}

bool print_pdf(Printing *printing)
{
    const Design *design = printing->design;
    if (!printing_typesetter(printing))
        return false;
    bool is_cropped = is_for_cropping(printing);
    Pdf *pdf = pdf_open(printing->output, design->geometry.font_size, design->title,
                        &printing->press->relay.diagnostics);
    Composition composition = {.kind = is_cropped ? PAGER_GALLEY : PAGER_SHEETS,
                               .has_words = true,
                               .handler = is_cropped ? add_cropped_page : pdf_add_page,
                               .context = pdf};
    bool composed = compose(printing, &composition);
    return pdf_close(pdf) && composed;
}
