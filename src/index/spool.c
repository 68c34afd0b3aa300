#include "index/spool.h"

#include "base/file.h"

#include <errno.h>
#include <unistd.h>

enum { WRITE_BYTES = 256 << 10 };

static void write_to_file(Spool *spool, const void *bytes, size_t length)
{
    Scratch *scratch = spool->scratch;
    if (!scratch->error && !spool->has_file) {
        spool->descriptor = open_scratch_file(scratch->diagnostics);
        spool->has_file = spool->descriptor >= 0;
        scratch->is_reported = !spool->has_file;
        scratch->error = spool->has_file ? 0 : EIO;
    }
    if (!scratch->error)
        scratch->error = drain_to_descriptor(&spool->descriptor, bytes, length);
    spool->filed += length;
}

void spool_add(Spool *spool, const void *bytes, size_t length)
{
    size_t room = spool->has_file || !spool->allowance ? WRITE_BYTES : spool->allowance;
    if (spool->held.length + length > room) {
        write_to_file(spool, spool->held.bytes, spool->held.length);
        spool->held.length = 0;
        if (room > WRITE_BYTES)
            buffer_free(&spool->held);
    }
    if (length > room)
        write_to_file(spool, bytes, length);
    else
        buffer_add(&spool->held, (Slice){bytes, length});
}

size_t spool_size(const Spool *spool)
{
    return spool->filed + spool->held.length;
}

bool spool_read(const Spool *spool, size_t offset, void *bytes, size_t length)
{
    char *next = bytes;
    size_t end = offset + length;
    if (!spool->scratch->error && offset < spool->filed) {
        size_t wanted = (end < spool->filed ? end : spool->filed) - offset;
        int error = read_at_offset(spool->descriptor, offset, next, wanted);
        if (error)
            spool->scratch->error = error;
        next += wanted;
        offset += wanted;
    }
    if (spool->scratch->error)
        return false;
    if (offset < end)
        memcpy(next, spool->held.bytes + (offset - spool->filed), end - offset);
    return true;
}

void spool_free(Spool *spool)
{
    if (spool->has_file)
        close(spool->descriptor);
    spool->has_file = false;
    spool->filed = 0;
    buffer_free(&spool->held);
}

bool scratch_check(Scratch *scratch)
{
    if (scratch->error && !scratch->is_reported) {
        report(scratch->diagnostics, GB_ERROR, NOWHERE,
               "cannot use a temporary file: %s (set TMPDIR, or raise --memory)",
               strerror(scratch->error));
        scratch->is_reported = true;
    }
    return !scratch->error;
}
