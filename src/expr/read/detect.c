/* Tells the dialect from the content. Each sign is a vote; words in comments have none. */
#include "expr/read/dialect.h"

#include "expr/read/unwrap.h"
#include "expr/read/vocabulary.h"

enum { HEAD_BYTES = 1 << 16, TAIL_BYTES = 1 << 12, LONGEST_TYPED_LINE = 132 };

/* A weak sign is one that other dialects show too. Each strength counts once for a dialect, so a
 * thousand `**` do not outvote one `d0`. */
enum { WEAK = 1, FAIR = 2, STRONG = 4, CERTAIN = 8 };

typedef struct {
    const char *text;
    Dialect dialect;
    unsigned strength;
} Sign;

/* clang-format off */
/* A sign that ends in a letter matches only a whole word. */
static const Sign signs[] = {
    {"**", DIALECT_PYTHON, WEAK},          {"math.", DIALECT_PYTHON, STRONG},
    {"np.", DIALECT_PYTHON, STRONG},       {"numpy.", DIALECT_PYTHON, STRONG},
    {"sympy.", DIALECT_PYTHON, STRONG},    {"sp.", DIALECT_PYTHON, STRONG},
    {"Piecewise((", DIALECT_PYTHON, FAIR}, {"Derivative(", DIALECT_PYTHON, FAIR},
    {"Integral(", DIALECT_PYTHON, FAIR},   {"Rational(", DIALECT_PYTHON, FAIR},
    {"Limit(", DIALECT_PYTHON, WEAK},      {"Symbol(", DIALECT_PYTHON, FAIR},
    {"Eq(", DIALECT_PYTHON, FAIR},         {"oo", DIALECT_PYTHON, WEAK},

    {"FMC", DIALECT_FORTRAN, CERTAIN},     {"SQRT(", DIALECT_FORTRAN, FAIR},
    {"SIN(", DIALECT_FORTRAN, FAIR},       {"COS(", DIALECT_FORTRAN, FAIR},
    {"EXP(", DIALECT_FORTRAN, FAIR},       {"LOG(", DIALECT_FORTRAN, FAIR},
    {"TAN(", DIALECT_FORTRAN, FAIR},       {"ATAN(", DIALECT_FORTRAN, FAIR},
    {"ABS(", DIALECT_FORTRAN, FAIR},       {"ALOG(", DIALECT_FORTRAN, STRONG},
    {"DSQRT(", DIALECT_FORTRAN, STRONG},   {"dsqrt(", DIALECT_FORTRAN, STRONG},
    {"DSIN(", DIALECT_FORTRAN, STRONG},    {"dsin(", DIALECT_FORTRAN, STRONG},
    {"DCOS(", DIALECT_FORTRAN, STRONG},    {"dcos(", DIALECT_FORTRAN, STRONG},
    {"DEXP(", DIALECT_FORTRAN, STRONG},    {"dexp(", DIALECT_FORTRAN, STRONG},
    {"DLOG(", DIALECT_FORTRAN, STRONG},    {"dlog(", DIALECT_FORTRAN, STRONG},
    {"cmplx(", DIALECT_FORTRAN, STRONG},   {"merge(", DIALECT_FORTRAN, FAIR},
    {".and.", DIALECT_FORTRAN, STRONG},    {".AND.", DIALECT_FORTRAN, STRONG},
    {".or.", DIALECT_FORTRAN, STRONG},     {".OR.", DIALECT_FORTRAN, STRONG},
    {".gt.", DIALECT_FORTRAN, STRONG},     {".GT.", DIALECT_FORTRAN, STRONG},
    {".lt.", DIALECT_FORTRAN, STRONG},     {".LT.", DIALECT_FORTRAN, STRONG},
    {".eq.", DIALECT_FORTRAN, STRONG},     {".EQ.", DIALECT_FORTRAN, STRONG},
    {"(0.0E+0,", DIALECT_FORTRAN, CERTAIN}, {"&\n", DIALECT_FORTRAN, FAIR},

    {"pow(", DIALECT_C, FAIR},             {"fabs(", DIALECT_C, FAIR},
    {"fmax(", DIALECT_C, FAIR},            {"fmin(", DIALECT_C, FAIR},
    {"fmod(", DIALECT_C, FAIR},            {"powf(", DIALECT_C, FAIR},
    {"M_PI", DIALECT_C, STRONG},           {"M_E", DIALECT_C, STRONG},
    {"std::", DIALECT_C, STRONG},          {"?", DIALECT_C, FAIR},
    {"double", DIALECT_C, FAIR},

    {"%pi", DIALECT_MAXIMA, STRONG},       {"%e", DIALECT_MAXIMA, STRONG},
    {"%i", DIALECT_MAXIMA, STRONG},        {"%gamma", DIALECT_MAXIMA, STRONG},
    {"'diff(", DIALECT_MAXIMA, STRONG},    {"'integrate(", DIALECT_MAXIMA, STRONG},
    {"'sum(", DIALECT_MAXIMA, STRONG},     {"'limit(", DIALECT_MAXIMA, STRONG},
    {"'product(", DIALECT_MAXIMA, STRONG}, {"^^", DIALECT_MAXIMA, FAIR},
    {"minf", DIALECT_MAXIMA, FAIR},        {"elseif", DIALECT_MAXIMA, FAIR},

    {"GAMMA(", DIALECT_MAPLE, WEAK},       {"hypergeom(", DIALECT_MAPLE, WEAK},
    {"EllipticF(", DIALECT_MAPLE, FAIR},   {"EllipticE(", DIALECT_MAPLE, FAIR},
    {"EllipticK(", DIALECT_MAPLE, FAIR},   {"EllipticPi(", DIALECT_MAPLE, FAIR},
    {"Zeta(", DIALECT_MAPLE, FAIR},        {"Psi(", DIALECT_MAPLE, WEAK},
    {"RootOf(", DIALECT_MAPLE, WEAK},      {"_C1", DIALECT_MAPLE, FAIR},
    {"LambertW(-1,", DIALECT_MAPLE, FAIR}, {"LambertW(1,", DIALECT_MAPLE, WEAK},
    {"_Z", DIALECT_MAPLE, FAIR},           {"<>", DIALECT_MAPLE, FAIR},

    {"*^", DIALECT_MATHEMATICA, STRONG},   {"\\[", DIALECT_MATHEMATICA, STRONG},
    {"/.", DIALECT_MATHEMATICA, WEAK},     {"#1", DIALECT_MATHEMATICA, STRONG},
    {"SeriesData[", DIALECT_MATHEMATICA, STRONG}, {"Root[", DIALECT_MATHEMATICA, STRONG},
    {"_]", DIALECT_MATHEMATICA, FAIR},     {"'[", DIALECT_MATHEMATICA, STRONG},

    {"...\n", DIALECT_MATLAB, STRONG},     {"~=", DIALECT_MATLAB, STRONG},
    {"@(", DIALECT_MATLAB, FAIR},          {"lambertw(", DIALECT_MATLAB, WEAK},

    {"i_", DIALECT_FORM, FAIR},            {"pi_", DIALECT_FORM, FAIR},
    {"sqrt_(", DIALECT_FORM, FAIR},        {"d_(", DIALECT_FORM, FAIR},
};

