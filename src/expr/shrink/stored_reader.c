/* Reads a value of a dictionary file, by recursive descent. After a fault every function returns
 * some expression and takes no more text, so that only the caller need check. */
#include "expr/shrink/stored.h"

#include "expr/binding.h"

/* Names and signs can make a value deeper than any input, but not by this much. */
enum { STORED_DEPTH_LIMIT = 2 * EXPR_DEPTH_LIMIT };

static Expr placeholder(StoredReader *reader)
{
    return expr_atom(reader->pool, EXPR_SYMBOL, SLICE(""));
}

static Expr fail(StoredReader *reader, const char *fault)
{
    if (!reader->fault)
        reader->fault = fault;
    return placeholder(reader);
}

/* 0 at the end. */
static char peek(const StoredReader *reader, size_t ahead)
{
    return (char)(ahead < reader->rest.length && !reader->fault ? reader->rest.bytes[ahead] : 0);
}

static bool take(StoredReader *reader, const char *text)
{
    if (reader->fault || !slice_starts_with(reader->rest, text))
        return false;
    reader->rest = slice_after(reader->rest, strlen(text));
    return true;
}

static Slice take_word(Slice *rest)
{
    size_t length = 0;
    for (; length < rest->length; length++) {
        char byte = rest->bytes[length];
        bool is_letter = is_ascii_letter(byte) || (unsigned char)byte >= 0x80;
        if (!is_letter && !(length && (is_ascii_digit(byte) || byte == '_')))
            break;
    }
    Slice word = {rest->bytes, length};
    *rest = slice_after(*rest, length);
    return word;
}

static bool is_name(Slice word)
{
    return word.length && is_ascii_digit(word.bytes[word.length - 1]);
}

Slice stored_take_name(Slice *rest)
{
    Slice word = take_word(rest);
    return is_name(word) ? word : (Slice){0};
}

static size_t skip_digits(const StoredReader *reader, size_t *length)
{
    size_t start = *length;
    while (is_ascii_digit(peek(reader, *length)))
        ++*length;
    return *length - start;
}

static Expr read_number(StoredReader *reader)
{
    size_t length = peek(reader, 0) == '-';
    size_t digits = skip_digits(reader, &length);
    if (peek(reader, length) == '.') {
        length++;
        digits += skip_digits(reader, &length);
    }
    if (digits && ascii_lower(peek(reader, length)) == 'e') {
        length += peek(reader, length + 1) == '+' || peek(reader, length + 1) == '-' ? 2 : 1;
        digits = skip_digits(reader, &length);
    }
    if (!digits)
        return fail(reader, "expected a value");
    Slice text = {reader->rest.bytes, length};
    reader->rest = slice_after(reader->rest, length);
    return expr_atom(reader->pool, EXPR_NUMBER, text);
}

/* The text after an opening quote. It lasts until the next call. */
static Slice read_quoted(StoredReader *reader, const char *quote)
{
    reader->text.length = 0;
    while (!reader->fault && !take(reader, quote)) {
        bool is_escaped = take(reader, "\\");
        char byte = peek(reader, 0);
        if (!byte) {
            fail(reader, "a quotation does not end");
            break;
        }
        buffer_add_byte(&reader->text, (char)(is_escaped && byte == 'n' ? '\n' : byte));
        reader->rest = slice_after(reader->rest, 1);
    }
    return buffer_slice(&reader->text);
}

static Expr read_sum(StoredReader *reader);

/* Takes the items up to `close` off the stack, and returns them until the next push. */
static const Expr *read_items(StoredReader *reader, const char *close, size_t *count)
{
    size_t first = reader->stack.count;
    vector_reserve(&reader->stack, 1);
    if (!take(reader, close)) {
        do
            vector_push(&reader->stack, read_sum(reader));
        while (take(reader, ", "));
        if (!take(reader, close))
            fail(reader, "a bracket is not closed");
    }
    *count = reader->stack.count - first;
    reader->stack.count = first;
    return vector_from(&reader->stack, first);
}

static Expr read_compound(StoredReader *reader, ExprKind kind, const char *close)
{
    size_t count;
    const Expr *items = read_items(reader, close, &count);
    return expr_compound(reader->pool, kind, items, count);
}

static Expr read_function(StoredReader *reader, Slice name)
{
    Function function = 0;
    while (function < FUNCTION_COUNT && !slice_is(name, function_info(function)->name))
        function++;
    if (function == FUNCTION_COUNT)
        return fail(reader, "this function is unknown");
    size_t count;
    const Expr *arguments = read_items(reader, ")", &count);
    if (!expr_arguments_fit(reader->pool, function, arguments, count))
        return fail(reader, "a function has the wrong arguments");
    return expr_function(reader->pool, function, arguments, count);
}

