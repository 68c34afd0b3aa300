/* A run of comment lines is a paragraph. A blank line or an empty comment ends it. A comment whose
 * sign is doubled, or followed by #, is a heading. */
#include "expr/read/prose.h"

typedef struct {
    const Parser *parser;
    Arena *arena;
    StatementList *statements;
    Buffer paragraph;
    size_t paragraph_start;
} Prose;

static void finish(Prose *prose, StatementKind kind)
{
    if (prose->paragraph.length == 0)
        return;
    size_t origin = unwrapped_origin(prose->parser->unwrapped, prose->paragraph_start);
    vector_push(prose->statements,
                (Statement){.kind = kind,
                            .text = arena_copy_slice(prose->arena, buffer_slice(&prose->paragraph)),
                            .place = source_place(prose->parser->source, origin)});
    prose->paragraph.length = 0;
}

static bool is_rule(Slice line)
{
    for (size_t i = 0; i < line.length; i++)
        if (!strchr("-=*#%!/_~ ", line.bytes[i]))
            return false;
    return true;
}

static Slice without_marks(Slice line, char sign)
{
    while (line.length && (line.bytes[0] == '#' || line.bytes[0] == sign))
        line = slice_after(line, 1);
    size_t end = line.length;
    while (end && (line.bytes[end - 1] == '#' || line.bytes[end - 1] == sign))
        end--;
    /* The marks after `## Title ##` go, but not the one in `## C#`. */
    if (end && is_ascii_space(line.bytes[end - 1]))
        line.length = end;
    return slice_trim(line);
}

/* `sign` is the character that marks a heading when it comes first, as # always does. */
static void add_line(Prose *prose, Slice line, char sign)
{
    Slice words = slice_trim(line);
    if (is_rule(words)) {
        finish(prose, STATEMENT_PROSE);
        return;
    }
    bool is_heading = line.bytes[0] == sign || line.bytes[0] == '#' ||
                      slice_starts_with(words, "# ") || slice_starts_with(words, "##");
    if (is_heading)
        finish(prose, STATEMENT_PROSE);
    if (prose->paragraph.length)
        buffer_add_byte(&prose->paragraph, ' ');
    else
        prose->paragraph_start = (size_t)(words.bytes - prose->parser->lexer.text.bytes);
    buffer_add(&prose->paragraph, is_heading ? without_marks(words, sign) : words);
    if (is_heading)
        finish(prose, STATEMENT_HEADING);
}

static void add_block(Prose *prose, Slice body)
{
    add_line(prose, slice_split(&body, '\n'), '*');
    while (body.length) {
        Slice line = slice_trim(slice_split(&body, '\n'));
        add_line(prose, slice_starts_with(line, "* ") ? slice_after(line, 1) : line, '#');
    }
}

/* Lines for a preprocessor or a shell only look like comments. */
static bool is_directive(const Lexer *lexer, Comment comment)
{
    char first = lexer_byte(lexer, comment.start + 1);
    if (comment.sign != '#' || first == '#' || is_ascii_space(first))
        return false;
    return (comment.start == 0 && first == '!') ||
           dialect_in(lexer->habits.dialect, IN_C | IN_FORM);
}

static bool ends_line(const Lexer *lexer, size_t at)
{
    while (lexer_byte(lexer, at) == ' ' || lexer_byte(lexer, at) == '\t')
        at++;
    return at >= lexer->text.length || lexer->text.bytes[at] == '\n';
}

void read_prose(const Parser *parser, size_t start, size_t end, Arena *arena,
                StatementList *statements)
{
    const Lexer *lexer = &parser->lexer;
    Prose prose = {.parser = parser, .arena = arena, .statements = statements};
    size_t line_ends = 0;
    for (size_t at = start; at < end;) {
        Comment comment =
            is_ascii_space(lexer->text.bytes[at]) ? (Comment){0} : lexer_comment_at(lexer, at);
        if (!comment.end) {
            line_ends += lexer->text.bytes[at++] == '\n';
            continue;
        }
        if (line_ends > 1)
            finish(&prose, STATEMENT_PROSE);
        line_ends = 0;
        at = comment.end;
        if (!lexer_starts_line(lexer, comment.start) || !ends_line(lexer, comment.end) ||
            is_directive(lexer, comment))
            continue;
        if (comment.is_block)
            add_block(&prose, comment.body);
        else
            add_line(&prose, comment.body,
                     (char)(is_ascii_letter(comment.sign) ? '#' : comment.sign));
    }
    finish(&prose, STATEMENT_PROSE);
    buffer_free(&prose.paragraph);
}
