/* The inside of the MathML reader.
 *
 *   elements.c    elements, rows and their brackets, attributes
 *   tokens.c      identifiers, numbers, text and operators
 *   schemata.c    fractions, roots, scripts, frames and padding
 *   tables.c      tables, and the columns of elementary arithmetic
 *
 * After an error every element reads as an empty row, so no function needs to check for one. */
#ifndef NOTATION_MATHML_READ_READING_H
#define NOTATION_MATHML_READ_READING_H

#include "notation/compose.h"
#include "notation/mathml/reader.h"

/* What an element takes from those around it. */
typedef struct {
    const XmlAttribute *defaults; /* that <mstyle> and <math> have set */
    size_t default_count;
    bool is_display;
    int script_level;
    double size; /* of the font, from 1 */
} Inheritance;

typedef struct {
    const MathmlReader *host;
    Arena *arena;
    Inheritance inherited;
    NotationList items; /* of all the rows that are open */
    Buffer text;
    size_t depth;
    bool failed;
} Reading;

typedef const Notation *ElementReader(Reading *reading, const XmlNode *element);

/* elements.c */
ElementReader mathml_read_element;
/* The children, as a row. */
ElementReader mathml_read_row;
/* Reports the first error, and returns an empty row. */
const Notation *mathml_fail(Reading *reading, const XmlNode *element, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
/* Fails unless the element has just that many children. */
bool mathml_take_children(Reading *reading, const XmlNode *element, const XmlNode **children,
                          size_t count);
/* Fails if there is text outside the child elements. */
void mathml_refuse_text(Reading *reading, const XmlNode *element);
/* The element's own value or the inherited one, trimmed. Its bytes are NULL if there is neither. */
Slice mathml_attribute(const Reading *reading, const XmlNode *element, const char *name);
bool mathml_flag(const Reading *reading, const XmlNode *element, const char *name, bool otherwise);
/* In em. A percentage or a bare number is that part of `usual`. A value that is absent or
 * malformed gives `otherwise`, as MathML asks. */
Length mathml_length(Slice value, Length usual, Length otherwise);

/* tokens.c. A bracket that may grow has the flag NOTATION_STRETCHY, which its row takes off. */
ElementReader mathml_read_identifier, mathml_read_number, mathml_read_operator, mathml_read_text,
    mathml_read_string, mathml_read_space, mathml_read_glyph;
/* Text that stands outside any token. */
ElementReader mathml_read_loose_text;
/* An operator with no attributes. */
Notation *mathml_operator(Reading *reading, Slice text);
/* The character of an element that is one operator, perhaps within a row; otherwise 0. */
CodePoint mathml_only_character(Reading *reading, const XmlNode **element);

/* schemata.c */
ElementReader mathml_read_fraction, mathml_read_square_root, mathml_read_root, mathml_read_scripts,
    mathml_read_limits, mathml_read_multiscripts, mathml_read_fenced, mathml_read_enclosure,
    mathml_read_padded, mathml_read_phantom, mathml_read_error;

/* tables.c */
ElementReader mathml_read_table, mathml_read_stack;

#endif
