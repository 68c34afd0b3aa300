#include "notation/latex/write/spelling.h"

#include "notation/characters.h"
#include "notation/latex/symbols.h"
#include "notation/latex/writer.h"
#include "text/code_point.h"
#include "text/escape.h"

void latex_put(LatexPen *pen, const char *text)
{
    if (!*text)
        return;
    if (pen->wants_blank || (pen->after_word && is_ascii_alphanumeric(*text)))
        buffer_add_byte(pen->output, ' ');
    if (pen->takes_optional && (*text == '[' || *text == '*'))
        buffer_add_string(pen->output, "{}");
    size_t length = strlen(text), start = length;
    buffer_add(pen->output, (Slice){text, length});
    while (start > 0 && is_ascii_letter(text[start - 1]))
        start--;
    *pen = (LatexPen){pen->output, start > 0 && start < length && text[start - 1] == '\\', false,
                      false};
}

void latex_put_length(LatexPen *pen, Length length)
{
    buffer_add_decimal(pen->output, length, 3);
    buffer_add_string(pen->output, "em");
    pen->after_word = false;
}

static void put_name(LatexPen *pen, const char *prefix, const char *name)
{
    latex_put(pen, prefix);
    buffer_add_string(pen->output, name);
    pen->after_word = is_ascii_letter(*name);
}

/* For the characters that have no standard name, or whose name needs help in math. */
static const char *stand_in(CodePoint character)
{
    /* clang-format off */
    static const struct {
        CodePoint character;
        const char *latex;
    } stand_ins[] = {
        {U'−', "-"}, {U'∗', "*"}, {U'·', "\\cdot"}, {U'∙', "\\bullet"}, {U'∶', ":"},
        {U'⋅', "\\cdot"}, {U'⧵', "\\setminus"}, {U'∕', "/"}, {U'⁄', "/"}, {U'⊥', "\\bot"},
        {U'″', "\\prime\\prime"}, {U'‴', "\\prime\\prime\\prime"},
        {U'⁗', "\\prime\\prime\\prime\\prime"}, {U'°', "{}^\\circ"}, {U'℃', "{}^\\circ\\mathrm{C}"},
        {U'≔', "\\mathrel{:=}"}, {U'≕', "\\mathrel{=:}"}, {U'⩴', "\\mathrel{::=}"},
        {U'∷', "\\mathrel{::}"}, {U'≝', "\\overset{\\mathrm{def}}{=}"}, {U'≟', "\\overset{?}{=}"},
        {U'≙', "\\overset{\\wedge}{=}"}, {U'∸', "\\mathbin{\\dot{-}}"}, {U'∆', "\\Delta"},
        {U'⟦', "[\\![" }, {U'⟧', "]\\!]"}, {U'⟪', "\\langle\\!\\langle"},
        {U'⟫', "\\rangle\\!\\rangle"}, {0x3008, "\\langle"}, {0x3009, "\\rangle"},
        {U'⦀', "|\\!|\\!|"}, {U'∯', "\\oint\\!\\!\\!\\oint"}, {U'∰', "\\oint\\!\\!\\!\\oint\\!\\!\\!\\oint"},
        {U'∲', "\\oint"}, {U'∳', "\\oint"}, {U'⨅', "\\mathop{\\sqcap}"}, {U'⨉', "\\mathop{\\times}"},
        {U'⨯', "\\times"}, {U'⫽', "\\mathbin{/\\!/}"}, {U'∎', "\\blacksquare"}, {U'⌀', "\\varnothing"},
        {U'↤', "\\mathrel{\\leftarrow\\!\\shortmid}"}, {U'⋰', "\\mathinner{{}_{\\cdot}{\\cdot}{}^{\\cdot}}"},
        {U'⫫', "\\mathrel{\\perp\\!\\!\\!\\perp}"}, {U'ⅆ', "\\mathrm{d}"}, {U'ⅅ', "\\mathrm{D}"},
        {U'ⅇ', "\\mathrm{e}"}, {U'ⅈ', "\\mathrm{i}"}, {U'ⅉ', "\\mathrm{j}"}, {U'µ', "\\mu"},
        {U'ɛ', "\\varepsilon"}, {U'ο', "o"}, {U'ϴ', "\\Theta"}, {U'ϒ', "\\Upsilon"}, {U'Å', "\\text{\\AA}"},
        {U'Α', "\\mathrm{A}"}, {U'Β', "\\mathrm{B}"}, {U'Ε', "\\mathrm{E}"}, {U'Ζ', "\\mathrm{Z}"},
        {U'Η', "\\mathrm{H}"}, {U'Ι', "\\mathrm{I}"}, {U'Κ', "\\mathrm{K}"}, {U'Μ', "\\mathrm{M}"},
        {U'Ν', "\\mathrm{N}"}, {U'Ο', "\\mathrm{O}"}, {U'Ρ', "\\mathrm{P}"}, {U'Τ', "\\mathrm{T}"},
        {U'Χ', "\\mathrm{X}"}, {U'¯', "\\overline{\\phantom{x}}"}, {U'‾', "\\overline{\\phantom{x}}"},
        {U'ˆ', "\\hat{}"}, {U'˜', "\\tilde{}"}, {U'˙', "\\dot{}"}, {U'‐', "\\text{-}"}, {U'―', "\\text{---}"},
        {U'\\', "\\backslash"}, {U'^', "\\text{\\textasciicircum}"}, {U'~', "\\text{\\textasciitilde}"},
        {U'"', "\\text{”}"}, {U'\'', "\\text{'}"}, {U'`', "\\text{`}"},
        {U'-', "\\text{-}"}, {U' ', "\\ "}, {0xA0, "\\ "},
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(stand_ins); i++)
        if (stand_ins[i].character == character)
            return stand_ins[i].latex;
    return NULL;
}

