/* An entry is expected to end before the next "@type{". That is where reading goes on after damage,
 * so a lost brace cannot swallow the entries that follow. */
#include "catalog/syntax/bibtex_scanner.h"

enum {
    LONGEST_OPENING = 64,       /* bytes from an '@' to its brace */
    OVERRUN = 8192,             /* bytes past the next "@type{", for a note that quotes an entry */
    STRING_ALLOWANCE = 1 << 20, /* bytes that @strings may add, and so many more for each read */
    STRING_GROWTH = 100,
};

typedef struct {
    BibtexScanner *scanner;
    const char *at, *end; /* a NUL comes at `end` or after it */
    bool heeds_escapes;   /* takes \{ and \" for characters, as BibTeX itself does not */
    const char *fault;    /* the cause; NULL while all is well */
    const char *missing_comma;
} Parse;

static bool is_name_byte(char byte)
{
    static const bool ends_name[256] = {
        ['"'] = true, ['#'] = true, ['%'] = true, ['('] = true, [')'] = true,
        [','] = true, ['='] = true, ['{'] = true, ['}'] = true, ['@'] = true,
    };
    return (unsigned char)byte > ' ' && !ends_name[(unsigned char)byte];
}

/* The offset of the brace or parenthesis after "@type", or 0. */
static size_t find_opener(Slice text)
{
    size_t limit = text.length < LONGEST_OPENING ? text.length : LONGEST_OPENING, at = 1;
    while (at < limit && text.bytes[at] == ' ')
        at++;
    size_t type = at;
    while (at < limit && is_ascii_letter(text.bytes[at]))
        at++;
    if (at < type + 2)
        return 0;
    while (at < limit && is_ascii_space(text.bytes[at]))
        at++;
    return at < limit && (text.bytes[at] == '{' || text.bytes[at] == '(') ? at : 0;
}

bool bibtex_starts_entry(Slice text)
{
    return slice_starts_with(text, "@") && find_opener(text);
}

static void skip_space(Parse *parse)
{
    for (;;) {
        while (parse->at < parse->end && is_ascii_space(*parse->at))
            parse->at++;
        if (parse->at == parse->end || *parse->at != '%')
            return;
        while (parse->at < parse->end && *parse->at != '\n')
            parse->at++;
    }
}

static bool take(Parse *parse, char byte)
{
    skip_space(parse);
    bool found = parse->at < parse->end && *parse->at == byte;
    parse->at += found;
    return found;
}

static Slice take_name(Parse *parse)
{
    skip_space(parse);
    const char *start = parse->at;
    while (parse->at < parse->end && is_name_byte(*parse->at))
        parse->at++;
    return slice_between(start, parse->at);
}

static bool fail(Parse *parse, const char *cause)
{
    parse->fault = cause;
    return false;
}

/* Takes what follows an opening brace or quote, and the `closer`. */
static bool take_delimited(Parse *parse, char closer, Slice *inside)
{
    size_t depth = 0;
    for (const char *at = parse->at; at < parse->end && (at += strcspn(at, "{}\"")) < parse->end;
         at++) {
        if (parse->heeds_escapes && at[-1] == '\\')
            continue;
        if (depth == 0 && *at == closer) {
            *inside = slice_between(parse->at, at);
            parse->at = at + 1;
            return true;
        }
        if (*at == '}' && depth == 0)
            break;
        depth = depth + (*at == '{') - (*at == '}');
    }
    return fail(parse, closer == '}' ? "a '{' is never closed" : "a '\"' is never closed");
}

static bool take_value(Parse *parse, Slice name)
{
    BibtexScanner *scanner = parse->scanner;
    BibtexField field = {name, scanner->pieces.count, 0};
    do {
        BibtexPiece piece = {0};
        if (take(parse, '{') || take(parse, '"')) {
            if (!take_delimited(parse, parse->at[-1] == '{' ? '}' : '"', &piece.text))
                return false;
        } else {
            piece = (BibtexPiece){take_name(parse), true};
        }
        vector_push(&scanner->pieces, piece);
        field.pieces++;
    } while (take(parse, '#'));
    vector_push(&scanner->fields, field);
    return true;
}

static bool take_fields(Parse *parse, char closer)
{
    for (bool is_first = true;; is_first = false) {
        bool separated = is_first;
        while (take(parse, ','))
            separated = true;
        if (take(parse, closer))
            return true;
        Slice name = take_name(parse);
        if (name.length == 0 && (parse->at == parse->end || *parse->at == '@'))
            return fail(parse, "the entry is never closed, or a brace in it is not");
        if (name.length == 0 || !take(parse, '='))
            return fail(parse, separated ? "expected a field's name and '='"
                                         : "text follows a value; a brace or quote may be astray");
        if (!separated && !parse->missing_comma)
            parse->missing_comma = name.bytes;
        if (!take_value(parse, name))
            return false;
    }
}

