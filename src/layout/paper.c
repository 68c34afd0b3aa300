/* Reads lengths and paper sizes. */
#include "layout/paper.h"

#include "base/memory.h"

#include <math.h>

#define INCH 72.0
#define MILLIMETRE (INCH / 25.4)

static const struct {
    const char *name;
    double points;
} units[] = {{"pt", 1},    {"mm", MILLIMETRE}, {"cm", 10 * MILLIMETRE},
             {"in", INCH}, {"pc", 12},         {"px", INCH / 96}};

static const struct {
    const char *name;
    Paper paper;
} papers[] = {
    {"a3", {297 * MILLIMETRE, 420 * MILLIMETRE}}, {"a4", {210 * MILLIMETRE, 297 * MILLIMETRE}},
    {"a5", {148 * MILLIMETRE, 210 * MILLIMETRE}}, {"letter", {8.5 * INCH, 11 * INCH}},
    {"legal", {8.5 * INCH, 14 * INCH}},           {"fanfold", {14.875 * INCH, 11 * INCH}},
};

static bool take_size(Slice *rest, double *size)
{
    return slice_take_number(rest, size) && isfinite(*size) && *size >= 0;
}

/* Takes a unit from the front of `*rest`, and returns its points, or 0 if there is none. */
static double take_unit(Slice *rest)
{
    for (size_t i = 0; rest->length >= 2 && i < COUNT_OF(units); i++)
        if (slice_is_caseless((Slice){rest->bytes, 2}, units[i].name)) {
            *rest = slice_after(*rest, 2);
            return units[i].points;
        }
    return 0;
}

bool length_parse(Slice text, double em, double *points)
{
    double number = 0;
    text = slice_trim(text);
    if (!take_size(&text, &number))
        return false;
    text = slice_trim(text);
    if (slice_is_caseless(text, "em")) {
        *points = number * em;
        return true;
    }
    double unit = take_unit(&text);
    *points = number * unit;
    return text.length == 0 && (unit > 0 || number == 0);
}

bool paper_parse(Slice text, Paper *paper)
{
    for (size_t i = 0; i < COUNT_OF(papers); i++)
        if (slice_is_caseless(text, papers[i].name)) {
            *paper = papers[i].paper;
            return true;
        }

    if (!take_size(&text, &paper->width))
        return false;
    double width_unit = take_unit(&text);
    if (text.length == 0 || ascii_lower(text.bytes[0]) != 'x')
        return false;
    text = slice_after(text, 1);
    if (!take_size(&text, &paper->height))
        return false;
    double height_unit = take_unit(&text);
    paper->width *= width_unit > 0 ? width_unit : height_unit;
    paper->height *= height_unit;
    return text.length == 0 && paper->width > 0 && paper->height > 0;
}
