/* Token elements. An operator gets the class of atom whose spacing MathML's dictionary gives it. */
#include "notation/mathml/read/reading.h"

#include "notation/characters.h"
#include "notation/mathml/names.h"
#include "notation/values.h"
#include "text/code_point.h"
#include "text/nfc.h"

#include <math.h>

/* Characters that tools write in place of the usual ones, Mathematica's private ones among them. */
static CodePoint usual_character(CodePoint character)
{
    static const CodePoint pairs[][2] = {
        {U'ⅅ', 'D'},    {U'ⅆ', 'd'},    {U'ⅇ', 'e'},    {U'ⅈ', 'i'},    {U'ⅉ', 'j'},
        {0xF74B, 'D'},  {0xF74C, 'd'},  {0xF74D, 'e'},  {0xF74E, 'i'},  {0xF74F, 'j'},
        {0xF7D9, '='},  {0xF431, '='},  {0xF522, U'→'}, {0xF4A0, U'×'}, {0xF603, '|'},
        {0xF604, '|'},  {0xF605, U'‖'}, {0xF606, U'‖'}, {U'❘', '|'},    {0x2329, U'⟨'},
        {0x232A, U'⟩'}, {0x3008, U'⟨'}, {0x3009, U'⟩'}, {0x301A, U'⟦'}, {0x301B, U'⟧'},
        {U'ɛ', U'ε'},   {U'µ', U'μ'},   {0x2126, U'Ω'}, {U'∊', U'∈'},   {U'⧵', U'∖'},
    };
    for (size_t i = 0; character >= 0x80 && i < COUNT_OF(pairs); i++)
        if (pairs[i][0] == character)
            return pairs[i][1];
    return character;
}

static void add_characters(Buffer *text, Slice typed)
{
    for (size_t at = 0; at < typed.length;) {
        CodePoint character = usual_character(utf8_next(typed, &at));
        if (character < 0x80 && is_ascii_space((int)character)) {
            if (text->length && text->bytes[text->length - 1] != ' ')
                buffer_add_byte(text, ' ');
        } else if (code_point_is_mark(character) && text->length) {
            buffer_add_mark(text, character);
        } else {
            buffer_add_code_point(text, character);
        }
    }
}

static Slice glyph_text(Reading *reading, const XmlNode *glyph)
{
    Slice text = slice_trim(xml_attribute(glyph, "alt"));
    if (text.length == 0)
        mathml_fail(reading, glyph, "cannot set <mglyph>, which has no alt text");
    else
        report_at(reading->host->diagnostics, GB_WARNING, reading->host->source, glyph->offset,
                  "<mglyph> is set as its alt text");
    return text;
}

/* The text, with its blanks collapsed and trimmed. It lasts until the next call. */
static Slice content_of(Reading *reading, const XmlNode *token)
{
    reading->text.length = 0;
    for (const XmlNode *child = token->children; child; child = child->next) {
        if (xml_is(child, "mglyph"))
            add_characters(&reading->text, glyph_text(reading, child));
        else if (child->name && child->name[0] == 'm' && !xml_is(child, "malignmark"))
            mathml_fail(reading, child, "cannot set <%s> inside <%s>", child->name, token->name);
        else /* HTML's own markup may stand in a token */
            add_characters(&reading->text,
                           child->name ? xml_text(child, reading->arena) : child->text);
    }
    return slice_trim(buffer_slice(&reading->text));
}

CodePoint mathml_only_character(Reading *reading, const XmlNode **element)
{
    while (xml_is(*element, "mrow") && !xml_next(xml_child(*element, NULL), NULL))
        *element = xml_child(*element, NULL);
    bool is_token = xml_is(*element, "mo") || xml_is(*element, "mtext") || xml_is(*element, "mi");
    return is_token && !xml_child(*element, NULL) ? utf8_only(content_of(reading, *element)) : 0;
}

static Alphabet alphabet_of(const Reading *reading, const XmlNode *token, Alphabet usual)
{
    if (token->attribute_count + reading->inherited.default_count == 0)
        return usual;
    Slice variant = mathml_attribute(reading, token, "mathvariant");
    for (Alphabet alphabet = 0; variant.length && alphabet < ALPHABET_COUNT; alphabet++)
        if (slice_is_caseless(variant, mathml_variants[alphabet]))
            return alphabet;
    Slice slant = mathml_attribute(reading, token, "fontstyle");
    if (slant.length)
        usual = slice_is(slant, "italic") ? ALPHABET_ITALIC : ALPHABET_UPRIGHT;
    return slice_is(mathml_attribute(reading, token, "fontweight"), "bold")
               ? alphabet_in_bold(usual)
               : usual;
}

