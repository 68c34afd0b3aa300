/* Stewart's Algorithm 384: Householder's reflections make a real symmetric matrix tridiagonal, and
 * QR steps with origin shifts then make it diagonal. The product of all these transformations
 * holds the eigenvectors. The work is in long double, so that the digits printed are right. */
#include "algebra/classics/classics.h"

#include "algebra/rounding.h"

#include <float.h>
#include <math.h>

enum { EIGEN_SIZE_LIMIT = 500, MOST_STEPS_FOR_A_VALUE = 60, ENTRY_PRECISION = 256 };

typedef long double Real;

typedef struct {
    size_t n;
    Real *matrix; /* row by row */
    bool wants_vectors;
    Real *vectors; /* one in each row */
    Real *diagonal;
    Real *beside; /* beside[i] joins i and i + 1 */
    Real norm;    /* of the rows that are not already diagonal */
    size_t *order;
} Problem;

static Form entry_at(const Algebra *algebra, const ExprNode *rows, size_t row, size_t column)
{
    return form_node(algebra, rows->operands[row])->operands[column];
}

static bool read_entries(Algebra *algebra, const ExprNode *rows, Problem *problem)
{
    size_t n = problem->n;
    Calculator calculator = {.algebra = algebra};
    bool is_numeric = true;
    for (size_t i = 0; i < n * n && is_numeric; i++)
        is_numeric = calculator_add(&calculator, entry_at(algebra, rows, i / n, i % n));
    is_numeric =
        is_numeric && !calculator.variables.count && calculator_run(&calculator, ENTRY_PRECISION);
    if (!is_numeric)
        algebra_fail(algebra, "the entries of the matrix must be numbers");
    for (size_t i = 0; i < n * n && !algebra->failed; i++) {
        size_t row = i / n;
        size_t column = i % n;
        acb_srcptr entry = calculator_ball(&calculator, entry_at(algebra, rows, row, column));
        acb_srcptr mirror = calculator_ball(&calculator, entry_at(algebra, rows, column, row));
        if (!ball_to_real(entry, problem->matrix + i))
            algebra_fail(algebra,
                         "entry (%zu, %zu) of the matrix is not a real number in the range of "
                         "floating point",
                         row + 1, column + 1);
        else if (!acb_overlaps(entry, mirror))
            algebra_fail(algebra,
                         "the matrix is not symmetric: entries (%zu, %zu) and (%zu, %zu) differ",
                         row + 1, column + 1, column + 1, row + 1);
    }
    calculator_free(&calculator);
    return !algebra->failed;
}

static Real dot(const Real *first, const Real *second, size_t from, size_t to)
{
    Real sum = 0;
    for (size_t i = from; i < to; i++)
        sum += first[i] * second[i];
    return sum;
}

/* Applies I - v v'/h to both sides of the matrix, where v is zero before `from`. */
static void reflect(Problem *problem, const Real *v, Real h, size_t from)
{
    size_t n = problem->n;
    Real *w = problem->diagonal; /* not yet in use */
    for (size_t i = from; i < n; i++)
        w[i] = dot(problem->matrix + i * n, v, from, n) / h;
    Real along = dot(v, w, from, n) / (2 * h);
    for (size_t i = from; i < n; i++)
        w[i] -= along * v[i];
    for (size_t i = from; i < n; i++) {
        for (size_t k = from; k < n; k++)
            problem->matrix[i * n + k] -= v[i] * w[k] + w[i] * v[k];
    }
    for (size_t k = 0; k < n && problem->wants_vectors; k++) {
        Real sum = 0;
        for (size_t i = from; i < n; i++)
            sum += v[i] * problem->vectors[i * n + k];
        for (size_t i = from; i < n; i++)
            problem->vectors[i * n + k] -= v[i] * (sum / h);
    }
}

static void make_tridiagonal(Problem *problem)
{
    size_t n = problem->n;
    for (size_t k = 0; k + 1 < n; k++) {
        Real *v = problem->matrix + k * n;
        problem->beside[k] = v[k + 1];
        if (dot(v, v, k + 2, n) == 0)
            continue;
        Real length = copysignl(sqrtl(dot(v, v, k + 1, n)), v[k + 1]);
        problem->beside[k] = -length;
        v[k + 1] += length;
        reflect(problem, v, length * v[k + 1], k + 1);
    }
    for (size_t k = 0; k < n; k++)
        problem->diagonal[k] = problem->matrix[k * n + k];
}

static void rotate_vectors(Problem *problem, size_t k, Real c, Real s)
{
    for (size_t i = 0; i < problem->n && problem->wants_vectors; i++) {
        Real *first = problem->vectors + k * problem->n + i;
        Real *second = first + problem->n;
        Real held = *first;
        *first = c * held + s * *second;
        *second = c * *second - s * held;
    }
}

/* One step on the rows from `low` to `high`. The shift is that eigenvalue of the last two which is
 * nearer to the last diagonal entry. */
