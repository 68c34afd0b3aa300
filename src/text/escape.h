/* Keeps users' text as text inside other languages. All of it takes valid UTF-8. */
#ifndef TEXT_ESCAPE_H
#define TEXT_ESCAPE_H

#include "base/buffer.h"

/* For XML and HTML, in content or in a quoted attribute. What XML forbids becomes U+FFFD. */
void add_xml_escaped(Buffer *output, Slice text);
/* With the quotes around it. */
void add_json_string(Buffer *output, Slice text);
/* For LaTeX's text mode. Characters beyond ASCII stay as they are. */
void add_latex_escaped(Buffer *output, Slice text);
void add_base64(Buffer *output, Slice bytes);

#endif