/* Negative unless the text is nothing but blanks and invisible characters. */
static Length blank_width(Slice text)
{
    Length total = 0;
    for (size_t at = 0; at < text.length;) {
        Length width = character_blank_width(utf8_next(text, &at));
        if (width < 0)
            return width;
        total += width;
    }
    return fmin(total, LARGEST_LENGTH);
}

static const Notation *blank(Reading *reading, Length width)
{
    return width > 0 ? notation_space(reading->arena, width)
                     : notation_row(reading->arena, ROW_PLAIN, NULL, 0);
}

/* Letters that are all of one mathematical alphabet become plain letters in that alphabet. */
static Notation *make_symbol(Reading *reading, Slice text, AtomClass atom_class, Alphabet alphabet)
{
    Alphabet common = ALPHABET_UPRIGHT;
    alphabet_plain(utf8_first(text), &common);
    Buffer plain = {0};
    for (size_t at = 0; common && at < text.length;) {
        Alphabet own = ALPHABET_UPRIGHT;
        CodePoint character = alphabet_plain(utf8_next(text, &at), &own);
        buffer_add_code_point(&plain, character);
        if (own != common && (own || alphabet_letter(common, character) != character))
            common = ALPHABET_UPRIGHT;
    }
    Notation *symbol = notation_symbol(reading->arena, common ? buffer_slice(&plain) : text,
                                       atom_class, common ? common : alphabet);
    buffer_free(&plain);
    return symbol;
}

/* Operators */

static bool has_limits(Slice name)
{
    return slice_is_among(name, "lim max min sup inf det gcd Pr liminf limsup argmax argmin") ||
           slice_starts_with(name, "lim ") || slice_starts_with(name, "lim\u2009");
}

static bool is_function_name(Slice name)
{
    return has_limits(name) || slice_is_among(name, "sin cos tan cot sec csc sinh cosh tanh coth "
                                                    "arcsin arccos arctan exp log ln lg");
}

static Slice usual_spelling(Slice text)
{
    static const char *const spellings[][2] = {
        {"-", "−"}, {"–", "−"},  {"*", "∗"},   {"·", "⋅"}, {"'", "′"}, {"''", "″"},
        {"’", "′"}, {"′′", "″"}, {"...", "…"}, {"~", "∼"}, {"∶", ":"}, {"||", "‖"},
    };
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        if (slice_is(text, spellings[i][0]))
            return slice_of(spellings[i][1]);
    return text;
}

static AtomClass class_of_operator(Slice text)
{
    CodePoint only = utf8_only(text);
    if (only)
        return character_class(only);
    if (is_ascii_letter(text.bytes[0]))
        return slice_is_among(text, "mod div and or xor") ? ATOM_BINARY : ATOM_OPERATOR;
    /* Such as := or <=. */
    AtomClass atom_class = ATOM_ORDINARY;
    for (size_t at = 0; at < text.length && atom_class != ATOM_RELATION;) {
        CodePoint character = utf8_next(text, &at);
        AtomClass own = character == '&' ? ATOM_BINARY : character_class(character);
        atom_class = own == ATOM_RELATION || own == ATOM_BINARY ? own : atom_class;
    }
    return atom_class;
}

Notation *mathml_operator(Reading *reading, Slice text)
{
    text = usual_spelling(text);
    AtomClass atom_class = class_of_operator(text);
    CodePoint only = utf8_only(text);
    bool slants = only > 0x200 && character_is_variable(only);
    Notation *sign =
        make_symbol(reading, text, atom_class, slants ? ALPHABET_ITALIC : ALPHABET_UPRIGHT);
    if (atom_class == ATOM_OPERATOR)
        sign->flags = only               ? character_operator_flags(only)
                      : has_limits(text) ? NOTATION_LIMITS
                                         : 0;
    if (((atom_class == ATOM_OPEN || atom_class == ATOM_CLOSE) && only != '!') || only == '|' ||
        only == U'‖')
        sign->flags = NOTATION_STRETCHY;
    return sign;
}

static void set_flag(Notation *node, uint16_t flag, bool is_set)
{
    node->flags = (uint16_t)(is_set ? node->flags | flag : node->flags & ~flag);
}

/* The form that the attribute gives, or else the operator's place in an <mrow>. */
static void apply_form(const Reading *reading, const XmlNode *element, Notation *sign)
{
    Slice form = mathml_attribute(reading, element, "form");
    bool is_in_row = !form.length && xml_is(element->parent, "mrow");
    bool is_first = xml_child(element->parent, NULL) == element, is_last = !xml_next(element, NULL);
    bool is_prefix = slice_is(form, "prefix") || (is_in_row && is_first && !is_last);
    bool is_postfix = slice_is(form, "postfix") || (is_in_row && is_last && !is_first);
    if (!element->parent || (!is_prefix && !is_postfix))
        return;
    bool is_parallel = notation_is_symbol(sign, "∥");
    if (is_parallel || notation_is_symbol(sign, "∣")) {
        sign->text = is_parallel ? "‖" : "|";
        sign->flags = NOTATION_STRETCHY;
    }
    if (notation_is_symbol(sign, "|") || notation_is_symbol(sign, "‖"))
        sign->atom_class = is_prefix ? ATOM_OPEN : ATOM_CLOSE;
    else if (sign->atom_class == ATOM_BINARY && !xml_is(element->parent->parent, "mtd"))
        sign->atom_class = ATOM_ORDINARY;
}

