/* The published algorithms against brute force, and against identities that they do not use. */
#include "tests/property/algebra_script.h"

#include "base/table.h"

enum { LONGEST = 8 };

static long integer_at(const Script *script, Expr list, size_t index)
{
    return lroundl(creall(value_of(script, operand_of(script, list, index))));
}

static void write_list(Buffer *text, const long *items, size_t count)
{
    text->length = 0;
    buffer_add_byte(text, '[');
    for (size_t i = 0; i < count; i++)
        buffer_format(text, "%s%ld", i ? "," : "", items[i]);
    buffer_add_byte(text, ']');
}

static size_t count_differences(const Script *script, Expr rows, size_t row)
{
    Expr before = operand_of(script, rows, row - 1);
    Expr after = operand_of(script, rows, row);
    size_t count = 0;
    for (size_t i = 0; i < count_of(script, after); i++)
        count += operand_of(script, before, i) != operand_of(script, after, i);
    return count;
}

/* A row of digits as one number. */
static long spell(const Script *script, Expr row)
{
    long number = 0;
    for (size_t i = 0; i < count_of(script, row); i++)
        number = number * 10 + integer_at(script, row, i);
    return number;
}

static void assert_distinct_permutations(const Script *script, Expr rows, const long *items,
                                         size_t count)
{
    size_t repeats[10] = {0};
    size_t expected = 1;
    for (size_t i = 0; i < count; i++)
        expected = expected * (i + 1) / ++repeats[items[i]];
    assert_int_equal(count_of(script, rows), expected);
    Map seen = {0};
    for (size_t row = 0; row < expected; row++) {
        size_t found[10] = {0};
        for (size_t i = 0; i < count; i++)
            found[integer_at(script, operand_of(script, rows, row), i)]++;
        assert_memory_equal(found, repeats, sizeof found);
        assert_int_equal(map_insert(&seen, operand_of(script, rows, row))->number++, 0);
    }
    map_free(&seen);
}

TEST(permutations_of_multisets_come_once_and_in_order)
{
    Script script;
    script_open(&script);
    Buffer list = {0};
    uint64_t seed = 306;
    for (size_t trial = 0; trial < 200; trial++) {
        long items[LONGEST];
        size_t count = random_below(&seed, LONGEST + 1);
        for (size_t i = 0; i < count; i++)
            items[i] = random_below(&seed, 1 + (uint32_t)trial % 6);
        write_list(&list, items, count);
        Expr rows = script_run(&script, "permutations(%s)", buffer_string(&list));
        assert_distinct_permutations(&script, rows, items, count);
        for (size_t row = 1; row < count_of(&script, rows); row++)
            assert_true(spell(&script, operand_of(&script, rows, row - 1)) >
                        spell(&script, operand_of(&script, rows, row)));
        rows = script_run(&script, "permutations_by_swaps(%s)", buffer_string(&list));
        assert_distinct_permutations(&script, rows, items, count);
        for (size_t row = 1; row < count_of(&script, rows); row++)
            assert_int_equal(count_differences(&script, rows, row), 2);
    }
    buffer_free(&list);
    script_close(&script);
}

TEST(reversals_finish_the_front_before_a_later_place_moves)
{
    Script script;
    script_open(&script);
    const long items[] = {1, 2, 3, 4, 5, 6, 7};
    Expr rows = script_run(&script, "permutations_by_reversals([1,2,3,4,5,6,7])");
    assert_distinct_permutations(&script, rows, items, COUNT_OF(items));
    for (size_t place = 1, block = 1; place < COUNT_OF(items); block *= ++place) {
        for (size_t row = 0; row < count_of(&script, rows); row++)
            assert_int_equal(
                integer_at(&script, operand_of(&script, rows, row), place),
                integer_at(&script, operand_of(&script, rows, row - row % block), place));
    }
    script_close(&script);
}

static void check_combinations(Script *script, const char *list, size_t count, size_t chosen)
{
    Expr rows = script_run(script, "combinations(%s, %zu)", list, chosen);
    size_t expected = 0;
    for (unsigned subset = 0; subset < 1U << count; subset++)
        expected += (size_t)__builtin_popcount(subset) == chosen;
    assert_int_equal(count_of(script, rows), expected);
    Map seen = {0};
    for (size_t row = 0; row < expected; row++) {
        Expr items = operand_of(script, rows, row);
        assert_int_equal(count_of(script, items), chosen);
        assert_int_equal(map_insert(&seen, items)->number++, 0);
        assert_true(row == 0 || count_differences(script, rows, row) == 1);
        for (size_t i = 1; i < chosen; i++)
            assert_true(integer_at(script, items, i - 1) < integer_at(script, items, i));
    }
    map_free(&seen);
}

