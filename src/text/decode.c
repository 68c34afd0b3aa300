/* Decoding, a piece at a time: to UTF-8, then to plain line ends, then to NFC. A piece passes
 * untouched through each step that it does not need. */
#include "text/decode.h"

#include "base/memory.h"
#include "text/nfc.h"
#include "text/sniff.h"
#include "text/utf8.h"

#include <stdlib.h>

enum { PIECE_LENGTH = 1 << 16, SAMPLE_LENGTH = 1 << 13, PIVOT_LENGTH = 1024 };

/* Bytes of which the first `start` are used up. */
typedef struct {
    Buffer buffer;
    size_t start;
    bool complete; /* no more will come */
} Queue;

/* An encoding that is known for the whole input, and is not UTF-8. */
typedef struct {
    UConverter *from, *to;
    UChar pivot[PIVOT_LENGTH], *pivot_source, *pivot_target;
    Queue output;
} Transcoder;

struct Decoder {
    InputStream stream;
    Queue raw;
    const char *encoding; /* NULL unless it is known for the whole input */
    Transcoder transcoder;
    UConverter *declared; /* by XML, for bytes that turn out not to be UTF-8 */
    UConverter *legacy;   /* for such bytes, once they are met */
    bool mixed;           /* they are strays among UTF-8 */
    size_t lines;         /* ended before the current piece */
    size_t multibyte;     /* valid UTF-8 characters beyond ASCII, before the current piece */
    bool started, warned, failed;
    Buffer repaired, plain, normal;
};

/* What one quick pass tells about some bytes. */
typedef struct {
    size_t line_feeds;
    bool beyond_ascii, has_controls; /* CR, NUL or END_OF_FILE */
} Survey;

typedef struct {
    size_t valid, invalid; /* characters beyond ASCII; bytes that are part of none */
    size_t first_invalid;  /* an offset */
} Utf8Census;

enum { END_OF_FILE = 0x1A }; /* as DOS marks it */

static const char byte_order_mark[] = "\xEF\xBB\xBF";

/* This sets the pace of decoding, so it takes sixteen bytes at a time. */
static Survey survey(Slice bytes)
{
    typedef signed char Lanes __attribute__((vector_size(16)));
    enum { ROUNDS = 127 }; /* that a lane can count */
    Survey result = {0};
    while (bytes.length) {
        Lanes line_feeds = {0}, bits = {0}, controls = {0};
        for (int round = 0; round < ROUNDS && bytes.length; round++) {
            Lanes lanes = (Lanes){0} + ' ';
            size_t length = bytes.length < sizeof lanes ? bytes.length : sizeof lanes;
            if (length == sizeof lanes)
                memcpy(&lanes, bytes.bytes, sizeof lanes);
            else
                memcpy(&lanes, bytes.bytes, length);
            bytes = (Slice){bytes.bytes + length, bytes.length - length};
            line_feeds -= lanes == '\n';
            bits |= lanes;
            controls |= (lanes == '\r') | (lanes == '\0') | (lanes == END_OF_FILE);
        }
        for (size_t i = 0; i < sizeof bits; i++) {
            result.line_feeds += (size_t)line_feeds[i];
            result.beyond_ascii |= bits[i] < 0;
            result.has_controls |= controls[i] != 0;
        }
    }
    return result;
}

/* The length of the valid UTF-8 character that starts at a byte beyond ASCII, or 0. */
static size_t valid_length(Slice bytes, size_t offset)
{
    size_t end = offset;
    bool valid = utf8_next(bytes, &end) != REPLACEMENT_CHARACTER ||
                 slice_starts_with(slice_after(bytes, offset), "\xEF\xBF\xBD");
    return valid ? end - offset : 0;
}

static Utf8Census take_census(Slice bytes)
{
    Utf8Census census = {0};
    for (size_t at = 0; (at = utf8_skip_ascii(bytes, at)) < bytes.length;) {
        size_t length = valid_length(bytes, at);
        if (length)
            census.valid++;
        else if (census.invalid++ == 0)
            census.first_invalid = at;
        at += length ? length : 1;
    }
    return census;
}

static Slice queue_slice(const Queue *queue)
{
    return slice_after(buffer_slice(&queue->buffer), queue->start);
}

static void queue_compact(Queue *queue)
{
    if (queue->start == 0)
        return;
    queue->buffer.length -= queue->start;
    memmove(queue->buffer.bytes, queue->buffer.bytes + queue->start, queue->buffer.length);
    queue->start = 0;
}

