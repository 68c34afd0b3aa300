/* The set of open faces: the defaults, those that the user names, and fallbacks.
 *
 * A Fonts and its faces are used by one thread at a time, and are worth keeping between runs.
 * Nothing is opened before it is asked for. */
#ifndef FONT_FONTS_H
#define FONT_FONTS_H

#include "base/diagnostic.h"
#include "font/face.h"

typedef struct Fonts Fonts;

typedef enum {
    FACE_MATH,  /* Latin Modern Math */
    FACE_ROMAN, /* Latin Modern Roman */
    FACE_MONO,  /* DejaVu Sans Mono */
} DefaultFace;

typedef enum {
    FACE_REGULAR = 0,
    FACE_BOLD = 1 << 0,
    FACE_ITALIC = 1 << 1,
    FACE_BOLD_ITALIC = FACE_BOLD | FACE_ITALIC,
} FaceStyle;

Fonts *fonts_new(void);
/* Accepts NULL. */
void fonts_free(Fonts *fonts);

/* Starts a run or a request: errors and warnings go to `diagnostics` from now on, and a character
 * that no font has is warned of once more. It costs next to nothing. */
void fonts_report_to(Fonts *fonts, Diagnostics *diagnostics);

/* These three report an error and return NULL if there is no such font. */
Face *fonts_default(Fonts *fonts, DefaultFace which);
/* `name` is a path, or a family as fontconfig knows it. */
Face *fonts_named(Fonts *fonts, const char *name);
/* The named font, which must have a MATH table, or the default one for NULL. */
Face *fonts_math(Fonts *fonts, const char *name);

/* The face for words beside a math face: the text font of its family if that is installed, and
 * otherwise the math face itself. */
Face *face_for_prose(Face *math);
/* The other way round: the math font of a text face's family, or NULL if none is installed. */
Face *face_for_math(Face *prose);
/* The bold or italic of a regular face, or the face itself if its family has none. */
Face *face_styled(Face *face, FaceStyle style);
/* The face itself if it has the character, or else the likest installed one that does. If none
 * does, it warns once and returns the face itself, whose glyph 0 then shows the gap. */
Face *face_for_character(Face *face, CodePoint code);

#endif
