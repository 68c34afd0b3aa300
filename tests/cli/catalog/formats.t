# Every format gives the same titles, ids, authors, year, source and DOI, told by content alone.
$ for file in two.*; do kwic --to html < "$file" | grep '<cite>'; done | sed 's/<[^>]*>//g' | sort | uniq -c
     14 13 Landin, Peter J. The next 700 programming languages. Communications of the ACM, 1966. https://doi.org/10.1145/365230.365257
     14 14 Böhm, Corrado; Jacopini, Giuseppe. Flow diagrams, Turing machines and languages with only two formation rules. Communications of the ACM, 1966. https://doi.org/10.1145/355592.365646

# Files of different formats make one index, and --unique merges what they share.
$ kwic --unique --list titles two.bib two.ris two.pubmed.xml
kwic: note: 4 duplicates were merged
13	The next 700 programming languages
14	Flow diagrams, Turing machines and languages with only two formation rules

# Without a DOI, the title and the year decide, whatever the case, accents and punctuation.
$ printf 'Title,Year\nThéorie: C++,1990\nTHEORIE - C++.,1990\nThéorie: C++,1991\nThéorie: C,1990\n' |
> kwic --unique --list titles
kwic: note: 1 duplicate was merged
1	Théorie: C++
2	Théorie: C++
3	Théorie: C

# A format can be named.
$ kwic --from endnote --list titles two.enw two.endnote.xml
13	The next 700 programming languages
14	Flow diagrams, Turing machines and languages with only two formation rules
13	The next 700 programming languages
14	Flow diagrams, Turing machines and languages with only two formation rules
$ kwic --from xlsx two.bib
two.bib: error: this is not in the format xlsx
[1]
$ kwic --from ris two.bib
two.bib: warning: no titles in this input, read as ris
kwic: error: there are no titles to index
[1]

# JSON may be wrapped, or an object a line.
$ echo '{"message": {"items": [{"title": ["Lisp"], "subtitle": ["a history"]}]}}' | kwic --list titles
1	Lisp: a history
$ printf '{"title": "One"}\n{"title": "Two"}\n' | kwic --list titles
1	One
2	Two

# XML titles keep what is inside their markup, and the entities that the file declares.
$ echo '<!DOCTYPE mods [<!ENTITY e "Euler">]><mods><!-- <mods> --><titleInfo><title>&e; on
> CO<sub>2</sub> &amp; <math><msup><mi>x</mi><mn>2</mn></msup></math></title>
> <subTitle>a caf&eacute; talk</subTitle></titleInfo></mods>' | kwic --list titles
1	Euler on CO₂ & x²: a café talk

# BibTeX that BibTeX itself would refuse, but whose meaning is plain.
$ cat > loose.bib <<'END'
> @article{title = {No key}}
> @article{a, title = "M\"uller's method", note = {As in
> @book{b, title = {Quoted}}
> }}@misc{c, title = {An open \{ brace},,}
> @comment{@misc{d, title = {Commented out}}}
> END
> kwic --list titles loose.bib
1	No key
2	Müller's method
3	An open { brace

# A numbered list gives its numbers as ids, unless it is read as plain lines.
$ printf '1. Sorting\n2. Searching\n' > list.txt; kwic --list titles list.txt
1	Sorting
2	Searching
$ kwic --from lines --list titles list.txt
1	1. Sorting
2	2. Searching
$ printf '1984. A novel\n2001. A space odyssey\n' | kwic --list titles
1	1984. A novel
2	2001. A space odyssey

# Titles that only look like the start of a format.
$ printf 'PT and OT in schools\n@home (a memoir)\n[Untitled]\n<script> and its uses\n' | kwic --list titles
1	PT and OT in schools
2	@home (a memoir)
3	[Untitled]
4	<script> and its uses

# In prose, each sentence is a title.
$ printf 'Mr. Luhn built an index. It was well-\nknown. Was it\ngood?\n\nA heading\n' > essay.txt
$ kwic --from prose --list titles essay.txt
essay.txt:1	Mr. Luhn built an index.
essay.txt:1	It was well-known.
essay.txt:2	Was it good?
essay.txt:5	A heading

# What cannot be read is named.
$ printf '%%PDF-1.7\n' | kwic
<stdin>: error: this is a PDF file, not text
[1]
$ gzip < two.bib | kwic
<stdin>: error: this is a gzip archive, not text
[1]
$ echo '<?xml version="1.0"?><feed/>' | kwic
<stdin>: error: this is XML or HTML, but not PubMed, MARCXML, MODS or EndNote XML; --from lines would take each line as a title
[1]
$ kwic < /dev/null
<stdin>: warning: no titles in this input, read as lines
kwic: error: there are no titles to index
[1]

# Text that was copied from a web page, a terminal or Markdown.
$ printf '```ris\nTY\302\240 - JOUR\nTI  - \033[1mTape\033[0m\302\240sorting\nER  -\n```\n' | kwic --list titles
1	Tape sorting
