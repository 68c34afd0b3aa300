/* The writing half of file.h.
 *
 * A file is written with no name (O_TMPFILE), so that nothing is left however the process ends.
 * A file system that cannot do that, such as NFS, gets a nameless file under $TMPDIR, which is
 * copied over at the end. Either way a temporary name exists only while the result is put in its
 * place, and the tools hold back signals for that moment. */
#include "base/file.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { COPY_BYTES = 64 << 10, NAME_ATTEMPTS = 100 };

/* Held for reading while a temporary name exists. The one piece of state that jobs share. */
static pthread_rwlock_t naming = PTHREAD_RWLOCK_WRITER_NONRECURSIVE_INITIALIZER_NP;

void output_stop_all(void)
{
    pthread_rwlock_wrlock(&naming);
}

int drain_to_descriptor(void *context, const char *bytes, size_t length)
{
    while (length) {
        ssize_t count = write(*(const int *)context, bytes, length);
        if (count < 0 && errno != EINTR)
            return errno;
        if (count > 0) {
            bytes += count;
            length -= (size_t)count;
        }
    }
    return 0;
}

static const char *scratch_folder(void)
{
    const char *folder = getenv("TMPDIR");
    return folder && *folder ? folder : "/tmp";
}

static int open_nameless(const char *folder, mode_t mode)
{
    return open(folder, O_TMPFILE | O_RDWR | O_CLOEXEC, mode);
}

static int open_scratch(void)
{
    int descriptor = open_nameless(scratch_folder(), 0600);
    if (descriptor >= 0)
        return descriptor;
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/greenbar-XXXXXX", scratch_folder());
    pthread_rwlock_rdlock(&naming);
    descriptor = mkostemp(path, O_CLOEXEC);
    if (descriptor >= 0)
        unlink(path);
    pthread_rwlock_unlock(&naming);
    return descriptor;
}

int open_scratch_file(Diagnostics *diagnostics)
{
    int descriptor = open_scratch();
    if (descriptor < 0)
        report(diagnostics, GB_ERROR, NOWHERE, "cannot make a temporary file in %s: %s",
               scratch_folder(), strerror(errno));
    return descriptor;
}

static bool fail(OutputFile *file, int error, Diagnostics *diagnostics)
{
    report(diagnostics, GB_ERROR, (Place){.file = file->name}, "cannot write: %s", strerror(error));
    output_discard(file);
    return false;
}

/* May write in `room`, and returns the folder. */
static const char *folder_of(const char *path, char room[PATH_MAX])
{
    snprintf(room, PATH_MAX, "%s", path);
    return dirname(room);
}

static int open_replacement(OutputFile *file)
{
    file->path = realpath(file->name, NULL);
    if (!file->path)
        file->path = strdup(file->name);
    if (!file->path)
        out_of_memory();
    if (access(file->path, W_OK) != 0 && errno != ENOENT)
        return -1;
    char room[PATH_MAX];
    int descriptor = open_nameless(folder_of(file->path, room), 0666);
    return descriptor >= 0 || errno != EOPNOTSUPP ? descriptor : open_scratch();
}

bool output_open(OutputFile *file, const char *path, Diagnostics *diagnostics)
{
    *file = (OutputFile){.name = path, .descriptor = -1};
    file->buffer = (Buffer){.drain = drain_to_descriptor, .context = &file->descriptor};
    struct stat status;
    bool is_special = stat(path, &status) == 0 && !S_ISREG(status.st_mode);
    file->descriptor = is_special ? open(path, O_WRONLY | O_CLOEXEC) : open_replacement(file);
    return file->descriptor >= 0 || fail(file, errno, diagnostics);
}

/* These return 0 or an errno value. */
static int copy_contents(int from, int to)
{
    char bytes[COPY_BYTES];
    for (off_t offset = 0;;) {
        ssize_t count = pread(from, bytes, sizeof bytes, offset);
        if (count <= 0)
            return count ? errno : 0;
        int error = drain_to_descriptor(&to, bytes, (size_t)count);
        if (error)
            return error;
        offset += count;
    }
}

static int give_name(int descriptor, const char *name)
{
    char link[sizeof "/proc/self/fd/2147483647 "];
    snprintf(link, sizeof link, "/proc/self/fd/%d", descriptor);
    if (linkat(AT_FDCWD, link, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0)
        return 0;
    int copy = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (copy < 0)
        return errno;
    int error = copy_contents(descriptor, copy);
    if (close(copy) != 0 && !error)
        error = errno;
    if (error)
        unlink(name);
    return error;
}

static int put_in_place(const OutputFile *file)
{
    char room[PATH_MAX];
    const char *folder = folder_of(file->path, room);
    char temporary[PATH_MAX + NAME_MAX];
    int error = EEXIST;
    for (int attempt = 0; error == EEXIST && attempt < NAME_ATTEMPTS; attempt++) {
        snprintf(temporary, sizeof temporary, "%s/.greenbar-%d-%d", folder, gettid(), attempt);
        error = give_name(file->descriptor, temporary);
    }
    if (error)
        return error;
    struct stat old;
    if (stat(file->path, &old) == 0)
        chmod(temporary, old.st_mode & ACCESSPERMS); /* not every file system has modes */
    if (rename(temporary, file->path) == 0)
        return 0;
    error = errno;
    unlink(temporary);
    return error;
}

bool output_commit(OutputFile *file, Diagnostics *diagnostics)
{
    int error = buffer_flush(&file->buffer) ? 0 : file->buffer.error;
    if (!error && file->path) {
        pthread_rwlock_rdlock(&naming);
        error = put_in_place(file);
        pthread_rwlock_unlock(&naming);
    }
    if (error)
        return fail(file, error, diagnostics);
    output_discard(file);
    return true;
}

void output_discard(OutputFile *file)
{
    if (file->descriptor >= 0)
        close(file->descriptor);
    buffer_free(&file->buffer);
    free(file->path);
    file->descriptor = -1;
    file->path = NULL;
}

static bool file_holds(const char *path, Slice bytes)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) ||
        (size_t)status.st_size != bytes.length)
        return false;
    Buffer held = {0};
    bool same = input_read_all(&(Input){.name = path, .path = path}, &held, &(Diagnostics){0}) &&
                slice_equal(buffer_slice(&held), bytes);
    buffer_free(&held);
    return same;
}

bool write_file_if_changed(const char *path, Slice bytes, Diagnostics *diagnostics)
{
    if (file_holds(path, bytes))
        return true;
    OutputFile file;
    if (!output_open(&file, path, diagnostics))
        return false;
    file.buffer.error = drain_to_descriptor(&file.descriptor, bytes.bytes, bytes.length);
    return output_commit(&file, diagnostics);
}
