/* Runs each FOLDER/TARGET/FILE through its target, in every variation. These are the fuzzer's seeds
 * and its past findings. */
#include "targets.h"

#include "base/file.h"

#include <glob.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>

static bool replay(char *path)
{
    Buffer bytes = {0};
    puts(path);
    bool is_read = input_read_all(&(Input){.name = path, .path = path}, &bytes, &(Diagnostics){0});
    const Target *target = target_named(basename(dirname(path)));
    for (size_t i = 0; is_read && target && i < target_variation_count(target); i++) {
        printf("    %s\n", target_variation(target, i));
        fflush(stdout);
        target_run(target, buffer_slice(&bytes), target_variation(target, i));
    }
    buffer_free(&bytes);
    return is_read && target;
}

int main(int argc, char **argv)
{
    Buffer pattern = {0};
    buffer_format(&pattern, "%s/*/*", argc == 2 ? argv[1] : ".");
    glob_t found = {0};
    bool passed = glob(buffer_string(&pattern), 0, NULL, &found) == 0;
    for (size_t i = 0; passed && i < found.gl_pathc; i++)
        passed = replay(found.gl_pathv[i]);
    globfree(&found);
    buffer_free(&pattern);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
