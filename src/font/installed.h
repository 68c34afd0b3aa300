/* Searches the system's fonts, as fontconfig lists them.
 *
 * The ranking is our own, because fontconfig's depends on LANG and output must not. */
#ifndef FONT_INSTALLED_H
#define FONT_INSTALLED_H

#include "font/fonts.h"

/* A zeroed one is ready. The first search loads the list, which takes some milliseconds. */
typedef struct {
    void *configuration;
} InstalledFonts;

/* The path lasts as long as the list, and is NULL if nothing was found. */
typedef struct {
    const char *path;
    unsigned index;
} FontFile;

/* The member of a family that is nearest to the style, or the font with that full name. */
FontFile installed_font_named(InstalledFonts *installed, const char *name, FaceStyle style);
/* The font with the character that best suits a serif or a sans-serif face. */
FontFile installed_font_with(InstalledFonts *installed, CodePoint code, bool serif,
                             FaceStyle style);
void installed_fonts_free(InstalledFonts *installed);

#endif
