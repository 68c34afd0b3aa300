/* Finds the formulas in MathML, or in an XML or HTML document. */
#ifndef NOTATION_MATHML_DOCUMENT_H
#define NOTATION_MATHML_DOCUMENT_H

#include "text/xml.h"

/* `element` is a <math>, or the root of a fragment that has none, and lasts only for the call. It
 * is NULL for a formula that could not be parsed, whose error has been reported. The offsets are
 * in `source`, which may be a mended copy of a part of the document. */
typedef void MathmlFormulaFunction(void *context, Source *source, const XmlNode *element,
                                   size_t offset);

/* Passes on the formulas in order. In XML they keep their ancestors. In HTML, or XML that is
 * damaged elsewhere, each is parsed by itself. */
void mathml_split(Source *source, Diagnostics *diagnostics, MathmlFormulaFunction *take_formula,
                  void *context);

#endif
