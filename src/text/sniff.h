/* What raw bytes say about their own kind and encoding. */
#ifndef TEXT_SNIFF_H
#define TEXT_SNIFF_H

#include "base/buffer.h"

#include <unicode/ucnv.h>

/* How much of the start of an input is worth looking at. */
enum { SNIFF_LENGTH = 8192 };

/* What a file is that is known not to be text, such as "a PDF file"; otherwise NULL. */
const char *sniff_signature(Slice head);
/* Whether there are more control bytes than text of 8-bit characters would have. */
bool sniff_is_binary(Slice head);
/* UTF-16, UTF-32 or ISO 2022, whose bytes do not stand for ASCII where they seem to; or NULL. */
const char *sniff_wide_encoding(Slice head);
/* The name in an XML declaration; empty if there is none. */
Slice sniff_declared_encoding(Slice head);
/* The likeliest legacy code page of some lines that are not UTF-8. */
const char *guess_code_page(Slice sample);

/* NULL for an unknown name. A page that Windows extended is read as the extension, as is usual. */
UConverter *code_page_open(const char *name);
/* Appends UTF-8, with U+FFFD for what the page does not define. */
void code_page_decode(UConverter *page, Slice bytes, Buffer *text);

#endif
