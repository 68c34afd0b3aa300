/* Names: Greek letters, subscripts and primes. Where two names would print alike, as x1 and x_1
 * would, one keeps that look and the other is printed as it was typed. */
#include "expr/lower/lowering.h"

#include "expr/greek.h"
#include "notation/characters.h"
#include "text/code_point.h"

typedef struct {
    Slice stem;
    Slice subscript; /* its parts have _ between them */
    size_t primes;
} NameParts;

/* Lower ranks keep their look. */
enum { RANK_CONSTANT, RANK_AS_TYPED, RANK_UNDERSCORE, RANK_OTHER };

static bool is_one_letter(Slice text)
{
    size_t at = 0;
    CodePoint first = utf8_next(text, &at);
    while (at < text.length)
        if (!code_point_is_mark(utf8_next(text, &at)))
            return false;
    return !is_ascii_digit((int)first) && code_point_cells(first) == 1;
}

static Slice in_greek(Slice word)
{
    const char *letter = greek_letter(word);
    return letter ? slice_of(letter) : word;
}

static size_t digits_at_end(Slice text)
{
    size_t count = 0;
    while (count < text.length && is_ascii_digit(text.bytes[text.length - 1 - count]))
        count++;
    return count;
}

/* There may be millions of names like A41. They need no claims, since no two of them look alike,
 * and they give way to any other spelling. */
static bool is_letter_and_digits(Slice name)
{
    return name.length > 1 && is_ascii_letter(name.bytes[0]) &&
           digits_at_end(name) == name.length - 1;
}

static NameParts split_name(Slice name)
{
    if (is_letter_and_digits(name))
        return (NameParts){.stem = {name.bytes, 1}, .subscript = slice_after(name, 1)};
    NameParts parts = {0};
    while (name.length > 1 && name.bytes[name.length - 1] == '\'') {
        name.length--;
        parts.primes++;
    }
    Slice subscript = name, stem = slice_split(&subscript, '_');
    size_t digits = digits_at_end(name);
    if (stem.length == name.length) {
        stem.length -= digits;
        subscript = slice_after(name, stem.length);
    }
    /* v_max has a subscript, but line_count, x_ and _C1 are just words. */
    bool is_lettered = stem.length && (is_ascii_letter(stem.bytes[0]) || (stem.bytes[0] & 0x80));
    bool splits = is_lettered && subscript.length && !slice_find(name, "__") &&
                  !slice_ends_with(name, "_") &&
                  (digits == subscript.length || is_one_letter(in_greek(stem)));
    parts.stem = in_greek(splits ? stem : name);
    parts.subscript = splits ? subscript : (Slice){0};
    return parts;
}

/* Subscript characters in a name look just like a subscript. */
static void add_stem_look(Buffer *look, Slice stem)
{
    bool in_subscript = false;
    for (size_t at = 0; at < stem.length;) {
        CodePoint code = utf8_next(stem, &at);
        bool is_low_digit = code >= 0x2080 && code <= 0x2089;
        if (is_low_digit && !in_subscript)
            buffer_add_byte(look, '_');
        in_subscript = is_low_digit;
        buffer_add_code_point(look, is_low_digit ? code - 0x2080 + '0' : code);
    }
}

static Slice look_of(Lowering *lowering, NameParts parts)
{
    Buffer *look = &lowering->look;
    look->length = 0;
    add_stem_look(look, parts.stem);
    while (parts.subscript.length) {
        buffer_add_byte(look, '_');
        buffer_add(look, in_greek(slice_split(&parts.subscript, '_')));
    }
    buffer_add_repeated(look, '\'', parts.primes);
    return buffer_slice(look);
}

static void claim(Lowering *lowering, Slice look, Claim wanted)
{
    uint32_t index = intern(&lowering->looks, look);
    if (index == lowering->claims.count) {
        vector_push(&lowering->claims, wanted);
        return;
    }
    Claim *held = &lowering->claims.items[index];
    if (wanted.rank < held->rank && !lowering->phrases[held->owner].notation)
        *held = wanted;
}

