/* The options of a program, gathered from its tables in the order of --help. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "base/option.h"
#include "base/vector.h"

typedef VECTOR(const Option *) OptionList;

/* The caller frees the list. */
OptionList options_gather(const Command *command, bool takes_expressions);
/* The option's help, followed by its choices if the help does not spell them out. */
void options_describe(Buffer *text, const Option *option);
/* `text` has no drain. */
void options_write_help(Buffer *text, const Command *command, const OptionList *options);

#endif
