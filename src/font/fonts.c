/* The set of open faces, and the choice among them. */
#include "font/face_private.h"
#include "font/installed.h"
#include "font/outline.h"
#include "fonts/paths.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unicode/uchar.h>
#include <unistd.h>

static const struct {
    const char *family, *package;
    const char *paths[FACE_BOLD_ITALIC + 1];
} default_fonts[] = {
    [FACE_MATH] = {"Latin Modern Math", "fonts-lmodern", {FONT_PATH_MATH, "", "", ""}},
    [FACE_ROMAN] = {"Latin Modern Roman",
                    "fonts-lmodern",
                    {FONT_PATH_ROMAN, FONT_PATH_ROMAN_BOLD, FONT_PATH_ROMAN_ITALIC,
                     FONT_PATH_ROMAN_BOLD_ITALIC}},
    [FACE_MONO] = {"DejaVu Sans Mono",
                   "fonts-dejavu-core",
                   {FONT_PATH_MONO, FONT_PATH_MONO_BOLD, FONT_PATH_MONO_ITALIC,
                    FONT_PATH_MONO_BOLD_ITALIC}},
};

/* A whole script may be missing, and a warning for each of its letters would hide all else. */
enum { MISSING_CHARACTERS_NAMED = 10 };

struct Fonts {
    VECTOR(Face *) faces;
    Face *defaults[COUNT_OF(default_fonts)];
    InstalledFonts installed;
    Diagnostics *diagnostics;
    Diagnostics unheard;
    CodePoint missing[MISSING_CHARACTERS_NAMED + 1]; /* those warned of in this run */
    size_t missing_count;
};

Fonts *fonts_new(void)
{
    Fonts *fonts = allocate_zeroed(1, sizeof *fonts);
    fonts->diagnostics = &fonts->unheard;
    return fonts;
}

void fonts_free(Fonts *fonts)
{
    if (!fonts)
        return;
    for (size_t i = 0; i < fonts->faces.count; i++)
        face_close(fonts->faces.items[i]);
    vector_free(&fonts->faces);
    installed_fonts_free(&fonts->installed);
    free(fonts);
}

void fonts_report_to(Fonts *fonts, Diagnostics *diagnostics)
{
    fonts->diagnostics = diagnostics ? diagnostics : &fonts->unheard;
    fonts->missing_count = 0;
    for (size_t i = 0; i < fonts->faces.count; i++)
        outline_trim_cache(fonts->faces.items[i]);
}

/* The style is part of what is asked for, since it decides the face's fallbacks. */
static Face *open_file(Fonts *fonts, FontFile file, FaceStyle style)
{
    if (!file.path || !*file.path)
        return NULL;
    for (size_t i = 0; i < fonts->faces.count; i++) {
        Face *face = fonts->faces.items[i];
        if (face->index == file.index && face->style == style && !strcmp(face->path, file.path))
            return face;
    }
    Face *face = face_open(fonts, file.path, file.index);
    if (face) {
        face->style = style;
        vector_push(&fonts->faces, face);
    }
    return face;
}

static Face *open_family(Fonts *fonts, const char *family, FaceStyle style)
{
    return open_file(fonts, installed_font_named(&fonts->installed, family, style), style);
}

static Face *open_default(Fonts *fonts, DefaultFace which)
{
    Face **face = &fonts->defaults[which];
    if (!*face)
        *face = open_file(fonts, (FontFile){default_fonts[which].paths[0], 0}, FACE_REGULAR);
    if (!*face)
        *face = open_family(fonts, default_fonts[which].family, FACE_REGULAR);
    return *face;
}

Face *fonts_default(Fonts *fonts, DefaultFace which)
{
    Face *face = open_default(fonts, which);
    if (!face)
        report(fonts->diagnostics, GB_ERROR, NOWHERE,
               "cannot find the font '%s'; install it (on Debian, %s), or name another with --font",
               default_fonts[which].family, default_fonts[which].package);
    return face;
}

static bool names_a_file(const char *name)
{
    Slice extension = slice_of(strrchr(name, '.') ? strrchr(name, '.') : "");
    return strchr(name, '/') || slice_is_caseless(extension, ".otf") ||
           slice_is_caseless(extension, ".ttf") || slice_is_caseless(extension, ".ttc");
}

static Face *open_path(Fonts *fonts, const char *path)
{
    struct stat status;
    if (access(path, R_OK) != 0 || stat(path, &status) != 0) {
        report(fonts->diagnostics, GB_ERROR, NOWHERE, "cannot read the font '%s': %s", path,
               strerror(errno));
        return NULL;
    }
    Face *face =
        S_ISREG(status.st_mode) ? open_file(fonts, (FontFile){path, 0}, FACE_REGULAR) : NULL;
    if (!face)
        report(fonts->diagnostics, GB_ERROR, NOWHERE, "'%s' is not an OpenType or TrueType font",
               path);
    return face;
}

