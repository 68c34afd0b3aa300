/* The one order of terms and factors: names alphabetically, and higher powers first.
 * Equal operands have equal ids, so a comparison follows a single path down the DAG. */
#include "algebra/form/form.h"

#include <math.h>

#define COMPARE(first, second) (((first) > (second)) - ((first) < (second)))

FormSpan form_terms(const Algebra *algebra, const Form *form)
{
    const ExprNode *node = form_node(algebra, *form);
    return node->kind == EXPR_SUM ? (FormSpan){node->operands, node->count} : (FormSpan){form, 1};
}

FormSpan form_factors(const Algebra *algebra, const Form *term)
{
    const ExprNode *node = form_node(algebra, *term);
    if (node->kind != EXPR_PRODUCT)
        return (FormSpan){term, node->kind != EXPR_NUMBER};
    size_t skipped = form_value(algebra, node->operands[0]) != NULL;
    return (FormSpan){node->operands + skipped, node->count - skipped};
}

Form form_coefficient(const Algebra *algebra, Form term)
{
    const ExprNode *node = form_node(algebra, term);
    Form first = node->kind == EXPR_PRODUCT ? node->operands[0] : term;
    return form_value(algebra, first) ? first : algebra->one;
}

Form form_base(const Algebra *algebra, Form factor)
{
    const ExprNode *node = form_node(algebra, factor);
    return node->kind == EXPR_POWER ? node->operands[0] : factor;
}

Form form_exponent(const Algebra *algebra, Form factor)
{
    const ExprNode *node = form_node(algebra, factor);
    return node->kind == EXPR_POWER ? node->operands[1] : algebra->one;
}

/* As in x a[1] (x + 1) exp(x) f(x) sin(x). Constants come last so that they do not decide the
 * order of terms; they are moved to the front of a product when it is written. */
static int rank(const Algebra *algebra, Form form)
{
    static const int ranks[] = {
        [EXPR_SYMBOL] = 0, [EXPR_INDEXED] = 1, [EXPR_POWER] = 2,     [EXPR_PRODUCT] = 3,
        [EXPR_SUM] = 4,    [EXPR_CALL] = 6,    [EXPR_FUNCTION] = 7,  [EXPR_LIST] = 8,
        [EXPR_TUPLE] = 9,  [EXPR_STRING] = 10, [EXPR_CONSTANT] = 11, [EXPR_NUMBER] = 12,
    };
    return form == algebra->e ? 5 : ranks[form_kind(algebra, form)];
}

static size_t count_digits(const char *text)
{
    size_t count = 0;
    while (is_ascii_digit(text[count]))
        count++;
    return count;
}

/* Ignores case at first, and puts e2 before e10. A NUL follows each name. */
static int compare_names(Slice first, Slice second)
{
    const char *left = first.bytes;
    const char *right = second.bytes;
    int order = 0;
    while (!order && (*left || *right)) {
        size_t length = 1;
        if (is_ascii_digit(*left) && is_ascii_digit(*right)) {
            length = count_digits(left);
            order = COMPARE(length, count_digits(right));
            order = order ? order : memcmp(left, right, length);
        } else {
            order = (unsigned char)ascii_lower(*left) - (unsigned char)ascii_lower(*right);
        }
        if (!order) {
            left += length;
            right += length;
        }
    }
    return order ? order : slice_compare(first, second);
}

static int compare_compounds(const Algebra *algebra, const ExprNode *left, const ExprNode *right)
{
    if (left->name != right->name)
        return form_compare(algebra, left->name, right->name);
    if (left->size != right->size)
        return COMPARE(left->size, right->size);
    if (left->depth != right->depth)
        return COMPARE(left->depth, right->depth);
    if (left->code != right->code)
        return COMPARE(left->code, right->code);
    for (size_t i = 0; i < left->count && i < right->count; i++) {
        if (left->operands[i] != right->operands[i])
            return form_compare(algebra, left->operands[i], right->operands[i]);
    }
    return COMPARE(left->count, right->count);
}

int form_compare(const Algebra *algebra, Form first, Form second)
{
    if (first == second)
        return 0;
    int order = rank(algebra, first) - rank(algebra, second);
    if (order)
        return order;
    switch (form_kind(algebra, first)) {
    case EXPR_NUMBER:
        order = fmpq_cmp(form_value(algebra, first), form_value(algebra, second));
        return order ? order : form_is_approximate(algebra, first) ? 1 : -1;
    case EXPR_SYMBOL:
    case EXPR_STRING:
        return compare_names(expr_text(&algebra->forms, first), expr_text(&algebra->forms, second));
    default:
        return compare_compounds(algebra, form_node(algebra, first), form_node(algebra, second));
    }
}

int form_compare_factors(const Algebra *algebra, Form first, Form second)
{
    return form_compare(algebra, form_base(algebra, first), form_base(algebra, second));
}

static int compare_powers(const Algebra *algebra, Form first, Form second)
{
    int order = form_compare_factors(algebra, first, second);
    if (order)
        return order;
    Form left = form_exponent(algebra, first);
    Form right = form_exponent(algebra, second);
    const fmpq *left_value = form_value(algebra, left);
    const fmpq *right_value = form_value(algebra, right);
    if (left_value && right_value)
        return form_compare(algebra, right, left);
    if (left_value || right_value)
        return left_value ? 1 : -1;
    /* exp(2 x) + exp(x) + exp(-x) */
    order = form_compare_terms(algebra, left, right);
    return order ? order
                 : form_compare(algebra, form_coefficient(algebra, right),
                                form_coefficient(algebra, left));
}

int form_compare_terms(const Algebra *algebra, Form first, Form second)
{
    FormSpan left = form_factors(algebra, &first);
    FormSpan right = form_factors(algebra, &second);
    for (size_t i = 0; i < left.count && i < right.count; i++) {
        if (left.items[i] != right.items[i])
            return compare_powers(algebra, left.items[i], right.items[i]);
    }
    return COMPARE(right.count, left.count);
}

typedef struct {
    const Algebra *algebra;
    FormOrder *order;
} Sorting;

static int compare_for_sorting(const void *first, const void *second, void *context)
{
    const Sorting *sorting = context;
    return sorting->order(sorting->algebra, *(const Form *)first, *(const Form *)second);
}

void form_sort(Algebra *algebra, Form *forms, size_t count, FormOrder *order)
{
    size_t sorted = 1;
    while (sorted < count && order(algebra, forms[sorted - 1], forms[sorted]) <= 0)
        sorted++;
    if (sorted < count && algebra_spend(algebra, (double)count * log2((double)count)))
        qsort_r(forms, count, sizeof *forms, compare_for_sorting, &(Sorting){algebra, order});
}
