/* The table of mathprint's options, and of its formats. */
#include "api/math/settings.h"

#include "algebra/algebra.h"

static const char *const syntax_names[] = {
    [DIALECT_DETECT] = "auto",
    [DIALECT_PYTHON] = "python",
    [DIALECT_FORTRAN] = "fortran",
    [DIALECT_C] = "c",
    [DIALECT_MAXIMA] = "maxima",
    [DIALECT_MAPLE] = "maple",
    [DIALECT_MATHEMATICA] = "mathematica",
    [DIALECT_MATLAB] = "matlab",
    [DIALECT_FORM] = "form",
    [DIALECT_PLAIN] = "",
    [SYNTAX_LATEX] = "latex",
    [SYNTAX_MATHML] = "mathml",
    NULL,
};

/* clang-format off */
static const char *const format_names[] = {
    [FORMAT_TEXT] = "text", [FORMAT_ASCII] = "ascii", [FORMAT_SVG] = "svg", [FORMAT_PDF] = "pdf",
    [FORMAT_PNG] = "png", [FORMAT_HTML] = "html", [FORMAT_LATEX] = "latex",
    [FORMAT_MATHML] = "mathml",
    [FORMAT_PROGRAM + LANGUAGE_PYTHON] = "python",
    [FORMAT_PROGRAM + LANGUAGE_FORTRAN] = "fortran",
    [FORMAT_PROGRAM + LANGUAGE_C] = "c",
    [FORMAT_PROGRAM + LANGUAGE_MAXIMA] = "maxima",
    [FORMAT_PROGRAM + LANGUAGE_MATHEMATICA] = "mathematica",
    [FORMAT_COUNT] = NULL,
};

/* A format's first extension is the one that --out-dir gives it. */
const Extension math_extensions[] = {
    {".txt", "text"}, {".txt", "ascii"}, {".svg", "svg"}, {".pdf", "pdf"}, {".png", "png"},
    {".html", "html"}, {".htm", "html"}, {".tex", "latex"}, {".mml", "mathml"}, {".xml", "mathml"},
    {".py", "python"}, {".f90", "fortran"}, {".c", "c"}, {".h", "c"}, {".mac", "maxima"},
    {".wl", "mathematica"}, {0},
};

#define FIELD(name) .offset = offsetof(MathSettings, name)

static const Option options[] = {
    {.heading = "Input", .name = "from", .letter = 'f', .argument = "SYNTAX", FIELD(from),
     .type = OPTION_CHOICE, .choices = syntax_names,
     .help = "the syntax, which by default the content tells"},
    {.name = "lines", FIELD(by_lines), .help = "take each line as one expression"},

    {.heading = "Output", .name = "to", .letter = 't', .argument = "FORMAT", FIELD(to),
     .type = OPTION_CHOICE, .choices = format_names, .help = "the format"},
    {.name = "width", .letter = 'w', .argument = "WIDTH", .type = OPTION_TEXT, FIELD(width),
     .help = "cells for text (default: the terminal's, or 132), and otherwise a length such as "
             "120mm or 30em"},
    {.name = "inline", FIELD(is_inline), .help = "use text style, for a formula within a line"},
    {.name = "number", FIELD(numbered), .help = "number the equations"},
    {.name = "dpi", .argument = "N", .type = OPTION_COUNT, FIELD(dpi), .least = 10, .most = 9600,
     .help = "the resolution of a PNG (default: 300)"},

    {.heading = "Shrinking", .name = "shrink", FIELD(shrink),
     .help = "name subexpressions, so that the whole can be read"},
    {.name = "shrink-levels", .argument = "N", .type = OPTION_COUNT, FIELD(shrink_levels),
     .most = EXPR_DEPTH_LIMIT, .help = "call FORMAC's SHRINK N times"},
    {.name = "names", .argument = "PREFIX", .type = OPTION_TEXT, FIELD(names),
     .help = "start the new names with PREFIX (default: A)"},
    {.name = "dictionary", .argument = "FILE", .type = OPTION_TEXT, FIELD(dictionary),
     .help = "take the names already given from FILE, and add the new ones"},
    {.name = "stats", FIELD(stats),
     .help = "print the names added and the size left at each level, and not the expressions"},

    {.heading = "Algebra", .name = "eval", FIELD(evaluate),
     .help = "carry out assignments, and functions such as expand and diff"},
    {.name = "expand", FIELD(expand), .help = "expand each expression"},
    {.name = "diff", .argument = "VARIABLE", .type = OPTION_TEXT, FIELD(diff),
     .help = "differentiate each expression"},
    {.name = "match", FIELD(match),
     .help = "compare two expressions, and print equivalent, different or unknown"},

    {.heading = "Many formulas", .name = "out-dir", .argument = "DIR", .type = OPTION_TEXT,
     FIELD(out_dir), .help = "write a file for each expression, and manifest.jsonl"},
    {.name = "batch", FIELD(batch), .help = "answer requests in JSON Lines, one a line"},
    {0},
};
/* clang-format on */

const Command mathprint_command = {
    .name = "mathprint",
    .summary = "Set expressions as two-dimensional mathematics, whole or shrunk.",
    .options = options,
    .examples = "  mathprint -e '(-b + sqrt(b^2 - 4*a*c))/(2*a)'\n"
                "  mathprint --shrink -o result.pdf result.txt\n"
                "  mathprint --shrink --to fortran result.txt\n"
                "  mathprint --from latex --lines --to svg --out-dir figures formulas.txt\n"
                "  mathprint --eval -e 'expand(diff((x^2 - 1)^3, x, 3)/48)'\n",
    .prepare_process = algebra_catch_exhaustion,
};

const MathSettings default_math_settings = {
    .dpi = 300, .shrink_levels = NO_SHRINK_LEVELS, .names = "A"};

const char *format_name(Format format)
{
    return format_names[format];
}

const char *format_extension(Format format)
{
    const Extension *row = math_extensions;
    while (strcmp(row->format, format_names[format]) != 0)
        row++;
    return row->extension;
}
