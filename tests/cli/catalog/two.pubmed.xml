<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE PubmedArticleSet SYSTEM "pubmed.dtd">
<PubmedArticleSet>
<PubmedArticle><MedlineCitation><PMID>13</PMID><Article>
<Journal><JournalIssue><PubDate><Year>1966</Year></PubDate></JournalIssue>
<Title>Communications of the ACM</Title></Journal>
<ArticleTitle>The next 700 programming languages</ArticleTitle>
<ELocationID EIdType="doi">10.1145/365230.365257</ELocationID>
<AuthorList>
<Author><LastName>Landin</LastName><ForeName>Peter J.</ForeName></Author>
</AuthorList></Article></MedlineCitation></PubmedArticle>
<PubmedArticle><MedlineCitation><PMID>14</PMID><Article>
<Journal><JournalIssue><PubDate><Year>1966</Year></PubDate></JournalIssue>
<Title>Communications of the ACM</Title></Journal>
<ArticleTitle>Flow diagrams, <i>Turing</i> machines and languages with only two formation rules</ArticleTitle>
<ELocationID EIdType="doi">10.1145/355592.365646</ELocationID>
<AuthorList>
<Author><LastName>Böhm</LastName><ForeName>Corrado</ForeName></Author>
<Author><LastName>Jacopini</LastName><ForeName>Giuseppe</ForeName></Author>
</AuthorList></Article></MedlineCitation></PubmedArticle>
</PubmedArticleSet>
