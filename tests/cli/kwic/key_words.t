# Short words count where a reader would look them up.
$ printf '%s\n' 'DNA and C++ with the B5000' 'C# for iOS in 3D, 2nd edition, part III (1984)' \
> 'Über naïve Bären' 'TCP/IP time-sharing' | kwic --list words
3D	1
B5000	1
Bären	1
C#	1
C++	1
DNA	1
edition	1
iOS	1
IP	1
naïve	1
part	1
sharing	1
TCP	1
time	1
Über	1

# In a title that is all capitals, nothing is an acronym. Elsewhere even a function word can be.
$ printf '%s\n' 'THE ART OF WAR GAMES' 'Managing IT projects' 'LORD OF MISRULE: a life' |
> kwic --list words
GAMES	1
IT	1
life	1
LORD	1
Managing	1
MISRULE	1
projects	1

# A title with no key word is filed under its longest word, and one with no word under what it has.
$ printf '%s\n' 'On it all' 'With or without' '1984' '?! *' | kwic -w 40
                    ?! *               4
                    1984               3
              On it all                1
            With or without            2

# Scripts without blanks are cut into words, and their particles are dropped.
$ printf '%s\n' 東京の歴史 猫的语言 'Война и мир' '파이썬 및 웹' ภาษาและโปรแกรม | kwic --list words
Война	1
โปรแกรม	1
ภาษา	1
웹	1
파이썬	1
東京	1
歴史	1
猫	1
语言	1

# An elided article is no part of its word, but a name keeps its prefix.
$ echo "L’analyse d'algorithmes selon O'Neil et D'Arcy" | kwic --locale fr --list words
algorithmes	1
analyse	1
D'Arcy	1
O'Neil	1

# Each language has its function words.
$ for case in de:zwischen fr:avec es:sobre it:della pt:pelos nl:tussen ru:через en:with; do
>   echo "Unix ${case#*:}" | kwic --locale "${case%:*}" --list words
> done | uniq -c
      8 Unix	1

# The built-in list can be dropped, and the length changed.
$ echo 'Fun with the lambda' | kwic --no-default-stop --min-letters 3 --list words
Fun	1
lambda	1
the	1
with	1

# words.txt has every form of line that a word list may hold. It must never be changed.
$ printf '%s\n' 'Method System Programming List Symbolic Algorithm Language Languages über' \
> 'Words seen often 5 2' | kwic --only words.txt --list words
Algorithm	1
Language	1
Languages	1
List	1
Method	1
Programming	1
Symbolic	1
System	1
über	1

# A list in another encoding, with other line ends, is the same list.
$ sed 's/$/\r/' words.txt | iconv -t utf-16 > wide.txt
> echo 'Über method and madness' | kwic --stop wide.txt --list words
madness	1

# A printed list reads back.
$ kwic --list words samples/titles.txt > all.txt; kwic samples/titles.txt > whole.txt
> kwic --only all.txt samples/titles.txt | cmp - whole.txt && echo same
same

# Stopping every word loses no title.
$ kwic --list words samples/titles.txt > all.txt; kwic --stop all.txt samples/titles.txt | wc -l
40

# --only takes short words and function words too.
$ echo 'go with' > only.txt; echo 'Go to it with care' | kwic --only only.txt -w 40
care                Go to it with      1
           Go to it with care          1

# --match picks among the key words, in any case.
$ printf '%s\n' 'Polynomials with roots' 'A polygon' 'On it all' | kwic --match '^poly|^all' -w 50
                   On it all                     3
                       A polygon                 2
                         Polynomials with roots  1

# --word-regex makes its own words, and still loses no title.
$ printf '%s\n' 'ALGOL 60 and ALGOL 68' 'No numbers in here' | kwic --word-regex '[A-Z]+ \d+' -w 50
                         ALGOL 60 and ALGOL 68   1
            ALGOL 60 and ALGOL 68                1
                      No numbers in here         2

# The commonest words come first.
$ for n in 1 2 3 4 5; do echo "Study of item$n"; done > t.txt
> printf '%s\n' 'Rare study of bees' 'Bees at home' 'More bees' >> t.txt; kwic --list common t.txt
Study	6
bees	3

# The figures.
$ printf '%s\n' 'Lists with lists' 'A very long title about the processing of lists' |
> kwic -w 40 --stats
titles                      2
entries                     6
distinct key words          4
mean occurrences            1.50
entries suppressed          3
titles cut                  1

# An empty index says so.
$ kwic --match zzz samples/titles.txt
kwic: warning: no word is a key word; the index is empty

# An expression that backtracks without end is stopped.
$ echo aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa | kwic --match '(a+)+b'
kwic: error: --match: the expression went past the limit of ten million steps on one text
[1]