static const Sign line_starts[] = {
    {"(%i", DIALECT_MAXIMA, STRONG},       {"Maxima 5", DIALECT_MAXIMA, CERTAIN},
    {">>> ", DIALECT_PYTHON, CERTAIN},     {"In [", DIALECT_PYTHON, CERTAIN},
    {"from sympy", DIALECT_PYTHON, CERTAIN}, {"import ", DIALECT_PYTHON, CERTAIN},
    {"In[", DIALECT_MATHEMATICA, CERTAIN}, {"(*", DIALECT_MATHEMATICA, STRONG},
    {">> ", DIALECT_MATLAB, CERTAIN},      {"syms ", DIALECT_MATLAB, CERTAIN},
    {"ans =", DIALECT_MATLAB, WEAK},       {"#include", DIALECT_C, CERTAIN},
    {"FORM ", DIALECT_FORM, CERTAIN},      {"TFORM ", DIALECT_FORM, CERTAIN},
    {"Time = ", DIALECT_FORM, WEAK},       {"Local ", DIALECT_FORM, CERTAIN},
    {"Symbols ", DIALECT_FORM, CERTAIN},   {".sort", DIALECT_FORM, CERTAIN},
    {".end", DIALECT_FORM, CERTAIN},       {"parameter (", DIALECT_FORTRAN, CERTAIN},
    {"implicit ", DIALECT_FORTRAN, CERTAIN}, {"IMPLICIT ", DIALECT_FORTRAN, CERTAIN},
    {"double precision", DIALECT_FORTRAN, CERTAIN}, {"! ", DIALECT_FORTRAN, WEAK},
};
/* clang-format on */

