/* The numbers, names and constants of Content MathML. */
#include "expr/content.h"

#include "font/alphabet.h"
#include "notation/linear.h"
#include "notation/mathml/reader.h"

static Expr constant_named(ExprPool *pool, Slice name)
{
    static const struct {
        const char *name;
        Constant constant;
    } constants[] = {
        {"pi", CONSTANT_PI},
        {"π", CONSTANT_PI},
        {"exponentiale", CONSTANT_E},
        {"ⅇ", CONSTANT_E},
        {"imaginaryi", CONSTANT_I},
        {"ⅈ", CONSTANT_I},
        {"infinity", CONSTANT_INFINITY},
        {"∞", CONSTANT_INFINITY},
        {"notanumber", CONSTANT_UNDEFINED},
        {"NaN", CONSTANT_UNDEFINED},
        {"eulergamma", CONSTANT_EULER_GAMMA},
        {"γ", CONSTANT_EULER_GAMMA},
        {"true", CONSTANT_TRUE},
        {"false", CONSTANT_FALSE},
        {"INF", CONSTANT_INFINITY},
    };
    static const char *const sets[][2] = {
        {"integers", "ℤ"},  {"reals", "ℝ"},  {"rationals", "ℚ"}, {"naturalnumbers", "ℕ"},
        {"complexes", "ℂ"}, {"primes", "ℙ"}, {"emptyset", "∅"},  {"ident", "id"},
    };
    for (size_t i = 0; i < COUNT_OF(constants); i++)
        if (slice_is(name, constants[i].name))
            return expr_constant(pool, constants[i].constant);
    for (size_t i = 0; i < COUNT_OF(sets); i++)
        if (slice_is(name, sets[i][0]))
            return expr_atom(pool, EXPR_SYMBOL, slice_of(sets[i][1]));
    return NO_EXPR;
}

/* Numbers */

static size_t skip_digits(Slice *text)
{
    size_t count = slice_count_digits(*text);
    *text = slice_after(*text, count);
    return count;
}

static bool skip_one_of(Slice *text, const char *bytes)
{
    bool is_next = text->length && strchr(bytes, text->bytes[0]);
    *text = slice_after(*text, is_next);
    return is_next;
}

static bool is_decimal(Slice text)
{
    skip_one_of(&text, "-");
    size_t digits = skip_digits(&text);
    if (skip_one_of(&text, "."))
        digits += skip_digits(&text);
    if (skip_one_of(&text, "eE")) {
        skip_one_of(&text, "+-");
        digits *= skip_digits(&text) > 0;
    }
    return digits > 0 && text.length == 0;
}

static Expr number_in_base(ContentReader *reader, const XmlNode *element, Slice text, double base)
{
    Slice digits = text;
    int64_t sign = skip_one_of(&digits, "-") ? -1 : 1, value = 0;
    bool is_good = digits.length > 0 && base >= 2 && base <= 36;
    for (size_t i = 0; is_good && i < digits.length; i++) {
        char byte = ascii_lower(digits.bytes[i]);
        int digit = is_ascii_digit(byte)    ? byte - '0'
                    : is_ascii_letter(byte) ? byte - 'a' + 10
                                            : 36;
        is_good = digit < base && !__builtin_mul_overflow(value, (int64_t)base, &value) &&
                  !__builtin_add_overflow(value, digit, &value);
    }
    return is_good ? expr_integer(reader->pool, sign * value)
                   : content_fail(reader, element, "'%.*s' is not a 64-bit integer in its base",
                                  SLICE_FORMAT(text));
}

static Expr number_of(ContentReader *reader, const XmlNode *element, Slice text)
{
    Slice base_text = slice_trim(xml_attribute(element, "base"));
    double base = 10;
    slice_take_number(&base_text, &base);
    if (slice_starts_with(text, "−"))
        text = arena_format(reader->arena, "-%.*s", SLICE_FORMAT(slice_after(text, strlen("−"))));
    skip_one_of(&text, "+");
    if (base != 10)
        return number_in_base(reader, element, text, base);
    if (is_decimal(text))
        return expr_atom(reader->pool, EXPR_NUMBER, text);
    bool is_negative = slice_starts_with(text, "-");
    Expr constant = constant_named(reader->pool, slice_after(text, is_negative));
    if (!constant)
        return content_fail(reader, element, "'%.*s' is not a number", SLICE_FORMAT(text));
    return is_negative ? expr_unary(reader->pool, EXPR_NEGATE, constant) : constant;
}

static Expr read_number_in_parts(ContentReader *reader, const XmlNode *element,
                                 const XmlNode *separator)
{
    ExprPool *pool = reader->pool;
    const XmlNode *after = separator->next;
    if (element->children->next != separator || element->children->name || !after || after->name ||
        after->next)
        return content_fail(reader, element, "<cn> needs one number on each side of <sep/>");
    Slice type = slice_trim(xml_attribute(element, "type"));
    Slice left = slice_trim(element->children->text), right = slice_trim(after->text);
    if (slice_is(type, "e-notation"))
        return number_of(
            reader, element,
            arena_format(reader->arena, "%.*se%.*s", SLICE_FORMAT(left), SLICE_FORMAT(right)));
    bool is_difference = slice_is(type, "complex-cartesian") && skip_one_of(&right, "-");
    Expr first = number_of(reader, element, left), second = number_of(reader, element, right);
    if (slice_is(type, "rational"))
        return expr_binary(pool, EXPR_PRODUCT, first, expr_unary(pool, EXPR_RECIPROCAL, second));
    Expr imaginary = expr_binary(pool, EXPR_PRODUCT, second, expr_constant(pool, CONSTANT_I));
    if (slice_is(type, "complex-cartesian"))
        return expr_binary(pool, EXPR_SUM, first,
                           is_difference ? expr_unary(pool, EXPR_NEGATE, imaginary) : imaginary);
    if (slice_is(type, "complex-polar"))
        return expr_binary(pool, EXPR_PRODUCT, first,
                           expr_function(pool, FUNCTION_EXP, &imaginary, 1));
    return content_fail(reader, element, "a <cn> of type '%.*s' cannot have a <sep/>",
                        SLICE_FORMAT(type));
}

