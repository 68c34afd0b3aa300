#include "catalog/syntax/bibtex_names.h"

/* A word runs to a blank or a tie outside braces. */
static Slice take_word(Slice *rest, bool *has_comma)
{
    size_t start = 0;
    while (start < rest->length &&
           (is_ascii_space(rest->bytes[start]) || rest->bytes[start] == '~'))
        start++;
    size_t at = start;
    for (int depth = 0; at < rest->length; at++) {
        char byte = rest->bytes[at];
        if (depth <= 0 && (is_ascii_space(byte) || byte == '~'))
            break;
        *has_comma |= depth <= 0 && byte == ',';
        depth += (byte == '{') - (byte == '}');
        if (byte == '\\' && at + 2 < rest->length) /* \~n, or \v S */
            at += is_ascii_letter(rest->bytes[at + 1]) && rest->bytes[at + 2] == ' ' ? 2 : 1;
    }
    Slice word = {rest->bytes + start, at - start};
    *rest = slice_after(*rest, at);
    return word;
}

void bibtex_offer_names(Reader *reader, unsigned rank, Slice names)
{
    while (names.length) {
        /* The family name is the last word, or starts at the first particle such as "van". */
        const char *start = names.bytes, *end = start, *family = start;
        bool has_comma = false, has_particle = false;
        for (Slice word; (word = take_word(&names, &has_comma)).length;) {
            if (slice_is_caseless(word, "and"))
                break;
            if (!has_particle && !slice_is(word, "Jr.") && !slice_is(word, "III"))
                family = word.bytes;
            has_particle |= word.bytes[0] >= 'a' && word.bytes[0] <= 'z';
            end = word.bytes + word.length;
        }
        Slice name = slice_trim(slice_between(start, end));
        if (slice_is(name, "others"))
            reader_offer(reader, FIELD_AUTHORS, rank, SLICE("et al."));
        else if (has_comma)
            reader_offer(reader, FIELD_AUTHORS, rank, name);
        else
            reader_offer_name(reader, rank, slice_between(family, end),
                              slice_between(start, family));
    }
}
