/* From the tokens of numbers, names and calls to expressions. */
#include "expr/read/parser.h"

#include "expr/greek.h"
#include "expr/read/rewrite.h"
#include "text/utf8.h"

#include <limits.h>
#include <unicode/uchar.h>

/* The bytes of a short text as one number; 0 for a long one. */
static uint64_t cache_key(const Parser *parser, Slice text)
{
    if (text.length > sizeof(uint64_t) || !parser->cache)
        return 0;
    uint64_t key = 0;
    for (size_t i = 0; i < text.length; i++)
        key = key << 8 | (unsigned char)text.bytes[i];
    return key;
}

static Expr through_cache(Parser *parser, Token token, Expr (*make)(Parser *, Token))
{
    uint64_t key = cache_key(parser, parser_text(parser, token));
    if (!key)
        return make(parser, token);
    size_t index = hash_mix(0, key) % ATOM_CACHE_SIZE;
    if (parser->cache->atoms[index].key != key) {
        parser->cache->atoms[index].expr = make(parser, token);
        parser->cache->atoms[index].key = key;
    }
    return parser->cache->atoms[index].expr;
}

static Expr atom_of_spelling(Parser *parser, ExprKind kind)
{
    Expr atom = expr_atom(parser->pool, kind, buffer_slice(&parser->spelling));
    parser->spelling.length = 0;
    return atom;
}

/* Numbers and strings */

static size_t span(Slice text, size_t at, const char *bytes)
{
    while (at < text.length && text.bytes[at] && strchr(bytes, text.bytes[at]))
        at++;
    return at;
}

/* Adds the exponent that starts the text, if one does, in the one form that the DAG has. */
static void add_exponent(Buffer *spelling, Slice text)
{
    size_t sign = span(text, 0, "eEdDbB*^"), digits = span(text, sign, "+-−");
    size_t end = span(text, digits, "0123456789");
    if (sign == 0)
        return;
    bool is_e = ascii_lower(text.bytes[0]) == 'e';
    /* 2.0d0 is only how Fortran says 2.0. */
    if (!is_e && span(text, digits, "0") == end) {
        if (!memchr(spelling->bytes, '.', spelling->length) && text.bytes[0] != '*')
            buffer_add_string(spelling, ".0");
        return;
    }
    buffer_add_byte(spelling, text.bytes[0] == 'E' ? 'E' : 'e');
    if (digits > sign)
        buffer_add_byte(spelling, text.bytes[sign] == '+' ? '+' : '-');
    buffer_add(spelling, (Slice){text.bytes + digits, end - digits});
}

static Expr make_number(Parser *parser, Token token)
{
    Slice text = parser_text(parser, token);
    size_t end = 0;
    while (end < text.length && (is_ascii_digit(text.bytes[end]) || text.bytes[end] == '.'))
        end++;
    if (end == text.length)
        return expr_atom(parser->pool, EXPR_NUMBER, text);
    buffer_add(&parser->spelling, (Slice){text.bytes, end});
    add_exponent(&parser->spelling, slice_after(text, span(text, end, "`.0123456789")));
    bool is_one = slice_is(buffer_slice(&parser->spelling), "1");
    Expr number = atom_of_spelling(parser, EXPR_NUMBER);
    char last = ascii_lower(text.bytes[text.length - 1]);
    if ((last != 'i' && last != 'j') || parser_reads(parser, IN_FORTRAN))
        return number;
    Expr unit = expr_constant(parser->pool, CONSTANT_I);
    return is_one ? unit : expr_binary(parser->pool, EXPR_PRODUCT, number, unit);
}

/* Long numbers seldom repeat, and would crowd out what does. */
Expr parser_number(Parser *parser, Token token)
{
    enum { LONGEST_CACHED = 3 };
    return token.end - token.start <= LONGEST_CACHED ? through_cache(parser, token, make_number)
                                                     : make_number(parser, token);
}

Expr parser_superscript(Parser *parser, Token token)
{
    Slice text = parser_text(parser, token);
    for (size_t at = 0; at < text.length;) {
        bool may_be_sign = at == 0;
        int digit = (int)u_getNumericValue((UChar32)utf8_next(text, &at));
        if (digit < 0 && (!may_be_sign || at == text.length)) {
            parser->spelling.length = 0;
            return parser_fail(parser, token, "expected digits in this exponent");
        }
        buffer_add_byte(&parser->spelling, (char)(digit < 0 ? '-' : '0' + digit));
    }
    return atom_of_spelling(parser, EXPR_NUMBER);
}

