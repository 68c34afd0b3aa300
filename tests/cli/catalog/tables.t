# Lines above the header, semicolons, blank rows and a heading in another language.
$ printf 'Title;My search\n;;\nNr;TITEL;Jahr\n7;Zahlen, Daten;1999\n\n8;"A;B";2000\n' | kwic --list titles
7	Zahlen, Daten
8	A;B

# Excel's sep= line, in UTF-16.
$ printf 'sep=|\r\nYear|Título\r\n1999|Uno, dos\r\n' | iconv -f UTF-8 -t UTF-16 | kwic --list titles
1	Uno, dos

# One column under a heading.
$ printf 'Title\nEats, shoots\n"Sorting, again"\n' | kwic --list titles
1	Eats, shoots
2	Sorting, again

# A list whose titles have commas is no table.
$ printf 'Title, abstract and index\nGuns, germs\nEats, shoots\n' | kwic --list titles
1	Title, abstract and index
2	Guns, germs
3	Eats, shoots
$ printf '20,000 leagues\n1,001 nights\n' | kwic --list titles
1	20,000 leagues
2	1,001 nights

# Where the title column cannot be told, the columns are listed.
$ printf 'Code,What,When\nx1,Tape sorting,1962\nx2,List processing,1963\n' > odd.csv; kwic odd.csv
odd.csv:1: error: cannot tell the title column; give --title-field the name or number of one of 1 'Code', 2 'What', 3 'When'
[1]
$ kwic --title-field what --id-field Code --list titles odd.csv
x1	Tape sorting
x2	List processing
$ kwic --title-field Which odd.csv
odd.csv:1: error: there is no column 'Which' for --title-field; the columns are 1 'Code', 2 'What', 3 'When'
[1]

# Without a header, columns go by number.
$ tail -n 2 odd.csv | kwic --title-field 2 --list titles
1	Tape sorting
2	List processing

# A list of titles with their ids can be read back.
$ kwic --list titles two.ris | kwic --list titles
13	The next 700 programming languages
14	Flow diagrams, Turing machines and languages with only two formation rules

# A column that may be the title gets a note.
$ printf 'Name,Year\nTape sorting,1962\n' | kwic --list titles
<stdin>:1: note: titles are taken from the column 'Name'; --title-field names another
1	Tape sorting

# Quotes as careless programs write them.
$ cat > quotes.csv <<'END'
> Title,Year
> "Big" science,1
> "On "big" science",2
> "On \"big\" science",3
> "Called ""big""",4
> "Called "big"",5
> 5" disks,6
> END
> kwic --list titles quotes.csv
1	"Big" science
2	On "big" science
3	On "big" science
4	Called "big"
5	Called "big"
6	5" disks

# A separator that was not quoted is mended in a last column, and warned of in any other.
$ printf 'Year,Title\n2003,Eats, shoots\n' | kwic --list titles
1	Eats, shoots
$ printf 'Title,Year\nEats, shoots,2003\n' | kwic --list titles
<stdin>:2: warning: the row has 3 cells and the header 2, so its title may be cut or wrong; put quotes around a cell that holds the separator
1	Eats
