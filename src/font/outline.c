/* Turns HarfBuzz's drawing calls into the shortest path commands that say the same. */
#include "font/outline.h"

#include "font/face_private.h"

#include <math.h>

#define UNUSED __attribute__((unused))

enum { CACHED_OUTLINES = 20000 };

typedef struct {
    int64_t x, y;
} Point;

typedef struct {
    Buffer path;
    double scale;
    bool has_started;
    Point first;   /* of the glyph */
    Point contour; /* where the open contour began */
    Point at;
    Point mirror;     /* the last control point, reflected in `at` */
    char command;     /* the last one written */
    size_t last_line; /* where the last command starts in `path`, if it drew a line */
} Pen;

static Point point_of(const Pen *pen, float x, float y)
{
    return (Point){llround(x * pen->scale), llround(-y * pen->scale)};
}

static bool same_point(Point a, Point b)
{
    return a.x == b.x && a.y == b.y;
}

static void add_command(Pen *pen, char command)
{
    if (command != pen->command || command == 'm')
        buffer_add_byte(&pen->path, command);
    pen->command = command;
}

static void add_number(Pen *pen, int64_t number)
{
    if (number >= 0 && is_ascii_digit(pen->path.bytes[pen->path.length - 1]))
        buffer_add_byte(&pen->path, ' ');
    buffer_add_integer(&pen->path, number);
}

static void add_point(Pen *pen, Point point)
{
    add_number(pen, point.x - pen->at.x);
    add_number(pen, point.y - pen->at.y);
}

static void end_curve(Pen *pen, Point control, Point end)
{
    add_point(pen, end);
    pen->at = end;
    pen->mirror = (Point){2 * end.x - control.x, 2 * end.y - control.y};
}

static void move_to(hb_draw_funcs_t *functions UNUSED, void *context, hb_draw_state_t *state UNUSED,
                    float x, float y, void *data UNUSED)
{
    Pen *pen = context;
    Point point = point_of(pen, x, y);
    if (pen->has_started) {
        add_command(pen, 'm');
        add_point(pen, point);
    } else {
        pen->first = point;
    }
    pen->has_started = true;
    pen->at = pen->contour = point;
}

static void line_to(hb_draw_funcs_t *functions UNUSED, void *context, hb_draw_state_t *state UNUSED,
                    float x, float y, void *data UNUSED)
{
    Pen *pen = context;
    Point end = point_of(pen, x, y);
    if (same_point(end, pen->at))
        return;
    pen->last_line = pen->path.length;
    if (end.y == pen->at.y) {
        add_command(pen, 'h');
        add_number(pen, end.x - pen->at.x);
    } else if (end.x == pen->at.x) {
        add_command(pen, 'v');
        add_number(pen, end.y - pen->at.y);
    } else {
        add_command(pen, 'l');
        add_point(pen, end);
    }
    pen->at = end;
}

/* NOLINTNEXTLINE(readability-function-size): HarfBuzz sets the parameters */
static void quadratic_to(hb_draw_funcs_t *functions UNUSED, void *context,
                         hb_draw_state_t *state UNUSED, float control_x, float control_y, float x,
                         float y, void *data UNUSED)
{
    Pen *pen = context;
    Point control = point_of(pen, control_x, control_y);
    bool is_smooth =
        (pen->command == 'q' || pen->command == 't') && same_point(control, pen->mirror);
    add_command(pen, is_smooth ? 't' : 'q');
    if (!is_smooth)
        add_point(pen, control);
    end_curve(pen, control, point_of(pen, x, y));
}

/* NOLINTNEXTLINE(readability-function-size): HarfBuzz sets the parameters */
static void cubic_to(hb_draw_funcs_t *functions UNUSED, void *context,
                     hb_draw_state_t *state UNUSED, float first_x, float first_y, float second_x,
                     float second_y, float x, float y, void *data UNUSED)
{
    Pen *pen = context;
    Point first = point_of(pen, first_x, first_y);
    Point second = point_of(pen, second_x, second_y);
    bool follows_curve = pen->command == 'c' || pen->command == 's';
    bool is_smooth = same_point(first, follows_curve ? pen->mirror : pen->at);
    add_command(pen, is_smooth ? 's' : 'c');
    if (!is_smooth)
        add_point(pen, first);
    add_point(pen, second);
    end_curve(pen, second, point_of(pen, x, y));
}

/* Closing draws the last line by itself. */
static void close_path(hb_draw_funcs_t *functions UNUSED, void *context,
                       hb_draw_state_t *state UNUSED, void *data UNUSED)
{
    Pen *pen = context;
    if (pen->command && strchr("hvl", pen->command) && same_point(pen->at, pen->contour))
        pen->path.length = pen->last_line;
    add_command(pen, 'z');
    pen->at = pen->contour;
}

static const Outline *draw(Face *face, uint32_t glyph, float size)
{
    hb_draw_funcs_t *functions = hb_draw_funcs_create();
    if (hb_draw_funcs_is_immutable(functions))
        out_of_memory();
    hb_draw_funcs_set_move_to_func(functions, move_to, NULL, NULL);
    hb_draw_funcs_set_line_to_func(functions, line_to, NULL, NULL);
    hb_draw_funcs_set_quadratic_to_func(functions, quadratic_to, NULL, NULL);
    hb_draw_funcs_set_cubic_to_func(functions, cubic_to, NULL, NULL);
    hb_draw_funcs_set_close_path_func(functions, close_path, NULL, NULL);

    Pen pen = {.scale = (double)size * OUTLINE_UNITS / face->units_per_em};
#if HB_VERSION_ATLEAST(7, 0, 0)
    hb_font_draw_glyph(face->font, glyph, functions, &pen);
#else
    hb_font_get_glyph_shape(face->font, glyph, functions, &pen);
#endif
    hb_draw_funcs_destroy(functions);

    Outline *outline = ARENA_NEW(&face->outline_arena, Outline);
    outline->path = arena_copy_slice(&face->outline_arena, buffer_slice(&pen.path));
    outline->x = pen.first.x;
    outline->y = pen.first.y;
    outline->hash =
        hash_mix(hash_mix(hash_slice(outline->path), (uint64_t)outline->x), (uint64_t)outline->y);
    buffer_free(&pen.path);
    return outline;
}

const Outline *outline_of(Face *face, uint32_t glyph, float size)
{
    uint32_t size_bits = 0;
    memcpy(&size_bits, &size, sizeof size_bits);
    MapValue *cached = map_insert(&face->outlines, (uint64_t)glyph << 32 | size_bits);
    if (!cached->pointer)
        cached->pointer = draw(face, glyph, size);
    return cached->pointer;
}

void outline_trim_cache(Face *face)
{
    if (face->outlines.count < CACHED_OUTLINES)
        return;
    map_clear(&face->outlines);
    arena_reset(&face->outline_arena);
}
