/* Separate jobs share nothing: side by side, they give what they give alone. This is worth most
 * under ThreadSanitizer:
 *
 *     CC=clang meson setup build-threads -Dbuildtype=debug -Db_sanitize=thread -Db_lundef=false
 *     TSAN_OPTIONS=suppressions=$PWD/.ci/races.txt meson test -C build-threads threads
 */
#include "tests/testing.h"

#include "base/memory.h"

#include <pthread.h>
#include <stdlib.h>

typedef struct {
    gb_job *(*new_job)(void);
    const char *option, *value;
    const char *input;
} Task;

static const char bibliography[] =
    "@article{e05, title = {Zur Elektrodynamik bewegter K{\\\"o}rper}, year = 1905}\n"
    "@book{t, title = {量子力学の基礎 and $\\frac{x^2}{\\alpha}$}}\n";

/* Between them, they reach each library that keeps state of its own. */
static const Task tasks[] = {
    {gb_mathprint_new, "to", "svg", "<math><mfrac><mi>&alpha;</mi><mn>2</mn></mfrac></math>"},
    {gb_mathprint_new, "to", "pdf", "\\sqrt{\\frac{a}{b}} \\text{ Жук}"},
    {gb_mathprint_new, "to", "png", "sqrt(a + b)/c"},
    {gb_mathprint_new, "shrink-levels", "2", "sin(a + b)^2 + x*cos(b + a)"},
    {gb_mathprint_new, "eval", NULL, "expand((2^70*x + y/3)^5); romberg(exp(x), x, 0, 1)"},
    {gb_mathprint_new, "match", NULL, "sin(2*x); 2*sin(x)*cos(x)"},
    {gb_mathprint_new, "batch", NULL, "{\"input\": \"x^2/2\", \"to\": \"latex\"}\n"},
    {gb_kwic_new, "locale", "de", bibliography},
    {gb_kwic_new, "to", "pdf", bibliography},
    {gb_kwic_new, "to", "html", "Th\xE9orie analytique de la chaleur\n"},
};

typedef struct {
    gb_status status;
    char *bytes;
    size_t length;
} Result;

static Result perform(const Task *task)
{
    Result result = {0};
    gb_job *job = task->new_job();
    gb_set(job, task->option, task->value);
    gb_add_bytes(job, "input", task->input, strlen(task->input));
    result.status = gb_run_to_memory(job, &result.bytes, &result.length);
    gb_free(job);
    return result;
}

static void *perform_all(void *results)
{
    for (size_t i = 0; i < COUNT_OF(tasks); i++)
        ((Result *)results)[i] = perform(&tasks[i]);
    return NULL;
}

/* The threads go first, so that they also race to set up what the libraries set up once. */
TEST(jobs_side_by_side_give_what_they_give_alone)
{
    pthread_t threads[2];
    Result results[COUNT_OF(threads)][COUNT_OF(tasks)];
    for (size_t i = 0; i < COUNT_OF(threads); i++)
        assert_int_equal(pthread_create(&threads[i], NULL, perform_all, results[i]), 0);
    for (size_t i = 0; i < COUNT_OF(threads); i++)
        assert_int_equal(pthread_join(threads[i], NULL), 0);
    for (size_t task = 0; task < COUNT_OF(tasks); task++) {
        Result alone = perform(&tasks[task]);
        assert_int_equal(alone.status, GB_OK);
        assert_true(alone.length > 0);
        for (size_t i = 0; i < COUNT_OF(threads); i++) {
            assert_int_equal(results[i][task].length, alone.length);
            assert_memory_equal(results[i][task].bytes, alone.bytes, alone.length);
            free(results[i][task].bytes);
        }
        free(alone.bytes);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(jobs_side_by_side_give_what_they_give_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
