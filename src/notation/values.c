#include "notation/values.h"

#include "base/memory.h"

#include <math.h>

Length length_of_unit(Slice unit)
{
    static const struct {
        char name[3];
        Length em;
    } units[] = {
        {"em", 1},     {"ex", 0.431},       {"mu", 1.0 / 18}, {"pt", 0.1},      {"bp", 0.100375},
        {"pc", 1.2},   {"in", 7.227},       {"cm", 2.84528},  {"mm", 0.284528}, {"dd", 0.107},
        {"cc", 1.284}, {"sp", 0.1 / 65536}, {"px", 1.0 / 16},
    };
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (slice_is_caseless(unit, units[i].name))
            return units[i].em;
    return 0;
}

#define OPAQUE 0xFF000000U

/* clang-format off */
static const struct {
    char name[24];
    uint32_t rgb;
} named_colours[] = {
    {"aliceblue", 0xF0F8FF}, {"antiquewhite", 0xFAEBD7}, {"apricot", 0xFFAD7A}, {"aqua", 0x00FFFF},
    {"aquamarine", 0x7FFFD4}, {"azure", 0xF0FFFF}, {"beige", 0xF5F5DC}, {"bisque", 0xFFE4C4},
    {"bittersweet", 0xC20300}, {"black", 0x000000}, {"blanchedalmond", 0xFFEBCD},
    {"blue", 0x0000FF}, {"bluegreen", 0x26FFAB}, {"blueviolet", 0x8A2BE2}, {"brickred", 0xB80000},
    {"brown", 0xA52A2A}, {"burlywood", 0xDEB887}, {"burntorange", 0xFF7D00},
    {"cadetblue", 0x5F9EA0}, {"carnationpink", 0xFF5EFF}, {"cerulean", 0x0FE3FF},
    {"chartreuse", 0x7FFF00}, {"chocolate", 0xD2691E}, {"coral", 0xFF7F50},
    {"cornflowerblue", 0x6495ED}, {"cornsilk", 0xFFF8DC}, {"crimson", 0xDC143C}, {"cyan", 0x00FFFF},
    {"dandelion", 0xFFB529}, {"darkblue", 0x00008B}, {"darkcyan", 0x008B8B},
    {"darkgoldenrod", 0xB8860B}, {"darkgray", 0xA9A9A9}, {"darkgreen", 0x006400},
    {"darkgrey", 0xA9A9A9}, {"darkkhaki", 0xBDB76B}, {"darkmagenta", 0x8B008B},
    {"darkolivegreen", 0x556B2F}, {"darkorange", 0xFF8C00}, {"darkorchid", 0x9932CC},
    {"darkred", 0x8B0000}, {"darksalmon", 0xE9967A}, {"darkseagreen", 0x8FBC8F},
    {"darkslateblue", 0x483D8B}, {"darkslategray", 0x2F4F4F}, {"darkslategrey", 0x2F4F4F},
    {"darkturquoise", 0x00CED1}, {"darkviolet", 0x9400D3}, {"deeppink", 0xFF1493},
    {"deepskyblue", 0x00BFFF}, {"dimgray", 0x696969}, {"dimgrey", 0x696969},
    {"dodgerblue", 0x1E90FF}, {"emerald", 0x00FF80}, {"firebrick", 0xB22222},
    {"floralwhite", 0xFFFAF0}, {"forestgreen", 0x228B22}, {"fuchsia", 0xFF00FF},
    {"gainsboro", 0xDCDCDC}, {"ghostwhite", 0xF8F8FF}, {"gold", 0xFFD700}, {"goldenrod", 0xDAA520},
    {"gray", 0x808080}, {"green", 0x008000}, {"greenyellow", 0xADFF2F}, {"grey", 0x808080},
    {"honeydew", 0xF0FFF0}, {"hotpink", 0xFF69B4}, {"indianred", 0xCD5C5C}, {"indigo", 0x4B0082},
    {"ivory", 0xFFFFF0}, {"junglegreen", 0x03FF7A}, {"khaki", 0xF0E68C}, {"lavender", 0xE6E6FA},
    {"lavenderblush", 0xFFF0F5}, {"lawngreen", 0x7CFC00}, {"lemonchiffon", 0xFFFACD},
    {"lightblue", 0xADD8E6}, {"lightcoral", 0xF08080}, {"lightcyan", 0xE0FFFF},
    {"lightgoldenrod", 0xEEDD82}, {"lightgoldenrodyellow", 0xFAFAD2}, {"lightgray", 0xD3D3D3},
    {"lightgreen", 0x90EE90}, {"lightgrey", 0xD3D3D3}, {"lightpink", 0xFFB6C1},
    {"lightsalmon", 0xFFA07A}, {"lightseagreen", 0x20B2AA}, {"lightskyblue", 0x87CEFA},
    {"lightslateblue", 0x8470FF}, {"lightslategray", 0x778899}, {"lightslategrey", 0x778899},
    {"lightsteelblue", 0xB0C4DE}, {"lightyellow", 0xFFFFE0}, {"lime", 0x00FF00},
    {"limegreen", 0x32CD32}, {"linen", 0xFAF0E6}, {"magenta", 0xFF00FF}, {"mahogany", 0xA60000},
    {"maroon", 0x800000}, {"mediumaquamarine", 0x66CDAA}, {"mediumblue", 0x0000CD},
    {"mediumorchid", 0xBA55D3}, {"mediumpurple", 0x9370DB}, {"mediumseagreen", 0x3CB271},
    {"mediumslateblue", 0x7B68EE}, {"mediumspringgreen", 0x00FA9A}, {"mediumturquoise", 0x48D1CC},
    {"mediumvioletred", 0xC71585}, {"melon", 0xFF8A80}, {"midnightblue", 0x191970},
    {"mintcream", 0xF5FFFA}, {"mistyrose", 0xFFE4E1}, {"moccasin", 0xFFE4B5},
    {"mulberry", 0xA314FA}, {"navajowhite", 0xFFDEAD}, {"navy", 0x000080}, {"navyblue", 0x000080},
    {"oldlace", 0xFDF5E6}, {"olive", 0x808000}, {"olivedrab", 0x6B8E23}, {"olivegreen", 0x009900},
    {"orange", 0xFFA500}, {"orangered", 0xFF4500}, {"orchid", 0xDA70D6},
    {"palegoldenrod", 0xEEE8AA}, {"palegreen", 0x98FB98}, {"paleturquoise", 0xAFEEEE},
    {"palevioletred", 0xDB7093}, {"papayawhip", 0xFFEFD5}, {"peach", 0xFF804D},
    {"peachpuff", 0xFFDAB9}, {"periwinkle", 0x6E73FF}, {"peru", 0xCD853F}, {"pinegreen", 0x00BF29},
    {"pink", 0xFFC0CB}, {"plum", 0xDDA0DD}, {"powderblue", 0xB0E0E6}, {"processblue", 0x0AFFFF},
    {"purple", 0x800080}, {"rawsienna", 0x8C0000}, {"red", 0xFF0000}, {"redorange", 0xFF3B21},
    {"redviolet", 0x9600A8}, {"rhodamine", 0xFF2EFF}, {"rosybrown", 0xBC8F8F},
    {"royalblue", 0x4169E1}, {"royalpurple", 0x4019FF}, {"rubinered", 0xFF00DE},
    {"saddlebrown", 0x8B4513}, {"salmon", 0xFA8072}, {"sandybrown", 0xF4A460},
    {"seagreen", 0x2E8B57}, {"seashell", 0xFFF5EE}, {"sepia", 0x4D0000}, {"sienna", 0xA0522D},
    {"silver", 0xC0C0C0}, {"skyblue", 0x87CEEB}, {"slateblue", 0x6A5ACD}, {"slategray", 0x708090},
    {"slategrey", 0x708090}, {"snow", 0xFFFAFA}, {"springgreen", 0x00FF7F}, {"steelblue", 0x4682B4},
    {"tan", 0xD2B48C}, {"teal", 0x008080}, {"tealblue", 0x1FFAA3}, {"thistle", 0xD8BFD8},
    {"tomato", 0xFF6347}, {"turquoise", 0x40E0D0}, {"violet", 0xEE82EE}, {"violetred", 0xD02090},
    {"wheat", 0xF5DEB2}, {"white", 0xFFFFFF}, {"whitesmoke", 0xF5F5F5},
    {"wildstrawberry", 0xFF0A9C}, {"yellow", 0xFFFF00}, {"yellowgreen", 0x9ACD32},
    {"yelloworange", 0xFF9400},
};
/* clang-format on */