Slice decoder_peek(Decoder *decoder, size_t count)
{
    Queue *raw = &decoder->raw;
    while (queue_slice(raw).length < count && !raw->complete) {
        queue_compact(raw);
        size_t length =
            input_read(&decoder->stream, buffer_reserve(&raw->buffer, PIECE_LENGTH), PIECE_LENGTH);
        raw->buffer.length += length;
        raw->complete = length == 0;
        report_progress(decoder->stream.diagnostics, "reading", decoder->stream.offset,
                        decoder->stream.size);
    }
    return queue_slice(raw);
}

void decoder_skip(Decoder *decoder, size_t count)
{
    decoder->raw.start += count;
}

static Place place_in_piece(const Decoder *decoder, Slice piece, size_t offset)
{
    size_t line = decoder->lines + 1;
    for (size_t i = 0; i < offset; i++)
        line += piece.bytes[i] == '\n' || (piece.bytes[i] == '\r' && piece.bytes[i + 1] != '\n');
    return (Place){decoder->stream.input->name, line, 0};
}

static void transcode_more(Decoder *decoder)
{
    Transcoder *coder = &decoder->transcoder;
    Slice raw = decoder_peek(decoder, 1);
    queue_compact(&coder->output);
    size_t room = (raw.length + PIVOT_LENGTH) * UTF8_MAX_LENGTH;
    char *start = buffer_reserve(&coder->output.buffer, room), *target = start;
    const char *source = raw.bytes;
    UErrorCode status = U_ZERO_ERROR;
    coder->output.complete = raw.length == 0;
    ucnv_convertEx(coder->to, coder->from, &target, start + room, &source, source + raw.length,
                   coder->pivot, &coder->pivot_source, &coder->pivot_target,
                   coder->pivot + PIVOT_LENGTH, false, (UBool)coder->output.complete, &status);
    if (U_FAILURE(status)) /* bad bytes are replaced, and there is room */
        out_of_memory();
    decoder_skip(decoder, raw.length);
    coder->output.buffer.length += (size_t)(target - start);
}

/* Where bytes can be cut without harm to a character of any code page, to a line end or to NFC:
 * after a line if possible, or else before a blank or a sign. */
static size_t find_cut(Slice bytes)
{
    const char *line_feed = memrchr(bytes.bytes, '\n', bytes.length);
    if (line_feed)
        return (size_t)(line_feed + 1 - bytes.bytes);
    for (size_t cut = bytes.length - 1; cut > 0; cut--)
        if ((unsigned char)bytes.bytes[cut] < '0' && bytes.bytes[cut - 1] != '\r')
            return cut;
    size_t cut = bytes.length - 1;
    while (cut > bytes.length - UTF8_MAX_LENGTH && utf8_is_continuation(bytes.bytes[cut]))
        cut--;
    return cut;
}

static Slice take_piece(Decoder *decoder)
{
    Queue *queue = decoder->transcoder.from ? &decoder->transcoder.output : &decoder->raw;
    if (queue == &decoder->raw)
        decoder_peek(decoder, PIECE_LENGTH);
    while (queue_slice(queue).length < PIECE_LENGTH && !queue->complete)
        transcode_more(decoder);
    Slice piece = queue_slice(queue);
    if (!queue->complete)
        piece.length = find_cut(piece);
    queue->start += piece.length;
    return piece;
}

/* Takes a line with its end, which is still any of the usual ones. */
static Slice take_raw_line(Slice *rest)
{
    size_t length = 1;
    while (length < rest->length && rest->bytes[length - 1] != '\n' &&
           rest->bytes[length - 1] != '\r')
        length++;
    Slice line = {rest->bytes, length};
    *rest = slice_after(*rest, length);
    return line;
}

/* The text around the bytes that are not UTF-8, since the rest says nothing of their page. */
static void collect_sample(Slice piece, Buffer *sample)
{
    enum { CONTEXT = 200 };
    while (piece.length && sample->length < SAMPLE_LENGTH) {
        Slice line = take_raw_line(&piece);
        Utf8Census census = take_census(line);
        if (census.invalid == 0)
            continue;
        size_t start = utf8_skip_ascii(line, 0);
        line = slice_after(line, start > CONTEXT ? start - CONTEXT : 0);
        buffer_add(sample,
                   (Slice){line.bytes, line.length < SAMPLE_LENGTH ? line.length : SAMPLE_LENGTH});
    }
}

static void choose_legacy_page(Decoder *decoder, Slice piece, Utf8Census census)
{
    decoder->mixed = decoder->multibyte + census.valid >= census.invalid;
    if (decoder->declared) {
        decoder->legacy = decoder->declared;
        decoder->declared = NULL;
        return;
    }
    Buffer sample = {0};
    collect_sample(piece, &sample);
    Utf8Census nearby = take_census(buffer_slice(&sample));
    const char *name =
        nearby.valid >= nearby.invalid ? "windows-1252" : guess_code_page(buffer_slice(&sample));
    buffer_free(&sample);
    decoder->legacy = code_page_open(name);
    if (!decoder->legacy) /* the guess is among the pages that opened */
        out_of_memory();
    report(decoder->stream.diagnostics, decoder->mixed ? GB_WARNING : GB_NOTE,
           place_in_piece(decoder, piece, census.first_invalid),
           decoder->mixed ? "some bytes are not UTF-8 like the rest, and are read as %s"
                          : "not UTF-8, so read as %s; if that guess is wrong, give --encoding",
           name);
}

