/* Comments as the prose and headings of a report. */
#ifndef EXPR_READ_PROSE_H
#define EXPR_READ_PROSE_H

#include "expr/read/parser.h"

/* Appends what the whole-line comments say that lie from `start` up to `end`. */
void read_prose(const Parser *parser, size_t start, size_t end, Arena *arena,
                StatementList *statements);

#endif
