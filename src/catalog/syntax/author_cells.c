#include "catalog/syntax/author_cells.h"

#include "text/utf8.h"

#include <unicode/uchar.h>

/* PubMed and older Scopus files write "Griffin DK, Larkin DM.", with commas between people. */
static bool separates_by_comma(Slice authors)
{
    if (slice_find(authors, ";") || !slice_find(authors, ","))
        return false;
    for (int i = 0; i < 2; i++)
        if (!slice_find(slice_trim(slice_split(&authors, ',')), " "))
            return false;
    return true;
}

static bool is_name_prefix(Slice word)
{
    for (Slice rest = SLICE("Mc Mac De Di Da La Van Al El"); rest.length;)
        if (slice_equal(word, slice_split(&rest, ' ')))
            return true;
    return false;
}

void offer_glued_authors(Reader *reader, unsigned rank, Slice authors)
{

    size_t start = 0, word = 0;
    for (size_t at = 0, previous = 0; at < authors.length;) {
        size_t here = at;
        CodePoint code = utf8_next(authors, &at);
        Slice before = {authors.bytes + word, here - word};
        if (u_isupper((UChar32)code) && u_islower((UChar32)previous) && word > start &&
            !is_name_prefix(before)) {
            reader_offer(reader, FIELD_AUTHORS, rank, (Slice){authors.bytes + start, here - start});
            start = word = here;
        }
        word = code == ' ' ? at : word;
        previous = code;
    }
    reader_offer(reader, FIELD_AUTHORS, rank, slice_after(authors, start));
}

void offer_listed_authors(Reader *reader, unsigned rank, Slice authors)
{
    bool by_comma = separates_by_comma(authors);
    if (!by_comma && slice_find(authors, "&")) { /* a ';' may end an entity */
        reader_offer(reader, FIELD_AUTHORS, rank, authors);
        return;
    }
    if (by_comma && slice_ends_with(authors, ".") &&
        !memchr(authors.bytes, '.', authors.length - 1))
        authors.length--;
    while (authors.length)
        reader_offer(reader, FIELD_AUTHORS, rank, slice_split(&authors, by_comma ? ',' : ';'));
}
