/* kwic's paged formats: PDF, and SVG with a file a page. */
#ifndef API_KWIC_BOOK_H
#define API_KWIC_BOOK_H

#include "api/job.h"
#include "index/index.h"

/* Checks the page options and the font, so that a mistake in them shows before any input is read.
 * The fonts stay open in the job's cache. */
gb_status kwic_book_check(gb_job *job, const IndexSettings *settings);
gb_status kwic_book_print(gb_job *job, Index *index, Buffer *output);
void kwic_book_free_cache(void *cache);

#endif