typedef struct {
    Slice text;
    unsigned votes[DIALECT_COUNT];
    size_t square_depth;
    bool has_cards; /* with marks that can be nothing else */
    bool has_comment_cards;
    bool in_margin;       /* a line of code starts before column 6 */
    bool from_column_7;   /* a line starts there or later */
    bool has_marks;       /* in column 6, after such a line */
    bool has_prompts;     /* Maxima's */
    bool has_display;     /* MATLAB's */
    bool statistics;      /* FORM's */
    bool other_capitals;  /* one-letter names besides I and E */
    bool imaginary_i;     /* as in exp(I*x) */
    bool power_of_i;      /* which no algebra system prints */
    bool long_lines;      /* which a person would not type */
    bool operator_spaces; /* around + or -, as SymPy puts them */
} Survey;

static bool is_word_byte(char byte)
{
    return is_ascii_alphanumeric(byte) || byte == '_' || (byte & 0x80);
}

static char byte_at(const Survey *survey, size_t at)
{
    return (char)(at < survey->text.length ? survey->text.bytes[at] : 0);
}

static bool has_at(const Survey *survey, size_t at, const char *text)
{
    for (; *text; text++, at++)
        if (byte_at(survey, at) != *text)
            return false;
    return true;
}

static bool follows(const Survey *survey, size_t at, const char *text)
{
    return slice_ends_with((Slice){survey->text.bytes, at}, text);
}

static size_t skip_to(const Survey *survey, size_t at, const char *text)
{
    const char *found = slice_find(slice_after(survey->text, at), text);
    return found ? (size_t)(found - survey->text.bytes) : survey->text.length;
}

static void vote_for_signs(Survey *survey, size_t at)
{
    char first = survey->text.bytes[at];
    for (const Sign *sign = signs; sign < signs + COUNT_OF(signs); sign++) {
        if (sign->text[0] != first || !has_at(survey, at, sign->text))
            continue;
        size_t end = at + strlen(sign->text);
        bool cuts_word =
            is_word_byte(byte_at(survey, end - 1)) && is_word_byte(byte_at(survey, end));
        if (!cuts_word || sign->strength == CERTAIN)
            survey->votes[sign->dialect] |= sign->strength;
    }
}

static bool is_line_comment(const Survey *survey, size_t at)
{
    char first = byte_at(survey, at), second = byte_at(survey, at + 1);
    if (first == '#')
        return !is_ascii_digit(second);
    if (first == '%' || first == '!')
        return second == first || second == '#' || is_ascii_space(second);
    return first == '/' && second == '/';
}

static bool is_arithmetic_sign(char byte)
{
    return byte && strchr("+-*/^=,", byte);
}

/* Whether the character is a continuation mark: the text makes sense without it, and not with it.
 */
