/* Diagnostics that pass theirs on, and remember the errors for a reply or a manifest. */
#ifndef API_MATH_RELAY_H
#define API_MATH_RELAY_H

#include "base/buffer.h"
#include "base/diagnostic.h"

#include <pthread.h>

/* It must not move once started. */
typedef struct {
    Diagnostics diagnostics; /* report to this */
    Diagnostics *target;
    pthread_mutex_t *lock; /* NULL, or held while the target is used */
    bool holds_errors;     /* they are remembered, and not passed on */
    Place place;           /* stands in where a diagnostic has none */
    Buffer errors;         /* "LINE:COLUMN: cause", a line each */
} Relay;

/* The relay is zeroed, or has been started before. */
void relay_start(Relay *relay, Diagnostics *target);
/* Without its line end; empty if there is none. */
Slice relay_first_error(const Relay *relay);
void relay_free(Relay *relay);

#endif