TEST(combinations_keep_order_and_change_in_one_place)
{
    Script script;
    script_open(&script);
    Buffer list = {0};
    const long items[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
    for (size_t count = 0; count <= COUNT_OF(items); count++) {
        write_list(&list, items, count);
        for (size_t chosen = 0; chosen <= count + 1; chosen++)
            check_combinations(&script, buffer_string(&list), count, chosen);
    }
    buffer_free(&list);
    script_close(&script);
}

/* Gives each variable in turn each distinct exponent that is left. */
static Complex add_monomials(const Complex *roots, size_t count, size_t *unused, size_t kinds)
{
    Complex sum = count == 0;
    for (size_t exponent = 0; exponent < kinds && count; exponent++) {
        if (!unused[exponent])
            continue;
        unused[exponent]--;
        sum += cpowl(roots[0], exponent) * add_monomials(roots + 1, count - 1, unused, kinds);
        unused[exponent]++;
    }
    return sum;
}

TEST(symmetric_sums_agree_with_their_monomials)
{
    Script script;
    script_open(&script);
    Buffer list = {0};
    uint64_t seed = 305;
    for (size_t trial = 0; trial < 300; trial++) {
        size_t count = 1 + random_below(&seed, 6);
        long exponents[LONGEST];
        size_t unused[6] = {0};
        Complex roots[LONGEST];
        Complex *elementary = script.point + '0';
        for (size_t k = 0; k <= count; k++)
            elementary[k] = k == 0;
        for (size_t i = 0; i < count; i++) {
            unused[exponents[i] = random_below(&seed, COUNT_OF(unused))]++;
            roots[i] = cexpl(I * (long double)random_below(&seed, 1000));
            for (size_t k = count; k > 0; k--)
                elementary[k] += roots[i] * elementary[k - 1];
        }
        write_list(&list, exponents, count);
        Expr sum = script_run(&script, "symmetric_sum(%s, %zu)", buffer_string(&list), count);
        assert_near(&script, value_of(&script, sum),
                    add_monomials(roots, count, unused, COUNT_OF(unused)), 1e-10L);
    }
    buffer_free(&list);
    script_close(&script);
}

/* The next partition in descending order. Returns its length, or 0 after the last. */
static size_t next_partition(long *parts, size_t count)
{
    long rest = 0;
    while (count && parts[count - 1] == 1)
        rest += parts[--count];
    if (!count)
        return 0;
    long largest = --parts[count - 1];
    for (rest++; rest > 0; rest -= parts[count++])
        parts[count] = rest < largest ? rest : largest;
    return count;
}

static long centralizer_order(const long *parts, size_t count)
{
    long order = 1;
    for (size_t i = 0, run = 0; i < count; i++) {
        run = i && parts[i] == parts[i - 1] ? run + 1 : 1;
        order *= parts[i] * (long)run;
    }
    return order;
}

static void check_column(Script *script, Expr table, size_t column, const long *class,
                         size_t cycles)
{
    size_t size = count_of(script, table);
    for (size_t other = 0; other < size; other++) {
        long product = 0;
        for (size_t row = 0; row < size; row++)
            product += integer_at(script, operand_of(script, table, row), column) *
                       integer_at(script, operand_of(script, table, row), other);
        assert_int_equal(product, other == column ? centralizer_order(class, cycles) : 0);
    }
    long parts[16] = {0};
    long fixed_points = 0;
    for (size_t i = 0; i < cycles; i++) {
        parts[0] += class[i];
        fixed_points += class[i] == 1;
    }
    assert_int_equal(integer_at(script, operand_of(script, table, 1), column), fixed_points - 1);
    Buffer lists[2] = {0};
    write_list(&lists[1], class, cycles);
    for (size_t count = 1, row = 0; count; count = next_partition(parts, count), row++) {
        write_list(&lists[0], parts, count);
        assert_int_equal(script_run(script, "character(%s, %s)", buffer_string(&lists[0]),
                                    buffer_string(&lists[1])),
                         operand_of(script, operand_of(script, table, row), column));
    }
    buffer_free(&lists[0]);
    buffer_free(&lists[1]);
}

TEST(character_tables_are_orthogonal_and_hold_the_single_characters)
{
    Script script;
    script_open(&script);
    for (long n = 2; n <= 10; n++) {
        Expr table = script_run(&script, "character_table(%ld)", n);
        size_t column = count_of(&script, table);
        long class[16] = {n};
        for (size_t cycles = 1; cycles; cycles = next_partition(class, cycles))
            check_column(&script, table, --column, class, cycles);
        assert_int_equal(column, 0);
    }
    script_close(&script);
}

static Complex entry_of(const Script *script, Expr matrix, size_t row, size_t column)
{
    return value_of(script, operand_of(script, operand_of(script, matrix, row), column));
}

static void check_eigensystem(Script *script, Expr matrix)
{
    Expr values = script_run(script, "eigenvalues(m)");
    Expr vectors = script_run(script, "eigenvectors(m)");
    size_t n = count_of(script, matrix);
    for (size_t k = 0; k < n; k++) {
        Complex value = value_of(script, operand_of(script, values, k));
        assert_true(!k ||
                    creall(value) >= creall(value_of(script, operand_of(script, values, k - 1))));
        for (size_t i = 0; i < n; i++) {
            Complex image = 0;
            Complex overlap = 0;
            for (size_t j = 0; j < n; j++) {
                image += entry_of(script, matrix, i, j) * entry_of(script, vectors, j, k);
                overlap += entry_of(script, vectors, j, i) * entry_of(script, vectors, j, k);
            }
            assert_near(script, image, value * entry_of(script, vectors, i, k), 1e-11L);
            assert_near(script, overlap, i == k, 1e-12L);
        }
    }
}

TEST(eigenvectors_are_orthonormal_and_belong_to_their_values)
{
    enum { LARGEST = 12 };
    Script script;
    script_open(&script);
    Buffer rows = {0};
    Buffer row = {0};
    uint64_t seed = 384;
    for (uint32_t trial = 0; trial < 200; trial++) {
        size_t n = 1 + trial % LARGEST;
        long entries[LARGEST][LARGEST];
        for (size_t i = 0; i < n; i++) { /* often sparse, so that values repeat */
            for (size_t j = 0; j <= i; j++)
                entries[i][j] = entries[j][i] =
                    random_below(&seed, 1 + trial % 7) ? 0 : (long)random_below(&seed, 7) - 3;
        }
        rows.length = 0;
        for (size_t i = 0; i < n; i++) {
            write_list(&row, entries[i], n);
            buffer_format(&rows, "%s%s", i ? "," : "", buffer_string(&row));
        }
        check_eigensystem(&script, script_run(&script, "m = [%s]", buffer_string(&rows)));
    }
    buffer_free(&rows);
    buffer_free(&row);
    script_close(&script);
}

static void check_integral(Script *script, const char *arguments, long double exact)
{
    Expr result = script_run(script, "romberg(%s)", arguments);
    assert_near(script, value_of(script, result) / exact, 1, 3e-15L);
}

TEST(romberg_gets_fourteen_digits_of_the_remarks_integrals)
{
    Script script;
    script_open(&script);
    check_integral(&script, "x**-3, x, 0.01, 1.1", (1e4L - powl(1.1L, -2)) / 2);
    check_integral(&script, "x**-4, x, 0.01, 1.1", (1e6L - powl(1.1L, -3)) / 3);
    check_integral(&script, "x**-5, x, 0.01, 1.1", (1e8L - powl(1.1L, -4)) / 4);
    check_integral(&script, "1/(1+x), x, 0, 1", M_LN2l);
    check_integral(&script, "1/(1+x**4), x, 0, 1", (M_PIl + 2 * asinhl(1)) / sqrtl(32));
    check_integral(&script, "log(x), x, 1, 10", 10 * M_LN10l - 9);
    check_integral(&script, "exp(-x**2), x, 0, 5", sqrtl(M_PIl) / 2 * erfl(5));
    check_integral(&script, "cos(1024*pi*x)**2, x, 1, 0", -0.5L);
    script_close(&script);
}

TEST(sphere_integrals_respect_the_equation_of_the_sphere)
{
    Script script;
    script_open(&script);
    uint64_t seed = 1966;
    for (size_t trial = 0; trial < 200; trial++) {
        uint32_t a = random_below(&seed, 9);
        uint32_t b = random_below(&seed, 9);
        script_run(&script, "p = x**%u * (y + x)**%u * z**%u", a, b, random_below(&seed, 9));
        assert_int_equal(script_run(&script, "sphere_integral(p*(x**2+y**2+z**2), x, y, z)"),
                         script_run(&script, "sphere_integral(p, x, y, z)"));
        /* Along any axis, by Archimedes. */
        assert_int_equal(
            script_run(&script, "sphere_integral(((x+2*y+2*z)/3)**%u, x, y, z)", 2 * a),
            script_run(&script, "4*pi/%u", 2 * a + 1));
    }
    script_close(&script);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(permutations_of_multisets_come_once_and_in_order),
        cmocka_unit_test(reversals_finish_the_front_before_a_later_place_moves),
        cmocka_unit_test(combinations_keep_order_and_change_in_one_place),
        cmocka_unit_test(symmetric_sums_agree_with_their_monomials),
        cmocka_unit_test(character_tables_are_orthogonal_and_hold_the_single_characters),
        cmocka_unit_test(eigenvectors_are_orthonormal_and_belong_to_their_values),
        cmocka_unit_test(romberg_gets_fourteen_digits_of_the_remarks_integrals),
        cmocka_unit_test(sphere_integrals_respect_the_equation_of_the_sphere),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
