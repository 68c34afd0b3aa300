/* Commands that are written in terms of the others: from LaTeX and amsmath, and the everyday ones
 * of mathtools, physics, braket, siunitx and Wikipedia's texvc. */
#include "notation/latex/read/parser.h"

static bool next_is(Parser *parser, const char *text)
{
    Token token = latex_take_raw(parser);
    latex_unread(parser, token);
    return token_is(token, text);
}

/* A template that may have a star, which only asks for brackets of another size. */
static void read_starred(Parser *parser, const LatexCommand *command)
{
    latex_accept(parser, "*");
    latex_template(parser, command);
}

static bool has_bar(Tokens tokens)
{
    for (size_t i = 0; i < tokens.count; i++)
        if (token_is(tokens.items[i], "|"))
            return true;
    return false;
}

/* \braket{a|b}, \braket{a}{b} or \braket{a}; the last is ⟨a⟩, as the braket package has it. */
static void read_braket(Parser *parser, const LatexCommand *command)
{
    (void)command;
    latex_accept(parser, "*");
    Tokens parts[2] = {latex_take_argument(parser)};
    if (!has_bar(parts[0]) && token_is(latex_peek_raw(parser), "{"))
        parts[1] = latex_take_argument(parser);
    latex_insert(parser,
                 parts[1].items ? "\\left\\langle#1\\middle|#2\\right\\rangle"
                                : "\\left\\langle#1\\right\\rangle",
                 parts);
}

static void read_expectation(Parser *parser, const LatexCommand *command)
{
    (void)command;
    latex_accept(parser, "*");
    Tokens parts[2] = {latex_take_argument(parser)};
    if (token_is(latex_peek_raw(parser), "{"))
        parts[1] = latex_take_argument(parser);
    latex_insert(parser, parts[1].items ? "\\mel{#2}{#1}{#2}" : "\\left\\langle#1\\right\\rangle",
                 parts);
}

/* \dv[n]{f}{x}, \dv{x} or \pdv{f}{x}{y}. `text` is the sign of the differential. */
static void read_derivative(Parser *parser, const LatexCommand *command)
{
    static const char *const forms[2][3] = {
        {"\\frac{#5}{#5#1}", "\\frac{#5#1}{#5#2}", "\\frac{#5^2#1}{#5#2\\,#5#3}"},
        {"\\frac{#5^{#4}}{#5#1^{#4}}", "\\frac{#5^{#4}#1}{#5#2^{#4}}",
         "\\frac{#5^{#4}#1}{#5#2\\,#5#3}"},
    };
    Token sign = {slice_of(command->text), parser->command.offset, TOKEN_COMMAND, true};
    Tokens parts[5] = {[3] = latex_take_optional(parser), [4] = {&sign, 1}};
    size_t count = 0;
    do
        parts[count++] = latex_take_argument(parser);
    while (count < (size_t)command->value && next_is(parser, "{"));
    latex_insert(parser, forms[parts[3].items != NULL][count - 1], parts);
}

static void read_differential(Parser *parser, const LatexCommand *command)
{
    (void)command;
    Tokens power = latex_take_optional(parser);
    latex_insert(parser, power.items ? "\\mathop{}\\!\\upd^{#1}" : "\\mathop{}\\!\\upd", &power);
}

/* Numbers and units */

static bool is_exponent_letter(Token token)
{
    return token.kind == TOKEN_CHARACTER && strchr("eEdD", token.text.bytes[0]);
}

static void read_number(Parser *parser, const LatexCommand *command)
{
    (void)command;
    latex_take_optional(parser);
    Tokens number = latex_take_argument(parser);
    size_t at = 0;
    while (at < number.count && !is_exponent_letter(number.items[at]))
        at++;
    if (at == number.count) {
        latex_insert(parser, "\\ensuremath{#1}", &number);
        return;
    }
    Tokens parts[] = {{number.items, at}, {number.items + at + 1, number.count - at - 1}};
    latex_insert(parser, at ? "\\ensuremath{#1\\times10^{#2}}" : "\\ensuremath{10^{#2}}", parts);
}