/* Names */

static Expr read_name(ContentReader *reader, const XmlNode *element);

static Expr read_number(ContentReader *reader, const XmlNode *element)
{
    const XmlNode *child = xml_child(element, NULL);
    if (xml_is(child, "sep"))
        return read_number_in_parts(reader, element, child);
    if (child && !xml_is(child, "mn"))
        return content_fail(reader, child, "cannot read <%s> inside <%s>", child->name,
                            element->name);
    Slice type = slice_trim(xml_attribute(element, "type"));
    Slice text = slice_trim(xml_text(element, reader->arena));
    if (slice_is(type, "hexdouble"))
        return content_fail(reader, element, "cannot read a number of type 'hexdouble'");
    if (slice_is(type, "constant") && !is_decimal(text) && !constant_named(reader->pool, text))
        return read_name(reader, element);
    return number_of(reader, element, text);
}

/* A name in Presentation MathML becomes its one line of text; x with a subscript 1 is x_1. */
static void add_presented_name(ContentReader *reader, const XmlNode *element, Buffer *name)
{
    const XmlNode *base = xml_child(element, NULL), *script = xml_next(base, NULL);
    if (xml_is(element, "msub") && script && !xml_child(base, NULL) && !xml_next(script, NULL)) {
        add_presented_name(reader, base, name);
        buffer_add_byte(name, '_');
        element = script;
    }
    MathmlReader presentation = {reader->source, reader->arena, reader->diagnostics, NULL, NULL};
    const Notation *notation = reader->failed ? NULL : mathml_read(&presentation, element);
    reader->failed |= !notation;
    notation_write_linear(notation, name);
}

static Expr read_name(ContentReader *reader, const XmlNode *element)
{
    Buffer name = {0};
    for (const XmlNode *child = element->children; child; child = child->next) {
        if (child->name)
            add_presented_name(reader, child, &name);
        Slice text = child->name ? SLICE("") : slice_trim(child->text);
        for (size_t at = 0; at < text.length;) {
            CodePoint character = utf8_next(text, &at);
            Alphabet alphabet = ALPHABET_UPRIGHT;
            CodePoint plain = alphabet_plain(character, &alphabet);
            character = character < ' ' ? ' ' : character;
            buffer_add_code_point(&name, alphabet == ALPHABET_ITALIC ? plain : character);
        }
    }
    Expr symbol = name.length ? expr_atom(reader->pool, EXPR_SYMBOL, buffer_slice(&name))
                              : content_fail(reader, element, "<%s> is empty", element->name);
    buffer_free(&name);
    return symbol;
}

Slice content_operator_name(ContentReader *reader, const XmlNode *element)
{
    /* OpenMath's names, which Strict Content MathML uses. */
    static const char *const synonyms[][2] = {
        {"unary_minus", "minus"}, {"remainder", "rem"},    {"e", "exponentiale"},
        {"i", "imaginaryi"},      {"gamma", "eulergamma"}, {"argument", "arg"},
        {"size", "card"},         {"Z", "integers"},       {"R", "reals"},
        {"Q", "rationals"},       {"N", "naturalnumbers"}, {"C", "complexes"},
    };
    if (!xml_is(element, "csymbol"))
        return slice_of(element->name);
    Slice dictionary = slice_trim(xml_attribute(element, "cd"));
    if (!slice_ends_with(dictionary, "1"))
        return SLICE("");
    Slice name = slice_trim(xml_text(element, reader->arena));
    for (size_t i = 0; i < COUNT_OF(synonyms); i++)
        if (slice_is(name, synonyms[i][0]))
            return slice_of(synonyms[i][1]);
    return name;
}

/* SBML's symbols are known by their address, whatever text they have. */
static Expr read_symbol(ContentReader *reader, const XmlNode *element)
{
    static const char sbml[] = "http://www.sbml.org/sbml/symbols/";
    Slice address = slice_trim(xml_attribute(element, "definitionURL"));
    if (slice_starts_with(address, sbml) && address.length > strlen(sbml))
        return expr_atom(reader->pool, EXPR_SYMBOL, slice_after(address, strlen(sbml)));
    Expr constant = constant_named(reader->pool, content_operator_name(reader, element));
    return constant ? constant : read_name(reader, element);
}

Expr content_read_token(ContentReader *reader, const XmlNode *element)
{
    if (xml_is(element, "ci") || xml_is(element, "mi"))
        return read_name(reader, element);
    if (xml_is(element, "cn") || xml_is(element, "mn"))
        return read_number(reader, element);
    if (xml_is(element, "csymbol"))
        return read_symbol(reader, element);
    if (xml_is(element, "cs"))
        return expr_atom(reader->pool, EXPR_STRING, xml_text(element, reader->arena));
    return xml_child(element, NULL) ? NO_EXPR
                                    : constant_named(reader->pool, slice_of(element->name));
}
