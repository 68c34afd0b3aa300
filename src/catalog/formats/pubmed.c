/* PubMed's XML, of articles and of books. */
#include "catalog/formats/formats.h"
#include "catalog/syntax/xml_walker.h"

static const FieldName article_fields[] = {
    {"MedlineCitation/Article/ArticleTitle", FIELD_TITLE},
    {"MedlineCitation/Article/VernacularTitle", FIELD_TITLE},
    {"MedlineCitation/PMID", FIELD_ID},
    {"MedlineCitation/Article/Journal/JournalIssue/PubDate/Year", FIELD_YEAR},
    {"MedlineCitation/Article/Journal/JournalIssue/PubDate/MedlineDate", FIELD_YEAR},
    {"MedlineCitation/Article/Journal/Title", FIELD_SOURCE},
    {"MedlineCitation/MedlineJournalInfo/MedlineTA", FIELD_SOURCE},
    {"MedlineCitation/Article/ELocationID", FIELD_DOI},
    {"PubmedData/ArticleIdList/ArticleId", FIELD_DOI},
    {0},
};

static const FieldName book_fields[] = {
    {"ArticleTitle", FIELD_TITLE},
    {"Book/BookTitle", FIELD_TITLE},
    {"PMID", FIELD_ID},
    {"Book/PubDate/Year", FIELD_YEAR},
    {"Book/Publisher/PublisherName", FIELD_SOURCE},
    {"ArticleIdList/ArticleId", FIELD_DOI},
    {0},
};

static void offer_authors(XmlWalker *walker, unsigned rank, const XmlNode *list)
{
    XML_EACH (author, list, "Author") {
        const XmlNode *given = xml_child(author, "ForeName");
        reader_offer_name(walker->reader, rank,
                          xml_text(xml_child(author, "LastName"), &walker->arena),
                          xml_text(given ? given : xml_child(author, "Initials"), &walker->arena));
        xml_offer(walker->reader, FIELD_AUTHORS, rank, xml_child(author, "CollectiveName"));
    }
}

static void offer_record(XmlWalker *walker, const XmlNode *record)
{
    xml_offer_paths(walker->reader, record, article_fields);
    offer_authors(walker, 0, xml_descend(record, "MedlineCitation/Article/AuthorList"));

    const XmlNode *book = xml_child(record, "BookDocument");
    if (xml_child(book, "ArticleTitle"))
        xml_offer(walker->reader, FIELD_SOURCE, 0, xml_descend(book, "Book/BookTitle"));
    xml_offer_paths(walker->reader, book, book_fields);
    offer_authors(walker, 0, xml_child(book, "AuthorList"));
    offer_authors(walker, 1, xml_descend(book, "Book/AuthorList"));
}

static bool recognise(const Reader *reader, Slice head)
{
    (void)reader;
    return xml_head_has(head, "PubmedArticleSet") || xml_head_has(head, "PubmedArticle") ||
           xml_head_has(head, "PubmedBookArticle");
}

static void read_pubmed(Reader *reader)
{
    static const char *const names[] = {"PubmedArticle", "PubmedBookArticle", NULL};
    xml_read_records(reader, names, NULL, offer_record);
}

const Format pubmed_format = {CATALOG_PUBMED, false, recognise, read_pubmed};
