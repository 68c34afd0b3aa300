/* Reads Presentation MathML into notation. */
#ifndef NOTATION_MATHML_READER_H
#define NOTATION_MATHML_READER_H

#include "base/diagnostic.h"
#include "notation/notation.h"

#include <libxml/tree.h>

/* Reads an element such as <math>, whatever its prefix, from a tree that libxml2 has built.
 * `file` is for diagnostics. On failure it reports one error and returns NULL. */
const Notation *mathml_read(const xmlNode *element, const char *file, Arena *arena,
                            Diagnostics *diagnostics);

/* Whether text of unknown syntax is MathML, or an XML or HTML document that may hold some. */
bool looks_like_mathml(Slice text);

#endif