/* A name that ends in a hyphen is a prefix. */
static const char *unit_symbol(Slice name, bool *is_prefix)
{
    static const char *const units[][2] = {
        {"atto-", "a"},    {"femto-", "f"},    {"pico-", "p"},          {"nano-", "n"},
        {"micro-", "µ"},   {"milli-", "m"},    {"centi-", "c"},         {"deci-", "d"},
        {"hecto-", "h"},   {"kilo-", "k"},     {"mega-", "M"},          {"giga-", "G"},
        {"tera-", "T"},    {"peta-", "P"},     {"metre", "m"},          {"meter", "m"},
        {"gram", "g"},     {"kilogram", "kg"}, {"second", "s"},         {"ampere", "A"},
        {"kelvin", "K"},   {"mole", "mol"},    {"candela", "cd"},       {"hertz", "Hz"},
        {"newton", "N"},   {"pascal", "Pa"},   {"joule", "J"},          {"watt", "W"},
        {"coulomb", "C"},  {"volt", "V"},      {"farad", "F"},          {"ohm", "Ω"},
        {"siemens", "S"},  {"weber", "Wb"},    {"tesla", "T"},          {"henry", "H"},
        {"lumen", "lm"},   {"lux", "lx"},      {"becquerel", "Bq"},     {"gray", "Gy"},
        {"sievert", "Sv"}, {"radian", "rad"},  {"steradian", "sr"},     {"litre", "L"},
        {"liter", "L"},    {"minute", "min"},  {"hour", "h"},           {"day", "d"},
        {"bar", "bar"},    {"bel", "B"},       {"decibel", "dB"},       {"electronvolt", "eV"},
        {"angstrom", "Å"}, {"percent", "%"},   {"degreeCelsius", "°C"}, {"celsius", "°C"},
    };
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        Slice entry = slice_of(units[i][0]);
        *is_prefix = slice_ends_with(entry, "-");
        entry.length -= *is_prefix;
        if (slice_equal(entry, name))
            return units[i][1];
    }
    return NULL;
}

static int read_unit_power(Parser *parser)
{
    return latex_accept(parser, "\\squared") ? 2 : latex_accept(parser, "\\cubed") ? 3 : 1;
}

/* Adds one factor, such as \per\kilo\metre\squared, if a factor is next. */
static bool read_named_unit(Parser *parser)
{
    Arena *arena = parser->arena;
    int power = latex_accept(parser, "\\per") ? -1 : 1;
    power *= latex_accept(parser, "\\square") ? 2 : latex_accept(parser, "\\cubic") ? 3 : 1;
    const char *parts[2] = {"", ""};
    bool is_prefix = true;
    for (size_t i = 0; i < COUNT_OF(parts) && is_prefix; i++) {
        Token token = latex_peek(parser);
        const char *symbol = token.kind == TOKEN_COMMAND
                                 ? unit_symbol(slice_after(token.text, 1), &is_prefix)
                                 : NULL;
        if (!symbol)
            break;
        parts[i] = symbol;
        latex_advance(parser);
    }
    if (!*parts[0] && power != 1)
        latex_fail(parser, latex_peek(parser).offset, "expected a unit");
    if (!*parts[0])
        return false;
    power *= read_unit_power(parser);
    Slice text = arena_format(&parser->state->scratch, "%s%s", parts[0], parts[1]);
    const Notation *unit = notation_symbol(arena, text, ATOM_ORDINARY, ALPHABET_UPRIGHT);
    Slice digits = arena_format(&parser->state->scratch, "%s%d", power < 0 ? "−" : "", abs(power));
    const Notation *exponent = notation_symbol(arena, digits, ATOM_ORDINARY, ALPHABET_UPRIGHT);
    latex_add(parser, power == 1 ? unit : notation_scripts(arena, unit, NULL, exponent));
    return true;
}

/* Named units, then whatever is left as upright math, where a full stop is a product. */
static void read_unit(Parser *parser, const LatexCommand *command)
{
    (void)command;
    latex_take_optional(parser);
    Tokens typed = latex_take_argument(parser);
    Token *tokens =
        arena_copy(&parser->state->scratch, typed.items, (typed.count + 1) * sizeof(Token));
    for (size_t i = 1; i < typed.count; i++)
        if (token_is(tokens[i], ".") &&
            !is_ascii_digit(tokens[i + 1].text.length ? tokens[i + 1].text.bytes[0] : 0))
            tokens[i] = (Token){SLICE("\\,"), tokens[i].offset, TOKEN_COMMAND, true};
    latex_insert(parser, "#1}", &(Tokens){tokens, typed.count});
    while (read_named_unit(parser) && !next_is(parser, "}"))
        latex_add(parser, compose_math_space(parser->arena, 3));
    if (!latex_accept(parser, "}"))
        latex_insert(parser, "\\symup{", NULL);
}

