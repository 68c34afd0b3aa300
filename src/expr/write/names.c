/* Keeps names legal and distinct. A name stays as it is unless the language forbids it, or the
 * program needs it for a function or constant of the language. */
#include "expr/write/writer.h"

#include "expr/greek.h"
#include "text/utf8.h"

#include <unicode/uchar.h>

/* Fortran allows 63. This leaves room to make a shortened name distinct. */
enum { LONGEST_FORTRAN_NAME = 63, SHORTENED_FORTRAN_NAME = 48 };

/* Returns false if the name was in use already. */
static bool take(ProgramWriter *writer, Slice name)
{
    char folded[LONGEST_FORTRAN_NAME];
    if (writer->language == LANGUAGE_FORTRAN && name.length <= sizeof folded) {
        for (size_t i = 0; i < name.length; i++)
            folded[i] = ascii_lower(name.bytes[i]);
        name.bytes = folded;
    }
    size_t before = writer->taken.strings.count;
    return intern(&writer->taken, name) == before;
}

static bool is_word_byte(char byte)
{
    return is_ascii_alphanumeric(byte) || byte == '_';
}

/* Takes each word of a pattern. C's complex functions are taken with the real ones. */
static void take_words(ProgramWriter *writer, const char *pattern)
{
    for (const char *at = pattern; at && *at;) {
        const char *start = at;
        while (is_word_byte(*at))
            at++;
        if (at == start) {
            at++;
            continue;
        }
        int mark = start > pattern ? (unsigned char)start[-1] : ' ';
        if (mark != '%' && mark != '~' && mark != '.')
            take(writer, slice_between(start, at));
        for (const char *prefix = mark == '~' ? "cf" : mark == '$' ? "c" : ""; *prefix; prefix++)
            take(writer, arena_format(&writer->arena, "%c%.*s", *prefix, (int)(at - start), start));
    }
}

static const char *words_of(const ProgramWriter *writer, Function function, size_t count)
{
    const Spelling *spelling = language_spelling(writer->info, function, count);
    if (spelling)
        return spelling->pattern;
    return writer->language == LANGUAGE_PYTHON ? function_info(function)->name : NULL;
}

static bool starts_with_name(const ProgramWriter *writer, const char *words, Slice name)
{
    if (!words)
        return false;
    words += *words == '$';
    size_t length = 0;
    while (is_word_byte(words[length]))
        length++;
    Slice word = {words, length};
    return writer->language == LANGUAGE_FORTRAN ? slice_is_caseless(word, name.bytes)
                                                : slice_equal(word, name);
}

/* Whether the user's own function would be taken for one of the language's. */
static bool is_known_call(const ProgramWriter *writer, const ExprNode *call)
{
    Slice name = expr_text(writer->pool, call->name);
    for (int function = 0; name.length > 1 && function < FUNCTION_SUM; function++)
        if (function_accepts((Function)function, call->count) &&
            starts_with_name(writer, words_of(writer, (Function)function, call->count), name))
            return true;
    return false;
}

static bool is_legal_character(const ProgramWriter *writer, CodePoint code, bool is_first)
{
    if (is_ascii_alphanumeric((int)code))
        return !is_first || is_ascii_letter((int)code);
    if (code < 0x80)
        return (code == (CodePoint)writer->info->filler &&
                !(is_first && writer->language == LANGUAGE_FORTRAN)) ||
               (code == '%' && writer->language == LANGUAGE_MAXIMA);
    /* Python takes some letters for others that they resemble, as µ for μ. */
    return writer->language == LANGUAGE_PYTHON &&
           u_hasBinaryProperty((UChar32)code, is_first ? UCHAR_XID_START : UCHAR_XID_CONTINUE) &&
           u_getIntPropertyValue((UChar32)code, UCHAR_DECOMPOSITION_TYPE) <= U_DT_CANONICAL;
}

static bool is_reserved(const ProgramWriter *writer, Slice name)
{
    const char *list = writer->info->reserved;
    for (const char *at = list; (at = strstr(at, name.bytes)); at++)
        if (at[-1] == ' ' && at[name.length] == ' ')
            return true;
    return false;
}

/* A NUL follows the name. */
static bool is_legal(const ProgramWriter *writer, Slice name)
{
    for (size_t at = 0; at < name.length;) {
        bool is_first = at == 0;
        if (!is_legal_character(writer, utf8_next(name, &at), is_first))
            return false;
    }
    return name.length && !is_reserved(writer, name) &&
           (writer->language != LANGUAGE_FORTRAN || name.length <= LONGEST_FORTRAN_NAME);
}