/* A key may hold nearly anything. Some exports leave it out, with its comma. */
static void take_key(Parse *parse, char closer)
{
    skip_space(parse);
    const char *at = parse->at;
    while (at < parse->end && *at != ',' && *at != closer && *at != '\n' && *at != '{' &&
           *at != '"')
        at++;
    Slice key = slice_trim(slice_between(parse->at, at));
    if (at < parse->end && (*at == '{' || *at == '"')) {
        if (slice_ends_with(key, "=") || slice_find(key, " ="))
            return;
        while (at < parse->end && *at != ',' && *at != '\n')
            at++;
    }
    parse->scanner->key = slice_trim(slice_between(parse->at, at));
    parse->at = at;
}

static Parse parse_entry(BibtexScanner *scanner, Slice text, bool heeds_escapes)
{
    const char *opener = text.bytes + find_opener(text);
    char closer = *opener == '{' ? '}' : ')';
    Parse parse = {scanner, opener + 1, text.bytes + text.length, .heeds_escapes = heeds_escapes};
    scanner->type = slice_trim(slice_between(text.bytes + 1, opener));
    scanner->key = (Slice){0};
    scanner->fields.count = scanner->pieces.count = 0;
    Slice comment;
    if (slice_is_caseless(scanner->type, "comment")) {
        if (closer == '}')
            take_delimited(&parse, closer, &comment);
    } else if (slice_is_caseless(scanner->type, "preamble")) {
        if (take_value(&parse, (Slice){0}))
            take_fields(&parse, closer);
    } else {
        if (!slice_is_caseless(scanner->type, "string"))
            take_key(&parse, closer);
        take_fields(&parse, closer);
    }
    return parse;
}

/* "@article key," at the start of a line was meant for an entry. An address was not. */
static bool is_entry_without_brace(Slice text)
{
    text.length = text.length < OVERRUN ? text.length : OVERRUN;
    Slice first = slice_trim(slice_split(&text, '\n')), second = slice_split(&text, '\n');
    return slice_find(first, ",") && (slice_find(first, "=") || slice_find(second, "="));
}

/* Whether the '@' at `offset` can begin the entry after the one at the front of the window. */
static bool is_next_entry(Slice text, size_t offset)
{
    size_t opener = find_opener(slice_after(text, offset)), before = offset - 1;
    while (before && (text.bytes[before] == ' ' || text.bytes[before] == '\t'))
        before--;
    if (text.bytes[before] == '\n')
        return opener ||
               (before + 1 == offset && is_entry_without_brace(slice_after(text, offset)));
    /* Within a line, "@name (" is more often prose. */
    return opener && (text.bytes[offset + opener] == '{' ? text.bytes[before] != '\\'
                                                         : text.bytes[before] == ')');
}

static size_t find_next_entry(Window *window)
{
    for (size_t offset = 1; (offset = window_find(window, offset, "@")) != SIZE_MAX; offset++) {
        window_reach(window, offset + OVERRUN);
        if (is_next_entry(window->rest, offset))
            return offset;
    }
    return window->rest.length;
}

/* Moves the window past comments and other text to the next entry. */
static bool find_entry(Reader *reader)
{
    Window *window = &reader->window;
    bool starts_line = true;
    while (window_reach(window, OVERRUN) || window->rest.length) {
        Slice rest = window->rest, line;
        if (bibtex_starts_entry(rest))
            return true;
        if (rest.bytes[0] == '%' && window_take_line(window, &line)) {
            starts_line = true;
            continue;
        }
        if (rest.bytes[0] == '@' && starts_line && is_entry_without_brace(rest))
            reader_skip(reader, window->lines + 1, "expected '{' after the entry's type");
        size_t length = 1 + strcspn(rest.bytes + 1, "@%");
        starts_line = rest.bytes[length - 1] == '\n';
        window_advance(window, length);
    }
    return false;
}

/* The names of strings ignore case. */
static Slice lower_name(BibtexScanner *scanner, Slice name)
{
    scanner->name.length = 0;
    for (size_t i = 0; i < name.length; i++)
        buffer_add_byte(&scanner->name, ascii_lower(name.bytes[i]));
    return buffer_slice(&scanner->name);
}

