/* Joins the lines that continuation marks tie together, since a mark may cut a token in two. */
#ifndef EXPR_READ_UNWRAP_H
#define EXPR_READ_UNWRAP_H

#include "base/buffer.h"
#include "expr/read/dialect.h"

typedef struct {
    size_t joined, original; /* the offsets of the byte that follows a cut */
} Join;

typedef struct {
    Slice text; /* the original itself, if nothing was cut */
    Buffer copy;
    VECTOR(Join) joins;
} Unwrapped;

Unwrapped unwrap(Slice original, Habits habits);
size_t unwrapped_origin(const Unwrapped *unwrapped, size_t offset);
void unwrapped_free(Unwrapped *unwrapped);

/* Whether the text starts with five blanks and then what can only be a continuation mark. */
bool is_continuation_card(Slice text);
/* Whether it starts with a fixed-form comment. */
bool is_comment_card(Slice text);

#endif