static bool is_plain(CodePoint character)
{
    return character < 0x80 && (is_ascii_alphanumeric((int)character) ||
                                (character && strchr("+=<>()[]|/.,;:!?@*", (int)character)));
}

static const LatexSymbol *standard_symbol(CodePoint character)
{
    const LatexSymbol *symbol = latex_symbol_for(character);
    return symbol && symbol->origin == LATEX_STANDARD ? symbol : NULL;
}

const char *latex_accent(CodePoint mark, bool is_wide)
{
    /* clang-format off */
    static const struct {
        CodePoint mark;
        const char *narrow, *wide;
    } accents[] = {
        {0x300, "\\grave{", NULL}, {0x301, "\\acute{", NULL}, {0x302, "\\hat{", "\\widehat{"},
        {0x303, "\\tilde{", "\\widetilde{"}, {0x304, "\\bar{", "\\overline{"},
        {0x305, "\\overline{", NULL}, {0x306, "\\breve{", NULL}, {0x307, "\\dot{", NULL},
        {0x308, "\\ddot{", NULL}, {0x30A, "\\mathring{", NULL}, {0x30C, "\\check{", NULL},
        {0x20D7, "\\vec{", "\\overrightarrow{"}, {0x20D6, "\\overleftarrow{", NULL},
        {0x20E1, "\\overleftrightarrow{", NULL}, {0x20DB, "\\dddot{", NULL},
        {0x20DC, "\\ddddot{", NULL}, {0x20D0, "\\overset{\\leftharpoonup}{", NULL},
        {0x20D1, "\\overset{\\rightharpoonup}{", NULL}, {0x30B, "\\overset{\\prime\\prime}{", NULL},
        {0x331, "\\underline{", NULL}, {0x332, "\\underline{", NULL},
        {0x330, "\\underset{\\sim}{", NULL}, {0x323, "\\underset{\\cdot}{", NULL},
        {0x327, "\\underset{,}{", NULL}, {0x20EF, "\\underrightarrow{", NULL},
        {0x20EE, "\\underleftarrow{", NULL}, {0x34D, "\\underleftrightarrow{", NULL},
        {U'⏞', "\\overbrace{", NULL}, {U'⎴', "\\overbrace{", NULL}, {U'⏜', "\\overbrace{", NULL},
        {U'⏟', "\\underbrace{", NULL}, {U'⎵', "\\underbrace{", NULL}, {U'⏝', "\\underbrace{", NULL},
        {NEGATION_SLASH, "\\not{", NULL},
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(accents); i++)
        if (accents[i].mark == mark)
            return accents[i].wide && is_wide ? accents[i].wide : accents[i].narrow;
    return NULL;
}

