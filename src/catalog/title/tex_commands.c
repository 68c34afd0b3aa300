/* The text commands that titles use, and the macros that a preamble adds to them. */
#include "catalog/title/tex.h"

/* clang-format off */
static const char *const accents[][2] = {
    {"`", "\u0300`"}, {"'", "\u0301´"}, {"^", "\u0302^"}, {"~", "\u0303~"}, {"=", "\u0304¯"},
    {"u", "\u0306˘"}, {".", "\u0307˙"}, {"\"", "\u0308¨"}, {"h", "\u0309"}, {"r", "\u030A˚"},
    {"H", "\u030B˝"}, {"v", "\u030Cˇ"}, {"d", "\u0323"}, {"c", "\u0327¸"}, {"k", "\u0328˛"},
    {"b", "\u0331"}, {"t", "\u0361"}, {"textcommabelow", "\u0326"}, {"cb", "\u0326"},
};

static const char *const symbols[][2] = {
    {"aa", "å"}, {"AA", "Å"}, {"ae", "æ"}, {"AE", "Æ"}, {"oe", "œ"}, {"OE", "Œ"}, {"o", "ø"},
    {"O", "Ø"}, {"l", "ł"}, {"L", "Ł"}, {"ss", "ß"}, {"SS", "SS"}, {"i", "ı"}, {"j", "ȷ"},
    {"dh", "ð"}, {"DH", "Ð"}, {"dj", "đ"}, {"DJ", "Đ"}, {"th", "þ"}, {"TH", "Þ"}, {"ng", "ŋ"},
    {"NG", "Ŋ"}, {"ij", "ĳ"}, {"IJ", "Ĳ"}, {"cprime", "ʹ"}, {"cdprime", "ʺ"},
    {" ", " "}, {"\n", " "}, {"\\", " "}, {",", " "}, {";", " "}, {":", " "}, {"quad", " "},
    {"qquad", " "}, {"space", " "}, {"thinspace", " "}, {"enspace", " "}, {"newline", " "},
    {"par", " "}, {"linebreak", " "}, {"break", " "}, {"hfill", " "}, {"hfil", " "},
    {"nobreakspace", " "}, {"xspace", " "}, {"-", ""}, {"/", ""}, {"!", ""}, {"@", ""},
    {"textendash", "–"}, {"endash", "–"}, {"dash", "–"}, {"textemdash", "—"}, {"emdash", "—"},
    {"Dash", "—"}, {"hyphen", "-"}, {"hyph", "-"}, {"slash", "/"}, {"textminus", "−"},
    {"dots", "…"}, {"ldots", "…"}, {"textellipsis", "…"},
    {"lq", "‘"}, {"rq", "’"}, {"textquoteleft", "‘"}, {"textquoteright", "’"},
    {"textquotedblleft", "“"}, {"textquotedblright", "”"}, {"textquotesingle", "'"},
    {"textquotedbl", "\""}, {"dq", "\""}, {"glqq", "„"}, {"grqq", "“"}, {"glq", "‚"}, {"grq", "‘"},
    {"quotedblbase", "„"}, {"quotesinglbase", "‚"}, {"guillemotleft", "«"}, {"guillemetleft", "«"},
    {"guillemotright", "»"}, {"guillemetright", "»"}, {"flqq", "«"}, {"frqq", "»"}, {"og", "«"},
    {"fg", "»"}, {"guilsinglleft", "‹"}, {"guilsinglright", "›"}, {"textexclamdown", "¡"},
    {"textquestiondown", "¿"}, {"textbackslash", "\\"}, {"bs", "\\"}, {"textbraceleft", "{"},
    {"textbraceright", "}"}, {"lbrace", "{"}, {"rbrace", "}"}, {"lbrack", "["}, {"rbrack", "]"},
    {"textless", "<"}, {"less", "<"}, {"textgreater", ">"}, {"greater", ">"}, {"textbar", "|"},
    {"textunderscore", "_"}, {"textasciitilde", "~"}, {"textasciicircum", "^"},
    {"textasciigrave", "`"}, {"textasciiacute", "´"}, {"textdollar", "$"}, {"textpercent", "%"},
    {"textampersand", "&"}, {"textasteriskcentered", "*"}, {"textbullet", "•"},
    {"textperiodcentered", "·"}, {"S", "§"}, {"textsection", "§"}, {"P", "¶"},
    {"textparagraph", "¶"}, {"dag", "†"}, {"textdagger", "†"}, {"ddag", "‡"},
    {"textdaggerdbl", "‡"}, {"pounds", "£"}, {"textsterling", "£"}, {"euro", "€"},
    {"texteuro", "€"}, {"textcent", "¢"}, {"textyen", "¥"}, {"textdegree", "°"}, {"degree", "°"},
    {"textcelsius", "°C"}, {"textperthousand", "‰"}, {"textnumero", "№"}, {"textonehalf", "½"},
    {"textonequarter", "¼"}, {"textthreequarters", "¾"}, {"texttwosuperior", "²"},
    {"textthreesuperior", "³"}, {"textordfeminine", "ª"}, {"textordmasculine", "º"},
};