static void take_words_of_language(ProgramWriter *writer, Expr first)
{
    /* Maxima keeps the names of functions and of values apart. */
    bool shares_names = writer->language != LANGUAGE_MAXIMA, seen[FUNCTION_COUNT][2] = {0};
    Map heads = {0};
    for (Expr expr = first; expr < writer->facts.count; expr++) {
        const ExprNode *node = expr_node(writer->pool, expr);
        if (node->kind == EXPR_CONSTANT) {
            take_words(writer, writer->info->constants[node->code]);
            if (node->code == CONSTANT_E && writer->info->is_numeric)
                take_words(writer, words_of(writer, FUNCTION_EXP, 1));
        } else if (node->kind == EXPR_FUNCTION && shares_names &&
                   !seen[node->code][node->count % 2]) {
            seen[node->code][node->count % 2] = true;
            take_words(writer, words_of(writer, node->code, node->count));
        } else if (node->kind == EXPR_CALL &&
                   map_insert(&heads, (uint64_t)node->name << 32 | node->count)->number++ == 0 &&
                   is_known_call(writer, node)) {
            take(writer, expr_text(writer->pool, node->name));
        }
    }
    map_free(&heads);
}

void writer_catch_up(ProgramWriter *writer)
{
    size_t known = writer->facts.count, count = writer->pool->nodes.count;
    if (known == count)
        return;
    vector_reserve(&writer->facts, count - known);
    memset(writer->facts.items + known, 0, (count - known) * sizeof(Facts));
    writer->facts.count = count;
    Expr first = known ? (Expr)known : 1;
    take_words_of_language(writer, first);
    for (Expr expr = first; expr < count; expr++) {
        if (expr_kind(writer->pool, expr) != EXPR_SYMBOL)
            continue;
        Slice name = expr_text(writer->pool, expr);
        if (!is_legal(writer, name) || !take(writer, name))
            writer->facts.items[expr].flags |= FACT_RESPELLED;
    }
}

static void add_legal_spelling(ProgramWriter *writer, Buffer *word, Slice name)
{
    for (size_t at = 0; at < name.length;) {
        size_t start = at;
        CodePoint code = utf8_next(name, &at);
        Slice character = {name.bytes + start, at - start};
        const char *greek = greek_name(character);
        if (is_legal_character(writer, code, word->length == 0))
            buffer_add(word, character);
        else if (greek)
            buffer_add_string(word, greek);
        else if (code >= 0x2080 && code <= 0x2089 && word->length)
            buffer_add_byte(word, (char)(code - 0x2080 + '0'));
        else if (code >= 0x80)
            buffer_format(word, "u%04X", code);
        else if (is_ascii_digit((int)code))
            buffer_format(word, "v%c", (char)code);
        else if (word->length)
            buffer_add_byte(word, writer->info->filler);
    }
    if (word->length == 0)
        buffer_add_byte(word, 'v');
    if (writer->language == LANGUAGE_FORTRAN && word->length > SHORTENED_FORTRAN_NAME)
        word->length = SHORTENED_FORTRAN_NAME;
}

static bool take_word(ProgramWriter *writer)
{
    Slice word = slice_of(buffer_string(&writer->word));
    return !is_reserved(writer, word) && take(writer, word);
}

static const char *respell(ProgramWriter *writer, Expr symbol)
{
    Buffer *word = &writer->word;
    word->length = 0;
    add_legal_spelling(writer, word, expr_text(writer->pool, symbol));
    if (!take_word(writer)) {
        buffer_add_byte(word, writer->info->filler);
        size_t stem = word->length;
        MapValue *tries = map_insert(&writer->respellings, hash_slice(buffer_slice(word)) >> 1);
        while (!take_word(writer)) {
            word->length = stem;
            buffer_add_integer(word, (int64_t)++tries->number + 1);
        }
    }
    return arena_copy_slice(&writer->arena, buffer_slice(word)).bytes;
}

Slice writer_name_of(ProgramWriter *writer, Expr symbol)
{
    if (!writer_knows(writer, symbol, FACT_RESPELLED))
        return expr_text(writer->pool, symbol);
    MapValue *name = map_insert(&writer->new_names, symbol);
    if (!name->pointer)
        name->pointer = respell(writer, symbol);
    return slice_of(name->pointer);
}

const char *writer_make_up_name(ProgramWriter *writer, const char *stem, size_t *counter)
{
    do {
        writer->word.length = 0;
        buffer_add_string(&writer->word, stem);
        if (++*counter > 1)
            buffer_add_integer(&writer->word, (int64_t)*counter);
    } while (!take_word(writer));
    return arena_copy_slice(&writer->arena, buffer_slice(&writer->word)).bytes;
}