/* Whether LaTeX's own table for UTF-8 input has it. */
static bool is_text_character(CodePoint character)
{
    return character < 0x180 || (character >= U'–' && character <= U'…');
}

static bool is_known(CodePoint character)
{
    CodePoint mark = 0;
    if (is_plain(character) || stand_in(character) || standard_symbol(character))
        return true;
    CodePoint base = character_without_mark(character, &mark);
    return base && latex_accent(mark, false) && is_known(base);
}

static void put_character(LatexPen *pen, CodePoint character, bool is_italic);

static void put_marked(LatexPen *pen, CodePoint base, CodePoint mark, bool is_italic)
{
    bool is_slash = base && mark == NEGATION_SLASH;
    latex_put(pen, is_slash ? "\\not" : latex_accent(mark, false));
    if (base)
        put_character(pen, base, is_italic);
    latex_put(pen, is_slash ? "" : "}");
}

static void put_character(LatexPen *pen, CodePoint character, bool is_italic)
{
    char bytes[UTF8_MAX_LENGTH + 1] = {0};
    utf8_encode(character, bytes);
    const char *spelled = is_plain(character) ? bytes : stand_in(character);
    const LatexSymbol *symbol = spelled ? NULL : standard_symbol(character);
    Alphabet alphabet = ALPHABET_UPRIGHT;
    CodePoint plain = alphabet_plain(character, &alphabet);
    if (spelled) {
        latex_put(pen, spelled);
    } else if (symbol) {
        bool is_capital = character >= U'Α' && character <= U'Ω';
        put_name(pen, is_capital && is_italic ? "\\var" : "\\", symbol->name);
    } else if (alphabet != ALPHABET_UPRIGHT) {
        char letter[UTF8_MAX_LENGTH + 1] = {0};
        utf8_encode(plain, letter);
        latex_put_symbol(pen, &(Notation){.variety = alphabet & 0xF, .text = letter},
                         ALPHABET_ITALIC);
    } else if (!is_text_character(character) && is_known(character)) {
        CodePoint mark = 0, base = character_without_mark(character, &mark);
        put_marked(pen, base, mark, is_italic);
    } else if (character_blank_width(character) >= 0) {
        latex_put(pen, character_blank_width(character) > 0 ? "\\," : "");
    } else {
        latex_put(pen, is_italic ? "\\textit{" : "\\text{");
        latex_put_words(pen, slice_of(bytes));
        latex_put(pen, "}");
    }
}

/* The combining mark at `at`, if LaTeX has an accent for it; otherwise 0. */
static CodePoint accent_at(Slice text, size_t at)
{
    CodePoint mark = utf8_first(slice_after(text, at));
    return code_point_is_mark(mark) && latex_accent(mark, false) ? mark : 0;
}

static void put_characters(LatexPen *pen, Slice text, bool is_italic)
{
    for (size_t at = 0; at < text.length;) {
        CodePoint character = utf8_next(text, &at);
        if (accent_at(text, at))
            put_marked(pen, character, utf8_next(text, &at), is_italic);
        else if (code_point_is_mark(character) && latex_accent(character, false))
            put_marked(pen, 0, character, is_italic);
        else
            put_character(pen, character, is_italic);
    }
}

