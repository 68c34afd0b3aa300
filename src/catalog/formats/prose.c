/* Running text, for a concordance: each sentence is a title, and FILE:LINE is its id. */
#include "catalog/formats/formats.h"

#include "text/utf8.h"

#include <unicode/ubrk.h>

/* Bytes of a paragraph after which its finished sentences are handed over. */
enum { BATCH_LENGTH = 1 << 16 };

typedef struct {
    size_t offset, line;
} LineStart;

typedef struct {
    Reader *reader;
    UBreakIterator *sentences;
    Buffer paragraph, id;
    VECTOR(LineStart) starts;
} Prose;

static bool has_words(Slice text)
{
    for (size_t at = 0; at < text.length;)
        if (u_isalnum((UChar32)utf8_next(text, &at)))
            return true;
    return false;
}

static void emit_sentence(Prose *prose, Slice sentence, size_t line)
{
    if (!has_words(sentence))
        return;
    prose->id.length = 0;
    buffer_format(&prose->id, "%s:%zu", prose->reader->input->name, line);
    Reader *reader = prose->reader;
    Slice id = clean_field(&reader->cleaner, buffer_slice(&prose->id), DRESS_NONE,
                           &reader->cleaned[FIELD_ID]);
    reader_emit_title(reader, sentence, id, line);
}

/* Unless the paragraph is over, its last sentence may go on, and is kept. */
static void emit_sentences(Prose *prose, bool is_over)
{
    Buffer *paragraph = &prose->paragraph;
    if (paragraph->length == 0)
        return;
    UErrorCode status = U_ZERO_ERROR;
    UText text = UTEXT_INITIALIZER;
    utext_openUTF8(&text, paragraph->bytes, (int64_t)paragraph->length, &status);
    ubrk_setUText(prose->sentences, &text, &status);
    if (U_FAILURE(status))
        out_of_memory();
    size_t start = 0, line = 0;
    for (int32_t end; (end = ubrk_next(prose->sentences)) != UBRK_DONE; start = (size_t)end) {
        while (line + 1 < prose->starts.count && prose->starts.items[line + 1].offset <= start)
            line++;
        if ((size_t)end == paragraph->length && !is_over && (size_t)end - start < BATCH_LENGTH / 2)
            break;
        emit_sentence(prose, slice_between(paragraph->bytes + start, paragraph->bytes + end),
                      prose->starts.items[line].line);
    }
    utext_close(&text);
    paragraph->length -= start;
    memmove(paragraph->bytes, paragraph->bytes + start, paragraph->length);
    size_t kept = 0;
    for (; paragraph->length && line < prose->starts.count; line++) {
        LineStart old = prose->starts.items[line];
        prose->starts.items[kept++] =
            (LineStart){old.offset > start ? old.offset - start : 0, old.line};
    }
    prose->starts.count = kept;
}

/* A line end is a blank, except after a hyphen and in scripts that write no blanks. */
static void add_line(Prose *prose, Slice line)
{
    vector_push(&prose->starts, (LineStart){prose->paragraph.length, prose->reader->window.lines});
    buffer_add(&prose->paragraph, line);
    size_t last = line.length - 1;
    while (last && utf8_is_continuation(line.bytes[last]))
        last--;
    CodePoint code = utf8_first(slice_after(line, last));
    bool is_unspaced = (code >= 0x3000 && code <= 0x9FFF) || (code >= 0xFF00 && code <= 0xFF60);
    if (!is_unspaced && !(code == '-' && last && !strchr(" -", line.bytes[last - 1])))
        buffer_add_byte(&prose->paragraph, ' ');
}

static void read_prose(Reader *reader)
{
    UErrorCode status = U_ZERO_ERROR;
    /* The keyword keeps "Mr. Smith" in one sentence. */
    Prose prose = {reader,
                   .sentences = ubrk_open(UBRK_SENTENCE, "en@ss=standard", NULL, 0, &status)};
    if (U_FAILURE(status))
        reader_report(reader, GB_ERROR, 0, "ICU cannot find sentences: %s", u_errorName(status));
    for (Slice line; reader_is_going(reader) && window_take_line(&reader->window, &line);) {
        line = slice_trim(line);
        if (line.length)
            add_line(&prose, line);
        if (line.length == 0 || prose.paragraph.length > BATCH_LENGTH)
            emit_sentences(&prose, line.length == 0);
    }
    emit_sentences(&prose, true);
    ubrk_close(prose.sentences);
    buffer_free(&prose.paragraph);
    buffer_free(&prose.id);
    vector_free(&prose.starts);
}

static bool recognise(const Reader *reader, Slice head)
{
    (void)head;
    return reader->catalog->options.format == CATALOG_PROSE;
}

const Format prose_format = {CATALOG_PROSE, false, recognise, read_prose};
