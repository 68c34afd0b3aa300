/* What an entry shows of its record: an id, a number, or a code after H. P. Luhn's. */
#ifndef INDEX_REFERENCE_H
#define INDEX_REFERENCE_H

#include "base/buffer.h"
#include "base/table.h"
#include "catalog/record.h"
#include "index/entry.h"
#include "index/settings.h"

/* Set `kind` to the user's choice, and zero the rest. */
typedef struct {
    ReferenceKind kind;        /* REFERENCE_AUTO until the records rule their ids out, or end */
    size_t cells;              /* of the widest */
    size_t records_without_id; /* which have their numbers instead */
    Interner codes;            /* without their suffixes */
    VECTOR(uint32_t) code_uses;
    Buffer label;
} References;

/* What must be kept to print a record's reference: nothing for a number. It has under 64 KiB, and
 * lasts as long as the record, or until the next call. */
Slice references_label(References *references, const Record *record, size_t number);
/* Settles the kind and the width. Returns false after reporting that lines have no room. */
bool references_finish(References *references, size_t records, const IndexSettings *settings,
                       Diagnostics *diagnostics);
void references_free(References *references);

/* `record` counts from 0. The result may lie in `digits`. */
static inline Slice reference_text(ReferenceKind kind, size_t record, Slice label,
                                   char digits[REFERENCE_DIGITS])
{
    if (kind != REFERENCE_NUMBER)
        return label;
    char *start = digits + REFERENCE_DIGITS;
    for (uint32_t number = (uint32_t)record + 1; number; number /= 10)
        *--start = (char)('0' + number % 10);
    return slice_between(start, digits + REFERENCE_DIGITS);
}

#endif
