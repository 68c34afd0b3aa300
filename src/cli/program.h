/* A command-line program over one kind of job. */
#ifndef CLI_PROGRAM_H
#define CLI_PROGRAM_H

#include "base/option.h"
#include "base/vector.h"

typedef struct {
    const Option *option; /* NULL for a file */
    const char *value;
} Argument;

/* In the order given; the strings are argv's. */
typedef VECTOR(Argument) Arguments;

typedef struct {
    const Command *command;
    gb_job *(*new_job)(void);
    bool takes_expressions; /* by -e */
    /* Sets what differs when the output goes to a terminal. */
    void (*suit_terminal)(gb_job *job, const Arguments *arguments);
} Program;

/* The last value given for an option, "" for a flag, or NULL if it was not given. */
const char *argument_value(const Arguments *arguments, const char *name);
/* Returns the exit status. */
int program_main(const Program *program, int argc, char **argv);

#endif