static bool is_surely_a_mark(const Survey *survey, size_t line, size_t mark)
{
    Slice before = slice_trim((Slice){survey->text.bytes, line});
    size_t rest = mark + 1;
    while (byte_at(survey, rest) == ' ')
        rest++;
    char sign = byte_at(survey, mark), next = byte_at(survey, rest);
    bool after_sign = before.length && is_arithmetic_sign(before.bytes[before.length - 1]);
    if (is_ascii_digit(sign) && (is_ascii_letter(next) || next == '('))
        return ascii_lower(next) != 'e' || rest > mark + 1;
    if (after_sign)
        return sign == '*' || (is_ascii_digit(sign) && rest > mark + 1 && is_ascii_digit(next));
    return is_arithmetic_sign(next) && (is_ascii_digit(sign) || sign == '+' || sign == '.');
}

static void survey_columns(Survey *survey, size_t line, size_t first)
{
    enum { MARK_COLUMN = 5 };
    size_t after_label = first;
    while (after_label - line < MARK_COLUMN &&
           (is_ascii_digit(byte_at(survey, after_label)) || byte_at(survey, after_label) == ' '))
        after_label++;
    bool is_labelled = after_label - line == MARK_COLUMN && byte_at(survey, after_label) == ' ';
    survey->has_cards |= is_continuation_card(slice_after(survey->text, line));
    survey->in_margin |= first - line < MARK_COLUMN && !is_labelled;
    survey->has_marks |= first - line == MARK_COLUMN && survey->from_column_7 &&
                         is_surely_a_mark(survey, line, first);
    survey->from_column_7 |= first - line > MARK_COLUMN;
}

/* MATLAB prints `name =` and a blank line, which has a space in it above a symbolic value. */
static bool starts_display(const Survey *survey, size_t line)
{
    size_t at = line;
    while (is_word_byte(byte_at(survey, at)))
        at++;
    if (at == line || !has_at(survey, at, " =\n"))
        return false;
    if (has_at(survey, line, "ans ") || has_at(survey, at, " =\n \n"))
        return true;
    if (!has_at(survey, at, " =\n\n  "))
        return false;
    for (at += strlen(" =\n\n"); byte_at(survey, at) && byte_at(survey, at) != '\n'; at++)
        if (!strchr("0123456789 .+-*ei", byte_at(survey, at)))
            return false;
    return true;
}

/* Returns where the line's mathematics starts. */
static size_t survey_line_start(Survey *survey, size_t line)
{
    size_t at = line;
    while (byte_at(survey, at) == ' ' || byte_at(survey, at) == '\t')
        at++;
    char first = byte_at(survey, at);
    for (const Sign *sign = line_starts; sign < line_starts + COUNT_OF(line_starts); sign++)
        if (sign->text[0] == first && has_at(survey, at, sign->text))
            survey->votes[sign->dialect] |= sign->strength;
    survey->has_prompts |= has_at(survey, at, "(%o") || has_at(survey, at, "(%i1)");
    survey->has_display |= starts_display(survey, line) || has_at(survey, line, ">> ");
    if (first == '\n' || !first)
        return at;
    bool is_card = is_comment_card(slice_after(survey->text, line));
    survey->has_comment_cards |= is_card && first != '*';
    if (is_line_comment(survey, at) || (is_card && !survey->in_margin))
        return skip_to(survey, at, "\n");
    survey_columns(survey, line, at);
    survey->long_lines |= skip_to(survey, at, "\n") - at > LONGEST_TYPED_LINE;
    return at;
}

static void survey_capital(Survey *survey, size_t at)
{
    char letter = survey->text.bytes[at];
    if (letter != 'I') {
        survey->other_capitals |= letter != 'E' && byte_at(survey, at + 1) != '(';
        return;
    }
    survey->power_of_i |= has_at(survey, at, "I**") || has_at(survey, at, "I^");
    survey->imaginary_i |= has_at(survey, at, "I*pi") || has_at(survey, at, "I*Pi") ||
                           follows(survey, at, "exp(") || follows(survey, at, "exp(-") ||
                           follows(survey, at, "E^(") || follows(survey, at, "E**(") ||
                           follows(survey, at, "1+") || follows(survey, at, "1-");
}