Expr parser_string(Parser *parser, Token token)
{
    Slice text = parser_text(parser, token);
    for (size_t at = 1; at + 1 < text.length; at++) {
        at += text.bytes[at] == '\\' && strchr("\\\"'", text.bytes[at + 1]);
        buffer_add_byte(&parser->spelling, text.bytes[at]);
    }
    return atom_of_spelling(parser, EXPR_STRING);
}

/* Names */

/* \[Alpha] is α, and the pattern x_ is x. */
static Expr mathematica_symbol(Parser *parser, Slice name)
{
    while (name.length > 1 && name.bytes[name.length - 1] == '_')
        name.length--;
    while (name.length) {
        buffer_add(&parser->spelling, slice_split(&name, '\\'));
        if (name.length == 0)
            break;
        Slice word = slice_after(slice_split(&name, ']'), 1);
        const char *letter = greek_letter_in_mathematica(word);
        buffer_add(&parser->spelling, letter ? slice_of(letter) : word);
    }
    if (parser->spelling.length == 0)
        buffer_add_byte(&parser->spelling, '_');
    return atom_of_spelling(parser, EXPR_SYMBOL);
}

/* Case makes no difference in Fortran, so a name keeps the spelling that it had first. But text
 * that only looks like Fortran may come from an algebra system, to which F and f are two names. */
static Expr fortran_symbol(Parser *parser, Token token)
{
    Slice name = parser_text(parser, token);
    for (size_t i = 0; i < name.length; i++)
        buffer_add_byte(&parser->spelling, ascii_lower(name.bytes[i]));
    uint32_t index = intern(&parser->folded_names, buffer_slice(&parser->spelling));
    parser->spelling.length = 0;
    if (index == parser->first_spellings.count)
        vector_push(&parser->first_spellings, expr_atom(parser->pool, EXPR_SYMBOL, name));
    Expr symbol = parser->first_spellings.items[index];
    bool merges = parser->lexer.habits.was_given;
    if (!parser->warned_of_case && !slice_equal(name, expr_text(parser->pool, symbol))) {
        parser->warned_of_case = true;
        parser_warn(
            parser, token,
            merges ? "in Fortran, names that differ only in case are one name"
                   : "names that differ only in case are kept apart; --from fortran joins them");
    }
    return merges ? symbol : expr_atom(parser->pool, EXPR_SYMBOL, name);
}

Expr parser_symbol(Parser *parser, Token token)
{
    Slice name = parser_text(parser, token);
    if (token.kind == TOKEN_QUOTED_NAME && name.bytes[0] == '`' && name.length > 2)
        return expr_atom(parser->pool, EXPR_SYMBOL, (Slice){name.bytes + 1, name.length - 2});
    if (parser_reads(parser, IN_MATHEMATICA))
        return mathematica_symbol(parser, name);
    if (parser_reads(parser, IN_FORTRAN))
        return fortran_symbol(parser, token);
    return expr_atom(parser->pool, EXPR_SYMBOL, name);
}

static Expr expand_template(const Parser *parser, const char *template, const Expr *arguments)
{
    Parser inner = {
        .pool = parser->pool,
        .lexer = {.text = slice_of(template), .habits.dialect = DIALECT_PYTHON, .has_slots = true},
        .one_statement = true,
        .slots = arguments,
    };
    parser_advance(&inner);
    Expr value = parse_expression(&inner);
    parser_free(&inner);
    return value;
}

static Meaning meaning_of_name(const Parser *parser, Slice name)
{
    bool is_variable =
        (parser->lexer.habits.variable_ie && (slice_is(name, "I") || slice_is(name, "E"))) ||
        (parser->assigned.strings.count && interner_find(&parser->assigned, name) != NOT_INTERNED);
    /* Much that has ** in it is not SymPy's, and may write Pi. */
    Habits habits = parser->lexer.habits;
    Dialect dialect =
        habits.dialect == DIALECT_PYTHON && !habits.was_given ? DIALECT_PLAIN : habits.dialect;
    return is_variable ? (Meaning){.sense = MEANS_NOTHING}
                       : vocabulary_find(dialect, name, NOT_CALLED);
}