Face *fonts_named(Fonts *fonts, const char *name)
{
    if (names_a_file(name))
        return open_path(fonts, name);
    for (DefaultFace which = 0; which < COUNT_OF(default_fonts); which++)
        if (slice_is_caseless(slice_of(name), default_fonts[which].family))
            return fonts_default(fonts, which);

    Face *face = open_family(fonts, name, FACE_REGULAR);
    if (!face)
        report(fonts->diagnostics, GB_ERROR, NOWHERE,
               "cannot find the font '%s'; 'fc-list : family' lists those installed", name);
    return face;
}

Face *fonts_math(Fonts *fonts, const char *name)
{
    Face *face = name ? fonts_named(fonts, name) : fonts_default(fonts, FACE_MATH);
    if (!face || face_has_math_table(face))
        return face;
    report(fonts->diagnostics, GB_ERROR, NOWHERE,
           "the font '%s' has no MATH table; choose a math font, such as 'Latin Modern Math'",
           name ? name : face->path);
    return NULL;
}

/* "TeX Gyre Pagella Math" goes with "TeX Gyre Pagella". */
static Face *open_text_font(Face *math)
{
    if (!strcmp(math->family, default_fonts[FACE_MATH].family))
        return open_default(math->fonts, FACE_ROMAN);
    if (!slice_ends_with(slice_of(math->family), " Math"))
        return NULL;
    char family[FAMILY_NAME_SIZE];
    memcpy(family, math->family, sizeof family);
    *strrchr(family, ' ') = '\0';
    return open_family(math->fonts, family, FACE_REGULAR);
}

Face *face_for_prose(Face *math)
{
    if (!math->prose)
        math->prose = open_text_font(math);
    if (!math->prose)
        math->prose = math;
    return math->prose;
}

Face *face_for_math(Face *prose)
{
    if (face_has_math_table(prose))
        return prose;
    char family[FAMILY_NAME_SIZE + sizeof " Math"];
    snprintf(family, sizeof family, "%s Math", prose->family);
    Face *math = open_family(prose->fonts, family, FACE_REGULAR);
    return math && face_has_math_table(math) ? math : NULL;
}

static Face *open_style(Face *face, FaceStyle style)
{
    Fonts *fonts = face->fonts;
    Face *styled = NULL;
    for (DefaultFace which = 0; which < COUNT_OF(default_fonts); which++)
        if (!strcmp(face->path, default_fonts[which].paths[FACE_REGULAR]))
            styled = open_file(fonts, (FontFile){default_fonts[which].paths[style], 0}, style);
    if (!styled)
        styled = open_family(fonts, face->family, style);
    bool is_same = styled && styled->index == face->index && !strcmp(styled->path, face->path);
    return styled && !is_same ? styled : face;
}

Face *face_styled(Face *face, FaceStyle style)
{
    if (style == FACE_REGULAR)
        return face;
    if (!face->styles[style])
        face->styles[style] = open_style(face, style);
    return face->styles[style];
}

static void warn_of_missing(Fonts *fonts, CodePoint code)
{
    for (size_t i = 0; i < fonts->missing_count; i++)
        if (fonts->missing[i] == code)
            return;
    if (fonts->missing_count == COUNT_OF(fonts->missing))
        return;
    fonts->missing[fonts->missing_count++] = code;
    if (fonts->missing_count > MISSING_CHARACTERS_NAMED) {
        report(fonts->diagnostics, GB_WARNING, NOWHERE,
               "more characters are in no installed font; the Noto fonts cover most scripts");
        return;
    }
    char name[128];
    UErrorCode status = U_ZERO_ERROR;
    int length = u_charName((UChar32)code, U_UNICODE_CHAR_NAME, name, sizeof name, &status);
    report(fonts->diagnostics, GB_WARNING, NOWHERE, "no installed font has U+%04X%s%.*s", code,
           U_SUCCESS(status) && length ? " " : "", U_SUCCESS(status) ? length : 0, name);
}

static Face *open_fallback(Face *face, CodePoint code)
{
    Fonts *fonts = face->fonts;
    bool serif = !face->is_fixed_pitch && !strstr(face->family, "Sans");
    FontFile file = installed_font_with(&fonts->installed, code, serif, face->style);
    Face *fallback = open_file(fonts, file, face->style);
    return fallback && face_glyph(fallback, code) ? fallback : NULL;
}

Face *face_for_character(Face *face, CodePoint code)
{
    if (face_glyph(face, code))
        return face;
    const MapValue *known = map_find(&face->fallbacks, code);
    Face *fallback = known ? (Face *)known->pointer : open_fallback(face, code);
    if (!known)
        map_insert(&face->fallbacks, code)->pointer = fallback;
    if (!fallback)
        warn_of_missing(face->fonts, code);
    return fallback ? fallback : face;
}
