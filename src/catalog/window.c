#include "catalog/window.h"

bool window_extend(Window *window)
{
    size_t kept = window->rest.length, limit = (size_t)WINDOW_LIMIT_MIB << 20;
    if (window->ended)
        return false;
    if (kept > limit) {
        report(window->diagnostics, GB_ERROR, (Place){window->name, window->lines + 1, 0},
               "a line or record is longer than the limit of %d MiB", WINDOW_LIMIT_MIB);
        window->ended = true;
        return false;
    }
    Buffer *buffer = &window->buffer;
    if (kept)
        memmove(buffer->bytes, window->rest.bytes, kept);
    buffer->length = kept;
    while (!window->ended && buffer->length <= kept + kept / 2 && buffer->length <= limit)
        window->ended = !window->supply(window->context, buffer);
    window->rest = (Slice){buffer_string(buffer), buffer->length};
    return buffer->length > kept;
}

bool window_reach(Window *window, size_t length)
{
    while (window->rest.length < length)
        if (!window_extend(window))
            return false;
    return true;
}

size_t window_find(Window *window, size_t offset, const char *text)
{
    do {
        const char *found = offset < window->rest.length
                                ? slice_find(slice_after(window->rest, offset), text)
                                : NULL;
        if (found)
            return (size_t)(found - window->rest.bytes);
    } while (window_extend(window));
    return SIZE_MAX;
}

void window_advance(Window *window, size_t length)
{
    const char *at = window->rest.bytes;
    while (length && (at = memchr(at, '\n', length - (size_t)(at - window->rest.bytes)))) {
        window->lines++;
        at++;
    }
    window->rest = slice_after(window->rest, length);
}

bool window_take_line(Window *window, Slice *line)
{
    const char *end = NULL;
    do
        end = window->rest.length ? memchr(window->rest.bytes, '\n', window->rest.length) : NULL;
    while (!end && window_extend(window));
    if (!end && (window->rest.length == 0 || window->rest.length > (size_t)WINDOW_LIMIT_MIB << 20))
        return false;
    *line = end ? slice_between(window->rest.bytes, end) : window->rest;
    window->rest = slice_after(window->rest, line->length + (end != NULL));
    window->lines++;
    return true;
}

void window_free(Window *window)
{
    buffer_free(&window->buffer);
}