static unsigned rank_of(Slice name, Slice look, NameParts parts)
{
    if (!parts.subscript.length && parts.stem.bytes == name.bytes)
        return RANK_AS_TYPED;
    return slice_equal(name, look) || slice_find(name, "_") ? RANK_UNDERSCORE : RANK_OTHER;
}

void claim_looks(Lowering *lowering, Expr first)
{
    for (Expr expr = first; expr < lowering->phrase_count; expr++) {
        const ExprNode *node = expr_node(lowering->pool, expr);
        if (node->kind == EXPR_SYMBOL && node->length) {
            Slice name = expr_text(lowering->pool, expr);
            if (is_letter_and_digits(name)) {
                lowering->is_numbered[(unsigned char)name.bytes[0]] = true;
                continue;
            }
            NameParts parts = split_name(name);
            Slice look = look_of(lowering, parts);
            claim(lowering, look, (Claim){expr, rank_of(name, look, parts)});
        } else if (node->kind == EXPR_CONSTANT && node->code == CONSTANT_PI) {
            claim(lowering, SLICE("π"), (Claim){expr, RANK_CONSTANT});
        }
    }
}

bool is_look_taken(const Lowering *lowering, const char *look)
{
    return interner_find(&lowering->looks, slice_of(look)) != NOT_INTERNED;
}

/* One letter is italic, but for a Greek capital. A word is upright, so that it is no product. */
static Phrase lower_word(Lowering *lowering, Slice word)
{
    bool is_letter = word.length && is_one_letter(word);
    CodePoint first = utf8_first(word);
    bool is_italic = is_letter && (character_is_variable(first) || (first > 0x7F && first < 0x250));
    const Notation *unshared = NULL,
                   **symbol = word.length == 1 ? &lowering->letters[first] : &unshared;
    if (!*symbol)
        *symbol = notation_symbol(lowering->arena, word, ATOM_ORDINARY,
                                  is_italic ? ALPHABET_ITALIC : ALPHABET_UPRIGHT);
    return phrase_make(*symbol, BINDS_ATOM,
                       IS_NAME | ENDS_CALLABLE |
                           (is_letter ? STARTS_LETTER | ENDS_LETTER : STARTS_WORD | ENDS_WORD));
}

static const Notation *lower_subscript(Lowering *lowering, Slice subscript)
{
    size_t base = lowering->stack.count;
    while (subscript.length) {
        if (lowering->stack.count > base)
            vector_push(&lowering->stack, lowering_sign(lowering, SIGN_COMMA));
        vector_push(&lowering->stack,
                    lower_word(lowering, in_greek(slice_split(&subscript, '_'))).notation);
    }
    return lowering_pop_row(lowering, ROW_LIST, base);
}

static const Notation *lower_primes(Lowering *lowering, size_t count)
{
    size_t base = lowering->stack.count;
    const Notation *prime = lowering_symbol(lowering, "′", ATOM_ORDINARY);
    for (size_t i = 0; i < count; i++)
        vector_push(&lowering->stack, prime);
    return lowering_pop_row(lowering, ROW_PLAIN, base);
}

static Phrase lower_parts(Lowering *lowering, NameParts parts)
{
    Phrase name = lower_word(lowering, parts.stem);
    if (!parts.subscript.length && !parts.primes)
        return name;
    const Notation *lower =
        parts.subscript.length ? lower_subscript(lowering, parts.subscript) : NULL;
    const Notation *upper = parts.primes ? lower_primes(lowering, parts.primes) : NULL;
    return phrase_make(notation_scripts(lowering->arena, name.notation, lower, upper),
                       upper ? BINDS_POWER : BINDS_ATOM, name.traits);
}

Phrase lower_symbol(Lowering *lowering, Expr symbol)
{
    Slice text = expr_text(lowering->pool, symbol);
    NameParts parts = split_name(text);
    uint32_t look = interner_find(&lowering->looks, look_of(lowering, parts));
    bool has_look = look == NOT_INTERNED || lowering->claims.items[look].owner == symbol;
    Phrase name = has_look ? lower_parts(lowering, parts) : lower_word(lowering, text);
    if (lowering->is_linked && lowering->is_linked(lowering->link_context, symbol)) {
        Notation *link = notation_new(lowering->arena, NOTATION_LINK, &name.notation, 1);
        link->text = arena_copy_slice(lowering->arena, text).bytes;
        name.notation = link;
    }
    return name;
}