static void take_qr_step(Problem *problem, size_t low, size_t high)
{
    Real *d = problem->diagonal;
    Real *e = problem->beside;
    Real gap = (d[high - 1] - d[high]) / 2;
    Real shift =
        d[high] - e[high - 1] * (e[high - 1] / (gap + copysignl(hypotl(gap, e[high - 1]), gap)));
    Real x = d[low] - shift;
    Real bulge = e[low];
    for (size_t k = low; k < high; k++) {
        Real radius = hypotl(x, bulge);
        Real c = radius == 0 ? 1 : x / radius;
        Real s = radius == 0 ? 0 : bulge / radius;
        if (k > low)
            e[k - 1] = radius;
        Real turn = s * (d[k + 1] - d[k]) + 2 * c * e[k];
        d[k] += s * turn;
        d[k + 1] -= s * turn;
        x = e[k] = c * turn - e[k];
        if (k + 1 < high) {
            bulge = s * e[k + 1];
            e[k + 1] *= c;
        }
        rotate_vectors(problem, k, c, s);
    }
}

static bool make_diagonal(Problem *problem)
{
    size_t steps_left = MOST_STEPS_FOR_A_VALUE * problem->n;
    for (size_t high = problem->n - 1; high > 0;) {
        size_t low = high;
        while (low > 0 && fabsl(problem->beside[low - 1]) > LDBL_EPSILON * problem->norm)
            low--;
        if (low == high)
            high--;
        else if (steps_left-- == 0)
            return false;
        else
            take_qr_step(problem, low, high);
    }
    return true;
}

static void solve(Algebra *algebra, Problem *problem)
{
    size_t n = problem->n;
    for (size_t i = 0; i < n; i++) {
        const Real *row = problem->matrix + i * n;
        if (dot(row, row, 0, i) + dot(row, row, i + 1, n) > 0)
            problem->norm = fmaxl(problem->norm, sqrtl(dot(row, row, 0, n)));
        problem->vectors[i * n + i] = 1;
    }
    make_tridiagonal(problem);
    if (!make_diagonal(problem))
        algebra_fail(algebra, "the QR steps did not converge");
    for (size_t i = 0; i < n; i++) {
        size_t place = i;
        for (; place > 0 && problem->diagonal[problem->order[place - 1]] > problem->diagonal[i];
             place--)
            problem->order[place] = problem->order[place - 1];
        problem->order[place] = i;
    }
}

/* A bound on the rounding error, for a matrix of norm 1. */
static Real noise(const Problem *problem)
{
    return 8 * (Real)problem->n * LDBL_EPSILON;
}

static Form list_values(Algebra *algebra, const Problem *problem)
{
    FormList values = {0};
    for (size_t i = 0; i < problem->n; i++)
        vector_push(&values, form_approximate(algebra, problem->diagonal[problem->order[i]],
                                              noise(problem) * problem->norm));
    return form_take_compound(algebra, EXPR_LIST, &values);
}

/* As columns, each with its first entry that is not zero positive. */
static Form list_vectors(Algebra *algebra, const Problem *problem)
{
    size_t n = problem->n;
    Real error = 100 * noise(problem);
    Form *entries = allocate(n * n, sizeof *entries);
    for (size_t column = 0; column < n; column++) {
        const Real *vector = problem->vectors + problem->order[column] * n;
        Real sign = 0;
        for (size_t row = 0; row < n; row++) {
            if (sign == 0 && form_approximate(algebra, vector[row], error) != algebra->zero)
                sign = copysignl(1, vector[row]);
            entries[row * n + column] = form_approximate(algebra, sign * vector[row], error);
        }
    }
    Form matrix = form_matrix(algebra, entries, n);
    free(entries);
    return matrix;
}

static Form decompose(Algebra *algebra, Form matrix, bool wants_vectors)
{
    const ExprNode *rows = form_node(algebra, matrix);
    size_t n = rows->count;
    bool is_square =
        n > 0 && (rows->kind == EXPR_LIST || form_is_function(algebra, matrix, FUNCTION_MATRIX));
    for (size_t i = 0; i < n && is_square; i++)
        is_square = form_kind(algebra, rows->operands[i]) == EXPR_LIST &&
                    form_node(algebra, rows->operands[i])->count == n;
    if (!is_square)
        return algebra_fail(algebra, "the argument must be a square matrix, or a list of its rows");
    if (n > EIGEN_SIZE_LIMIT)
        return algebra_fail(algebra, "the matrix has more rows than the limit of %d",
                            EIGEN_SIZE_LIMIT);
    Problem problem = {
        .n = n,
        .wants_vectors = wants_vectors,
        .matrix = allocate_zeroed(2 * n * n + 2 * n, sizeof(Real)),
        .order = allocate(n, sizeof(size_t)),
    };
    problem.diagonal = problem.matrix + n * n;
    problem.beside = problem.diagonal + n;
    problem.vectors = problem.beside + n;
    if (read_entries(algebra, rows, &problem))
        solve(algebra, &problem);
    Form result = algebra->failed ? algebra->one
                                  : (wants_vectors ? list_vectors : list_values)(algebra, &problem);
    free(problem.matrix);
    free(problem.order);
    return result;
}

Form eigenvalues(Algebra *algebra, const Form *arguments)
{
    return decompose(algebra, arguments[0], false);
}

Form eigenvectors(Algebra *algebra, const Form *arguments)
{
    return decompose(algebra, arguments[0], true);
}
