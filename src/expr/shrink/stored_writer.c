/* Writes a value of a dictionary file. */
#include "expr/shrink/stored.h"

const char *const stored_constants[CONSTANT_COUNT] = {
    [CONSTANT_PI] = "pi",
    [CONSTANT_E] = "e",
    [CONSTANT_I] = "i",
    [CONSTANT_INFINITY] = "infinity",
    [CONSTANT_COMPLEX_INFINITY] = "complex_infinity",
    [CONSTANT_UNDEFINED] = "undefined",
    [CONSTANT_EULER_GAMMA] = "euler_gamma",
    [CONSTANT_GOLDEN_RATIO] = "golden_ratio",
    [CONSTANT_CATALAN] = "catalan",
    [CONSTANT_TRUE] = "true",
    [CONSTANT_FALSE] = "false",
};

typedef enum {
    BINDS_AS_SUM,
    BINDS_AS_TERM,
    BINDS_AS_PRODUCT,
    BINDS_AS_POWER,
    BINDS_AS_ATOM
} Binding;

static Binding binding_of(const ExprPool *pool, Expr expr)
{
    switch (expr_kind(pool, expr)) {
    case EXPR_SUM:
        return BINDS_AS_SUM;
    case EXPR_NEGATE:
        return BINDS_AS_TERM;
    case EXPR_NUMBER:
        return expr_text(pool, expr).bytes[0] == '-' ? BINDS_AS_TERM : BINDS_AS_ATOM;
    case EXPR_PRODUCT:
        return BINDS_AS_PRODUCT;
    case EXPR_POWER:
        return BINDS_AS_POWER;
    default:
        return BINDS_AS_ATOM;
    }
}

static void write_operand(const Dictionary *dictionary, Expr expr, Binding least, Buffer *output)
{
    bool is_loose = binding_of(dictionary->pool, expr) < least;
    buffer_add_string(output, is_loose ? "(" : "");
    stored_write(dictionary, expr, output);
    buffer_add_string(output, is_loose ? ")" : "");
}

static void write_quoted(Slice text, char quote, Buffer *output)
{
    buffer_add_byte(output, quote);
    for (size_t i = 0; i < text.length; i++) {
        char byte = text.bytes[i];
        if (byte == quote || byte == '\\' || byte == '\n')
            buffer_add_byte(output, '\\');
        buffer_add_byte(output, (char)(byte == '\n' ? 'n' : byte));
    }
    buffer_add_byte(output, quote);
}

static void write_symbol(const Dictionary *dictionary, Expr symbol, Buffer *output)
{
    const Entry *entry = dictionary_entry(dictionary, symbol);
    Slice text = expr_text(dictionary->pool, symbol);
    bool is_plain = text.length > 0;
    for (size_t i = 0; i < text.length; i++)
        is_plain &= is_ascii_letter(text.bytes[i]);
    if (entry || is_plain)
        buffer_add(output, entry ? entry->stored_name : text);
    else
        write_quoted(text, '\'', output);
}

static void write_list(const Dictionary *dictionary, const ExprNode *node, const char *brackets,
                       Buffer *output)
{
    buffer_add_byte(output, brackets[0]);
    for (size_t i = 0; i < node->count; i++) {
        buffer_add_string(output, i ? ", " : "");
        stored_write(dictionary, node->operands[i], output);
    }
    buffer_add_byte(output, brackets[1]);
}

/* A sum or a product, in which a later negative is subtracted and a later reciprocal divides. */
static void write_chain(const Dictionary *dictionary, const ExprNode *node, Buffer *output)
{
    bool is_sum = node->kind == EXPR_SUM;
    const char *sign = is_sum ? " + " : "*", *inverse_sign = is_sum ? " - " : "/";
    write_operand(dictionary, node->operands[0], is_sum ? BINDS_AS_TERM : BINDS_AS_POWER, output);
    for (size_t i = 1; i < node->count; i++) {
        const ExprNode *operand = expr_node(dictionary->pool, node->operands[i]);
        bool is_inverse = operand->kind == (is_sum ? EXPR_NEGATE : EXPR_RECIPROCAL);
        buffer_add_string(output, is_inverse ? inverse_sign : sign);
        write_operand(dictionary, is_inverse ? operand->operands[0] : node->operands[i],
                      is_sum ? BINDS_AS_PRODUCT : BINDS_AS_POWER, output);
    }
}

void stored_write(const Dictionary *dictionary, Expr value, Buffer *output)
{
    const ExprPool *pool = dictionary->pool;
    const ExprNode *node = expr_node(pool, value);
    switch ((ExprKind)node->kind) {
    case EXPR_NUMBER:
        buffer_add(output, expr_text(pool, value));
        break;
    case EXPR_SYMBOL:
        write_symbol(dictionary, value, output);
        break;
    case EXPR_STRING:
        write_quoted(expr_text(pool, value), '"', output);
        break;
    case EXPR_CONSTANT:
        buffer_format(output, "%%%s", stored_constants[node->code]);
        break;
    case EXPR_SUM:
    case EXPR_PRODUCT:
        write_chain(dictionary, node, output);
        break;
    case EXPR_NEGATE:
        buffer_add_string(output, "- ");
        write_operand(dictionary, node->operands[0], BINDS_AS_PRODUCT, output);
        break;
    case EXPR_RECIPROCAL:
        buffer_add_string(output, "%" STORED_RECIPROCAL);
        write_list(dictionary, node, "()", output);
        break;
    case EXPR_POWER:
        write_operand(dictionary, node->operands[0], BINDS_AS_ATOM, output);
        buffer_add_byte(output, '^');
        write_operand(dictionary, node->operands[1], BINDS_AS_ATOM, output);
        break;
    case EXPR_FUNCTION:
        buffer_add_string(output, function_info(node->code)->name);
        write_list(dictionary, node, "()", output);
        break;
    case EXPR_CALL:
        write_quoted(expr_text(pool, node->name), '\'', output);
        write_list(dictionary, node, "()", output);
        break;
    case EXPR_INDEXED:
        write_symbol(dictionary, node->name, output);
        write_list(dictionary, node, "[]", output);
        break;
    case EXPR_LIST:
    case EXPR_TUPLE:
        write_list(dictionary, node, node->kind == EXPR_LIST ? "[]" : "{}", output);
        break;
    }
}