/* Keeps the valid UTF-8, and reads each other byte in the legacy page, or as U+FFFD. */
static void repair_bytes(Decoder *decoder, Slice line)
{
    for (size_t at = 0; at < line.length;) {
        size_t length = (unsigned char)line.bytes[at] < 0x80 ? 1 : valid_length(line, at);
        if (length)
            buffer_add(&decoder->repaired, (Slice){line.bytes + at, length});
        else if (decoder->legacy)
            code_page_decode(decoder->legacy, (Slice){line.bytes + at, 1}, &decoder->repaired);
        else
            buffer_add_code_point(&decoder->repaired, REPLACEMENT_CHARACTER);
        at += length ? length : 1;
    }
}

/* Files get joined and pasted into, so each line is judged by itself. The exception is a wholly
 * East Asian file, in which a short line is often valid UTF-8 by chance. */
static Slice repair(Decoder *decoder, Slice piece)
{
    bool by_line = !decoder->legacy || decoder->mixed || ucnv_getMaxCharSize(decoder->legacy) == 1;
    decoder->repaired.length = 0;
    while (piece.length) {
        Slice line = take_raw_line(&piece);
        Utf8Census census = take_census(line);
        if (by_line && census.invalid == 0)
            buffer_add(&decoder->repaired, line);
        else if (!decoder->legacy || (by_line && census.valid >= census.invalid))
            repair_bytes(decoder, line);
        else
            code_page_decode(decoder->legacy, line, &decoder->repaired);
    }
    return buffer_slice(&decoder->repaired);
}

static Slice make_valid(Decoder *decoder, Slice piece)
{
    Utf8Census census = take_census(piece);
    if (census.invalid && !decoder->legacy && !decoder->encoding)
        choose_legacy_page(decoder, piece, census);
    decoder->multibyte += census.valid;
    if (census.invalid || decoder->legacy)
        piece = repair(decoder, piece);
    bool may_have_lost = census.invalid || decoder->transcoder.from;
    const char *lost = may_have_lost && !decoder->warned ? slice_find(piece, "\xEF\xBF\xBD") : NULL;
    if (lost) {
        decoder->warned = true;
        report(decoder->stream.diagnostics, GB_WARNING,
               place_in_piece(decoder, piece, (size_t)(lost - piece.bytes)),
               "bytes that are no character in %s became U+FFFD",
               decoder->encoding ? decoder->encoding : "this encoding");
    }
    return piece;
}

/* Marks are dropped wherever they stand, since joined files keep theirs. */
static Slice make_plain(Slice piece, Buffer *plain)
{
    static const char stops[] = {'\r', END_OF_FILE, '\xEF', '\0'};
    plain->length = 0;
    buffer_add(plain, piece);
    const char *at = buffer_string(plain), *end = at + piece.length;
    for (char *out = plain->bytes;; at++) {
        size_t run = strcspn(at, stops);
        memmove(out, at, run);
        out += run;
        at += run;
        if (at == end)
            return slice_between(plain->bytes, out);
        if (*at == '\r') {
            if (at[1] != '\n' && (at[1] != '\r' || at[2] != '\n'))
                *out++ = '\n';
        } else if (strncmp(at, byte_order_mark, strlen(byte_order_mark)) == 0) {
            at += strlen(byte_order_mark) - 1;
        } else {
            *out++ = (char)(*at == byte_order_mark[0] ? *at : ' ');
        }
    }
}

static bool is_utf8(const UConverter *converter)
{
    return ucnv_getType(converter) == UCNV_UTF8;
}

static void start_transcoder(Transcoder *coder, UConverter *from)
{
    if (from && is_utf8(from)) {
        ucnv_close(from);
        return;
    }
    coder->from = from;
    coder->to = code_page_open("UTF-8");
    coder->pivot_source = coder->pivot_target = coder->pivot;
    if (!coder->from || !coder->to) /* the names were checked */
        out_of_memory();
}

static UConverter *open_declared_page(Slice head)
{
    Buffer name = {0};
    buffer_add(&name, sniff_declared_encoding(head));
    /* A declaration of UTF-8 is wrong if it is needed, and one of UTF-16 if it could be read. */
    UConverter *page = code_page_open(buffer_string(&name));
    buffer_free(&name);
    if (page && !is_utf8(page) && ucnv_getMinCharSize(page) == 1)
        return page;
    ucnv_close(page);
    return NULL;
}

