/* mathprint's options: as given, and as worked out for one output. */
#ifndef API_MATH_SETTINGS_H
#define API_MATH_SETTINGS_H

#include "api/job.h"
#include "expr/read.h"
#include "expr/write.h"
#include "layout/paper.h"

/* The values below DIALECT_COUNT are the infix dialects. */
typedef enum { SYNTAX_DETECT = DIALECT_DETECT, SYNTAX_LATEX = DIALECT_COUNT, SYNTAX_MATHML } Syntax;

typedef enum {
    FORMAT_TEXT,
    FORMAT_ASCII,
    FORMAT_SVG,
    FORMAT_PDF,
    FORMAT_PNG,
    FORMAT_HTML,
    FORMAT_LATEX,
    FORMAT_MATHML,
    FORMAT_PROGRAM, /* plus a Language */
    FORMAT_COUNT = FORMAT_PROGRAM + LANGUAGE_COUNT,
} Format;

#define NO_SHRINK_LEVELS SIZE_MAX

typedef struct {
    Syntax from;
    Format to;
    const char *width; /* NULL unless given, like the other strings but `names` */
    bool is_inline, by_lines, numbered;
    size_t dpi;
    bool shrink, stats;
    size_t shrink_levels;
    const char *names, *dictionary;
    bool evaluate, expand, match;
    const char *diff;
    const char *out_dir;
    bool batch;
} MathSettings;

/* How one output is to look. */
typedef struct {
    Format format;
    bool is_inline;
    Length width;       /* in cells or em; 0 for no limit */
    size_t width_cells; /* about as wide, for SHRINK */
    PageGeometry geometry;
    bool wants_sheets;  /* even for a single formula */
    bool has_real_size; /* an SVG is then measured in points, and not in em */
    double dpi;
    const char *font;
    Slice title;
} Design;

extern const MathSettings default_math_settings;
extern const Extension math_extensions[];

static inline bool format_is_cells(Format format)
{
    return format == FORMAT_TEXT || format == FORMAT_ASCII;
}

static inline bool format_is_binary(Format format)
{
    return format == FORMAT_PDF || format == FORMAT_PNG;
}

static inline bool settings_ask_to_shrink(const MathSettings *settings)
{
    return settings->shrink || settings->shrink_levels != NO_SHRINK_LEVELS;
}

const char *format_name(Format format);
/* With its dot. */
const char *format_extension(Format format);

/* Reports options that conflict. */
bool settings_check(const MathSettings *settings, Diagnostics *diagnostics);
/* Whether the width is a bare number, and so a count of cells. */
bool width_is_cells(const char *width);
/* The part that the page options decide. Returns GB_OK, or GB_USAGE, which is reported. */
gb_status design_pages(Design *design, gb_job *job);
/* The rest. Reports a width that is wrong. */
bool design_finish(Design *design, const MathSettings *settings, Diagnostics *diagnostics);

#endif
