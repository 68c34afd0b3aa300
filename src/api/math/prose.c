#include "api/math/prose.h"

#include "notation/latex/reader.h"
#include "notation/linear.h"

/* The mathematics between a dollar at the start of the text and the next one, if it is any. */
static Phrase read_math(Slice text, Arena *arena)
{
    Slice rest = slice_after(text, 1);
    Slice inside = slice_split(&rest, '$');
    bool is_closed = inside.length + 1 < text.length;
    if (!is_closed || !inside.length || slice_trim(inside).length != inside.length ||
        (rest.length && is_ascii_digit(rest.bytes[0])))
        return (Phrase){0};
    LatexReader reader = {0};
    LatexFormula formula = {0};
    bool is_sound =
        latex_read(&reader, &(Source){.text = inside}, inside, arena, &(Diagnostics){0}, &formula);
    latex_reader_free(&reader);
    return (Phrase){inside, is_sound ? formula.notation : NULL};
}

PhraseList prose_split(Slice text, Arena *arena)
{
    PhraseList phrases = {0};
    size_t start = 0;
    for (size_t i = 0; i < text.length; i++) {
        Phrase math = text.bytes[i] == '$' ? read_math(slice_after(text, i), arena) : (Phrase){0};
        if (!math.math)
            continue;
        if (i > start)
            vector_push(&phrases, (Phrase){.text = {text.bytes + start, i - start}});
        vector_push(&phrases, math);
        i += math.text.length + 1;
        start = i + 1;
    }
    if (start < text.length)
        vector_push(&phrases, (Phrase){.text = slice_after(text, start)});
    return phrases;
}

Slice prose_plain(Slice text, Arena *arena)
{
    PhraseList phrases = prose_split(text, arena);
    Buffer plain = {0};
    for (size_t i = 0; i < phrases.count; i++) {
        if (phrases.items[i].math)
            notation_write_linear(phrases.items[i].math, &plain);
        else
            buffer_add(&plain, phrases.items[i].text);
    }
    Slice copy = arena_copy_slice(arena, buffer_slice(&plain));
    buffer_free(&plain);
    vector_free(&phrases);
    return copy;
}
