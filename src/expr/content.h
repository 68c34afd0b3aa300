/* Reads Content MathML into expressions.
 *
 * After an error every element reads as a placeholder, so no function needs to check for one. */
#ifndef EXPR_CONTENT_H
#define EXPR_CONTENT_H

#include "expr/expr.h"
#include "text/xml.h"

/* Start it with the first four fields. */
typedef struct {
    Source *source;
    ExprPool *pool;
    Arena *arena; /* for scratch */
    Diagnostics *diagnostics;
    ExprList operands; /* of all the applications that are open */
    size_t depth;
    bool failed; /* and was reported */
} ContentReader;

Expr content_read(ContentReader *reader, const XmlNode *element);
/* Reports the first error, and returns the placeholder. */
Expr content_fail(ContentReader *reader, const XmlNode *element, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
/* Fails if there is text outside the child elements. */
void content_refuse_text(ContentReader *reader, const XmlNode *element);

/* content/tokens.c. Returns NO_EXPR unless the element is a number, name or constant. */
Expr content_read_token(ContentReader *reader, const XmlNode *element);
/* The name of the MathML operator that an element stands for, such as "plus". It may be none. */
Slice content_operator_name(ContentReader *reader, const XmlNode *element);

#endif
