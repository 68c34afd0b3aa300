/* Reads Presentation MathML into notation. */
#ifndef NOTATION_MATHML_READER_H
#define NOTATION_MATHML_READER_H

#include "notation/notation.h"
#include "text/xml.h"

/* Sets an element that is not Presentation MathML. Returns NULL once it has reported an error. */
typedef const Notation *MathmlHelper(void *context, const XmlNode *element);

typedef struct {
    Source *source; /* that the elements were parsed from */
    Arena *arena;
    Diagnostics *diagnostics;
    MathmlHelper *read_other; /* if NULL, such an element is an error */
    void *context;
} MathmlReader;

/* Reads an element such as <math>. The result does not point into the XML tree. On failure it
 * reports one error and returns NULL. */
const Notation *mathml_read(const MathmlReader *reader, const XmlNode *element);
bool mathml_is_presentation(const XmlNode *element);

/* Whether text of unknown syntax is MathML, or an XML or HTML document that may hold some. */
bool looks_like_mathml(Slice text);

#endif