static bool parse_hexadecimal(Slice digits, Colour *colour)
{
    static const char hexadecimal[16] = "0123456789abcdef";
    if (digits.length != 3 && digits.length != 6)
        return false;
    uint32_t rgb = 0;
    for (size_t i = 0; i < 6; i++) {
        char digit = ascii_lower(digits.bytes[i * digits.length / 6]);
        const char *found = memchr(hexadecimal, digit, sizeof hexadecimal);
        if (!found)
            return false;
        rgb = rgb << 4 | (uint32_t)(found - hexadecimal);
    }
    *colour = OPAQUE | rgb;
    return true;
}

bool colour_parse(Slice text, Colour *colour)
{
    if (slice_starts_with(text, "#"))
        return parse_hexadecimal(slice_after(text, 1), colour);
    for (size_t i = 0; text.length && i < COUNT_OF(named_colours); i++) {
        if (slice_is_caseless(text, named_colours[i].name)) {
            *colour = OPAQUE | named_colours[i].rgb;
            return true;
        }
    }
    return false;
}

static uint32_t channel(double part)
{
    return (uint32_t)lround(fmin(fmax(part, 0), 1) * 255);
}

Colour colour_from_parts(double red, double green, double blue)
{
    return OPAQUE | channel(red) << 16 | channel(green) << 8 | channel(blue);
}