static const char *const logos[][2] = {
    {"TeX", "TeX"}, {"LaTeX", "LaTeX"}, {"LaTeXe", "LaTeX2ε"}, {"BibTeX", "BibTeX"},
    {"AmSTeX", "AMS-TeX"}, {"AMSTeX", "AMS-TeX"}, {"AMSTEX", "AMS-TeX"}, {"AmSLaTeX", "AMS-LaTeX"},
    {"AMSLaTeX", "AMS-LaTeX"}, {"AmS", "AMS"}, {"MF", "METAFONT"}, {"MP", "MetaPost"},
    {"eTeX", "ε-TeX"}, {"TUB", "TUGboat"}, {"PS", "PostScript"}, {"Cpp", "C++"}, {"CC", "C++"},
    {"copyright", "©"}, {"textcopyright", "©"}, {"textregistered", "®"}, {"texttrademark", "™"},
};

/* These change only the look of what follows. A command that is not listed but has an argument,
 * such as \mkbibemph, vanishes just the same. */
static const char silent[] =
    "em it bf rm sf tt sc sl cal mit bfseries mdseries itshape scshape slshape upshape rmfamily "
    "sffamily ttfamily normalfont tiny scriptsize footnotesize small normalsize large Large LARGE "
    "huge Huge smc SMC ssf manfnt manual cyr boldmath emph textit textbf textrm textsf texttt "
    "textsc textsl textup textnormal text mbox hbox relax protect ignorespaces noindent "
    "nobreak allowbreak leavevmode null strut frenchspacing displaystyle textstyle scriptstyle "
    "left right negthinspace begingroup endgroup bgroup egroup";

static const char dimensions[] = "kern mkern hskip vskip mskip raise lower spacefactor penalty";

/* These vanish with their first argument. */
static const char muting[] =
    "noopsort noop sortnoop SortNoop NOOP label index footnote thanks hspace vspace phantom "
    "hphantom vphantom color textcolor href foreignlanguage selectlanguage raisebox hyphenation "
    "fontfamily fontencoding begin end";

static const struct {
    const char *name;
    TexCommand command;
} others[] = {
    {"enquote", {TEX_MACRO, "“#1”", 1, NULL}},
    {"mkbibquote", {TEX_MACRO, "“#1”", 1, NULL}},
    {"mkbibparens", {TEX_MACRO, "(#1)", 1, NULL}},
    {"mkbibbrackets", {TEX_MACRO, "[#1]", 1, NULL}},
    {"cite", {TEX_MACRO, "[#1]", 1, NULL}},
    {"cs", {TEX_MACRO, "\\textbackslash#1", 1, NULL}},
    {"ensuremath", {TEX_MACRO, "$#1$", 1, NULL}},
    {"texorpdfstring", {TEX_MACRO, "#1", 2, NULL}},
    {"discretionary", {TEX_MACRO, "#3", 3, NULL}},
    {"frac", {TEX_MACRO, "(#1)/(#2)", 2, NULL}},
    {"nicefrac", {TEX_MACRO, "#1/#2", 2, NULL}},
    {"SI", {TEX_MACRO, "#1 #2", 2, NULL}},
    {"symbol", {TEX_MACRO, "\\char#1", 1, NULL}},
    {"unskip", {.action = TEX_UNSKIP}},
    {"char", {.action = TEX_CHARACTER}},
    {"verb", {.action = TEX_VERBATIM}},
    {"url", {.action = TEX_VERBATIM}},
    {"path", {.action = TEX_VERBATIM}},
    {"textsuperscript", {.action = TEX_RAISE}},
    {"textsubscript", {.action = TEX_LOWER}},
};
/* clang-format on */

static void define(Tex *tex, Slice name, TexCommand command)
{
    uint32_t number = intern(&tex->names, name);
    if (number == tex->commands.count)
        vector_push(&tex->commands, command);
    else
        tex->commands.items[number] = command;
}

