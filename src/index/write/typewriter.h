/* An index as fixed-pitch lines, for plain text and for roff. */
#ifndef INDEX_WRITE_TYPEWRITER_H
#define INDEX_WRITE_TYPEWRITER_H

#include "index/write/document.h"

/* Spells out a line, with its line end. `entry` is NULL for a heading or a paragraph. */
typedef void LineWriter(const IndexSettings *settings, const FoldedLine *line, const Entry *entry,
                        Buffer *output);

void typewrite(Document *document, LineWriter *write_line);

#endif