/* A template that may have options, which do not change what it means. */
static void read_with_options(Parser *parser, const LatexCommand *command)
{
    latex_take_optional(parser);
    latex_template(parser, command);
}

/* siunitx has \qty{3}{m}, and physics has \qty(x), \qty[x], \qty|x| and \qty{x}. */
static void read_quantity(Parser *parser, const LatexCommand *command)
{
    (void)command;
    static const char *const forms[][3] = {{"(", ")", "\\left(#1\\right)"},
                                           {"[", "]", "\\left[#1\\right]"},
                                           {"|", "|", "\\left|#1\\right|"}};
    Tokens parts[2];
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        if (latex_accept(parser, forms[i][0])) {
            parts[0] = latex_take_bracketed(parser, forms[i][0], forms[i][1]);
            latex_insert(parser, forms[i][2], parts);
            return;
        }
    }
    parts[0] = latex_take_argument(parser);
    bool has_unit = token_is(latex_peek_raw(parser), "{");
    if (has_unit)
        parts[1] = latex_take_argument(parser);
    latex_insert(parser, has_unit ? "\\SI{#1}{#2}" : "\\left\\{#1\\right\\}", parts);
}

/* clang-format off */
static const LatexCommand commands[] = {
    {"And", latex_template, 0, "\\;\\&\\;"},
    {"Bqty", latex_template, 1, "\\left\\{#1\\right\\}"},
    {"Bra", read_starred, 1, "\\left\\langle#1\\right|"},
    {"Braket", read_braket, 0, NULL},
    {"C", latex_template, 0, "\\mathbb{C}"},
    {"Complex", latex_template, 0, "\\mathbb{C}"},
    {"Ket", read_starred, 1, "\\left|#1\\right\\rangle"},
    {"N", latex_template, 0, "\\mathbb{N}"},
    {"Q", latex_template, 0, "\\mathbb{Q}"},
    {"R", latex_template, 0, "\\mathbb{R}"},
    {"Reals", latex_template, 0, "\\mathbb{R}"},
    {"SI", read_with_options, 2, "\\ensuremath{\\num{#1}\\,\\si{#2}}"},
    {"Set", latex_template, 1, "\\left\\{#1\\right\\}"},
    {"Z", latex_template, 0, "\\mathbb{Z}"},
    {"abs", read_starred, 1, "\\left|#1\\right|"},
    {"acomm", read_starred, 2, "\\left\\{#1,#2\\right\\}"},
    {"addtolength", latex_template, 2, ""},
    {"ang", latex_template, 1, "\\ensuremath{#1^\\circ}"},
    {"anticommutator", read_starred, 2, "\\left\\{#1,#2\\right\\}"},
    {"argmax", latex_template, 0, "\\operatorname*{arg\\,max}"},
    {"argmin", latex_template, 0, "\\operatorname*{arg\\,min}"},
    {"bbox", read_with_options, 1, "{#1}"},
    {"begingroup", latex_template, 0, "{"},
    {"bgroup", latex_template, 0, "{"},
    {"bmod", latex_template, 0, "\\mathbin{\\mkern1mu\\mathrm{mod}\\mkern1mu}"},
    {"bmqty", latex_template, 1, "\\left[\\matrix{#1}\\right]"},
    {"boxed", latex_template, 1, "\\framed{\\displaystyle#1}"},
    {"bqty", latex_template, 1, "\\left[#1\\right]"},
    {"bra", read_starred, 1, "\\left\\langle#1\\right|"},
    {"braket", read_braket, 0, NULL},
    {"cancelto", latex_template, 2, "\\cancel{#2}^{\\nearrow#1}"},
    {"ce", latex_read_chemistry, 0, NULL},
    {"class", latex_template, 2, "#2"},
    {"cnums", latex_template, 0, "\\mathbb{C}"},
    {"colon", latex_template, 0, "\\mkern2mu\\mathord:\\mkern6mu"},
    {"comm", read_starred, 2, "\\left[#1,#2\\right]"},
    {"commutator", read_starred, 2, "\\left[#1,#2\\right]"},
    {"cramped", read_with_options, 1, "{#1}"},
    {"cssId", latex_template, 2, "#2"},
    {"curl", latex_template, 0, "\\bm\\nabla\\times"},
    {"dd", read_differential, 0, NULL},
    {"derivative", read_derivative, 2, "\\upd"},
    {"differential", read_differential, 0, NULL},
    {"divergence", latex_template, 0, "\\bm\\nabla\\cdot"},
    {"dv", read_derivative, 2, "\\upd"},
    {"dyad", read_starred, 2, "\\left|#1\\middle\\rangle\\!\\middle\\langle#2\\right|"},
    {"egroup", latex_template, 0, "}"},
    {"endgroup", latex_template, 0, "}"},
    {"eqref", latex_template, 1, "\\text{(#1)}"},
    {"ev", read_expectation, 0, NULL},
    {"expval", read_expectation, 0, NULL},
    {"fbox", latex_template, 1, "\\framed{\\mbox{#1}}"},
    {"fcolorbox", latex_template, 3, "\\framed{\\colorbox{#2}{#3}}"},
    {"fdv", read_derivative, 2, "\\delta"},
    {"flatfrac", latex_template, 2, "\\left.#1\\middle/#2\\right."},
    {"framebox", latex_template, 1, "\\framed{\\mbox{#1}}"},
    {"grad", latex_template, 0, "\\bm\\nabla"},
    {"gradient", latex_template, 0, "\\bm\\nabla"},
    {"href", latex_template, 2, "#2"},
    {"idotsint", latex_template, 0, "\\int\\cdots\\int"},
    {"iff", latex_template, 0, "\\;\\Longleftrightarrow\\;"},
    {"ignorespaces", latex_template, 0, ""},
    {"impliedby", latex_template, 0, "\\;\\Longleftarrow\\;"},
    {"implies", latex_template, 0, "\\;\\Longrightarrow\\;"},
    {"injlim", latex_template, 0, "\\operatorname*{inj\\,lim}"},
    {"joinrel", latex_template, 0, "\\mathrel{\\mkern-3mu}"},
    {"ket", read_starred, 1, "\\left|#1\\right\\rangle"},
    {"ketbra", read_starred, 2, "\\left|#1\\middle\\rangle\\!\\middle\\langle#2\\right|"},
    {"laplacian", latex_template, 0, "\\nabla^2"},
    {"leavevmode", latex_template, 0, ""},
    {"leftroot", latex_template, 1, ""},
    {"liminf", latex_template, 0, "\\operatorname*{lim\\,inf}"},
    {"limsup", latex_template, 0, "\\operatorname*{lim\\,sup}"},
    {"lq", latex_template, 0, "\\text{`}"},
    {"makeatletter", latex_template, 0, ""},
    {"makeatother", latex_template, 0, ""},
    {"matrixel", read_starred, 3, "\\left\\langle#1\\middle|#2\\middle|#3\\right\\rangle"},
    {"mel", read_starred, 3, "\\left\\langle#1\\middle|#2\\middle|#3\\right\\rangle"},
    {"mod", latex_template, 1, "\\mathchoice{\\mkern18mu}{}{\\mkern12mu}{}\\mathrm{mod}\\mkern6mu#1"},
    {"mqty", latex_template, 1, "\\matrix{#1}"},
    {"mright", latex_template, 0, "\\right"},
    {"natnums", latex_template, 0, "\\mathbb{N}"},
    {"ngeqq", latex_template, 0, "\\not\\geqq"},
    {"ngeqslant", latex_template, 0, "\\not\\geqslant"},
    {"nicefrac", latex_template, 2, "{{}^{#1}\\!/\\!_{#2}}"},
    {"nleqq", latex_template, 0, "\\not\\leqq"},
    {"nleqslant", latex_template, 0, "\\not\\leqslant"},
    {"norm", read_starred, 1, "\\left\\|#1\\right\\|"},
    {"notni", latex_template, 0, "\\not\\ni"},
    {"nsubseteqq", latex_template, 0, "\\not\\subseteqq"},
    {"nsupseteqq", latex_template, 0, "\\not\\supseteqq"},
    {"num", read_number, 0, NULL},
    {"odv", read_derivative, 2, "\\upd"},
    {"order", latex_template, 1, "\\mathcal{O}\\mleft(#1\\right)"},
    {"overunderset", latex_template, 3, "\\overset{#1}{\\underset{#2}{#3}}"},
    {"partialderivative", read_derivative, 3, "\\partial"},
    {"pdv", read_derivative, 3, "\\partial"},
    {"pmod", latex_template, 1, "\\pod{\\mathrm{mod}\\mkern6mu#1}"},
    {"pmqty", latex_template, 1, "\\pmatrix{#1}"},
    {"pod", latex_template, 1, "\\mathchoice{\\mkern18mu}{}{\\mkern8mu}{}(#1)"},
    {"pqty", latex_template, 1, "\\left(#1\\right)"},
    {"prescript", latex_template, 3, "{}^{#1}_{#2}#3"},
    {"projlim", latex_template, 0, "\\operatorname*{proj\\,lim}"},
    {"protect", latex_template, 0, ""},
    {"qed", latex_template, 0, "\\quad\\square"},
    {"qedhere", latex_template, 0, ""},
    {"qq", latex_template, 1, "\\quad\\text{#1}\\quad"},
    {"qqtext", latex_template, 1, "\\quad\\text{#1}\\quad"},
    {"qty", read_quantity, 0, NULL},
    {"quantity", read_quantity, 0, NULL},
    {"reals", latex_template, 0, "\\mathbb{R}"},
    {"ref", latex_template, 1, "\\text{#1}"},
    {"relax", latex_template, 0, ""},
    {"require", latex_template, 1, ""},
    {"rq", latex_template, 0, "\\text{'}"},
    {"set", latex_template, 1, "\\{#1\\}"},
    {"setcounter", latex_template, 2, ""},
    {"setlength", latex_template, 2, ""},
    {"sfrac", latex_template, 2, "{{}^{#1}\\!/\\!_{#2}}"},
    {"si", read_unit, 0, NULL},
    {"sideset", latex_template, 3, "\\mathop{{}#1\\!#3\\nolimits#2}"},
    {"skew", latex_template, 1, ""},
    {"smashoperator", read_with_options, 1, "#1"},
    {"splitfrac", latex_template, 2, "\\genfrac{}{}{0pt}{1}{\\textstyle#1\\quad}{\\textstyle\\quad#2}"},
    {"textsubscript", latex_template, 1, "\\ensuremath{{}_{\\text{#1}}}"},
    {"textsuperscript", latex_template, 1, "\\ensuremath{{}^{\\text{#1}}}"},
    {"unit", read_unit, 0, NULL},
    {"unskip", latex_template, 0, ""},
    {"upd", latex_template, 0, "\\mathrm{d}"},
    {"uproot", latex_template, 1, ""},
    {"va", latex_template, 1, "\\vec{\\mathbf{#1}}"},
    {"varinjlim", latex_template, 0, "\\operatorname*{\\underrightarrow{lim}}"},
    {"varliminf", latex_template, 0, "\\operatorname*{\\underline{lim}}"},
    {"varlimsup", latex_template, 0, "\\operatorname*{\\overline{lim}}"},
    {"varprojlim", latex_template, 0, "\\operatorname*{\\underleftarrow{lim}}"},
    {"vb", latex_template, 1, "\\mathbf{#1}"},
    {"vcenter", latex_template, 1, "{#1}"},
    {"vectorarrow", latex_template, 1, "\\vec{\\mathbf{#1}}"},
    {"vectorbold", latex_template, 1, "\\mathbf{#1}"},
    {"vectorunit", latex_template, 1, "\\hat{\\mathbf{#1}}"},
    {"vline", latex_template, 0, "\\vrule"},
    {"vmqty", latex_template, 1, "\\left|\\matrix{#1}\\right|"},
    {"vqty", latex_template, 1, "\\left|#1\\right|"},
    {"vu", latex_template, 1, "\\hat{\\mathbf{#1}}"},
    {"xspace", latex_template, 0, ""},
};
/* clang-format on */

const CommandTable latex_packages = {commands, COUNT_OF(commands)};
