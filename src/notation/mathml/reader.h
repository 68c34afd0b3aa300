/* Reads Presentation MathML into notation. */
#ifndef NOTATION_MATHML_READER_H
#define NOTATION_MATHML_READER_H

#include "notation/notation.h"
#include "text/xml.h"

/* Reads an element such as <math>, parsed from `source`. The result does not point into the XML
 * tree. On failure it reports one error and returns NULL. */
const Notation *mathml_read(const XmlNode *element, Source *source, Arena *arena,
                            Diagnostics *diagnostics);

/* Whether text of unknown syntax is MathML, or an XML or HTML document that may hold some. */
bool looks_like_mathml(Slice text);

#endif
