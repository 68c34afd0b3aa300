/* Searches the system's fonts. Each search gives every font a cost, and takes the cheapest. */
#include "font/installed.h"

#include "base/memory.h"
#include "text/code_point.h"

#include <fontconfig/fontconfig.h>
#include <limits.h>
#include <stdlib.h>

enum { UNSUITABLE = INT_MAX };

/* Fallbacks, best first, by the start of the family name. Any other font comes after these. */
static const char *const serif_families[] = {
    "Latin Modern Math", "Latin Modern Roman", "CMU Serif",   "TeX Gyre Termes Math",
    "Noto Serif",        "Noto Naskh",         "STIX",        "DejaVu Serif",
    "DejaVu Math",       "Noto Sans",          "DejaVu Sans", NULL};
static const char *const sans_families[] = {"DejaVu Sans Mono", "Noto Sans Mono", "Noto Sans",
                                            "DejaVu Sans", NULL};

typedef struct {
    const char *name;
    FaceStyle style;
    CodePoint code;
    const char *script; /* the English name of the character's script */
    const char *const *families;
} Wanted;

/* Empty if the font has no such value. */
static const char *text_of(const FcPattern *font, const char *property, int which)
{
    FcChar8 *text = NULL;
    return FcPatternGetString(font, property, which, &text) == FcResultMatch ? (char *)text : "";
}

static int number_of(const FcPattern *font, const char *property, int otherwise)
{
    int number = 0;
    return FcPatternGetInteger(font, property, 0, &number) == FcResultMatch ? number : otherwise;
}

static bool is_set(const FcPattern *font, const char *property)
{
    FcBool value = FcFalse;
    return FcPatternGetBool(font, property, 0, &value) == FcResultMatch && value;
}

/* HarfBuzz reads neither Type 1 nor WOFF, and we draw plain outlines only. */
static bool is_usable(const FcPattern *font)
{
    Slice format = slice_of(text_of(font, FC_FONTFORMAT, 0));
    Slice path = slice_of(text_of(font, FC_FILE, 0));
    return (slice_is(format, "TrueType") || slice_is(format, "CFF")) && is_set(font, FC_OUTLINE) &&
           !is_set(font, FC_COLOR) && !is_set(font, FC_VARIABLE) &&
           !slice_ends_with(path, ".woff") && !slice_ends_with(path, ".woff2");
}

/* Below 1,000. */
static int style_cost(const FcPattern *font, FaceStyle style)
{
    int weight = style & FACE_BOLD ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR;
    int slant = style & FACE_ITALIC ? FC_SLANT_ITALIC : FC_SLANT_ROMAN;
    return abs(number_of(font, FC_WEIGHT, FC_WEIGHT_REGULAR) - weight) +
           abs(number_of(font, FC_SLANT, FC_SLANT_ROMAN) - slant) * 2 +
           abs(number_of(font, FC_WIDTH, FC_WIDTH_NORMAL) - FC_WIDTH_NORMAL);
}

static bool has_value(const FcPattern *font, const char *property, const char *value)
{
    for (int i = 0; *text_of(font, property, i); i++)
        if (slice_is_caseless(slice_of(text_of(font, property, i)), value))
            return true;
    return false;
}

static int name_cost(const FcPattern *font, const Wanted *wanted)
{
    if (has_value(font, FC_FAMILY, wanted->name))
        return style_cost(font, wanted->style);
    if (has_value(font, FC_FULLNAME, wanted->name) ||
        has_value(font, FC_POSTSCRIPT_NAME, wanted->name))
        return 1000;
    return UNSUITABLE;
}

/* Within a group of families, one made for the script comes first, then the nearest style. The
 * Japanese member of a CJK family is the one that holds the forms of all the regions. */
static int fallback_cost(const FcPattern *font, const Wanted *wanted)
{
    FcCharSet *characters = NULL;
    if (FcPatternGetCharSet(font, FC_CHARSET, 0, &characters) != FcResultMatch ||
        !FcCharSetHasChar(characters, wanted->code))
        return UNSUITABLE;

    Slice family = slice_of(text_of(font, FC_FAMILY, 0));
    int cost = 0;
    while (wanted->families[cost] && !slice_starts_with(family, wanted->families[cost]))
        cost++;
    cost = cost * 2 + !slice_ends_with(family, wanted->script);
    cost = cost * 1000 + style_cost(font, wanted->style);
    cost = cost * 100 + (int)(family.length < 99 ? family.length : 99);
    return cost * 2 + !slice_ends_with(family, " JP");
}

static FontFile cheapest(InstalledFonts *installed, const Wanted *wanted,
                         int (*cost_of)(const FcPattern *, const Wanted *))
{
    if (!installed->configuration)
        installed->configuration = FcInitLoadConfigAndFonts();
    const FcFontSet *fonts =
        installed->configuration ? FcConfigGetFonts(installed->configuration, FcSetSystem) : NULL;

    FontFile best = {0};
    int least = UNSUITABLE;
    for (int i = 0; fonts && i < fonts->nfont; i++) {
        const FcPattern *font = fonts->fonts[i];
        int cost = cost_of(font, wanted);
        if (cost == UNSUITABLE || cost > least || !is_usable(font))
            continue;
        FontFile file = {text_of(font, FC_FILE, 0), (unsigned)number_of(font, FC_INDEX, 0)};
        if (!best.path || cost < least || strcmp(file.path, best.path) < 0)
            best = file;
        least = cost;
    }
    return best;
}

FontFile installed_font_named(InstalledFonts *installed, const char *name, FaceStyle style)
{
    return cheapest(installed, &(Wanted){.name = name, .style = style}, name_cost);
}

FontFile installed_font_with(InstalledFonts *installed, CodePoint code, bool serif, FaceStyle style)
{
    const char *script = uscript_getName(code_point_script(code));
    Wanted wanted = {.style = style,
                     .code = code,
                     .script = script ? script : "",
                     .families = serif ? serif_families : sans_families};
    return cheapest(installed, &wanted, fallback_cost);
}

void installed_fonts_free(InstalledFonts *installed)
{
    if (installed->configuration)
        FcConfigDestroy(installed->configuration);
    installed->configuration = NULL;
}
