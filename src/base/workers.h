/* Threads. Each has a stack deep enough to recurse over input nested to its limit, and a place to
 * unwind to when memory runs out. */
#ifndef BASE_WORKERS_H
#define BASE_WORKERS_H

#include <stdbool.h>
#include <stddef.h>

/* Calls work(context), and returns false if memory ran out. What the work held then is lost. */
bool catch_out_of_memory(void (*work)(void *context), void *context);

/* The same, on a deep stack of 256 MiB, which costs only the pages that are touched. */
bool run_guarded(void (*work)(void *context), void *context);

/* Calls work(context, worker) once for each worker below `count`, side by side, and waits for all.
 * Where no thread can be had the calls run in turn, so one must never wait for another to start.
 * If memory runs out in one, it runs out for the caller once the others have ended. */
void run_workers(size_t count, void (*work)(void *context, size_t worker), void *context);

size_t processor_count(void);

#endif
