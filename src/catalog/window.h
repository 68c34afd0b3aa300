/* The part of a text that a reader can see. It slides forward, so memory follows the longest
 * record and not the file. */
#ifndef CATALOG_WINDOW_H
#define CATALOG_WINDOW_H

#include "base/buffer.h"
#include "base/diagnostic.h"

enum { WINDOW_LIMIT_MIB = 64 };

/* Appends more text; false at the end, or after reporting a failure. */
typedef bool TextSupply(void *context, Buffer *text);

/* Set the first four fields, and zero the rest. */
typedef struct {
    TextSupply *supply;
    void *context;
    Diagnostics *diagnostics;
    const char *name;
    Slice rest;   /* unread, with a NUL after it; any call that may extend the window moves it */
    size_t lines; /* ended before `rest` */
    bool ended;
    Buffer buffer;
} Window;

/* Lengthens `rest`, by half at least, so that a scan may start again and still be linear.
 * Returns false at the end, and with an error past the limit. */
bool window_extend(Window *window);
/* Whether `rest` has, or can be given, `length` bytes. */
bool window_reach(Window *window, size_t length);
/* The offset in `rest` of the first `text` from `offset` on, or SIZE_MAX. */
size_t window_find(Window *window, size_t offset, const char *text);
void window_advance(Window *window, size_t length);
/* Without its end. Afterwards `lines` is its number. */
bool window_take_line(Window *window, Slice *line);
void window_free(Window *window);

#endif