/* An abbreviation that is not defined stands for itself, as its file of @strings is elsewhere. */
static Slice piece_text(BibtexScanner *scanner, BibtexPiece piece)
{
    uint32_t number = piece.is_abbreviation
                          ? interner_find(&scanner->string_names, lower_name(scanner, piece.text))
                          : NOT_INTERNED;
    if (number == NOT_INTERNED)
        return piece.text;
    Slice text = scanner->strings.items[number];
    if (text.length <= scanner->allowance) {
        scanner->allowance -= text.length;
        return text;
    }
    reader_report(scanner->reader, GB_ERROR, scanner->line,
                  "@strings expand past the limit of %d times the input", STRING_GROWTH);
    return piece.text;
}

Slice bibtex_value(BibtexScanner *scanner, const BibtexField *field)
{
    const BibtexPiece *pieces = scanner->pieces.items + field->first_piece;
    if (field->pieces == 1)
        return piece_text(scanner, pieces[0]);
    scanner->value.length = 0;
    for (size_t i = 0; i < field->pieces; i++)
        buffer_add(&scanner->value, piece_text(scanner, pieces[i]));
    return buffer_slice(&scanner->value);
}

static void define_strings(BibtexScanner *scanner)
{
    for (size_t i = 0; i < scanner->fields.count; i++) {
        const BibtexField *field = &scanner->fields.items[i];
        Slice text = arena_copy_slice(&scanner->arena, bibtex_value(scanner, field));
        uint32_t number = intern(&scanner->string_names, lower_name(scanner, field->name));
        if (number == scanner->strings.count)
            vector_push(&scanner->strings, text);
        scanner->strings.items[number] = text;
    }
}

static size_t line_of(const BibtexScanner *scanner, const char *place)
{
    size_t line = scanner->line;
    for (const char *at = scanner->reader->window.rest.bytes; at < place; at++)
        line += *at == '\n';
    return line;
}

static void report_damage(BibtexScanner *scanner, const Parse *parse)
{
    Reader *reader = scanner->reader;
    const char *entry_end = reader->window.rest.bytes + scanner->length;
    size_t line = parse->at < entry_end ? line_of(scanner, parse->at) : scanner->line;
    if (slice_is_caseless(scanner->type, "string") || slice_is_caseless(scanner->type, "preamble"))
        reader_report(reader, GB_WARNING, scanner->line, "in @%.*s, %s",
                      SLICE_FORMAT(scanner->type), parse->fault);
    else if (line > scanner->line)
        reader_skip(reader, scanner->line, "in '%.*s', on line %zu, %s", SLICE_FORMAT(scanner->key),
                    line, parse->fault);
    else
        reader_skip(reader, line, "in '%.*s', %s", SLICE_FORMAT(scanner->key), parse->fault);
}

/* Returns whether the entry at the front of the window is sound, and sets its length either way. */
static bool scan_entry(BibtexScanner *scanner)
{
    Window *window = &scanner->reader->window;
    scanner->line = window->lines + 1;
    scanner->length = find_next_entry(window);
    Slice text = window->rest;
    if (text.length > scanner->length + OVERRUN)
        text.length = scanner->length + OVERRUN;
    Parse parse = parse_entry(scanner, text, false);
    if (parse.fault && memchr(text.bytes, '\\', scanner->length)) {
        Parse second = parse_entry(scanner, text, true);
        parse = second.fault ? parse : second;
    }
    if (!parse.fault)
        scanner->length = (size_t)(parse.at - text.bytes);
    else if (!slice_is_caseless(scanner->type, "comment"))
        report_damage(scanner, &parse);
    if (!parse.fault && parse.missing_comma)
        reader_report(scanner->reader, GB_WARNING, line_of(scanner, parse.missing_comma),
                      "a comma is missing before this field");
    scanner->allowance += scanner->length * STRING_GROWTH;
    return !parse.fault;
}

bool bibtex_next(BibtexScanner *scanner)
{
    Reader *reader = scanner->reader;
    if (scanner->line == 0)
        scanner->allowance = STRING_ALLOWANCE;
    for (;;) {
        window_advance(&reader->window, scanner->length);
        scanner->length = 0;
        if (!reader_is_going(reader) || !find_entry(reader))
            return false;
        if (!scan_entry(scanner) || slice_is_caseless(scanner->type, "comment"))
            continue;
        if (!slice_is_caseless(scanner->type, "string"))
            return true;
        define_strings(scanner);
    }
}

void bibtex_scanner_free(BibtexScanner *scanner)
{
    vector_free(&scanner->fields);
    vector_free(&scanner->pieces);
    vector_free(&scanner->strings);
    interner_free(&scanner->string_names);
    arena_free(&scanner->arena);
    buffer_free(&scanner->name);
    buffer_free(&scanner->value);
}
