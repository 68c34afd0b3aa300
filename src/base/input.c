/* The reading half of file.h. */
#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { READ_BYTES = 64 << 10 };

static void input_fail(InputStream *stream, int error)
{
    stream->failed = true;
    report(stream->diagnostics, GB_ERROR, (Place){.file = stream->input->name}, "cannot read: %s",
           strerror(error));
}

static bool is_standard_input(const Input *input)
{
    return input->path && strcmp(input->path, "-") == 0;
}

bool input_open(InputStream *stream, const Input *input, Diagnostics *diagnostics)
{
    *stream = (InputStream){
        .input = input, .diagnostics = diagnostics, .descriptor = -1, .size = input->bytes.length};
    if (!input->path)
        return true;
    stream->descriptor =
        is_standard_input(input) ? STDIN_FILENO : open(input->path, O_RDONLY | O_CLOEXEC);
    struct stat status;
    if (stream->descriptor < 0 || fstat(stream->descriptor, &status) != 0) {
        input_fail(stream, errno);
        input_close(stream);
        return false;
    }
    stream->size = S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    return true;
}

static size_t read_descriptor(InputStream *stream, char *bytes, size_t capacity)
{
    while (!stream->failed) {
        ssize_t count = read(stream->descriptor, bytes, capacity);
        if (count >= 0)
            return (size_t)count;
        if (errno != EINTR)
            input_fail(stream, errno);
    }
    return 0;
}

size_t input_read(InputStream *stream, char *bytes, size_t capacity)
{
    size_t count;
    if (stream->input->path) {
        count = read_descriptor(stream, bytes, capacity);
    } else {
        Slice rest = slice_after(stream->input->bytes, stream->offset);
        count = rest.length < capacity ? rest.length : capacity;
        if (count)
            memcpy(bytes, rest.bytes, count);
    }
    stream->offset += count;
    return count;
}

void input_close(InputStream *stream)
{
    if (stream->descriptor >= 0 && !is_standard_input(stream->input))
        close(stream->descriptor);
    stream->descriptor = -1;
}

bool input_read_all(const Input *input, Buffer *bytes, Diagnostics *diagnostics)
{
    InputStream stream;
    if (!input_open(&stream, input, diagnostics))
        return false;
    /* One byte more than the file, so that the read that finds its end needs no new room. */
    buffer_reserve(bytes, stream.size ? stream.size + 1 : READ_BYTES);
    size_t count;
    do {
        char *room = buffer_reserve(bytes, 1);
        count = input_read(&stream, room, bytes->capacity - bytes->length - 1);
        bytes->length += count;
    } while (count);
    input_close(&stream);
    return !stream.failed;
}

static bool stat_input(const char *path, struct stat *status)
{
    return (strcmp(path, "-") == 0 ? fstat(STDIN_FILENO, status) : stat(path, status)) == 0;
}

bool is_same_file(const char *path, const char *other_path)
{
    struct stat one;
    struct stat other;
    return stat_input(path, &one) && stat_input(other_path, &other) && S_ISREG(one.st_mode) &&
           one.st_dev == other.st_dev && one.st_ino == other.st_ino;
}

int read_at_offset(int descriptor, size_t offset, void *bytes, size_t length)
{
    for (size_t done = 0; done < length;) {
        ssize_t count =
            pread(descriptor, (char *)bytes + done, length - done, (off_t)(offset + done));
        if (count > 0)
            done += (size_t)count;
        else if (count == 0 || errno != EINTR)
            return count == 0 ? EIO : errno;
    }
    return 0;
}
