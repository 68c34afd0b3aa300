#include "catalog/syntax/columns.h"

#include "text/utf8.h"

#include <unicode/uchar.h>

enum { LONGEST_HEADING = 80 };

/* Headings as fold() leaves them, each between blanks, the best first. */
static const struct {
    Field field;
    bool is_vague;
    const char *headings;
} vocabulary[] = {
    {FIELD_TITLE, false,
     " title articletitle documenttitle itemtitle papertitle primarytitle maintitle fulltitle"
     " titles dctitle ti t1 titel haupttitel buchtitel titre titres título titulo títulos titolo"
     " títol titlu tittel titill tytuł tytul název nazev názov naslov cím otsikko nimeke pealkiri"
     " nosaukums pavadinimas başlık baslik judul tajuk tiêuđề nhanđề название заглавие заголовок"
     " назва наслов τίτλος כותרת כותר عنوان العنوان शीर्षक ชื่อเรื่อง 标题 標題 题名 題名 题目 題目"
     " 篇名 书名 書名 タイトル 論文名 論文タイトル 제목 논문명 서명 title题名 titleofpaper"
     " titleofarticle titleofwork studytitle publictitle brieftitle officialtitle thesistitle"
     " projecttitle worktitle chaptertitle originaltitle "},
    {FIELD_SUBTITLE, false,
     " subtitle untertitel soustitre subtítulo sottotitolo ondertitel 副标题 "},
    {FIELD_ID, false,
     " ut citationkey citekey bibtexkey id key ref refid recordid identifier pmid utuniquewosid"
     " lensid eid accessionnumber callnumber nctnumber signatur cote "},
    {FIELD_ID, true, " no nr number "},
    {FIELD_AUTHORS, false,
     " authors author authornames af authorfullnames au creator creators dccreator"
     " dccontributorauthor autor autoren autores autore autori autorzy auteur auteurs verfasser"
     " författare forfatter tekijä yazar автор авторы 作者 著者 著者名 저자 author作者 editor "
     "editors "},
    {FIELD_YEAR, false,
     " year publicationyear pubyear yearpublished py jahr erscheinungsjahr année annee año ano"
     " anno jaar år rok vuosi yıl год рік 年 年份 出版年 発行年 연도 발행연도 year年 date"
     " publicationdate datepublished pubdate published issued dcdateissued datum fecha data "},
    {FIELD_SOURCE, false,
     " journal sourcetitle publicationtitle journaltitle journalname journalbook containertitle"
     " secondarytitle publication booktitle so venue zeitschrift revue revista rivista tijdschrift"
     " czasopismo журнал 期刊 刊名 雑誌名 source文献来源 source quelle fuente publisher verlag"
     " éditeur editorial editore издательство 出版社 "},
    {FIELD_DOI, false, " doi itemdoi di doilink dcidentifierdoi "},
    {FIELD_URL, false,
     " url link articleurl externalurl pdflink documenturl permalink uri dcidentifieruri lien"
     " enlace ссылка "},
    {FIELD_TITLE, true, " name paper article book work headline nom nombre nome naam "},
};

/* A heading such as "Title of the talk" or "Titel (deutsch)" has one of these words. */
static const char *const title_words[] = {"title",  "titel",  "titre",
                                          "título", "titolo", "название"};

/* Lower case, with only letters, marks and digits, between blanks. Empty if it is too long. */
static Slice fold(Slice heading, char bytes[LONGEST_HEADING])
{
    size_t length = 0;
    bytes[length++] = ' ';
    for (size_t at = 0; at < heading.length;) {
        UChar32 code = (UChar32)utf8_next(heading, &at);
        if (length + UTF8_MAX_LENGTH + 1 > LONGEST_HEADING)
            return (Slice){0};
        if (U_GET_GC_MASK(code) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_N_MASK))
            length += utf8_encode((CodePoint)u_tolower(code), bytes + length);
    }
    bytes[length++] = ' ';
    return (Slice){bytes, length > 2 ? length : 0};
}

Meaning heading_meaning(Slice heading)
{
    enum { RANKS_PER_ROW = 4096, LONGEST_VAGUE_HEADING = 30 };
    char bytes[LONGEST_HEADING];
    Slice folded = fold(heading, bytes);
    for (unsigned row = 0; folded.length && row < COUNT_OF(vocabulary); row++) {
        const char *headings = vocabulary[row].headings;
        const char *found = memmem(headings, strlen(headings), folded.bytes, folded.length);
        if (found)
            return (Meaning){vocabulary[row].field,
                             row * RANKS_PER_ROW + (unsigned)(found - headings),
                             vocabulary[row].is_vague};
    }
    for (size_t i = 0; folded.length <= LONGEST_VAGUE_HEADING && i < COUNT_OF(title_words); i++)
        if (slice_find(folded, title_words[i]))
            return (Meaning){FIELD_TITLE, (COUNT_OF(vocabulary) - 1) * RANKS_PER_ROW, true};
    return (Meaning){.field = FIELD_COUNT};
}

bool headings_match(Slice heading, Slice other)
{
    char bytes[2][LONGEST_HEADING];
    Slice folded = fold(heading, bytes[0]);
    return slice_equal(slice_trim(heading), other) ||
           (folded.length && slice_equal(folded, fold(other, bytes[1])));
}
