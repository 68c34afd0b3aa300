/* Turns passages into lines for a pager: headings, prose, broken formulas and their definitions.
 * Text, SVG, PDF, PNG and HTML all come through here. */
#ifndef API_MATH_COMPOSITION_H
#define API_MATH_COMPOSITION_H

#include "api/math/press.h"
#include "layout/pager.h"
#include "notation/breaking.h"

typedef struct {
    PagerKind kind;
    bool has_words; /* the title, headings and prose are set too */
    PageHandler *handler;
    void *context;
} Composition;

/* Also measures the printing's impression. Returns false if the font cannot be had, or the handler
 * stopped it. */
bool compose(Printing *printing, const Composition *composition);

/* Breaks a passage's definitions so that their equals signs align. `breaking` has no lead. */
bool break_definitions(Printing *printing, const Passage *passage, Breaking breaking);

#endif
