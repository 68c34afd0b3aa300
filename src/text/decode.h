/* From bytes as people save them to the one kind of text that the rest of the library reads: valid
 * UTF-8 in NFC, with \n for every line end, no NUL and no byte-order mark.
 *
 * `encoding` is the user's choice, or NULL. Without one, a byte-order mark decides; then the zeros
 * of UTF-16 and UTF-32; then UTF-8, while the bytes are valid in it; then an XML declaration; then
 * a guess, which gets a note. Binary input is an error that names its kind. */
#ifndef TEXT_DECODE_H
#define TEXT_DECODE_H

#include "base/file.h"

/* Decodes a whole input. `source` borrows from `storage`, which starts empty and which the caller
 * frees whatever the result, or from the Input if its bytes are in memory and clean already. */
bool decode_input(const Input *input, const char *encoding, Buffer *storage, Source *source,
                  Diagnostics *diagnostics);

bool encoding_is_known(const char *name);

/* Decodes piece by piece, in memory that does not grow with the input. */
typedef struct Decoder Decoder;

/* NULL if the input cannot be opened or the encoding is unknown, which is reported. */
Decoder *decoder_open(const Input *input, const char *encoding, Diagnostics *diagnostics);
/* Appends some text, cut between characters. Returns false at the end, or on failure. */
bool decoder_read(Decoder *decoder, Buffer *text);
/* For binary formats: the next raw bytes, which are at least `count` unless the input ends first.
 * They last until the next call, and stay unread until skipped. */
Slice decoder_peek(Decoder *decoder, size_t count);
void decoder_skip(Decoder *decoder, size_t count);
/* In bytes; 0 if it is not known, as for a pipe. */
size_t decoder_input_size(const Decoder *decoder);
void decoder_close(Decoder *decoder);

#endif
