#include "notation/characters.h"

#include "notation/latex/symbols.h"
#include "text/code_point.h"
#include "text/nfc.h"

#include <unicode/uchar.h>

static AtomClass ascii_class(CodePoint character)
{
    static const uint8_t classes[0x80] = {
        ['+'] = ATOM_BINARY,   ['-'] = ATOM_BINARY,      ['*'] = ATOM_BINARY,
        ['='] = ATOM_RELATION, ['<'] = ATOM_RELATION,    ['>'] = ATOM_RELATION,
        [':'] = ATOM_RELATION, [','] = ATOM_PUNCTUATION, [';'] = ATOM_PUNCTUATION,
        ['('] = ATOM_OPEN,     ['['] = ATOM_OPEN,        ['{'] = ATOM_OPEN,
        [')'] = ATOM_CLOSE,    [']'] = ATOM_CLOSE,       ['}'] = ATOM_CLOSE,
        ['!'] = ATOM_CLOSE,
    };
    return (AtomClass)classes[character];
}

/* For the characters that have no name in LaTeX. The first range that fits decides. */
static AtomClass class_by_range(CodePoint character)
{
    static const struct {
        CodePoint first, last;
        AtomClass atom_class;
    } ranges[] = {
        {0x00B7, 0x00B7, ATOM_BINARY},   {0x2190, 0x21FF, ATOM_RELATION},
        {0x2208, 0x220D, ATOM_RELATION}, {0x2212, 0x2219, ATOM_BINARY},
        {0x222B, 0x2233, ATOM_OPERATOR}, {0x2236, 0x228B, ATOM_RELATION},
        {0x228C, 0x22A1, ATOM_BINARY},   {0x22A2, 0x22B8, ATOM_RELATION},
        {0x22B9, 0x22BD, ATOM_BINARY},   {0x22D4, 0x22FF, ATOM_RELATION},
        {0x27F0, 0x27FF, ATOM_RELATION}, {0x2900, 0x297F, ATOM_RELATION},
        {0x29F5, 0x29F5, ATOM_BINARY},   {0x2A00, 0x2A1C, ATOM_OPERATOR},
        {0x2A22, 0x2A65, ATOM_BINARY},   {0x2A66, 0x2AFA, ATOM_RELATION},
        {0x2B30, 0x2B4C, ATOM_RELATION},
    };
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        if (character >= ranges[i].first && character <= ranges[i].last)
            return ranges[i].atom_class;
    int8_t type = u_charType((UChar32)character);
    if (type == U_START_PUNCTUATION)
        return ATOM_OPEN;
    return type == U_END_PUNCTUATION ? ATOM_CLOSE : ATOM_ORDINARY;
}

AtomClass character_class(CodePoint character)
{
    if (character < 0x80)
        return ascii_class(character);
    if (u_isalpha((UChar32)character))
        return ATOM_ORDINARY;
    /* The table is searched from end to end, which the commonest signs need not wait for. */
    if (character == U'−' || character == U'⋅' || character == U'×')
        return ATOM_BINARY;
    if (character == U'′')
        return ATOM_ORDINARY;
    const LatexSymbol *symbol = latex_symbol_for(character);
    return symbol ? (AtomClass)symbol->atom_class : class_by_range(character);
}

uint16_t character_operator_flags(CodePoint character)
{
    bool is_integral =
        (character >= U'∫' && character <= U'∳') || (character >= U'⨋' && character <= U'⨜');
    return is_integral ? NOTATION_LARGE : NOTATION_LARGE | NOTATION_LIMITS;
}

static bool is_among(CodePoint character, const CodePoint *set, size_t *index)
{
    for (*index = 0; set[*index]; ++*index)
        if (set[*index] == character)
            return true;
    return false;
}

/* What follows ω in each Greek alphabet of the mathematical block. */
static const CodePoint greek_variants[] = U"∂ϵϑϰϕϱϖ";

bool character_is_variable(CodePoint character)
{
    size_t index;
    if (character < 0x80)
        return is_ascii_letter((int)character);
    return (character >= U'α' && character <= U'ω') || character == U'ı' || character == U'ȷ' ||
           is_among(character, greek_variants, &index);
}

Length character_blank_width(CodePoint character)
{
    static const CodePoint blanks[] = U" \u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007"
                                      U"\u2008\u2009\u200A\u202F\u205F\u3000\u200B\u200C\u200D"
                                      U"\u2060\u2061\u2062\u2063\u2064\uFEFF\u00AD\u200E\u200F";
    static const Length eighteenths[COUNT_OF(blanks)] = {6, 6, 9, 18, 9, 18, 6, 4.5,
                                                         3, 9, 5, 3,  1, 3,  4, 18};
    size_t index;
    return is_among(character, blanks, &index) ? eighteenths[index] / 18 : -1;
}

Alphabet alphabet_in_bold(Alphabet alphabet)
{
    static const Alphabet bold[ALPHABET_COUNT] = {
        [ALPHABET_UPRIGHT] = ALPHABET_BOLD,
        [ALPHABET_ITALIC] = ALPHABET_BOLD_ITALIC,
        [ALPHABET_SCRIPT] = ALPHABET_BOLD_SCRIPT,
        [ALPHABET_FRAKTUR] = ALPHABET_BOLD_FRAKTUR,
        [ALPHABET_SANS] = ALPHABET_SANS_BOLD,
        [ALPHABET_SANS_ITALIC] = ALPHABET_SANS_BOLD_ITALIC,
    };
    return bold[alphabet] ? bold[alphabet] : alphabet;
}

static const CodePoint raisable[] =
    U"0123456789+−-=()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVWβγδθφχ";
static const CodePoint raised[] =
    U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᵝᵞᵟᶿᵠᵡ";
static const CodePoint lowerable[] = U"0123456789+−-=()aehijklmnoprstuvxβγρφχ";
static const CodePoint lowered[] = U"₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ";
_Static_assert(sizeof raisable == sizeof raised && sizeof lowerable == sizeof lowered, "pairs");

static CodePoint translate(CodePoint character, const CodePoint *from, const CodePoint *to)
{
    size_t index;
    return is_among(character, from, &index) ? to[index] : 0;
}

CodePoint character_superscript(CodePoint character)
{
    return translate(character, raisable, raised);
}

CodePoint character_subscript(CodePoint character)
{
    return translate(character, lowerable, lowered);
}

CodePoint character_without_script(CodePoint character, bool *is_raised)
{
    if (character < 0x80)
        return 0;
    CodePoint plain = translate(character, raised, raisable);
    *is_raised = plain != 0;
    return plain ? plain : translate(character, lowered, lowerable);
}

CodePoint character_without_mark(CodePoint character, CodePoint *mark)
{
    CodePoint parts[DECOMPOSITION_LENGTH];
    if (code_point_decompose(character, DECOMPOSE_ONCE, parts) != 2 ||
        !code_point_is_mark(parts[1]))
        return 0;
    *mark = parts[1];
    return parts[0];
}