static Expr make_name(Parser *parser, Token token)
{
    Meaning meaning = meaning_of_name(parser, parser_text(parser, token));
    if (meaning.sense == MEANS_CONSTANT)
        return expr_constant(parser->pool, (Constant)meaning.code);
    return meaning.sense == MEANS_TEMPLATE ? expand_template(parser, meaning.template, NULL)
                                           : parser_symbol(parser, token);
}

Expr parser_name(Parser *parser, Token token)
{
    return through_cache(parser, token, make_name);
}

Expr parser_assigned_name(Parser *parser, Token token)
{
    Slice name = parser_text(parser, token);
    if (meaning_of_name(parser, name).sense != MEANS_NOTHING) {
        intern(&parser->assigned, name);
        memset(parser->cache->atoms, 0, sizeof parser->cache->atoms);
    }
    return parser_symbol(parser, token);
}

/* Calls */

static Call call_on_stack(Parser *parser, Function function, size_t base)
{
    parser->scratch.count = 0;
    vector_reserve(&parser->stack, 1);
    return (Call){parser->pool,
                  parser->lexer.habits.dialect,
                  function,
                  vector_from(&parser->stack, base),
                  parser->stack.count - base,
                  &parser->scratch};
}

/* NO_EXPR if the meaning does not apply. Leaves the stack alone. */
static Expr apply_meaning(Parser *parser, const Meaning *meaning, size_t base)
{
    Call call = call_on_stack(parser, (Function)meaning->code, base);
    switch (meaning->sense) {
    case MEANS_FUNCTION:
        return make_function(call.pool, call.function, call.arguments, call.count);
    case MEANS_TEMPLATE:
        return expand_template(parser, meaning->template, call.arguments);
    case MEANS_REWRITE:
        return meaning->rewrite(&call);
    default:
        return NO_EXPR;
    }
}

static int arity_of(size_t count)
{
    return count < INT_MAX ? (int)count : INT_MAX;
}

static Meaning meaning_of_call(Parser *parser, Slice name, int arity)
{
    uint64_t key = cache_key(parser, name);
    if (!key)
        return vocabulary_find(parser->lexer.habits.dialect, name, arity);
    size_t index = hash_mix(0, key) % CALL_CACHE_SIZE;
    if (parser->cache->calls[index].key != key || parser->cache->calls[index].arity != arity) {
        parser->cache->calls[index].key = key;
        parser->cache->calls[index].arity = arity;
        parser->cache->calls[index].meaning =
            vocabulary_find(parser->lexer.habits.dialect, name, arity);
    }
    return parser->cache->calls[index].meaning;
}

Expr parser_call(Parser *parser, Token name, size_t base)
{
    size_t count = parser->stack.count - base;
    Meaning meaning = meaning_of_call(parser, parser_text(parser, name), arity_of(count));
    Expr call = apply_meaning(parser, &meaning, base);
    if (!call)
        call = expr_named(parser->pool, EXPR_CALL, parser_symbol(parser, name),
                          vector_from(&parser->stack, base), count);
    parser->stack.count = base;
    return call;
}

Expr parser_known_call(Parser *parser, Function function, Rewrite *rewrite, size_t base)
{
    Call call = call_on_stack(parser, function, base);
    Expr result = rewrite(&call);
    parser->stack.count = base;
    return result;
}

static void insert_on_stack(Parser *parser, size_t base, Expr expr)
{
    vector_reserve(&parser->stack, 1);
    Expr *items = parser->stack.items + base;
    memmove(items + 1, items, (parser->stack.count++ - base) * sizeof *items);
    items[0] = expr;
}

Expr parser_apply(Parser *parser, Expr head, size_t base)
{
    const ExprNode *node = expr_node(parser->pool, head);
    Call call = call_on_stack(parser, FUNCTION_APPLY, base);
    Expr result = rewrite_derivative_operator(&call, head);
    if (!result && node->kind == EXPR_SYMBOL)
        result = expr_named(parser->pool, EXPR_CALL, head, call.arguments, call.count);
    insert_on_stack(parser, base, node->count ? node->operands[0] : head);
    if (!result && node->kind == EXPR_INDEXED && node->count == 1) {
        Meaning meaning = vocabulary_find_subscripted(
            call.dialect, expr_text(parser->pool, node->name), arity_of(call.count + 1));
        result = apply_meaning(parser, &meaning, base);
    }
    parser->stack.items[base] = head;
    if (!result)
        return parser_pop_function(parser, FUNCTION_APPLY, base);
    parser->stack.count = base;
    return result;
}
