/* The options of kwic as they were given, and the step that settles them for a run. */
#ifndef API_KWIC_H
#define API_KWIC_H

#include "api/job.h"
#include "catalog/catalog.h"
#include "index/settings.h"

typedef struct {
    IndexSettings index; /* where a count is 0, the option was not given */
    CatalogOptions catalog;
    const char *parts;
} KwicSettings;

/* Fills in the defaults, with any text in the arena, or reports options that conflict. */
gb_status kwic_settle(gb_job *job, Arena *arena, IndexSettings *settings);

#endif