/* A user's symbol, with any arguments or subscripts. */
static Expr read_symbol(StoredReader *reader, Slice text)
{
    bool is_absent = interner_find(&reader->symbols, text) == NOT_INTERNED;
    reader->is_dormant |= is_absent;
    Expr symbol = is_absent ? placeholder(reader) : expr_atom(reader->pool, EXPR_SYMBOL, text);
    bool is_call = take(reader, "(");
    if (!is_call && !take(reader, "["))
        return symbol;
    size_t count;
    const Expr *operands = read_items(reader, is_call ? ")" : "]", &count);
    if (is_absent)
        return symbol;
    return expr_named(reader->pool, is_call ? EXPR_CALL : EXPR_INDEXED, symbol, operands, count);
}

static Expr read_name(StoredReader *reader, Slice name)
{
    uint32_t index = interner_find(&reader->names, name);
    if (index >= reader->known.count)
        return fail(reader, "a name is used before it is defined");
    StoredName known = reader->known.items[index];
    if (known.depth > reader->deepest)
        reader->deepest = known.depth;
    reader->is_dormant |= known.name == NO_EXPR;
    return known.name ? known.name : placeholder(reader);
}

static Expr read_bracketed(StoredReader *reader)
{
    Expr value = read_sum(reader);
    return take(reader, ")") ? value : fail(reader, "a bracket is not closed");
}

static Expr read_constant(StoredReader *reader)
{
    Slice name = take_word(&reader->rest);
    if (slice_is(name, STORED_RECIPROCAL) && take(reader, "("))
        return expr_unary(reader->pool, EXPR_RECIPROCAL, read_bracketed(reader));
    for (Constant constant = 0; constant < CONSTANT_COUNT; constant++)
        if (slice_is(name, stored_constants[constant]))
            return expr_constant(reader->pool, constant);
    return fail(reader, "this constant is unknown");
}

static Expr read_atom(StoredReader *reader)
{
    if (reader->fault)
        return placeholder(reader);
    if (take(reader, "("))
        return read_bracketed(reader);
    if (take(reader, "["))
        return read_compound(reader, EXPR_LIST, "]");
    if (take(reader, "{"))
        return read_compound(reader, EXPR_TUPLE, "}");
    if (take(reader, "%"))
        return read_constant(reader);
    if (take(reader, "\""))
        return expr_atom(reader->pool, EXPR_STRING, read_quoted(reader, "\""));
    if (take(reader, "'"))
        return read_symbol(reader, read_quoted(reader, "'"));
    Slice word = take_word(&reader->rest);
    if (word.length == 0)
        return read_number(reader);
    if (take(reader, "("))
        return read_function(reader, word);
    return is_name(word) ? read_name(reader, word) : read_symbol(reader, word);
}

static Expr read_power(StoredReader *reader)
{
    Expr base = read_atom(reader);
    return take(reader, "^") ? expr_binary(reader->pool, EXPR_POWER, base, read_atom(reader))
                             : base;
}

/* Joins what has been pushed since `first`. */
static Expr join(StoredReader *reader, ExprKind kind, size_t first)
{
    size_t count = reader->stack.count - first;
    reader->stack.count = first;
    return expr_compound(reader->pool, kind, vector_from(&reader->stack, first), count);
}

static Expr read_product(StoredReader *reader, bool is_negated)
{
    size_t first = reader->stack.count;
    bool divides = false;
    do {
        Expr factor = read_power(reader);
        vector_push(&reader->stack,
                    divides ? expr_unary(reader->pool, EXPR_RECIPROCAL, factor) : factor);
        divides = take(reader, "/");
    } while (divides || take(reader, "*"));
    Expr product = join(reader, EXPR_PRODUCT, first);
    return is_negated ? expr_unary(reader->pool, EXPR_NEGATE, product) : product;
}

static Expr read_sum(StoredReader *reader)
{
    if (reader->nesting == STORED_DEPTH_LIMIT)
        return fail(reader, "brackets nest deeper than the limit");
    reader->nesting++;
    size_t first = reader->stack.count;
    bool is_negated = take(reader, "- ");
    do {
        vector_push(&reader->stack, read_product(reader, is_negated));
        is_negated = take(reader, " - ");
    } while (is_negated || take(reader, " + "));
    reader->nesting--;
    return join(reader, EXPR_SUM, first);
}

Expr stored_read(StoredReader *reader)
{
    reader->is_dormant = false;
    reader->deepest = 0;
    Expr value = read_sum(reader);
    if (reader->rest.length)
        return fail(reader, "expected an operator");
    size_t depth = expr_node(reader->pool, value)->depth;
    reader->deepest += depth + (depth == 0);
    if (depth == UINT16_MAX || reader->deepest > STORED_DEPTH_LIMIT)
        return fail(reader, "a value is deeper than the limit");
    return value;
}
