/* Signatures, byte-order marks and declarations. */
#include "text/sniff.h"

#include "base/memory.h"

typedef struct {
    Slice start;
    const char *inside; /* must also occur; NULL for nothing */
    const char *name;
} Signature;

#define BYTES(literal)                                                                             \
    {                                                                                              \
        literal, sizeof(literal) - 1                                                               \
    }

/* clang-format off */
static const Signature binaries[] = {
    {BYTES("%PDF-"), NULL, "a PDF file"},
    {BYTES("%!PS"), NULL, "a PostScript file"},
    {BYTES("{\\rtf1"), NULL, "an RTF document"},
    {BYTES("PK\3\4"), "word/", "a Word document"},
    {BYTES("PK\3\4"), "ppt/", "a PowerPoint file"},
    {BYTES("PK\3\4"), "xl/", "an Excel workbook"},
    {BYTES("PK\3\4"), "opendocument.spreadsheet", "an OpenDocument spreadsheet"},
    {BYTES("PK\3\4"), "opendocument", "an OpenDocument file"},
    {BYTES("PK\3\4"), "epub+zip", "an EPUB book"},
    {BYTES("PK\3\4"), NULL, "a zip archive"},
    {BYTES("\xD0\xCF\x11\xE0"), NULL, "an old or encrypted Word or Excel file (.doc, .xls)"},
    {BYTES("\x1F\x8B"), NULL, "a gzip archive"},
    {BYTES("BZh"), "1AY&SY", "a bzip2 archive"},
    {BYTES("\xFD" "7zXZ"), NULL, "an xz archive"},
    {BYTES("\x28\xB5\x2F\xFD"), NULL, "a zstd archive"},
    {BYTES("7z\xBC\xAF"), NULL, "a 7z archive"},
    {BYTES("Rar!\x1A"), NULL, "a RAR archive"},
    {BYTES("\x89PNG"), NULL, "a PNG image"},
    {BYTES("\xFF\xD8\xFF"), NULL, "a JPEG image"},
    {BYTES("GIF87a"), NULL, "a GIF image"},
    {BYTES("GIF89a"), NULL, "a GIF image"},
    {BYTES("II*\0"), NULL, "a TIFF image"},
    {BYTES("MM\0*"), NULL, "a TIFF image"},
    {BYTES("RIFF"), "WEBPVP8", "a WebP image"},
    {BYTES("AT&TFORM"), NULL, "a DjVu document"},
    {BYTES("SQLite format 3\0"), NULL, "an SQLite database"},
    {BYTES("\x7F" "ELF"), NULL, "a compiled program"},
};

static const Signature marks[] = {
    {BYTES("\xFF\xFE\0\0"), NULL, "UTF-32LE"},
    {BYTES("\0\0\xFE\xFF"), NULL, "UTF-32BE"},
    {BYTES("\xFF\xFE"), NULL, "UTF-16LE"},
    {BYTES("\xFE\xFF"), NULL, "UTF-16BE"},
};
/* clang-format on */

static const char *match(const Signature *signatures, size_t count, Slice head)
{
    for (const Signature *row = signatures; row < signatures + count; row++)
        if (head.length >= row->start.length &&
            memcmp(head.bytes, row->start.bytes, row->start.length) == 0 &&
            (!row->inside || slice_find(head, row->inside)))
            return row->name;
    return NULL;
}

static Slice front(Slice head)
{
    return (Slice){head.bytes, head.length < SNIFF_LENGTH ? head.length : SNIFF_LENGTH};
}

const char *sniff_signature(Slice head)
{
    return match(binaries, COUNT_OF(binaries), head);
}

static bool is_stray_control(uint32_t code)
{
    return code < ' ' && !is_ascii_space((int)code) && code != 0x1A && code != 0x1B;
}

bool sniff_is_binary(Slice head)
{
    head = front(head);
    size_t whole = head.length, controls = 0;
    while (head.length && head.bytes[head.length - 1] == '\0') /* padding */
        head.length--;
    for (size_t i = 0; i < head.length; i++)
        controls += is_stray_control((unsigned char)head.bytes[i]);
    return head.length ? controls > 2 + head.length / 32 : whole > 0;
}

typedef struct {
    const char *name;
    size_t width; /* of a code unit, in bytes */
    bool big_endian;
} UnitForm;

/* How many code units are ASCII text; 0 if any unit could not be text at all. */
static size_t count_ascii_units(Slice head, const UnitForm *form)
{
    size_t ascii = 0;
    bool in_pair = false;
    for (size_t at = 0; at + form->width <= head.length; at += form->width) {
        uint32_t unit = 0;
        for (size_t i = 0; i < form->width; i++)
            unit = unit << 8 |
                   (unsigned char)head.bytes[at + (form->big_endian ? i : form->width - 1 - i)];
        if (is_stray_control(unit) || unit > 0x10FFFF || in_pair != (unit >> 10 == 0xDC00 >> 10))
            return 0;
        in_pair = unit >> 10 == 0xD800 >> 10;
        ascii += unit < 0x80;
    }
    return ascii;
}

const char *sniff_wide_encoding(Slice head)
{
    static const UnitForm forms[] = {{"UTF-32LE", 4, false},
                                     {"UTF-32BE", 4, true},
                                     {"UTF-16LE", 2, false},
                                     {"UTF-16BE", 2, true}};
    head = front(head);
    const char *name = match(marks, COUNT_OF(marks), head);
    if (name || head.length == 0)
        return name;
    if (!memchr(head.bytes, '\0', head.length))
        return slice_find(head, "\x1B$B") && slice_find(head, "\x1B(") ? "ISO-2022-JP" : NULL;
    /* Even Chinese has its line ends; one stray NUL in 8-bit text must not count. */
    size_t best = head.length < 8 ? 0 : 1 + head.length / 256;
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        size_t ascii = head.length % forms[i].width ? 0 : count_ascii_units(head, &forms[i]);
        if (ascii > best) {
            best = ascii;
            name = forms[i].name;
        }
    }
    return name;
}

Slice sniff_declared_encoding(Slice head)
{
    head = slice_trim(front(head));
    if (!slice_starts_with(head, "<?xml"))
        return (Slice){0};
    Slice declaration = slice_split(&head, '>');
    const char *key = slice_find(declaration, "encoding");
    if (!key)
        return (Slice){0};
    Slice value = slice_after(declaration, (size_t)(key - declaration.bytes));
    slice_split(&value, '=');
    value = slice_trim(value);
    if (value.length == 0)
        return value;
    char quote = value.bytes[0];
    value = slice_after(value, 1);
    return slice_split(&value, quote);
}