/* Whether the bracket is that of D[1,2](f), as Maple and GiNaC print it. */
static bool is_derivative_operator(const Survey *survey, size_t open)
{
    size_t at = open + 1;
    while (is_ascii_digit(byte_at(survey, at)) || byte_at(survey, at) == ',' ||
           byte_at(survey, at) == ' ')
        at++;
    return byte_at(survey, open - 1) == 'D' && has_at(survey, at, "](");
}

/* Mathematica's functions are capitalised words with square brackets. */
static void survey_square_call(Survey *survey, size_t start, size_t end)
{
    Slice word = {survey->text.bytes + start, end - start};
    size_t close = end + 1;
    while (is_ascii_digit(byte_at(survey, close)))
        close++;
    if (slice_is(word, "Out"))
        survey->votes[has_at(survey, close, "]:") ? DIALECT_PYTHON : DIALECT_MATHEMATICA] |=
            CERTAIN;
    else if (vocabulary_is_mathematica_function(word) && !is_derivative_operator(survey, end))
        survey->votes[DIALECT_MATHEMATICA] |= word.length > 1 ? CERTAIN : WEAK;
}

static size_t survey_word(Survey *survey, size_t at)
{
    size_t end = at + 1;
    while (is_word_byte(byte_at(survey, end)))
        end++;
    char first = survey->text.bytes[at];
    bool capital = first >= 'A' && first <= 'Z';
    if (end - at > 1)
        vote_for_signs(survey, at);
    else if (capital)
        survey_capital(survey, at);
    if (capital && byte_at(survey, end) == '[')
        survey_square_call(survey, at, end);
    survey->statistics |= first == 'G' && has_at(survey, at, "Generated terms =");
    return end;
}

static size_t survey_number(Survey *survey, size_t at)
{
    while (is_ascii_digit(byte_at(survey, at)))
        at++;
    if (byte_at(survey, at) == '.' && byte_at(survey, at + 1) != '.' &&
        byte_at(survey, at + 1) != '^')
        for (at++; is_ascii_digit(byte_at(survey, at));)
            at++;
    char mark = ascii_lower(byte_at(survey, at)), next = byte_at(survey, at + 1);
    bool exponent = is_ascii_digit(next) ||
                    ((next == '-' || next == '+') && is_ascii_digit(byte_at(survey, at + 2)));
    if (mark == 'd' && exponent)
        survey->votes[DIALECT_FORTRAN] |= STRONG;
    else if (mark == 'i' && !is_word_byte(next))
        survey->votes[DIALECT_MATLAB] |= FAIR;
    else if (mark == '`')
        survey->votes[DIALECT_MATHEMATICA] |= STRONG;
    return at;
}

static size_t survey_point(Survey *survey, size_t at)
{
    char next = byte_at(survey, at + 1);
    if (next == '*' || next == '/' || next == '^')
        survey->votes[DIALECT_MATLAB] |= STRONG;
    vote_for_signs(survey, at);
    size_t end = at;
    while (byte_at(survey, end) == '.')
        end++;
    if (end - at == 2)
        survey->votes[DIALECT_MAPLE] |= FAIR;
    return end;
}

/* Passes over a comment at the end of a line. One blank before % may be a remainder's. */
static size_t survey_blank(Survey *survey, size_t at)
{
    if (has_at(survey, at, "  % "))
        survey->votes[DIALECT_MATLAB] |= WEAK;
    else if (!has_at(survey, at, " # "))
        return at + 1;
    return skip_to(survey, at, "\n");
}

