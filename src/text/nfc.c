/* Normalisation form C. Only the stretches of text that could change are shown to ICU. */
#include "text/nfc.h"

#include "base/memory.h"

#include <unicode/unorm2.h>
#include <unicode/ustring.h>

/* ICU sorts a run of marks in quadratic time, so an absurd run is taken in parts. */
enum { STRETCH_BYTES = 1024, NFC_GROWTH = 3 };

/* Blocks in which every character is in NFC, and never combines with the one before it. */
static bool is_settled(CodePoint code)
{
    static const CodePoint blocks[][2] = {
        {0x0000, 0x02FF}, {0x0388, 0x0482}, {0x048A, 0x0590}, {0x1E00, 0x1EFF},
        {0x2002, 0x20CF}, {0x2190, 0x2328}, {0x232B, 0x2ADB}, {0x3000, 0x3029},
        {0x3030, 0x3098}, {0x309B, 0xA66E}, {0xAC00, 0xD7A3}, {0xFF00, 0xFFEF},
    };
    for (size_t i = 0; i < COUNT_OF(blocks) && code >= blocks[i][0]; i++)
        if (code <= blocks[i][1])
            return true;
    return false;
}

/* With valid text and room for the worst case, ICU fails only for want of memory. */
static void require(UErrorCode status)
{
    if (U_FAILURE(status))
        out_of_memory();
}

static const UNormalizer2 *normalizer(void)
{
    UErrorCode status = U_ZERO_ERROR;
    const UNormalizer2 *nfc = unorm2_getNFCInstance(&status);
    require(status);
    return nfc;
}

/* The next stretch that could change, from `*offset` on; empty if there is none. */
static Slice next_stretch(Slice text, size_t *offset)
{
    size_t start = *offset, at = start;
    for (;;) {
        size_t beyond = utf8_skip_ascii(text, at);
        start = beyond > at ? beyond - 1 : start;
        at = beyond;
        if (at == text.length)
            return (Slice){0};
        size_t here = at;
        CodePoint code = utf8_next(text, &at);
        if (code >= 0x300 && !is_settled(code))
            break;
        start = here;
    }
    while (at < text.length && at - start < STRETCH_BYTES - UTF8_MAX_LENGTH) {
        size_t after = at;
        CodePoint code = utf8_next(text, &after);
        if (is_settled(code) || (at - start > STRETCH_BYTES / 2 &&
                                 unorm2_hasBoundaryBefore(normalizer(), (UChar32)code)))
            break;
        at = after;
    }
    *offset = at;
    return (Slice){text.bytes + start, at - start};
}

static Slice normalize(Slice stretch, char bytes[STRETCH_BYTES * NFC_GROWTH])
{
    UChar before[STRETCH_BYTES], after[STRETCH_BYTES * NFC_GROWTH];
    UErrorCode status = U_ZERO_ERROR;
    int32_t length = 0;
    u_strFromUTF8WithSub(before, COUNT_OF(before), &length, stretch.bytes, (int32_t)stretch.length,
                         REPLACEMENT_CHARACTER, NULL, &status);
    length = unorm2_normalize(normalizer(), before, length, after, COUNT_OF(after), &status);
    u_strToUTF8(bytes, STRETCH_BYTES * NFC_GROWTH, &length, after, length, &status);
    require(status);
    return (Slice){bytes, (size_t)length};
}

Slice text_to_nfc(Slice text, Buffer *storage)
{
    const char *copied = text.bytes;
    size_t offset = 0;
    for (Slice stretch; (stretch = next_stretch(text, &offset)).length;) {
        char bytes[STRETCH_BYTES * NFC_GROWTH];
        Slice normal = normalize(stretch, bytes);
        if (slice_equal(normal, stretch))
            continue;
        if (copied == text.bytes)
            storage->length = 0;
        buffer_add(storage, slice_between(copied, stretch.bytes));
        buffer_add(storage, normal);
        copied = stretch.bytes + stretch.length;
    }
    if (copied == text.bytes)
        return text;
    buffer_add(storage, slice_between(copied, text.bytes + text.length));
    return buffer_slice(storage);
}

CodePoint code_point_compose(CodePoint base, CodePoint mark)
{
    UChar32 composed = unorm2_composePair(normalizer(), (UChar32)base, (UChar32)mark);
    return composed > 0 ? (CodePoint)composed : 0;
}

void buffer_add_mark(Buffer *buffer, CodePoint mark)
{
    size_t start = buffer->length;
    while (start > 0 && utf8_is_continuation(buffer->bytes[--start]))
        continue;
    CodePoint composed =
        code_point_compose(utf8_first(slice_after(buffer_slice(buffer), start)), mark);
    if (composed)
        buffer->length = start;
    buffer_add_code_point(buffer, composed ? composed : mark);
}

size_t code_point_decompose(CodePoint code, Decomposition how,
                            CodePoint parts[DECOMPOSITION_LENGTH])
{
    UErrorCode status = U_ZERO_ERROR;
    const UNormalizer2 *forms =
        how == DECOMPOSE_TO_PLAIN ? unorm2_getNFKCInstance(&status) : normalizer();
    require(status);
    UChar units[DECOMPOSITION_LENGTH];
    int32_t length = (how == DECOMPOSE_ONCE ? unorm2_getRawDecomposition : unorm2_getDecomposition)(
        forms, (UChar32)code, units, DECOMPOSITION_LENGTH, &status);
    if (length < 0) /* ICU's answer for a character that has no parts */
        return 0;
    u_strToUTF32((UChar32 *)parts, DECOMPOSITION_LENGTH, &length, units, length, &status);
    return U_SUCCESS(status) ? (size_t)length : 0;
}
