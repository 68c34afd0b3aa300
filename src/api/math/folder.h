/* --out-dir: a file for each formula, and a manifest. */
#ifndef API_MATH_FOLDER_H
#define API_MATH_FOLDER_H

#include "api/math/press.h"

/* Failures are reported to the job. `press` serves the first thread, and others get their own. */
void folder_write(gb_job *job, Press *press, const Manuscript *manuscript, const Design *design);

#endif
