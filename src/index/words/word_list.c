#include "index/words/word_list.h"

#include "text/decode.h"

static bool is_separator(char byte)
{
    return byte == ' ' || byte == ',' || byte == ';' || byte == '"';
}

static bool is_number(Slice text)
{
    return slice_count_digits(text) == text.length;
}

/* The next word of a line, or nothing at its end. */
static Slice take_word(Slice *line)
{
    while (line->length && is_separator(line->bytes[0]))
        *line = slice_after(*line, 1);
    Slice word = {line->bytes, 0};
    while (word.length < line->length && !is_separator(line->bytes[word.length]))
        word.length++;
    *line = slice_after(*line, word.length);
    return word;
}

static void add_word(WordList *list, Collator *collator, Slice word)
{
    if (word.length > 2 && word.bytes[0] == '"' && word.bytes[word.length - 1] == '"')
        word = (Slice){word.bytes + 1, word.length - 2};
    if (word.length)
        intern(list, collator_key(collator, word));
}

void word_list_add_line(WordList *list, Collator *collator, Slice line)
{
    line = slice_trim(line);
    if (!line.length || slice_starts_with(line, "# "))
        return;
    if (memchr(line.bytes, '\t', line.length)) {
        add_word(list, collator, slice_trim(slice_split(&line, '\t')));
        return;
    }
    add_word(list, collator, take_word(&line));
    for (Slice word = take_word(&line), next; word.length; word = next) {
        next = take_word(&line);
        if (next.length || !is_number(word))
            add_word(list, collator, word);
    }
}

static bool read_file(WordList *list, Collator *collator, const char *path,
                      Diagnostics *diagnostics)
{
    Buffer storage = {0};
    Source source;
    bool is_read =
        decode_input(&(Input){.name = path, .path = path}, NULL, &storage, &source, diagnostics);
    while (is_read && source.text.length) {
        Slice line = slice_split(&source.text, '\n');
        word_list_add_line(list, collator, line);
        add_word(list, collator, slice_trim(line)); /* --word-regex can make a word of a phrase */
    }
    buffer_free(&storage);
    return is_read;
}

bool word_list_read(WordList *list, Collator *collator, FileList files, Diagnostics *diagnostics)
{
    for (size_t i = 0; i < files.count; i++) {
        if (!read_file(list, collator, files.paths[i], diagnostics))
            return false;
    }
    return true;
}
