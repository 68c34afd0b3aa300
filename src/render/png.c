/* Draws a box on a cairo image, and adds the resolution, which cairo's PNG writer leaves out. */
#include "render/png.h"

#include "render/canvas.h"

#include <math.h>

/* The signature and the IHDR chunk, after which a pHYs chunk may stand. */
enum { HEADER_SIZE = 33 };

static void store_big_endian(unsigned char *bytes, uint32_t number)
{
    for (int i = 0; i < 4; i++)
        bytes[i] = (unsigned char)(number >> (24 - 8 * i));
}

static uint32_t crc32_of(const unsigned char *bytes, size_t length)
{
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < length; i++) {
        crc ^= bytes[i];
        for (int bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320U : 0);
    }
    return ~crc;
}

static void add_resolution(Buffer *output, double dpi)
{
    /* The length, the type, pixels a metre across and down, the unit, and the checksum. */
    unsigned char chunk[21] = {0, 0, 0, 9, 'p', 'H', 'Y', 's', [16] = 1};
    store_big_endian(chunk + 8, (uint32_t)lround(dpi / 0.0254));
    memcpy(chunk + 12, chunk + 8, 4);
    store_big_endian(chunk + 17, crc32_of(chunk + 4, 13));
    buffer_add(output, (Slice){(const char *)chunk, sizeof chunk});
}

static cairo_status_t encode(Buffer *file, const Box *box, double scale, int width, int height)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    Canvas canvas;
    canvas_open(&canvas, surface, scale);
    cairo_set_source_rgb(canvas.cairo, 1, 1, 1);
    cairo_paint(canvas.cairo);
    canvas_draw(&canvas, box);
    cairo_status_t status = canvas_status(&canvas);
    if (!status)
        status = cairo_surface_write_to_png_stream(surface, canvas_write, file);
    canvas_close(&canvas);
    cairo_surface_destroy(surface);
    return status;
}

bool render_png(Buffer *output, const Box *box, double font_size, double dpi,
                Diagnostics *diagnostics)
{
    double scale = font_size * dpi / 72;
    Arena arena = {0};
    Buffer file = {0};
    box = box_with_margin(&arena, box, 1 / scale);
    double width = ceil(box->width * scale);
    double height = ceil((box->height + box->depth) * scale);

    bool fits =
        width <= PNG_SIDE_LIMIT && height <= PNG_SIDE_LIMIT && width * height <= PNG_PIXEL_LIMIT;
    cairo_status_t status = fits ? encode(&file, box, scale, (int)width, (int)height) : 0;
    if (!fits) {
        report(diagnostics, GB_ERROR, NOWHERE,
               "a picture of %.0f by %.0f pixels is past the image size limit of %d a side and %d "
               "in all; lower --dpi, or write PDF",
               width, height, PNG_SIDE_LIMIT, PNG_PIXEL_LIMIT);
    } else if (status) {
        report(diagnostics, GB_ERROR, NOWHERE, "cannot draw the picture: %s",
               cairo_status_to_string(status));
    } else {
        buffer_add(output, (Slice){file.bytes, HEADER_SIZE});
        add_resolution(output, dpi);
        buffer_add(output, slice_after(buffer_slice(&file), HEADER_SIZE));
    }
    buffer_free(&file);
    arena_free(&arena);
    return fits && !status && !output->error;
}