static bool is_embellished(const XmlNode *element)
{
    const XmlNode *parent = element->parent;
    return parent && xml_child(parent, NULL) == element &&
           (slice_starts_with(slice_of(parent->name), "msu") || xml_is(parent, "mover") ||
            slice_starts_with(slice_of(parent->name), "munder"));
}

/* More room than its class gives is added to it; less room takes its class away. */
static const Notation *apply_spaces(Reading *reading, const XmlNode *element, Notation *sign)
{
    static const double usual[ATOM_CLASS_COUNT][2] = {[ATOM_OPERATOR] = {0, 3},
                                                      [ATOM_BINARY] = {4, 4},
                                                      [ATOM_RELATION] = {5, 5},
                                                      [ATOM_PUNCTUATION] = {0, 3}};
    const double *own = usual[sign->atom_class];
    double left =
        18 * mathml_length(mathml_attribute(reading, element, "lspace"), own[0] / 18, own[0] / 18);
    double right =
        18 * mathml_length(mathml_attribute(reading, element, "rspace"), own[1] / 18, own[1] / 18);
    bool is_usual = fabs(left - own[0]) < 0.5 && fabs(right - own[1]) < 0.5;
    if (is_usual || is_embellished(element) || (sign->flags & NOTATION_STRETCHY))
        return sign;
    if (left > own[0] - 0.5 && right > own[1] - 0.5) {
        left -= own[0];
        right -= own[1];
    } else if (sign->atom_class == ATOM_OPERATOR) {
        return sign;
    } else {
        sign->atom_class = ATOM_ORDINARY;
    }
    size_t start = reading->items.count;
    if (fabs(left) >= 0.5)
        vector_push(&reading->items, compose_math_space(reading->arena, left));
    vector_push(&reading->items, sign);
    if (fabs(right) >= 0.5)
        vector_push(&reading->items, compose_math_space(reading->arena, right));
    return compose_row(reading->arena, &reading->items, start);
}

static const Notation *apply_line_break(Reading *reading, const XmlNode *element,
                                        const Notation *sign)
{
    if (!slice_is(xml_attribute(element, "linebreak"), "newline"))
        return sign;
    const Notation *parts[] = {compose_newline(reading->arena), sign,
                               compose_newline(reading->arena)};
    bool is_after = slice_is(xml_attribute(element, "linebreakstyle"), "after");
    return notation_row(reading->arena, ROW_PLAIN, parts + is_after, 2);
}

const Notation *mathml_read_operator(Reading *reading, const XmlNode *element)
{
    Slice text = content_of(reading, element);
    if (blank_width(text) >= 0)
        return apply_line_break(reading, element, blank(reading, blank_width(text)));
    Notation *sign = mathml_operator(reading, text);
    apply_form(reading, element, sign);
    if (element->attribute_count + reading->inherited.default_count == 0)
        return sign;
    sign->variety = alphabet_of(reading, element, sign->variety) & 0xF;
    set_flag(sign, NOTATION_LARGE,
             mathml_flag(reading, element, "largeop", sign->flags & NOTATION_LARGE) &&
                 utf8_only(text));
    set_flag(sign, NOTATION_LIMITS,
             mathml_flag(reading, element, "movablelimits", sign->flags & NOTATION_LIMITS));
    if (sign->flags & (NOTATION_LARGE | NOTATION_LIMITS))
        sign->atom_class = ATOM_OPERATOR;
    bool stretches = mathml_flag(reading, element, "stretchy", sign->flags & NOTATION_STRETCHY);
    bool may_be_bracket = sign->atom_class == ATOM_OPEN || sign->atom_class == ATOM_CLOSE ||
                          (sign->flags & NOTATION_STRETCHY);
    Length least = mathml_length(mathml_attribute(reading, element, "minsize"), 1, 0);
    Length most = mathml_length(mathml_attribute(reading, element, "maxsize"), 1, LARGEST_LENGTH);
    if (least > 1 && (may_be_bracket || slice_is(text, "/") || stretches)) {
        sign->flags = 0;
        return notation_wrap(reading->arena, NOTATION_SIZED, sign,
                             (NotationAttributes){.height = fmin(least, most)});
    }
    set_flag(sign, NOTATION_STRETCHY, stretches && may_be_bracket && most > 1);
    return apply_line_break(reading, element, apply_spaces(reading, element, sign));
}

