#include "catalog/syntax/workbook.h"

#include "catalog/syntax/xml_walker.h"
#include "text/utf8.h"

#include <unistd.h>
#include <zip.h>

enum {
    UNPACKED_LIMIT_MIB = 1024,    /* of one part */
    COLUMN_COUNT = 16384,         /* Excel's own bound */
    STRINGS_IN_MEMORY = 16 << 20, /* bytes; later ones, being mostly abstracts, wait in a file */
    PIECE_LENGTH = 1 << 16,
};

struct Workbook {
    Reader *reader;
    zip_t *archive;
    Arena arena;
    VECTOR(const char *) sheets; /* the names of their parts */
    /* Cells give most of their text as the number of a shared string. */
    VECTOR(size_t) string_ends;
    Buffer strings, spilled;
    int scratch; /* the descriptor behind `spilled`; -1 until it is needed */
};

/* One file of the archive, being walked. It must not move. */
typedef struct {
    zip_file_t *file;
    size_t unpacked;
    const char *names[2];
    Window window;
    XmlWalker walker;
} Part;

static void refuse_size(Reader *reader)
{
    reader_report(reader, GB_ERROR, 0, "the workbook unpacks to more than the limit of %d MiB",
                  UNPACKED_LIMIT_MIB);
}

static bool supply_unpacked(void *context, Buffer *text)
{
    Part *part = context;
    Reader *reader = part->walker.reader;
    zip_int64_t length =
        part->file ? zip_fread(part->file, buffer_reserve(text, PIECE_LENGTH), PIECE_LENGTH) : 0;
    if (length < 0)
        reader_report(reader, GB_ERROR, 0, "the workbook is damaged: %s",
                      zip_file_strerror(part->file));
    else if ((part->unpacked += (size_t)length) >> 20 >= UNPACKED_LIMIT_MIB)
        refuse_size(reader);
    else
        text->length += (size_t)length;
    return length > 0 && reader_is_going(reader);
}

/* A part that the archive lacks is read as empty. */
static void part_open(Part *part, Workbook *workbook, const char *path, const char *element)
{
    Reader *reader = workbook->reader;
    *part = (Part){
        .names = {element},
        .window = {.supply = supply_unpacked,
                   .context = part,
                   .diagnostics = reader->catalog->diagnostics,
                   .name = reader->input->name},
        .walker = {.reader = reader, .window = &part->window, .names = part->names},
    };
    zip_stat_t status;
    if (zip_stat(workbook->archive, path, ZIP_FL_NOCASE, &status) != 0)
        return;
    if (status.size >> 20 >= UNPACKED_LIMIT_MIB)
        refuse_size(reader);
    else if (!(part->file = zip_fopen_index(workbook->archive, status.index, 0)))
        reader_report(reader, GB_ERROR, 0, "cannot unpack the workbook: %s",
                      zip_strerror(workbook->archive));
}

static void part_close(Part *part)
{
    if (part->file)
        zip_fclose(part->file);
    xml_walker_free(&part->walker);
    window_free(&part->window);
}

/* Excel writes a control character as _x000D_, and a true "_x" as _x005F_x. */
static void add_unescaped(Buffer *output, Slice text)
{
    for (const char *start; (start = slice_find(text, "_x00"));) {
        buffer_add(output, slice_between(text.bytes, start));
        text = slice_after(text, (size_t)(start - text.bytes));
        bool is_escape = text.length >= 7 && start[6] == '_' && strchr("015", start[4]);
        buffer_add_byte(output, is_escape && start[4] != '5' ? ' ' : '_');
        text = slice_after(text, is_escape ? 7 : 1);
    }
    buffer_add(output, text);
}

/* A string is its text, or runs of text. Phonetic guides are left out. */
static void add_rich_text(Buffer *output, const XmlNode *string, Arena *arena)
{
    add_unescaped(output, xml_text(xml_child(string, "t"), arena));
    XML_EACH (run, string, "r") {
        size_t start = output->length;
        add_unescaped(output, xml_text(xml_child(run, "t"), arena));
        Slice shift = xml_attribute(xml_descend(run, "rPr/vertAlign"), "val");
        if (slice_ends_with(shift, "script"))
            shift_script(output, start, slice_is(shift, "superscript"));
    }
}

