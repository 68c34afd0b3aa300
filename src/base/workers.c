#include "base/workers.h"

#include "base/memory.h"

#include <pthread.h>
#include <sched.h>
#include <setjmp.h>
#include <stdlib.h>
#include <sys/mman.h>

enum { STACK_BYTES = 256 << 20, STACK_GUARD_BYTES = 1 << 20 };

/* Where this thread goes when memory runs out. */
static _Thread_local jmp_buf *escape;

void out_of_memory(void)
{
    if (!escape)
        abort(); /* only tests call the inner layers without a guard */
    longjmp(*escape, 1);
}

bool catch_out_of_memory(void (*work)(void *context), void *context)
{
    jmp_buf here;
    jmp_buf *outer = escape;
    if (setjmp(here)) {
        escape = outer;
        return false;
    }
    escape = &here;
    work(context);
    escape = outer;
    return true;
}

typedef struct {
    void (*work)(void *context);
    void *context;
    pthread_t thread;
    void *stack;
    bool finished;
} DeepThread;

static void *deep_thread_main(void *argument)
{
    DeepThread *deep = argument;
    deep->finished = catch_out_of_memory(deep->work, deep->context);
    return NULL;
}

static bool start_on_stack(DeepThread *deep)
{
    pthread_attr_t attributes;
    if (mprotect(deep->stack, STACK_GUARD_BYTES, PROT_NONE) || pthread_attr_init(&attributes))
        return false;
    bool started = pthread_attr_setstack(&attributes, (char *)deep->stack + STACK_GUARD_BYTES,
                                         STACK_BYTES - STACK_GUARD_BYTES) == 0 &&
                   pthread_create(&deep->thread, &attributes, deep_thread_main, deep) == 0;
    pthread_attr_destroy(&attributes);
    return started;
}

/* The stack is mapped here, as one that grows down, so that `ulimit -d` does not count it. */
static bool deep_thread_start(DeepThread *deep)
{
    int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK | MAP_GROWSDOWN;
    deep->stack = mmap(NULL, STACK_BYTES, PROT_READ | PROT_WRITE, flags, -1, 0);
    if (deep->stack == MAP_FAILED)
        return false;
    if (start_on_stack(deep))
        return true;
    munmap(deep->stack, STACK_BYTES);
    return false;
}

static void deep_thread_join(DeepThread *deep)
{
    pthread_join(deep->thread, NULL);
    munmap(deep->stack, STACK_BYTES);
}

bool run_guarded(void (*work)(void *context), void *context)
{
    DeepThread deep = {.work = work, .context = context};
    if (!deep_thread_start(&deep))
        return false;
    deep_thread_join(&deep);
    return deep.finished;
}

typedef struct {
    void (*work)(void *context, size_t worker);
    void *context;
    size_t number;
    DeepThread deep;
    bool has_thread;
} Worker;

static void worker_main(void *argument)
{
    const Worker *worker = argument;
    worker->work(worker->context, worker->number);
}

void run_workers(size_t count, void (*work)(void *context, size_t worker), void *context)
{
    Worker *workers = allocate_zeroed(count, sizeof *workers);
    for (size_t i = 0; i < count; i++) {
        workers[i] = (Worker){.work = work, .context = context, .number = i};
        workers[i].deep = (DeepThread){.work = worker_main, .context = &workers[i]};
        workers[i].has_thread = i > 0 && deep_thread_start(&workers[i].deep);
    }
    for (size_t i = 0; i < count; i++) {
        if (!workers[i].has_thread)
            workers[i].deep.finished = catch_out_of_memory(worker_main, &workers[i]);
    }
    bool finished = true;
    for (size_t i = 0; i < count; i++) {
        if (workers[i].has_thread)
            deep_thread_join(&workers[i].deep);
        finished = finished && workers[i].deep.finished;
    }
    free(workers);
    if (!finished)
        out_of_memory();
}

size_t processor_count(void)
{
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) != 0)
        return 1;
    return (size_t)CPU_COUNT(&allowed);
}
