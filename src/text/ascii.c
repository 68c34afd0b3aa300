/* Spells text in ASCII. */
#include "text/ascii.h"

#include "base/memory.h"
#include "text/nfc.h"
#include "text/utf8.h"

#include <unicode/uchar.h>

/* clang-format off */
static const struct {
    CodePoint code;
    const char *spelling;
} spellings[] = {
    {U'‘', "'"},  {U'’', "'"},  {U'“', "\""}, {U'”', "\""}, {U'„', "\""}, {U'«', "<<"},
    {U'»', ">>"}, {U'‐', "-"},  {U'–', "-"},  {U'—', "--"}, {U'−', "-"},  {U'×', "x"},
    {U'·', "."},  {U'…', "..."}, {U'ß', "ss"}, {U'æ', "ae"}, {U'Æ', "AE"}, {U'œ', "oe"},
    {U'Œ', "OE"}, {U'ø', "o"},  {U'Ø', "O"},  {U'ł', "l"},  {U'Ł', "L"},  {U'đ', "d"},
    {U'ı', "i"},  {U'≤', "<="}, {U'≥', ">="}, {U'≠', "!="}, {U'→', "->"}, {U'±', "+/-"},
};
/* clang-format on */

/* The ASCII letter under the accents, or 0. */
static char base_letter(CodePoint code)
{
    CodePoint parts[DECOMPOSITION_LENGTH];
    size_t count = code_point_decompose(code, DECOMPOSE_FULLY, parts);
    return (char)(count > 0 && is_ascii_letter((int)parts[0]) ? parts[0] : 0);
}

static void add_spelling(Buffer *output, CodePoint code)
{
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        if (spellings[i].code == code) {
            buffer_add_string(output, spellings[i].spelling);
            return;
        }
    if (u_charType((UChar32)code) == U_SPACE_SEPARATOR)
        buffer_add_byte(output, ' ');
    else if (base_letter(code))
        buffer_add_byte(output, base_letter(code));
    else
        buffer_format(output, code > 0xFFFF ? "\\U%08x" : "\\u%04x", code);
}

Slice ascii_spelling(Arena *arena, Slice text)
{
    Buffer output = {0};
    for (size_t offset = 0; offset < text.length;) {
        CodePoint code = utf8_next(text, &offset);
        if (code < 0x80)
            buffer_add_byte(&output, (char)code);
        else
            add_spelling(&output, code);
    }
    Slice spelling = arena_copy_slice(arena, buffer_slice(&output));
    buffer_free(&output);
    return spelling;
}