/* The other tokens */

const Notation *mathml_read_identifier(Reading *reading, const XmlNode *element)
{
    Slice text = usual_spelling(content_of(reading, element));
    if (text.length == 0)
        return compose_empty_atom(reading->arena);
    if (blank_width(text) >= 0)
        return blank(reading, blank_width(text));
    size_t second = 0;
    CodePoint first = utf8_next(text, &second);
    bool is_single =
        second == text.length || code_point_is_mark(utf8_first(slice_after(text, second)));
    Alphabet alphabet = alphabet_of(
        reading, element, is_single && first != U'∇' ? ALPHABET_ITALIC : ALPHABET_UPRIGHT);
    if (alphabet == ALPHABET_ITALIC && is_single && alphabet_letter(alphabet, first) == first)
        alphabet = ALPHABET_UPRIGHT;
    Notation *symbol = make_symbol(reading, text, ATOM_ORDINARY, alphabet);
    if (!is_single && is_function_name(text)) {
        symbol->atom_class = ATOM_OPERATOR;
        symbol->flags = has_limits(text) ? NOTATION_LIMITS : 0;
    }
    return symbol;
}

const Notation *mathml_read_number(Reading *reading, const XmlNode *element)
{
    Slice text = content_of(reading, element);
    if (blank_width(text) >= 0)
        return blank(reading, blank_width(text));
    if (text.bytes[0] == '-')
        text = arena_format(reading->arena, "−%.*s", SLICE_FORMAT(slice_after(text, 1)));
    return make_symbol(reading, text, ATOM_ORDINARY,
                       alphabet_of(reading, element, ALPHABET_UPRIGHT));
}

/* Blanks of all kinds become plain ones, which every font has. */
static const Notation *make_text(Reading *reading, const XmlNode *element, Slice text)
{
    Buffer words = {0};
    for (size_t at = 0; at < text.length;) {
        CodePoint character = utf8_next(text, &at);
        Length width = character_blank_width(character);
        if (width != 0)
            buffer_add_code_point(&words, width > 0 ? ' ' : character);
    }
    Notation *node = make_symbol(reading, buffer_slice(&words), ATOM_ORDINARY,
                                 alphabet_of(reading, element, ALPHABET_UPRIGHT));
    node->kind = NOTATION_TEXT;
    buffer_free(&words);
    return node;
}

const Notation *mathml_read_text(Reading *reading, const XmlNode *element)
{
    Slice text = content_of(reading, element);
    return blank_width(text) >= 0 ? blank(reading, blank_width(text))
                                  : make_text(reading, element, text);
}

const Notation *mathml_read_loose_text(Reading *reading, const XmlNode *element)
{
    reading->text.length = 0;
    add_characters(&reading->text, element->text);
    Slice text = slice_trim(buffer_slice(&reading->text));
    if (blank_width(text) >= 0)
        return blank(reading, blank_width(text));
    report_at(reading->host->diagnostics, GB_WARNING, reading->host->source, element->offset,
              "text that stands loose in <%s> is set as <mtext>", element->parent->name);
    return make_text(reading, element, text);
}

const Notation *mathml_read_string(Reading *reading, const XmlNode *element)
{
    Slice open = mathml_attribute(reading, element, "lquote");
    Slice close = mathml_attribute(reading, element, "rquote");
    open = open.bytes ? open : SLICE("\"");
    close = close.bytes ? close : SLICE("\"");
    Slice text = content_of(reading, element);
    return make_text(reading, element,
                     arena_format(reading->arena, "%.*s%.*s%.*s", SLICE_FORMAT(open),
                                  SLICE_FORMAT(text), SLICE_FORMAT(close)));
}

const Notation *mathml_read_glyph(Reading *reading, const XmlNode *element)
{
    return make_text(reading, element, glyph_text(reading, element));
}

const Notation *mathml_read_space(Reading *reading, const XmlNode *element)
{
    if (slice_ends_with(xml_attribute(element, "linebreak"), "newline"))
        return compose_newline(reading->arena);
    Padding padding = {.width.em = mathml_length(xml_attribute(element, "width"), 1, 0),
                       .height.em = mathml_length(xml_attribute(element, "height"), 1, 0),
                       .depth.em = mathml_length(xml_attribute(element, "depth"), 1, 0)};
    if (padding.height.em == 0 && padding.depth.em == 0)
        return notation_space(reading->arena, padding.width.em);
    NotationAttributes ink = {0};
    if (!colour_parse(xml_attribute(element, "mathbackground"), &ink.colour))
        return compose_padded(reading->arena, NULL, padding, 0);
    return notation_wrap(reading->arena, NOTATION_STYLED,
                         compose_padded(reading->arena, NULL, padding, NOTATION_SOLID), ink);
}
