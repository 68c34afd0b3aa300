/* Takes HTML and JATS markup out of a title. */
#ifndef CATALOG_TITLE_MARKUP_H
#define CATALOG_TITLE_MARKUP_H

#include "base/buffer.h"
#include "text/xml.h"

/* For markup that came as text. A tag goes only if it is a known one and has its partner, so
 * "T < 5", "vector<bool>" and "The <b> element" stay as they are. */
void markup_strip(Slice text, Buffer *output);
/* For markup that was parsed: adds the text within an element, which may be NULL. */
void markup_flatten(const XmlNode *element, Buffer *output);

#endif
