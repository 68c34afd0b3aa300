/* What one thread prints with. Its fonts are opened when first needed, and kept between runs. */
#ifndef API_MATH_PRESS_H
#define API_MATH_PRESS_H

#include "api/math/manuscript.h"
#include "expr/lower.h"
#include "font/fonts.h"
#include "notation/typeset.h"

typedef enum { CASE_UNICODE, CASE_ASCII, CASE_OPENTYPE, CASE_COUNT } TypeCase;

/* Zeroed is ready for press_start(). It must not move after that. */
typedef struct {
    Relay relay;
    Fonts *fonts;
    Buffer font_name; /* of the open math font; empty for the default */
    MathFont *math_fonts[CASE_COUNT];
    Typesetter *typesetters[CASE_COUNT];
    /* These belong to the manuscript in hand. */
    const Manuscript *manuscript;
    Arena notation;
    Lowering *lowering;
    ProgramWriter *writer;
} Press;

/* The box of what was printed, in em or cells; all zero for the formats that have none. */
typedef struct {
    bool is_known;
    Length width, height, depth;
} Impression;

/* Some passages on their way to one output. */
typedef struct {
    Press *press;
    const Design *design;
    const Passage *passages;
    size_t count;
    Buffer *output;
    Impression impression;
} Printing;

/* Takes a manuscript in hand, until press_finish(). */
void press_start(Press *press, const Manuscript *manuscript, Diagnostics *diagnostics);
void press_finish(Press *press);
void press_free(Press *press);

/* Prints in the design's format. Returns false if an error was reported, or the output failed. */
bool press_print(Printing *printing);
/* `, "width": …` and so on, for a JSON object; nothing if the format has no box. */
void impression_add_json(Buffer *json, Impression impression);

/* For the printers of the formats. */

/* NULL if the font cannot be had, which is reported. */
Typesetter *printing_typesetter(Printing *printing);
/* The look of a passage that is a formula, with its number. Diagnostics now point at it. */
const Notation *printing_formula(Printing *printing, const Passage *passage);

bool print_text(Printing *printing);
bool print_svg(Printing *printing);
/* With no line end after it. */
bool print_svg_element(Printing *printing);
bool print_pdf(Printing *printing);
bool print_png(Printing *printing);
bool print_html(Printing *printing);
bool print_latex(Printing *printing);
bool print_mathml(Printing *printing);
bool print_program(Printing *printing);

#endif
