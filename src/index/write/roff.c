/* A fragment for groff, under any macro package or none: the text lines, in a constant-width font
 * small enough for the line length. */
#include "index/write/typewriter.h"
#include "text/utf8.h"

static void add_escaped(Buffer *output, Slice text)
{
    /* Besides the escape character, those that troff would print as other shapes. */
    static const char *const escapes[0x80] = {
        ['\\'] = "\\[rs]", ['\''] = "\\[aq]", ['`'] = "\\[ga]",
        ['^'] = "\\[ha]",  ['~'] = "\\[ti]",  ['-'] = "\\-",
    };
    for (size_t offset = 0; offset < text.length;) {
        CodePoint code = utf8_next(text, &offset);
        if (code >= 0x80)
            buffer_format(output, "\\[u%04X]", code);
        else if (escapes[code])
            buffer_add_string(output, escapes[code]);
        else
            buffer_add_byte(output, (char)code);
    }
}

static void add_line(const IndexSettings *settings __attribute__((unused)), const FoldedLine *line,
                     const Entry *entry __attribute__((unused)), Buffer *output)
{
    buffer_add_string(output, "\\&"); /* so that no line is a request */
    size_t cell = 0;
    for (const Segment *segment = line->segments; segment < line->segments + line->count;
         segment++) {
        bool is_key = segment->kind == SEGMENT_KEY;
        buffer_add_repeated(output, ' ', segment->cell - cell);
        buffer_add_string(output, is_key ? "\\f[\\*[kwic-bold]]" : "");
        add_escaped(output, segment->text);
        buffer_add_string(output, is_key ? "\\fP" : "");
        cell = segment->cell + segment->cells;
    }
    buffer_add_byte(output, '\n');
}

void write_roff(Document *document)
{
    /* Courier is 0.6 em wide. `kwic-size` is in tenths of a point. */
    buffer_format(document->output,
                  ".\\\" A key-word index for groff, %zu characters wide.\n"
                  ".br\n"
                  ".nr kwic-size \\n[.l]-\\n[.i]/1p*100/%zu<?100\n"
                  ".nr kwic-font \\n[.f]\n"
                  ".nr kwic-points \\n[.ps]\n"
                  ".nr kwic-spacing \\n[.v]\n"
                  ".nr kwic-fill \\n[.u]\n"
                  ".ds kwic-bold B\n"
                  ".if t \\{\\\n"
                  ".ds kwic-bold CB\n"
                  ".ft CR\n"
                  ".ps \\n[kwic-size]z/10u\n"
                  ".vs \\n[kwic-size]p*12u/100u\n"
                  ".\\}\n"
                  ".nf\n",
                  document->settings->width, 6 * document->settings->width);
    typewrite(document, add_line);
    buffer_add_string(document->output, ".if \\n[kwic-fill] .fi\n"
                                        ".ft \\n[kwic-font]\n"
                                        ".ps \\n[kwic-points]u\n"
                                        ".vs \\n[kwic-spacing]u\n");
}