static void start(Decoder *decoder)
{
    decoder->started = true;
    Slice head = decoder_peek(decoder, PIECE_LENGTH);
    const char *kind = sniff_signature(head), *wide = sniff_wide_encoding(head);
    const char *chosen = decoder->encoding;
    /* A choice of UTF-16 or UTF-32 leaves the order of the bytes open. */
    if (!chosen || (wide && (ucnv_compareNames(chosen, "UTF-16") == 0 ||
                             ucnv_compareNames(chosen, "UTF-32") == 0)))
        decoder->encoding = wide;
    if (!kind && !decoder->encoding && sniff_is_binary(head))
        kind = "binary data";
    if (kind) {
        decoder->failed = true;
        report(decoder->stream.diagnostics, GB_ERROR, (Place){.file = decoder->stream.input->name},
               "this is %s, not text", kind);
    } else if (decoder->encoding) {
        start_transcoder(&decoder->transcoder, code_page_open(decoder->encoding));
    } else {
        decoder->declared = open_declared_page(head);
    }
}

/* Whether an error has been reported. */
static bool decoder_failed(const Decoder *decoder)
{
    return decoder->failed || decoder->stream.failed;
}

bool decoder_read(Decoder *decoder, Buffer *text)
{
    if (!decoder->started)
        start(decoder);
    Slice piece = decoder->failed ? (Slice){0} : take_piece(decoder);
    if (piece.length == 0 || decoder_failed(decoder))
        return false;
    Survey found = survey(piece);
    if (found.beyond_ascii)
        piece = make_valid(decoder, piece);
    if (found.has_controls ||
        (found.beyond_ascii && memchr(piece.bytes, byte_order_mark[0], piece.length))) {
        piece = make_plain(piece, &decoder->plain);
        found = survey(piece);
    }
    decoder->lines += found.line_feeds;
    buffer_add(text, found.beyond_ascii ? text_to_nfc(piece, &decoder->normal) : piece);
    return true;
}

bool encoding_is_known(const char *name)
{
    UConverter *page = code_page_open(name);
    ucnv_close(page);
    return page != NULL;
}

Decoder *decoder_open(const Input *input, const char *encoding, Diagnostics *diagnostics)
{
    if (encoding && !encoding_is_known(encoding)) {
        report(diagnostics, GB_ERROR, NOWHERE, "unknown encoding '%s'", encoding);
        return NULL;
    }
    Decoder *decoder = allocate_zeroed(1, sizeof *decoder);
    decoder->encoding = encoding;
    if (input_open(&decoder->stream, input, diagnostics))
        return decoder;
    free(decoder);
    return NULL;
}

size_t decoder_input_size(const Decoder *decoder)
{
    return decoder->stream.size;
}

void decoder_close(Decoder *decoder)
{
    if (!decoder)
        return;
    input_close(&decoder->stream);
    UConverter *converters[] = {decoder->transcoder.from, decoder->transcoder.to, decoder->declared,
                                decoder->legacy};
    for (size_t i = 0; i < COUNT_OF(converters); i++)
        ucnv_close(converters[i]);
    Buffer *buffers[] = {&decoder->raw.buffer, &decoder->transcoder.output.buffer,
                         &decoder->repaired, &decoder->plain, &decoder->normal};
    for (size_t i = 0; i < COUNT_OF(buffers); i++)
        buffer_free(buffers[i]);
    free(decoder);
}

static bool is_decoded(Slice bytes)
{
    Survey found = survey(bytes);
    if (found.has_controls || sniff_signature(bytes) || sniff_wide_encoding(bytes) ||
        sniff_is_binary(bytes))
        return false;
    if (!found.beyond_ascii)
        return true;
    Buffer scratch = {0};
    bool clean = take_census(bytes).invalid == 0 && !slice_find(bytes, byte_order_mark) &&
                 text_to_nfc(bytes, &scratch).bytes == bytes.bytes;
    buffer_free(&scratch);
    return clean;
}

bool decode_input(const Input *input, const char *encoding, Buffer *storage, Source *source,
                  Diagnostics *diagnostics)
{
    *source = (Source){.name = input->name};
    if (!input->path && !encoding && is_decoded(input->bytes)) {
        source->text = input->bytes;
        return true;
    }
    Decoder *decoder = decoder_open(input, encoding, diagnostics);
    if (!decoder)
        return false;
    buffer_reserve(storage, decoder->stream.size);
    while (decoder_read(decoder, storage))
        continue;
    bool failed = decoder_failed(decoder);
    decoder_close(decoder);
    source->text = buffer_slice(storage);
    return !failed;
}
