/* Sets notation as boxes, by the rules of The TeXbook's Appendix G and the font's own constants.
 *
 * It sets one line, however long; breaking a formula into lines is done on the notation, with the
 * measures below. A NULL node is an empty one, and STYLE_INHERITED is display style. */
#ifndef NOTATION_TYPESET_H
#define NOTATION_TYPESET_H

#include "font/math_font.h"
#include "notation/notation.h"

/* Belongs to one thread at a time, as its font does. */
typedef struct Typesetter Typesetter;

/* Both arguments must outlive it. It warns of characters that no font has, and never fails. */
Typesetter *typesetter_new(MathFont *font, Diagnostics *diagnostics);
/* Accepts NULL. */
void typesetter_free(Typesetter *typesetter);
MathFont *typesetter_font(const Typesetter *typesetter);

/* Keeps nothing of `node`, which may be scratch. The box lives in `arena`, but shares the boxes of
 * whatever has been measured, so it lasts only until typesetter_forget(). It may also point to the
 * text of the nodes. A NOTATION_NEWLINE space is a plain space here, and a tag follows its formula
 * at a fixed distance. */
const Box *typeset(Typesetter *typesetter, Arena *arena, const Notation *node, MathStyle style);

/* What decides the blank beside a node. */
typedef struct {
    uint8_t atom_class; /* AtomClass. A binary sign that lacks an operand is ordinary here. */
    uint8_t contour;    /* whether a bar or a word ends there; only the typesetter reads it */
} Edge;

typedef struct {
    Length width, height, depth;
    Length italic; /* the correction of its last character, which a letter after it adds */
    Edge left, right;
    bool is_blank; /* only spaces, so that the atoms on either side are neighbours */
} Extent;

/* Sets the node once, and remembers it and all its parts by their addresses: measuring or setting
 * any of them again takes one look-up. So the node must last until typesetter_forget(); for scratch
 * nodes, read the size of typeset()'s box. A lone symbol keeps its class, even a binary one. */
Extent typeset_measure(Typesetter *typesetter, const Notation *node, MathStyle style);
/* Drops what was measured. Call it before those nodes are freed, as after each formula. */
void typesetter_forget(Typesetter *typesetter);

/* The blank between two neighbours in a row of that role. A row's width is the sum of its
 * children's widths and these blanks; with OpenType fonts, to within the italic corrections.
 *
 * A line that starts or ends with a binary sign keeps the sign's spacing if its row has the flag
 * NOTATION_CONTINUED. */
Length typeset_space(const Typesetter *typesetter, RowRole role, Edge left, Edge right,
                     MathStyle style);

#endif