/* amssymb has script and double-struck letters only as capitals; others would print as signs. */
static const char *alphabet_command(Alphabet alphabet, bool is_capitals, bool *is_bold)
{
    static const struct {
        const char *capitals, *others;
        bool is_bold;
    } commands[ALPHABET_COUNT] = {
        [ALPHABET_UPRIGHT] = {"\\mathrm{", "\\mathrm{", false},
        [ALPHABET_ITALIC] = {"\\mathit{", "\\mathit{", false},
        [ALPHABET_BOLD] = {"\\mathbf{", "\\mathbf{", false},
        [ALPHABET_BOLD_ITALIC] = {NULL, NULL, true},
        [ALPHABET_SCRIPT] = {"\\mathcal{", "\\mathit{", false},
        [ALPHABET_BOLD_SCRIPT] = {"\\mathcal{", "\\mathit{", true},
        [ALPHABET_FRAKTUR] = {"\\mathfrak{", "\\mathfrak{", false},
        [ALPHABET_BOLD_FRAKTUR] = {"\\mathfrak{", "\\mathfrak{", true},
        [ALPHABET_DOUBLE_STRUCK] = {"\\mathbb{", "\\mathbf{", false},
        [ALPHABET_SANS] = {"\\mathsf{", "\\mathsf{", false},
        [ALPHABET_SANS_BOLD] = {"\\mathsf{", "\\mathsf{", true},
        [ALPHABET_SANS_ITALIC] = {"\\mathsf{", "\\mathsf{", false},
        [ALPHABET_SANS_BOLD_ITALIC] = {"\\mathsf{", "\\mathsf{", true},
        [ALPHABET_MONOSPACE] = {"\\mathtt{", "\\mathtt{", false},
    };
    *is_bold = commands[alphabet].is_bold;
    return is_capitals ? commands[alphabet].capitals : commands[alphabet].others;
}

void latex_put_symbol(LatexPen *pen, const Notation *symbol, Alphabet within)
{
    Slice text = slice_of(symbol->text);
    Alphabet alphabet = symbol->variety;
    size_t letters = 0, capitals = 0, digits = 0;
    for (size_t i = 0; i < text.length; i++) {
        letters += is_ascii_letter(text.bytes[i]);
        capitals += text.bytes[i] >= 'A' && text.bytes[i] <= 'Z';
        digits += is_ascii_digit(text.bytes[i]);
    }
    bool is_bold;
    const char *command = alphabet_command(alphabet, capitals == letters && !digits, &is_bold);
    bool is_usual = letters ? alphabet == within && (within != ALPHABET_ITALIC || letters == 1)
                            : !digits || alphabet <= ALPHABET_ITALIC;
    if (is_usual) {
        is_bold |= alphabet == ALPHABET_BOLD;
        command = NULL;
    }
    if (alphabet == ALPHABET_DOUBLE_STRUCK && slice_is(text, "k")) {
        latex_put(pen, "\\Bbbk");
        return;
    }
    latex_put(pen, is_bold ? "\\boldsymbol{" : "");
    latex_put(pen, command ? command : "");
    put_characters(pen, text, alphabet == ALPHABET_ITALIC || alphabet == ALPHABET_BOLD_ITALIC);
    latex_put(pen, command ? "}" : "");
    latex_put(pen, is_bold ? "}" : "");
}

static bool loses_alphabet(CodePoint character, Alphabet alphabet)
{
    CodePoint plain = alphabet_plain(character, &alphabet);
    if (stand_in(character) || (character >= 0x80 && standard_symbol(character)) || plain >= 0x80)
        return false;
    if (alphabet == ALPHABET_DOUBLE_STRUCK)
        return is_ascii_digit((int)plain) || (plain >= 'a' && plain <= 'z' && plain != 'k');
    return (alphabet == ALPHABET_SCRIPT || alphabet == ALPHABET_BOLD_SCRIPT) && plain >= 'a' &&
           plain <= 'z';
}