static void keep_string(Workbook *workbook, Slice text)
{
    size_t start = workbook->string_ends.count ? vector_last(&workbook->string_ends) : 0;
    vector_push(&workbook->string_ends, start + text.length);
    if (start >= STRINGS_IN_MEMORY && workbook->scratch < 0) {
        workbook->scratch = open_scratch_file(workbook->reader->catalog->diagnostics);
        workbook->spilled = (Buffer){.drain = drain_to_descriptor, .context = &workbook->scratch};
    }
    buffer_add(start < STRINGS_IN_MEMORY ? &workbook->strings : &workbook->spilled, text);
}

static void read_strings(Workbook *workbook, const char *path)
{
    Reader *reader = workbook->reader;
    size_t skipped = reader->catalog->skipped;
    Buffer text = {0};
    Part part;
    part_open(&part, workbook, path, "si");
    for (const XmlNode *string; (string = xml_walker_next(&part.walker));) {
        text.length = 0;
        add_rich_text(&text, string, &part.walker.arena);
        keep_string(workbook, buffer_slice(&text));
    }
    part_close(&part);
    buffer_free(&text);
    if (reader->catalog->skipped > skipped) /* every later string would have the wrong number */
        reader_report(reader, GB_ERROR, 0, "the workbook's shared strings are damaged");
    if (workbook->scratch >= 0 && !buffer_flush(&workbook->spilled))
        reader_report(reader, GB_ERROR, 0, "cannot write a temporary file: %s",
                      strerror(workbook->spilled.error));
}

static Slice shared_string(Workbook *workbook, size_t number, Arena *arena)
{
    if (number >= workbook->string_ends.count)
        return (Slice){0};
    size_t start = number ? workbook->string_ends.items[number - 1] : 0;
    size_t length = workbook->string_ends.items[number] - start;
    if (start < STRINGS_IN_MEMORY)
        return (Slice){slice_after(buffer_slice(&workbook->strings), start).bytes, length};
    char *bytes = arena_allocate(arena, length);
    int error = read_at_offset(workbook->scratch, start - workbook->strings.length, bytes, length);
    if (!error)
        return (Slice){bytes, length};
    reader_report(workbook->reader, GB_ERROR, 0, "cannot read a temporary file: %s",
                  strerror(error));
    return (Slice){0};
}

/* The workbook lists its sheets in order by ids, which its relationships turn into paths. */
static void find_parts(Workbook *workbook)
{
    Interner ids = {0};
    const char *strings = "xl/sharedStrings.xml";
    Part part;
    part_open(&part, workbook, "xl/workbook.xml", "sheet");
    for (const XmlNode *sheet; (sheet = xml_walker_next(&part.walker));)
        if (!slice_find(xml_attribute(sheet, "state"), "idden") &&
            intern(&ids, xml_attribute(sheet, "id")) == workbook->sheets.count)
            vector_push(&workbook->sheets, "");
    part_close(&part);
    part_open(&part, workbook, "xl/_rels/workbook.xml.rels", "Relationship");
    for (const XmlNode *link; (link = xml_walker_next(&part.walker));) {
        Slice target = xml_attribute(link, "Target");
        bool is_absolute = slice_starts_with(target, "/");
        const char *path = arena_format(&workbook->arena, "%s%.*s", is_absolute ? "" : "xl/",
                                        SLICE_FORMAT(slice_after(target, is_absolute)))
                               .bytes;
        uint32_t sheet = interner_find(&ids, xml_attribute(link, "Id"));
        if (sheet < workbook->sheets.count)
            workbook->sheets.items[sheet] = path;
        else if (slice_ends_with(xml_attribute(link, "Type"), "/sharedStrings"))
            strings = path;
    }
    part_close(&part);
    interner_free(&ids);
    read_strings(workbook, strings);
}