static size_t survey_sign(Survey *survey, size_t at)
{
    char next = byte_at(survey, at + 1);
    switch (survey->text.bytes[at]) {
    case '+':
    case '-':
        survey->operator_spaces |= next == ' ';
        return at + 1;
    case ' ':
        return survey_blank(survey, at);
    case ')':
    case ',':
        return at + 1;
    case '$':
        if (is_word_byte(next) &&
            (byte_at(survey, at + 2) == ')' || byte_at(survey, at + 2) == ','))
            survey->votes[DIALECT_MAPLE] |= FAIR;
        return at + 1;
    case '[':
        survey->square_depth++;
        return at + 1;
    case ']':
        survey->square_depth -= survey->square_depth > 0;
        return at + 1;
    case ';':
        if (survey->square_depth && next != '\n' && next)
            survey->votes[DIALECT_MATLAB] |= FAIR;
        return at + 1;
    case '.':
        return survey_point(survey, at);
    case '/':
    case '(':
        if (next == '*')
            return skip_to(survey, at + 2, survey->text.bytes[at] == '/' ? "*/" : "*)");
        if (next != '.' && next != '0')
            return at + 1;
        if (survey->text.bytes[at] == '/' && is_ascii_digit(byte_at(survey, at + 2)))
            return at + 1;
        break;
    case '*':
        if (next != '*' && next != '^')
            return at + 1;
        break;
    default:
        break;
    }
    vote_for_signs(survey, at);
    return at + 1;
}

static void survey_part(Survey *survey, Slice part)
{
    survey->text = part;
    survey->square_depth = 0;
    for (size_t at = survey_line_start(survey, 0); at < part.length;) {
        char byte = part.bytes[at];
        if (byte == '\n')
            at = survey_line_start(survey, at + 1);
        else if (is_ascii_digit(byte))
            at = survey_number(survey, at);
        else if (is_word_byte(byte))
            at = survey_word(survey, at);
        else
            at = survey_sign(survey, at);
    }
}

static Dialect winner(Survey *survey)
{
    /* FORM and Maxima write cards too, but with their own names in them. */
    if (survey->has_prompts)
        return DIALECT_MAXIMA;
    if (survey->statistics)
        return DIALECT_FORM;
    if (survey->has_display)
        return DIALECT_MATLAB;
    if (survey->has_cards || (!survey->in_margin && survey->from_column_7 &&
                              (survey->has_marks || survey->has_comment_cards)))
        survey->votes[DIALECT_FORTRAN] |= CERTAIN;
    Dialect best = DIALECT_PLAIN;
    for (Dialect dialect = DIALECT_PYTHON; dialect < DIALECT_PLAIN; dialect++)
        if (survey->votes[dialect] > survey->votes[best])
            best = dialect;
    return best;
}

/* The last lines of a long text, or nothing if its last line is long too. */
static Slice tail_of(Slice text)
{
    Slice tail = slice_after(text, text.length - TAIL_BYTES);
    slice_split(&tail, '\n');
    return tail;
}

Habits detect_habits(Slice text, Dialect given)
{
    if (given != DIALECT_DETECT &&
        !dialect_in(given, IN_FORTRAN | IN_FORM | IN_C | IN_MAXIMA | IN_MATLAB))
        return (Habits){.dialect = given, .was_given = true};
    Survey survey = {0};
    bool is_long = text.length > HEAD_BYTES + TAIL_BYTES;
    survey_part(&survey, (Slice){text.bytes, is_long ? HEAD_BYTES : text.length});
    if (is_long)
        survey_part(&survey, tail_of(text));

    Habits habits = {.dialect = given == DIALECT_DETECT ? winner(&survey) : given};
    habits.was_given = given != DIALECT_DETECT;
    habits.is_doubtful = !habits.was_given && survey.votes[habits.dialect] < STRONG;
    habits.fixed_form =
        habits.dialect == DIALECT_FORTRAN && survey.from_column_7 && !survey.in_margin;
    habits.matlab_log = survey.has_display && habits.dialect == DIALECT_MATLAB;
    habits.has_cards = survey.has_cards && habits.dialect != DIALECT_MATLAB;
    habits.form_log = survey.statistics || slice_starts_with(text, "FORM ");
    bool like_sympy = habits.dialect == DIALECT_PYTHON && survey.operator_spaces;
    bool from_algebra = (like_sympy || survey.long_lines) && !survey.power_of_i;
    habits.variable_ie = dialect_in(habits.dialect, IN_PLAIN | IN_PYTHON | IN_C) &&
                         survey.other_capitals && !survey.imaginary_i && !from_algebra;
    return habits;
}