static void define_pairs(Tex *tex, const char *const pairs[][2], size_t count, TexAction action)
{
    for (size_t i = 0; i < count; i++)
        define(tex, slice_of(pairs[i][0]), (TexCommand){.action = action, .text = pairs[i][1]});
}

static void define_all(Tex *tex, const char *names, TexCommand command)
{
    for (Slice rest = slice_of(names); rest.length;)
        define(tex, slice_split(&rest, ' '), command);
}

const TexCommand *tex_find(Tex *tex, Slice name)
{
    if (tex->built_in == 0) {
        define_pairs(tex, accents, COUNT_OF(accents), TEX_ACCENT);
        define_pairs(tex, symbols, COUNT_OF(symbols), TEX_SYMBOL);
        define_pairs(tex, logos, COUNT_OF(logos), TEX_LOGO);
        define_all(tex, silent, (TexCommand){.action = TEX_SYMBOL, .text = ""});
        define_all(tex, dimensions, (TexCommand){.action = TEX_DIMENSION});
        define_all(tex, muting, (TexCommand){.action = TEX_MACRO, .text = "", .parameters = 1});
        for (size_t i = 0; i < COUNT_OF(others); i++)
            define(tex, slice_of(others[i].name), others[i].command);
        tex->built_in = tex->commands.count;
    }
    uint32_t number = interner_find(&tex->names, name);
    return number == NOT_INTERNED ? NULL : &tex->commands.items[number];
}

/* Reads "#1#2" or "#1\stop" before a \def's body. Other shapes are not simple, and fail. */
static bool take_def_parameters(Tex *tex, Slice *rest, TexCommand *macro)
{
    while (rest->length >= 2 && rest->bytes[0] == '#' && is_ascii_digit(rest->bytes[1])) {
        macro->parameters++;
        *rest = slice_after(*rest, 2);
    }
    if (macro->parameters && slice_starts_with(*rest, "\\")) {
        const char *start = rest->bytes;
        *rest = slice_after(*rest, 1);
        tex_take_name(rest);
        macro->terminator =
            arena_copy_slice(&tex->definitions, slice_between(start, rest->bytes)).bytes;
    }
    return macro->parameters <= 9;
}

/* Reads what follows \def or \newcommand. */
static bool read_definition(Tex *tex, Slice *rest, bool replaces)
{
    *rest = slice_after(*rest, slice_starts_with(*rest, "*"));
    Slice name = slice_trim(tex_take_argument(rest));
    TexCommand macro = {.action = TEX_MACRO};
    tex_skip_blanks(rest);
    if (rest->length >= 3 && rest->bytes[0] == '[' && is_ascii_digit(rest->bytes[1])) {
        macro.parameters = (unsigned)(rest->bytes[1] - '0');
        *rest = slice_after(*rest, 3);
    } else if (!take_def_parameters(tex, rest, &macro)) {
        return false;
    }
    tex_skip_blanks(rest);
    if (!slice_starts_with(name, "\\") || !slice_starts_with(*rest, "{"))
        return false;
    name = slice_after(name, 1);
    macro.text = arena_copy_slice(&tex->definitions, tex_take_argument(rest)).bytes;
    /* A preamble that defines a built-in name is mostly drawing it, with boxes and kerns. */
    const TexCommand *known = tex_find(tex, name);
    bool is_built_in = known && (size_t)(known - tex->commands.items) < tex->built_in;
    if (!known || (replaces && !(is_built_in && strchr(macro.text, '\\'))))
        define(tex, name, macro);
    return true;
}

void tex_read_preamble(Tex *tex, Slice preamble, MathParts *math)
{
    static const char *const definers[] = {"def",           "gdef",         "edef",
                                           "newcommand",    "renewcommand", "DeclareRobustCommand",
                                           "providecommand"};
    for (const char *start; (start = slice_find(preamble, "\\"));) {
        preamble = slice_after(preamble, (size_t)(start + 1 - preamble.bytes));
        Slice name = tex_take_name(&preamble);
        for (size_t i = 0; i < COUNT_OF(definers); i++)
            if (slice_is(name, definers[i]) &&
                read_definition(tex, &preamble, !slice_is(name, "providecommand")))
                math_define(math, slice_between(start, preamble.bytes));
    }
}

void tex_free(Tex *tex)
{
    interner_free(&tex->names);
    vector_free(&tex->commands);
    arena_free(&tex->definitions);
}