/* A zip file's directory is at its end, so input that is not a plain file is held whole. */
static zip_source_t *open_source(Reader *reader, zip_error_t *error)
{
    const char *path = reader->input->path;
    if (path && strcmp(path, "-") != 0 && decoder_input_size(reader->decoder))
        return zip_source_file_create(path, 0, -1, error);
    Slice bytes = decoder_peek(reader->decoder, (size_t)UNPACKED_LIMIT_MIB << 20);
    if (bytes.length >> 20 >= UNPACKED_LIMIT_MIB)
        refuse_size(reader);
    return zip_source_buffer_create(bytes.bytes, bytes.length, 0, error);
}

Workbook *workbook_open(Reader *reader)
{
    Workbook *workbook = allocate(1, sizeof *workbook);
    *workbook = (Workbook){.reader = reader, .scratch = -1};
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t *source = open_source(reader, &error);
    workbook->archive = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : NULL;
    if (workbook->archive) {
        find_parts(workbook);
    } else {
        zip_source_free(source);
        reader_report(reader, GB_ERROR, 0, "this is a damaged workbook or zip archive: %s",
                      zip_error_strerror(&error));
    }
    zip_error_fini(&error);
    if (workbook->sheets.count == 0)
        reader_report(reader, GB_ERROR, 0, "this is a zip archive with no xlsx sheet in it");
    return workbook;
}

size_t workbook_sheet_count(const Workbook *workbook)
{
    return workbook->sheets.count;
}

static size_t number_in(Slice text)
{
    size_t number = 0;
    for (size_t at = 0; at < text.length && is_ascii_digit(text.bytes[at]); at++)
        number = number * 10 + (size_t)(text.bytes[at] - '0');
    return number;
}

/* The index of the column in a reference such as "AB12", or `otherwise`. */
static size_t column_in(Slice reference, size_t otherwise)
{
    size_t number = 0;
    for (size_t at = 0; at < reference.length && at < 4 && is_ascii_letter(reference.bytes[at]);
         at++)
        number = number * 26 + (size_t)(ascii_lower(reference.bytes[at]) - 'a' + 1);
    return number ? number - 1 : otherwise;
}

static Slice cell_text(Workbook *workbook, const XmlNode *cell, Arena *arena)
{
    Slice type = xml_attribute(cell, "t"), value = xml_text(xml_child(cell, "v"), arena);
    if (slice_is(type, "s"))
        return value.length ? shared_string(workbook, number_in(slice_trim(value)), arena) : value;
    if (slice_is(type, "e")) /* such as #N/A */
        return (Slice){0};
    if (!slice_is(type, "inlineStr"))
        return value;
    Buffer text = {0};
    add_rich_text(&text, xml_child(cell, "is"), arena);
    value = arena_copy_slice(arena, buffer_slice(&text));
    buffer_free(&text);
    return value;
}

void workbook_read_sheet(Workbook *workbook, size_t sheet, bool (*visit)(Table *table, Row row),
                         Table *table)
{
    VECTOR(Slice) cells = {0};
    Part part;
    part_open(&part, workbook, workbook->sheets.items[sheet], "row");
    size_t line = 0;
    for (const XmlNode *row; (row = xml_walker_next(&part.walker));) {
        cells.count = 0;
        size_t column = 0, number = number_in(xml_attribute(row, "r"));
        XML_EACH (cell, row, "c") {
            column = column_in(xml_attribute(cell, "r"), column);
            Slice text = cell_text(workbook, cell, &part.walker.arena);
            while (text.length && cells.count <= column && column < COLUMN_COUNT)
                vector_push(&cells, (Slice){0});
            if (column < cells.count)
                cells.items[column] = text;
            column++;
        }
        line = number > line ? number : line + 1;
        if (!visit(table, (Row){cells.items, cells.count, line}))
            break;
    }
    part_close(&part);
    vector_free(&cells);
}

void workbook_close(Workbook *workbook)
{
    if (workbook->archive)
        zip_discard(workbook->archive);
    if (workbook->scratch >= 0)
        close(workbook->scratch);
    arena_free(&workbook->arena);
    vector_free(&workbook->sheets);
    vector_free(&workbook->string_ends);
    buffer_free(&workbook->strings);
    buffer_free(&workbook->spilled);
    free(workbook);
}
