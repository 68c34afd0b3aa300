/* What Unicode says of one character. */
#ifndef TEXT_CODE_POINT_H
#define TEXT_CODE_POINT_H

#include "text/utf8.h"

#include <unicode/uscript.h>

/* Whether it combines with the character before it. */
bool code_point_is_mark(CodePoint code);
/* Whether it has no look of its own, as a joiner or a variation selector has none. */
bool code_point_is_invisible(CodePoint code);
UScriptCode code_point_script(CodePoint code);

#endif
