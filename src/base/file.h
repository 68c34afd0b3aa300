/* Reading files, and writing them so that they appear whole or not at all. */
#ifndef BASE_FILE_H
#define BASE_FILE_H

#include "base/buffer.h"
#include "base/diagnostic.h"

/* An input as the user gave it: a file, or bytes in memory. */
typedef struct {
    const char *name; /* for diagnostics */
    const char *path; /* "-" for standard input; NULL if `bytes` is the input */
    Slice bytes;
} Input;

/* Reads an Input piece by piece. */
typedef struct {
    const Input *input;
    Diagnostics *diagnostics;
    int descriptor; /* -1 for bytes in memory */
    size_t offset;  /* bytes read so far */
    size_t size;    /* of the whole; 0 if unknown */
    bool failed;    /* and was reported */
} InputStream;

/* All the functions here that take Diagnostics report their own failures. */
bool input_open(InputStream *stream, const Input *input, Diagnostics *diagnostics);
/* Returns what one read gives, which is 0 only at the end or on failure. */
size_t input_read(InputStream *stream, char *bytes, size_t capacity);
void input_close(InputStream *stream);
/* Appends the whole input to `bytes`, which has no drain. */
bool input_read_all(const Input *input, Buffer *bytes, Diagnostics *diagnostics);

/* A file being written. It must not move while open, since its buffer points back to it. */
typedef struct {
    Buffer buffer;
    int descriptor;
    const char *name; /* as the user gave it; borrowed */
    char *path;       /* with links followed; NULL for a device or pipe, written in place */
} OutputFile;

bool output_open(OutputFile *file, const char *path, Diagnostics *diagnostics);
/* Puts the file in its place. Either this or output_discard ends every open file. */
bool output_commit(OutputFile *file, Diagnostics *diagnostics);
void output_discard(OutputFile *file);
/* Writes a whole file, unless it holds just these bytes already. */
bool write_file_if_changed(const char *path, Slice bytes, Diagnostics *diagnostics);

/* For a process about to die of a signal: waits until no temporary name exists, and lets no
 * thread make another. */
void output_stop_all(void);

/* A Drain whose context points to a file descriptor. */
int drain_to_descriptor(void *context, const char *bytes, size_t length);
/* Reads just `length` bytes, without moving the file's position. Returns 0, or an errno value. */
int read_at_offset(int descriptor, size_t offset, void *bytes, size_t length);
/* A nameless file under $TMPDIR, which vanishes on any exit; -1 on failure. */
int open_scratch_file(Diagnostics *diagnostics);
bool is_same_file(const char *path, const char *other_path);

#endif
