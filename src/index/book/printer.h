/* What the files of the book share. */
#ifndef INDEX_BOOK_PRINTER_H
#define INDEX_BOOK_PRINTER_H

#include "index/book/book.h"
#include "layout/paragraph.h"
#include "notation/latex/reader.h"
#include "notation/typeset.h"

/* Sets the mathematics in titles. It is opened for the first title that has any. */
typedef struct {
    bool was_opened;
    MathFont *font; /* NULL if there is none, and titles keep their Unicode form */
    Typesetter *typesetter;
    double scale; /* makes its letters as tall as those of the text */
    LatexReader reader;
} MathSetter;

typedef struct {
    Index *index;
    const IndexSettings *settings;
    const BookDesign *design;
    Pager *pager;
    WordStyle regular, bold;
    Length leading;
    Length pitch; /* of the cells; 0 in a proportional face */
    Length width; /* of the text */
    Length reference_width;
    MathSetter math;
    Citation citation;
    Arena scratch; /* emptied after each entry */
} Printer;

/* Makes a box one line tall, whatever its ink. */
static inline Box *on_the_grid(const Printer *printer, Box *box)
{
    box->height = printer->leading * PAGER_ASCENT;
    box->depth = printer->leading - box->height;
    return box;
}

/* A part of a title that is set as mathematics. */
typedef struct {
    size_t start, end; /* in bytes of the title */
    const Box *box;
} Formula;

typedef struct {
    Slice text;
    Direction direction;
    size_t key_start, key_end; /* what is bold */
    Formula *formulas;         /* in order */
    size_t formula_count;
} Title;

/* title.c: titles with their mathematics. What these return is in the scratch arena. */
Title title_of_record(Printer *printer, const Record *record);
Title title_of_entry(Printer *printer, const Entry *entry);
/* Whether `offset` lies inside a formula, where the title cannot be cut. */
bool title_splits_formula(const Title *title, size_t offset);
/* The bytes from `start` to `end`, as spans for a paragraph. */
Span *title_spans(Printer *printer, const Title *title, size_t start, size_t end, size_t *count);
/* The same, on one line. */
const Box *title_box(Printer *printer, const Title *title, size_t start, size_t end);
void math_setter_free(MathSetter *math);

/* measured.c: an entry on one line that is `width` wide, with its key word at `column`. */
const Box *measured_line(Printer *printer, const Entry *entry, Length column, Length width);

/* links.c: a record's reference, at most reference_width wide. */
const Box *reference_link(Printer *printer, size_t record, Slice reference);
const Box *reference_anchor(Printer *printer, size_t record, Slice reference);

/* entries.c and back_matter.c: each adds the lines of one part. */
bool print_entries(Printer *printer);
bool print_bibliography(Printer *printer);
bool print_authors(Printer *printer);
bool print_stop_words(Printer *printer);

#endif