const Notation *latex_find_lost_alphabet(const Notation *notation)
{
    if (notation && notation->kind == NOTATION_SYMBOL) {
        Slice text = slice_of(notation->text);
        for (size_t at = 0; at < text.length;)
            if (loses_alphabet(utf8_next(text, &at), notation->variety))
                return notation;
        return NULL;
    }
    const Notation *found = NULL;
    for (size_t i = 0; notation && !found && i < notation->count; i++)
        found = latex_find_lost_alphabet(notation->children[i]);
    return found;
}

AtomClass latex_spelled_class(const Notation *symbol)
{
    Slice text = slice_of(symbol->text);
    if (slice_ends_with(text, "\u0338"))
        return symbol->atom_class;
    CodePoint character = utf8_only(text);
    return character == '-' ? ATOM_ORDINARY : character_class(character);
}

/* Writes one character, with any marks, as math within text. */
static void put_as_math(LatexPen *pen, CodePoint character, Slice marks)
{
    bool is_raised = false;
    CodePoint script = character_without_script(character, &is_raised);
    Alphabet alphabet = ALPHABET_UPRIGHT;
    Buffer text = {0};
    buffer_add_code_point(&text, script ? script : alphabet_plain(character, &alphabet));
    buffer_add(&text, marks);
    latex_put(pen, !script ? "${" : is_raised ? "$^{" : "$_{");
    latex_put_symbol(pen, &(Notation){.variety = alphabet & 0xF, .text = buffer_string(&text)},
                     ALPHABET_ITALIC);
    latex_put(pen, "}$");
    buffer_free(&text);
}

static bool is_math_character(CodePoint character)
{
    bool is_raised;
    Alphabet alphabet;
    return !is_text_character(character) && (character_without_script(character, &is_raised) ||
                                             is_known(alphabet_plain(character, &alphabet)));
}

void latex_put_words(LatexPen *pen, Slice text)
{
    size_t written = 0;
    for (size_t at = 0; at < text.length;) {
        size_t start = at;
        CodePoint character = utf8_next(text, &at);
        size_t end = at;
        while (accent_at(text, at))
            utf8_next(text, &at);
        Length blank = character > 0xA0 ? character_blank_width(character) : -1;
        if (blank < 0 && at == end && !is_math_character(character))
            continue;
        add_latex_escaped(pen->output, (Slice){text.bytes + written, start - written});
        written = at;
        if (blank >= 0)
            buffer_add_string(pen->output, blank > 0 ? " " : "");
        else
            put_as_math(pen, character, (Slice){text.bytes + end, at - end});
    }
    add_latex_escaped(pen->output, slice_after(text, written));
}

const char *latex_delimiter(const Notation *symbol)
{
    static const char *const delimiters[][2] = {
        {"(", "("},
        {")", ")"},
        {"[", "["},
        {"]", "]"},
        {"{", "\\{"},
        {"}", "\\}"},
        {"|", "|"},
        {"∣", "|"},
        {"‖", "\\|"},
        {"∥", "\\|"},
        {"/", "/"},
        {"\\", "\\backslash"},
        {"⟨", "\\langle"},
        {"⟩", "\\rangle"},
        {"⌊", "\\lfloor"},
        {"⌋", "\\rfloor"},
        {"⌈", "\\lceil"},
        {"⌉", "\\rceil"},
        {"⟮", "\\lgroup"},
        {"⟯", "\\rgroup"},
        {"↑", "\\uparrow"},
        {"↓", "\\downarrow"},
        {"⇑", "\\Uparrow"},
        {"⇓", "\\Downarrow"},
        {"↕", "\\updownarrow"},
        {"⇕", "\\Updownarrow"},
    };
    if (!symbol)
        return ".";
    for (size_t i = 0; symbol->kind == NOTATION_SYMBOL && i < COUNT_OF(delimiters); i++)
        if (strcmp(symbol->text, delimiters[i][0]) == 0)
            return delimiters[i][1];
    return NULL;
}
