/* Indexes some titles, and passes the lines to a callback.
 *
 *     cc index_titles.c $(pkg-config --cflags --libs greenbar)
 */
#include <greenbar/greenbar.h>

#include <errno.h>
#include <stdio.h>
#include <string.h>

static int print(void *stream, const char *bytes, size_t length)
{
    return fwrite(bytes, 1, length, stream) == length ? 0 : EIO;
}

int main(void)
{
    const char *titles = "Symmetric list processor\nRecursive programming\n";
    gb_job *job = gb_kwic_new();
    gb_status status = job ? gb_set(job, "width", "72") : GB_NO_MEMORY;
    if (status == GB_OK)
        status = gb_add_bytes(job, "titles", titles, strlen(titles));
    if (status == GB_OK)
        status = gb_run(job, print, stdout);
    gb_free(job);
    return (int)status;
}
