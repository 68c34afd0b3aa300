/* A record is packed as a count of its formulas, and then numbers and strings, each string after
 * its length. */
#include "index/shelf.h"

#include "base/memory.h"

static const size_t fields[] = {
    offsetof(Record, title),  offsetof(Record, id),  offsetof(Record, authors),
    offsetof(Record, year),   offsetof(Record, doi), offsetof(Record, url),
    offsetof(Record, source),
};

Shelf shelf_new(Scratch *scratch, size_t memory)
{
    return (Shelf){.records = {.scratch = scratch, .allowance = memory - memory / 8},
                   .ends = {.scratch = scratch, .allowance = memory / 8}};
}

static void pack_number(Buffer *packed, size_t number)
{
    uint32_t value = (uint32_t)number;
    buffer_add(packed, (Slice){(const char *)&value, sizeof value});
}

static void pack_string(Buffer *packed, Slice text)
{
    pack_number(packed, text.length);
    buffer_add(packed, text);
}

void shelf_add(Shelf *shelf, const Record *record, Slice label)
{
    Buffer *packed = &shelf->packed;
    packed->length = 0;
    pack_number(packed, record->math_count);
    pack_string(packed, label);
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        pack_string(packed, *(const Slice *)((const char *)record + fields[i]));
    for (size_t i = 0; i < record->math_count; i++) {
        pack_number(packed, record->math[i].start);
        pack_number(packed, record->math[i].length);
        pack_string(packed, record->math[i].latex);
    }
    spool_add(&shelf->records, packed->bytes, packed->length);
    size_t end = spool_size(&shelf->records);
    spool_add(&shelf->ends, &end, sizeof end);
}

static size_t unpack_number(const char **next)
{
    uint32_t value;
    memcpy(&value, *next, sizeof value);
    *next += sizeof value;
    return value;
}

static Slice unpack_string(const char **next)
{
    size_t length = unpack_number(next);
    *next += length;
    return (Slice){*next - length, length};
}

bool shelf_read(const Shelf *shelf, size_t number, Record *record, Slice *label, Buffer *storage)
{
    size_t bounds[2] = {0};
    size_t known = number == 0; /* the first starts at 0 */
    if (!spool_read(&shelf->ends, (number + known - 1) * sizeof *bounds, bounds + known,
                    (2 - known) * sizeof *bounds))
        return false;
    size_t size = bounds[1] - bounds[0];
    storage->length = 0;
    if (!spool_read(&shelf->records, bounds[0], buffer_reserve(storage, size), size))
        return false;

    const char *next = storage->bytes;
    *record = (Record){.math_count = unpack_number(&next)};
    size_t places = size / sizeof(TitleMath) + 1; /* the formulas go after the bytes, aligned */
    buffer_reserve(storage, (places + record->math_count) * sizeof(TitleMath));
    TitleMath *math = (TitleMath *)storage->bytes + places;
    next = storage->bytes + sizeof(uint32_t);
    *label = unpack_string(&next);
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        *(Slice *)((char *)record + fields[i]) = unpack_string(&next);
    for (size_t i = 0; i < record->math_count; i++) {
        math[i].start = unpack_number(&next);
        math[i].length = unpack_number(&next);
        math[i].latex = unpack_string(&next);
    }
    record->math = math;
    return true;
}

void shelf_free(Shelf *shelf)
{
    spool_free(&shelf->records);
    spool_free(&shelf->ends);
    buffer_free(&shelf->packed);
}
