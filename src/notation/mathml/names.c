#include "notation/mathml/names.h"

#include "notation/characters.h"
#include "text/code_point.h"

const char *const mathml_variants[ALPHABET_COUNT] = {"normal",
                                                     "italic",
                                                     "bold",
                                                     "bold-italic",
                                                     "script",
                                                     "bold-script",
                                                     "fraktur",
                                                     "bold-fraktur",
                                                     "double-struck",
                                                     "sans-serif",
                                                     "bold-sans-serif",
                                                     "sans-serif-italic",
                                                     "sans-serif-bold-italic",
                                                     "monospace"};

const EnclosureName mathml_enclosures[] = {
    {"box", ENCLOSE_BOX},
    {"left", ENCLOSE_LEFT},
    {"right", ENCLOSE_RIGHT},
    {"top", ENCLOSE_TOP},
    {"bottom", ENCLOSE_BOTTOM},
    {"circle", ENCLOSE_CIRCLE},
    {"updiagonalstrike", ENCLOSE_STRIKE_UP},
    {"downdiagonalstrike", ENCLOSE_STRIKE_DOWN},
    {"horizontalstrike", ENCLOSE_STRIKE_ACROSS},
    {"verticalstrike", ENCLOSE_STRIKE_UPRIGHT},
    {"roundedbox", ENCLOSE_BOX},
    {"actuarial", ENCLOSE_TOP | ENCLOSE_RIGHT},
    {"madruwb", ENCLOSE_BOTTOM | ENCLOSE_RIGHT},
    {"updiagonalarrow", ENCLOSE_STRIKE_UP},
    {"northeastarrow", ENCLOSE_STRIKE_UP},
    {0},
};

/* The first spelling of each is the one that is written. */
static const struct {
    CodePoint over, under;
    const CodePoint *spellings;
} accents[] = {
    {0x300, 0, U"`ˋ"},
    {0x301, 0, U"´ˊ"},
    {0x302, 0x32D, U"^ˆ⌢\u0302"},
    {0x303, 0x330, U"~˜∼\u0303"},
    {0x304, 0, U"¯ˉ\u0304"},
    {0x305, 0, U"‾_―—–−-\u0305\u0332"},
    {0, 0x332, U"_¯ˉ‾―—–−-\u0304\u0305"},
    {0x306, 0, U"˘"},
    {0x307, 0x323, U"˙.·⋅"},
    {0x308, 0x324, U"¨"},
    {0x30A, 0, U"˚"},
    {0x30B, 0, U"˝"},
    {0x30C, 0, U"ˇ"},
    {0, 0x327, U"¸"},
    {0x20D7, 0x20EF, U"→⟶\u20D7"},
    {0x20D6, 0x20EE, U"←⟵\u20D6"},
    {0x20E1, 0x34D, U"↔⟷\u20E1"},
    {0x20D0, 0x20ED, U"↼"},
    {0x20D1, 0x20EC, U"⇀"},
    {U'⏞', U'⏞', U"⏞︷"},
    {U'⏟', U'⏟', U"⏟︸"},
    {U'⏜', U'⏜', U"⏜︵"},
    {U'⏝', U'⏝', U"⏝︶"},
    {U'⎴', U'⎴', U"⎴"},
    {U'⎵', U'⎵', U"⎵"},
};

CodePoint mathml_accent_of_mark(CodePoint mark)
{
    for (size_t i = 0; i < COUNT_OF(accents); i++)
        if (accents[i].over == mark || accents[i].under == mark)
            return accents[i].spellings[0];
    return mark;
}

CodePoint mathml_mark_of_accent(CodePoint accent, bool is_below)
{
    for (size_t i = 0; i < COUNT_OF(accents); i++) {
        CodePoint mark = is_below ? accents[i].under : accents[i].over;
        for (const CodePoint *spelling = accents[i].spellings; mark && *spelling; spelling++)
            if (*spelling == accent)
                return mark;
    }
    return code_point_is_mark(accent) ? accent : 0;
}
