/* --batch: requests and replies in JSON Lines. */
#ifndef API_MATH_BATCH_H
#define API_MATH_BATCH_H

#include "api/math/press.h"

/* Answers the requests in the job's inputs. `pages` is from design_pages(). */
gb_status batch_run(gb_job *job, Press *press, const Design *pages, Buffer *output);

#endif
