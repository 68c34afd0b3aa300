/* Dictionary files: version 1 stays readable, and a damaged one is refused untouched. */
#include "tests/testing.h"

#include "base/file.h"
#include "expr/shrink/stored.h"

#include <unistd.h>

/* Every kind of node, as version 1 writes it. This text must be read for ever. */
static const char *const version_1_values[] = {
    "x + y - 2.50*x/y^(-1.0e-3)",
    "- (x + y) + (-2) - 2 - (- y)",
    "%reciprocal(x)*(x*y)/(x/y)",
    "(x^y)^(x^.5)",
    "'x_1' + 'it\\'s α'*'f'(x, \"a \\\"b\\\"\\n\")",
    "x[y, 1]*%pi*%e*%i*%infinity*%complex_infinity*%undefined",
    "'f'(%euler_gamma, %golden_ratio, %catalan, %true, %false, [], {})",
    "Sum(atan2(x, y), {x, 1, y})*Derivative('f'(x), {x, 2})",
    "Piecewise({Matrix([x, 1], [2, y]), Lt(x, y)}, {A1, %true})",
};

/* The functions that version 1 knows. */
static const char version_1_functions[] =
    "sqrt root exp log sin cos tan cot sec csc asin acos atan acot asec acsc sinh cosh tanh coth "
    "sech csch asinh acosh atanh acoth asech acsch atan2 Abs sign floor ceiling re im arg "
    "conjugate Min Max Mod rem gcd lcm factorial factorial2 RisingFactorial binomial gamma "
    "uppergamma lowergamma loggamma polygamma beta zeta erf erfc erfi polylog LambertW besselj "
    "bessely besseli besselk elliptic_k elliptic_f elliptic_e elliptic_pi hyper appellf1 Ei expint "
    "li Si Ci Shi Chi fresnels fresnelc airyai airybi legendre chebyshevt chebyshevu hermite "
    "laguerre Heaviside DiracDelta KroneckerDelta O Sum Product Integral Limit Derivative Subs "
    "Lambda apply Matrix Piecewise FiniteSet range MatMul transpose Eq Ne Lt Le Gt Ge Rule And Or "
    "Not";

typedef struct {
    ExprPool pool;
    Dictionary *dictionary;
    Buffer log;
    bool is_loaded;
} Loaded;

static void load(Loaded *loaded, Slice text)
{
    static const char *const symbols[] = {"x", "y", "f", "x_1", "it's α"};
    *loaded = (Loaded){0};
    for (size_t i = 0; i < COUNT_OF(symbols); i++)
        expr_atom(&loaded->pool, EXPR_SYMBOL, slice_of(symbols[i]));
    loaded->dictionary = dictionary_new(&loaded->pool, SLICE("A"));
    Diagnostics diagnostics = diagnostics_into(&loaded->log);
    char path[] = "dictionary-XXXXXX";
    close(mkstemp(path));
    assert_true(write_file_if_changed(path, text, &diagnostics));
    loaded->is_loaded = dictionary_load(loaded->dictionary, path, &diagnostics);
    Buffer after = {0};
    assert_true(input_read_all(&(Input){.name = path, .path = path}, &after, &diagnostics));
    assert_true(slice_equal(buffer_slice(&after), text));
    buffer_free(&after);
    unlink(path);
}

static void unload(Loaded *loaded)
{
    dictionary_free(loaded->dictionary);
    expr_pool_free(&loaded->pool);
    buffer_free(&loaded->log);
}

static Buffer version_1_file(void)
{
    Buffer text = {0};
    buffer_add_string(&text, "greenbar dictionary 1\n");
    for (size_t i = 0; i < COUNT_OF(version_1_values); i++)
        buffer_format(&text, "A%zu = %s\n", i + 1, version_1_values[i]);
    buffer_add_string(&text, "end\n");
    return text;
}

TEST(version_1_is_read_and_written_as_it_was)
{
    Buffer text = version_1_file();
    Loaded loaded;
    load(&loaded, buffer_slice(&text));
    assert_string_equal(buffer_string(&loaded.log), "");
    assert_int_equal(loaded.dictionary->entries.count, COUNT_OF(version_1_values));
    for (size_t i = 0; i < COUNT_OF(version_1_values); i++) {
        text.length = 0;
        stored_write(loaded.dictionary, loaded.dictionary->entries.items[i].value, &text);
        assert_string_equal(buffer_string(&text), version_1_values[i]);
    }
    unload(&loaded);
    buffer_free(&text);
}

TEST(each_function_of_version_1_keeps_its_name)
{
    for (Slice rest = slice_of(version_1_functions); rest.length;) {
        Slice name = slice_split(&rest, ' ');
        size_t found = 0;
        for (Function function = 0; function < FUNCTION_COUNT; function++)
            found += slice_is(name, function_info(function)->name);
        assert_int_equal(found, 1);
    }
}

TEST(a_file_cut_short_anywhere_is_refused)
{
    Buffer text = version_1_file();
    for (size_t length = 1; length < text.length - 1; length++) {
        Loaded loaded;
        load(&loaded, (Slice){text.bytes, length});
        assert_false(loaded.is_loaded);
        unload(&loaded);
    }
    buffer_free(&text);
}

TEST(any_changed_byte_gives_an_error_or_a_sound_dictionary)
{
    Buffer text = version_1_file();
    uint64_t seed = 1966;
    for (int round = 0; round < 500; round++) {
        char *byte = &text.bytes[random_below(&seed, (uint32_t)text.length)], original = *byte;
        *byte = "()[]{},'\"\\%^*/-+ .eA1\n\0\xff"[random_below(&seed, 24)];
        Loaded loaded;
        load(&loaded, buffer_slice(&text));
        assert_int_equal(loaded.is_loaded, loaded.log.length == 0);
        unload(&loaded);
        *byte = original;
    }
    buffer_free(&text);
}

TEST(each_fault_is_named_with_its_line)
{
    static const char *const cases[][2] = {
        {"A1 = A1 + x", "a name is used before it is defined"},
        {"A0 = y", "a name is defined twice"},
        {"A1 = sin(x, y)", "a function has the wrong arguments"},
        {"A1 = sine(x)", "this function is unknown"},
        {"A1 = (x + y", "a bracket is not closed"},
        {"A1 = x y", "expected an operator"},
        {"x + y", "expected 'NAME = value'"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer text = {0};
        buffer_format(&text, "greenbar dictionary 1\nA0 = x\n%s\nend\n", cases[i][0]);
        Loaded loaded;
        load(&loaded, buffer_slice(&text));
        text.length = 0;
        buffer_format(&text, "3:0: the dictionary is damaged, and is left as it is: %s\n",
                      cases[i][1]);
        assert_string_equal(buffer_string(&loaded.log), buffer_string(&text));
        unload(&loaded);
        buffer_free(&text);
    }
}

TEST(a_file_from_a_windows_editor_is_read)
{
    Loaded loaded;
    load(&loaded,
         SLICE("\xEF\xBB\xBFgreenbar dictionary 1\r\n# a remark\r\n\r\nA1 = x + y\r\nend"));
    assert_true(loaded.is_loaded);
    assert_int_equal(loaded.dictionary->entries.count, 1);
    unload(&loaded);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(version_1_is_read_and_written_as_it_was),
        cmocka_unit_test(each_function_of_version_1_keeps_its_name),
        cmocka_unit_test(a_file_cut_short_anywhere_is_refused),
        cmocka_unit_test(any_changed_byte_gives_an_error_or_a_sound_dictionary),
        cmocka_unit_test(each_fault_is_named_with_its_line),
        cmocka_unit_test(a_file_from_a_windows_editor_is_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
