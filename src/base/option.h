/* Options as data. One table a tool drives gb_set, the command line, --help and completion. */
#ifndef BASE_OPTION_H
#define BASE_OPTION_H

#include "base/arena.h"
#include "base/buffer.h"
#include "base/diagnostic.h"

typedef enum {
    OPTION_FLAG,   /* bool */
    OPTION_COUNT,  /* size_t, from `least` to `most`, where a `most` of 0 is no bound */
    OPTION_SIZE,   /* size_t bytes, such as 64M, of at least `least` */
    OPTION_TEXT,   /* const char * */
    OPTION_CHOICE, /* an enum: the index into `choices` */
    OPTION_FILES,  /* FileList; may be repeated; an output never overwrites one of these */
} OptionType;

typedef struct {
    const char **paths;
    size_t count;
} FileList;

typedef struct {
    const char *heading; /* starts a new group in --help; otherwise NULL */
    const char *name;
    const char *argument; /* its name in --help; "FILE" and "DIR" are completed as paths */
    const char *help;     /* one phrase; --help wraps it, and adds the choices */
    char letter;          /* the short form, or 0 */
    OptionType type;
    size_t offset; /* of the field in the settings */
    size_t least, most;
    const char *const *choices; /* ends with NULL; an empty string cannot be chosen */
} Option;

typedef struct {
    const char *name;
    const char *summary;
    const Option *options; /* ends with a zeroed row */
    const char *examples;  /* whole lines, for the end of --help */
    /* NULL, or makes the settings that belong to a whole process, and so not to a library. */
    void (*prepare_process)(void);
} Command;

/* Defined in `api`, and read by `cli` too. */
extern const Command kwic_command, mathprint_command;
extern const Option common_options[];

const Option *option_find(const Option *options, const char *name);
/* The index of the value among the choices, or -1. */
int option_choice(const char *const *choices, const char *value);
void option_add_choices(Buffer *text, const char *const *choices, const char *separator);
/* Stores a value, with its text copied into the arena, or reports why it cannot. */
bool option_store(const Option *option, void *settings, const char *value, Arena *arena,
                  Diagnostics *diagnostics);

#endif