static Phrase lower_imaginary_unit(Lowering *lowering)
{
    Phrase minus_one = lower_integer(lowering, 1);
    minus_one.negative = true;
    return phrase_root(lowering, phrase_with_sign(lowering, minus_one), NULL);
}

/* In a terminal the constant e looks just like a variable e, so it gives way to one. */
Phrase lower_constant(Lowering *lowering, Constant constant)
{
    static const struct {
        const char *usual, *other;
    } spellings[CONSTANT_COUNT] = {
        [CONSTANT_PI] = {"π", "π"},
        [CONSTANT_E] = {"e", "e"},
        [CONSTANT_I] = {"i", "I"},
        [CONSTANT_INFINITY] = {"∞", "∞"},
        [CONSTANT_COMPLEX_INFINITY] = {"ComplexInfinity", "ComplexInfinity"},
        [CONSTANT_UNDEFINED] = {"undefined", "NaN"},
        [CONSTANT_EULER_GAMMA] = {"γ", "EulerGamma"},
        [CONSTANT_GOLDEN_RATIO] = {"φ", "GoldenRatio"},
        [CONSTANT_CATALAN] = {"G", "Catalan"},
        [CONSTANT_TRUE] = {"true", "True"},
        [CONSTANT_FALSE] = {"false", "False"},
    };
    bool is_taken = is_look_taken(lowering, spellings[constant].usual);
    if (constant == CONSTANT_E && is_taken)
        return phrase_call(lowering, lower_function_name(lowering, FUNCTION_EXP),
                           lower_integer(lowering, 1));
    if (constant == CONSTANT_I && is_taken && is_look_taken(lowering, "I"))
        return lower_imaginary_unit(lowering);
    const char *text = is_taken ? spellings[constant].other : spellings[constant].usual;
    Phrase phrase = lower_word(lowering, slice_of(text));
    if (constant == CONSTANT_I)
        phrase.notation =
            is_taken ? lowering_symbol(lowering, text, ATOM_ORDINARY) : phrase.notation;
    return phrase;
}

/* Whether x[1] might print as a name of the pool does. */
static bool looks_like_a_name(Lowering *lowering, const ExprNode *node)
{
    Slice name = expr_text(lowering->pool, node->name);
    if (name.length == 1 && lowering->is_numbered[(unsigned char)name.bytes[0]] &&
        node->count == 1 && expr_kind(lowering->pool, node->operands[0]) == EXPR_NUMBER)
        return true;
    look_of(lowering, split_name(name));
    for (size_t i = 0; i < node->count; i++) {
        if (expr_kind(lowering->pool, node->operands[i]) > EXPR_SYMBOL)
            return false;
        buffer_add_byte(&lowering->look, '_');
        buffer_add(&lowering->look, in_greek(expr_text(lowering->pool, node->operands[i])));
    }
    return interner_find(&lowering->looks, buffer_slice(&lowering->look)) != NOT_INTERNED;
}

Phrase lower_indexed(Lowering *lowering, const ExprNode *node)
{
    Phrase name = lower_phrase(lowering, node->name);
    Phrase subscripts = lower_sequence(lowering, node->operands, node->count);
    unsigned traits = name.traits | (subscripts.traits & IS_TALL);
    if (name.notation->kind == NOTATION_SYMBOL && !looks_like_a_name(lowering, node))
        return phrase_make(
            notation_scripts(lowering->arena, name.notation, subscripts.notation, NULL), BINDS_ATOM,
            traits);
    const Notation *square = phrase_fenced(lowering, "[", subscripts, "]").notation;
    return phrase_make(lowering_pair(lowering, ROW_APPLICATION, name.notation, square), BINDS_ATOM,
                       traits & ~(unsigned)IS_NAME);
}
