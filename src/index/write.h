/* Writes a finished index in any format but PDF and SVG, or the list or table asked for instead. */
#ifndef INDEX_WRITE_H
#define INDEX_WRITE_H

#include "index/index.h"

/* Stops early if the output or the index fails. */
void index_write(Index *index, Buffer *output);

#endif
